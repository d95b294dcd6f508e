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

// reserveTurns requires a pass with the first value of a key, and with the second a failure of one check alone.
func reserveTurns(t *testing.T, id string, in inputs, checkID, key, passing, failing string) {
	t.Helper()
	if r := run(t, id, with(in, key, passing)); r.Verdict != sheet.Pass {
		t.Errorf("%s = %s must pass: %v", key, passing, r.Checks)
	}
	r := run(t, id, with(in, key, failing))
	specialFails(t, r, checkID)
	for _, c := range r.Checks {
		if !c.OK && c.ID != checkID {
			t.Errorf("%s = %s also fails %s", key, failing, c.ID)
		}
	}
}

// Model-computed from (126): 4Ø12 yield at 126.7 kN, and 300 × 300 cracks at 1.68 × (90000 + 2 × 7.78 × 452.4) = 163.0 kN.
// 4Ø14 yield at 172.4 kN, which is above their 167.3 kN.
func TestTieOf2012KeepsAReserveWhereCrackingBringsFailure(t *testing.T) {
	tie := with(reserveOld, "b", "300", "h", "300", "M", "0", "As", "2d12")
	reserveTurns(t, tieID, tie, "axial", "N", "110", "110.3")
	reserveTurns(t, tieID, with(tie, "As", "2d14"), "axial", "N", "172", "173")
	// 295 mm² at each face yield at 165.2 kN, and crack at 166.6 kN; 299 mm² at 167.4 and 166.8 kN.
	reserveTurns(t, tieID, with(tie, "N", "160", "a", "40"), "axial", "As", "299", "295")
}

// Model-computed: in 400 × 400, 4Ø12 yield at 126.7 kN, far below cracking. 4Ø20 yield at 351.9 kN, above 1.68 × 169774 = 285.2 kN.
func TestSectionOf2012KeepsAReserveWhereCrackingBringsFailure(t *testing.T) {
	section := with(reserveOld, "b", "400", "h", "400", "Mx", "0", "My", "0", "As", "4d12")
	reserveTurns(t, generalID, section, "reserve", "N", "-110", "-110.3")
	reserveTurns(t, generalID, with(section, "As", "4d20"), "strength", "N", "-351", "-353")
	// In bending it carries about 23 kN·m, and cracks at over 1.68 × 1.75 × 400³/6 = 31.4 kN·m.
	bent := with(section, "N", "0", "Mx", "10")
	capacity := run(t, generalID, bent).Values["Mu"].Value
	reserveTurns(t, generalID, bent, "reserve", "Mx", columnText(capacity/1.151), columnText(capacity/1.149))
}

// Model-computed from (40) and (42), with rs = rm = 250 mm: 6Ø12 carry 49.54 kN·m, and 43.11 kN·m with 1/1.15 of their area.
// The ring cracks at 1.2 × 1.8 × 1.733 × 17.02 = 63.7 kN·m.
func TestRingKeepsAReserveWhereCrackingBringsFailure(t *testing.T) {
	pole := with(reserveOld, "concrete", "B30", "D", "600", "D_inner", "400", "As", "6d12", "cover", "44", "N", "0")
	reserveTurns(t, ringID, pole, "reserve", "M", "43.05", "43.15")
	strong := with(pole, "As", "12d16", "M", "10")
	capacity := run(t, ringID, strong).Values["Mu"].Value
	reserveTurns(t, ringID, strong, "strength", "M", columnText(0.99*capacity), columnText(1.01*capacity))
}

// 2Ø12 at each face carry about 30 kN·m with so little force, and the section cracks at over 1.2 × 1.8 × 1.75 × 400³/6 = 40.3 kN·m.
func TestConfinedKeepsAReserveWhereCrackingBringsFailure(t *testing.T) {
	for _, post := range []inputs{with(confinedMesh, "As", "2d12"), with(confinedSpiral, "As", "6d10")} {
		factor := run(t, confinedID, with(post, "N", "10", "M", "25")).Values["Nu_gross"].Value / 10
		for share, ok := range map[float64]bool{1.151: true, 1.149: false} {
			r := run(t, confinedID, with(post, "N", columnText(10*factor/share), "M", columnText(25*factor/share)))
			if (r.Verdict == sheet.Pass) != ok || check(t, r, "reserve-0").OK != ok || !check(t, r, "strength").OK {
				t.Errorf("capacity %g times the load: %v", share, r.Checks)
			}
		}
	}
}

// Model-computed: 2 strands yield at 324.8 kN = 1.15 × 282.4 kN.
// The tie cracks below that by (126) with γsp = 0.9, but above it with γsp = 1 and 1.2·Rbt,ser.
func TestPrestressReserveTakesTheLikelyCrackingLoad(t *testing.T) {
	tie := with(prestressTie, "count", "2", "b", "170", "h", "170", "N_ser", "100")
	r := run(t, prestressID, with(tie, "N", "300"))
	if r.Values["Ncrc"].Value >= r.Values["Nu"].Value {
		t.Fatalf("the tie must crack first by (126): %v", r.Values)
	}
	reserveTurns(t, prestressID, tie, "fails-on-cracking", "N", "282", "283")
}

// Model-computed: 2Ø12 carry about 35 kN·m in 2012 and 44 kN·m in 2018, and 300 × 600 cracks at 52.9 and 45.6 kN·m.
func TestTorsionKeepsAReserveWhereCrackingBringsFailure(t *testing.T) {
	for _, base := range []inputs{torsionOld, with(torsionNew, "concrete", "B35")} {
		beam := with(base, "h", "600", "T", "0.1", "M", "10", "As_bottom", "2d12", "As_top", "2d12")
		capacity := run(t, torsionID, beam).Values["Mu"].Value
		reserveTurns(t, torsionID, beam, "cracking-1", "M", columnText(capacity/1.151), columnText(capacity/1.149))
	}
}
