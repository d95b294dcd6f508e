package grid

import (
	"errors"
	"io"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/xuri/excelize/v2"
)

// Workbook is a Writer of .xlsx. Text is stored as text, so none of it can be a formula.
type Workbook struct {
	out    io.Writer
	file   *excelize.File
	name   string
	stream *excelize.StreamWriter
	rows   int
}

// NewWorkbook starts a workbook and names its first sheet.
func NewWorkbook(out io.Writer, sheet string) (*Workbook, error) {
	w := &Workbook{out: out, file: excelize.NewFile(), name: sheet}
	return w, w.file.SetSheetName(w.file.GetSheetName(0), sheet)
}

// AddSheet sends the rows that follow to a new sheet.
func (w *Workbook) AddSheet(name string) error {
	if err := w.stream.Flush(); err != nil {
		return err
	}
	w.name, w.rows = name, 0
	_, err := w.file.NewSheet(name)
	return err
}

// Offer gives a column, counted from 0, a drop-down list. It must come before the sheet's first row.
// Other values can still be typed, and a list that is too long for Excel is left out.
func (w *Workbook) Offer(column int, values []string) error {
	name, err := excelize.ColumnNumberToName(column + 1)
	if err != nil {
		return err
	}
	list := excelize.NewDataValidation(true)
	if list.Sqref = name + "2:" + name + "10000"; list.SetDropList(values) == nil {
		return w.file.AddDataValidation(w.name, list)
	}
	return nil
}

// Write adds a row.
func (w *Workbook) Write(cells []Cell) (err error) {
	style := 0
	if w.rows++; w.rows == 1 {
		if style, err = w.begin(cells); err != nil {
			return err
		}
	}
	values := make([]any, len(cells)) // as excelize takes them
	for i, cell := range cells {
		switch number, isNumber := storedNumber(cell); {
		case style != 0:
			values[i] = excelize.Cell{StyleID: style, Value: cell.Text}
		case isNumber:
			values[i] = number
		case cell.Text != "":
			values[i] = cell.Text
		}
	}
	return w.stream.SetRow("A"+strconv.Itoa(w.rows), values)
}

// storedNumber leaves as text an untyped name that a number would change, such as 007 or 1.10.
func storedNumber(cell Cell) (float64, bool) {
	number, ok := ParseNumber(cell.Text)
	if ok && cell.Kind == Untyped {
		return number, number < 1 && strings.Contains(cell.Text, ".") || number < 0 || NumberCell(number).Text == cell.Text && len(cell.Text) <= 15
	}
	return number, ok && cell.Kind == Number
}

// begin sizes the columns to their headings, holds the header in view, and returns its style.
func (w *Workbook) begin(header []Cell) (style int, err error) {
	if w.stream, err = w.file.NewStreamWriter(w.name); err != nil {
		return 0, err
	}
	const narrowest, widest = 12, 28
	for i, cell := range header {
		err = errors.Join(err, w.stream.SetColWidth(i+1, i+1, float64(min(max(utf8.RuneCountInString(cell.Text)+2, narrowest), widest))))
	}
	if err = errors.Join(err, w.stream.SetPanes(&excelize.Panes{Freeze: true, YSplit: 1, TopLeftCell: "A2", ActivePane: "bottomLeft"})); err != nil {
		return 0, err
	}
	return w.file.NewStyle(&excelize.Style{Font: &excelize.Font{Bold: true}, Alignment: &excelize.Alignment{WrapText: true, Vertical: "top"}})
}

// Close writes the file.
func (w *Workbook) Close() error {
	if err := w.stream.Flush(); err != nil {
		return err
	}
	return w.file.Write(w.out)
}

// Release removes the temporary files of a large workbook, whether or not it was closed.
func (w *Workbook) Release() { _ = w.file.Close() } // nothing can be done about a file that stays
