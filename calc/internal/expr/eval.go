package expr

import (
	"fmt"
	"math"
)

// Quantity is a value in base units. A NaN value is undefined, and so is all that is computed from it.
type Quantity struct {
	Value     float64
	Dimension Dimension
}

// Defined reports whether the quantity has a finite value.
func (q Quantity) Defined() bool { return math.Abs(q.Value) <= math.MaxFloat64 }

// Scope gives the quantity of each name.
type Scope func(Name) Quantity

const pi = "π"

// Eval computes the formula. A mismatch of dimensions is a fault in the formula, so it panics.
func (e *Expr) Eval(scope Scope) Quantity {
	switch e.kind {
	case literal:
		return e.unit.Of(e.value)
	case name:
		if e.text == pi {
			return Quantity{Value: math.Pi}
		}
		return scope(e.symbol)
	case negation:
		q := e.args[0].Eval(scope)
		return Quantity{-q.Value, q.Dimension}
	case binary:
		return finite(e.combine(e.args[0].Eval(scope), e.args[1].Eval(scope)))
	case call:
		return finite(e.evalCall(scope))
	default:
		panic("expr: a comparison has no value")
	}
}

// finite makes an overflow undefined, so that min or a division cannot turn it back into a number.
func finite(q Quantity) Quantity {
	if !q.Defined() {
		q.Value = math.NaN()
	}
	return q
}

func (e *Expr) combine(a, b Quantity) Quantity {
	switch e.text[0] {
	case '+':
		return Quantity{add(a.Value, b.Value), Alike(a, b)}
	case '-':
		return Quantity{add(a.Value, -b.Value), Alike(a, b)}
	case '*':
		return Quantity{a.Value * b.Value, a.Dimension + b.Dimension}
	case '/':
		return Quantity{a.Value / b.Value, a.Dimension - b.Dimension}
	}
	Alike(b, Quantity{})
	if e.args[1].kind != literal || b.Value != math.Trunc(b.Value) {
		Alike(a, Quantity{})
	}
	if !a.Defined() || !b.Defined() { // math.Pow gives 1 for NaN^0 and 1^NaN
		return Quantity{math.NaN(), a.Dimension * Dimension(e.args[1].value)}
	}
	return Quantity{math.Pow(a.Value, b.Value), a.Dimension * Dimension(e.args[1].value)}
}

// add gives zero where the terms cancel but for rounding, whose sign would decide whether a root or a capacity exists.
func add(a, b float64) float64 {
	if math.Abs(a+b) < 1e-14*math.Abs(a) {
		return 0
	}
	return a + b
}

func (e *Expr) evalCall(scope Scope) Quantity {
	f, result := e.function, e.args[0].Eval(scope)
	if f.pick != nil {
		for _, arg := range e.args[1:] {
			q := arg.Eval(scope)
			result = Quantity{f.pick(result.Value, q.Value), Alike(result, q)}
		}
		return result
	}
	dimension, ok := f.dimension(result.Dimension.unpack())
	if !ok {
		panic(fmt.Sprintf("expr: %s cannot take the dimension %+v", e.text, result.Dimension))
	}
	return Quantity{f.apply(result.Value), Pack(dimension)}
}

// Alike returns the dimension that two quantities share, and panics if they differ.
func Alike(a, b Quantity) Dimension {
	if a.Dimension != b.Dimension {
		panic(mismatch{a.Dimension, b.Dimension})
	}
	return a.Dimension
}

type mismatch struct{ a, b Dimension }

func (m mismatch) Error() string { return fmt.Sprintf("expr: dimensions %v and %v differ", m.a, m.b) }

// Sides splits a comparison, and panics on any other formula.
func (e *Expr) Sides() (left *Expr, relation string, right *Expr) {
	if e.kind != comparison {
		panic("expr: not a comparison")
	}
	return e.args[0], e.text, e.args[1]
}

// Compare orders two values as -1, 0 or 1. Values within one part in 10⁹ are equal,
// so that rounding cannot move a member that is exactly on a limit to its other side.
func Compare(a, b float64) int {
	switch {
	case a == b, math.Abs(a-b) <= 1e-9*math.Abs(a) && math.Abs(a-b) <= 1e-9*math.Abs(b):
		return 0
	case a < b:
		return -1
	}
	return 1
}

// Holds reports whether a relation is true of two quantities. It is false if either is undefined.
func Holds(left Quantity, relation string, right Quantity) bool {
	Alike(left, right)
	if !left.Defined() || !right.Defined() {
		return false
	}
	switch Compare(left.Value, right.Value) {
	case 0:
		return len(relation) == 2
	case -1:
		return relation[0] == '<'
	}
	return relation[0] == '>'
}
