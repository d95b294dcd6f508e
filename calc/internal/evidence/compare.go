package evidence

import (
	"cmp"
	"fmt"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/internal/work"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/unit"
)

// The relative errors allowed. Any printed value may also be out by half of its last digit.
const (
	// ExampleTolerance allows for authors who round as they go.
	ExampleTolerance = 0.01
	ModelTolerance   = 1e-5
)

const shownDigits = 6

// expectation is a value, how far from it still agrees, and how it is shown.
type expectation struct {
	value, allowed float64
	shown          lang.Text
}

func (p printed) expectations(origin Origin) (map[string]expectation, error) {
	all := map[string]expectation{}
	for key, text := range p {
		value, err := strconv.ParseFloat(text, 64)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", key, err)
		}
		_, decimals, _ := strings.Cut(text, ".")
		allowed := math.Pow10(-len(decimals)) / 2
		if origin == Example {
			allowed = max(allowed, ExampleTolerance*math.Abs(value))
		}
		all[key] = expectation{value, allowed, lang.Decimal(strings.Replace(text, "-", "−", 1))}
	}
	return all, nil
}

func (d derived) expectations() map[string]expectation {
	all := map[string]expectation{}
	for key, value := range d {
		all[key] = expectation{value, ModelTolerance * math.Abs(value), lang.Number(value, shownDigits)}
	}
	return all
}

// compare returns a row for each expectation, in the order of the calculator's outputs.
func compare(c *work.Calculator, result calc.Result, expected map[string]expectation) ([]Row, error) {
	position := func(key string) int {
		name, _, _ := strings.Cut(key, "[")
		return slices.IndexFunc(c.Outputs, func(o work.Output) bool { return o.Key == name })
	}
	keys := slices.SortedFunc(maps.Keys(expected), func(a, b string) int { return cmp.Or(position(a)-position(b), len(a)-len(b), strings.Compare(a, b)) })
	var rows []Row
	for _, key := range keys {
		got, item, found := number(result, key)
		if !found {
			return nil, fmt.Errorf("the result has no number %s", key)
		}
		output, want := c.Outputs[position(key)], expected[key]
		in, _ := unit.Named(output.Unit)
		row := Row{
			Key: key, Symbol: output.Symbol, Unit: in.String(), Label: lang.Join("", output.Label, lang.Same(item)),
			Expected: want.shown, Computed: lang.Number(got, shownDigits), Difference: difference(got, want.value),
		}
		if !(math.Abs(got-want.value) <= want.allowed) {
			row.Outcome = Mismatch
		}
		rows = append(rows, row)
	}
	return rows, nil
}

// number finds an output, or an item of a list counted from 1, which it also names.
func number(result calc.Result, key string) (value float64, item string, found bool) {
	name, index, inList := strings.Cut(strings.TrimSuffix(key, "]"), "[")
	output, found := result.Values[name]
	if !inList {
		return output.Value, "", found && output.List == nil && output.Text == ""
	}
	i, err := strconv.Atoi(index)
	if err != nil || output.List == nil || i < 1 || i > len(*output.List) {
		return 0, "", false
	}
	return (*output.List)[i-1], " [" + index + "]", true
}

// difference is in per cent of the expected value. Results keep 12 digits, and no product here feeds a sum
// that a processor could fuse with it, so it prints the same everywhere.
func difference(got, want float64) lang.Text {
	if want == 0 && got != 0 {
		return lang.Same("—")
	}
	percent := "0.00"
	if got != want {
		percent = strconv.FormatFloat(math.Abs((got-want)/want)*100, 'f', 2, 64)
	}
	switch {
	case percent == "0.00":
	case got > want:
		percent = "+" + percent
	default:
		percent = "−" + percent
	}
	return lang.Decimal(percent + "\u00a0%")
}
