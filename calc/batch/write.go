package batch

import (
	"context"
	"io"
	"slices"
	"strings"

	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/internal/input"
	"github.com/daydoi/daydoi/internal/grid"
)

// Format is a kind of file to write.
type Format int

// The formats. Both kinds of CSV are UTF-8, with commas and a decimal point.
const (
	CSV Format = iota
	// ExcelCSV starts with the byte-order mark that Excel needs to read accents.
	ExcelCSV
	XLSX
)

// Output says what Write writes.
type Output struct {
	Format Format
	// Links adds each row's link fragment.
	Links bool
	// Governing writes only the governing row of each member.
	Governing bool
	// Progress, unless nil, hears the count of rows that are done.
	Progress func(rows int)
}

const (
	linkHeading = "link"

	governingSheet = "governing"
	notesSheet     = "notices"
	inputsSheet    = "input guide"
)

func (t *Table) resultHeadings() []string {
	headings := []string{"verdict", "utilisation", "error"}
	for _, output := range t.main {
		headings = append(headings, withUnit(output.Key, output.Unit))
	}
	return append(headings, "warnings")
}

// Write calculates the table, and writes its columns followed by the results.
// A workbook also has a sheet of the governing rows and one of the notices, if there are any.
func (t *Table) Write(ctx context.Context, out io.Writer, output Output) (Summary, error) {
	if output.Governing && len(t.member) == 0 {
		return Summary{}, refuse("Chưa biết cột nào là tên cấu kiện (--member).", "No column is known to name the members (--member).")
	}
	w := rowWriter{table: t, file: grid.NewCSV(out, output.Format == ExcelCSV), links: output.Links}
	var book *grid.Workbook
	var err error
	if output.Format == XLSX {
		book, err = grid.NewWorkbook(out, "results")
		defer book.Release()
		w.file = book
	}
	if err == nil {
		err = w.header()
	}
	if err != nil {
		return Summary{}, err
	}
	done := 0
	summary, err := t.Run(ctx, func(row *Row) error {
		if done++; output.Progress != nil {
			output.Progress(done)
		}
		if output.Governing {
			return nil
		}
		return w.rows(row)
	})
	if err == nil && output.Governing {
		err = w.rows(summary.Governing...)
	} else if err == nil && book != nil && len(summary.Governing) > 0 {
		err = inTurn(func() error { return book.AddSheet(governingSheet) }, w.header, func() error { return w.rows(summary.Governing...) })
	}
	if err == nil && book != nil && len(t.Notices) > 0 {
		lines := [][]string{{t.say("Lưu ý khi đọc tệp", "How the file was read")}}
		err = writeSheet(book, notesSheet, slices.AppendSeq(lines, slices.Chunk(t.Notices, 1)))
	}
	if err != nil {
		return Summary{}, err
	}
	return summary, w.file.Close()
}

func inTurn(steps ...func() error) error {
	for _, step := range steps {
		if err := step(); err != nil {
			return err
		}
	}
	return nil
}

func writeSheet(book *grid.Workbook, name string, rows [][]string) error {
	err := book.AddSheet(name)
	for i := 0; i < len(rows) && err == nil; i++ {
		err = book.Write(grid.TextCells(rows[i]...))
	}
	return err
}

type rowWriter struct {
	table *Table
	file  grid.Writer
	links bool
	cells []grid.Cell
}

func (w *rowWriter) header() error {
	var headings []string
	for _, c := range w.table.columns {
		if !c.dropped {
			headings = append(headings, c.heading)
		}
	}
	if headings = append(headings, w.table.resultHeadings()...); w.links {
		headings = append(headings, linkHeading)
	}
	return w.file.Write(grid.TextCells(headings...))
}

func (w *rowWriter) rows(rows ...*Row) error {
	for _, row := range rows {
		w.cells = w.cells[:0]
		for i := range w.table.columns {
			if !w.table.columns[i].dropped {
				w.cells = append(w.cells, w.table.echo(row.cells[i]))
			}
		}
		result := &row.Result
		var utilisation grid.Cell
		if result.Utilisation != nil {
			utilisation = grid.NumberCell(*result.Utilisation)
		}
		w.cells = append(w.cells, textCell(string(result.Verdict)), utilisation, textCell(row.Problem()))
		for i := range w.table.main {
			w.cells = append(w.cells, valueCell(result.Values, w.table.main[i].Key))
		}
		if w.cells = append(w.cells, textCell(strings.Join(result.Warnings, " "))); w.links {
			link, _ := calc.Link(row.Document()) // the calculator is known
			w.cells = append(w.cells, textCell(link))
		}
		if err := w.file.Write(w.cells); err != nil {
			return err
		}
	}
	return nil
}

// echo gives a decimal point to the numbers of the columns that are only kept.
func (t *Table) echo(cell grid.Cell) grid.Cell {
	if cell.Kind == grid.Untyped && t.decimal.mark == ',' && strings.Contains(cell.Text, ",") {
		spelt, _ := t.decimal.respell(cell.Text)
		if _, number := grid.ParseNumber(spelt); number {
			return grid.Cell{Text: spelt, Kind: grid.Number}
		}
	}
	return cell
}

func textCell(text string) grid.Cell { return grid.Cell{Text: text, Kind: grid.Text} }

func valueCell(values map[string]calc.Value, key string) grid.Cell {
	value, found := values[key]
	switch {
	case !found || value.Text != "":
		return textCell(value.Text)
	case value.List == nil:
		return grid.NumberCell(value.Value)
	}
	items := make([]string, len(*value.List))
	for i, item := range *value.List {
		items[i] = input.Plain(item)
	}
	return grid.Cell{Text: strings.Join(items, ";")}
}
