package report

import (
	_ "embed"
	"html"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/sheet"
	"github.com/daydoi/daydoi/internal/wording"
)

//go:embed sheet.css
var styleSheet string

//go:embed dossier.css
var dossierStyleSheet string

// CSS returns the style sheet for Blocks and for whole reports, on screen and on A4. A page may override its colour variables.
func CSS() string { return styleSheet + dossierStyleSheet }

// HTML returns the sheet as a page that stands alone.
func HTML(s *sheet.Sheet) string {
	return `<!doctype html><html lang="` + lang.T("vi", "en").In(s.Language) + `"><head><meta charset="utf-8">` +
		`<meta name="viewport" content="width=device-width, initial-scale=1">` +
		tag("title", "", escaped(s.Title)) + tag("style", "", CSS()) + "</head><body>" +
		tag("article", "sheet", Blocks(s)...) + "</body></html>\n"
}

// Blocks returns the sheet as a list of elements, for a parent of class "sheet".
// They are small, so that a live page need only replace those that an edit changed.
func Blocks(s *sheet.Sheet) []string {
	w := &htmlWriter{sheet: s}
	w.add(tag("header", "", tag("h2", "", escaped(s.Title)), tag("p", "", escaped(s.Standard), " · Dây Dọi")))
	w.verdict()
	w.list("warnings", wording.Warnings, s.Warnings)
	w.checks()
	w.entries(wording.Results, s.Results)
	w.entries(wording.Inputs, s.Inputs)
	for _, table := range s.InputTables {
		w.add(tag("div", "step", tag("p", "what", escaped(table.Title)), grid(table.Cells)))
	}
	w.add(Figures(s))
	w.list("", wording.Assumptions, s.Assumptions)
	for i, section := range s.Sections {
		w.add(tag("h3", "", strconv.Itoa(i+1), ". ", escaped(section.Title)))
		for _, step := range section.Steps {
			w.step(step)
		}
	}
	w.list("", wording.NotChecked, s.NotChecked)
	w.notes()
	w.add(tag("footer", "", w.say(responsibility)))
	return w.blocks
}

// Figures returns the sheet's drawings, with their captions, as one element.
func Figures(s *sheet.Sheet) string {
	var figures []string
	for _, figure := range s.Figures {
		figures = append(figures, tag("figure", "", SVG(figure), tag("figcaption", "", escaped(figure.Caption))))
	}
	return tag("div", "figures", figures...)
}

type htmlWriter struct {
	sheet  *sheet.Sheet
	blocks []string
}

func (w *htmlWriter) add(block string) { w.blocks = append(w.blocks, block) }

func (w *htmlWriter) say(text lang.Text) string { return escaped(text.In(w.sheet.Language)) }

// titled adds a block even when it has no content, so that the blocks after it keep their places.
func (w *htmlWriter) titled(class string, heading lang.Text, wrapper, wrapperClass string, items []string) {
	if len(items) == 0 {
		w.add("<section hidden></section>")
		return
	}
	w.add(tag("section", class, tag("h3", "", w.say(heading)), tag(wrapper, wrapperClass, items...)))
}

func (w *htmlWriter) verdict() {
	s := w.sheet
	parts := []string{tag("strong", "", escaped(Verdict(s.Verdict, s.Language)))}
	if worst := s.Governing; worst != nil {
		parts = append(parts,
			tag("span", "", w.say(wording.Utilisation), " ", tag("b", "", s.UtilisationText())),
			tag("p", "", w.say(wording.Governing), ": ", escaped(worst.Title), " ", reference(worst.Reference)))
	}
	w.add(tag("div", "outcome "+string(s.Verdict), parts...))
}

func (w *htmlWriter) checks() {
	var rows []string
	for _, check := range w.sheet.Checks {
		rows = append(rows, tag("li", "", tag("span", "", escaped(check.Title), " ", reference(check.Reference)), w.badge(&check)))
	}
	w.titled("", wording.Checks, "ul", "rows", rows)
}

func (w *htmlWriter) badge(check *sheet.Check) string {
	verdict, language := verdictOf(check), w.sheet.Language
	return tag("b", "badge "+string(verdict), check.RatioText(language), " · ", escaped(Verdict(verdict, language)))
}

func (w *htmlWriter) list(class string, heading lang.Text, texts []string) {
	var items []string
	for _, text := range texts {
		items = append(items, tag("li", "", escaped(text)))
	}
	w.titled(class, heading, "ul", "", items)
}

func (w *htmlWriter) entries(heading lang.Text, entries []sheet.Entry) {
	var rows []string
	for _, entry := range entries {
		value := escaped(entry.Value)
		if entry.Symbol != nil {
			value = Symbol(*entry.Symbol) + "\u00a0=\u00a0" + value
		}
		rows = append(rows, tag("li", "", tag("span", "", escaped(entry.Label)), tag("b", "", value)))
	}
	w.titled("", heading, "ul", "rows entries", rows)
}

// Symbol returns a symbol as inline HTML, for use inside a label or sentence.
func Symbol(symbol sheet.Math) string {
	if symbol.Detail == "" {
		return tag("var", "", escaped(symbol.Text))
	}
	return tag("var", "", escaped(symbol.Text), tag("sub", "", escaped(symbol.Detail)))
}

func (w *htmlWriter) step(step sheet.Step) {
	head := escaped(step.Title) + " " + reference(step.Reference)
	for _, i := range step.Notes {
		note := w.sheet.Notes[i]
		head += ` <a class="mark" href="#note-` + escaped(note.ID) + `" title="` + escaped(note.Kind) + `">` +
			w.say(wording.Note) + "\u00a0" + strconv.Itoa(i+1) + "</a>"
	}
	parts := []string{tag("p", "what", head)}
	if step.Cells != nil {
		parts = append(parts, grid(step.Cells))
	}
	for _, line := range step.Lines {
		parts = append(parts, tag("p", "formula", MathML(line)))
	}
	if step.Remark != "" {
		parts = append(parts, tag("p", "remark", escaped(step.Remark)))
	}
	if step.Check != nil {
		parts = append(parts, w.badge(step.Check))
	}
	w.add(tag("div", "step", parts...))
}

func grid(cells [][]string) string {
	const narrow, shortPhrase = 3, 10
	var rows []string
	for r, line := range cells {
		var row []string
		for c, cell := range line {
			name, class := "td", ""
			if r == 0 || c == 0 {
				name = "th"
			}
			if r > 0 && len(line) > narrow && strings.Contains(cell, " ") && utf8.RuneCountInString(cell) > shortPhrase {
				class = "phrase" // else the columns of numbers squeeze it to a word a line
			}
			row = append(row, tag(name, class, escaped(cell)))
		}
		rows = append(rows, tag("tr", "", row...))
	}
	table := tag("table", "cells", tag("thead", "", rows[0]), tag("tbody", "", rows[1:]...))
	if len(cells) > narrow || len(cells[0]) > narrow { // it scrolls by itself, and by keyboard too
		return `<div class="scrolls wide" tabindex="0">` + table + "</div>"
	}
	return tag("div", "scrolls", table)
}

func (w *htmlWriter) notes() {
	var items []string
	for _, note := range w.sheet.Notes {
		items = append(items, `<li id="note-`+escaped(note.ID)+`" tabindex="-1">`+tag("b", "", escaped(note.Kind), ".")+" "+escaped(note.Text)+"</li>")
	}
	w.titled("notes", wording.Notes, "ol", "", items)
}

func reference(text string) string {
	if text == "" {
		return ""
	}
	return tag("cite", "", escaped(text))
}

func escaped(text string) string { return html.EscapeString(text) }

// tag wraps content that is already HTML.
func tag(name, class string, content ...string) string {
	if class != "" {
		class = ` class="` + escaped(class) + `"`
	}
	return "<" + name + class + ">" + strings.Join(content, "") + "</" + name + ">"
}
