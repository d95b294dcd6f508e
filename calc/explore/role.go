package explore

import (
	"slices"
	"strings"

	"github.com/daydoi/daydoi/calc/internal/input"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/unit"
)

// role is what a change to an input means for the structure.
type role int

const (
	design role = iota
	load
	condition
)

var cautions = [...]lang.Text{
	load: lang.T("Giảm hay đổi tải trọng không phải là thay đổi thiết kế. Chỉ dùng khi tải trọng thực tế đúng như vậy.",
		"Lowering or changing a load is not a design change. Use it only if the real load is so."),
	condition: lang.T("Đây là điều kiện hay giả thiết tính toán, không phải thay đổi thiết kế. Chỉ dùng khi thực tế đúng như vậy.",
		"This is a condition or an assumption, not a design change. Use it only if it is true of the real structure."),
}

func hasAny(text string, parts ...string) bool {
	return slices.ContainsFunc(parts, func(part string) bool { return strings.Contains(text, part) })
}

// varies leaves out words, switches, the edition, and whole numbers that only name a span, node or combination.
func varies(value *input.Value, inRow bool) bool {
	field := value.Field
	names := field.Whole && ((inRow && field.Min > 0) || field.Key == "show")
	return value.Applies && !names && field.Kind != input.Text && field.Kind != input.Switch && field.Key != "edition"
}

func (in *Input) role() role {
	field := in.value.Field
	dimension := field.In().Dimension
	switch {
	case field.Kind == input.Bars, slices.Contains([]string{"mu", "sigma_sp", "Rbp"}, field.Key):
		return design
	case field.Kind != input.Number:
		if isGrade(field) {
			return design
		}
	case hasAny(field.Label.EN, "Allowable", "limit", "Water", "of the fill", "Level of the section", "to the section", "Age"):
	case dimension.Force > 0 && field.Unit != "MPa", strings.Contains(in.Key, "loads["):
		return load
	case field.Whole, dimension.Length > 0 && dimension == unit.Dimension{Length: dimension.Length}:
		return design
	}
	return condition
}

func isGrade(field *input.Field) bool {
	if field.Kind == input.Listed {
		return hasAny(field.Key, "grade", "mortar", "class")
	}
	return field.Key == "concrete" || field.Key == "tendon" || strings.HasSuffix(field.Key, "steel")
}

func (in *Input) inMasonry() bool { return strings.HasPrefix(in.study.calculator.ID, "masonry.") }

func isBarDiameter(field *input.Field) bool {
	return field.Unit == "mm" && field.Max <= 50 && (field.Key == "d" || strings.HasSuffix(field.Key, "_d") || strings.HasSuffix(field.Key, "_bar"))
}

var sectionKeys = []string{"b", "h", "t", "d", "bf", "hf", "h1", "h2", "b_mid", "h_mid", "h_top", "h_above", "pier"}

// isBrickSize reports whether the input is the thickness or a side of something that is laid in bricks.
// The same keys also size the beams, pads and frames that the masonry meets, which their labels tell apart.
func (in *Input) isBrickSize() bool {
	field := in.value.Field
	if !in.inMasonry() || field.Unit != "mm" || !slices.Contains(sectionKeys, field.Key) || in.role() != design ||
		hasAny(field.Label.EN, "beam", "lintel", "concrete", "Height", "Bearing", "Contact", "Column") {
		return false
	}
	return !slices.ContainsFunc(in.study.values.All(), func(v input.Value) bool {
		return v.Field.Key == "material" && v.Set && !hasAny(v.Print().EN, "brick", "Ceramic")
	})
}
