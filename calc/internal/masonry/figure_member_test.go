package masonry_test

import (
	"math"
	"testing"

	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/sheet"
)

func wantFiniteFigures(t *testing.T, r calc.Result) {
	t.Helper()
	if len(r.Sheet.Figures) == 0 {
		t.Fatal("the sheet has no figure")
	}
	for _, figure := range r.Sheet.Figures {
		sum := figure.Width + figure.Height
		for _, shape := range figure.Shapes {
			for _, p := range shape.Points {
				sum += p.X + p.Y
			}
		}
		if math.IsNaN(sum) || math.IsInf(sum, 0) {
			t.Fatalf("%q has a coordinate that is not finite", figure.Caption)
		}
	}
}

// drawnOutline is the measurements of a closed shape, on paper.
type drawnOutline struct {
	width, height, area float64
	centroid            sheet.Point
}

// outlineOf measures the first closed shape of a style, by the shoelace formula.
func outlineOf(t *testing.T, figure sheet.Figure, style sheet.Style) drawnOutline {
	t.Helper()
	for _, shape := range figure.Shapes {
		if shape.Style != style || !shape.Closed {
			continue
		}
		var area, x, y float64
		low, high := shape.Points[0], shape.Points[0]
		for i, p := range shape.Points {
			q := shape.Points[(i+1)%len(shape.Points)]
			cross := p.X*q.Y - q.X*p.Y
			area, x, y = area+cross/2, x+(p.X+q.X)*cross/6, y+(p.Y+q.Y)*cross/6
			low, high = sheet.Point{X: min(low.X, p.X), Y: min(low.Y, p.Y)}, sheet.Point{X: max(high.X, p.X), Y: max(high.Y, p.Y)}
		}
		return drawnOutline{high.X - low.X, high.Y - low.Y, math.Abs(area), sheet.Point{X: x / area, Y: y / area}}
	}
	t.Fatalf("%q has no %s outline", figure.Caption, style)
	return drawnOutline{}
}

// wantDrawn allows for a circle being drawn as a polygon.
func wantDrawn(t *testing.T, what string, got, want float64) {
	t.Helper()
	if math.Abs(got-want) > 0.005*want {
		t.Errorf("%s is drawn as %g, want %g", what, got, want)
	}
}

func TestTheSectionIsToScaleWithItsZoneCentredOnTheForce(t *testing.T) {
	for name, c := range map[string]struct {
		in           inputs
		width, depth float64
	}{
		"along h":          {with(brickPier, "M", "8"), 2000, 400},
		"along b":          {with(brickPier, "Mb", "30"), 2000, 400},
		"biaxial":          {with(brickPier, "M", "8", "Mb", "30"), 2000, 400},
		"T toward rib":     {with(pilasterPier, "M", "10"), 1160, 900},
		"T toward flange":  {with(pilasterPier, "M", "-10"), 1160, 900},
		"T within its rib": {with(pilasterPier, "M", "35"), 1160, 900},
		"T biaxial":        {with(pilasterPier, "M", "-20", "Mb", "5"), 1160, 900},
		"circle":           {with(roundColumn, "M", "15"), 800, 800},
	} {
		t.Run(name, func(t *testing.T) {
			r := compress(t, c.in)
			plan := r.Sheet.Figures[0]
			member, zone, force := outlineOf(t, plan, sheet.Solid), outlineOf(t, plan, sheet.Zone), outlineOf(t, plan, sheet.Load).centroid
			scale := c.width / member.width
			wantDrawn(t, "the depth", member.height*scale, c.depth)
			wantDrawn(t, "A", member.area*scale*scale, r.Values["A"].Value)
			wantDrawn(t, "An", zone.area*scale*scale, r.Values["An"].Value)
			if gap := math.Hypot(zone.centroid.X-force.X, zone.centroid.Y-force.Y) * scale; gap > 1 {
				t.Errorf("the force is drawn %g mm from the zone's centroid", gap)
			}
			elevation := outlineOf(t, r.Sheet.Figures[1], sheet.Solid)
			wantDrawn(t, "H/h", elevation.height/elevation.width, 4000/c.depth)
		})
	}
}
