package report

import (
	"strings"

	"github.com/daydoi/daydoi/calc/sheet"
	"github.com/daydoi/daydoi/internal/mathline"
)

// linear writes a formula on one line of text.
func linear(m sheet.Math) string {
	switch m.Kind {
	case sheet.Number:
		return strings.TrimSpace(m.Text + " " + m.Detail)
	case sheet.Symbol:
		return strings.TrimSuffix(m.Text+"_"+m.Detail, "_")
	case sheet.Row:
		var line strings.Builder
		for i := range m.Parts {
			line.WriteString(spaced(m.Parts, i))
		}
		return line.String()
	case sheet.Fraction, sheet.Root:
		return linear(mathline.Unstacked(m))
	case sheet.Power:
		return linear(m.Parts[0]) + "^" + linear(mathline.AsOperand(m.Parts[1]))
	case sheet.Fenced:
		return m.Text + linear(m.Parts[0]) + m.Detail
	default:
		return m.Text
	}
}

// spaced writes one part of a row, with the spaces or brackets that its neighbours call for.
func spaced(parts []sheet.Math, i int) string {
	part := parts[i]
	switch {
	case mathline.IsFirstFactor(parts, i):
		return linear(mathline.Bracketed(part))
	case !mathline.IsInfix(parts, i) || part.Text == "·":
		return linear(part)
	case isSeparator(part):
		return part.Text + " "
	}
	return " " + part.Text + " "
}

func isSeparator(m sheet.Math) bool {
	return m.Kind == sheet.Operator && (m.Text == ";" || m.Text == ",")
}
