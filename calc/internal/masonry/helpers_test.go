package masonry_test

import (
	"maps"
	"math"
	"slices"
	"testing"

	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/lang"
)

type inputs = map[string]string

// with returns a copy of base with overrides. An empty value removes its key.
func with(base inputs, keysAndValues ...string) inputs {
	changed := inputs{}
	maps.Copy(changed, base)
	for pair := range slices.Chunk(keysAndValues, 2) {
		changed[pair[0]] = pair[1]
		if pair[1] == "" {
			delete(changed, pair[0])
		}
	}
	return changed
}

func document(id string, in inputs) calc.Document {
	doc := calc.Document{Version: calc.Version, Calc: id, Inputs: map[string]calc.Input{}}
	for key, text := range in {
		doc.Inputs[key] = calc.Input{Text: text}
	}
	return doc
}

// attempt runs a calculator in English, whether or not it accepts the inputs.
func attempt(id string, in inputs) calc.Result {
	return calc.Run(document(id, in), calc.Options{Language: lang.English})
}

func run(t testing.TB, id string, in inputs) calc.Result {
	t.Helper()
	r := attempt(id, in)
	if len(r.Errors) > 0 {
		t.Fatalf("%s refused %v: %v", id, in, r.Errors)
	}
	return r
}

// refused wants an error at the given field.
func refused(t testing.TB, id string, in inputs, field string) {
	t.Helper()
	r := attempt(id, in)
	if !slices.ContainsFunc(r.Errors, func(e calc.FieldError) bool { return e.Field == field }) {
		t.Errorf("%s with %v: want an error at %q, got %v", id, in, field, r.Errors)
	}
}

func wantValue(t testing.TB, r calc.Result, key string, want float64) {
	t.Helper()
	got, ok := r.Values[key]
	switch {
	case !ok:
		t.Errorf("%s is missing, want %g", key, want)
	case !near(got.Value, want):
		t.Errorf("%s = %.9g, want %.9g", key, got.Value, want)
	}
}

func near(got, want float64) bool { return math.Abs(got-want) <= 1e-6*math.Abs(want) }

func check(t testing.TB, r calc.Result, id string) calc.Check {
	t.Helper()
	i := slices.IndexFunc(r.Checks, func(c calc.Check) bool { return c.ID == id })
	if i < 0 {
		t.Fatalf("no check %q among %v", id, r.Checks)
	}
	return r.Checks[i]
}

func hasNote(r calc.Result, id string) bool {
	for _, note := range r.Sheet.Notes {
		if note.ID == id {
			return true
		}
	}
	return false
}
