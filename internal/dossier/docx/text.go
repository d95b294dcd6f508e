package docx

import (
	"html"
	"strings"

	"github.com/daydoi/daydoi/internal/dossier/layout"
)

func escaped(text string) string { return html.EscapeString(layout.Clean(text)) }

// element wraps content that is already XML.
func element(name string, content ...string) string {
	return "<" + name + ">" + strings.Join(content, "") + "</" + name + ">"
}

func optional(name, content string) string {
	if content == "" {
		return ""
	}
	return element(name, content)
}

// value writes an element whose one attribute is val, in the element's own namespace.
func value(name, val string) string {
	prefix, _, _ := strings.Cut(name, ":")
	return "<" + name + " " + prefix + `:val="` + escaped(val) + `"/>`
}

func paragraph(style, properties string, content ...string) string {
	return element("w:p", element("w:pPr", value("w:pStyle", style), properties), strings.Join(content, ""))
}

const openText = `<w:t xml:space="preserve">`

var breaks = strings.NewReplacer("\n", "</w:t><w:br/>"+openText, "\t", "</w:t><w:tab/>"+openText)

func run(properties, text string) string {
	if text == "" {
		return ""
	}
	return element("w:r", optional("w:rPr", properties), openText, breaks.Replace(escaped(text)), "</w:t>")
}

var looks = map[layout.Look]string{
	layout.Strong:    bold,
	layout.Reference: colour(accent),
	layout.Literal:   font("Courier New") + "<w:noProof/>" + size(8),
	layout.Pass:      bold + colour(green),
	layout.Fail:      bold + colour(red),
	layout.None:      bold,
	layout.Error:     bold + colour(brown),
}

// line writes running text. A span with no look of its own takes the plain properties.
func (w *writer) line(spans layout.Line, plain string) string {
	var out strings.Builder
	for _, span := range spans {
		switch {
		case span.Symbol != nil:
			out.WriteString(run(italic, span.Symbol.Text) + run(value("w:vertAlign", "subscript"), span.Symbol.Detail))
		case span.URL != "":
			out.WriteString(`<w:hyperlink r:id="` + w.relate("hyperlink", span.URL) + `">` + run(value("w:rStyle", "Hyperlink"), span.Text) + "</w:hyperlink>")
		case span.Anchor != "":
			out.WriteString(linkTo(span.Anchor, run(plain, span.Text)))
		case span.Look == layout.Reference:
			out.WriteString(run(looks[span.Look], "["+span.Text+"]")) // colour alone is lost in print
		case span.Look != "":
			out.WriteString(run(looks[span.Look], span.Text))
		default:
			out.WriteString(run(plain, span.Text))
		}
	}
	return out.String()
}

func linkTo(anchor, content string) string {
	return `<w:hyperlink w:anchor="` + anchor + `">` + content + "</w:hyperlink>"
}

func fieldMark(kind string) string { return `<w:r><w:fldChar w:fldCharType="` + kind + `"/></w:r>` }

func fieldStart(instruction string) string {
	return fieldMark("begin") + `<w:r><w:instrText xml:space="preserve"> ` + escaped(instruction) + " </w:instrText></w:r>" + fieldMark("separate")
}

// field shows a dash, never a guess, until the reader's program works it out.
func field(instruction string) string {
	return fieldStart(instruction) + run("", "–") + fieldMark("end")
}
