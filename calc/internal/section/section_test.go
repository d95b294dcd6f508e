package section_test

import (
	"math"
	"testing"

	"github.com/daydoi/daydoi/calc/internal/section"
)

const diameter = 600

// The expected values are closed forms.
func TestSegmentOfKnownShapes(t *testing.T) {
	const radius, thin = diameter / 2, 1e-2
	thinRise := radius * (1 - math.Cos(thin))
	for _, c := range []struct {
		name                          string
		eccentricity, angle, gyration float64
	}{
		{"whole circle", 0, math.Pi, radius / 2},
		{"half circle", 4 * radius / (3 * math.Pi), math.Pi / 2, radius * math.Sqrt(0.25-16/(9*math.Pi*math.Pi))},
		{"thin segment, which is a parabola", radius - 0.6*thinRise, thin, thinRise * math.Sqrt(12.0/175)},
	} {
		if got := section.SegmentAngle(diameter, c.eccentricity); math.Abs(got/c.angle-1) > 1e-5 {
			t.Errorf("%s: angle %g, want %g", c.name, got, c.angle)
		}
		if got := section.SegmentGyration(diameter, c.angle); math.Abs(got/c.gyration-1) > 1e-5 {
			t.Errorf("%s: radius of gyration %g, want %g", c.name, got, c.gyration)
		}
	}
}

func TestSegmentShrinksAsTheForceMovesOut(t *testing.T) {
	lastAngle, lastGyration := math.Inf(1), math.Inf(1)
	for e := 0.0; e < diameter/2; e += 0.75 {
		angle := section.SegmentAngle(diameter, e)
		gyration := section.SegmentGyration(diameter, angle)
		if shrinks := 0 < angle && angle < lastAngle && 0 < gyration && gyration < lastGyration; !shrinks {
			t.Fatalf("e = %g: angle %g after %g, radius of gyration %g after %g", e, angle, lastAngle, gyration, lastGyration)
		}
		lastAngle, lastGyration = angle, gyration
	}
}
