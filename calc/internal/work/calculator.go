package work

import (
	"cmp"
	"fmt"

	"github.com/daydoi/daydoi/calc/internal/input"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/sheet"
)

// Calculator declares one calculation.
type Calculator struct {
	ID             string
	Title, Summary lang.Text
	// Keywords are more words that search should find it by.
	Keywords string
	Standard *Standard
	// Covers lists the clauses of Standard that it implements.
	Covers []string
	// Editions are the other standards that the input "edition" can choose.
	Editions []Edition
	Form     *input.Form
	Outputs  []Output
	Example  map[string]string
	Run      func(*Sheet)
	// Long reports valid inputs that are too large to calculate between two keystrokes. The page gives them to a worker.
	Long func(*input.Values) bool
}

// Edition is a standard that a calculator follows when the input "edition" has this Value.
type Edition struct {
	Value    string
	Standard *Standard
	Covers   []string
}

// AllEditions returns the calculator's own standard, then its other editions.
func (c *Calculator) AllEditions() []Edition {
	return append([]Edition{{Standard: c.Standard, Covers: c.Covers}}, c.Editions...)
}

// StandardOf returns the standard that the inputs choose.
func (c *Calculator) StandardOf(values *input.Values) *Standard {
	for _, edition := range c.Editions {
		if values.Choice("edition") == edition.Value {
			return edition.Standard
		}
	}
	return c.Standard
}

// Output publishes a symbol under a key in the result, whenever the calculation defines it.
// A list or a text comes from PublishList or PublishText instead.
type Output struct {
	Key, Symbol, Unit string
	Label             lang.Text
	// Main puts it at the head of the sheet.
	Main bool
}

// Standard is one edition of a standard.
type Standard struct {
	Name string
	// LocalName is the name in Vietnamese, where it differs.
	LocalName string
	Topic     lang.Text
	Clauses   []Clause
	Notes     []*Note
}

// NameIn returns the standard's name in one language.
func (s *Standard) NameIn(language lang.Code) string {
	return lang.T(cmp.Or(s.LocalName, s.Name), s.Name).In(language)
}

// Clause is one line of a standard's coverage table.
type Clause struct {
	Number, Subject string
	// Prose is true for a clause that holds no calculation.
	Prose bool
	// Except names the part that the calculators covering it leave out.
	Except string
}

// Outcome is a finished calculation.
type Outcome struct {
	// Sheet has the Detail that was asked for.
	Sheet  *sheet.Sheet
	Values []Value
}

// Value is an output in its declared unit.
type Value struct {
	Output *Output
	Number float64
	List   []float64
	Text   string
}

// Calculate runs the calculator on values that were read without problems.
func (c *Calculator) Calculate(values *input.Values, language lang.Code, record bool) (Outcome, *lang.Error) {
	return c.Follow(values, language, record, nil)
}

// Follow is Calculate with a function that hears of its Progress.
func (c *Calculator) Follow(values *input.Values, language lang.Code, record bool, progress func(float64)) (Outcome, *lang.Error) {
	if record {
		return c.Work(values, language, Steps, progress)
	}
	return c.Work(values, language, Numbers, progress)
}

// Detail is how much of its sheet a calculation writes.
type Detail int

// The levels of detail, each with all of the one before.
const (
	// Numbers is the verdict, checks and warnings.
	Numbers Detail = iota
	// Head adds the main results.
	Head
	// Steps is the whole sheet.
	Steps
)

// Work is Follow with any level of detail.
func (c *Calculator) Work(values *input.Values, language lang.Code, detail Detail, progress func(float64)) (outcome Outcome, problem *lang.Error) {
	defer func() {
		switch stop := recover().(type) {
		case nil:
		case refusal:
			problem = &lang.Error{Field: stop.field, Message: stop.message}
		default: // a fault in a calculator must give no verdict, and must not take the page down
			problem = &lang.Error{Message: lang.T("Lỗi của chương trình, không có kết quả: {0}",
				"A fault in the program stopped the calculation: {0}").With(lang.Same(fmt.Sprint(stop)))}
		}
	}()
	s := newSheet(c, values, language, detail == Steps)
	defer s.symbols.release()
	s.progress = progress
	c.Run(s)
	s.conclude()
	return Outcome{Sheet: s.page, Values: s.outputs(c.Outputs, detail != Numbers)}, nil
}

type refusal struct {
	field   string
	message lang.Text
}

// Refuse ends the calculation with an error at a field, for inputs that are valid alone but not together.
// A member that breaks a limit of the standard is no error: use Check or Limit.
// On a row's view the field may be one of its columns, or "" for the item of a list.
func (s *Sheet) Refuse(field string, message lang.Text) { panic(refusal{s.Path(field), message}) }
