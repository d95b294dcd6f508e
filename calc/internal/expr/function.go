package expr

import (
	"math"

	"github.com/daydoi/daydoi/calc/unit"
)

// function is either pick, which chooses among two or more like values, or apply with its rule for dimensions.
type function struct {
	pick      func(a, b float64) float64
	apply     func(float64) float64
	dimension func(unit.Dimension) (unit.Dimension, bool)
}

var functions = map[string]*function{
	"min":  {pick: math.Min},
	"max":  {pick: math.Max},
	"abs":  {apply: math.Abs, dimension: root(1)},
	"sqrt": {apply: math.Sqrt, dimension: root(2)},
	"cbrt": {apply: math.Cbrt, dimension: root(3)},
	"sin":  {apply: math.Sin, dimension: ofAngle},
	"cos":  {apply: math.Cos, dimension: ofAngle},
	"tan":  {apply: math.Tan, dimension: ofAngle},
	"ln":   {apply: math.Log, dimension: ofNumber},
	"exp":  {apply: math.Exp, dimension: ofNumber},
}

func root(n int) func(unit.Dimension) (unit.Dimension, bool) {
	return func(d unit.Dimension) (unit.Dimension, bool) { return d.Root(n) }
}

func ofNumber(d unit.Dimension) (unit.Dimension, bool) { return d, d == unit.Dimension{} }

// ofAngle also takes a pure number, as radians.
func ofAngle(d unit.Dimension) (unit.Dimension, bool) {
	return unit.Dimension{}, d == unit.Dimension{} || d == unit.Dimension{Angle: 1}
}
