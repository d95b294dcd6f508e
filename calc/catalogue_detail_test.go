package calc_test

import (
	"reflect"
	"sync"
	"testing"

	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/internal/work"
	"github.com/daydoi/daydoi/calc/sheet"
)

func TestAPreviewIsTheResultWithTheHeadOfItsSheet(t *testing.T) {
	eachTrial(t, func(t *testing.T, _ *work.Calculator, trial trial) {
		for _, language := range languages {
			form, err := calc.Outline(trial.doc, language)
			if err != nil {
				t.Fatal(err)
			}
			got, want := form.Preview(), form.Run(nil)
			whole := want.Sheet
			want.Sheet = &sheet.Sheet{
				Language: language, Title: whole.Title, Standard: whole.Standard, Verdict: whole.Verdict, Checks: whole.Checks,
				Governing: whole.Governing, Unbounded: whole.Unbounded, Warnings: whole.Warnings, Results: whole.Results,
			}
			if !reflect.DeepEqual(got, want) {
				t.Errorf("got %+v, want %+v", got.Sheet, want.Sheet)
			}
		}
	})
}

// Runs reuse each other's memory, so one must neither see nor change what another made.
func TestRunsAtTheSameTimeKeepTheirOwnResults(t *testing.T) {
	docs := []calc.Document{column(), column("N=900"), column("h"), column("x=1"), exampleOf(t, "masonry.wall"), exampleOf(t, "concrete.flexure")}
	want := make([]string, len(docs))
	for i, doc := range docs {
		want[i] = string(asJSON(t, inEnglish(doc)))
	}
	got := make([]calc.Result, 20*len(docs))
	var group sync.WaitGroup
	for i := range got {
		group.Go(func() { got[i] = inEnglish(docs[i%len(docs)]) })
	}
	group.Wait()
	for i, result := range got {
		if text := string(asJSON(t, result)); text != want[i%len(docs)] {
			t.Fatalf("got %s, want %s", text, want[i%len(docs)])
		}
	}
}
