package project

import (
	"maps"
	"slices"

	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/lang"
)

// Outcome is one calculation with its links followed.
type Outcome struct {
	// Document has the linked values filled in. A link that gives none leaves "?", so the document cannot run without it.
	Document calc.Document
	// Result has its sheet, whose assumptions say where each linked input comes from.
	Result calc.Result
	// Origins holds, for each linked input that has a value, its sum in words.
	Origins map[string]string
	// Waiting is true while Evaluator.Calculate has put off this calculation, or one that it needs. There is then no Result.
	Waiting bool

	problems              []calc.FieldError
	assumptions, warnings []string
	// failing names the calculations upstream that fail a check.
	failing []string
}

// Run calculates a project, and returns an outcome for each of its calculations, in order.
func Run(p Project, language lang.Code) []Outcome { return (&Evaluator{Language: language}).Run(p) }

// Evaluator runs a project as it changes, and calculates again only what has other inputs than last time.
type Evaluator struct {
	Language lang.Code
	// Calculate, unless nil, stands in for calc.Fill. It reports false to put the work off, and is asked again on the next run.
	Calculate func(id string, doc calc.Document) (calc.Result, bool)

	kept map[string]kept
}

type kept struct {
	doc      calc.Document
	language lang.Code
	result   calc.Result
}

// Run is like the function Run.
func (e *Evaluator) Run(p Project) []Outcome {
	maps.DeleteFunc(e.kept, func(id string, _ kept) bool { return p.Index(id) < 0 })
	pass, outcomes := e.begin(p), make([]Outcome, len(p.Calculations))
	for i, c := range p.Calculations {
		outcomes[i] = pass.outcome(c)
	}
	return outcomes
}

// Resolve follows the links of c, which may be an edited copy of one of the project's, and leaves c itself uncalculated.
func (e *Evaluator) Resolve(p Project, c Calculation) Outcome { return e.begin(p).resolve(c) }

// Complete takes the result of the outcome's Document, and adds what its links have to say: errors, warnings and origins.
func (o Outcome) Complete(result calc.Result) calc.Result {
	if len(o.problems) > 0 {
		others := slices.DeleteFunc(slices.Clone(result.Errors), func(e calc.FieldError) bool {
			return slices.ContainsFunc(o.problems, func(own calc.FieldError) bool { return own.Field == e.Field })
		})
		return calc.Result{Errors: slices.Concat(o.problems, others)}
	}
	if len(result.Errors) > 0 || len(o.assumptions)+len(o.warnings) == 0 {
		return result
	}
	result.Warnings = append(append([]string{}, o.warnings...), result.Warnings...)
	if result.Sheet != nil {
		page := *result.Sheet
		page.Warnings, page.Assumptions = slices.Concat(o.warnings, page.Warnings), slices.Concat(o.assumptions, page.Assumptions)
		result.Sheet = &page
	}
	return result
}

// pass is one run over one state of a project.
type pass struct {
	*Evaluator
	project Project
	readers graph
	done    map[string]Outcome
}

func (e *Evaluator) begin(p Project) pass {
	if e.kept == nil {
		e.kept = map[string]kept{}
	}
	return pass{e, p, p.readers(), map[string]Outcome{}}
}

func (p pass) outcome(c Calculation) Outcome {
	o, done := p.done[c.ID]
	if done {
		return o
	}
	if o = p.resolve(c); !o.Waiting {
		result, ready := p.calculate(c.ID, o.Document)
		if o.Waiting = !ready; ready {
			o.Result = o.Complete(result)
		}
	}
	p.done[c.ID] = o
	return o
}

func (e *Evaluator) calculate(id string, doc calc.Document) (calc.Result, bool) {
	if last, ok := e.kept[id]; ok && last.language == e.Language && last.doc.Calc == doc.Calc && maps.Equal(last.doc.Inputs, doc.Inputs) {
		return last.result, true
	}
	var result calc.Result
	ready := true
	if e.Calculate != nil {
		result, ready = e.Calculate(id, doc)
	} else if form, err := calc.Fill(doc, e.Language); err != nil {
		result = calc.Refused(err, e.Language)
	} else {
		result = form.Result
	}
	if doc.Inputs = maps.Clone(doc.Inputs); ready {
		e.kept[id] = kept{doc, e.Language, result}
	}
	return result, ready
}
