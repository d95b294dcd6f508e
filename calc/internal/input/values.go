package input

import (
	"strconv"

	"github.com/daydoi/daydoi/calc/lang"
)

// Value is the outcome of reading one field.
type Value struct {
	Field   *Field
	Applies bool
	// Set is true when the field has a valid value, given or by default.
	Set bool
	// Given is true when the user wrote something.
	Given bool
	// typed and array are the marks of the entry.
	typed, array bool
	// Text is the value as a link spells it.
	Text string
	// Number is in the field's unit.
	Number float64
	// Rows are those of a tabular field, valid or not.
	Rows []*Values
	// Problem is set when the entry is missing or invalid.
	Problem *lang.Error
}

func (v *Value) inUse() bool { return v.Given && v.Applies }

// IsBars reports whether the value was given as bars.
func (v *Value) IsBars() bool { return v.bars() != nil }

// Print writes a set value for a reader, with its unit.
func (v *Value) Print() lang.Text {
	switch v.Field.Kind {
	case Number, Bars:
		if v.IsBars() {
			return lang.Same("{0} ({1})").With(v.Field.unit.Print(v.Number, 4), PrintBars(v.bars()))
		}
		return v.Field.unit.Print(v.Number, 12)
	case List:
		items := make([]lang.Text, len(v.Rows))
		for i, row := range v.Rows {
			items[i] = row.all[0].Print()
		}
		return lang.Join("; ", items...)
	case Switch:
		if v.Text == "true" {
			return lang.T("có", "yes")
		}
		return lang.T("không", "no")
	default:
		return v.Field.LabelOf(v.Text)
	}
}

// Values is a form that has been read. Its accessors panic on a key that is not declared before the point of use.
type Values struct {
	form *Form
	all  []Value
	// outer answers for the keys that form does not have. table and row place a row in it.
	outer *Values
	table string
	row   int
	// Unknown reports the keys that the form does not have.
	Unknown []*lang.Error

	// readings are kept by Reread, and consulted is that of the field that it is reading.
	readings  []reading
	consulted *fieldSet
}

// All returns a value for every field, in reading order.
func (v *Values) All() []Value {
	if v.consulted != nil {
		*v.consulted = ^fieldSet(0)
	}
	return v.all
}

// Get returns the value of one field.
func (v *Values) Get(key string) *Value {
	i := int(v.form.likely[glance(key)])
	if i >= len(v.all) || v.all[i].Field.Key != key {
		if i = v.form.index.Find(key); i < 0 && v.outer != nil {
			return v.outer.Get(key)
		}
		if i < 0 || i >= len(v.all) {
			panic("input: " + strconv.Quote(key) + " is not declared before its use")
		}
	}
	if v.consulted != nil {
		v.consulted.add(i)
	}
	return &v.all[i]
}

// Has reports whether a field applies and has a value.
func (v *Values) Has(key string) bool { return v.Get(key).Set }

// Choice returns the value of a field as text, or "" if it has none.
func (v *Values) Choice(key string) string { return v.Get(key).Text }

// On reports whether a switch applies and is on.
func (v *Values) On(key string) bool { return v.Choice(key) == "true" }

// Number returns a quantity in its field's unit, or 0 if it has none.
func (v *Values) Number(key string) float64 { return v.Get(key).Number }

// Offered returns the options of a field that suit the fields before it.
func (v *Values) Offered(field *Field) []Option {
	offered := make([]Option, 0, len(field.Choices))
	for _, option := range field.Choices {
		if option.When.holds(v) {
			offered = append(offered, option)
		}
	}
	return offered
}

// Problems returns everything that stops the calculation.
func (v *Values) Problems() []*lang.Error {
	problems := append([]*lang.Error(nil), v.Unknown...)
	for i := range v.all {
		value := &v.all[i]
		if value.Problem != nil {
			problems = append(problems, value.Problem)
		}
		for _, row := range value.Rows {
			problems = append(problems, row.Problems()...)
		}
	}
	return problems
}

// ForgetUnused treats the entries of fields that do not apply as never given.
func (v *Values) ForgetUnused() {
	for i := range v.all {
		v.all[i].Given = v.all[i].inUse()
		for _, row := range v.all[i].Rows {
			row.ForgetUnused()
		}
	}
}
