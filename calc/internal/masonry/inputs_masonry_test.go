package masonry_test

import (
	"slices"
	"testing"

	"github.com/daydoi/daydoi/calc/sheet"
)

// Table 1: grade 100 gives 1.5 MPa in 5 MPa mortar, and 1.8 in 10 MPa.
func TestGradesAreReadInEitherNotation(t *testing.T) {
	wantEach(t, strengthID, "R", []valueCase{
		{"M50", with(brickwork, "mortar", "M50"), 1.5},
		{"mác 50", with(brickwork, "mortar", "mác 50"), 1.5},
		{"5 MPa", with(brickwork, "mortar", "5 MPa"), 1.5},
		{"a bare 10 is in MPa", with(brickwork, "mortar", "10"), 1.8},
		{"unit M100", with(brickwork, "brick_grade", "M100"), 1.5},
	})
}

func TestSheetShowsMortarInBothNotations(t *testing.T) {
	for mortar, want := range map[string]string{"10": "10 MPa, mác 100", "1": "1 MPa, mác 10", "0": "0 MPa, mác 0 (no strength yet)"} {
		shown := run(t, strengthID, with(brickwork, "mortar", mortar)).Sheet.Inputs
		if !slices.ContainsFunc(shown, func(e sheet.Entry) bool { return e.Value == want }) {
			t.Errorf("%q is not among %v", want, shown)
		}
	}
}

func TestMasonryOutsideTheTablesIsRefused(t *testing.T) {
	vibrated := with(brickwork, "laying", "vibrated", "t", "400")
	for _, c := range []struct {
		base         inputs
		field, value string
	}{
		{brickwork, "material", "glass"},
		{brickwork, "brick_grade", ""},
		{brickwork, "brick_grade", "80"},
		{brickwork, "brick_grade", "25"},
		{brickwork, "brick_grade", "400"},
		{brickwork, "mortar", ""},
		{brickwork, "mortar", "50"},
		{brickwork, "mortar", "M10"}, // 1 MPa or 10 MPa
		{brickwork, "mortar_kind", "clay"},
		{brickwork, "edition", "1991"},
		{vibrated, "mortar", "2.5"},
		{vibrated, "mortar_kind", "light"},
		{vibrated, "t", ""},
		{blockwork, "course", ""},
		{blockwork, "course", "49"},
		{blockwork, "voids", ""},
		{blockwork, "brick_grade", "250"},
		{with(blockwork, "course", "400"), "mortar", "0.4"},
		{lateritework, "mortar", "5"},
		{rubbleConcretework, "concrete_grade", ""},
		{with(brickwork, "mortar", "0"), "mortar_design", "20"},
	} {
		refused(t, strengthID, with(c.base, c.field, c.value), c.field)
	}
}
