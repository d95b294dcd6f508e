package explore

import (
	"math"
	"slices"

	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/sheet"
)

// The frame of a plot. Failures that have no place on the scale stand in a row above it.
const (
	figureWidth, figureHeight                    = 320.0, 240.0
	frameLeft, frameRight, frameTop, frameBottom = 46.0, 298.0, 38.0, 200.0
	failureRow, markSize                         = 27.0, 3.0
)

// chart is a figure being drawn, with y from low to high.
type chart struct {
	*sweep
	sheet.Figure
	low, high float64
}

// heights returns the ends of the vertical scale. It leaves out very large ratios, which would flatten the rest.
func (s *sweep) heights() (low, high float64) {
	least := math.Inf(1)
	for _, p := range s.points {
		if low, high = min(low, p.y), max(high, p.y); p.drawn() {
			least = min(least, p.y)
		}
	}
	if s.showsPresent() {
		low, high = min(low, s.present.y), max(high, s.present.y)
	}
	if s.output == nil {
		high = max(1.2, min(high, max(3, 1.25*s.present.y, 2*least)))
	} else if high == low {
		high = 1
	}
	step := roundStep((high - low) / 6)
	return math.Floor(low/step) * step, math.Ceil(high/step) * step
}

func (s *sweep) showsPresent() bool {
	return s.value.Set && s.present.at >= s.from && s.present.at <= s.to
}

func (s *sweep) figure() sheet.Figure {
	c := &chart{sweep: s, Figure: sheet.Figure{Width: figureWidth, Height: figureHeight,
		Caption: s.say(lang.T("{0} theo {1}", "{0} against {1}"), s.subject(), s.Label)}}
	c.low, c.high = s.heights()
	c.gaps()
	c.axes()
	c.curve()
	c.presentValue()
	return c.Figure
}

func (c *chart) across(x float64) float64 {
	return frameLeft + (frameRight-frameLeft)*(x-c.from)/(c.to-c.from)
}

func (c *chart) down(y float64) float64 {
	return frameBottom - (frameBottom-frameTop)*(y-c.low)/(c.high-c.low)
}

func (c *chart) onScale(p point) bool { return p.drawn() && p.y <= c.high }

func (c *chart) spot(p point) sheet.Point {
	switch {
	case c.onScale(p):
		return xy(c.across(p.at), c.down(p.y))
	case p.state == blank:
		return xy(c.across(p.at), (frameTop+frameBottom)/2)
	}
	return xy(c.across(p.at), failureRow)
}

func xy(x, y float64) sheet.Point { return sheet.Point{X: x, Y: y} }

func (c *chart) line(style sheet.Style, points ...sheet.Point) {
	c.Shapes = append(c.Shapes, sheet.Shape{Style: style, Points: points})
}

func (c *chart) area(style sheet.Style, points ...sheet.Point) {
	c.Shapes = append(c.Shapes, sheet.Shape{Style: style, Points: points, Closed: true})
}

func (c *chart) label(text string, at sheet.Point, align int) {
	if text != "" {
		c.Shapes = append(c.Shapes, sheet.Shape{Style: sheet.Dimension, Points: []sheet.Point{at}, Label: text, Align: align})
	}
}

func (c *chart) diamond(style sheet.Style, at sheet.Point, size float64) {
	c.area(style, xy(at.X-size, at.Y), xy(at.X, at.Y-size), xy(at.X+size, at.Y), xy(at.X, at.Y+size))
}

func (c *chart) axes() {
	c.line(sheet.Dimension, xy(frameLeft, frameTop), xy(frameLeft, frameBottom), xy(frameRight, frameBottom))
	for _, x := range ticks(c.from, c.to, 5) {
		c.line(sheet.Dimension, xy(c.across(x), frameBottom), xy(c.across(x), frameBottom+4))
		c.label(c.say(lang.Number(x, 8)), xy(c.across(x), frameBottom+13), 0)
	}
	for _, y := range ticks(c.low, c.high, 6) {
		c.line(sheet.Dimension, xy(frameLeft-4, c.down(y)), xy(frameLeft, c.down(y)))
		c.label(c.say(lang.Number(y, 4)), xy(frameLeft-6, c.down(y)), -1)
	}
	c.label(c.Unit, xy(frameRight, figureHeight-10), -1)
	if c.output != nil {
		c.label(c.outputUnit().String(), xy(2, frameTop-16), 1)
		return
	}
	c.line(sheet.Support, xy(frameLeft, c.down(1)), xy(frameRight, c.down(1)))
	c.label(c.say(lang.Decimal("1.0")), xy(frameRight+3, c.down(1)), 1)
}

func ticks(low, high, most float64) (values []float64) {
	step := roundStep((high - low) / most)
	for n := math.Ceil(tidy(low / step)); n <= tidy(high/step); n++ {
		values = append(values, tidy(n*step))
	}
	return values
}

func (c *chart) gaps() {
	start := 0
	for i, p := range c.points {
		switch {
		case p.state != blank:
			start = i + 1
		case i+1 == len(c.points) || c.points[i+1].state != blank:
			left, right := c.across(c.points[start].at)-1, c.across(p.at)+1
			c.area(sheet.Concrete, xy(left, frameTop), xy(right, frameTop), xy(right, frameBottom), xy(left, frameBottom))
		}
	}
}

func (c *chart) curve() {
	linked := func(i int) bool {
		return i < len(c.points) && c.points[i].joined && c.onScale(c.points[i]) && c.onScale(c.points[i-1])
	}
	lastMark := map[state]float64{}
	for i, p := range c.points {
		at, style := c.spot(p), sheet.Steel
		if p.state != sound {
			style = sheet.Load
		}
		c.Probes = append(c.Probes, sheet.Probe{At: at, Text: p.worded + ": " + c.reading(p)})
		switch last := len(c.Shapes) - 1; {
		case linked(i) && linked(i-1) && c.Shapes[last].Style == style:
			c.Shapes[last].Points = append(c.Shapes[last].Points, at)
		case linked(i):
			c.line(style, c.spot(c.points[i-1]), at)
		case c.onScale(p) && !linked(i+1):
			c.diamond(style, at, markSize-0.5)
		case c.onScale(p), p.state == blank, at.X-lastMark[p.state] < 3*markSize:
		case p.state == broken:
			lastMark[p.state] = at.X
			c.line(style, xy(at.X-markSize, at.Y-markSize), xy(at.X+markSize, at.Y+markSize))
			c.line(style, xy(at.X-markSize, at.Y+markSize), xy(at.X+markSize, at.Y-markSize))
		default:
			lastMark[p.state] = at.X
			c.area(style, xy(at.X-markSize, at.Y+markSize), xy(at.X, at.Y-markSize), xy(at.X+markSize, at.Y+markSize))
		}
	}
}

func (c *chart) presentValue() {
	if !c.showsPresent() {
		return
	}
	at := c.spot(c.present)
	c.line(sheet.Axis, xy(at.X, failureRow-9), xy(at.X, frameBottom))
	align := 0
	if third := (frameRight - frameLeft) / 3; at.X < frameLeft+third {
		align = 1
	} else if at.X > frameRight-third {
		align = -1
	}
	c.label(c.say(lang.T("Hiện tại: {0}", "Now: {0}"), c.Value), xy(at.X, 9), align)
	if c.onScale(c.present) {
		c.diamond(sheet.Opening, at, markSize+2)
	}
	if !slices.ContainsFunc(c.points, func(p point) bool { return p.worded == c.Value }) {
		c.Probes = append(c.Probes, sheet.Probe{At: at, Text: c.Value + ": " + c.reading(c.present)})
	}
}
