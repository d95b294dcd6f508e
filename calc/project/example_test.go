package project

import (
	"strconv"
	"strings"
	"testing"

	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/sheet"
)

// Model-computed from the layers' weights, the factors of TCVN 2737:2023 and the statics of a simple beam.
func TestTheHouseAddsUp(t *testing.T) {
	p := Example(lang.English)
	outcomes := Run(p, lang.English)
	for i, o := range outcomes {
		if r := o.Result; len(r.Errors)+len(r.Warnings) > 0 || r.Verdict == sheet.Fail {
			t.Fatalf("%s: %v %v %v", p.Calculations[i].ID, r.Verdict, r.Errors, r.Warnings)
		}
	}
	given := func(id, key string) float64 {
		value, _ := strconv.ParseFloat(outcomes[p.Index(id)].Document.Inputs[key].Text, 64)
		return value
	}
	const (
		span, bay, slab          = 4.2, 3.0, 25 * 0.1
		floorFinish              = 19.8*0.01 + 20*0.03 + 20*0.015
		roofFinish               = 19.8*0.024 + 20*0.02 + 6*0.1 + 0.1 + 20*0.03 + 20*0.015
		web                      = 25 * 0.22 * (0.35 - 0.1)
		brick, render            = 18 * 0.22, 2 * 20 * 0.015
		upperWall, lowerWall     = bay*3.3 - 1.2*1.5, bay*3.6 - 1.2*1.5
		floorLoad                = (1.1*slab+1.3*floorFinish+1.3*1.5)*bay + 1.1*web
		roofLoad                 = (1.1*slab+1.3*roofFinish+1.3*0.3)*bay + 1.1*web
		floorReaction, wallLoad  = floorLoad * span / 2, 1.1*brick + 1.3*render
		fromAbove                = roofLoad*span/2 + wallLoad*upperWall
		characteristicOfBothDeck = ((2*slab+floorFinish+roofFinish+1.5+0.3)*bay + 2*web) * span / 2
	)
	near(t, "the beam's moment", given("bars", "M"), floorLoad*span*span/8)
	near(t, "the beam's shear", given("stirrups", "Q"), floorReaction)
	near(t, "the bearing's load", given("bearing", "N"), floorReaction)
	near(t, "the load from above on the bearing", given("bearing", "N0"), fromAbove/(1.8*0.22)*0.22*0.22)
	near(t, "the pier's force", given("pier", "N"), fromAbove+floorReaction)
	near(t, "the pier's moment", given("pier", "M"), floorReaction*0.04)
	near(t, "the wall's force at the same section", (*outcomes[p.Index("wall")].Result.Values["N_top"].List)[0], fromAbove+floorReaction)
	near(t, "the footing's design load", given("footing", "N"), (fromAbove+floorReaction+wallLoad*lowerWall)/bay)
	near(t, "the footing's characteristic load", given("footing", "Nn"), (characteristicOfBothDeck+(brick+render)*(upperWall+lowerWall))/bay)
}

func TestCladdingOnTheHouseReachesItsFooting(t *testing.T) {
	p := Example(lang.English)
	onFooting := func() float64 { return Run(p, lang.English)[p.Index("wall")].Result.Values["q_base"].Value }
	bare := onFooting()
	p.set(p.Index("brickwork"), "layers", "source:area~g:1~class:structure")
	near(t, "the added load", onFooting()-bare, 1.1*(8.1+9)/3)
}

func TestAPlainLinkPrintsOneNumber(t *testing.T) {
	p := Example(lang.English)
	if origin := Run(p, lang.English)[p.Index("bars")].Origins["M"]; strings.Contains(origin, "=") || !strings.HasPrefix(origin, "43.8679") {
		t.Errorf("got %q", origin)
	}
}
