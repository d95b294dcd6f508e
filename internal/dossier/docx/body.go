package docx

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/daydoi/daydoi/internal/dossier/layout"
)

var (
	roleStyles    = map[layout.Role]string{layout.Title: "Title", layout.Subtitle: "Subtitle", layout.Aside: "Aside", layout.Notice: "Notice"}
	outcomeStyles = map[layout.Look]string{layout.Pass: "OutcomePass", layout.Fail: "OutcomeFail", layout.None: "OutcomeNone", layout.Error: "OutcomeError"}
)

func (w *writer) block(each layout.Block) string {
	switch b := each.(type) {
	case layout.Paragraph:
		return paragraph(cmp.Or(roleStyles[b.Role], "Normal"), "", w.line(b.Line, ""))
	case layout.Heading:
		return w.heading(b)
	case layout.Contents:
		return contents(b)
	case layout.Outcome:
		return paragraph(outcomeStyles[b.Look], "", w.line(b.Line, ""))
	case layout.List:
		return w.list(b)
	case layout.Table:
		return w.table(b)
	case layout.Step:
		return w.step(b)
	case layout.Figures:
		return w.figures(b)
	case layout.Reopen:
		return w.reopen(b)
	}
	panic(fmt.Sprintf("docx: unknown block %T", each))
}

func (w *writer) heading(b layout.Heading) string {
	properties, id := "", w.newID()
	if b.NewPage {
		properties = "<w:pageBreakBefore/>"
	}
	return paragraph(fmt.Sprint("Heading", b.Level), properties,
		fmt.Sprintf(`<w:bookmarkStart w:id="%[1]d" w:name="%s"/>%s<w:bookmarkEnd w:id="%[1]d"/>`, id, b.Anchor, run("", b.Text)))
}

// contents is a TOC field for Word. LibreOffice would freeze the page numbers inside one, but works them out
// when they stand alone, so the field's marks are offered only to programs that know Word 2013.
func contents(b layout.Contents) string {
	forWord := func(runs string) string {
		return `<mc:AlternateContent><mc:Choice Requires="w15">` + runs + "</mc:Choice><mc:Fallback/></mc:AlternateContent>"
	}
	var out strings.Builder
	out.WriteString(paragraph("TOCHeading", "", run("", b.Title)))
	for i, heading := range b.Headings {
		entry := linkTo(heading.Anchor, run("", heading.Text+"\t")+field("PAGEREF "+heading.Anchor+` \h`))
		if i == 0 {
			entry = forWord(fieldStart(fmt.Sprintf(`TOC \o "1-%d" \h \z`, b.Deepest))) + entry
		}
		out.WriteString(paragraph(fmt.Sprint("TOC", heading.Level), "", entry))
	}
	return out.String() + paragraph("TableGap", "", forWord(fieldMark("end")))
}

func (w *writer) list(b layout.List) string {
	style := "ListBullet"
	if b.Numbered {
		style = "SourceNote"
	}
	var out strings.Builder
	for _, item := range b.Items {
		out.WriteString(paragraph(style, "", w.line(item, "")))
	}
	return out.String()
}

// step keeps its paragraphs on one page, so that a verdict is never parted from its check.
func (w *writer) step(b layout.Step) string {
	var out strings.Builder
	out.WriteString(paragraph("StepTitle", "", w.line(b.Title, "")))
	for _, table := range b.Tables {
		out.WriteString(w.table(table))
	}
	type item struct{ style, content string }
	var items []item
	for _, formula := range b.Formulas {
		for _, line := range equations(formula) {
			items = append(items, item{"Equation", line})
		}
	}
	if b.Remark != "" {
		items = append(items, item{"StepText", run("", b.Remark)})
	}
	if b.Verdict != nil {
		items = append(items, item{"StepText", w.line(b.Verdict, "")})
	}
	for i, each := range items {
		properties := keepNext
		if i == len(items)-1 {
			properties = ""
		}
		out.WriteString(paragraph(each.style, properties, each.content))
	}
	return out.String()
}

func (w *writer) reopen(b layout.Reopen) string {
	text := paragraph("SourceNote", spacing(120, 60), w.line(b.Line, ""))
	if b.Code == nil {
		return text
	}
	const emuPerMillimetre = 36_000
	side, name := b.Millimetres()*emuPerMillimetre, fmt.Sprintf("media/code%d.png", w.newID())
	w.parts = append(w.parts, part{name: "word/" + name, content: string(b.Code.PNG())})
	picture := fmt.Sprintf(`<pic:pic><pic:nvPicPr><pic:cNvPr id="%d" name="QR"/><pic:cNvPicPr/></pic:nvPicPr>`+
		`<pic:blipFill><a:blip r:embed="%s"/><a:stretch><a:fillRect/></a:stretch></pic:blipFill><pic:spPr>%s%s</pic:spPr></pic:pic>`,
		w.newID(), w.relate("image", name), element("a:xfrm", placed(0, 0, side, side)), rectangle)
	left := side/emuPerTwip + 2*cellMargin
	return sideBySide([]int{left, textWidth - left}, "center", paragraph("Drawing", "", w.inline("QR", side, side, pictureNamespace, picture)), text)
}
