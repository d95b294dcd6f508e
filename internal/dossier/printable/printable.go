// Package printable writes a report as HTML for A4 paper. It has no script, and no style but that of report.CSS.
package printable

import (
	"fmt"
	"html"
	"strings"
	"unicode"

	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/report"
	"github.com/daydoi/daydoi/calc/sheet"
	"github.com/daydoi/daydoi/internal/dossier/layout"
)

// Page returns the report as a file that stands alone. Progress hears the share of the blocks that is written.
func Page(doc layout.Document, progress func(float64)) string {
	return `<!doctype html><html lang="` + lang.T("vi", "en").In(doc.Language) + `"><head><meta charset="utf-8">` +
		`<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">` +
		`<meta name="viewport" content="width=device-width, initial-scale=1">` +
		"<title>" + escaped(doc.Title) + "</title><style>" + report.CSS() + ":root { --running-title: " + RunningTitle(doc) + "; }\n" +
		"</style></head><body>" + Body(doc, progress) + "</body></html>\n"
}

// RunningTitle returns the text for the foot of each page as a CSS string, which is also safe inside <style>.
func RunningTitle(doc layout.Document) string {
	var out strings.Builder
	for _, r := range doc.RunningTitle {
		if r == ' ' || unicode.IsLetter(r) || unicode.IsDigit(r) {
			out.WriteRune(r)
		} else {
			fmt.Fprintf(&out, `\%x `, r)
		}
	}
	return `"` + out.String() + `"`
}

// Body returns the report as one element.
func Body(doc layout.Document, progress func(float64)) string {
	var out strings.Builder
	for i, each := range doc.Blocks {
		out.WriteString(block(each) + "\n")
		progress(float64(i+1) / float64(len(doc.Blocks)))
	}
	// Formulas and drawings can hold a user's names too, so the whole is cleaned.
	return element("article", "sheet dossier", layout.Clean(out.String()))
}

func block(each layout.Block) string {
	switch b := each.(type) {
	case layout.Paragraph:
		if b.Role == layout.Title {
			return element("h1", "", line(b.Line))
		}
		return element("p", string(b.Role), line(b.Line))
	case layout.Heading:
		class := ""
		if b.NewPage {
			class = ` class="new-page"`
		}
		return fmt.Sprintf(`<h%[1]d id="%s"%s>%s</h%[1]d>`, b.Level+1, b.Anchor, class, escaped(b.Text))
	case layout.Contents:
		return contents(b)
	case layout.Outcome:
		return element("p", "outcome "+string(b.Look), line(b.Line))
	case layout.List:
		return list(b)
	case layout.Table:
		return table(b)
	case layout.Step:
		return step(b)
	case layout.Figures:
		return report.Figures(&sheet.Sheet{Figures: b})
	case layout.Reopen:
		return reopen(b)
	}
	panic(fmt.Sprintf("printable: unknown block %T", each))
}

func contents(b layout.Contents) string {
	links := []string{element("h2", "", escaped(b.Title))}
	for _, heading := range b.Headings {
		links = append(links, fmt.Sprintf(`<a class="level-%d" href="#%s">%s</a>`, heading.Level, heading.Anchor, escaped(heading.Text)))
	}
	return element("nav", "", links...)
}

func list(b layout.List) string {
	var items []string
	for _, item := range b.Items {
		items = append(items, element("li", "", line(item)))
	}
	if b.Numbered {
		return element("ol", "plain-list notes", items...)
	}
	return element("ul", "", items...)
}

func table(b layout.Table) string {
	const narrow = 3
	var rows []string
	for r, row := range b.Rows {
		var cells []string
		for c, cell := range row {
			name, class := "td", ""
			if b.IsHeading(r, c) {
				name = "th"
			}
			if cell.Extent().Word > layout.LongestWord {
				class = "breakable"
			}
			cells = append(cells, element(name, class, line(cell)))
		}
		rows = append(rows, element("tr", "", cells...))
	}
	head, wrapper := "", "scrolls"
	if b.HasHeader() {
		head, rows = element("thead", "", rows[0]), rows[1:]
	}
	if b.Kind == layout.Grid && (len(b.Rows) > narrow || len(b.Rows[0]) > narrow) {
		wrapper += " wide"
	}
	return element("div", wrapper, element("table", string(b.Kind), head, element("tbody", "", rows...)))
}

func step(b layout.Step) string {
	parts := []string{element("p", "what", line(b.Title))}
	for _, part := range b.Tables {
		parts = append(parts, table(part))
	}
	for _, formula := range b.Formulas {
		parts = append(parts, element("p", "formula", report.MathML(formula)))
	}
	if b.Remark != "" {
		parts = append(parts, element("p", "remark", escaped(b.Remark)))
	}
	if b.Verdict != nil {
		parts = append(parts, element("p", "", line(b.Verdict)))
	}
	return element("div", "step", parts...)
}

func reopen(b layout.Reopen) string {
	code := ""
	if b.Code != nil { // attributes give the size, since the page forbids inline styles
		code = fmt.Sprintf(`<svg width="%[1]dmm" height="%[1]dmm" role="img" aria-label="QR">%s</svg>`, b.Millimetres(), b.Code.SVG())
	}
	return element("div", "reopen", code, element("p", "", line(b.Line)))
}

func line(spans layout.Line) string {
	var out strings.Builder
	for _, span := range spans {
		text := escaped(span.Text)
		switch {
		case span.Symbol != nil:
			text = report.Symbol(*span.Symbol)
		case span.URL != "":
			text = `<a rel="noreferrer" href="` + escaped(span.URL) + `">` + text + "</a>"
		case span.Anchor != "":
			text = `<a href="#` + span.Anchor + `">` + text + "</a>"
		case span.Look == layout.Reference:
			text = element("cite", "", text)
		case span.Look == layout.Literal:
			text = element("code", "", text)
		case span.Look != "":
			text = element("b", string(span.Look), text)
		}
		out.WriteString(text)
	}
	return out.String()
}

func escaped(text string) string { return html.EscapeString(text) }

// element wraps content that is already HTML. Its class is never a user's text.
func element(name, class string, content ...string) string {
	if class != "" {
		class = ` class="` + class + `"`
	}
	return "<" + name + class + ">" + strings.Join(content, "") + "</" + name + ">"
}
