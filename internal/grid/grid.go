// Package grid reads and writes rows of cells as CSV and as Excel workbooks. It knows nothing of what they mean.
package grid

import (
	"bytes"
	"context"
	"io"
	"iter"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/internal/batchjob"
)

// The limits of a file.
const (
	LargestFile     = batchjob.LargestFile
	largestUnpacked = 500 << 20
	mostColumns     = 1000
)

// Kind is what a file says about a cell.
type Kind uint8

// The kinds of cell.
const (
	// Untyped is every cell of a text file.
	Untyped Kind = iota
	Text
	// Number has a decimal point, whatever the workbook displays. It ends in the "%" or the unit that its format shows.
	Number
	// Date is a number that a workbook shows as a date or a time.
	Date
	// Fault is an error value such as #REF!, or a formula whose value was not saved.
	Fault
)

// Cell is trimmed, with its accents composed.
type Cell struct {
	Text string
	Kind Kind
	// Merged marks a copy of the first cell of a merged range.
	Merged bool
}

// Row is a row that is not blank. Lines count from 1.
type Row struct {
	Line   int
	Cells  []Cell
	Hidden bool
	// Wrapped marks a row of a text file that runs over several lines.
	Wrapped bool
}

// At returns a cell, or an empty one past the end of the row.
func (r Row) At(column int) Cell {
	if column < len(r.Cells) {
		return r.Cells[column]
	}
	return Cell{}
}

// Sheet is a sheet of a workbook, or a text file as one separator divides it.
type Sheet struct {
	Name   string
	Hidden bool
	// Separator is empty in a workbook.
	Separator string
	// Rows can be ranged over many times. It yields up to most rows, or an error.
	// The cells of a row are only lent until the next, and must not be changed.
	Rows func(ctx context.Context, most int) iter.Seq2[Row, error]
}

// Book is an open file.
type Book struct {
	Sheets []Sheet
	// Guessed names the encoding, if the file did not mark it and it is not wholly UTF-8.
	Guessed string
}

// Open tells a workbook from text by its content. An empty encoding is detected.
func Open(file *io.SectionReader, encoding string) (Book, error) {
	if file.Size() > LargestFile {
		return Book{}, &lang.Error{Message: batchjob.TooLarge}
	}
	start, err := io.ReadAll(io.NewSectionReader(file, 0, 1024))
	switch {
	case err != nil:
		return Book{}, err
	case bytes.HasPrefix(start, []byte("PK\x03\x04")):
		return openWorkbook(file)
	case bytes.HasPrefix(start, []byte("\xD0\xCF\x11\xE0")):
		return Book{}, refuse("Đây là tệp Excel kiểu cũ (.xls) hoặc có mật khẩu. Hãy lưu lại thành .xlsx không mật khẩu, hoặc CSV.",
			"This is an old Excel file (.xls), or one with a password. Save it as .xlsx with no password, or as CSV.")
	}
	return openText(file, start, encoding)
}

func refuse(vi, en string, args ...lang.Text) error {
	return &lang.Error{Message: lang.T(vi, en).With(args...)}
}

func tooWide(line int) error {
	return refuse("Dòng {0} có hơn 1000 cột.", "Line {0} has more than 1000 columns.", lang.Same(strconv.Itoa(line)))
}

func blank(cells []Cell) bool {
	return !slices.ContainsFunc(cells, func(cell Cell) bool { return cell.Text != "" })
}

// clean also takes off the apostrophe that keeps text from being a formula.
func clean(text string) string {
	for i := range len(text) {
		if text[i] >= utf8.RuneSelf || text[i] < ' ' {
			text = strings.TrimFunc(norm.NFC.String(text), func(r rune) bool { return unicode.In(r, unicode.White_Space, unicode.Cf, unicode.Cc) })
			break
		}
	}
	if text = strings.TrimSpace(text); strings.HasPrefix(text, "'") && likeFormula(text[1:]) {
		return text[1:]
	}
	return text
}

func likeFormula(text string) bool {
	return text != "" && (text[0] == '=' || text[0] == '+' || text[0] == '-' || text[0] == '@' || text[0] == '\t' || text[0] == '\r')
}
