package layout

import (
	"slices"
	"strings"
	"unicode/utf8"
)

// LongestWord is the length above which a word in a table may be broken.
const LongestWord = 24

// Extent measures text in characters.
type Extent struct{ Word, Line int }

// Extent returns the longest word and the longest line. A no-break space is part of its word.
func (l Line) Extent() (extent Extent) {
	for line := range strings.SplitSeq(l.String(), "\n") {
		extent.Line = max(extent.Line, utf8.RuneCountInString(line))
		for word := range strings.SplitSeq(line, " ") {
			extent.Word = max(extent.Word, utf8.RuneCountInString(word))
		}
	}
	return extent
}

// Columns measures each column by its longest cell.
func (t Table) Columns() []Extent {
	columns := make([]Extent, len(t.Rows[0]))
	for _, row := range t.Rows {
		for c, cell := range row {
			extent := cell.Extent()
			columns[c] = Extent{max(columns[c].Word, min(extent.Word, LongestWord)), max(columns[c].Line, extent.Line)}
		}
	}
	return columns
}

// HasHeader reports whether the first row is headings, to repeat on every page.
func (t Table) HasHeader() bool { return t.Kind == Listing || t.Kind == Grid }

// IsHeading reports whether a cell names its row or column.
func (t Table) IsHeading(row, column int) bool {
	return (row == 0 && t.HasHeader()) || (column == 0 && (t.Kind == Facts || t.Kind == Grid))
}

// grids lays out a sheet's cells. Columns that would run off the page go into a further table, which repeats the first column.
func grids(cells [][]string) []Table {
	const charactersAcross, padding = 112, 2
	across := 0
	for _, row := range cells {
		across = max(across, len(row))
	}
	if across == 0 {
		return nil
	}
	whole := Table{Kind: Grid}
	for _, row := range cells {
		lines := make([]Line, across)
		for c, cell := range row {
			lines[c] = plain(cell)
		}
		whole.Rows = append(whole.Rows, lines)
	}
	var parts []Table
	columns := whole.Columns()
	for from := 1; from < across || parts == nil; {
		to, used := from, columns[0].Word+padding
		for ; to < across && used+columns[to].Word+padding <= charactersAcross; to++ {
			used += columns[to].Word + padding
		}
		part := Table{Kind: Grid}
		for _, row := range whole.Rows {
			part.Rows = append(part.Rows, slices.Concat(row[:1], row[from:to]))
		}
		parts, from = append(parts, part), to
	}
	return parts
}
