// Package qr draws a link as a QR code, black on white in any theme, with its quiet zone.
package qr

import (
	"fmt"
	"strings"

	"rsc.io/qr"
)

const quiet = 4

// Code is a text as a QR code.
type Code struct{ modules *qr.Code }

// Encode fails if the text is too long for a code.
func Encode(text string) (*Code, error) {
	modules, err := qr.Encode(text, qr.L)
	if err != nil {
		return nil, err
	}
	return &Code{modules}, nil
}

// Side counts the modules across the picture.
func (c *Code) Side() int { return c.modules.Size + 2*quiet }

// PNG returns the code as an image file.
func (c *Code) PNG() []byte { return c.modules.PNG() }

// SVG returns the code as an <svg> element.
func (c *Code) SVG() string {
	var path strings.Builder
	for y := range c.modules.Size {
		for x := 0; x < c.modules.Size; x++ {
			start := x
			for c.modules.Black(x, y) {
				x++
			}
			if x > start {
				fmt.Fprintf(&path, "M%d %dh%dv1H%dz", start+quiet, y+quiet, x-start, start+quiet)
			}
		}
	}
	return fmt.Sprintf(`<svg viewBox="0 0 %[1]d %[1]d" shape-rendering="crispEdges" aria-hidden="true">`+
		`<rect width="%[1]d" height="%[1]d" fill="#fff"/><path fill="#000" d="%[2]s"/></svg>`, c.Side(), path.String())
}
