package report

import (
	"strings"

	"github.com/daydoi/daydoi/calc/sheet"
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
		return linear(unstacked(m))
	case sheet.Power:
		return linear(m.Parts[0]) + "^" + linear(asOperand(m.Parts[1]))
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
	case isFirstFactor(parts, i):
		return linear(bracketed(part))
	case !isInfix(parts, i) || part.Text == "·":
		return linear(part)
	case isSeparator(part):
		return part.Text + " "
	}
	return " " + part.Text + " "
}

// isFirstFactor finds a fraction that is then multiplied. On one line, a / b·c would be read as a / (b·c).
func isFirstFactor(parts []sheet.Math, i int) bool {
	return parts[i].Kind == sheet.Fraction && i+1 < len(parts) && (parts[i+1].Text == "·" || parts[i+1].Text == "×")
}

// isInfix tells an operator between two operands from the sign of one.
func isInfix(parts []sheet.Math, i int) bool {
	return parts[i].Kind == sheet.Operator && i > 0 && parts[i-1].Kind != sheet.Operator
}

func isSeparator(m sheet.Math) bool {
	return m.Kind == sheet.Operator && (m.Text == ";" || m.Text == ",")
}

// unstacked rewrites a fraction or a root as a row.
func unstacked(m sheet.Math) sheet.Math {
	if m.Kind == sheet.Fraction {
		return row(asOperand(m.Parts[0]), sheet.Math{Kind: sheet.Operator, Text: "/"}, asOperand(m.Parts[1]))
	}
	sign := sheet.Math{Kind: sheet.Word, Text: "√"}
	if m.Text == "3" {
		sign.Text = "∛"
	}
	return row(sign, bracketed(m.Parts[0]))
}

// asOperand brackets all but a single term. A number such as 4.8·10⁹ counts as a product.
func asOperand(m sheet.Math) sheet.Math {
	if m.Kind == sheet.Row || m.Kind == sheet.Fraction || (m.Kind == sheet.Number && strings.Contains(m.Text, "·")) {
		return bracketed(m)
	}
	return m
}

func bracketed(m sheet.Math) sheet.Math {
	return sheet.Math{Kind: sheet.Fenced, Text: "(", Detail: ")", Parts: []sheet.Math{m}}
}

func row(parts ...sheet.Math) sheet.Math { return sheet.Math{Kind: sheet.Row, Parts: parts} }
