package calc

import (
	"iter"
	"slices"

	"github.com/daydoi/daydoi/calc/internal/work"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/internal/rowtext"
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
	// Long is true when the inputs are valid, and too large to calculate between two keystrokes.
	Long bool

	run func(detail work.Detail, progress func(float64)) Result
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

// Fill runs a document for an editor. Entries for inputs that do not apply draw no warning here,
// since an editor keeps them for when they apply again.
func Fill(doc Document, language lang.Code) (Form, error) {
	form, err := Outline(doc, language)
	if err == nil {
		form.Finish(form.Run(nil))
	}
	return form, err
}

// Outline is Fill without the calculation, for an editor that may have it done elsewhere. The form has no result
// and no errors until Finish gives it what Run returns.
func Outline(doc Document, language lang.Code) (Form, error) {
	c, problem := doc.calculator()
	if problem != nil {
		return Form{}, problem
	}
	values := c.Form.ReadEach(doc.entries())
	values.ForgetUnused()
	form := Form{
		Calculator: describe(c, language),
		Long:       c.Long != nil && len(values.Problems()) == 0 && c.Long(values),
		run: func(detail work.Detail, progress func(float64)) Result {
			return run(c, values, language, detail, progress)
		},
		Link: writeLink(c, values, doc.Inputs),
	}
	form.Calculator.Standard = c.StandardOf(values).NameIn(language)
	for _, declared := range c.Form.Groups {
		group := Group{Title: declared.Title.In(language), Controls: slices.Grow([]Control(nil), len(declared.Fields))}
		for _, field := range declared.Fields {
			control := newControl(values, values.Get(field.Key), doc.Inputs[field.Key].Text, language)
			group.Controls = append(group.Controls, control)
		}
		form.Groups = append(form.Groups, group)
	}
	return form, nil
}

// Run calculates a form that Outline or Fill made. A long calculation tells progress, unless nil, the share that is done.
func (f Form) Run(progress func(share float64)) Result { return f.run(work.Steps, progress) }

// Preview is Run for an editor that shows the verdict before the steps, and takes a fraction of the time.
// The result is the same, but its Sheet has no more than the head: language, title, standard, verdict, checks, warnings and main results.
func (f Form) Preview() Result { return f.run(work.Head, nil) }

// Finish gives the form its result, and puts each error at its control.
func (f *Form) Finish(result Result) {
	f.Result, f.Errors = result, slices.Clone(result.Errors)
	for _, group := range f.Groups {
		for i := range group.Controls {
			f.placeErrors(&group.Controls[i])
		}
	}
}

// placeErrors moves to a control the errors that it can show.
func (f *Form) placeErrors(control *Control) {
	take := func(field string) (message string) {
		if i := slices.IndexFunc(f.Errors, func(e FieldError) bool { return e.Field == field }); i >= 0 && control.Applies {
			message = f.Errors[i].Message
			f.Errors = slices.Delete(f.Errors, i, i+1)
		}
		return message
	}
	if control.Error = take(control.Key); len(f.Errors) == 0 {
		return
	}
	for i := range control.Rows {
		row := &control.Rows[i]
		for j := range row.Controls {
			f.placeErrors(&row.Controls[j])
		}
		row.Error = take(rowtext.Path(control.Key, i+1, ""))
	}
}
