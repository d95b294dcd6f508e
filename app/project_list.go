//go:build js && wasm

package app

import (
	"errors"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"github.com/daydoi/daydoi/app/internal/browser"
	"github.com/daydoi/daydoi/calc/lang"
)

var (
	projectsWord = lang.T("Dự án", "Projects")
	refusedWords = lang.T("Có dự án do bản Dây Dọi mới hơn lưu, hoặc đã hỏng, nên không mở được. Dữ liệu được giữ nguyên; hãy cập nhật Dây Dọi.",
		"A project was saved by a newer release of Dây Dọi, or is damaged, and cannot be opened. It is left as it is; update Dây Dọi.")
)

// projectsPage is whatever a route of the projects shows, other than an editor.
func (s *shell) projectsPage() app.UI {
	w := &s.projects
	p, found := w.current()
	missing := lang.T("Trên máy này không có dự án hay bài tính đó, hoặc nó đã bị xóa. Địa chỉ này không chứa số liệu; muốn gửi một dự án, hãy xuất tệp.",
		"That project or calculation is not on this device, or has been deleted. This address holds no inputs; to send a project, export its file.")
	switch {
	case !w.shelf.Loaded:
		return app.Article().Class("page projects loading").Body(app.H1().TabIndex(-1).Text(s.say(lang.T("Đang mở…", "Opening…"))))
	case w.id == "":
		return s.projectList()
	case found && w.calculation == "":
		return s.projectPage(p)
	case w.shelf.Refused[w.id]:
		missing = refusedWords
	}
	return app.Article().Class("page projects missing").Body(
		app.H1().TabIndex(-1).Text(s.say(lang.T("Không mở được", "This cannot be opened"))),
		app.P().Role("alert").Text(s.say(missing)),
		app.A().Class("button primary").Href("#/projects").Text(s.say(projectsWord)),
	)
}

func (s *shell) projectList() app.UI {
	w := &s.projects
	var kept, deleted []app.UI
	for _, id := range w.shelf.IDs() {
		r, _ := w.shelf.Get(id)
		words := app.Span().Body(app.Strong().Text(s.jobName(r.Project)), app.Span().Text(r.Title.Member), app.Small().Text(
			s.say(lang.T("{0} bài tính · ", "Calculations: {0} · ").With(count(len(r.Calculations))))+s.timeOf(r.Changed)))
		if !r.Deleted {
			kept = append(kept, app.Li().Body(app.A().Class("card").Href(projectRoute(id)).Body(words, icon(forwardIcon))))
			continue
		}
		purge := lang.T("Xóa hẳn", "Delete for good")
		if w.unfolded == id {
			purge = lang.T("Bấm lần nữa để xóa hẳn", "Tap again to delete for good")
		}
		deleted = append(deleted, app.Li().Body(app.Div().Class("card").Body(words), app.Div().Class("row-actions").Body(
			s.command("restore", id, undoIcon, lang.T("Khôi phục", "Restore")), s.command("purge", id, crossIcon, purge))))
	}
	advice := s.say(lang.T("Dự án chỉ nằm trong trình duyệt này. Hãy xuất tệp để sao lưu hoặc gửi đi.", "Projects stay in this browser. Export a file to back one up or send it."))
	if w.evictable {
		advice += s.say(lang.T(" Trình duyệt chưa cam kết giữ chúng khi máy hết chỗ.", " The browser has not promised to keep them if space runs low."))
	}
	return app.Article().Class("page projects").Body(
		app.H1().TabIndex(-1).Text(s.say(projectsWord)),
		app.P().Class("lead").Text(advice),
		app.Div().Class("row-actions").Body(
			s.command("new", "", addIcon, newProjectWord),
			s.command("import", "", folderIcon, lang.T("Mở tệp dự án", "Import a file")),
			s.command("example", "", sheetIcon, lang.T("Ví dụ: nhà gạch hai tầng", "Example: a two-storey house")),
			app.Input().ID("project-file").Type("file").Accept(".json,application/json").Hidden(true).DataSet("project-text", "file"),
		),
		when(len(w.shelf.Refused) > 0, func() app.UI { return app.P().Class("notice").Text(s.say(refusedWords)) }),
		app.Ul().Class("cards kept").Body(kept...),
		app.H2().Hidden(deleted == nil).Text(s.say(lang.T("Đã xóa", "Deleted"))),
		app.Ul().Class("cards deleted").Body(deleted...),
	)
}

var newProjectWord = lang.T("Dự án mới", "New project")

// projectNotices stay in view on every page, since work that is not saved may be on another.
func (s *shell) projectNotices() app.UI {
	w := &s.projects
	if w.shelf == nil {
		return nothing()
	}
	unsaved := w.shelf.Unsaved()
	return app.Div().Class("project-notices").Role("alert").Body(
		when(w.notice != lang.Text{}, func() app.UI {
			return app.Div().ID("project-notice").Body(
				app.P().Text(s.say(w.notice)),
				when(w.undoable, func() app.UI { return s.command("undo", "", undoIcon, undoWord) }),
				s.iconCommand("dismiss", "", crossIcon, closeWord))
		}),
		when(w.problem != nil && (w.routed || len(unsaved) > 0), func() app.UI {
			cause := lang.T("Trình duyệt không cho lưu dự án.", "The browser does not let projects be saved.")
			if errors.Is(w.problem, browser.ErrFull) {
				cause = lang.T("Bộ nhớ đầy nên chưa lưu được.", "Storage is full, so changes are not saved.")
			}
			parts := []app.UI{app.P().Text(s.say(lang.Join(" ", cause, lang.T("Vẫn làm tiếp được, nhưng hãy tải tệp về trước khi đóng.", "You can go on, but download the file before closing."))))}
			for _, id := range unsaved {
				r, _ := w.shelf.Get(id)
				parts = append(parts, s.command("export", id, saveIcon, lang.Same(s.jobName(r.Project))))
			}
			return app.Div().ID("storage-problem").Body(parts...)
		}),
	)
}
