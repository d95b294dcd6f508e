package calc_test

import (
	"encoding/json"
	"errors"
	"flag"
	"math"
	"strings"
	"testing"

	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/lang"
)

// A wider search: go test ./calc -samples 5000 -seed 7.
var (
	samples = flag.Int("samples", 150, "random documents for each calculator")
	seed    = flag.Uint64("seed", 1, "seed of the random documents")
)

func exampleOf(t testing.TB, id string) calc.Document {
	t.Helper()
	doc, err := calc.Example(id)
	if err != nil {
		t.Fatal(err)
	}
	return doc
}

func linkOf(t testing.TB, doc calc.Document) string {
	t.Helper()
	link, err := calc.Link(doc)
	if err != nil {
		t.Fatal(err)
	}
	return link
}

func parsedLink(t testing.TB, link string) calc.Document {
	t.Helper()
	doc, err := calc.ParseLink(link)
	if err != nil {
		t.Fatalf("%s: %v", link, err)
	}
	return doc
}

func asJSON[T calc.Result | calc.Document](t testing.TB, value T) []byte {
	t.Helper()
	data, err := json.Marshal(value)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func throughJSON(t testing.TB, doc calc.Document) calc.Document {
	t.Helper()
	again, err := calc.ParseDocument(asJSON(t, doc))
	if err != nil {
		t.Fatalf("%s: %v", asJSON(t, doc), err)
	}
	return again
}

// column is a 330 × 450 mm brick column under 80 kN. Each change is "key=text", or a key alone to leave it out.
func column(changes ...string) calc.Document {
	doc := calc.Document{Version: 1, Calc: "masonry.compression", Inputs: map[string]calc.Input{}}
	base := strings.Fields("member=column b=330 h=450 H=3300 N=80 brick_grade=75 mortar=2.5 mortar_kind=cement-lime")
	for _, change := range append(base, changes...) {
		key, text, given := strings.Cut(change, "=")
		if doc.Inputs[key] = (calc.Input{Text: text}); !given {
			delete(doc.Inputs, key)
		}
	}
	return doc
}

// typed marks every input as coming from a form.
func typed(doc calc.Document) calc.Document {
	for key, given := range doc.Inputs {
		doc.Inputs[key] = calc.Input{Text: given.Text, Typed: true}
	}
	return doc
}

func inEnglish(doc calc.Document) calc.Result {
	return calc.Run(doc, calc.Options{Language: lang.English, SkipSheet: true})
}

func requireError(t *testing.T, err error, field, words string) {
	t.Helper()
	problem, ok := errors.AsType[*lang.Error](err)
	if !ok || problem.Field != field || !strings.Contains(problem.Message.EN, words) || problem.Message.VI == problem.Message.EN {
		t.Errorf("got %v, want an error in two languages at %q that says %q", err, field, words)
	}
}

func near(got, want, tolerance float64) bool { return math.Abs(got-want) <= tolerance*math.Abs(want) }
