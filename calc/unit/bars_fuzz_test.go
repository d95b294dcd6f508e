package unit

import (
	"math"
	"strconv"
	"testing"
)

func FuzzBars(f *testing.F) {
	for _, text := range []string{"3d20", "2Ø20 + 1φ18", "d8a150", "phi 6,5 @ 200", "d8a15", "3d20+d8a150", "0d20", "d"} {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		bars, err := ReadBars(text)
		if (err == nil) == (len(bars) == 0) {
			t.Fatalf("got %v, %v", bars, err)
		}
		if area := bars.Area(); math.IsNaN(area) || math.IsInf(area, 0) || area < 0 {
			t.Errorf("%v has the area %v", bars, area)
		}
		for _, group := range bars {
			spelt := strconv.Itoa(group.Count) + "d" + strconv.FormatFloat(group.Diameter, 'f', -1, 64)
			if bars.Spaced() {
				spelt += "a" + strconv.FormatFloat(group.Spacing, 'f', -1, 64)
			}
			if again, err := ReadBars(spelt); err != nil || len(again) != 1 || again[0] != group {
				t.Errorf("%+v, written as %s, reads as %v, %v", group, spelt, again, err)
			}
		}
	})
}
