package masonry_test

import (
	"math/rand/v2"
	"testing"

	"github.com/daydoi/daydoi/calc/sheet"
)

// The column of example 4.1 in Lý Trần Cường and Đinh Chính Đạo, for which the book takes β = 22 and k = 0.6.
func TestSlendernessOfTextbookColumn41(t *testing.T) {
	r := run(t, slendernessID, with(basicColumn, "material", "clay-semidry", "brick_grade", "75", "mortar", "2.5"))
	wantValue(t, r, "beta", 3000.0/330)
	wantValue(t, r, "beta_limit", 0.6*22)
	if r.Verdict != sheet.Pass {
		t.Errorf("verdict %s", r.Verdict)
	}
}

func TestSlendernessRefusesImpossibleMembers(t *testing.T) {
	tee := with(basicWall, "shape", "tee", "b", "330", "h", "450", "bf", "1500", "hf", "220")
	for _, c := range []struct {
		base         inputs
		field, value string
	}{
		{basicWall, "h", ""}, {basicWall, "h", "-220"}, {basicWall, "H", ""}, {basicWall, "H", "3 kN"},
		{basicWall, "l", "0"}, {basicWall, "openings", "100"}, {basicWall, "shape", "circle"},
		{basicColumn, "b", ""}, {tee, "hf", "450"}, {tee, "bf", "220"},
	} {
		refused(t, slendernessID, with(c.base, c.field, c.value), c.field)
	}
}

func TestSlendernessStatesWhatItLeavesToTheReader(t *testing.T) {
	earth := run(t, slendernessID, with(basicWall, "material", "laterite", "course", "200", "brick_grade", "10", "mortar", "2.5"))
	if !anyContains(earth.Sheet.Assumptions, "25 years") {
		t.Errorf("assumptions %v", earth.Sheet.Assumptions)
	}
	fresh := run(t, slendernessID, with(basicWall, "mortar", "0", "mortar_design", "5"))
	if !anyContains(fresh.Sheet.NotChecked, "before the mortar hardens") {
		t.Errorf("not checked: %v", fresh.Sheet.NotChecked)
	}
}

var slendernessNumbers = map[string][]string{
	"b": {"110", "220", "600"}, "h": {"110", "220", "450", "950"}, "bf": {"220", "600", "2000"}, "hf": {"110", "330"}, "d": {"330", "1100"},
	"H": {"2000", "4000", "7000", "15000"}, "l": {"", "1500", "4000", "9000", "30000"}, "openings": {"", "0", "30", "90"},
	"opening_height": {"", "1500"}, "course": strengthNumbers["course"], "voids": strengthNumbers["voids"],
}

func TestFreeingTheTopOrRemovingSteelNeverHelps(t *testing.T) {
	random, compared := rand.New(rand.NewPCG(5573, 10)), 0
	for range 120 {
		in := with(randomlyFilled(t, random, slendernessID, slendernessNumbers), "free_top", "false")
		held := attempt(slendernessID, in)
		if !wantNoFault(t, in, held) {
			continue
		}
		if held.Utilisation == nil {
			if held.Verdict != sheet.Fail {
				t.Errorf("%v: verdict %s without a ratio", in, held.Verdict)
			}
			continue
		}
		compared++
		// 10.2.5 takes 30 % off every limit.
		if free := run(t, slendernessID, with(in, "free_top", "true")); !near(*free.Utilisation, *held.Utilisation/0.7) {
			t.Errorf("%v: %g when held, %g when free", in, *held.Utilisation, *free.Utilisation)
		}
		if plain := run(t, slendernessID, with(in, "joint_steel", "")); *plain.Utilisation < *held.Utilisation {
			t.Errorf("%v: %g with steel, %g without", in, *held.Utilisation, *plain.Utilisation)
		}
	}
	if compared < 50 {
		t.Errorf("only %d of 120 were compared", compared)
	}
}
