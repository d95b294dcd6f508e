package explore

import (
	"maps"
	"slices"
	"testing"

	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/internal/rowtext"
)

// pier is loaded on its axis. With h = 450 mm and H = 2700 mm, λ = 6, so φ = 0.96 (TCVN 5573:2011, table 17, α = 1000).
// Brick 75 in 5 MPa mortar has R = 1.3 MPa (table 1), and while the area is over 0.3 m² no factor reduces it.
// So Nu = 0.96 × 1.3 × 450 × b = 0.5616 kN for each mm of b, which is 561.6 kN here.
const (
	pier          = "masonry.compression?member=pier&b=1000&h=450&H=2700&support=pinned&brick_grade=75&mortar=5&mortar_kind=cement-lime"
	capacityPerMM = 0.5616
	beam          = "concrete.flexure?b=220&h=500&concrete=B25&steel=CB400-V"
)

func linked(t testing.TB, link string) calc.Document {
	t.Helper()
	doc, err := calc.ParseLink("#/v1/" + link)
	if err != nil {
		t.Fatal(err)
	}
	return doc
}

func example(t testing.TB, id string) calc.Document {
	t.Helper()
	doc, err := calc.Example(id)
	if err != nil {
		t.Fatal(err)
	}
	return doc
}

func inputsOf(t testing.TB, doc calc.Document, language lang.Code) []*Input {
	t.Helper()
	inputs, err := Inputs(doc, language)
	if err != nil {
		t.Fatal(err)
	}
	return inputs
}

func inputOf(t testing.TB, doc calc.Document, key string) *Input {
	t.Helper()
	inputs := inputsOf(t, doc, lang.English)
	at := slices.IndexFunc(inputs, func(in *Input) bool { return in.Key == key })
	if at < 0 {
		t.Fatalf("%s has no input %s to vary", doc.Calc, key)
	}
	return inputs[at]
}

// typed enters text as the page does.
func typed(doc calc.Document, key, text string) calc.Document {
	doc.Inputs = maps.Clone(doc.Inputs)
	entry := calc.Input{Text: text, Typed: true}
	if table, row, column, isCell := rowtext.ParsePath(key); isCell {
		rows := rowtext.Split(doc.Inputs[table].Text)
		rows[row-1] = rows[row-1].With(rowtext.Cell{Key: column, Text: text, Typed: true})
		key, entry = table, calc.Input{Text: rowtext.Join(rows)}
	}
	doc.Inputs[key] = entry
	return doc
}

func resultOf(doc calc.Document) calc.Result {
	return calc.Run(doc, calc.Options{Language: lang.English, SkipSheet: true})
}
