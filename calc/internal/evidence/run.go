package evidence

import (
	"errors"
	"fmt"
	"io/fs"
	"slices"

	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/internal/catalogue"
	"github.com/daydoi/daydoi/calc/internal/work"
	"github.com/daydoi/daydoi/calc/lang"
)

func claims() []claim {
	return slices.Concat(plainMasonryExamples, reinforcedMasonryExamples, concreteExamples, programExamples,
		masonryCells, concreteCells, loadCells, derivations)
}

// Run calculates every case of every calculator. The files are the frozen samples of version 1.
// A value that does not agree is a Mismatch; a case that cannot be run, or a calculator with none, is an error.
func Run(frozen fs.FS) ([]Calculator, error) {
	var all []Calculator
	for _, c := range catalogue.All {
		sample, err := frozenCase(frozen, c)
		if err != nil {
			return nil, fmt.Errorf("%s, frozen sample: %w", c.ID, err)
		}
		all = append(all, Calculator{Calculator: c, Modelled: []Case{sample}})
	}
	var faults []error
	for _, declared := range claims() {
		err := errors.New("no such calculator")
		if i := slices.IndexFunc(all, func(c Calculator) bool { return c.ID == declared.calc }); i >= 0 {
			err = all[i].add(declared)
		}
		if err != nil {
			faults = append(faults, fmt.Errorf("%s, %s: %w", declared.calc, declared.title.EN, err))
		}
	}
	return all, errors.Join(faults...)
}

func (c *Calculator) add(declared claim) error {
	doc, err := calc.ParseLink("#/v1/" + c.ID + "?" + declared.inputs)
	if err != nil {
		return err
	}
	if declared.printed == nil && declared.derived == nil {
		return errors.New("nothing is expected")
	}
	if declared.printed != nil {
		published, err := declared.published(c.Calculator, doc)
		if err != nil {
			return err
		}
		c.Published = append(c.Published, published)
	}
	if declared.derived != nil {
		modelled, _, err := calculate(c.Calculator, doc, declared.derived.expectations())
		if err != nil {
			return err
		}
		modelled.Origin, modelled.Title, modelled.Remark = Model, declared.title, declared.how
		if declared.printed != nil {
			modelled.Title = lang.T("{0} (tính lại)", "{0} (reworked)").With(declared.title)
		}
		c.Modelled = append(c.Modelled, modelled)
	}
	return nil
}

// published accepts a difference only with a reason and a derived value, so that a reason cannot excuse just any result.
func (d claim) published(c *work.Calculator, doc calc.Document) (Case, error) {
	expected, err := d.printed.expectations(d.origin)
	if err != nil {
		return Case{}, err
	}
	made, _, err := calculate(c, doc, expected)
	if err != nil {
		return Case{}, err
	}
	made.Origin, made.Title, made.Source, made.Remark, made.Reason = d.origin, d.title, d.source, d.remark, d.reason
	hasReason, differs := d.reason != lang.Text{}, false
	for i, row := range made.Rows {
		differs = differs || row.Outcome == Mismatch
		if _, replaced := d.derived[row.Key]; row.Outcome == Mismatch && replaced && hasReason {
			made.Rows[i].Outcome = Explained
		}
	}
	if hasReason && !differs {
		return Case{}, errors.New("it has a reason, but no value differs")
	}
	return made, nil
}

func calculate(c *work.Calculator, doc calc.Document, expected map[string]expectation) (Case, calc.Result, error) {
	result := calc.Run(doc, calc.Options{Language: lang.English, SkipSheet: true})
	if len(result.Errors) > 0 {
		return Case{}, result, fmt.Errorf("refused: %v", result.Errors)
	}
	link, linkErr := calc.Link(doc)
	rows, rowsErr := compare(c, result, expected)
	return Case{Link: link, Rows: rows}, result, errors.Join(linkErr, rowsErr)
}
