package input

import (
	"strings"
	"testing"
)

func TestNearest(t *testing.T) {
	for word, want := range map[string]string{"MORTER": "mortar", "mortarkind": "mortar_kind", "n": "N", "": "b", strings.Repeat("_", 999): "mortar_kind"} {
		if got := Nearest(word, []string{"b", "N", "mortar", "mortar_kind"}); got != want {
			t.Errorf("Nearest(%q) = %q, want %q", word, got, want)
		}
	}
}
