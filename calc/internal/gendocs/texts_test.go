package main

import (
	"html"
	"regexp"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/internal/catalogue"
	"github.com/daydoi/daydoi/calc/internal/evidence"
	"github.com/daydoi/daydoi/calc/internal/work"
	"github.com/daydoi/daydoi/calc/lang"
)

func TestTheTextsHoldEveryCalculatorAndNote(t *testing.T) {
	files := generated(t)
	for suffix, language := range map[string]lang.Code{".vi.html": lang.Vietnamese, ".en.html": lang.English} {
		for _, c := range catalogue.All {
			_, rest, _ := strings.Cut(files["web/texts/verification"+suffix], `<article data-calc="`+c.ID+`">`)
			if cases, _, _ := strings.Cut(rest, "</article>"); !strings.Contains(cases, `href="#/v1/`+c.ID+"?") {
				t.Errorf("verification%s has no case of %s", suffix, c.ID)
			}
		}
		notes := html.UnescapeString(files["web/texts/notes"+suffix])
		for _, standard := range standards() {
			for _, note := range standard.Notes {
				if !strings.Contains(notes, note.Text.In(language)) {
					t.Errorf("notes%s lacks %s", suffix, note.ID)
				}
			}
		}
	}
}

func TestEveryLinkOfTheTextsOpensInThePage(t *testing.T) {
	for name, text := range generated(t) {
		for _, match := range regexp.MustCompile(`href="([^"]*)"`).FindAllStringSubmatch(text, -1) {
			link := html.UnescapeString(match[1])
			if _, err := calc.ParseLink(link); !strings.HasPrefix(link, "#/") || err != nil && !strings.HasPrefix(link, "#/about/") {
				t.Errorf("%s: %s: %v", name, link, err)
			}
		}
	}
}

func TestMarkupStaysText(t *testing.T) {
	markup := lang.Same("<img src=x>")
	notes, notesErr := render("notes.html", notesByKind([]*work.Standard{{Notes: []*work.Note{{Kind: work.Reading, Text: markup}}}}), lang.English)
	cases, casesErr := render("verification.html", newVerification([]evidence.Calculator{
		{Calculator: catalogue.All[0], Modelled: []evidence.Case{{Origin: evidence.Model, Remark: markup}}},
	}), lang.English)
	steps, stepsErr := guide(fstest.MapFS{guideFile.EN: {Data: []byte("# Title\n\n## Step\n\n<img src=x> `<img src=x>`")}}, lang.English)
	if notesErr != nil || casesErr != nil || stepsErr != nil {
		t.Fatal(notesErr, casesErr, stepsErr)
	}
	for _, text := range []string{notes, cases, steps} {
		if strings.Contains(text, "<img") || !strings.Contains(text, "&lt;img src=x&gt;") {
			t.Errorf("got %s", text)
		}
	}
}

func TestWhatIsMissingOrWrongIsSaid(t *testing.T) {
	source := &evidence.Source{}
	agreeing, differing := []evidence.Row{{}}, []evidence.Row{{}, {Outcome: evidence.Explained}}
	wrong := []evidence.Case{{Origin: evidence.Model, Rows: []evidence.Row{{Outcome: evidence.Mismatch}}}}
	page := newVerification([]evidence.Calculator{
		{Calculator: catalogue.All[0], Published: []evidence.Case{{Source: source, Rows: agreeing}, {Source: source, Rows: differing}}},
		{Calculator: catalogue.All[1], Published: []evidence.Case{{Origin: evidence.Cell, Source: source, Rows: agreeing}}},
		{Calculator: catalogue.All[2], Modelled: wrong},
		{Calculator: catalogue.All[3]},
	}).markdown()
	for part, want := range map[string]int{
		"Of 4 calculators, 1 have a published example, 1 have only table cells, and 2 have no published case.": 1,
		"Of 3 published cases, 2 agree and 1 differ":                                                           1,
		"This calculator has no published case":                                                                2,
		"There is no published example":                                                                        1,
		"| differs |":                                                                                          1,
		"| MISMATCH |":                                                                                         1,
	} {
		if got := strings.Count(page, part); got != want {
			t.Errorf("%q is there %d times, want %d", part, got, want)
		}
	}
}
