package shelf

import (
	"encoding/json"
	"slices"
	"strings"
)

// Journal is storage that answers at once. A closing tab cannot wait for the store, so it leaves its unsaved work here.
type Journal interface {
	Keys() []string
	Load(key string) string
	Store(key, value string)
	Remove(key string)
}

// note is one project's unsaved work, with the states that it grew from.
type note struct {
	ID    string   `json:"id"`
	Mine  string   `json:"mine"`
	Known []string `json:"known"`
}

// KeepUnsaved writes unsaved work to the journal, and reports whether all of it is there.
func (s *Shelf) KeepUnsaved() (safe bool) {
	safe = true
	for _, id := range s.Unsaved() {
		e := s.entries[id]
		n := note{id, e.mine.encode(), []string{e.baseText}}
		if e.sent != nil {
			n.Known = append(n.Known, e.sent.encode())
		}
		data, _ := json.Marshal(n) // texts always encode
		if s.Journal.Store(e.journals[0], string(data)); s.Journal.Load(e.journals[0]) != string(data) {
			safe = false
			continue
		}
		for _, older := range e.journals[1:] {
			s.Journal.Remove(older)
		}
		e.journals = e.journals[:1]
	}
	return safe
}

func (s *Shelf) forgetJournals(e *entry) {
	for _, key := range e.journals {
		s.Journal.Remove(key)
	}
	e.journals = e.journals[:1]
}

// replay takes up what closed tabs left. A note stays in the journal until its work is safe elsewhere.
func (s *Shelf) replay() {
	for _, key := range s.Journal.Keys() {
		var n note
		if !strings.HasPrefix(key, s.Prefix) || json.Unmarshal([]byte(s.Journal.Load(key)), &n) != nil || len(n.Known) == 0 {
			continue
		}
		mine, readable := decode(n.Mine)
		if !readable {
			continue
		}
		known := make([]Record, len(n.Known))
		for i, text := range n.Known {
			known[i], _ = decode(text)
		}
		e := s.entries[n.ID]
		switch {
		case s.Refused[n.ID]:
			e = s.open(NewID())
		case e == nil:
			e = s.open(n.ID)
			e.base, e.baseText = known[0], n.Known[0]
		case slices.Contains(e.journals, key):
			continue
		default:
			mine = merge(mine, e.mine, known...)
		}
		e.mine, e.dirty, e.journals = mine, true, append(e.journals, key)
	}
}
