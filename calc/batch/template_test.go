package batch

import (
	"encoding/csv"
	"math/rand/v2"
	"reflect"
	"strings"
	"testing"

	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/internal/sample"
)

func wantResultOf(t *testing.T, row *Row, doc calc.Document) {
	t.Helper()
	want := calc.Run(doc, calc.Options{Language: lang.English, SkipSheet: true})
	if len(want.Errors) > 0 {
		want.Verdict = Invalid
	}
	if !reflect.DeepEqual(row.Result, want) {
		t.Errorf("%s, line %d: got %+v, want %+v", doc.Calc, row.Line, row.Result, want)
	}
}

func TestEveryTemplateGivesItsExampleAndReadsItsOwnResults(t *testing.T) {
	for _, c := range calc.List(lang.English) {
		example, _ := calc.Example(c.ID)
		for format, language := range map[Format]lang.Code{CSV: lang.English, XLSX: lang.Vietnamese} {
			var template strings.Builder
			if err := Template(&template, c.ID, format, language); err != nil {
				t.Fatal(err)
			}
			table := mustOpen(t, c.ID, template.String(), Options{})
			if table.Rows != 1 || len(table.bindings) != len(table.names.fields) || len(table.Notices) != 1 {
				t.Errorf("%s has %d rows, %d of %d inputs and the notices %q", c.ID, table.Rows, len(table.bindings), len(table.names.fields), table.Notices)
			}
			wantResultOf(t, rowsOf(t, table)[0], example)
			if format == XLSX {
				continue
			}
			first := written(t, table, Output{Links: true})
			if second := written(t, mustOpen(t, c.ID, first, Options{}), Output{Links: true}); second != first {
				t.Errorf("read again,\n%s\nbecame\n%s", first, second)
			}
		}
	}
}

func TestRandomRowsGiveWhatTheirDocumentsDo(t *testing.T) {
	random := rand.New(rand.NewPCG(7, 8))
	for _, c := range calc.List(lang.English) {
		blank, _ := newTable(c.ID, Options{})
		records := [][]string{keysOf(blank.names.fields)}
		var docs []calc.Document
		for range 3 {
			doc := sample.Document(c.ID, random)
			var record []string
			for _, key := range records[0] {
				record = append(record, doc.Inputs[key].Text)
			}
			records, docs = append(records, record), append(docs, doc)
		}
		var text strings.Builder
		if err := csv.NewWriter(&text).WriteAll(records); err != nil {
			t.Fatal(err)
		}
		for i, row := range rowsOf(t, mustOpen(t, c.ID, text.String(), Options{Decimal: "point"})) {
			wantResultOf(t, row, docs[i])
		}
	}
}

func TestALinkOpensItsRow(t *testing.T) {
	r := resultsOf(t, mustOpen(t, compression, forces, brickColumn()), Output{Links: true})
	if link := r.column("link")[0]; !strings.HasPrefix(link, "#/v1/masonry.compression?") || !strings.Contains(link, "&N=98.0665&") || !strings.Contains(link, "&mortar=2.5&") {
		t.Errorf("got %s", link)
	}
}
