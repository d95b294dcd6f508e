package unit

import (
	"strconv"
	"strings"
)

// cutNumeral splits text after its leading numeral: digits, marks, grouping spaces and an exponent.
func cutNumeral(text string) (numeral, rest string) {
	end := 0
	for end < len(text) {
		c := text[end]
		if !isDigit(c) && c != '.' && c != ',' && (c != ' ' || !digitAt(text, end+1)) {
			break
		}
		end++
	}
	if end > 0 && end < len(text) && (text[end] == 'e' || text[end] == 'E') {
		next := end + 1
		if next < len(text) && (text[next] == '+' || text[next] == '-') {
			next++
		}
		for digitAt(text, next) {
			next++
			end = next
		}
	}
	return text[:end], text[end:]
}

// readNumeral converts a numeral whose dot, if any, is the decimal point.
// A comma that can be read both ways groups thousands if commaGroups is true.
func readNumeral(numeral string, commaGroups bool) (float64, bool) {
	if strings.IndexByte(numeral, ',') < 0 && strings.IndexByte(numeral, ' ') < 0 {
		value, err := strconv.ParseFloat(numeral, 64)
		return value, err == nil
	}
	digits, exponent := cutExponent(numeral)
	whole, fraction := digits, ""
	switch last := strings.LastIndexAny(digits, ".,"); {
	case last < 0, commaGroups && hasTwoReadings(digits, ","):
	case digits[last] == '.' || strings.Count(digits, ",") == 1:
		whole, fraction = digits[:last], digits[last+1:]
	}
	if i := strings.IndexAny(whole, " ,"); i >= 0 {
		groups := strings.Split(whole, whole[i:i+1])
		if !areThousands(groups) {
			return 0, false
		}
		whole = strings.Join(groups, "")
	}
	value, err := strconv.ParseFloat(whole+"."+fraction+exponent, 64)
	return value, err == nil
}

func cutExponent(numeral string) (digits, exponent string) {
	at := strings.IndexAny(numeral+"e", "eE")
	return numeral[:at], numeral[at:]
}

// hasTwoReadings reports whether the only mark in digits can be either a decimal mark or a thousands mark.
func hasTwoReadings(digits, mark string) bool {
	before, after, found := strings.Cut(digits, mark)
	return found && areThousands([]string{before, after})
}

func areThousands(groups []string) bool {
	for i, group := range groups {
		if group == "" || len(group) > 3 || (i > 0 && len(group) < 3) || strings.ContainsAny(group, " .,") {
			return false
		}
	}
	return groups[0][0] != '0'
}

func isDigit(c byte) bool { return c >= '0' && c <= '9' }

func digitAt(text string, i int) bool { return i < len(text) && isDigit(text[i]) }
