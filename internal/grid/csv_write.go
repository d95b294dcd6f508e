package grid

import (
	"bufio"
	"io"
	"strings"
)

// Writer takes the rows of a table, the first of which is its header. Only Close makes the file whole.
type Writer interface {
	Write(cells []Cell) error
	Close() error
}

// TextCells makes a row of words.
func TextCells(texts ...string) []Cell {
	cells := make([]Cell, len(texts))
	for i, text := range texts {
		cells[i] = Cell{Text: text, Kind: Text}
	}
	return cells
}

type csvWriter struct {
	out     *bufio.Writer
	newline string
}

// NewCSV writes UTF-8 with commas. Excel needs a byte-order mark to read the accents.
func NewCSV(out io.Writer, forExcel bool) Writer {
	w := csvWriter{bufio.NewWriterSize(out, 64<<10), "\n"}
	if forExcel {
		w.newline = "\r\n"
		_, _ = w.out.WriteString("\ufeff") // a bufio.Writer keeps its error for the next write
	}
	return w
}

func (w csvWriter) Write(cells []Cell) error {
	line := w.out.AvailableBuffer()
	for i, cell := range cells {
		if i > 0 {
			line = append(line, ',')
		}
		text := cell.Text
		if likeFormula(text) {
			if _, number := ParseNumber(text); !number {
				text = "'" + text
			}
		}
		if cell.Kind != Number && needsQuotes(text) {
			text = `"` + strings.ReplaceAll(text, `"`, `""`) + `"`
		}
		line = append(line, text...)
	}
	_, err := w.out.Write(append(line, w.newline...))
	return err
}

// needsQuotes includes a semicolon and a tab, which would start a cell, and so a formula, where they are the spreadsheet's separator.
func needsQuotes(text string) bool {
	for i := range len(text) {
		switch text[i] {
		case ',', '"', '\r', '\n', ';', '\t':
			return true
		}
	}
	return false
}

func (w csvWriter) Close() error { return w.out.Flush() }
