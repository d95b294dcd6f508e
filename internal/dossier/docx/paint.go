package docx

import (
	"cmp"
	"fmt"
	"math"
	"strings"
	"unicode"

	"github.com/daydoi/daydoi/calc/sheet"
)

const (
	letterHeight = 12
	unpainted    = "<a:noFill/><a:ln><a:noFill/></a:ln>"
)

// pen is how a style is drawn. Its fill is for closed shapes, and its opacity is in per cent.
type pen struct {
	stroke  string
	width   float64
	dash    string
	fill    string
	opacity int
	letters string
}

// pens follow the sheet's style sheet.
var pens = map[sheet.Style]pen{
	sheet.Solid:     {width: 1.5, fill: "ECE3D8"},
	sheet.Zone:      {width: 0.75, fill: "E9A45B", opacity: 80},
	sheet.Spread:    {stroke: accent, dash: "dash", fill: accent, opacity: 18},
	sheet.Load:      {stroke: red, width: 1.75, fill: red, letters: bold + colour(red)},
	sheet.Support:   {width: 1.5},
	sheet.Dimension: {stroke: softInk, width: 0.75},
	sheet.Axis:      {stroke: softInk, width: 0.75, dash: "lgDashDot"},
	sheet.Concrete:  {width: 1.5, fill: "D3DAE1"},
	sheet.Steel:     {stroke: accent, width: 1.75, fill: accent, letters: colour(accent)},
	sheet.Soil:      {stroke: brown, width: 0.75, fill: brown, opacity: 16},
	sheet.Opening:   {fill: "FFFFFF"},
	sheet.Curve:     {stroke: accent, width: 1.5, fill: accent, opacity: 15, letters: colour(accent)},
}

func solidFill(hex string, opacity int) string {
	alpha := ""
	if opacity > 0 {
		alpha = fmt.Sprintf(`<a:alpha val="%d"/>`, opacity*1000)
	}
	return `<a:solidFill><a:srgbClr val="` + hex + `">` + alpha + "</a:srgbClr></a:solidFill>"
}

func (c canvas) paint(shape sheet.Shape) string {
	p, fill := pens[shape.Style], "<a:noFill/>"
	if shape.Closed && p.fill != "" {
		fill = solidFill(p.fill, p.opacity)
	}
	if shape.Closed && shape.Style == sheet.Steel { // a bar is drawn to scale, so its outline must add little
		p.width = 0.5
	}
	return fill + fmt.Sprintf(`<a:ln w="%d">%s<a:prstDash val="%s"/><a:round/></a:ln>`,
		c.emu(cmp.Or(p.width, 1)), solidFill(cmp.Or(p.stroke, ink), 0), cmp.Or(p.dash, "solid"))
}

func (c canvas) label(shape sheet.Shape) string {
	align, direction := "center", "horz"
	if shape.Align < 0 {
		align = "right"
	} else if shape.Align > 0 {
		align = "left"
	}
	if shape.Vertical {
		direction = "vert270"
	}
	points := max(1, math.Floor(2*letterHeight*c.scale/emuPerPoint+1e-6)/2)
	text := paragraph("DrawingLabel", value("w:jc", align), run(pens[shape.Style].letters+size(points), shape.Label))
	return c.shape(labelBox(shape), rectangle+unpainted, element("wps:txbx", element("w:txbxContent", text))+
		`<wps:bodyPr vert="`+direction+`" wrap="square" lIns="0" tIns="0" rIns="0" bIns="0" anchor="ctr"><a:noAutofit/></wps:bodyPr>`)
}

// labelBox errs on the long side, since a label that wraps loses its second line.
func labelBox(shape sheet.Shape) box {
	const halfHeight = 0.7 * letterHeight
	ems := 0.5
	for _, r := range shape.Label {
		switch {
		case strings.ContainsRune(" \u00a0.,:;'|ijlíìịỉĩ", r):
			ems += 0.33
		case strings.ContainsRune("mwMW%@—…→‰", r) || r >= 0x2200:
			ems++
		case unicode.IsUpper(r) || r > unicode.MaxASCII:
			ems += 0.79
		default:
			ems += 0.62
		}
	}
	length, at := ems*letterHeight, shape.Points[0]
	before := length * float64(1-shape.Align) / 2
	if shape.Vertical {
		return box{at.X - halfHeight, at.Y + before - length, at.X + halfHeight, at.Y + before}
	}
	return box{at.X - before, at.Y - halfHeight, at.X - before + length, at.Y + halfHeight}
}
