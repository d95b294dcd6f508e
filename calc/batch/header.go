package batch

import (
	"slices"
	"strings"

	"github.com/daydoi/daydoi/calc/internal/input"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/internal/grid"
)

// readHeader binds the columns, and takes their units from the rows next to the header.
func (t *Table) readHeader(h head) error {
	h = t.joinHeader(h)
	t.header = h.rows[h.header]
	for _, cell := range t.header.Cells {
		t.columns = append(t.columns, t.names.column(cell.Text))
	}
	t.dropResults()
	above, below := h.rows[:h.header], h.rows[h.header+1:]
	t.findForceTable(below)
	if err := t.bind(); err != nil {
		return err
	}
	t.firstLine = t.header.Line + 1
	for _, row := range below {
		if numbersColumns(row) {
			t.notice("Dòng {0} đánh số các cột nên không được tính.", "Line {0} numbers the columns, so it was not calculated.", lineOf(row))
		} else if taken, err := t.takeUnits(row); err != nil {
			return err
		} else if !taken {
			break
		}
		t.firstLine = row.Line + 1
	}
	stating := slices.Clone(above)
	if len(above) > 0 {
		if taken, err := t.takeUnits(above[len(above)-1]); err != nil {
			return err
		} else if taken {
			above = above[:len(above)-1]
			stating[len(above)] = groupsOf(stating[len(above)])
		}
	}
	t.noticeTitles(above)
	for i := range t.bindings {
		if err := t.scale(&t.bindings[i]); err != nil {
			return err
		}
	}
	for _, row := range stating {
		if err := t.checkStated(statedUnits(words(row)), row); err != nil {
			return err
		}
	}
	return nil
}

// noticeTitles quotes what stands above the header, since it may give units that were not applied.
func (t *Table) noticeTitles(rows []grid.Row) {
	var titles []lang.Text
	for _, row := range rows {
		if title := words(row); title != "" && !strings.HasPrefix(strings.ToUpper(title), "TABLE:") {
			titles = append(titles, lang.Quote(title))
		}
	}
	if len(titles) > 0 {
		t.notice("Tiêu đề cột ở dòng {0}. Không đọc phần phía trên: {1}.", "The header is on line {0}. What is above it was not read: {1}.",
			lineOf(t.header), lang.Join(", ", titles...))
	}
}

func words(row grid.Row) string {
	var texts []string
	for _, cell := range row.Cells {
		if cell.Text != "" && !cell.Merged {
			texts = append(texts, cell.Text)
		}
	}
	return strings.Join(texts, " ")
}

// dropResults leaves out what an earlier run added, some of which has the name of an input.
func (t *Table) dropResults() {
	added := append(t.resultHeadings(), linkHeading)
	for i := 0; i+2 < len(t.columns); i++ {
		if !slices.EqualFunc(t.columns[i:i+3], added[:3], func(c column, heading string) bool { return strings.EqualFold(c.heading, heading) }) {
			continue
		}
		for j := i; j < len(t.columns); j++ {
			if at := slices.IndexFunc(added, func(heading string) bool { return strings.EqualFold(heading, t.columns[j].heading) }); at >= 0 {
				t.columns[j], added = column{dropped: true}, slices.Delete(added, at, at+1)
			}
		}
		return
	}
}

// unitsIn returns the unit that a row gives each column, if it is a row of units or a second header.
func (t *Table) unitsIn(row grid.Row) (units []string, found bool) {
	if t.hasNumbers(row) {
		return nil, false
	}
	units = make([]string, len(t.columns))
	again := t.repeatsHeader(row)
	for i := range t.columns {
		cell := row.At(i)
		_, inside, bracketed := cutBrackets(cell.Text)
		switch {
		case cell.Merged && cell.Text == t.header.At(i).Text:
		case again:
			units[i] = t.names.column(cell.Text).unit
		case bracketed:
			units[i] = inside
		default:
			units[i] = cell.Text
		}
		if noUnit(units[i]) {
			units[i] = ""
		}
	}
	return units, again || slices.ContainsFunc(t.bindings, func(b binding) bool {
		firstWord, _, _ := strings.Cut(units[b.column], " ") // so that "tấn lực" is refused, and the rows below are not read in kN
		return quantity(b.field) != nil && (unitLike(units[b.column]) || unitLike(firstWord))
	})
}

// hasNumbers is the quick test that tells nearly every row of data from a header.
func (t *Table) hasNumbers(row grid.Row) bool {
	for i := range t.bindings {
		text := row.At(t.bindings[i].column).Text
		if text != "" && (text[0] == '-' || text[0] == '+') {
			text = text[1:]
		}
		if text != "" && isDigit(text[0]) && !strings.HasPrefix(text, "1/") {
			return true
		}
	}
	return false
}

// repeatsHeader reports whether most cells of a row name the inputs of their own columns, and none names another.
func (t *Table) repeatsHeader(row grid.Row) bool {
	same := 0
	for _, b := range t.bindings {
		cell := row.At(b.column)
		switch c := t.names.column(cell.Text); {
		case cell.Merged && cell.Text == t.header.At(b.column).Text, cell.Text == "":
		case c.name == t.columns[b.column].name, slices.Contains(c.fields, b.field):
			same++
		case len(c.fields) > 0 || unitLike(cell.Text):
			return false
		}
	}
	return 2*same > len(t.bindings)
}

func (t *Table) takeUnits(row grid.Row) (bool, error) {
	units, found := t.unitsIn(row)
	if !found {
		return false, nil
	}
	if b := t.otherUnit(units, false); b != nil {
		return false, refuse("Cột {0} có đơn vị {1} ở tiêu đề nhưng {2} ở dòng {3}.", "The column {0} has the unit {1} in its heading, but {2} on line {3}.",
			lang.Quote(t.columns[b.column].name), lang.Quote(t.columns[b.column].unit), lang.Quote(units[b.column]), lineOf(row))
	}
	for i, written := range units {
		if c := &t.columns[i]; written != "" && c.unit == "" && !c.dropped && (unitLike(written) || t.bound(i)) {
			c.heading, c.unit, c.keyOrUnit = c.heading+" ["+written+"]", written, false
		}
	}
	return true, nil
}

// otherUnit finds a column whose unit differs from the one given. Once settled, a column with none has its input's.
func (t *Table) otherUnit(units []string, settled bool) *binding {
	for i, b := range t.bindings {
		if own := t.columns[b.column].unit; units[b.column] != "" && (own != "" || settled) && !sameUnit(own, units[b.column], b.field) {
			return &t.bindings[i]
		}
	}
	return nil
}

func sameUnit(a, b string, field *input.Field) bool {
	first, firstErr := factorOf(a, field)
	second, secondErr := factorOf(b, field)
	return a == b || (first == second && firstErr == nil && secondErr == nil)
}
