package masonry_test

import "testing"

func reinforcedBrickwork(kind, steel string) inputs {
	return with(brickwork, "reinforcement", kind, "steel", steel, "mu", "0.2")
}

// Rs is from Tables 21 and 22 of TCVN 5574:2012.
func TestEveryCellOfTable12(t *testing.T) {
	for steel, row := range map[string]struct{ rs, mesh, compression, stirrup, anchor, weakAnchor float64 }{
		"CI":   {225, 0.75, 0.85, 0.8, 0.9, 0.5},
		"CII":  {280, 0, 0.70, 0.8, 0.9, 0.5},
		"Bp-I": {410, 0.60, 0.60, 0.6, 0.8, 0.6},
	} {
		in := with(reinforcedBrickwork("longitudinal", steel), "mortar", "2.5")
		r := run(t, strengthID, in)
		wantValue(t, r, "Rt", row.rs)
		wantValue(t, r, "Rt_compression", row.compression*row.rs)
		wantValue(t, r, "Rt_stirrup", row.stirrup*row.rs)
		wantValue(t, r, "Rt_anchor", row.anchor*row.rs)
		wantValue(t, run(t, strengthID, with(in, "mortar", "1")), "Rt_anchor", row.weakAnchor*row.rs)
		if row.mesh == 0 {
			wantAbsent(t, r, "Rt_mesh")
		} else {
			wantValue(t, r, "Rt_mesh", row.mesh*row.rs)
		}
	}
}

// Formulas (2) and (4) to (6), for kR = 3 MPa, α = 1000 and μ = 0.2 %. Rsn is from Tables 18 and 19 of TCVN 5574:2012.
func TestReinforcementRaisesTheMeanStrength(t *testing.T) {
	for steel, characteristic := range map[string]float64{"CI": 235, "CII": 295, "Bp-I": 0.6 * 490} {
		bars, mean := run(t, strengthID, reinforcedBrickwork("longitudinal", steel)), 3+characteristic*0.2/100
		wantValue(t, bars, "Rt_tb", mean)
		wantValue(t, bars, "alpha1", 1000)
		wantValue(t, bars, "E0", 1000*mean)
		if steel == "CII" {
			continue
		}
		mesh, mean := run(t, strengthID, reinforcedBrickwork("mesh", steel)), 3+2*characteristic*0.2/100
		wantValue(t, mesh, "Rt_tb", mean)
		wantValue(t, mesh, "alpha1", 1000*3/mean)
		wantValue(t, mesh, "E0", 3000) // (6) cancels the gain of (5)
		wantValue(t, mesh, "R", 1.5)
	}
}

func TestReinforcementOutsideClause7IsRefused(t *testing.T) {
	mesh := reinforcedBrickwork("mesh", "CI")
	refused(t, strengthID, with(mesh, "steel", "CII"), "steel")
	refused(t, strengthID, with(mesh, "steel", ""), "steel")
	refused(t, strengthID, with(mesh, "mu", ""), "mu")
	blocks := with(mesh, "material", "concrete-light", "voids", "0", "course", "150")
	wantValue(t, run(t, strengthID, blocks), "Rt_tb", 3+2*235*0.2/100)
	refused(t, strengthID, with(blocks, "course", "151"), "reinforcement")
}
