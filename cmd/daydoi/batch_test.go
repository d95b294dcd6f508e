package main

import (
	"context"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// columnBatch is the column of columnDocument, whose capacity is 115 kN.
func columnBatch(more ...string) []string {
	return append(strings.Fields("--lang en batch masonry.compression --set member=column --set b=330 --set h=450 --set H=3300 "+
		"--set brick_grade=75 --set mortar=2,5 --set mortar_kind=cement-lime"), more...)
}

func TestABatchEndsWithTheStatusOfItsWorstRow(t *testing.T) {
	invoke(t, "N\n100\n", columnBatch("-")...).require(t, 0, "N,verdict,utilisation,error,Nu [kN],", "Pass: 1; fail: 0")
	invoke(t, "N\n120\n100\n", columnBatch("-")...).require(t, 1, "\n100,pass,", "fail: 1")
	invoke(t, "N\nx\n120\n", columnBatch("-")...).require(t, 2, "\n120,fail,", "error: 1")
	invoke(t, "N\n", columnBatch("-")...).require(t, 2, "", "no rows of data")
	invoke(t, "N,Mx\n100,50\n", columnBatch("-")...).require(t, 0, ",pass,", "Did you mean M ")
	invoke(t, strings.Repeat("N\n", 25<<20+1), columnBatch("-")...).require(t, 2, "", "larger than 50 MB")
}

func TestABatchReportsGoverningRows(t *testing.T) {
	const forces = "Frame,OutputCase,P,M2\nText,Text,KN,KN-m\n7,TH1,-100,0\n7,TH2,-120,0\n"
	invoke(t, forces, columnBatch("-")...).require(t, 1, "TH1", "line 4, 7 · TH2: fail 1.043")
	got := invoke(t, forces, columnBatch("-", "--governing", "--links", "--map", "M=|M2|")...)
	if got.require(t, 1, "&N=120&", "M (Moment along h) = |M2|"); strings.Contains(got.out, "TH1") {
		t.Errorf("got %s", got.out)
	}
}

func TestATemplateAndItsResultsAsFiles(t *testing.T) {
	folder := t.TempDir()
	template, results := filepath.Join(folder, "mẫu.xlsx"), filepath.Join(folder, "results.CSV")
	invoke(t, "", "batch", "masonry.compression", "--template").require(t, 0, "b: Chiều rộng [mm]", "")
	invoke(t, "", "batch", "masonry.compression", "--template", "-o", template).require(t, 0, "", "")
	invoke(t, "", "batch", "masonry.compression", template, "-o", results).require(t, 0, "", "Đạt: 1")
	invoke(t, "", "batch", "masonry.compression", results, "-o", results).require(t, 2, "", "ghi đè")

	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	var complaint strings.Builder
	status := execute(columnBatch("-", "-o", results), &console{ctx: ctx, in: strings.NewReader("N\n100"), err: &complaint})
	invocation{status: status, err: complaint.String()}.require(t, 2, "", "Stopped part way")
	invoke(t, "N\n100", columnBatch("-", "--governing", "-o", results)...).require(t, 2, "", "--member")

	content, _ := os.ReadFile(results)
	if left, _ := os.ReadDir(folder); len(left) != 2 || !strings.HasPrefix(string(content), "\ufeffTên cấu kiện,") {
		t.Errorf("the folder holds %v, and the results are %.40q", left, content)
	}
}

func TestAWrongBatchCommand(t *testing.T) {
	for part, args := range map[string][]string{
		"either a file": nil, "or --template": {"-", "--template"}, "must end in": {"-", "-o", "out.xls"}, "as key=value": {"-", "--map", "N"},
		"each key once": {"-", "--set", "b=1"}, "There is no file": {"missing.csv"}, "Cannot read": {t.TempDir()},
		"Cannot write": {"-", "-o", filepath.Join(t.TempDir(), "missing", "out.csv")},
	} {
		invoke(t, "N\n100", columnBatch(args...)...).require(t, 2, "", part)
	}
	var complaint strings.Builder
	status := execute(columnBatch("-"), &console{ctx: t.Context(), in: strings.NewReader("N\n100"), out: fullDisk{}, err: &complaint})
	invocation{status: status, err: complaint.String()}.require(t, 2, "", "disk full")
}
