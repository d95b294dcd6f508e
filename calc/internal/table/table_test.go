package table

import (
	"math"
	"slices"
	"testing"

	"github.com/daydoi/daydoi/calc/lang"
)

func TestLocate(t *testing.T) {
	keys := []float64{30, 20, 10}
	values := []float64{9, 10, 15, 20 + 1e-12, 30, 31, math.Inf(1), math.NaN()}
	for name, c := range map[string]struct {
		axis Axis
		want [][]int
	}{
		"listed":       {Axis{Keys: keys}, [][]int{nil, {2}, nil, {1}, {0}, nil, nil, nil}},
		"interpolated": {Axis{Keys: keys, Between: Interpolate}, [][]int{nil, {2}, {2, 1}, {1}, {0}, nil, nil, nil}},
		"banded":       {Axis{Keys: keys, Between: Floor}, [][]int{nil, {2}, {2}, {1}, {0}, {0}, {0}, nil}},
		"open below":   {Axis{Keys: keys, OpenBelow: true}, [][]int{{2}, {2}, nil, {1}, {0}, nil, nil, nil}},
		"open above":   {Axis{Keys: keys, OpenAbove: true}, [][]int{nil, {2}, nil, {1}, {0}, {0}, {0}, nil}},
	} {
		for i, value := range values {
			if got := c.axis.Locate(value); !slices.Equal(got, c.want[i]) {
				t.Errorf("%s: Locate(%v) = %v, want %v", name, value, got, c.want[i])
			}
		}
	}
}

var dashed = New(Axis{Keys: []float64{1, 2, 3}, Between: Interpolate}, Axis{Keys: []float64{10, 20}, Between: Interpolate}, "",
	[][]float64{{1, 2}, {3, 4}, {5, Dash}})

func TestADashSpoilsOnlyTheLookUpsThatTouchIt(t *testing.T) {
	for at, want := range map[[2]float64]bool{
		{1.5, 15}: true, {2, 20}: true, {3, 10}: true, {2.5, 10}: true,
		{3, 20}: false, {2.01, 20}: false, {3, 10.1}: false, {0.9, 10}: false, {1, 21}: false,
	} {
		if got := dashed.Has(at[0], at[1]); got != want {
			t.Errorf("Has(%v) = %v", at, got)
		}
	}
}

func TestLastRow(t *testing.T) {
	for want, columns := range map[float64][]int{3: {0}, 2: {0, 1}, 0: nil} {
		if got, ok := dashed.LastRow(columns); got != want || ok != (columns != nil) {
			t.Errorf("LastRow(%v) = %v, %v; want %v", columns, got, ok, want)
		}
	}
}

func TestHeading(t *testing.T) {
	keys := []float64{0.5, 2}
	for want, axis := range map[[2]string]Axis{
		{"0,5", "2"}:     {Keys: keys},
		{"≤ 0,5", "≥ 2"}: {Keys: keys, OpenBelow: true, OpenAbove: true},
		{"0,5", "≥ 2"}:   {Keys: keys, Between: Floor},
		{"một", "hai"}:   Items(lang.Text{}, lang.T("một", "one"), lang.T("hai", "two")),
	} {
		if got := [2]string{axis.Heading(0).VI, axis.Heading(1).VI}; got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestItemsAreNumberedFromOne(t *testing.T) {
	items := Items(lang.Text{}, lang.Same("a"), lang.Same("b"))
	if got := New(items, items, "", [][]float64{{1, 2}, {3, 4}}).Rows.Keys; !slices.Equal(got, []float64{1, 2}) {
		t.Errorf("got %v", got)
	}
}

func TestNewPanicsOnCellsThatDoNotFit(t *testing.T) {
	two := Axis{Keys: []float64{1, 2}}
	for name, cells := range map[string][][]float64{"a short row": {{1, 2}, {3}}, "a missing row": {{1, 2}}} {
		t.Run(name, func(t *testing.T) {
			defer func() {
				if recover() == nil {
					t.Error("no panic")
				}
			}()
			New(two, two, "", cells)
		})
	}
}

func TestLocateNamesNeighboursOnAnAxisOfAnyLengthAndOrder(t *testing.T) {
	const count = 100
	up, down := Axis{Between: Interpolate}, Axis{Between: Interpolate}
	for i := range count {
		up.Keys, down.Keys = append(up.Keys, float64(i)), append(down.Keys, float64(count-1-i))
	}
	for i := range count - 1 {
		got := slices.Concat(up.Locate(float64(i)), up.Locate(float64(i)+0.5), down.Locate(float64(i)+0.5))
		if want := []int{i, i, i + 1, count - 1 - i, count - 2 - i}; !slices.Equal(got, want) {
			t.Fatalf("got %v, want %v", got, want)
		}
	}
}
