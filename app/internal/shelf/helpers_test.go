package shelf

import (
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/project"
)

// browser is the storage that tabs share. It answers only when told to, so that a test can choose how requests cross.
type browser struct {
	records, journal map[string]string
	failure          error
	journalFull      bool
	waiting          []request
}

// request is carried out and then answered; a tab may close between the two.
type request func() (answer func())

func newBrowser() *browser {
	return &browser{records: map[string]string{}, journal: map[string]string{}}
}

func (b *browser) All(done func(map[string]string, error)) {
	b.waiting = append(b.waiting, func() func() {
		records, err := maps.Clone(b.records), b.failure
		if err != nil {
			records = nil
		}
		return func() { done(records, err) }
	})
}

func (b *browser) Change(id string, change func(string) string, done func(error)) {
	b.waiting = append(b.waiting, func() func() {
		text, err := change(b.records[id]), b.failure
		if err == nil {
			b.records[id] = text
			maps.DeleteFunc(b.records, func(_, text string) bool { return text == "" })
		}
		return func() { done(err) }
	})
}

func (b *browser) Keys() []string         { return slices.Sorted(maps.Keys(b.journal)) }
func (b *browser) Load(key string) string { return b.journal[key] }
func (b *browser) Remove(key string)      { delete(b.journal, key) }

func (b *browser) Store(key, value string) {
	if !b.journalFull {
		b.journal[key] = value
	}
}

func (b *browser) step() {
	first := b.waiting[0]
	b.waiting = b.waiting[1:]
	first()()
}

// settle lets each tab in turn read and write until it is done.
func (b *browser) settle(tabs ...*Shelf) {
	for _, tab := range slices.Concat(tabs, tabs) {
		for tab.Refresh(); len(b.waiting) > 0; {
			b.step()
		}
	}
}

func (b *browser) tab() *Shelf {
	tab := &Shelf{Store: b, Journal: b, Prefix: "test.", Heard: func(bool) {}}
	b.settle(tab)
	return tab
}

// twoTabs have one project open, with the calculations a, b and c.
func twoTabs() (b *browser, first, second *Shelf, id string) {
	b = newBrowser()
	first = b.tab()
	id = first.Add(project.Project{Calculations: []project.Calculation{calculation("a", "1"), calculation("b", "1"), calculation("c", "1")}})
	b.settle(first)
	return b, first, b.tab(), id
}

func calculation(id, load string) project.Calculation {
	return project.Calculation{ID: id, Calc: "masonry.compression", Inputs: map[string]calc.Input{"N": {Text: load, Typed: true}}}
}

func (s *Shelf) enter(id, target, load string) {
	s.Edit(id, Step{Subject: target, Field: "N"}, func(p *project.Project) {
		if at := p.Index(target); at >= 0 {
			p.Calculations[at] = calculation(target, load)
		} else {
			p.Calculations = append(p.Calculations, calculation(target, load))
		}
	})
}

func (s *Shelf) remove(id, target string) {
	s.Edit(id, Step{}, func(p *project.Project) {
		p.Calculations = slices.Delete(p.Calculations, p.Index(target), p.Index(target)+1)
	})
}

// brief spells a project as "a=1 b=2", with "*" for the ID of a conflict's copy.
func (s *Shelf) brief(id string) string {
	r, _ := s.Get(id)
	var parts []string
	for _, c := range r.Calculations {
		if IsConflict(c.ID) {
			c.ID = "*"
		}
		parts = append(parts, c.ID+"="+c.Inputs["N"].Text)
	}
	return strings.Join(parts, " ")
}

func wantAll(t *testing.T, id, want string, tabs ...*Shelf) {
	t.Helper()
	for i, tab := range tabs {
		if got := tab.brief(id); got != want {
			t.Errorf("tab %d has %q, want %q", i+1, got, want)
		}
	}
}
