package calc

import (
	"encoding/json"
	"errors"

	"github.com/daydoi/daydoi/calc/internal/input"
	"github.com/daydoi/daydoi/calc/internal/work"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/sheet"
)

// Options changes how a document is run. The zero value gives a whole sheet in Vietnamese.
type Options struct {
	Language lang.Code
	// SkipSheet computes the result without recording the steps, which is faster.
	SkipSheet bool
}

// Result is the outcome of a run: either Errors, or everything else.
type Result struct {
	Verdict sheet.Verdict `json:"verdict"`
	// Utilisation is the ratio of the governing check. It is nil if there is no check, or that one has no ratio.
	Utilisation *float64         `json:"utilisation"`
	Governing   string           `json:"governing,omitempty"`
	Values      map[string]Value `json:"values"`
	Checks      []Check          `json:"checks"`
	Warnings    []string         `json:"warnings"`

	Errors []FieldError `json:"errors,omitempty"`
	Sheet  *sheet.Sheet `json:"-"`
}

// Check is demand / capacity. Ratio is nil, and the check fails, when there is no capacity to divide by.
type Check struct {
	ID        string   `json:"id"`
	Ratio     *float64 `json:"ratio"`
	OK        bool     `json:"ok"`
	Reference string   `json:"reference"`
}

// FieldError says what is wrong with one input. Field is empty when no one input is at fault.
type FieldError struct {
	Field   string `json:"field"`
	Message string `json:"message"`
}

// MarshalJSON writes the errors alone if there are any.
func (r Result) MarshalJSON() ([]byte, error) {
	if len(r.Errors) > 0 {
		return json.Marshal(map[string][]FieldError{"errors": r.Errors})
	}
	type plain Result
	return json.Marshal(plain(r))
}

// Run calculates a document.
func Run(doc Document, options Options) Result {
	c, problem := doc.calculator()
	if problem != nil {
		return Refused(problem, options.Language)
	}
	values := c.Form.Reread(doc.entries())
	defer values.Release()
	if options.SkipSheet {
		return run(c, values, options.Language, work.Numbers, nil)
	}
	return run(c, values, options.Language, work.Steps, nil)
}

// Refused returns the result that reports an error, such as one from ParseDocument or ParseLink.
func Refused(err error, language lang.Code) Result {
	problem, ok := errors.AsType[*lang.Error](err)
	if !ok {
		problem = &lang.Error{Message: lang.Same(err.Error())}
	}
	return refusal(language, problem)
}

func refusal(language lang.Code, problems ...*lang.Error) Result {
	var result Result
	for _, problem := range problems {
		result.Errors = append(result.Errors, FieldError{problem.Field, problem.Message.In(language)})
	}
	return result
}

func run(c *work.Calculator, values *input.Values, language lang.Code, detail work.Detail, progress func(float64)) Result {
	if problems := values.Problems(); len(problems) > 0 {
		return refusal(language, problems...)
	}
	outcome, problem := c.Work(values, language, detail, progress)
	if problem != nil {
		return refusal(language, problem)
	}
	page := outcome.Sheet
	result := Result{
		Verdict:  page.Verdict,
		Values:   make(map[string]Value, len(outcome.Values)),
		Checks:   make([]Check, len(page.Checks)),
		Warnings: append([]string{}, page.Warnings...),
	}
	for _, value := range outcome.Values {
		result.Values[value.Output.Key] = newValue(value)
	}
	for i, check := range page.Checks {
		result.Checks[i] = Check{ID: check.ID, OK: check.OK, Reference: page.Standard + ", " + check.Reference}
		if check.Outside {
			result.Checks[i].Reference = check.Reference
		}
		if check.Ratio != nil {
			result.Checks[i].Ratio = new(settled(*check.Ratio))
		}
		if check.ID == page.Governing.ID {
			result.Governing, result.Utilisation = check.ID, result.Checks[i].Ratio
		}
	}
	if detail != work.Numbers {
		result.Sheet = page
	}
	return result
}
