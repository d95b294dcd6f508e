package docx

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/daydoi/daydoi/calc/sheet"
	"github.com/daydoi/daydoi/internal/dossier/layout"
)

// Drawings are measured in English Metric Units.
const (
	emuPerTwip  = 635
	emuPerPoint = 12_700
	rectangle   = `<a:prstGeom prst="rect"><a:avLst/></a:prstGeom>`
)

// box is a rectangle in a figure's own units.
type box struct{ left, top, right, bottom float64 }

func (b box) with(other box) box {
	return box{min(b.left, other.left), min(b.top, other.top), max(b.right, other.right), max(b.bottom, other.bottom)}
}

// canvas is a figure being written.
type canvas struct {
	*writer
	bounds box
	// scale is in EMU to a unit of the figure.
	scale float64
}

// figures stand two to a row, each over its caption.
func (w *writer) figures(b layout.Figures) string {
	var out strings.Builder
	for row := range slices.Chunk(b, 2) {
		width, cells := textWidth/len(row), make([]string, len(row))
		for i, figure := range row {
			cells[i] = paragraph("Drawing", "", w.figure(figure, width-2*cellMargin)) + paragraph("Caption", "", run("", figure.Caption))
		}
		out.WriteString(sideBySide(slices.Repeat([]int{width}, len(row)), "bottom", cells...))
	}
	return out.String()
}

// figure writes a group of shapes, no wider than room, in twips.
func (w *writer) figure(figure sheet.Figure, room int) string {
	const largestScale, tallest = 10.0 / letterHeight * emuPerPoint, 600 * emuPerPoint // lettering of 10 pt
	c := canvas{writer: w, bounds: box{0, 0, max(figure.Width, 1), max(figure.Height, 1)}}
	shapes := slices.DeleteFunc(slices.Clone(figure.Shapes), func(s sheet.Shape) bool { return len(s.Points) == 0 })
	for _, shape := range shapes {
		c.bounds = c.bounds.with(boundsOf(shape))
	}
	c.scale = min(largestScale, float64(room*emuPerTwip)/(c.bounds.right-c.bounds.left), tallest/(c.bounds.bottom-c.bounds.top))
	width, height := c.emu(c.bounds.right-c.bounds.left), c.emu(c.bounds.bottom-c.bounds.top)
	var group strings.Builder
	fmt.Fprintf(&group, `<wpg:cNvGrpSpPr/><wpg:grpSpPr><a:xfrm>%s<a:chOff x="0" y="0"/><a:chExt cx="%d" cy="%d"/></a:xfrm></wpg:grpSpPr>`,
		placed(0, 0, width, height), width, height)
	group.WriteString(c.shape(c.bounds, rectangle+unpainted, "")) // holds the margins, since a group shrinks to its shapes
	for len(shapes) > 0 {
		first, count := shapes[0], 1
		for isLine(first) && count < len(shapes) && isLine(shapes[count]) && shapes[count].Style == first.Style {
			count++
		}
		if first.Label != "" {
			group.WriteString(c.label(first))
		} else {
			group.WriteString(c.paths(shapes[:count]))
		}
		shapes = shapes[count:]
	}
	return w.inline(figure.Caption, width, height, groupNamespace, element("wpg:wgp", group.String()))
}

func isLine(shape sheet.Shape) bool { return shape.Label == "" && !shape.Closed }

func (w *writer) inline(description string, width, height int, namespace, graphic string) string {
	return fmt.Sprintf(`<w:r><w:drawing><wp:inline distT="0" distB="0" distL="0" distR="0"><wp:extent cx="%d" cy="%d"/>`+
		`<wp:docPr id="%[3]d" name="Drawing %[3]d" descr="%s"/><a:graphic><a:graphicData uri="%s">%s</a:graphicData></a:graphic></wp:inline></w:drawing></w:r>`,
		width, height, w.newID(), escaped(description), namespace, graphic)
}

func placed(x, y, width, height int) string {
	return fmt.Sprintf(`<a:off x="%d" y="%d"/><a:ext cx="%d" cy="%d"/>`, x, y, width, height)
}

// emu rounds twice, so that the last bits, which differ between processors, cannot decide a tie.
func (c canvas) emu(length float64) int { return int(math.Round(math.Round(length*c.scale*1e3) / 1e3)) }

// shape takes a geometry with its paint, and a text box or "".
func (c canvas) shape(at box, look, text string) string {
	kind := `<wps:cNvSpPr txBox="1"/>`
	if text == "" {
		kind, text = "<wps:cNvSpPr/>", "<wps:bodyPr/>"
	}
	place := placed(c.emu(at.left-c.bounds.left), c.emu(at.top-c.bounds.top), c.emu(at.right-at.left), c.emu(at.bottom-at.top))
	return element("wps:wsp", fmt.Sprintf(`<wps:cNvPr id="%[1]d" name="Shape %[1]d"/>`, c.newID()), kind,
		element("wps:spPr", element("a:xfrm", place), look), text)
}

// paths writes one closed shape, or several open ones of one style.
func (c canvas) paths(shapes []sheet.Shape) string {
	at := boundsOf(shapes[0])
	for _, shape := range shapes {
		at = at.with(boundsOf(shape))
	}
	var path strings.Builder
	for _, shape := range shapes {
		verb := "moveTo"
		for _, p := range shape.Points {
			fmt.Fprintf(&path, `<a:%[1]s><a:pt x="%d" y="%d"/></a:%[1]s>`, verb, c.emu(p.X-at.left), c.emu(p.Y-at.top))
			verb = "lnTo"
		}
		if shape.Closed {
			path.WriteString("<a:close/>")
		}
	}
	geometry := fmt.Sprintf(`<a:custGeom><a:avLst/><a:pathLst><a:path w="%d" h="%d">%s</a:path></a:pathLst></a:custGeom>`,
		c.emu(at.right-at.left), c.emu(at.bottom-at.top), path.String())
	return c.shape(at, geometry+c.paint(shapes[0]), "")
}

// boundsOf gives even a level line some height, since a path is scaled by its box.
func boundsOf(shape sheet.Shape) box {
	if shape.Label != "" {
		return labelBox(shape)
	}
	first := shape.Points[0]
	at := box{first.X, first.Y, first.X + 1, first.Y + 1}
	for _, p := range shape.Points {
		at = at.with(box{p.X, p.Y, p.X, p.Y})
	}
	return at
}
