package work

import (
	"sync"

	"github.com/daydoi/daydoi/calc/internal/byname"
)

// symbols holds what a calculation has assigned, in order. Nothing is changed or removed.
type symbols struct {
	names  byname.Index
	values []symbol
	// A scratch copy also has the first inherited symbols of its origin.
	origin    *symbols
	inherited int
}

// spareSymbols saves a batch from making a table for every row.
var spareSymbols sync.Pool

func newSymbols() *symbols {
	if spare, ok := spareSymbols.Get().(*symbols); ok {
		return spare
	}
	return new(symbols)
}

// release gives up the table once its calculation has ended.
func (t *symbols) release() {
	t.names.Reset()
	t.values = t.values[:0]
	spareSymbols.Put(t)
}

// find returns a symbol, or nil.
func (t *symbols) find(name string) *symbol {
	for visible := len(t.values); t != nil; t, visible = t.origin, t.inherited {
		if i := t.names.Find(name); i >= 0 && i < visible {
			return &t.values[i]
		}
	}
	return nil
}

func (t *symbols) add(name string, value symbol) {
	if t.find(name) != nil {
		panic("work: " + name + " is assigned twice")
	}
	t.names.Add(name)
	value.name = name
	t.values = append(t.values, value)
}

// copied returns a table that starts with these symbols. Neither sees what is later added to the other.
func (t *symbols) copied() *symbols {
	return &symbols{values: make([]symbol, 0, 16), origin: t, inherited: len(t.values)}
}
