package loads_test

import (
	"math"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"

	"github.com/daydoi/daydoi/calc"
)

// Unless a test names another source, expected values are model-computed in closed form from the clause.

const windID = "loads.wind"

var (
	windOffice = inputs{"zone": "II", "terrain": "B", "structure": "concrete", "T1": "0.8", "h": "29.9", "b": "30", "d": "21"}
	windDraft  = with(windOffice, "edition", "2020-draft")
)

func windRun(t *testing.T, base inputs, keysAndValues ...string) calc.Result {
	t.Helper()
	return run(t, windID, with(base, keysAndValues...))
}

func windText(value float64) string { return strconv.FormatFloat(value, 'f', -1, 64) }

func windKOfB(z float64) float64 { return 2.01 * math.Pow(z/274.32, 2/9.5) }

func windWarns(r calc.Result, words string) bool {
	return strings.Contains(strings.Join(r.Sheet.Warnings, "\n"), words)
}

// The values are those saved in the Cemcons spreadsheet, version 4.8, for its seven-storey example.
func TestWindCemconsSevenStoreys(t *testing.T) {
	r := windRun(t, windOffice, "T1", "2.312", "T1_y", "1.929", "storeys", "7", "heights", "4.5;4.2;4.2;4.2;4.2;4.2")
	for key, want := range map[string]float64{"Gf": 0.9873474972, "Gf_y": 0.9748051565, "cx": 1.3211904762, "cy": 1.2986666667} {
		wantValue(t, r, key, want)
	}
	for key, floors := range map[string][]float64{
		"forces_x": {173.682271, 167.693227, 167.693227, 167.693227, 167.693227, 171.685923, 87.839309},
		"forces_y": {109.528695, 105.751844, 105.751844, 105.751844, 113.918330, 116.630671, 59.671506},
	} {
		for i, want := range floors {
			if got := (*r.Values[key].List)[i+1]; !near(got, want) {
				t.Errorf("%s at floor %d = %g, want %g", key, i+1, got, want)
			}
		}
	}
}

func TestWindUniformPressureGivesACantileversForces(t *testing.T) {
	r := windRun(t, windOffice, "storeys", "5", "T1_y", "0.5", "cx", "1.3", "c", "-2")
	unit := 0.852 * 0.95 * windKOfB(29.9) * 0.85
	line := unit * 1.3 * 30
	wantValue(t, r, "Wk", -2*unit)
	wantValue(t, r, "Vx", line*29.9)
	wantValue(t, r, "Mx", line*29.9*29.9/2)
	if got, want := (*r.Values["moments_x"].List)[3], line*0.4*29.9*0.4*29.9/2; !near(got, want) {
		t.Errorf("the moment at floor 3 is %g, want %g", got, want)
	}
	if got, want := (*r.Values["shears_x"].List)[3], line*0.5*29.9; !near(got, want) {
		t.Errorf("the shear below floor 3 is %g, want %g", got, want)
	}
}

func TestWindFloorAtTheStepTakesTheHigherPressure(t *testing.T) {
	r := windRun(t, windOffice, "h", "20", "b", "10", "storeys", "2", "T1_y", "0.5", "cx", "1")
	wantValue(t, r, "Vx", 0.852*0.95*0.85*10*(5*windKOfB(10)+15*windKOfB(20)))
}

// The pressure grows as z^(2/9.5) in terrain B, so its integral over a band has a closed form.
func TestWindFloorBetweenUnequalStoreysCarriesItsWholeBand(t *testing.T) {
	integral := func(z float64) float64 { return z * windKOfB(z) / (1 + 2/9.5) }
	for factor, base := range map[float64]inputs{0.852: with(windOffice, "shape", "tower"), 1.2: windDraft} {
		line := factor * 0.95 * 0.85 * 30
		for level, pressureAt := range map[float64]float64{10: 20, 50: 50} {
			r := windRun(t, base, "h", "60", "storeys", "2", "heights", windText(level), "T1_y", "0.5", "cx", "1", "cy", "1")
			got, least := (*r.Values["forces_x"].List)[1], line*(integral(level/2+30)-integral(level/2))
			if want := line * 30 * windKOfB(pressureAt); !near(got, want) || got < least {
				t.Errorf("the floor at %g m takes %g kN, want %g and at least %g", level, got, want, least)
			}
		}
	}
}

// Table 9 of the 2023 edition and Table 4 of the draft print the same values.
func TestWindHeightFactorFollowsThePrintedTable(t *testing.T) {
	for z, row := range map[string][3]float64{
		"5": {1.05, 0.87, 0.59}, "10": {1.18, 1, 0.72}, "40": {1.5, 1.34, 1.07}, "100": {1.76, 1.63, 1.39}, "200": {1.99, 1.88, 1.69}, "400": {1.99, 1.97, 1.98},
	} {
		for i, terrain := range []string{"A", "B", "C"} {
			bases := []inputs{windDraft}
			if z != "5" && z != "400" {
				bases = append(bases, with(windOffice, "shape", "tower"))
			}
			for _, base := range bases {
				if k := windRun(t, base, "h", z, "terrain", terrain, "c", "1").Values["k"].Value; math.Abs(k-row[i]) > 0.006 {
					t.Errorf("k = %g at %s m in %s, want %g", k, z, terrain, row[i])
				}
			}
		}
	}
	wantValue(t, windRun(t, windDraft, "z", "1"), "k", windKOfB(5))
	wantValue(t, windRun(t, windOffice, "h", "3"), "k", windKOfB(4.57))
	wantValue(t, windRun(t, windOffice, "h", "5", "terrain", "C"), "k", 2.01*math.Pow(9.14/365.76, 2.0/7))
}

func TestWindEquivalentHeight(t *testing.T) {
	for _, c := range [][3]float64{{30, 5, 30}, {50, 30, 30}, {50, 30.1, 50}, {60, 30, 30}, {100, 30, 30}, {100, 31, 31}, {100, 69.9, 69.9}, {100, 70, 100}} {
		wantValue(t, windRun(t, windOffice, "h", windText(c[0]), "z", windText(c[1])), "ze", c[2])
	}
	wantValue(t, windRun(t, windDraft, "z", "12"), "ze", 12)
}

// windAnnexG is the draft's Annex G, in its own form.
func windAnnexG(terrain string, w0, h, b, d, period, damping float64) float64 {
	c := map[string][5]float64{"A": {0.15, 198.12, 1 / 8., 0.8, 1 / 9.}, "B": {0.2, 152.4, 1 / 5., 0.65, 1 / 6.5}, "C": {0.3, 97.54, 1 / 3., 0.45, 1 / 4.}}[terrain]
	intensity, eddy := 1.6*c[0]*math.Pow(h, -1.0/6), c[1]*math.Pow(0.06*h, c[2])
	run := period * c[3] * math.Pow(0.06*h, c[4]) * math.Sqrt(1.2*w0/0.0613)
	admit := func(x float64) float64 { return 1/x - (1-math.Exp(-2*x))/(2*x*x) }
	resonant := 7.47 * eddy / run / math.Pow(1+10.3*eddy/run, 5.0/3) * admit(4.6*h/run) * admit(4.6*b/run) * (0.53 + 0.47*admit(15.4*d/run)) / damping
	root := math.Sqrt(2 * math.Log(3600/period))
	peak := root + 0.577/root
	return 0.925 * (1 + 1.7*intensity*math.Sqrt(11.56/(1+0.63*math.Pow((b+h)/eddy, 0.63))+peak*peak*resonant)) / (1 + 5.78*intensity)
}

func TestWindDraftGustFactorInBothDirections(t *testing.T) {
	random := rand.New(rand.NewPCG(2737, 1))
	for i := range 48 {
		terrain, material := []string{"A", "B", "C"}[i%3], []string{"steel", "composite", "concrete", "masonry"}[i%4]
		damping, w0 := []float64{0.01, 0.015, 0.02, 0.02}[i%4], float64(65+30*(i%5))
		h, b, d, period := 20+300*random.Float64(), 10+50*random.Float64(), 10+50*random.Float64(), 1.01+5*random.Float64()
		r := windRun(t, windDraft, "zone", []string{"I", "II", "III", "IV", "V"}[i%5], "terrain", terrain, "structure", material,
			"h", windText(h), "b", windText(b), "d", windText(d), "T1", windText(period), "storeys", "3", "T1_y", "2")
		wantValue(t, r, "Gf", windAnnexG(terrain, w0, h, b, d, period, damping))
		wantValue(t, r, "Gf_y", windAnnexG(terrain, w0, h, d, b, 2, damping))
	}
	wantValue(t, windRun(t, windDraft, "T1", "1"), "Gf", 0.85)
}

func TestWindEachEditionKeepsItsOwnFactors(t *testing.T) {
	common := 0.95 * windKOfB(29.9) * 0.85
	for class, factor := range map[string]float64{"special": 1.15, "I": 1.15, "II": 1, "III": 1, "IV": 0.87} {
		wantValue(t, windRun(t, windDraft, "importance", class), "Wd", 1.5*1.2*common*1.4*factor)
	}
	wantValue(t, windRun(t, windDraft, "construction", "true", "c", "1"), "Wk", 0.6*1.2*common)
	for class, factor := range map[string]float64{"": 1, "C1": 0.87, "C2": 1, "C3": 1.15, "large": 1.2} {
		r := windRun(t, windOffice, "consequence", class, "c", "1", "importance", "I", "construction", "true")
		wantValue(t, r, "Wk", 0.852*common)
		wantValue(t, r, "Wd", factor*2.1*0.852*common)
	}
}

func TestWindBasicPressureFromRecords(t *testing.T) {
	wantValue(t, windRun(t, windOffice, "zone", "", "V0", "50"), "W0", 1.5325)
	wantValue(t, windRun(t, windOffice, "zone", "", "W0", "80"), "W0", 0.8)
	wantValue(t, windRun(t, windOffice, "W0", "80"), "W0", 0.95)
	wantValue(t, windRun(t, windOffice, "W0", "120"), "W0", 1.2)
	wantValue(t, windRun(t, windOffice, "zone", "", "W0", "95", "V50", "44", "T1", "2.312"), "Gf", 0.9873474972)
}

func TestWindDatumOnASlope(t *testing.T) {
	// A gradient of 1.15 is halfway from 0.3 to 2, so the datum is half of H1 = 23 m below the crest.
	for _, c := range [][3]float64{
		{0.3, 0, 0}, {1.15, 0, 11.5}, {1.15, 23, 11.5}, {1.15, 57.5, 5.75}, {1.15, 92, 0}, {1.15, 200, 0}, {1.15, -10, 5.75}, {1.15, -30, 0}, {2, 0, 23}, {8, 10, 23},
	} {
		for _, base := range []inputs{windOffice, windDraft} {
			wantValue(t, windRun(t, base, "slope", windText(c[0]), "slope_height", "23", "crest_distance", windText(c[1])), "ze", 29.9+c[2])
		}
	}
}

// Annex C measures z from the datum, so the limit z ≤ b of 10.2.4 is reached lower on the building.
func TestWindSlopeLowersTheStepToTheFullHeight(t *testing.T) {
	cliff := with(windOffice, "h", "50", "slope", "2", "slope_height", "20")
	for z, want := range map[string]float64{"19.9": 50, "20": 70, "25": 70} {
		wantValue(t, windRun(t, cliff, "z", z), "ze", want)
	}
	// Floor 1, at 16.7 m, carries the wall up to 25 m.
	r := windRun(t, cliff, "storeys", "3", "T1_y", "0.5", "cx", "1")
	wantValue(t, r, "Vx", 0.852*0.95*0.85*30*50*(windKOfB(50)+5*windKOfB(70))/6)
}

func TestWindFrictionAddsToTheStoreys(t *testing.T) {
	plain := with(windDraft, "storeys", "4", "T1_y", "0.5", "z", "3")
	before, after := windRun(t, plain), windRun(t, plain, "roof_friction", "ribbed", "loggias", "true")
	pressure := 0.95 * windKOfB(29.9)
	roof, walls := pressure*0.04*30*21, pressure*0.1*2*29.9
	wantValue(t, after, "Vx", before.Values["Vx"].Value+roof+walls*21)
	wantValue(t, after, "My", before.Values["My"].Value+(roof+walls*30/2)*29.9)
	wantValue(t, windRun(t, windOffice, "roof_friction", "smooth"), "Wf_roof", 0.852*0.85*pressure*0.02*30*21)
}

func TestWindRefusals(t *testing.T) {
	storeys := with(windOffice, "storeys", "2", "T1_y", "0.5")
	for field, cases := range map[string][]inputs{
		"h":         {with(windOffice, "h", "200.1", "c", "1"), with(windDraft, "h", "401")},
		"z":         {with(windOffice, "z", "30")},
		"zone":      {with(windOffice, "zone", "")},
		"V50":       {with(windOffice, "T1", "2", "W0", "120"), with(windOffice, "T1", "2", "zone", "", "V0", "40"), with(windOffice, "T1", "2", "V50", "43")},
		"structure": {with(windOffice, "T1", "2", "structure", "masonry")},
		"cx":        {with(windOffice, "d", "5.9"), with(windDraft, "shape", "tower")},
		"cy":        {with(storeys, "b", "5.9")},
		"heights":   {with(storeys, "heights", "10;10"), with(storeys, "heights", "30"), with(storeys, "heights", "10;10;9.9")},
	} {
		for _, in := range cases {
			refused(t, windID, in, field)
		}
	}
}

func TestWindSpeedAgreesWithTheSite(t *testing.T) {
	flexible := with(windOffice, "T1", "2", "zone", "")
	for _, site := range [][]string{{"W0", "95", "V50", "39"}, {"zone", "IV", "V50", "54"}, {"place", "Nam Định", "V50", "54"}} {
		refused(t, windID, with(flexible, site...), "V50")
	}
}

func TestWindWarnings(t *testing.T) {
	for words, in := range map[string]inputs{
		"not in force": windDraft, "wind tunnel": with(windDraft, "h", "201"), "Table 7": with(windDraft, "h", "76"),
		"vortex": with(windOffice, "b", "2.9"), "not compared": with(windOffice, "zone", "", "W0", "95"),
	} {
		if !windWarns(windRun(t, in), words) || windWarns(windRun(t, windOffice), words) {
			t.Errorf("want %q for %v alone", words, in)
		}
	}
}
