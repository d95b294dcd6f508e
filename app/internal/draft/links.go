package draft

import (
	"maps"

	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/project"
	"github.com/daydoi/daydoi/internal/rowtext"
)

// Of returns a draft of a project's calculation, which shares nothing that it will change.
func Of(c project.Calculation) *Draft {
	d := &Draft{Document: calc.Document{Version: calc.Version, Calc: c.Calc, Inputs: map[string]calc.Input{}}, Links: map[string][]project.Term{}, edited: true}
	maps.Copy(d.Document.Inputs, c.Inputs)
	maps.Copy(d.Links, c.Links)
	return d
}

// Into returns a calculation with a copy of the draft's inputs and links.
func (d *Draft) Into(c project.Calculation) project.Calculation {
	c.Inputs, c.Links = maps.Clone(d.Document.Inputs), maps.Clone(d.Links)
	return c
}

// Unlink lets an input be typed in again, starting from a value that is spelt as in a document.
func (d *Draft) Unlink(key, value string) {
	delete(d.Links, key)
	if table, row, column, isCell := rowtext.ParsePath(key); isCell {
		d.setCell(table, row, rowtext.Cell{Key: column, Text: value})
	} else if value != "" {
		d.Document.Inputs[key] = calc.Input{Text: value}
	} else {
		delete(d.Document.Inputs, key)
	}
}

// linkedRow is a row with the links of its cells, by column, so that they move with it.
type linkedRow struct {
	cells rowtext.Row
	links map[string][]project.Term
}

func (d *Draft) linkedRows(table string) (rows []linkedRow) {
	for _, cells := range d.rows(table) {
		rows = append(rows, linkedRow{cells, map[string][]project.Term{}})
	}
	for path, terms := range d.Links {
		if in, row, column, isCell := rowtext.ParsePath(path); isCell && in == table && row <= len(rows) {
			rows[row-1].links[column] = terms
		}
	}
	return rows
}

func (d *Draft) setLinkedRows(table string, rows []linkedRow) {
	maps.DeleteFunc(d.Links, func(path string, _ []project.Term) bool {
		in, _, _, isCell := rowtext.ParsePath(path)
		return isCell && in == table
	})
	cells := make([]rowtext.Row, len(rows))
	for i, row := range rows {
		cells[i] = row.cells
		for column, terms := range row.links {
			d.Links[rowtext.Path(table, i+1, column)] = terms
		}
	}
	d.setRows(table, cells)
}
