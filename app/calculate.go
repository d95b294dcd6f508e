//go:build js && wasm

package app

import (
	"runtime"
	"time"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"github.com/daydoi/daydoi/app/internal/browser"
	"github.com/daydoi/daydoi/app/internal/draft"
	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/project"
)

// steps is the part of a result that follows its verdict: the drawing and the sheet, which cost several times more.
type steps struct {
	// due is true while those on the page belong to earlier inputs. They are then dimmed, and never printed.
	due bool
	// cost is how long they last took to make and paint.
	cost  time.Duration
	timer *time.Timer
}

// calculate runs the draft as far as its verdict. The caller then has the steps shown.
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
		e.drawing, e.hasPreview, e.steps.due = "", true, false // its place is kept, so that the result moves no field
		e.paper.withdraw()
		if e.job = jobWaiting; !e.linked.Waiting {
			s.startJob()
		}
	default:
		drawing, hadPreview := e.drawing, e.hasPreview
		if s.finish(form.Preview()); e.valid() {
			e.drawing, e.hasPreview, e.steps.due = drawing, hadPreview, true
		}
	}
	if e.openRows == nil {
		e.openRows = firstRows(e.form)
	}
}

// recalculate gives the whole result at once.
func (s *shell) recalculate() {
	s.calculate()
	s.showSteps()
	s.syncAfterRender()
}

func (s *shell) syncAfterRender() {
	e := s.editor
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
	e.job, e.drawing, e.sheetHTML, e.steps.due = noJob, "", browser.Value{}, false
	if page := e.form.Result.Sheet; page == nil {
		e.paper.withdraw()
	} else {
		e.drawing = firstDrawing(page)
		e.hasPreview = e.drawing != ""
	}
}

// showSteps makes the drawing and the sheet, if they are due, for the next render.
func (s *shell) showSteps() {
	e := s.editor
	if e == nil || !e.steps.due {
		return
	}
	began := time.Now()
	s.finish(e.form.Run(nil))
	s.afterRender(func() {
		s.showSheet()
		browser.AfterPaint(func() { e.steps.cost = time.Since(began) })
	})
}

// showRestSoon lets the verdict be painted first. Steps that would hold up the next key wait for a pause in the typing.
func (s *shell) showRestSoon() {
	const affordable, pause = 60 * time.Millisecond, 450 * time.Millisecond
	e, edit := s.editor, s.jobs.latest
	show := func(withSteps bool) {
		s.atOnce(func() app.Composer {
			if edit != s.jobs.latest || e != s.editor || !e.steps.due {
				return nil
			}
			if withSteps {
				s.showSteps()
			}
			s.syncAfterRender()
			return s
		})
	}
	if e.steps.timer != nil {
		e.steps.timer.Stop()
	}
	browser.AfterPaint(func() {
		if show(e.steps.cost < affordable); edit == s.jobs.latest {
			e.steps.timer = time.AfterFunc(pause, func() { show(true) })
		}
	})
}

// edited follows a change to the draft.
func (s *shell) edited() {
	s.editedField("")
	s.syncAfterRender()
}

// editedField is edited for a change to one field, whose keystrokes a project undoes together.
func (s *shell) editedField(key string) {
	e := s.editor
	if e.inProject {
		s.editCalculation(key, func(c *project.Calculation) { *c = e.draft.Into(*c) })
	}
	s.calculate()
	s.showRestSoon()
	if e.inProject {
		return
	}
	s.keepInHistory()
	// Waiting for a pause keeps the 50 and the 5 of a deleted 500 out of the recent calculations.
	const pause = 1500 * time.Millisecond
	if e.settling == nil {
		e.settling = time.AfterFunc(pause, func() {
			s.remember(e)
			runtime.GC() // here, rather than in the middle of a later key
		})
	}
	e.settling.Reset(pause)
}
