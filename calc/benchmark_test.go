package calc_test

import (
	"testing"

	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/report"
)

func BenchmarkRun(b *testing.B) {
	for _, c := range calc.List(lang.English) {
		doc := exampleOf(b, c.ID)
		for _, variant := range []string{"sheet", "no-sheet"} {
			b.Run(c.ID+"/"+variant, func(b *testing.B) {
				b.ReportAllocs()
				for b.Loop() {
					if result := calc.Run(doc, calc.Options{SkipSheet: variant == "no-sheet"}); len(result.Errors) > 0 {
						b.Fatal(result.Errors)
					}
				}
			})
		}
	}
}

// BenchmarkKeystroke is the core's share of one edit on the page.
func BenchmarkKeystroke(b *testing.B) {
	for _, c := range calc.List(lang.English) {
		doc := exampleOf(b, c.ID)
		b.Run(c.ID, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				form, err := calc.Fill(doc, lang.Vietnamese)
				if err != nil {
					b.Fatal(err)
				}
				report.Blocks(form.Result.Sheet)
			}
		})
	}
}
