package draft

import (
	"testing"

	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/project"
)

func TestTheLabelsUnitGoesWithTheWholeFactor(t *testing.T) {
	for _, c := range []struct{ of, typed, sign, unit, want string }{
		{"6 kN/m", "3,6", "×", "m", "21.6"}, {"6 kN/m", "7/2", "×", "m", "21"}, {"6 kN/m", "500 mm", "×", "m", "3"},
		{"6 kPa", "3 x 2", "×", "m²", "36"}, {"6 kN*m", "3", "/", "m", "2"}, {"6 kN*m", "3/2", "/", "m", "4"},
		{"6 kN*m", "3 × 2", "/", "m", "1"}, {"6 kN", "1/2", "", "", "3"}, {"6 kN", "", "", "", "6"}, {"6", "5/2", "", "kN", "15"},
		{"6 kN/m", "1.200", "×", "m", "?"}, {"6 kN/m", "1.200,5", "×", "m", "7203"},
	} {
		factor := Factor(c.typed, c.sign, c.unit)
		if factor != "" && c.sign != "/" {
			factor = "× " + factor
		}
		pier := project.Calculation{ID: "pier", Calc: "masonry.compression", Links: map[string][]project.Term{"N": {{Factor: c.of + " " + factor}}}}
		if got := project.Run(project.Project{Calculations: []project.Calculation{pier}}, lang.English)[0].Document.Inputs["N"].Text; got != c.want {
			t.Errorf("%s %s: got %s, want %s", c.of, factor, got, c.want)
		}
	}
}
