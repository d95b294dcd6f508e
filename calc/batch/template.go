package batch

import (
	"io"
	"slices"
	"strings"

	"github.com/daydoi/daydoi/calc/internal/input"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/internal/grid"
)

// Template writes a table to fill in: a column for each input, with those of the worked example first, and that example as its one row.
// A workbook also has drop-down lists, and a sheet that explains the inputs.
func Template(out io.Writer, calculator string, format Format, language lang.Code) error {
	t, err := newTable(calculator, Options{Language: language})
	if err != nil {
		return err
	}
	example := t.calculator.Example
	inExample := func(f *input.Field) bool { return example[f.Key] != "" }
	fields := slices.Concat(slices.DeleteFunc(slices.Clone(t.names.fields), func(f *input.Field) bool { return !inExample(f) }),
		slices.DeleteFunc(slices.Clone(t.names.fields), inExample))
	header, row := grid.TextCells(t.say("Tên cấu kiện", "Name of the member")), grid.TextCells(t.say("Ví dụ", "Example"))
	for _, field := range fields {
		header = append(header, textCell(withUnit(field.Key+": "+field.Label.In(language), unitOf(field))))
		row = append(row, grid.Cell{Text: example[field.Key]})
	}
	write := func(file grid.Writer) func() error {
		return func() error {
			return inTurn(func() error { return file.Write(header) }, func() error { return file.Write(row) })
		}
	}
	if format != XLSX {
		file := grid.NewCSV(out, format == ExcelCSV)
		return inTurn(write(file), file.Close)
	}
	book, err := grid.NewWorkbook(out, "members")
	defer book.Release()
	for i := 0; i < len(fields) && err == nil; i++ {
		if values := optionValues(fields[i]); len(values) > 0 {
			err = book.Offer(i+1, values)
		}
	}
	if err != nil {
		return err
	}
	return inTurn(write(book), func() error { return writeSheet(book, inputsSheet, t.guide(fields)) }, book.Close)
}

func unitOf(field *input.Field) string {
	if numbers := quantity(field); numbers != nil {
		return numbers.Unit
	}
	return ""
}

func optionValues(field *input.Field) (values []string) {
	if field.Kind == input.Switch {
		return []string{"true", "false"}
	}
	for _, option := range field.Choices {
		values = append(values, option.Value)
	}
	return values
}

func (t *Table) guide(fields []*input.Field) [][]string {
	language := t.options.Language
	rows := [][]string{strings.Split(t.say("Kí hiệu|Tên số liệu hoặc lựa chọn trong bảng|Đơn vị|Giá trị dùng khi ô để trống|Ghi chú",
		"Key|Name of the input or of its option|Unit|What an empty cell stands for|Notes"), "|")}
	for _, field := range fields {
		empty := field.Default + field.DefaultFrom + field.Blank.In(language)
		if field.Required() {
			empty = t.say("bắt buộc khi áp dụng", "required where it applies")
		}
		notes := field.Help.In(language)
		if field.Kind == input.Rows {
			notes = strings.Join(keysOf(field.Cells()), ":…~") + ":…;… " + notes
		}
		rows = append(rows, []string{field.Key, field.Label.In(language), unitOf(field), empty, notes})
		for _, option := range field.Choices {
			rows = append(rows, []string{"", option.Value + ": " + option.Label.In(language)})
		}
	}
	return rows
}
