// Package table holds the tables of a standard, and finds the cells that a look-up uses.
package table

import (
	"fmt"
	"math"
	"slices"

	"github.com/daydoi/daydoi/calc/internal/expr"
	"github.com/daydoi/daydoi/calc/lang"
)

// Dash stands for a cell that the standard leaves without a value.
var Dash = math.NaN()

// Between says what an axis does with a value that falls between two of its keys.
type Between int

const (
	// Refuse accepts listed keys only.
	Refuse Between = iota
	// Interpolate draws a straight line between the neighbours.
	Interpolate
	// Floor takes the key below: each key opens a band, and the highest band has no end.
	Floor
)

// Axis is the headings of a table's rows or columns.
type Axis struct {
	Title lang.Text
	// Keys are in Unit, rising or falling as the standard prints them. Without keys, entries are numbered from 1.
	Keys []float64
	Unit string
	// Labels replace the keys in print.
	Labels  []lang.Text
	Between Between
	// OpenBelow and OpenAbove let the lowest or highest key stand for all values past it.
	OpenBelow, OpenAbove bool
}

// Table is a grid of values in Unit.
type Table struct {
	Rows, Columns Axis
	Unit          string
	Cells         [][]float64
}

// Items is an axis of entries that are chosen by number, from 1.
func Items(title lang.Text, labels ...lang.Text) Axis { return Axis{Title: title, Labels: labels} }

// New checks that the cells fill the axes, and panics if they do not.
func New(rows, columns Axis, unit string, cells [][]float64) *Table {
	t := &Table{Rows: rows.numbered(), Columns: columns.numbered(), Unit: unit, Cells: cells}
	ragged := slices.ContainsFunc(cells, func(row []float64) bool { return len(row) != len(t.Columns.Keys) })
	if ragged || len(cells) != len(t.Rows.Keys) {
		panic(fmt.Sprintf("table: the cells of %q by %q do not fill its axes", rows.Title.EN, columns.Title.EN))
	}
	return t
}

func (a Axis) numbered() Axis {
	if a.Keys == nil {
		for i := range a.Labels {
			a.Keys = append(a.Keys, float64(i+1))
		}
	}
	return a
}

// Heading returns the printed heading of an entry.
func (a Axis) Heading(i int) lang.Text {
	if a.Labels != nil {
		return a.Labels[i]
	}
	key := lang.Number(a.Keys[i], 12)
	switch {
	case a.OpenBelow && a.Keys[i] == slices.Min(a.Keys):
		return lang.Same("≤ {0}").With(key)
	case (a.OpenAbove || a.Between == Floor) && a.Keys[i] == slices.Max(a.Keys):
		return lang.Same("≥ {0}").With(key)
	}
	return key
}

// Locate returns the entry that holds a value, or the two around it in rising order, or none. The caller must not change them.
func (a *Axis) Locate(value float64) []int {
	if math.IsNaN(value) {
		return nil
	}
	below, above := -1, -1
	for i, key := range a.Keys {
		switch order := expr.Compare(key, value); {
		case order == 0:
			return only(i)
		case order < 0 && (below < 0 || key > a.Keys[below]):
			below = i
		case order > 0 && (above < 0 || key < a.Keys[above]):
			above = i
		}
	}
	switch {
	case below < 0 && a.OpenBelow:
		return only(above)
	case below >= 0 && (a.Between == Floor || (above < 0 && a.OpenAbove)):
		return only(below)
	case below >= 0 && above >= 0 && a.Between == Interpolate:
		return pair(below, above)
	}
	return nil
}

// rising and falling count to and from the last of their entries. A look-up returns slices of them, and so allocates nothing.
var rising, falling = func() (up, down [64]int) {
	for i := range up {
		up[i], down[i] = i, len(down)-1-i
	}
	return up, down
}()

func only(i int) []int {
	if i < 0 || i >= len(rising) {
		return []int{i}
	}
	return rising[i : i+1 : i+1]
}

func pair(first, second int) []int {
	switch at := len(falling) - 1 - first; {
	case second == first+1 && second < len(rising):
		return rising[first : first+2 : first+2]
	case second == first-1 && at >= 0:
		return falling[at : at+2 : at+2]
	}
	return []int{first, second}
}

// Find returns the rows and columns that a look-up uses. It reports false past an edge and on a dash.
func (t *Table) Find(row, column float64) (rows, columns []int, ok bool) {
	rows, columns = t.Rows.Locate(row), t.Columns.Locate(column)
	ok = rows != nil && columns != nil && !slices.ContainsFunc(rows, func(r int) bool { return t.hasDash(r, columns) })
	return rows, columns, ok
}

// Has reports whether the table gives a value.
func (t *Table) Has(row, column float64) bool {
	_, _, ok := t.Find(row, column)
	return ok
}

// LastRow returns the highest row key that has a value in the given columns.
func (t *Table) LastRow(columns []int) (key float64, ok bool) {
	for r, candidate := range t.Rows.Keys {
		if columns != nil && !t.hasDash(r, columns) && (!ok || candidate > key) {
			key, ok = candidate, true
		}
	}
	return key, ok
}

func (t *Table) hasDash(row int, columns []int) bool {
	return slices.ContainsFunc(columns, func(c int) bool { return math.IsNaN(t.Cells[row][c]) })
}
