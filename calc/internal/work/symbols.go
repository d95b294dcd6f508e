package work

import (
	"slices"
	"sync"

	"github.com/daydoi/daydoi/calc/internal/expr"
)

// symbols is a hash table of what a calculation has assigned, in order. Nothing is changed or removed.
type symbols struct {
	values []symbol
	// heads holds the last symbol of each bucket. It and symbol.previous count from 1, so that 0 is none.
	heads []int32
	// A scratch copy also has the first inherited symbols of its origin.
	origin    *symbols
	inherited int
	store     *store
}

// store lends tables to one calculation after another, which saves a batch or a design most of its garbage.
type store struct {
	tables []*symbols
	lent   int
}

const (
	firstBuckets = 128
	// mostStored leaves the further trials of a long search to the garbage collector.
	mostStored = 256
)

var spareStores sync.Pool

func newSymbols() *symbols {
	spare, ok := spareStores.Get().(*store)
	if !ok {
		spare = new(store)
	}
	return spare.lend(nil, 0)
}

func (s *store) lend(origin *symbols, inherited int) (t *symbols) {
	if s.lent < len(s.tables) {
		t = s.tables[s.lent]
		t.values, t.heads = t.values[:0], t.heads[:firstBuckets]
		clear(t.heads)
	} else {
		t = &symbols{values: make([]symbol, 0, 16), heads: make([]int32, firstBuckets), store: s}
		if s.lent < mostStored {
			s.tables = append(s.tables, t)
		}
	}
	s.lent++
	t.origin, t.inherited = origin, inherited
	return t
}

// release gives up the table and all its copies once their calculation has ended.
func (t *symbols) release() {
	t.store.lent = 0
	spareStores.Put(t.store)
}

// copied returns a table that starts with these symbols. Neither sees what is later added to the other.
func (t *symbols) copied() *symbols { return t.store.lend(t, len(t.values)) }

// find returns a symbol, or nil.
func (t *symbols) find(name expr.Name) *symbol {
	hash := name.Hash()
	for visible := len(t.values); t != nil; t, visible = t.origin, t.inherited {
		for n := t.heads[hash&(len(t.heads)-1)]; n > 0; n = t.values[n-1].previous {
			if found := &t.values[n-1]; found.name == name && int(n) <= visible {
				return found
			}
		}
	}
	return nil
}

func (t *symbols) add(name expr.Name, value symbol) {
	if t.find(name) != nil {
		panic("work: " + name.String() + " is assigned twice")
	}
	if len(t.values) == len(t.heads) {
		t.grow()
	}
	value.name = name
	t.values = append(t.values, value)
	t.link(len(t.values) - 1)
}

func (t *symbols) grow() {
	buckets := 4 * len(t.heads)
	t.heads = slices.Grow(t.heads[:0], buckets)[:buckets]
	clear(t.heads)
	for i := range t.values {
		t.link(i)
	}
}

func (t *symbols) link(i int) {
	value := &t.values[i]
	head := &t.heads[value.name.Hash()&(len(t.heads)-1)]
	value.previous, *head = *head, int32(i+1)
}
