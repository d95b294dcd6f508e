package report

import (
	"fmt"
	"strconv"
	"strings"
	"text/tabwriter"

	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/sheet"
	"github.com/daydoi/daydoi/internal/wording"
)

// Text returns the sheet as plain text, without its figures.
func Text(s *sheet.Sheet) string {
	w := &textWriter{sheet: s}
	w.line(s.Title, " (", s.Standard, ")")
	w.line(strings.ToUpper(Verdict(s.Verdict, s.Language)))
	if worst := s.Governing; worst != nil {
		w.line(w.say(wording.Utilisation), ": ", s.UtilisationText())
		w.line(w.say(wording.Governing), ": ", worst.Title, " [", worst.Reference, "]")
	}
	w.list(wording.Warnings, s.Warnings)
	w.entries(wording.Results, s.Results)
	w.entries(wording.Inputs, s.Inputs)
	for _, table := range s.InputTables {
		w.step(sheet.Step{Title: table.Title, Cells: table.Cells})
	}
	w.list(wording.Assumptions, s.Assumptions)
	for i, section := range s.Sections {
		w.line("\n", strconv.Itoa(i+1), ". ", section.Title)
		for _, step := range section.Steps {
			w.step(step)
		}
	}
	w.list(wording.NotChecked, s.NotChecked)
	var notes []string
	for i, note := range s.Notes {
		notes = append(notes, fmt.Sprintf("(%d) %s. %s", i+1, note.Kind, note.Text))
	}
	w.list(wording.Notes, notes)
	w.line("\n", w.say(responsibility))
	return w.String()
}

type textWriter struct {
	strings.Builder
	sheet *sheet.Sheet
}

func (w *textWriter) say(text lang.Text) string { return text.In(w.sheet.Language) }

func (w *textWriter) line(parts ...string) { w.WriteString(strings.Join(parts, "") + "\n") }

func (w *textWriter) list(heading lang.Text, items []string) {
	if len(items) > 0 {
		w.line("\n", w.say(heading), "\n  - ", strings.Join(items, "\n  - "))
	}
}

func (w *textWriter) entries(heading lang.Text, entries []sheet.Entry) {
	var items []string
	for _, entry := range entries {
		value := entry.Value
		if entry.Symbol != nil {
			value = linear(*entry.Symbol) + " = " + value
		}
		items = append(items, entry.Label+": "+value)
	}
	w.list(heading, items)
}

func (w *textWriter) step(step sheet.Step) {
	const indent = "      "
	head := step.Title
	if step.Reference != "" {
		head += " [" + step.Reference + "]"
	}
	for _, note := range step.Notes {
		head += fmt.Sprintf(" (%s %d)", w.say(wording.Note), note+1)
	}
	w.line("  ", head)
	grid := tabwriter.NewWriter(w, 0, 0, 1, ' ', 0)
	for _, cells := range step.Cells {
		_, _ = fmt.Fprintf(grid, "%s| %s\t|\n", indent, strings.Join(cells, "\t| "))
	}
	_ = grid.Flush() // a strings.Builder cannot fail
	for _, line := range step.Lines {
		w.line(indent, linear(line))
	}
	if step.Remark != "" {
		w.line(indent, step.Remark)
	}
	if step.Check != nil {
		w.line(indent, "→ ", Verdict(verdictOf(step.Check), w.sheet.Language), " (", step.Check.RatioText(w.sheet.Language), ")")
	}
}
