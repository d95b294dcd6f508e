package report

import (
	"strings"
	"testing"
)

func TestMathMLElements(t *testing.T) {
	for formula, want := range map[string]string{
		"2[mm2]":  "<mrow><mn>2</mn><mtext>\u00a0mm²</mtext></mrow>",
		"R_k":     `<msub><mi mathvariant="normal">R</mi><mtext>k</mtext></msub>`,
		"1 / 2":   "<mfrac><mn>1</mn><mn>2</mn></mfrac>",
		"π^2":     "<msup><mtext>π</mtext><mn>2</mn></msup>",
		"sqrt(2)": "<msqrt><mn>2</mn></msqrt>",
		"cbrt(2)": "<mroot><mn>2</mn><mn>3</mn></mroot>",
		"abs(-2)": `<mrow><mo fence="true">|</mo><mrow><mo>−</mo><mn>2</mn></mrow><mo fence="true">|</mo></mrow>`,
		"-1 + 2":  `<mo>−</mo><mn>1</mn></math><wbr><math displaystyle="true"><mrow></mrow><mo>+</mo><mn>2</mn>`,
	} {
		if got := MathML(typeset(formula)); got != `<math displaystyle="true">`+want+"</math>" {
			t.Errorf("%s: got %s, want %s", formula, got, want)
		}
	}
}

func TestWhatIsTooWideIsOpenedWithItsBrackets(t *testing.T) {
	expand := strings.NewReplacer("wide", "1111+2222+3333+4444+5555+6666").Replace
	for formula, want := range map[string]string{
		"(wide) / 7": "(wide)/7", "7 / (wide) * 8": "(7/(wide))·8", "sqrt(wide)": "√(wide)", "(wide)^2": "(wide)2", "min(wide, 7)": "min(wide,7)",
	} {
		markup := MathML(typeset(expand(formula)))
		if got := textOf(t, markup); got != expand(want) || strings.Count(markup, "<wbr>") < 5 || strings.Contains(markup, "mfrac") {
			t.Errorf("%s reads %s in %s", formula, got, markup)
		}
	}
}
