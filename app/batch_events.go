//go:build js && wasm

package app

import (
	"strconv"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"github.com/daydoi/daydoi/app/internal/browser"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/internal/batchjob"
)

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
