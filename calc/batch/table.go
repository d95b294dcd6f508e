// Package batch calculates a table of members, one a row, from CSV or an Excel workbook.
//
// Open reads the whole file once, so whatever is wrong with it as a whole is known before the first result.
package batch

import (
	"context"
	"io"
	"slices"
	"strconv"

	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/internal/catalogue"
	"github.com/daydoi/daydoi/calc/internal/work"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/internal/grid"
)

const mostRows = 1_000_000

// Options says how to read a table. The zero value detects everything, and speaks Vietnamese.
type Options struct {
	Language lang.Code
	// Set gives, by input, the value for every row that has none of its own.
	Set map[string]string
	// Map gives, by input, its column: a heading, or a place such as "#3". "-P" changes the sign, "|V2|" drops it,
	// and "P [tf]" gives the unit. An empty text leaves the input without a column.
	Map map[string]string
	// Member lists the columns that together name a member. A member-force table has its own.
	Member []string
	// Sheet, Encoding and Decimal ("point" or "comma") settle what a file leaves open.
	Sheet, Encoding, Decimal string
	// MostRows lowers the limit of 1,000,000 rows.
	MostRows int
}

// Column says how a column was read.
type Column struct {
	Heading, Unit string
	// Inputs holds, for each input that the column gives, the entry of Options.Map that would say so.
	Inputs map[string]string
}

// Table is a file that is ready to calculate. The file must stay open and unchanged while it is in use.
type Table struct {
	// Rows counts the rows of data.
	Rows    int
	Columns []Column
	// Notices say what was left out or assumed. Show them with the results.
	Notices []string

	calculator *work.Calculator
	main       []work.Output
	options    Options
	names      names
	common     map[string]calc.Input
	sheet      grid.Sheet
	header     grid.Row
	// firstLine is where the data starts, and skipped holds the later lines that repeat the header.
	firstLine int
	skipped   map[int]bool
	columns   []column
	bindings  []binding
	// member holds the columns that name a member, naming those that name a row, and unchecked the forces and likely inputs that are not used.
	member, naming, unchecked []int
	forceTable                bool
	// decimal is the file's decimal mark.
	decimal decimalMark
	// padded is true if every row has the same count of empty cells past the header's last.
	padded bool
	// err is what Open returned.
	err error
}

// Open reads a table for a calculator. An error that is the file's fault is a *lang.Error.
// If the header was found, an error comes with a table whose Columns can be shown, and which cannot be run.
func Open(ctx context.Context, calculator string, file *io.SectionReader, options Options) (*Table, error) {
	t, err := newTable(calculator, options)
	if err != nil {
		return nil, err
	}
	book, err := grid.Open(file, options.Encoding)
	if err != nil {
		return nil, err
	}
	if book.Guessed != "" {
		t.notice("Tệp có kí tự ngoài UTF-8, và đã được đọc theo bảng mã {0}. Nếu chữ sai dấu, hãy chọn bảng mã khác (--encoding).",
			"The file is not all valid UTF-8, and was read as {0}. If its accents are wrong, choose another encoding (--encoding).", lang.Same(book.Guessed))
	}
	head, err := t.chooseSheet(ctx, book.Sheets)
	if err != nil {
		return nil, err
	}
	if t.err = t.readHeader(head); t.err == nil {
		t.err = t.survey(ctx)
	}
	t.describe()
	return t, t.err
}

func newTable(id string, options Options) (*Table, error) {
	if _, err := calc.Example(id); err != nil {
		return nil, err
	}
	c := catalogue.All[slices.IndexFunc(catalogue.All, func(c *work.Calculator) bool { return c.ID == id })]
	if options.MostRows <= 0 || options.MostRows > mostRows {
		options.MostRows = mostRows
	}
	if !slices.Contains([]string{"", "point", "comma"}, options.Decimal) {
		return nil, refuse("Dấu thập phân phải là point hoặc comma.", "The decimal mark must be point or comma.")
	}
	t := &Table{calculator: c, options: options, names: newNames(c.Form.Fields()), common: map[string]calc.Input{}, skipped: map[int]bool{}}
	t.main = slices.DeleteFunc(slices.Clone(c.Outputs), func(output work.Output) bool { return !output.Main })
	set, err := t.names.resolve(options.Set)
	for field, text := range set {
		if text != "" {
			t.common[field.Key] = calc.Input{Text: chosen(field, text), Typed: quantity(field) == field}
		}
	}
	return t, err
}

func (t *Table) say(vi, en string, args ...lang.Text) string {
	return lang.T(vi, en).With(args...).In(t.options.Language)
}

func (t *Table) notice(vi, en string, args ...lang.Text) {
	t.Notices = append(t.Notices, t.say(vi, en, args...))
}

func refuse(vi, en string, args ...lang.Text) error {
	return &lang.Error{Message: lang.T(vi, en).With(args...)}
}

func count(n int) lang.Text { return lang.Number(float64(n), 12) }

func lineOf(row grid.Row) lang.Text { return lang.Same(strconv.Itoa(row.Line)) }
