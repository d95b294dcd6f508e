package calc

import (
	"maps"
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"

	"github.com/daydoi/daydoi/calc/internal/input"
	"github.com/daydoi/daydoi/calc/lang"
)

// Each example drifts one entry at a time, valid or not. A fresh reading gives the expected values.
func TestRereadingLeavesNoValueStale(t *testing.T) {
	for _, listed := range List(lang.English) {
		t.Run(listed.ID, func(t *testing.T) {
			t.Parallel()
			random := rand.New(rand.NewPCG(3, 4))
			c, _ := find(listed.ID)
			doc, _ := Example(listed.ID)
			example, fields := maps.Clone(doc.Inputs), c.Form.Fields()
			for range 150 {
				field := fields[random.IntN(len(fields))]
				texts := []string{"", "0", "true", "1.200", input.Plain(field.Max), example[field.Key].Text}
				for _, option := range field.Choices {
					texts = append(texts, option.Value)
				}
				doc.Inputs[field.Key] = Input{Text: texts[random.IntN(len(texts))], Typed: random.IntN(2) == 0}
				doc.Inputs["unknown"] = Input{Text: "1"}
				for _, key := range []string{field.Key, "unknown"} {
					if random.IntN(5) == 0 {
						delete(doc.Inputs, key)
					}
				}
				got, want := c.Form.Reread(doc.entries()), c.Form.ReadEach(doc.entries())
				if !slices.EqualFunc(got.All(), want.All(), sameValue) || !reflect.DeepEqual(got.Problems(), want.Problems()) {
					t.Fatalf("stale after a change of %s in %v", field.Key, doc.Inputs)
				}
				got.Release()
			}
		})
	}
}

func sameValue(a, b input.Value) bool {
	return a.Applies == b.Applies && a.Set == b.Set && a.Given == b.Given && a.Text == b.Text && a.Number == b.Number &&
		slices.EqualFunc(a.Rows, b.Rows, func(a, b *input.Values) bool { return slices.EqualFunc(a.All(), b.All(), sameValue) })
}
