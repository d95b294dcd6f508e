// Package shelf holds the projects of one tab, and keeps them in step with storage that other tabs share and that may fail.
package shelf

import (
	"cmp"
	"crypto/rand"
	"maps"
	"slices"
	"strings"
	"time"

	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/project"
)

// Shelf answers from memory at once. Only Save and Refresh touch the store.
type Shelf struct {
	Store   Store
	Journal Journal
	// Prefix starts the keys of the journal.
	Prefix string
	// Heard is called after each answer of the store, and says whether that changed any project on the shelf.
	Heard func(changed bool)

	// Loaded is true once the store has answered, well or badly.
	Loaded bool
	// Problem is the store's last error, until all work is saved.
	Problem error
	// Refused holds the IDs of the records that this release cannot read, and so never writes.
	Refused map[string]bool

	entries     map[string]*entry
	busy, stale bool
}

type entry struct {
	mine Record
	// base is what the store held when last seen, and baseText its spelling there. sent is on its way to the store.
	base     Record
	baseText string
	sent     *Record

	// overtaken is true if mine has changed since sent.
	dirty, overtaken, failed, purge bool
	// journals are the keys that hold this entry's unsaved work; the first is this tab's own.
	journals   []string
	undo, redo []Step
}

// NewID returns a name for a project or calculation, which no other tab will choose.
func NewID() string { return strings.ToLower(rand.Text()[:10]) }

// Get returns a project, deleted or not.
func (s *Shelf) Get(id string) (Record, bool) {
	if e := s.entries[id]; e != nil && !e.purge {
		return e.mine, true
	}
	return Record{}, false
}

// IDs lists the projects, last changed first.
func (s *Shelf) IDs() []string {
	ids := slices.DeleteFunc(slices.Collect(maps.Keys(s.entries)), func(id string) bool { return s.entries[id].purge })
	slices.SortFunc(ids, func(a, b string) int {
		return cmp.Or(s.entries[b].mine.Changed.Compare(s.entries[a].mine.Changed), cmp.Compare(a, b))
	})
	return ids
}

// Unsaved lists the projects whose latest state is not in the store.
func (s *Shelf) Unsaved() []string {
	return slices.DeleteFunc(s.IDs(), func(id string) bool { return !s.entries[id].dirty })
}

// Add puts a project on the shelf under a new ID, so that it can replace nothing.
func (s *Shelf) Add(p project.Project) string {
	id := NewID()
	s.open(id).set(Record{Project: p})
	return id
}

func (s *Shelf) open(id string) *entry {
	if s.entries == nil {
		s.entries = map[string]*entry{}
	}
	s.entries[id] = &entry{journals: []string{s.Prefix + NewID()}}
	return s.entries[id]
}

func (e *entry) set(r Record) {
	r.Changed = time.Now()
	e.mine, e.dirty, e.overtaken, e.failed = r, true, true, false
}

// SetDeleted deletes or restores a project.
func (s *Shelf) SetDeleted(id string, deleted bool) {
	if e := s.entries[id]; e != nil {
		e.set(Record{Project: e.mine.Project, Deleted: deleted})
	}
}

// Purge removes a deleted project for good.
func (s *Shelf) Purge(id string) {
	if e := s.entries[id]; e != nil && e.mine.Deleted {
		e.purge, e.dirty, e.failed = true, true, false
	}
}

// Step is one change that can be undone.
type Step struct {
	Label lang.Text
	// Subject is the ID of the calculation that was edited, if the step is within one.
	Subject string
	// Field, unless empty, makes one step of a run of keystrokes.
	Field string

	before, after project.Project
}

const mostSteps = 100

// Edit changes a project. The function may rearrange the calculations, but must not write to their maps.
func (s *Shelf) Edit(id string, step Step, change func(*project.Project)) {
	e := s.entries[id]
	if e == nil {
		return
	}
	step.before, step.after = e.mine.Project, project.Project{Title: e.mine.Title, Calculations: slices.Clone(e.mine.Calculations)}
	change(&step.after)
	if n := len(e.undo) - 1; n >= 0 && step.Field != "" && e.undo[n].Field == step.Field && e.undo[n].Subject == step.Subject {
		step.before, e.undo = e.undo[n].before, e.undo[:n]
	}
	e.undo, e.redo = append(e.undo[max(0, len(e.undo)+1-mostSteps):], step), nil
	e.set(Record{Project: step.after})
}

func (e *entry) stacks(redo bool) (from, to *[]Step) {
	if redo {
		return &e.redo, &e.undo
	}
	return &e.undo, &e.redo
}

// Next returns the step that Undo would take.
func (s *Shelf) Next(id string, redo bool) (Step, bool) {
	if e := s.entries[id]; e != nil {
		if from, _ := e.stacks(redo); len(*from) > 0 {
			return (*from)[len(*from)-1], true
		}
	}
	return Step{}, false
}

// Undo takes back this tab's last step, or with redo takes it again. What other tabs have done since is kept.
func (s *Shelf) Undo(id string, redo bool) {
	step, ok := s.Next(id, redo)
	if !ok {
		return
	}
	e := s.entries[id]
	from, to := e.stacks(redo)
	e.set(merge(Record{Project: step.before}, e.mine, Record{Project: step.after}))
	step.before, step.after, step.Field = step.after, step.before, ""
	*from, *to = (*from)[:len(*from)-1], append(*to, step)
}

// adopt takes in another tab's work. It ends a run of keystrokes, or undoing the run would undo that work too.
func (e *entry) adopt(merged Record) {
	if e.mine = merged; len(e.undo) > 0 {
		e.undo[len(e.undo)-1].Field = ""
	}
}
