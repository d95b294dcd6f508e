package work

import (
	"math"
	"slices"

	"github.com/daydoi/daydoi/calc/internal/expr"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/sheet"
)

// published is an output that is not one number.
type published struct {
	list  []float64
	text  string
	words lang.Text
}

// PublishList gives the output with this key a list, in base units. A list with an undefined item is left out.
func (s *Sheet) PublishList(key string, list []float64) {
	if !slices.ContainsFunc(list, func(v float64) bool { return math.IsNaN(v) || math.IsInf(v, 0) }) {
		s.publish(key, published{list: append([]float64{}, list...)})
	}
}

// PublishText gives the output with this key a text that is the same in every language, such as "II" or "3d20".
// The sheet prints the words.
func (s *Sheet) PublishText(key, text string, words lang.Text) {
	s.publish(key, published{text: text, words: words})
}

func (s *Sheet) publish(key string, value published) {
	if s.published == nil {
		s.published = map[string]published{}
	}
	s.published[key] = value
}

func (s *Sheet) outputs(declared []Output, printMain bool) []Value {
	values := make([]Value, 0, len(declared))
	for i := range declared {
		value, ok := s.output(&declared[i])
		if !ok {
			continue
		}
		values = append(values, value)
		if value.Output.Main && printMain {
			s.page.Results = append(s.page.Results, s.entry(value.Output.Label, value.Output.Symbol, s.printOutput(value)))
		}
	}
	return values
}

func (s *Sheet) output(output *Output) (Value, bool) {
	if other, ok := s.published[output.Key]; ok {
		in := mustUnit(output.Unit)
		for i := range other.list {
			other.list[i] /= in.Size
		}
		return Value{Output: output, List: other.list, Text: other.text}, true
	}
	found := s.symbols.find(expr.NameOf(output.Symbol))
	if found == nil || !found.Defined() {
		return Value{}, false
	}
	return Value{Output: output, Number: mustUnit(output.Unit).Measure(found.Quantity)}, true
}

func (s *Sheet) printOutput(value Value) lang.Text {
	in := mustUnit(value.Output.Unit)
	switch {
	case value.Text != "":
		return s.published[value.Output.Key].words
	case value.List == nil:
		return in.Print(value.Number, printedDigits)
	case len(value.List) == 0:
		return lang.Same("—")
	}
	items := make([]lang.Text, len(value.List))
	for i, item := range value.List {
		items[i] = lang.Number(item, printedDigits)
	}
	items[len(items)-1] = in.Print(value.List[len(items)-1], printedDigits)
	return lang.Join("; ", items...)
}

// Table records a table of results. Its first row holds the headings, and the first cell of each row names it.
// It is only made when the sheet is recorded.
func (s *Sheet) Table(title lang.Text, ref Ref, table func() [][]lang.Text) {
	if s.record {
		s.add(sheet.Step{Cells: s.sayAll(table())}, title, ref)
	}
}

func (s *Sheet) sayAll(table [][]lang.Text) [][]string {
	cells := make([][]string, len(table))
	for i, row := range table {
		cells[i] = slices.Grow(cells[i], len(row))
		for _, cell := range row {
			cells[i] = append(cells[i], s.say(cell))
		}
	}
	return cells
}

// Cell writes the value of a formula in a unit, without the unit, for a table. It is a dash if undefined.
func (s *Sheet) Cell(formula, unitName string) lang.Text {
	return lang.Number(mustUnit(unitName).Measure(expr.Must(formula).Eval(s.quantity)), printedDigits)
}

// Heading writes the heading of a column, as "N (kN)".
func Heading(name lang.Text, unitName string) lang.Text {
	if unitName == "" {
		return name
	}
	return lang.Same("{0} ({1})").With(name, lang.Same(mustUnit(unitName).String()))
}

// Checks returns the checks so far, so that a calculator can sum up a part by the checks that it added.
func (s *Sheet) Checks() []sheet.Check { return s.page.Checks }

// Recording reports whether steps are being recorded. It may spare the making of words, and must never change a result.
func (s *Sheet) Recording() bool { return s.record }

// Progress reports the share of a long calculation that is done, from 0 to 1.
func (s *Sheet) Progress(share float64) {
	if s.progress != nil {
		s.progress(share)
	}
}
