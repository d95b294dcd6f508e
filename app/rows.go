//go:build js && wasm

package app

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"github.com/daydoi/daydoi/app/internal/browser"
	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/internal/rowtext"
)

// table shows a list with every item, and a table with one row open and the others summed up in a line each.
func (s *shell) table(c calc.Control) app.UI {
	first, end := s.editor.page(c)
	rows := make([]app.UI, end-first)
	for i := first; i < end; i++ {
		if path := rowtext.Path(c.Key, i+1, ""); c.Kind == calc.ListControl {
			rows[i-first] = s.listItem(path, c, c.Rows[i])
		} else {
			rows[i-first] = s.tableRow(path, c.Rows[i], s.editor.openRows[c.Key] == i+1, len(c.Rows) < c.MaxRows)
		}
	}
	legend := ""
	if slices.ContainsFunc(s.editor.form.Groups, func(g calc.Group) bool { return g.Title == c.Label && g.Controls[0].Key == c.Key }) {
		legend = "unseen" // the heading above has just said it
	}
	id, last := fieldID(c.Key), rowtext.Path(c.Key, len(c.Rows), "")
	return app.FieldSet().Class("table").ID(id).Name(c.Key).TabIndex(-1).Aria("invalid", strconv.FormatBool(c.Error != "")).
		Aria("describedby", id+"-help "+id+"-message").Body(
		app.Legend().Class(legend).Text(c.Label),
		app.P().ID(id+"-help").Class("help").Text(c.Help),
		app.P().ID(id+"-message").Class("message error").Text(c.Error),
		when(len(c.Rows) > rowsOnPage, func() app.UI { return s.pager(c, first) }),
		app.Div().Body(rows...),
		app.Div().Class("row-actions").Body(
			s.rowButton("copy", last, addIcon, lang.T("Thêm", "Add")).Disabled(len(c.Rows) >= c.MaxRows),
			when(s.editor.draft.CanRestore(c.Key), func() app.UI {
				return s.rowButton("restore", last, undoIcon, lang.T("Hoàn tác xóa", "Undo delete"))
			}),
		),
	)
}

const rowsOnPage = 20

// page returns the range of a table's rows that is listed, counted from 0.
func (e *editor) page(c calc.Control) (first, end int) {
	first = min(e.firstShown[c.Key], max(len(c.Rows)-1, 0)/rowsOnPage*rowsOnPage)
	return first, min(first+rowsOnPage, len(c.Rows))
}

func (s *shell) pager(c calc.Control, first int) app.UI {
	var pages []app.UI
	for start := 0; start < len(c.Rows); start += rowsOnPage {
		pages = append(pages, app.Option().Value(start).Selected(start == first).
			Text(c.Rows[start].Title+" – "+strconv.Itoa(min(start+rowsOnPage, len(c.Rows)))))
	}
	return app.Div().Class("field choice").Body(app.Span(),
		app.Select().DataSet("pager", c.Key).Aria("label", s.say(lang.T("Các dòng đang hiện", "Rows on show"))).OnChange(s.turnPage).Body(pages...))
}

func (s *shell) turnPage(ctx app.Context, _ app.Event) {
	table := source(ctx).Get("dataset").Get("pager").String()
	s.editor.firstShown[table], _ = strconv.Atoi(source(ctx).Get("value").String())
	s.showRow(table, 0, func() {})
}

var deleteWord = lang.T("Xóa", "Delete")

func (s *shell) listItem(path string, list calc.Control, row calc.Row) app.UI {
	item := row.Controls[0]
	item.Label, item.Help, item.Error = row.Title, "", cmp.Or(item.Error, row.Error)
	if len(list.Rows) == 1 && item.Kind != calc.ChoiceControl { // a lone value may stand for every span, so it bears no number
		item.Label = list.Label
	}
	return app.Div().Class("item").Body(
		s.field(item),
		s.rowButton("remove", path, crossIcon, deleteWord).Aria("label", s.say(deleteWord)+": "+row.Title),
	)
}

func (s *shell) tableRow(path string, row calc.Row, open, canCopy bool) app.UI {
	summary, class := summaryOf(row), "row"
	if problem := problemOf(row); problem != "" {
		summary, class = problem, "row invalid"
	}
	return app.Div().Class(class).Body(
		app.Button().Type("button").Class("head").DataSet("action", "toggle").DataSet("row", path).OnClick(s.actOnRow).
			Aria("expanded", strconv.FormatBool(open)).Body(icon(forwardIcon), app.Strong().Text(row.Title), app.Span().Text(summary)),
		when(open, func() app.UI {
			first, more := s.fields(row.Controls)
			return app.Div().Body(first, more, app.Div().Class("row-actions").Body(
				s.rowButton("copy", path, copyIcon, duplicateWord).Disabled(!canCopy),
				s.rowButton("raise", path, raiseIcon, lang.T("Lên", "Up")).Disabled(strings.HasSuffix(path, "[1]")),
				s.rowButton("remove", path, crossIcon, deleteWord),
			))
		}),
	)
}

func (s *shell) rowButton(action, path, drawing string, label lang.Text) app.HTMLButton {
	return app.Button().Type("button").DataSet("action", action).DataSet("row", path).OnClick(s.actOnRow).
		Body(icon(drawing), app.Span().Text(s.say(label)))
}

func summaryOf(row calc.Row) string {
	var parts []string
	for _, c := range row.Controls {
		if !c.Applies || c.Text == "" || (c.Folded && !c.Changed) {
			continue
		}
		text := c.Text
		if label, ok := chosen(c); ok {
			text = label
		}
		switch {
		case c.Kind == calc.SwitchControl && c.Text != "true":
			continue
		case c.Kind == calc.SwitchControl:
			text = c.Label
		case c.Kind == calc.NumberControl || c.Kind == calc.BarsControl:
			name := c.Label
			if c.Symbol != nil {
				name = c.Symbol.Text + c.Symbol.Detail
			}
			text = name + "\u00a0" + cmp.Or(c.Reading, strings.TrimSpace("= "+text+"\u00a0"+c.Unit))
		}
		parts = append(parts, text)
	}
	return strings.Join(parts, " · ")
}

// problemOf returns a row's first error, with the label of its cell.
func problemOf(row calc.Row) string {
	for _, c := range row.Controls {
		if c.Error != "" && c.Text != "" && c.Label != "" {
			return c.Label + ": " + c.Error
		}
		if c.Error != "" {
			return c.Error
		}
	}
	return row.Error
}

func (s *shell) actOnRow(ctx app.Context, _ app.Event) {
	e, data := s.editor, source(ctx).Get("dataset")
	table, row, _, _ := rowtext.ParsePath(data.Get("row").String())
	action, shown := data.Get("action").String(), row
	switch action {
	case "toggle":
		if e.openRows[table] == row {
			shown = 0
		}
	case "copy":
		e.draft.CopyRow(table, row)
		shown++
	case "raise":
		e.draft.RaiseRow(table, row)
		shown--
	case "remove":
		e.draft.RemoveRow(table, row)
		shown = 0
	case "restore":
		shown = e.draft.RestoreRow(table)
	}
	if action != "toggle" {
		s.edited()
	}
	s.showRow(table, shown, func() {
		// The pressed button may be gone, so focus goes to the row, or else to the table's last button.
		path := rowtext.Path(table, cmp.Or(shown, row), "")
		target := browser.Find(`.head[data-row="` + path + `"], [name="` + path + `"]`)
		if action == "remove" {
			target = browser.Find(`[name="` + table + `"] > .row-actions [data-action=restore]`)
		}
		reveal(target, "nearest")
	})
}

// showRow opens one row of a table, or none for row 0. The controls on the page then stand for other cells.
func (s *shell) showRow(table string, row int, then func()) {
	e := s.editor
	if e.openRows[table], e.synced = row, nil; row > 0 {
		e.firstShown[table] = (row - 1) / rowsOnPage * rowsOnPage
	}
	s.afterRender(func() {
		if e == s.editor {
			e.syncControls()
			e.unfold(false)
			browser.Find(`[data-pager="`+table+`"]`).Set("value", browser.Of(strconv.Itoa(e.firstShown[table])))
			then()
		}
	})
}

// firstRows opens the first faulty row of each table, or else its first row.
func firstRows(form calc.Form) map[string]int {
	open := map[string]int{}
	for c := range form.Controls() {
		if c.Kind == calc.RowsControl {
			open[c.Key] = max(1, 1+slices.IndexFunc(c.Rows, func(row calc.Row) bool { return problemOf(row) != "" }))
		}
	}
	return open
}
