package work

import (
	"fmt"
	"maps"
	"strings"
	"sync"

	"github.com/daydoi/daydoi/calc/internal/expr"
	"github.com/daydoi/daydoi/calc/sheet"
	"github.com/daydoi/daydoi/calc/unit"
)

// symbol is a named quantity, with the unit that it is printed in.
type symbol struct {
	expr.Quantity
	in unit.Unit
	// exact marks an input, which is printed as it was entered.
	exact bool
}

// usualUnits are the units that a step is printed in unless it names one.
var usualUnits = func() map[unit.Dimension]unit.Unit {
	units := map[unit.Dimension]unit.Unit{}
	for _, name := range []string{"", "mm", "mm2", "mm3", "mm4", "kN", "kN*m", "kN/m", "MPa", "kN/m3", "kN*m2", "s", "deg"} {
		in := mustUnit(name)
		units[in.Dimension] = in
	}
	return units
}()

// namedUnits saves parsing a unit's name at every step.
var namedUnits sync.Map

func mustUnit(name string) unit.Unit {
	if known, ok := namedUnits.Load(name); ok {
		return known.(unit.Unit)
	}
	in, ok := unit.Named(name)
	if !ok {
		panic(fmt.Sprintf("work: unknown unit %q", name))
	}
	namedUnits.Store(name, in)
	return in
}

func usualUnit(d unit.Dimension) unit.Unit {
	in, ok := usualUnits[d]
	if !ok {
		panic(fmt.Sprintf("work: the dimension %+v has no usual unit; name one", d))
	}
	return in
}

// splitTarget reads "A" or "A [m2]".
func splitTarget(target string) (name, unitName string, named bool) {
	name, unitName, named = strings.Cut(target, " [")
	return name, strings.TrimSuffix(unitName, "]"), named
}

// Renamed returns a view of the sheet on which each name given stands for the name after it.
// It lets one function work several planes or sections, each under its own symbols.
func (s *Sheet) Renamed(pairs ...string) *Sheet {
	view := &Sheet{Values: s.Values, state: s.state, renamed: make(map[string]string, len(s.renamed)+len(pairs)/2)}
	maps.Copy(view.renamed, s.renamed)
	for i := 0; i < len(pairs); i += 2 {
		view.renamed[pairs[i]] = s.Name(pairs[i+1])
	}
	return view
}

// Tagged returns a view on which each name given has a tag added to its subscript: φ becomes φ_b, and m_d becomes m_d.b.
func (s *Sheet) Tagged(tag string, names ...string) *Sheet {
	view := s.Renamed()
	for _, name := range names {
		joint := "_"
		if strings.Contains(s.Name(name), "_") {
			joint = "."
		}
		view.renamed[name] = s.Name(name) + joint + tag
	}
	return view
}

// Borrowed returns a view on which a name stands for a symbol of another view.
func (s *Sheet) Borrowed(name string, from *Sheet, theirs string) *Sheet {
	view := s.Renamed()
	view.renamed[name] = from.Name(theirs)
	return view
}

// Name returns the symbol that a name stands for on this view.
func (s *Sheet) Name(name string) string {
	if actual, ok := s.renamed[name]; ok {
		return actual
	}
	return name
}

func (s *Sheet) bind(name string, value symbol) {
	name = s.Name(name)
	if _, taken := s.symbols[name]; taken {
		panic("work: " + name + " is assigned twice")
	}
	s.symbols[name] = value
}

func (s *Sheet) symbol(name string) symbol {
	found, ok := s.symbols[s.Name(name)]
	if !ok {
		panic("work: " + s.Name(name) + " is used before it is assigned")
	}
	return found
}

func (s *Sheet) quantity(name string) expr.Quantity { return s.symbol(name).Quantity }

// Bound reports whether a symbol has been assigned.
func (s *Sheet) Bound(name string) bool {
	_, ok := s.symbols[s.Name(name)]
	return ok
}

// Eval returns the value of a formula in base units (N, mm), or NaN if it is undefined. It records nothing.
func (s *Sheet) Eval(formula string) float64 { return expr.Must(formula).Eval(s.quantity).Value }

// Holds tests a comparison and records nothing. It is false if either side is undefined,
// which is only allowed on a sheet that already fails: a skipped branch must not lead to a pass.
func (s *Sheet) Holds(comparison string) bool {
	left, relation, right := expr.Must(comparison).Sides()
	a, b := left.Eval(s.quantity), right.Eval(s.quantity)
	if (!a.Defined() || !b.Defined()) && s.Verdict() != sheet.Fail {
		panic("work: " + comparison + " is undefined, yet no check has failed")
	}
	return expr.Holds(a, relation, b)
}
