package analysis

import (
	"math"
	"slices"
	"unicode/utf8"

	"github.com/daydoi/daydoi/calc/internal/draw"
	"github.com/daydoi/daydoi/calc/internal/stiffness"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/sheet"
)

// The bounds that keep the figures of a huge model small.
const (
	mostDrawnMembers = 500
	mostProbes       = 600
)

// Effect is what a diagram shows.
type Effect struct {
	title  lang.Text
	symbol string
	in     measure
	// side is 1 if positive values are drawn above a beam, and -1 if below.
	side float64
}

// The diagrams.
var (
	MomentDiagram     = Effect{lang.T("Mô men M, vẽ ở thớ căng", "Moment M, on the tension side"), "M", moments, -1}
	ShearDiagram      = Effect{lang.T("Lực cắt Q", "Shear Q"), "Q", kilonewtons, 1}
	AxialDiagram      = Effect{lang.T("Lực dọc N, kéo là dương", "Axial force N, tension positive"), "N", kilonewtons, 1}
	DeflectionDiagram = Effect{lang.T("Độ võng f", "Deflection f"), "f", millimetres, -1}
)

// Titled returns the diagram with another caption, to which the unit is added.
func (e Effect) Titled(title lang.Text) Effect {
	e.title = title
	return e
}

// picture is a canvas whose labels keep clear of each other and of its edges.
type picture struct {
	*draw.Canvas
	language lang.Code
	// crowded is true where values cannot be told apart beside their members.
	crowded bool
	// corner and opposite bound the figure, in the model's coordinates.
	corner, opposite draw.Point
	taken            [][2]draw.Point
	// obstacles are the lines that no label but the first may cross.
	obstacles []bar
	// readings are by rank: peaks, then ends and jumps, then the points between.
	readings [3][]reading
}

// reading is a probe, worded only if it is kept.
type reading struct {
	at   draw.Point
	text func() string
}

func (p *picture) read(rank int, at draw.Point, text func() string) {
	p.readings[rank] = append(p.readings[rank], reading{at, text})
}

// say is for probes, which are too many to word in both languages.
func (p *picture) say(text lang.Text) string { return text.In(p.language) }

func newPicture(language lang.Code, c *draw.Canvas, low, high draw.Point) *picture {
	centre, size := draw.P((low.X+high.X)/2, (low.Y+high.Y)/2), c.Figure()
	return &picture{Canvas: c, language: language, corner: c.Nudged(centre, -size.Width/2, -size.Height/2), opposite: c.Nudged(centre, size.Width/2, size.Height/2)}
}

// note writes a label clear of a point, in a direction on paper, unless another label is there.
func (p *picture) note(style sheet.Style, at draw.Point, dx, dy float64, text lang.Text) (written bool) {
	half := halfWidth(text)
	at = p.Nudged(at, dx*(half+3), dy*10)
	at.X = min(max(at.X, p.corner.X+p.Paper(half)), p.opposite.X-p.Paper(half))
	low, high := p.Nudged(at, -half, -6.5), p.Nudged(at, half, 6.5)
	if len(p.taken) > 0 && slices.ContainsFunc(p.obstacles, func(b bar) bool { return b.crosses(low, high) }) {
		return false
	}
	if low.Y >= p.corner.Y && high.Y <= p.opposite.Y && !slices.ContainsFunc(p.taken, func(box [2]draw.Point) bool {
		return low.X < box[1].X && high.X > box[0].X && low.Y < box[1].Y && high.Y > box[0].Y
	}) {
		p.taken = append(p.taken, [2]draw.Point{low, high})
		p.Label(style, at, text)
		return true
	}
	return false
}

func halfWidth(text lang.Text) float64 { return 3.5*float64(utf8.RuneCountInString(text.EN)) + 1 }

// callOut writes a value at the nearer side of the figure that has room, on a line from a dot at its place.
func (p *picture) callOut(at draw.Point, text lang.Text) {
	middle, reach := (p.corner.X+p.opposite.X)/2, (p.opposite.X-p.corner.X)/2-p.Paper(2*halfWidth(text)+3)
	nearer := math.Copysign(1, at.X-middle)
	for _, side := range [2]float64{nearer, -nearer} {
		if end := draw.P(middle+side*reach, at.Y); p.note(sheet.Curve, end, side, 0, text) {
			p.Line(sheet.Dimension, at, end)
			p.Disc(sheet.Steel, at, p.Paper(5))
			return
		}
	}
}

// finish adds the probes. If there are too many, each rank in turn is thinned evenly to the room that is left.
func (p *picture) finish() sheet.Figure {
	room := mostProbes
	for _, all := range p.readings {
		kept := min(room, len(all))
		p.ExpectProbes(kept)
		for k := range kept {
			r := all[k*len(all)/kept]
			p.Probe(r.at, lang.Same(r.text()))
		}
		room -= kept
	}
	return p.Figure()
}

// bar places values across a member.
type bar struct {
	start            draw.Point
	length, cos, sin float64
}

func barOf(m stiffness.Model, i int) bar {
	length, cos, sin := m.Axis(i)
	return bar{position(m.Nodes[m.Members[i].Start]), length, cos, sin}
}

func barBetween(a, b draw.Point) bar {
	sin, cos := math.Sincos(math.Atan2(b.Y-a.Y, b.X-a.X))
	return bar{a, math.Hypot(b.X-a.X, b.Y-a.Y), cos, sin}
}

func position(node stiffness.Node) draw.Point { return draw.P(node.X, node.Y) }

func (b bar) at(along, across float64) draw.Point {
	return draw.P(b.start.X+along*b.cos-across*b.sin, b.start.Y+along*b.sin+across*b.cos)
}

// crosses reports whether the member passes through a box: no axis of either separates them.
func (b bar) crosses(low, high draw.Point) bool {
	middle, width, height := b.at(b.length/2, 0), (high.X-low.X)/2, (high.Y-low.Y)/2
	dx, dy, cos, sin := low.X+width-middle.X, low.Y+height-middle.Y, math.Abs(b.cos), math.Abs(b.sin)
	return math.Abs(dx) < width+cos*b.length/2 && math.Abs(dy) < height+sin*b.length/2 && math.Abs(dy*b.cos-dx*b.sin) < width*sin+height*cos
}

// steps returns how many parts a member's curve needs to look smooth.
func (p *picture) steps(b bar) int { return 2 * min(8, 1+int(b.length/p.Paper(14))) }
