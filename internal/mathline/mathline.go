// Package mathline rewrites formulas so that they can be broken into lines, or written on one.
package mathline

import (
	"strings"
	"unicode/utf8"

	"github.com/daydoi/daydoi/calc/sheet"
)

// Pieces returns a formula as a flat run. A fraction, root or bracket wider than widest is opened into a row.
func Pieces(m sheet.Math, widest int) []sheet.Math { return pieces(m, widest, nil) }

func pieces(m sheet.Math, widest int, list []sheet.Math) []sheet.Math {
	word := func(text string) sheet.Math { return sheet.Math{Kind: sheet.Word, Text: text} }
	switch {
	case m.Kind == sheet.Row:
		for i, part := range m.Parts {
			if IsFirstFactor(m.Parts, i) && Width(part) > widest {
				part = Bracketed(part)
			}
			list = pieces(part, widest, list)
		}
		return list
	case Width(m) <= widest:
	case m.Kind == sheet.Fraction || m.Kind == sheet.Root:
		return pieces(Unstacked(m), widest, list)
	case m.Kind == sheet.Fenced:
		return append(pieces(m.Parts[0], widest, append(list, word(m.Text))), word(m.Detail))
	case m.Kind == sheet.Power && m.Parts[0].Kind == sheet.Fenced:
		list = pieces(m.Parts[0].Parts[0], widest, append(list, word(m.Parts[0].Text)))
		m.Parts = []sheet.Math{word(m.Parts[0].Detail), m.Parts[1]}
	}
	return append(list, m)
}

// Width estimates the printed width in characters.
func Width(m sheet.Math) int {
	if m.Kind == sheet.Fraction {
		return 1 + max(Width(m.Parts[0]), Width(m.Parts[1]))
	}
	total := utf8.RuneCountInString(m.Text) + utf8.RuneCountInString(m.Detail)
	if m.Kind == sheet.Operator || m.Kind == sheet.Root || (m.Kind == sheet.Number && m.Detail != "") {
		total++
	}
	for _, part := range m.Parts {
		total += Width(part)
	}
	return total
}

// IsFirstFactor finds a fraction that is then multiplied. On one line, a / b·c would be read as a / (b·c).
func IsFirstFactor(parts []sheet.Math, i int) bool {
	return parts[i].Kind == sheet.Fraction && i+1 < len(parts) && (parts[i+1].Text == "·" || parts[i+1].Text == "×")
}

// IsInfix tells an operator between two operands from the sign of one.
func IsInfix(parts []sheet.Math, i int) bool {
	return parts[i].Kind == sheet.Operator && i > 0 && parts[i-1].Kind != sheet.Operator
}

// Unstacked rewrites a fraction or a root as a row.
func Unstacked(m sheet.Math) sheet.Math {
	if m.Kind == sheet.Fraction {
		return row(AsOperand(m.Parts[0]), sheet.Math{Kind: sheet.Operator, Text: "/"}, AsOperand(m.Parts[1]))
	}
	sign := sheet.Math{Kind: sheet.Word, Text: "√"}
	if m.Text == "3" {
		sign.Text = "∛"
	}
	return row(sign, Bracketed(m.Parts[0]))
}

// AsOperand brackets all but a single term. A number such as 4.8·10⁹ counts as a product.
func AsOperand(m sheet.Math) sheet.Math {
	if m.Kind == sheet.Row || m.Kind == sheet.Fraction || (m.Kind == sheet.Number && strings.Contains(m.Text, "·")) {
		return Bracketed(m)
	}
	return m
}

// Bracketed puts a formula in round brackets.
func Bracketed(m sheet.Math) sheet.Math {
	return sheet.Math{Kind: sheet.Fenced, Text: "(", Detail: ")", Parts: []sheet.Math{m}}
}

func row(parts ...sheet.Math) sheet.Math { return sheet.Math{Kind: sheet.Row, Parts: parts} }
