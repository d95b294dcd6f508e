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
	paper paper
	// drawing is the sheet's first figure as SVG. It is empty while any input is invalid.
	drawing string
	// hasPreview remembers, through invalid input, whether the last sheet had a drawing.
	hasPreview bool
	// synced are the controls as syncControls last saw them.
	synced []calc.Control
	share  share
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

// calculate runs the draft. The caller then shows the sheet, at once or after the next frame.
func (s *shell) calculate() {
	e := s.editor
	form, err := e.draft.Fill(s.settings.Language)
	if err != nil {
		form.Result = calc.Refused(err, s.settings.Language)
	}
	e.form, e.drawing = form, ""
	if page := form.Result.Sheet; page == nil {
		e.paper.withdraw()
	} else if e.hasPreview = len(page.Figures) > 0; e.hasPreview {
		e.drawing = report.SVG(page.Figures[0])
	}
	s.afterRender(func() {
		if e == s.editor {
			e.syncControls()
			e.unfold(false)
		}
	})
}

// edited follows a change to the draft. The sheet costs several times more than the rest of the page,
// so the typed text and the verdict are painted first, and the sheet straight after that frame.
func (s *shell) edited() {
	e := s.editor
	s.calculate()
	s.keepInHistory()
	s.afterRender(func() {
		browser.AfterPaint(func() {
			s.showSheet()
			s.remember(e)
		})
	})
}

// keepInHistory leaves a damaged link as it came, so that a reload cannot make it look whole.
func (s *shell) keepInHistory() {
	if e := s.editor; e.draft.Damage == nil {
		s.history.Replace(e.form.Link, e.draft.Snapshot(e.form.Link))
	}
}

func (s *shell) remember(e *editor) {
	if !e.draft.Example && e.valid() {
		saved.Remember(s.storage, saved.Recent{ID: e.draft.ID, Link: e.form.Link, Time: time.Now()})
	}
}

func (e *editor) valid() bool { return e.form.Result.Sheet != nil }

func (s *shell) onInput(event browser.Value) {
	control := event.Get("target")
	text := control.Get("value").String()
	if control.Get("type").String() == "checkbox" {
		text = strconv.FormatBool(control.Get("checked").Truthy())
	}
	key := control.Get("name").String()
	s.atOnce(func() bool {
		changed := key != "" && s.editor != nil && s.editor.draft.Type(key, text)
		if changed {
			s.edited()
		}
		return changed
	})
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
		app.Div().Class("form").ID("inputs").TabIndex(-1).Role("form").Aria("label", s.say(inputsWord)).Body(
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

// describe puts the field's label before a message, unless the message already names it.
func (e *editor) describe(problem calc.FieldError) string {
	for control := range controls(e.form) {
		if control.Key == problem.Field && control.Text != "" {
			return control.Label + ": " + problem.Message
		}
	}
	return problem.Message
}
