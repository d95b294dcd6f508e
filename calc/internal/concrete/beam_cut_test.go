package concrete_test

import (
	"testing"

	"github.com/daydoi/daydoi/calc/sheet"
)

// Clause 10.3.3.5 of the 2018 edition takes two bars into the supports, however narrow the beam.
func TestBeamTakesTwoBarsIntoItsSupports(t *testing.T) {
	narrow := with(beamBare, "b", "150", "spans", "4", "loads", "g:3~p:2", "span_bars", "span:1~As:1d16~As_add:0")
	specialFails(t, run(t, beamID, narrow), "bars-into-supports")
	pair := run(t, beamID, with(narrow, "span_bars", "span:1~As:2d16~As_add:0"))
	added := run(t, beamID, with(narrow, "span_bars", "span:1~As:1d16~As_add:1d16"))
	if pair.Verdict != sheet.Pass || added.Verdict != sheet.Pass || !near(added.Values["mass"].Value, pair.Values["mass"].Value) {
		t.Errorf("the added bar must run as far as the other: %v, %v", added.Values["mass"], pair.Values["mass"])
	}
	if r := run(t, beamID, with(narrow, "edition", "2012", "steel", "CIII", "stirrup_steel", "CI")); r.Verdict != sheet.Pass {
		t.Errorf("the 2012 edition: %v", r.Checks)
	}
}
