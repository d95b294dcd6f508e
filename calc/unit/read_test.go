package unit

import (
	"errors"
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/daydoi/daydoi/calc/lang"
)

func named(t testing.TB, name string) Unit {
	t.Helper()
	in, ok := Named(name)
	if !ok {
		t.Fatalf("no unit %q", name)
	}
	return in
}

func near(a, b float64) bool { return math.Abs(a-b) <= 1e-11*math.Abs(b) }

var oneReading = []struct {
	text, in string
	want     float64
}{
	{"1,5", "m", 1.5}, {"1.5", "m", 1.5}, {",5", "m", 0.5}, {".5", "m", 0.5}, {"5.", "m", 5}, {"5,", "m", 5},
	{"0,200", "m", 0.2}, {"0.200", "m", 0.2}, {"1234,567", "m", 1234.567}, {"1.2000", "m", 1.2}, {"08", "m", 8},
	{"50 000", "N", 50000}, {"50\u00a0000", "N", 50000}, {"1\u202f200\u202f000,5", "N", 1200000.5}, {"1 200,300", "N", 1200.3},
	{"1,200,000", "N", 1.2e6}, {"1,200.5", "N", 1200.5}, {"1e3", "N", 1000}, {"2,5E-2", "N", 0.025},
	{"-5", "N", -5}, {"−5", "N", -5}, {"+5", "N", 5}, {" 5\t", "N", 5}, {"\u200e5\u200b", "N", 5}, {"３３０ｍｍ", "mm", 330},
	{"330mm", "mm", 330}, {"33 cm", "mm", 330}, {"0,33m", "mm", 330}, {"3,3 DM", "mm", 330},
	{"8 kNm", "kN*m", 8}, {"8 kN.m", "kN*m", 8}, {"8kN·m", "kN*m", 8}, {"8 KN*M", "kN*m", 8}, {"8 kN m", "kN*m", 8}, {"800 kN.cm", "kN*m", 8},
	{"100 daN", "kN", 1}, {"1000 kG", "kN", 9.80665}, {"1000 kg", "kN", 9.80665}, {"1000 kgf", "kN", 9.80665},
	{"1 T", "kN", 9.80665}, {"1 t", "kN", 9.80665}, {"1 tấn", "kN", 9.80665}, {"1 MN", "kN", 1000},
	{"2 T.m", "kN*m", 19.6133}, {"2Tm", "kN*m", 19.6133}, {"1 T/m", "kN/m", 9.80665},
	{"75 daN/cm2", "MPa", 7.5}, {"10 kG/cm²", "MPa", 0.980665}, {"5 N/mm^2", "MPa", 5}, {"5 mpa", "MPa", 5}, {"1 T/m2", "kPa", 9.80665},
	{"1800 kG/m3", "kg/m3", 1800}, {"1800 kg/m3", "kN/m3", 17.65197}, {"12 %", "", 0.12}, {"12%", "%", 12}, {"180°", "rad", math.Pi},
	{"3600-400", "mm", 3200}, {"3600 – 400 + 20", "mm", 3220}, {"3,6m-400mm", "mm", 3200}, {"3600-400 mm", "mm", 3200},
	{"1+0,5", "m", 1.5}, {"0.3-0.1-0.2", "m", 0}, {"3600.1-3600", "mm", 0.1},
	{"3d20", "mm2", 300 * math.Pi}, {"3Ø20", "cm2", 3 * math.Pi}, {"3φ20", "mm2", 300 * math.Pi}, {"2d20+1d18", "mm2", 281 * math.Pi},
	{"d8a150", "mm2/m", 16 * math.Pi / 0.15}, {"5 dm2", "cm2", 500},
}

func TestReadUnderBothRules(t *testing.T) {
	for _, c := range oneReading {
		for _, marks := range []Marks{Decimal, Typed} {
			if got, err := Read(c.text, named(t, c.in), marks); err != nil || len(got) != 1 || !near(got[0], c.want) {
				t.Errorf("Read(%q, %s, %d) = %v, %v; want %v", c.text, c.in, marks, got, err, c.want)
			}
		}
	}
}

func TestReadGivesEveryReading(t *testing.T) {
	for _, c := range []struct {
		text           string
		typed, decimal []float64
	}{
		{"1.200", []float64{1.2, 1200}, []float64{1.2}},
		{"1,200", []float64{1.2, 1200}, []float64{1.2, 1200}},
		{"-1.200 m", []float64{-1.2e6, -1200}, []float64{-1200}},
		{"3.600-400", []float64{-396.4, 3200}, []float64{-396.4}},
		{"1.200+1.300", []float64{2.5, 2500}, []float64{2.5}},
		{"1.200,5", []float64{1200.5}, nil},
		{"1.200.000", []float64{1.2e6}, nil},
		{"1.200+1,200", nil, []float64{2.4, 1201.2}},
		{"330+10 cm", []float64{430, 3400}, []float64{430, 3400}},
	} {
		for marks, want := range map[Marks][]float64{Typed: c.typed, Decimal: c.decimal} {
			if got, err := Read(c.text, named(t, "mm"), marks); !slices.Equal(got, want) || (err == nil) != (want != nil) {
				t.Errorf("Read(%q, %d) = %v, %v; want %v", c.text, marks, got, err, want)
			}
		}
	}
}

func TestReadRefusesNearMisses(t *testing.T) {
	for _, c := range []struct {
		in, message string
		texts       []string
	}{
		{"mm", "cannot be read", []string{
			"", " ", ".", ",", "-", "mm", "NaN", "Inf", "1e999", "1e308+1e308", "1e308 km", "--5", "5-", "5+-3", "(5)", "=5", "~5", "½", "٣",
			"1 5", "12 34", "1 2000", "1000 000", "0 500", "1. 5", "1, 200", "1.2.3", "1,2,3", "1..2", "12,34,567", "1.200.5", "1,200,5",
			"1.200,300.400", "1 200.000,5", "50+000",
		}},
		{"mm", "Unknown unit", []string{
			"1m5", "1m50", "2x3", "2*3", "1/2", "10^3", "10²", "1'200", "1_000", "0x10", "5e", "3OO", "5 in", "5k", "220 mm 5", "3d20", "8a150",
		}},
		{"kN", "Unknown unit", []string{"5 mN", "5 k", "5 kN/", "5 /kN", "5 kN/m/m"}},
		{"mm", "needs a length (mm)", []string{"5 kN", "1m2", "5 %"}},
		{"kN*m", "measures a force; this input needs a moment (kN·m)", []string{"5 kN", "5 T"}},
		{"kN*m", "measures a line load", []string{"5 kN/m"}},
		{"", "measures another kind of quantity; this input needs a pure number.", []string{"5 m3"}},
		{"mm", "Give every term a unit", []string{"3 m+200", "3 m+2+5 mm"}},
		{"mm", "too long", []string{strings.Repeat("1", 201)}},
		{"mm2", "needs a total area", []string{"d8a150"}},
		{"mm2/m", "needs an area per metre", []string{"3d20"}},
		{"mm2", "as bars", []string{"3d20+5"}},
	} {
		for _, text := range c.texts {
			for _, marks := range []Marks{Decimal, Typed} {
				got, err := Read(text, named(t, c.in), marks)
				if problem, ok := errors.AsType[*lang.Error](err); !ok || !strings.Contains(problem.Message.EN, c.message) {
					t.Errorf("Read(%q, %s, %d) = %v, %v; want %q", text, c.in, marks, got, err, c.message)
				}
			}
		}
	}
}

func TestReadDropsRoundingNoise(t *testing.T) {
	for text, want := range map[string]float64{"1.001 m": 1001, "0.1+0.2": 0.3, "3600.1-3600": 0.1, "-0": 0} {
		if got, err := Read(text, named(t, "mm"), Decimal); err != nil || math.Float64bits(got[0]) != math.Float64bits(want) {
			t.Errorf("Read(%q) = %v, %v; want exactly %v", text, got, err, want)
		}
	}
}

func FuzzRead(f *testing.F) {
	for _, c := range oneReading {
		f.Add(c.text, c.in)
	}
	f.Add("1.200,5+1.300 m", "mm")
	f.Fuzz(func(t *testing.T, text, unitName string) {
		in, ok := Named(unitName)
		if !ok {
			in = named(t, "mm")
		}
		typed, err := Read(text, in, Typed)
		if (err == nil) == (len(typed) == 0) || !slices.IsSorted(typed) {
			t.Fatalf("got %v, %v", typed, err)
		}
		if respelt, _ := Read(Respell(text), in, Decimal); !slices.Equal(respelt, typed) {
			t.Errorf("typed it is %v; respelt as %q it is %v", typed, Respell(text), respelt)
		}
		for _, value := range typed {
			if again, err := Read(strconv.FormatFloat(value, 'g', -1, 64), in, Decimal); err != nil || !slices.Equal(again, []float64{value}) {
				t.Errorf("%v, written down, reads as %v, %v", value, again, err)
			}
		}
		if plain, err := strconv.ParseFloat(text, 64); err == nil {
			if got, err := Read(text, in, Decimal); err == nil && (len(got) != 1 || !near(got[0], plain)) {
				t.Errorf("the plain number %v reads as %v", plain, got)
			}
		}
	})
}
