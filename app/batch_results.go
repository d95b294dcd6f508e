//go:build js && wasm

package app

import (
	"slices"
	"strconv"
	"strings"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/internal/batchjob"
)

const batchPageRows = 20

var batchGroupNames = [len(batchjob.Groups)]lang.Text{
	lang.T("Lỗi", "Error"), lang.T("Không đạt", "Fail"), lang.T("Đạt", "Pass"), lang.T("Đã tính", "Calculated"),
	lang.T("Dòng bất lợi nhất của từng cấu kiện", "Governing row of each member"),
}

// span returns where the chosen group starts in the list, and its length. With none chosen it is every row.
func (w *batchWork) span() (start, length int) {
	counts := w.response.Counts[:]
	if w.view.group == 0 {
		return 0, counts[0] + counts[1] + counts[2] + counts[3]
	}
	for _, count := range counts[:w.view.group-1] {
		start += count
	}
	return start, counts[w.view.group-1]
}

func (p *batchPage) results() app.UI {
	w := batchInHand
	number := func(n int) lang.Text { return lang.Number(float64(n), 12) }
	var notices, groups, rows []app.UI
	for _, notice := range w.response.Notices {
		notices = append(notices, app.Li().Text(notice))
	}
	for i, count := range w.response.Counts {
		groups = append(groups, when(count > 0, func() app.UI {
			return app.Button().Type("button").Class(batchjob.Groups[i]).DataSet("group", i+1).Aria("pressed", strconv.FormatBool(w.view.group == i+1)).
				Body(app.B().Text(number(count).In(p.Language)), app.Span().Text(batchGroupNames[i].In(p.Language)))
		}))
	}
	start, length := w.span()
	first, end := w.view.first, min(w.view.first+batchPageRows, length)
	for i := start + first; i < start+end; i++ {
		rows = append(rows, &batchRow{Index: i, Text: w.itemText(i), Calc: w.request.Calc, Language: p.Language})
	}
	busy := w.stop != nil
	return app.Div().ID("batch-results").Body(
		when(len(notices) > 0, func() app.UI { return app.Ul().Class("notices").Body(notices...) }),
		app.Div().Class("counts").Role("group").Aria("label", p.say("Lọc theo kết luận", "Filter by verdict")).Body(groups...),
		app.P().Class("line").Body(app.Span().Text(p.say("Tải kết quả", "Download results")),
			batchButton("download", "xlsx", "Excel").Disabled(busy), batchButton("download", "csv", "CSV").Disabled(busy)),
		app.P().ID("batch-rows").TabIndex(-1).Role("status").Text(p.say("{0}–{1} trong {2}, bất lợi nhất trước", "{0}–{1} of {2}, worst first",
			number(first+1), number(end), number(length))),
		app.Ul().Class("cards").Body(rows...),
		when(length > batchPageRows, func() app.UI {
			return app.P().Class("line").Body(
				batchButton("first", strconv.Itoa(first-batchPageRows), p.say("Trang trước", "Previous")).Disabled(first == 0),
				batchButton("first", strconv.Itoa(end), p.say("Trang sau", "Next")).Disabled(end == length))
		}),
	)
}

// batchRow is a component so that its link is only made when it changes.
type batchRow struct {
	app.Compo

	Index      int
	Text, Calc string
	Language   lang.Code
}

func (r *batchRow) Render() app.UI {
	item := batchjob.ParseItem(r.Text)
	link, _ := calc.Link(item.Document(r.Calc)) // the calculator is known
	verdict := batchGroupNames[max(0, slices.Index(batchjob.Groups[:], item.Verdict))].In(r.Language)
	return app.Li().Body(app.A().Class("card").Href(link).DataSet("open", r.Index+1).Body(
		app.Span().Body(
			app.Strong().Body(app.Span().Class("tag", item.Verdict).Text(verdict+" "+item.Ratio), app.Text(item.Name)),
			app.Span().Text(strings.TrimSuffix(lang.T("Dòng ", "Line ").In(r.Language)+item.Line+" · "+item.Detail, " · ")),
			when(item.Warnings != "", func() app.UI { return app.Small().Text(item.Warnings) }),
		),
		icon(forwardIcon),
	))
}
