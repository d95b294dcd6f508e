package masonry_test

import (
	"math"
	"testing"

	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/sheet"
)

// basicWall is the wall of 10.2.2, with β = 25 and no correction.
var basicWall = with(brickwork, "h", "220", "H", "3000", "l", "7000", "openings", "0")

var (
	basicColumn = with(brickwork, "member", "column", "b", "330", "h", "450", "H", "3000")
	rubbleWall  = with(basicWall, "material", "rubble", "h", "400")
)

func wantHeightCheck(t *testing.T, r calc.Result, id string, want float64) {
	t.Helper()
	c := check(t, r, id)
	if c.Ratio == nil {
		t.Fatalf("%s has no ratio, want %g", id, want)
	}
	if !near(*c.Ratio, want) || c.OK != (want <= 1) {
		t.Errorf("%s: ratio %g and ok %t, want %g", id, *c.Ratio, c.OK, want)
	}
}

// Group I in 0.4 MPa mortar and group III in 5 MPa are dashes that no masonry of Table 25 reaches.
func TestEveryCellOfTable27(t *testing.T) {
	stone := func(grade, mortar string) inputs {
		return with(basicWall, "material", "stone-light", "course", "200", "brick_grade", grade, "mortar", mortar)
	}
	concrete := func(grade string) inputs {
		return with(basicWall, "material", "rubble-concrete", "brick_grade", "200", "concrete_grade", grade)
	}
	wantEach(t, slendernessID, "beta0", []valueCase{
		{"I, 10", stone("50", "10"), 25}, {"I, 5", stone("50", "5"), 25}, {"I, 2.5", stone("50", "2.5"), 22}, {"I, 1", stone("50", "1"), 20},
		{"II, 5", stone("35", "5"), 22}, {"II, 2.5", stone("35", "2.5"), 20}, {"II, 1", stone("35", "1"), 17}, {"II, 0.4", stone("50", "0.4"), 15},
		{"III, 2.5", stone("15", "2.5"), 17}, {"III, 1", stone("15", "1"), 15}, {"III, 0.4", stone("15", "0.4"), 14},
		{"IV, 1", stone("4", "1"), 14}, {"IV, 0.4", stone("4", "0.4"), 13},
		{"design grade", with(stone("50", "0"), "mortar_design", "2.5"), 22},
		{"concrete 100", concrete("100"), 25}, {"concrete 50", concrete("50"), 22}, {"concrete 35", concrete("35"), 17},
	})
	if !hasNote(run(t, slendernessID, concrete("50")), "table-27") {
		t.Error("the row chosen for rubble concrete is not marked")
	}
}

func TestMasonryOutsideTables25And27Fails(t *testing.T) {
	earth := with(basicWall, "material", "adobe", "course", "100", "brick_grade", "10")
	for _, c := range []struct {
		in    inputs
		check string
	}{
		{with(basicWall, "mortar", "0.2"), "height-ratio"},
		{with(earth, "mortar", "0.2"), "table-range"},
		{with(earth, "mortar", "0.2", "l", "2000"), "table-range"},
		{with(earth, "mortar", "2.5", "mortar_kind", "clay"), "table-range"},
	} {
		r := run(t, slendernessID, c.in)
		if check(t, r, c.check).OK || r.Verdict != sheet.Fail {
			t.Errorf("%v: verdict %s", c.in, r.Verdict)
		}
		wantAbsent(t, r, "beta_limit")
	}
}

func TestWallMayReachItsPermittedRatioButNotPassIt(t *testing.T) {
	wantHeightCheck(t, run(t, slendernessID, with(basicWall, "H", "5500", "l", "12000")), "height-ratio", 1)
	wantHeightCheck(t, run(t, slendernessID, with(basicWall, "H", "5501", "l", "12000")), "height-ratio", 5501.0/5500)
}

func TestEveryItemOfTable28(t *testing.T) {
	unloaded := func(role, h string) inputs { return with(basicWall, "role", role, "h", h) }
	pierced := with(unloaded("partition", "220"), "openings", "51", "l", "15000")
	wantEach(t, slendernessID, "k", []valueCase{
		{"1: load-bearing", unloaded("load-bearing", "110"), 1},
		{"1: 60 mm", unloaded("partition", "60"), 1.8},
		{"1: 110 mm", unloaded("non-bearing", "110"), 1.8},
		{"1: 165 mm", unloaded("non-bearing", "165"), 1.5},
		{"1: 220 mm", unloaded("self-bearing", "220"), 1.2},
		{"1: 330 mm", unloaded("self-bearing", "330"), 1.2},
		{"2", with(basicWall, "openings", "36"), 0.8},
		{"2: non-bearing", with(unloaded("non-bearing", "220"), "openings", "36"), 1.2 * 0.8},
		{"3: a partition of 6 m", with(pierced, "H", "6000"), 1.2 * 0.9},
		{"3: above 6 m it is a wall, by 10.1.6", with(pierced, "H", "6001"), 1.2 * 0.7},
		{"4: 2.5H", with(basicWall, "l", "7500"), 1},
		{"4: above 2.5H", with(basicWall, "l", "7501"), 0.9},
		{"4: 3.5H", with(basicWall, "l", "10500"), 0.9},
		{"5", with(basicWall, "l", "10501"), 0.8},
		{"6: rubble", rubbleWall, 0.8},
		{"6: rubble concrete", with(rubbleWall, "material", "rubble-concrete", "concrete_grade", "75"), 0.8},
		{"note 1: above the bound", with(basicWall, "openings", "36", "l", "12000"), 0.8 * 0.8},
		{"note 1: bounded", with(basicWall, "openings", "51", "l", "12000"), 0.6},
		{"note 1: bounded, thick", with(basicWall, "openings", "51", "l", "12000", "h", "700"), 0.7},
		{"note 1: bounded, rubble", with(rubbleWall, "openings", "75"), 0.45},
	})
}

// β is 25 for the brickwork and 22 for the rubble.
func TestEveryCellOfTable29(t *testing.T) {
	for side, printed := range map[string][2]float64{
		"900": {0.75, 0.60}, "899": {0.70, 0.55}, "700": {0.70, 0.55}, "699": {0.65, 0.50}, "500": {0.65, 0.50}, "499": {0.60, 0.45},
	} {
		wantValue(t, run(t, slendernessID, with(basicColumn, "b", side, "h", "1000")), "beta_limit", printed[0]*25)
		wantValue(t, run(t, slendernessID, with(basicColumn, "b", "1000", "h", side, "material", "rubble")), "beta_limit", printed[1]*22)
	}
}

// teeRadii derives the radii of gyration along h and along b from two rectangles, by the parallel-axis theorem.
func teeRadii(b, h, bf, hf float64) (alongH, alongB float64) {
	hs := h - hf
	flange, rib := bf*hf, b*hs
	area := flange + rib
	inertia := flange*hf*hf/12 + rib*hs*hs/12 + flange*rib/area*h*h/4
	return math.Sqrt(inertia / area), math.Sqrt((flange*bf*bf + rib*b*b) / 12 / area)
}

func TestEquivalentThicknessOfEachShape(t *testing.T) {
	wide, _ := teeRadii(330, 450, 1500, 220)
	deep, across := teeRadii(220, 900, 450, 220)
	wantEach(t, slendernessID, "h_red", []valueCase{
		{"a column takes its least side", basicColumn, 330},
		{"circle", with(basicColumn, "shape", "circle", "d", "600"), 0.85 * 600},
		{"pilaster", with(basicWall, "shape", "tee", "b", "330", "h", "450", "bf", "1500", "hf", "220"), 3.5 * wide},
		{"deep pilaster", with(basicWall, "shape", "tee", "b", "220", "h", "900", "bf", "450", "hf", "220"), 3.5 * deep},
		{"a T column takes its weak axis", with(basicColumn, "shape", "tee", "b", "220", "h", "900", "bf", "450", "hf", "220"), 3.5 * across},
	})
}

// Here 3.5i is 503 mm, yet the section is only 498 mm deep.
func TestTeeColumnTakesTable29ByItsRealSide(t *testing.T) {
	in := with(basicColumn, "shape", "tee", "b", "600", "h", "498", "bf", "610", "hf", "220")
	wantValue(t, run(t, slendernessID, in), "beta_limit", 0.60*25)
}

// 10.2.4 and 10.2.5.
func TestJointSteelRaisesAndAFreeTopLowersTheRatio(t *testing.T) {
	wantEach(t, slendernessID, "beta_limit", []valueCase{
		{"steel", with(basicWall, "joint_steel", "true"), 1.2 * 25},
		{"steel gives a column nothing", with(basicColumn, "joint_steel", "true"), 0.6 * 25},
		{"free wall", with(basicWall, "free_top", "true"), 0.7 * 25},
		{"free column", with(basicColumn, "free_top", "true"), 0.7 * 0.6 * 25},
		{"both come after the lower bound", with(basicWall, "openings", "84", "joint_steel", "true", "free_top", "true"), 0.6 * 1.2 * 0.7 * 25},
	})
	refused(t, slendernessID, with(basicWall, "material", "rubble-concrete", "concrete_grade", "75", "joint_steel", "true"), "joint_steel")
}

// For the basic wall, kβh = 5500 mm and 1.2βh = 6600 mm.
func TestShortWallSpansToItsCrossWalls(t *testing.T) {
	for _, c := range []struct {
		name           string
		in             inputs
		height, length float64
	}{
		{"above 2H", with(basicWall, "H", "5400", "l", "10801"), 5400.0 / 5500, 0},
		{"2H", with(basicWall, "H", "5000", "l", "10000"), 15000.0 / 16500, 0},
		{"(77) passes a wall above kβh", with(basicWall, "H", "7000", "l", "9000"), 16000.0 / 16500, 0},
		{"(77) fails", with(basicWall, "H", "7000", "l", "10000"), 17000.0 / 16500, 0},
		{"square", with(basicWall, "H", "8000", "l", "8000"), 16000.0 / 16500, 0},
		{"any height", with(basicWall, "H", "20000", "l", "5500"), 1, 5500.0 / 6600},
		{"too long for any height", with(basicWall, "H", "20000", "l", "5600"), 5600.0 / 5500, 5600.0 / 6600},
		{"the note to 10.2.2 has no k", with(basicWall, "role", "partition", "h", "110", "H", "4000", "l", "3500"), 3500.0 / 4950, 3500.0 / 3300},
		{"free top", with(basicWall, "H", "9000", "l", "4000", "free_top", "true"), 4000 / (0.7 * 5500), 4000 / (0.7 * 6600)},
	} {
		t.Run(c.name, func(t *testing.T) {
			r := run(t, slendernessID, c.in)
			wantHeightCheck(t, r, "height-ratio", c.height)
			if c.length > 0 {
				wantHeightCheck(t, r, "length-ratio", c.length)
			} else if len(r.Checks) != 1 {
				t.Errorf("checks %v", r.Checks)
			}
			if hasNote(r, "short-wall") == (c.name == "above 2H") {
				t.Errorf("notes %v", r.Sheet.Notes)
			}
		})
	}
}

// Between its cross walls this wall is 110 mm thick, which may span 2750 mm and not 7000.
func TestPilastersGiveAShortWallNoExtraHeight(t *testing.T) {
	radius, _ := teeRadii(330, 450, 1500, 110)
	r := run(t, slendernessID, with(basicWall, "shape", "tee", "b", "330", "h", "450", "bf", "1500", "hf", "110", "H", "15000"))
	wantHeightCheck(t, r, "height-ratio", 15000/(3.5*radius)/25)
	wantHeightCheck(t, r, "length-ratio", 7000/(3.5*radius)/30)
	if r.Verdict != sheet.Fail || !hasNote(r, "pilaster-span") {
		t.Errorf("verdict %s, notes %v", r.Verdict, r.Sheet.Notes)
	}
}

// The note to Table 29: k = 0.6 on β = 25.
func TestNarrowPierIsAlsoCheckedAsAColumn(t *testing.T) {
	pier := with(basicWall, "member", "pier", "b", "220", "h", "330")
	_, across := teeRadii(220, 700, 330, 450)
	for _, c := range []valueCase{
		{"full height", pier, 3000.0 / 220 / 15},
		{"height of the openings", with(pier, "opening_height", "1500"), 1500.0 / 220 / 15},
		{"free top", with(pier, "free_top", "true"), 3000.0 / 220 / (0.7 * 15)},
		{"T section", with(pier, "shape", "tee", "h", "700", "bf", "330", "hf", "450"), 3000 / (3.5 * across) / 15},
	} {
		t.Run(c.name, func(t *testing.T) { wantHeightCheck(t, run(t, slendernessID, c.in), "height-ratio-narrow", c.want) })
	}
	for _, square := range []inputs{with(pier, "b", "330"), with(pier, "shape", "tee", "h", "700", "bf", "450", "hf", "450")} {
		if r := run(t, slendernessID, square); len(r.Checks) != 1 {
			t.Errorf("%v: checks %v", square, r.Checks)
		}
	}
	refused(t, slendernessID, with(pier, "opening_height", "3001"), "opening_height")
}

// An empty length can cost the factor 0.8. Empty openings can cost a partition 0.9, and bring a wall down to 0.6.
func TestPassThatRestsOnAnEmptyFieldWarns(t *testing.T) {
	partition := with(basicWall, "role", "partition", "h", "110", "l", "10000", "openings", "")
	for _, c := range []struct {
		name string
		in   inputs
		want bool
	}{
		{"nothing empty", with(basicWall, "H", "5500", "l", "12000"), false},
		{"length cannot matter", with(basicWall, "l", "", "H", "4400"), false},
		{"length can matter", with(basicWall, "l", "", "H", "4401"), true},
		{"openings cannot matter", with(basicWall, "openings", "", "H", "3300"), false},
		{"openings can matter", with(basicWall, "openings", "", "H", "3301"), true},
		{"partition's doors cannot matter", with(partition, "H", "4455"), false},
		{"partition's doors can matter", with(partition, "H", "4456"), true},
		{"passes by (77) alone", with(basicWall, "openings", "", "H", "7000", "l", "9000"), true},
		{"passes by its length alone", with(basicWall, "openings", "", "H", "9000", "l", "5000"), true},
		{"short enough for any openings", with(basicWall, "openings", "", "H", "9000", "l", "3300"), false},
		{"fails anyway", with(basicWall, "l", "", "H", "6000"), false},
	} {
		if r := run(t, slendernessID, c.in); anyContains(r.Warnings, "could fail") != c.want {
			t.Errorf("%s: warnings %v", c.name, r.Warnings)
		}
	}
}
