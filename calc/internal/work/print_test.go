package work

import (
	"testing"

	"github.com/daydoi/daydoi/calc/lang"
)

func TestASubstitutionShowsTheDigitsThatItsResultNeeds(t *testing.T) {
	requireLines(t, worked(t, func(s *Sheet) {
		s.Set("p", 1.0001234, title, clause)
		s.Let("twice", "2 * p", title, clause)
		s.Let("excess", "p - 1", title, clause)
	}), "twice = 2·p = 2 × 1 = 2", "excess = p − 1 = 1.0001234 − 1 = 1.234·10⁻⁴")
}

func TestAComparisonShowsTheDigitsThatTellItsSidesApart(t *testing.T) {
	requireLines(t, worked(t, func(s *Sheet) {
		s.Set("N_u [kN]", 29999.7, title, clause)
		s.Check("c", "N <= N_u", title, clause)
		s.Check("c", "N <= 2 * N_u", title, clause)
	}), "N = 30 kN > N_u = 29.9997 kN", "→ Fail (1.00001)", "N = 30 kN ≤ 2·N_u = 2 × 30 kN = 60 kN")
}

func TestPrint(t *testing.T) {
	worked(t, func(s *Sheet) {
		s.Let("c", "b / 3", title, clause)
		if got := s.Print("c"); got != lang.T("66,67\u00a0mm", "66.67\u00a0mm") {
			t.Errorf("got %q", got)
		}
	})
}
