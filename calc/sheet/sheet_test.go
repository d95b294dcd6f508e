package sheet

import (
	"testing"

	"github.com/daydoi/daydoi/calc/lang"
)

func TestRatioTextNeverShowsAFailureAsOne(t *testing.T) {
	for ratio, want := range map[float64]string{
		0: "0.00", 0.786: "0.79", 1: "1.00", 1.03: "1.03", 1.005: "1.005", 1.004: "1.004", 1.00002: "1.00002",
		1.000000002: "1.000000002", 12345.6: "12\u202f300",
	} {
		if got := (Check{Ratio: &ratio, OK: ratio <= 1}).RatioText(lang.English); got != want {
			t.Errorf("%v is printed as %s, want %s", ratio, got, want)
		}
	}
	if got := (Check{Ratio: new(0.5), OK: true}).RatioText(lang.Vietnamese); got != "0,50" {
		t.Errorf("in Vietnamese: %s", got)
	}
	if got := (Check{}).RatioText(lang.English); got != "—" {
		t.Errorf("without a ratio: %s", got)
	}
}
