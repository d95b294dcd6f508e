package lang

import "testing"

func TestFold(t *testing.T) {
	for text, want := range map[string]string{"Tường": "tuong", "Tu\u031bo\u031b\u0300ng": "tuong", "ĐỘ đá": "do da", "M7.5": "m7.5"} {
		if got := Fold(text); got != want {
			t.Errorf("Fold(%q) = %q, want %q", text, got, want)
		}
	}
}
