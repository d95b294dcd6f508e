package qr

import (
	"bytes"
	"fmt"
	"image/png"
	"regexp"
	"strings"
	"testing"

	"rsc.io/qr"
)

func TestTheDrawingHasExactlyTheCodesDarkModules(t *testing.T) {
	const link = "https://example.org/#/v1/masonry.compression?b=330&h=450"
	encoded, err := Encode(link)
	if err != nil {
		t.Fatal(err)
	}
	drawn := map[[2]int]bool{}
	for _, run := range regexp.MustCompile(`M\d+ \d+h\d+`).FindAllString(encoded.SVG(), -1) {
		var x, y, length int
		if _, err := fmt.Sscanf(run, "M%d %dh%d", &x, &y, &length); err != nil {
			t.Fatal(err)
		}
		for i := range length {
			drawn[[2]int{x + i, y}] = true
		}
	}
	picture, err := png.Decode(bytes.NewReader(encoded.PNG()))
	if err != nil {
		t.Fatal(err)
	}
	pixels := picture.Bounds().Dx() / encoded.Side()
	code, _ := qr.Encode(link, qr.L)
	for y := range code.Size + 8 {
		for x := range code.Size + 8 {
			want := code.Black(x-4, y-4) // the quiet zone is four modules
			if red, _, _, _ := picture.At(x*pixels, y*pixels).RGBA(); drawn[[2]int{x, y}] != want || (red == 0) != want {
				t.Fatalf("module %d, %d differs", x, y)
			}
		}
	}
}

func TestTooLongATextIsAnError(t *testing.T) {
	if _, err := Encode(strings.Repeat("x", 3000)); err == nil {
		t.Error("no error")
	}
}
