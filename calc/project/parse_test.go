package project

import (
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/daydoi/daydoi/calc/lang"
)

func withCalculations(list string) string { return `{"version":1,"calculations":[` + list + `]}` }

func withTerms(list string) string {
	return withCalculations(`{"id":"a","calc":"loads.dead","links":{"slab":[` + list + `]}}`)
}

func many(n int, pattern string) string {
	items := make([]string, n)
	for i := range items {
		items[i] = fmt.Sprintf(pattern, i)
	}
	return strings.Join(items, ",")
}

func TestParseNamesTheCause(t *testing.T) {
	named := func(key string, n int) string {
		return withCalculations(`{"id":"a","calc":"x","` + key + `":"` + strings.Repeat("ệ", n) + `"}`)
	}
	padded := func(size int) string {
		return withCalculations("") + strings.Repeat(" ", size-len(withCalculations("")))
	}
	for _, c := range [][2]string{
		{"\uFEFF" + withCalculations(""), ""},
		{padded(LargestFile), ""}, {padded(LargestFile + 1), "8 MiB"},
		{withCalculations(many(MostCalculations, `{"id":"c%d","calc":"x"}`)), ""},
		{withCalculations(many(MostCalculations+1, `{"id":"c%d","calc":"x"}`)), "the most is 200"},
		{withTerms(many(MostTerms, `{"factor":%d}`)), ""}, {withTerms(many(MostTerms+1, `{"factor":%d}`)), "the most is 20"},
		{named("name", LongestName), ""}, {named("name", LongestName+1), "calculations[1].name: Longer"},
		{named("notes", LongestNotes), ""}, {named("notes", LongestNotes+1), "calculations[1].notes: Longer"},
		{withTerms(`{"factor":[1]}`), "nested more than 6"},
		{`{"version":2,"calculations":{"a":[[[[[[[]]]]]]]},"sheets":1}`, "version 2, which is newer"},
		{`{"calculations":[]}`, "version is missing"}, {`{"version":1.5,"calculations":[]}`, "version is missing"},
		{`{"version":1,"calc":"loads.dead"}`, "not a project"}, {`[]`, "not a project"},
		{"", "malformed"}, {"{\n\"calculations\":[\n{", "malformed at line 3"}, {"{\xff}", "UTF-8"},
		{`{"version":1,"calculations":null}`, "array is needed"},
		{`{"version":1,"calculations":[],"project":{"Job":""}}`, "Did you mean “job”"},
		{`{"version":1,"calculations":[],"project":{"date":2026}}`, "project.date: A string"},
		{withCalculations(`null`), "object is needed"},
		{withCalculations(`{"id":"a","calc":"x","link":{}}`), "Did you mean “links”"},
		{withCalculations(`{"id":"a/b","calc":"x"}`), "An id is needed"},
		{withCalculations(`{"id":"a"}`), "No calculator"},
		{withCalculations(`{"id":"a","calc":"x"},{"id":"a","calc":"x"}`), "calculations[2].id: Two"},
		{withCalculations(`{"id":"a","calc":"x","inputs":{"N":null}}`), "calculations[1].inputs.N: null"},
		{withTerms(`{"factor":1,"factor":2}`), "“factor” is given twice"},
		{withTerms(``), "Each term"}, {withTerms(`{}`), "Each term"}, {withTerms(`{"from":"a"}`), "Each term"},
		{withTerms(`{"from":"a","output":"b","factor":null}`), "A string"},
		{withTerms(`{"from":"a","output":"b","item":0}`), "counting from 1"},
		{withTerms(`{"from":"a","output":"b","item":1.5}`), "counting from 1"},
		{withTerms(`{"from":"a","output":"b","item":2.0},{"from":"a","output":"b","item":"2"}`), ""},
	} {
		if _, err := Parse([]byte(c[0])); (err == nil) != (c[1] == "") || (err != nil && !strings.Contains(err.Error(), c[1])) {
			t.Errorf("%.90s: got %v, want %q", c[0], err, c[1])
		}
	}
}

func TestIs(t *testing.T) {
	for text, want := range map[string]bool{
		"\uFEFF" + withCalculations(""): true, `{"version":9,"project":{"job":"cut o`: true,
		`{"version":1,"inputs":{"project":1},"calc":"x"}`: false, `["project"]`: false, "#/v1/loads.dead": false, "": false, "{}": false,
	} {
		if Is([]byte(text)) != want {
			t.Errorf("%s: want %v", text, want)
		}
	}
}

func TestWritingAndShufflingChangeNoResult(t *testing.T) {
	results := func(p Project) map[string]string {
		all := map[string]string{}
		for i, o := range Run(p, lang.Vietnamese) {
			data, _ := json.Marshal(o.Result)
			all[p.Calculations[i].ID] = string(data)
		}
		return all
	}
	p, random := Example(lang.Vietnamese), rand.New(rand.NewPCG(3, 4))
	want := fmt.Sprint(results(p))
	for range 3 {
		list := p.Calculations
		random.Shuffle(len(list), func(i, j int) { list[i], list[j] = list[j], list[i] })
		data, _ := json.Marshal(p)
		read, err := Parse(data)
		if err != nil || fmt.Sprint(results(read)) != want {
			t.Fatalf("%v: %s", err, data)
		}
	}
}

func FuzzParse(f *testing.F) {
	f.Add(frozenFile(f))
	f.Fuzz(func(t *testing.T, data []byte) {
		p, err := Parse(data)
		if err != nil {
			return
		}
		written, _ := json.Marshal(p)
		if again, err := Parse(written); err != nil || !Is(written) || len(Run(again, lang.English)) != len(p.Calculations) {
			t.Errorf("%v: %s", err, written)
		}
	})
}
