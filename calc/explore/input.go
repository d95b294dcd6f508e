// Package explore varies one input of a calculation: it finds the nearest value that passes, and plots utilisation over a range.
// It knows no calculator by name.
package explore

import (
	"errors"
	"maps"
	"slices"
	"strings"

	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/internal/catalogue"
	"github.com/daydoi/daydoi/calc/internal/input"
	"github.com/daydoi/daydoi/calc/internal/work"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/unit"
	"github.com/daydoi/daydoi/internal/rowtext"
)

// Input is one input of a document, or one cell of a list or table, that can be varied.
type Input struct {
	// Key is that of its control. Group is the heading that it stands under.
	Key, Label, Group, Unit string
	// Value is the present value for a reader, and Text what to type to get it back.
	Value, Text string
	// Caution is empty for a change of design. Otherwise it says why a pass gained here is not one.
	Caution string
	// Main marks the inputs that are worth trying first.
	Main bool
	// From and To are the usual range of a plot, as they would be typed. They are empty for an input that is no number.
	From, To string

	study  *study
	values *input.Values
	value  *input.Value
}

// Progress hears the share of a scan that is done before each run, and returns false to stop it. It may be nil.
type Progress func(share float64) bool

// ErrStopped is the error of a scan that its Progress stopped.
var ErrStopped = errors.New("explore: stopped")

// study is the document that is varied, safe from later edits.
type study struct {
	calculator *work.Calculator
	doc        calc.Document
	language   lang.Code
	values     *input.Values
}

// Inputs returns what can be varied in a document, in the order of its form. It calculates nothing.
func Inputs(doc calc.Document, language lang.Code) ([]*Input, error) {
	at := slices.IndexFunc(catalogue.All, func(c *work.Calculator) bool { return c.ID == doc.Calc })
	if at < 0 {
		_, err := calc.Example(doc.Calc) // its error suggests a name
		return nil, err
	}
	doc.Inputs = maps.Clone(doc.Inputs)
	s := &study{calculator: catalogue.All[at], doc: doc, language: language}
	s.values = s.read(doc)
	if problems := s.values.Problems(); len(problems) > 0 {
		return nil, problems[0]
	}
	var inputs []*Input
	for _, group := range s.calculator.Form.Groups {
		for _, field := range group.Fields {
			for _, in := range s.inputsOf(s.values.Get(field.Key)) {
				in.Group = group.Title.In(language)
				inputs = append(inputs, in)
			}
		}
	}
	return inputs, nil
}

// mostMainRows keeps a long table from swamping the inputs that are tried first.
const mostMainRows = 6

func (s *study) inputsOf(value *input.Value) (inputs []*Input) {
	field, given := value.Field, s.doc.Inputs[value.Field.Key]
	if !field.Tabular() {
		if varies(value, false) {
			inputs = append(inputs, s.newInput(s.values, value, given.Text, given.Typed))
		}
		return inputs
	}
	written := rowtext.Split(given.Text)
	for i, row := range value.Rows {
		for _, column := range field.Cells() {
			cell := written[i].Get(column.Key)
			if !varies(row.Get(column.Key), true) {
				continue
			}
			in := s.newInput(row, row.Get(column.Key), cell.Text, cell.Typed || given.Typed)
			if in.Label = field.RowTitle(i + 1).In(s.language); field.Kind == input.Rows {
				in.Label += " · " + column.Label.In(s.language)
			}
			in.Main = in.Main && !field.Folded && len(value.Rows) <= mostMainRows
			inputs = append(inputs, in)
		}
	}
	return inputs
}

func (s *study) newInput(values *input.Values, value *input.Value, text string, typed bool) *Input {
	field := value.Field
	in := &Input{Key: values.Path(field.Key), Label: field.Label.In(s.language), Text: text, study: s, values: values, value: value}
	if in.Value = "—"; value.Set {
		in.Value = in.worded(value.Text)
	}
	if !typed && in.continuous() && strings.Contains(text, ".") { // typed, its dot could group thousands
		in.Text = in.spell(value.Number)
	}
	role := in.role()
	in.Caution = cautions[role].In(s.language)
	in.Main = role != condition && !field.Folded && value.Set && (field.Kind != input.Number || value.Number != 0)
	if field.Kind != input.Choice {
		from, to := in.usualRange()
		in.Unit, in.From, in.To = field.In().String(), in.spell(from), in.spell(to)
	}
	return in
}

// continuous reports whether the input holds a plain number, rather than bars or an option.
func (in *Input) continuous() bool {
	kind := in.value.Field.Kind
	return kind == input.Number || (kind == input.Bars && in.value.Set && !in.value.IsBars())
}

// spell writes a number so that typing it gives one reading.
func (in *Input) spell(number float64) string {
	text := input.Plain(number)
	if whole, fraction, _ := strings.Cut(text, "."); len(fraction) == 3 && whole != "0" {
		text += "0"
	}
	return lang.Decimal(text).In(in.study.language)
}

// worded writes for a reader what a link would spell as text.
func (in *Input) worded(text string) string {
	field := in.value.Field
	if field.Kind == input.Listed || field.Kind == input.Choice {
		return field.LabelOf(text).In(in.study.language)
	}
	if bars, err := unit.ReadBars(text); err == nil {
		return input.PrintBars(bars).In(in.study.language)
	}
	return in.quantity(number(text))
}

func (in *Input) quantity(number float64) string {
	return in.value.Field.In().Print(number, 12).In(in.study.language)
}
