package calc_test

import (
	"runtime"
	"strings"
	"testing"

	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/lang"
)

// Work is measured as bytes allocated, which unlike time is the same on every machine.
func TestInputPastTheLimitsIsRefusedAtOnce(t *testing.T) {
	const mebibyte, nearLimit = 1 << 20, calc.LargestDocument - 200
	document := func(spans string) string {
		return `{"version":1,"calc":"analysis.beam","inputs":{"spans":` + spans + `}}`
	}
	nested := func(opening, closing string, depth int) string {
		return document(strings.Repeat(opening, depth) + "1" + strings.Repeat(closing, depth))
	}
	filled := func(item string) string { return strings.Repeat(item, nearLimit/len(item)) }
	const beamLink = "#/v1/analysis.beam?spans="
	for _, c := range []struct {
		name, text, words string
		mostMiB           uint64
	}{
		{"huge document", document(`"` + strings.Repeat("1", 20*mebibyte) + `"`), "1 MiB", 1},
		{"huge link", beamLink + strings.Repeat("1", 20*mebibyte), "1 MiB", 1},
		{"a million rows in a document", document("[" + strings.Repeat("1,", 1e6) + "1]"), "1 MiB", 1},
		{"a million rows in a link", beamLink + strings.Repeat("1;", 1e6), "1 MiB", 1},
		{"arrays three deep", nested("[", "]", 3), "One value", 1},
		{"arrays 9000 deep", nested("[", "]", 9000), "One value", 8},
		{"arrays 500000 deep", nested("[", "]", 500000), "depth", 8},
		{"objects 9000 deep", nested(`{"a":`, "}", 9000), "One value", 8},
		{"objects 150000 deep", nested(`{"a":`, "}", 150000), "depth", 8},
		{"a long sum", "#/v1/masonry.compression?b=" + filled("1+") + "1", "too long", 8},
		{"a long sum of bars", "#/v1/concrete.flexure?As=" + filled("1d6+") + "1d6", "too long", 8},
		{"rows that fill a document", document("[" + filled("1,") + "1]"), "the most is", 100},
		{"rows that fill a link", beamLink + filled(";"), "the most is", 8},
		{"cells that fill a link", beamLink + filled("1~"), "one value", 8},
	} {
		data := []byte(c.text)
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		refused := refusalOf(c.text, data)
		runtime.ReadMemStats(&after)
		said := false
		for _, problem := range refused {
			said = said || strings.Contains(problem.Message, c.words)
		}
		if used := (after.TotalAlloc - before.TotalAlloc) / mebibyte; !said || len(refused) > 50 || used > c.mostMiB {
			t.Errorf("%s: %d errors after %d MiB; want %q within %d MiB, and got %.200v", c.name, len(refused), used, c.words, c.mostMiB, refused[:min(3, len(refused))])
		}
	}
}

func refusalOf(text string, data []byte) []calc.FieldError {
	var doc calc.Document
	var err error
	if strings.HasPrefix(text, "#") {
		doc, err = calc.ParseLink(text)
	} else {
		doc, err = calc.ParseDocument(data)
	}
	if err != nil {
		return calc.Refused(err, lang.English).Errors
	}
	return inEnglish(doc).Errors
}
