package masonry_test

import "testing"

func TestEveryCellOfTable14(t *testing.T) {
	mortars := []string{"10", "2.5", "1", "0.4", "0.2", "0"}
	for _, item := range []struct {
		course    string
		materials []string
		printed   []float64
	}{
		{"500", []string{"concrete-heavy", "no-fines-heavy", "stone-heavy"}, []float64{1500, 1000, 750, 750, 500}},
		{"300", []string{"concrete-heavy", "stone-heavy", "rubble"}, []float64{1500, 1000, 750, 500, 350}},
		{"500", []string{"concrete-light", "no-fines-light", "concrete-silicate", "stone-light"}, []float64{1000, 750, 500, 500, 350}},
		{"500", []string{"aerated-autoclaved"}, []float64{750, 750, 500, 500, 350}},
		{"500", []string{"aerated"}, []float64{500, 500, 350, 350, 350}},
		{"300", []string{"aerated-autoclaved"}, []float64{750, 500, 350, 350, 200}},
		{"300", []string{"aerated"}, []float64{500, 350, 200, 200, 200}},
		{"", []string{"ceramic"}, []float64{1200, 1000, 750, 500, 350}},
		{"300", []string{"clay-plastic", "concrete-light", "stone-light"}, []float64{1000, 750, 500, 350, 200}},
		{"", []string{"silicate", "silicate-hollow"}, []float64{750, 500, 350, 350, 200}},
		{"", []string{"clay-semidry"}, []float64{500, 500, 350, 350, 200}},
	} {
		for _, material := range item.materials {
			for i, mortar := range mortars {
				in := with(blockwork, "material", material, "course", item.course, "mortar", mortar)
				if item.course == "500" && (mortar == "0.4" || mortar == "0.2") {
					refused(t, strengthID, in, "mortar") // Table 3 has no such column
					continue
				}
				wantValue(t, run(t, strengthID, in), "alpha", item.printed[max(i-1, 0)])
			}
		}
	}
}

func TestNotesToTable14(t *testing.T) {
	wantEach(t, strengthID, "alpha", []valueCase{
		{"vibrated brickwork", with(brickwork, "laying", "vibrated", "t", "400"), 1000},
		{"light mortar", with(brickwork, "mortar_kind", "light"), 0.7 * 1000},
		{"499 mm is no large block", with(blockwork, "material", "concrete-silicate", "course", "499"), 750},
		{"stone from tests", with(stonework, "alpha", "820"), 820},
		{"adobe from tests", with(lateritework, "material", "adobe", "alpha", "250"), 250},
		{"brick takes no test value", with(brickwork, "alpha", "2000"), 1000},
	})
	for alpha, want := range map[string]bool{"": true, "820": false} {
		if r := run(t, strengthID, with(stonework, "alpha", alpha)); anyContains(r.Sheet.Assumptions, "note 5") != want {
			t.Errorf("alpha %q: assumptions %v", alpha, r.Sheet.Assumptions)
		}
	}
}
