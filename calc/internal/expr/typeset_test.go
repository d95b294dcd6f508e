package expr

import (
	"strings"
	"testing"

	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/sheet"
)

// shown writes a formula with braces for what position alone groups on paper.
func shown(m sheet.Math) string {
	var parts []string
	for _, part := range m.Parts {
		parts = append(parts, shown(part))
	}
	switch m.Kind {
	case sheet.Fraction:
		return "{" + parts[0] + " over " + parts[1] + "}"
	case sheet.Power:
		return parts[0] + "^{" + parts[1] + "}"
	case sheet.Root:
		return m.Text + "√{" + parts[0] + "}"
	}
	return m.Text + strings.Join(parts, "") + m.Detail
}

func TestTypesetBracketsOnlyWhereNeeded(t *testing.T) {
	for formula, want := range map[string]string{
		"a + (b + c)": "a+b+c", "a - (b + c)": "a−(b+c)", "a - (b - c)": "a−(b−c)", "(a - b) - c": "a−b−c", "a - (b * c)": "a−b·c",
		"(a + b) * c": "(a+b)·c", "a * (b - c)": "a·(b−c)", "(a + b) / (c - d)": "{a+b over c−d}", "a / b * c": "{a over b}·c",
		"-(a + b)": "−(a+b)", "a * -b": "a·(−b)", "a + -b": "a+(−b)", "-a^2": "−a^{2}", "(-a)^2": "(−a)^{2}",
		"(a * b)^2": "(a·b)^{2}", "(a / b)^2": "({a over b})^{2}", "(a^2)^3": "(a^{2})^{3}", "a^(b + 1)": "a^{b+1}", "π^2": "π^{2}",
		"sqrt(a + b)": "√{a+b}", "cbrt(a)": "3√{a}", "abs(a - b)": "|a−b|", "min(a, 1.5)": "min(a,1.5)", "2[mm2]^2": "(2mm²)^{2}",
	} {
		if got := shown(Must(formula).Typeset(Style{Language: lang.English, Times: "·", Name: Symbol})); got != want {
			t.Errorf("%s is printed as %s, want %s", formula, got, want)
		}
	}
}

func TestTypesetBracketsAwkwardValues(t *testing.T) {
	style := Style{Language: lang.Vietnamese, Times: "×", Name: func(name string) sheet.Math {
		return Number(map[string]float64{"n": -3, "k": 1.5, "big": 2e9}[name], pure, 4, lang.Vietnamese)
	}}
	for formula, want := range map[string]string{
		"k - n": "1,5−(−3)", "k * n": "1,5×(−3)", "n + k": "−3+1,5", "n^2": "(−3)^{2}", "k^2": "1,5^{2}", "big^2": "(2·10⁹)^{2}", "min(k, 2)": "min(1,5;2)",
	} {
		if got := shown(Must(formula).Typeset(style)); got != want {
			t.Errorf("%s is printed as %s, want %s", formula, got, want)
		}
	}
}

func TestSymbol(t *testing.T) {
	if got := Symbol("R'_t.tb"); got.Text != "R′" || got.Detail != "t,tb" {
		t.Errorf("got %+v", got)
	}
}
