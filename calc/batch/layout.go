package batch

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/internal/grid"
)

// joinHeader makes one row of a header that has two, as merged cells leave it in a text file: some headings
// stand in the upper row with nothing below, and the others under the name of their group.
func (t *Table) joinHeader(h head) head {
	for lower := h.header; lower <= h.header+1; lower++ {
		if lower == 0 || lower >= len(h.rows) {
			continue
		}
		groups, joined, ok := t.joined(h.rows[lower-1], h.rows[lower])
		if ok && (t.knownHeadings(joined) > h.known || (lower == h.header && headsData(h.rows[lower-1], h.rows[lower], h.rows[lower+1:]))) {
			h.rows = slices.Clone(h.rows)
			h.rows[lower-1], h.rows[lower], h.header = groups, joined, lower
			break
		}
	}
	return h
}

// headsData reports whether a cell of the upper row is the only heading of a column that holds something.
func headsData(upper, lower grid.Row, below []grid.Row) bool {
	if words(upper) == upper.At(0).Text { // a title
		return false
	}
	for i, top := range upper.Cells {
		cell := lower.At(i)
		if top.Text != "" && (cell.Text == "" || (cell.Merged && cell.Text == top.Text)) &&
			slices.ContainsFunc(below, func(row grid.Row) bool { return row.At(i).Text != "" }) {
			return true
		}
	}
	return false
}

// groupsOf keeps the cells such as "Kích thước (cm)" that have an empty one after them, and so may stand over several columns.
func groupsOf(row grid.Row) grid.Row {
	groups := grid.Row{Line: row.Line}
	for i, cell := range row.Cells {
		if name, _, bracketed := cutBrackets(cell.Text); bracketed && name != "" && row.At(i+1).Text == "" {
			groups.Cells = append(groups.Cells, cell)
		}
	}
	return groups
}

// joined also returns what is left of the upper row.
func (t *Table) joined(upper, lower grid.Row) (groups, joined grid.Row, ok bool) {
	if lower.Line != upper.Line+1 || slices.ContainsFunc(slices.Concat(upper.Cells, lower.Cells), startsWithDigit) {
		return groups, joined, false
	}
	groups.Line, joined.Line = upper.Line, lower.Line
	for i := range max(len(upper.Cells), len(lower.Cells)) {
		top, cell := upper.At(i), lower.At(i)
		above, written := t.names.column(top.Text), strings.Trim(cell.Text, "()[]")
		switch named := len(above.fields) > 0 || roleOf(above.name) == force; {
		case t.onlyUnit(top.Text):
			return groups, joined, false
		case cell.Text == "", cell.Text == top.Text:
			top, cell = grid.Cell{}, top
		case named && unitLike(written) && above.unit == "":
			top, cell = grid.Cell{}, grid.Cell{Text: top.Text + " (" + written + ")"}
		case t.onlyUnit(cell.Text):
			return groups, joined, false
		case len(t.names.column(cell.Text).fields) > 0:
			ok = true
		case named:
			return groups, joined, false
		}
		groups.Cells, joined.Cells = append(groups.Cells, top), append(joined.Cells, cell)
	}
	return groups, joined, ok
}

// onlyUnit is true of m, which is not the input M, and false of N.
func (t *Table) onlyUnit(text string) bool {
	return unitLike(strings.Trim(text, "()[]")) && !slices.Contains(keysOf(t.names.fields), text)
}

func startsWithDigit(cell grid.Cell) bool { return cell.Text != "" && isDigit(cell.Text[0]) }

// numbersColumns is true of the row (1), (2), (3)… under a header. Without brackets it takes more to tell it from data.
func numbersColumns(row grid.Row) bool {
	const fewestBare = 5
	last, bare := 0, false
	for _, cell := range row.Cells {
		if cell.Text == "" {
			continue
		}
		digits := strings.Trim(cell.Text, "()[]-") // Excel stores (1) as -1
		if last++; digits != strconv.Itoa(last) {
			return false
		}
		bare = bare || digits == cell.Text
	}
	return last >= fewestBare || (last > 1 && !bare)
}

func namesUnits(text string) bool {
	return slices.Contains([]string{"donvi", "donvitinh", "dvt", "unit", "units"}, loose(text))
}

// endsByNamingUnits is true of "Bảng nội lực, đơn vị".
func endsByNamingUnits(text string) bool {
	words := strings.FieldsFunc(text, func(r rune) bool { return !unicode.IsLetter(r) })
	for first := max(0, len(words)-3); first < len(words); first++ {
		if namesUnits(strings.Join(words[first:], "")) {
			return true
		}
	}
	return false
}

// statedUnits returns the lists of units in a title, as in "Đơn vị: T, m" and "Nội lực (T, T.m)".
func statedUnits(title string) (units []string) {
	const reach = 60 // bytes on either side of a mark
	for i, r := range title {
		if r != '(' && r != '[' && (r != ':' && r != ' ' || !endsByNamingUnits(title[max(0, i-reach):i])) {
			continue
		}
		list, _, _ := strings.Cut(strings.ReplaceAll(title[i+1:min(len(title), i+reach)], "]", ")"), ")")
		parts := strings.FieldsFunc(list, func(r rune) bool { return strings.ContainsRune(",;: ", r) })
		symbols := len(parts) > 1 && r != ':' && slices.Contains(parts, "M") && slices.Contains(parts, "N") // as in "Nội lực (N, M)"
		if len(parts) > 0 && unitLike(parts[0]) && !symbols {
			units = append(units, slices.DeleteFunc(parts, func(part string) bool { return !unitLike(part) })...)
		}
	}
	return units
}

// checkStated refuses a column with no unit if the file states one that fits it and is not its input's. Which columns were meant is a guess.
func (t *Table) checkStated(units []string, row grid.Row) error {
	for _, b := range t.bindings {
		if b.unit != "" || unitOf(b.field) == "" {
			continue
		}
		for _, written := range units {
			if factor, err := factorOf(written, b.field); err == nil && factor != 1 {
				name := t.columns[b.column].name
				return refuse("Dòng {0} ghi đơn vị {1}, nhưng cột {2} không có đơn vị riêng. Hãy ghi đơn vị vào tiêu đề cột, như {3}.",
					"Line {0} states the unit {1}, but the column {2} has no unit of its own. Write the unit in its heading, like {3}.",
					lineOf(row), lang.Quote(written), lang.Quote(name), lang.Quote(withUnit(name, written)))
			}
		}
	}
	return nil
}
