package explore

import (
	"errors"
	"math"
	"slices"

	"github.com/daydoi/daydoi/calc/internal/input"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/unit"
)

// usualRange is half to twice the present value, widened to round numbers. A load starts from zero.
func (in *Input) usualRange() (from, to float64) {
	field, present := in.value.Field, in.value.Number
	least, most := field.Min, field.Max
	if field.Kind == input.Listed {
		least, most = math.Inf(1), math.Inf(-1)
		for _, option := range field.Choices {
			least, most = min(least, number(option.Value)), max(most, number(option.Value))
		}
	}
	switch {
	case field.Kind == input.Listed && present == 0, field.Whole && most-least <= 12, most > 0 && most <= 3*least:
		return least, most
	case present == 0: // the limits are the only hint of its size
		to = 2 * math.Sqrt(max(least, 1)*most)
	case in.role() == load:
		from, to = min(0, 2*present), max(0, 2*present)
	default:
		from, to = min(present/2, 2*present), max(present/2, 2*present)
	}
	step := roundStep((to - from) / 10)
	from, to = tidy(math.Floor(from/step)*step), tidy(math.Ceil(to/step)*step)
	if field.Whole {
		from, to = math.Floor(from), math.Ceil(to)+2
	}
	if from == 0 && least < 1 && least > 0 && to > 1000*least { // a plot from 0 reads better than one from 0.001
		return 0, min(to, most)
	}
	return max(from, least), min(to, most)
}

// roundStep returns the least of 1, 2, 5, 10 and so on that is no smaller than a step.
func roundStep(step float64) float64 {
	power := math.Pow10(int(math.Floor(math.Log10(max(step, 1e-30)))))
	for _, factor := range []float64{1, 2, 5} {
		if tidy(factor*power) >= tidy(step) {
			return tidy(factor * power)
		}
	}
	return tidy(10 * power)
}

// readRange reads the ends of a plot as they were typed. They may lie outside the field's limits.
func (in *Input) readRange(fromText, toText string) (from, to float64, err error) {
	if in.value.Field.Kind == input.Choice {
		return 0, 0, &lang.Error{Field: in.Key, Message: lang.T("Số liệu này không phải là số.", "This input is not a number.")}
	}
	if from, err = in.readEnd("from", fromText); err != nil {
		return 0, 0, err
	}
	if to, err = in.readEnd("to", toText); err != nil {
		return 0, 0, err
	}
	if to-from <= max(1e-6*max(math.Abs(from), math.Abs(to)), 1e-12) {
		return 0, 0, &lang.Error{Field: "to", Message: lang.T("Giá trị cuối phải lớn hơn giá trị đầu.", "The end must be greater than the start.")}
	}
	return from, to, nil
}

func (in *Input) readEnd(end, text string) (float64, error) {
	const largest = 1e16
	field := in.value.Field
	readings, err := unit.Read(text, field.In(), unit.Typed)
	if err != nil {
		problem, _ := errors.AsType[*lang.Error](err) // Read has no other kind
		return 0, &lang.Error{Field: end, Message: problem.Message}
	}
	if len(readings) > 1 {
		readings = slices.DeleteFunc(readings, func(v float64) bool { return v < field.Min || v > field.Max })
	}
	switch {
	case len(readings) != 1:
		return 0, &lang.Error{Field: end, Message: lang.T("{0} có hai cách hiểu. Hãy bỏ dấu phân nhóm, hoặc thêm một số 0 vào phần lẻ.",
			"{0} has two readings. Leave out the thousands mark, or add a 0 to the decimals.").With(lang.Quote(text))}
	case math.Abs(readings[0]) > largest:
		return 0, &lang.Error{Field: end, Message: lang.T("{0} quá lớn.", "{0} is too large.").With(lang.Quote(text))}
	}
	return readings[0], nil
}
