package calc_test

import (
	"strings"
	"testing"

	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/report"
)

func BenchmarkRun(b *testing.B) {
	for _, c := range calc.List(lang.English) {
		doc := exampleOf(b, c.ID)
		for _, variant := range []string{"sheet", "no-sheet"} {
			b.Run(c.ID+"/"+variant, func(b *testing.B) { benchmarkRun(b, doc, variant) })
		}
	}
}

func benchmarkRun(b *testing.B, doc calc.Document, variant string) {
	b.ReportAllocs()
	for b.Loop() {
		if result := calc.Run(doc, calc.Options{SkipSheet: variant == "no-sheet"}); len(result.Errors) > 0 {
			b.Fatal(result.Errors)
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

// BenchmarkLargeCases runs the cases that have a target of their own, from the inputs to the sheet.
func BenchmarkLargeCases(b *testing.B) {
	beam := exampleOf(b, "concrete.beam")
	beam.Inputs["spans"] = calc.Input{Text: "6;6;4.5;6;6"}
	frame := parsedLink(b, "#/v1/analysis.frame?layout=grid&bays=6;6;6;6;6&storeys="+strings.Repeat("3.3;", 19)+"3.3"+
		"&column_EA=7500000&column_EI=156000&beam_EA=4500000&beam_EI=135000&floor_loads=case:dead~w:30;case:wind~Fx:20")
	for name, doc := range map[string]calc.Document{"five-span-beam": beam, "frame-20-by-5": frame} {
		for _, variant := range []string{"sheet", "no-sheet"} {
			b.Run(name+"/"+variant, func(b *testing.B) { benchmarkRun(b, doc, variant) })
		}
	}
}

// BenchmarkCompressionRate fails if the core alone, on all processors, is too slow for a batch.
func BenchmarkCompressionRate(b *testing.B) {
	const leastRate, fewestRuns = 50000, 5000 // a second; fewer runs measure only the start
	doc := exampleOf(b, "masonry.compression")
	b.ReportAllocs()
	b.RunParallel(func(runs *testing.PB) {
		for runs.Next() {
			if result := calc.Run(doc, calc.Options{SkipSheet: true}); len(result.Errors) > 0 {
				b.Error(result.Errors)
				return
			}
		}
	})
	rate := float64(b.N) / b.Elapsed().Seconds()
	if b.ReportMetric(rate, "runs/s"); b.N >= fewestRuns && rate < leastRate {
		b.Errorf("%.0f runs a second; the target is %d", rate, leastRate)
	}
}
