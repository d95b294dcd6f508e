package input

import (
	"maps"
	"math"
	"math/rand/v2"
	"testing"

	"github.com/daydoi/daydoi/calc/unit"
)

// The expected values are those of parse, the general reader, which has tests of its own.
func TestTheShortWayReadsAnEntryAsTheLongOneDoes(t *testing.T) {
	fields := NewForm(Group{Fields: []Field{
		{Key: "any", Unit: "mm", Min: -1e13, Max: 1e13},
		{Key: "narrow", Unit: "kN", Min: 1, Max: 2000},
		{Key: "count", Min: 1, Max: 2000, Whole: true},
		{Key: "steel", Kind: Bars, Unit: "mm2", Max: 1e5},
		{Key: "grade", Kind: Listed, Choices: []Option{{Value: "0"}, {Value: "1.125"}, {Value: "1125"}, {Value: "2.5"}, {Value: "5"}}},
	}}).Fields()
	random, taken := rand.New(rand.NewPCG(1, 2)), map[string]int{}
	for range 100000 {
		text := make([]byte, 1+random.IntN(1+random.IntN(15)))
		for i := range text {
			text[i] = "001112259..-,e"[random.IntN(14)]
		}
		entry := Entry{Text: string(text), Marks: unit.Marks(random.IntN(2))}
		for _, field := range fields {
			got, ok := field.takesAsWritten(entry, nil)
			if !ok {
				continue
			}
			taken[field.Key]++
			if spelt, want, err := field.parse(entry, nil); err != nil || spelt != entry.Text || math.Float64bits(got) != math.Float64bits(want) {
				t.Fatalf("%s takes %+v as %v, want %q, %v, %v", field.Key, entry, got, spelt, want, err)
			}
		}
	}
	if len(taken) != len(fields) {
		t.Errorf("only these fields took the short way: %v", taken)
	}
}

func TestReleasedValuesLeaveNothingToTheNextRead(t *testing.T) {
	form := NewForm(Group{Fields: []Field{{Key: "a", Max: 9, Optional: true}, {Key: "b", Max: 9, Optional: true}}})
	for range 10 {
		form.Reread(maps.All(map[string]Entry{"a": {Text: "1"}, "b": {Text: "x", Array: true}, "c": {}})).Release()
		if values := form.Reread(maps.All(map[string]Entry{})); values.Has("a") || values.Get("b").Given || len(values.Problems()) > 0 {
			t.Fatalf("got %+v", values)
		}
	}
}
