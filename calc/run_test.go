package calc_test

import (
	"errors"
	"strings"
	"testing"

	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/sheet"
)

func TestRunGivesTheVerdictOnBothSidesOfTheCapacity(t *testing.T) {
	// λ = 3300 / 330 = 10, so φ = 0.88 (Table 17); R = 0.8 × 1.1 MPa (Table 1, 7.1.4).
	const capacity = 0.88 * 0.8 * 1.1 * 330 * 450 / 1000
	for load, want := range map[string]sheet.Verdict{"114.99": sheet.Pass, "114.9984": sheet.Pass, "114.9985": sheet.Fail} {
		got := inEnglish(column("N=" + load))
		if got.Verdict != want || got.Values["Nu"] != (calc.Value{Value: capacity, Unit: "kN"}) || got.Governing != "strength" || !near(*got.Utilisation, 1, 1e-4) {
			t.Errorf("under %s kN: got %s", load, asJSON(t, got))
		}
	}
}

func TestRunRefuses(t *testing.T) {
	for _, c := range []struct {
		doc          calc.Document
		field, words string
	}{
		{column("N"), "N", "Missing"},
		{column("b="), "b", "Missing"},
		{column("brick_grade"), "brick_grade", "Missing"},
		{column("b=-330"), "b", "negative"},
		{column("N=80 mm"), "N", "needs a force"},
		{column("N=NaN"), "N", "cannot be read"},
		{column("brick_grade=80"), "brick_grade", "has no “80”"},
		{column("Nd=81"), "Nd", "cannot exceed"},
		{column("mortarkind=lime"), "mortarkind", "Did you mean “mortar_kind”?"},
		{calc.Document{Version: 2, Calc: "masonry.compression"}, "version", "newer"},
		{calc.Document{Calc: "masonry.compression"}, "version", "missing"},
		{calc.Document{Version: 1, Calc: "masonry.baering"}, "calc", "Did you mean “masonry.bearing”?"},
	} {
		got, vietnamese := inEnglish(c.doc), calc.Run(c.doc, calc.Options{})
		if len(got.Errors) != 1 || got.Errors[0].Field != c.field || !strings.Contains(got.Errors[0].Message, c.words) {
			t.Fatalf("got %v, want %q at %s", got.Errors, c.words, c.field)
		}
		if vietnamese.Verdict != "" || vietnamese.Sheet != nil || vietnamese.Errors[0] == got.Errors[0] {
			t.Errorf("want only an error in Vietnamese, got %+v", vietnamese)
		}
	}
}

func TestRunReportsEveryBadInputAtOnce(t *testing.T) {
	if got := inEnglish(column("b=x", "N", "q=1")).Errors; len(got) != 3 {
		t.Errorf("got %v", got)
	}
}

func TestRunWarnsOfAnInputThatItDidNotUse(t *testing.T) {
	if got := inEnglish(column("bf=900")).Warnings; len(got) == 0 || !strings.Contains(got[0], "“bf” does not apply") {
		t.Errorf("got %q", got)
	}
}

func TestResultAsJSON(t *testing.T) {
	for want, result := range map[string]calc.Result{
		`{"errors":[{"field":"","message":"disk"}]}`: calc.Refused(errors.New("disk"), lang.English),
		`{"errors":[{"field":"b","message":"sai"}]}`: calc.Refused(&lang.Error{Field: "b", Message: lang.T("sai", "bad")}, lang.Vietnamese),
	} {
		if got := asJSON(t, result); string(got) != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
	got := string(asJSON(t, inEnglish(column("N=57.4992"))))
	for _, part := range []string{
		`{"verdict":"pass","utilisation":`, `"A":{"value":148500,"unit":"mm2"}`, `"phi":{"value":0.88,"unit":""}`, `"warnings":[`,
		`{"id":"strength","ratio":0.5,"ok":true,"reference":"TCVN 5573:2011, 8.1.1.1, (10)"}`,
	} {
		if !strings.Contains(got, part) || strings.Contains(got, "errors") {
			t.Errorf("want %s and no errors in %s", part, got)
		}
	}
}
