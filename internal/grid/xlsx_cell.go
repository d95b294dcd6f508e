package grid

import (
	"strconv"
	"strings"
	"time"

	"github.com/xuri/excelize/v2"

	"github.com/daydoi/daydoi/calc/lang"
)

func (w *workbook) cell(stored storedCell) Cell {
	value := strings.TrimSpace(stored.value)
	switch {
	case stored.hasFormula && value == "" && (stored.kind != "str" || !stored.hasValue), stored.hasFormula && value == "0" && w.uncalculated:
		return Cell{Text: "=" + stored.formula, Kind: Fault}
	case value == "":
		return Cell{}
	}
	switch stored.kind {
	case "s":
		if i, err := strconv.Atoi(value); err == nil && i >= 0 && i < len(w.strings) {
			return Cell{Text: w.strings[i], Kind: Text}
		}
		return Cell{Text: "#REF!", Kind: Fault}
	case "b":
		return Cell{Text: strconv.FormatBool(value == "1" || value == "true"), Kind: Text}
	case "e":
		return Cell{Text: value, Kind: Fault}
	case "d":
		return Cell{Text: value, Kind: Date}
	case "", "n":
		if number, ok := ParseNumber(value); ok {
			return w.number(number, stored.style)
		}
	}
	return Cell{Text: clean(unescaped(value)), Kind: Text}
}

// unescaped reads a character that a workbook spells by its code, such as the _x000D_ of a line break.
func unescaped(text string) string {
	var read strings.Builder
	for {
		before, rest, found := strings.Cut(text, "_x")
		if !found {
			return read.String() + text
		}
		read.WriteString(before)
		if code, err := strconv.ParseUint(rest[:min(4, len(rest))], 16, 16); err == nil && len(rest) > 4 && rest[4] == '_' {
			read.WriteRune(rune(code))
			text = rest[5:]
		} else {
			read.WriteString("_x")
			text = rest
		}
	}
}

func (w *workbook) number(value float64, style string) Cell {
	var shown format
	if i, _ := strconv.Atoi(style); i >= 0 && i < len(w.formats) { // a cell with no style has the first
		shown = w.formats[i]
	}
	const digitsOfExcel = 15
	switch {
	case shown.percentage:
		return Cell{Text: NumberCell(lang.Printed(100*value, digitsOfExcel)).Text + "%", Kind: Number}
	case shown.grade != "":
		return Cell{Text: shown.grade + NumberCell(lang.Printed(value, digitsOfExcel)).Text, Kind: Text}
	case shown.date:
		if date, err := excelize.ExcelDateToTime(value, w.from1904); err == nil {
			return Cell{Text: strings.TrimSuffix(date.Format(time.DateTime), " 00:00:00"), Kind: Date}
		}
	}
	return Cell{Text: NumberCell(lang.Printed(value, digitsOfExcel)).Text + shown.unit, Kind: Number}
}
