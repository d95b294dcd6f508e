package masonry_test

import (
	"math"
	"testing"
)

// The areas are those of 8.1.4.4, for t = 400, b = 200 and a = 250 mm unless a case changes them.
func TestDesignAreaOfEachScheme(t *testing.T) {
	across := with(wallLoad, "scheme", "across")
	for name, c := range map[string]struct {
		in           inputs
		loaded, area float64
	}{
		"beams far apart":           {beamEnd, 250 * 200, 250 * 1000},
		"beams within 2t":           {with(beamEnd, "spacing", "700"), 250 * 200, 250 * 700},
		"beams whose areas overlap": {with(beamEnd, "spacing", "900"), 250 * 200, 250 * 900},
		"beam near an opening":      {with(beamEnd, "edge", "100"), 250 * 200, 250 * 400},
		"beam far from an opening":  {with(beamEnd, "edge", "500"), 250 * 200, 250 * 1000},
		"beam at an opening":        {with(beamEnd, "edge", "0"), 250 * 200, 250 * 200},
		"across":                    {across, 400 * 200, 400 * 1000},
		"across a small pier":       {with(across, "member", "pier", "section_area", "0.32", "edge", "400"), 400 * 200, 320000},
		"wall end":                  {with(wallLoad, "scheme", "wall-end"), 400 * 200, 400 * 200},
		"corner":                    {with(wallLoad, "scheme", "corner", "A_total", "900"), 250 * 200, 250 * 200},
		"patch":                     {patchLoad, 200 * 200, 300 * 300},
		"patch near an end":         {with(patchLoad, "edge", "20"), 200 * 200, 240 * 240},
		"force a/6 from the centre": {with(pilasterPad, "e0", "100"), 240000, 240000},
		"force past a/6":            {with(pilasterPad, "e0", "101"), 240000, 240000 + 2*150*400},
		"force over the wall":       {with(pilasterPad, "c1", "300"), 240000, 240000 + 2*300*400},
		"force over the pilaster":   {with(pilasterPad, "c1", "299"), 240000, 240000},
	} {
		t.Run(name, func(t *testing.T) {
			r := bear(t, c.in)
			wantValue(t, r, "Acb", c.loaded)
			wantValue(t, r, "A", c.area)
			wantValue(t, r, "xi", math.Cbrt(c.area/c.loaded))
			wantNoted(t, r, "beam-spacing", name == "beams whose areas overlap")
		})
	}
}

func TestOnlyTheTotalLoadSpreadsAtAnEdge(t *testing.T) {
	total := with(wallLoad, "N0", "10")
	wantValue(t, bear(t, total, "scheme", "wall-end", "b", "800"), "Rcb_total", 1.5*math.Cbrt(1200.0/800))
	for _, scheme := range []string{"corner", "pilaster", "complex"} {
		for area, gain := range map[string]float64{"": 1, "665.5": 1.1, "2000": 1.2} {
			r := bear(t, total, "scheme", scheme, "A_total", area)
			wantValue(t, r, "Rcb", 1.5)
			wantValue(t, r, "Rcb_total", 1.5*gain)
			wantNoted(t, r, "figure-9", true)
		}
	}
}

func TestABearingMustFitOnTheWall(t *testing.T) {
	corner, pier := with(wallLoad, "scheme", "corner"), with(beamEnd, "member", "pier", "edge", "0", "section_area", "0.3")
	for _, c := range []struct {
		in                  inputs
		field, fits, misfit string
	}{
		{beamEnd, "a", "400", "401"},
		{beamEnd, "spacing", "200", "199"},
		{with(corner, "b", "401"), "a", "400", "401"},
		{corner, "A_total", "500", "499"},
		{with(patchLoad, "inset", "0"), "a", "400", "401"},
		{patchLoad, "inset", "100", "101"},
		{pilasterPad, "c1", "400", "401"},
		{with(pilasterPad, "a", "300"), "c1", "300", "301"},
		{pilasterPad, "e0", "299", "300"},
		{pier, "section_area", "0.05", "0.049"},
		{pier, "edge", "0", ""},
	} {
		bear(t, c.in, c.field, c.fits)
		refused(t, bearingID, with(c.in, c.field, c.misfit), c.field)
	}
}
