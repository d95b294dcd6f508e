package work

import (
	"math"

	"github.com/daydoi/daydoi/calc/internal/expr"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/sheet"
)

const (
	printedDigits = 4
	exactDigits   = 12
	mostDigits    = 16
)

var equals = expr.Operator("=")

// newLine returns an empty row to typeset a line in. Each line reuses the memory of the last, which expr.Row has copied.
func (s *Sheet) newLine() []sheet.Math {
	if s.line == nil {
		s.line = make([]sheet.Math, 0, 64)
	}
	return s.line
}

// chain appends "symbols = numbers = result", leaving out a link that would repeat its neighbour.
func (s *Sheet) chain(line []sheet.Math, e *expr.Expr, result symbol, digits int) []sheet.Math {
	if name, ok := e.IsName(); ok {
		result.exact = s.symbol(name).exact
		return append(line, expr.Symbol(s.Name(name)), equals, s.number(result, digits))
	}
	hasNames := false
	line = e.Append(line, &expr.Style{Language: s.page.Language, Times: "·", Name: func(name string) sheet.Math {
		hasNames = true
		return expr.Symbol(s.Name(name))
	}})
	if in, ok := e.IsLiteral(); ok && in.Name == result.in.Name {
		return line
	}
	if hasNames {
		line = s.substituted(append(line, equals), e, s.symbol, result, digits)
	}
	return append(line, equals, s.number(result, digits))
}

// substituted appends a formula with numbers, with as many digits as a reader needs to reproduce the printed result.
func (s *Sheet) substituted(line []sheet.Math, e *expr.Expr, operand func(string) symbol, result symbol, resultDigits int) []sheet.Math {
	printed, tolerance := result.printed(resultDigits).Value, 2*math.Pow10(1-resultDigits)/5
	digits := resultDigits
	for ; digits < mostDigits; digits++ {
		again := e.Eval(func(name expr.Name) expr.Quantity { return operand(name.String()).printed(digits) })
		if math.Abs(again.Value-printed) <= max(tolerance*math.Abs(printed), 1.01*math.Abs(result.Value-printed)) {
			break
		}
	}
	return e.Append(line, &expr.Style{Language: s.page.Language, Times: "×", Name: func(name string) sheet.Math {
		return s.number(operand(name), digits)
	}})
}

func (s *Sheet) statement(name expr.Name, value symbol) sheet.Math {
	return expr.Row(expr.Symbol(s.resolve(name).String()), equals, s.number(value, printedDigits))
}

func (s *Sheet) number(value symbol, digits int) sheet.Math {
	return expr.Number(value.Value/value.in.Size, value.in, value.digits(digits), s.page.Language)
}

func (v symbol) digits(wanted int) int {
	if v.exact {
		return max(wanted, exactDigits)
	}
	return wanted
}

// printed returns the quantity that a reader sees.
func (v symbol) printed(digits int) expr.Quantity {
	return v.in.Of(lang.Printed(v.Value/v.in.Size, v.digits(digits)))
}

// Print writes a symbol's value and unit, for use in a sentence.
func (s *Sheet) Print(name string) lang.Text {
	value := s.symbol(name)
	return value.in.Print(value.Value/value.in.Size, value.digits(printedDigits))
}

var (
	relationSigns = map[string]string{"<": "<", "<=": "≤", ">": ">", ">=": "≥"}
	opposites     = map[string]string{"<": ">=", "<=": ">", ">": "<=", ">=": "<"}
)

// compared typesets both sides of a comparison around the relation that really holds between them.
// It prints enough digits to tell unequal sides apart.
func (s *Sheet) compared(comparison *expr.Expr) sheet.Math {
	left, relation, right := comparison.Sides()
	a, b := s.side(left), s.side(right)
	b.in = a.in
	if !expr.Holds(a.Quantity, relation, b.Quantity) {
		relation = opposites[relation]
	}
	digits := printedDigits
	for digits < exactDigits && !expr.Holds(a.printed(digits), relation, b.printed(digits)) {
		digits++
	}
	line := append(s.chain(s.newLine(), left, a, digits), expr.Operator(relationSigns[relation]))
	return expr.Row(s.chain(line, right, b, digits)...)
}

func (s *Sheet) side(e *expr.Expr) symbol {
	if name, ok := e.IsName(); ok {
		return s.symbol(name)
	}
	value := e.Eval(s.quantity)
	if in, ok := e.IsLiteral(); ok {
		return symbol{Quantity: value, in: in, exact: true}
	}
	return symbol{Quantity: value, in: usualUnit(value.Dimension)}
}
