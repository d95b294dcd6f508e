package work

import (
	"math"
	"testing"

	"github.com/daydoi/daydoi/calc/sheet"
)

func TestLetAndSetPrintInTheUnitAskedFor(t *testing.T) {
	requireLines(t, worked(t, func(s *Sheet) {
		s.Let("A [m2]", "b * b", title, clause)
		s.Let("σ", "N / A", title, clause)
		s.Let("c", "b", title, clause)
		s.Let("d", "20[mm]", title, clause)
		s.Let("e", "2[cm]", title, clause)
		s.Let("k", "1 / 4", title, clause)
		s.Set("M [kN*m]", 2.5e6, title, clause)
	}), "A = b·b = 200 mm × 200 mm = 0.04 m²", "σ = N / A = 30 kN / 0.04 m² = 0.75 MPa",
		"c = b = 200 mm", "d = 20 mm", "e = 2 cm = 20 mm", "k = 1 / 4 = 0.25", "M = 2.5 kN·m")
}

func TestAValueThatIsNotFiniteFailsOnce(t *testing.T) {
	for name, assign := range map[string]func(*Sheet){
		"Let": func(s *Sheet) { s.Let("x", "b / (b - b)", title, clause) },
		"Set": func(s *Sheet) { s.Set("x", math.Inf(1), title, clause) },
	} {
		var derived float64
		page := worked(t, func(s *Sheet) {
			assign(s)
			s.Let("y", "min(x, 1)", title, clause)
			derived = s.Eval("y")
		})
		if page.Verdict != sheet.Fail || len(page.Checks) != 1 || page.Checks[0].ID != UndefinedCheck || !math.IsNaN(derived) {
			t.Errorf("%s: got %s, %+v, y = %v", name, page.Verdict, page.Checks, derived)
		}
	}
}

func TestNothingPassesOnAnUndefinedSymbol(t *testing.T) {
	worked(t, func(s *Sheet) {
		s.Let("N_u", "N / 0", title, clause)
		if s.Check("c", "N <= N_u", title, clause) || s.Limit("l", "N <= N_u", title, clause) || s.Holds("N > N_u") {
			t.Error("a comparison holds")
		}
	})
}
