package project

import (
	"slices"
	"strings"
	"testing"

	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/sheet"
)

// Model-computed: R = 4.4 × 3.6 × 5 / 2 = 39.6 kN; N = 2R + 5 = 84.2 kN; Nu = 0.88 × 0.8 × 1.1 MPa × 148 500 mm² = 114.998 kN.
func TestAProjectOfVersionOneStillRuns(t *testing.T) {
	p := chain(t)
	if p.Title != (TitleBlock{"Nhà ở lô 12", "Trục A", "KS1", "KS2", "20/12/2026"}) || p.Calculations[pier].Notes != "Dòng 1\nDòng 2" {
		t.Errorf("got %+v", p)
	}
	o := Run(p, lang.English)[pier]
	if o.Document.Inputs["N"].Text != "84.2" || o.Result.Verdict != sheet.Pass || p.Calculations[pier].Inputs["N"].Text != "1" {
		t.Fatalf("got %+v", o)
	}
	near(t, "the ratio of strength", *o.Result.Checks[0].Ratio, 84.2/114.998)
	origin := strings.ReplaceAll(o.Result.Sheet.Assumptions[0], "\u00a0", " ")
	if !strings.Contains(origin, "39.6 kN (“Dầm D1”: ") || !strings.HasSuffix(origin, "#2) × 2 + 500 daN = 84.2 kN.") {
		t.Errorf("the origin reads %q", origin)
	}
}

func TestAnEditCalculatesOnlyWhatItAffects(t *testing.T) {
	p, ran := chain(t), ""
	e := Evaluator{Calculate: func(id string, doc calc.Document) (calc.Result, bool) {
		ran += id + " "
		return calc.Run(doc, calc.Options{}), true
	}}
	for _, step := range []struct {
		edit    func()
		ran, at string
	}{
		{func() {}, "floor beam pier ", "84.2"},
		{func() { p.Calculations[beam].Name = "D2" }, "", "84.2"},
		{func() { p.set(pier, "b", "450") }, "pier ", "84.2"},
		{func() { p.set(beam, "EI", "30000") }, "beam ", "84.2"},
		{func() { p.set(floor, "layers", "source:area~g:5~class:structure") }, "floor beam pier ", "104"},
		{func() { e.Language = lang.English }, "floor beam pier ", "104"},
	} {
		ran = ""
		step.edit()
		o := e.Run(p)[pier]
		if ran != step.ran || o.Document.Inputs["N"].Text != step.at || !strings.Contains(o.Origins["N"], p.Calculations[beam].Name) {
			t.Errorf("ran %q and got %+v, want %q and %s", ran, o.Origins, step.ran, step.at)
		}
		if n := len(slices.DeleteFunc(slices.Clone(o.Result.Sheet.Assumptions), func(a string) bool { return !strings.Contains(a, o.Origins["N"]) })); n != 1 {
			t.Errorf("the origin is on the sheet %d times", n)
		}
	}
}

func TestWorkThatIsPutOffLeavesNoOldNumber(t *testing.T) {
	p, busy := chain(t), false
	e := Evaluator{Calculate: func(id string, doc calc.Document) (calc.Result, bool) {
		return calc.Run(doc, calc.Options{}), !busy || id != "beam"
	}}
	e.Run(p)
	p.set(beam, "spans", "4")
	busy = true
	if all := e.Run(p); all[floor].Waiting || !all[beam].Waiting || !all[pier].Waiting || all[pier].Result.Verdict != "" || all[pier].Document.Inputs["N"].Text != "?" {
		t.Errorf("got %+v", all[pier])
	}
	busy = false
	if o := e.Run(p)[pier]; o.Waiting || o.Document.Inputs["N"].Text != "68.36" {
		t.Errorf("got %+v", o)
	}
}

func TestAnErrorUpstreamReachesTheEndOfTheChain(t *testing.T) {
	p, e := chain(t), Evaluator{Language: lang.English}
	e.Run(p)
	p.set(floor, "layers", "source:area~g:abc")
	all := e.Run(p)
	wantError(t, all[beam], "loads[1].w", "“Dead load of a floor, roof or wall” has an error")
	wantError(t, all[pier], "N", "“Dầm D1” has an error")
}

func TestAFailureUpstreamIsAWarningAllTheWayDown(t *testing.T) {
	p := chain(t)
	for _, id := range []string{"second", "third"} {
		next := chain(t).Calculations[pier]
		next.ID, next.Name, next.Links = id, id, links{"N": {of(p.Calculations[0].ID, "Nu", "0.5")}}
		p.Calculations = slices.Insert(p.Calculations, 0, next)
	}
	for span, warned := range map[string]bool{"5": false, "9": true} {
		p.set(2+beam, "spans", span)
		for _, o := range Run(p, lang.English)[:2] {
			for _, warnings := range [][]string{o.Result.Warnings, o.Result.Sheet.Warnings} {
				if strings.Contains(strings.Join(warnings, ""), "“Trụ T1”, which fails") != warned || o.Result.Verdict != sheet.Pass {
					t.Errorf("span %s: got %v and %q", span, o.Result.Verdict, warnings)
				}
			}
		}
	}
}

func TestCyclesAreRefusedWhereverTheRunStarts(t *testing.T) {
	p := chain(t)
	p.link(beam, "loads[1].w", of("pier", "Nu", "/ 9 m"))
	all := Run(p, lang.English)
	wantError(t, all[pier], "N", "cycle")
	wantError(t, all[beam], "loads[1].w", "cycle")
	if len(all[floor].Result.Errors) > 0 {
		t.Error("a calculation outside the cycle has an error")
	}
	p = chain(t)
	edited := p.Calculations[beam]
	edited.Links = links{"loads[1].w": {of("pier", "Nu", "/ 9 m")}}
	if o := (&Evaluator{Language: lang.English}).Resolve(p, edited); !strings.Contains(o.Complete(calc.Result{}).Errors[0].Message, "cycle") {
		t.Errorf("got %+v", o)
	}
}

func TestALinkToAnInputThatDoesNotApplyIsOnlyAWarning(t *testing.T) {
	p := chain(t)
	p.link(pier, "bf", of("gone", "b", ""))
	if r := Run(p, lang.English)[pier].Result; r.Verdict != sheet.Pass || !strings.Contains(strings.Join(r.Warnings, ""), "link is not used") {
		t.Errorf("got %+v", r)
	}
}

func TestAnUnknownCalculatorIsAnErrorOfItsOwn(t *testing.T) {
	p := chain(t)
	p.Calculations[beam].Calc = "analysis.arch"
	all := Run(p, lang.English)
	wantError(t, all[beam], "calc", "newer release")
	wantError(t, all[pier], "N", "has an error")
}
