package masonry_test

import "testing"

// Grade 100 in 5 MPa mortar is 1.5 MPa in Table 1, 2.0 in Table 4, 1.7 in Table 5 and 2.7 in Table 3.
func TestCourseHeightChoosesTheTable(t *testing.T) {
	solid := func(course string) inputs { return with(blockwork, "course", course) }
	hollow := func(course string) inputs { return with(blockwork, "course", course, "voids", "5") }
	wantEach(t, strengthID, "R", []valueCase{
		{"50 mm", solid("50"), 1.5},
		{"150 mm", solid("150"), 1.5},
		{"151 mm takes the mean", solid("151"), (1.5 + 2.0) / 2},
		{"199 mm takes the mean", solid("199"), (1.5 + 2.0) / 2},
		{"the mortar factor touches Table 1 alone", with(solid("175"), "mortar_kind", "cement"), (0.85*1.5 + 2.0) / 2},
		{"200 mm", solid("200"), 2.0},
		{"300 mm", solid("300"), 2.0},
		{"350 mm is interpolated", solid("350"), 0.75*2.0 + 0.25*2.7},
		{"499 mm is interpolated", solid("499"), 0.005*2.0 + 0.995*2.7},
		{"500 mm", solid("500"), 2.7},
		{"1000 mm", solid("1000"), 2.7},
		{"1001 mm", solid("1001"), 1.1 * 2.7},
		{"hollow, 150 mm", hollow("150"), 1.5},
		{"hollow, 200 mm", hollow("200"), 1.7},
		{"hollow, 300 mm", hollow("300"), 1.7},
		{"hollow, 500 mm", hollow("500"), 0.9 * 2.7},
	})
	for _, course := range []string{"151", "199", "301", "499"} {
		refused(t, strengthID, hollow(course), "course")
	}
	for _, course := range []string{"151", "199", "301", "600"} {
		refused(t, strengthID, with(lateritework, "course", course), "course")
	}
}

// The cells are those for 2.5 MPa mortar.
func TestWeakStoneLeavesTable6WhereItsRowsEnd(t *testing.T) {
	stone := func(course, grade string) inputs {
		return with(stonework, "course", course, "brick_grade", grade, "mortar", "2.5")
	}
	wantEach(t, strengthID, "R", []valueCase{
		{"low, grade 25: Table 6", stone("150", "25"), 0.60},
		{"low, grade 35: Table 1", stone("150", "35"), 0.70},
		{"high, grade 10: Table 6", stone("300", "10"), 0.38},
		{"high, grade 15: Table 4", stone("300", "15"), 0.50},
	})
	refused(t, strengthID, stone("175", "25"), "brick_grade")
	refused(t, strengthID, stone("400", "10"), "brick_grade")
}

// Table 8, concrete of grade 75.
func TestRubbleBetweenTheRowsOfTable8TakesTheLower(t *testing.T) {
	rubble := func(grade string) inputs {
		return with(rubbleConcretework, "concrete_grade", "75", "brick_grade", grade)
	}
	wantEach(t, strengthID, "R", []valueCase{{"1000", rubble("1000"), 2.5}, {"150", rubble("150"), 2.2}, {"75", rubble("75"), 2.0}})
	refused(t, strengthID, rubble("35"), "brick_grade")
}

// The note to Table 1, on the row of grade 100.
func TestKindOfMortarLowersTable1(t *testing.T) {
	in := func(kind, mortar string) inputs { return with(brickwork, "mortar_kind", kind, "mortar", mortar) }
	wantEach(t, strengthID, "R", []valueCase{
		{"cement is the default", in("", "5"), 0.85 * 1.5},
		{"cement, 0.4", in("cement", "0.4"), 0.85 * 0.9},
		{"cement, 0.2", in("cement", "0.2"), 0.8},
		{"cement, 7.5", in("cement", "7.5"), 1.7},
		{"plasticised, 5", in("cement-plasticised", "5"), 0.9 * 1.5},
		{"plasticised, 7.5", in("cement-plasticised", "7.5"), 1.7},
		{"lime", in("lime", "0.4"), 0.9},
		{"young lime", in("lime-young", "0.4"), 0.85 * 0.9},
		{"light, 5", in("light", "5"), 0.85 * 1.5},
		{"light, 10", in("light", "10"), 0.85 * 1.8},
		{"Table 4 has no such note", with(blockwork, "mortar_kind", "cement"), 2.0},
	})
}
