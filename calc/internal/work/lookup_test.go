package work

import (
	"math"
	"testing"

	"github.com/daydoi/daydoi/calc/internal/table"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/sheet"
)

var capacities = table.New(
	table.Axis{Title: lang.Same("x"), Keys: []float64{10, 20, 30}, Unit: "cm", Between: table.Interpolate},
	table.Axis{Title: lang.Same("α"), Keys: []float64{2, 1}, Between: table.Interpolate},
	"kN", [][]float64{{8, 4}, {6, 2}, {5, table.Dash}})

// lookUp takes x in mm, and gives the value in N.
func lookUp(t *testing.T, x, column float64) (value float64, page *sheet.Sheet) {
	page = worked(t, func(s *Sheet) {
		s.Set("x [mm]", x, title, clause)
		s.Lookup("P", capacities, By("x"), Entry(column), title, clause)
		value = s.Eval("P")
	})
	return value, page
}

func TestLookupShowsItsCellsAndInterpolation(t *testing.T) {
	for _, c := range []struct {
		x, column, want float64
		lines           []string
	}{
		{100, 1, 4000, []string{"| x  | α 1 |", "| 10 | 4   |", "P = 4 kN"}},
		{300, 2, 5000, []string{"| 30 | 5   |", "P = 5 kN"}},
		{125, 2, 7500, []string{"| 10 | 8   |", "| 20 | 6   |", "P = 8 kN + (6 kN − 8 kN) × (12.5 cm − 10 cm) / (20 cm − 10 cm) = 7.5 kN"}},
		{200, 1.25, 3000, []string{"| 20 | 2   | 6   |", "P = 2 kN + (6 kN − 2 kN) × (1.25 − 1) / (2 − 1) = 3 kN"}},
		{150, 1.75, 6000, []string{
			"P(1) = 4 kN + (2 kN − 4 kN) × (15 cm − 10 cm) / (20 cm − 10 cm) = 3 kN",
			"P(2) = 8 kN + (6 kN − 8 kN) × (15 cm − 10 cm) / (20 cm − 10 cm) = 7 kN",
			"P = 3 kN + (7 kN − 3 kN) × (1.75 − 1) / (2 − 1) = 6 kN",
		}},
	} {
		got, page := lookUp(t, c.x, c.column)
		if got != c.want || page.Verdict != sheet.None {
			t.Errorf("at %v, %v: got %v and %s, want %v", c.x, c.column, got, page.Verdict, c.want)
		}
		requireLines(t, page, c.lines...)
	}
}

func TestLookupFailsPastAnEdgeOrOnADash(t *testing.T) {
	for at, ratio := range map[[2]float64]string{
		{330, 2}: "1.10", {250, 1}: "1.25", {300, 1.5}: "1.50", {99, 2}: "—", {100, 2.1}: "—", {100, math.NaN()}: "—",
	} {
		got, page := lookUp(t, at[0], at[1])
		if !math.IsNaN(got) || page.Verdict != sheet.Fail || page.Governing.ID != RangeCheck || page.Governing.RatioText(lang.English) != ratio {
			t.Errorf("at %v: got %v and %+v", at, got, page.Checks)
		}
	}
}

func TestLookupByAnUndefinedSymbolAddsNoSecondFailure(t *testing.T) {
	if got, page := lookUp(t, math.NaN(), 1); !math.IsNaN(got) || len(page.Checks) != 1 {
		t.Errorf("got %v and %+v", got, page.Checks)
	}
}

func TestLookupByAnotherDimensionIsAFault(t *testing.T) {
	if _, problem := attempt(func(s *Sheet) { s.Lookup("P", capacities, By("N"), Entry(1), title, clause) }); problem == nil {
		t.Error("a force selected a row of lengths")
	}
}
