package rowtext

import (
	"slices"
	"strings"
	"testing"
)

func FuzzSplit(f *testing.F) {
	for _, text := range []string{"7.5;7", "7;", `\?`, `a:1~ b :\?1.200`, `name:1:3 \; x\~y`, `x\`, "a:;:b~~"} {
		f.Add(text)
	}
	// Join may drop the typed mark of an empty cell, or add it to a blank one; neither changes what is read.
	same := func(a, b Cell) bool {
		return a.Key == b.Key && a.Text == b.Text && (a.Typed == b.Typed || strings.TrimSpace(a.Text) == "")
	}
	f.Fuzz(func(t *testing.T, text string) {
		rows := Split(text)
		if again := Split(Join(rows)); !slices.EqualFunc(rows, again, func(a, b Row) bool { return slices.EqualFunc(a, b, same) }) {
			t.Errorf("%+v became %+v through %q", rows, again, Join(rows))
		}
		if table, row, column, ok := ParsePath(text); ok {
			if table2, row2, column2, _ := ParsePath(Path(table, row, column)); table2 != table || row2 != row || column2 != column {
				t.Errorf("the path %q changes when it is written again", text)
			}
		}
	})
}
