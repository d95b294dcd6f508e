package masonry_test

import (
	"strconv"
	"testing"

	"github.com/daydoi/daydoi/calc/sheet"
)

// Formula (16) gives md = 1 − η(1 + 1.2e0/h), which is negative at a great eccentricity. Bars allow such an eccentricity,
// and the bracket of (36) or (52) can be negative too, so the product must never stand as a capacity.
func TestReinforcedMembersHaveNoCapacityWithoutLongTermFactor(t *testing.T) {
	pier := inputs{
		"action": "eccentric", "member": "column", "b": "450", "h": "280", "H": "4000", "support": "elastic-single", "N": "2",
		"brick_grade": "100", "mortar": "5", "mortar_kind": "cement", "steel": "CII", "At": "2d16", "At_c": "2d16", "a": "40",
	}
	for id, base := range map[string]inputs{
		"masonry.reinforced": pier,
		compositeID:          with(pier, "bc", "300", "hc", "80", "concrete", "B15"),
	} {
		for _, member := range []inputs{base, with(base, "At_c", "0"), with(base, "At", "2d8", "At_c", "4d20"), rebarDesign(base)} {
			var spent, left int
			for moment := 0.25; moment < 300; moment *= 2 {
				r := run(t, id, with(member, "M", strconv.FormatFloat(moment, 'g', -1, 64)))
				if r.Values["md"].Value > 0 {
					left++
					continue
				}
				spent++
				if capacity := r.Values["Nu"].Value; capacity != 0 || check(t, r, "strength").OK || r.Verdict != sheet.Fail {
					t.Errorf("%s under %g kN·m: Nu = %g, %s", id, moment, capacity, r.Verdict)
				}
			}
			if spent == 0 || left == 0 {
				t.Errorf("%s: %d moments leave md positive and %d do not", id, left, spent)
			}
		}
	}
}
