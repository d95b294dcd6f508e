package grid

import (
	"math"
	"strconv"
	"strings"
)

// NumberCell writes a number in full, unless that takes a great many zeros.
func NumberCell(value float64) Cell {
	if size := math.Abs(value); size != 0 && (size < 1e-9 || size > 1e20) {
		return Cell{Text: strconv.FormatFloat(value, 'e', -1, 64), Kind: Number}
	}
	return Cell{Text: strconv.FormatFloat(value, 'f', -1, 64), Kind: Number}
}

// ParseNumber reads digits with an optional sign, decimal point and exponent, and nothing else.
func ParseNumber(text string) (float64, bool) {
	// Up to 15 digits and their power of ten are exact, so one division rounds as strconv would, in less time.
	const exactDigits = 15
	whole, digits, point := 0.0, 0, -1
	for i := range len(text) {
		switch c := text[i]; {
		case c >= '0' && c <= '9' && digits < exactDigits:
			whole, digits = 10*whole+float64(c-'0'), digits+1
		case c == '.' && point < 0:
			point = digits
		case c == '-' && i == 0:
		case c > '9' && c != 'e' && c != 'E', strings.TrimLeft(text[i:], "0123456789.+-eE") != "":
			return 0, false
		default:
			value, err := strconv.ParseFloat(text, 64)
			return value, err == nil
		}
	}
	if point >= 0 {
		whole /= math.Pow10(digits - point)
	}
	if digits > 0 && text[0] == '-' {
		whole = -whole
	}
	return whole, digits > 0
}
