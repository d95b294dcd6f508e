package input

import (
	"math"
	"strings"

	"github.com/daydoi/daydoi/calc/unit"
)

// takesAsWritten is the short way through parse for a valid entry that is spelt as a link would spell it, as most are.
func (f *Field) takesAsWritten(entry Entry, earlier *Values) (number float64, ok bool) {
	switch f.Kind {
	case Number, Bars:
		number, ok = plainNumber(entry)
		return number, ok && number >= f.Min && number <= f.Max && (!f.Whole || number == math.Trunc(number))
	case Listed:
		number, ok = plainNumber(entry)
		return number, ok && f.offers(entry.Text, earlier)
	case Choice:
		return 0, f.offers(entry.Text, earlier)
	case Switch:
		return 0, entry.Text == "true" || entry.Text == "false"
	}
	return 0, false
}

func (f *Field) offers(value string, earlier *Values) bool {
	found := f.option(value)
	return found != nil && found.When.holds(earlier)
}

// plainNumber reads a short number that has one reading, and that Plain would write the same way.
func plainNumber(entry Entry) (float64, bool) {
	const longest = 12 // unit.Read rounds to this many digits
	text, negative := strings.CutPrefix(entry.Text, "-")
	if text == "" || len(text) > longest || (text[0] == '0' && len(text) > 1 && text[1] != '.') {
		return 0, false
	}
	digits, decimals := 0.0, 0
	for i := range len(text) {
		switch c := text[i]; {
		case c >= '0' && c <= '9':
			digits = 10*digits + float64(c-'0')
		case c == '.' && decimals == 0 && i > 0 && text[len(text)-1] > '0':
			decimals = len(text) - 1 - i
		default:
			return 0, false
		}
	}
	number := digits / math.Pow10(decimals) // both are exact, so the quotient is rounded as parsing would round it
	if negative {
		number = -number
	}
	return number, (decimals != 3 || entry.Marks != unit.Typed) && (number != 0 || !negative)
}
