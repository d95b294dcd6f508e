package docx

import (
	"fmt"
	"strings"

	"github.com/daydoi/daydoi/calc/lang"
)

// The colours are those of the sheet's style sheet.
const (
	ink, softInk, accent = "14202B", "465563", "0B4F8A"
	green, red, brown    = "0C6B38", "B3201A", "744A00"
	tint, ruleGrey       = "F0F3F6", "9AA5B1"
)

const (
	bold, italic = "<w:b/>", "<w:i/>"
	keepNext     = "<w:keepNext/>"
	keepLines    = "<w:keepLines/>"
	centred      = `<w:jc w:val="center"/>`
	indented     = `<w:ind w:left="284"/>`
)

const numbering = "<w:numbering" + textNamespaces + `><w:abstractNum w:abstractNumId="0"><w:lvl w:ilvl="0"><w:start w:val="1"/>` +
	`<w:numFmt w:val="bullet"/><w:pStyle w:val="ListBullet"/><w:lvlText w:val="–"/><w:pPr><w:ind w:left="284" w:hanging="284"/></w:pPr></w:lvl></w:abstractNum>` +
	`<w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num></w:numbering>`

// Only Word knows where its pages break, so it is asked to fill in the contents on opening.
const settings = "<w:settings" + textNamespaces + `><w:updateFields w:val="true"/><w:compat>` +
	`<w:compatSetting w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word" w:val="15"/></w:compat>` +
	`<m:mathPr><m:mathFont m:val="Cambria Math"/><m:dispDef/><m:defJc m:val="left"/></m:mathPr></w:settings>`

func font(name string) string {
	return fmt.Sprintf(`<w:rFonts w:ascii="%[1]s" w:hAnsi="%[1]s" w:eastAsia="%[1]s" w:cs="%[1]s"/>`, name)
}

func colour(hex string) string { return value("w:color", hex) }

func size(points float64) string { return fmt.Sprintf(`<w:sz w:val="%.0f"/>`, 2*points) }

func shading(hex string) string { return `<w:shd w:val="clear" w:color="auto" w:fill="` + hex + `"/>` }

func spacing(before, after int) string {
	return fmt.Sprintf(`<w:spacing w:before="%d" w:after="%d"/>`, before, after)
}

func borders(name, hex string, gap int, sides ...string) string {
	var out strings.Builder
	for _, side := range sides {
		fmt.Fprintf(&out, `<w:%s w:val="single" w:sz="4" w:space="%d" w:color="%s"/>`, side, gap, hex)
	}
	return element(name, out.String())
}

func rightTab(leader string) string {
	return fmt.Sprintf(`<w:tabs><w:tab w:val="right" w:leader="%s" w:pos="%d"/></w:tabs>`, leader, textWidth)
}

func boxed(edge, fill string) string {
	return keepLines + borders("w:pBdr", edge, 4, "top", "left", "bottom", "right") + shading(fill) + spacing(160, 160) + `<w:ind w:left="100" w:right="100"/>`
}

func styles(language lang.Code) string {
	var out strings.Builder
	out.WriteString("<w:styles" + textNamespaces + "><w:docDefaults>" +
		element("w:rPrDefault", element("w:rPr", font("Times New Roman"), size(12), value("w:lang", lang.T("vi-VN", "en-GB").In(language)))) +
		element("w:pPrDefault", element("w:pPr", spacing(0, 60))) + "</w:docDefaults>" +
		`<w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:name w:val="Normal"/><w:qFormat/></w:style>`)
	for _, style := range []struct{ id, name, paragraph, text string }{
		{"Title", "Title", spacing(0, 120) + centred, bold + "<w:caps/>" + size(20)},
		{"Subtitle", "Subtitle", spacing(0, 240) + centred, bold + size(14)},
		{"Heading1", "heading 1", keepNext + keepLines + spacing(320, 80) + value("w:outlineLvl", "0"), bold + colour(accent) + size(14)},
		{"Heading2", "heading 2", keepNext + keepLines + spacing(200, 80) + value("w:outlineLvl", "1"), bold},
		{"TOCHeading", "TOC Heading", keepNext + spacing(320, 80), bold + colour(accent) + size(14)},
		{"TOC1", "toc 1", rightTab("dot") + spacing(0, 20), ""},
		{"TOC2", "toc 2", rightTab("dot") + spacing(0, 0) + indented, size(11)},
		{"ListBullet", "List Bullet", element("w:numPr", value("w:numId", "1")), ""},
		{"Caption", "caption", spacing(40, 120) + centred, italic + size(10.5)},
		{"Footer", "footer", rightTab("none") + spacing(0, 0), colour(softInk) + size(9)},
		{"Aside", "Aside", keepNext, italic + colour(softInk)},
		{"Notice", "Notice", boxed(softInk, "auto"), size(10.5)},
		{"OutcomePass", "Outcome Pass", boxed(green, "E2F4E8"), ""},
		{"OutcomeFail", "Outcome Fail", boxed(red, "FDE9E7"), ""},
		{"OutcomeNone", "Outcome None", boxed(softInk, tint), ""},
		{"OutcomeError", "Outcome Error", boxed(brown, "FFF3D6"), ""},
		{"StepTitle", "Step Title", keepNext + keepLines + spacing(100, 40), ""},
		{"StepText", "Step Text", spacing(20, 40) + indented, ""},
		{"Equation", "Equation", spacing(20, 40) + indented, ""},
		{"SourceNote", "Source Note", "", size(10.5)},
		{"TableText", "Table Text", spacing(20, 20), size(11)},
		{"TableGap", "Table Gap", `<w:spacing w:before="0" w:after="0" w:line="80" w:lineRule="exact"/>`, size(2)},
		{"Drawing", "Drawing", spacing(0, 0) + centred, ""},
		{"DrawingLabel", "Drawing Label", spacing(0, 0), font("Arial") + "<w:noProof/>"},
	} {
		out.WriteString(`<w:style w:type="paragraph" w:styleId="` + style.id + `">` + value("w:name", style.name) + value("w:basedOn", "Normal") +
			"<w:qFormat/>" + optional("w:pPr", style.paragraph) + optional("w:rPr", style.text) + "</w:style>")
	}
	out.WriteString(`<w:style w:type="character" w:styleId="Hyperlink">` + value("w:name", "Hyperlink") + element("w:rPr", colour(accent), value("w:u", "single")) + "</w:style>" +
		`<w:style w:type="table" w:styleId="TableGrid">` + value("w:name", "Table Grid") +
		element("w:tblPr", borders("w:tblBorders", ruleGrey, 0, "top", "left", "bottom", "right", "insideH", "insideV")) + "</w:style></w:styles>")
	return out.String()
}
