package concrete_test

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/daydoi/daydoi/calc/sheet"
)

const corbelID = "concrete.corbel"

var corbelBase = inputs{
	"b": "400", "h": "700", "l": "400", "l_sup": "250", "Q": "550", "concrete": "B25", "gamma_b": "1", "steel": "CIII", "As": "1200", "a": "50", "s": "150",
}

func TestCorbelStrutAndItsBounds(t *testing.T) {
	const plain = 1.05 * 400 * 650 / 1000
	stirrups := 1 + 5*200/30.0*2*specialCircle(8)/(400*150)
	r := run(t, corbelID, corbelBase)
	wantValue(t, r, "Qu", 0.8*stirrups*14.5*400*0.25*650*650/(650*650+400*400))
	wantValue(t, r, "As_req", 550e3*400/650/365)
	wantValue(t, run(t, corbelID, with(corbelBase, "l_sup", "400")), "Qu", 3.5*plain)
	wantValue(t, run(t, corbelID, with(corbelBase, "l_sup", "100")), "Qu", 1.5*650/400*plain)
	wantValue(t, run(t, corbelID, with(corbelBase, "l_sup", "100", "c", "200")), "Qu", 2.5*plain)
	wantValue(t, run(t, corbelID, with(corbelBase, "l_sup", "100", "concrete_kind", "fine")), "Qu", 1.2*650/400*plain)
	pulled := run(t, corbelID, with(corbelBase, "l_sup", "100", "H", "100"))
	wantValue(t, pulled, "Qu", 1.5*650/400*(plain-20))
	wantValue(t, pulled, "As_req", (550e3*400+100e3*700)/650/365)
}

func TestCorbelLimits(t *testing.T) {
	for id, change := range map[string][]string{
		"short": {"l", "586"}, "stirrup-spacing": {"s", "151"}, "tip-depth": {"h_end", "230"}, "bearing": {"l_sup", "90"}, "tie": {"As", "920"},
		"least-steel": {"As", "120", "Q", "10"},
	} {
		specialFails(t, run(t, corbelID, with(corbelBase, change...)), id)
	}
	if r := run(t, corbelID, with(corbelBase, "l", "585", "Q", "400")); r.Verdict != sheet.Pass {
		t.Errorf("l = 0.9 h0: %v", r.Checks)
	}
	for key, value := range map[string]string{"l_sup": "401", "b_sup": "401", "c": "276", "h_end": "701"} {
		refused(t, corbelID, with(corbelBase, key, value), key)
	}
}

func TestCorbelDesignPassesItsOwnCheck(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 6))
	for range 40 {
		in := with(corbelBase, "As", "", "a", "", "s", "", "Q", specialText(float64(50+random.IntN(800))))
		r := run(t, corbelID, in)
		again := run(t, corbelID, with(in, "As", r.Values["bars"].Text, "s", specialText(r.Values["s"].Value)))
		if r.Verdict != sheet.Pass || again.Verdict != sheet.Pass || !near(*again.Utilisation, *r.Utilisation) {
			t.Fatalf("%v: designed %v, checked %v", in, r.Checks, again.Checks)
		}
	}
}

// The last paragraph of 6.2.3.3 takes 0.8 of φb4 with main bars of group CIV or A-IIIB.
func TestCorbelWithStrongBarsHasALowerFloor(t *testing.T) {
	for steel, share := range map[string]float64{"CII": 1, "CIV": 0.8, "A-IIIB": 0.8} {
		wantValue(t, run(t, corbelID, with(corbelBase, "l_sup", "100", "steel", steel)), "Qu", share*1.5*650/400*1.05*400*0.65)
	}
}

// Model-computed from (101) and (102), with γb7 = 0.9.
func TestCorbelBearingStartsFromPlainConcrete(t *testing.T) {
	pad := with(corbelBase, "l_sup", "100", "Q", "400")
	specialRatio(t, run(t, corbelID, pad), "bearing", 400/(0.9*14.5*40))
	specialRatio(t, run(t, corbelID, with(pad, "c", "340")), "bearing", 400/(0.9*13.5*1.05*math.Cbrt(1.2)*40))
	specialRatio(t, run(t, corbelID, with(pad, "c", "340", "concrete", "B20")), "bearing", 400/(0.9*11.5*math.Cbrt(1.2)*40))
	specialRatio(t, run(t, corbelID, with(pad, "c", "200")), "bearing", 400/(14.5*40))
}
