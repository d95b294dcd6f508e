//go:build js && wasm

package app

import (
	"slices"
	"strconv"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"github.com/daydoi/daydoi/app/internal/background"
	"github.com/daydoi/daydoi/app/internal/browser"
	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/internal/batchjob"
)

// batchPage calculates a table of members. Its controls say what they do in data attributes, and two handlers serve them all.
type batchPage struct {
	app.Compo

	// Route is what follows "#/batch/".
	Route    string
	Language lang.Code
}

func (p *batchPage) say(vi, en string, args ...lang.Text) string {
	return lang.T(vi, en).With(args...).In(p.Language)
}

func (p *batchPage) title() string { return p.say("Tính hàng loạt", "Batch") }

func (p *batchPage) OnMount(ctx app.Context) {
	p.OnUpdate(ctx)
	browser.AfterPaint(func() { // after the shell has gone to the top
		if opened := browser.Find(".batch [data-open='" + strconv.Itoa(batchInHand.view.opened) + "']"); opened.Truthy() {
			reveal(opened, "center")
		}
	})
}

func (p *batchPage) OnUpdate(ctx app.Context) {
	browser.Document().Set("title", browser.Of(p.title()+" · "+productName))
	if _, err := calc.Example(p.Route); err != nil {
		return
	}
	if batchInHand.request.Calc != p.Route {
		batchInHand.cancel()
		batchInHand = &batchWork{request: batchjob.Request{Calc: p.Route, Set: map[string]string{}}}
		// The worker starts while the user looks for a file.
		background.Start(background.Job{Operation: "list", Request: "{}", Done: func(string, browser.Value) {}, Failed: func(*lang.Error) {}})
	}
	w := batchInHand
	w.changed = func() { p.refresh(ctx) }
	if w.request.Language != p.Language {
		w.request.Language = p.Language
		w.run()
	}
	w.notify()
}

func (p *batchPage) OnDismount() { batchInHand.changed = nil }

func (p *batchPage) refresh(ctx app.Context) {
	ctx.Dispatch(func(ctx app.Context) { ctx.Defer(func(app.Context) { batchInHand.syncControls() }) })
}

func (p *batchPage) Render() app.UI {
	calculators := calc.List(p.Language)
	at := slices.IndexFunc(calculators, func(c calc.Calculator) bool { return c.ID == p.Route })
	var body app.UI
	switch {
	case at < 0:
		body = p.chooser(calculators)
	case batchInHand.request.Calc == p.Route:
		body = p.table(calculators[at])
	default:
		body = nothing()
	}
	return app.Div().Class("page batch").OnClick(p.onClick).OnInput(p.onEntry).OnChange(p.onEntry).Body(app.H1().TabIndex(-1).Text(p.title()), body)
}

func (p *batchPage) chooser(calculators []calc.Calculator) app.UI {
	parts := []app.UI{app.P().Text(p.say("Tính cả bảng cấu kiện từ Excel, CSV, ETABS hoặc SAP2000. Hãy chọn bài toán.",
		"Calculate a whole table of members from Excel, CSV, ETABS or SAP2000. Choose the calculator."))}
	var cards []app.UI
	for i, c := range calculators {
		cards = append(cards, app.Li().Body(app.A().Class("card").Href("#/batch/"+c.ID).Body(app.Span().Text(c.Title), icon(forwardIcon))))
		if i+1 == len(calculators) || calculators[i+1].Topic != c.Topic {
			parts, cards = append(parts, app.H2().Text(c.Topic), app.Ul().Class("cards").Body(cards...)), nil
		}
	}
	return app.Nav().Body(parts...)
}

func batchButton(action, argument, label string) app.HTMLButton {
	return app.Button().Type("button").Class("button").DataSet(action, argument).Text(label)
}

func (p *batchPage) table(calculator calc.Calculator) app.UI {
	w := batchInHand
	busy, problem := w.stop != nil, w.problem.In(p.Language)
	return app.Section().Body(
		app.P().Class("line").Body(app.Strong().Text(calculator.Title), app.A().Href("#/batch/").Text(p.say("Đổi bài toán", "Change"))),
		app.Div().Class("box").Body(
			app.P().Text(p.say("Mỗi dòng một cấu kiện, tiêu đề cột như b\u00a0[mm]; hoặc bảng nội lực của ETABS, SAP2000.",
				"One member a row, under headings such as b\u00a0[mm]; or a force table from ETABS or SAP2000.")),
			app.Label().Class("button primary").Body(app.Text(p.say("Chọn tệp Excel hoặc CSV", "Choose an Excel or CSV file")),
				app.Input().ID("batch-file").Type("file")),
			app.Label().Body(app.Text(p.say("Hoặc dán các ô từ Excel, kể cả dòng tiêu đề", "Or paste cells from Excel, with their header")),
				app.Textarea().ID("batch-paste").Rows(2).Attr("wrap", "off").Attr("spellcheck", "false").OnPaste(p.onPaste)),
			app.P().Class("line").Body(app.Span().Text(p.say("Tệp mẫu", "Template")),
				batchButton("template", "xlsx", "Excel").Disabled(busy), batchButton("template", "csv", "CSV").Disabled(busy)),
		),
		when(w.fileName != "", func() app.UI { return app.H2().Text(w.fileName) }),
		when(w.file.Truthy(), p.settings),
		app.P().ID("batch-problem").Role("alert").Text(problem),
		when(w.items.Truthy(), p.results),
		when(w.file.Truthy() && !w.items.Truthy() && !busy, func() app.UI { return batchButton("run", "1", p.say("Tính lại", "Calculate again")) }),
		when(busy, func() app.UI {
			return app.Div().Class("line working").Body(app.Progress().Aria("label", p.say("Đang tính", "Calculating")).Max(1).Value(w.share),
				batchButton("stop", "1", p.say("Dừng", "Stop")))
		}),
	)
}
