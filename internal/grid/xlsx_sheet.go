package grid

import (
	"cmp"
	"context"
	"encoding/xml"
	"errors"
	"io"
	"iter"
	"slices"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"
)

// mostCells counts the gaps in rows and the copies in merged ranges, which cost memory but no bytes of the file.
const mostCells = 30_000_000

var errTooManyCells = refuse("Trang tính có hơn 30 triệu ô. Hãy chia thành nhiều tệp.", "The sheet has more than 30 million cells. Split it into several files.")

// rows keeps a sheet that was read to its end, since its merged ranges come last and XML is slow to read twice.
func (w *workbook) rows(part string) func(context.Context, int) iter.Seq2[Row, error] {
	kept := &sheetReader{}
	return func(ctx context.Context, most int) iter.Seq2[Row, error] {
		return func(yield func(Row, error) bool) {
			if !kept.whole {
				kept = &sheetReader{book: w}
				if err := kept.read(ctx, part, most); err != nil {
					yield(Row{}, err)
					return
				}
			}
			for _, row := range kept.rows[:min(most, len(kept.rows))] {
				if !yield(row, nil) {
					return
				}
			}
		}
	}
}

type sheetReader struct {
	book  *workbook
	rows  []Row
	whole bool
	cells int

	row    Row
	column int
	cell   storedCell
	// into takes the characters of the open element.
	into     *string
	phonetic bool
}

type storedCell struct {
	kind, style, value, formula string
	hasFormula, hasValue        bool
}

func (r *sheetReader) read(ctx context.Context, part string, most int) error {
	content, err := r.book.open(part)
	if err != nil {
		return err
	}
	defer func() { _ = content.Close() }() // it was only read
	decoder, closed := xml.NewDecoder(content), false
	for err == nil && len(r.rows) < most {
		token, unreadable := decoder.RawToken()
		if unreadable != nil {
			if r.whole = closed && errors.Is(unreadable, io.EOF); !r.whole {
				return errNotATable
			}
			return nil
		}
		switch token := token.(type) {
		case xml.StartElement:
			err = r.start(token)
		case xml.CharData:
			if r.into != nil {
				*r.into += string(token)
			}
		case xml.EndElement:
			closed, err = token.Name.Local == "worksheet", r.end(ctx, token.Name.Local)
		}
	}
	return err
}

func attribute(element xml.StartElement, name string) string {
	for _, a := range element.Attr {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}

func (r *sheetReader) start(element xml.StartElement) (err error) {
	switch element.Name.Local {
	case "row":
		line, _ := strconv.Atoi(attribute(element, "r")) // a row with no number follows the last
		hidden, _ := strconv.ParseBool(attribute(element, "hidden"))
		r.row, r.column = Row{Line: max(line, r.row.Line+1), Hidden: hidden}, 0
	case "c":
		r.cell = storedCell{kind: attribute(element, "t"), style: attribute(element, "s")}
		r.column++
		if name := attribute(element, "r"); name != "" {
			if r.column, _, err = excelize.CellNameToCoordinates(name); err != nil {
				return errNotATable
			}
		}
	case "v", "t":
		if !r.phonetic {
			r.into, r.cell.hasValue = &r.cell.value, true
		}
	case "f":
		r.into, r.cell.hasFormula = &r.cell.formula, true
	case "rPh":
		r.phonetic = true
	case "mergeCell":
		return r.merge(attribute(element, "ref"))
	}
	return nil
}

func (r *sheetReader) end(ctx context.Context, name string) error {
	switch r.into = nil; name {
	case "rPh":
		r.phonetic = false
	case "c":
		if cell := r.book.cell(r.cell); cell.Text != "" {
			return r.put(&r.row, r.column, cell)
		}
	case "row":
		if len(r.row.Cells) > 0 {
			r.rows, r.row.Cells = append(r.rows, r.row), nil
		}
		return ctx.Err()
	}
	return nil
}

// put counts columns from 1.
func (r *sheetReader) put(row *Row, column int, cell Cell) error {
	if column < 1 || column > mostColumns {
		return tooWide(row.Line)
	}
	if r.cells += max(1, column-len(row.Cells)); r.cells > mostCells {
		return errTooManyCells
	}
	for len(row.Cells) < column {
		row.Cells = append(row.Cells, Cell{})
	}
	row.Cells[column-1] = cell
	return nil
}

// merge gives every cell of a range the value that it shows.
func (r *sheetReader) merge(reference string) error {
	first, last, _ := strings.Cut(reference, ":")
	left, top, firstErr := excelize.CellNameToCoordinates(first)
	right, bottom, lastErr := excelize.CellNameToCoordinates(cmp.Or(last, first))
	if firstErr != nil || lastErr != nil {
		return errNotATable
	}
	at, found := slices.BinarySearchFunc(r.rows, top, func(row Row, line int) int { return row.Line - line })
	if !found || r.rows[at].At(left-1).Text == "" {
		return nil
	}
	shown := r.rows[at].At(left - 1)
	for ; at < len(r.rows) && r.rows[at].Line <= bottom; at++ {
		for column := left; column <= min(right, mostColumns); column++ {
			if err := r.put(&r.rows[at], column, shown); err != nil {
				return err
			}
			shown.Merged = true
		}
	}
	return nil
}
