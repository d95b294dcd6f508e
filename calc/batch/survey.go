package batch

import (
	"context"
	"slices"
	"strings"

	"github.com/daydoi/daydoi/internal/grid"
)

// findings is what one pass over the rows learns.
type findings struct {
	hidden int
	// used marks the columns that hold anything, and loaded the unchecked forces that are ever other than zero.
	used, loaded []bool
	// fewest and most count the cells of a row.
	fewest, most int
	envelope     bool
	evidence
	grades []grades
}

// survey counts the rows, and settles the decimal mark and the width of the table.
func (t *Table) survey(ctx context.Context) error {
	f := findings{loaded: make([]bool, len(t.columns)), grades: t.gradeColumns()}
	f.doubts, f.columns = map[byte]doubt{}, make([]spelling, len(t.columns))
	stated, units := "", slices.IndexFunc(t.columns, func(c column) bool { return namesUnits(c.heading) })
	step := slices.IndexFunc(t.columns, func(c column) bool { return t.forceTable && loose(c.name) == "steptype" })
	most := t.options.MostRows + headRows + 1
	for row, err := range t.sheet.Rows(ctx, most) {
		if err != nil {
			return err
		}
		if most--; most == 0 {
			return t.tooManyRows()
		}
		if row.Line < t.firstLine {
			continue
		}
		if err := t.skipHeader(row); err != nil {
			return err
		} else if t.skipped[row.Line] {
			continue
		}
		if t.Rows++; t.Rows > t.options.MostRows {
			return t.tooManyRows()
		}
		if units >= 0 && row.At(units).Text != stated {
			stated = row.At(units).Text
			if err := t.checkStated(statedUnits("("+stated), row); err != nil {
				return err
			}
		}
		f.envelope = f.envelope || (step >= 0 && strings.EqualFold(row.At(step).Text, "max"))
		t.look(row, &f)
	}
	if t.Rows == 0 {
		return errNoRows
	}
	t.settleWidth(&f)
	t.settleDecimal(&f.evidence)
	t.settleGrades(f.grades)
	t.noticeFindings(&f)
	return nil
}

func (t *Table) tooManyRows() error {
	return refuse("Bảng có hơn {0} dòng. Hãy chia thành nhiều tệp.", "The table has more than {0} rows. Split it into several files.", count(t.options.MostRows))
}

// skipHeader passes over a repeated header, and refuses a different one, whose rows would be read under the wrong names.
func (t *Table) skipHeader(row grid.Row) error {
	if t.hasNumbers(row) {
		return nil
	}
	units, found := t.unitsIn(row)
	switch {
	case found && t.otherUnit(units, true) == nil, strings.HasPrefix(row.At(0).Text, "TABLE:"):
		t.skipped[row.Line] = true
	case found || t.knownHeadings(row) > max(1, len(t.bindings)/2):
		return refuse("Dòng {0} bắt đầu một bảng có cột hoặc đơn vị khác. Hãy để mỗi bảng trong một tệp hoặc trang tính riêng.",
			"Line {0} starts a table with other columns or units. Give each table its own file or sheet.", lineOf(row))
	}
	return nil
}

func (t *Table) look(row grid.Row, f *findings) {
	if row.Hidden {
		f.hidden++
	}
	if f.most = max(f.most, len(row.Cells)); f.fewest == 0 || len(row.Cells) < f.fewest {
		f.fewest = len(row.Cells)
	}
	for i, cell := range row.Cells {
		if i == len(f.used) {
			f.used = append(f.used, false)
		}
		f.used[i] = f.used[i] || cell.Text != ""
	}
	for i := range f.grades {
		f.grades[i].look(row)
	}
	for _, i := range t.unchecked {
		f.loaded[i] = f.loaded[i] || nonZero(row.At(i))
		f.weigh(row, i, nil)
	}
	for i := range t.bindings {
		if b := &t.bindings[i]; quantity(b.field) == b.field {
			f.weigh(row, b.column, b)
		}
	}
}

// settleWidth keeps a column with no heading if it holds anything. Past the last heading of a file of commas,
// that is more likely the end of a row that a decimal comma has pushed along.
func (t *Table) settleWidth(f *findings) {
	for t.sheet.Separator == "" && len(t.columns) < len(f.used) {
		t.columns = append(t.columns, column{})
	}
	pastLast := true
	for i := range slices.Backward(t.columns) {
		c := &t.columns[i]
		if pastLast = pastLast && t.header.At(i).Text == "" && !t.bound(i); pastLast && t.sheet.Separator == "," {
			t.columns = t.columns[:i]
		} else if c.heading == "" && !t.bound(i) && (i >= len(f.used) || !f.used[i]) {
			c.dropped = true
		}
	}
	if t.padded = t.sheet.Separator == "," && f.fewest == f.most && f.most > len(t.header.Cells) && !slices.Contains(f.used[len(t.columns):], true); t.padded {
		t.notice("Mọi dòng đều thừa ô trống ở cuối. Hãy kiểm tra rằng không số nào có dấu phẩy thập phân nằm ngoài ngoặc kép.",
			"Every row ends in more empty cells than the header has. Check that no number has a decimal comma outside quotation marks.")
	}
}
