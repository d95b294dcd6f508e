package work

import (
	"slices"
	"strings"
	"testing"

	"github.com/daydoi/daydoi/calc/internal/input"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/report"
	"github.com/daydoi/daydoi/calc/sheet"
)

var (
	title  = lang.T("Bước", "Step")
	clause = At("1.2")
	form   = input.NewForm(input.Group{Fields: []input.Field{
		{Key: "b", Symbol: "b", Unit: "mm", Max: 1e4, Default: "200", Label: lang.Same("Width")},
		{Key: "N", Symbol: "N", Unit: "kN", Max: 1e4, Default: "30", Label: lang.Same("Force")},
		{Key: "pad", Kind: input.Switch, Label: lang.Same("Pad")},
		{Key: "t", Symbol: "t", Unit: "mm", Max: 1e4, When: input.On("pad")},
	}})
)

// attempt runs steps on a sheet where b = 200 mm and N = 30 kN.
func attempt(steps func(*Sheet), outputs ...Output) (Outcome, *lang.Error) {
	c := Calculator{Standard: &Standard{}, Outputs: outputs, Run: steps}
	return c.Calculate(form.Read(nil), lang.English, true)
}

func worked(t *testing.T, steps func(*Sheet)) *sheet.Sheet {
	t.Helper()
	outcome, problem := attempt(steps)
	if problem != nil {
		t.Fatal(problem)
	}
	return outcome.Sheet
}

// requireLines looks for whole lines on the printed sheet.
func requireLines(t *testing.T, page *sheet.Sheet, want ...string) {
	t.Helper()
	text := strings.NewReplacer("\u202f", " ", "\u00a0", " ").Replace(report.Text(page))
	for _, line := range want {
		if !strings.Contains(text, "  "+line+"\n") {
			t.Errorf("no line %q in\n%s", line, text)
		}
	}
}

func TestAFaultGivesAnErrorAndNoVerdict(t *testing.T) {
	for name, steps := range map[string]func(*Sheet){
		"a malformed formula":          func(s *Sheet) { s.Let("x", "b +", title, clause) },
		"an unassigned symbol":         func(s *Sheet) { s.Let("x", "t", title, clause) },
		"a second assignment":          func(s *Sheet) { s.Let("b", "1[mm]", title, clause) },
		"a target of other dimension":  func(s *Sheet) { s.Let("x [kN]", "b", title, clause) },
		"an unknown unit":              func(s *Sheet) { s.Set("x [ft]", 1, title, clause) },
		"no usual unit":                func(s *Sheet) { s.Let("x", "1 / b", title, clause) },
		"a check of unlike things":     func(s *Sheet) { s.Check("c", "b <= N", title, clause) },
		"a check the wrong way round":  func(s *Sheet) { s.Check("c", "2 >= 1", title, clause) },
		"a limit the wrong way round":  func(s *Sheet) { s.Limit("c", "2 >= 1", title, clause) },
		"a branch on the undefined":    func(s *Sheet) { s.Holds("1 / 0 < 1") },
		"an undeclared input":          func(s *Sheet) { s.Number("nothing") },
		"an output of other dimension": func(s *Sheet) { s.Let("out", "N", title, clause) },
	} {
		outcome, problem := attempt(steps, Output{Symbol: "out", Unit: "mm"})
		if problem == nil || problem.Field != "" || !strings.Contains(problem.Message.EN, "fault in the program") || outcome.Sheet != nil {
			t.Errorf("%s: got %v", name, problem)
		}
	}
}

func TestRefuseEndsWithAnErrorAtTheField(t *testing.T) {
	outcome, problem := attempt(func(s *Sheet) {
		s.Refuse("b", title)
		t.Error("the calculation went on")
	})
	if problem == nil || *problem != (lang.Error{Field: "b", Message: title}) || outcome.Sheet != nil {
		t.Errorf("got %v", problem)
	}
}

func TestOutputsAreInTheirUnitsAndOnlyIfDefined(t *testing.T) {
	outcome, _ := attempt(func(s *Sheet) {
		s.Let("A", "b^2", title, clause)
		s.Let("x", "1 / 0", title, clause)
	}, Output{Symbol: "A", Unit: "cm2", Label: lang.Same("Area"), Main: true}, Output{Symbol: "x"}, Output{Symbol: "y"}, Output{Symbol: "N", Unit: "daN"})
	var got []float64
	for _, value := range outcome.Values {
		got = append(got, value.Number)
	}
	if !slices.Equal(got, []float64{400, 3000}) || len(outcome.Sheet.Results) != 1 {
		t.Errorf("got %v, with the main results %v", got, outcome.Sheet.Results)
	}
	requireLines(t, outcome.Sheet, "- Area: A = 400 cm²")
}
