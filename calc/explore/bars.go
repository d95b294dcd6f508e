package explore

import (
	"math"
	"slices"
	"strings"

	"github.com/daydoi/daydoi/calc/internal/input"
	"github.com/daydoi/daydoi/calc/unit"
)

var (
	stockDiameters = []float64{3, 4, 5, 6, 8, 10, 12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40}
	usualSpacings  = []float64{70, 80, 100, 120, 150, 180, 200, 250, 300}
)

// bars returns real bars within the field's limits, placed by their area.
func (in *Input) bars() (list []candidate) {
	field, present := in.value.Field, in.values.Bars(in.value.Field.Key)
	add := func(bars unit.Bars) {
		if area := tidy(bars.Area() / field.In().Size); area >= field.Min && area <= field.Max {
			worded := input.PrintBars(bars).In(in.study.language)
			list = append(list, candidate{strings.ReplaceAll(worded, "Ø", "d"), worded, area})
		}
	}
	var whole unit.BarGroup
	for _, group := range present {
		whole = unit.BarGroup{Count: whole.Count + group.Count, Diameter: max(whole.Diameter, group.Diameter), Spacing: group.Spacing}
	}
	for _, group := range in.groupsLike(whole) {
		add(unit.Bars{group})
	}
	if last := len(present) - 1; last > 0 { // of mixed bars, the added ones may change alone
		for _, group := range in.groupsLike(present[last]) {
			if group.Diameter != present[0].Diameter {
				add(append(slices.Clone(present[:last]), group))
			}
		}
	}
	return list
}

// groupsLike returns the same count or spacing in every diameter, and other ones in the diameters nearby.
// With no bars to start from, every diameter is nearby.
func (in *Input) groupsLike(like unit.BarGroup) (groups []unit.BarGroup) {
	const nearbySizes = 2
	spaced := in.value.Field.In().Dimension.Length == 1
	thinnest := 10.0
	if spaced || in.inMasonry() {
		thinnest = 6
	}
	place, _ := slices.BinarySearch(stockDiameters, like.Diameter)
	for i, diameter := range stockDiameters {
		switch nearby := like.Count == 0 || max(i-place, place-i) <= nearbySizes; {
		case diameter < thinnest && diameter != like.Diameter:
		case !nearby:
			groups = append(groups, unit.BarGroup{Count: like.Count, Diameter: diameter, Spacing: like.Spacing})
		case spaced:
			for _, spacing := range append(slices.Clone(usualSpacings), like.Spacing) {
				if spacing > 0 {
					groups = append(groups, unit.BarGroup{Count: max(like.Count, 1), Diameter: diameter, Spacing: spacing})
				}
			}
		default:
			for _, count := range in.countsLike(like.Count, diameter) {
				groups = append(groups, unit.BarGroup{Count: count, Diameter: diameter})
			}
		}
	}
	return groups
}

func (in *Input) countsLike(present int, diameter float64) (counts []int) {
	const reach, mostFromNothing = 6, 8
	fewest := 2
	if present == 1 || (present == 0 && in.inMasonry()) {
		fewest = 1
	}
	first, last := present-reach, present+reach
	if present == 0 { // a large area needs more bars, though not hundreds of thin ones
		thickest := stockDiameters[len(stockDiameters)-1]
		last = mostFromNothing + int(4*in.value.Number/(math.Pi*thickest*thickest/4))
		first = min(last, int(in.value.Number/(math.Pi*diameter*diameter/4))) - 2*reach
		last = min(last, max(first, 0)+4*reach)
	}
	// The steel of a whole section is symmetric, so it comes in pairs.
	paired := strings.HasPrefix(in.value.Field.Label.EN, "All ")
	for count := max(first, fewest); count <= last; count++ {
		if !paired || count == present || (count%2 == 0 && count >= 4) {
			counts = append(counts, count)
		}
	}
	return counts
}
