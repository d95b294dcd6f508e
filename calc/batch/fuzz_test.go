package batch

import (
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/daydoi/daydoi/calc"
)

var seedTables = []string{clean, forces, "sep=;\nN [T];M\n1.200;\"1,5\"\n", "N\tM (kNm)\nkN\t\n'-1\t=2\n100\t1,125"}

// checkTable holds for any text: every row is written, and has an error exactly when its sheet does.
func checkTable(t *testing.T, text string) {
	table, err := open(t, compression, text, brickColumn())
	if err != nil {
		return
	}
	rows := rowsOf(t, table)
	if r := resultsOf(t, table, Output{}); len(r.records) != len(rows)+1 {
		t.Errorf("%d rows became\n%s", len(rows), r.text)
	}
	for _, row := range rows {
		if sheet := calc.Run(row.Document(), calc.Options{SkipSheet: true}); (len(sheet.Errors) > 0) != (row.Result.Verdict == Invalid) {
			t.Errorf("line %d of %q and its sheet disagree", row.Line, text)
		}
	}
}

func TestDamagedTables(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	pieces := strings.Split("|,|;|\t|\n|\"|.|-|[|]|(|)| |_|:|0|1.200|N|kN|P|é|\xFF|\x00|#", "|")
	for range 300 {
		text := seedTables[random.IntN(len(seedTables))]
		for range 1 + random.IntN(4) {
			at := random.IntN(len(text))
			text = text[:at] + pieces[random.IntN(len(pieces))] + text[min(len(text), at+random.IntN(3)):]
		}
		checkTable(t, text)
	}
}

func FuzzTable(f *testing.F) {
	for _, seed := range seedTables {
		f.Add(seed)
	}
	f.Fuzz(checkTable)
}
