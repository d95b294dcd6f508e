package concrete

import (
	"cmp"
	"math"
	"slices"

	"github.com/daydoi/daydoi/calc/internal/stiffness"
	"github.com/daydoi/daydoi/calc/internal/work"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/unit"
)

// beamBar is a set of main bars with one shape. Its ends are from the left of the beam, and may have legs.
type beamBar struct {
	call       unit.Bars
	place      lang.Text
	top        bool
	ends, legs [2]float64
	// tier is 0 for running bars, and counts the sets of added ones. index is that of their support or span.
	tier, index int
}

// beamStretch is a part of a span on which the bars resist a moment.
type beamStretch struct{ from, to, moment float64 }

// beamCut is where added bars stop, from the axis of a support: by the envelope, past it, by custom, and as fixed.
type beamCut struct {
	bar, support                     int
	needed, extension, custom, reach float64
}

func (m *beamDesign) length() float64 {
	last := m.spans[len(m.spans)-1]
	return last.start + last.length
}

func (m *beamDesign) addBar(bar beamBar) {
	m.terminate(&bar, 0)
	m.terminate(&bar, 1)
	m.bars = append(m.bars, bar)
}

// detail gives every main bar its length.
func (m *beamDesign) detail() {
	sections, _ := m.allSections()
	for i := range m.spans {
		top := *sections[0]
		top.span = &m.spans[i]
		m.spans[i].hogging = []beamStretch{{0, m.spans[i].length, m.resistance(&top, top.through)}}
	}
	m.addBar(beamBar{call: sections[0].running, place: beamTopTitle, top: true, ends: [2]float64{0, m.length()}})
	for point, c := range m.supports {
		if c != nil && c.added != nil {
			m.cutTop(point, c)
		}
	}
	for i := range m.spans {
		m.cutBottom(i)
	}
	m.anchorOutwards(0)
	m.anchorOutwards(1)
	m.showCuts()
	m.checkSizes(sections)
}

// tiers splits the bars added at a support into those that run further, at least two and a share of all the steel, and the rest.
func (m *beamDesign) tiers(c *beamSection) (tiers []unit.Bars) {
	diameters, least := beamDiameters(c.added), c.all.area/4
	if m.s.Choice("beam_kind") == "main" {
		least = c.all.area / 3
	}
	slices.SortFunc(diameters, func(a, b float64) int { return cmp.Compare(b, a) })
	for i, d := range diameters {
		if i == 0 || (len(tiers) == 1 && i >= 2 && 2*i >= len(diameters) && tiers[0].Area() >= least) {
			tiers = append(tiers, nil)
		}
		tier := &tiers[len(tiers)-1]
		if n := len(*tier); n > 0 && (*tier)[n-1].Diameter == d {
			(*tier)[n-1].Count++
		} else {
			*tier = append(*tier, unit.BarGroup{Count: 1, Diameter: d})
		}
	}
	return tiers
}

func (m *beamDesign) cutTop(point int, c *beamSection) {
	tiers, without, x := m.tiers(c), c.through, m.length()
	if point < len(m.spans) {
		x = m.spans[point].start
	}
	for k, call := range tiers {
		with := c.all
		if part, fits := beamArrange(m.top, c.running, call); fits && k < len(tiers)-1 {
			with = part
		}
		bar := beamBar{call: call, place: c.title, top: true, ends: [2]float64{x, x}, tier: k + 1, index: point}
		for side, i := range [2]int{point - 1, point} {
			if i >= 0 && i < len(m.spans) {
				bar.ends[side] += float64(2*side-1) * m.reach(i, bar, without, with)
			}
		}
		m.addBar(bar)
		without = with
	}
}

// reach returns how far added top bars run from a support into a span, given the layouts without them and with them.
func (m *beamDesign) reach(i int, bar beamBar, left, all layout) float64 {
	span, moment, point, c := &m.spans[i], m.forces.Moment[i].Min, bar.index, m.supports[bar.index]
	without, with := m.resistance(c, left), m.resistance(c, all)
	// flip turns a place in the span into a distance from the support, and back.
	flip := func(x float64) float64 { return math.Abs(x - float64(point-i)*span.length) }
	resist := func(distance float64) {
		a, b := flip(0), flip(min(max(distance, 0), span.length))
		span.hogging = append(span.hogging, beamStretch{min(a, b), max(a, b), with})
	}
	if span.cantilever {
		resist(span.length)
		return span.length
	}
	_, slightest := moment.Extremes() // hogging falls all the way from each support to here
	cut := beamCut{bar: len(m.bars), support: point, needed: flip(slightest.X)}
	if moment.At(flip(0)) >= -without {
		cut.needed = 0
	}
	for _, x := range stiffness.Sum(moment, stiffness.Constant(span.length, without)).Zeros() {
		cut.needed = min(cut.needed, flip(x))
	}
	parts := float64(2 + bar.tier)
	if m.s.Choice("beam_kind") == "main" && (i == 0 || i == len(m.spans)-1 || m.spans[i-1].cantilever || m.spans[i+1].cantilever) {
		parts--
	}
	_, diameter := diameterRange(bar.call)
	cut.extension, cut.custom = m.extension(i, flip(cut.needed), diameter), m.seat/2+(span.length-m.seat)/parts
	cut.reach = beamRoundUp(max(cut.needed+cut.extension, cut.custom, m.seat/2+m.bondOf(diameter).Eval("L_an")), 50)
	for cut.reach < flip(slightest.X) && m.cracksTooWide(*c, left, i, flip(cut.reach)) {
		cut.reach += beamRoundUp(span.length/30, 50)
	}
	m.cuts = append(m.cuts, cut)
	resist(cut.reach - cut.extension)
	return cut.reach
}

// into returns the end of a bottom bar that runs into the support on one side of a span.
func (m *beamDesign) into(i, side int, call unit.Bars) float64 {
	x, point := m.spans[i].start+float64(side)*m.spans[i].length, i+side
	if point == 0 || point == len(m.spans) {
		return x
	}
	_, diameter := diameterRange(call)
	past := max(m.bondOf(diameter).Eval("L_an")-m.seat/2, 0)
	if _, most := m.forces.SupportMoment(point); beamDemand(most) > 0 { // the bars of the two spans must lap
		past = max(past, m.lap(diameter)/2+m.seat/2)
	}
	return x + float64(2*side-1)*beamRoundUp(past, 10)
}

func (m *beamDesign) cutBottom(i int) {
	span := &m.spans[i]
	c, moment := span.section, m.forces.Moment[i].Max
	without := m.resistance(c, c.through)
	span.sagging = []beamStretch{{0, span.length, without}}
	m.addBar(beamBar{call: c.running, place: c.title, index: i, ends: [2]float64{m.into(i, 0, c.running), m.into(i, 1, c.running)}})
	lone := !is2012(m.s) && !span.cantilever && len(c.through.bars) < 2 // two bars must reach each support
	if lone && c.added == nil {
		m.s.Fail("bars-into-supports", c.title, lang.T("Cần kéo ít nhất hai thanh vào gối.", "At least two bars must run into the supports."),
			work.At("10.3.3.5").Marked(noteOneTranscript))
	}
	if c.added == nil {
		return
	}
	_, peak := moment.Extremes()
	_, diameter := diameterRange(c.added)
	places := append(stiffness.Sum(moment, stiffness.Constant(span.length, -without)).Zeros(), peak.X)
	bar, counted := beamBar{call: c.added, place: c.title, tier: 1, index: i}, [2]float64{0, span.length}
	for side, x := range [2]float64{slices.Min(places), slices.Max(places)} {
		support, inwards := float64(side)*span.length, float64(1-2*side)
		cut := beamCut{bar: len(m.bars), support: i + side, needed: math.Abs(x - support), extension: m.extension(i, x, diameter), custom: span.length / 5}
		cut.reach = -beamRoundUp(-min(cut.needed-cut.extension, cut.custom, math.Abs(peak.X-support)-m.bondOf(diameter).Eval("L_an")), 50)
		for cut.reach > 0 && m.cracksTooWide(*c, c.through, i, support+inwards*cut.reach) {
			cut.reach -= beamRoundUp(span.length/30, 50)
		}
		if lone || !c.cuttable() || span.cantilever || moment.At(support) > without || cut.reach < m.seat/2+m.h/2 {
			bar.ends[side] = m.into(i, side, c.added)
			continue
		}
		bar.ends[side], counted[side] = span.start+support+inwards*cut.reach, support+inwards*(cut.reach+cut.extension)
		m.cuts = append(m.cuts, cut)
	}
	span.sagging = append(span.sagging, beamStretch{counted[0], counted[1], m.resistance(c, c.all)})
	m.addBar(bar)
}
