package work

import (
	"cmp"
	"math"

	"github.com/daydoi/daydoi/calc/internal/expr"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/sheet"
)

// Let assigns the value of a formula to a symbol. A target such as "A [m2]" also names the unit to print it in.
func (s *Sheet) Let(target, formula string, title lang.Text, ref Ref) {
	e := expr.Must(formula)
	name, in := splitTarget(target)
	operandsDefined := true
	value := e.Eval(func(operand expr.Name) expr.Quantity {
		if operand == name {
			panic("work: " + name.String() + " is in its own formula")
		}
		q := s.mustFind(operand).Quantity
		operandsDefined = operandsDefined && q.Defined()
		return q
	})
	result := s.assign(name, in, value)
	switch {
	case !operandsDefined: // the check that failed there has said why
	case !value.Defined():
		s.failUndefined(name, title, ref)
	case s.record:
		line := s.chain(append(s.newLine(), expr.Symbol(s.resolve(name).String()), equals), e, result, printedDigits)
		s.add(sheet.Step{Lines: []sheet.Math{expr.Row(line...)}}, title, ref)
	}
}

// Set assigns a value found outside a formula, by a solver or from a list in a clause.
// The value is in base units, and the target names its unit unless it is a pure number: "h_n [mm]".
func (s *Sheet) Set(target string, value float64, title lang.Text, ref Ref) {
	name, in := splitTarget(target)
	in = cmp.Or(in, mustUnit(""))
	result := s.assign(name, in, in.FromBase(value))
	switch {
	case !result.Defined():
		s.failUndefined(name, title, ref)
	case s.record:
		s.add(sheet.Step{Lines: []sheet.Math{s.statement(name, result)}}, title, ref)
	}
}

// Assign gives a symbol a pure number without a step, for an output that the sheet states in words.
func (s *Sheet) Assign(target string, value float64) {
	name, in := splitTarget(target)
	s.assign(name, in, expr.Quantity{Value: value})
}

// assign binds a value that is printed in a unit, or in the usual one if that is nil.
func (s *Sheet) assign(name expr.Name, in *expr.Unit, value expr.Quantity) symbol {
	if in == nil {
		in = usualUnit(value.Dimension)
	}
	expr.Alike(value, in.FromBase(0))
	if !value.Defined() {
		value.Value = math.NaN()
	}
	result := symbol{Quantity: value, in: in}
	s.bind(name, result)
	return result
}

// UndefinedCheck is the ID of the check that fails when a formula has no finite value.
const UndefinedCheck = "undefined"

func (s *Sheet) failUndefined(name expr.Name, title lang.Text, ref Ref) {
	s.Fail(UndefinedCheck, title, lang.T("{0} không có giá trị hữu hạn với các số liệu này.",
		"{0} has no finite value for these inputs.").With(lang.Same(s.resolve(name).String())), ref)
}
