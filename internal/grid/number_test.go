package grid

import (
	"strconv"
	"strings"
	"testing"
)

func FuzzParseNumberAgreesWithStrconv(f *testing.F) {
	for _, seed := range []string{"", "-", ".", "-.5", "5.", "+5", "0.1", "98.0665", "1.2.3", "1-2", "1e3", "1e999", "1234567890.1234567", "NaN", "0x1p2", "1_0"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		want, err := strconv.ParseFloat(text, 64)
		plain := err == nil && !strings.ContainsAny(text, "xXnN_")
		if got, ok := ParseNumber(text); ok != plain || (ok && got != want) {
			t.Errorf("%q gave %v, %v", text, got, ok)
		}
	})
}
