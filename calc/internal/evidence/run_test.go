package evidence

import (
	"os"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/internal/catalogue"
	"github.com/daydoi/daydoi/calc/internal/work"
	"github.com/daydoi/daydoi/calc/lang"
)

func TestEveryCaseAgreesOrIsExplained(t *testing.T) {
	all, err := Run(os.DirFS("../../testdata/v1"))
	if err != nil || len(all) != len(catalogue.All) {
		t.Errorf("%d calculators: %v", len(all), err)
	}
	for _, c := range all {
		for _, one := range slices.Concat(c.Published, c.Modelled) {
			for _, row := range one.Rows {
				if row.Outcome == Mismatch {
					t.Errorf("%s, %s: %s = %s, want %s (%s)", c.ID, one.Title.EN, row.Key, row.Computed.EN, row.Expected.EN, row.Difference.EN)
				}
			}
			if one.Origin == Model && one.Remark.VI == "" || one.Origin != Model && one.Source == nil {
				t.Errorf("%s, %s: nothing says where the values come from", c.ID, one.Title.EN)
			}
			wantLinkToGive(t, one)
		}
	}
}

func wantLinkToGive(t *testing.T, one Case) {
	t.Helper()
	doc, err := calc.ParseLink(one.Link)
	got, _, found := number(calc.Run(doc, calc.Options{SkipSheet: true}), one.Rows[0].Key)
	if err != nil || !found || lang.Number(got, shownDigits) != one.Rows[0].Computed {
		t.Errorf("%s gives %g, and its case %s (%v)", one.Link, got, one.Rows[0].Computed.EN, err)
	}
}

func TestACalculatorWithNoCaseIsAnError(t *testing.T) {
	if _, err := Run(fstest.MapFS{}); err == nil || !strings.Contains(err.Error(), catalogue.All[0].ID) {
		t.Errorf("got %v", err)
	}
}

func calculator(id string) *work.Calculator {
	return catalogue.All[slices.IndexFunc(catalogue.All, func(c *work.Calculator) bool { return c.ID == id })]
}

// A simple span of 6 m under 10 kN/m has wL²/8 = 45 kN·m, and 30 kN at each end.
const simpleSpan = "spans=6&supports=pin;pin&EI=60000&loads=case:dead~w:10"

func TestOutcomes(t *testing.T) {
	because := lang.Same("a slip")
	for name, c := range map[string]struct {
		claim claim
		want  []Outcome
	}{
		"an example within 1 %":      {claim{printed: printed{"Mmax": "45.45"}}, []Outcome{Agrees}},
		"an example past 1 %":        {claim{printed: printed{"Mmax": "45.46"}}, []Outcome{Mismatch}},
		"a cell to its last digit":   {claim{origin: Cell, printed: printed{"reactions[2]": "30.0"}}, []Outcome{Agrees}},
		"a cell one digit out":       {claim{origin: Cell, printed: printed{"reactions[2]": "30.1"}}, []Outcome{Mismatch}},
		"a derivation within 1e-5":   {claim{derived: derived{"Mmax": 45.0004}}, []Outcome{Agrees}},
		"a derivation past 1e-5":     {claim{derived: derived{"Mmax": 45.0005}}, []Outcome{Mismatch}},
		"a reason and a derivation":  {claim{printed: printed{"Mmax": "50"}, reason: because, derived: derived{"Mmax": 45}}, []Outcome{Explained, Agrees}},
		"a reason alone":             {claim{printed: printed{"Mmax": "50"}, reason: because}, []Outcome{Mismatch}},
		"a derivation alone":         {claim{printed: printed{"Mmax": "50"}, derived: derived{"Mmax": 45}}, []Outcome{Mismatch, Agrees}},
		"another value's derivation": {claim{printed: printed{"Mmax": "50"}, reason: because, derived: derived{"Qmax": 30}}, []Outcome{Mismatch, Agrees}},
	} {
		beam := Calculator{Calculator: calculator("analysis.beam")}
		c.claim.inputs = simpleSpan
		err := beam.add(c.claim)
		var got []Outcome
		for _, one := range slices.Concat(beam.Published, beam.Modelled) {
			got = append(got, one.Rows[0].Outcome)
		}
		if err != nil || !slices.Equal(got, c.want) {
			t.Errorf("%s: got %v, want %v (%v)", name, got, c.want, err)
		}
	}
}

func TestAFaultyClaimIsAnError(t *testing.T) {
	for want, faulty := range map[string]claim{
		"no value differs":       {inputs: simpleSpan, printed: printed{"Mmax": "45"}, reason: lang.Same("a slip")},
		"nothing is expected":    {inputs: simpleSpan},
		"no number Mu":           {inputs: simpleSpan, derived: derived{"Mu": 45}},
		"no number reactions[3]": {inputs: simpleSpan, derived: derived{"reactions[3]": 0}},
		"no number reactions":    {inputs: simpleSpan, derived: derived{"reactions": 0}},
		"invalid syntax":         {inputs: simpleSpan, printed: printed{"Mmax": "45,0"}},
		"refused":                {inputs: "spans=6", derived: derived{"Mmax": 45}},
	} {
		beam := Calculator{Calculator: calculator("analysis.beam")}
		if err := beam.add(faulty); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestAFrozenSampleWithAnotherVerdictIsAMismatch(t *testing.T) {
	one, err := frozenCase(fstest.MapFS{
		"loads.live.json":      {Data: []byte(`{"version": 1, "calc": "loads.live", "inputs": {"use": "A1"}}`)},
		"loads.live.want.json": {Data: []byte(`{"source": "Table 4.", "verdict": "pass", "values": {"qk": 1.5}}`)},
	}, calculator(live))
	if err != nil || len(one.Rows) != 2 || one.Rows[0].Outcome != Agrees || one.Rows[1].Outcome != Mismatch {
		t.Errorf("got %+v, %v", one.Rows, err)
	}
}

func TestDifference(t *testing.T) {
	for want, pair := range map[string][2]float64{
		"+2,50\u00a0%": {41, 40}, "−20,00\u00a0%": {-120, -100}, "0,00\u00a0%": {0.99999, 1}, "—": {1, 0},
	} {
		if got := difference(pair[0], pair[1]).VI; got != want {
			t.Errorf("%v: got %s, want %s", pair, got, want)
		}
	}
}

func TestARewordedDerivationLosesItsTranslation(t *testing.T) {
	const english = "A cantilever: wL²/2, wL⁴/8EI and 2π√(mL³/3EI)."
	if got := translated(english).VI; got != "Công xôn: wL²/2, wL⁴/8EI và 2π√(mL³/3EI)." {
		t.Errorf("got %q", got)
	}
	if reworded := strings.Replace(english, "8EI", "6EI", 1); translated(reworded) != lang.Same(reworded) {
		t.Errorf("got %q", translated(reworded))
	}
}
