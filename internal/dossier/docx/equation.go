package docx

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/daydoi/daydoi/calc/sheet"
	"github.com/daydoi/daydoi/internal/mathline"
)

// widestLine is about the count of characters of a formula that fit across the page.
const widestLine = 70

// equations writes a formula as one equation a line. Word would wrap a long one, but LibreOffice cuts it off.
func equations(formula sheet.Math) []string {
	var lines []string
	for i, pieces := range wrapped(mathline.Pieces(formula, widestLine-4)) {
		content := sequence(pieces)
		if i > 0 { // an indent, which is also the left operand that LibreOffice demands
			content = upright("", "\u2003") + content
		}
		lines = append(lines, element("m:oMathPara", element("m:oMathParaPr", value("m:jc", "left")), element("m:oMath", content)))
	}
	return lines
}

// wrapped breaks a run into lines: before a relation if it can, else before a sum's sign, else before a product's.
func wrapped(pieces []sheet.Math) (lines [][]sheet.Math) {
	for len(pieces) > 0 {
		end, used := 1, mathline.Width(pieces[0])
		for ; end < len(pieces); end++ {
			if used += mathline.Width(pieces[end]); used > widestLine {
				end = lastBreak(pieces, end)
				break
			}
		}
		lines, pieces = append(lines, pieces[:end]), pieces[end:]
	}
	return lines
}

func lastBreak(pieces []sheet.Math, limit int) int {
	for _, signs := range []string{"=≤≥<>", "+−", "×·/;,"} {
		for i := limit; i > 1; i-- { // a lone symbol is not worth a line
			if mathline.IsInfix(pieces, i) && strings.Contains(signs, pieces[i].Text) {
				return i
			}
		}
	}
	return limit
}

func sequence(parts []sheet.Math) string {
	var out strings.Builder
	for i, part := range parts {
		if part.Kind == sheet.Operator && i == len(parts)-1 { // LibreOffice refuses a sign with nothing after it
			part.Kind = sheet.Word
		}
		out.WriteString(omml(part))
	}
	return out.String()
}

func omml(m sheet.Math) string {
	switch m.Kind {
	case sheet.Row:
		return sequence(m.Parts)
	case sheet.Number:
		return upright("", strings.TrimSuffix(m.Text+"\u00a0"+m.Detail, "\u00a0"))
	case sheet.Symbol:
		if m.Detail == "" {
			return variable(m.Text)
		}
		return element("m:sSub", element("m:e", variable(m.Text)), element("m:sub", upright("", m.Detail)))
	case sheet.Operator:
		if m.Text == ";" || m.Text == "," {
			return upright("", m.Text+" ")
		}
		return mathRun("", mathFont, m.Text)
	case sheet.Fraction:
		return element("m:f", element("m:num", overOrUnder(m.Parts[0])), element("m:den", overOrUnder(m.Parts[1])))
	case sheet.Power:
		base, exponent := m.Parts[0], element("m:sup", omml(m.Parts[1]))
		if base.Kind == sheet.Symbol && base.Detail != "" {
			return element("m:sSubSup", element("m:e", variable(base.Text)), element("m:sub", upright("", base.Detail)), exponent)
		}
		return element("m:sSup", element("m:e", omml(base)), exponent)
	case sheet.Root:
		degree := element("m:radPr", value("m:degHide", "1")) + "<m:deg/>"
		if m.Text != "" {
			degree = element("m:deg", upright("", m.Text))
		}
		return element("m:rad", degree, element("m:e", omml(m.Parts[0])))
	case sheet.Fenced:
		return element("m:d", element("m:dPr", value("m:begChr", m.Text), value("m:endChr", m.Detail)), element("m:e", omml(m.Parts[0])))
	default:
		return upright("", m.Text)
	}
}

// overOrUnder opens with a zero-width space, since LibreOffice sets a numerator that opens with text to the left.
func overOrUnder(m sheet.Math) string {
	if first := mathline.Pieces(m, widestLine)[0]; first.Kind == sheet.Symbol && isLetter(first.Text) {
		return omml(m)
	}
	return mathRun("", mathFont, "\u200b") + omml(m)
}

func isLetter(name string) bool {
	first, length := utf8.DecodeRuneInString(name)
	return length == len(name) && unicode.IsLetter(first)
}

var mathFont = font("Cambria Math")

// variable writes all but a single letter as italic text, since LibreOffice would read a name such as "in" as a keyword.
func variable(name string) string {
	if isLetter(name) {
		return mathRun("", mathFont, name)
	}
	return upright(italic, name)
}

// upright writes ordinary text, in which a decimal comma draws no space after it and Vietnamese letters have a font.
func upright(properties, text string) string {
	// A straight quotation mark would end the text in LibreOffice.
	return mathRun("<m:rPr><m:nor/></m:rPr>", properties, strings.ReplaceAll(text, `"`, "″"))
}

func mathRun(mathProperties, properties, text string) string {
	return element("m:r", mathProperties, optional("w:rPr", properties), `<m:t xml:space="preserve">`, escaped(text), "</m:t>")
}
