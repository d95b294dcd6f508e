package batch

import (
	"iter"
	"strings"
)

// decimalMark is what is known of a file's numbers.
type decimalMark struct {
	// mark is '.' or ',', or 0 if nothing tells.
	mark byte
	// assumed is true if only the separator suggests the mark. It then says nothing of how thousands are grouped.
	assumed bool
}

func isDigit(c byte) bool { return c >= '0' && c <= '9' }

// numerals yields the start and end of each run of digits that has a dot or a comma inside it.
func numerals(text string) iter.Seq2[int, int] {
	return func(yield func(int, int) bool) {
		for end := 0; end < len(text); end++ {
			start, marked := end, false
			for end < len(text) && (isDigit(text[end]) || (end > start && (text[end] == '.' || text[end] == ',') && end+1 < len(text) && isDigit(text[end+1]))) {
				marked = marked || !isDigit(text[end])
				end++
			}
			if marked && !yield(start, end) {
				return
			}
		}
	}
}

// markOf returns the decimal mark that a numeral shows, or 0 if it is malformed.
// A numeral such as 1.200 is doubtful: the mark returned may as well group thousands.
func markOf(numeral string) (mark byte, doubtful bool) {
	last := len(numeral) - 1
	for isDigit(numeral[last]) {
		last--
	}
	mark = numeral[last]
	switch whole := numeral[:last]; {
	case allDigits(whole):
		return mark, grouped(numeral, mark)
	case grouped(numeral, mark):
		return otherMark(mark), false
	case grouped(whole, otherMark(mark)):
		return mark, false
	}
	return 0, false
}

func otherMark(mark byte) byte { return '.' + ',' - mark }

// grouped reports whether a mark divides digits into thousands.
func grouped(digits string, mark byte) bool {
	for i := range len(digits) {
		if atMark := (len(digits)-i)%4 == 0; atMark != (digits[i] == mark) || (!atMark && !isDigit(digits[i])) {
			return false
		}
	}
	return digits[0] != '0' && digits[0] != mark
}

// withPoint respells a numeral that has a known decimal mark.
func withPoint(numeral string, mark byte) string {
	return strings.ReplaceAll(strings.ReplaceAll(numeral, string(otherMark(mark)), ""), ",", ".")
}

// respell gives every numeral of a text a decimal point and no groups. It fails if one still has two readings.
func (d decimalMark) respell(text string) (spelt string, settled bool) {
	if points := strings.Count(text, "."); !strings.Contains(text, ",") && (points == 0 || (points == 1 && d.mark == '.')) {
		return text, true
	}
	done := 0
	for start, end := range numerals(text) {
		numeral := text[start:end]
		mark, doubtful := markOf(numeral)
		if doubtful && (d.mark == 0 || (d.assumed && mark != d.mark)) {
			return text, false
		} else if doubtful {
			mark = d.mark
		}
		if mark == 0 || (mark == '.' && !strings.Contains(numeral, ",")) {
			continue
		}
		spelt, done = spelt+text[done:start]+withPoint(numeral, mark), end
	}
	return spelt + text[done:], true
}
