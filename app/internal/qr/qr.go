// Package qr draws a link as a QR code, on the device.
package qr

import (
	"fmt"
	"strings"

	"rsc.io/qr"
)

// SVG returns the code, black on white in any theme, with its quiet zone. It fails if the text is too long for one.
func SVG(text string) (string, error) {
	const quiet = 4
	code, err := qr.Encode(text, qr.L)
	if err != nil {
		return "", err
	}
	var path strings.Builder
	for y := range code.Size {
		for x := 0; x < code.Size; x++ {
			start := x
			for code.Black(x, y) {
				x++
			}
			if x > start {
				fmt.Fprintf(&path, "M%d %dh%dv1H%dz", start+quiet, y+quiet, x-start, start+quiet)
			}
		}
	}
	return fmt.Sprintf(`<svg viewBox="0 0 %[1]d %[1]d" shape-rendering="crispEdges" aria-hidden="true">`+
		`<rect width="%[1]d" height="%[1]d" fill="#fff"/><path fill="#000" d="%[2]s"/></svg>`, code.Size+2*quiet, path.String()), nil
}
