package shelf

import (
	"hash/fnv"
	"slices"
	"strconv"
	"strings"

	"github.com/daydoi/daydoi/calc/project"
)

const conflictMark = "conflict-"

// IsConflict reports whether a calculation is the second version of one that was changed in two tabs at once.
func IsConflict(id string) bool { return strings.HasPrefix(id, conflictMark) }

// merger joins two states of a project that grew from known[0].
// Any later one of known is a state of mine that may have reached storage, and so is no one else's change.
type merger struct {
	mine, theirs Record
	known        []Record
}

type side int

const (
	ours side = iota
	others
	both
)

// changer says whose version of one part of the project is to stand.
func (m merger) changer(part func(Record) string) side {
	mine, theirs := part(m.mine), part(m.theirs)
	switch {
	case mine == theirs || slices.ContainsFunc(m.known, func(r Record) bool { return part(r) == theirs }):
		return ours
	case mine == part(m.known[0]):
		return others
	}
	return both
}

// merge loses neither side's work: an edit outlives a deletion, and two edits of one thing are both kept.
func merge(mine, theirs Record, known ...Record) Record {
	m, merged := merger{mine, theirs, known}, mine
	if theirs.Changed.After(mine.Changed) {
		merged.Changed = theirs.Changed
	}
	for i, field := range TitleFields(&merged.Title) {
		part := func(r Record) string { return *TitleFields(&r.Title)[i] }
		switch changer := m.changer(part); {
		case changer == others || (changer == both && *field == ""):
			*field = part(theirs)
		case changer == both && part(theirs) != "":
			*field = Clip(*field+" / "+part(theirs), project.LongestName)
		}
	}
	merged.Calculations = nil
	for _, id := range m.order() {
		merged.Calculations = append(merged.Calculations, m.versions(id)...)
	}
	if mine.Deleted != theirs.Deleted {
		kept := mine
		if mine.Deleted {
			kept = theirs
		}
		merged.Deleted = !known[0].Deleted && (Record{Project: kept.Project}).encode() == Record{Project: known[0].Project}.encode()
	}
	return merged
}

func (m merger) versions(id string) []project.Calculation {
	in := func(r Record) []project.Calculation {
		if at := r.Index(id); at >= 0 {
			return []project.Calculation{r.Calculations[at]}
		}
		return nil
	}
	mine, theirs := in(m.mine), in(m.theirs)
	switch changer := m.changer(func(r Record) string { return r.fingerprint(id) }); {
	case changer == others || (changer == both && mine == nil):
		return theirs
	case changer == ours || theirs == nil:
		return mine
	}
	// The ID follows from the content, so that meeting one conflict twice makes one copy.
	hash := fnv.New64a()
	_, _ = hash.Write([]byte(m.theirs.fingerprint(id)))
	copied := conflictMark + strconv.FormatUint(hash.Sum64(), 36)
	if m.mine.Index(copied) >= 0 || m.theirs.Index(copied) >= 0 {
		return mine
	}
	theirs[0].ID = copied
	return append(mine, theirs...)
}

// order follows the side that moved something, and puts what only the other has after its neighbour there.
func (m merger) order() []string {
	ids := func(r Record) (list []string) {
		for _, c := range r.Calculations {
			list = append(list, c.ID)
		}
		return list
	}
	shared := func(r Record) string {
		return strings.Join(slices.DeleteFunc(ids(r), func(id string) bool {
			return m.mine.Index(id) < 0 || m.theirs.Index(id) < 0 || m.known[0].Index(id) < 0
		}), " ")
	}
	leading, following := ids(m.mine), ids(m.theirs)
	if m.changer(shared) == others {
		leading, following = following, leading
	}
	at := -1
	for _, id := range following {
		if found := slices.Index(leading, id); found >= 0 {
			at = found
		} else {
			at++
			leading = slices.Insert(leading, at, id)
		}
	}
	return leading
}

// TitleFields returns the job, member, author, checker and date.
func TitleFields(t *project.TitleBlock) [5]*string {
	return [5]*string{&t.Job, &t.Member, &t.Author, &t.Checker, &t.Date}
}

// Clip keeps a text that the page puts together within a limit of the project's file.
func Clip(text string, longest int) string {
	if runes := []rune(text); len(runes) > longest {
		return string(runes[:longest-1]) + "…"
	}
	return text
}
