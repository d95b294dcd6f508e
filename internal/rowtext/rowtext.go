// Package rowtext spells a list or a table of rows as one text, so that it travels like any other input.
//
// A list is "7.5;7". A table is "span:1~w:20;span:2~w:15". A backslash makes the next character plain.
package rowtext

import (
	"slices"
	"strconv"
	"strings"
)

// Cell is one entry of a row. An item of a list has no Key.
type Cell struct {
	Key, Text string
	// Typed marks text from a form, where a dot may group thousands.
	Typed bool
}

// Row is the cells of one row, or the one cell of a list's item.
type Row []Cell

const typedMark = `\?`

var escaper = strings.NewReplacer(`\`, `\\`, ";", `\;`, "~", `\~`, ":", `\:`)

// Join spells rows as text.
func Join(rows []Row) string {
	var out strings.Builder
	for i, row := range rows {
		if i > 0 {
			out.WriteByte(';')
		}
		for j, cell := range row {
			if j > 0 {
				out.WriteByte('~')
			}
			cell.Typed = cell.Typed || (len(rows) == 1 && len(row) == 1 && cell.Key == "" && strings.TrimSpace(cell.Text) == "") // else it is no row
			if cell.Key != "" {
				out.WriteString(escaper.Replace(cell.Key) + ":")
			}
			if cell.Typed && (cell.Text != "" || cell.Key == "") {
				out.WriteString(typedMark)
			}
			out.WriteString(escaper.Replace(cell.Text))
		}
	}
	return out.String()
}

// Count returns how many rows and cells Split would give, at no cost in memory.
func Count(text string) (rows, cells int) {
	if strings.TrimSpace(text) == "" {
		return 0, 0
	}
	rows, cells = 1, 1
	for i := 0; i < len(text); i++ {
		switch text[i] {
		case '\\':
			i++
		case ';':
			rows, cells = rows+1, cells+1
		case '~':
			cells++
		}
	}
	return rows, cells
}

// Split reads the rows of a text. Any text can be read; an empty one has no rows.
func Split(text string) []Row {
	if strings.TrimSpace(text) == "" {
		return nil
	}
	var rows []Row
	var row Row
	var cell Cell
	var word strings.Builder
	for i := 0; i <= len(text); i++ {
		switch {
		case i == len(text) || text[i] == ';' || text[i] == '~':
			cell.Text = word.String()
			row, cell = append(row, cell), Cell{}
			word.Reset()
			if i == len(text) || text[i] == ';' {
				rows, row = append(rows, row), nil
			}
		case text[i] == ':' && cell.Key == "" && strings.TrimSpace(word.String()) != "":
			cell.Key = strings.TrimSpace(word.String())
			word.Reset()
		case word.Len() == 0 && strings.HasPrefix(text[i:], typedMark):
			cell.Typed = true
			i++
		case text[i] == '\\' && i+1 < len(text):
			i++
			word.WriteByte(text[i])
		default:
			word.WriteByte(text[i])
		}
	}
	return rows
}

// Get returns the cell with a key, or an empty one.
func (r Row) Get(key string) Cell {
	if i := slices.IndexFunc(r, func(c Cell) bool { return c.Key == key }); i >= 0 {
		return r[i]
	}
	return Cell{Key: key}
}

// With returns a copy of the row that has the cell in place of any with its key.
func (r Row) With(cell Cell) Row {
	return append(slices.DeleteFunc(slices.Clone(r), func(c Cell) bool { return c.Key == cell.Key || c.Key+c.Text == "" }), cell)
}

// Path names a cell in errors and controls, as "loads[2].w" or "spans[2]". Rows count from 1.
func Path(table string, row int, column string) string {
	path := table + "[" + strconv.Itoa(row) + "]"
	if column != "" {
		path += "." + column
	}
	return path
}

// ParsePath is the reverse of Path.
func ParsePath(path string) (table string, row int, column string, ok bool) {
	table, rest, _ := strings.Cut(path, "[")
	number, column, _ := strings.Cut(rest, "]")
	row, err := strconv.Atoi(number)
	return table, row, strings.TrimPrefix(column, "."), err == nil && row > 0
}
