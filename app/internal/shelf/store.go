package shelf

import "strings"

// StoreName keeps apart two copies of the site on one origin. Copies of the single file share one name, so it can be moved or replaced,
// also where a phone opens it from a content: address.
func StoreName(protocol, path string) string {
	if !strings.HasPrefix(protocol, "http") {
		return "daydoi.projects:file"
	}
	return "daydoi.projects:" + path[:strings.LastIndex(path, "/")+1]
}

// Store keeps a text for each project. It answers later, and an absent record is the empty text.
type Store interface {
	All(done func(records map[string]string, err error))
	// Change reads a record and writes it in one transaction.
	Change(id string, change func(stored string) string, done func(err error))
}

// Refresh reads what other tabs have stored, and tries failed writes again.
func (s *Shelf) Refresh() {
	s.stale = true
	s.Save()
}

// Save writes every changed project. One request is in the store at a time, so answers cannot cross.
func (s *Shelf) Save() {
	if s.busy {
		return
	}
	if s.stale || !s.Loaded {
		s.busy, s.stale = true, false
		s.Store.All(func(records map[string]string, err error) { s.answered(s.read(records, err), err) })
		return
	}
	for id, e := range s.entries {
		if e.dirty && !e.failed {
			s.write(id, e)
			return
		}
	}
}

func (s *Shelf) answered(changed bool, err error) {
	if s.busy = false; err != nil || len(s.Unsaved()) == 0 {
		s.Problem = err
	}
	s.Heard(changed)
	s.Save()
}

func (s *Shelf) read(records map[string]string, err error) (changed bool) {
	for id, e := range s.entries {
		e.failed = false
		switch {
		case err != nil || records[id] != "" || e.baseText == "":
		case e.mine.Deleted: // another tab has removed it for good
			s.forgetJournals(e)
			delete(s.entries, id)
			changed = true
		default: // the browser has cleared its storage, and this tab has the only copy
			e.base, e.baseText, e.dirty = Record{}, "", true
		}
	}
	for id, text := range records {
		e := s.entries[id]
		if e != nil && text == e.baseText {
			continue
		}
		theirs, readable := decode(text)
		switch changed = changed || readable || !s.Refused[id]; {
		case !readable:
			s.refuse(id)
			continue
		case e == nil:
			e = s.open(id)
			e.mine = theirs
		case e.dirty:
			e.adopt(merge(e.mine, theirs, e.base))
			e.purge = e.purge && e.mine.Deleted
		default:
			e.adopt(theirs)
		}
		e.base, e.baseText = theirs, text
	}
	if !s.Loaded {
		s.Loaded, changed = true, true
		s.replay()
	}
	return changed
}

// refuse leaves a record alone from now on. Unsaved work on it goes on as another project.
func (s *Shelf) refuse(id string) {
	if s.Refused == nil {
		s.Refused = map[string]bool{}
	}
	e := s.entries[id]
	s.Refused[id] = true
	if delete(s.entries, id); e != nil && e.dirty && !e.purge {
		s.entries[NewID()] = &entry{mine: e.mine, dirty: true, journals: e.journals}
	}
}

func (s *Shelf) write(id string, e *entry) {
	sent, purge := e.mine, e.purge
	written, text, foreign, readable := sent, "", false, true
	s.busy, e.sent, e.overtaken = true, &sent, false
	s.Store.Change(id, func(stored string) string {
		if foreign = stored != "" && stored != e.baseText; foreign {
			var theirs Record
			if theirs, readable = decode(stored); !readable {
				return stored
			}
			written = merge(sent, theirs, e.base)
		}
		if !purge || !written.Deleted {
			text = written.encode()
		}
		return text
	}, func(err error) {
		switch e.sent = nil; {
		case err != nil:
			e.failed = true
			s.KeepUnsaved()
		case !readable:
			s.refuse(id)
		case text == "":
			s.forgetJournals(e)
			delete(s.entries, id)
		default:
			s.settle(e, sent, written, text, foreign)
		}
		s.answered(foreign && err == nil, err)
	})
}

// settle follows a write, during which the user may have typed on.
func (s *Shelf) settle(e *entry, sent, written Record, text string, foreign bool) {
	if foreign {
		e.adopt(merge(e.mine, written, sent))
	}
	e.base, e.baseText, e.purge = written, text, e.purge && e.mine.Deleted
	if e.dirty = e.purge || e.overtaken; !e.dirty {
		s.forgetJournals(e)
	}
}
