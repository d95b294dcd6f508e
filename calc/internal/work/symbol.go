package work

import (
	"strconv"
	"strings"

	"github.com/daydoi/daydoi/calc/internal/byname"
	"github.com/daydoi/daydoi/calc/internal/expr"
)

// symbol is a named quantity, with the unit that it is printed in.
type symbol struct {
	// name and previous, the symbol before it in its bucket, are set once it is assigned.
	name     expr.Name
	previous int32
	// exact marks an input, which is printed as it was entered.
	exact bool
	expr.Quantity
	in *expr.Unit
}

// usualUnits are the units that a step is printed in unless it names one.
var usualUnits = func() (units []*expr.Unit) {
	for _, name := range []string{"", "mm", "kN", "MPa", "mm2", "kN*m", "kN/m", "mm3", "mm4", "kN/m3", "kN*m2", "s", "deg"} {
		units = append(units, mustUnit(name))
	}
	return units
}()

func mustUnit(name string) *expr.Unit {
	in := expr.UnitNamed(name)
	if in == nil {
		panic("work: unknown unit " + strconv.Quote(name))
	}
	return in
}

func usualUnit(d expr.Dimension) *expr.Unit {
	for _, in := range usualUnits {
		if in.FromBase(0).Dimension == d {
			return in
		}
	}
	panic("work: the dimension " + d.String() + " has no usual unit; name one")
}

type splitting struct {
	name expr.Name
	in   *expr.Unit
}

var splitTargets byname.Cache[splitting]

// splitTarget reads "A", which has a nil unit, or "A [m2]".
func splitTarget(target string) (name expr.Name, in *expr.Unit) {
	split := splitTargets.Get(target, func(target string) splitting {
		if !strings.HasSuffix(target, "]") {
			return splitting{name: expr.NameOf(target)}
		}
		name, unitName, _ := strings.Cut(target[:len(target)-1], " [")
		return splitting{expr.NameOf(name), mustUnit(unitName)}
	})
	return split.name, split.in
}

func (s *Sheet) bind(name expr.Name, value symbol) { s.symbols.add(s.target(name), value) }

func (s *Sheet) symbol(name string) symbol { return *s.mustFind(expr.NameOf(name)) }

func (s *Sheet) mustFind(name expr.Name) *symbol {
	found := s.find(name)
	if found == nil {
		panic("work: " + s.resolve(name).String() + " is used before it is assigned")
	}
	return found
}

func (s *Sheet) quantity(name expr.Name) expr.Quantity { return s.mustFind(name).Quantity }

// Bound reports whether a symbol has been assigned.
func (s *Sheet) Bound(name string) bool { return s.find(expr.NameOf(name)) != nil }

// Assigned is Bound for this part alone, for a step that each part works out once.
func (s *Sheet) Assigned(name string) bool { return s.symbols.find(s.target(expr.NameOf(name))) != nil }

// Eval returns the value of a formula in base units (N, mm), or NaN if it is undefined. It records nothing.
func (s *Sheet) Eval(formula string) float64 { return expr.Must(formula).Eval(s.quantity).Value }

// Holds tests a comparison and records nothing. It is false if either side is undefined,
// which is only allowed on a sheet that already fails: a skipped branch must not lead to a pass.
func (s *Sheet) Holds(comparison string) bool {
	left, relation, right := expr.Must(comparison).Sides()
	a, b := left.Eval(s.quantity), right.Eval(s.quantity)
	if (!a.Defined() || !b.Defined()) && !s.failing() {
		panic("work: " + comparison + " is undefined, yet no check has failed")
	}
	return expr.Holds(a, relation, b)
}
