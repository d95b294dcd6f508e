//go:build js && wasm

package app

import (
	"html"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"github.com/daydoi/daydoi/app/internal/browser"
	"github.com/daydoi/daydoi/app/internal/draft"
	"github.com/daydoi/daydoi/app/internal/shelf"
	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/project"
	"github.com/daydoi/daydoi/calc/sheet"
)

// edition returns the project's calculation that is being edited.
func (s *shell) edition() project.Calculation {
	p, _ := s.projects.current()
	if at := p.Index(s.projects.calculation); at >= 0 {
		return p.Calculations[at]
	}
	return project.Calculation{}
}

// editCalculation makes one step of the edits that name one field.
func (s *shell) editCalculation(field string, change func(*project.Calculation)) {
	c := s.edition()
	s.editProject(shelf.Step{Label: lang.T("sửa “{0}”", "editing “{0}”").With(s.headingOf(c)), Subject: c.ID, Field: field}, func(p *project.Project) {
		if at := p.Index(c.ID); at >= 0 {
			change(&p.Calculations[at])
			s.editor.draft.ReleaseItems(p, at, s.editor.form.Result, s.resolve)
		}
	})
}

func (s *shell) resolve(c project.Calculation) project.Outcome {
	p, _ := s.projects.current()
	return s.evaluator().Resolve(p, c)
}

// linkNotes are the warnings and assumptions that the links add to the sheet.
func (e *editor) linkNotes() *sheet.Sheet {
	if page := e.linked.Complete(calc.Result{Sheet: &sheet.Sheet{}}).Sheet; page != nil {
		return page
	}
	return &sheet.Sheet{}
}

// withLinkNotes adds them to a sheet that the worker made, which knows of no project.
func (s *shell) withLinkNotes(made browser.Value) browser.Value {
	said, block := s.editor.linkNotes(), ""
	for _, line := range slices.Concat(said.Warnings, said.Assumptions) {
		block += "<li>" + html.EscapeString(line) + "</li>"
	}
	if block == "" {
		return made
	}
	block = "<div><h3>" + s.say(lang.T("Số liệu liên kết", "Linked inputs")) + "</h3><ul>" + block + "</ul></div>"
	return browser.Of(strings.Replace(made.String(), "</header>", "</header>"+block, 1))
}

func (e *editor) blank() bool { return len(e.draft.Document.Inputs)+len(e.draft.Links) == 0 }

// editorTools stand at the head of every form.
func (s *shell) editorTools() app.UI {
	e := s.editor
	restart := s.command("blank", "", blankIcon, lang.T("Nhập từ đầu", "Start blank"))
	if e.blank() {
		restart = s.command("sample", "", sheetIcon, lang.T("Dùng ví dụ mẫu", "Use the example"))
	}
	if !e.inProject {
		return app.Div().Class("tools row-actions").Body(s.saveButton(lang.T("Lưu vào dự án", "Save in a project")), restart)
	}
	return app.Div().Class("tools in-project").Body(
		s.textField("name", "", nameWord),
		app.Label().Class("text").Body(app.Text(s.say(lang.T("Ghi chú", "Notes"))),
			app.Textarea().Rows(2).MaxLength(project.LongestNotes).DataSet("project-text", "notes")),
		app.Div().Class("row-actions").Body(
			s.command("link-mode", "", linkIcon, lang.T("Liên kết số liệu", "Link inputs")).Aria("pressed", strconv.FormatBool(s.projects.linkMode)),
			s.undoButton(false), s.undoButton(true), restart),
		when(s.projects.linkMode, func() app.UI {
			return app.P().Text(s.say(lang.T("Ô nào có kết quả phù hợp trong dự án sẽ có nút để lấy kết quả đó.", "Each input that a result in the project fits has a button to take it.")))
		}),
		app.Div().Class("row-actions").Body(s.strayLinks()...),
		s.savedState(),
	)
}

var nameWord = lang.T("Tên bài tính", "Name of the calculation")

func (s *shell) saveButton(label lang.Text) app.UI {
	return s.command("open-save", "", folderIcon, label).Disabled(s.editor.draft.Damage != nil)
}

// strayLinks offers to remove the links that have no control on the form.
func (s *shell) strayLinks() (buttons []app.UI) {
	for _, key := range slices.Sorted(maps.Keys(s.editor.draft.Links)) {
		if control := s.editor.control(key); !control.Applies || isTable(control) {
			buttons = append(buttons, s.command("unlink", key, crossIcon, lang.T("Bỏ liên kết không dùng: {0}", "Remove the unused link: {0}").With(lang.Same(key))))
		}
	}
	return buttons
}

// control finds an input or a cell.
func (e *editor) control(key string) calc.Control {
	for control := range e.form.Controls() {
		if control.Key == key {
			return control
		}
		for _, row := range control.Rows {
			if i := slices.IndexFunc(row.Controls, func(cell calc.Control) bool { return cell.Key == key }); i >= 0 {
				return row.Controls[i]
			}
		}
	}
	return calc.Control{}
}

func (s *shell) obeyInEditor(verb, subject string) {
	switch verb {
	case "blank", "sample":
		s.restart(verb == "sample")
	case "open-save":
		s.openShelf()
		s.editor.saving = true
		s.showDialog("#save-dialog")
	case "save":
		s.saveCopy()
	default:
		s.obeyLink(verb, subject)
	}
}

// restart leaves the way back open: by undo in a project, and by the browser's history outside one.
func (s *shell) restart(example bool) {
	e := s.editor
	id := e.draft.Document.Calc
	switch {
	case e.inProject:
		c := project.Calculation{Calc: id}
		if doc, err := calc.Example(id); example && err == nil {
			c.Inputs = doc.Inputs
		}
		e.draft, e.synced, e.openRows = draft.Of(c), nil, nil
		s.edited()
	case example:
		goTo(calculatorRoute(id))
	default:
		goTo(calculatorRoute(id) + "?begin=1&end=1")
	}
}

func (s *shell) saveDialog() app.UI {
	w := &s.projects
	var choices []app.UI
	for _, id := range w.shelf.IDs() {
		if r, _ := w.shelf.Get(id); !r.Deleted && len(r.Calculations) < project.MostCalculations {
			choices = append(choices, app.Option().Value(id).Text(s.jobName(r.Project)))
		}
	}
	return s.dialog("save-dialog", lang.T("Lưu một bản sao vào dự án", "Save a copy in a project"),
		s.textField("save-name", "", nameWord),
		app.Label().Class("text").Body(app.Text(s.say(lang.T("Dự án", "Project"))),
			app.Select().ID("save-into").Body(append(choices, app.Option().Value("+").Text("+ "+s.say(newProjectWord)))...)),
		commandButton("save", "").Class("button primary").Disabled(!w.shelf.Loaded).Text(s.say(lang.T("Lưu", "Save"))),
	)
}

func (s *shell) saveCopy() {
	w, doc := &s.projects, s.editor.document()
	id := browser.Find("#save-into").Get("value").String()
	if r, found := w.shelf.Get(id); !found || r.Deleted {
		id = w.shelf.Add(newProject())
	}
	name := shelf.Clip(browser.Find("[data-project-text=save-name]").Get("value").String(), project.LongestName)
	closeDialogs()
	c := project.Calculation{Name: name, Notes: s.edition().Notes, Calc: doc.Calc, Inputs: maps.Clone(doc.Inputs)}
	if id == w.id { // beside its sources, a copy must go on following them
		c = s.editor.draft.Into(c)
	}
	s.addCalculation(id, c)
}
