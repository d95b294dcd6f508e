package unit

import "testing"

func TestRespell(t *testing.T) {
	for typed, want := range map[string]string{
		"1.200": "1,200", "１．２００": "1,200", "1.200 kN.m": "1,200 kN.m", "3.600 - 1.200": "3,600 - 1,200",
		"1.200,5": "1200,5", "1.200.000": "1200000", "1.200+1,200": "?1.200+1,200",
		"1.5": "1.5", "0.200": "0.200", "1,200": "1,200", "1,200.5": "1,200.5", "1.2.3": "1.2.3", "1.200,3.4": "1.200,3.4", "pier": "pier",
	} {
		if got := Respell(typed); got != want {
			t.Errorf("Respell(%q) = %q, want %q", typed, got, want)
		}
	}
}
