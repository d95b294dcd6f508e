// Package lang holds text in the product's two languages, and writes numbers as each language does.
package lang

import (
	"strings"
	"unicode"
)

// Code names a language. Any value other than English reads as Vietnamese.
type Code string

// The supported languages.
const (
	Vietnamese Code = "vi"
	English    Code = "en"
)

// Text is one message in both languages.
type Text struct{ VI, EN string }

// T pairs a Vietnamese text with its English translation.
func T(vi, en string) Text { return Text{VI: vi, EN: en} }

// Same is a text that needs no translation, such as a key or something a user typed.
func Same(text string) Text { return Text{VI: text, EN: text} }

// In returns the text in one language.
func (t Text) In(language Code) string {
	if language == English {
		return t.EN
	}
	return t.VI
}

// With replaces the placeholders {0} to {9}. Placeholders inside an argument are left alone.
func (t Text) With(args ...Text) Text {
	var room [384]byte
	vi := fill(room[:0], t.VI, Vietnamese, args)
	return split(fill(vi, t.EN, English, args), len(vi))
}

// split makes both languages of a text in one allocation, from the Vietnamese followed by the English.
func split(both []byte, vietnamese int) Text {
	text := string(both)
	return Text{VI: text[:vietnamese], EN: text[vietnamese:]}
}

func fill(out []byte, pattern string, language Code, args []Text) []byte {
	for {
		i := strings.IndexByte(pattern, '{')
		if i < 0 || i+2 >= len(pattern) {
			return append(out, pattern...)
		}
		if n := int(pattern[i+1]) - '0'; pattern[i+2] == '}' && n >= 0 && n < len(args) {
			out, pattern = append(append(out, pattern[:i]...), args[n].In(language)...), pattern[i+3:]
		} else {
			out, pattern = append(out, pattern[:i+1]...), pattern[i+1:]
		}
	}
}

// Join concatenates texts with a separator between them.
func Join(separator string, texts ...Text) Text {
	var room [256]byte
	vi := join(room[:0], separator, Vietnamese, texts)
	return split(join(vi, separator, English, texts), len(vi))
}

func join(out []byte, separator string, language Code, texts []Text) []byte {
	for i, text := range texts {
		if i > 0 {
			out = append(out, separator...)
		}
		out = append(out, text.In(language)...)
	}
	return out
}

// Quote puts a user's text in quotation marks, shortened so that it cannot swamp a message.
func Quote(text string) Text {
	const longest = 40
	runes := []rune(text)
	if len(runes) > longest {
		runes = append(runes[:longest], '…')
	}
	for i, r := range runes {
		if unicode.In(r, unicode.Cc, unicode.Cf) { // these would steer a terminal, or hide why a key is unknown
			runes[i] = '\uFFFD'
		}
	}
	return Same("“" + string(runes) + "”")
}

// Error is an error that a user can read in either language.
type Error struct {
	// Field is the key of the input at fault, or empty.
	Field   string
	Message Text
}

func (e *Error) Error() string {
	if e.Field == "" {
		return e.Message.EN
	}
	return e.Field + ": " + e.Message.EN
}
