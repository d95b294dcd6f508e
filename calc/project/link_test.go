package project

import (
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/lang"
)

func TestFactorsConvertTheirUnits(t *testing.T) {
	for factor, want := range map[string]string{ // of 4.4 kPa, in kN
		"2 m2": "8.8", "2m²": "8.8", "× 3,6 m x 50cm": "7.92", "3600 mm*1e3 mm": "15.84", "-1 × -2 m2": "8.8", "9 m3 / 4.5 m": "8.8",
		"50 % × 1 m2": "2.2", "1 kN ÷ 2 kN/m2": "2.2", "1 m2/3": "1.46667", "1 m2 / 7": "0.628572", "1e-3 km × 1 m": "4.4", "1 T / 1 kPa": "43.1493",
	} {
		p := chain(t)
		p.link(pier, "N", of("floor", "gd", factor))
		if o := Run(p, lang.English)[pier]; o.Document.Inputs["N"].Text != want {
			t.Errorf("%s: got %s, %v; want %s", factor, o.Document.Inputs["N"].Text, o.Result.Errors, want)
		}
	}
}

func TestABadLinkNamesItsCause(t *testing.T) {
	for _, c := range []struct {
		field, want string
		term        Term
	}{
		{"N", "is in [kN/m²], and this input needs [kN]", of("floor", "gd", "")},
		{"N", "is in [kN/m], and", of("floor", "gd", "3.6 m")},
		{"M", "is in [1], and this input needs [kN·m]", Term{Factor: "5"}},
		{"M", "not in the project", of("roof", "gd", "")},
		{"M", "no output called", of("floor", "g", "")},
		{"M", "not computed", of("floor", "wk", "")},
		{"M", "has 1 items", of("beam", "Mmax_span", "")},
		{"M", "has 1 items", Term{"beam", "Mmax_span", 2, 0, ""}},
		{"M", "not a list", Term{"beam", "Mmax", 1, 0, ""}},
		{"M", "cycle", of("pier", "Nu", "1 mm")},
		{"M", "two readings", of("beam", "Mmax", "1,200")},
		{"M", "cannot be read", of("beam", "Mmax", "3+1 × 2")},
		{"M", "cannot be read", of("beam", "Mmax", "2 ×")},
		{"M", "cannot be read", of("beam", "Mmax", "2 yards")},
		{"M", "divides by zero", of("beam", "Mmax", "1/0")},
		{"M", "no usable number", of("beam", "Mmax", "1e99 × 1e99 × 1e99 × 1e99")},
		{"M", "empty", Term{}},
		{"N", "negative", Term{"beam", "Rmax", 1, 0, "-1"}},
		{"shape", "does not take a number", of("floor", "gamma_f", "")},
		{"NN", "no such input", of("floor", "gd", "")},
		{"N[1]", "no such input", of("floor", "gd", "")},
	} {
		p := chain(t)
		p.link(pier, c.field, c.term)
		wantError(t, Run(p, lang.English)[pier], c.field, c.want)
	}
	for _, field := range []string{"loads[2].w", "loads[0].w", "loads[01].w", "loads[1].ww", "loads[1]", "loads"} {
		p := chain(t)
		p.link(beam, field, of("floor", "gd", "1 m"))
		wantError(t, Run(p, lang.English)[beam], field, "no such input")
	}
}

func TestBarsThatOneCalculationChoosesFeedAnother(t *testing.T) {
	p := Example(lang.English)
	check := Example(lang.English).Calculations[p.Index("bars")]
	check.ID = "check"
	p.Calculations = append(p.Calculations, check)
	last := len(p.Calculations) - 1
	p.link(last, "As", of("bars", "bars", ""))
	all := Run(p, lang.English)
	if got, want := all[last].Document.Inputs["As"].Text, all[p.Index("bars")].Result.Values["bars"].Text; got != want || !strings.Contains(got, "d") {
		t.Errorf("got %q, want %q", got, want)
	}
	p.link(last, "As", of("bars", "bars", "2"))
	wantError(t, Run(p, lang.English)[last], "As", "not a number")
}

func TestOffersFitAndMakeNoCycle(t *testing.T) {
	p, e := chain(t), Evaluator{Language: lang.English}
	has := func(offers []Offer, term Term, needs string) bool {
		return slices.ContainsFunc(offers, func(o Offer) bool { return o.Term == term && o.Needs == needs })
	}
	offers := func(id, field string) []Offer { return Offers(p, e.Run(p), id, field, lang.English) }
	toPier, toBeam := offers("pier", "N"), offers("beam", "loads[1].w")
	if !has(toPier, Term{"beam", "Rmax", 2, 2, ""}, "") || !has(toPier, of("floor", "gd", ""), "× m²") || !has(toBeam, of("floor", "gd", ""), "× m") {
		t.Errorf("got %v and %v", toPier, toBeam)
	}
	if slices.ContainsFunc(toBeam, func(o Offer) bool { return o.Term.From != "floor" || o.Term.Output == "gamma_f" }) || offers("pier", "shape") != nil {
		t.Errorf("got %v", toBeam)
	}
	for _, offer := range toPier {
		offer.Term.Factor = strings.Replace(offer.Needs, " ", " 1 ", 1)
		p.link(pier, "N", offer.Term)
		if o := e.Resolve(p, p.Calculations[pier]); len(o.Complete(calc.Result{}).Errors) > 0 {
			t.Errorf("%v does not fit: %v", offer, o.problems)
		}
	}
}

func TestALinkedValueNeverShrinks(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 5000 {
		value := (random.Float64() - 0.5) * math.Pow10(random.IntN(16)-6)
		if ratio := roundedOut(value) / value; ratio < 1-1e-10 || ratio > 1+1e-5 {
			t.Fatalf("%v became %v", value, roundedOut(value))
		}
	}
	if a, b := 0.1, 0.2; roundedOut(a+b) != 0.3 || roundedOut(0) != 0 || roundedOut(999999.1) != 1e6 {
		t.Error("a round number moved")
	}
}

func FuzzFactor(f *testing.F) {
	f.Add("3,6 m × -2 / 1e3 kN/m2")
	f.Fuzz(func(t *testing.T, factor string) {
		if q, problem := (quantity{value: 1}).times(factor); problem == nil && (q.written.EN == "") != (strings.TrimSpace(factor) == "") {
			t.Errorf("%q is written %q", factor, q.written.EN)
		}
	})
}

func TestAnItemOfAListThatChangesInLengthIsAnError(t *testing.T) {
	p := chain(t)
	p.link(pier, "N", Term{"beam", "Rmax", 2, 2, ""})
	data, _ := p.MarshalJSON()
	p, err := Parse(data)
	if err != nil || Run(p, lang.English)[pier].Document.Inputs["N"].Text != "39.6" {
		t.Fatalf("got %+v, %v", p, err)
	}
	p.set(beam, "spans", "2;5")
	p.set(beam, "supports", "pin;pin;pin")
	wantError(t, Run(p, lang.English)[pier], "N", "has 3 items, but had 2")
	if _, err := Parse([]byte(strings.Replace(string(data), `"of":2`, `"of":0`, 1))); err == nil {
		t.Error("a length of 0 was taken")
	}
}
