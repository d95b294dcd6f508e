package project

import (
	"math"
	"os"
	"strings"
	"testing"

	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/lang"
)

// The places of the calculations in testdata/v1.json.
const (
	pier = iota
	beam
	floor
)

func frozenFile(t testing.TB) []byte {
	t.Helper()
	data, err := os.ReadFile("testdata/v1.json")
	if err != nil {
		t.Fatal(err)
	}
	return data
}

// chain is a floor of 1.1 × 4 = 4.4 kPa, on a 5 m beam that carries 3.6 m of it, on a pier that takes two reactions and 5 kN.
func chain(t testing.TB) Project {
	t.Helper()
	p, err := Parse(frozenFile(t))
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func (p Project) set(at int, key, text string) {
	p.Calculations[at].Inputs[key] = calc.Input{Text: text}
}

func (p Project) link(at int, field string, terms ...Term) {
	if p.Calculations[at].Links == nil {
		p.Calculations[at].Links = links{}
	}
	p.Calculations[at].Links[field] = terms
}

func near(t *testing.T, what string, got, want float64) {
	t.Helper()
	if math.Abs(got-want) > 5e-5*math.Abs(want) {
		t.Errorf("%s is %v, want %v", what, got, want)
	}
}

// wantError also proves that the resolved document has no result by itself.
func wantError(t *testing.T, o Outcome, field, part string) {
	t.Helper()
	if r := o.Result; len(r.Errors) == 0 || r.Errors[0].Field != field || !strings.Contains(r.Errors[0].Message, part) || r.Verdict != "" || r.Sheet != nil {
		t.Errorf("got %+v, want an error at %s with %q", r.Errors, field, part)
	}
	if alone := calc.Run(o.Document, calc.Options{Language: lang.English}); len(alone.Errors) == 0 {
		t.Errorf("the document runs without its link: %+v", o.Document)
	}
}
