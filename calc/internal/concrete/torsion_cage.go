package concrete

import (
	"cmp"
	"math"
	"slices"

	"github.com/daydoi/daydoi/calc/internal/work"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/sheet"
	"github.com/daydoi/daydoi/calc/unit"
)

// torsionBeam is a section with the rules of the faces that bending stretches and compresses.
type torsionBeam struct {
	zone                  shearZone
	grade                 steelGrade
	hogging               bool
	stretched, compressed barRules
}

// torsionCage is the steel of a section. extra is the bars of one side between its corners.
type torsionCage struct {
	stretched, compressed layout
	extra                 unit.Bars
	spacing               float64
}

// side returns the steel of a side face: a corner bar of each other face, and the extra bars.
func (t torsionBeam) side(cage torsionCage) layout {
	l := layout{bars: []placedBar{cage.stretched.bars[0], cage.compressed.bars[0]}}
	add := func(area, fromFace float64) { l.area, l.centroid = l.area+area, l.centroid+area*fromFace }
	for _, corner := range l.bars {
		add(barArea(corner.diameter), t.zone.outline.b/2-math.Abs(corner.x))
	}
	for _, bar := range t.extraBars(cage) {
		add(barArea(bar.diameter), t.zone.outline.b/2-bar.x)
		l.bars = append(l.bars, bar)
	}
	l.centroid /= l.area
	l.pitch = t.sideRoom(cage) / float64(len(t.extraBars(cage))+1)
	return l
}

func (t torsionBeam) sideRoom(cage torsionCage) float64 {
	return t.zone.outline.h - cage.stretched.bars[0].y - cage.compressed.bars[0].y
}

// extraBars spreads the extra bars between the corners, with y from the stretched face.
func (t torsionBeam) extraBars(cage torsionCage) (bars []placedBar) {
	for _, group := range cage.extra {
		x := t.zone.outline.b/2 - t.stretched.coverFor(group.Diameter) - group.Diameter/2
		bars = append(bars, slices.Repeat([]placedBar{{x: x, diameter: group.Diameter}}, group.Count)...)
	}
	for i := range bars {
		bars[i].y = cage.stretched.bars[0].y + t.sideRoom(cage)*float64(i+1)/float64(len(bars)+1)
	}
	return bars
}

// sideFits reports whether the extra bars keep their clear distance from each other and from every layer of the other faces.
func (t torsionBeam) sideFits(cage torsionCage) bool {
	bars := t.extraBars(cage)
	if bars == nil {
		return true
	}
	_, thickest := diameterRange(cage.extra)
	reach := func(l layout) float64 { last := l.bars[len(l.bars)-1]; return last.y + last.diameter/2 }
	clearance := max(30, thickest) + thickest/2
	return t.side(cage).pitch >= clearance+thickest/2 &&
		bars[0].y-reach(cage.stretched) >= clearance && t.zone.outline.h-bars[len(bars)-1].y-reach(cage.compressed) >= clearance
}

// given lays out the bars entered.
func (t torsionBeam) given(s *work.Sheet) (cage torsionCage) {
	crowded := lang.T("Các thanh này không xếp vừa tiết diện với lớp bảo vệ và khoảng hở yêu cầu.", "These bars do not fit in the section with the cover and clear spacing required.")
	for _, key := range []string{"As_bottom", "As_top", "As_side"} {
		if s.Has(key) && s.Bars(key) == nil {
			s.Refuse(key, lang.T("Hãy nhập theo thanh, như 3d20: cần biết các thanh góc.", "Enter bars, such as 3d20: the corner bars must be known."))
		}
	}
	face := func(key string, rules barRules) layout {
		l, fits := rules.arrange(s.Bars(key))
		if !fits {
			s.Refuse(key, crowded)
		}
		if !torsionHasCorners(l) {
			s.Refuse(key, lang.T("Cần một thanh ở mỗi góc của cốt đai.", "Each corner of the stirrup needs a bar."))
		}
		return l
	}
	keys := t.keys()
	cage = torsionCage{stretched: face(keys[0], t.stretched), compressed: face(keys[1], t.compressed), extra: s.Bars("As_side")}
	if !t.sideFits(cage) {
		s.Refuse("As_side", crowded)
	}
	for _, l := range []layout{cage.stretched, cage.compressed} { // unequal corners: the weaker side governs
		l.bars[0], l.bars[1] = l.bars[1], l.bars[0]
	}
	return cage
}

// keys names the stretched face's input, then the compressed one's.
func (t torsionBeam) keys() [2]string {
	if t.hogging {
		return [2]string{"As_top", "As_bottom"}
	}
	return [2]string{"As_bottom", "As_top"}
}

func torsionHasCorners(l layout) bool { return len(l.bars) >= 2 && l.bars[0].x != 0 }

// design closes the stirrups up for as long as that lightens the cage, unless their spacing was entered.
func (t torsionBeam) design(s *work.Sheet, given *torsionCage) (best torsionCage, found bool) {
	spacings := shearSpacings
	if s.Has("s") {
		spacings = []float64{s.Number("s")}
	}
	o, least := t.zone.outline, math.Inf(1)
	widest := s.Renamed("h_0", "h").Eval(shearRule(s, t.zone, true)) // a first sieve: h0 is not known yet
	for _, spacing := range spacings {
		if spacing > widest {
			continue
		}
		cage, ok := torsionCage{}, true
		if given != nil {
			cage = *given
		} else {
			cage, ok = t.chooseBars(s, spacing)
		}
		if cage.spacing = spacing; !ok || !torsionPasses(s, func(trial *work.Sheet) { t.verify(trial, cage) }) {
			continue
		}
		weight := cage.stretched.area + cage.compressed.area + 2*cage.extra.Area() + barArea(t.zone.stirrups)*2*(o.b+o.h)/spacing
		if weight >= least {
			break
		}
		if best, least, found = cage, weight, true; given != nil {
			break
		}
	}
	return best, found
}

func torsionPasses(s *work.Sheet, steps func(*work.Sheet)) bool {
	trial := s.Scratch()
	steps(trial)
	return trial.Verdict() != sheet.Fail
}

func (t torsionBeam) chooseBars(outer *work.Sheet, spacing float64) (cage torsionCage, ok bool) {
	s := outer.Scratch()
	torsionStirrups(s, spacing)
	if cage.compressed, ok = t.chooseFace(s, torsionCompressed, t.compressed, layout{}); !ok {
		return cage, false
	}
	if cage.stretched, ok = t.chooseFace(s, torsionStretched, t.stretched, cage.compressed); !ok {
		return cage, false
	}
	t.shear(s, cage.stretched)
	works := func(extra unit.Bars) bool {
		cage.extra = extra
		side := t.side(cage)
		return side.pitch <= torsionSidePitch && torsionPasses(s, func(trial *work.Sheet) {
			torsionFace(trial, torsionLateral, t.grade, side, side)
			t.checkSides(trial, cage)
		})
	}
	extras := []unit.Bars{nil}
	for _, diameter := range t.stretched.diameters() {
		for count := 1; count <= min(int(t.sideRoom(cage)/100), 12) && diameter <= 25; count++ {
			if cage.extra = (unit.Bars{{Count: count, Diameter: diameter}}); t.sideFits(cage) {
				extras = append(extras, cage.extra)
			}
		}
	}
	slices.SortStableFunc(extras, func(a, b unit.Bars) int { return cmp.Compare(a.Area(), b.Area()) })
	if s.Verdict() == sheet.Fail || !works(extras[len(extras)-1]) {
		return cage, false
	}
	return cage, slices.ContainsFunc(extras, works)
}

// torsionSidePitch is the widest distance between main bars that a design leaves along a side, in mm.
const torsionSidePitch = 400

func (t torsionBeam) chooseFace(s *work.Sheet, side torsionSide, rules barRules, opposite layout) (layout, bool) {
	works := func(l layout) bool {
		return torsionPasses(s, func(trial *work.Sheet) { torsionFace(trial, side, t.grade, l, opposite) })
	}
	area, most := s.Eval("μ_min * b * h"), s.Eval("0.04 * b * h")
	worksWith := func(area float64) bool { return works(layout{area: area, centroid: rules.cover + 6}) }
	if !worksWith(area) {
		if !worksWith(most) {
			return layout{}, false
		}
		for most > 1.05*area {
			if middle := math.Sqrt(area * most); worksWith(middle) {
				most = middle
			} else {
				area = middle
			}
		}
	}
	return rules.choose(area, func(l layout) bool { return torsionHasCorners(l) && works(l) })
}
