package masonry_test

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/sheet"
)

// Expected values are model-computed from 8.1.4 and Table 20, in closed form.

const bearingID = "masonry.bearing"

// beamEnd has R = 1.5 MPa, Acb = 50 000 mm² and A = 250 000 mm².
var beamEnd = inputs{
	"material": "clay-plastic", "brick_grade": "100", "mortar": "5", "mortar_kind": "cement-lime",
	"scheme": "beam-end", "t": "400", "b": "200", "a": "250", "spacing": "3000", "N": "40",
}

var (
	wallLoad    = with(beamEnd, "spacing", "")
	patchLoad   = with(wallLoad, "scheme", "patch", "a", "200", "inset", "50")
	pilasterPad = with(wallLoad, "scheme", "pilaster-wall", "b", "400", "a", "600", "c1", "150", "pad", "true")
)

func bear(t *testing.T, base inputs, keysAndValues ...string) calc.Result {
	t.Helper()
	return run(t, bearingID, with(base, keysAndValues...))
}

// The book's 48.6 kN picks ψd = 0.5, which 8.1.4.1 keeps for item 3 of Table 20.
func TestTextbookExample4_4(t *testing.T) {
	r := bear(t, beamEnd, "brick_grade", "75", "mortar", "2.5", "pad", "false", "t", "450", "N", "45")
	wantRounded(t, r, map[string]float64{"A": 275000, "Rcb": 1.94169, "Nu": 72.8134})
	wantOutcome(t, r, sheet.Pass, "bearing")
}

func TestTable20AndTheFactorsOfEachMaterial(t *testing.T) {
	block := with(beamEnd, "material", "concrete-heavy", "course", "200", "voids", "0", "brick_grade", "50")
	solid, hollow, weak := [4]float64{2, 2, 1, 1.2}, [4]float64{1.5, 2, 1, 1.2}, [4]float64{1.2, 1.5, 1, 1}
	for name, c := range map[string]struct {
		in                   inputs
		limits               [4]float64
		unpadded, triangular float64
	}{
		"solid brick":      {beamEnd, solid, 0.75, 0.625},
		"solid concrete":   {block, solid, 0.75, 0.625},
		"perforated brick": {with(beamEnd, "material", "clay-plastic-hollow"), hollow, 0.75, 0.625},
		"rubble concrete":  {with(beamEnd, "material", "rubble-concrete", "brick_grade", "200", "concrete_grade", "100"), hollow, 0.75, 0.5},
		"hollow concrete":  {with(block, "voids", "20"), weak, 0.5, 0.625},
		"weak concrete":    {with(block, "brick_grade", "35"), weak, 0.5, 0.625},
		"aerated concrete": {with(block, "material", "aerated-autoclaved"), weak, 0.5, 0.5},
		"rubble":           {with(beamEnd, "material", "rubble", "brick_grade", "200"), weak, 0.5, 0.5},
	} {
		t.Run(name, func(t *testing.T) {
			for i, scheme := range []string{"beam-end", "wall-end"} {
				r := bear(t, c.in, "scheme", scheme, "b", "100", "N0", "1") // A/Acb is 9 and 5, past each limit
				wantValue(t, r, "Rcb", c.limits[2*i]*r.Values["R"].Value)
				wantValue(t, r, "Rcb_total", c.limits[2*i+1]*r.Values["R"].Value)
			}
			wantValue(t, bear(t, c.in), "psi_d", c.unpadded)
			wantValue(t, bear(t, c.in, "pad", "true"), "psi_d", 1)
			wantValue(t, bear(t, c.in, "pad", "true", "pressure", "triangular"), "psi_d", c.triangular)
		})
	}
}

func TestLocalAndTotalLoadsAreCheckedApart(t *testing.T) {
	perforated := with(beamEnd, "material", "clay-plastic-hollow")
	wantChecked(t, bear(t, perforated), "bearing-total", false)
	r := bear(t, perforated, "N0", "60")
	wantCheckRatio(t, r, "bearing", 40/(0.75*1.5*1.5*50))
	wantCheckRatio(t, r, "bearing-total", 100/(0.75*math.Cbrt(5)*1.5*50))
	wantOutcome(t, r, sheet.Fail, "bearing-total")
}

func TestABeamEndWithoutAPadCannotClaimUniformPressure(t *testing.T) {
	wantValue(t, bear(t, beamEnd, "pressure", "uniform"), "psi_d", 0.75)
	wantValue(t, bear(t, patchLoad, "pressure", "uniform"), "psi_d", 1)
	wantMention(t, bear(t, patchLoad).Sheet.Assumptions, "member in bending", true)
}

func TestAnOffsetForceLowersThePressureFactor(t *testing.T) {
	for e0, want := range map[string]float64{
		"0":   1,
		"25":  0.8 * 1.1, // a trapezoid, whose mean is 0.8 of its peak
		"100": 0.625,     // a triangle over the whole depth
		"200": 0.625 / 2, // a triangle over half of it
	} {
		wantValue(t, bear(t, pilasterPad, "e0", e0), "psi_d", want)
	}
	wantValue(t, bear(t, pilasterPad, "e0", "25", "pad", "false"), "psi_d", 0.75)
}

func TestASmallPierLosesStrengthUnderABearing(t *testing.T) {
	pier := with(beamEnd, "member", "pier", "edge", "200")
	wantValue(t, bear(t, pier, "section_area", "0.29"), "R", 1.2)
	wantValue(t, bear(t, pier, "section_area", "0.3"), "R", 1.5)
}

func TestMeshRule(t *testing.T) {
	for name, c := range map[string]struct {
		in inputs
		// from is the share of the capacity above which mesh is required.
		from float64
	}{
		"beam end":          {beamEnd, 0.8},
		"across":            {with(wallLoad, "scheme", "across"), 0.8},
		"wall end":          {with(wallLoad, "scheme", "wall-end"), 0.8},
		"corner":            {with(wallLoad, "scheme", "corner"), 0.8},
		"patch":             {patchLoad, 1},
		"patch t from end":  {with(patchLoad, "edge", "400"), 1},
		"patch near end":    {with(patchLoad, "edge", "399"), 0.8},
		"patch at face":     {with(patchLoad, "inset", "0"), 0.8},
		"pilaster":          {with(wallLoad, "scheme", "pilaster", "pad", "true"), 0},
		"pilaster and wall": {pilasterPad, 0},
	} {
		t.Run(name, func(t *testing.T) {
			capacity := bear(t, c.in).Values["Nu"].Value
			for _, share := range []float64{0.799, 0.801} {
				in, required := with(c.in, "N", decimal(share*capacity)), share > c.from
				wantMention(t, bear(t, in).Warnings, "Mesh is required", required)
				provided := bear(t, in, "mesh", "provided")
				wantMention(t, provided.Warnings, "Mesh is required", false)
				wantOutcome(t, provided, sheet.Pass, "bearing")
				if r := bear(t, in, "mesh", "none"); (r.Verdict == sheet.Fail) != required {
					t.Errorf("at %g of the capacity, the verdict without mesh is %s", share, r.Verdict)
				}
			}
		})
	}
}

// 10.6.2. A load with its own pressure diagram need not be a beam.
func TestABeamOnAPilasterNeedsAPad(t *testing.T) {
	for _, in := range []inputs{with(wallLoad, "scheme", "pilaster"), pilasterPad} {
		wantOutcome(t, bear(t, in, "pad", "false"), sheet.Fail, "pad")
		wantOutcome(t, bear(t, in, "pad", "true"), sheet.Pass, "bearing")
		wantOutcome(t, bear(t, in, "pad", "false", "pressure", "triangular"), sheet.Pass, "bearing")
	}
}

func TestEveryValidBearingGetsAVerdictWithinTheLimitsOfTable20(t *testing.T) {
	random := rand.New(rand.NewPCG(6, 5573))
	for range 400 {
		thickness := uniform(random, 110, 600)
		a, b := uniform(random, 20, thickness), uniform(random, 20, 800)
		in := with(beamEnd, "scheme", oneOf(random, "beam-end", "across", "wall-end", "corner", "patch", "pilaster", "pilaster-wall", "complex"),
			"t", decimal(thickness), "a", decimal(a), "b", decimal(b), "spacing", decimal(b+uniform(random, 30, 2000)),
			"inset", decimal(uniform(random, 0, (thickness-a)/2)), "c1", oneOf(random, "0", decimal(uniform(random, 0, a))),
			"e0", oneOf(random, "0", decimal(uniform(random, 0, a/2))), "edge", oneOf(random, "", "0", "150"),
			"A_total", oneOf(random, "", "9000"), "N0", oneOf(random, "0", "20"), "pad", oneOf(random, "true", "false"),
			"pressure", oneOf(random, "", "uniform", "triangular"))
		r := bear(t, in)
		wantChecked(t, r, "undefined", false)
		gain, pressure := r.Values["xi"].Value, r.Values["psi_d"].Value
		if gain < 1 || gain > 2 || pressure <= 0 || pressure > 1 {
			t.Fatalf("%v: ξ = %g, ψd = %g", in, gain, pressure)
		}
		wantCheckRatio(t, r, "bearing", 40e3/(pressure*gain*1.5*r.Values["Acb"].Value))
		wantFiniteFigures(t, r)
	}
}
