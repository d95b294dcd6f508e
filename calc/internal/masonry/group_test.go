package masonry_test

import "testing"

// A zero is masonry that the table puts in no group.
func TestEveryItemOfTable25(t *testing.T) {
	of := func(base inputs, grade, mortar string) inputs {
		return with(base, "brick_grade", grade, "mortar", mortar)
	}
	adobe, large := with(lateritework, "material", "adobe", "course", "100"), with(blockwork, "course", "500")
	concrete := func(grade string) inputs { return with(rubbleConcretework, "concrete_grade", grade) }
	for _, c := range []valueCase{
		{"1: mortar 1", of(brickwork, "50", "1"), 1},
		{"1: mortar 0.4", of(brickwork, "50", "0.4"), 2},
		{"1: mortar 0.2", of(brickwork, "50", "0.2"), 0},
		{"1: fresh mortar", of(brickwork, "50", "0"), 0},
		{"1: fresh mortar of a design grade", with(of(brickwork, "50", "0"), "mortar_design", "0.4"), 2},
		{"2: grade 35", of(stonework, "35", "5"), 2},
		{"2: grade 25", of(stonework, "25", "1"), 2},
		{"2: mortar 0.4", of(stonework, "25", "0.4"), 3},
		{"2: mortar 0.2", of(stonework, "25", "0.2"), 0},
		{"3: grade 15", of(stonework, "15", "2.5"), 3},
		{"3: grade 7", of(stonework, "7", "0"), 3},
		{"4", of(stonework, "4", "1"), 4},
		{"5: mortar 2.5", of(large, "100", "2.5"), 1},
		{"5: mortar 1", of(large, "100", "1"), 0},
		{"5: weak blocks stay in item 2", of(large, "35", "2.5"), 2},
		{"5: a course of 499 mm is in item 1", with(of(large, "100", "1"), "course", "499"), 1},
		{"6: lime", with(of(adobe, "25", "1"), "mortar_kind", "lime"), 3},
		{"6: clay", with(of(adobe, "25", "0.4"), "mortar_kind", "clay"), 4},
		{"7: mortar 5", of(rubblework, "200", "5"), 2},
		{"7: mortar 2.5", of(rubblework, "200", "2.5"), 3},
		{"7: mortar 1", of(rubblework, "200", "1"), 3},
		{"7: mortar 0.4", of(rubblework, "200", "0.4"), 4},
		{"7: mortar 0.2", of(rubblework, "200", "0.2"), 0},
		{"8: grade 100", concrete("100"), 1},
		{"8: grade 75", concrete("75"), 2},
		{"8: grade 50", concrete("50"), 2},
		{"8: grade 35", concrete("35"), 3},
	} {
		t.Run(c.name, func(t *testing.T) {
			if r := run(t, strengthID, c.in); c.want == 0 {
				wantAbsent(t, r, "group")
			} else {
				wantValue(t, r, "group", c.want)
			}
		})
	}
}
