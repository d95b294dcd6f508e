package calc_test

import (
	"maps"
	"reflect"
	"strings"
	"testing"

	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/lang"
)

const route = "#/v1/masonry.compression"

func TestLinkSpellsOutWhatIsInUse(t *testing.T) {
	link := linkOf(t, typed(column("b=33 cm", "H=3.300", "N=8 T", "bf=900")))
	if !strings.HasPrefix(link, route+"?begin=1&") || !strings.HasSuffix(link, "&end=1") || strings.Contains(link, "bf=") {
		t.Errorf("got %s", link)
	}
	for _, pair := range []string{"b=330", "H=3300", "N=78.4532", "Nd=78.4532", "M=0", "shape=rect", "edition=2011"} {
		if !strings.Contains(link, "&"+pair+"&") {
			t.Errorf("no %s in %s", pair, link)
		}
	}
	_, err := calc.Link(calc.Document{Version: 1, Calc: "x"})
	requireError(t, err, "calc", "no calculator")
}

func TestLinkKeepsAnInvalidEntryInvalid(t *testing.T) {
	for change, want := range map[string]string{
		"N=1.200": "1,200", "b=1.200+1,200": "?1.200+1,200", "N=5 & #/v1 50%+ư": "5 & #/v1 50%+ư", "N=x&end=1": "x&end=1", "Nx=5": "5",
	} {
		key, _, _ := strings.Cut(change, "=")
		doc := parsedLink(t, linkOf(t, typed(column(change))))
		if problems := inEnglish(doc).Errors; doc.Inputs[key].Text != want || len(problems) != 1 || problems[0].Field != key {
			t.Errorf("%s became %q, with the errors %v", change, doc.Inputs[key].Text, problems)
		}
	}
}

func TestParseLinkAccepts(t *testing.T) {
	const marked = route + "?begin=1&b=300+30&N=1,5%20T&end=1"
	want := map[string]calc.Input{"b": {Text: "300+30"}, "N": {Text: "1,5 T"}}
	for _, link := range []string{
		marked, "https://example.org/sub/" + marked, "https://example.org/?fbclid=x&b=5" + marked, " " + marked + "\r\n",
		"Pier #3: <" + marked + ">.", marked + "?zarsrc=3&utm_source=zalo&fbclid=x",
		route + "?b=300+30&N=1,5 T", route + "?b=300%2B30&&N=1%2C5%20T&", route + "?begin=1&b=300+30&end=1&N=1,5%20T",
	} {
		if doc := parsedLink(t, link); doc.Version != 1 || doc.Calc != "masonry.compression" || !maps.Equal(doc.Inputs, want) {
			t.Errorf("%s: got %+v", link, doc)
		}
	}
	if doc := parsedLink(t, route); doc.Calc != "masonry.compression" || doc.Inputs != nil {
		t.Errorf("a link that only names a calculator gives %+v", doc)
	}
}

func TestParseLinkRefuses(t *testing.T) {
	for _, c := range []struct{ link, field, words string }{
		{"", "link", "not a Dây Dọi link"},
		{"https://example.org/?b=330", "link", "not a Dây Dọi link"},
		{"#/v0/masonry.compression", "link", "not a Dây Dọi link"},
		{"#/v2/later.calculator?z=x", "version", "version 2, which is newer"},
		{"#/v1/masonry.compresion?b=1", "calc", "Did you mean “masonry.compression”?"},
		{"#/v1/", "calc", "No calculator is named"},
		{route + "?", "link", "cut off"},
		{route + "?begin=1&N=50", "link", "cut off"},
		{route + "?begin=1&amp;N=50&amp;end=1", "link", "cut off"},
		{route + "?b=330&N", "link", "cut off"},
		{route + "?b=330&N=5%2", "link", "cut off"},
		{route + "?N=5&N=5", "N", "given twice"},
		{route + "?begin=1&N=5&end=1&N=6", "N", "given twice"},
		{route + "?begin=1&N=5&end=1\n" + route + "?N=6", "link", "more than one link"},
		{route + "?N=" + strings.Repeat("1", calc.LargestDocument), "link", "1 MiB"},
	} {
		_, err := calc.ParseLink(c.link)
		requireError(t, err, c.field, c.words)
	}
}

func TestACutOffLinkKeepsOnlyItsWholeInputs(t *testing.T) {
	doc, err := calc.ParseLink(route + "?begin=1&b=330&N=50")
	if err == nil || !maps.Equal(doc.Inputs, map[string]calc.Input{"b": {Text: "330"}}) {
		t.Errorf("got %+v, %v", doc, err)
	}
}

// requireStable fails if a document faults, or if a link to it has another outcome.
func requireStable(t *testing.T, doc calc.Document) {
	result := calc.Run(doc, calc.Options{Language: lang.English})
	if data := asJSON(t, result); strings.Contains(string(data), "fault in the program") {
		t.Fatalf("%s", data)
	}
	link, err := calc.Link(doc)
	if err != nil {
		requireError(t, err, result.Errors[0].Field, result.Errors[0].Message)
		return
	}
	var again calc.Result
	if linked, err := calc.ParseLink(link); err == nil {
		again = inEnglish(linked)
	}
	if again.Verdict != result.Verdict || !reflect.DeepEqual(again.Values, result.Values) {
		t.Errorf("got %s, but %s gives %s", asJSON(t, result), link, asJSON(t, again))
	}
}

func FuzzLink(f *testing.F) {
	for _, c := range calc.List(lang.English) {
		f.Add(linkOf(f, exampleOf(f, c.ID)))
	}
	f.Add(route + "?b=33%20cm&h=400+50&H=3,3m&N=8T&M=1e-9&brick_grade=M75&mortar=2,5&end=1&end=1")
	f.Fuzz(func(t *testing.T, link string) {
		if doc, err := calc.ParseLink(link); err == nil {
			requireStable(t, doc)
			requireStable(t, typed(doc))
		}
	})
}
