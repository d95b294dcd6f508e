package masonry

import (
	"github.com/daydoi/daydoi/calc/internal/draw"
	"github.com/daydoi/daydoi/calc/internal/work"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/sheet"
)

// bearingPlan is a bearing seen from above. The wall runs along x, with its loaded face on y = 0 and its back on y = t.
type bearingPlan struct {
	scheme  string
	t, a, b float64
	// reach is how far the design area runs on each side, and end how far the wall is drawn.
	reach, end float64
	// near is the y of the loaded area's front edge.
	near float64
}

type box struct{ low, high draw.Point }

func (p bearingPlan) loaded() box { return box{draw.P(0, p.near), draw.P(p.b, p.near+p.a)} }

func (p bearingPlan) wall() []draw.Point {
	left, right := -p.end, p.b+1.4*p.t
	switch p.scheme {
	case "wall-end":
		left = 0
	case "corner":
		top := max(p.a, p.t) + 0.8*p.t
		return []draw.Point{draw.P(0, 0), draw.P(right, 0), draw.P(right, p.t), draw.P(p.t, p.t), draw.P(p.t, top), draw.P(0, top)}
	case "pilaster", "pilaster-wall":
		return []draw.Point{
			draw.P(left, 0), draw.P(0, 0), draw.P(0, p.near), draw.P(p.b, p.near), draw.P(p.b, 0), draw.P(right, 0), draw.P(right, p.t), draw.P(left, p.t),
		}
	case "complex": // only a reminder: the calculation does not know the outline
		top, neck := max(p.a, p.t), p.b+0.6*p.t
		return []draw.Point{
			draw.P(0, 0), draw.P(neck, 0), draw.P(neck, 0.7*top), draw.P(neck+0.3*p.t, 0.7*top), draw.P(neck+0.3*p.t, 0),
			draw.P(right, 0), draw.P(right, top), draw.P(0, top),
		}
	}
	return []draw.Point{draw.P(left, 0), draw.P(right, 0), draw.P(right, p.t), draw.P(left, p.t)}
}

// spread returns the part of the design area that reaches past the loaded area, where its shape is known.
func (p bearingPlan) spread() (box, bool) {
	area := p.loaded()
	area.low.X, area.high.X = -p.reach, p.b+p.reach
	switch p.scheme {
	case "wall-end":
		area.low.X = 0
	case "patch":
		area.low.Y, area.high.Y = area.low.Y-p.reach, area.high.Y+p.reach
	case "pilaster-wall":
		area.low.Y = 0
	}
	return area, p.reach > 0
}

func (p bearingPlan) draw(language lang.Code, frame draw.Frame) (*draw.Canvas, box) {
	wall := p.wall()
	bounds := box{wall[0], wall[0]}
	for _, point := range wall {
		bounds = box{draw.P(min(bounds.low.X, point.X), min(bounds.low.Y, point.Y)), draw.P(max(bounds.high.X, point.X), max(bounds.high.Y, point.Y))}
	}
	c := draw.New(language, frame, bounds.low, bounds.high)
	c.Polygon(sheet.Solid, wall...)
	if area, ok := p.spread(); ok {
		c.Box(sheet.Spread, area.low, area.high)
	}
	c.Box(sheet.Zone, p.loaded().low, p.loaded().high)
	return c, bounds
}

// drawScheme is the picture that a scheme is chosen by.
func drawScheme(key string) sheet.Figure {
	p := bearingPlan{scheme: key, t: 330, a: 220, b: 220, reach: 330, end: 460}
	switch key {
	case "across", "wall-end":
		p.a = p.t
	case "patch":
		p.a, p.near, p.reach = 130, 100, 100
	case "pilaster-wall":
		p.a, p.b, p.near = 400, 330, -220
	case "pilaster":
		p.b, p.near, p.reach = 330, -220, 0
	case "corner", "complex":
		p.reach = 0
	}
	c, _ := p.draw(lang.Vietnamese, draw.Thumbnail)
	return c.Figure()
}

func drawBearing(s *work.Sheet, language lang.Code) sheet.Figure {
	p := bearingPlan{scheme: s.Choice("scheme"), t: s.Number("t"), a: s.Eval("A_cb / b"), b: s.Number("b"), near: s.Number("inset")}
	if p.end = 1.4 * p.t; s.Has("edge") {
		p.end = min(p.end, s.Number("edge"))
	}
	switch gained := s.Eval("A - A_cb"); p.scheme {
	case "across", "beam-end":
		p.reach = gained / p.a / 2
	case "patch":
		p.reach = min(p.near, p.end)
	case "pilaster-wall":
		if p.near = s.Number("c1") - p.a; gained > 0 {
			p.reach = gained / s.Number("c1") / 2
		}
	case "pilaster":
		p.near = -p.a
	case "wall-end":
		if s.Number("N0") > 0 {
			p.reach = p.t
		}
	}
	c, bounds := p.draw(language, draw.Wide)
	c.Measure(draw.Below, 0, bounds.low.Y, 0, p.b, "b")
	if p.scheme != "complex" {
		c.Measure(draw.Right, 0, bounds.high.X, 0, p.t, "t")
	}
	if s.Has("a") {
		c.Measure(draw.Left, 0, bounds.low.X, p.near, p.near+p.a, "a")
	}
	return c.Figure()
}
