package project

import (
	"maps"
	"slices"

	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/internal/input"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/sheet"
	"github.com/daydoi/daydoi/calc/unit"
)

// followed is what one link gives.
type followed struct {
	target
	path, text string
	written    lang.Text
	problem    *lang.Error
	waiting    bool
	failing    []string
}

func (p pass) resolve(c Calculation) Outcome {
	o := Outcome{Document: calc.Document{Version: calc.Version, Calc: c.Calc, Inputs: map[string]calc.Input{}}}
	maps.Copy(o.Document.Inputs, c.Inputs)
	calculator := c.calculator()
	if len(c.Links) == 0 || calculator == nil {
		return o
	}
	var links []followed
	downstream := p.readers.reach(c.ID)
	downstream[c.ID], o.Origins = true, map[string]string{}
	for _, path := range slices.Sorted(maps.Keys(c.Links)) {
		fed, known := findTarget(calculator, path)
		link := followed{target: fed, path: path, text: "?"}
		if known {
			p.follow(&link, c.Links[path], downstream)
		}
		if known && link.fill(o.Document.Inputs, link.text) {
			links = append(links, link)
			continue
		}
		o.Document.Inputs[path] = calc.Input{Text: "?"}
		o.problems = append(o.problems, calc.FieldError{Field: path, Message: lang.T(
			"Có liên kết tới {0}, nhưng không có số liệu hay ô nào như vậy.", "A link feeds {0}, but there is no such input or cell.").With(lang.Quote(path)).In(p.Language)})
	}
	values := calculator.Form.Read(entries(o.Document))
	for _, link := range links {
		o.take(link, link.applies(values), p.Language)
	}
	slices.Sort(o.failing)
	o.failing = slices.Compact(o.failing)
	for _, name := range o.failing {
		o.warnings = append(o.warnings, lang.T("Số liệu liên kết dựa trên bài tính {0}, mà bài tính đó không đạt.",
			"A linked input rests on the calculation {0}, which fails.").With(lang.Same(name)).In(p.Language))
	}
	return o
}

func (o *Outcome) take(link followed, applies bool, language lang.Code) {
	switch {
	case !applies:
		o.warnings = append(o.warnings, lang.T("{0}: liên kết không được dùng, vì số liệu này không áp dụng cho trường hợp đang tính.",
			"{0}: its link is not used, since this input does not apply to the case.").With(link.label).In(language))
	case link.waiting:
		o.Waiting = true
	case link.problem != nil:
		o.problems = append(o.problems, calc.FieldError{Field: link.path, Message: link.problem.Message.In(language)})
	default:
		o.Origins[link.path], o.failing = link.written.In(language), append(o.failing, link.failing...)
		o.assumptions = append(o.assumptions, lang.T("{0} lấy theo liên kết: {1}.", "{0} is linked: {1}.").With(link.label, link.written).In(language))
	}
}

// follow never enters a calculation that is downstream, so it cannot go round a cycle.
func (p pass) follow(link *followed, terms []Term, downstream map[string]bool) {
	operands := make([]operand, len(terms))
	for i, term := range terms {
		if operands[i].value = 1; term.From == "" {
			continue
		}
		at := p.project.Index(term.From)
		if at < 0 {
			link.problem = fault(lang.T("Bài tính nguồn {0} không còn trong dự án.", "The source calculation {0} is not in the project.").With(lang.Quote(term.From)))
			return
		}
		source := p.project.Calculations[at]
		if downstream[source.ID] {
			link.problem = fault(lang.T("Liên kết vòng: {0} lại phụ thuộc vào chính bài tính này.",
				"The links form a cycle: {0} depends on this calculation.").With(source.quoted()))
			return
		}
		upstream := p.outcome(source)
		if link.waiting = upstream.Waiting; link.waiting {
			return
		}
		if len(upstream.Result.Errors) > 0 {
			link.problem = fault(lang.T("Bài tính nguồn {0} đang có lỗi nên chưa có kết quả.", "The source calculation {0} has an error, and so no result.").With(source.quoted()))
			return
		}
		if operands[i], link.problem = findOperand(source, upstream.Result, term); link.problem != nil {
			return
		}
		if link.failing = append(link.failing, upstream.failing...); upstream.Result.Verdict == sheet.Fail {
			link.failing = append(link.failing, source.quoted().In(p.Language))
		}
	}
	var text string
	if text, link.written, link.problem = link.sum(terms, operands); link.problem == nil {
		link.text = text
	}
}

func entries(doc calc.Document) map[string]input.Entry {
	all := make(map[string]input.Entry, len(doc.Inputs))
	for key, given := range doc.Inputs {
		if given.Typed {
			all[key] = input.Entry{Text: given.Text, Marks: unit.Typed}
		} else {
			all[key] = input.Entry{Text: given.Text}
		}
	}
	return all
}
