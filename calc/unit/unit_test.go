package unit

import (
	"testing"

	"github.com/daydoi/daydoi/calc/lang"
)

func TestNamed(t *testing.T) {
	for _, c := range []struct {
		name, printed string
		size          float64
		dimension     Dimension
	}{
		{"", "", 1, Dimension{}},
		{"cm4", "cm⁴", 1e4, Dimension{Length: 4}},
		{"kN*m", "kN·m", 1e6, Dimension{Force: 1, Length: 1}},
		{"kN/m3", "kN/m³", 1e-6, Dimension{Force: 1, Length: -3}},
		{"kg", "kg", 1e-3, Dimension{Force: 1, Length: -1, Time: 2}},
		{"kG", "kG", 9.80665, Dimension{Force: 1}},
		{"1/degC", "1/°C", 1, Dimension{Temperature: -1}},
	} {
		if got := named(t, c.name); got.String() != c.printed || !near(got.Size, c.size) || got.Dimension != c.dimension {
			t.Errorf("Named(%q) = %#v, printed %s", c.name, got, got)
		}
	}
	for _, name := range []string{"1", "m5", "furlong", "m/", "*"} {
		if got, ok := Named(name); ok {
			t.Errorf("Named(%q) = %#v", name, got)
		}
	}
}

func TestPrint(t *testing.T) {
	if got := named(t, "mm2").Print(12.345678, 4); got != lang.T("12,35\u00a0mm²", "12.35\u00a0mm²") {
		t.Errorf("an area is %q", got)
	}
	if got := named(t, "").Print(0.5, 4); got != lang.T("0,5", "0.5") {
		t.Errorf("a pure number is %q", got)
	}
}

func TestRoot(t *testing.T) {
	if got, ok := (Dimension{Length: 4, Force: -2}).Root(2); !ok || got != (Dimension{Length: 2, Force: -1}) {
		t.Errorf("got %v, %v", got, ok)
	}
	if got, ok := (Dimension{Length: 3}).Root(2); ok {
		t.Errorf("a volume has the square root %v", got)
	}
}
