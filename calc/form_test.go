package calc_test

import (
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/lang"
)

func filled(t *testing.T, doc calc.Document) (calc.Form, map[string]calc.Control) {
	t.Helper()
	form, err := calc.Fill(typed(doc), lang.Vietnamese)
	if err != nil {
		t.Fatal(err)
	}
	controls := map[string]calc.Control{}
	for _, group := range form.Groups {
		for _, control := range group.Controls {
			controls[control.Key] = control
		}
	}
	return form, controls
}

func TestFillKeepsTypedTextAndShowsHowItWasRead(t *testing.T) {
	_, controls := filled(t, column("b=33 cm ", "H=3.300", "N=80,5", "mortar=mác 25"))
	for key, want := range map[string][3]string{
		"b": {"33 cm ", "= 330\u00a0mm", ""}, "H": {"3.300", "= 3300\u00a0mm", ""}, "h": {"450", "", ""},
		"Nd": {"", "", "80,5"}, "M": {"", "", "0"}, "mortar": {"2.5", "", ""}, "shape": {"rect", "", ""}, "own_weight": {"false", "", ""},
	} {
		if c := controls[key]; [3]string{c.Text, c.Reading, c.Placeholder} != want {
			t.Errorf("%s: got %+v, want %q", key, c, want)
		}
	}
	kinds := []calc.ControlKind{controls["M"].Kind, controls["mortar"].Kind, controls["own_weight"].Kind}
	if !slices.Equal(kinds, []calc.ControlKind{calc.NumberControl, calc.ChoiceControl, calc.SwitchControl}) || controls["M"].Unit != "kN·m" {
		t.Errorf("got the kinds %v and the unit %s", kinds, controls["M"].Unit)
	}
}

func TestFillGivesTheResultAndLinkOfTheInputsInUse(t *testing.T) {
	form, controls := filled(t, column("bf=junk"))
	if want := calc.Run(column(), calc.Options{Language: lang.Vietnamese}); !reflect.DeepEqual(form.Result, want) || form.Link != linkOf(t, column()) {
		t.Errorf("got %s and %s", asJSON(t, form.Result), form.Link)
	}
	if kept := controls["bf"]; kept.Applies || kept.Text != "junk" || kept.Error != "" {
		t.Errorf("got %+v", kept)
	}
}

func TestFillPutsEachErrorAtItsControl(t *testing.T) {
	for change, key := range map[string]string{"b=-1": "b", "N": "N", "N=1.200": "N", "Nd=81": "Nd", "mortar=3": "mortar"} {
		form, controls := filled(t, column(change))
		_, text, _ := strings.Cut(change, "=")
		if c := controls[key]; c.Error == "" || c.Text != text || len(form.Errors) > 0 || form.Result.Verdict != "" || form.Result.Sheet != nil {
			t.Errorf("%s: got %+v, and beside it %v", change, c, form.Errors)
		}
	}
	if form, _ := filled(t, column("q=1")); len(form.Errors) != 1 || form.Errors[0].Field != "q" {
		t.Errorf("an unknown key gives %v", form.Errors)
	}
	_, err := calc.Fill(calc.Document{Version: 1, Calc: "x"}, lang.English)
	requireError(t, err, "calc", "no calculator")
}

func TestFillMarksWhatIsNotAtItsDefault(t *testing.T) {
	for change, want := range map[string]bool{
		"Nd": false, "Nd=80,0": false, "Nd=70": true, "life=100": false, "life=50": true, "l0": false, "l0=3000": true, "l0=junk": true,
	} {
		key, _, _ := strings.Cut(change, "=")
		if _, controls := filled(t, column(change)); controls[key].Changed != want {
			t.Errorf("%s: changed is %v", change, !want)
		}
	}
}

func TestFillOffersOnlyTheOptionsThatFit(t *testing.T) {
	for member, want := range map[string]bool{"column": true, "wall": false} {
		_, controls := filled(t, column("member="+member))
		if got := slices.ContainsFunc(controls["shape"].Options, func(o calc.Option) bool { return o.Value == "circle" }); got != want {
			t.Errorf("a round %s is on offer: %v", member, got)
		}
	}
	_, controls := filled(t, exampleOf(t, "masonry.bearing"))
	if controls["scheme"].Options[0].Picture == nil || controls["mortar"].Options[0].Picture != nil {
		t.Error("a scheme should have a picture, and a mortar none")
	}
}
