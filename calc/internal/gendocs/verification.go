package main

import (
	"slices"
	"strconv"

	"github.com/daydoi/daydoi/calc/internal/evidence"
	"github.com/daydoi/daydoi/calc/lang"
)

// verification is what the page in docs/ and the one in the app both print.
type verification struct{ Calculators []verified }

type verified struct{ evidence.Calculator }

// group is the cases of one calculator that have one origin.
type group struct {
	Heading lang.Text
	// Absent is said when there are no cases.
	Absent lang.Text
	Cases  []evidence.Case
}

var (
	examplesHeading = lang.T("Ví dụ đã công bố", "Published examples")
	cellsHeading    = lang.T("Ô bảng đã công bố", "Published table cells")
	modelHeading    = lang.T("Do mô hình AI tính", "Model-computed")
)

func newVerification(all []evidence.Calculator) (v verification) {
	for _, c := range all {
		v.Calculators = append(v.Calculators, verified{c})
	}
	return v
}

func (c verified) of(origin evidence.Origin) []evidence.Case {
	return slices.DeleteFunc(slices.Concat(c.Published, c.Modelled), func(one evidence.Case) bool { return one.Origin != origin })
}

// Groups leaves out an empty list of table cells, but says when there is no published example.
func (c verified) Groups() []group {
	groups := []group{{Heading: examplesHeading, Cases: c.of(evidence.Example), Absent: lang.T(
		"Bài toán này chưa có trường hợp nào đã công bố để đối chiếu, chỉ có đáp số do mô hình AI tính.",
		"This calculator has no published case, only model-computed answers.")}}
	if cells := c.of(evidence.Cell); len(cells) > 0 {
		groups[0].Absent = lang.T("Chưa có ví dụ đã công bố; mới chỉ đối chiếu các ô bảng.", "There is no published example, only table cells.")
		groups = append(groups, group{Heading: cellsHeading, Cases: cells})
	}
	return append(groups, group{Heading: modelHeading, Cases: c.Modelled})
}

// Counts says how many cases of each origin there are.
func (c verified) Counts() lang.Text {
	return lang.T("Ví dụ:\u00a0{0} · Tra bảng:\u00a0{1} · Mô hình tính:\u00a0{2}", "Examples:\u00a0{0} · Table look-ups:\u00a0{1} · Model-computed:\u00a0{2}").With(
		count(len(c.of(evidence.Example))), count(len(c.of(evidence.Cell))), count(len(c.Modelled)))
}

// Sources lists the sources of the published cases once each.
func (c verified) Sources() []*evidence.Source { return sourcesOf(c.Published) }

func sourcesOf(published []evidence.Case) (sources []*evidence.Source) {
	for _, one := range published {
		if !slices.Contains(sources, one.Source) {
			sources = append(sources, one.Source)
		}
	}
	return sources
}

func (v verification) published() (cases []evidence.Case) {
	for _, c := range v.Calculators {
		cases = append(cases, c.Published...)
	}
	return cases
}

func differing(cases []evidence.Case) (n int) {
	for _, one := range cases {
		if slices.ContainsFunc(one.Rows, func(row evidence.Row) bool { return row.Outcome != evidence.Agrees }) {
			n++
		}
	}
	return n
}

// Totals sums up the whole suite.
func (v verification) Totals() []lang.Text {
	var withExample, withNone, modelled int
	for _, c := range v.Calculators {
		withExample += min(len(c.of(evidence.Example)), 1)
		withNone += 1 - min(len(c.Published), 1)
		modelled += len(c.Modelled)
	}
	published := v.published()
	return []lang.Text{
		lang.T("Trong {0} bài toán, {1} bài có ví dụ đã công bố, {2} bài chỉ có ô bảng và {3} bài chưa có trường hợp nào đã công bố.",
			"Of {0} calculators, {1} have a published example, {2} have only table cells, and {3} have no published case.").With(
			count(len(v.Calculators)), count(withExample), count(len(v.Calculators)-withExample-withNone), count(withNone)),
		lang.T("Trong {0} trường hợp đã công bố, {1} khớp và {2} khác nguồn; chỗ khác nào cũng có ghi chú kèm theo.",
			"Of {0} published cases, {1} agree and {2} differ from their source; each difference is stated beside its case.").With(
			count(len(published)), count(len(published)-differing(published)), count(differing(published))),
		lang.T("Có {0} trường hợp do mô hình AI tính.", "{0} cases are model-computed.").With(count(modelled)),
	}
}

// Method says what the cases show, and what they do not.
func (verification) Method() []lang.Text {
	return []lang.Text{
		lang.T("“Đã công bố” nghĩa là chính con số đó có trong nguồn được nêu; ở đây chỉ đổi đơn vị. Một ví dụ là khớp khi lệch không quá {0} % hoặc nửa chữ số cuối; một ô bảng, không quá nửa chữ số cuối.",
			"“Published” means that the very number is printed in the source named; only its unit is converted. An example agrees within {0} % or half of its last digit, and a table cell within half of its last digit.").With(
			lang.Number(100*evidence.ExampleTolerance, 3)),
		lang.T("Ô bảng được so với chính bản sao đã dùng để nhập bảng, nên chỉ cho thấy chép và tra đúng, không cho thấy bản sao đó đúng.",
			"A table cell is compared with the copy that the table was entered from. It shows that the copying and look-up are right, not that the copy is."),
		lang.T("Đáp số do mô hình AI tính được tính riêng, ngoài chương trình, và phải khớp trong {0} %. Chúng phát hiện được lỗi lập trình, nhưng không phát hiện được chỗ hiểu sai điều khoản, vì cả hai đều do mô hình làm.",
			"A model-computed answer is worked apart from the program, and must agree within {0} %. It can catch a slip in the code but not a misread clause, since a model made both.").With(
			lang.Number(100*evidence.ModelTolerance, 3)),
		lang.T("Trang này được sinh ra từ một bộ kiểm thử. Khi kết quả khác số đã công bố, bộ kiểm thử đòi phải nêu lý do và có đáp số tính lại.",
			"This page is generated from a test suite. Where a result differs from a published value, the suite demands a reason and a reworked answer."),
	}
}

func count(n int) lang.Text { return lang.Same(strconv.Itoa(n)) }

func outcomeName(outcome evidence.Outcome) lang.Text {
	switch outcome {
	case evidence.Agrees:
		return lang.T("khớp", "agrees")
	case evidence.Explained:
		return lang.T("khác nguồn", "differs")
	}
	return lang.T("KHÔNG KHỚP", "MISMATCH")
}
