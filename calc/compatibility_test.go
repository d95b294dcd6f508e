package calc_test

import (
	"math"
	"os"
	"testing"

	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/internal/work"
	"github.com/daydoi/daydoi/calc/sheet"
)

// frozen holds what the files in testdata/v1 must give in every release. People keep such links, so the files never change.
// All are of grade 75 brick in 5 MPa mortar: R = 1.3 MPa (Table 1), α = 1000 (Table 14).
var frozen = map[string]struct {
	verdict sheet.Verdict
	values  map[string]float64
}{
	// e0 = 25 mm, so hn = 280 mm. Table 17 gives 0.88 at λ = 10 and 0.84 at 12. Formula (13).
	"masonry.compression": {sheet.Pass, map[string]float64{
		"e0": 25, "Nu": (0.88 + 0.88 - 0.02*(3300.0/280-10)) / 2 * 1.3 * 1200 * 280 * (1 + 25.0/330) / 1000,
	}},
	// The design area is (220 + 2 × 330) / 220 = 4 times the loaded one. Formulas (17) to (19).
	"masonry.bearing": {sheet.Pass, map[string]float64{"Nu": 0.75 * math.Cbrt(4) * 1.3 * 220 * 220 / 1000}},
	// Table 27 gives 25; Table 28 gives 1.8 for a thin partition and 0.9 for its openings.
	"masonry.slenderness": {sheet.Pass, map[string]float64{"beta": 3300.0 / 110, "beta_limit": 25 * 1.8 * 0.9}},
	// The mean strength is 2R (Table 13).
	"masonry.strength": {sheet.None, map[string]float64{"R": 1.3, "E0": 1000 * 2 * 1.3}},
}

func TestVersion1FilesKeepTheirResults(t *testing.T) {
	eachCalculator(t, func(t *testing.T, c *work.Calculator) {
		want := frozen[c.ID]
		data, jsonErr := os.ReadFile("testdata/v1/" + c.ID + ".json")
		link, linkErr := os.ReadFile("testdata/v1/" + c.ID + ".link")
		doc, err := calc.ParseDocument(data)
		if jsonErr != nil || linkErr != nil || err != nil || len(want.values) == 0 {
			t.Fatalf("want a document, a link and their values: %v; %v; %v", jsonErr, linkErr, err)
		}
		for _, got := range []calc.Result{inEnglish(doc), inEnglish(parsedLink(t, string(link)))} {
			for key, value := range want.values {
				if got.Verdict != want.verdict || !near(got.Values[key].Value, value, 1e-9) {
					t.Errorf("got %s, want %s and %s = %v", asJSON(t, got), want.verdict, key, value)
				}
			}
		}
	})
}

func TestNoFrozenCalculatorIsWithdrawn(t *testing.T) {
	for id := range frozen {
		if _, err := calc.Example(id); err != nil {
			t.Error(err)
		}
	}
}
