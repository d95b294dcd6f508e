package masonry_test

import (
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/sheet"
)

// This file derives 8.1.1 to 8.1.3 and 9.2 again in plain Go, in N and mm, sharing no code or table with the calculator.
// Expected values that call it are model-computed from the standard's formulas.

const compressionID = "masonry.compression"

// brickPier has R = 1.5 MPa (Table 1), α = 1000 (Table 14) and Rku = 0.12 MPa (Table 9), and is too large for the 0.8 of 7.1.4.
var brickPier = inputs{
	"material": "clay-plastic", "brick_grade": "100", "mortar": "5", "mortar_kind": "cement-lime", "life": "50",
	"member": "pier", "shape": "rect", "b": "2000", "h": "400", "H": "4000", "N": "100",
}

var (
	brickColumn = with(brickPier, "member", "column")
	// pilasterPier is the section of textbook example 4.8.
	pilasterPier = with(brickPier, "shape", "tee", "toward", "rib", "b", "570", "h", "900", "bf", "1160", "hf", "450")
	roundColumn  = with(brickColumn, "shape", "circle", "b", "", "h", "", "d", "800", "curved_units", "true")
)

// curve is a column of a table, level before its first key and undefined past its last.
type curve struct{ keys, values []float64 }

func (c curve) at(key float64) float64 {
	switch i := slices.IndexFunc(c.keys, func(k float64) bool { return k >= key }); i {
	case -1:
		return math.NaN()
	case 0:
		return c.values[0]
	default:
		return c.values[i-1] + (c.values[i]-c.values[i-1])*(key-c.keys[i-1])/(c.keys[i]-c.keys[i-1])
	}
}

var (
	// Table 17 at α = 1000.
	phiByDepth = curve{
		[]float64{4, 6, 8, 10, 12, 14, 16, 18, 22, 26, 30, 34, 38, 42, 46, 50, 54},
		[]float64{1, .96, .92, .88, .84, .79, .74, .70, .61, .52, .45, .38, .31, .25, .18, .15, .12},
	}
	phiByGyration = curve{[]float64{14, 21, 28, 35, 42, 49, 56, 63, 76, 90, 104, 118, 132, 146, 160, 173, 187}, phiByDepth.values}
	// Table 19 for clay brick.
	etaByDepth    = curve{[]float64{10, 12, 14, 16, 18, 20, 22, 24, 26}, []float64{0, .04, .08, .12, .15, .20, .24, .27, .31}}
	etaByGyration = curve{[]float64{35, 42, 49, 56, 63, 70, 76, 83, 90}, etaByDepth.values}
)

// rectangleModel is a rectangular member of brickPier's masonry, with b > 220 mm or b ≥ h.
type rectangleModel struct {
	column               bool
	b, h, height, l0     float64
	n, nd, m, md, crossM float64
}

func (p rectangleModel) inputs() inputs {
	in := with(brickPier, "b", decimal(p.b), "h", decimal(p.h), "H", decimal(p.height), "l0", decimal(p.l0), "N", decimal(p.n/1e3),
		"Nd", decimal(p.nd/1e3), "M", decimal(p.m/1e6), "Md", decimal(p.md/1e6), "Mb", decimal(p.crossM/1e6))
	if p.column {
		in["member"] = "column"
	}
	return in
}

// solve returns the capacity, which is NaN past a table, and whether eccentricity and cracks are within their limits.
func (p rectangleModel) solve() (capacity float64, withinLimits bool) {
	strength, accidental, limit := 1.5, 0.0, 0.9
	if p.b*p.h < 3e5 {
		strength *= 0.8
	}
	if !p.column && p.h <= 220 {
		accidental, limit = 20, 0.8
	}
	eh, eb := math.Abs(p.m)/p.n+accidental, math.Abs(p.crossM)/p.n
	longTerm := func(side, e0d float64) float64 {
		if side >= 300 {
			return 1
		}
		return 1 - etaByDepth.at(p.l0/side)*p.nd/p.n*(1+1.2*e0d/side)
	}
	axial := func(side float64) float64 { return longTerm(side, 0) * phiByDepth.at(p.l0/side) * strength * p.b * p.h }
	eccentric := func(side, e, e0d float64) float64 {
		mean := (phiByDepth.at(p.l0/side) + phiByDepth.at(p.height/(side-2*e))) / 2
		return longTerm(side, e0d) * mean * strength * (p.h - 2*eh) * (p.b - 2*eb) * min(1+e/side, 1.45)
	}
	within := func(side, e float64) bool {
		y := side / 2
		cracks := e > 0.7*y || (eh > 0 && eb > 0 && e > 0.7*(y-e))
		tension := p.n * (6*e/side - 1) / (p.b * p.h)
		return e <= limit*y && e <= y-20 && (!cracks || tension <= 2*0.12)
	}
	plane := func(side, across, e, e0d float64) float64 {
		switch {
		case e > 0:
			return eccentric(side, e, e0d)
		case side < across || eh+eb == 0 && side == across:
			return axial(side)
		}
		return math.Inf(1)
	}
	capacity = min(plane(p.h, p.b, eh, math.Abs(p.md)/p.nd+accidental), plane(p.b, p.h, eb, math.Abs(p.crossM)/p.nd))
	return capacity, within(p.h, eh) && within(p.b, eb)
}

// stripShape is a section given by its width at each depth below the compressed face.
type stripShape struct {
	// breaks are the depths where the width jumps, ending with the whole depth.
	breaks []float64
	width  func(depth float64) float64
}

func steppedShape(nearWidth, nearDepth, farWidth, wholeDepth float64) stripShape {
	return stripShape{[]float64{nearDepth, wholeDepth}, func(depth float64) float64 {
		if depth < nearDepth {
			return nearWidth
		}
		return farWidth
	}}
}

func circleShape(d float64) stripShape {
	return stripShape{[]float64{d}, func(depth float64) float64 { return 2 * math.Sqrt(depth*(d-depth)) }}
}

// part sums the strips down to a depth.
func (s stripShape) part(depth float64) (area, centroid, gyration float64) {
	const strips = 20000
	var first, second, top float64
	for _, bottom := range s.breaks {
		step := (min(bottom, depth) - top) / strips
		for i := range strips {
			at := top + (float64(i)+0.5)*step
			strip := s.width(at) * step
			area, first, second = area+strip, first+strip*at, second+strip*at*at
		}
		top = min(bottom, depth)
	}
	centroid = first / area
	return area, centroid, math.Sqrt(second/area - centroid*centroid)
}

func (s stripShape) depth() float64 { return s.breaks[len(s.breaks)-1] }

// zone finds by bisection the part whose centroid is at the eccentricity e.
func (s stripShape) zone(e float64) (area, gyration float64) {
	_, y, _ := s.part(s.depth())
	low, high := 0.0, s.depth()
	for range 32 {
		middle := (low + high) / 2
		if _, centroid, _ := s.part(middle); centroid < y-e {
			low = middle
		} else {
			high = middle
		}
	}
	area, _, gyration = s.part(high)
	return area, gyration
}

// capacity is formula (13) in kN, for R = 1.5 MPa and md = 1.
func (s stripShape) capacity(e, l0, height float64) float64 {
	_, y, i := s.part(s.depth())
	area, in := s.zone(e)
	return (phiByGyration.at(l0/i) + phiByGyration.at(height/in)) / 2 * 1.5 * area * min(1+e/max(2*y, s.depth()), 1.45) / 1e3
}

// crackLoad is the force in kN at which the elastic tension reaches γn Rku = 2 × 0.12 MPa.
func (s stripShape) crackLoad(e float64) float64 {
	area, y, i := s.part(s.depth())
	return 2 * 0.12 / (e*(s.depth()-y)/(area*i*i) - 1/area) / 1e3
}

var (
	ribInCompression    = steppedShape(570, 450, 1160, 900)
	flangeInCompression = steppedShape(1160, 450, 570, 900)
)

func decimal(value float64) string { return strconv.FormatFloat(value, 'f', -1, 64) }

func uniform(random *rand.Rand, low, high float64) float64 { return low + (high-low)*random.Float64() }

func oneOf(random *rand.Rand, options ...string) string { return options[random.IntN(len(options))] }

// compress runs the calculator on base with overrides.
func compress(t *testing.T, base inputs, keysAndValues ...string) calc.Result {
	t.Helper()
	return run(t, compressionID, with(base, keysAndValues...))
}

// compressQuickly leaves out the sheet.
func compressQuickly(t *testing.T, in inputs) calc.Result {
	t.Helper()
	r := calc.Run(document(compressionID, in), calc.Options{SkipSheet: true})
	if len(r.Errors) > 0 {
		t.Fatalf("%v is refused: %v", in, r.Errors)
	}
	return r
}

// wantRounded is for an expected value that is given to six digits or integrated numerically.
func wantRounded(t *testing.T, r calc.Result, want map[string]float64) {
	t.Helper()
	for key, value := range want {
		if got := r.Values[key].Value; math.Abs(got-value) > 1e-5*value {
			t.Errorf("%s = %.9g, want %.9g", key, got, value)
		}
	}
}

func wantOutcome(t *testing.T, r calc.Result, verdict sheet.Verdict, governing string) {
	t.Helper()
	if r.Verdict != verdict || r.Governing != governing {
		t.Errorf("%s by %s, want %s by %s", r.Verdict, r.Governing, verdict, governing)
	}
}

func wantCheckRatio(t *testing.T, r calc.Result, id string, want float64) {
	t.Helper()
	switch c := check(t, r, id); {
	case c.Ratio == nil:
		t.Errorf("%s has no ratio, want %g", id, want)
	case math.Abs(*c.Ratio-want) > 1e-5*want || c.OK != (want <= 1):
		t.Errorf("%s has the ratio %.9g and ok = %t, want %.9g", id, *c.Ratio, c.OK, want)
	}
}

func wantChecked(t *testing.T, r calc.Result, id string, want bool) {
	t.Helper()
	if got := slices.ContainsFunc(r.Checks, func(c calc.Check) bool { return c.ID == id }); got != want {
		t.Errorf("%s is checked: %t, want %t", id, got, want)
	}
}

func wantNoted(t *testing.T, r calc.Result, id string, want bool) {
	t.Helper()
	if hasNote(r, id) != want {
		t.Errorf("the note %s is cited: %t, want %t", id, !want, want)
	}
}

func wantMention(t *testing.T, texts []string, words string, want bool) {
	t.Helper()
	if strings.Contains(strings.Join(texts, "\n"), words) != want {
		t.Errorf("%q is in %q: %t, want %t", words, texts, !want, want)
	}
}
