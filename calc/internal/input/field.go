// Package input declares a calculator's inputs and reads them.
// The form, validation, link, schema and reference page all derive from these declarations.
package input

import (
	"fmt"
	"math"
	"strconv"
	"sync"

	"github.com/daydoi/daydoi/calc/internal/byname"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/sheet"
	"github.com/daydoi/daydoi/calc/unit"
)

// Kind is the type of value that a field holds.
type Kind int

// The kinds of field.
const (
	// Number is a quantity between Min and Max.
	Number Kind = iota
	// Listed is a quantity that must equal one of the Choices, such as a grade.
	Listed
	// Choice is one of several named options.
	Choice
	// Switch is true or false, and false by default.
	Switch
	// Text is a name or a search, in the user's own words.
	Text
	// Bars is a Number of steel area that keeps bars such as 3d20 as they were called out.
	Bars
	// List is any count of values of its one column, which has no key.
	List
	// Rows is a table. A column's conditions may read earlier columns, and the fields before the table.
	Rows
)

// Field declares one input. It is required unless it has a Default or DefaultFrom, or is Optional or a Switch.
type Field struct {
	Key string
	// Symbol binds a quantity to a name in formulas.
	Symbol      string
	Label, Help lang.Text
	Kind        Kind
	// Unit is the unit of a bare number, and of Min and Max.
	Unit     string
	Min, Max float64
	// Whole makes a Number a count.
	Whole   bool
	Choices []Option
	// Suggest offers completions of a Text, given the earlier fields. The calculator resolves the text, or refuses it.
	Suggest func(text string, earlier *Values) []Option

	// Columns, MaxRows and RowLabel belong to a List or Rows. RowLabel has {0} for the row's number.
	Columns  []Field
	MaxRows  int
	RowLabel lang.Text
	// RowTag goes before a row's number in its symbols, to keep two tables of one form apart.
	RowTag string

	Default string
	// DefaultFrom names an earlier field, in the same unit, whose value is the default.
	DefaultFrom string
	// Optional lets the field stay empty; Blank then says what happens instead.
	Optional bool
	Blank    lang.Text

	// When says whether the field applies. It may read earlier fields only, any of which may be unset.
	When Condition
	// Folded hides the field until the user asks for more.
	Folded bool

	unit    unit.Unit
	columns *Form
}

// Condition is a test on earlier fields. Text words it for the reference page. The zero value always holds.
// Holds must depend on nothing but the values that it is given.
type Condition struct {
	Text  string
	Holds func(*Values) bool
}

// Option is one value of a Choice or Listed field.
type Option struct {
	Value string
	Label lang.Text
	// Aliases are other spellings that documents may use, compared without case, accents or spaces.
	Aliases []string
	// When says whether the option is on offer, given the earlier fields.
	When Condition
	// Picture draws the option, for a field that is chosen from drawings.
	Picture func() sheet.Figure
}

// Group is fields under one heading.
type Group struct {
	Title  lang.Text
	Fields []Field
}

// Form is all the inputs of a calculator, in reading order.
type Form struct {
	Groups []Group
	fields []*Field
	index  byname.Index
	// likely holds the place of a field by a glance at its key. Conditions and steps ask for keys so often that it pays to guess.
	likely [256]uint8
	// released holds values for Reread.
	released sync.Pool
}

// NewForm indexes the groups, and panics on a faulty declaration.
func NewForm(groups ...Group) *Form {
	form := &Form{}
	for _, group := range groups {
		group.Fields = append([]Field(nil), group.Fields...) // calculators share declarations
		for i := range group.Fields {
			form.add(&group.Fields[i])
		}
		form.Groups = append(form.Groups, group)
	}
	return form
}

func (f *Form) add(field *Field) {
	var known bool
	field.unit, known = unit.Named(field.Unit)
	if f.index.Find(field.Key) >= 0 || !known || ((field.Kind == Number || field.Kind == Bars) && field.Min >= field.Max) {
		panic(fmt.Sprintf("input: %q needs its own key, a known unit and limits", field.Key))
	}
	if field.Kind == Switch && field.Default == "" {
		field.Default = "false"
	}
	if field.Tabular() {
		field.declareColumns()
	}
	f.index.Add(field.Key)
	f.likely[glance(field.Key)] = uint8(len(f.fields))
	f.fields = append(f.fields, field)
}

func glance(key string) byte {
	if key == "" {
		return 0
	}
	return key[0]*29 + key[len(key)-1]*7 + byte(len(key))*67
}

// Fields returns every field in reading order.
func (f *Form) Fields() []*Field { return f.fields }

// Only returns a copy of a shared declaration that applies under one more condition.
func (f Field) Only(when Condition) Field {
	f.When = All(f.When, when)
	return f
}

// In returns the field's default unit.
func (f *Field) In() unit.Unit { return f.unit }

// Required reports whether the field must be given whenever it applies.
func (f *Field) Required() bool { return f.Default == "" && f.DefaultFrom == "" && !f.Optional }

// Plain writes a number as documents and links do.
func Plain(value float64) string {
	if size := math.Abs(value); size != 0 && (size < 1e-20 || size > 1e20) { // in full, it could be too long to read back
		return strconv.FormatFloat(value, 'e', -1, 64)
	}
	return strconv.FormatFloat(value, 'f', -1, 64)
}
