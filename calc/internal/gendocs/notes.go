package main

import (
	"slices"

	"github.com/daydoi/daydoi/calc/internal/work"
	"github.com/daydoi/daydoi/calc/lang"
)

type kindOfNote struct {
	Name      lang.Text
	Count     int
	Standards []notesOfStandard
}

type notesOfStandard struct {
	Name  lang.Text
	Notes []*work.Note
}

// notesByKind puts first the kinds that change what the standard prints.
func notesByKind(all []*work.Standard) []kindOfNote {
	kinds := []kindOfNote{{Name: work.Misprint}, {Name: work.Restored}, {Name: work.SingleSource}}
	for _, standard := range all {
		name := lang.T(standard.NameIn(lang.Vietnamese), standard.Name)
		for _, note := range standard.Notes {
			i := slices.IndexFunc(kinds, func(kind kindOfNote) bool { return kind.Name == note.Kind })
			if i < 0 {
				i, kinds = len(kinds), append(kinds, kindOfNote{Name: note.Kind})
			}
			kinds[i].add(name, note)
		}
	}
	return kinds
}

func (k *kindOfNote) add(standard lang.Text, note *work.Note) {
	if k.Count == 0 || k.Standards[len(k.Standards)-1].Name != standard {
		k.Standards = append(k.Standards, notesOfStandard{Name: standard})
	}
	last := &k.Standards[len(k.Standards)-1]
	last.Notes = append(last.Notes, note)
	k.Count++
}
