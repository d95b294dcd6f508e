package masonry

import (
	"math"

	"github.com/daydoi/daydoi/calc/internal/draw"
	"github.com/daydoi/daydoi/calc/internal/work"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/sheet"
)

var sectionCaption = lang.T("Tiết diện (mm)", "Cross-section (mm)")

// extent returns the corners of the box around the section, with the centroid at the origin.
func extent(s *work.Sheet) (low, high draw.Point) {
	switch s.Choice("shape") {
	case "tee":
		return draw.P(-s.Eval("b_f")/2, -s.Eval("y_f")), draw.P(s.Eval("b_f")/2, s.Eval("y_s"))
	case "circle":
		radius := s.Eval("d") / 2
		return draw.P(-radius, -radius), draw.P(radius, radius)
	}
	return draw.P(-s.Number("b")/2, -s.Number("h")/2), draw.P(s.Number("b")/2, s.Number("h")/2)
}

// drawSection shows the section, with the force and its compressed zone if they are given.
func drawSection(s *work.Sheet, language lang.Code, zone *zoneSketch) sheet.Figure {
	low, high := extent(s)
	// The view widens to take in a force outside the section, as far as the section stays legible.
	var force draw.Point
	if zone != nil {
		force = zone.force
	}
	inView := zone != nil && math.Hypot(force.X, force.Y) < 4*max(high.X-low.X, high.Y-low.Y)
	from, to := low, high
	if inView {
		from, to = draw.P(min(low.X, force.X), min(low.Y, force.Y)), draw.P(max(high.X, force.X), max(high.Y, force.Y))
	}
	c := draw.New(language, draw.Wide, from, to)
	switch s.Choice("shape") {
	case "tee":
		rib, back := s.Eval("b")/2, low.Y+s.Eval("h_f")
		c.Polygon(sheet.Solid, stepOutline(low.Y, back, high.Y, 2*high.X, 2*rib)...)
		c.Measure(draw.Above, 0, high.Y, -rib, rib, "b")
		c.Measure(draw.Below, 0, low.Y, low.X, high.X, "bf")
		c.Measure(draw.Left, 0, low.X, low.Y, high.Y, "h")
		c.Measure(draw.Right, 0, high.X, low.Y, back, "hf")
	case "circle":
		c.Polygon(sheet.Solid, draw.Arc(draw.P(0, 0), high.X, 0, 2*math.Pi)...)
		c.Measure(draw.Below, 0, low.Y, low.X, high.X, "d")
	default:
		c.Box(sheet.Solid, low, high)
		c.Measure(draw.Below, 0, low.Y, low.X, high.X, "b")
		c.Measure(draw.Left, 0, low.X, low.Y, high.Y, "h")
	}
	if zone != nil && zone.outline != nil {
		c.Polygon(sheet.Zone, zone.outline...)
	}
	c.Line(sheet.Axis, draw.P(low.X-c.Paper(4), 0), draw.P(high.X+c.Paper(4), 0))
	c.Line(sheet.Axis, draw.P(0, low.Y-c.Paper(4)), draw.P(0, high.Y+c.Paper(4)))
	if !inView {
		return c.Figure()
	}
	c.Dot(sheet.Load, force)
	c.Label(sheet.Load, draw.P(force.X+c.Paper(12), force.Y+c.Paper(7)), lang.Same("N"))
	tier := 0
	if s.Choice("shape") == "tee" {
		tier = 1
	}
	if force.Y != 0 {
		c.Measure(draw.Right, tier, to.X, 0, force.Y, "e₀")
	}
	if force.X != 0 {
		c.Measure(draw.Above, tier, to.Y, 0, force.X, "e₀")
	}
	return c.Figure()
}

// restraint is how the ends of a member are held.
type restraint struct{ free, elastic bool }

// drawElevation shows the member from the side, with its depth across the page.
func drawElevation(s *work.Sheet, language lang.Code, ends restraint) *draw.Canvas {
	low, high := extent(s)
	left, right, top := low.Y, high.Y, s.Eval("H")
	c := draw.New(language, draw.Frame{Width: 340, Height: 230, Margin: 36}, draw.P(left, 0), draw.P(right, top))
	c.Box(sheet.Solid, draw.P(left, 0), draw.P(right, top))
	c.Measure(draw.Left, 0, left-c.Paper(12), 0, top, "H")
	depth := "h"
	if s.Has("d") {
		depth = "d"
	}
	c.Measure(draw.Below, 0, -c.Paper(4), left, right, depth)
	if ends.free || ends.elastic {
		c.Ground(0, left-c.Paper(14), right+c.Paper(14))
	} else {
		c.Prop(draw.P(right, 0), false)
	}
	if !ends.free {
		c.Prop(draw.P(right, top), ends.elastic)
	}
	return c
}

func drawStrut(s *work.Sheet, language lang.Code, zone *zoneSketch) sheet.Figure {
	support := s.Choice("support")
	c := drawElevation(s, language, restraint{free: support == "free", elastic: support == "elastic-single" || support == "elastic-multi"})
	low, high := extent(s)
	top := s.Eval("H")
	c.Line(sheet.Axis, draw.P(0, 0), draw.P(0, top))
	if math.Abs(zone.force.Y) < c.Paper(120) {
		c.Arrow(draw.P(zone.force.Y, top), 0, -28)
		c.Label(sheet.Load, draw.P(zone.force.Y-c.Paper(12), top+c.Paper(22)), lang.Same("N"))
	}
	for tier, key := range []string{"z", "z2"} {
		if level := s.Number(key); s.Has(key) {
			c.Line(sheet.Load, draw.P(low.Y-c.Paper(6), level), draw.P(high.Y+c.Paper(6), level))
			c.Measure(draw.Right, tier, high.Y+c.Paper(26), 0, level, key)
		}
	}
	return c.Figure()
}

// drawWall shows a wall from the front, between its cross walls.
func drawWall(s *work.Sheet, language lang.Code, freeTop bool) sheet.Figure {
	length, top := s.Eval("l"), s.Eval("H")
	c := draw.New(language, draw.Wide, draw.P(0, 0), draw.P(length, top))
	c.Box(sheet.Solid, draw.P(0, 0), draw.P(length, top))
	gap := c.Paper(3)
	c.Ground(0, -c.Paper(8), length+c.Paper(8))
	c.Line(sheet.Support, draw.P(-gap, 0), draw.P(-gap, top))
	c.Line(sheet.Support, draw.P(length+gap, 0), draw.P(length+gap, top))
	if !freeTop {
		c.Line(sheet.Support, draw.P(-gap, top+gap), draw.P(length+gap, top+gap))
	}
	c.Measure(draw.Below, 0, -c.Paper(6), 0, length, "l")
	c.Measure(draw.Left, 0, -gap, 0, top, "H")
	return c.Figure()
}

// drawCourses shows a patch of running bond, with units twice as long as they are high.
func drawCourses(language lang.Code, course float64) sheet.Figure {
	const courses, across = 3, 8
	c := draw.New(language, draw.Wide, draw.P(0, 0), draw.P(across*course, courses*course))
	for row := range courses {
		for start := -(row % 2); start < across; start += 2 {
			c.Box(sheet.Solid, draw.P(float64(max(start, 0))*course, float64(row)*course), draw.P(float64(min(start+2, across))*course, float64(row+1)*course))
		}
	}
	c.Measure(draw.Left, 0, 0, course, 2*course, "h")
	return c.Figure()
}
