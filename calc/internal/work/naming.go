package work

import (
	"strings"

	"github.com/daydoi/daydoi/calc/lang"
)

// naming says which symbol a name stands for on one view of a sheet. It is a layer on the naming of the view
// that it was made from: either aliases, or the start of a part, or of the whole sheet.
type naming struct {
	aliases []alias
	// subscript is what Tagged adds to the aliases.
	subscript string
	// part is the innermost one, or nil.
	part  *part
	outer *naming
}

type alias struct {
	name string
	// symbol is empty for a tagged name until it is first used, which most never are.
	symbol string
}

type part struct {
	// suffix is "#" and the tag.
	suffix string
	title  lang.Text
}

func (p *part) tag() string { return p.suffix[1:] }

// tags reports whether a name gains the tag of a part. One that has a tag already does not.
func (n *naming) tags(name string) bool { return n.part != nil && strings.IndexByte(name, '#') < 0 }

// aliasOf returns the symbol that this layer gives a name, or "".
func (n *naming) aliasOf(name string) string {
	for i := len(n.aliases) - 1; i >= 0; i-- {
		if a := &n.aliases[i]; a.name == name {
			if a.symbol == "" {
				a.symbol = withSubscript(n.outer.target(name), n.subscript)
			}
			return a.symbol
		}
	}
	return ""
}

func withSubscript(symbol, subscript string) string {
	end := strings.IndexByte(symbol, '#')
	if end < 0 {
		end = len(symbol)
	}
	joint := "_"
	if strings.Contains(symbol[:end], "_") {
		joint = "."
	}
	return symbol[:end] + joint + subscript + symbol[end:]
}

// target returns the symbol that an assignment to a name makes.
func (n *naming) target(name string) string {
	for ; len(n.aliases) > 0; n = n.outer {
		if symbol := n.aliasOf(name); symbol != "" {
			return symbol
		}
	}
	if n.tags(name) {
		return name + n.part.suffix
	}
	return name
}

// find looks for a name from this view outwards, and returns nil if it is not assigned.
func (s *Sheet) find(name string) *symbol {
	for n := &s.naming; n.outer != nil; n = n.outer {
		if len(n.aliases) > 0 {
			if symbol := n.aliasOf(name); symbol != "" {
				return s.symbols.find(symbol)
			}
		} else if n.tags(name) {
			if found := s.symbols.find(name + n.part.suffix); found != nil {
				return found
			}
		}
	}
	return s.symbols.find(name)
}

// Name returns the symbol that a name stands for on this view. That of a part can be used in a formula on any view.
func (s *Sheet) Name(name string) string {
	if found := s.find(name); found != nil {
		return found.name
	}
	return s.target(name)
}

// OwnName is Name for a symbol that this view is yet to assign.
func (s *Sheet) OwnName(name string) string { return s.target(name) }
