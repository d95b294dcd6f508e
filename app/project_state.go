//go:build js && wasm

package app

import (
	"errors"
	"strconv"
	"strings"
	"time"

	"github.com/daydoi/daydoi/app/internal/browser"
	"github.com/daydoi/daydoi/app/internal/draft"
	"github.com/daydoi/daydoi/app/internal/shelf"
	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/project"
)

// projects is the shell's state for the saved projects.
type projects struct {
	// shelf is nil until a project is first wanted.
	shelf *shelf.Shelf
	// persistAsked is true once persistent storage has been requested, and evictable if the browser said no.
	persistAsked, evictable bool
	saving                  bool
	problem                 error
	conflicts               map[string]bool
	// linkMode shows a link button on each input that some output fits.
	linkMode bool

	projectView
	evaluation
}

// projectView lasts until the next route.
type projectView struct {
	// routed is true under the projects' routes; id and calculation are what the route names.
	routed          bool
	id, calculation string
	// unfolded is the calculation whose actions are on show, or the deleted project that waits for a second tap.
	unfolded string
	notice   lang.Text
	// undoable puts an undo button on the notice.
	undoable bool
}

func (s *shell) openShelf() {
	w := &s.projects
	if w.shelf == nil {
		location := browser.Window().Get("location")
		database := &browser.Database{Name: shelf.StoreName(location.Get("protocol").String(), location.Get("pathname").String())}
		w.shelf = &shelf.Shelf{Store: database, Journal: s.storage, Prefix: database.Name + " unsaved ", Heard: s.hearShelf}
		w.conflicts, w.longJobs, w.evaluator.Calculate = map[string]bool{}, map[string]*longJob{}, s.calculateInTime
		// A tab out of sight catches up when it is shown.
		catchUp := func() {
			if !browser.Document().Get("hidden").Truthy() {
				w.shelf.Refresh()
			}
		}
		database.Watch(catchUp)
		browser.Document().On("visibilitychange", func(browser.Value) { w.shelf.KeepUnsaved(); catchUp() })
		browser.Window().On("pagehide", func(browser.Value) { w.shelf.KeepUnsaved() })
		browser.Window().On("beforeunload", func(event browser.Value) {
			if !w.shelf.KeepUnsaved() {
				event.Call("preventDefault")
			}
		})
	}
	w.shelf.Refresh()
}

// hearShelf renders only if there is news, since it follows every keystroke.
func (s *shell) hearShelf(changed bool) {
	w := &s.projects
	s.markSaved()
	if problem := w.shelf.Problem; changed || !errors.Is(problem, w.problem) {
		w.problem = problem
		s.later(func() {
			if changed && w.routed {
				s.showProjects()
			}
		})
	}
}

// markSaved tells the style sheet, which shows the state without a render.
func (s *shell) markSaved() {
	saved := strconv.FormatBool(len(s.projects.shelf.Unsaved()) == 0)
	browser.Document().Get("documentElement").Get("dataset").Set("saved", browser.Of(saved))
}

// saveSoon follows a change on the shelf, and lets the keystroke be painted first.
func (s *shell) saveSoon() {
	w := &s.projects
	s.markSaved()
	if !w.saving {
		w.saving = true
		time.AfterFunc(100*time.Millisecond, func() { w.saving = false; w.shelf.Save() })
	}
	if !w.persistAsked {
		w.persistAsked = true
		browser.Persist(func(granted bool) { w.evictable = !granted })
	}
}

func (w *projects) current() (project.Project, bool) {
	if !w.routed {
		return project.Project{}, false
	}
	record, found := w.shelf.Get(w.id)
	return record.Project, found && !record.Deleted
}

func (s *shell) editProject(step shelf.Step, change func(*project.Project)) {
	w := &s.projects
	w.shelf.Edit(w.id, step, change)
	if w.undoable {
		w.notice, w.undoable = lang.Text{}, false
	}
	s.saveSoon()
}

// routeProjects takes what follows "#/project/". The list has nothing there.
func (s *shell) routeProjects(rest string) {
	w := &s.projects
	w.routed = true
	w.id, w.calculation, _ = strings.Cut(rest, "/")
	s.openShelf()
	s.placeProjects()
}

// placeProjects chooses the page for the route, from what is now on the shelf.
func (s *shell) placeProjects() {
	w := &s.projects
	p, found := w.current()
	switch at := p.Index(w.calculation); {
	case !found || at < 0:
		s.section, s.editor = s.projectsPage, nil
	case s.editor == nil:
		s.section, s.editor = nil, newEditor(draft.Of(p.Calculations[at]))
		s.editor.inProject = true
	default:
		s.editor.draft, s.editor.synced = draft.Of(p.Calculations[at]), map[string]calc.Control{}
	}
	for _, c := range p.Calculations {
		if shelf.IsConflict(c.ID) && !w.conflicts[c.ID] {
			w.conflicts[c.ID], w.undoable = true, false
			w.notice = lang.T("“{0}” đã bị sửa ở hai thẻ cùng lúc. Dự án giữ cả hai bản; hãy so sánh rồi xóa bản thừa.",
				"“{0}” was changed in two tabs at once. The project keeps both versions; compare them and delete one.").With(s.headingOf(c))
		}
	}
}

// showProjects follows any change to the shelf other than typing.
func (s *shell) showProjects() {
	before := s.editor
	s.placeProjects()
	if s.refresh(); before != s.editor || !browser.Find(".projects:not(.loading), .editor").Truthy() {
		s.arrive()
	}
}

func (s *shell) headingOf(c project.Calculation) lang.Text {
	return lang.Same(c.Heading(s.settings.Language))
}

func (s *shell) jobName(p project.Project) string {
	if name := strings.TrimSpace(p.Title.Job); name != "" {
		return name
	}
	return s.say(lang.T("Dự án chưa đặt tên", "Unnamed project"))
}

func projectRoute(ids ...string) string { return "#/project/" + strings.Join(ids, "/") }

// goTo changes the route from outside Go, since the browser reports the change at once.
func goTo(fragment string) {
	location := browser.Window().Get("location")
	browser.Window().Call("setTimeout", location.Get("assign").Call("bind", location, browser.Of(fragment)))
}
