package calc

import (
	"iter"
	"slices"
	"strings"

	"github.com/daydoi/daydoi/calc/internal/expr"
	"github.com/daydoi/daydoi/calc/internal/input"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/sheet"
)

// Form is everything that an editor shows for a document in progress.
type Form struct {
	Calculator Calculator
	// Groups hold every control of the calculator, always in the same order, whether it applies or not.
	Groups []Group
	// Errors are those of Result that belong to no control in view.
	Errors []FieldError
	Result Result
	Link   string
}

// Controls yields the controls of every group, in order.
func (f Form) Controls() iter.Seq[Control] {
	return func(yield func(Control) bool) {
		for _, group := range f.Groups {
			for _, control := range group.Controls {
				if !yield(control) {
					return
				}
			}
		}
	}
}

// Group is controls under one heading.
type Group struct {
	Title    string
	Controls []Control
}

// ControlKind is how an input is entered.
type ControlKind int

// The kinds of control.
const (
	NumberControl ControlKind = iota
	ChoiceControl
	SwitchControl
)

// Control is one input and its present state.
type Control struct {
	Key, Label, Help, Unit string
	Symbol                 *sheet.Math
	Kind                   ControlKind
	Options                []Option
	// Text is what the control holds: a number as it was written, an option's value, or "true" or "false".
	Text string
	// Placeholder says what an empty control stands for.
	Placeholder string
	// Reading shows how the text was understood, unless that is plain to see.
	// For a choice it is the label of a refused entry, which is not among Options.
	Reading string
	Error   string
	Applies bool
	// Folded controls are the less used ones. Changed is true for one that is not at its default.
	Folded, Changed bool
}

// Option is one value that a control offers.
type Option struct {
	Value, Label string
	Picture      *sheet.Figure
}

// Fill runs a document for an editor. Entries for inputs that do not apply draw no warning here,
// since an editor keeps them for when they apply again.
func Fill(doc Document, language lang.Code) (Form, error) {
	c, problem := doc.calculator()
	if problem != nil {
		return Form{}, problem
	}
	entries := doc.entries()
	values := c.Form.Read(entries)
	values.ForgetUnused()
	form := Form{
		Calculator: describe(c, language),
		Result:     run(c, values, Options{Language: language}),
		Link:       writeLink(c, values, entries),
	}
	form.Errors = slices.Clone(form.Result.Errors)
	for _, declared := range c.Form.Groups {
		group := Group{Title: declared.Title.In(language)}
		for _, field := range declared.Fields {
			control := newControl(values, values.Get(field.Key), doc.Inputs[field.Key].Text, language)
			if i := slices.IndexFunc(form.Errors, func(e FieldError) bool { return e.Field == field.Key }); i >= 0 && control.Applies {
				control.Error = form.Errors[i].Message
				form.Errors = slices.Delete(form.Errors, i, i+1)
			}
			group.Controls = append(group.Controls, control)
		}
		form.Groups = append(form.Groups, group)
	}
	return form, nil
}

func newControl(values *input.Values, value *input.Value, text string, language lang.Code) Control {
	field := value.Field
	control := Control{
		Key: field.Key, Label: field.Label.In(language), Help: field.Help.In(language),
		Text: text, Placeholder: field.Blank.In(language), Applies: value.Applies, Folded: field.Folded,
	}
	if field.Symbol != "" && field.Kind == input.Number {
		control.Symbol = new(expr.Symbol(field.Symbol))
	}
	standard := field.Default
	if field.DefaultFrom != "" {
		standard = values.Choice(field.DefaultFrom)
	}
	control.Changed = value.Given && (!value.Set || value.Text != standard)
	switch field.Kind {
	case input.Number:
		control.Unit = field.In().String()
		if standard != "" {
			control.Placeholder = lang.Decimal(standard).In(language)
		}
		if value.Given && value.Set && strings.Trim(text, "0123456789") != "" {
			control.Reading = "= " + value.Print().In(language)
		}
		return control
	case input.Switch:
		control.Kind = SwitchControl
	default:
		control.Kind = ChoiceControl
		if value.Applies {
			control.Options = options(values.Offered(field), language)
		}
		if value.Given && !value.Set {
			control.Reading = field.LabelOf(text).In(language)
		}
	}
	if value.Set {
		control.Text = value.Text
	}
	return control
}

func options(offered []input.Option, language lang.Code) []Option {
	list := make([]Option, len(offered))
	for i, option := range offered {
		list[i] = Option{Value: option.Value, Label: option.Label.In(language)}
		if option.Picture != nil {
			list[i].Picture = new(option.Picture())
		}
	}
	return list
}
