package calc_test

import "testing"

func TestJSONKeepsTheMeaningOfTypedText(t *testing.T) {
	if got := inEnglish(throughJSON(t, typed(column("H=3.300,5")))).Values["l0"].Value; got != 3300.5 {
		t.Errorf("3.300,5 became %v", got)
	}
	if got := inEnglish(throughJSON(t, typed(column("N=1.200")))); len(got.Errors) != 1 || got.Errors[0].Field != "N" {
		t.Errorf("an entry with two readings gives %s", asJSON(t, got))
	}
}
