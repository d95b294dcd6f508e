package report

import (
	"testing"

	"github.com/daydoi/daydoi/calc/internal/expr"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/sheet"
)

func typeset(formula string) sheet.Math {
	return expr.Must(formula).Typeset(expr.Style{Language: lang.English, Times: "·", Name: expr.Symbol})
}

func TestLinearReadsAsTheFormulaIsComputed(t *testing.T) {
	for formula, want := range map[string]string{
		"a / b * c": "(a / b)·c", "a / (b * c)": "a / (b·c)", "a * (b / c)": "a·b / c", "a / b + c": "a / b + c",
		"a / (b / c)": "a / (b / c)", "(a + b) / 2[mm]": "(a + b) / 2 mm", "a / 4800000000": "a / (4.8·10⁹)",
		"a^(b + 1)": "a^(b + 1)", "a^(1 / 3)": "a^(1 / 3)", "sqrt(a) + cbrt(b_1)": "√(a) + ∛(b_1)",
		"-a - abs(b)": "−a − |b|", "min(a, -b)": "min(a, −b)",
	} {
		if got := linear(typeset(formula)); got != want {
			t.Errorf("%s is printed as %s, want %s", formula, got, want)
		}
	}
}

func row(parts ...sheet.Math) sheet.Math { return sheet.Math{Kind: sheet.Row, Parts: parts} }
