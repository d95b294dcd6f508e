package concrete

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/daydoi/daydoi/calc/internal/input"
	"github.com/daydoi/daydoi/calc/internal/work"
	"github.com/daydoi/daydoi/calc/unit"
)

// placedBar has x from the centre line of a face, and y inwards from that face.
type placedBar struct{ x, y, diameter float64 }

// layout is the bars at one face. The zero value has none.
type layout struct {
	call unit.Bars
	bars []placedBar
	// area is over the face's width. centroid is from the face, and pitch between the axes of the outer layer.
	area, centroid, pitch float64
	layers                int
	// nearest is set by arrangeAt: the least centroid that the rules allow.
	nearest float64
}

// crowded reports whether the centroid given is nearer to the face than the bars can lie.
func (l layout) crowded() bool { return l.nearest > l.centroid+0.5 }

// noNearerThan moves the bars inwards, if need be, until their centroid is so far from the face.
func (l layout) noNearerThan(centroid float64) layout {
	if shift := centroid - l.centroid; shift > 0 {
		l.centroid, l.bars = centroid, slices.Clone(l.bars)
		for i := range l.bars {
			l.bars[i].y += shift
		}
	}
	return l
}

// barRules say where bars may lie at one face, in mm. See faceRules.
type barRules struct {
	member member
	// depth is how far from the face the bars may reach.
	width, depth float64
	// cover grows to the bars' diameter unless it is fixed.
	cover, leastCover float64
	fixedCover        bool
	gap, widestPitch  float64
	// stirrup is the diameter of those round the bars, or 0, and stirrupCover the least cover over them.
	stirrup, stirrupCover float64
	stirrupEntered        bool
	// flanged says that the section is a T or an I.
	flanged bool
	// thickSlab keeps the bars 2.5 diameters clear of each other.
	thickSlab bool
	// layers, thinnest and thickest limit proposals only.
	layers             int
	thinnest, thickest float64
}

func barArea(diameter float64) float64 { return math.Pi * diameter * diameter / 4 }

// diameterRange returns zeros for no bars.
func diameterRange(bars unit.Bars) (thinnest, thickest float64) {
	for _, group := range bars {
		thinnest, thickest = min(cmp.Or(thinnest, group.Diameter), group.Diameter), max(thickest, group.Diameter)
	}
	return thinnest, thickest
}

func (r barRules) fewest() int {
	if r.width > 150 || r.member == columnMember {
		return 2
	}
	return 1
}

// leastPitch is that of 10.4.14, or 0 where it does not apply.
func (r barRules) leastPitch(l layout) float64 {
	if !r.thickSlab {
		return 0
	}
	_, thickest := diameterRange(l.call)
	return 3.5 * thickest
}

func (r barRules) coverFor(diameter float64) float64 {
	if r.fixedCover {
		return r.cover
	}
	return max(r.cover, diameter)
}

// arrange places bars as near to the face as the rules allow, the thickest outermost. It reports whether they fit.
func (r barRules) arrange(call unit.Bars) (layout, bool) {
	if call.Spaced() {
		return r.arrangeSpaced(call)
	}
	var waiting []float64
	for _, group := range call {
		waiting = append(waiting, slices.Repeat([]float64{group.Diameter}, group.Count)...)
	}
	slices.Sort(waiting)
	slices.Reverse(waiting)
	l, cover, gap := layout{call: call, area: call.Area()}, r.coverFor(waiting[0]), max(r.gap, waiting[0])
	room, reach := r.width-2*cover, cover-gap
	for ; len(waiting) > 0; l.layers++ {
		if l.layers == 2 {
			gap = max(gap, 50)
		}
		count, steel := 0, 0.0
		for count < len(waiting) && steel+waiting[count]+gap*float64(count) <= room {
			count, steel = count+1, steel+waiting[count]
		}
		base := reach + gap
		if reach = base + waiting[0]; count == 0 || reach > r.depth {
			return layout{}, false
		}
		l.addLayer(waiting[:count], base, room, steel)
		waiting = waiting[count:]
	}
	return l, true
}

// addLayer spreads bars, thickest first, evenly from the two ends of the room inwards.
func (l *layout) addLayer(diameters []float64, base, room, steel float64) {
	edge, gap := [2]float64{room / 2, room / 2}, 0.0
	if spaces := float64(len(diameters) - 1); spaces == 0 {
		edge[0] = steel / 2
	} else if gap = (room - steel) / spaces; l.layers == 0 {
		l.pitch = gap + (diameters[0]+diameters[1])/2
	}
	for i, d := range diameters {
		side := i % 2
		l.bars = append(l.bars, placedBar{(edge[side] - d/2) * float64(2*side-1), base + d/2, d})
		l.centroid += barArea(d) * (base + d/2) / l.area
		edge[side] -= d + gap
	}
}

// arrangeSpaced lays the groups in turn in one layer.
func (r barRules) arrangeSpaced(call unit.Bars) (layout, bool) {
	_, thickest := diameterRange(call)
	l, cover, perLength := layout{call: call, area: call.Area() * r.width, layers: 1}, r.coverFor(thickest), 0.0
	for _, group := range call {
		share := float64(group.Count) / group.Spacing
		perLength += share
		l.centroid += share * barArea(group.Diameter) / call.Area() * (cover + group.Diameter/2)
	}
	if l.pitch = 1 / perLength; l.pitch-thickest < max(r.gap, thickest) || cover+thickest > r.depth {
		return layout{}, false
	}
	count := max(int(math.Round(r.width/l.pitch)), len(call))
	for i := range count {
		d := call[i%len(call)].Diameter
		l.bars = append(l.bars, placedBar{(float64(i) - float64(count-1)/2) * l.pitch, cover + d/2, d})
	}
	return l, true
}

// arrangeAt places bars whose centroid the user gave. Layers that cannot lie so near to the face are merged into one.
func (r barRules) arrangeAt(call unit.Bars, centroid float64) (l layout, fits bool) {
	switch {
	case r.fixedCover:
	case r.stirrupEntered:
		r.cover = max(r.leastCover, r.stirrupCover+r.stirrup)
	default:
		r.cover = r.leastCover
	}
	if l, fits = r.arrange(call); !fits {
		return l, false
	}
	l.nearest, l.centroid = l.centroid, centroid
	for i := range l.bars {
		if l.bars[i].y += centroid - l.nearest; l.crowded() && l.layers > 1 {
			l.bars[i].y = centroid
		}
	}
	return l, true
}

// cover returns the least clear distance from the face to a bar.
func (l layout) cover() float64 {
	least := math.Inf(1)
	for _, bar := range l.bars {
		least = min(least, bar.y-bar.diameter/2)
	}
	return least
}

// publishBars gives a text output such as "2d20+1d18".
func publishBars(s *work.Sheet, key string, bars unit.Bars) {
	words := input.PrintBars(bars)
	s.PublishText(key, strings.ReplaceAll(words.EN, "Ø", "d"), words)
}
