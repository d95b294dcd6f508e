package expr

import (
	"strings"

	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/sheet"
)

// Style chooses between the symbolic and the substituted form of a formula.
type Style struct {
	Language lang.Code
	// Times is the multiplication sign.
	Times string
	// Name typesets a name, as its symbol or as its value.
	Name func(name string) sheet.Math
}

// Symbol typesets a name such as "R_t.tb". The tag of a part, as in "N#2", ends the subscript in brackets.
func Symbol(name string) sheet.Math {
	name, part, inPart := strings.Cut(name, "#")
	base, subscript, _ := strings.Cut(name, "_")
	if inPart {
		subscript += "(" + part + ")"
	}
	return sheet.Math{Kind: sheet.Symbol, Text: strings.ReplaceAll(base, "'", "′"), Detail: strings.ReplaceAll(subscript, ".", ",")}
}

// Number typesets a value that is in the given unit.
func Number(value float64, in *Unit, digits int, language lang.Code) sheet.Math {
	return sheet.Math{Kind: sheet.Number, Text: lang.Number(value, digits).In(language), Detail: in.printed}
}

// Operator typesets a sign.
func Operator(sign string) sheet.Math { return sheet.Math{Kind: sheet.Operator, Text: sign} }

// Row puts formulas side by side.
func Row(parts ...sheet.Math) sheet.Math {
	size := 0
	for i := range parts {
		if size++; parts[i].Kind == sheet.Row {
			size += len(parts[i].Parts) - 1
		}
	}
	row := sheet.Math{Kind: sheet.Row, Parts: make([]sheet.Math, 0, size)}
	for _, part := range parts {
		if part.Kind == sheet.Row {
			row.Parts = append(row.Parts, part.Parts...)
		} else {
			row.Parts = append(row.Parts, part)
		}
	}
	return row
}

// IsName reports whether the formula is one name.
func (e *Expr) IsName() (string, bool) { return e.text, e.kind == name && e.text != pi }

// IsLiteral reports whether the formula is one number, and gives its unit.
func (e *Expr) IsLiteral() (*Unit, bool) { return e.unit, e.kind == literal }

// Typeset lays the formula out.
func (e *Expr) Typeset(style Style) sheet.Math {
	switch e.kind {
	case literal:
		return Number(e.value, e.unit, 12, style.Language)
	case name:
		if e.text == pi {
			return sheet.Math{Kind: sheet.Word, Text: pi}
		}
		return style.Name(e.text)
	case negation:
		return Row(Operator("−"), e.args[0].operand(style, true))
	case call:
		return e.typesetCall(style)
	default:
		return e.typesetBinary(style)
	}
}

func (e *Expr) typesetBinary(style Style) sheet.Math {
	left, right := e.args[0], e.args[1]
	switch e.text {
	case "+":
		return Row(left.Typeset(style), Operator("+"), right.operand(style, false))
	case "-":
		return Row(left.Typeset(style), Operator("−"), right.operand(style, true))
	case "*":
		return Row(left.operand(style, true), Operator(style.Times), right.operand(style, true))
	case "/":
		return sheet.Math{Kind: sheet.Fraction, Parts: []sheet.Math{left.Typeset(style), right.Typeset(style)}}
	}
	base := left.Typeset(style)
	plainNumber := base.Kind == sheet.Number && base.Detail == "" && !strings.ContainsAny(base.Text, "−·")
	if !plainNumber && base.Kind != sheet.Symbol && base.Kind != sheet.Word {
		base = bracket(base)
	}
	return sheet.Math{Kind: sheet.Power, Parts: []sheet.Math{base, right.Typeset(style)}}
}

// operand brackets what would be misread beside a sign: a negative value, and a sum where the sign binds tighter.
func (e *Expr) operand(style Style, tight bool) sheet.Math {
	m := e.Typeset(style)
	isSum := e.kind == binary && (e.text == "+" || e.text == "-")
	first := m
	if m.Kind == sheet.Row {
		first = m.Parts[0]
	}
	if (tight && isSum) || strings.HasPrefix(first.Text, "−") {
		return bracket(m)
	}
	return m
}

func (e *Expr) typesetCall(style Style) sheet.Math {
	inner := e.args[0].Typeset(style)
	switch e.text {
	case "sqrt":
		return sheet.Math{Kind: sheet.Root, Parts: []sheet.Math{inner}}
	case "cbrt":
		return sheet.Math{Kind: sheet.Root, Text: "3", Parts: []sheet.Math{inner}}
	case "abs":
		return sheet.Math{Kind: sheet.Fenced, Text: "|", Detail: "|", Parts: []sheet.Math{inner}}
	}
	for _, arg := range e.args[1:] {
		inner = Row(inner, Operator(lang.T(";", ",").In(style.Language)), arg.Typeset(style))
	}
	return Row(sheet.Math{Kind: sheet.Word, Text: e.text}, bracket(inner))
}

func bracket(m sheet.Math) sheet.Math {
	return sheet.Math{Kind: sheet.Fenced, Text: "(", Detail: ")", Parts: []sheet.Math{m}}
}
