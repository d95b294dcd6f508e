package batch

import (
	"slices"
	"strings"

	"github.com/daydoi/daydoi/calc/internal/input"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/unit"
)

// column is a heading taken apart.
type column struct {
	heading, name, unit string
	// fields are the inputs that the name can mean.
	fields []*input.Field
	// keyOrUnit marks a heading such as "Axial force (N)", where N may be the key or the newton.
	keyOrUnit bool
	// dropped marks a result of an earlier run, or a column with nothing in it.
	dropped bool
}

func (n names) column(heading string) column {
	whole := column{heading: heading, name: heading, fields: n.find(heading)}
	if name, written, bracketed := cutBrackets(heading); bracketed {
		c := column{heading: heading, name: name, unit: written, fields: n.find(name)}
		if len(whole.fields) > 0 && (len(c.fields) == 0 || (len(n.labels[loose(heading)]) > 0 && !unitLike(written))) {
			return whole // the brackets are part of its label
		}
		if len(c.fields) == 1 && strings.HasSuffix(heading, ")") && len(n.labels[loose(name)]) > 0 && slices.Contains(n.find(written), c.fields[0]) {
			_, err := factorOf(written, c.fields[0])
			c.unit, c.keyOrUnit = "", err == nil && c.fields[0].Unit != ""
		}
		return c
	}
	if len(whole.fields) > 0 {
		return whole
	}
	for i, r := range heading { // as in "b_mm" and "N, kN"
		if !strings.ContainsRune(" _,\n", r) {
			continue
		}
		name, written := heading[:i], strings.ReplaceAll(strings.Trim(heading[i:], " _,\n"), "_", "*")
		if fields := n.find(name); (len(fields) > 0 || roleOf(name) == force) && unitLike(written) {
			return column{heading: heading, name: name, unit: written, fields: fields}
		}
	}
	return whole
}

// cutBrackets splits "b [mm]" or "b (mm)".
func cutBrackets(text string) (before, inside string, found bool) {
	for _, pair := range []string{"[]", "()"} {
		if open := strings.LastIndexByte(text, pair[0]); open >= 0 && text[len(text)-1] == pair[1] {
			return strings.TrimSpace(text[:open]), strings.TrimSpace(text[open+1 : len(text)-1]), true
		}
	}
	return text, "", false
}

// Analysis programs write KN-m and Tonf-m. Their Ton is the metric one.
var unitSpelling = strings.NewReplacer("-", "*", "tonf", "tf", "Tonf", "tf", "TONF", "tf", "ton", "tf", "Ton", "tf", "TON", "tf")

// unitLike is also true of the imperial units, so that a row of them is refused rather than passed over.
func unitLike(text string) bool {
	if _, known := unit.Named(unitSpelling.Replace(text)); known {
		return text != ""
	}
	first, _, _ := strings.Cut(strings.NewReplacer("/", "-", "*", "-", ".", "-").Replace(lang.Fold(text)), "-")
	return slices.Contains([]string{"kip", "kips", "lb", "lbf", "ft", "in", "inch", "psi", "ksi", gradeUnit}, first)
}

// gradeUnit heads a column of old grades, such as mortar of mác 50.
const gradeUnit = "mac"

func noUnit(text string) bool {
	return slices.Contains([]string{"", "-", "–", "—", "text", "unitless"}, strings.ToLower(text))
}

// quantity returns the field that holds the numbers of an input, or nil if it has none.
func quantity(field *input.Field) *input.Field {
	switch field.Kind {
	case input.Number, input.Listed, input.Bars:
		return field
	case input.List:
		return quantity(field.Cells()[0])
	}
	return nil
}

// factorOf returns how many of an input's own unit make one of the written unit.
func factorOf(written string, field *input.Field) (float64, error) {
	numbers := quantity(field)
	switch {
	case numbers == nil && field.Tabular() && unitLike(written):
		return 0, refuse("Một bảng không có đơn vị chung; hãy ghi đơn vị sau từng số.", "A table has no one unit; write the unit after each number.")
	case numbers == nil, noUnit(written), written == numbers.Unit, numbers.Unit == "" && !unitLike(written), // a word such as "years"
		field.Kind == input.Listed && lang.Fold(written) == gradeUnit:
		return 1, nil
	}
	spelt := unitSpelling.Replace(written)
	if _, known := unit.Named(spelt); !known {
		return 0, refuse("Không nhận ra đơn vị {0}.", "Unknown unit {0}.", lang.Quote(written))
	}
	readings, err := unit.Read("1 "+spelt, numbers.In(), unit.Decimal)
	if err != nil {
		return 0, err
	}
	return readings[0], nil
}
