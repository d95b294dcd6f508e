//go:build js && wasm

package app

import (
	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"github.com/daydoi/daydoi/app/internal/browser"
	"github.com/daydoi/daydoi/calc/lang"
)

var (
	inputsWord = lang.T("Số liệu", "Inputs")
	shareWord  = lang.T("Chia sẻ", "Share")
)

func (s *shell) actionBar() app.UI {
	action := func(id, drawing string, label lang.Text, handler app.EventHandler) app.HTMLButton {
		return app.Button().ID(id).Type("button").OnClick(handler).Body(icon(drawing), app.Span().Text(s.say(label)))
	}
	invalid := !s.editor.valid()
	return app.Nav().Class("actions").Body(
		action("to-inputs", inputsIcon, inputsWord, s.toInputs),
		action("to-sheet", sheetIcon, lang.T("Bảng tính", "Sheet"), s.toSheet),
		action("print", printIcon, lang.T("In", "Print"), s.print).Disabled(invalid),
		action("report", reportIcon, lang.T("Thuyết minh", "Report"), func(app.Context, app.Event) { openReport() }).Disabled(invalid),
		action("share", shareIcon, shareWord, s.openShare).Disabled(invalid),
	)
}

func (s *shell) toInputs(app.Context, app.Event) { reveal(browser.Find("#inputs"), "start") }

func (s *shell) toSheet(app.Context, app.Event) { reveal(browser.Find("#sheet"), "start") }

func (s *shell) print(app.Context, app.Event) {
	// Printing blocks, and the browser may send events meanwhile, so it must not start from inside Go.
	window := browser.Window()
	window.Call("setTimeout", window.Get("print").Call("bind", window))
}
