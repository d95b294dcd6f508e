package draw

import (
	"math"
	"slices"
	"testing"

	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/sheet"
)

// halfSize draws a box of 200 × 100 from (10, 60) at its bottom left to (110, 10) at its top right.
func halfSize() *Canvas {
	return New(lang.Vietnamese, Frame{Width: 120, Height: 120, Margin: 10}, P(0, 0), P(200, 100))
}

func requirePoints(t *testing.T, shape sheet.Shape, want ...Point) {
	t.Helper()
	if !slices.EqualFunc(shape.Points, want, func(a, b Point) bool { return math.Hypot(a.X-b.X, a.Y-b.Y) < 1e-9 }) {
		t.Errorf("got %v, want %v", shape.Points, want)
	}
}

func TestCanvasKeepsOneScaleAndTurnsYOver(t *testing.T) {
	c := halfSize()
	c.Box(sheet.Solid, P(0, 0), P(200, 100))
	figure := c.Figure()
	requirePoints(t, figure.Shapes[0], P(10, 60), P(110, 60), P(110, 10), P(10, 10))
	if figure.Width != 120 || figure.Height != 70 || !figure.Shapes[0].Closed {
		t.Errorf("got %+v", figure)
	}
}

func TestCanvasCentresWhatIsNarrow(t *testing.T) {
	for high, want := range map[Point][]Point{P(100, 200): {P(35, 110), P(85, 10)}, P(0, 0): {P(60, 10), P(60, 10)}} {
		c := New(lang.English, Frame{Width: 120, Height: 120, Margin: 10}, P(0, 0), high)
		c.Line(sheet.Axis, P(0, 0), high)
		requirePoints(t, c.Figure().Shapes[0], want...)
	}
}

func TestDotKeepsItsSizeOnPaper(t *testing.T) {
	c := halfSize()
	c.Dot(sheet.Load, P(100, 50))
	points := c.Figure().Shapes[0].Points
	requirePoints(t, sheet.Shape{Points: []Point{points[0], points[len(points)/4]}}, P(63.5, 35), P(60, 31.5))
}

func TestLabelIsInTheCanvasLanguage(t *testing.T) {
	c := halfSize()
	c.Label(sheet.Dimension, P(0, 0), lang.T("tường", "wall"))
	if got := c.Figure().Shapes[0].Label; got != "tường" {
		t.Errorf("got %q", got)
	}
}
