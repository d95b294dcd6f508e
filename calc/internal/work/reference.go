package work

import (
	"slices"
	"strconv"
	"strings"

	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/sheet"
)

// Ref traces a step to its source. The zero value is for plain geometry and statics.
type Ref struct {
	clause         string
	formula, table int
	notes          []*Note
}

// At refers to a clause of the calculator's standard.
func At(clause string) Ref { return Ref{clause: clause} }

// Formula adds a formula's number.
func (r Ref) Formula(number int) Ref {
	r.formula = number
	return r
}

// Table adds a table's number.
func (r Ref) Table(number int) Ref {
	r.table = number
	return r
}

// Marked says that the step rests on a note. A nil note changes nothing.
func (r Ref) Marked(note *Note) Ref {
	if note != nil {
		r.notes = append(slices.Clip(r.notes), note)
	}
	return r
}

func (r Ref) text(language lang.Code) string {
	text := r.clause
	if r.table != 0 {
		text += lang.T(", Bảng ", ", Table ").In(language) + strconv.Itoa(r.table)
	}
	if r.formula != 0 {
		text += ", (" + strconv.Itoa(r.formula) + ")"
	}
	return strings.TrimPrefix(text, ", ")
}

// The kinds of note.
var (
	Misprint     = lang.T("Sửa lỗi in", "Corrected misprint")
	Restored     = lang.T("Công thức được khôi phục", "Restored formula")
	SingleSource = lang.T("Chưa có nguồn thứ hai", "No second source")
	Reading      = lang.T("Cách hiểu điều khoản", "Reading of the clause")
)

// Note tells the reader where a step does not rest on the printed standard alone.
type Note struct {
	ID         string
	Kind, Text lang.Text
}

// cite puts a note on the sheet once, and returns its index.
func (s *Sheet) cite(note *Note) int {
	if i := slices.IndexFunc(s.page.Notes, func(n sheet.Note) bool { return n.ID == note.ID }); i >= 0 {
		return i
	}
	s.page.Notes = append(s.page.Notes, sheet.Note{ID: note.ID, Kind: s.say(note.Kind), Text: s.say(note.Text)})
	return len(s.page.Notes) - 1
}
