package batch

import (
	"slices"
	"strings"

	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/internal/input"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/internal/grid"
)

// calculator calculates rows one after another, and keeps what they can share.
type calculator struct {
	*Table
	// doc is the last row's document, and entered that row's inputs. Most of them are those of the next row too.
	doc     calc.Document
	entered []calc.Input
	// last holds, for each binding, the last cell that had to be converted. The next is often the same.
	last []reading
	// labels remembers the values of labels, and warnings the words for each set of unchecked forces.
	labels   map[[2]string]string
	warnings map[string]string
	// forces marks the bindings of force columns, and axial is the one of P, or -1.
	forces []bool
	axial  int
}

type reading struct {
	given, respelt grid.Cell
	input          calc.Input
}

func (t *Table) newCalculator() *calculator {
	c := &calculator{Table: t, labels: map[[2]string]string{}, warnings: map[string]string{}, axial: -1}
	c.doc, c.entered, c.last = (&Row{table: t}).Document(), make([]calc.Input, len(t.bindings)), make([]reading, len(t.bindings))
	for i, b := range t.bindings {
		if c.forces = append(c.forces, t.isForce(b.column)); t.isAxial(&b) {
			c.axial = i
		}
	}
	return c
}

func (c *calculator) calculate(row *Row) {
	given := len(row.cells)
	ragged := c.ragged(row)
	for len(row.cells) < len(c.columns) {
		row.cells = append(row.cells, grid.Cell{})
	}
	if ragged != "" {
		c.distrust(row, ragged)
	} else {
		c.readCells(row)
	}
	c.enter(row)
	if c.axial >= 0 && len(row.Result.Errors) == 0 {
		c.checkSense(row)
	}
	if len(row.Result.Errors) == 0 {
		row.Result = calc.Run(c.doc, calc.Options{Language: c.options.Language, SkipSheet: true})
	}
	if len(row.Result.Errors) > 0 {
		row.Result.Verdict = Invalid
		return
	}
	if c.sheet.Separator != "" && given < len(c.columns) && !c.columns[given].dropped {
		row.Result.Warnings = append(row.Result.Warnings, c.cellCount(given))
	}
	c.warnOfForces(row)
}

// enter makes doc the document of a row.
func (c *calculator) enter(row *Row) {
	for i, given := range row.inputs {
		if given == c.entered[i] {
			continue
		}
		key := c.bindings[i].field.Key
		if c.entered[i] = given; given.Text == "" {
			given = c.common[key]
		}
		if given.Text == "" {
			delete(c.doc.Inputs, key)
		} else {
			c.doc.Inputs[key] = given
		}
	}
}

func (c *calculator) cellCount(cells int) string {
	return c.say("Dòng này có {0} ô nhưng tiêu đề có {1}.", "The row has {0} cells, but the header has {1}.", count(cells), count(len(c.columns)))
}

// ragged says why the cells of a row may not be under their own headings.
func (c *calculator) ragged(row *Row) string {
	cells, separator := row.cells, c.sheet.Separator
	switch {
	case separator == "":
	case len(cells) > len(c.columns) && slices.ContainsFunc(cells[len(c.columns):], func(cell grid.Cell) bool { return cell.Text != "" }),
		len(cells) > len(c.header.Cells) && separator == "," && !c.padded:
		return c.cellCount(len(cells)) + c.say(" Ô có chứa dấu {0}, như số có dấu phẩy thập phân, phải đặt trong ngoặc kép.",
			" A cell that holds a {0}, as a number with a decimal comma may, needs quotation marks.", lang.Same("“"+separator+"”"))
	case len(cells) < len(c.columns) && slices.ContainsFunc(c.bindings, func(b binding) bool { return b.column >= len(cells) }):
		return c.cellCount(len(cells)) + c.say(" Ô để trống vẫn cần dấu ngăn cách.", " An empty cell still needs its separator.")
	case row.wrapped && slices.ContainsFunc(cells, func(cell grid.Cell) bool {
		return strings.Count(cell.Text, separator) >= max(len(c.columns)-2, 3)
	}):
		return c.say("Một dấu ngoặc kép lẻ đã gộp các dòng sau vào dòng này.", "A stray quotation mark has joined the next lines to this row.")
	}
	return ""
}

// distrust refuses a whole row, and marks its first number so that it stays refused.
func (c *calculator) distrust(row *Row, reason string) {
	for i, b := range c.bindings {
		row.inputs[i].Text = row.cells[b.column].Text
	}
	first := max(0, slices.IndexFunc(c.bindings, func(b binding) bool { return quantity(b.field) != nil }))
	row.inputs[first], _ = refused(&row.cells[c.bindings[first].column], lang.Text{})
	row.Result.Errors = []calc.FieldError{{Message: reason}}
}

func (c *calculator) readCells(row *Row) {
	for i := range c.bindings {
		b, last := &c.bindings[i], &c.last[i]
		var reason lang.Text
		switch cell := &row.cells[b.column]; {
		case cell.Text == "" && c.forces[i]:
			row.inputs[i], reason = refused(cell, lang.T("Ô nội lực để trống.", "The force is empty."))
		case cell.Text == "":
		case b.takesAsItIs(cell, c.decimal):
			cell.Kind, row.inputs[i].Text = grid.Number, cell.Text
		case *cell == last.given:
			*cell, row.inputs[i] = last.respelt, last.input
		default:
			given := *cell
			if row.inputs[i], reason = b.read(cell, c.decimal); reason.EN != "" {
				break
			}
			if b.field.Kind == input.Choice || b.field.Kind == input.Switch {
				row.inputs[i].Text = c.option(b.field, row.inputs[i].Text)
			}
			*last = reading{given, *cell, row.inputs[i]}
		}
		if reason.EN != "" {
			c.reject(row, b, reason)
		}
	}
}

func (c *calculator) reject(row *Row, b *binding, reason lang.Text) {
	row.Result.Errors = append(row.Result.Errors, calc.FieldError{Field: b.field.Key, Message: reason.In(c.options.Language)})
}

func (c *calculator) option(field *input.Field, text string) string {
	const mostRemembered = 1000
	value, known := c.labels[[2]string{field.Key, text}]
	if !known {
		if value = chosen(field, text); len(c.labels) < mostRemembered {
			c.labels[[2]string{field.Key, text}] = value
		}
	}
	return value
}
