package unit

import (
	"slices"
	"strings"
	"unicode"

	"github.com/daydoi/daydoi/calc/lang"
)

// Marks says how a dot in a number is read.
type Marks int

const (
	// Decimal is the rule of documents and links: a dot is always the decimal point.
	Decimal Marks = iota
	// Typed is the rule of forms: a dot may also group thousands.
	Typed
)

func tooLong(entry string) bool { return len(strings.TrimSpace(entry)) > 200 }

// Read returns every value, in the unit in and in rising order, that text can mean.
// There are two for a number such as "1,200"; the caller chooses by its limits, or asks.
//
// The text is a number or a sum of numbers, and a number with no unit is in the unit in.
// A unit on the last term alone may also be meant for all, so "3+0.4 m" has two readings unless in is the metre.
// An area, or an area per length, may also be given as bars.
// Values keep 12 significant digits, so that writing one down and reading it again changes nothing.
// The error is a *lang.Error.
func Read(text string, in Unit, marks Marks) ([]float64, error) {
	if tooLong(text) {
		return nil, fault(lang.T("Nội dung nhập quá dài.", "The entry is too long."))
	}
	spelt := text
	if marks == Typed {
		spelt = Respell(text)
	}
	spelt = tidy(spelt)
	if takesBars(in) && looksLikeBars(spelt) {
		return readBarArea(spelt, in)
	}
	terms, ok := splitSum(make([]term, 0, 4), spelt)
	if !ok {
		return nil, notANumber(text)
	}
	scalings, err := scalingsOf(terms, in)
	if err != nil {
		return nil, err
	}
	commaReadings := []bool{false, true}
	if !strings.Contains(spelt, ",") {
		commaReadings = commaReadings[:1]
	}
	values := make([]float64, 0, 2)
	for _, scales := range scalings {
		for _, commaGroups := range commaReadings {
			value, ok := total(terms, scales, commaGroups)
			if !ok {
				return nil, notANumber(text)
			}
			values = append(values, value)
		}
	}
	slices.Sort(values)
	return slices.Compact(values), nil
}

// tidy maps what keyboards and word processors substitute back to plain characters.
func tidy(text string) string {
	if isTidy(text) {
		return text
	}
	return strings.Join(strings.Fields(strings.Map(func(r rune) rune {
		switch {
		case r < unicode.MaxASCII:
			return r
		case r == '−' || r == '–':
			return '-'
		case r >= '！' && r <= '～': // full-width forms
			return r - '！' + '!'
		case unicode.Is(unicode.Cf, r):
			return -1
		}
		return r
	}, text)), " ")
}

// isTidy reports printable ASCII with single spaces inside it.
func isTidy(text string) bool {
	for i := range len(text) {
		if c := text[i]; c < ' ' || c > '~' || (c == ' ' && (i == 0 || i == len(text)-1 || text[i-1] == ' ')) {
			return false
		}
	}
	return true
}

func notANumber(text string) error {
	return fault(lang.T("Không đọc được {0} thành số.", "{0} cannot be read as a number.").With(lang.Quote(text)))
}
