package work

import (
	"math"
	"testing"

	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/sheet"
)

func TestCheck(t *testing.T) {
	const none = -1
	for comparison, want := range map[string]struct {
		ratio float64
		ok    bool
	}{
		"N <= 60[kN]": {0.5, true}, "N <= 20[kN]": {1.5, false}, "0 <= 1": {0, true},
		"N <= 30[kN]": {1, true}, "0.1 + 0.2 <= 0.3": {1, true}, "1.00000001 <= 1": {1.00000001, false},
		"N <= 0[kN]": {none, false}, "0 <= 0": {none, false}, "1 <= -2": {none, false}, "-3 <= -2": {none, false},
		"1 <= 1 / 0": {none, false}, "1 <= sqrt(-1)": {none, false}, "sqrt(-1) <= 1": {none, false}, "10^200 <= 0.1^200": {none, false},
	} {
		var returned bool
		page := worked(t, func(s *Sheet) { returned = s.Check("c", comparison, title, clause) })
		check, ratio := page.Checks[0], float64(none)
		if check.Ratio != nil {
			ratio = *check.Ratio
		}
		if ratio != want.ratio || check.OK != want.ok || returned != want.ok || (page.Verdict == sheet.Pass) != want.ok {
			t.Errorf("%s: the ratio is %v, ok %v, the verdict %s", comparison, ratio, check.OK, page.Verdict)
		}
		if explained := page.Sections[0].Steps[0].Remark != ""; explained != (want.ratio == none) {
			t.Errorf("%s: has a remark: %v", comparison, explained)
		}
	}
}

func TestACheckWithoutARatioSaysWhichSideIsMissing(t *testing.T) {
	requireLines(t, worked(t, func(s *Sheet) { s.Check("c", "sqrt(-1) <= 1", title, clause) }),
		"The value to be checked cannot be found, so this check fails.")
	requireLines(t, worked(t, func(s *Sheet) { s.Check("c", "1 <= -1", title, clause) }),
		"The capacity is not positive or cannot be found, so this check fails.")
}

func TestTheWorstCheckGoverns(t *testing.T) {
	for _, c := range []struct {
		comparisons []string
		verdict     sheet.Verdict
		governing   string
	}{
		{[]string{"1 <= 4", "3 <= 4", "2 <= 4"}, sheet.Pass, "c-2"},
		{[]string{"1 <= 4", "6 <= 4", "5 <= 4"}, sheet.Fail, "c-2"},
		{[]string{"4 <= 4", "1 <= 4", "1 <= 0"}, sheet.Fail, "c-3"},
		{[]string{"1 <= 0", "1.00000001 <= 1"}, sheet.Fail, "c-2"},
	} {
		page := worked(t, func(s *Sheet) {
			for _, comparison := range c.comparisons {
				s.Check("c", comparison, title, clause)
			}
		})
		if page.Verdict != c.verdict || page.Governing.ID != c.governing {
			t.Errorf("%q: got %s, governed by %s", c.comparisons, page.Verdict, page.Governing.ID)
		}
	}
}

func TestALimitAppearsOnlyWhenBroken(t *testing.T) {
	for comparison, want := range map[string]sheet.Verdict{"b <= 200[mm]": sheet.None, "b <= 199[mm]": sheet.Fail} {
		var kept bool
		page := worked(t, func(s *Sheet) { kept = s.Limit("c", comparison, title, clause) })
		if page.Verdict != want || kept != (want == sheet.None) || (page.Governing == nil) != kept {
			t.Errorf("%s: got %s, %v", comparison, page.Verdict, kept)
		}
	}
}

func TestDecidePrintsTheRelationThatHolds(t *testing.T) {
	var wide, narrow bool
	page := worked(t, func(s *Sheet) {
		wide = s.Decide("b > 0.1[m]", lang.Same("Wide"), lang.Same("Not wide"), Ref{})
		narrow = s.Decide("b < 200[mm]", lang.Same("Narrow"), lang.Same("Not narrow"), Ref{})
	})
	if !wide || narrow {
		t.Errorf("got %v and %v", wide, narrow)
	}
	requireLines(t, page, "Wide", "b = 200 mm > 0.1 m = 100 mm", "Not narrow", "b = 200 mm ≥ 200 mm")
}

func TestDecideOnTheUndefinedIsFalseAndSilent(t *testing.T) {
	decided := true
	page := worked(t, func(s *Sheet) {
		s.Set("x", math.NaN(), title, clause)
		decided = s.Decide("x < 1", title, title, clause)
	})
	if decided || len(page.Sections[0].Steps) != 1 {
		t.Errorf("got %v and %+v", decided, page.Sections)
	}
}
