package shelf

import (
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/daydoi/daydoi/calc/project"
)

func TestTwoTabsLoseNothing(t *testing.T) {
	reverse := func(s *Shelf, id string) {
		s.Edit(id, Step{}, func(p *project.Project) { slices.Reverse(p.Calculations) })
	}
	for want, edit := range map[string]func(x, y *Shelf, id string){
		"a=2 b=3 c=1":         func(x, y *Shelf, id string) { x.enter(id, "a", "2"); y.enter(id, "b", "3") },
		"a=2 b=1 c=1":         func(x, y *Shelf, id string) { x.enter(id, "a", "2"); y.enter(id, "a", "2") },
		"a=3 *=2 b=1 c=1":     func(x, y *Shelf, id string) { x.enter(id, "a", "2"); y.enter(id, "a", "3") },
		"a=1 b=4 c=1":         func(x, y *Shelf, id string) { x.remove(id, "b"); y.enter(id, "b", "4") },
		"a=1 b=5 c=1":         func(x, y *Shelf, id string) { x.enter(id, "b", "5"); y.remove(id, "b") },
		"a=6 b=1":             func(x, y *Shelf, id string) { x.remove(id, "c"); y.enter(id, "a", "6") },
		"a=1 b=1 c=1 d=7 e=8": func(x, y *Shelf, id string) { x.enter(id, "d", "7"); y.enter(id, "e", "8") },
		"c=1 b=1 a=9":         func(x, y *Shelf, id string) { reverse(x, id); y.enter(id, "a", "9") },
		"c=9 b=1 a=1":         func(x, y *Shelf, id string) { x.enter(id, "c", "9"); reverse(y, id) },
		"a=1 b=1 c=2":         func(x, y *Shelf, id string) { x.SetDeleted(id, true); y.enter(id, "c", "2") },
		"a=1 b=1 c=3":         func(x, y *Shelf, id string) { x.enter(id, "c", "3"); y.SetDeleted(id, true); y.Purge(id) },
	} {
		for _, blind := range []bool{false, true} { // a blind tab writes without having heard of the other's change
			b, x, y, id := twoTabs()
			edit(x, y, id)
			if b.settle(x); blind {
				y.Save()
			}
			b.settle(y, x)
			wantAll(t, id, want, x, y, b.tab())
			if r, _ := x.Get(id); r.Deleted {
				t.Errorf("%s: the project is deleted", want)
			}
		}
	}
}

func TestTitleBlocksMergeByField(t *testing.T) {
	titled := func(job, member, author, date string) Record {
		return Record{Project: project.Project{Title: project.TitleBlock{Job: job, Member: member, Author: author, Date: date}}}
	}
	got := merge(titled("mine", "A", "", "1"), titled("old", "B", "theirs", "2"), titled("old", "", "old", "1"))
	if want := titled("mine", "A / B", "theirs", "2"); got.Title != want.Title {
		t.Errorf("got %+v", got.Title)
	}
}

func TestUndoKeepsTheOtherTabsWork(t *testing.T) {
	b, x, y, id := twoTabs()
	x.remove(id, "b")
	x.enter(id, "a", "2")
	x.enter(id, "a", "25")
	y.enter(id, "c", "3")
	b.settle(y, x)
	x.enter(id, "a", "250")
	for _, want := range []string{"a=25 c=3", "a=1 c=3", "a=1 b=1 c=3", "a=1 b=1 c=3"} {
		x.Undo(id, false)
		wantAll(t, id, want, x)
	}
	x.Undo(id, true)
	b.settle(x, y)
	wantAll(t, id, "a=1 c=3", x, y)
	x.enter(id, "a", "9")
	if _, canRedo := x.Next(id, true); canRedo {
		t.Error("an edit left a step to redo")
	}
}

func TestTheLastEntryOfEachTabSurvivesAnyOrderOfEvents(t *testing.T) {
	for seed := range uint64(150) {
		b, x, y, id := twoTabs()
		random, tabs, last := rand.New(rand.NewPCG(seed, 1)), []*Shelf{x, y}, map[string]string{}
		for n := range 30 {
			who := random.IntN(2)
			switch tab, event := tabs[who], random.IntN(6); {
			case event < 2:
				own := []string{"ab", "cd"}[who][event : event+1]
				last[own] = strconv.Itoa(n + 2)
				tab.enter(id, own, last[own])
			case event == 2:
				tab.Save()
			case event == 3:
				tab.Refresh()
			case len(b.waiting) > 0:
				b.step()
			}
		}
		b.settle(x, y)
		got := b.tab().brief(id)
		wantAll(t, id, got, x, y)
		for target, load := range last {
			if !strings.Contains(got+" ", target+"="+load+" ") || strings.Contains(got, "*") {
				t.Fatalf("seed %d: got %q, want %v", seed, got, last)
			}
		}
	}
}
