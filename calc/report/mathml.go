package report

import (
	"html"
	"strings"

	"github.com/daydoi/daydoi/calc/sheet"
	"github.com/daydoi/daydoi/internal/mathline"
)

// widestPiece is about the count of characters that fit across a 320 px screen.
const widestPiece = 27

// MathML returns a formula as a run of <math> elements.
// Browsers do not break lines inside one, so the formula is cut before each operator and wraps like words.
// A fraction, root or bracket too wide for a phone is opened into a row, so that it can wrap too.
func MathML(m sheet.Math) string {
	var out strings.Builder
	all := mathline.Pieces(m, widestPiece)
	writeWrapping(&out, all, 0, len(all), []string{"=≤≥<>", "+−", "×·/"})
	return out.String()
}

// writeWrapping cuts all[from:to] before each of the first signs, and each part before the next signs.
// A part stays on one line if it can, so a line breaks at "=" before it breaks inside a product.
func writeWrapping(out *strings.Builder, all []sheet.Math, from, to int, signs []string) {
	if len(signs) == 0 {
		writeRun(out, all, from, to)
		return
	}
	for start, end := from, from+1; end <= to; end++ {
		if end < to && (!mathline.IsInfix(all, end) || !strings.Contains(signs[0], all[end].Text)) {
			continue
		}
		if start > from {
			out.WriteString("<wbr>")
		}
		grouped := len(signs) > 1 && end-start > 2 && end-start < to-from
		if grouped {
			out.WriteString("<span>")
		}
		writeWrapping(out, all, start, end, signs[1:])
		if grouped {
			out.WriteString("</span>")
		}
		start = end
	}
}

func writeRun(out *strings.Builder, all []sheet.Math, from, to int) {
	const opening = `<math displaystyle="true">`
	out.WriteString(opening)
	if mathline.IsInfix(all, from) {
		out.WriteString("<mrow></mrow>") // keeps the operator's spacing infix
	}
	filled := 0
	for _, piece := range all[from:to] {
		size := mathline.Width(piece)
		if filled > 0 && size > 2 && filled+size > widestPiece+4 {
			out.WriteString("</math><wbr>" + opening)
			filled = 0
		}
		writeMath(out, piece)
		filled += size
	}
	out.WriteString("</math>")
}

func writeMath(out *strings.Builder, m sheet.Math) {
	text, detail := html.EscapeString(m.Text), html.EscapeString(m.Detail)
	around := func(opening, closing string) {
		out.WriteString(opening)
		for _, part := range m.Parts {
			writeMath(out, part)
		}
		out.WriteString(closing)
	}
	switch m.Kind {
	case sheet.Number:
		if detail == "" {
			out.WriteString("<mn>" + text + "</mn>")
		} else {
			out.WriteString("<mrow><mn>" + text + "</mn><mtext>\u00a0" + detail + "</mtext></mrow>")
		}
	case sheet.Symbol:
		// Italics come from the style sheet: MathML's own need glyphs that many phones lack.
		if base := `<mi mathvariant="normal">` + text + "</mi>"; detail == "" {
			out.WriteString(base)
		} else {
			out.WriteString("<msub>" + base + "<mtext>" + detail + "</mtext></msub>")
		}
	case sheet.Operator:
		out.WriteString("<mo>" + text + "</mo>")
	case sheet.Word:
		out.WriteString("<mtext>" + text + "</mtext>")
	case sheet.Row:
		around("<mrow>", "</mrow>")
	case sheet.Fraction:
		around("<mfrac>", "</mfrac>")
	case sheet.Power:
		around("<msup>", "</msup>")
	case sheet.Root:
		if text == "" {
			around("<msqrt>", "</msqrt>")
		} else {
			around("<mroot>", "<mn>"+text+"</mn></mroot>")
		}
	case sheet.Fenced:
		around(`<mrow><mo fence="true">`+text+"</mo>", `<mo fence="true">`+detail+"</mo></mrow>")
	}
}
