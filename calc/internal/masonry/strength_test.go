package masonry_test

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/sheet"
)

const (
	strengthID    = "masonry.strength"
	slendernessID = "masonry.slenderness"
)

// Masonry to which no factor applies, so that R is the printed cell.
var (
	// Table 1: 1.5 MPa.
	brickwork = inputs{"material": "clay-plastic", "brick_grade": "100", "mortar": "5", "mortar_kind": "cement-lime"}
	// Table 4: 2.0 MPa.
	blockwork = with(brickwork, "material", "concrete-light", "course", "200", "voids", "0")
	// Table 4: 2.0 MPa.
	stonework = with(brickwork, "material", "stone-light", "course", "200", "dressing", "sawn")
	// Table 7: 0.6 MPa.
	rubblework = with(brickwork, "material", "rubble", "rubble_age", "3-months")
	// Table 8: 3.0 MPa.
	rubbleConcretework = inputs{"material": "rubble-concrete", "brick_grade": "200", "concrete_grade": "100"}
)

// lateritework is 0.38 MPa in Table 6, times 0.5 for an external wall.
var lateritework = with(brickwork, "material", "laterite", "course", "200", "brick_grade", "10", "mortar", "2.5", "life", "25")

// valueCase is one set of inputs and a model-computed value for it.
type valueCase struct {
	name string
	in   inputs
	want float64
}

func wantEach(t *testing.T, id, key string, cases []valueCase) {
	t.Helper()
	for _, c := range cases {
		t.Run(c.name, func(t *testing.T) { wantValue(t, run(t, id, c.in), key, c.want) })
	}
}

func wantAbsent(t *testing.T, r calc.Result, keys ...string) {
	t.Helper()
	for _, key := range keys {
		if value, ok := r.Values[key]; ok {
			t.Errorf("%s = %g, want no value", key, value.Value)
		}
	}
}

func anyContains(texts []string, part string) bool {
	return slices.ContainsFunc(texts, func(text string) bool { return strings.Contains(text, part) })
}

func TestStrengthOfPlainMasonryHasNoVerdictNoteOrWarning(t *testing.T) {
	for _, in := range []inputs{brickwork, blockwork, stonework, rubblework, rubbleConcretework} {
		r := run(t, strengthID, in)
		if r.Verdict != sheet.None || len(r.Warnings) > 0 || len(r.Sheet.Notes) > 0 {
			t.Errorf("%v: verdict %s, warnings %v, notes %v", in, r.Verdict, r.Warnings, r.Sheet.Notes)
		}
	}
}

// In grade 75 the units break first (0.13 and 0.20 MPa against 0.16 and 0.25), so the joints alone would mislead.
func TestStrengthHeadlinesBothWaysABondedSectionFails(t *testing.T) {
	var labels []string
	for _, entry := range run(t, strengthID, with(brickwork, "brick_grade", "75")).Sheet.Results {
		labels = append(labels, entry.Label)
	}
	for _, want := range []string{"Tensile strength through bonded joints", "Tensile strength through the units", "principal tensile strength through the units"} {
		if !anyContains(labels, want) {
			t.Errorf("%q is not among %v", want, labels)
		}
	}
}

// randomlyFilled walks a form as a user would: it picks among the options on offer, and among the numbers given.
func randomlyFilled(t *testing.T, random *rand.Rand, id string, numbers map[string][]string) inputs {
	t.Helper()
	in, next := inputs{}, 0
	for {
		form, err := calc.Fill(document(id, in), lang.English)
		if err != nil {
			t.Fatal(err)
		}
		var controls []calc.Control
		for _, group := range form.Groups {
			controls = append(controls, group.Controls...)
		}
		for next < len(controls) && !controls[next].Applies {
			next++
		}
		if next == len(controls) {
			return in
		}
		control := controls[next]
		candidates := slices.Clone(numbers[control.Key])
		if control.Kind == calc.SwitchControl {
			candidates = []string{"true", "false"}
		}
		for _, option := range control.Options {
			candidates = append(candidates, option.Value)
		}
		if len(candidates) > 0 {
			in = with(in, control.Key, candidates[random.IntN(len(candidates))])
		}
		next++
	}
}

// wantNoFault accepts a result, or errors that each point at a field.
func wantNoFault(t *testing.T, in inputs, r calc.Result) (accepted bool) {
	t.Helper()
	if slices.ContainsFunc(r.Errors, func(e calc.FieldError) bool { return e.Field == "" }) {
		t.Errorf("%v: %v", in, r.Errors)
	}
	return len(r.Errors) == 0
}

var strengthNumbers = map[string][]string{
	"course": {"75", "150", "175", "200", "300", "400", "500", "1200"}, "voids": {"0", "0", "20", "45"}, "alpha": {"", "400"},
	"section_area": {"0.1", "0.5"}, "t": {"110", "220", "330", "450"}, "overlap": {"", "0.5"}, "mu": {"0.2"},
	"nu": {"", "2"}, "sigma": {"", "", "0.3"},
}

func TestStrengthAnswersOrRefusesWhateverTheFormOffers(t *testing.T) {
	random, accepted := rand.New(rand.NewPCG(5573, 7)), 0
	for range 120 {
		in := randomlyFilled(t, random, strengthID, strengthNumbers)
		r := attempt(strengthID, in)
		if !wantNoFault(t, in, r) {
			continue
		}
		accepted++
		if r.Values["R"].Value <= 0 {
			t.Errorf("%v: R = %g", in, r.Values["R"].Value)
		}
	}
	if accepted < 50 {
		t.Errorf("only %d of 120 were accepted", accepted)
	}
}

// Mortar starts at 0.4 MPa: the factor in the note to Table 1 begins there, and can take R below its value at 0.2 MPa.
func TestStrengthNeverFallsAsGradeOrMortarRises(t *testing.T) {
	ladders := map[string]string{
		"brick_grade": "4 7 10 15 25 35 50 75 100 125 150 200 250 300 400 500 600 800 1000",
		"mortar":      "0.4 1 2.5 5 7.5 10 15 20",
	}
	random, compared := rand.New(rand.NewPCG(5573, 1)), 0
	for range 60 {
		in := randomlyFilled(t, random, strengthID, strengthNumbers)
		for key, ladder := range ladders {
			last := 0.0
			for step := range strings.FieldsSeq(ladder) {
				r := calc.Run(document(strengthID, with(in, key, step)), calc.Options{SkipSheet: true})
				if len(r.Errors) > 0 {
					continue
				}
				if r.Values["R"].Value < last {
					t.Errorf("%v: R falls from %g to %g at %s = %s", in, last, r.Values["R"].Value, key, step)
				}
				last = r.Values["R"].Value
				compared++
			}
		}
	}
	if compared < 200 {
		t.Errorf("only %d values were compared", compared)
	}
}
