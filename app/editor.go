//go:build js && wasm

package app

import (
	"maps"
	"slices"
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
	steps      steps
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
	s.enter(key, text, kind == "text" && !control.Call("matches", browser.Of(".words *")).Truthy())
}

// enter gives a control new text, unless it is linked.
// A key that leaves the inputs valid changes little but the verdict, so that is rendered alone, and the form after it is painted.
func (s *shell) enter(key, text string, typed bool) {
	e := s.editor
	s.atOnce(func() app.Composer {
		if e != s.editor || !e.draft.Type(key, text) {
			return nil
		}
		wasValid := e.valid()
		if s.editedField(key); typed && wasValid && e.valid() && s.verdictSlot != nil && s.verdictSlot.Mounted() {
			return s.verdictSlot
		}
		s.syncAfterRender()
		return s
	})
}

func (s *shell) offer(key, text string) { s.enter(key, text, false) }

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
		&verdictSlot{Content: s.verdictBar, mounted: &s.verdictSlot},
		app.Div().Class("form").ID("inputs").TabIndex(-1).Role("form").Aria("label", s.say(inputsWord)).Body(
			s.linkNotice(),
			s.editorTools(),
			s.preview(),
			app.Div().Body(s.groups()...),
			&explorer{Document: e.document(), Verdict: e.form.Result.Verdict, Linked: slices.Sorted(maps.Keys(e.draft.Links)), Enter: s.offer, Language: s.settings.Language},
			s.keyboardSwitch(),
			app.Div().Class("tools row-actions").Body(
				app.A().Class("button").Href("#/batch/"+e.draft.Document.Calc).Text(s.say(batchWords)),
				when(e.inProject, func() app.UI { return s.saveButton(lang.T("Chép vào dự án khác", "Copy to another project")) }),
			),
		),
		app.Div().Class("paper").ID("sheet").TabIndex(-1).Aria("busy", strconv.FormatBool(e.steps.due)).Body(s.sheet()),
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
	return app.Div().Class("preview").Hidden(!e.hasPreview).Aria("busy", strconv.FormatBool(e.steps.due)).Body(content,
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
