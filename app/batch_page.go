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
	var body app.UI = nothing()
	switch {
	case at < 0:
		body = p.chooser(calculators)
	case batchInHand.request.Calc == p.Route:
		body = p.table(calculators[at])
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

func (p *batchPage) onClick(ctx app.Context, event app.Event) {
	w, data := batchInHand, browser.From(event.Value).Get("target").Call("closest", browser.Of("button, a")).Get("dataset")
	for _, action := range browser.Window().Get("Object").Call("keys", data).Items() {
		argument := data.Get(action.String()).String()
		number, _ := strconv.Atoi(argument) // only some are numbers
		switch action.String() {
		case "template", "download":
			w.download(argument, action.String() == "template")
		case "run":
			w.run()
		case "stop":
			w.cancel()
		case "fold":
			toggleBatchView(&w.view.fold, argument)
		case "column":
			toggleBatchView(&w.view.column, number)
		case "more":
			w.view.allInputs = true
		case "group":
			toggleBatchView(&w.view.group, number)
			w.view.first = 0
		case "first":
			w.view.first = number
			ctx.Defer(func(app.Context) { reveal(browser.Find("#batch-rows"), "start") })
		case "open":
			w.view.opened = number
		}
		w.notify()
	}
}

func toggleBatchView[T string | int](state *T, value T) {
	var none T
	if *state == value {
		value = none
	}
	*state = value
}

func (p *batchPage) onEntry(_ app.Context, event app.Event) {
	w, control := batchInHand, browser.From(event.Value).Get("target")
	if !control.Get("isConnected").Truthy() { // a browser also reports a change when it removes an edited field
		return
	}
	switch id, value := control.Get("id").String(), control.Get("value"); {
	case id == "batch-file":
		p.readFile(control)
	case id == "batch-paste" && !value.Equal(w.pasted) && (value.Truthy() || w.pasted.Truthy()):
		p.takeText(value, value)
		w.runSoon()
	case id != "batch-paste" && w.enter(control):
		w.runSoon()
	}
	w.notify()
}

func (p *batchPage) takeText(text, shown browser.Value) {
	batchInHand.take(p.say("Bảng dán vào", "Pasted table"), browser.New("TextEncoder").Call("encode", text), shown)
}

// onPaste keeps a long table out of the text box, which would take seconds to lay it out.
func (p *batchPage) onPaste(_ app.Context, event app.Event) {
	const longestShown = 20_000
	text := browser.From(event.Value).Get("clipboardData").Call("getData", browser.Of("text/plain"))
	if browser.Window().Call("Object", text).Get("length").Float() > longestShown {
		event.PreventDefault()
		browser.Find("#batch-paste").Call("blur")
		p.takeText(text, browser.Value{})
		batchInHand.run()
		batchInHand.notify()
	}
}

func (p *batchPage) readFile(control browser.Value) {
	w, file := batchInHand, control.Get("files").Get("0")
	if !file.Truthy() {
		return
	}
	control.Set("value", browser.Of("")) // so that the same file can be chosen again once it is corrected
	w.take(file.Get("name").String(), browser.Value{}, browser.Value{})
	if file.Get("size").Float() > batchjob.LargestFile {
		w.problem = batchjob.TooLarge
		return
	}
	wanted := true
	w.stop = func() { wanted = false }
	finish := func(data browser.Value) {
		if !wanted {
			return
		}
		w.file = data
		if w.run(); !data.Truthy() {
			w.problem = lang.T("Không đọc được tệp. Hãy chọn lại.", "The file cannot be read. Choose it again.")
		}
		w.notify()
	}
	browser.ReadFile(file, finish, func() { finish(browser.Value{}) })
}
