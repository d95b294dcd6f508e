package shelf

import (
	"errors"
	"reflect"
	"testing"

	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/project"
)

const frozenRecord = `{"version":1,"project":{"job":"Lô 12","member":"","author":"","checker":"","date":""},"calculations":[` +
	`{"id":"a","name":"T1","calc":"masonry.compression","links":{"N":[{"from":"b","output":"Rmax","item":2,"factor":"2"}]},` +
	`"inputs":{"b":{"text":" 1.200 ","typed":true},"h":{"text":"1.200"}}}],"deleted":true,"changed":1797757200000}`

func TestARecordAndANoteOfVersionOneStillOpen(t *testing.T) {
	b := newBrowser()
	b.records["p"] = frozenRecord
	b.journal["test.1"] = `{"id":"q","mine":"{\"version\":1,\"calculations\":[{\"id\":\"a\",\"inputs\":{\"N\":{\"text\":\"7\"}}}]}","known":[""]}`
	tab := b.tab()
	r, _ := tab.Get("p")
	want := project.Calculation{
		ID: "a", Name: "T1", Calc: "masonry.compression", Inputs: map[string]calc.Input{"b": {Text: " 1.200 ", Typed: true}, "h": {Text: "1.200"}},
		Links: map[string][]project.Term{"N": {{From: "b", Output: "Rmax", Item: 2, Factor: "2"}}},
	}
	if !reflect.DeepEqual(r.Calculations, []project.Calculation{want}) || !r.Deleted || r.encode() != frozenRecord {
		t.Errorf("got %s", r.encode())
	}
	wantAll(t, "q", "a=7", tab)
}

func TestAClosedTabLosesNoKeystroke(t *testing.T) {
	for _, committed := range []bool{false, true} {
		b, x, y, id := twoTabs()
		x.enter(id, "a", "25")
		x.Save()
		x.enter(id, "a", "250")
		if !x.KeepUnsaved() {
			t.Error("the journal refused")
		}
		if committed {
			b.waiting[0]()
		}
		b.waiting = nil
		y.enter(id, "b", "3")
		b.settle(y)
		wantAll(t, id, "a=250 b=3 c=1", b.tab(), b.tab())
		if len(b.journal) > 0 {
			t.Errorf("the journal still has %v", b.journal)
		}
	}
}

func TestWorkOutlivesAStoreThatFails(t *testing.T) {
	b, x, _, id := twoTabs()
	b.failure = errors.New("full")
	x.enter(id, "a", "2")
	if b.settle(x); x.Problem == nil || len(x.Unsaved()) != 1 {
		t.Errorf("got %v and %v", x.Problem, x.Unsaved())
	}
	next := b.tab()
	next.enter(id, "b", "3")
	if b.settle(next); len(b.journal) != 1 {
		t.Errorf("the journal has %d notes", len(b.journal))
	}
	b.journalFull = true
	if next.enter(id, "c", "4"); next.KeepUnsaved() {
		t.Error("a full journal was called safe")
	}
	b.failure = nil
	if b.settle(next); next.Problem != nil || len(next.Unsaved())+len(b.journal) > 0 {
		t.Errorf("got %v and %v", next.Problem, b.journal)
	}
	wantAll(t, id, "a=2 b=3 c=4", next, b.tab())
}

func TestANewerRecordIsLeftAsItIs(t *testing.T) {
	const newer = `{"version":2,"calculations":[]}`
	for _, save := range []func(*Shelf){(*Shelf).Save, (*Shelf).Refresh, func(s *Shelf) { s.KeepUnsaved(); *s = Shelf{Store: s.Store, Journal: s.Journal, Heard: s.Heard} }} {
		b, x, _, id := twoTabs()
		b.records[id], b.journal["test.new"] = newer, `{"id":"q","mine":"{\"version\":2}","known":[""]}`
		x.enter(id, "a", "2")
		save(x)
		b.settle(x)
		if ids := x.IDs(); b.records[id] != newer || !x.Refused[id] || len(ids) != 1 || ids[0] == id || len(b.journal) != 1 {
			t.Fatalf("got %v and %v", b.records, b.journal)
		}
		wantAll(t, x.IDs()[0], "a=2 b=1 c=1", b.tab())
	}
}

func TestADeletedProjectStaysUntilItIsPurged(t *testing.T) {
	b, x, y, id := twoTabs()
	x.Purge(id)
	x.SetDeleted(id, true)
	b.settle(x, y)
	if r, _ := y.Get(id); !r.Deleted {
		t.Fatal("the other tab has not heard")
	}
	y.SetDeleted(id, false)
	b.settle(y, x)
	if r, _ := x.Get(id); r.Deleted || len(r.Calculations) != 3 {
		t.Fatalf("got %+v", r)
	}
	x.SetDeleted(id, true)
	b.settle(x, y)
	x.Purge(id)
	if b.settle(x, y); len(b.records)+len(x.IDs())+len(y.IDs()) > 0 {
		t.Errorf("got %v", b.records)
	}
}

func TestAnOpenTabRefillsClearedStorage(t *testing.T) {
	b, x, _, id := twoTabs()
	clear(b.records)
	b.settle(x)
	wantAll(t, id, "a=1 b=1 c=1", b.tab())
}
