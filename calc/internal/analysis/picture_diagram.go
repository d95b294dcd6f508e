package analysis

import (
	"cmp"
	"math"
	"slices"

	"github.com/daydoi/daydoi/calc/internal/draw"
	"github.com/daydoi/daydoi/calc/internal/stiffness"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/sheet"
)

// diagram draws an envelope on each member, at a scale from value to offset, with its largest values written in.
func (p *picture) diagram(m stiffness.Model, effect Effect, envelopes []stiffness.Envelope, scale float64, owner lang.Text) {
	var marks []mark
	scale *= effect.side
	unit := effect.in.label()
	for i, e := range envelopes {
		if m.Members[i].Off {
			continue
		}
		b, curves := barOf(m, i), []stiffness.Curve{e.Max, e.Min}
		if slices.Equal(e.Max, e.Min) {
			curves = curves[:1]
		}
		least, most := e.Extremes()
		for k, curve := range curves {
			name := effect.symbol
			if len(curves) == 2 {
				name += [2]string{"max", "min"}[k]
			}
			trace := curve.Trace(p.steps(b))
			before, between := p.say(owner)+" "+p.say(ordinal(i))+", x = ", " m: "+name+" = "
			word := func(point stiffness.Point) string {
				return before + p.say(metres.print(point.X)) + between + p.say(effect.in.print(point.Value)) + " " + unit
			}
			outline := append(make([]draw.Point, 0, len(trace)+2), b.at(0, 0))
			for j, point := range trace {
				at, rank := b.at(point.X, scale*point.Value), 2
				if near := 1e-6 * b.length; (k == 0 && math.Abs(point.X-most.X) < near) || (k == len(curves)-1 && math.Abs(point.X-least.X) < near) {
					rank = 0
				} else if j == 0 || j == len(trace)-1 || trace[j-1].X == point.X || trace[j+1].X == point.X {
					rank = 1
				}
				outline = append(outline, at)
				p.read(rank, at, func() string { return word(point) })
			}
			outline = append(outline, b.at(b.length, 0))
			p.Polygon(sheet.Curve, outline...)
			for j := 1; j < len(outline) && p.obstacles != nil; j++ {
				p.obstacles = append(p.obstacles, barBetween(outline[j-1], outline[j]))
			}
		}
		marks = append(marks, marksOf(b, e, least, most, effect.in)...)
	}
	if p.crowded {
		p.callOutMarks(marks, effect, scale)
	} else {
		p.writeMarks(marks, effect, scale)
	}
}

// mark is a value that is worth writing beside its member.
type mark struct {
	bar
	stiffness.Point
}

// marksOf returns the peaks and end values of a member, or a single value if it is level.
func marksOf(b bar, e stiffness.Envelope, least, most stiffness.Point, in measure) []mark {
	at := func(x float64) mark { return mark{b, stiffness.Point{X: x, Value: larger(e.Min.At(x), e.Max.At(x))}} }
	first, middle, last, size := at(0), at(b.length/2), at(b.length), larger(least.Value, most.Value)
	if in.tidy(math.Abs(first.Value-size)+math.Abs(middle.Value-size)+math.Abs(last.Value-size)) == 0 {
		return []mark{middle}
	}
	least.Value, most.Value = min(0, least.Value), max(0, most.Value)
	return []mark{{b, most}, {b, least}, first, last}
}

// writeMarks writes the largest values that there is room for.
func (p *picture) writeMarks(marks []mark, effect Effect, scale float64) {
	slices.SortStableFunc(marks, largestFirst)
	written := map[[3]float64]bool{}
	for _, k := range marks[:min(len(marks), 40)] {
		// Members that meet at a joint often share its value, which is written once.
		joint, size := k.at(k.X, 0), lang.Printed(math.Abs(k.Value), 4)
		key := [3]float64{math.Round(joint.X), math.Round(joint.Y), size}
		if out := math.Copysign(1, scale*k.Value); effect.in.tidy(k.Value) != 0 && math.Abs(k.Value) > 0.01*math.Abs(marks[0].Value) && !written[key] {
			at, text, inwards := k.at(k.X, scale*k.Value), effect.in.print(k.Value), math.Copysign(1, k.length/2-k.X)
			written[key] = p.note(sheet.Curve, at, -out*k.sin, out*k.cos, text)
			for _, shift := range [][2]float64{{0, 1.5}, {1, 1}, {1, 1.6}} {
				along, across := inwards*shift[0], out*shift[1]
				written[key] = written[key] || (p.obstacles != nil && p.note(sheet.Curve, at, along*k.cos-across*k.sin, along*k.sin+across*k.cos, text))
			}
		}
	}
}

// callOutMarks calls out the greatest and least value in the flat members, and in the steep ones.
func (p *picture) callOutMarks(marks []mark, effect Effect, scale float64) {
	var worst [4]mark
	for _, k := range marks {
		kind := 0
		if math.Abs(k.sin) > math.Abs(k.cos) {
			kind = 2
		}
		if k.Value < 0 {
			kind++
		}
		if math.Abs(k.Value) > math.Abs(worst[kind].Value) {
			worst[kind] = k
		}
	}
	slices.SortStableFunc(worst[:], largestFirst)
	for _, k := range worst {
		if effect.in.tidy(k.Value) != 0 {
			p.callOut(k.at(k.X, scale*k.Value), effect.in.print(k.Value))
		}
	}
}

func largestFirst(a, b mark) int { return cmp.Compare(math.Abs(b.Value), math.Abs(a.Value)) }

// valueRange returns the least and greatest value of all the envelopes, with zero between them.
func valueRange(envelopes []stiffness.Envelope, in measure) (low, high float64) {
	for _, e := range envelopes {
		least, most := e.Extremes()
		low, high = min(low, in.tidy(least.Value)), max(high, in.tidy(most.Value))
	}
	return low, high
}
