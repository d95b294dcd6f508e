package layout

import (
	"strings"
	"unicode"
)

// Clean makes any text fit for XML and HTML. Every kind of line break becomes "\n", and a character
// that they forbid becomes U+FFFD, so that the digits on either side of it cannot join into another number.
func Clean(text string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case r == '\n', r == '\r', r == '\v', r == '\f', r == '\u0085', r == '\u2028', r == '\u2029':
			return '\n'
		case r != '\t' && unicode.IsControl(r), r == '\uFFFE', r == '\uFFFF':
			return unicode.ReplacementChar
		}
		return r
	}, strings.ReplaceAll(text, "\r\n", "\n"))
}

// String returns the line without its looks.
func (l Line) String() string {
	var text strings.Builder
	for _, span := range l {
		if text.WriteString(span.Text); span.Symbol != nil {
			text.WriteString(span.Symbol.Text + span.Symbol.Detail)
		}
	}
	return text.String()
}

func plain(text string) Line { return Line{{Text: text}} }

func oneLine(text string) string { return strings.Join(strings.Fields(Clean(text)), " ") }

func shortened(text string, longest int) string {
	if runes := []rune(text); len(runes) > longest {
		return string(runes[:longest-1]) + "…"
	}
	return text
}

// joined puts a dot between the parts that are not blank.
func joined(parts ...string) string {
	var kept []string
	for _, part := range parts {
		if part = oneLine(part); part != "" {
			kept = append(kept, part)
		}
	}
	return strings.Join(kept, " · ")
}

func referenced(title, reference string) Line {
	if reference == "" {
		return plain(title)
	}
	return Line{{Text: title + " "}, {Text: reference, Look: Reference}}
}
