package layout

import (
	"strconv"
	"strings"

	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/sheet"
	"github.com/daydoi/daydoi/internal/dossier/request"
	"github.com/daydoi/daydoi/internal/wording"
)

// chapter is a calculation being laid out. It numbers its own parts.
type chapter struct {
	*composer
	Calculation
	number string
	parts  int
}

func (c *composer) calculation(index int) {
	ch := &chapter{composer: c, Calculation: c.calculations[index], number: strconv.Itoa(index + 1)}
	c.heading(Heading{
		Level: 1, Text: ch.number + ". " + ch.name(), Anchor: anchorOf(index),
		NewPage: index == 0 || (c.Depth != request.Summary && ch.Sheet != nil),
	})
	if ch.Sheet == nil {
		ch.refusal()
		return
	}
	page := ch.Sheet
	c.add(Paragraph{Aside, plain(joined(ch.Calculator, page.Standard))})
	ch.outcome()
	ch.list(wording.Warnings, page.Warnings)
	ch.userNotes()
	ch.inputs()
	ch.list(wording.Assumptions, page.Assumptions) // in a summary too: they say where linked inputs come from
	if c.Depth == request.Summary {
		ch.decidingSteps()
	} else {
		ch.everyStep()
	}
	ch.entries(wording.Results, page.Results)
	ch.checks()
	ch.list(wording.NotChecked, page.NotChecked)
	ch.sourceNotes()
	c.add(c.reopen(ch.number+". "+ch.name(), ch.Link))
}

func (ch *chapter) refusal() {
	ch.add(Paragraph{Aside, plain(ch.Calculator)}, Outcome{Error, Line{ch.verdict(Error)}})
	ch.list(lang.T("Lỗi cần sửa", "Errors to correct"), ch.Errors)
	ch.userNotes()
}

func (ch *chapter) part(title string) {
	ch.parts++
	ch.heading(Heading{Level: 2, Text: ch.number + "." + strconv.Itoa(ch.parts) + ". " + title})
}

func (ch *chapter) outcome() {
	line := Line{ch.verdict(ch.look())}
	if worst := ch.Sheet.Governing; worst != nil {
		line = append(line, Span{Text: " · " + ch.say(wording.Utilisation) + " "}, Span{Text: ch.Sheet.UtilisationText(), Look: Strong})
		line = append(line, referenced("\n"+ch.say(wording.Governing)+": "+worst.Title, worst.Reference)...)
	}
	ch.add(Outcome{ch.look(), line})
}

func (ch *chapter) list(title lang.Text, texts []string) {
	if len(texts) == 0 {
		return
	}
	var list List
	for _, text := range texts {
		list.Items = append(list.Items, plain(text))
	}
	ch.part(ch.say(title))
	ch.add(list)
}

func (ch *chapter) userNotes() {
	if strings.TrimSpace(ch.Notes) != "" {
		ch.part(ch.say(lang.T("Ghi chú của người tính", "Author's notes")))
		ch.add(Paragraph{Line: plain(ch.Notes)})
	}
}

func (ch *chapter) inputs() {
	ch.part(ch.say(wording.Inputs))
	ch.entryTable(ch.Sheet.Inputs)
	for _, table := range ch.Sheet.InputTables {
		ch.add(Step{Title: plain(table.Title), Tables: grids(table.Cells)})
	}
	if len(ch.Sheet.Figures) > 0 {
		ch.part(ch.say(lang.T("Hình vẽ", "Drawings")))
		ch.add(Figures(ch.Sheet.Figures))
	}
}

func (ch *chapter) entries(title lang.Text, entries []sheet.Entry) {
	if len(entries) > 0 {
		ch.part(ch.say(title))
		ch.entryTable(entries)
	}
}

func (ch *chapter) entryTable(entries []sheet.Entry) {
	rows := ch.header(lang.T("Đại lượng", "Quantity"), lang.T("Ký hiệu", "Symbol"), lang.T("Giá trị", "Value"))
	for _, entry := range entries {
		rows = append(rows, []Line{plain(entry.Label), {{Symbol: entry.Symbol}}, plain(entry.Value)})
	}
	if len(entries) > 0 {
		ch.add(Table{Listing, rows})
	}
}

func (ch *chapter) checks() {
	if len(ch.Sheet.Checks) == 0 {
		return
	}
	rows := ch.header(lang.T("Điều kiện", "Check"), lang.T("Căn cứ", "Reference"), wording.Utilisation, verdictWord)
	for _, check := range ch.Sheet.Checks {
		rows = append(rows, []Line{plain(check.Title), plain(check.Reference), plain(check.RatioText(ch.Language)), {ch.verdict(lookOf(check))}})
	}
	ch.part(ch.say(wording.Checks))
	ch.add(Table{Listing, rows})
}

func lookOf(check sheet.Check) Look {
	if check.OK {
		return Pass
	}
	return Fail
}
