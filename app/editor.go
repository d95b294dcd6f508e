//go:build js && wasm

package app

import (
	"iter"
	"strconv"
	"time"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"github.com/daydoi/daydoi/app/internal/browser"
	"github.com/daydoi/daydoi/app/internal/draft"
	"github.com/daydoi/daydoi/app/internal/saved"
	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/report"
)

// editor is an open calculation.
type editor struct {
	draft *draft.Draft
	form  calc.Form
	// blocks and drawing are the sheet as HTML. They are empty while any input is invalid.
	blocks  []string
	drawing string
	// hasPreview remembers, through invalid input, whether the last sheet had a drawing.
	hasPreview bool
	share      share
}

func controls(form calc.Form) iter.Seq[calc.Control] {
	return func(yield func(calc.Control) bool) {
		for _, group := range form.Groups {
			for _, control := range group.Controls {
				if !yield(control) {
					return
				}
			}
		}
	}
}

func (s *shell) calculate() {
	e := s.editor
	form, err := e.draft.Fill(s.settings.Language)
	if err != nil {
		form.Result = calc.Refused(err, s.settings.Language)
	}
	e.form, e.blocks, e.drawing = form, nil, ""
	if page := form.Result.Sheet; page != nil {
		e.blocks = report.Blocks(page)
		if e.hasPreview = len(page.Figures) > 0; e.hasPreview {
			e.drawing = report.SVG(page.Figures[0])
		}
	}
	s.afterRender(func() {
		if e == s.editor {
			e.syncControls()
			e.unfold(false)
		}
	})
}

// keep saves the work among the recent calculations, and in the history entry if asked.
// A damaged link is left as it came, so that a reload cannot make it look whole.
func (s *shell) keep(inHistory bool) {
	e := s.editor
	if inHistory && e.draft.Damage == nil {
		s.history.Replace(e.form.Link, e.draft.Snapshot(e.form.Link))
	}
	if !e.draft.Example && e.form.Result.Sheet != nil {
		saved.Remember(s.storage, saved.Recent{ID: e.draft.ID, Link: e.form.Link, Time: time.Now()})
	}
}

func (s *shell) edit(key, text string) {
	if s.editor != nil && s.editor.draft.Type(key, text) {
		s.calculate()
		s.keep(true)
	}
}

func (s *shell) onInput(_ app.Context, event app.Event) {
	control := browser.From(event.Value).Get("target")
	text := control.Get("value").String()
	if control.Get("type").String() == "checkbox" {
		text = strconv.FormatBool(control.Get("checked").Truthy())
	}
	if key := control.Get("name").String(); key != "" {
		s.edit(key, text)
	}
}

func (s *shell) editorPage() app.UI {
	e := s.editor
	subtitle := e.form.Calculator.Standard
	if e.draft.Example {
		subtitle += s.say(lang.T(" · ví dụ mẫu", " · worked example"))
	}
	return app.Div().Class("editor").Body(
		app.Div().Class("heading").Body(app.H1().TabIndex(-1).Text(e.form.Calculator.Title), app.P().Text(subtitle)),
		s.verdictBar(),
		app.Div().Class("form").ID("inputs").TabIndex(-1).Role("form").Aria("label", s.say(inputsWord)).OnInput(s.onInput).OnChange(s.onInput).Body(
			s.linkNotice(),
			s.preview(),
			app.Div().Body(s.groups()...),
			s.keyboardSwitch(),
		),
		app.Div().Class("paper").ID("sheet").TabIndex(-1).Body(s.sheet()),
		s.actionBar(),
		s.shareDialog(),
	)
}

// preview has one size whatever it shows, so that the fields under it hold still during typing.
func (s *shell) preview() app.UI {
	e := s.editor
	content := nothing()
	if e.drawing != "" {
		content = app.Raw(e.drawing)
	}
	return app.Div().Class("preview").Hidden(!e.hasPreview).Body(content)
}

// linkNotice reports what was wrong with the link itself, and lets the user go on without it.
func (s *shell) linkNotice() app.UI {
	e := s.editor
	var items []app.UI
	if e.draft.Damage != nil {
		items = append(items,
			app.P().Text(e.form.Result.Errors[0].Message),
			app.Button().ID("confirm-link").Class("button").Type("button").OnClick(s.confirmLink).
				Text(s.say(lang.T("Tôi đã kiểm tra lại mọi số liệu", "I have checked every input"))))
	}
	for _, problem := range e.form.Errors {
		if _, given := e.draft.Document.Inputs[problem.Field]; given {
			items = append(items,
				app.P().Text(problem.Message),
				app.Button().Class("button").Type("button").DataSet("key", problem.Field).OnClick(s.dropInput).
					Text(s.say(lang.T("Bỏ số liệu này", "Leave this input out"))))
		}
	}
	return when(len(items) > 0, func() app.UI { return app.Div().Class("notice").Role("alert").Body(items...) })
}

func (s *shell) confirmLink(app.Context, app.Event) {
	s.editor.draft.Damage = nil
	s.calculate()
	s.keep(true)
}

func (s *shell) dropInput(ctx app.Context, _ app.Event) {
	delete(s.editor.draft.Document.Inputs, source(ctx).Get("dataset").Get("key").String())
	s.calculate()
	s.keep(true)
}

func (s *shell) sheet() app.UI {
	e := s.editor
	if e.blocks == nil {
		var items []app.UI
		for _, problem := range e.form.Result.Errors {
			items = append(items, app.Li().Text(e.describe(problem)))
		}
		return app.Div().Class("no-sheet").Body(
			app.H2().Text(s.say(lang.T("Chưa có bảng tính vì số liệu chưa hợp lệ", "There is no sheet until the inputs are valid"))),
			app.Ul().Body(items...))
	}
	blocks := make([]app.UI, len(e.blocks))
	for i, block := range e.blocks {
		blocks[i] = app.Raw(block)
	}
	return app.Article().Class("sheet").Body(blocks...)
}

// describe puts the field's label before a message, unless the message already names it.
func (e *editor) describe(problem calc.FieldError) string {
	for control := range controls(e.form) {
		if control.Key == problem.Field && control.Text != "" {
			return control.Label + ": " + problem.Message
		}
	}
	return problem.Message
}

var (
	inputsWord = lang.T("Số liệu", "Inputs")
	shareWord  = lang.T("Chia sẻ", "Share")
)

func (s *shell) actionBar() app.UI {
	action := func(id, drawing string, label lang.Text, handler app.EventHandler) app.HTMLButton {
		return app.Button().ID(id).Type("button").OnClick(handler).Body(icon(drawing), app.Span().Text(s.say(label)))
	}
	invalid := s.editor.blocks == nil
	return app.Nav().Class("actions").Body(
		action("to-inputs", inputsIcon, inputsWord, s.toInputs),
		action("to-sheet", sheetIcon, lang.T("Bảng tính", "Sheet"), s.toSheet),
		action("print", printIcon, lang.T("In", "Print"), s.print).Disabled(invalid),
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
