//go:build js && wasm

package app

import (
	"slices"
	"strconv"
	"time"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"github.com/daydoi/daydoi/app/internal/browser"
	"github.com/daydoi/daydoi/app/internal/shelf"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/project"
)

// command is a button that onCommand hears, in whichever component it stands.
func (s *shell) command(verb, subject, drawing string, label lang.Text) app.HTMLButton {
	return commandButton(verb, subject).Body(icon(drawing), app.Span().Text(s.say(label)))
}

func (s *shell) iconCommand(verb, subject, drawing string, label lang.Text) app.HTMLButton {
	return commandButton(verb, subject).Class("forget").Aria("label", s.say(label)).Body(icon(drawing))
}

func commandButton(verb, subject string) app.HTMLButton {
	return app.Button().Type("button").DataSet("project", verb).DataSet("subject", subject)
}

func (s *shell) onCommand(event browser.Value) {
	data := event.Get("target").Call("closest", browser.Of("[data-project]")).Get("dataset")
	if verb, subject := data.Get("project").String(), data.Get("subject").String(); verb != "" {
		s.atOnce(func() app.Composer { s.obey(verb, subject); return s })
	}
}

func (s *shell) obey(verb, subject string) {
	w := &s.projects
	switch verb {
	case "new":
		s.addProject(newProject())
	case "example":
		s.addProject(project.Example(s.settings.Language))
	case "import":
		browser.Find("#project-file").Call("click")
	case "export":
		s.exportProject(subject)
	case "report":
		openReport()
	case "dismiss":
		w.notice = lang.Text{}
	case "copy-project":
		p, _ := w.current()
		p.Title.Job = s.copyName(s.jobName(p))
		s.addProject(p)
	case "delete-project":
		w.shelf.SetDeleted(w.id, true)
		s.saveSoon()
		goTo("#/projects")
	case "restore":
		w.shelf.SetDeleted(subject, false)
		s.saveSoon()
	case "purge":
		if w.unfolded == subject {
			w.shelf.Purge(subject)
			s.saveSoon()
		}
		w.unfolded = subject
	case "unfold":
		if w.unfolded == subject {
			subject = ""
		}
		w.unfolded = subject
	case "undo", "redo":
		s.undo(verb == "redo")
	case "add":
		s.addCalculation(w.id, project.Calculation{Calc: browser.Find("#calculator").Get("value").String()})
	case "raise", "lower", "duplicate", "delete":
		s.rearrange(verb, subject)
	default:
		if s.editor != nil {
			s.obeyInEditor(verb, subject)
		}
	}
}

func newProject() project.Project {
	return project.Project{Title: project.TitleBlock{Date: time.Now().Format("02/01/2006")}}
}

func (s *shell) copyName(name string) string {
	return shelf.Clip(name+s.say(lang.T(" (bản sao)", " (copy)")), project.LongestName)
}

func (s *shell) addProject(p project.Project) {
	id := s.projects.shelf.Add(p)
	s.saveSoon()
	goTo(projectRoute(id))
}

func (s *shell) addCalculation(id string, c project.Calculation) {
	c.ID = shelf.NewID()
	s.projects.shelf.Edit(id, shelf.Step{Label: lang.T("thêm “{0}”", "adding “{0}”").With(s.headingOf(c))}, func(p *project.Project) {
		p.Calculations = append(p.Calculations, c)
	})
	s.saveSoon()
	goTo(projectRoute(id, c.ID))
}

// undo says on the project's page what it took back, which may be inside a calculation.
func (s *shell) undo(redo bool) {
	w := &s.projects
	step, possible := w.shelf.Next(w.id, redo)
	w.shelf.Undo(w.id, redo)
	if w.undoable = false; possible && s.editor == nil {
		if w.notice = lang.T("Đã hoàn tác: {0}.", "Undone: {0}.").With(step.Label); redo {
			w.notice = lang.T("Đã làm lại: {0}.", "Redone: {0}.").With(step.Label)
		}
	}
	s.saveSoon()
	s.showProjects()
}

var stepLabels = map[string]lang.Text{
	"raise": lang.T("chuyển “{0}” lên", "moving “{0}” up"), "lower": lang.T("chuyển “{0}” xuống", "moving “{0}” down"),
	"duplicate": lang.T("nhân đôi “{0}”", "duplicating “{0}”"), "delete": lang.T("xóa “{0}”", "deleting “{0}”"),
}

func (s *shell) rearrange(verb, id string) {
	w := &s.projects
	before, _ := w.current()
	at := before.Index(id)
	if at < 0 {
		return
	}
	c := before.Calculations[at]
	s.editProject(shelf.Step{Label: stepLabels[verb].With(s.headingOf(c))}, func(p *project.Project) {
		rest := slices.Delete(p.Calculations, at, at+1)
		switch verb {
		case "raise":
			rest = slices.Insert(rest, max(at-1, 0), c)
		case "lower":
			rest = slices.Insert(rest, min(at+1, len(rest)), c)
		case "duplicate":
			copied := c
			copied.ID, copied.Name = shelf.NewID(), s.copyName(c.Heading(s.settings.Language))
			rest = slices.Insert(rest, at, c, copied)
		}
		p.Calculations = rest
	})
	if verb == "delete" {
		w.notice, w.undoable = s.deletionNotice(before, c), true
	}
	s.showProjects()
	// The pressed button has moved or gone, so focus follows it.
	s.afterRender(func() {
		for _, selector := range []string{"#project-notice [data-project=undo]", ".calculations [data-project=" + verb + "]:enabled", ".calculations [aria-expanded=true]"} {
			if target := browser.Find(selector); target.Truthy() {
				reveal(target, "nearest")
				return
			}
		}
	})
}

func (s *shell) deletionNotice(p project.Project, deleted project.Calculation) lang.Text {
	const mostNamed = 6
	var names []lang.Text
	dependents := p.Dependents(deleted.ID)
	for _, c := range p.Calculations {
		if dependents[c.ID] && len(names) < mostNamed {
			names = append(names, s.headingOf(c))
		}
	}
	if len(dependents) > mostNamed {
		names = append(names, lang.Same("+"+strconv.Itoa(len(dependents)-mostNamed)))
	}
	notice := lang.T("Đã xóa “{0}”.", "“{0}” is deleted.")
	if names != nil {
		notice = lang.Join(" ", notice, lang.T("Các bài lấy số liệu từ nó không còn kết quả: {1}.", "These depended on it, and now have no result: {1}."))
	}
	return notice.With(s.headingOf(deleted), lang.Join("; ", names...))
}
