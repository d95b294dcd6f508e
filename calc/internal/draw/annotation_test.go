package draw

import "testing"

func TestMeasureStandsOutsideItsEdge(t *testing.T) {
	for _, c := range []struct {
		side     Side
		tier     int
		edge     float64
		label    Point
		vertical bool
	}{
		{Below, 0, 0, P(30.25, 78), false}, {Below, 1, 0, P(30.25, 97), false}, {Above, 0, 100, P(30.25, -8), false},
		{Left, 0, 0, P(-8, 39.75), true}, {Right, 0, 200, P(128, 39.75), true},
	} {
		canvas := halfSize()
		canvas.Measure(c.side, c.tier, c.edge, 80.75, 0.25, "b")
		shapes := canvas.Figure().Shapes
		label := shapes[len(shapes)-1]
		requirePoints(t, label, c.label)
		if label.Label != "b = 80,5" || label.Vertical != c.vertical {
			t.Errorf("side %d: got %+v", c.side, label)
		}
	}
}

func TestArrowEndsAtItsTip(t *testing.T) {
	c := halfSize()
	c.Arrow(P(100, 100), 0, -20)
	shapes := c.Figure().Shapes
	requirePoints(t, shapes[0], P(60, -10), P(60, 4))
	requirePoints(t, shapes[1], P(60, 10), P(56.5, 2), P(63.5, 2))
}

func TestGroundIsHatchedBelow(t *testing.T) {
	c := halfSize()
	c.Ground(0, 0, 20)
	shapes := c.Figure().Shapes
	requirePoints(t, shapes[0], P(10, 60), P(20, 60))
	requirePoints(t, shapes[len(shapes)-1], P(17, 60), P(10, 67))
}

func TestPropIsATriangleOrASpring(t *testing.T) {
	for _, elastic := range []bool{false, true} {
		c := halfSize()
		c.Prop(P(200, 100), elastic)
		if first := c.Figure().Shapes[0]; first.Closed == elastic || first.Points[0] != P(110, 10) {
			t.Errorf("elastic %v: got %+v", elastic, first)
		}
	}
}
