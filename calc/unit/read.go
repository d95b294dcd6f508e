package unit

import (
	"math"
	"slices"
	"strconv"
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

const longestEntry = 200

// Read returns every value, in the unit in and in rising order, that text can mean.
// There are two for a number such as "1,200"; the caller chooses by its limits, or asks.
//
// The text is a number or a sum of numbers. Each may have a unit; a unit on the last alone applies to all,
// and with no unit they are in the unit in. An area may also be given as bars.
// Values keep 12 significant digits, so that writing one down and reading it again changes nothing.
// The error is a *lang.Error.
func Read(text string, in Unit, marks Marks) ([]float64, error) {
	if len(text) > longestEntry {
		return nil, fault(lang.T("Nội dung nhập quá dài.", "The entry is too long."))
	}
	text = tidy(text)
	if in.Dimension == area && looksLikeBars(text) {
		return readBarArea(text, in)
	}
	terms, err := splitSum(text, in)
	if err != nil {
		return nil, err
	}
	conventions := []convention{{false, false}, {false, true}, {true, false}, {true, true}}
	switch {
	case !strings.ContainsAny(text, ".,"):
		conventions = conventions[:1]
	case marks == Decimal:
		conventions = conventions[:2]
	}
	var values []float64
	for _, c := range conventions {
		value, ok := total(terms, marks, c)
		if !ok {
			return nil, notANumber(text)
		}
		values = append(values, value)
	}
	slices.Sort(values)
	return slices.Compact(values), nil
}

// term is one addend: its numeral times scale is its signed value in the target unit.
type term struct {
	numeral string
	scale   float64
}

func total(terms []term, marks Marks, c convention) (float64, bool) {
	sum, largest := 0.0, 0.0
	for _, t := range terms {
		value, ok := readNumeral(t.numeral, marks, c)
		if !ok {
			return 0, false
		}
		value = float64(value * t.scale) // the conversion forbids a fused multiply-add, which differs between machines
		sum += value
		largest = max(largest, math.Abs(value))
	}
	if math.IsInf(sum, 0) || math.IsNaN(sum) {
		return 0, false
	}
	if math.Abs(sum) <= largest*1e-13 { // 0.3-0.1-0.2 is zero
		return 0, true
	}
	return keepDigits(sum), true
}

func keepDigits(value float64) float64 {
	if value == math.Trunc(value) && math.Abs(value) < 1e12 {
		return value
	}
	kept, _ := strconv.ParseFloat(strconv.FormatFloat(value, 'e', 11, 64), 64)
	return kept
}

func splitSum(text string, in Unit) ([]term, error) {
	var terms []term
	withUnit, lastSize, lastHasUnit := 0, 1.0, false
	for rest := text; rest != "" || len(terms) == 0; {
		sign := 1.0
		if after, negative := strings.CutPrefix(rest, "-"); negative {
			sign, rest = -1, after
		} else {
			rest = strings.TrimPrefix(rest, "+")
		}
		var numeral string
		if numeral, rest = cutNumeral(strings.TrimSpace(rest)); numeral == "" {
			return nil, notANumber(text)
		}
		end := strings.IndexAny(rest+"+", "+-")
		written := strings.TrimSpace(rest[:end])
		rest, lastSize, lastHasUnit = rest[end:], 1, written != ""
		if lastHasUnit {
			var err error
			if lastSize, err = sizeIn(written, in); err != nil {
				return nil, err
			}
			withUnit++
		}
		terms = append(terms, term{numeral, sign * lastSize})
	}
	switch {
	case withUnit == 0 || withUnit == len(terms):
	case withUnit == 1 && lastHasUnit:
		for i := range len(terms) - 1 {
			terms[i].scale *= lastSize
		}
	default:
		return nil, fault(lang.T("Hãy ghi đơn vị cho mọi số hạng, hoặc chỉ một lần ở cuối.",
			"Give every term a unit, or give one unit at the end."))
	}
	return terms, nil
}

// tidy maps what keyboards and word processors substitute back to plain characters.
func tidy(text string) string {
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

func notANumber(text string) error {
	return fault(lang.T("Không đọc được {0} thành số.", "{0} cannot be read as a number.").With(lang.Quote(text)))
}
