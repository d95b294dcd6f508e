package evidence

import (
	_ "embed" // for the translations
	"encoding/json"
	"errors"
	"fmt"
	"hash/crc32"
	"io/fs"
	"strings"

	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/internal/work"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/report"
	"github.com/daydoi/daydoi/calc/sheet"
)

// frozenCase runs the sample that every release must keep. It counts as model-computed even where it quotes a source.
func frozenCase(files fs.FS, c *work.Calculator) (Case, error) {
	var want struct {
		Source  string
		Verdict sheet.Verdict
		Values  derived
	}
	document, documentErr := fs.ReadFile(files, c.ID+".json")
	answers, answersErr := fs.ReadFile(files, c.ID+".want.json")
	doc, docErr := calc.ParseDocument(document)
	if err := errors.Join(documentErr, answersErr, docErr, json.Unmarshal(answers, &want)); err != nil {
		return Case{}, err
	}
	if len(want.Values) == 0 {
		return Case{}, errors.New("nothing is expected")
	}
	made, result, err := calculate(c, doc, want.Values.expectations())
	made.Origin, made.Title, made.Remark = Model, lang.T("Bài đối chứng", "Reference case"), translated(want.Source)
	if want.Verdict != sheet.None || result.Verdict != sheet.None {
		made.Rows = append(made.Rows, verdictRow(result.Verdict, want.Verdict))
	}
	return made, err
}

func verdictRow(got, want sheet.Verdict) Row {
	name := func(v sheet.Verdict) lang.Text {
		return lang.T(report.Verdict(v, lang.Vietnamese), report.Verdict(v, lang.English))
	}
	row := Row{Key: "verdict", Label: lang.T("Kết luận", "Verdict"), Expected: name(want), Computed: name(got), Difference: lang.Same("—")}
	if got != want {
		row.Outcome = Mismatch
	}
	return row
}

// translations has the samples' derivations in Vietnamese, each after the CRC-32 of its English.
//
//go:embed frozen_vi.txt
var translations string

// translated shows a derivation in English once it is reworded, rather than with a translation that is out of date.
func translated(english string) lang.Text {
	_, rest, found := strings.Cut(translations, fmt.Sprintf("%08x ", crc32.ChecksumIEEE([]byte(english))))
	if !found {
		return lang.Same(english)
	}
	vietnamese, _, _ := strings.Cut(rest, "\n")
	return lang.T(vietnamese, english)
}
