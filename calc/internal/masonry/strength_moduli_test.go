package masonry_test

import "testing"

// Formulas (1), (3), (7), (8) and (9), 7.2.5 and 7.2.8, for R = 1.5 MPa, α = 1000 and ν = 2.2.
func TestModuliOfBrickwork(t *testing.T) {
	r := run(t, strengthID, with(brickwork, "sigma", "0.6"))
	for key, want := range map[string]float64{
		"Rtb": 3, "E0": 3000, "E_strength": 1500, "E_stiffness": 2400, "G": 1200, "E0_long": 3000 / 2.2, "strain": 2.2 * 0.6 / 3000,
	} {
		wantValue(t, r, key, want)
	}
	wantAbsent(t, run(t, strengthID, brickwork), "strain")
}

// 7.2.1 takes R with the factors of 7.1.2 to 7.1.7.
func TestModulusFollowsTheReducedStrength(t *testing.T) {
	r := run(t, strengthID, with(brickwork, "mortar_kind", "cement", "member", "pier", "section_area", "0.2"))
	wantValue(t, r, "E0", 1000*2*0.85*0.8*1.5)
}

func TestStressAboveTheStrengthWarns(t *testing.T) {
	for sigma, want := range map[string]bool{"1.5": false, "1.51": true} {
		if r := run(t, strengthID, with(brickwork, "sigma", sigma)); anyContains(r.Warnings, "exceeds the design strength") != want {
			t.Errorf("σ = %s: warnings %v", sigma, r.Warnings)
		}
	}
}

// 7.2.4.
func TestCreepOfLargeBlocksAndStone(t *testing.T) {
	large := func(material string) inputs { return with(blockwork, "material", material, "course", "500") }
	wantEach(t, strengthID, "nu", []valueCase{
		{"heavy concrete", large("concrete-heavy"), 2.8},
		{"light concrete", large("concrete-light"), 3},
		{"silicate", large("concrete-silicate"), 3},
		{"autoclaved", large("aerated-autoclaved"), 3.5},
		{"not autoclaved", large("aerated"), 4},
		{"stone", large("stone-heavy"), 2.8},
		{"from tests", with(stonework, "nu", "2.5"), 2.5},
	})
	wantAbsent(t, run(t, strengthID, stonework), "E0_long")
	refused(t, strengthID, with(stonework, "sigma", "0.5"), "nu")
}

func TestAdobeHasModuliOnlyFromTests(t *testing.T) {
	adobe := with(lateritework, "material", "adobe", "nu", "3")
	wantAbsent(t, run(t, strengthID, adobe), "E0", "E_strength", "E_stiffness", "G", "E0_long")
	refused(t, strengthID, with(adobe, "sigma", "0.1"), "alpha")
	wantValue(t, run(t, strengthID, with(adobe, "alpha", "250")), "E0_long", 250*2*0.5*0.38/3)
}

func TestEveryCellOfTable16(t *testing.T) {
	for contact, printed := range map[string][2]float64{
		"masonry": {0.70, 0.60}, "timber": {0.60, 0.60}, "steel": {0.45, 0.35}, "sand": {0.60, 0.50}, "loam": {0.55, 0.40}, "clay": {0.50, 0.30},
	} {
		for i, surface := range []string{"dry", "wet"} {
			wantValue(t, run(t, strengthID, with(brickwork, "contact", contact, "surface", surface)), "friction", printed[i])
		}
	}
}
