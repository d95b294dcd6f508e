package layout

import (
	"strconv"

	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/report"
	"github.com/daydoi/daydoi/calc/sheet"
	"github.com/daydoi/daydoi/internal/wording"
)

var verdictWord = lang.T("Kết luận", "Verdict")

func anchorOf(index int) string { return "calculation_" + strconv.Itoa(index+1) }

func counted(text lang.Text, count int) lang.Text { return text.With(lang.Same(strconv.Itoa(count))) }

func (c *composer) verdict(look Look) Span {
	if look == Error {
		return Span{Text: c.say(lang.T("Lỗi, không có kết quả", "Error, with no result")), Look: look}
	}
	return Span{Text: report.Verdict(sheet.Verdict(look), c.Language), Look: look}
}

func (c *composer) header(labels ...lang.Text) [][]Line {
	row := make([]Line, len(labels))
	for i, label := range labels {
		row[i] = plain(c.say(label))
	}
	return [][]Line{row}
}

func (c *composer) overview() {
	c.heading(Heading{Level: 1, Text: c.say(lang.T("Tổng hợp kết quả", "Overview of verdicts"))})
	if len(c.calculations) == 0 {
		c.add(Paragraph{Line: plain(c.say(lang.T("Chưa có bài tính nào.", "There are no calculations.")))})
		return
	}
	if len(c.calculations) > 1 {
		c.tally()
	}
	rows := c.header(lang.T("TT", "No."), lang.T("Bài tính", "Calculation"), wording.Governing, wording.Utilisation, verdictWord)
	for i, calculation := range c.calculations {
		governing, utilisation, verdict := "—", "—", Line{c.verdict(calculation.look())}
		if page := calculation.Sheet; page != nil {
			if utilisation = page.UtilisationText(); page.Governing != nil {
				governing = page.Governing.Title
			} else {
				governing, verdict = c.say(lang.T("Không có", "None")), plain(c.say(lang.T("Đã tính", "Calculated")))
			}
			if count := len(page.Warnings); count > 0 {
				verdict = append(verdict, Span{Text: "\n" + c.say(counted(lang.T("Có {0} lưu ý", "Warnings: {0}"), count))})
			}
		}
		rows = append(rows, []Line{
			plain(strconv.Itoa(i + 1)), {{Text: calculation.name(), Anchor: anchorOf(i)}}, plain(governing), plain(utilisation), verdict,
		})
	}
	c.add(Table{Listing, rows})
}

// tally counts the verdicts, the worst first, and takes its look from the worst.
func (c *composer) tally() {
	counts := map[Look]int{}
	for _, calculation := range c.calculations {
		counts[calculation.look()]++
	}
	outcome := Outcome{Line: plain(c.say(counted(lang.T("{0} bài tính: ", "{0} calculations: "), len(c.calculations))))}
	for _, kind := range []struct {
		look  Look
		words lang.Text
	}{
		{Error, lang.T("{0} có lỗi", "{0} in error")},
		{Fail, lang.T("{0} không đạt", "{0} failing")},
		{Pass, lang.T("{0} đạt", "{0} passing")},
		{None, lang.T("{0} không có điều kiện kiểm tra", "{0} with nothing to check")},
	} {
		if counts[kind.look] == 0 {
			continue
		}
		if outcome.Look == "" {
			outcome.Look = kind.look
		} else {
			outcome.Line = append(outcome.Line, Span{Text: ", "})
		}
		outcome.Line = append(outcome.Line, Span{Text: c.say(counted(kind.words, counts[kind.look])), Look: kind.look})
	}
	c.add(outcome)
}
