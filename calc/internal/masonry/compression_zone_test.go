package masonry_test

import (
	"math/rand/v2"
	"testing"
)

func wantZone(t *testing.T, in inputs, shape stripShape, e float64) {
	t.Helper()
	r := compress(t, in)
	area, gyration := shape.zone(e)
	wantRounded(t, r, map[string]float64{"An": area, "phin": phiByGyration.at(4000 / gyration)})
	wantCheckRatio(t, r, "strength", 100/shape.capacity(e, 4000, 4000))
}

// The zone is a rectangle from e0 = 302 mm toward the rib, and from 148 mm toward the flange.
func TestTeeZoneMatchesStripIntegration(t *testing.T) {
	for _, e := range []float64{1, 100, 147, 149, 300, 303} {
		wantZone(t, with(pilasterPier, "M", decimal(e/10)), ribInCompression, e)
		wantZone(t, with(pilasterPier, "M", decimal(-e/10), "toward", "flange"), ribInCompression, e)
		wantZone(t, with(pilasterPier, "M", decimal(-e/10)), flangeInCompression, e)
		wantZone(t, with(pilasterPier, "M", decimal(e/10), "toward", "flange"), flangeInCompression, e)
	}
}

func TestCircleZoneMatchesStripIntegration(t *testing.T) {
	for _, e := range []float64{1, 80, 170, 260, 330} {
		wantZone(t, with(roundColumn, "M", decimal(e/10)), circleShape(800), e)
	}
}

func TestATeeWhoseFlangeEqualsItsRibHasTheZoneOfARectangle(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 5573))
	for range 200 {
		b, h := uniform(random, 300, 1500), uniform(random, 300, 900)
		e := uniform(random, 0.01, 0.45) * h
		r := compress(t, pilasterPier, "b", decimal(b), "bf", decimal(b), "h", decimal(h), "hf", decimal(uniform(random, 50, h-1)),
			"M", decimal(e/10), "toward", oneOf(random, "rib", "flange"))
		wantValue(t, r, "An", b*(h-2*e))
		wantValue(t, r, "omega", 1+e/h)
	}
}

func TestBiaxialCompressionTakesTheWorseDirection(t *testing.T) {
	r := compress(t, brickColumn, "b", "1000", "h", "500", "M", "5", "Mb", "-10")
	const area = 400 * 800
	alongH, alongB := (0.92+0.88)/2*1.5*area*1.1/1e3, (1+0.98)/2*1.5*area*1.1/1e3
	wantValue(t, r, "An", area)
	wantValue(t, r, "Nu", alongH)
	wantCheckRatio(t, r, "strength", 100/alongH)
	wantCheckRatio(t, r, "strength-b", 100/alongB)
}

func TestABiaxialTeeKeepsTheLargerRectangleAroundTheForce(t *testing.T) {
	_, toFlange, _ := flangeInCompression.part(900)
	wantValue(t, compress(t, pilasterPier, "M", "20", "Mb", "5"), "An", 4*(900-toFlange-200)*(285-50))
	wantValue(t, compress(t, pilasterPier, "M", "-20", "Mb", "5"), "An", 4*(toFlange-200)*(580-50))
	wantValue(t, compress(t, pilasterPier, "Mb", "5"), "An", 4*toFlange*(285-50))
	wantValue(t, compress(t, pilasterPier, "Mb", "30"), "An", 4*(450-toFlange)*(580-300))
}

func TestTheForceStays20mmInsideTheSideOfARib(t *testing.T) {
	pier := with(pilasterPier, "H", "1000", "M", "20")
	wantChecked(t, compress(t, pier, "Mb", "26.5"), "rib-edge", false)
	wantCheckRatio(t, compress(t, pier, "Mb", "27"), "rib-edge", 20/15.0)
	wantChecked(t, compress(t, pier, "Mb", "27", "role", "self-bearing"), "rib-edge", false)
}
