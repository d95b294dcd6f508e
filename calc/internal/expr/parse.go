package expr

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"

	"github.com/daydoi/daydoi/calc/internal/byname"
)

type kind int

const (
	literal kind = iota
	name
	negation
	binary
	call
	comparison
)

// Expr is a parsed formula. It never changes, so calculations can share it.
type Expr struct {
	kind     kind
	text     string // the name, operator or function
	symbol   Name
	value    float64
	unit     *Unit
	function *function
	args     []*Expr
}

var parsed byname.Cache[*Expr]

// Must returns the parsed form of a formula written in the source code, and panics if it is malformed.
// Inlined in another package, it would send each formula that is joined there to the heap.
//
//go:noinline
func Must(source string) *Expr { return parsed.Get(source, mustParse) }

func mustParse(source string) *Expr {
	e, err := Parse(source)
	if err != nil {
		panic(err)
	}
	return e
}

// Parse reads a formula.
func Parse(source string) (*Expr, error) {
	p := parser{rest: source}
	e := p.sum()
	if relation := p.take("<=", ">=", "<", ">"); relation != "" {
		e = &Expr{kind: comparison, text: relation, args: []*Expr{e, p.sum()}}
	}
	if strings.TrimSpace(p.rest) != "" {
		p.fail("an operator")
	}
	if p.err != nil {
		return nil, fmt.Errorf("formula %q: %w", source, p.err)
	}
	return e, nil
}

type parser struct {
	rest string
	err  error
}

func (p *parser) fail(wanted string) {
	if p.err == nil {
		p.err = fmt.Errorf("want %s at %q", wanted, p.rest)
	}
	p.rest = ""
}

func (p *parser) take(tokens ...string) string {
	p.rest = strings.TrimLeft(p.rest, " ")
	for _, token := range tokens {
		if after, ok := strings.CutPrefix(p.rest, token); ok {
			p.rest = after
			return token
		}
	}
	return ""
}

func (p *parser) takeWhile(accept func(rune) bool) string {
	after := strings.TrimLeftFunc(p.rest, accept)
	taken := p.rest[:len(p.rest)-len(after)]
	p.rest = after
	return taken
}

func (p *parser) expect(token string) {
	if p.take(token) == "" {
		p.fail(token)
	}
}

func (p *parser) chain(operand func() *Expr, operators ...string) *Expr {
	e := operand()
	for operator := p.take(operators...); operator != ""; operator = p.take(operators...) {
		e = &Expr{kind: binary, text: operator, args: []*Expr{e, operand()}}
	}
	return e
}

func (p *parser) sum() *Expr { return p.chain(p.product, "+", "-") }

func (p *parser) product() *Expr { return p.chain(p.factor, "*", "/") }

func (p *parser) factor() *Expr {
	if p.take("-") != "" {
		return &Expr{kind: negation, args: []*Expr{p.factor()}}
	}
	base := p.primary()
	if p.take("^") != "" {
		return &Expr{kind: binary, text: "^", args: []*Expr{base, p.factor()}}
	}
	return base
}

func (p *parser) primary() *Expr {
	if p.take("(") != "" {
		e := p.sum()
		p.expect(")")
		return e
	}
	if digits := p.takeWhile(func(r rune) bool { return r == '.' || (r >= '0' && r <= '9') }); digits != "" {
		return p.literal(digits)
	}
	spelt := p.takeWhile(func(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) || strings.ContainsRune("_.'#", r) })
	if spelt == "" {
		p.fail("a number or a name")
	}
	if p.take("(") != "" {
		return p.call(spelt)
	}
	return &Expr{kind: name, text: spelt, symbol: NameOf(spelt)}
}

func (p *parser) literal(digits string) *Expr {
	value, err := strconv.ParseFloat(digits, 64)
	if err != nil {
		p.fail("a number")
	}
	unitName := ""
	if p.take("[") != "" {
		unitName = p.takeWhile(func(r rune) bool { return r != ']' })
		p.expect("]")
	}
	in := UnitNamed(unitName)
	if in == nil {
		p.fail("a unit")
	}
	return &Expr{kind: literal, value: value, unit: in}
}

func (p *parser) call(function string) *Expr {
	e := &Expr{kind: call, text: function, function: functions[function], args: []*Expr{p.sum()}}
	for p.take(",") != "" {
		e.args = append(e.args, p.sum())
	}
	p.expect(")")
	if e.function == nil || (e.function.pick != nil) != (len(e.args) > 1) {
		p.fail("a known function with its count of arguments")
	}
	return e
}
