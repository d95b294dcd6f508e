package main

import (
	"html"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/project"
	"github.com/daydoi/daydoi/calc/report"
	"github.com/daydoi/daydoi/calc/sheet"
)

type projectResult struct {
	// Verdict is the worst of the calculations': "error", "fail", "pass" or "none".
	Verdict      sheet.Verdict       `json:"verdict"`
	Title        project.TitleBlock  `json:"project"`
	Calculations []calculationResult `json:"calculations"`
}

type calculationResult struct {
	ID     string      `json:"id"`
	Name   string      `json:"name"`
	Calc   string      `json:"calc"`
	Result calc.Result `json:"result"`

	notes string
}

const inError sheet.Verdict = "error"

func (c *console) runProject(p project.Project, format string) error {
	rank := func(v sheet.Verdict) int { return slices.Index([]sheet.Verdict{sheet.Pass, sheet.Fail, inError}, v) }
	whole := projectResult{Verdict: sheet.None, Title: p.Title, Calculations: []calculationResult{}}
	for i, outcome := range project.Run(p, c.language) {
		one, verdict := p.Calculations[i], outcome.Result.Verdict
		whole.Calculations = append(whole.Calculations, calculationResult{one.ID, one.Heading(c.language), one.Calc, outcome.Result, one.Notes})
		for _, problem := range outcome.Result.Errors {
			if verdict = inError; format != "json" {
				c.complain(problem.Field, problem.Message+" ("+one.Heading(c.language)+")")
			}
		}
		if rank(verdict) > rank(whole.Verdict) {
			whole.Verdict = verdict
		}
	}
	c.status = map[sheet.Verdict]int{sheet.Fail: failed, inError: badInput}[whole.Verdict]
	switch format {
	case "json":
		return c.encoder().Encode(whole)
	case "html":
		return c.print(whole.html(c.language))
	}
	return c.print(whole.text(c.language))
}

// overview is the title block, and a line for each calculation.
func (r projectResult) overview(language lang.Code) (lines []string) {
	labels := []lang.Text{lang.T("Công trình", "Job"), lang.T("Hạng mục", "Member"), lang.T("Người tính", "Author"), lang.T("Người kiểm tra", "Checker"), lang.T("Ngày", "Date")}
	for i, value := range []string{r.Title.Job, r.Title.Member, r.Title.Author, r.Title.Checker, r.Title.Date} {
		if value != "" {
			lines = append(lines, labels[i].In(language)+": "+value)
		}
	}
	for i, one := range r.Calculations {
		outcome := lang.T("số liệu chưa hợp lệ", "invalid inputs").In(language)
		if page := one.Result.Sheet; page != nil && page.Governing != nil {
			outcome = report.Verdict(page.Verdict, language) + " " + page.UtilisationText()
		} else if page != nil {
			outcome = lang.T("đã tính", "calculated").In(language)
		}
		if len(one.Result.Warnings) > 0 {
			outcome += lang.T(", có lưu ý", ", see warnings").In(language)
		}
		lines = append(lines, one.heading(i)+": "+outcome)
	}
	return lines
}

func (r calculationResult) heading(i int) string { return strconv.Itoa(i+1) + ". " + r.Name }

// remarks are the notes and errors, a line each.
func (r calculationResult) remarks() []string {
	lines := strings.FieldsFunc(r.notes, func(c rune) bool { return c == '\n' || c == '\r' })
	for _, problem := range r.Result.Errors {
		lines = append(lines, strings.TrimPrefix(problem.Field+": "+problem.Message, ": "))
	}
	return lines
}

func (r projectResult) text(language lang.Code) string {
	var out strings.Builder
	write := func(lines ...string) {
		for _, line := range lines { // a control character in a user's text would steer the terminal
			out.WriteString(strings.Join(strings.FieldsFunc(line, unicode.IsControl), " ") + "\n")
		}
	}
	write(r.overview(language)...)
	for i, one := range r.Calculations {
		write("", "==== "+one.heading(i)+" ====")
		if write(one.remarks()...); one.Result.Sheet != nil {
			out.WriteString("\n" + report.Text(one.Result.Sheet))
		}
	}
	return out.String()
}

func (r projectResult) html(language lang.Code) string {
	var out strings.Builder
	write := func(tag string, lines ...string) {
		for _, line := range lines {
			out.WriteString("<" + tag + ">" + html.EscapeString(line) + "</" + tag + ">")
		}
	}
	out.WriteString(`<!doctype html><html lang="` + lang.T("vi", "en").In(language) + `"><head><meta charset="utf-8">` +
		`<meta name="viewport" content="width=device-width, initial-scale=1"><style>` + report.CSS() + "</style>")
	write("title", strings.TrimSpace(r.Title.Job+" Dây Dọi"))
	out.WriteString(`</head><body><article class="sheet">`)
	write("p", r.overview(language)...)
	for i, one := range r.Calculations {
		out.WriteString(`</article><article class="sheet">`)
		write("h1", one.heading(i))
		if write("p", one.remarks()...); one.Result.Sheet != nil {
			page := *one.Result.Sheet
			page.Notes = slices.Clone(page.Notes)
			for n := range page.Notes { // two sheets may cite one note, and each needs its own anchor
				page.Notes[n].ID += "-" + one.ID
			}
			out.WriteString(strings.Join(report.Blocks(&page), ""))
		}
	}
	return out.String() + "</article></body></html>\n"
}
