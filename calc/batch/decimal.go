package batch

import (
	"strings"

	"github.com/daydoi/daydoi/calc/internal/input"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/internal/grid"
)

// marks is a set of decimal marks.
type marks [256]bool

// evidence is what the numbers of a file say of its decimal mark.
type evidence struct {
	// shown holds the marks that numbers prove, and groups those of the doubtful numbers that only fit their limits as thousands.
	shown, groups marks
	// listedPoint is true if a grade has a point. It may be text from the template's list, and so proves little.
	listedPoint bool
	// doubts holds the first number such as 1.200 with each mark.
	doubts  map[byte]doubt
	columns []spelling
}

type doubt struct {
	numeral string
	line    int
}

// spelling is how a column writes its numbers. A format that pads 1.2 to 1.200 would also pad 850.
type spelling struct {
	whole bool
	// padded is the mark of a doubtful number that ends in 0.
	padded byte
}

// weigh notes what a cell says. The binding is nil for a force that no input takes.
func (e *evidence) weigh(row grid.Row, column int, b *binding) {
	cell := row.At(column)
	if cell.Kind != grid.Untyped && cell.Kind != grid.Text {
		return
	}
	if allDigits(cell.Text) {
		e.columns[column].whole = e.columns[column].whole || (cell.Text != "" && cell.Text != "0")
		return
	}
	for start, end := range numerals(cell.Text) {
		mark, doubtful := markOf(cell.Text[start:end])
		switch {
		case !doubtful && mark == '.' && b != nil && b.field.Kind == input.Listed:
			e.listedPoint = true
		case !doubtful:
			e.shown[mark] = true
		case b != nil:
			if _, seen := e.doubts[mark]; !seen {
				e.doubts[mark] = doubt{cell.Text[start:end], row.Line}
			}
			if cell.Text[end-1] == '0' {
				e.columns[column].padded = mark
			}
			if fits := b.readings(cell.Text); len(fits) == 1 && !strings.Contains(fits[0], ".") {
				e.groups[mark] = true
			}
		}
	}
}

func allDigits(text string) bool {
	for i := range len(text) {
		if !isDigit(text[i]) && (i > 0 || text[i] != '-') {
			return false
		}
	}
	return true
}

func (t *Table) settleDecimal(e *evidence) {
	usual := map[string]byte{",": '.', ";": ','}[t.sheet.Separator]
	if len(t.header.Cells) == 1 { // it has no separator
		usual = 0
	}
	suspect := e.groups
	for _, c := range e.columns {
		suspect[c.padded] = suspect[c.padded] || c.whole
	}
	switch {
	case t.options.Decimal != "":
		t.decimal.mark = map[string]byte{"point": '.', "comma": ','}[t.options.Decimal]
		return
	case e.shown['.'] && e.shown[',']:
	case e.shown['.'] && !e.groups['.']:
		t.decimal.mark = '.'
	case e.shown[','] && !e.groups[',']:
		t.decimal.mark = ','
	case e.shown['.'] || e.shown[',']:
	case e.listedPoint && usual != ',' && !suspect['.']:
		t.decimal.mark = '.'
	case !suspect[usual]:
		t.decimal = decimalMark{usual, true}
	}
	told := otherMark(t.decimal.mark)
	if t.decimal.assumed {
		told = t.decimal.mark
	}
	if d, found := e.doubts[told]; found {
		t.notice("Các số như {0} (dòng {1}) được hiểu là {2}. Nếu không đúng, hãy chọn dấu thập phân (--decimal).",
			"Numbers such as {0} (line {1}) were read as {2}. If that is wrong, choose the decimal mark (--decimal).",
			lang.Quote(d.numeral), lineOf(grid.Row{Line: d.line}), unmistakable(withPoint(d.numeral, t.decimal.mark)))
	}
}

// unmistakable writes a reading of a number such as 1.200 so that it has no other.
func unmistakable(plain string) lang.Text {
	if strings.Contains(plain, ".") {
		if plain = strings.TrimSuffix(strings.TrimRight(plain, "0"), "."); strings.IndexByte(plain, '.') == len(plain)-4 && len(plain) > 4 {
			plain += "0"
		}
	}
	return lang.Decimal(plain)
}
