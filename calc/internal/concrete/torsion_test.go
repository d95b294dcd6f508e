package concrete_test

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/daydoi/daydoi/calc/sheet"
)

const torsionID = "concrete.torsion"

var (
	torsionNew = inputs{
		"concrete": "B30", "steel": "CB400-V", "stirrup_steel": "CB300-V", "b": "300", "h": "400", "T": "15", "M": "0", "Q": "0",
		"As_bottom": "3d20", "As_top": "3d20", "As_side": "1d20", "stirrup_d": "10", "s": "150",
	}
	torsionOld = with(torsionNew, "edition", "2012", "gamma_b", "1", "concrete", "B20", "steel", "CII", "stirrup_steel", "CI", "cover", "30", "s", "100")
)

// Examples 5.7 to 5.9 of Đoàn Thị Quỳnh Mai, as the tests of the project Tuyen-lt/TCVN5574-2018 quote them.
func TestTorsionPublishedExamples(t *testing.T) {
	r := run(t, torsionID, torsionNew)
	shearWithin(t, r, "Tu_tension", 17.54, 0.002)
	shearWithin(t, r, "Tu_side", 21.24, 0.002)
	wantValue(t, r, "Tu_concrete", 61.2)

	bent := with(torsionNew, "As_bottom", "3d22", "cover", "21", "M", "115")
	for torque, passes := range map[string]bool{"8.4": true, "8.55": false} { // the book allows 8.46
		if check(t, run(t, torsionID, with(bent, "T", torque)), "torsion-1").OK != passes {
			t.Errorf("a torque of %s with bending", torque)
		}
	}
	sheared := run(t, torsionID, with(torsionNew, "cover", "26", "T", "18", "Q", "110"))
	if allowed := 61.2 * (1 - *check(t, sheared, "strut").Ratio + 18/61.2); math.Abs(allowed-49.11) > 0.01 {
		t.Errorf("the strut allows %g", allowed)
	}
	shearFails(t, sheared, "torsion-2")
}

// torsionScan is (92) at its worst c, by trial, for 3Ø20 at both faces, 40 mm in. The moment is signed.
func torsionScan(b, h, torque, moment, shearFactor, spacing float64) float64 {
	force, h0 := 280*300*math.Pi, h-40
	zone := func(force float64) float64 { return min(80, force/(11.5*b)) }
	ultimate := force * (h0 - zone(force)/2)
	ratio := 175 * 25 * math.Pi * b / spacing / force
	if least := 0.5 / (1 + moment/(2*ratio*ultimate)); ratio < least {
		force, ratio = force*ratio/least, least
	} else {
		ratio = min(ratio, 1.5*(1-moment/ultimate))
	}
	worst := math.Inf(1)
	for c := 0.25; c <= 2*h+b; c += 0.25 {
		if under := shearFactor*c/b + moment/torque; under > 0 {
			worst = min(worst, force*(1+ratio*b/(2*h+b)*c*c/b/b)/under*(h0-zone(force)/2))
		}
	}
	return worst / 1e6
}

// The expected values from here on are the clauses' formulas, model-computed apart from the product.
func TestTorsion2012AgainstAScan(t *testing.T) {
	for _, spacing := range []float64{40, 100, 150} {
		for _, moment := range []float64{0, 15, 70} {
			r := run(t, torsionID, with(torsionOld, "s", shearText(spacing), "M", shearText(moment), "Q", "40"))
			shearWithin(t, r, "Tu_tension", torsionScan(300, 400, 15e6, moment*1e6, 1, spacing), 1e-5)
			shearWithin(t, r, "Tu_side", torsionScan(400, 300, 15e6, 0, 1+40*0.3/30, spacing), 1e-5)
			if moment < 70 {
				shearWithin(t, r, "Tu_compression", torsionScan(300, 400, 15e6, -moment*1e6, 1, spacing), 1e-5)
			}
		}
	}
	r := run(t, torsionID, with(torsionOld, "T", "6", "Q", "100"))
	if got := *check(t, r, "torsion-2").Ratio; !near(got, 160/r.Values["Qu"].Value) {
		t.Errorf("formula (100) gives %g", got)
	}
	wantValue(t, run(t, torsionID, with(torsionOld, "concrete", "B40")), "Tu_concrete", 61.2)
	shearFails(t, run(t, torsionID, with(torsionOld, "M", "100")), "bending-1")
}

// Scheme 3 drops out at M = 2 qsw b z, about 29 kN·m here, and must not fail a section on the way there.
func TestTorsionSchemeThreeFadesOut(t *testing.T) {
	for moment := 0.0; moment <= 40; moment += 0.5 {
		r := shearQuick(t, torsionID, with(torsionOld, "As_top", "2d16", "M", shearText(moment)))
		if _, checked := r.Values["Tu_compression"]; r.Verdict != sheet.Pass || (moment < 25 && !checked) || (moment > 32 && checked) {
			t.Errorf("M = %g: %v", moment, r.Checks)
		}
	}
}

func TestTorsionBarsAndLimits(t *testing.T) {
	// So little main steel caps the stirrups at 1.5 times its force, and C is then at the stationary point.
	force := 350 * 50 * math.Pi
	light := run(t, torsionID, with(torsionNew, "As_top", "2d10", "s", "50", "M", "-1"))
	wantValue(t, light, "Tu_tension", 1.8*400*force*math.Sqrt(1.5*3/11)/1e6)
	uneven := run(t, torsionID, with(torsionNew, "As_top", "1d20+1d12", "As_side", "", "s", "50"))
	wantValue(t, uneven, "Tu_side", run(t, torsionID, with(torsionNew, "As_top", "2d12", "As_side", "", "s", "50")).Values["Tu_side"].Value)
	shearFails(t, run(t, torsionID, with(torsionNew, "T", "62")), "crushing")
	shearFails(t, run(t, torsionID, with(torsionNew, "s", "200")), "spacing")
	shearFails(t, run(t, torsionID, with(torsionNew, "M", "400")), "torsion-1")
	refused(t, torsionID, with(torsionNew, "As_top", "900"), "As_top")
	refused(t, torsionID, with(torsionNew, "As_top", "1d20"), "As_top")
	refused(t, torsionID, with(torsionNew, "As_side", "8d20"), "As_side")
}

func TestTorsionDesignPassesItsOwnCheck(t *testing.T) {
	random := rand.New(rand.NewPCG(9, 10))
	for i := range 12 {
		in := with([]inputs{torsionNew, torsionOld}[i%2], "h", "600", "As_bottom", "", "As_top", "", "As_side", "", "s", "",
			"T", shearText(5+25*random.Float64()), "M", shearText(300*random.Float64()-150), "Q", shearText(100*random.Float64()))
		r := shearQuick(t, torsionID, in)
		if r.Verdict != sheet.Pass {
			t.Errorf("%v: %v", in, r.Checks)
			continue
		}
		built := with(in, "As_bottom", r.Values["bars_bottom"].Text, "As_top", r.Values["bars_top"].Text, "As_side", r.Values["bars_side"].Text)
		if again := shearQuick(t, torsionID, with(built, "s", shearText(r.Values["s"].Value))); again.Verdict != sheet.Pass {
			t.Errorf("%v: %v", built, again.Checks)
		}
		if widest := shearQuick(t, torsionID, built).Values["s"].Value; shearQuick(t, torsionID, with(built, "s", shearText(widest+50))).Verdict != sheet.Fail {
			t.Errorf("%v: stirrups wider than %g pass", built, widest)
		}
	}
}

// The 4Ø28 need the 3Ø12 opposite them, which stirrups hold up to 180 mm apart.
func TestTorsionCountsOnlyHeldCompressionBars(t *testing.T) {
	in := with(torsionOld, "h", "600", "T", "2", "M", "270", "As_bottom", "4d28", "As_top", "3d12", "cover", "36")
	const force, held, h0 = 280 * 784 * math.Pi, 280 * 108 * math.Pi, 550
	moment := func(concrete float64) float64 { return concrete * (h0 - concrete/(2*11.5*300)) / 1e6 }
	wantValue(t, run(t, torsionID, with(in, "s", "180")), "Mu", moment(force-held)+held*(h0-42)/1e6)
	wantValue(t, run(t, torsionID, with(in, "s", "190")), "Mu", moment(force))
}

// Stirrups at 180 mm pass only with 11Ø25 below; at 100 mm, 2Ø12 are enough.
func TestTorsionDesignPrefersCloserStirrupsToHeavyBars(t *testing.T) {
	r := shearQuick(t, torsionID, inputs{
		"edition": "2012", "concrete": "B40", "steel": "CIII", "stirrup_steel": "CI", "stirrup_d": "10", "b": "250", "h": "700", "T": "16", "M": "29", "Q": "37",
	})
	if r.Verdict != sheet.Pass || r.Values["Mu"].Value > 150 {
		t.Errorf("%v with %s", r.Verdict, r.Values["bars_bottom"].Text)
	}
}

// Clause 10.4.13 of the 2018 edition: over 700 mm deep, side bars at 400 mm at most, of 0.1 % of that distance times b/2.
func TestTorsionNeedsSideBarsInADeepBeam(t *testing.T) {
	deep := with(torsionNew, "T", "5", "h", "850", "As_side", "")
	reserveTurns(t, torsionID, deep, "side-spacing", "h", "700", "701")
	reserveTurns(t, torsionID, with(deep, "As_side", "1d12"), "side-spacing", "h", "880", "890")
	reserveTurns(t, torsionID, deep, "side-bars", "As_side", "1d10", "1d8") // 57.8 mm² are needed
	if r := run(t, torsionID, with(deep, "As_bottom", "", "As_top", "")); r.Verdict != sheet.Pass {
		t.Errorf("the design: %v", r.Checks)
	}
}
