package masonry_test

import "testing"

func TestAccidentalEccentricity(t *testing.T) {
	thin := with(brickPier, "h", "220", "M", "1")
	thinTee := with(pilasterPier, "b", "220", "h", "330", "bf", "3000", "hf", "110", "M", "1") // 3.5i = 239 mm
	for _, c := range []struct {
		in         inputs
		accidental float64
	}{
		{thin, 20},
		{with(thin, "M", "-1"), 20},
		{with(thin, "member", "wall"), 20},
		{with(thin, "h", "221"), 0},
		{with(thin, "member", "column"), 0},
		{with(thin, "role", "self-bearing"), 10},
		{with(thin, "role", "non-bearing", "H", "6000"), 0},
		{with(thin, "role", "non-bearing", "H", "6001"), 10}, // self-bearing by 10.1.6
		{with(thin, "role", "partition"), 0},
		{with(thin, "role", "partition", "H", "6001"), 10},
		{thinTee, 0},
		{with(thinTee, "h", "280"), 20}, // 3.5i = 191 mm
	} {
		wantValue(t, compress(t, c.in), "e0", 10+c.accidental)
	}
	wantNoted(t, compress(t, thinTee), "thin-flange", true)
	wantNoted(t, compress(t, pilasterPier), "thin-flange", false)
}

func TestSwappingTheSidesOfAThinPierKeepsItsAccidentalEccentricity(t *testing.T) {
	pier := with(brickPier, "b", "1100", "h", "220", "H", "2500")
	swapped := with(pier, "b", "220", "h", "1100")
	wantSameCapacity(t, pier, swapped)
	wantNoted(t, compress(t, swapped), "narrow-side", true)
}

func TestAThinTeeIsCheckedInBothSenses(t *testing.T) {
	for _, toward := range []string{"rib", "flange"} {
		r := compress(t, pilasterPier, "b", "330", "h", "220", "bf", "3000", "hf", "110", "H", "1500", "Nd", "0", "toward", toward)
		wantRounded(t, r, map[string]float64{"Nu": min(
			steppedShape(330, 110, 3000, 220).capacity(20, 1500, 1500), steppedShape(3000, 110, 330, 220).capacity(20, 1500, 1500))})
	}
}

func TestAReversingMomentSplitsTheHeight(t *testing.T) {
	capacity := func(e, height float64) float64 {
		return (0.88 + phiByDepth.at(height/(400-2*e))) / 2 * 1.5 * 2 * (400 - 2*e) * (1 + e/400)
	}
	for _, c := range []struct {
		m2, h1 string
		first  float64
	}{{"3", "", 3000}, {"-3", "", 3000}, {"3", "1000", 1000}} {
		r := compress(t, brickPier, "M", "9", "M2", c.m2, "H1", c.h1)
		wantCheckRatio(t, r, "strength", 100/capacity(90, c.first))
		wantCheckRatio(t, r, "strength-2", 100/capacity(30, 4000-c.first))
		wantValue(t, r, "Nu", min(capacity(90, c.first), capacity(30, 4000-c.first)))
		wantNoted(t, r, "reversing", true)
	}
}

func TestAReverseMomentCompressesTheOtherFaceOfATee(t *testing.T) {
	r := compress(t, pilasterPier, "M", "10", "M2", "30")
	wantCheckRatio(t, r, "strength", 100/ribInCompression.capacity(100, 4000, 1000))
	wantCheckRatio(t, r, "strength-2", 100/flangeInCompression.capacity(300, 4000, 3000))
	wantCheckRatio(t, r, "crack-2", 100/flangeInCompression.crackLoad(300))
}

func TestACircleCarriesTheResultantMoment(t *testing.T) {
	circle := circleShape(800)
	wantRounded(t, compress(t, roundColumn, "M", "-12", "Mb", "16"), map[string]float64{"e0": 200, "Nu": circle.capacity(200, 4000, 4000)})
	wantRounded(t, compress(t, roundColumn, "Mb", "20", "l0_b", "8000"), map[string]float64{"Nu": circle.capacity(200, 8000, 4000)})
	// With Mb the resultant never passes through zero, so the height is not split.
	wantCheckRatio(t, compress(t, roundColumn, "M", "5", "M2", "12", "Mb", "16"), "strength-2", 100/circle.capacity(200, 4000, 4000))
}

// The accidental eccentricity keeps its sign over the whole height, so a negligible reversal must change nothing.
func TestAThinWallGainsNothingFromAReversingMoment(t *testing.T) {
	plain := compress(t, brickPier, "h", "220")
	reversing := compress(t, brickPier, "h", "220", "M", "0.00000001", "M2", "0.00000001")
	wantValue(t, reversing, "Nu", plain.Values["Nu"].Value)
	wantNoted(t, reversing, "accidental-reversal", true)
}

// Table 2 gives 2.3 MPa for grade 100 in 5 MPa mortar. Note 2 goes by the rib's depth, and note 3 by the flange.
func TestAVibratedTeeIsThickWhereItsRibIs(t *testing.T) {
	for depth, want := range map[string]float64{"300": 2.3 * 0.8, "500": 2.3 * 0.8 * 0.85} {
		wantValue(t, compress(t, brickPier, "member", "wall", "role", "self-bearing", "laying", "vibrated",
			"shape", "tee", "toward", "rib", "b", "400", "bf", "1500", "hf", "250", "h", depth), "R", want)
	}
}

func TestATeeNeedsItsSideOnlyUnderAMoment(t *testing.T) {
	refused(t, compressionID, with(pilasterPier, "toward", "", "M", "10"), "toward")
	wantValue(t, compress(t, pilasterPier, "toward", "", "M", "0"), "Nu", compress(t, pilasterPier, "M", "0").Values["Nu"].Value)
}

// λn = 3000 / (110 − 2 × 30) = 60 is 1.11 times the end of Table 17, under ten times any load that the wall could carry.
func TestPastATableTheSheetShowsNoUtilisation(t *testing.T) {
	r := compress(t, brickPier, "member", "wall", "h", "110", "H", "3000", "N", "1000", "M", "10")
	if got := r.Sheet.UtilisationText(); got != "—" || r.Verdict != "fail" || len(r.Warnings) == 0 {
		t.Errorf("got %s, %s and the warnings %q", got, r.Verdict, r.Warnings)
	}
	if got := compress(t, brickPier).Sheet.UtilisationText(); got == "—" {
		t.Error("a member inside the tables shows no utilisation")
	}
}
