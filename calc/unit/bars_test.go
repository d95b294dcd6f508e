package unit

import (
	"math"
	"slices"
	"testing"
)

func TestReadBars(t *testing.T) {
	for text, want := range map[string]Bars{
		"3d20": {{3, 20, 0}}, "3Ø20": {{3, 20, 0}}, "3φ20": {{3, 20, 0}}, "3Φ20": {{3, 20, 0}}, "3 phi 20": {{3, 20, 0}},
		"D6,5": {{1, 6.5, 0}}, "2d20 + 1d18": {{2, 20, 0}, {1, 18, 0}},
		"d8a150": {{1, 8, 150}}, "Ø8@150": {{1, 8, 150}}, "2d8s150": {{2, 8, 150}}, "d4a30": {{1, 4, 30}},
	} {
		if got, err := ReadBars(text); err != nil || !slices.Equal(got, want) {
			t.Errorf("ReadBars(%q) = %v, %v; want %v", text, got, err, want)
		}
	}
}

func TestReadBarsRefuses(t *testing.T) {
	for _, text := range []string{
		"", "20", "3d", "d", "0d20", "-3d20", "1.5d20", "3d0", "3d200", "3d2e1", "3d20-1d18", "3d20+", "2d20 1d18", "99999d20",
		"d8a", "d8a0", "d8a15", "d8a0.15", "d40a35", "d8a99999", "d8a150a200", "3d20+d8a150", "d8a150+3d20",
	} {
		if got, err := ReadBars(text); err == nil {
			t.Errorf("ReadBars(%q) = %v", text, got)
		}
	}
}

func TestBarsArea(t *testing.T) {
	counted, spaced := Bars{{2, 20, 0}, {1, 18, 0}}, Bars{{2, 8, 100}}
	if !near(counted.Area(), 281*math.Pi) || counted.Spaced() {
		t.Errorf("2d20+1d18 is %v mm², spaced %v", counted.Area(), counted.Spaced())
	}
	if !near(spaced.Area(), 0.32*math.Pi) || !spaced.Spaced() {
		t.Errorf("2d8a100 is %v mm²/mm, spaced %v", spaced.Area(), spaced.Spaced())
	}
}
