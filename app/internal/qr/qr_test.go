package qr

import (
	"fmt"
	"regexp"
	"strings"
	"testing"

	"rsc.io/qr"
)

func TestTheDrawingHasExactlyTheCodesDarkModules(t *testing.T) {
	const link = "https://example.org/#/v1/masonry.compression?b=330&h=450"
	drawing, err := SVG(link)
	if err != nil {
		t.Fatal(err)
	}
	drawn := map[[2]int]bool{}
	for _, run := range regexp.MustCompile(`M\d+ \d+h\d+`).FindAllString(drawing, -1) {
		var x, y, length int
		if _, err := fmt.Sscanf(run, "M%d %dh%d", &x, &y, &length); err != nil {
			t.Fatal(err)
		}
		for i := range length {
			drawn[[2]int{x + i, y}] = true
		}
	}
	code, _ := qr.Encode(link, qr.L)
	for y := range code.Size + 8 {
		for x := range code.Size + 8 {
			if drawn[[2]int{x, y}] != code.Black(x-4, y-4) { // the quiet zone is four modules
				t.Fatalf("module %d, %d differs", x, y)
			}
		}
	}
}

func TestTooLongATextIsAnError(t *testing.T) {
	if _, err := SVG(strings.Repeat("x", 3000)); err == nil {
		t.Error("no error")
	}
}
