package engine

import (
	"encoding/json"
	"slices"
	"strings"
	"testing"

	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/internal/batchjob"
)

// The capacity of this column is 0.88 × 0.8 × 1.1 MPa × 148 500 mm² = 114.998 kN, model-computed.
func columnBatch(t *testing.T, format, table string) (reply Reply, share float64) {
	t.Helper()
	request, _ := json.Marshal(batchjob.Request{Calc: "masonry.compression", Language: lang.English, Format: format, Template: table == "", Set: map[string]string{
		"member": "column", "b": "330", "h": "450", "H": "3.300", "brick_grade": "75", "mortar": "2,5", "mortar_kind": "cement-lime",
	}})
	reply, err := Do("batch", Job{Request: request, Data: []byte(table), Progress: func(done float64) { share = done }})
	if err != nil {
		t.Fatal(err)
	}
	return reply, share
}

func TestABatchIsListedWorstFirst(t *testing.T) {
	reply, share := columnBatch(t, "", "Frame,P [kN],V2 [kN]\nA,-90,0\nB\x1eB,-115.1,0\nA,-100,1\nC,5,0")
	var response batchjob.Response
	if err := json.Unmarshal(reply.Response, &response); err != nil || response.Counts != [...]int{1, 1, 2, 0, 3} || response.Columns[1].Inputs["N"] != "-#2" || share != 1 {
		t.Fatalf("got %+v, %v and a share of %v", response, err, share)
	}
	var items []batchjob.Item
	var got []string
	for text := range strings.SplitSeq(strings.TrimSuffix(string(reply.Data), batchjob.ItemEnd), batchjob.ItemEnd) {
		item := batchjob.ParseItem(text)
		items, got = append(items, item), append(got, item.Line+" "+item.Verdict+" "+item.Ratio)
	}
	if want := []string{"5 error ", "3 fail 1.001", "4 pass 0.87", "2 pass 0.78", "5 error ", "3 fail 1.001", "4 pass 0.87"}; !slices.Equal(got, want) {
		t.Fatalf("got %q", got)
	}
	if item := items[2]; item.Name != "A" || item.Detail != "Nu = 115\u00a0kN" || item.Warnings != "Not checked: V2." ||
		calc.Run(item.Document("masonry.compression"), calc.Options{}).Values["Nu"].Value != 114.9984 {
		t.Errorf("got %+v", item)
	}
}

func TestABatchThatCannotBeReadKeepsItsColumns(t *testing.T) {
	for table, problem := range map[string]string{"N,n\n1,2": "both give", "N,M\n" + strings.Repeat("1,0\n", batchjob.MostRows+1): "more than 100\u202f000 rows"} {
		reply, _ := columnBatch(t, "", table)
		var response batchjob.Response
		if err := json.Unmarshal(reply.Response, &response); err != nil || !strings.Contains(response.Problem, problem) || len(response.Columns) != 2 || len(reply.Data) > 0 {
			t.Errorf("got %+v and %v", response, err)
		}
	}
}

func TestTheFilesOfABatch(t *testing.T) {
	for _, c := range [][3]string{{"csv", "N\n100", "\ufeffN,verdict,"}, {"xlsx", "N\n100", "PK"}, {"csv", "", "\ufeffName of the member,"}} {
		if reply, _ := columnBatch(t, c[0], c[1]); !strings.HasPrefix(string(reply.Data), c[2]) {
			t.Errorf("%q gave %.40q", c, reply.Data)
		}
	}
}
