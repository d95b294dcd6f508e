package explore

import (
	"slices"
	"strings"
	"testing"

	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/lang"
)

func TestStepsArePractical(t *testing.T) {
	for _, c := range []struct {
		doc       calc.Document
		key, want string
	}{
		{linked(t, pier+"&N=1"), "h", " 220 330 560 680 790 910 1020 "},
		{typed(linked(t, pier+"&N=1"), "h", "335"), "h", " 105 220 450 "},
		{linked(t, pier+"&N=1&material=concrete-heavy&course=200&voids=0"), "h", " 350 400 500 550 "},
		{linked(t, pier+"&N=1"), "H", " 2500 2600 2800 2900 "},
		{linked(t, pier+"&N=480"), "N", " 470 490 500 550 600 "},
		{linked(t, pier+"&N=1&M=-2.55"), "M", " -2.6 -2.5 "},
		{linked(t, pier+"&N=1"), "M", " -1.1 -1 1 1.1 "},
		{linked(t, pier+"&N=1"), "mortar", " 2.5 7.5 10 "},
		{example(t, "masonry.bearing"), "b", " 190 200 250 300 "}, // a beam's width
		{example(t, "masonry.mesh"), "mesh_d", " 3 5 6 8 10 12 "},
		{example(t, "masonry.footing"), "steps", " 1 3 4 "},
		{linked(t, beam+"&M=1"), "h", " 400 450 550 600 "},
		{linked(t, beam+"&M=1"), "steel", " CB300-V CB500-V "},
		{linked(t, beam+"&M=1&As=3d20"), "As", " 2d25 5d16 4d18 "},
		{linked(t, "concrete.flexure?shape=slab&h=100&concrete=B25&steel=CB400-V&M=1&As_m=d8a150"), "As_m", " d6a80 d12a300 d10a200 "},
		{example(t, "concrete.beam"), "spans[3]", " 4.4 4.6 "},
	} {
		if got := candidatesOf(inputOf(t, c.doc, c.key)); !strings.Contains(got, c.want) {
			t.Errorf("%s, %s: %q is not in %q", c.doc.Calc, c.key, c.want, got)
		}
	}
}

func candidatesOf(in *Input) string {
	list, _ := in.candidates()
	text := " "
	for _, c := range list {
		text += c.text + " "
	}
	return text
}

func TestMixedAndSymmetricBars(t *testing.T) {
	if got := candidatesOf(inputOf(t, linked(t, beam+"&M=1&As=2d20+1d18"), "As")); !strings.Contains(got, " 2d20+2d18 ") || !strings.Contains(got, " 3d20 ") {
		t.Errorf("mixed bars: %s", got)
	}
	got := candidatesOf(inputOf(t, typed(example(t, "concrete.section"), "As", "8d20"), "As"))
	if !strings.Contains(got, " 10d20 ") || strings.Contains(got, " 9d20 ") {
		t.Errorf("the bars of a whole section: %s", got)
	}
}

func TestOnlyADesignChangeHasNoCaution(t *testing.T) {
	doc := example(t, "masonry.footing")
	for key, want := range map[string]role{"h": design, "mortar": design, "steps": design, "N": load, "soil_R": condition, "kind": condition} {
		if in := inputOf(t, doc, key); in.Caution != cautions[want].EN || in.Main != (want != condition) {
			t.Errorf("%s: main is %v, with the caution %q", key, in.Main, in.Caution)
		}
	}
}

func TestNamesAndUnusedInputsAreLeftOut(t *testing.T) {
	var keys []string
	for _, in := range inputsOf(t, example(t, "concrete.beam"), lang.English) {
		keys = append(keys, in.Key)
	}
	if slices.Contains(keys, "edition") || slices.Contains(keys, "secondary[1].span") || !slices.Contains(keys, "secondary[1].at") {
		t.Error(keys)
	}
	for _, link := range []string{pier, pier + "&N=x"} {
		if _, err := Inputs(linked(t, link), lang.English); err == nil {
			t.Errorf("%s was taken", link)
		}
	}
	if _, err := Inputs(calc.Document{Version: 1, Calc: "masonry.pier"}, lang.English); err == nil {
		t.Error("an unknown calculator was taken")
	}
}

func TestTextBringsThePresentValueBack(t *testing.T) {
	// Typed as it stands, the 1.125 of a link could be 1125.
	docs := []calc.Document{linked(t, pier+"&N=1.125&M=0.125"), typed(linked(t, pier+"&N=1"), "b", "1.200")}
	for _, c := range calc.List(lang.English) {
		docs = append(docs, example(t, c.ID))
	}
	for _, doc := range docs {
		before, _ := calc.Outline(doc, lang.English)
		for _, in := range inputsOf(t, doc, lang.Vietnamese) {
			if after, _ := calc.Outline(typed(doc, in.Key, in.Text), lang.English); after.Link != before.Link {
				t.Errorf("%s = %q turned %s into %s", in.Key, in.Text, before.Link, after.Link)
			}
		}
	}
}
