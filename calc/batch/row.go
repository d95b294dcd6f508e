package batch

import (
	"iter"
	"maps"
	"strings"

	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/sheet"
	"github.com/daydoi/daydoi/internal/grid"
)

// Invalid is the verdict of a row that has errors.
const Invalid sheet.Verdict = "error"

// Row is one calculated row.
type Row struct {
	// Line is its place in the file, from 1.
	Line int
	// Result has no sheet. Its verdict is Invalid if it has errors.
	Result calc.Result

	table   *Table
	cells   []grid.Cell
	wrapped bool
	// inputs has an entry for each binding.
	inputs []calc.Input
}

// Document returns the calculation that the row stands for. It is invalid if the row is.
func (r *Row) Document() calc.Document {
	inputs := make(map[string]calc.Input, len(r.inputs)+len(r.table.common))
	maps.Copy(inputs, r.table.common)
	for i, given := range r.inputs {
		if given.Text != "" {
			inputs[r.table.bindings[i].field.Key] = given
		}
	}
	return calc.Document{Version: calc.Version, Calc: r.table.calculator.ID, Inputs: inputs}
}

// Name joins the first few cells that are not inputs, such as a member's mark and its load case.
func (r *Row) Name() string {
	const mostParts = 6
	var parts []string
	for _, i := range r.table.naming {
		if len(parts) < mostParts && r.cells[i].Text != "" {
			parts = append(parts, r.cells[i].Text)
		}
	}
	return strings.Join(parts, " · ")
}

// Main yields the main values that the row has, by key, in the order of the sheet.
func (r *Row) Main() iter.Seq2[string, calc.Value] {
	return func(yield func(string, calc.Value) bool) {
		for _, output := range r.table.main {
			if value, found := r.Result.Values[output.Key]; found && !yield(output.Key, value) {
				return
			}
		}
	}
}

// Problem joins the errors of the row, each after its input's key.
func (r *Row) Problem() string {
	var parts []string
	for _, problem := range r.Result.Errors {
		parts = append(parts, strings.TrimPrefix(problem.Field+": "+problem.Message, ": "))
	}
	return strings.Join(parts, " ")
}
