package masonry_test

import (
	"testing"

	"github.com/daydoi/daydoi/calc/sheet"
)

func TestLimitOfEccentricity(t *testing.T) {
	special, selfBearing := with(brickPier, "combination", "special"), with(brickPier, "role", "self-bearing")
	for _, c := range []struct {
		in                inputs
		limit, accidental float64
	}{
		{with(brickPier, "h", "1000"), 0.9 * 500, 0},
		{with(special, "h", "1000"), 0.95 * 500, 0},
		{with(brickPier, "h", "220"), 0.8 * 110, 20},
		{with(selfBearing, "h", "220", "combination", "special"), 0.85 * 110, 10},
		{with(special, "h", "220"), 110 - 20, 20},
		{with(brickPier, "h", "330"), 165 - 20, 0},
		{with(brickColumn, "h", "330"), 165 - 20, 0},
		{with(selfBearing, "h", "330"), 0.9 * 165, 0},
	} {
		for _, e := range []float64{c.limit, c.limit + 0.5} {
			wantCheckRatio(t, compress(t, c.in, "M", decimal((e-c.accidental)/10)), "eccentricity", e/c.limit)
		}
	}
}

func TestAThinWallHasTheLowerLimitInItsOwnPlaneToo(t *testing.T) {
	wantCheckRatio(t, compress(t, brickPier, "h", "220", "Mb", "85"), "eccentricity-b", 850/800.0)
	wantCheckRatio(t, compress(t, brickPier, "h", "221", "M", "1", "Mb", "85"), "eccentricity-b", 850/900.0)
}

func TestOmega(t *testing.T) {
	deep := with(brickPier, "h", "1000", "H", "2000")
	wantValue(t, compress(t, deep, "M", "44"), "omega", 1.44)
	wantValue(t, compress(t, deep, "M", "46"), "omega", 1.45)
	wantValue(t, compress(t, deep, "M", "20", "material", "rubble", "brick_grade", "200"), "omega", 1)
	_, toRib, _ := ribInCompression.part(900)
	wantValue(t, compress(t, pilasterPier, "M", "10"), "omega", 1+100/(2*toRib))
	wantValue(t, compress(t, pilasterPier, "M", "-10"), "omega", 1+100.0/900) // 2y < h
}

func TestLongTermFactorUnderEccentricity(t *testing.T) {
	thin := with(brickPier, "h", "250", "M", "4") // η = 0.12
	wantValue(t, compress(t, thin, "Nd", "50", "Md", "1"), "md", 1-0.12*0.5*(1+1.2*20/250))
	wantValue(t, compress(t, thin, "Nd", "0", "Md", "1"), "md", 1-0.12*1.2*10/250)
	wantValue(t, compress(t, thin, "Nd", "0", "Md", "0"), "md", 1)
	wantValue(t, compress(t, thin, "h", "300"), "md", 1)
	r := compress(t, thin, "h", "200", "Md", "1") // η = 0.2
	wantValue(t, r, "md", 1-0.2*(1+1.2*(10+20)/200))
	wantNoted(t, r, "accidental", true)
}

func TestAForceOnOrOutsideTheEdgeHasNoCapacity(t *testing.T) {
	for _, in := range []inputs{
		with(brickPier, "M", "20"), with(brickPier, "M", "-500"), with(brickPier, "Mb", "100"), with(brickPier, "M", "30", "Mb", "150"),
		with(roundColumn, "M", "40"), with(pilasterPier, "M", "53"), with(pilasterPier, "M", "-38"),
		with(pilasterPier, "M", "30", "Mb", "40"), // beside the rib
	} {
		r := compress(t, in)
		wantValue(t, r, "Nu", 0)
		if r.Verdict != sheet.Fail || check(t, r, "strength").OK {
			t.Errorf("%v is not failed for strength", in)
		}
	}
}

// With l0 = 2H, formula (15) gives φ1 = 0.79 under a vanishing moment, where formula (10) has φ = 0.70.
func TestAPassThatRestsOnASmallMomentWarns(t *testing.T) {
	wall := with(brickPier, "support", "free", "H", "3600", "M", "0.01")
	wantMention(t, compress(t, wall, "N", "841").Warnings, "no moment", true)
	wantMention(t, compress(t, wall, "N", "839").Warnings, "no moment", false)
}
