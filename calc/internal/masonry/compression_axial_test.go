package masonry_test

import (
	"math"
	"testing"
)

func TestAxialCapacityIsTheLimit(t *testing.T) {
	const capacity = 0.88 * 1.5 * 800 // λh = 10
	wantCheckRatio(t, compress(t, brickPier, "N", "1056"), "strength", 1)
	wantCheckRatio(t, compress(t, brickPier, "N", "1056.1"), "strength", 1056.1/capacity)
}

func TestLongTermLoadCountsOnlyInAThinSection(t *testing.T) {
	slender := with(brickPier, "l0", "4800", "Nd", "50")
	wantValue(t, compress(t, slender, "h", "300"), "md", 1)
	wantValue(t, compress(t, slender, "h", "299"), "md", 1-0.5*etaByDepth.at(4800.0/299))
	wantValue(t, compress(t, slender, "h", "299", "Nd", "0"), "md", 1)
	wantValue(t, compress(t, roundColumn, "d", "348"), "md", 1) // i = 87 mm
	r := compress(t, roundColumn, "d", "344")
	wantValue(t, r, "md", 1-etaByGyration.at(4000.0/86))
	wantNoted(t, r, "md-limit", true)
}

// 8.1.1.1 excuses md by the least side, even where the member buckles along the other one.
func TestMdGoesByTheLeastSide(t *testing.T) {
	r := compress(t, brickColumn, "b", "400", "h", "250", "H", "3200", "l0_b", "6400")
	wantValue(t, r, "Nu", (1-0.12)*0.74*1.2*100)
}

func TestATeeBucklesAboutItsWeakerAxis(t *testing.T) {
	area, _, gyration := ribInCompression.part(900)
	wantRounded(t, compress(t, pilasterPier), map[string]float64{"A": area, "Nu": phiByGyration.at(4000/gyration) * 1.5 * area / 1e3})

	area = 500*450 + 330*450
	gyration = math.Sqrt(450 * (500*500*500 + 330*330*330) / 12.0 / area)
	wantValue(t, compress(t, pilasterPier, "b", "330", "bf", "500"), "Nu", phiByGyration.at(4000/gyration)*1.5*area/1e3)
}

func TestACircleOfOrdinaryBricksLosesStrength(t *testing.T) {
	capacity := phiByGyration.at(20) * 1.5 * math.Pi * 160
	wantValue(t, compress(t, roundColumn), "Nu", capacity)
	wantValue(t, compress(t, roundColumn, "curved_units", ""), "Nu", 0.6*capacity)
}

func TestOutOfPlaneCheck(t *testing.T) {
	const id = "strength-out-of-plane"
	column := with(brickColumn, "b", "600", "h", "600", "M", "5")
	wantChecked(t, compress(t, column), id, false)
	wantChecked(t, compress(t, column, "b", "599"), id, true)
	wantChecked(t, compress(t, column, "b", "599", "h_mid", "500"), id, true)
	wantChecked(t, compress(t, column, "b", "599", "Mb", "1"), id, false)
	wantCheckRatio(t, compress(t, column, "l0_b", "6000"), id, 100/(0.88*1.5*360))
	// An accidental eccentricity along b does not replace it. λh = 20, and A is under 0.3 m².
	wantCheckRatio(t, compress(t, brickPier, "b", "200", "h", "600", "M", "1"), id, 100/((1-0.2)*0.655*1.2*120))
}

func TestOutOfPlaneCheckTakesTheWorseOfTwoLevels(t *testing.T) {
	column := with(brickColumn, "b", "400", "h", "800", "M", "5", "M2", "3")
	for _, c := range []struct {
		z, z2 string
		phi   float64
	}{{"4000", "0", 1}, {"4000", "2000", 0.88}, {"2000", "0", 0.88}, {"4000", "", 0.88}, {"", "0", 0.88}} {
		wantCheckRatio(t, compress(t, column, "z", c.z, "z2", c.z2), "strength-out-of-plane", 100/(c.phi*1.5*320))
	}
}
