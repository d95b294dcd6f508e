package masonry_test

import (
	"testing"

	"github.com/daydoi/daydoi/calc/sheet"
)

// 7.1.2, on the row of grade 100 in Table 1.
func TestHollowSilicateBrickLosesStrengthInWeakMortar(t *testing.T) {
	in := func(mortar string) inputs { return with(brickwork, "material", "silicate-hollow", "mortar", mortar) }
	wantEach(t, strengthID, "R", []valueCase{
		{"0", in("0"), 0.8 * 0.6},
		{"0.2", in("0.2"), 0.8 * 0.8},
		{"0.4", in("0.4"), 0.85 * 0.9},
		{"1", in("1"), 0.9 * 1.0},
		{"2.5", in("2.5"), 1.3},
		{"with the note to Table 1", with(in("1"), "mortar_kind", "cement"), 0.85 * 0.9 * 1.0},
		{"solid", with(in("1"), "material", "silicate"), 1.0},
		{"hollow silicate concrete", with(in("1"), "material", "concrete-silicate", "course", "100", "voids", "20"), 0.9 * 0.9 * 1.0},
		{"never Table 2", with(in("5"), "laying", "vibrated", "t", "400"), 1.5},
	})
}

// The notes to Table 2, whose cell is 2.3 MPa.
func TestVibratedPanelsGoByThicknessAndRole(t *testing.T) {
	for _, c := range []struct {
		laying, role, thickness string
		want                    float64
		thickEnough             bool
	}{
		{"vibrated", "load-bearing", "400", 0.85 * 2.3, true},
		{"vibrating-table", "load-bearing", "400", 1.05 * 0.85 * 2.3, true},
		{"vibrated", "load-bearing", "399", 0.85 * 0.8 * 2.3, false},
		{"vibrated", "self-bearing", "301", 0.85 * 0.8 * 2.3, true},
		{"vibrated", "self-bearing", "300", 0.8 * 2.3, true},
		{"vibrated", "non-bearing", "220", 0.8 * 2.3, true},
		{"vibrated", "partition", "219", 0.8 * 2.3, false},
	} {
		r := run(t, strengthID, with(brickwork, "laying", c.laying, "role", c.role, "t", c.thickness))
		wantValue(t, r, "R", c.want)
		if failed := r.Verdict == sheet.Fail; failed == c.thickEnough || (failed && r.Governing != "vibrated-thickness") {
			t.Errorf("%+v: verdict %s by %q", c, r.Verdict, r.Governing)
		}
	}
	column := with(brickwork, "laying", "vibrated", "member", "column", "section_area", "0.5", "t", "330")
	if check(t, run(t, strengthID, column), "vibrated-thickness").OK {
		t.Error("a column bears load, so it needs 40 cm")
	}
}

// 7.1.5, on 2.7 MPa of Table 3.
func TestVoidsLowerLargeBlocks(t *testing.T) {
	in := func(voids string) inputs { return with(blockwork, "course", "600", "voids", voids) }
	wantEach(t, strengthID, "R", []valueCase{
		{"1 %", in("1"), 0.9 * 2.7}, {"5 %", in("5"), 0.9 * 2.7}, {"15 %", in("15"), 0.7 * 2.7},
		{"25 %", in("25"), 0.5 * 2.7}, {"35 %", in("35"), 0.375 * 2.7}, {"45 %", in("45"), 0.25 * 2.7},
	})
	refused(t, strengthID, in("46"), "voids")
}

func TestManyVoidsWarnWhereTheTableIgnoresThem(t *testing.T) {
	for _, c := range []struct {
		course, voids string
		want          bool
	}{{"200", "25", false}, {"200", "26", true}, {"100", "26", true}, {"600", "26", false}} {
		r := run(t, strengthID, with(blockwork, "course", c.course, "voids", c.voids))
		if anyContains(r.Warnings, "25 % voids") != c.want {
			t.Errorf("%+v: warnings %v", c, r.Warnings)
		}
	}
}

func TestNotesToTables4And5(t *testing.T) {
	thin := with(blockwork, "thin_joints", "true", "brick_grade", "150")
	wantEach(t, strengthID, "R", []valueCase{
		{"solid slag", with(blockwork, "material", "concrete-slag"), 0.8 * 2.0},
		{"hollow slag", with(blockwork, "material", "concrete-slag", "voids", "20"), 0.8 * 1.7},
		{"thin joints", thin, 1.3 * 2.6},
		{"thin joints, sawn stone", with(stonework, "thin_joints", "true", "brick_grade", "150"), 1.3 * 2.6},
		{"no gain under grade 150", with(thin, "brick_grade", "100"), 2.0},
		{"no gain in Table 5", with(thin, "voids", "20"), 2.4},
		{"no gain between tables", with(thin, "course", "175"), (1.8 + 2.6) / 2},
		{"no gain on uneven beds", with(stonework, "thin_joints", "true", "brick_grade", "150", "dressing", "medium"), 0.8 * 2.6},
	})
}

func TestNotesToTables7And8(t *testing.T) {
	young := with(rubblework, "rubble_age", "")
	wantEach(t, strengthID, "R", []valueCase{
		{"28 days is the default", young, 0.8 * 0.6},
		{"28 days, 0.4 MPa", with(young, "mortar", "0.4"), 0.8 * 0.23},
		{"28 days, 0.2 MPa", with(young, "mortar", "0.2"), 0.15},
		{"flat-bedded", with(rubblework, "flat_bedded", "true"), 1.5 * 0.6},
		{"backfilled in layers", with(rubblework, "backfill", "layered"), 0.6 + 0.1},
		{"the gain is not multiplied by 1.5", with(young, "flat_bedded", "true", "backfill", "confined"), 0.8*1.5*0.6 + 0.2},
		{"the gain is reduced in a small column", with(rubblework, "backfill", "confined", "member", "column", "section_area", "0.25"), 0.8 * (0.6 + 0.2)},
		{"vibrated rubble concrete", with(rubbleConcretework, "compacted", "true"), 1.15 * 3.0},
	})
}

// 7.1.6 and 7.1.7.
func TestExposureAndDressingLowerEarthAndStone(t *testing.T) {
	wantEach(t, strengthID, "R", []valueCase{
		{"external is the default", lateritework, 0.5 * 0.38},
		{"external, dry", with(lateritework, "exposure", "external-dry"), 0.7 * 0.38},
		{"internal", with(lateritework, "exposure", "internal"), 0.8 * 0.38},
		{"adobe in low courses", with(lateritework, "material", "adobe", "course", "100"), 0.5 * 0.30},
		{"medium dressing", with(stonework, "dressing", "medium"), 0.8 * 2.0},
		{"rough is the default", with(stonework, "dressing", ""), 0.7 * 2.0},
	})
}

func TestAdobeAndLateriteServe25YearsAtMost(t *testing.T) {
	for _, material := range []string{"adobe", "laterite"} {
		in := with(lateritework, "material", material)
		if r := run(t, strengthID, in); r.Verdict != sheet.None {
			t.Errorf("%s for 25 years: verdict %s", material, r.Verdict)
		}
		if check(t, run(t, strengthID, with(in, "life", "50")), "service-life").OK {
			t.Errorf("%s passes for 50 years", material)
		}
	}
}

// 7.1.4. The factor of each kind of unit is tested with the materials.
func TestWorkingConditionsOfTheMember(t *testing.T) {
	member := func(kind, area string) inputs { return with(brickwork, "member", kind, "section_area", area) }
	round := with(member("column", "0.5"), "round", "true")
	silicate := with(blockwork, "material", "concrete-silicate")
	wantEach(t, strengthID, "R", []valueCase{
		{"small pier", member("pier", "0.299"), 0.8 * 1.5},
		{"small column", member("column", "0.299"), 0.8 * 1.5},
		{"0.3 m² is not small", member("pier", "0.3"), 1.5},
		{"a wall is never small", member("wall", "0.1"), 1.5},
		{"round", round, 0.6 * 1.5},
		{"round and small", with(round, "section_area", "0.2"), 0.8 * 0.6 * 1.5},
		{"round, curved units", with(round, "curved_units", "true"), 1.5},
		{"round, mesh", with(round, "reinforcement", "mesh", "steel", "CI", "mu", "0.2"), 1.5},
		{"round, bars", with(round, "reinforcement", "longitudinal", "steel", "CI", "mu", "0.2"), 0.6 * 1.5},
		{"silicate concrete, grade 35", with(silicate, "brick_grade", "35"), 0.9 * 1.0},
		{"silicate concrete, grade 25", with(silicate, "brick_grade", "25"), 0.8},
		{"Table 8 is outside the clause", with(rubbleConcretework, "member", "column", "section_area", "0.25"), 3.0},
	})
	refused(t, strengthID, member("pier", ""), "section_area")
}

func TestPerforatedBricksAreAssumedToStandUpright(t *testing.T) {
	for material, want := range map[string]bool{"clay-plastic": false, "clay-plastic-hollow": true, "ceramic": true} {
		if r := run(t, strengthID, with(brickwork, "material", material)); anyContains(r.Sheet.Assumptions, "holes vertical") != want {
			t.Errorf("%s: assumptions %v", material, r.Sheet.Assumptions)
		}
	}
}
