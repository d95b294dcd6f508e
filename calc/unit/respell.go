package unit

import "strings"

// Respell rewrites typed text for a document or link, where it then has exactly the readings that it had in the form.
// "1.200,5" becomes "1200,5", and "1.200" becomes "1,200", which has two readings under either rule.
func Respell(typed string) string {
	if !strings.ContainsAny(typed, ".．") || tooLong(typed) {
		return typed
	}
	var out strings.Builder
	changed, doubtfulDot, doubtfulComma := false, false, false
	for rest := tidy(typed); rest != ""; {
		numeral, after := cutNumeral(rest)
		if numeral == "" || rest[0] == ' ' {
			out.WriteByte(rest[0])
			rest = rest[1:]
			continue
		}
		digits, exponent := cutExponent(numeral)
		whole, _, _ := strings.Cut(digits, ",")
		switch {
		case hasTwoReadings(digits, ","):
			doubtfulComma = true
		case hasTwoReadings(digits, "."):
			digits, changed, doubtfulDot = strings.Replace(digits, ".", ",", 1), true, true
		case strings.Contains(whole, ".") && areThousands(strings.Split(whole, ".")) && isFraction(digits[len(whole):]):
			digits, changed = strings.ReplaceAll(digits, ".", ""), true
		}
		out.WriteString(digits + exponent)
		rest = after
	}
	switch {
	case doubtfulDot && doubtfulComma: // one spelling cannot keep the two marks apart, so it must be refused
		return "?" + typed
	case changed:
		return out.String()
	}
	return typed
}

// isFraction reports whether text is empty, or a decimal comma and the digits after it.
func isFraction(text string) bool { return text == "" || !strings.ContainsAny(text[1:], ".,") }
