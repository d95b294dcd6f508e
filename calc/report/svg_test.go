package report

import (
	"testing"

	"github.com/daydoi/daydoi/calc/sheet"
)

func TestSVG(t *testing.T) {
	points := []sheet.Point{{X: 1.04, Y: 2.06}, {X: 3, Y: 4}}
	got := SVG(sheet.Figure{Caption: "Plan", Width: 30, Height: 20, Shapes: []sheet.Shape{
		{Style: sheet.Axis, Points: points},
		{Style: sheet.Solid, Points: points, Closed: true},
		{Style: sheet.Dimension, Points: points[1:], Label: "b"},
		{Style: sheet.Dimension, Points: points[1:], Label: "h", Vertical: true},
	}})
	want := `<svg class="drawing" viewBox="0 0 30 20" role="img" aria-label="Plan">` +
		`<polyline class="axis" points="1,2.1 3,4"/><polygon class="solid" points="1,2.1 3,4"/>` +
		`<text class="dimension" transform="translate(3,4)" y="4">b</text>` +
		`<text class="dimension" transform="translate(3,4) rotate(-90)" y="4">h</text></svg>`
	if got != want {
		t.Errorf("got %s\nwant %s", got, want)
	}
}

func TestAFigureWithoutACaptionIsHiddenFromScreenReaders(t *testing.T) {
	if got := SVG(sheet.Figure{Width: 1, Height: 1}); got != `<svg class="drawing" viewBox="0 0 1 1" aria-hidden="true"></svg>` {
		t.Errorf("got %s", got)
	}
}
