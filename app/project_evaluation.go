//go:build js && wasm

package app

import (
	"maps"
	"time"

	"github.com/daydoi/daydoi/app/internal/browser"
	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/project"
)

// evaluation runs a project in slices between frames, and its long calculations in a worker.
type evaluation struct {
	evaluator project.Evaluator
	// outcomes belong to evaluated.
	evaluated project.Project
	outcomes  []project.Outcome

	sliceEnd time.Time
	resuming bool
	// worker is apart from the editor's, which drops a job at every keystroke.
	worker   browser.Value
	noWorker bool
	// job is the one in the worker, and longJobs the latest of each calculation.
	job      *longJob
	longJobs map[string]*longJob
}

type longJob struct {
	doc      calc.Document
	language lang.Code
	result   calc.Result
	done     bool
}

// evaluator returns the evaluator, ready for a new slice of work.
func (s *shell) evaluator() *project.Evaluator {
	w := &s.projects
	w.evaluator.Language, w.sliceEnd = s.settings.Language, time.Time{}
	return &w.evaluator
}

// evaluate brings the outcomes up to date, if they are on show.
func (s *shell) evaluate() {
	w := &s.projects
	if p, found := w.current(); found && (s.editor == nil || w.linkMode || s.editor.link.field != "") {
		w.evaluated, w.outcomes = p, s.evaluator().Run(p)
		if s.editor != nil {
			s.editor.offers = nil
		}
	}
}

func (s *shell) calculateInTime(id string, doc calc.Document) (calc.Result, bool) {
	const slice = 30 * time.Millisecond
	w, language := &s.projects, s.settings.Language
	if job := w.longJobs[id]; job != nil && job.language == language && job.doc.Calc == doc.Calc && maps.Equal(job.doc.Inputs, doc.Inputs) {
		if job.done || s.offload(job) {
			return job.result, job.done
		}
	}
	if w.sliceEnd.IsZero() {
		w.sliceEnd = time.Now().Add(slice)
	} else if time.Now().After(w.sliceEnd) {
		if !w.resuming {
			w.resuming = true
			browser.AfterPaint(func() { s.later(s.resume) })
		}
		return calc.Result{}, false
	}
	form, err := calc.Outline(doc, language)
	switch {
	case err != nil:
		return calc.Refused(err, language), true
	case form.Long:
		if w.longJobs[id] = (&longJob{doc: doc, language: language}); s.offload(w.longJobs[id]) {
			return calc.Result{}, false
		}
	}
	return form.Preview(), true
}

func (s *shell) resume() {
	w := &s.projects
	if w.resuming = false; !w.routed {
		return
	}
	if s.editor != nil && s.editor.job == jobWaiting {
		s.recalculate()
	}
	if s.evaluate(); s.editor != nil && s.editor.link.field != "" {
		s.previewLink()
		s.afterRender(s.syncTexts)
	}
}

// offload starts a job if the worker is free. It reports false where there is no worker to be had.
func (s *shell) offload(job *longJob) bool {
	w := &s.projects
	if !w.worker.Truthy() && !w.noWorker {
		w.worker = browser.Window().Call("daydoiWorker")
		w.noWorker = !w.worker.Truthy()
		hear := func(event browser.Value) { s.later(func() { s.hearLongJob(event.Get("data")) }) }
		w.worker.On("message", hear)
		w.worker.On("error", hear)
	}
	if !w.noWorker && w.job == nil {
		w.job = job
		message := jobMessage(job.doc, job.language)
		message.Set("headOnly", browser.Of(true))
		w.worker.Call("postMessage", message)
	}
	return !w.noWorker
}

func (s *shell) hearLongJob(message browser.Value) {
	w := &s.projects
	switch brief, finished := summaryIn(message); {
	case workerFailed(message):
		w.worker.Call("terminate")
		w.noWorker = true
	case !finished:
		return
	case w.job != nil:
		w.job.result, w.job.done = brief.Result, true
	}
	w.job = nil
	s.resume()
}
