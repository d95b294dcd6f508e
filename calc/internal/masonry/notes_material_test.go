package masonry_test

import "testing"

func TestMaterialNotesMarkOnlyTheCasesThatRestOnThem(t *testing.T) {
	weakStone := with(stonework, "course", "100", "brick_grade", "7", "mortar", "0.4")
	adobe, large := with(lateritework, "material", "adobe"), with(blockwork, "course", "500")
	for _, c := range []struct {
		note          string
		marked, plain inputs
	}{
		{"table-1", with(blockwork, "course", "150"), brickwork},
		{"table-2", with(brickwork, "laying", "vibrated", "role", "partition", "t", "220"), with(brickwork, "laying", "vibrated", "t", "400")},
		{"table-4", with(blockwork, "brick_grade", "300", "mortar", "20"), with(blockwork, "brick_grade", "300", "mortar", "15")},
		{"table-6", weakStone, with(weakStone, "mortar", "0.2")},
		{"table-7", with(rubblework, "rubble_age", "28-days", "mortar", "2.5"), with(rubblework, "rubble_age", "28-days")},
		{"table-9", with(brickwork, "mortar", "0.2"), with(brickwork, "mortar", "0.4")},
		{"table-10", with(brickwork, "brick_grade", "125"), brickwork},
		{"table-16", with(brickwork, "contact", "timber"), with(brickwork, "contact", "timber", "surface", "dry")},
		{"table-25", weakStone, with(weakStone, "brick_grade", "25")},
		{"light-mortar", with(brickwork, "mortar_kind", "light", "mortar", "7.5"), with(brickwork, "mortar_kind", "light")},
		{"hollow-blocks", large, with(stonework, "course", "500")},
		{"silicate-grade", with(blockwork, "material", "concrete-silicate"), with(brickwork, "material", "silicate")},
		{"unlisted-unit", with(blockwork, "material", "no-fines-light"), blockwork},
		{"joint-strength", with(brickwork, "material", "ceramic"), brickwork},
		{"block-creep", large, with(large, "material", "concrete-heavy")},
		{"block-group", with(large, "mortar", "1"), large},
		{"adobe-group", adobe, with(adobe, "mortar_kind", "lime")},
		{"design-mortar", with(brickwork, "mortar", "0", "mortar_design", "5"), with(brickwork, "mortar", "0")},
	} {
		if !hasNote(run(t, strengthID, c.marked), c.note) {
			t.Errorf("%s is missing for %v", c.note, c.marked)
		}
		if hasNote(run(t, strengthID, c.plain), c.note) {
			t.Errorf("%s is cited for %v", c.note, c.plain)
		}
	}
}
