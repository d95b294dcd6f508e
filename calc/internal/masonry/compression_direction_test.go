package masonry_test

import (
	"testing"

	"github.com/daydoi/daydoi/calc/sheet"
)

func TestEffectiveHeightFollowsTheSupports(t *testing.T) {
	for support, factor := range map[string]float64{"pinned": 1, "precast": 0.9, "monolithic": 0.8, "elastic-multi": 1.25, "elastic-single": 1.5, "free": 2} {
		wantValue(t, compress(t, brickPier, "support", support), "l0", factor*4000)
		wantValue(t, compress(t, brickPier, "support", support, "own_weight", "true"), "l0", 0.75*factor*4000)
	}
}

func TestAGivenEffectiveHeightHasALowerBound(t *testing.T) {
	narrow := with(brickPier, "b", "330", "opening_height", "1500")
	for _, c := range []struct {
		in         inputs
		key, check string
		least      float64
	}{
		{brickPier, "l0", "effective-height", 3200},
		{with(brickPier, "own_weight", "true"), "l0", "effective-height", 2400},
		{with(brickPier, "support", "elastic-multi"), "l0", "effective-height", 5000},
		{with(brickPier, "support", "free"), "l0", "effective-height", 8000},
		{with(brickPier, "support", "free"), "l0_b", "effective-height-b", 3200},
		{narrow, "l0_b", "effective-height-b", 1500},
		{with(narrow, "b", "400"), "l0_b", "effective-height-b", 3200},
	} {
		wantChecked(t, compress(t, c.in, c.key, decimal(c.least)), c.check, false)
		wantCheckRatio(t, compress(t, c.in, c.key, decimal(c.least-1)), c.check, c.least/(c.least-1))
	}
}

func TestALongEffectiveHeightAsksWhetherTheTopIsFree(t *testing.T) {
	wantMention(t, compress(t, brickPier, "l0", "8000").Warnings, "free-standing", true)
	wantMention(t, compress(t, brickPier, "l0", "7999").Warnings, "free-standing", false)
	wantMention(t, compress(t, brickPier, "l0", "8000", "support", "free").Warnings, "free-standing", false)
}

func TestANarrowPierBucklesOverTheHeightOfItsOpenings(t *testing.T) {
	pier := with(brickPier, "b", "330", "h", "1000")
	wantValue(t, compress(t, pier), "phi", phiByDepth.at(4000.0/330))
	wantValue(t, compress(t, pier, "opening_height", "1980"), "phi", 0.96)
}

func TestASteppedMemberTakesPhiAndMdFromItsSmallestSection(t *testing.T) {
	r := compress(t, brickPier, "h_mid", "250")
	wantValue(t, r, "Nu", (1-0.12)*0.74*1.5*800) // λh = 16
	wantNoted(t, r, "stepped", true)
	wantMention(t, r.Warnings, "smaller part", true)
	wantValue(t, compress(t, brickPier, "h_mid", "250", "M", "5"), "md", 1-0.12*(1+1.2*50/250))
	wantValue(t, compress(t, brickPier, "b_mid", "250"), "phi", 0.74)
}

func TestSlendernessPastATableFails(t *testing.T) {
	wantValue(t, compress(t, brickPier, "l0", "21600"), "phi", 0.12)
	wantCheckRatio(t, compress(t, brickPier, "l0", "22000"), "table-range", 55.0/54)
	wantValue(t, compress(t, brickPier, "h", "250", "l0", "6500"), "md", 1-0.31)
	wantCheckRatio(t, compress(t, brickPier, "h", "250", "l0", "6750"), "table-range", 27.0/26)
	wantOutcome(t, compress(t, brickPier, "N", "1", "M", "0.17"), sheet.Fail, "table-range") // H/hn = 67
}

func TestPhiBetweenAndBeyondTheColumnsOfTable17(t *testing.T) {
	wantValue(t, compress(t, brickPier, "material", "ceramic"), "phi", 0.88+0.04*200/500)                     // α = 1200
	r := compress(t, brickPier, "material", "rubble-concrete", "brick_grade", "200", "concrete_grade", "100") // α = 2000
	wantValue(t, r, "phi", 0.92)
	wantNoted(t, r, "table-17", true)
}

func TestStockyBrickworkMayTakeTheAlphaOfPlasticPressedBrick(t *testing.T) {
	semidry := with(brickPier, "material", "clay-semidry", "stocky_alpha", "true") // α = 500
	wantValue(t, compress(t, semidry, "H", "3200"), "phi", 0.92)
	wantValue(t, compress(t, semidry, "H", "3200", "stocky_alpha", ""), "phi", 0.85)
	wantValue(t, compress(t, semidry, "H", "3600"), "phi", 0.82)
	wantValue(t, compress(t, roundColumn, "material", "clay-semidry", "stocky_alpha", "true", "H", "5600"), "phi", 0.92)
	// H/hn = 6 in both, but l0/h is 4.5 and 9.
	wantValue(t, compress(t, semidry, "H", "1800", "M", "5"), "phin", 0.96)
	wantValue(t, compress(t, semidry, "H", "1800", "M", "5", "support", "free"), "phin", 0.91)
}

func TestSilicateBrickTakesTheCorrectedEta(t *testing.T) {
	for l0, eta := range map[string]float64{"5500": 0.29, "6000": 0.33, "6500": 0.38} {
		r := compress(t, brickPier, "material", "silicate", "h", "250", "l0", l0)
		wantValue(t, r, "md", 1-eta)
		wantNoted(t, r, "table-19", eta > 0.29)
	}
}

func TestPhiAndMdRiseTowardsASupport(t *testing.T) {
	for _, c := range []struct {
		support                  string
		height, level, remaining float64
	}{
		{"pinned", 4000, 0, 0}, {"pinned", 4000, 1000, 0.75}, {"pinned", 4000, 2000, 1}, {"pinned", 4000, 3600, 0.3},
		{"elastic-multi", 3200, 0, 1}, {"elastic-multi", 3200, 2240, 1}, {"elastic-multi", 3200, 2720, 0.5},
		{"free", 2000, 1000, 1}, {"free", 2000, 1500, 0.5}, {"free", 2000, 2000, 0},
	} { // λh = 16 in each, so φ = 0.74 and η = 0.12
		r := compress(t, brickPier, "h", "250", "support", c.support, "H", decimal(c.height), "z", decimal(c.level))
		wantValue(t, r, "Nu", (1-0.26*c.remaining)*(1-0.12*c.remaining)*1.5*500)
		wantMention(t, r.Warnings, "only at the level", c.remaining < 1)
	}
	// φn stays as it is: H/hn = 4000/250.
	wantValue(t, compress(t, brickPier, "M", "7.5", "z", "4000"), "phi1", (1+0.74)/2)
}

func TestALevelDoesNotHideBucklingInAPlaneWithOtherSupports(t *testing.T) {
	r := compress(t, brickColumn, "b", "800", "l0_b", "6400", "z", "0")
	wantValue(t, r, "Nu", 0.92*1.5*320)
}
