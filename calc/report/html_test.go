package report

import (
	"encoding/xml"
	"errors"
	"io"
	"slices"
	"strings"
	"testing"

	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/sheet"
)

// filledWith returns a failing sheet with one of everything, and the same text in every string.
func filledWith(text string) *sheet.Sheet {
	leaf := func(kind sheet.MathKind, parts ...sheet.Math) sheet.Math {
		return sheet.Math{Kind: kind, Text: text, Detail: text, Parts: parts}
	}
	symbol := leaf(sheet.Symbol)
	check := sheet.Check{ID: text, Title: text, Reference: text, Ratio: new(1.25)}
	return &sheet.Sheet{
		Language: lang.English, Title: text, Standard: text, Verdict: sheet.Fail, Checks: []sheet.Check{check}, Governing: &check,
		Warnings: []string{text}, Assumptions: []string{text}, NotChecked: []string{text},
		Results: []sheet.Entry{{Label: text, Symbol: &symbol, Value: text}}, Inputs: []sheet.Entry{{Label: text, Value: text}},
		Figures: []sheet.Figure{{Caption: text, Shapes: []sheet.Shape{{Style: sheet.Style(text), Label: text, Points: []sheet.Point{{}}}}}},
		Sections: []sheet.Section{{Title: text, Steps: []sheet.Step{{
			Title: text, Reference: text, Notes: []int{0}, Cells: [][]string{{text, text}, {text, text}}, Remark: text, Check: &check,
			Lines: []sheet.Math{row(leaf(sheet.Number), leaf(sheet.Operator), symbol, leaf(sheet.Word), leaf(sheet.Fenced, symbol), leaf(sheet.Root, symbol))},
		}}}},
		Notes: []sheet.Note{{ID: text, Kind: text, Text: text}},
	}
}

// textOf returns the text inside markup. It fails if that is not well formed, or a MathML element has too few or many children.
func textOf(t *testing.T, markup string) string {
	t.Helper()
	asXML := strings.NewReplacer("<wbr>", "<wbr/>", " hidden>", ` hidden="">`).Replace(markup)
	decoder := xml.NewDecoder(strings.NewReader("<root>" + asXML + "</root>"))
	var text strings.Builder
	children := []int{0}
	for {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return text.String()
		}
		if err != nil {
			t.Fatalf("%v in %s", err, markup)
		}
		last := len(children) - 1
		switch token := token.(type) {
		case xml.CharData:
			text.Write(token)
		case xml.StartElement:
			children[last]++
			children = append(children, 0)
		case xml.EndElement:
			if name := token.Name.Local; slices.Contains([]string{"mfrac", "msup", "msub", "mroot"}, name) && children[last] != 2 {
				t.Errorf("%s has %d children in %s", name, children[last], markup)
			}
			children = children[:last]
		}
	}
}

func TestMarkupInEveryStringIsEscaped(t *testing.T) {
	const markup = `"'><q>&`
	page := filledWith(markup)
	if got := HTML(page); strings.Contains(got, "<q>") || strings.Contains(got, `"'`) {
		t.Errorf("got %s", got)
	}
	const plain = "§§§§§§§" // as wide as the markup, so formulas wrap alike
	want := strings.ReplaceAll(textOf(t, strings.Join(Blocks(filledWith(plain)), "")), plain, markup)
	if got := textOf(t, strings.Join(Blocks(page), "")); got != want {
		t.Errorf("got %s\nwant %s", got, want)
	}
}

func TestEveryExampleIsWellFormed(t *testing.T) {
	for _, c := range calc.List(lang.Vietnamese) {
		doc, err := calc.Example(c.ID)
		if err != nil {
			t.Fatal(err)
		}
		for _, block := range Blocks(calc.Run(doc, calc.Options{}).Sheet) {
			if shown := textOf(t, block); strings.Contains(shown, "</") {
				t.Errorf("%s shows markup: %s", c.ID, shown)
			}
		}
	}
}

func TestHTMLShowsTheVerdictAndLinksItsNotes(t *testing.T) {
	failing, passing := filledWith("x"), filledWith("x")
	passing.Language, passing.Verdict, passing.Checks[0] = lang.Vietnamese, sheet.Pass, sheet.Check{Ratio: new(0.5), OK: true}
	for page, parts := range map[*sheet.Sheet][]string{
		failing: {`<html lang="en">`, `class="outcome fail"><strong>Fail<`, `"badge fail">1.25 · Fail<`, `href="#note-x"`, `id="note-x"`, CSS()},
		passing: {`<html lang="vi">`, `class="outcome pass"><strong>Đạt<`, `"badge pass">0,50 · Đạt<`},
	} {
		for _, part := range parts {
			if !strings.Contains(HTML(page), part) {
				t.Errorf("the %s sheet lacks %s", page.Verdict, part)
			}
		}
	}
}

func TestAnEmptyListKeepsItsPlaceAmongTheBlocks(t *testing.T) {
	page := filledWith("x")
	with := Blocks(page)
	page.Warnings = nil
	if without := Blocks(page); len(without) != len(with) || strings.Contains(strings.Join(without, ""), "Warnings") {
		t.Errorf("got %q", without)
	}
}
