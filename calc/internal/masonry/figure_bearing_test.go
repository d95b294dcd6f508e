package masonry_test

import (
	"testing"

	"github.com/daydoi/daydoi/calc/internal/masonry"
	"github.com/daydoi/daydoi/calc/sheet"
)

func TestTheBearingPlanIsToScale(t *testing.T) {
	for name, c := range map[string]struct {
		in inputs
		// The loaded area is a by b, and the dashed one is length by depth.
		a, b, length, depth float64
	}{
		"beam end":          {beamEnd, 250, 200, 1000, 250},
		"near an opening":   {with(beamEnd, "edge", "100"), 250, 200, 400, 250},
		"across":            {with(wallLoad, "scheme", "across"), 400, 200, 1000, 400},
		"wall end":          {with(wallLoad, "scheme", "wall-end", "N0", "5"), 400, 200, 600, 400},
		"patch":             {patchLoad, 200, 200, 300, 300},
		"pilaster and wall": {with(pilasterPad, "e0", "150"), 600, 400, 1200, 150},
	} {
		t.Run(name, func(t *testing.T) {
			plan := bear(t, c.in).Sheet.Figures[0]
			loaded, spread := outlineOf(t, plan, sheet.Zone), outlineOf(t, plan, sheet.Spread)
			scale := c.b / loaded.width
			wantDrawn(t, "a", loaded.height*scale, c.a)
			wantDrawn(t, "the design length", spread.width*scale, c.length)
			wantDrawn(t, "the design depth", spread.height*scale, c.depth)
		})
	}
}

func TestEachSchemeHasItsOwnPicture(t *testing.T) {
	seen := map[[2]drawnOutline]string{}
	for _, option := range masonry.Bearing.Form.Fields()[0].Choices {
		picture := option.Picture()
		outlines := [2]drawnOutline{outlineOf(t, picture, sheet.Solid), outlineOf(t, picture, sheet.Zone)}
		if other, twice := seen[outlines]; twice {
			t.Errorf("%s looks like %s", option.Value, other)
		}
		seen[outlines] = option.Value
	}
	if len(seen) != 8 {
		t.Errorf("%d pictures for the 8 cases of 8.1.4.4", len(seen))
	}
}
