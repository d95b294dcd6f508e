package expr

import (
	"math/rand/v2"
	"testing"

	"github.com/daydoi/daydoi/calc/unit"
)

func TestPackedDimensionsMultiplyAsUnpackedOnesDo(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	exponent := func() int { return random.IntN(41) - 20 }
	dimension := func() unit.Dimension {
		return unit.Dimension{Force: exponent(), Length: exponent(), Time: exponent(), Temperature: exponent(), Angle: exponent()}
	}
	for range 1000 {
		a, b, power := dimension(), dimension(), exponent()
		if got, want := (Pack(a) + Pack(b)*Dimension(power)).unpack(), a.Times(b.Pow(power)); got != want {
			t.Fatalf("%v × %v^%d = %v, want %v", a, b, power, got, want)
		}
	}
}

func TestAUnitMeasuresOnlyItsOwnDimension(t *testing.T) {
	if got := UnitNamed("m").Measure(UnitNamed("cm").Of(250)); got != 2.5 {
		t.Errorf("250 cm is %v m", got)
	}
	if !panics(func() { UnitNamed("m").Measure(UnitNamed("kN").Of(1)) }) || UnitNamed("furlong") != nil {
		t.Error("a wrong unit went unnoticed")
	}
}
