package layout

import (
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/internal/dossier/request"
)

func TestClean(t *testing.T) {
	for typed, want := range map[string]string{
		"a\r\nb\rc\vd\u2028e\n\nf": "a\nb\nc\nd\ne\n\nf",
		"1\x002\x7f\uFFFE\xff":     "1\uFFFD2\uFFFD\uFFFD\uFFFD",
		"Trụ\tT1 <&> 😀":            "Trụ\tT1 <&> 😀",
	} {
		if got := Clean(typed); got != want {
			t.Errorf("%q: got %q, want %q", typed, got, want)
		}
	}
}

// The largest QR code, version 40 at level L, holds 2953 bytes (ISO/IEC 18004).
func TestTheWayBackFitsTheLengthOfTheLink(t *testing.T) {
	const address = "https://example.org/"
	for _, c := range []struct {
		address    string
		length     int
		code, link bool
		says       string
	}{
		{address, 2953 - len(address), true, true, "Scan the code"},
		{address, 2954 - len(address), false, true, "too long for a QR code."},
		{address, 16_000, false, true, "too long for a QR code."},
		{address, 16_001, false, false, "Send its file"},
		{"", 5, false, false, "page:\nxxxxx"},
	} {
		got := (&composer{Report: request.Report{Language: lang.English, Address: c.address}}).reopen("1. Pier", strings.Repeat("x", c.length))
		if (got.Code != nil) != c.code || (got.Line[0].URL != "") != c.link || !strings.Contains(got.Line.String(), c.says) {
			t.Errorf("%+v: got code %v and %q", c, got.Code != nil, got.Line.String())
		}
		if c.code && got.Millimetres() != 93 { // 177 modules and a quiet zone of 8
			t.Errorf("the largest code is %d mm", got.Millimetres())
		}
	}
}

func TestAWideTableIsSplitWithoutLosingAColumn(t *testing.T) {
	for columns, want := range map[int]int{0: 1, 13: 1, 14: 2, 40: 4} { // 13 × (6 + 2) + (4 + 2) = 110 characters
		head := []string{"name"}
		for c := range columns {
			head = append(head, strconv.Itoa(100_000+c))
		}
		parts, got := grids([][]string{head, {"row"}}), []string{"name"}
		for _, part := range parts {
			for _, cell := range part.Rows[0][1:] {
				got = append(got, cell.String())
			}
			if part.Rows[1][0].String() != "row" || len(part.Rows[1]) != len(part.Rows[0]) {
				t.Errorf("%d columns: the second row is %v", columns, part.Rows[1])
			}
		}
		if len(parts) != want || !slices.Equal(got, head) {
			t.Errorf("%d columns: got %d parts with %v", columns, len(parts), got)
		}
	}
}
