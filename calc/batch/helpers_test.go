package batch

import (
	"encoding/csv"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/daydoi/daydoi/calc/lang"
)

const compression = "masonry.compression"

// capacity is that of a 330 × 450 mm brick column 3.3 m high, model-computed from TCVN 5573:2011 as
// 0.88 × 0.8 × 1.1 MPa × 148 500 mm². Under 88 kN or more with no moment, its strength governs.
const capacity = 114.9984

// brickColumn gives every input of that column but its load.
func brickColumn() Options {
	return Options{Set: map[string]string{
		"member": "column", "b": "330", "h": "450", "H": "3300", "brick_grade": "75", "mortar": "2,5", "mortar_kind": "cement-lime",
	}}
}

func fileOf(text string) *io.SectionReader {
	return io.NewSectionReader(strings.NewReader(text), 0, int64(len(text)))
}

func open(t testing.TB, id, text string, options Options) (*Table, error) {
	options.Language = lang.English
	return Open(t.Context(), id, fileOf(text), options)
}

func mustOpen(t testing.TB, id, text string, options Options) *Table {
	t.Helper()
	table, err := open(t, id, text, options)
	if err != nil {
		t.Fatalf("%v\n%s", err, text)
	}
	return table
}

func wantRefusal(t *testing.T, id, text string, options Options, part string) {
	t.Helper()
	if _, err := open(t, id, text, options); err == nil || !strings.Contains(err.Error(), part) {
		t.Errorf("%q gave the error %v, want %q", text, err, part)
	}
}

func written(t testing.TB, table *Table, output Output) string {
	t.Helper()
	var out strings.Builder
	if _, err := table.Write(t.Context(), &out, output); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

// results is the output as encoding/csv reads it.
type results struct {
	t       *testing.T
	text    string
	records [][]string
	notices string
}

func calculated(t *testing.T, text string, options Options) results {
	t.Helper()
	return resultsOf(t, mustOpen(t, compression, text, options), Output{})
}

func resultsOf(t *testing.T, table *Table, output Output) results {
	t.Helper()
	r := results{t: t, text: written(t, table, output), notices: strings.Join(table.Notices, "\n")}
	var err error
	if r.records, err = csv.NewReader(strings.NewReader(r.text)).ReadAll(); err != nil {
		t.Fatalf("%v\n%s", err, r.text)
	}
	return r
}

func (r results) column(heading string) (cells []string) {
	r.t.Helper()
	at := slices.Index(r.records[0], heading)
	if at < 0 {
		r.t.Fatalf("there is no column %q in\n%s", heading, r.text)
	}
	for _, record := range r.records[1:] {
		cells = append(cells, record[at])
	}
	return cells
}

func (r results) want(heading string, cells ...string) {
	r.t.Helper()
	if got := r.column(heading); !slices.Equal(got, cells) {
		r.t.Errorf("%s is %q, want %q in\n%s", heading, got, cells, r.text)
	}
}

// wantLoads takes for each row the load on the brick column in kN, or a part of its error.
func (r results) wantLoads(loads ...string) {
	r.t.Helper()
	ratios, problems := r.column("utilisation"), r.column("error")
	if len(ratios) != len(loads) {
		r.t.Fatalf("want %d rows in\n%s", len(loads), r.text)
	}
	for i, text := range loads {
		ratio, _ := strconv.ParseFloat(ratios[i], 64)
		if load, err := strconv.ParseFloat(text, 64); (err == nil && math.Abs(ratio*capacity/load-1) > 1e-9) || (err != nil && !strings.Contains(problems[i], text)) {
			r.t.Errorf("row %d has a load of %v and the error %q, want %s in\n%s", i+1, ratio*capacity, problems[i], text, r.text)
		}
	}
}

func (r results) wantNotice(part string, wanted bool) {
	r.t.Helper()
	if strings.Contains(r.notices, part) != wanted {
		r.t.Errorf("the notices are %q; want %q among them: %v", r.notices, part, wanted)
	}
}

func rowsOf(t *testing.T, table *Table) (rows []*Row) {
	t.Helper()
	if _, err := table.Run(t.Context(), func(row *Row) error { rows = append(rows, row); return nil }); err != nil {
		t.Fatal(err)
	}
	return rows
}
