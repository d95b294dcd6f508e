package draft

import (
	"net/url"
	"strings"
	"testing"
)

func TestFindLink(t *testing.T) {
	const route = "#/v1/masonry.compression"
	const whole = route + "?begin=1&N=80&mortar=2,5&end=1"
	for text, want := range map[string]string{
		whole:                whole,
		whole + "&M=1,5 T.m": whole + "&M=1,5 T.m",
		"Trụ T1 đây (https://example.org/a/" + whole + "), xem giúp & báo lại?":               whole,
		"https://example.org/l.php?u=" + url.QueryEscape("https://a.example/"+whole) + "&h=1": whole,
		"Thử " + route + ". Được không? Có":                                                   route,
		route + "?N=35 T&b=330 ":       route + "?N=35 T&b=330",
		route + "?begin=1&N=8":         route + "?begin=1&N=8",
		whole + " và " + whole:         "more than one link",
		"https://example.org/":         "not a Dây Dọi link",
		"":                             "not a Dây Dọi link",
		"#/v2/masonry.compression?N=1": "newer",
	} {
		if got, err := FindLink(text); got != want && (err == nil || !strings.Contains(err.Error(), want)) {
			t.Errorf("%s: got %q, %v; want %q", text, got, err, want)
		}
	}
}

func FuzzFindLink(f *testing.F) {
	f.Add("see %23%2Fv1/loads.dead?begin=1&end=1.")
	f.Fuzz(func(t *testing.T, text string) {
		if fragment, err := FindLink(text); err == nil && !strings.HasPrefix(fragment, "#/v") {
			t.Errorf("%q would leave the page", fragment)
		}
	})
}
