// Package draw makes figures to scale. Callers work in the member's own coordinates, in mm with y up.
package draw

import (
	"math"
	"slices"
	"sync"

	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/sheet"
)

// Point is a position on the member.
type Point = sheet.Point

// P makes a point.
func P(x, y float64) Point { return Point{X: x, Y: y} }

// Frame is the largest size of a figure, and the margin kept on each side for dimensions.
type Frame struct{ Width, Height, Margin float64 }

// The usual frames.
var (
	Wide      = Frame{Width: 340, Height: 230, Margin: 46}
	Tall      = Frame{Width: 340, Height: 380, Margin: 46}
	Thumbnail = Frame{Width: 140, Height: 84, Margin: 6}
)

// Canvas is a figure being drawn.
type Canvas struct {
	language lang.Code
	figure   sheet.Figure
	scale    float64
	// stretch is how many times larger the scale is upwards than across.
	stretch float64
	origin  Point
}

// New returns a canvas that fits the box from low to high into the frame, at one scale in both directions.
func New(language lang.Code, frame Frame, low, high Point) *Canvas {
	width, height := high.X-low.X, high.Y-low.Y
	scale := min((frame.Width-2*frame.Margin)/width, (frame.Height-2*frame.Margin)/height)
	if math.IsInf(scale, 0) { // a single point fits at any scale
		scale = 1
	}
	return &Canvas{
		language: language,
		figure:   sheet.Figure{Width: frame.Width, Height: math.Ceil(height*scale + 2*frame.Margin - 1e-6)},
		scale:    scale,
		stretch:  1,
		origin:   P((frame.Width-width*scale)/2-low.X*scale, frame.Margin+high.Y*scale),
	}
}

// Plot returns a canvas for a diagram, whose box fills the frame at a scale of its own in each direction.
func Plot(language lang.Code, frame Frame, low, high Point) *Canvas {
	fit := func(paper, span float64) float64 {
		if span <= 0 {
			return 1
		}
		return (paper - 2*frame.Margin) / span
	}
	across, up := fit(frame.Width, high.X-low.X), fit(frame.Height, high.Y-low.Y)
	return &Canvas{
		language: language, figure: sheet.Figure{Width: frame.Width, Height: frame.Height}, scale: across, stretch: up / across,
		origin: P((frame.Width-(low.X+high.X)*across)/2, (frame.Height+(low.Y+high.Y)*up)/2),
	}
}

// Figure returns the finished drawing.
func (c *Canvas) Figure() sheet.Figure { return c.figure }

// Paper converts a length on paper, where lettering is 12 high, to a length on the member.
func (c *Canvas) Paper(length float64) float64 { return length / c.scale }

// Nudged returns a point moved by a distance on paper, with y up.
func (c *Canvas) Nudged(at Point, dx, dy float64) Point {
	return P(at.X+dx/c.scale, at.Y+dy/(c.scale*c.stretch))
}

func (c *Canvas) onPaper(p Point) Point {
	return P(c.origin.X+p.X*c.scale, c.origin.Y-p.Y*c.scale*c.stretch)
}

// Probe gives a point of a diagram a reading, which the page shows when it is the nearest to a touch.
func (c *Canvas) Probe(at Point, text lang.Text) {
	c.figure.Probes = append(c.figure.Probes, sheet.Probe{At: c.onPaper(at), Text: text.In(c.language)})
}

// ExpectProbes makes room for a count of probes.
func (c *Canvas) ExpectProbes(count int) { c.figure.Probes = slices.Grow(c.figure.Probes, count) }

func (c *Canvas) add(shape sheet.Shape, points ...Point) {
	shape.Points = slices.Grow(shape.Points, len(points))
	for _, p := range points {
		shape.Points = append(shape.Points, c.onPaper(p))
	}
	if c.figure.Shapes == nil {
		c.figure.Shapes = make([]sheet.Shape, 0, 16)
	}
	c.figure.Shapes = append(c.figure.Shapes, shape)
}

// Line draws an open path.
func (c *Canvas) Line(style sheet.Style, points ...Point) {
	c.add(sheet.Shape{Style: style}, points...)
}

// Polygon draws a closed path.
func (c *Canvas) Polygon(style sheet.Style, points ...Point) {
	c.add(sheet.Shape{Style: style, Closed: true}, points...)
}

// Box draws the rectangle with two opposite corners.
func (c *Canvas) Box(style sheet.Style, a, b Point) { c.Polygon(style, a, P(b.X, a.Y), b, P(a.X, b.Y)) }

// Dot marks a point.
func (c *Canvas) Dot(style sheet.Style, at Point) {
	var ring [arcSegments + 1]Point
	for i, p := range dotRing() {
		ring[i] = c.Nudged(at, p.X, p.Y)
	}
	c.Polygon(style, ring[:]...)
}

var dotRing = sync.OnceValue(func() []Point { return Arc(Point{}, 3.5, 0, 2*math.Pi) })

// Disc draws a circle to scale, such as a bar, with few points and never too small to see.
func (c *Canvas) Disc(style sheet.Style, centre Point, diameter float64) {
	const sides = 12
	ring, radius := make([]Point, sides), max(diameter/2*c.scale, 1.5)
	for i := range ring {
		sin, cos := math.Sincos(2 * math.Pi * float64(i) / sides)
		ring[i] = c.Nudged(centre, radius*cos, radius*sin)
	}
	c.Polygon(style, ring...)
}

// Beside writes text that starts just right of a point, or ends just left of it.
func (c *Canvas) Beside(side Side, style sheet.Style, at Point, text lang.Text) {
	align := 1
	if side == Left {
		align = -1
	}
	c.add(sheet.Shape{Style: style, Label: text.In(c.language), Align: align}, c.Nudged(at, 4*float64(align), 0))
}

// Label centres text on a point.
func (c *Canvas) Label(style sheet.Style, at Point, text lang.Text) {
	c.add(sheet.Shape{Style: style, Label: text.In(c.language)}, at)
}

const arcSegments = 48

// Arc returns points along a circle between two angles, measured anticlockwise from the x axis.
func Arc(centre Point, radius, from, to float64) []Point {
	points := make([]Point, arcSegments+1)
	for i := range points {
		sin, cos := math.Sincos(from + (to-from)*float64(i)/arcSegments)
		points[i] = P(centre.X+radius*cos, centre.Y+radius*sin)
	}
	return points
}
