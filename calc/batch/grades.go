package batch

import (
	"strings"

	"github.com/daydoi/daydoi/calc/internal/input"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/internal/grid"
)

// grades follows a column such as "Mác vữa" that has no unit. Its 10 is mác 10 beside 50 and 75, and 10 MPa beside 5 and 7.5.
type grades struct {
	*binding
	// old is true if a number can only be an old grade, and other if one cannot be.
	old, other bool
	seen       map[string]bool
}

func (t *Table) gradeColumns() (columns []grades) {
	for i := range t.bindings {
		b := &t.bindings[i]
		if b.field.Kind == input.Listed && b.field.Unit == "MPa" && b.unit == "" && strings.HasPrefix(loose(t.columns[b.column].name), gradeUnit) {
			columns = append(columns, grades{binding: b, seen: map[string]bool{}})
		}
	}
	return columns
}

func (g *grades) look(row grid.Row) {
	text := row.At(g.column).Text
	if g.other || g.seen[text] {
		return
	}
	if number, plain := grid.ParseNumber(strings.Replace(text, ",", ".", 1)); plain {
		const gradesInOneMPa = 10
		g.seen[text], g.other, g.old = true, !g.allows(number/gradesInOneMPa), g.old || !g.allows(number)
	}
}

func (t *Table) settleGrades(columns []grades) {
	for _, g := range columns {
		if g.old && !g.other {
			g.graded = true
			t.notice("Cột {0} được đọc theo mác cũ: 50 là 5 MPa.", "The column {0} was read as old grades: 50 is 5 MPa.", lang.Quote(t.columns[g.column].heading))
		}
	}
}
