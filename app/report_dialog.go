//go:build js && wasm

package app

import (
	"encoding/json"
	"time"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"github.com/daydoi/daydoi/app/internal/browser"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/internal/dossier/request"
)

// reportDialog makes the report of what is on show. go-app would trim the text of its fields,
// so they are filled on opening, and read as they change.
type reportDialog struct {
	app.Compo

	// Source returns the JSON of a document or a project.
	Source   func() string
	Language lang.Code

	ctx  app.Context
	open bool
	// calculator is that of a lone calculation, and empty for a project.
	calculator string
	making     reportJob
}

// reporting is the dialog in the page, and what was last entered in one.
var reporting struct {
	dialog   *reportDialog
	watching bool
	// calculator is the one that the member and the notes were written for.
	calculator string
	depth      request.Depth
	title      request.TitleBlock
	notes      string
}

// reportTitleKey stores the parts of the title block that outlast one report.
const reportTitleKey = "daydoi.report"

type reportEntry struct {
	id    string
	label lang.Text
	text  *string
}

var reportEntries = []reportEntry{
	{"report-job", lang.T("Công trình", "Job"), &reporting.title.Job},
	{"report-member", lang.T("Cấu kiện", "Member"), &reporting.title.Member},
	{"report-date", lang.T("Ngày", "Date"), &reporting.title.Date},
	{"report-author", lang.T("Người tính", "Calculated by"), &reporting.title.Author},
	{"report-checker", lang.T("Người kiểm tra", "Checked by"), &reporting.title.Checker},
	{"report-notes", lang.T("Ghi chú", "Notes"), &reporting.notes},
}

func (p *reportDialog) OnMount(ctx app.Context) { p.ctx, reporting.dialog = ctx, p }

func (p *reportDialog) OnDismount() {
	if p.stop(); reporting.dialog == p {
		reporting.dialog = nil
	}
}

func openReport() {
	p := reporting.dialog
	if p == nil {
		return
	}
	if !reporting.watching {
		reporting.watching, reporting.depth, reporting.title.Date = true, request.Full, time.Now().Format("02/01/2006")
		_ = json.Unmarshal([]byte(browser.Storage{}.Load(reportTitleKey)), &reporting.title) // with none, the fields start empty
		browser.Document().On("input", keepReportEntry)
		browser.Window().On("popstate", func(browser.Value) { closeReport() })
	}
	var source struct{ Calc string }
	_ = json.Unmarshal([]byte(p.Source()), &source) // the worker says what is wrong with it
	if source.Calc != "" && source.Calc != reporting.calculator {
		reporting.calculator, reporting.title.Member, reporting.notes = source.Calc, "", ""
	}
	p.ctx.Dispatch(func(ctx app.Context) {
		p.open, p.calculator = true, source.Calc
		ctx.Defer(func(app.Context) {
			for _, entry := range reportEntries {
				browser.Find("#"+entry.id).Set("value", browser.Of(*entry.text))
			}
			browser.Find("#report-"+string(reporting.depth)).Set("checked", browser.Of(true))
			browser.Find("#report-dialog").Call("showModal")
		})
	})
}

func closeReport() { browser.Find("#report-dialog").Call("close") }

func keepReportEntry(event browser.Value) {
	control := event.Get("target")
	if !control.Call("closest", browser.Of("#report-dialog")).Truthy() {
		return
	}
	id, text := control.Get("id").String(), control.Get("value").String()
	if control.Get("type").String() == "radio" {
		reporting.depth = request.Depth(text)
	}
	for _, entry := range reportEntries {
		if entry.id == id {
			*entry.text = text
			title := reporting.title
			stored, _ := json.Marshal(request.TitleBlock{Job: title.Job, Author: title.Author, Checker: title.Checker}) // texts always encode
			browser.Storage{}.Store(reportTitleKey, string(stored))
		}
	}
	withdrawPrintout()
}

func (p *reportDialog) say(text lang.Text) string { return text.In(p.Language) }

func (p *reportDialog) Render() app.UI {
	title := p.say(lang.T("Thuyết minh tính toán", "Calculation report"))
	return app.Dialog().ID("report-dialog").Aria("label", title).OnClick(p.clicked).On("close", p.closed).Body(when(p.open, func() app.UI {
		return app.Div().Body(
			app.Header().Body(
				app.H2().Text(title),
				app.Button().ID("close-report").Type("button").Aria("label", p.say(lang.T("Đóng", "Close"))).Body(icon(crossIcon)),
			),
			app.FieldSet().Disabled(p.making.cancel != nil).Body(
				app.Div().Class("report-depths").Role("radiogroup").Aria("label", p.say(lang.T("Mức chi tiết", "Depth"))).Body(
					p.depth(request.Full, lang.T("Đầy đủ", "Full"), lang.T("Từng bước tính, có công thức", "Every step, with its formula")),
					p.depth(request.Summary, lang.T("Tóm tắt", "Summary"), lang.T("Số liệu, kết quả, các kiểm tra", "Inputs, results and checks")),
				),
				when(p.calculator != "", p.titleBlock),
			),
			p.footer(),
		)
	}))
}

func (p *reportDialog) depth(depth request.Depth, name, help lang.Text) app.UI {
	return app.Label().Body(
		app.Input().ID("report-"+string(depth)).Type("radio").Name("report-depth").Value(string(depth)),
		app.B().Text(p.say(name)), app.Small().Text(p.say(help)))
}

func (p *reportDialog) titleBlock() app.UI {
	var fields []app.UI
	for _, entry := range reportEntries {
		var control app.UI = app.Input().ID(entry.id).Type("text")
		if entry.text == &reporting.notes {
			control = app.Textarea().ID(entry.id).Rows(3)
		}
		fields = append(fields, app.Label().Body(app.Span().Text(p.say(entry.label)), control))
	}
	return app.Div().Class("report-title").Body(fields...)
}

func (p *reportDialog) clicked(_ app.Context, event app.Event) {
	target := browser.From(event.Value).Get("target")
	switch button := target.Call("closest", browser.Of("button")); button.Get("id").String() {
	case "close-report":
		closeReport()
	case "report-docx":
		p.start(request.Word, button)
	case "report-html":
		p.start(request.HTML, button)
	case "report-print":
		p.start(request.Body, button)
	case "report-cancel":
		p.settle(lang.T("Đã hủy.", "Cancelled."))
	}
}

func (p *reportDialog) closed(app.Context, app.Event) {
	if !browser.Find("#report-dialog").Get("open").Truthy() { // the event comes late, and it may be open again
		p.open = false
		p.stop()
	}
}
