package input

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/unit"
	"github.com/daydoi/daydoi/internal/rowtext"
)

// Tabular reports whether the field is a List or Rows.
func (f *Field) Tabular() bool { return f.Kind == List || f.Kind == Rows }

// Cells returns the columns of a tabular field.
func (f *Field) Cells() []*Field { return f.columns.fields }

// RowTitle names a row, counted from 1.
func (f *Field) RowTitle(row int) lang.Text { return f.RowLabel.With(lang.Same(strconv.Itoa(row))) }

func (f *Field) declareColumns() {
	if f.MaxRows < 1 || f.MaxRows > MostRows || f.RowLabel.EN == "" || f.Default != "" || f.DefaultFrom != "" || len(f.Columns) == 0 ||
		(f.Kind == List && (len(f.Columns) > 1 || f.Columns[0].Key != "")) ||
		slices.ContainsFunc(f.Columns, func(column Field) bool { return column.Tabular() }) {
		panic("input: " + f.Key + " needs MaxRows, a RowLabel, no default and plain columns; a list has one, with no key")
	}
	f.columns = NewForm(Group{Fields: f.Columns})
	if item := f.columns.fields[0]; f.Kind == List && item.Label.EN == "" {
		item.Label = f.Label
	}
}

// readRows reads every row, valid or not, so that a form can show each with its own errors.
func (f *Field) readRows(value *Value, entry Entry, earlier *Values) {
	if value.Problem = f.tooLarge(entry.Text); value.Problem != nil {
		value.Text = entry.Text
		return
	}
	rows := rowtext.Split(entry.Text)
	value.Set = true
	spelt := make([]rowtext.Row, len(rows))
	for i, row := range rows {
		values := f.readRow(row, i+1, entry.Marks, earlier)
		value.Rows = append(value.Rows, values)
		value.Set = value.Set && len(values.Problems()) == 0
		spelt[i] = values.spell(row, entry.Marks)
	}
	value.Text = rowtext.Join(spelt)
}

func (f *Field) tooLarge(text string) *lang.Error {
	const spareCells = 20 // in a row, so that a misspelt key still gets its own error
	switch rows, cells := rowtext.Count(text); {
	case rows > f.MaxRows:
		return TooManyRows(f.Key, rows, f.MaxRows)
	case cells > rows*(len(f.Columns)+spareCells):
		return &lang.Error{Field: f.Key, Message: f.rowShape()}
	}
	return nil
}

// MostRows is above the MaxRows of every field.
const MostRows = 20_000

// TooManyRows is the error for a list or table that is past its limit.
func TooManyRows(key string, rows, most int) *lang.Error {
	return &lang.Error{Field: key, Message: lang.T("Có {0} dòng; nhiều nhất là {1}.", "There are {0} rows; the most is {1}.").
		With(lang.Same(strconv.Itoa(rows)), lang.Same(strconv.Itoa(most)))}
}

func (f *Field) readRow(row rowtext.Row, number int, marks unit.Marks, outer *Values) *Values {
	values := &Values{form: f.columns, outer: outer, table: f.Key, row: number}
	entries := make(map[string]Entry, len(row))
	var problems []*lang.Error
	for _, cell := range row {
		_, twice := entries[cell.Key]
		switch {
		case cell.Key == "" && strings.TrimSpace(cell.Text) == "":
		case twice || (cell.Key == "") != (f.Kind == List):
			problems = append(problems, &lang.Error{Field: rowtext.Path(f.Key, number, ""), Message: f.rowShape()})
		case cell.Typed:
			entries[cell.Key] = Entry{Text: cell.Text, Marks: unit.Typed}
		default:
			entries[cell.Key] = Entry{Text: cell.Text, Marks: marks}
		}
	}
	values.read(maps.All(entries))
	values.Unknown = append(values.Unknown, problems...)
	return values
}

func (f *Field) rowShape() lang.Text {
	if f.Kind == List {
		return lang.T("Mỗi mục của danh sách này là một giá trị.", "Each item of this list is one value.")
	}
	var keys []string
	for _, column := range f.Cells() {
		keys = append(keys, column.Key)
	}
	return lang.T("Mỗi giá trị trong dòng cần có tên, và mỗi tên chỉ ghi một lần: {0}.", "Each value in a row needs its name, given once: {0}.").
		With(lang.Same(strings.Join(keys, ", ")))
}

// spell writes a row for a link: every cell in use, and an invalid one as it was written.
func (v *Values) spell(written rowtext.Row, marks unit.Marks) (row rowtext.Row) {
	if len(v.Unknown) > 0 {
		row = slices.Clone(written)
		for i := range row {
			row[i].Typed = row[i].Typed || marks == unit.Typed
		}
		return row
	}
	for _, value := range v.all {
		switch cell := written.Get(value.Field.Key); {
		case value.Set:
			row = append(row, rowtext.Cell{Key: cell.Key, Text: value.Text})
		case value.inUse():
			cell.Typed = cell.Typed || marks == unit.Typed
			row = append(row, cell)
		}
	}
	if row == nil { // an empty row must still count as one
		row = rowtext.Row{{Key: v.all[0].Field.Key}}
	}
	return row
}

// Rows returns the rows of a tabular field. A row also answers for the fields before its table.
func (v *Values) Rows(key string) []*Values { return v.Get(key).Rows }

// Path returns the name of a field in errors: its key, or for a cell of this row, as in "loads[2].w".
func (v *Values) Path(key string) string {
	if v.form.index.Find(key) < 0 && key != "" && v.outer != nil {
		return v.outer.Path(key)
	}
	if v.table == "" {
		return key
	}
	return rowtext.Path(v.table, v.row, key)
}
