package concrete

import (
	"cmp"
	"math"
	"slices"

	"github.com/daydoi/daydoi/calc/unit"
)

// stockDiameters are those that suppliers hold.
var stockDiameters = []float64{3, 4, 5, 6, 8, 10, 12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40}

// diameters returns those usual in the member, or all of the steel's if it has none of them.
func (r barRules) diameters() []float64 {
	made := slices.DeleteFunc(slices.Clone(stockDiameters), func(d float64) bool {
		return d < r.thinnest || d > r.thickest || (r.fixedCover && d > r.cover)
	})
	thinnest := [...]float64{beamMember: 12, slabMember: 6, columnMember: 16}[r.member]
	if usual := slices.DeleteFunc(slices.Clone(made), func(d float64) bool { return d < thinnest }); len(usual) > 0 {
		return usual
	}
	return made
}

// proposal is bars with their cost: the area, raised for what makes them harder to fix.
type proposal struct {
	call unit.Bars
	cost float64
}

// choose returns the cheapest bars of at least an area that fit and that accept takes. A nil accept takes any.
func (r barRules) choose(area float64, accept func(layout) bool) (layout, bool) {
	var proposals []proposal
	if r.member == slabMember {
		proposals = r.spacedProposals(area)
	} else {
		proposals = r.countedProposals(area)
	}
	slices.SortStableFunc(proposals, func(a, b proposal) int { return cmp.Compare(a.cost, b.cost) })
	for _, p := range proposals {
		l, fits := r.arrange(p.call)
		if fits && l.layers <= r.layers && l.pitch <= r.widestPitch && l.pitch >= r.leastPitch(l) && !l.hasLoneBar(r) && (accept == nil || accept(l)) {
			return l, true
		}
	}
	return layout{}, false
}

// hasLoneBar reports whether the innermost layer is one bar, which a stirrup's corners cannot hold.
func (l layout) hasLoneBar(r barRules) bool {
	return !l.call.Spaced() && (l.layers > 1 || r.fewest() > 1) && l.bars[len(l.bars)-1].x == 0 &&
		(len(l.bars) == 1 || l.bars[len(l.bars)-1].y > l.bars[len(l.bars)-2].y+r.gap)
}

func (r barRules) countedProposals(area float64) (proposals []proposal) {
	diameters := r.diameters()
	for i, d := range diameters {
		room, gap := r.width-2*r.coverFor(d), max(r.gap, d)
		perLayer := int((room + gap) / (d + gap))
		add := func(count int, call ...unit.BarGroup) {
			if steel := unit.Bars(call).Area(); steel >= area {
				awkward := 0.05*float64((count-1)/perLayer) + 2.5*float64(count)/r.width + 0.03*float64(len(call)-1) + 0.01*max(d-25, 0)
				proposals = append(proposals, proposal{call, steel * (1 + awkward)})
			}
		}
		first := max(r.fewest(), int(min(math.Ceil(area/barArea(d)), 1e6)), int(math.Ceil((room-d)/r.widestPitch))+1)
		for count := first; count <= min(perLayer*r.layers, 3*first+4); count += 1 + count/16 {
			add(count, unit.BarGroup{Count: count, Diameter: d})
			if i > 0 && count > 2 && count <= 8 {
				add(count, unit.BarGroup{Count: 2, Diameter: d}, unit.BarGroup{Count: count - 2, Diameter: diameters[i-1]})
			}
		}
	}
	return proposals
}

func (r barRules) spacedProposals(area float64) (proposals []proposal) {
	for _, d := range r.diameters() {
		for _, spacing := range []float64{200, 180, 160, 150, 140, 125, 120, 110, 100, 90, 80, 70} {
			call := unit.Bars{{Count: 1, Diameter: d, Spacing: spacing}}
			if steel := call.Area() * r.width; steel >= area {
				proposals = append(proposals, proposal{call, steel * (1 + 20/spacing + max(100-spacing, 0)/50)})
			}
		}
	}
	return proposals
}
