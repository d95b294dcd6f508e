package masonry_test

import "testing"

// Item A.1 carries its corrected misprint.
func TestEveryCellOfTable9(t *testing.T) {
	for _, item := range []struct {
		masonry inputs
		key     string
		printed []float64
	}{
		{brickwork, "Rk", []float64{0.08, 0.05, 0.03, 0.01, 0.005}},
		{rubblework, "Rk", []float64{0.08, 0.05, 0.03, 0.01, 0.005}},
		{brickwork, "Rk_bonded", []float64{0.16, 0.11, 0.05, 0.02, 0.010}},
		{rubblework, "Rk_bonded", []float64{0.12, 0.08, 0.04, 0.02, 0.010}},
		{brickwork, "Rku", []float64{0.12, 0.08, 0.04, 0.02, 0.010}},
		{brickwork, "Rkc", []float64{0.12, 0.08, 0.04, 0.02, 0.010}},
		{brickwork, "Rku_bonded", []float64{0.25, 0.16, 0.08, 0.04, 0.020}},
		{rubblework, "Rku_bonded", []float64{0.18, 0.12, 0.06, 0.03, 0.015}},
		{brickwork, "Rc", []float64{0.16, 0.11, 0.05, 0.02, 0.010}},
		{rubblework, "Rc_bonded", []float64{0.24, 0.16, 0.08, 0.04, 0.020}},
	} {
		for i, mortar := range []string{"10", "5", "2.5", "1", "0.4", "0.2"} {
			wantValue(t, run(t, strengthID, with(item.masonry, "mortar", mortar)), item.key, item.printed[max(i-1, 0)])
		}
	}
	wantAbsent(t, run(t, strengthID, brickwork), "Rc_bonded")
}

// Note 2, on items A.2a and B.2a.
func TestShallowBondLowersOnlyBondedSections(t *testing.T) {
	for overlap, factor := range map[string]float64{"0.5": 0.5, "1": 1, "2": 1} {
		r := run(t, strengthID, with(brickwork, "overlap", overlap, "mortar_kind", "cement"))
		for key, want := range map[string]float64{"Rk_bonded": factor * 0.16, "Rku_bonded": factor * 0.25, "Rk": 0.08, "Rku": 0.12, "Rc": 0.16} {
			wantValue(t, r, key, 0.75*want)
		}
	}
}

func TestEveryCellOfTable10(t *testing.T) {
	for grade, printed := range map[string][3]float64{
		"200": {0.25, 0.40, 1.00}, "150": {0.20, 0.30, 0.80}, "100": {0.18, 0.25, 0.65}, "75": {0.13, 0.20, 0.55}, "50": {0.10, 0.16, 0.40},
		"35": {0.08, 0.12, 0.30}, "25": {0.06, 0.10, 0.20}, "15": {0.05, 0.07, 0.14}, "10": {0.03, 0.05, 0.09},
		// Grades without a column take the next lower.
		"300": {0.25, 0.40, 1.00}, "125": {0.18, 0.25, 0.65},
	} {
		r := run(t, strengthID, with(stonework, "course", "100", "brick_grade", grade, "mortar", "2.5"))
		for i, key := range []string{"Rk_unit", "Rku_unit", "Rc_unit"} {
			wantValue(t, r, key, printed[i])
		}
	}
}

func TestTable10LeavesOutRubbleAndTheWeakestUnits(t *testing.T) {
	wantAbsent(t, run(t, strengthID, rubblework), "Rk_unit")
	r := run(t, strengthID, with(lateritework, "brick_grade", "7"))
	wantAbsent(t, r, "Rk_unit", "Rku_unit", "Rc_unit")
	if !anyContains(r.Warnings, "Table 10") {
		t.Errorf("warnings %v", r.Warnings)
	}
}

func TestEveryCellOfTable11(t *testing.T) {
	for grade, printed := range map[string][2]float64{
		"200": {0.20, 0.27}, "150": {0.18, 0.25}, "100": {0.16, 0.23}, "75": {0.14, 0.20}, "50": {0.12, 0.18}, "35": {0.10, 0.16},
	} {
		r := run(t, strengthID, with(rubbleConcretework, "concrete_grade", grade))
		wantValue(t, r, "Rk", printed[0])
		wantValue(t, r, "Rkc", printed[0])
		wantValue(t, r, "Rku", printed[1])
		wantAbsent(t, r, "Rc", "Rk_unit")
	}
}
