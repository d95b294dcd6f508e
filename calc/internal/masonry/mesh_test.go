package masonry_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/sheet"
)

// Expected values are model-computed from the formulas written out in each test.

const meshID = "masonry.mesh"

// meshPier is the pier of the textbook's example 5.1, in its plain cement mortar: R = 0.85 × 1.5 MPa.
var meshPier = inputs{
	"b": "450", "h": "680", "H": "4500", "N": "450", "brick_grade": "100", "mortar": "5", "mortar_kind": "cement",
	"mesh_steel": "CI", "mesh_d": "5", "mesh_cell": "60", "mesh_spacing": "350",
}

func meshless(in inputs) inputs { return with(in, "mesh_d", "", "mesh_cell", "", "mesh_spacing", "") }

func meshRatioOf(wire, cell, spacing float64) float64 {
	return math.Pi * wire * wire / 2 / cell / spacing
}

func steelLerp(x, x1, x2, y1, y2 float64) float64 { return y1 + (y2-y1)*(x-x1)/(x2-x1) }

func steelText(value float64) string { return fmt.Sprintf("%.3f", value) }

// steelFails wants exactly these checks to fail.
func steelFails(t *testing.T, id string, in inputs, want ...string) calc.Result {
	t.Helper()
	r := run(t, id, in)
	var failed []string
	for _, c := range r.Checks {
		if !c.OK {
			failed = append(failed, c.ID)
		}
	}
	if !slices.Equal(failed, want) {
		t.Errorf("%v fails %v, want %v", in, failed, want)
	}
	return r
}

func steelWarns(r calc.Result, words string) bool {
	return slices.ContainsFunc(r.Warnings, func(warning string) bool { return strings.Contains(warning, words) })
}

// The book gets 554.7 kN: it takes R = 1.5 in cement mortar and Rt = 150, and keeps α = 1000 where (6) lowers it.
func TestMeshTextbook51(t *testing.T) {
	mu := meshRatioOf(5, 60, 350)
	for kind, strength := range map[string]float64{"cement": 1.275, "cement-lime": 1.5} {
		r := run(t, meshID, with(meshPier, "mortar_kind", kind))
		withMesh, alpha := strength+2*mu*0.75*225, 1000*strength/(strength+235*mu)
		phi := steelLerp(alpha, 750, 1000, 0.84, 0.88)
		if alpha < 750 {
			phi = steelLerp(alpha, 500, 750, 0.79, 0.84)
		}
		wantValue(t, r, "Rtk", withMesh)
		wantValue(t, r, "alpha1", alpha)
		wantValue(t, r, "Nu", phi*withMesh*306)
	}
}

// The book picks Ø5, 50 mm cells and four courses for 600 kN. With the lower R and α of the standard that mesh is not enough:
// (26) reaches 600 kN at μ = 0.3365 %, where Rtk = 2.411 MPa, α1 = 617 and φ = 0.8134.
func TestMeshTextbook52(t *testing.T) {
	loaded := with(meshPier, "N", "600")
	steelFails(t, meshID, with(loaded, "mesh_cell", "50", "mesh_spacing", "280"), "strength")
	r := steelFails(t, meshID, with(meshless(loaded), "mode", "design"))
	if mu := r.Values["mu"].Value; mu < 0.336 || mu > 50*1.275/168.75 {
		t.Errorf("μ = %g %%, want from 0.336 %% to the limit of note 1", mu)
	}
}

// The book gets 248.2 kN: it omits the 0.8 of a small section, uses its older φ1, and takes Rs for Rsn in (5).
func TestMeshTextbook53(t *testing.T) {
	r := run(t, meshID, with(meshPier, "b", "330", "h", "450", "H", "3200", "N", "200", "M", "10", "mortar", "7.5",
		"mesh_d", "4", "mesh_cell", "40", "mesh_spacing", "210"))
	mu, strength := meshRatioOf(4, 40, 210), 0.8*1.7
	alpha, eccentric := 1000*strength/(strength+235*mu), strength+2*mu*168.75*(1-100.0/225)
	column := func(at500, at750 float64) float64 { return steelLerp(alpha, 500, 750, at500, at750) }
	phi := steelLerp(3200.0/450, 6, 8, column(0.91, 0.95), column(0.85, 0.90))
	phiZone := steelLerp(3200.0/350, 8, 10, column(0.85, 0.90), column(0.79, 0.84))
	wantValue(t, r, "Rtku", eccentric)
	wantValue(t, r, "Nu", (phi+phiZone)/2*eccentric*330*350*(1+50.0/450)/1000)
	phiAcross := steelLerp(3200.0/330, 8, 10, column(0.85, 0.90), column(0.79, 0.84))
	if got, want := *check(t, r, "strength-out-of-plane").Ratio, 200e3/(phiAcross*(strength+2*mu*168.75)*330*450); !near(got, want) {
		t.Errorf("out of plane the ratio is %g, want %g", got, want)
	}
}

func TestMeshCountsOnlyWithinItsRange(t *testing.T) {
	tee := with(meshPier, "member", "pier", "shape", "tee", "bf", "1200", "hf", "330", "N", "100", "toward", "rib")
	round := with(meshPier, "shape", "circle", "b", "", "h", "", "d", "800", "N", "100")
	wall := with(meshPier, "member", "wall", "b", "1000", "h", "220", "H", "3000", "N", "100")
	for name, c := range map[string]struct{ inside, outside inputs }{
		"λh":          {with(meshPier, "l0", "6750"), with(meshPier, "l0", "6751")},
		"λh along b":  {with(meshPier, "M", "9", "l0_b", "6750"), with(meshPier, "M", "9", "l0_b", "6751")},
		"λi":          {with(round, "l0", "10600"), with(round, "l0", "10601")},
		"e0":          {with(meshPier, "N", "100", "M", "11.56"), with(meshPier, "N", "100", "M", "-11.57")},
		"e0 along b":  {with(meshPier, "N", "100", "Mb", "7.65"), with(meshPier, "N", "100", "Mb", "7.66")},
		"e0 with ea":  {with(wall, "M", "1.74"), with(wall, "M", "1.75")},
		"kern, round": {with(round, "M", "10"), with(round, "M", "10.1")},
		"kern, T":     {with(tee, "M", "12"), with(tee, "M", "13.5")},
		"biaxial":     {with(meshPier, "M", "1"), with(meshPier, "M", "1", "Mb", "1")},
		"μ":           {with(meshPier, "mesh_cell", "112"), with(meshPier, "mesh_cell", "113")},
	} {
		if r := run(t, meshID, c.inside); r.Values["Rtk"].Value <= r.Values["R"].Value {
			t.Errorf("%s: the mesh should count", name)
		}
		plain := with(meshless(c.outside), "mesh_steel", "")
		if plain["member"] == "" {
			plain["member"] = "column"
		}
		got, want := run(t, meshID, c.outside), run(t, "masonry.compression", plain)
		wantValue(t, got, "Nu", want.Values["Nu"].Value)
		if got.Verdict != want.Verdict || !steelWarns(got, "does not count") {
			t.Errorf("%s: %s with %v, want %s and a warning", name, got.Verdict, got.Warnings, want.Verdict)
		}
	}
}

func TestMeshStrengths(t *testing.T) {
	mu := meshRatioOf(5, 60, 350)
	wire := run(t, meshID, with(meshPier, "mesh_steel", "Bp-I"))
	wantValue(t, wire, "Rtk", 1.275+2*mu*0.6*410)
	wantValue(t, wire, "alpha1", 1000*1.275/(1.275+0.6*490*mu))
	wantValue(t, run(t, meshID, with(meshPier, "mesh_cell2", "120")), "mu", 75*mu)
	wantValue(t, run(t, meshID, with(meshPier, "shape", "circle", "b", "", "h", "", "d", "800")), "R", 1.275)

	heavy := steelFails(t, meshID, with(meshPier, "mesh_spacing", "140"), "mesh-ratio")
	wantValue(t, heavy, "Rtk", 2*1.275)
	wantValue(t, heavy, "mu_max", 50*1.275/168.75)
	wantValue(t, steelFails(t, meshID, with(meshPier, "mesh_spacing", "140", "N", "400", "M", "34")), "mu_max", 50*1.275/168.75/0.5)

	// Formulas (28) and (32): Table 1 gives 0.6 MPa in fresh mortar, and 0.85 × 1.3 in 2.5 MPa cement mortar.
	fresh := steelFails(t, meshID, with(meshPier, "mortar", "0", "mortar_design", "5", "N", "50", "M", "4.25"))
	wantValue(t, fresh, "Rtk", 0.6+2*mu*168.75*0.6/1.105)
	wantValue(t, fresh, "Rtku", 0.6+mu*168.75*0.6/1.105)
}

func TestMeshDetailing(t *testing.T) {
	light := with(meshPier, "N", "100")
	steelFails(t, meshID, with(light, "mesh_d", "6", "mesh_cell", "120"))
	steelFails(t, meshID, with(light, "mesh_d", "3", "mesh_cell", "30"))
	steelFails(t, meshID, with(light, "mesh_d", "8", "mesh_cell", "120", "mesh_kind", "zigzag"))
	steelFails(t, meshID, with(light, "mesh_d", "8", "mesh_cell", "120"), "mesh-wire-most")
	steelFails(t, meshID, with(light, "mesh_d", "2.9", "mesh_cell", "30"), "mesh-wire-least")
	steelFails(t, meshID, with(light, "mesh_d", "3", "mesh_cell", "29"), "mesh-cell-least")
	steelFails(t, meshID, with(light, "mesh_cell2", "121"), "mesh-cell-most")
	steelFails(t, meshID, with(light, "mesh_spacing", "351", "brick_course", "77"), "mesh-spacing")
	steelFails(t, meshID, with(light, "brick_course", "65"), "mesh-spacing")
	steelFails(t, meshID, with(light, "mortar", "2.5"), "mortar-grade")
	steelFails(t, meshID, with(light, "mortar_kind", "cement-lime"), "mortar-kind")

	refused(t, meshID, with(light, "mesh_steel", "CII"), "mesh_steel")
	refused(t, meshID, with(light, "material", "rubble"), "material")
	refused(t, meshID, with(light, "material", "concrete-heavy", "voids", "0", "course", "200"), "course")
	refused(t, meshID, with(light, "mesh_spacing", "60"), "mesh_spacing")
	refused(t, meshID, with(light, "mesh_d", ""), "mesh_d")
	refused(t, meshID, with(meshless(light), "mode", "design", "design_d", "8"), "design_d")
}

func TestMeshDesignEnds(t *testing.T) {
	design := with(meshless(meshPier), "mode", "design")
	if r := steelFails(t, meshID, with(design, "N", "300")); r.Values["mesh"].Text != "none" {
		t.Errorf("a light load got the mesh %q", r.Values["mesh"].Text)
	}
	if r := steelFails(t, meshID, with(design, "N", "700"), "strength"); !steelWarns(r, "No permitted mesh") {
		t.Errorf("want a warning, got %v", r.Warnings)
	}
	steelFails(t, meshID, with(design, "l0", "7000"), "strength")
	wantValue(t, steelFails(t, meshID, with(design, "design_d", "6")), "mesh_d", 6)
}

// Within the range, a chosen mesh passes when entered, and the same wire and cell with a fifth less steel does not.
func TestMeshDesignPassesItsOwnCheck(t *testing.T) {
	random, chosen := rand.New(rand.NewPCG(8, 21)), 0
	for range 60 {
		force := 380 + 200*random.Float64()
		in := with(meshPier, "N", steelText(force), "M", steelText(force*0.05*float64(random.IntN(2))*random.Float64()), "mesh_steel", []string{"CI", "Bp-I"}[random.IntN(2)])
		r := run(t, meshID, with(meshless(in), "mode", "design"))
		if r.Verdict != sheet.Pass || r.Values["mesh"].Text == "none" {
			continue
		}
		chosen++
		wantValue(t, r, "mesh_spacing", 70*r.Values["courses"].Value)
		for _, key := range []string{"mesh_d", "mesh_cell", "mesh_spacing"} {
			in[key] = steelText(r.Values[key].Value)
		}
		wantValue(t, steelFails(t, meshID, in), "Nu", r.Values["Nu"].Value)
		if thin := run(t, meshID, with(in, "mesh_cell", steelText(1.25*r.Values["mesh_cell"].Value))); thin.Values["Nu"].Value >= force {
			t.Errorf("%v has more steel than it needs", in)
		}
	}
	if chosen < 30 {
		t.Errorf("only %d cases needed mesh", chosen)
	}
}

func TestMeshUnderABearing(t *testing.T) {
	const id = "masonry.bearing"
	end := inputs{
		"scheme": "wall-end", "t": "330", "b": "220", "N": "90", "brick_grade": "100", "mortar": "7.5",
		"mesh": "counted", "mesh_steel": "CI", "mesh_d": "4", "mesh_cell": "50", "mesh_spacing": "210",
	}
	withMesh := 1.7 + 2*168.75*meshRatioOf(4, 50, 210)
	wantValue(t, steelFails(t, id, end), "Nu", 0.75*withMesh*330*220/1000)
	// In the body of the wall ξR = ∛4 × 1.7 is the larger, and the two gains do not multiply.
	wantValue(t, run(t, id, with(end, "scheme", "across")), "Rcb", math.Cbrt(4)*1.7)
	wantValue(t, run(t, id, with(end, "mesh_d", "3", "mesh_cell", "60", "mesh_spacing", "280")), "Rcb", 1.7)
	steelFails(t, id, with(end, "mesh_cell", "70"), "bearing-mesh-cell")
	steelFails(t, id, with(end, "mesh_cell", "70", "N", "70"))
	steelFails(t, id, with(end, "scheme", "pilaster", "pad", "true", "a", "330", "mesh_spacing", "280"), "bearing-mesh-spacing")
	steelFails(t, id, with(end, "mortar_kind", "cement-lime"), "mortar-kind")
	refused(t, id, with(end, "material", "rubble", "brick_grade", "200"), "mesh")
}
