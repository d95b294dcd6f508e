package input

import (
	"testing"

	"github.com/daydoi/daydoi/calc/unit"
)

func TestConditions(t *testing.T) {
	// b is invalid in the first form, and does not apply in the second.
	first, second := read("b=junk;pad=true", unit.Typed), read("shape=circle;b=99", unit.Typed)
	for _, c := range []struct {
		condition     Condition
		text          string
		first, second bool
	}{
		{Condition{}, "", true, true},
		{Is("shape", "rect", "tee"), "shape = rect, tee", true, false},
		{IsNot("shape", "rect"), "shape ≠ rect", false, true},
		{On("pad"), "pad = true", true, false},
		{Given("b"), "b is given", true, false},
		{NotGiven("b"), "b is empty", false, true},
		{All(Condition{}, On("pad"), NotGiven("M")), "pad = true and M is empty", true, false},
		{Any(Given("M"), On("pad")), "(M is given or pad = true)", true, false},
		{Field{When: NotGiven("M")}.Only(NotGiven("b")).When, "M is empty and b is empty", false, true},
	} {
		if c.condition.Text != c.text || c.condition.holds(first) != c.first || c.condition.holds(second) != c.second {
			t.Errorf("%s: got %q, %v, %v", c.text, c.condition.Text, c.condition.holds(first), c.condition.holds(second))
		}
	}
}
