package expr

import (
	"strings"

	"github.com/daydoi/daydoi/calc/internal/byname"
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
func Symbol(name string) sheet.Math { return symbols.Get(name, spellSymbol).math() }

type spelling struct{ base, subscript string }

var symbols byname.Cache[spelling]

func (s spelling) math() sheet.Math {
	return sheet.Math{Kind: sheet.Symbol, Text: s.base, Detail: s.subscript}
}

func spellSymbol(name string) spelling {
	name, part, inPart := strings.Cut(name, "#")
	base, subscript, _ := strings.Cut(name, "_")
	if inPart {
		subscript += "(" + part + ")"
	}
	return spelling{strings.ReplaceAll(base, "'", "′"), strings.ReplaceAll(subscript, ".", ",")}
}

// Number typesets a value that is in the given unit.
func Number(value float64, in *Unit, digits int, language lang.Code) sheet.Math {
	return sheet.Math{Kind: sheet.Number, Text: lang.Number(value, digits).In(language), Detail: in.printed}
}

// Operator typesets a sign.
func Operator(sign string) sheet.Math { return sheet.Math{Kind: sheet.Operator, Text: sign} }

// Row puts a copy of the parts side by side. None of them may be a row itself.
func Row(parts ...sheet.Math) sheet.Math {
	if len(parts) == 1 {
		return parts[0]
	}
	return sheet.Math{Kind: sheet.Row, Parts: append(make([]sheet.Math, 0, len(parts)), parts...)}
}

// IsName reports whether the formula is one name.
func (e *Expr) IsName() (string, bool) { return e.text, e.kind == name && e.text != pi }

// IsLiteral reports whether the formula is one number, and gives its unit.
func (e *Expr) IsLiteral() (*Unit, bool) { return e.unit, e.kind == literal }

// Typeset lays the formula out.
func (e *Expr) Typeset(style Style) sheet.Math { return Row(e.Append(nil, &style)...) }

// Append lays the formula out at the end of a row. It also works in the row's spare room,
// so that it allocates only what the result keeps.
func (e *Expr) Append(row []sheet.Math, style *Style) []sheet.Math {
	switch e.kind {
	case literal:
		return append(row, Number(e.value, e.unit, 12, style.Language))
	case name:
		if e.text == pi {
			return append(row, sheet.Math{Kind: sheet.Word, Text: pi})
		}
		return append(row, style.Name(e.text))
	case negation:
		return e.args[0].operand(append(row, Operator("−")), style, true)
	case call:
		return e.appendCall(row, style)
	default:
		return e.appendBinary(row, style)
	}
}

// whole lays the formula out as one node, after the end of a row.
func (e *Expr) whole(row []sheet.Math, style *Style) sheet.Math {
	return Row(e.Append(row[len(row):], style)...)
}

func (e *Expr) appendBinary(row []sheet.Math, style *Style) []sheet.Math {
	left, right := e.args[0], e.args[1]
	switch e.text {
	case "+":
		return right.operand(append(left.Append(row, style), Operator("+")), style, false)
	case "-":
		return right.operand(append(left.Append(row, style), Operator("−")), style, true)
	case "*":
		return right.operand(append(left.operand(row, style, true), Operator(style.Times)), style, true)
	case "/":
		return append(row, sheet.Math{Kind: sheet.Fraction, Parts: []sheet.Math{left.whole(row, style), right.whole(row, style)}})
	}
	base := left.whole(row, style)
	plainNumber := base.Kind == sheet.Number && base.Detail == "" && !strings.Contains(base.Text, "−") && !strings.Contains(base.Text, "·")
	if !plainNumber && base.Kind != sheet.Symbol && base.Kind != sheet.Word {
		base = bracket(base)
	}
	return append(row, sheet.Math{Kind: sheet.Power, Parts: []sheet.Math{base, right.whole(row, style)}})
}

// operand brackets what would be misread beside a sign: a negative value, and a sum where the sign binds tighter.
func (e *Expr) operand(row []sheet.Math, style *Style, tight bool) []sheet.Math {
	start := len(row)
	row = e.Append(row, style)
	isSum := e.kind == binary && (e.text == "+" || e.text == "-")
	if (tight && isSum) || strings.HasPrefix(row[start].Text, "−") {
		return append(row[:start], bracket(Row(row[start:]...)))
	}
	return row
}

func (e *Expr) appendCall(row []sheet.Math, style *Style) []sheet.Math {
	start := len(row)
	for i, arg := range e.args {
		if i > 0 {
			row = append(row, Operator(lang.T(";", ",").In(style.Language)))
		}
		row = arg.Append(row, style)
	}
	inner, row := Row(row[start:]...), row[:start]
	switch e.text {
	case "sqrt":
		return append(row, sheet.Math{Kind: sheet.Root, Parts: []sheet.Math{inner}})
	case "cbrt":
		return append(row, sheet.Math{Kind: sheet.Root, Text: "3", Parts: []sheet.Math{inner}})
	case "abs":
		return append(row, sheet.Math{Kind: sheet.Fenced, Text: "|", Detail: "|", Parts: []sheet.Math{inner}})
	}
	return append(row, sheet.Math{Kind: sheet.Word, Text: e.text}, bracket(inner))
}

func bracket(m sheet.Math) sheet.Math {
	return sheet.Math{Kind: sheet.Fenced, Text: "(", Detail: ")", Parts: []sheet.Math{m}}
}
