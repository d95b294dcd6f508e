package expr

import "testing"

func TestNamesAreEqualOnlyWhenSpeltAlike(t *testing.T) {
	spellings := []string{"", "N", "N_u", "N#1", "N#1.2", "N#12", "N_u#1", "#1", "φ"}
	for _, a := range spellings {
		if name := NameOf(a); name.String() != a || name.Marks()&Mark(a) == 0 {
			t.Errorf("%q is spelt %q, with the marks %b", a, name, name.Marks())
		}
		for _, b := range spellings {
			if equal := NameOf(a) == splitName(b); equal != (a == b) { // splitName is what runs once the cache has forgotten b
				t.Errorf("%q equals %q: %v", a, b, equal)
			}
		}
	}
	if NameOf("N").WithTagOf(NameOf("M#2")) != NameOf("N#2") || NameOf("N#2").WithTagOf(NameOf("M")) != NameOf("N") {
		t.Error("a name that is given a tag differs from the one spelt with it")
	}
}
