package work

import (
	"math"

	"github.com/daydoi/daydoi/calc/internal/expr"
	"github.com/daydoi/daydoi/calc/internal/input"
	"github.com/daydoi/daydoi/calc/internal/table"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/sheet"
)

// Key selects rows or columns of a table.
type Key struct {
	name  string
	value float64
}

// By selects by the value of a symbol.
func By(name string) Key { return Key{name: name} }

// Entry selects by a fixed key, in the axis's unit, or by an item's number.
func Entry(key float64) Key { return Key{value: key} }

func (s *Sheet) position(key Key, axis *table.Axis) symbol {
	in := mustUnit(axis.Unit)
	if key.name == "" {
		return listed(key.value, in)
	}
	position := s.symbol(key.name)
	position.in = in
	return position
}

// listed is a number as a table prints it.
func listed(number float64, in *expr.Unit) symbol {
	return symbol{Quantity: in.Of(number), in: in, exact: true}
}

// Lookup assigns a value from a table, and records the cells and the interpolation that it used.
// Past an edge or on a dash it records a failing check and leaves the symbol undefined.
func (s *Sheet) Lookup(target string, t *table.Table, row, column Key, title lang.Text, ref Ref) {
	name := expr.NameOf(target)
	x, y := s.position(row, &t.Rows), s.position(column, &t.Columns)
	rows, columns, found := t.Find(x.in.Measure(x.Quantity), y.in.Measure(y.Quantity))
	in := mustUnit(t.Unit)
	if !found {
		if (x.Defined() && y.Defined()) || !s.failing() { // else the check that failed has said why
			s.refuseLookup(t, row, x, columns, title, ref)
		}
		s.bind(name, symbol{Quantity: in.Of(math.NaN()), in: in})
		return
	}
	var step sheet.Step
	// Interpolate down each column in use, then across them.
	var down [2]symbol
	for i, c := range columns {
		var cells [2]symbol
		for j, r := range rows {
			cells[j] = listed(t.Cells[r][c], in)
		}
		var at []sheet.Math
		if len(columns) == 2 && s.record {
			at = []sheet.Math{expr.Number(t.Columns.Keys[c], y.in, exactDigits, s.page.Language)}
		}
		down[i] = s.interpolate(&step, name, at, t.Rows.Keys, rows, x, cells)
	}
	result := s.interpolate(&step, name, nil, t.Columns.Keys, columns, y, down)
	s.bind(name, result)
	if s.record {
		if len(step.Lines) == 0 {
			step.Lines = []sheet.Math{s.statement(name, result)}
		}
		step.Cells = s.cells(t, rows, columns)
		s.add(step, title, ref)
	}
}

var interpolation = expr.Must("v_1 + (v_2 - v_1) * ((x - x_1) / (x_2 - x_1))")

// interpolate returns the value at x between two entries of an axis, or the value of a single entry.
// A partial result is printed as name(at).
func (s *Sheet) interpolate(step *sheet.Step, name expr.Name, at []sheet.Math, keys []float64, entries []int, x symbol, values [2]symbol) symbol {
	if len(entries) == 1 {
		return values[0]
	}
	operand := func(name string) symbol {
		switch name {
		case "x_1":
			return listed(keys[entries[0]], x.in)
		case "x_2":
			return listed(keys[entries[1]], x.in)
		case "v_1":
			return values[0]
		case "v_2":
			return values[1]
		}
		return x
	}
	result := symbol{Quantity: interpolation.Eval(func(name expr.Name) expr.Quantity { return operand(name.Stem()).Quantity }), in: values[0].in}
	if s.record {
		line := append(s.newLine(), expr.Symbol(s.target(name).String()))
		if at != nil {
			line = append(line, sheet.Math{Kind: sheet.Fenced, Text: "(", Detail: ")", Parts: at})
		}
		line = s.substituted(append(line, equals), interpolation, operand, result, printedDigits)
		step.Lines = append(step.Lines, expr.Row(append(line, equals, s.number(result, printedDigits))...))
	}
	return result
}

func (s *Sheet) cells(t *table.Table, rows, columns []int) [][]string {
	head := []string{s.say(t.Rows.Title)}
	for _, c := range columns {
		heading := t.Columns.Heading(c)
		if t.Columns.Title != (lang.Text{}) {
			heading = lang.Join(" ", t.Columns.Title, heading)
		}
		head = append(head, s.say(heading))
	}
	grid := [][]string{head}
	for _, r := range rows {
		line := []string{s.say(t.Rows.Heading(r))}
		for _, c := range columns {
			line = append(line, s.say(lang.Number(t.Cells[r][c], exactDigits)))
		}
		grid = append(grid, line)
	}
	return grid
}

// RangeCheck is the ID of the check that fails when a table has no value.
const RangeCheck = "table-range"

func (s *Sheet) refuseLookup(t *table.Table, row Key, x symbol, columns []int, title lang.Text, ref Ref) {
	title = lang.T("{0}: ngoài phạm vi bảng", "{0}: outside the table").With(title)
	if last, ok := t.LastRow(columns); ok && row.name != "" && t.Rows.Between == table.Interpolate && x.Value > last*x.in.Size {
		s.Check(RangeCheck, row.name+" <= "+input.Plain(last)+"["+x.in.Name+"]", title, ref)
		return
	}
	s.Fail(RangeCheck, title, lang.T("Bảng không cho giá trị trong trường hợp này, và không được ngoại suy.",
		"The table gives no value for this case, and is never extrapolated."), ref)
}
