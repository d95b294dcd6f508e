package lang

import (
	"bytes"
	"math"
	"strconv"
	"strings"
)

const groupSeparator = "\u202f" // narrow no-break space: neither language reads it as a decimal mark

var superscripts = strings.NewReplacer("-", "⁻", "0", "⁰", "1", "¹", "2", "²", "3", "³", "4", "⁴",
	"5", "⁵", "6", "⁶", "7", "⁷", "8", "⁸", "9", "⁹")

// Number writes a value with a decimal comma in Vietnamese and a decimal point in English.
// It keeps the given count of significant digits, so 349384 to four digits is 349 400.
// A value that is not finite is a dash.
func Number(value float64, digits int) Text {
	switch {
	case value == 0:
		return Same("0")
	case math.IsNaN(value) || math.IsInf(value, 0):
		return Same("—")
	}
	if whole, decimals, ok := scaled(math.Abs(value), digits); ok && math.Abs(value) >= 1e-3 && math.Abs(value) < 1e8 {
		return written(value < 0, uint64(whole), decimals)
	}
	mantissa, exponent, scientific := strings.Cut(rounded(math.Abs(value), digits), "e")
	whole, fraction, _ := strings.Cut(mantissa, ".")
	text := grouped(whole)
	if fraction = strings.TrimRight(fraction, "0"); fraction != "" {
		text += "." + fraction
	}
	if scientific {
		power, _ := strconv.Atoi(exponent)
		text += "·10" + superscripts.Replace(strconv.Itoa(power))
	}
	if value < 0 {
		text = "−" + text
	}
	return Decimal(text)
}

// written is the short way through Number, for the digits that scaled gives and no power of ten.
func written(negative bool, digits uint64, decimals int) Text {
	for ; decimals < 0; decimals++ {
		digits *= 10
	}
	unit := uint64(math.Pow10(decimals))
	whole, fraction := digits/unit, digits%unit
	var room [64]byte
	text := room[:0]
	if negative {
		text = append(text, "−"...)
	}
	if whole < 10000 {
		text = strconv.AppendUint(text, whole, 10)
	} else {
		text = append(text, grouped(strconv.FormatUint(whole, 10))...)
	}
	if fraction == 0 {
		return Same(string(text))
	}
	point := len(text)
	text = bytes.TrimRight(strconv.AppendUint(text, unit+fraction, 10), "0") // the unit keeps leading zeros, and its 1 gives way to the mark
	size := len(text)
	text = append(text, text...)
	text[point], text[size+point] = ',', '.'
	return split(text, size)
}

// Decimal takes a number that is already written with a decimal point, and gives Vietnamese its decimal comma.
func Decimal(text string) Text { return Text{VI: strings.Replace(text, ".", ",", 1), EN: text} }

// Printed returns the value that a reader of Number(value, digits) sees.
func Printed(value float64, digits int) float64 {
	if value == 0 {
		return 0
	}
	return math.Copysign(kept(math.Abs(value), digits), value)
}

// kept rounds to significant digits.
func kept(magnitude float64, digits int) float64 {
	switch whole, decimals, ok := scaled(magnitude, digits); {
	case !ok:
		seen, _ := strconv.ParseFloat(strconv.FormatFloat(magnitude, 'e', digits-1, 64), 64)
		return seen
	case decimals < 0:
		return whole * math.Pow10(-decimals)
	default:
		return whole / math.Pow10(decimals)
	}
}

// scaled returns the significant digits of a number as a whole one, and how many of them are decimals.
// They are exactly what printing would give, in a tenth of the time, while the scale is an exact number and the value is not near a tie.
func scaled(magnitude float64, digits int) (whole float64, decimals int, ok bool) {
	if digits < 1 || digits > 12 || !(magnitude > 1e-9 && magnitude < 1e15) {
		return 0, 0, false
	}
	power := (int(math.Float64bits(magnitude)>>52) - 1023) * 1233 >> 12 // the binary exponent times log₁₀2, which may be one short
	if magnitude >= math.Pow10(power+1) {
		power++
	}
	decimals = digits - 1 - power
	var shifted float64
	if decimals < 0 {
		shifted = magnitude / math.Pow10(-decimals)
	} else {
		shifted = float64(magnitude * math.Pow10(decimals))
	}
	whole = math.Floor(shifted + 0.5)
	return whole, decimals, math.Abs(shifted-whole) <= 0.499 && shifted >= math.Pow10(digits-1) && shifted <= math.Pow10(digits)
}

func rounded(magnitude float64, digits int) string {
	if seen := kept(magnitude, digits); seen >= 1e-3 && seen < 1e9 {
		return strconv.FormatFloat(seen, 'f', -1, 64)
	}
	return strconv.FormatFloat(magnitude, 'e', digits-1, 64)
}

func grouped(whole string) string {
	if len(whole) < 5 {
		return whole
	}
	for i := len(whole) - 3; i > 0; i -= 3 {
		whole = whole[:i] + groupSeparator + whole[i:]
	}
	return whole
}
