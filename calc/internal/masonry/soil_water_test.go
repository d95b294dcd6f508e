package masonry_test

import (
	"slices"
	"testing"

	"github.com/daydoi/daydoi/calc"
)

// Below the water, Kγ + (1 − K)γw is less than γw exactly when γ < γw = 9.81 kN/m³.
func TestSoilLighterThanWaterCannotPass(t *testing.T) {
	fill := inputs{"soil_phi": "30", "masonry_weight": "18", "brick_grade": "100", "mortar": "7.5", "mortar_kind": "cement"}
	for id, wall := range map[string]inputs{
		"masonry.basement":       with(fill, "h", "450", "H", "2700", "Hs", "2000", "h_above", "330", "N", "160", "Nmin", "100", "Nf", "0"),
		"masonry.retaining-wall": with(fill, "H", "2000", "h_top", "600", "h", "1500", "hf", "600", "toe", "300", "soil_R", "150"),
	} {
		for _, c := range []struct {
			weight, water string
			fails         bool
		}{{"9.8", "1000", true}, {"9.9", "1000", false}, {"9.8", "0", false}} {
			r := run(t, id, with(wall, "soil_weight", c.weight, "Hw", c.water))
			if slices.ContainsFunc(r.Checks, func(check calc.Check) bool { return check.ID == "fill-weight" && !check.OK }) != c.fails {
				t.Errorf("%s, %s kN/m³, water at %s mm: checks are %v", id, c.weight, c.water, r.Checks)
			}
		}
	}
}
