package batch

import (
	"context"
	"io"
	"slices"

	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/internal/grid"
)

// headRows is how far down a header is looked for.
const headRows = 50

// Sheets returns the names of a workbook's sheets, and nothing for any other file.
func Sheets(file *io.SectionReader) (names []string) {
	book, _ := grid.Open(file, "utf-8") // Open reports what is wrong with a file
	for _, sheet := range book.Sheets {
		if sheet.Separator == "" {
			names = append(names, sheet.Name)
		}
	}
	return names
}

// head is the first rows of a sheet, the place of the header among them, and how many of its headings are known.
type head struct {
	sheet         grid.Sheet
	rows          []grid.Row
	header, known int
	err           error
}

func (t *Table) readHead(ctx context.Context, sheet grid.Sheet) head {
	h := head{sheet: sheet}
	for row, err := range sheet.Rows(ctx, headRows) {
		if h.err = err; err == nil {
			row.Cells = slices.Clone(row.Cells)
			h.rows = append(h.rows, row)
		}
	}
	for i, row := range h.rows {
		known := t.knownHeadings(row)
		if known > h.known {
			h.header, h.known = i, known
		} else if h.known > 1 && slices.ContainsFunc(row.Cells, startsWithDigit) {
			break // the data has begun
		}
	}
	return h
}

// knownHeadings counts the different things that a row names. A row with as many numbers is no header.
func (t *Table) knownHeadings(row grid.Row) int {
	known, numbers := map[string]bool{}, 0
	for _, cell := range row.Cells {
		const longestHeading = 200
		if _, number := grid.ParseNumber(cell.Text); number {
			numbers++
		} else if cell.Text != "" && len(cell.Text) <= longestHeading {
			if c := t.names.column(cell.Text); len(c.fields) > 0 {
				known[c.fields[0].Key] = true
			} else if roleOf(c.name) == force || t.mapped(c) {
				known[c.name] = true
			}
		}
	}
	if numbers >= len(known) {
		return 0
	}
	return len(known)
}

func (t *Table) mapped(c column) bool {
	for _, text := range t.options.Map {
		if s := parseSource(text); s.column != "" && (loose(s.column) == loose(c.name) || loose(s.column) == loose(c.heading)) {
			return true
		}
	}
	return false
}

// chooseSheet picks a workbook's sheet, or a text file's separator.
func (t *Table) chooseSheet(ctx context.Context, sheets []grid.Sheet) (head, error) {
	workbook, wanted := sheets[0].Separator == "", t.options.Sheet
	var heads []head
	for i, sheet := range sheets {
		ours := i > 0 && slices.Contains([]string{governingSheet, notesSheet, inputsSheet}, sheet.Name)
		if !workbook || (wanted == "" && !sheet.Hidden && !ours) || (wanted != "" && squeezed(wanted) == squeezed(sheet.Name)) {
			heads = append(heads, t.readHead(ctx, sheet))
		}
	}
	if len(heads) == 0 || (!workbook && wanted != "") {
		return head{}, refuse("Tệp không có trang tính {0}. Các trang tính: {1}.", "The file has no sheet {0}. Its sheets: {1}.", lang.Quote(wanted), sheetNames(sheets))
	}
	slices.SortStableFunc(heads, func(a, b head) int {
		if a.known == 0 && b.known == 0 {
			return b.width() - a.width()
		}
		return b.known - a.known
	})
	best := heads[0]
	var rivals, others []grid.Sheet
	for _, h := range heads[1:] {
		if workbook && 2*h.known > best.known {
			rivals = append(rivals, h.sheet)
		} else if workbook && (len(h.rows) > 0 || h.err != nil) {
			others = append(others, h.sheet)
		}
	}
	switch {
	case best.err != nil:
		return head{}, best.err
	case len(best.rows) == 0:
		return head{}, errNoRows
	case len(rivals) > 0:
		return head{}, refuse("Nhiều trang tính cùng có bảng số liệu: {0}. Hãy chọn một trang tính (--sheet).",
			"Several sheets hold a table: {0}. Choose one sheet (--sheet).", sheetNames(append([]grid.Sheet{best.sheet}, rivals...)))
	case len(others) > 0:
		t.notice("Chỉ đọc trang tính {0}; không đọc {1}.", "Only the sheet {0} was read, not {1}.", lang.Quote(best.sheet.Name), sheetNames(others))
	}
	t.sheet = best.sheet
	if workbook { // merged ranges are only known at the end of a sheet
		for _, err := range t.sheet.Rows(ctx, t.options.MostRows+headRows+1) {
			if err != nil {
				return head{}, err
			}
			break
		}
		best = t.readHead(ctx, t.sheet)
	}
	return best, best.err
}

func (h head) width() int {
	if len(h.rows) == 0 {
		return 0
	}
	return len(h.rows[0].Cells)
}

var errNoRows = refuse("Tệp không có dòng số liệu nào.", "The file has no rows of data.")

func sheetNames(sheets []grid.Sheet) lang.Text {
	var quoted []lang.Text
	for _, sheet := range sheets {
		if sheet.Name != "" {
			quoted = append(quoted, lang.Quote(sheet.Name))
		}
	}
	if quoted == nil {
		return lang.T("không có", "none")
	}
	return lang.Join(", ", quoted...)
}
