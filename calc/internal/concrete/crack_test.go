package concrete_test

import (
	"cmp"
	"fmt"
	"math"
	"math/rand/v2"
	"testing"

	"github.com/daydoi/daydoi/calc/sheet"
)

const crackID = "concrete.crack"

var (
	crackBeam = inputs{"concrete": "B25", "steel": "CB500-V", "b": "250", "h": "600", "As": "3d20", "a": "30", "As_c": "2d16", "a_c": "28", "M": "82.5", "M_long": "0"}
	crackWide = with(crackBeam, "concrete", "B30", "steel", "CB400-V", "b", "400", "h", "660", "As", "4d22", "a", "46", "As_c", "4d16", "a_c", "33", "M", "166", "M_long", "166")
	crackOld  = inputs{"edition": "2012", "concrete": "B25", "steel": "CIII", "b": "250", "h": "600", "As": "1500", "d": "25", "a": "50", "M": "180", "M_long": "120"}
	crackWall = inputs{"concrete": "B25", "steel": "CB400-V", "shape": "slab", "h": "200", "As_m": "1000", "As_c_m": "1000", "d": "12", "a": "40", "a_c": "40",
		"M": "0", "N": "-450", "N_long": "-450"}
)

// The examples are Đoàn Thị Quỳnh Mai's 6.1 to 6.3, as the tests of the project Tuyen-lt/TCVN5574-2018 quote them.
func TestCrackPublishedExamples(t *testing.T) {
	small := with(crackBeam, "concrete", "B20", "b", "220", "h", "500", "As", "3d16", "a", "28")
	serviceWithin(t, run(t, crackID, small), "Mcrc", 18.82, 0.01)
	r := run(t, crackID, crackBeam)
	for key, want := range map[string]float64{"Mcrc": 35.31, "x": 193, "sigma_s": 170.8, "psi_s": 0.66, "Ls": 400, "acrc_short": 0.112, "acrc_long": 0} {
		serviceWithin(t, r, key, want, 0.01)
	}
	r = run(t, crackID, crackWide)
	serviceWithin(t, r, "sigma_s", 196, 0.01)
	serviceWithin(t, r, "acrc_long", 0.177, 0.02)
}

// From here on, the expected values are the clauses' formulas on the strip model, or closed forms.
func TestCrackWidthsOfEachShape(t *testing.T) {
	cases := serviceCases()
	cases["hogging"] = serviceCase{with(cases["axis in web"].in, "M", "-180", "M_long", "-120"), serviceModel{250, 600, 0, 0, 700, 80, 1500, 50, 600, 40}, 1.2}
	for name, c := range cases {
		t.Run(name, func(t *testing.T) {
			r := run(t, crackID, with(c.in, "d", "12", "M", cmp.Or(c.in["M"], "180"), "M_long", cmp.Or(c.in["M_long"], "120")))
			_, centroid, inertia := c.model.whole(200.0 / 30)
			cracking, ratio := 1.55*c.factor*inertia/(600-centroid)/1e6, 2e5*0.0015/18.5
			x, crackedInertia := c.model.cracked(ratio, ratio)
			stretched := 250*min(600-centroid, 300) + (c.model.bBottom-250)*c.model.hBottom
			width := func(m float64) float64 {
				return 0.5 * (1 - 0.8*cracking/m) * ratio * m * 1e6 * (550 - x) / crackedInertia / 2e5 * min(0.5*stretched/1500*12, 400)
			}
			serviceWithin(t, r, "Mcrc", cracking, 1e-5)
			serviceWithin(t, r, "acrc_long", 1.4*width(120), 1e-4)
			serviceWithin(t, r, "acrc_short", width(180)+0.4*width(120), 1e-4)
		})
	}
}

func TestCrackSpacingAndSurface(t *testing.T) {
	for _, c := range []struct {
		in   inputs
		want float64
	}{
		{with(crackBeam, "As", "4d8", "M", "40"), 320},
		{with(crackBeam, "As", "9000", "d", "25", "a", "70", "M", "400"), 250},
		{with(crackBeam, "As", "9000", "d", "8", "a", "70", "M", "400"), 100},
		{with(crackBeam, "As", "3000", "d", "20", "a", "160", "M", "200"), 250}, // 2a is over h/2
		{with(crackBeam, "As", "2d25+2d16", "a", "160", "M", "100"), 400},
		{with(crackBeam, "As", "9000", "a", "70", "M", "400"), 400}, // no diameter
		{with(crackBeam, "As", "4d25+4d16", "a", "160", "M", "200"), 0.5 * 75000 / (math.Pi * 881) * 881 / 41},
	} {
		wantValue(t, run(t, crackID, c.in), "Ls", c.want)
	}
	ribbed := run(t, crackID, crackBeam).Values["acrc_short"].Value
	wantValue(t, run(t, crackID, with(crackBeam, "steel", "CB240-T")), "acrc_short", 1.6*ribbed)
}

func TestCrackShapeFactors(t *testing.T) {
	for _, c := range [][4]float64{ // b'f/b, bf/b, hf/h, γ
		{1, 2, 0.1, 1.25}, {1, 3, 0.2, 1.25}, {1, 3, 0.1, 1.2}, {2, 2, 0.1, 1.3}, {6, 6, 0.1, 1.25}, {7, 7, 0.2, 1.25}, {7, 7, 0.1, 1.2}, {15, 15, 0.1, 1.15},
		{3, 2, 0.1, 1.3}, {3, 7, 0.15, 1.25}, {3, 7, 0.1, 1}, {5, 4, 0.1, 1.25}, {5, 6, 0.2, 1.25}, {5, 6, 0.1, 1.2}, {8, 3, 0.35, 1.35}, {8, 3, 0.3, 1.3},
	} {
		m := serviceModel{b: 100, h: 1000, bTop: 100 * c[0], hTop: 1000 * c[2], bBottom: 100 * c[1], hBottom: 1000 * c[2], as: 500, a: 50}
		r := run(t, crackID, with(crackBeam, "shape", "i", "b", "100", "h", "1000", "As", "500", "a", "50", "As_c", "", "a_c", "",
			"bf", fmt.Sprint(m.bTop), "hf", fmt.Sprint(m.hTop), "bf_bottom", fmt.Sprint(m.bBottom), "hf_bottom", fmt.Sprint(m.hBottom)))
		_, centroid, inertia := m.whole(200.0 / 30)
		serviceWithin(t, r, "Wpl", c[3]*inertia/(1000-centroid), 1e-5)
	}
}

func TestCrackVerdicts(t *testing.T) {
	whole := run(t, crackID, with(crackBeam, "M", "35"))
	wantValue(t, whole, "acrc_short", 0)
	serviceVerdict(t, whole, sheet.Pass)
	forbidden := with(crackBeam, "crack_limit", "none", "M_long", "")
	serviceVerdict(t, run(t, crackID, with(forbidden, "M", "35")), sheet.Pass)
	serviceFails(t, run(t, crackID, with(forbidden, "M", "36")), "cracking")

	loaded := with(crackBeam, "M", "110", "M_long", "") // 0.237 mm
	serviceVerdict(t, run(t, crackID, loaded), sheet.Pass)
	serviceFails(t, run(t, crackID, with(loaded, "crack_limit", "watertight")), "crack-long")
	serviceFails(t, run(t, crackID, with(loaded, "crack_limit", "given", "acrc_long_max", "0.3", "acrc_short_max", "0.2")), "crack-short")

	yielding := run(t, crackID, with(crackBeam, "steel", "CB300-V", "M", "150"))
	wantValue(t, yielding, "sigma_s", 300)
	serviceFails(t, yielding, "steel-stress")
	if !hasNote(run(t, crackID, with(crackBeam, "M_long", "30")), "below-cracking") {
		t.Error("a long-term moment below Mcrc is not marked")
	}
}

func TestCrackRefusals(t *testing.T) {
	refused(t, crackID, with(crackBeam, "M_long", "90"), "M_long")
	refused(t, crackID, with(crackBeam, "M_long", "-10"), "M_long")
	refused(t, crackID, with(crackBeam, "N", "100"), "N_long")
	refused(t, crackID, with(crackBeam, "a", "600"), "a")
	refused(t, crackID, with(crackBeam, "a_c", "580"), "a_c")
	refused(t, crackID, with(crackWall, "As_c_m", "", "a_c", ""), "As_c_m")
}

func TestCrackAxialTension(t *testing.T) {
	r, cracking := run(t, crackID, crackWall), 1.55*(200+2*200.0/30)
	wantValue(t, r, "Ncrc", cracking)
	wantValue(t, r, "sigma_s", 225)
	wantValue(t, r, "acrc_long", 1.4*0.5*1.2*(1-0.8*cracking/450)*225/2e5*400)
	wantValue(t, run(t, crackID, with(crackWall, "M", "6")), "sigma_s", 225+6000.0/120)
	wantValue(t, run(t, crackID, with(crackWall, "N", "-330", "N_long", "-330")), "acrc_short", 0)
	wantValue(t, run(t, crackID, with(crackWall, "As_m", "2000", "As_c_m", "", "a_c", "", "a", "100")), "sigma_s", 225)

	_, centroid, _ := serviceModel{1000, 200, 0, 0, 0, 0, 2000, 40, 1000, 40}.whole(200.0 / 30)
	wantValue(t, run(t, crackID, with(crackWall, "As_m", "2000")), "sigma_s", 450*(160-centroid)/120)
}

// A neutral axis and a curvature are chosen, and the forces that they resist are entered.
func TestCrackAxialForceIsInEquilibrium(t *testing.T) {
	c, ratio := serviceCases()["axis in web"], 2e5*0.0015/18.5
	area, centroid, inertia := c.model.whole(200.0 / 30)
	for _, x := range []float64{20, 100, 250, 350} {
		first, second := c.model.moments(x, x, ratio, ratio)
		slope := 250 / ratio / (550 - x)
		force, moment := slope*first, slope*(second+first*(centroid-x))
		n := fmt.Sprintf("%f", force/1e3)
		r := run(t, crackID, with(c.in, "M", fmt.Sprintf("%f", moment/1e6), "N", n, "N_long", n))
		serviceWithin(t, r, "x", x, 1e-4)
		serviceWithin(t, r, "sigma_s", 250, 1e-4)
		serviceWithin(t, r, "Mcrc", (1.55*1.3+force/area)*inertia/(600-centroid)/1e6, 1e-4)
	}
	bent := with(crackBeam, "M_long", "82.5")
	serviceWithin(t, run(t, crackID, with(bent, "N", "0.001", "N_long", "0.001")), "acrc_long", run(t, crackID, bent).Values["acrc_long"].Value, 1e-4)
	// The short-term compression closes the crack, so the long-term loads alone govern.
	serviceWithin(t, run(t, crackID, with(bent, "N", "900", "N_long", "0")), "acrc_short", run(t, crackID, bent).Values["acrc_long"].Value, 1e-6)
}

func TestCrackMoment2012(t *testing.T) {
	for name, c := range serviceCases() {
		t.Run(name, func(t *testing.T) {
			m := c.model
			area, centroid, inertia := m.whole(200.0 / 30)
			kern := inertia / (600 - centroid) / area
			shrinkage := 40 * (m.as*(550-centroid+kern) + m.asTop*(m.aTop-centroid+kern))
			r := run(t, crackID, with(c.in, "edition", "2012", "steel", "CIII", "M", "10"))
			serviceWithin(t, r, "Mcrc", (1.6*m.plastic(200.0/30)-shrinkage)/1e6, 2e-3)
		})
	}
	wall := with(crackWall, "edition", "2012", "steel", "CIII", "N", "-200", "N_long", "-200")
	wantValue(t, run(t, crackID, wall), "Ncrc", 1.6*(200+4*200.0/30)-80)
	wantValue(t, run(t, crackID, with(wall, "curing", "heat")), "Ncrc", 1.6*(200+4*200.0/27)-70)
	serviceVerdict(t, run(t, crackID, wall), sheet.Pass)
	serviceFails(t, run(t, crackID, with(wall, "crack_limit", "watertight")), "category")
	serviceFails(t, run(t, crackID, with(wall, "N", "-300")), "width-method")
	serviceFails(t, run(t, crackID, with(crackOld, "concrete_kind", "fine")), "width-method")
}

func TestCrackWidth2012(t *testing.T) {
	width := func(moment, h0, flange, thickness, outer float64) float64 {
		mu := 1500 / (250 * h0)
		xi := 1 / (1.8 + (1+5*(moment*1e6/(250*h0*h0*18.5)+flange*(1-thickness/2/h0)))/(10*mu*200/30))
		z := h0 * (1 - (thickness/h0*flange+xi*xi)/(2*(flange+xi)))
		return outer * moment * 1e6 / (1500 * z) / 2e5 * (70 - 2000*mu) * math.Cbrt(25)
	}
	lasting := 1.6 - 15*1500/(250*550.0)
	r := run(t, crackID, crackOld)
	wantValue(t, r, "acrc_long", lasting*width(120, 550, 0, 0, 1))
	wantValue(t, r, "acrc_short", width(180, 550, 0, 0, 1)+(lasting-1)*width(120, 550, 0, 0, 1))
	wantValue(t, run(t, crackID, with(crackOld, "crack_limit", "groundwater")), "acrc_long", 1.75*width(120, 550, 0, 0, 1))
	wantValue(t, run(t, crackID, with(crackOld, "shape", "tee", "bf", "700", "hf", "80")), "acrc_long", lasting*width(120, 550, 450*80/(250*550.0), 80, 1))
	wantValue(t, run(t, crackID, with(crackOld, "a", "150")), "acrc_long", 1.4*width(120, 450, 0, 0, 4.0/3))
	// Five bars fit in the outer layer, and the sixth lies 45 mm behind them, so that layer is 7.5 mm past the centroid.
	lumped := run(t, crackID, with(crackOld, "As", "1884.956", "a", "55")).Values
	wantValue(t, run(t, crackID, with(crackOld, "As", "6d20", "d", "", "a", "55")), "sigma_s", lumped["sigma_s"].Value*(1+7.5/(545-lumped["x"].Value)))
}

func TestCrackJoints2012(t *testing.T) {
	frame := with(crackOld, "joint_structure", "frame", "joint_exposure", "indoor")
	serviceVerdict(t, run(t, crackID, with(frame, "joint_spacing", "40")), sheet.Pass)
	serviceFails(t, run(t, crackID, with(frame, "joint_spacing", "41")), "joints")
	serviceFails(t, run(t, crackID, with(crackOld, "joint_spacing", "26")), "joints")
}

func TestCrackWidensWithLoad(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 1))
	for i := range 80 {
		in := with([]inputs{crackBeam, crackOld}[i%2], "As", fmt.Sprint(600+random.IntN(2400)), "d", "20")
		moment, long := 20+random.IntN(150), random.IntN(20)
		width := func(moment, long int) float64 {
			return run(t, crackID, with(in, "M", fmt.Sprint(moment), "M_long", fmt.Sprint(long))).Values["acrc_short"].Value
		}
		if base := width(moment, long); width(moment+5, long) < base || width(moment, moment) < base {
			t.Errorf("%v: more load than %d and %d narrows the crack", in, moment, long)
		}
	}
}

// The widths are those of 8.1.2.3.4 for a web of 220 × 500. A section entered at that width, without a span, must crack at the same moment.
func TestCrackLimitsTheFlangeInTension(t *testing.T) {
	tee := inputs{"concrete": "B25", "steel": "CB400-V", "shape": "tee", "b": "220", "h": "500", "bf": "3000", "hf": "100", "As": "2d14", "M": "-70"}
	for _, c := range []struct{ support, thickness, width string }{
		{"cantilever", "100", "1420"}, {"cantilever", "50", "820"}, {"cantilever", "40", "460"}, {"cantilever", "25", "370"}, {"cantilever", "24", "220.0001"},
		{"slab", "50", "2220"}, {"slab", "40", "700"}, {"ribbed", "40", "2220"},
	} {
		in := with(tee, "hf", c.thickness)
		want := run(t, crackID, with(in, "bf", c.width)).Values["Mcrc"].Value
		if c.thickness == "24" {
			want *= 1.3 / 1.25 // γ of a rectangle
		}
		serviceWithin(t, run(t, crackID, with(in, "L", "6000", "flange", c.support)), "Mcrc", want, 1e-5)
	}
	serviceVerdict(t, run(t, crackID, with(tee, "L", "6000")), sheet.Fail)
	// Concrete that is not counted on for Mcrc still spaces the cracks further apart.
	thin := with(tee, "L", "6000", "hf", "24", "As", "3000", "d", "20", "a", "130", "M", "-150")
	wantValue(t, run(t, crackID, thin), "Ls", 0.5*(220*250+2000*24)/3000*20)
}

// Table 17 allows a long-term width of 0.3 mm at most.
func TestCrackLimitEnteredCannotLoosenTheTable(t *testing.T) {
	beam := inputs{"b": "220", "h": "500", "concrete": "B25", "steel": "CB400-V", "As": "3d20", "crack_limit": "given", "acrc_long_max": "0.4", "acrc_short_max": "0.4"}
	for moment, ok := range map[string]bool{"80": true, "100": false} {
		r := run(t, crackID, with(beam, "M", moment))
		if check(t, r, "crack-long-table").OK != ok || !check(t, r, "crack-long").OK {
			t.Errorf("M = %s: %v", moment, r.Checks)
		}
	}
}
