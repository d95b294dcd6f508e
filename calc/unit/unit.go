package unit

import (
	"math"
	"strings"

	"github.com/daydoi/daydoi/calc/internal/byname"
	"github.com/daydoi/daydoi/calc/lang"
)

// Unit is a named multiple of the base units.
type Unit struct {
	// Name is the ASCII spelling, such as "kN*m"; it is empty for a pure number.
	Name string
	// Size is one of this unit in base units.
	Size      float64
	Dimension Dimension
}

const gravity = 9.80665 // N in one kG

type atom struct {
	size      float64
	dimension Dimension
}

var atoms = map[string]atom{
	"mm": {1, length}, "cm": {10, length}, "dm": {100, length}, "m": {1e3, length}, "km": {1e6, length},
	"N": {1, force}, "daN": {10, force}, "kN": {1e3, force}, "MN": {1e6, force},
	"kG": {gravity, force}, "kgf": {gravity, force}, "T": {1e3 * gravity, force}, "tf": {1e3 * gravity, force},
	"Pa": {1e-6, stress}, "kPa": {1e-3, stress}, "MPa": {1, stress}, "GPa": {1e3, stress},
	"kg": {1e-3, mass}, "t": {1, mass},
	"s": {1, Dimension{Time: 1}}, "degC": {1, Dimension{Temperature: 1}},
	"deg": {math.Pi / 180, Dimension{Angle: 1}}, "rad": {1, Dimension{Angle: 1}},
	"%": {0.01, Dimension{}},
}

// looseAtoms finds an atom whatever its case. MN is left out, because mN is another unit.
var looseAtoms = func() map[string]string {
	loose := map[string]string{"tan": "t", "do": "deg"}
	for name := range atoms {
		if name != "MN" && name != "kG" && name != "T" {
			loose[strings.ToLower(name)] = name
		}
	}
	return loose
}()

// Builders write kg and t for the forces kG and T, and the other way round.
var massOrForce = map[string]string{"kg": "kG", "kG": "kg", "t": "T", "T": "t"}

var (
	toASCII = strings.NewReplacer("·", "*", "⋅", "*", "×", "*", ".", "*", " ", "*", "^", "",
		"²", "2", "³", "3", "⁴", "4", "°C", "degC", "°", "deg")
	toPrint = strings.NewReplacer("*", "·", "2", "²", "3", "³", "4", "⁴", "degC", "°C", "deg", "°")
)

// Named returns the unit with a given spelling, such as "mm2", "kN*m", "kNm" or "daN/cm²".
func Named(name string) (Unit, bool) {
	found := unitsByName.Get(name, func(name string) (found naming) {
		found.Unit, found.known = compose(name, false)
		return found
	})
	return found.Unit, found.known
}

type naming struct {
	Unit
	known bool
}

var (
	unitsByName  byname.Cache[naming]
	printedNames byname.Cache[string]
)

// String returns the unit as it is printed, such as "kN·m" or "mm²".
func (u Unit) String() string {
	return printedNames.Get(u.Name, func(name string) string { return toPrint.Replace(name) })
}

// Print writes a value that is already in this unit, followed by the unit.
func (u Unit) Print(value float64, digits int) lang.Text {
	if u.Name == "" {
		return lang.Number(value, digits)
	}
	return lang.Join("\u00a0", lang.Number(value, digits), lang.Same(u.String()))
}

func compose(name string, swapMassAndForce bool) (Unit, bool) {
	product := Unit{Name: name, Size: 1}
	if name == "" {
		return product, true
	}
	above, below, divided := strings.Cut(toASCII.Replace(name), "/")
	ok := (divided && above == "1") || product.multiply(above, 1, swapMassAndForce)
	if divided {
		ok = ok && product.multiply(below, -1, swapMassAndForce)
	}
	return product, ok
}

func (u *Unit) multiply(factors string, sign int, swapMassAndForce bool) bool {
	found := false
	for factor := range strings.SplitSeq(factors, "*") {
		if factor == "" {
			continue
		}
		power := 1
		if last := factor[len(factor)-1]; len(factor) > 1 && last >= '2' && last <= '4' {
			factor, power = factor[:len(factor)-1], int(last-'0')
		}
		if part, ok := findAtom(factor, swapMassAndForce); ok {
			u.raise(part, sign*power)
		} else if first, second, ok := splitMoment(factor, swapMassAndForce); ok {
			u.raise(first, sign)
			u.raise(second, sign*power)
		} else {
			return false
		}
		found = true
	}
	return found
}

func (u *Unit) raise(part atom, power int) {
	u.Size *= math.Pow(part.size, float64(power))
	u.Dimension = u.Dimension.Times(part.dimension.Pow(power))
}

func findAtom(name string, swapMassAndForce bool) (atom, bool) {
	if _, exact := atoms[name]; !exact {
		name = looseAtoms[lang.Fold(name)]
	}
	if other, ok := massOrForce[name]; ok && swapMassAndForce {
		name = other
	}
	found, ok := atoms[name]
	return found, ok
}

// splitMoment reads a force and a length written as one word, such as "kNm".
func splitMoment(word string, swapMassAndForce bool) (first, second atom, ok bool) {
	for i := 1; i < len(word); i++ {
		first, _ = findAtom(word[:i], swapMassAndForce)
		second, _ = findAtom(word[i:], swapMassAndForce)
		if (first.dimension == force || first.dimension == mass) && second.dimension == length {
			return first, second, true
		}
	}
	return atom{}, atom{}, false
}

// sizeIn returns how many of the target unit make one of the written unit.
func sizeIn(written string, target Unit) (float64, error) {
	if written == target.Name {
		return 1, nil
	}
	found, ok := Named(written)
	if !ok {
		return 0, fault(lang.T("Không nhận ra đơn vị {0}.", "Unknown unit {0}.").With(lang.Quote(written)))
	}
	if found.Dimension == target.Dimension {
		return found.Size / target.Size, nil
	}
	if swapped, _ := compose(written, true); swapped.Dimension == target.Dimension {
		return swapped.Size / target.Size, nil
	}
	wanted := target.Dimension.name()
	if target.Name != "" {
		wanted = lang.Same("{0} ({1})").With(wanted, lang.Same(target.String()))
	}
	return 0, fault(lang.T("{0} là đơn vị của {1}; ở đây cần {2}.", "{0} measures {1}; this input needs {2}.").
		With(lang.Quote(written), found.Dimension.name(), wanted))
}

func fault(message lang.Text) error { return &lang.Error{Message: message} }
