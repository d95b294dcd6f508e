package explore

import (
	"cmp"
	"math"
	"slices"

	"github.com/daydoi/daydoi/calc/internal/input"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/unit"
)

// candidate is a practical value: what to type, how it reads, and its place on the input's scale.
type candidate struct {
	text, worded string
	at           float64
}

// How far a search goes, as a factor on the present value. A count goes countReach either way.
const sizeReach, otherReach, countReach = 4, 10, 50

// candidates returns the practical values but the present one, in rising order, and the place of the present one.
func (in *Input) candidates() (list []candidate, present float64) {
	present = in.value.Number
	switch in.value.Field.Kind {
	case input.Number:
		for _, value := range in.numbers() {
			list = append(list, in.numbered(value))
		}
	case input.Bars:
		list = slices.DeleteFunc(in.bars(), func(c candidate) bool {
			return present > 0 && (c.at < present/sizeReach || c.at > present*sizeReach)
		})
	default:
		list, present = in.options()
	}
	slices.SortStableFunc(list, byPlace)
	return slices.DeleteFunc(slices.Compact(list), func(c candidate) bool { return c.worded == in.Value }), present
}

func byPlace(a, b candidate) int { return cmp.Or(cmp.Compare(a.at, b.at), cmp.Compare(a.text, b.text)) }

func (in *Input) numbered(value float64) candidate {
	return candidate{in.spell(value), in.quantity(value), value}
}

// options places listed numbers by their value, and other choices as the form lists them.
func (in *Input) options() (list []candidate, present float64) {
	present = in.value.Number
	for i, option := range in.values.Offered(in.value.Field) {
		at := float64(i + 1)
		if in.value.Field.Kind == input.Listed {
			at = number(option.Value)
		}
		if option.Value == in.value.Text {
			present = at
		}
		list = append(list, candidate{option.Value, in.worded(option.Value), at})
	}
	return list, present
}

func (in *Input) numbers() (values []float64) {
	field, present := in.value.Field, in.value.Number
	isLength := field.In().Dimension == unit.Dimension{Length: 1} && (field.Unit == "mm" || field.Unit == "m")
	reach := float64(otherReach)
	if isLength {
		reach = sizeReach
	}
	low, high := math.Abs(present)/reach, math.Abs(present)*reach
	if present == 0 {
		high = max(field.Max, -field.Min)
		low = max(field.Min, min(high/100, max(high/1e5, 0.1)))
	}
	switch {
	case field.Whole:
		for count := max(field.Min, present-countReach); count <= max(field.Min, present)+countReach; count++ {
			values = append(values, count)
		}
	case isBarDiameter(field):
		values = slices.Clone(stockDiameters)
	case in.isBrickSize():
		values = slices.DeleteFunc(brickSizes(low, high), func(size float64) bool { return math.Abs(size-present) <= sameBrickSize })
	case isLength:
		values = in.signed(roundLengths(low, high, field.In().Size))
	default:
		values = in.signed(roundNumbers(low, high))
	}
	return slices.DeleteFunc(values, func(value float64) bool { return value < field.Min || value > field.Max })
}

// signed gives sizes the sign of the present value, or both if it has none, and adds zero.
func (in *Input) signed(sizes []float64) []float64 {
	values := []float64{0}
	for _, size := range sizes {
		if in.value.Number >= 0 {
			values = append(values, size)
		}
		if in.value.Number <= 0 {
			values = append(values, -size)
		}
	}
	return values
}

// sameBrickSize is how far drawings differ over one wall: 105 or 110, 330 or 335.
const sameBrickSize = 5

// brickSizes are whole half bricks of 105 mm with joints of 10 mm. From one brick up they are rounded down
// to 10 mm as drawings do, so the wall that is built is never thinner than the one that was checked.
func brickSizes(low, high float64) (sizes []float64) {
	for laid := 105.0; laid <= high; laid += 115 {
		if size := max(105, math.Floor(laid/10)*10); size >= low {
			sizes = append(sizes, size)
		}
	}
	return sizes
}

// lengthSteps are in mm: each step serves up to its bound.
var lengthSteps = []struct{ step, bound float64 }{
	{0.05, 1}, {1, 20}, {5, 60}, {10, 200}, {20, 220}, {30, 250}, {50, 1000}, {100, 8000}, {500, 20e3}, {1000, 100e3}, {10e3, 1e6}, {100e3, 1e7},
}

// roundLengths takes and returns lengths in a unit of unitSize mm.
func roundLengths(low, high, unitSize float64) (lengths []float64) {
	length := 0.0
	for _, band := range lengthSteps {
		for length < band.bound {
			length = tidy(length + band.step)
			if value := tidy(length / unitSize); value >= low && value <= high {
				lengths = append(lengths, value)
			}
		}
	}
	return lengths
}

// roundNumbers have two significant digits, and from 50 to 100 go in fives.
func roundNumbers(low, high float64) (values []float64) {
	for power := int(math.Floor(math.Log10(max(low, 1e-9)))) - 1; math.Pow10(power+1) <= high; power++ {
		for digits := 10; digits < 100; digits++ {
			if value := tidy(float64(digits) * math.Pow10(power)); (digits < 50 || digits%5 == 0) && value >= low && value <= high {
				values = append(values, value)
			}
		}
	}
	return values
}

// tidy drops the last bits of a sum or product of decimals, and the sign of a zero.
func tidy(value float64) float64 { return lang.Printed(value, 12) }
