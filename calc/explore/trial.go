package explore

import (
	"maps"
	"strconv"

	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/internal/input"
	"github.com/daydoi/daydoi/calc/internal/work"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/sheet"
	"github.com/daydoi/daydoi/calc/unit"
	"github.com/daydoi/daydoi/internal/rowtext"
)

// trial is the outcome of one run: a refusal, or else a sheet without its steps.
type trial struct {
	work.Outcome
	refusal string
}

func (s *study) read(doc calc.Document) *input.Values {
	entries := make(map[string]input.Entry, len(doc.Inputs))
	for key, given := range doc.Inputs {
		entry := input.Entry{Text: given.Text}
		if given.Typed {
			entry.Marks = unit.Typed
		}
		entries[key] = entry
	}
	values := s.calculator.Form.Read(entries)
	values.ForgetUnused()
	return values
}

func (s *study) run(doc calc.Document) trial {
	values := s.read(doc)
	if problems := values.Problems(); len(problems) > 0 {
		return trial{refusal: problems[0].Message.In(s.language)}
	}
	outcome, problem := s.calculator.Calculate(values, s.language, false)
	if problem != nil {
		return trial{refusal: problem.Message.In(s.language)}
	}
	return trial{Outcome: outcome}
}

// with returns the document as it is once text has been typed into the input.
func (in *Input) with(text string) calc.Document {
	doc := in.study.doc
	doc.Inputs = make(map[string]calc.Input, len(doc.Inputs)+1)
	maps.Copy(doc.Inputs, in.study.doc.Inputs)
	table, row, column, isCell := rowtext.ParsePath(in.Key)
	if !isCell {
		doc.Inputs[in.Key] = calc.Input{Text: text, Typed: true}
		return doc
	}
	rows := rowtext.Split(doc.Inputs[table].Text)
	rows[row-1] = rows[row-1].With(rowtext.Cell{Key: column, Text: text, Typed: true})
	doc.Inputs[table] = calc.Input{Text: rowtext.Join(rows), Typed: doc.Inputs[table].Typed}
	return doc
}

func (t trial) is(verdict sheet.Verdict) bool { return t.Sheet != nil && t.Sheet.Verdict == verdict }

// ratio returns the utilisation, unless there is none or it would understate a failure.
func (t trial) ratio() (float64, bool) {
	if t.Sheet == nil || t.Sheet.Governing == nil || t.Sheet.Governing.Ratio == nil || t.Sheet.Unbounded {
		return 0, false
	}
	ratio := *t.Sheet.Governing.Ratio
	return ratio, t.is(sheet.Pass) || ratio > 1
}

// reason says why a trial is no pass.
func (t trial) reason(language lang.Code) string {
	switch _, rated := t.ratio(); {
	case t.Sheet == nil:
		return lang.T("số liệu bị từ chối. ", "the input is refused. ").In(language) + t.refusal
	case t.Sheet.Governing == nil:
		return lang.T("không có điều kiện nào được kiểm tra.", "nothing is checked.").In(language)
	case rated:
		return lang.T("không đạt “{0}”, hệ số sử dụng {1}.", "“{0}” fails, with a utilisation of {1}.").
			With(lang.Same(t.Sheet.Governing.Title), lang.Same(t.Sheet.UtilisationText())).In(language)
	}
	return lang.T("không đạt “{0}”.", "“{0}” fails.").With(lang.Same(t.Sheet.Governing.Title)).In(language)
}

func (p Progress) stops(share float64) bool { return p != nil && !p(share) }

// number reads what input.Plain wrote.
func number(text string) float64 {
	value, _ := strconv.ParseFloat(text, 64)
	return value
}
