package concrete_test

import (
	"testing"

	"github.com/daydoi/daydoi/calc/sheet"
)

// By 10.4.14, bars of 32 mm in a slab of 700 mm or more are at least 80 mm clear, so 112 mm apart.
func TestThickSlabKeepsItsBarsApart(t *testing.T) {
	raft := with(flexureBare, "shape", "slab", "h", "700", "M", "1000")
	for _, c := range []struct {
		in inputs
		ok bool
	}{
		{with(raft, "As_m", "d32a110"), false},
		{with(raft, "As_m", "d32a115"), true},
		{with(raft, "As_m", "d32a110", "h", "690"), true},
		{with(raft, "As_m", "d32a110", "edition", "2012", "steel", "CIII"), true},
		{with(raft, "M", "1450"), true},
	} {
		if r := run(t, flexureID, c.in); (r.Verdict == sheet.Pass) != c.ok || (!c.ok && check(t, r, "gap").OK) {
			t.Errorf("%v: %v", c.in, r.Checks)
		}
	}
}

// By 10.4.14, the shear steel of such a slab is at least 8 mm thick, in rows at most h0/3 apart.
func TestThickSlabShearSteel(t *testing.T) {
	raft := inputs{"c1": "600", "c2": "600", "h0": "750", "F": "3000", "concrete": "B25", "stirrup_steel": "CB400-V", "s": "100"}
	for _, c := range []struct {
		in inputs
		id string
		ok bool
	}{
		{with(raft, "row_spacing", "250"), "row-spacing", true},
		{with(raft, "row_spacing", "260"), "row-spacing", false},
		{with(raft, "row_spacing", "260", "h0", "600"), "row-spacing", true},
		{with(raft, "stirrup_d", "8"), "diameter", true},
		{with(raft, "stirrup_d", "6"), "diameter", false},
		{with(raft, "stirrup_d", "6", "h0", "600"), "diameter", true},
	} {
		if r := run(t, "concrete.punching", c.in); (r.Verdict == sheet.Pass) != c.ok || (!c.ok && check(t, r, c.id).OK) {
			t.Errorf("%v: %v", c.in, r.Checks)
		}
	}
}
