package work

import (
	"slices"

	"github.com/daydoi/daydoi/calc/internal/expr"
	"github.com/daydoi/daydoi/calc/internal/input"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/sheet"
)

// takeInput binds an input's symbol and lists it on the sheet.
func (s *Sheet) takeInput(value *input.Value) {
	s.warnIfUnused(s.Values, value)
	for _, row := range value.Rows {
		for _, cell := range row.All() {
			s.warnIfUnused(row, &cell)
		}
	}
	s.bindValue(value)
	switch {
	case !value.Set || !s.record:
	case value.Field.Kind == input.Rows:
		s.page.InputTables = append(s.page.InputTables, sheet.Table{Title: s.say(value.Field.Label), Cells: s.sayAll(inputTable(value))})
	default:
		s.page.Inputs = append(s.page.Inputs, s.entry(value.Field.Label, value.Field.Symbol, value.Print()))
	}
}

func (s *Sheet) warnIfUnused(among *input.Values, value *input.Value) {
	if value.Given && !value.Applies {
		s.Warn(lang.T("Số liệu {0} không áp dụng cho trường hợp này và không được dùng.",
			"The input {0} does not apply to this case and was not used.").With(lang.Quote(among.Path(value.Field.Key))))
	}
}

func (s *Sheet) bindValue(value *input.Value) {
	if field := value.Field; value.Set && field.Symbol != "" {
		in := mustUnit(field.Unit)
		s.bind(expr.NameOf(field.Symbol), symbol{Quantity: in.Of(value.Number), in: in, exact: !value.IsBars()})
	}
}

// inputTable has a line for each row and a column for each field in use, or the reverse where that is narrower.
func inputTable(table *input.Value) [][]lang.Text {
	lines := [][]lang.Text{{lang.Same("#")}}
	for i := range table.Rows {
		lines = append(lines, []lang.Text{table.Field.RowTitle(i + 1)})
	}
	for _, column := range table.Field.Cells() {
		if !slices.ContainsFunc(table.Rows, func(row *input.Values) bool { return row.Has(column.Key) }) {
			continue
		}
		heading := column.Label
		if column.Symbol != "" {
			name := expr.Symbol(column.Symbol)
			heading = lang.Join(" ", heading, lang.Same(name.Text+name.Detail))
		}
		lines[0] = append(lines[0], heading)
		for i, row := range table.Rows {
			cell := lang.Same("—")
			if row.Has(column.Key) {
				cell = row.Worded(column.Key)
			} else if column.Optional && row.Get(column.Key).Applies {
				cell = column.Blank
			}
			lines[i+1] = append(lines[i+1], cell)
		}
	}
	if len(lines) >= len(lines[0]) {
		return lines
	}
	turned := make([][]lang.Text, len(lines[0]))
	for _, line := range lines {
		for j, cell := range line {
			turned[j] = append(turned[j], cell)
		}
	}
	return turned
}
