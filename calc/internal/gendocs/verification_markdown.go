package main

import (
	"strconv"
	"strings"

	"github.com/daydoi/daydoi/calc/internal/evidence"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/report"
)

// localPage is where `make run` serves the page.
const localPage = "http://127.0.0.1:8080/"

func (v verification) markdown() string {
	p := newPage("Verification", "**"+report.Responsibility(lang.English)+"** The code and the derivations are model-made.")
	p.list(v.Totals())
	p.paragraph("## Method")
	p.list(v.Method())
	p.paragraph("The cases are in `calc/internal/evidence` and `calc/testdata/v1`; `go test ./calc/internal/evidence` runs them. " +
		"Each topic's package has further tests, which are not listed here. " +
		"[Notes on the sources](source-notes.md) has every corrected misprint, restored formula, single source and reading. " +
		"The app shows both pages in both languages, at `#/about/verification` and `#/about/notes`. A case's link opens it while `make run` is serving.")
	p.table("Source", "What was read")
	for _, source := range sourcesOf(v.published()) {
		p.row(source.Name.EN, source.Seen.EN)
	}
	p.paragraph("## Cases by calculator")
	p.table("Calculator", examplesHeading.EN, cellsHeading.EN, "Of those, differing", modelHeading.EN)
	for _, c := range v.Calculators {
		p.row("["+code(c.ID)+"](#"+strings.ReplaceAll(c.ID, ".", "")+")", tally(len(c.of(evidence.Example))), tally(len(c.of(evidence.Cell))),
			tally(differing(c.Published)), tally(len(c.Modelled)))
	}
	for _, c := range v.Calculators {
		p.paragraph("## " + c.ID)
		p.paragraph(c.Title.EN + ".")
		for _, g := range c.Groups() {
			p.group(g)
		}
	}
	return p.String()
}

func tally(n int) string {
	if n == 0 {
		return "none"
	}
	return strconv.Itoa(n)
}

func (p *page) list(items []lang.Text) {
	p.WriteString("\n")
	for _, item := range items {
		p.WriteString("- " + item.EN + "\n")
	}
}

func (p *page) group(g group) {
	if len(g.Cases) == 0 {
		p.paragraph("**" + g.Absent.EN + "**")
		return
	}
	p.paragraph("### " + g.Heading.EN)
	for _, one := range g.Cases {
		words := []string{"[" + one.Title.EN + "](" + localPage + one.Link + ")."}
		if one.Source != nil {
			words = append(words, one.Source.Name.EN+".")
		}
		if one.Remark.EN != "" {
			words = append(words, one.Remark.EN)
		}
		if one.Reason.EN != "" {
			words = append(words, "**Why it differs:** "+one.Reason.EN)
		}
		p.paragraph(strings.Join(words, " "))
		p.table("Output", "Unit", "Expected", "Computed", "Difference", "Outcome")
		for _, row := range one.Rows {
			p.row(code(row.Key), row.Unit, row.Expected.EN, row.Computed.EN, row.Difference.EN, outcomeName(row.Outcome).EN)
		}
	}
}
