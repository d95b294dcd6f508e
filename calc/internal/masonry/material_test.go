package masonry_test

import (
	"testing"

	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/lang"
)

// Each row is read from 7.1.4, Table 13, Table 14, 7.2.4, 7.2.7 and Table 15.
func TestPropertiesOfEveryMaterial(t *testing.T) {
	const none = -1
	rows := map[string]struct {
		base                                       inputs
		strength, k, alpha, creep, shrink, thermal float64
	}{
		"clay-plastic":        {brickwork, 1.5, 2, 1000, 2.2, 0, 5e-6},
		"clay-plastic-hollow": {brickwork, 1.5, 2, 1000, 2.2, 0, 5e-6},
		"clay-semidry":        {brickwork, 1.5, 2, 500, 2.2, 0, 5e-6},
		"clay-semidry-hollow": {brickwork, 1.5, 2, 500, 2.2, 0, 5e-6},
		"ceramic":             {brickwork, 1.5, 2, 1200, 1.8, 0, 5e-6},
		"silicate":            {brickwork, 1.5, 2, 750, 3, 3e-4, 10e-6},
		"silicate-hollow":     {brickwork, 1.5, 2, 750, 3, 3e-4, 10e-6},
		"concrete-heavy":      {blockwork, 1.1 * 2.0, 2, 1500, 2.8, 3e-4, 10e-6},
		"concrete-light":      {blockwork, 2.0, 2, 1000, 3, 3e-4, 10e-6},
		"concrete-slag":       {blockwork, 0.8 * 2.0, 2, 1000, 3, 3e-4, 10e-6},
		"concrete-silicate":   {blockwork, 0.9 * 2.0, 2, 750, 3, 3e-4, 10e-6},
		"no-fines-heavy":      {blockwork, 0.8 * 2.0, 2, 1000, 3, 3e-4, 10e-6},
		"no-fines-light":      {blockwork, 0.8 * 2.0, 2, 1000, 3, 3e-4, 10e-6},
		"aerated-autoclaved":  {blockwork, 0.7 * 2.0, 2.25, 750, 3.5, 4e-4, 8e-6},
		"aerated":             {blockwork, 0.7 * 2.0, 2.25, 500, 4, 8e-4, 8e-6},
		"stone-heavy":         {stonework, 1.1 * 2.0, 2, 1500, none, none, 8e-6},
		"stone-light":         {stonework, 2.0, 2, 1000, none, none, 8e-6},
		"laterite":            {lateritework, 0.5 * 0.38, 2, 1000, none, none, 8e-6},
		"adobe":               {lateritework, 0.5 * 0.38, 2, none, none, none, none},
		"rubble":              {rubblework, 0.6, 2, 1500, none, none, 8e-6},
		"rubble-concrete":     {rubbleConcretework, 3.0, 2, 2000, none, none, 10e-6},
	}
	form, err := calc.Fill(document(strengthID, nil), lang.English)
	if err != nil {
		t.Fatal(err)
	}
	offered := form.Groups[0].Controls[0].Options
	if len(offered) != len(rows) {
		t.Fatalf("the form offers %d materials, and %d are tested", len(offered), len(rows))
	}
	for _, option := range offered {
		t.Run(option.Value, func(t *testing.T) {
			row := rows[option.Value]
			r := run(t, strengthID, with(row.base, "material", option.Value))
			for key, want := range map[string]float64{
				"R": row.strength, "Rtb": row.k * row.strength, "alpha": row.alpha, "nu": row.creep, "shrinkage": row.shrink, "alpha_t": row.thermal,
			} {
				if want == none {
					wantAbsent(t, r, key)
				} else {
					wantValue(t, r, key, want)
				}
			}
		})
	}
}
