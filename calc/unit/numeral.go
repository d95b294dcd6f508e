package unit

import (
	"strconv"
	"strings"
)

// convention says which marks group thousands where a numeral can be read both ways.
type convention struct{ dotGroups, commaGroups bool }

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

// readNumeral converts a numeral. With Decimal marks a dot never groups thousands.
func readNumeral(numeral string, marks Marks, c convention) (float64, bool) {
	digits, exponent := numeral, ""
	if i := strings.IndexAny(numeral, "eE"); i >= 0 {
		digits, exponent = numeral[:i], numeral[i:]
	}
	whole, fraction := digits, ""
	if last := strings.LastIndexAny(digits, ".,"); last >= 0 && isDecimalMark(digits, last, c) {
		whole, fraction = digits[:last], digits[last+1:]
	}
	if marks == Decimal && strings.Contains(whole, ".") {
		return 0, false
	}
	if i := strings.IndexAny(whole, " .,"); i >= 0 {
		groups := strings.Split(whole, whole[i:i+1])
		if !areThousands(groups) {
			return 0, false
		}
		whole = strings.Join(groups, "")
	}
	value, err := strconv.ParseFloat(whole+"."+fraction+exponent, 64)
	return value, err == nil
}

func isDecimalMark(digits string, at int, c convention) bool {
	mark := digits[at : at+1]
	if strings.Count(digits, mark) > 1 {
		return false
	}
	if !areThousands([]string{digits[:at], digits[at+1:]}) {
		return true
	}
	if mark == "." {
		return !c.dotGroups
	}
	return !c.commaGroups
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
