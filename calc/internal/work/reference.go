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
	// source is set for a document other than the calculator's standard.
	source                         lang.Text
	clause, formula, table, figure string
	notes                          []*Note
}

// At refers to a clause of the calculator's standard.
func At(clause string) Ref { return Ref{clause: clause} }

// In refers to a section of another document, such as a textbook. Its name should be short.
func In(source lang.Text, section string) Ref { return Ref{source: source, clause: section} }

// Formula adds a formula's number.
func (r Ref) Formula(number int) Ref { return r.FormulaNamed(strconv.Itoa(number)) }

// FormulaNamed adds a formula's number that is not an integer, such as "5.34" or "G.2".
func (r Ref) FormulaNamed(number string) Ref {
	r.formula = number
	return r
}

// Table adds a table's number.
func (r Ref) Table(number int) Ref { return r.TableNamed(strconv.Itoa(number)) }

// TableNamed adds a table's number that is not an integer, such as "F.4".
func (r Ref) TableNamed(number string) Ref {
	r.table = number
	return r
}

// Figure adds a figure's number.
func (r Ref) Figure(number string) Ref {
	r.figure = number
	return r
}

// Marked says that the step rests on a note. A nil note changes nothing.
func (r Ref) Marked(note *Note) Ref {
	if note != nil {
		r.notes = append(slices.Clip(r.notes), note)
	}
	return r
}

func (r *Ref) text(language lang.Code) string {
	text := r.clause
	if source := r.source.In(language); source != "" {
		text = source + " " + r.clause
	}
	text = strings.TrimSpace(text)
	if r.table != "" {
		text = text + lang.T(", Bảng ", ", Table ").In(language) + r.table
	}
	if r.figure != "" {
		text = text + lang.T(", Hình ", ", Figure ").In(language) + r.figure
	}
	if r.formula != "" {
		text = text + ", (" + r.formula + ")"
	}
	return strings.TrimPrefix(text, ", ")
}

// The kinds of note.
var (
	Misprint     = lang.T("Sửa lỗi in", "Corrected misprint")
	Restored     = lang.T("Công thức được khôi phục", "Restored formula")
	SingleSource = lang.T("Chưa có nguồn thứ hai", "No second source")
	Reading      = lang.T("Cách hiểu điều khoản", "Reading of the clause")
	Difference   = lang.T("Các nguồn khác nhau", "The sources differ")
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
