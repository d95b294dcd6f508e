package draft

import (
	"strings"
	"unicode"

	"github.com/daydoi/daydoi/calc/unit"
)

var inverted = strings.NewReplacer("/", "×", "÷", "×", "×", "/", "*", "/", "x", "/", "X", "/")

// Factor spells a link's factor that was typed under a label such as "Divided by (m)", whose sign and unit go with the whole of it.
// A text with a unit of its own stands as it is.
func Factor(typed, sign, unitName string) string {
	typed = unit.Respell(typed)
	if typed == "" || strings.ContainsFunc(typed, func(r rune) bool { return r == '%' || (unicode.IsLetter(r) && r != 'x' && r != 'X') }) {
		return typed
	}
	first, rest := typed, ""
	if i := strings.IndexAny(typed, "×*xX/÷"); i > 0 {
		first, rest = typed[:i], typed[i:]
	}
	if sign == "/" {
		first, rest = "/ "+first, inverted.Replace(rest)
	}
	return strings.Join(strings.Fields(first+" "+unitName+" "+rest), " ")
}
