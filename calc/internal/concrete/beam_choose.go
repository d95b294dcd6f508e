package concrete

import (
	"cmp"
	"math"
	"slices"

	"github.com/daydoi/daydoi/calc/internal/work"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/unit"
)

// beamSteel is the steel at one face of a section: bars that run through, and bars that are added to them.
type beamSteel struct {
	running, added unit.Bars
	// through is the layout of the running bars alone.
	all, through layout
}

// cuttable reports whether the added bars of a span may stop short, which needs half the steel to reach the supports.
func (t beamSteel) cuttable() bool { return 2*t.through.area >= t.all.area*(1-1e-9) }

// cost is the area, lowered for bars that stop short and raised for each one to fix.
func (t beamSteel) cost() float64 {
	area := t.all.area
	if t.cuttable() {
		area -= 0.2 * t.added.Area()
	}
	return area * (1 + 0.015*float64(len(t.all.bars)))
}

func beamDiameters(call unit.Bars) (diameters []float64) {
	for _, group := range call {
		diameters = append(diameters, slices.Repeat([]float64{group.Diameter}, group.Count)...)
	}
	return diameters
}

// beamArrange lays out both sets of bars, with the running ones in the corners of the stirrups.
func beamArrange(rules barRules, running, added unit.Bars) (layout, bool) {
	call := slices.Concat(running, added)
	thinnest, _ := diameterRange(running)
	if _, thickest := diameterRange(added); thickest <= thinnest {
		return rules.arrange(call)
	}
	// arrange puts the thickest outermost, so give every bar the room of the thickest and then its own size.
	_, thickest := diameterRange(call)
	diameters := beamDiameters(call)
	l, fits := rules.arrange(unit.Bars{{Count: len(diameters), Diameter: thickest}})
	l.call, l.area, l.centroid = call, call.Area(), 0
	for i := range l.bars {
		l.bars[i].diameter = diameters[i]
		l.centroid += barArea(diameters[i]) * l.bars[i].y / l.area
	}
	return l, fits
}

// givenBars reads bars that the user fixed, and reports whether the field was filled. They are nil for a zero.
func (m *beamDesign) givenBars(row *work.Sheet, key string) (unit.Bars, bool) {
	if row == nil || !row.Has(key) {
		return nil, false
	}
	bars := row.Bars(key)
	if (bars == nil && (row.Number(key) > 0 || key == "top" || key == "As")) || (bars != nil && bars.Spaced()) {
		row.Refuse(key, lang.T("Hãy ghi số thanh và đường kính, như 2d20.", "Give a count and a diameter, such as 2d20."))
	}
	for _, group := range bars {
		requireDiameter(row, key, m.grade, group.Diameter)
	}
	return bars, true
}

// fewestRunning returns the fewest bars of a size that hold the stirrups, keep to the widest pitch and make the least steel.
func (m *beamDesign) fewestRunning(rules barRules, d float64) int {
	byPitch := math.Ceil((m.b-2*rules.coverFor(d)-d)/rules.widestPitch) + 1
	return int(max(m.s.Number("legs"), byPitch, math.Ceil(m.s.Eval("μ_min * b * h")/barArea(d))))
}

// options lists the steel that fits, cheapest first: each set of running bars, with the row's added bars or any of the sizes.
func (m *beamDesign) options(rules barRules, runnings []unit.Bars, sizes []float64, row *work.Sheet) (options []beamSteel) {
	given, fixed := m.givenBars(row, "As_add")
	for _, running := range runnings {
		through, fits := rules.arrange(running)
		if !fits {
			continue
		}
		add := func(added unit.Bars) bool {
			all, fits := beamArrange(rules, running, added)
			if fits = fits && (fixed || added == nil || all.layers <= rules.layers); fits && (fixed || added == nil || !all.hasLoneBar(rules)) {
				options = append(options, beamSteel{running, added, all, through})
			}
			return fits
		}
		if add(given); fixed {
			continue
		}
		_, thickest := diameterRange(running)
		for _, d := range sizes {
			for count := 1; (d <= thickest || len(runnings) == 1) && math.Abs(d-thickest) <= beamSizeGap; count += 1 + count/8 {
				if !add(unit.Bars{{Count: count, Diameter: d}}) {
					break
				}
			}
		}
	}
	if fixed && options == nil {
		row.Refuse("As_add", beamCrowded)
	}
	return beamCheapestFirst(options)
}

// beamCheapestFirst keeps the order of equal costs. It sorts places, since the options are large to move.
func beamCheapestFirst(options []beamSteel) []beamSteel {
	costs, places := make([]float64, len(options)), make([]int, len(options))
	for i, option := range options {
		costs[i], places[i] = option.cost(), i
	}
	slices.SortStableFunc(places, func(a, b int) int { return cmp.Compare(costs[a], costs[b]) })
	sorted := slices.Clone(options)
	for i, place := range places {
		sorted[i] = options[place]
	}
	return sorted
}

// beamSizeGap is the most that bars of one section should differ by, and beamMostSizes the most sizes in one beam.
const (
	beamSizeGap   = 6
	beamMostSizes = 3
)

var beamCrowded = lang.T("Các thanh này không xếp vừa tiết diện.", "These bars do not fit in the section.")

// pick gives a section the first option that passes its checks, or else the strongest.
func (m *beamDesign) pick(c *beamSection, options []beamSteel) {
	steel, concrete, limit := m.s.Eval("R_s"), m.s.Eval("R_b")*m.b, m.s.Eval("ξ_R")
	if c.flanged() {
		concrete *= c.span.flange / m.b
	}
	// rough bounds the capacity from above, to spare trials that cannot pass.
	rough := func(t beamSteel) float64 {
		depth := m.h - t.all.centroid
		x := min(steel*t.all.area/concrete, limit*depth)
		return concrete * x * (depth - x/2)
	}
	tried := 0.0
	for _, option := range options {
		if rough(option) >= c.moment && option.all.area > 1.02*tried {
			if tried = option.all.area; m.verify(c, option) {
				return
			}
		}
	}
	m.verify(c, slices.MaxFunc(options, func(a, b beamSteel) int { return cmp.Compare(rough(a), rough(b)) }))
}

// leadingSize returns the thickest bar that a free choice gives the section with the greatest moment.
func (m *beamDesign) leadingSize(sections []*beamSection) float64 {
	c := slices.MaxFunc(sections, func(a, b *beamSection) int { return cmp.Compare(a.moment, b.moment) })
	trial, f := m.base.Scratch().Part(c.tag, c.title), m.bending(c)
	m.shape(trial, c)
	trial.Set("M [kN*m]", c.moment, lang.Text{}, work.Ref{})
	flexureLimits(trial, f)
	usual := []float64{20, 25, 32}
	if m.s.Choice("beam_kind") == "main" {
		usual = usual[1:]
	}
	for _, thickest := range usual {
		f.tension.thickest = min(thickest, m.grade.thickest)
		if steel, found := flexureChoose(trial, f, layout{}, [2]float64{}); found {
			_, thickest = diameterRange(steel.tension.call)
			return thickest
		}
	}
	return usual[0]
}

// sizesUpTo returns the few stock sizes that the beam uses, thinnest first.
func (m *beamDesign) sizesUpTo(thickest float64) []float64 {
	sizes := slices.DeleteFunc(m.bottom.diameters(), func(d float64) bool { return d > thickest })
	return sizes[max(len(sizes)-beamMostSizes, 0):]
}

// runningOf returns the bars in a field and the sizes to add to them, or else the proposals as they are.
func (m *beamDesign) runningOf(row *work.Sheet, key string, rules barRules, proposals []unit.Bars, sizes []float64) ([]unit.Bars, []float64) {
	bars, given := m.givenBars(row, key)
	if !given {
		return proposals, sizes
	}
	if _, fits := rules.arrange(bars); !fits {
		row.Refuse(key, beamCrowded)
	}
	_, thickest := diameterRange(bars)
	return []unit.Bars{bars}, m.sizesUpTo(max(thickest, min(slices.Max(sizes), thickest+beamSizeGap)))
}

// chooseBars gives every section its steel, and reports false if none fits.
func (m *beamDesign) chooseBars() bool {
	supports, spans := m.sections()
	topSize := m.leadingSize(supports)
	sizes := m.sizesUpTo(max(topSize, m.leadingSize(spans)))
	if len(sizes) == 0 {
		failNoBars(m.s)
		return false
	}
	if slices.ContainsFunc(supports, func(c *beamSection) bool { return c.moment > 0 }) { // else they only hold the stirrups
		topSize = max(topSize, sizes[0])
	}
	topSize = min(topSize, sizes[len(sizes)-1])
	tops, topSizes := m.runningOf(m.s, "top", m.top, []unit.Bars{{{Count: m.fewestRunning(m.top, topSize), Diameter: topSize}}}, sizes)
	var bottoms []unit.Bars
	for _, d := range sizes {
		for more := range 3 {
			bottoms = append(bottoms, unit.Bars{{Count: m.fewestRunning(m.bottom, d) + more, Diameter: d}})
		}
	}
	usualTop, usualBottom := m.options(m.top, tops, topSizes, nil), m.options(m.bottom, bottoms, sizes, nil)
	all := slices.Concat(supports, spans)
	for i, c := range all {
		options := usualBottom
		switch {
		case c.hogging && c.own == nil:
			options = usualTop
		case c.hogging:
			options = m.options(m.top, tops, topSizes, c.own)
		case c.own != nil:
			runnings, added := m.runningOf(c.own, "As", m.bottom, bottoms, sizes)
			options = m.options(m.bottom, runnings, added, c.own)
		}
		if options == nil {
			failNoBars(m.s)
			return false
		}
		m.pick(c, options)
		m.s.Progress(0.6 + 0.3*float64(i+1)/float64(len(all)))
	}
	return true
}
