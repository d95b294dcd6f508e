package lang

import (
	"math"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"
)

func TestNumberAndPrinted(t *testing.T) {
	for _, c := range []struct {
		value   float64
		english string
		seen    float64
	}{
		{0, "0", 0}, {1.5, "1.5", 1.5}, {-0.123456, "−0.1235", -0.1235}, {999.96, "1000", 1000}, {9999, "9999", 9999},
		{12345.6, "12\u202f350", 12350}, {123456789, "123\u202f500\u202f000", 123500000}, {0.0012346, "0.001235", 0.001235},
		{0.00012346, "1.235·10⁻⁴", 1.235e-4}, {4.8e9, "4.8·10⁹", 4.8e9}, {1e12, "1·10¹²", 1e12},
	} {
		if got, want := Number(c.value, 4), T(strings.Replace(c.english, ".", ",", 1), c.english); got != want {
			t.Errorf("Number(%v) = %q, want %q", c.value, got, want)
		}
		if got := Printed(c.value, 4); got != c.seen {
			t.Errorf("Printed(%v) = %v, want %v", c.value, got, c.seen)
		}
	}
}

func TestNumberThatIsNotFiniteIsADash(t *testing.T) {
	for _, value := range []float64{math.NaN(), math.Inf(1), math.Inf(-1)} {
		if got := Number(value, 4); got != Same("—") {
			t.Errorf("Number(%v) = %q", value, got)
		}
	}
}

func TestPrintedIsWhatPrintingAndParsingGive(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 100000 {
		value, digits := math.Pow(10, 30*random.Float64()-12), 1+random.IntN(14)
		if random.IntN(2) == 0 { // ties, and neighbours of powers of ten
			value, _ = strconv.ParseFloat([]string{"1", "9.9995", "1.2345", "2.5", "9.99999999999999"}[random.IntN(5)]+"e"+strconv.Itoa(random.IntN(24)-10), 64)
			value = math.Nextafter(value, value*float64(random.IntN(3)))
		}
		if want, _ := strconv.ParseFloat(strconv.FormatFloat(value, 'e', digits-1, 64), 64); Printed(value, digits) != want {
			t.Fatalf("%v to %d digits is %v, want %v", value, digits, Printed(value, digits), want)
		}
	}
}

func TestNumberHasTheDigitsThatStrconvGives(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	plain := strings.NewReplacer(groupSeparator, "", "−", "-")
	for range 50000 {
		value, digits := math.Copysign(math.Pow(10, 11.6*random.Float64()-3), random.Float64()-0.5), 1+random.IntN(14)
		seen, _ := strconv.ParseFloat(strconv.FormatFloat(value, 'e', digits-1, 64), 64)
		got, want := Number(value, digits), strconv.FormatFloat(seen, 'f', -1, 64)
		if plain.Replace(got.EN) != want || got.VI != strings.Replace(got.EN, ".", ",", 1) || strings.Contains(got.EN, groupSeparator) != (math.Abs(seen) >= 10000) {
			t.Fatalf("%v to %d digits is %q, want %s", value, digits, got, want)
		}
	}
}
