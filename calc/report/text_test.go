package report

import (
	"strings"
	"testing"

	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/sheet"
)

func TestText(t *testing.T) {
	const want = `x (x)
FAIL
Utilisation: 1.25
Governing check: x [x]

Warnings
  - x

Main results
  - x: x_x = x

Inputs
  - x: x

Assumptions
  - x

1. x
  x [x] (note 1)
      | x | x |
      | x | x |
      x x x x_xxxx_xx√(x_x)
      x
      → Fail (1.25)

Not checked on this sheet
  - x

Notes on the sources
  - (1) x. x

Dây Dọi has had no independent engineering review.`
	if got := Text(filledWith("x")); !strings.HasPrefix(got, want) {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}

func TestTextLeavesOutWhatIsEmpty(t *testing.T) {
	got := Text(&sheet.Sheet{Language: lang.Vietnamese, Title: "Tường", Standard: "TCVN", Verdict: sheet.None})
	if want := "Tường (TCVN)\nĐÃ TÍNH, KHÔNG CÓ ĐIỀU KIỆN KIỂM TRA\n\nDây Dọi chưa"; !strings.HasPrefix(got, want) {
		t.Errorf("got\n%s", got)
	}
}
