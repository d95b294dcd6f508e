package masonry

import (
	"strconv"
	"strings"

	"github.com/daydoi/daydoi/calc/internal/work"
	"github.com/daydoi/daydoi/calc/lang"
)

// product gathers the factors that apply to a value. Each is a step of its own, numbered after a prefix.
type product struct {
	sheet  *work.Sheet
	prefix string
	count  int
	names  []string
}

// next names the next factor, for the caller to assign.
func (p *product) next() string {
	p.count++
	p.names = append(p.names, p.prefix+strconv.Itoa(p.count))
	return p.names[len(p.names)-1]
}

// times adds a constant factor, unless it is 1.
func (p *product) times(size float64, title lang.Text, ref work.Ref) {
	if size != 1 {
		p.sheet.Set(p.next(), size, title, ref)
	}
}

// of returns the formula that applies the factors to a base, which may be empty.
func (p *product) of(base string) string {
	switch {
	case base != "":
		return strings.Join(append([]string{base}, p.names...), " * ")
	case len(p.names) == 0:
		return "1"
	}
	return strings.Join(p.names, " * ")
}

// take is of, and starts a new product that goes on with the numbering.
func (p *product) take(base string) string {
	formula := p.of(base)
	p.names = nil
	return formula
}
