package draft

import (
	"slices"

	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/internal/rowtext"
)

// removal is the last row deleted, kept until its table is changed again.
type removal struct {
	table string
	at    int
	row   linkedRow
}

func (d *Draft) rows(table string) []rowtext.Row { return rowtext.Split(d.Document.Inputs[table].Text) }

// setRows never marks the whole table as typed: a cell from a link must keep its dot as a decimal point.
func (d *Draft) setRows(table string, rows []rowtext.Row) {
	d.Document.Inputs[table] = calc.Input{Text: rowtext.Join(rows)}
}

// setCell reports whether that changed anything. Rows count from 1.
func (d *Draft) setCell(table string, row int, cell rowtext.Cell) bool {
	rows := d.rows(table)
	if row > len(rows) || rows[row-1].Get(cell.Key).Text == cell.Text {
		return false
	}
	rows[row-1] = rows[row-1].With(cell)
	d.setRows(table, rows)
	return true
}

func (d *Draft) rearrange(table string, rows []linkedRow, how shift) {
	d.setLinkedRows(table, rows)
	d.removed, d.shift = nil, how
	d.touch()
}

// CopyRow puts a copy of a row after it. Row 0 stands for an empty one, put first.
func (d *Draft) CopyRow(table string, row int) {
	rows, added := d.linkedRows(table), linkedRow{cells: rowtext.Row{{Typed: true}}}
	if row > len(rows) {
		return
	}
	if row > 0 {
		added = rows[row-1]
	}
	d.rearrange(table, slices.Insert(rows, row, added), resized)
}

// RaiseRow swaps a row with the one before it.
func (d *Draft) RaiseRow(table string, row int) {
	if rows := d.linkedRows(table); row > 1 && row <= len(rows) {
		rows[row-2], rows[row-1] = rows[row-1], rows[row-2]
		d.rearrange(table, rows, moved)
	}
}

// RemoveRow deletes a row, which RestoreRow can put back.
func (d *Draft) RemoveRow(table string, row int) {
	if rows := d.linkedRows(table); row > 0 && row <= len(rows) {
		removed := &removal{table, row, rows[row-1]}
		d.rearrange(table, slices.Delete(rows, row-1, row), resized)
		d.removed = removed
	}
}

// CanRestore reports whether a table has a deleted row to put back.
func (d *Draft) CanRestore(table string) bool { return d.removed != nil && d.removed.table == table }

// RestoreRow undoes the last deletion, and returns the row's number.
func (d *Draft) RestoreRow(table string) int {
	if !d.CanRestore(table) {
		return 0
	}
	removed := d.removed
	d.rearrange(table, slices.Insert(d.linkedRows(table), removed.at-1, removed.row), unshifted)
	return removed.at
}
