package web

import (
	"bytes"
	"fmt"
	"image"
	"image/color"
	"image/png"
	"strings"
)

type point struct{ x, y float64 }

// iconShapes is a plumb bob on a 100 × 100 square, inside the circle that a launcher's mask keeps.
// Each shape is convex and runs clockwise; later ones are on top.
var iconShapes = []struct {
	colour  color.RGBA
	corners []point
}{
	{color.RGBA{0x10, 0x2a, 0x43, 0xff}, []point{{0, 0}, {100, 0}, {100, 100}, {0, 100}}},
	{color.RGBA{0xff, 0xff, 0xff, 0xff}, []point{{48.5, 0}, {51.5, 0}, {51.5, 32}, {48.5, 32}}},
	{color.RGBA{0xf5, 0xb5, 0x4a, 0xff}, []point{{42, 31}, {58, 31}, {68, 48}, {50, 85}, {32, 48}}},
	{color.RGBA{0xd9, 0x8c, 0x1f, 0xff}, []point{{50, 31}, {58, 31}, {68, 48}, {50, 85}}},
}

func iconSVG() []byte {
	var out strings.Builder
	out.WriteString(`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 100 100">`)
	for _, shape := range iconShapes {
		fmt.Fprintf(&out, `<polygon fill="#%02x%02x%02x" points="`, shape.colour.R, shape.colour.G, shape.colour.B)
		for _, corner := range shape.corners {
			fmt.Fprintf(&out, "%g,%g ", corner.x, corner.y)
		}
		out.WriteString(`"/>`)
	}
	return []byte(out.String() + "</svg>\n")
}

func iconPNG(side int) []byte {
	const samples = 3 // a side of each pixel, to smooth the edges
	picture := image.NewRGBA(image.Rect(0, 0, side, side))
	step := 100 / float64(side*samples)
	for pixel := range side * side {
		x, y := pixel%side, pixel/side
		var r, g, b int
		for sample := range samples * samples {
			c := iconColour(point{(float64(x*samples+sample%samples) + 0.5) * step, (float64(y*samples+sample/samples) + 0.5) * step})
			r, g, b = r+int(c.R), g+int(c.G), b+int(c.B)
		}
		const n = samples * samples
		picture.SetRGBA(x, y, color.RGBA{uint8(r / n), uint8(g / n), uint8(b / n), 0xff})
	}
	var out bytes.Buffer
	_ = png.Encode(&out, picture) // a buffer cannot fail
	return out.Bytes()
}

func iconColour(p point) (colour color.RGBA) {
	for _, shape := range iconShapes {
		inside := true
		for i, a := range shape.corners {
			b := shape.corners[(i+1)%len(shape.corners)]
			inside = inside && (b.x-a.x)*(p.y-a.y) >= (b.y-a.y)*(p.x-a.x)
		}
		if inside {
			colour = shape.colour
		}
	}
	return colour
}
