package masonry_test

import "testing"

// Note 1 of Table 9, on 0.12 MPa of item B.1.
func TestFactorsOnTheStrengthOfJoints(t *testing.T) {
	vibrated := with(brickwork, "laying", "vibrated", "t", "400", "mortar_kind", "cement")
	onTable := with(vibrated, "laying", "vibrating-table")
	wantEach(t, strengthID, "Rku", []valueCase{
		{"lime", with(brickwork, "mortar_kind", "lime"), 0.12},
		{"cement", with(brickwork, "mortar_kind", "cement"), 0.75 * 0.12},
		{"plasticised", with(brickwork, "mortar_kind", "cement-plasticised"), 0.75 * 0.12},
		{"light", with(brickwork, "mortar_kind", "light"), 0.75 * 0.12},
		{"silicate", with(brickwork, "material", "silicate"), 0.7 * 0.12},
		{"silicate in cement", with(brickwork, "material", "silicate", "mortar_kind", "cement"), 0.7 * 0.75 * 0.12},
		{"hollow units gain nothing", with(brickwork, "material", "clay-plastic-hollow"), 0.12},
		{"vibrated, plastic-pressed", vibrated, 1.25 * 0.12},
		{"vibrated, semi-dry", with(vibrated, "material", "clay-semidry"), 0.12},
		{"vibrated, special combination", with(vibrated, "combination", "special"), 1.25 * 0.12},
		{"table, basic combination", onTable, 1.25 * 0.12},
		{"table, special combination", with(onTable, "combination", "special"), 1.4 * 0.12},
	})
}

func TestFreshAndClayMortarsGiveJointsNoStrength(t *testing.T) {
	for _, in := range []inputs{with(brickwork, "mortar", "0"), with(lateritework, "mortar", "0.4", "mortar_kind", "clay")} {
		wantAbsent(t, run(t, strengthID, in), "Rk", "Rku", "Rkc", "Rc", "Rk_bonded", "Rku_bonded")
	}
}

// Formula (61) for a rectangle is γ Rku b h / (6 e0 / h − 1), with γ = 1.5 for 100 years.
func TestFlexuralStrengthThatResistsCracks(t *testing.T) {
	const kilonewtonsPerMPa = 1.5 * 1000 * 500 / (6*200.0/500 - 1) / 1000
	loaded := func(masonry inputs) inputs {
		return with(masonry, "b", "1000", "h", "500", "H", "2500", "N", "10", "M", "2")
	}
	wantEach(t, "masonry.compression", "Ncrc", []valueCase{
		{"cement mortar", loaded(with(brickwork, "mortar_kind", "cement")), 0.75 * 0.12 * kilonewtonsPerMPa},
		{"silicate brick is not reduced", loaded(with(brickwork, "material", "silicate")), 0.12 * kilonewtonsPerMPa},
		{"rubble concrete takes Table 11", loaded(rubbleConcretework), 0.23 * kilonewtonsPerMPa},
	})
}
