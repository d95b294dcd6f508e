package masonry

import (
	"math"

	"github.com/daydoi/daydoi/calc/internal/draw"
	"github.com/daydoi/daydoi/calc/internal/section"
	"github.com/daydoi/daydoi/calc/internal/work"
	"github.com/daydoi/daydoi/calc/lang"
)

var (
	zoneAreaTitle     = lang.T("Diện tích vùng nén", "Area of the compressed zone")
	zoneDepthTitle    = lang.T("Chiều cao vùng nén", "Depth of the compressed zone")
	zoneGyrationTitle = lang.T("Bán kính quán tính của vùng nén", "Radius of gyration of the compressed zone")
	zoneRef           = at("8.1.2.1")
)

// zoneSketch places the force and the compressed zone on the section.
// The origin is the centroid, x runs along b, and y runs along h towards the rib of a T.
type zoneSketch struct {
	force draw.Point
	// outline is nil when no zone can balance the force.
	outline []draw.Point
}

// compressedZone assigns A_n, with h_n for a rectangular zone or i_n for any other. Its centroid is under the force.
func compressedZone(c loadCase) *zoneSketch {
	b, sketch := c.main, &zoneSketch{}
	for _, part := range []*bending{c.main, c.cross} {
		switch {
		case part == nil:
		case part.direction.name == "b":
			sketch.force.X = part.Eval("e_0")
		case part.alongTeeDepth() && !part.towardRib:
			sketch.force.Y = -part.Eval("e_0")
		default:
			sketch.force.Y = part.Eval("e_0")
		}
	}
	switch {
	case c.cross != nil:
		sketch.outline = cornerZone(c, sketch.force)
	case b.Holds("e_0 >= y"):
	case b.direction.rectangle:
		b.Let("h_n", "h - 2 * e_0", zoneDepthTitle, zoneRef)
		b.Let("A_n", "b * h_n", zoneAreaTitle, zoneRef.Formula(14).Marked(noteEccentric))
		width, depth := b.Eval("b"), b.Eval("h_n")
		if b.direction.name == "b" {
			width, depth = depth, width
		}
		sketch.outline = centredBox(sketch.force, width, depth)
	case b.alongTeeDepth():
		sketch.outline = teeZone(b)
	default:
		sketch.outline = segmentZone(b.Sheet)
	}
	return sketch
}

func centredBox(centre draw.Point, width, depth float64) []draw.Point {
	left, right, bottom, top := centre.X-width/2, centre.X+width/2, centre.Y-depth/2, centre.Y+depth/2
	return []draw.Point{draw.P(left, bottom), draw.P(right, bottom), draw.P(right, top), draw.P(left, top)}
}

// teeZone is exact: the first moment of the zone about the force is zero, which is a quadratic in x.
func teeZone(b *bending) []draw.Point {
	s, up := b.Renamed("near", "b_f", "far", "b", "c", "h_f"), -1.0
	if b.towardRib {
		s, up = b.Renamed("near", "b", "far", "b_f", "c", "h_s"), 1
	}
	s.Let("e'", "y - e_0", lang.T("Từ điểm đặt lực đến mép bị nén", "From the force to the compressed face"), zoneRef)
	face := up * s.Eval("y")
	if s.Decide("2 * e' <= c", lang.T("Vùng nén là hình chữ nhật", "The compressed zone is a rectangle"),
		lang.T("Vùng nén gồm cả cánh và sườn", "The compressed zone takes in both flange and rib"), zoneRef) {
		s.Let("h_n", "2 * e'", zoneDepthTitle, zoneRef)
		s.Let("A_n", "near * h_n", zoneAreaTitle, zoneRef)
		s.Let("i_n", "h_n / sqrt(12)", zoneGyrationTitle, zoneRef)
		return centredBox(draw.P(0, face-up*s.Eval("e'")), s.Eval("near"), s.Eval("h_n"))
	}
	s.Let("x", "sqrt(near * c / far * (2 * e' - c) + (e' - c)^2)", lang.T("Từ điểm đặt lực đến mép trong của vùng nén", "From the force to the inner edge of the zone"), zoneRef)
	s.Let("h_n", "e' + x", zoneDepthTitle, zoneRef)
	s.Let("A_n", "near * c + far * (h_n - c)", zoneAreaTitle, zoneRef)
	s.Let("I_n", "(near * e'^3 - (near - far) * (e' - c)^3 + far * x^3) / 3", lang.T("Mô men quán tính của vùng nén", "Second moment of area of the zone"), zoneRef)
	s.Let("i_n", "sqrt(I_n / A_n)", zoneGyrationTitle, zoneRef)
	return stepOutline(face, face-up*s.Eval("c"), face-up*s.Eval("h_n"), s.Eval("near"), s.Eval("far"))
}

// stepOutline is two rectangles on the y axis: one of width first from y0 to y1, and one of width second on to y2.
func stepOutline(y0, y1, y2, first, second float64) []draw.Point {
	a, b := first/2, second/2
	return []draw.Point{
		draw.P(-a, y0), draw.P(a, y0), draw.P(a, y1), draw.P(b, y1), draw.P(b, y2), draw.P(-b, y2), draw.P(-b, y1), draw.P(-a, y1),
	}
}

func segmentZone(s *work.Sheet) []draw.Point {
	d := s.Eval("d")
	angle := section.SegmentAngle(d, s.Eval("e_0"))
	s.Set("θ", angle, lang.T("Nửa góc ở tâm (rad) của hình viên phân có trọng tâm tại điểm đặt lực, giải bằng số",
		"Half angle (rad) of the segment whose centroid is under the force, found numerically"), zoneRef)
	s.Let("A_n", "d^2 * (2 * θ - sin(2 * θ)) / 8", zoneAreaTitle, zoneRef)
	s.Set("i_n [mm]", section.SegmentGyration(d, angle), zoneGyrationTitle, zoneRef)
	return draw.Arc(draw.P(0, 0), d/2, math.Pi/2-angle, math.Pi/2+angle)
}

// cornerZone is the rectangle of 8.1.3. In a T it lies within the rib or the flange, whichever gives the larger one.
// It assigns C and h_n in both directions.
func cornerZone(c loadCase, force draw.Point) []draw.Point {
	h, b, ref := c.main, c.cross, at("8.1.3")
	alongH, alongB, overRib := "y - e_0", "y - e_0", false
	if h.alongTeeDepth() {
		fromFlange := "y_f - e_0"
		if h.towardRib {
			fromFlange = "y_f + e_0"
		}
		inRib, inFlange := "min("+fromFlange+", h - ("+fromFlange+"))", "min("+fromFlange+", h_f - ("+fromFlange+"))"
		area := func(alongH, alongB string) float64 { return max(h.Eval(alongH), 0) * max(b.Eval(alongB), 0) }
		if alongH = inFlange; area(inRib, "b / 2 - e_0") > area(inFlange, alongB) {
			alongH, alongB = inRib, "b / 2 - e_0"
		}
		overRib = h.Holds(fromFlange + " > h_f")
		h.Assume(lang.T("Khi lệch tâm xiên, chỉ kể phần chữ nhật của tiết diện chữ T (8.1.3, Hình 8).",
			"In biaxial compression only a rectangular part of the T counts (8.1.3, Figure 8)."))
	}
	title := lang.T("Từ điểm đặt lực đến mép gần nhất theo phương {0}", "From the force to the nearest edge along {0}")
	h.Let("C", alongH, title.With(h.direction.label()), ref)
	b.Let("C", alongB, title.With(b.direction.label()), ref)
	if h.Holds("e_0 >= y") || b.Holds("e_0 >= y") || h.Eval("C") <= 0 || b.Eval("C") <= 0 {
		return nil
	}
	if overRib && isLoadBearing(h.Values) { // the limit on e_0 measured to the flange's tip, but the rib's side is nearer
		b.Limit(c.id("rib-edge", h), "20[mm] <= C", lang.T("Khoảng cách từ điểm đặt lực đến mép bên của sườn", "Distance from the force to the side of the rib"), at("8.1.2.4"))
	}
	h.Let("h_n", "2 * C", zoneDepthTitle, ref)
	b.Let("h_n", "2 * C", lang.T("Chiều rộng vùng nén", "Width of the compressed zone"), ref)
	h.Borrowed("b_n", b.Sheet, "h_n").Let("A_n", "h_n * b_n", zoneAreaTitle, ref)
	return centredBox(force, b.Eval("h_n"), h.Eval("h_n"))
}
