package masonry

import (
	"slices"

	"github.com/daydoi/daydoi/calc/internal/input"
	"github.com/daydoi/daydoi/calc/internal/table"
	"github.com/daydoi/daydoi/calc/lang"
)

// choices is a list that serves both as a field's options and as a table's axis.
type choices []struct {
	value string
	label lang.Text
}

func (c choices) options() []input.Option {
	options := make([]input.Option, len(c))
	for i, choice := range c {
		options[i] = input.Option{Value: choice.value, Label: choice.label}
	}
	return options
}

func (c choices) axis(title lang.Text) table.Axis {
	axis := table.Items(title)
	for _, choice := range c {
		axis.Labels = append(axis.Labels, choice.label)
	}
	return axis
}

// item returns the number of a value on the axis, from 1.
func (c choices) item(value string) float64 {
	for i, choice := range c {
		if choice.value == value {
			return float64(i + 1)
		}
	}
	return 0
}

// offering puts one of the options on offer only under a condition.
func offering(options []input.Option, value string, when input.Condition) []input.Option {
	options[slices.IndexFunc(options, func(o input.Option) bool { return o.Value == value })].When = when
	return options
}

// factor is one option of a field that multiplies something.
type factor struct {
	value string
	size  float64
	label lang.Text
}

type factors []factor

func (f factors) options() []input.Option {
	options := make([]input.Option, len(f))
	for i, factor := range f {
		options[i] = input.Option{Value: factor.value, Label: factor.label}
	}
	return options
}

// of returns the factor of a value, or 1 if the field does not apply.
func (f factors) of(value string) factor {
	if i := slices.IndexFunc(f, func(candidate factor) bool { return candidate.value == value }); i >= 0 {
		return f[i]
	}
	return factor{size: 1}
}
