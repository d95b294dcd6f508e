package expr

import (
	"math"
	"testing"

	"github.com/daydoi/daydoi/calc/unit"
)

var length = Pack(unit.Dimension{Length: 1})

func scope(name Name) Quantity { return quantityOf(name.String()) }

func quantityOf(name string) Quantity {
	return map[string]Quantity{
		"b": {200, length}, "h": {300, length}, "N": {6000, Pack(unit.Dimension{Force: 1})},
		"k": {Value: 2}, "n": {Value: -3}, "u": {Value: math.NaN()}, "R'_t.tb": {Value: 7},
	}[name]
}

func panics(f func()) (did bool) {
	defer func() { did = recover() != nil }()
	f()
	return false
}

func TestEvalPrecedenceAndFunctions(t *testing.T) {
	for formula, want := range map[string]float64{
		"2 + 3 * 4": 14, "(2 + 3) * 4": 20, "10 - 4 - 3": 3, "24 / 4 / 3": 2, "24 / 4 * 3": 18, "2 * 3^2": 18,
		"-k^2": -4, "(-k)^2": 4, "2^3^2": 512, "k^-1": 0.5, "k - -k": 4, "n^2": 9, "R'_t.tb": 7, "0.1 + 0.2 - 0.3": 0,
		"min(3, k, 5)": 2, "max(3, k, 5)": 5, "abs(n)": 3, "sqrt(16)": 4, "cbrt(-27)": -3, "4^0.5": 2,
		"sin(30[deg])": 0.5, "cos(π)": -1, "tan(45[deg])": 1, "ln(exp(k))": 2, "b / 1[m]": 0.2, "5[%]": 0.05,
	} {
		if got := Must(formula).Eval(scope); !(math.Abs(got.Value-want) <= 1e-14*math.Abs(want)) || got.Dimension != 0 {
			t.Errorf("%s = %v, want %v", formula, got, want)
		}
	}
}

func TestEvalCarriesDimensions(t *testing.T) {
	for formula, want := range map[string]Quantity{
		"b * h^3 / 12":    {4.5e8, Pack(unit.Dimension{Length: 4})},
		"N / (b * h)":     {0.1, Pack(unit.Dimension{Force: 1, Length: -2})},
		"sqrt(b * 2[mm])": {20, length},
		"max(b, 0.25[m])": {250, length},
		"-b + h":          {100, length},
	} {
		if got := Must(formula).Eval(scope); got != want {
			t.Errorf("%s = %v, want %v", formula, got, want)
		}
	}
}

func TestEvalPanicsOnAMismatchOfDimensions(t *testing.T) {
	for _, formula := range []string{"b + N", "b - 1", "min(b, 1)", "sqrt(b)", "b^0.5", "b^k", "k^b", "ln(b)", "sin(b)", "b < h"} {
		if e := Must(formula); !panics(func() { e.Eval(scope) }) {
			t.Errorf("%s has a value", formula)
		}
	}
}

func TestUndefinedNeverBecomesANumberAgain(t *testing.T) {
	for _, formula := range []string{
		"1 / 0", "0 / 0", "sqrt(n)", "ln(0)", "n^0.5", "exp(1000)", "1 / (1 / 0)", "min(1 / 0, 1)",
		"-u", "0 * u", "u - u", "u^0", "1^u", "min(1, u)", "max(u, 1)", "abs(u)", "1 / (0.1 + 0.2 - 0.3)",
	} {
		if got := Must(formula).Eval(scope); !math.IsNaN(got.Value) {
			t.Errorf("%s = %v", formula, got.Value)
		}
	}
}

func TestHolds(t *testing.T) {
	for comparison, want := range map[string]bool{
		"b < h": true, "b <= h": true, "b > h": false, "b >= h": false, "h < b": false, "h <= b": false, "h > b": true, "h >= b": true,
		"b < 0.2[m]": false, "b <= 0.2[m]": true, "b > 0.2[m]": false, "b >= 0.2[m]": true,
		"0.1 + 0.2 <= 0.3": true, "1.00000001 <= 1": false, "0 <= 0": true, "u <= 1": false, "u > 1": false, "1 <= u": false,
	} {
		left, relation, right := Must(comparison).Sides()
		if got := Holds(left.Eval(scope), relation, right.Eval(scope)); got != want {
			t.Errorf("%s is %v", comparison, got)
		}
	}
	if !panics(func() { Holds(quantityOf("b"), "<", quantityOf("N")) }) || !panics(func() { Must("b + h").Sides() }) {
		t.Error("a faulty comparison went unnoticed")
	}
}

func TestInfinityEqualsNoNumber(t *testing.T) {
	if above, below := Compare(math.Inf(1), 5), Compare(math.Inf(-1), 5); above != 1 || below != -1 {
		t.Errorf("got %d and %d", above, below)
	}
}
