package unit

import (
	"math"
	"slices"
	"strings"

	"github.com/daydoi/daydoi/calc/lang"
)

// term is one addend, as it was written.
type term struct {
	sign          float64
	numeral, unit string
}

// splitSum appends the terms of a text to an empty list.
func splitSum(terms []term, text string) ([]term, bool) {
	for rest := text; rest != ""; {
		t := term{sign: 1}
		if after, negative := strings.CutPrefix(rest, "-"); negative {
			t.sign, rest = -1, after
		} else {
			rest = strings.TrimPrefix(rest, "+")
		}
		t.numeral, rest = cutNumeral(strings.TrimSpace(rest))
		// A URL encoder turns "50 000" into "50+000", which must not be read as 50.
		if t.numeral == "" || (len(terms) > 0 && t.numeral[0] == '0' && digitAt(t.numeral, 1)) {
			return nil, false
		}
		end := 0
		for end < len(rest) && rest[end] != '+' && rest[end] != '-' {
			end++
		}
		t.unit, rest = strings.TrimSpace(rest[:end]), rest[end:]
		terms = append(terms, t)
	}
	return terms, len(terms) > 0
}

// scalingsOf returns, for each way of reading the units, the factors that bring the terms to the target unit.
func scalingsOf(terms []term, target Unit) ([][]float64, error) {
	own, withUnit, last := slices.Repeat([]float64{1}, len(terms)), 0, len(terms)-1
	for i, t := range terms {
		if t.unit == "" {
			continue
		}
		var err error
		if own[i], err = sizeIn(t.unit, target); err != nil {
			return nil, err
		}
		withUnit++
	}
	switch {
	case withUnit == 0 || withUnit == len(terms):
		return [][]float64{own}, nil
	case withUnit == 1 && terms[last].unit != "":
		return [][]float64{own, slices.Repeat(own[last:], len(terms))}, nil
	}
	return nil, fault(lang.T("Hãy ghi đơn vị cho mọi số hạng.", "Give every term a unit."))
}

const keptDigits = 12

func total(terms []term, scales []float64, commaGroups bool) (float64, bool) {
	sum, largest := 0.0, 0.0
	for i, t := range terms {
		value, ok := readNumeral(t.numeral, commaGroups)
		if !ok {
			return 0, false
		}
		value = float64(t.sign * value * scales[i]) // the conversion forbids a fused multiply-add, which differs between machines
		sum += value
		largest = max(largest, math.Abs(value))
	}
	if math.IsInf(sum, 0) || math.IsNaN(sum) {
		return 0, false
	}
	if math.Abs(sum) <= largest*1e-13 { // 0.3-0.1-0.2 is zero
		return 0, true
	}
	// A difference has only the digits that did not cancel: 3600.1-3600 is 0.1, not 0.0999999999999.
	cancelled := 0
	if largest > math.Abs(sum) {
		cancelled = int(math.Log10(largest / math.Abs(sum)))
	}
	return keepDigits(sum, min(keptDigits, 14-cancelled)), true
}

func keepDigits(value float64, digits int) float64 {
	if value == math.Trunc(value) && math.Abs(value) < 1e12 {
		return value
	}
	return lang.Printed(value, digits)
}
