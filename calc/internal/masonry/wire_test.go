package masonry_test

import "testing"

// Expected values are model-computed from Table 12 and its note, with Rs = 410 MPa for Bp-I of 3 to 5 mm and 280 MPa for CII.

func TestBarsThickerThanWireCountAsCII(t *testing.T) {
	tie := with(reinforcedBeam, "action", "tension", "M", "", "Q", "", "N", "50", "steel", "Bp-I")
	arch := with(lintelFlatArch, "restraint", "tie", "pier", "", "steel", "Bp-I")
	for bars, want := range map[string]float64{
		"6d5": 410 * rebarArea(6, 5), "6d6": 280 * rebarArea(6, 6), "4d5+2d12": 280 * (rebarArea(4, 5) + rebarArea(2, 12)), "120": 410 * 120,
	} {
		wantValue(t, run(t, reinforcedID, with(tie, "At", bars)), "Nu", want/1000)
		wantValue(t, run(t, lintelID, with(arch, "As", bars)), "Hu", want/1000)
	}
	designed := run(t, reinforcedID, rebarDesign(tie))
	wantValue(t, designed, "At_req", 50e3/280)
	wantMention(t, designed.Warnings, "count as CII", true)
	wantValue(t, run(t, reinforcedID, with(reinforcedColumn, "steel", "Bp-I", "At", "8d5")), "Rt_compression", 0.7*280)
}

func TestThickWireInMeshOrStirrupsWarns(t *testing.T) {
	for _, c := range []struct {
		steel, diameter string
		want            bool
	}{{"Bp-I", "5", false}, {"Bp-I", "6", true}, {"CI", "6", false}} {
		mesh := run(t, meshID, with(meshPier, "mesh_steel", c.steel, "mesh_d", c.diameter))
		wantMention(t, mesh.Warnings, "thicker wire", c.want)
		beam := run(t, reinforcedID, with(reinforcedBeam, "Q", "30", "stirrup_spacing", "150", "stirrup_steel", c.steel, "stirrup_d", c.diameter))
		wantMention(t, beam.Warnings, "thicker wire", c.want)
	}
}

func TestMeshDesignChoosesOnlyWireThatIsMade(t *testing.T) {
	for force := 400.0; force <= 640; force += 20 {
		r := run(t, meshID, with(meshless(meshPier), "mode", "design", "mesh_steel", "Bp-I", "N", decimal(force)))
		if wire := r.Values["mesh_d"].Value; wire < 3 || wire > 5 {
			t.Errorf("N = %g kN gets wire of %g mm", force, wire)
		}
	}
}
