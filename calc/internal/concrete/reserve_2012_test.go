package concrete_test

import (
	"testing"

	"github.com/daydoi/daydoi/calc/sheet"
)

var reserveOld = inputs{"edition": "2012", "concrete": "B20", "gamma_b": "1", "steel": "CII"}

// Model-computed: Mcrc = 1.2 × 1.4 × 7 × 300 × 600²/24 = 52.92 kN·m, and Mu = 280·As·(560 − 140·As/3450).
func TestFlexureOf2012KeepsAReserveWhereCrackingBringsFailure(t *testing.T) {
	beam := with(reserveOld, "b", "300", "h", "600", "a", "40")
	for _, c := range []struct {
		area, moment string
		ok           bool
	}{
		{"200", "26.8", true}, {"200", "27", false}, // Mu = 30.91 = 1.15 × 26.87
		{"345", "52", false}, {"347", "53", true}, // Mu = 52.74 and 53.04
	} {
		if r := run(t, flexureID, with(beam, "As", c.area, "M", c.moment)); (r.Verdict == sheet.Pass) != c.ok || !check(t, r, "bending").OK {
			t.Errorf("%+v: %v", c, r.Checks)
		}
	}
	// A flange raises Mcrc more in tension than in compression.
	tee := with(beam, "shape", "tee", "bf", "900", "hf", "100", "L", "6000", "As", "480")
	if run(t, flexureID, with(tee, "M", "70")).Verdict != sheet.Pass || check(t, run(t, flexureID, with(tee, "M", "-70")), "cracking").OK {
		t.Error("the tee must pass in sagging and fail in hogging")
	}
	design := run(t, flexureID, with(reserveOld, "shape", "slab", "h", "150", "M", "4.9"))
	if design.Verdict != sheet.Pass || design.Values["Mu"].Value < 1.15*4.9 {
		t.Errorf("the design keeps no reserve: %v", design.Values)
	}
}

// Model-computed: x = (20000 + 280 × 200)/3450 = 22.03 mm, so the section carries 76 × 0.549 − 20 × 0.26 = 36.52 kN·m.
// That is below Mcrc = 54.92 kN·m, and the last 15 % of the steel carries 4.09 kN·m of it.
func TestColumnOf2012KeepsAReserveWhereCrackingBringsFailure(t *testing.T) {
	post := with(reserveOld, "b", "300", "h", "600", "a", "40", "As", "200", "N", "20", "L", "2000", "l0", "2000", "determinate", "false")
	for moment, ok := range map[string]bool{"32.3": true, "32.6": false} {
		if r := run(t, "concrete.column", with(post, "M", moment)); (r.Verdict == sheet.Pass) != ok || check(t, r, "reserve").OK != ok {
			t.Errorf("M = %s: %v", moment, r.Checks)
		}
	}
}
