package work

import (
	"slices"

	"github.com/daydoi/daydoi/calc/internal/expr"
	"github.com/daydoi/daydoi/calc/internal/input"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/sheet"
)

// Sheet is a calculation in progress. Each input that has a Symbol is already bound.
type Sheet struct {
	*input.Values
	*state
	naming
}

// state is shared by a sheet and its renamed views.
type state struct {
	page    *sheet.Sheet
	record  bool
	symbols *symbols
	heading lang.Text
	line    []sheet.Math
	// opened is true once the current heading has a step.
	opened    bool
	published map[string]published
	progress  func(float64)
	// rowsBound holds the keys of the tables whose symbols are bound.
	rowsBound []string
	// failed is true once a check has failed, and failedBefore on a scratch copy of a sheet that already fails.
	failed, failedBefore bool
}

func newSheet(c *Calculator, values *input.Values, language lang.Code, record bool) *Sheet {
	s := &Sheet{Values: values, state: &state{
		page:    &sheet.Sheet{Language: language, Title: c.Title.In(language), Standard: c.StandardOf(values).NameIn(language)},
		record:  record,
		symbols: newSymbols(),
	}}
	for all, i := values.All(), 0; i < len(all); i++ {
		if value := &all[i]; value.Given || (value.Set && (record || value.Field.Symbol != "")) {
			s.takeInput(value)
		}
	}
	return s
}

func (s *Sheet) entry(label lang.Text, name string, value lang.Text) sheet.Entry {
	entry := sheet.Entry{Label: s.say(label), Value: s.say(value)}
	if name != "" {
		entry.Symbol = new(expr.Symbol(name))
	}
	return entry
}

func (s *Sheet) say(text lang.Text) string { return text.In(s.page.Language) }

// Section starts a heading. One that gets no step is left out.
func (s *Sheet) Section(title lang.Text) {
	if s.record {
		s.heading, s.opened = s.titled(title), false
	}
}

func (s *Sheet) add(step sheet.Step, title lang.Text, ref Ref) {
	step.Title, step.Reference = s.say(title), ref.text(s.page.Language)
	for _, note := range ref.notes {
		step.Notes = append(step.Notes, s.cite(note))
	}
	if !s.opened {
		s.page.Sections, s.opened = append(s.page.Sections, sheet.Section{Title: s.say(s.heading), Steps: make([]sheet.Step, 0, 6)}), true
	}
	section := &s.page.Sections[len(s.page.Sections)-1]
	section.Steps = append(section.Steps, step)
}

// State records a step that is words alone.
func (s *Sheet) State(title, remark lang.Text, ref Ref) {
	if s.record {
		s.add(sheet.Step{Remark: s.say(remark)}, title, ref)
	}
}

// Warn tells the reader something that they must act on or confirm, whatever the verdict.
func (s *Sheet) Warn(text lang.Text) { s.page.Warnings = appendNew(s.page.Warnings, s.say(text)) }

// Assume states something that the calculation takes for granted.
func (s *Sheet) Assume(text lang.Text) {
	if s.record {
		s.page.Assumptions = appendNew(s.page.Assumptions, s.say(text))
	}
}

// Omit lists things that the calculator does not check.
func (s *Sheet) Omit(texts ...lang.Text) {
	for _, text := range texts {
		if s.record {
			s.page.NotChecked = appendNew(s.page.NotChecked, s.say(text))
		}
	}
}

// Draw adds a figure. The drawing is only made when the sheet is recorded.
func (s *Sheet) Draw(caption lang.Text, draw func(lang.Code) sheet.Figure) {
	if s.record {
		figure := draw(s.page.Language)
		figure.Caption = s.say(caption)
		s.page.Figures = append(s.page.Figures, figure)
	}
}

func appendNew(list []string, text string) []string {
	if slices.Contains(list, text) {
		return list
	}
	return append(list, text)
}
