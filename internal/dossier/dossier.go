// Package dossier writes the report ("thuyết minh tính toán") of a calculation or a project. The page must not link it.
package dossier

import (
	"cmp"
	"slices"

	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/project"
	"github.com/daydoi/daydoi/calc/sheet"
	"github.com/daydoi/daydoi/internal/dossier/docx"
	"github.com/daydoi/daydoi/internal/dossier/layout"
	"github.com/daydoi/daydoi/internal/dossier/printable"
	"github.com/daydoi/daydoi/internal/dossier/request"
	"github.com/daydoi/daydoi/internal/rowtext"
)

// File is a written report.
type File struct {
	request.Reply
	Data []byte
	// Failed is true if any check fails. Errors are those of the calculations that have no result.
	Failed bool
	Errors []calc.FieldError
}

// Job is a report to write.
type Job struct {
	request.Report
	// Progress, unless nil, hears the share that is done.
	Progress func(share float64)
}

// calculating is the share of the work that comes before writing.
const calculating = 0.5

func (j Job) tell(share float64) {
	if j.Progress != nil {
		j.Progress(share)
	}
}

// Document reports one calculation, as `daydoi run` calculates it.
func (j Job) Document(doc calc.Document) (File, error) {
	return j.lone(doc, func(calc.Form) calc.Result { return calc.Run(doc, calc.Options{Language: j.Language}) })
}

// Draft reports one calculation as an editor shows it, which keeps entries that do not apply without a warning.
func (j Job) Draft(doc calc.Document) (File, error) {
	return j.lone(doc, func(form calc.Form) calc.Result { return form.Run(func(share float64) { j.tell(share * calculating) }) })
}

func (j Job) lone(doc calc.Document, run func(calc.Form) calc.Result) (File, error) {
	form, err := calc.Outline(doc, j.Language)
	if err = cmp.Or(j.check(), err); err != nil {
		return File{}, err
	}
	result := run(form)
	calculation := describe(form, result)
	calculation.Name, calculation.Notes, j.Notes = j.Title.Member, j.Notes, ""
	return j.write([]layout.Calculation{calculation}, result.Errors)
}

// Project reports every calculation of a project.
func (j Job) Project(p project.Project) (File, error) {
	if err := j.check(); err != nil {
		return File{}, err
	}
	j.Title = request.TitleBlock{
		Job: cmp.Or(j.Title.Job, p.Title.Job), Member: cmp.Or(j.Title.Member, p.Title.Member), Author: cmp.Or(j.Title.Author, p.Title.Author),
		Checker: cmp.Or(j.Title.Checker, p.Title.Checker), Date: cmp.Or(j.Title.Date, p.Title.Date),
	}
	done := 0.0
	evaluator := project.Evaluator{Language: j.Language, Calculate: func(_ string, doc calc.Document) (calc.Result, bool) {
		form, err := calc.Outline(doc, j.Language)
		if err != nil {
			return calc.Refused(err, j.Language), true
		}
		tell := func(share float64) { j.tell((done + share) / float64(len(p.Calculations)) * calculating) }
		result := form.Run(tell)
		tell(1)
		done++
		return result, true
	}}
	var calculations []layout.Calculation
	var problems []calc.FieldError
	for i, outcome := range evaluator.Run(p) {
		source := p.Calculations[i]
		form, _ := calc.Outline(outcome.Document, j.Language) // an unknown calculator is among the outcome's errors
		calculation := describe(form, outcome.Result)
		calculation.Name, calculation.Notes = source.Heading(j.Language), source.Notes
		calculations = append(calculations, calculation)
		for _, problem := range outcome.Result.Errors {
			problems = append(problems, calc.FieldError{Field: problem.Field, Message: problem.Message + " (" + calculation.Name + ")"})
		}
	}
	return j.write(calculations, problems)
}

func describe(form calc.Form, result calc.Result) layout.Calculation {
	calculation := layout.Calculation{Calculator: form.Calculator.Title, Sheet: result.Sheet, Link: form.Link}
	for _, problem := range result.Errors {
		calculation.Errors = append(calculation.Errors, labelOf(form, problem.Field)+problem.Message)
	}
	return calculation
}

// labelOf opens a message with the input at fault, by its label and its key.
func labelOf(form calc.Form, field string) string {
	if field == "" {
		return ""
	}
	key, _, _, _ := rowtext.ParsePath(field)
	for control := range form.Controls() {
		if control.Key == key {
			return control.Label + " (" + field + "): "
		}
	}
	return lang.Quote(field).EN + ": "
}

func (j Job) write(calculations []layout.Calculation, problems []calc.FieldError) (file File, err error) {
	doc := layout.Compose(j.Report, calculations)
	file = File{
		Reply: request.Reply{Name: fileName(doc), RunningTitle: printable.RunningTitle(doc)}, Errors: problems,
		Failed: slices.ContainsFunc(calculations, func(c layout.Calculation) bool { return c.Sheet != nil && c.Sheet.Verdict == sheet.Fail }),
	}
	progress := func(share float64) { j.tell(calculating + share*(1-calculating)) }
	switch j.Format {
	case request.Word:
		file.Data, err = docx.Write(doc, progress)
	case request.Body:
		file.Data = []byte(printable.Body(doc, progress))
	default:
		file.Data = []byte(printable.Page(doc, progress))
	}
	return file, err
}
