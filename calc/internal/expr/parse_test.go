package expr

import (
	"math"
	"strings"
	"testing"

	"github.com/daydoi/daydoi/calc/sheet"
)

var malformed = []string{
	"", "1 +", "* 2", "2 b", "2b", "(1", "1)", "()", "1.2.3", "1,5", "1e3", "5[ft]", "5[mm", "a < b < c", "(a < b)", "a = b",
	"f(1)", "min(1)", "sqrt(1, 2)", "min(1,)",
}

func TestParseRefusesMalformedFormulas(t *testing.T) {
	for _, formula := range malformed {
		if _, err := Parse(formula); err == nil || !panics(func() { Must(formula) }) {
			t.Errorf("%q was accepted", formula)
		}
	}
}

func TestMustParsesOnce(t *testing.T) {
	if first, second := Must("b * h"), Must("b * h"); first != second {
		t.Error("one formula has two trees")
	}
}

func FuzzParse(f *testing.F) {
	for _, formula := range append(malformed, "m_d * φ * R * A", "-a^-2 / (1 - b) <= min(1, sqrt(abs(c)), 20[mm])") {
		f.Add(formula)
	}
	f.Fuzz(func(t *testing.T, formula string) {
		e, err := Parse(formula)
		if err != nil {
			return
		}
		if e.kind == comparison {
			e, _, _ = e.Sides()
		}
		if printed := shown(e.Typeset(Style{Times: "·", Name: func(string) sheet.Math { return Symbol("x") }})); printed == "" {
			t.Error("nothing is printed")
		}
		defer func() {
			stop := recover()
			if message, _ := stop.(string); stop != nil && !strings.Contains(message, "dimension") {
				t.Errorf("panic: %v", stop)
			}
		}()
		if got := e.Eval(func(Name) Quantity { return Quantity{Value: 2} }); math.IsInf(got.Value, 0) {
			t.Errorf("the value is %v", got.Value)
		}
	})
}
