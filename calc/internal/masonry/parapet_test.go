package masonry_test

import (
	"math"
	"strings"
	"testing"

	"github.com/daydoi/daydoi/calc/sheet"
)

// The expected values are the statics of 10.9, worked in kN and m apart from the calculator.

const parapetID = "masonry.parapet"

var (
	parapetWall     = inputs{"h": "330", "H": "900", "W": "0.9", "masonry_weight": "18", "brick_grade": "75", "mortar": "5", "mortar_kind": "cement-lime"}
	parapetAnchored = with(parapetWall, "W", "1.5", "anchor", "washers", "anchor_d", "10", "anchor_spacing", "1500", "anchor_inset", "110", "anchor_depth", "1150")
	parapetCornice  = with(parapetWall, "kind", "corbelled", "H", "500", "c", "150", "hc", "210", "courses", "3", "brick_length", "220", "Wn", "0.5", "uplift", "0")
)

func TestParapetUnderWind(t *testing.T) {
	weight, moment := 0.9*18*0.33*0.9, 1.4*0.9*0.81/2
	r := run(t, parapetID, parapetWall)
	wantValue(t, r, "M", moment)
	wantValue(t, r, "e0", 1000*moment/weight)
	stripWantRatio(t, r, "stability-1", moment/weight/(0.35*0.33))
	stripWantRatio(t, r, "shear-1", 1.4*0.9*0.9/(160*(0.33-2*moment/weight)+0.56*weight))
	if r.Verdict != sheet.Pass {
		t.Errorf("got %s", r.Governing)
	}
	stripFails(t, parapetID, with(parapetWall, "H", "980"), "stability-1", false)
	stripFails(t, parapetID, with(parapetWall, "H", "981"), "stability-1", true)
	wantValue(t, run(t, parapetID, with(parapetWall, "rail", "0.5", "coping", "100")), "e0", 1000*(moment+0.45)/(weight+0.9*(25-18)*0.33*0.1))
	refused(t, parapetID, with(parapetWall, "coping", "901"), "coping")
	wantValue(t, run(t, parapetID, with(parapetWall, "h", "220")), "e0", 1000*moment/(weight*2/3)+10)
}

func TestParapetAnchors(t *testing.T) {
	moment := 1.4 * 1.5 * 0.81 / 2
	pull := moment / (0.85 * 0.11) // the anchor is nearer the inner face
	r := run(t, parapetID, parapetAnchored)
	wantValue(t, r, "anchor_force", 1.5*pull)
	stripWantRatio(t, r, "anchor-1", 1500*pull/(0.9*225)/(25*math.Pi))
	wantValue(t, r, "e0", 1000*moment/(0.9*18*0.33*1.9))
	stripWantRatio(t, r, "shear-1", 1.4*1.5*0.9/(160*0.3*0.11+0.56*0.9*18*0.33*0.9))
	buckling := 1 - 0.04*(1800.0/330-4)/2
	stripWantRatio(t, r, "zone-1", (0.9*18*0.33*0.9+pull)/(buckling*1300*0.3*0.11))
	wantValue(t, run(t, parapetID, with(parapetAnchored, "floor", "5")), "e0", 1000*moment/(0.9*(18*0.33*1.9+5)))
	wantValue(t, run(t, parapetID, with(parapetAnchored, "mortar", "2.5")), "anchor_area", 1500*pull/(0.9*225))
	wantValue(t, run(t, parapetID, with(parapetAnchored, "mortar", "1")), "anchor_area", 1500*pull/(0.5*225))
	stripFails(t, parapetID, with(parapetAnchored, "anchor_depth", "600"), "stability-1.n", true)
	stripFails(t, parapetID, with(parapetAnchored, "anchor_spacing", "2000"), "anchor-spacing", false)
	stripFails(t, parapetID, with(parapetAnchored, "anchor_spacing", "2001"), "anchor-spacing", true)
	stripFails(t, parapetID, with(parapetAnchored, "anchor", "beam", "anchor_spacing", "4000"), "anchor-spacing", false)
	stripFails(t, parapetID, with(parapetAnchored, "anchor", "beam", "anchor_spacing", "4001"), "anchor-spacing", true)
	// Table 10 gives these units 0.2 MPa in flexure, so a 110 mm wall spans √(8 × 200 × 0.11²/6/2.1) = 1.240 m.
	thin := with(parapetAnchored, "h", "110", "anchor_inset", "55")
	stripFails(t, parapetID, with(thin, "anchor_spacing", "1230"), "span-1.s", false)
	stripFails(t, parapetID, with(thin, "anchor_spacing", "1250"), "span-1.s", true)
	stripFails(t, parapetID, with(thin, "anchor_spacing", "1230", "rail", "0.1"), "span-1.s", true)
	stripFails(t, parapetID, with(thin, "anchor_spacing", "1250", "coping", "70"), "span-1.s", false)
	wantValue(t, run(t, parapetID, with(parapetAnchored, "laying", "vibrating-table", "brick_grade", "100")), "anchor_force", 1.5*pull)
	refused(t, parapetID, with(parapetAnchored, "anchor_inset", "330"), "anchor_inset")
}

func TestParapetCorbelledCornice(t *testing.T) {
	weight, moment := 0.9*18*0.33*0.5, 0.0
	for _, out := range []float64{0.05, 0.1, 0.15} {
		course := 1.1 * 18 * 0.07 * out
		weight, moment = weight+course, moment+course*(0.165+out/2)
	}
	const limit = 0.35 * 0.33
	building, finished := moment+0.315+1.4*0.5*0.125, moment+1.5*0.315+1.4*0.45*0.125
	r := run(t, parapetID, parapetCornice)
	stripWantRatio(t, r, "stability-1", building/(weight+1)/limit)
	stripWantRatio(t, r, "stability-2", finished/(weight+1.5)/limit)
	stripWantRatio(t, run(t, parapetID, with(parapetCornice, "roof", "10", "uplift", "4", "roof_e", "50")), "stability-2", (finished-0.25)/(weight+6.5)/limit)
	// Fresh mortar has no bond, so only friction resists the wind, with no help from the edge load or the overhang.
	stripWantRatio(t, r, "shear-1", 0.35/(0.56*0.9*18*0.33*0.5))
	if hardened := run(t, parapetID, with(parapetCornice, "fresh", "false")); *check(t, hardened, "strength-1").Ratio > *check(t, r, "strength-1").Ratio/2 {
		t.Error("Table 1 gives fresh masonry under half the strength")
	}
	stripFails(t, parapetID, with(parapetCornice, "uplift", "10"), "strength-2", true)

	anchored := with(parapetCornice, "anchor", "washers", "anchor_d", "10", "anchor_spacing", "1000", "anchor_inset", "110", "anchor_depth", "650")
	r = run(t, parapetID, with(anchored, "uplift", "6"))
	stripWantRatio(t, r, "anchor-1", 1000*building/(0.85*0.22)/(0.5*225)/(25*math.Pi))
	wantValue(t, r, "anchor_force", finished/(0.85*0.22)+6-weight-1.5)
	stripWantRatio(t, r, "stability-1.n", (moment+0.315+1.4*0.5*0.5)/(weight+1+0.9*18*0.33*0.5)/limit)

	stripFails(t, parapetID, with(parapetCornice, "c", "165"), "overhang", false)
	stripFails(t, parapetID, with(parapetCornice, "c", "166"), "overhang", true)
	stripFails(t, parapetID, with(parapetCornice, "courses", "2", "c", "146"), "course", false)
	stripFails(t, parapetID, with(parapetCornice, "courses", "2", "c", "147"), "course", true)
	weak := with(parapetCornice, "mortar", "2.5", "h", "450")
	stripFails(t, parapetID, with(weak, "c", "200"), "mortar", false)
	stripFails(t, parapetID, with(weak, "c", "201"), "mortar", true)
	stripFails(t, parapetID, with(weak, "c", "165", "h", "330"), "mortar", true)
	stripFails(t, parapetID, with(weak, "c", "201", "mortar", "5"), "mortar", false)
	refused(t, parapetID, with(parapetCornice, "hc", "501"), "hc")
	refused(t, parapetID, with(parapetCornice, "Wn", "1"), "Wn")
	refused(t, parapetID, with(parapetCornice, "roof_e", "166"), "roof_e")
}

// Half the wind leaves this wall within 0.7y, and the whole of it does not.
func TestParapetAboveACornice(t *testing.T) {
	tall := with(parapetCornice, "h", "450", "H", "1500", "c", "60", "W", "1.2", "Wn", "0.57")
	r := run(t, parapetID, tall)
	stripWantRatio(t, r, "stability-3", 1.4*1.2*1.5*1.5/2/(0.9*18*0.45*1.5)/(0.35*0.45))
	if r.Verdict != sheet.Fail || !check(t, r, "stability-1").OK || !check(t, r, "stability-2").OK {
		t.Errorf("want the parapet alone to fail, got %s", r.Governing)
	}
	stripFails(t, parapetID, with(tall, "roof", "1"), "stability-3", false)
}

func TestParapetConcreteCornice(t *testing.T) {
	slab := with(parapetCornice, "kind", "slab", "courses", "", "brick_length", "", "c", "400", "hc", "80", "g", "0.5", "formwork", "0.4", "piece_length", "500")
	wall, overhang, forms := 0.9*0.33*(18*0.42+25*0.08), 0.4*(1.1*25*0.08+1.3*0.5), 0.4*1.3*0.4
	r := run(t, parapetID, slab)
	stripWantRatio(t, r, "stability-1", ((overhang+forms)*0.365+2*0.565+0.7*0.125)/(wall+overhang+forms+2)/(0.35*0.33))
	wantValue(t, r, "M", overhang*0.365+3*0.565+0.63*0.125)
	wantValue(t, run(t, parapetID, with(slab, "piece_length", "2000")), "M", overhang*0.365+1.5*0.565+0.63*0.125)
}

func TestParapetRefusesABarEnteredAsWire(t *testing.T) {
	run(t, parapetID, with(parapetAnchored, "steel", "Bp-I", "anchor_d", "5"))
	refused(t, parapetID, with(parapetAnchored, "steel", "Bp-I", "anchor_d", "6"), "steel")
}

// 10.9.6 asks for each precast piece to be stable during erection, when no wall stands on it yet.
func TestParapetSaysThatPrecastPiecesAreNotCheckedInErection(t *testing.T) {
	slab := with(parapetCornice, "kind", "slab", "courses", "", "brick_length", "", "c", "400", "hc", "80")
	for length, want := range map[string]bool{"": false, "500": true, "2000": true} {
		omitted := strings.Join(run(t, parapetID, with(slab, "piece_length", length)).Sheet.NotChecked, " ")
		if strings.Contains(omitted, "10.9.6") != want {
			t.Errorf("pieces of %q mm: not checked is %q", length, omitted)
		}
	}
}
