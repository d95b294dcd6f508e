package batch

import (
	"slices"
	"strings"

	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/internal/input"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/unit"
	"github.com/daydoi/daydoi/internal/grid"
	"github.com/daydoi/daydoi/internal/rowtext"
)

// doubtMark follows a cell that could not be trusted, so that its sheet and the output read again give no verdict either.
const doubtMark = " ?"

// read turns a cell into an input, and respells its numbers with a decimal point. The text that it returns is empty unless it refuses the cell.
func (b *binding) read(cell *grid.Cell, decimal decimalMark) (calc.Input, lang.Text) {
	switch {
	case cell.Kind == grid.Date, quantity(b.field) == b.field && likeDate(cell.Text):
		return refused(cell, lang.T("Excel đã đổi ô này thành ngày giờ ({0}). Hãy định dạng ô là số hoặc văn bản rồi gõ lại.",
			"Excel has made this cell a date or a time ({0}). Format it as a number or as text, and type it again.").With(lang.Same(cell.Text)))
	case cell.Kind == grid.Fault && cell.Text[0] == '=':
		return refused(cell, lang.T("Công thức {0} chưa có giá trị. Hãy mở tệp bằng Excel rồi lưu lại.",
			"The formula {0} has no saved value. Open the file in a spreadsheet and save it again.").With(lang.Quote(cell.Text)))
	case cell.Kind == grid.Fault:
		return refused(cell, lang.T("Ô này báo lỗi {0}.", "The cell holds the error {0}.").With(lang.Quote(cell.Text)))
	case b.field.Tabular():
		return b.readList(cell, decimal)
	case quantity(b.field) == nil:
		return calc.Input{Text: cell.Text}, lang.Text{}
	}
	if cell.Kind != grid.Number {
		spelt, settled := decimal.respell(cell.Text)
		if !settled {
			fits := b.readings(cell.Text)
			if len(fits) != 1 {
				return b.readDoubtful(cell, fits)
			}
			spelt = fits[0]
		}
		cell.Text = spelt
	}
	return b.readQuantity(cell)
}

// takesAsItIs is true of most cells: plain numbers in the input's own unit, which read would leave as they are.
func (b *binding) takesAsItIs(cell *grid.Cell, decimal decimalMark) bool {
	if cell.Kind != grid.Untyped || b.factor != 1 || b.sign != kept || b.graded || (b.field.Kind != input.Number && b.field.Kind != input.Listed) {
		return false
	}
	pointAllowed := decimal.mark == '.'
	for i := range len(cell.Text) {
		if c := cell.Text[i]; c == '.' && pointAllowed && i > 0 {
			pointAllowed = false
		} else if !isDigit(c) {
			return false
		}
	}
	const mostDigits = 15
	return len(cell.Text) <= mostDigits
}

// likeDate is true of 1-2-26, which would be read as a sum.
func likeDate(text string) bool {
	day, rest, _ := strings.Cut(text, "-")
	month, year, _ := strings.Cut(rest, "-")
	return len(year) >= 2 && day != "" && month != "" && len(day) <= 2 && len(month) <= 2 && allDigits(day+month+year)
}

func refused(cell *grid.Cell, reason lang.Text) (calc.Input, lang.Text) {
	*cell = grid.Cell{Text: strings.TrimSpace(cell.Text + doubtMark), Kind: grid.Text}
	return calc.Input{Text: cell.Text}, reason
}

// readings returns the spellings of a doubtful cell whose values are within the input's limits.
func (b *binding) readings(text string) (fits []string) {
	for _, mark := range []byte{'.', ','} {
		spelt, _ := decimalMark{mark: mark}.respell(text)
		values, _ := b.values(spelt) // what cannot be read fits nothing
		if len(values) == 1 && b.allows(values[0]) {
			fits = append(fits, spelt)
		}
	}
	return fits
}

func (b *binding) allows(value float64) bool {
	if b.field.Kind == input.Listed {
		return slices.ContainsFunc(b.field.Choices, func(o input.Option) bool { return o.Value == input.Plain(value) })
	}
	return value >= b.field.Min && value <= b.field.Max
}

func (b *binding) readDoubtful(cell *grid.Cell, fits []string) (calc.Input, lang.Text) {
	if len(fits) == 0 {
		return refused(cell, lang.T("{0} không hợp lệ, dù dấu trong số là dấu thập phân hay dấu hàng nghìn.",
			"{0} is not valid, whether its mark is a decimal mark or groups thousands.").With(lang.Quote(cell.Text)))
	}
	return refused(cell, lang.T("{0} có thể là {1} hoặc {2}, vì tệp không cho biết rõ dấu thập phân. Hãy chọn dấu thập phân (--decimal).",
		"{0} can be {1} or {2}, since the file does not settle its decimal mark. Choose the decimal mark (--decimal).").
		With(lang.Quote(cell.Text), unmistakable(fits[0]), unmistakable(fits[1])))
}

// values reads a text with a decimal point in the column's unit, unless it has its own, and returns it in the input's.
func (b *binding) values(text string) (values []float64, err error) {
	if number, plain := grid.ParseNumber(text); plain {
		return []float64{b.convert(number)}, nil
	}
	in := quantity(b.field).In()
	if b.factor != 1 {
		in = unit.Unit{Size: in.Size * b.factor, Dimension: in.Dimension}
	}
	values, err = unit.Read(text, in, unit.Decimal)
	for i := range values {
		values[i] = b.convert(values[i])
	}
	return values, err
}

func (b *binding) convert(number float64) float64 {
	const digitsOfAnInput = 12
	return lang.Printed(b.sign.apply(number*b.factor), digitsOfAnInput)
}

func (b *binding) readQuantity(cell *grid.Cell) (calc.Input, lang.Text) {
	text := cell.Text
	number, plain := grid.ParseNumber(text)
	if plain {
		cell.Kind = grid.Number
	}
	switch {
	case plain && b.graded:
		text = "mác " + text
	case b.factor == 1 && b.sign == kept:
	case plain:
		text = input.Plain(b.convert(number))
	default:
		if _, notBars := unit.ReadBars(text); notBars == nil && b.sign == kept {
			break
		}
		// What cannot be read here is a name such as M50, or gets its error from the calculator.
		if values, _ := b.values(text); len(values) == 1 {
			text = input.Plain(values[0])
		} else if len(values) > 1 {
			return refused(cell, lang.T("{0} có hai cách hiểu. Hãy ghi đơn vị cho mọi số hạng.", "{0} has two readings. Give every term a unit.").With(lang.Quote(text)))
		}
	}
	return calc.Input{Text: text}, lang.Text{}
}

// readList reads the spelling of a link. The items of a list of numbers are read as the cells of its column would be.
func (b *binding) readList(cell *grid.Cell, decimal decimalMark) (calc.Input, lang.Text) {
	item := *b
	if item.field = quantity(b.field); item.field == nil {
		return calc.Input{Text: cell.Text, Typed: decimal.mark == ','}, lang.Text{}
	}
	if decimal.mark == '.' && strings.Contains(cell.Text, ",") && !strings.Contains(cell.Text, ";") {
		return refused(cell, lang.T("Hãy ngăn cách các mục của danh sách bằng dấu chấm phẩy, và dùng dấu chấm thập phân.",
			"Separate the items of a list with semicolons, and use a decimal point."))
	}
	items, written := rowtext.Split(cell.Text), rowtext.Split(cell.Text)
	for i, row := range items {
		for j := range row {
			part := grid.Cell{Text: strings.TrimSpace(row[j].Text), Kind: cell.Kind}
			read, reason := item.read(&part, decimal)
			if reason.EN != "" {
				return refused(cell, reason)
			}
			row[j].Text, written[i][j].Text = read.Text, part.Text
		}
	}
	cell.Text = rowtext.Join(written)
	return calc.Input{Text: rowtext.Join(items)}, lang.Text{}
}
