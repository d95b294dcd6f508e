package masonry_test

import "testing"

func TestCracksAreCheckedPastSevenTenthsOfY(t *testing.T) {
	wantChecked(t, compress(t, brickPier, "M", "14"), "crack", false)
	r := compress(t, brickPier, "M", "14.1")
	wantCheckRatio(t, r, "crack", 100/(2*0.12*800/(6*141.0/400-1)))
	wantNoted(t, r, "formula-61", true)
}

func TestCrackFactorOfTable23(t *testing.T) {
	for finish, byLife := range map[string]map[string]float64{
		"plain":      {"100": 1.5, "50": 2, "25": 3},
		"decorative": {"100": 1.2, "50": 1.2},
		"waterproof": {"100": 1.2, "50": 1.5},
		"acid-proof": {"100": 0.8, "50": 1, "25": 1},
	} {
		for life, factor := range byLife {
			wantValue(t, compress(t, brickPier, "M", "15", "finish", finish, "life", life), "Ncrc", factor*0.12*800/1.25)
		}
	}
}

func TestCrackLoadOfATeeAndACircle(t *testing.T) {
	wantRounded(t, compress(t, pilasterPier, "M", "40"), map[string]float64{"Ncrc": ribInCompression.crackLoad(400)})
	wantRounded(t, compress(t, pilasterPier, "M", "-28"), map[string]float64{"Ncrc": flangeInCompression.crackLoad(280)})
	wantRounded(t, compress(t, roundColumn, "M", "30"), map[string]float64{"Ncrc": circleShape(800).crackLoad(300)})
}

// 8.1.3 compares e with 0.7C, and C = y − e, so the threshold is e = 7y/17.
func TestBiaxialCracksAreCheckedInEachDirection(t *testing.T) {
	column := with(brickColumn, "b", "1700", "h", "680", "M", "14", "Mb", "35")
	r := compress(t, column)
	wantChecked(t, r, "crack", false)
	wantChecked(t, r, "crack-b", false)
	alongH, alongB := 2*0.12*1156/(6*141.0/680-1), 2*0.12*1156/(6*400.0/1700-1)
	r = compress(t, column, "M", "14.1", "Mb", "40")
	wantCheckRatio(t, r, "crack", 100/alongH)
	wantCheckRatio(t, r, "crack-b", 100/alongB)
	wantValue(t, r, "Ncrc", alongB)
}

// Here e = 130 mm is past 0.7C = 108.5 mm, but inside the kern of 144 mm.
func TestNoCrackOpensInsideTheKern(t *testing.T) {
	wantChecked(t, compress(t, pilasterPier, "Mb", "13"), "crack-b", false)
	wantChecked(t, compress(t, pilasterPier, "Mb", "15"), "crack-b", true)
}

func TestUnsetMortarFailsTheCrackCheck(t *testing.T) {
	if c := check(t, compress(t, brickPier, "mortar", "0", "N", "1", "M", "0.15"), "crack"); c.OK {
		t.Error("a joint without tensile strength passes")
	}
}
