//go:build js && wasm

package app

import (
	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"github.com/daydoi/daydoi/app/internal/browser"
	"github.com/daydoi/daydoi/calc/lang"
)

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
	s.edited()
	browser.Find("#inputs").Call("focus")
}

func (s *shell) dropInput(ctx app.Context, _ app.Event) {
	delete(s.editor.draft.Document.Inputs, source(ctx).Get("dataset").Get("key").String())
	s.edited()
	browser.Find("#inputs").Call("focus")
}
