//go:build js && wasm

package app

import (
	"strconv"
	"time"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"github.com/daydoi/daydoi/app/internal/browser"
	"github.com/daydoi/daydoi/app/internal/draft"
	"github.com/daydoi/daydoi/app/internal/saved"
	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/project"
	"github.com/daydoi/daydoi/internal/rowtext"
)

// editor is an open calculation.
type editor struct {
	draft    *draft.Draft
	form     calc.Form
	language lang.Code
	paper    paper
	// drawing is the sheet's first figure as SVG. It is empty while any input is invalid.
	drawing string
	// hasPreview remembers, through invalid input, whether the last sheet had a drawing.
	hasPreview, largePreview bool
	settling                 *time.Timer
	// synced are the controls as syncControls last saw them.
	synced map[string]calc.Control
	// openRows holds the number of the row on show in each table.
	openRows map[string]int
	// firstShown holds the first row listed of each table that has more than a page of them.
	firstShown map[string]int
	job        jobState
	// sheetHTML is the sheet when the worker made it.
	sheetHTML browser.Value
	share     share

	// inProject is true for a project's calculation, whose links gave linked.
	inProject bool
	linked    project.Outcome
	link      linkDraft
	offers    map[string][]project.Offer
	// saving is true once the dialog that saves into a project has been opened.
	saving bool
}

func newEditor(opened *draft.Draft) *editor {
	return &editor{draft: opened, firstShown: map[string]int{}}
}

// document is what is calculated: the draft, with the values of its links.
func (e *editor) document() calc.Document {
	if e.inProject {
		return e.linked.Document
	}
	return e.draft.Document
}

// calculate runs the draft. The caller then shows the sheet, at once or after the next frame.
func (s *shell) calculate() {
	e := s.editor
	if e.inProject {
		e.linked = s.resolve(s.edition())
	}
	form, err := (&draft.Draft{Document: e.document(), Damage: e.draft.Damage}).Outline(s.settings.Language)
	e.form, e.language = form, s.settings.Language
	s.jobs.latest++
	switch {
	case err != nil:
		s.finish(calc.Refused(err, s.settings.Language))
	case form.Long || e.linked.Waiting:
		e.drawing, e.hasPreview = "", true // its place is kept, so that the result moves no field
		e.paper.withdraw()
		if e.job = jobWaiting; !e.linked.Waiting {
			s.startJob()
		}
	default:
		s.finish(form.Run(nil))
	}
	if e.openRows == nil {
		e.openRows = firstRows(e.form)
	}
	s.afterRender(func() {
		if e == s.editor {
			e.syncControls()
			e.unfold(false)
		}
	})
}

func (s *shell) finish(result calc.Result) {
	e := s.editor
	e.draft.Finish(&e.form, e.linked.Complete(result), s.settings.Language)
	e.job, e.drawing, e.sheetHTML = noJob, "", browser.Value{}
	if page := e.form.Result.Sheet; page == nil {
		e.paper.withdraw()
	} else {
		e.drawing = firstDrawing(page)
		e.hasPreview = e.drawing != ""
	}
}

// edited follows a change to the draft. The sheet costs several times more than the rest of the page,
// so the typed text and the verdict are painted first, and the sheet straight after that frame.
func (s *shell) edited() { s.editedField("") }

// editedField is edited for a change to one field, whose keystrokes a project undoes together.
func (s *shell) editedField(key string) {
	e := s.editor
	if e.inProject {
		s.editCalculation(key, func(c *project.Calculation) { *c = e.draft.Into(*c) })
	}
	s.calculate()
	s.afterRender(func() { browser.AfterPaint(s.showSheet) })
	if e.inProject {
		return
	}
	s.keepInHistory()
	// Waiting for a pause keeps the 50 and the 5 of a deleted 500 out of the recent calculations.
	const pause = 1500 * time.Millisecond
	if e.settling == nil {
		e.settling = time.AfterFunc(pause, func() { s.remember(e) })
	}
	e.settling.Reset(pause)
}

// leave saves an edit that is still waiting for its pause.
func (s *shell) leave() {
	if e := s.editor; e != nil && e.settling != nil && e.settling.Stop() {
		s.remember(e)
	}
}

// keepInHistory leaves the address of a damaged link as it came, so that a reload cannot make it look whole.
func (s *shell) keepInHistory() {
	e := s.editor
	address := e.form.Link
	if e.draft.Damage != nil {
		address = browser.Fragment()
	}
	s.history.Replace(address, e.draft.Snapshot(address))
}

func (s *shell) remember(e *editor) {
	if !e.draft.Example && !e.inProject && e.valid() {
		saved.Remember(s.storage, saved.Recent{ID: e.draft.ID, Link: e.form.Link, Time: time.Now()})
	}
}

func (e *editor) valid() bool { return e.form.Result.Sheet != nil }

func (s *shell) onInput(event browser.Value) {
	control, e := event.Get("target"), s.editor
	kind := control.Get("type").String()
	// A browser also reports a change when it removes an edited field, by which time another calculation may be open.
	// Until the controls have been synced, they still belong to the calculation before.
	echo := kind == "text" && event.Get("type").String() == "change" && event.Get("isTrusted").Truthy()
	if echo || e == nil || e.synced == nil || !control.Call("matches", browser.Of(".form [name]")).Truthy() {
		return
	}
	key, text := control.Get("name").String(), control.Get("value").String()
	if kind == "checkbox" {
		text = strconv.FormatBool(control.Get("checked").Truthy())
	}
	s.enter(key, text)
}

// enter gives a control new text, unless it is linked.
func (s *shell) enter(key, text string) {
	e := s.editor
	s.atOnce(func() bool {
		changed := e == s.editor && e.draft.Type(key, text)
		if changed {
			s.editedField(key)
		}
		refused := e == s.editor && e.draft.Links[key] != nil
		if refused {
			s.projects.notice, s.projects.undoable = lang.T("{0} lấy theo liên kết nên không đổi. Hãy sửa ở bài tính nguồn, hoặc bỏ liên kết.",
				"{0} is linked, and so is unchanged. Change its source, or unlink it.").With(lang.Quote(e.control(key).Label)), false
		}
		return changed || refused
	})
}

func (s *shell) editorPage() app.UI {
	e := s.editor
	title, subtitle := e.form.Calculator.Title, e.form.Calculator.Standard
	if e.inProject {
		if name := s.edition().Heading(s.settings.Language); name != title {
			title, subtitle = name, title+" · "+subtitle
		}
	}
	if e.draft.Example {
		subtitle += s.say(lang.T(" · ví dụ mẫu", " · worked example"))
	}
	return app.Div().Class("editor").Body(
		app.Div().Class("heading").Body(app.H1().TabIndex(-1).Text(title), app.P().Text(subtitle)),
		s.verdictBar(),
		app.Div().Class("form").ID("inputs").TabIndex(-1).Role("form").Aria("label", s.say(inputsWord)).Body(
			s.linkNotice(),
			s.editorTools(),
			s.preview(),
			app.Div().Body(s.groups()...),
			&explorer{Document: e.document(), Form: e.form, Enter: s.enter, Language: s.settings.Language},
			s.keyboardSwitch(),
			app.Div().Class("tools row-actions").Body(
				app.A().Class("button").Href("#/batch/"+e.draft.Document.Calc).Text(s.say(batchWords)),
				when(e.inProject, func() app.UI { return s.saveButton(lang.T("Chép vào dự án khác", "Copy to another project")) }),
			),
		),
		app.Div().Class("paper").ID("sheet").TabIndex(-1).Body(s.sheet()),
		s.actionBar(),
		s.shareDialog(),
		when(e.saving, s.saveDialog),
		when(e.link.field != "", s.linkDialog),
		&reportDialog{Source: s.reportSource, Language: s.settings.Language},
	)
}

// preview has one size whatever it shows, so that the fields under it hold still during typing.
func (s *shell) preview() app.UI {
	e := s.editor
	content := nothing()
	if e.drawing != "" {
		content = app.Raw(e.drawing)
	}
	return app.Div().Class("preview").Hidden(!e.hasPreview).Body(content,
		app.Button().Type("button").OnClick(s.resizePreview).Aria("pressed", strconv.FormatBool(e.largePreview)).
			Aria("label", s.say(lang.T("Phóng to hình vẽ", "Enlarge the drawing"))).Body(icon(enlargeIcon)))
}

func (s *shell) resizePreview(app.Context, app.Event) { s.editor.largePreview = !s.editor.largePreview }

// describe puts the field's label before a message, unless the message already names it.
func (e *editor) describe(problem calc.FieldError) string {
	for control := range e.form.Controls() {
		if control.Key == problem.Field && control.Text != "" {
			return control.Label + ": " + problem.Message
		}
		if table, row, _, _ := rowtext.ParsePath(problem.Field); table == control.Key && row > 0 && row <= len(control.Rows) {
			return control.Rows[row-1].Title + ": " + problem.Message
		}
	}
	return problem.Message
}
