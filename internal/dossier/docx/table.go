package docx

import (
	"fmt"
	"strings"

	"github.com/daydoi/daydoi/internal/dossier/layout"
)

const (
	cellMargin = 57
	// twipsPerCharacter is the width of a digit or a bold letter of Times at one point, with some to spare.
	twipsPerCharacter = 10.6
	tablePoints       = 11
)

func (w *writer) table(b layout.Table) string {
	const shortTable = 6
	points, widths := fit(b)
	style, rows := value("w:tblStyle", "TableGrid"), make([]string, len(b.Rows))
	if b.Kind == layout.Signatures {
		style = ""
	}
	for r, row := range b.Rows {
		rowProperties, paragraphProperties := "<w:cantSplit/>", ""
		if b.Kind == layout.Facts { // a user's text may be longer than a page
			rowProperties = ""
		}
		if r == 0 && b.HasHeader() {
			rowProperties += "<w:tblHeader/>"
		}
		if r < len(b.Rows)-1 && (r == 0 || len(b.Rows) <= shortTable) {
			paragraphProperties = keepNext
		}
		if b.Kind == layout.Grid || b.Kind == layout.Signatures {
			paragraphProperties += centred
		}
		cells := make([]string, len(row))
		for c, content := range row {
			fill, text := "", ""
			if b.IsHeading(r, c) {
				fill = shading(tint)
				if b.Kind != layout.Grid {
					text = bold
				}
			}
			if points != tablePoints {
				text += size(points)
			}
			cells[c] = cell(widths[c], fill+value("w:vAlign", "center"), paragraph("TableText", paragraphProperties, w.line(content, text)))
		}
		rows[r] = element("w:tr", optional("w:trPr", rowProperties), strings.Join(cells, ""))
	}
	return tableOf(style, widths, rows...)
}

// fit chooses the largest type at which no word is broken, and shares the page's width as a browser would.
func fit(b layout.Table) (points float64, widths []int) {
	const smallest = 7
	switch b.Kind {
	case layout.Signatures:
		return tablePoints, []int{textWidth / 2, textWidth / 2}
	case layout.Facts:
		return tablePoints, []int{textWidth / 4, textWidth - textWidth/4}
	}
	columns := b.Columns()
	needs := func(characters int) int { return int(float64(characters+1)*points*twipsPerCharacter) + 2*cellMargin }
	var least, most int
	for points = tablePoints; ; points -= 0.5 {
		least, most = 0, 0
		for _, column := range columns {
			least, most = least+needs(column.Word), most+needs(column.Line)
		}
		// A grid also leaves its phrases some room, or they would stand a word to a line.
		if b.Kind != layout.Grid || points <= smallest || least+min((most-least)/4, textWidth/6) <= textWidth {
			break
		}
	}
	for _, column := range columns {
		narrow, wide := needs(column.Word), needs(column.Line)
		switch {
		case least >= textWidth:
			wide = narrow * textWidth / least
		case most > textWidth:
			wide = narrow + (wide-narrow)*(textWidth-least)/(most-least)
		case b.Kind == layout.Listing:
			wide = wide * textWidth / most
		}
		widths = append(widths, wide)
	}
	return points, widths
}

func cell(width int, properties, content string) string {
	return fmt.Sprintf(`<w:tc><w:tcPr><w:tcW w:w="%d" w:type="dxa"/>%s</w:tcPr>%s</w:tc>`, width, properties, content)
}

// tableOf ends with a thin paragraph, without which Word joins a table to the next.
func tableOf(style string, widths []int, rows ...string) string {
	var grid strings.Builder
	total := 0
	for _, width := range widths {
		total += width
		fmt.Fprintf(&grid, `<w:gridCol w:w="%d"/>`, width)
	}
	properties := fmt.Sprintf(`%s<w:tblW w:w="%d" w:type="dxa"/>%s<w:tblLayout w:type="fixed"/>`+
		`<w:tblCellMar><w:left w:w="%[4]d" w:type="dxa"/><w:right w:w="%[4]d" w:type="dxa"/></w:tblCellMar>`, style, total, centred, cellMargin)
	return element("w:tbl", element("w:tblPr", properties), element("w:tblGrid", grid.String()), strings.Join(rows, "")) + paragraph("TableGap", "")
}

// sideBySide is one row without rules, which stays on one page.
func sideBySide(widths []int, align string, contents ...string) string {
	cells := make([]string, len(contents))
	for i, content := range contents {
		cells[i] = cell(widths[i], value("w:vAlign", align), content)
	}
	return tableOf("", widths, element("w:tr", element("w:trPr", "<w:cantSplit/>"), strings.Join(cells, "")))
}
