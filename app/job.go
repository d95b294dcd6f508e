//go:build js && wasm

package app

import (
	"time"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"github.com/daydoi/daydoi/app/internal/browser"
	"github.com/daydoi/daydoi/app/internal/draft"
	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/lang"
)

// jobState says why an editor with valid inputs has no result.
type jobState int

const (
	noJob jobState = iota
	jobRunning
	jobStopped
	// jobWaiting is for a calculation that a link needs.
	jobWaiting
)

// jobs hands long calculations to one Web Worker.
type jobs struct {
	worker browser.Value
	// latest numbers the one job whose result may be shown; sent is the job that the worker has, or 0.
	latest, sent int
	sentAt       time.Time
	share        float64
}

// startJob calculates the editor's form in the worker, as soon as that is free.
func (s *shell) startJob() {
	s.editor.job, s.jobs.share = jobRunning, 0
	s.dropOutdatedJob()
}

// dropOutdatedJob frees the worker of a job that nobody waits for, and sends it the one that is wanted.
// A job just begun is left to finish, which is quicker than starting another worker.
func (s *shell) dropOutdatedJob() {
	const patience = time.Second
	if s.jobs.sent != 0 && time.Since(s.jobs.sentAt) > patience {
		s.jobs.stop()
	}
	if s.jobs.sent == 0 && s.editor != nil && s.editor.job == jobRunning {
		s.sendJob()
	}
}

func (s *shell) sendJob() {
	j, e := &s.jobs, s.editor
	if !j.worker.Truthy() {
		worker := browser.Window().Call("daydoiWorker")
		if j.worker = worker; !worker.Truthy() {
			s.finishHere()
			return
		}
		hear := func(event browser.Value) {
			s.later(func() {
				if worker.Equal(j.worker) {
					s.hearWorker(event)
				}
			})
		}
		worker.On("message", hear)
		worker.On("error", hear)
	}
	j.sent, j.sentAt = j.latest, time.Now()
	message := jobMessage(e.document(), s.settings.Language)
	message.Set("number", browser.Of(float64(j.latest)))
	j.worker.Call("postMessage", message)
}

func jobMessage(doc calc.Document, language lang.Code) browser.Value {
	fragment := calculatorRoute(doc.Calc)
	return browser.Object(map[string]browser.Value{
		"language": browser.Of(string(language)), "fragment": browser.Of(fragment),
		"snapshot": browser.Of((&draft.Draft{Document: doc}).Snapshot(fragment)),
	})
}

func (j *jobs) stop() {
	j.worker.Call("terminate")
	j.worker, j.sent = browser.Value{}, 0
}

func (s *shell) hearWorker(event browser.Value) {
	j, e, message := &s.jobs, s.editor, event.Get("data")
	waiting := e != nil && e.job == jobRunning
	current := waiting && int(message.Get("number").Float()) == j.latest
	switch brief, finished := summaryIn(message); {
	case workerFailed(message):
		if j.stop(); waiting {
			s.finishHere()
		}
	case !finished:
		if current {
			j.share = message.Get("share").Float()
		} else {
			s.dropOutdatedJob()
		}
	case current:
		j.sent = 0
		s.finish(brief.Result)
		e.drawing, e.hasPreview, e.sheetHTML = brief.Drawing, brief.Drawing != "" || (e.hasPreview && brief.Head == nil), s.withLinkNotes(message.Get("html"))
		s.afterJob()
	default:
		if j.sent = 0; waiting {
			s.sendJob()
		}
	}
}

// finishHere does the work on the page's own thread, for a browser that cannot run the worker.
func (s *shell) finishHere() {
	s.finish(s.editor.form.Run(nil))
	s.afterJob()
}

func (s *shell) afterJob() {
	e := s.editor
	s.remember(e)
	s.afterRender(func() {
		if e == s.editor {
			e.unfold(false)
			s.showSheet()
		}
	})
}

var calculatingWord = lang.T("Đang tính…", "Calculating…")

// jobBar stands in for the verdict, and has no data-verdict until there is one.
func (s *shell) jobBar() app.UI {
	word, action := calculatingWord, lang.T("Dừng", "Stop")
	if s.editor.job == jobStopped {
		word, action = lang.T("Đã dừng, chưa có kết quả", "Stopped, with no result"), lang.T("Tính lại", "Calculate")
	}
	return app.Section().Class("verdict job").Role("status").Body(
		app.Strong().Text(s.say(word)),
		app.Button().ID("job").Type("button").Hidden(s.editor.job == jobWaiting).OnClick(s.toggleJob).Text(s.say(action)),
		app.Progress().Aria("hidden", "true").Max(1).Value(s.jobs.share),
	)
}

func (s *shell) toggleJob(app.Context, app.Event) {
	switch s.editor.job {
	case jobRunning:
		s.jobs.stop()
		s.editor.job = jobStopped
	case jobStopped:
		s.startJob()
	}
}
