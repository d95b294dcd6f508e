package expr

import (
	"fmt"

	"github.com/daydoi/daydoi/calc/internal/byname"
	"github.com/daydoi/daydoi/calc/unit"
)

// Dimension is a unit.Dimension in one word, with each exponent as a signed digit.
// So the dimension of a product is a sum, that of a power is a multiple, and 0 is a pure number.
type Dimension int64

const exponentBits = 12

// Pack returns a dimension as one word.
func Pack(d unit.Dimension) (packed Dimension) {
	for _, exponent := range [...]int{d.Angle, d.Temperature, d.Time, d.Length, d.Force} {
		packed = packed<<exponentBits + Dimension(exponent)
	}
	return packed
}

func (d Dimension) unpack() unit.Dimension {
	next := func() int {
		exponent := d << (64 - exponentBits) >> (64 - exponentBits)
		d = (d - exponent) >> exponentBits
		return int(exponent)
	}
	return unit.Dimension{Force: next(), Length: next(), Time: next(), Temperature: next(), Angle: next()}
}

func (d Dimension) String() string { return fmt.Sprintf("%+v", d.unpack()) }

// Unit is a unit made ready for evaluating and typesetting.
type Unit struct {
	unit.Unit
	dimension Dimension
	printed   string
}

var (
	units byname.Cache[*Unit]
	pure  = &Unit{Unit: unit.Unit{Size: 1}}
)

// UnitNamed returns the unit with a spelling, or nil if there is none.
func UnitNamed(name string) *Unit {
	if name == "" {
		return pure
	}
	return units.Get(name, func(name string) *Unit {
		in, ok := unit.Named(name)
		if !ok {
			return nil
		}
		return &Unit{Unit: in, dimension: Pack(in.Dimension), printed: in.String()}
	})
}

// Of returns the quantity that is a number of this unit.
func (u *Unit) Of(number float64) Quantity { return Quantity{number * u.Size, u.dimension} }

// FromBase returns the quantity of this unit's dimension that has a value in base units.
func (u *Unit) FromBase(value float64) Quantity { return Quantity{value, u.dimension} }

// Measure returns a quantity as a number of this unit, and panics if their dimensions differ.
func (u *Unit) Measure(q Quantity) float64 {
	Alike(q, u.FromBase(0))
	return q.Value / u.Size
}
