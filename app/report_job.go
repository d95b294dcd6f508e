//go:build js && wasm

package app

import (
	"encoding/json"
	"strings"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"github.com/daydoi/daydoi/app/internal/background"
	"github.com/daydoi/daydoi/app/internal/browser"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/internal/dossier/request"
)

// reportJob is the file that the worker is making, or what became of the last one.
type reportJob struct {
	cancel func()
	share  float64
	status lang.Text
	// button started it, and gets the focus back.
	button browser.Value
}

func (p *reportDialog) start(format request.Format, button browser.Value) {
	p.stop()
	wanted := request.Report{Format: format, Depth: reporting.depth, Language: p.Language, Release: browser.Release()}
	if address := browser.Address(); strings.HasPrefix(address, "http") { // a file on this disk is of no use to a reader
		wanted.Address = address
	}
	if p.calculator != "" {
		wanted.Title, wanted.Notes = reporting.title, reporting.notes
	}
	text, _ := json.Marshal(wanted) // texts always encode
	p.making = reportJob{status: lang.T("Đang lập thuyết minh…", "Writing the report…"), button: button}
	later := func(change func()) {
		p.ctx.Dispatch(func(app.Context) {
			if p.making.cancel != nil {
				change()
			}
		})
	}
	p.making.cancel = background.Start(background.Job{
		Operation: "report", Request: string(text), Data: browser.Encode(p.Source()),
		Progress: func(share float64) { later(func() { p.making.share = share }) },
		Done:     func(response string, data browser.Value) { later(func() { p.deliver(format, response, data) }) },
		Failed:   func(problem *lang.Error) { later(func() { p.settle(problem.Message) }) },
	})
	p.ctx.Defer(func(app.Context) { browser.Find("#report-cancel").Call("focus") })
}

func (p *reportDialog) stop() {
	if p.making.cancel != nil {
		p.making.cancel()
	}
	p.making = reportJob{}
	withdrawPrintout()
}

// settle ends the job with a word on how it went.
func (p *reportDialog) settle(status lang.Text) {
	button := p.making.button
	p.stop()
	p.making.status = status
	p.ctx.Defer(func(app.Context) { button.Call("focus") })
}

func (p *reportDialog) deliver(format request.Format, response string, data browser.Value) {
	var reply request.Reply
	_ = json.Unmarshal([]byte(response), &reply) // the worker is of this release
	if format == request.Body {
		p.settle(lang.T("Muốn có PDF, hãy chọn “Lưu dưới dạng PDF” trong hộp thoại in.", "For a PDF, choose “Save as PDF” in the print dialog."))
		printReport(data, reply.RunningTitle)
		return
	}
	name, mediaType, hint := reply.Name+"."+string(format), "text/html", lang.Text{}
	if format == request.Word {
		mediaType = "application/vnd.openxmlformats-officedocument.wordprocessingml.document"
		hint = lang.T("Khi Word hỏi, hãy chọn Yes để điền số trang vào mục lục.", "When Word asks, choose Yes to number the contents.")
	}
	browser.Download(name, mediaType, data)
	p.settle(lang.T("Đã tạo {0}. {1}", "Made {0}. {1}").With(lang.Same(name), hint))
}

// printReport puts the report into the page, where the style sheet prints it alone. It stays until the dialog
// changes or closes, because a phone lays the pages out again long after it has said that printing is over.
func printReport(body browser.Value, runningTitle string) {
	document, window := browser.Document(), browser.Window()
	document.Get("documentElement").Get("style").Call("setProperty", browser.Of("--running-title"), browser.Of(runningTitle))
	document.Get("body").Call("insertAdjacentHTML", browser.Of("beforeend"), browser.New("TextDecoder").Call("decode", body))
	// Printing blocks, and the browser may send events meanwhile, so it must not start from inside Go.
	window.Call("setTimeout", window.Get("print").Call("bind", window))
}

func withdrawPrintout() { browser.Find("body > .dossier").Call("remove") }

func (p *reportDialog) footer() app.UI {
	busy := p.making.cancel != nil
	button := func(id, class string, label lang.Text) app.UI {
		return app.Button().ID(id).Class(class).Type("button").Text(p.say(label))
	}
	return app.Footer().Body(
		app.P().ID("report-status").Role("status").Text(p.say(p.making.status)),
		app.Div().Hidden(!busy).Body(
			app.Progress().Aria("labelledby", "report-status").Max(1).Value(p.making.share),
			button("report-cancel", "button", lang.T("Hủy", "Cancel")),
		),
		app.Div().Hidden(busy).Body(
			button("report-print", "button", lang.T("In, PDF", "Print, PDF")),
			button("report-html", "button", lang.Same("HTML")),
			button("report-docx", "button primary", lang.Same("Word")),
		),
	)
}
