package masonry

import (
	"github.com/daydoi/daydoi/calc/internal/input"
	"github.com/daydoi/daydoi/calc/lang"
)

var (
	notColumn = input.IsNot("member", "column")
	notWall   = input.IsNot("member", "wall")
	notRound  = input.IsNot("shape", "circle")
	isTee     = input.Is("shape", "tee")
)

func memberField(usual string) input.Field {
	return input.Field{
		Key: "member", Kind: input.Choice, Default: usual, Label: lang.T("Loại cấu kiện", "Kind of member"),
		Help: lang.T("Cột và mảng tường nhỏ hơn 0,3 m² bị giảm cường độ; tường liền thì không.",
			"A column or pier under 0.3 m² loses strength; a continuous wall does not."),
		Choices: choices{
			{"pier", lang.T("Mảng tường giữa hai ô cửa", "Pier between openings")},
			{"wall", lang.T("Tường liền, vách ngăn", "Continuous wall or partition")},
			{"column", lang.T("Cột, trụ độc lập", "Isolated column")},
		}.options(),
	}
}

var roleField = input.Field{
	Key: "role", Kind: input.Choice, Default: "load-bearing", When: notColumn, Label: lang.T("Loại tường", "Role of the wall"),
	Help: lang.T("Theo 10.1.6. Tường chịu lực đỡ sàn hoặc mái; tường tự chịu lực chỉ chịu trọng lượng bản thân và tường các tầng trên.",
		"To 10.1.6. A load-bearing wall carries floors or a roof; a self-bearing one only the walls above it."),
	Choices: choices{
		{"load-bearing", lang.T("Tường chịu lực", "Load-bearing")},
		{"self-bearing", lang.T("Tường tự chịu lực", "Self-bearing")},
		{"non-bearing", lang.T("Tường không chịu lực", "Non-bearing")},
		{"partition", lang.T("Vách ngăn", "Partition")},
	}.options(),
}

func isColumn(v *input.Values) bool { return v.Choice("member") == "column" }

func isLoadBearing(v *input.Values) bool { return isColumn(v) || v.Choice("role") == "load-bearing" }

const tallestPartition = 6000 // mm

// isTallForItsRole reports a non-bearing wall or partition above 6 m, which 10.1.6 counts as self-bearing. The form needs heightField.
func isTallForItsRole(v *input.Values) bool {
	return (v.Choice("role") == "non-bearing" || v.Choice("role") == "partition") && v.Number("H") > tallestPartition
}

// size declares a dimension of a cross-section. Its limits span less than a factor of 1000, so "1.200" has one reading.
func size(key, symbol string, label, help lang.Text) input.Field {
	return input.Field{Key: key, Symbol: symbol, Unit: "mm", Min: 50, Max: 30000, Label: label, Help: help}
}

// height declares a length of the order of a storey.
func height(key, symbol string, label, help lang.Text) input.Field {
	return input.Field{Key: key, Symbol: symbol, Unit: "mm", Min: 200, Max: 150000, Label: label, Help: help}
}

// optional lets a field stay empty, and folds it away.
func optional(field input.Field, blank lang.Text) input.Field {
	field.Optional, field.Blank = true, blank
	return folded(field)
}

func folded(field input.Field) input.Field {
	field.Folded = true
	return field
}

// sectionFields declares the cross-section. The width b of a rectangle applies only under the given condition.
func sectionFields(needsWidth input.Condition) []input.Field {
	return []input.Field{
		{
			Key: "shape", Kind: input.Choice, Default: "rect", Label: lang.T("Tiết diện", "Section"),
			Help: lang.T("Tường có bổ trụ là tiết diện chữ T. Tiết diện tròn chỉ dành cho cột.", "A wall with a pilaster is a T section. A circle is for a column only."),
			Choices: offering(choices{
				{"rect", lang.T("Chữ nhật", "Rectangle")}, {"tee", lang.T("Chữ T", "T section")}, {"circle", lang.T("Tròn", "Circle")},
			}.options(), "circle", input.IsNot("member", "wall", "pier")),
		},
		size("b", "b", lang.T("Chiều rộng", "Width"),
			lang.T("Dọc theo tường. Với chữ T là bề rộng sườn.", "Along the wall. For a T, the width of the rib.")).Only(input.All(notRound, needsWidth)),
		size("h", "h", lang.T("Chiều dày, chiều cao tiết diện", "Depth"),
			lang.T("Chiều dày tường, không kể lớp trát; với chữ T tính cả sườn.", "The wall's thickness without render; for a T, over the rib.")).Only(notRound),
		size("bf", "b_f", lang.T("Bề rộng cánh", "Flange width"),
			lang.T("Phần tường cùng làm việc, lấy theo 10.1.9.", "The length of wall that acts with the rib, to 10.1.9.")).Only(isTee),
		size("hf", "h_f", lang.T("Chiều dày cánh", "Flange thickness"),
			lang.T("Chiều dày tường ở hai bên bổ trụ.", "The wall's thickness beside the pilaster.")).Only(isTee),
		size("d", "d", lang.T("Đường kính", "Diameter"),
			lang.T("Không kể lớp trát.", "Without render.")).Only(input.Is("shape", "circle")),
	}
}

var heightField = height("H", "H", lang.T("Chiều cao", "Height"),
	lang.T("Giữa hai sàn hoặc hai gối tựa ngang.", "Between floors or other lateral supports."))

var sectionAreaField = input.Field{
	Key: "section_area", Symbol: "A_td", Unit: "m2", Min: 0.0025, Max: 100, When: notWall,
	Label: lang.T("Diện tích tiết diện cấu kiện", "Area of the member's section"),
	Help:  lang.T("Dưới 0,3 m² thì cường độ giảm 20 % (7.1.4).", "Under 0.3 m² the strength falls by 20 % (7.1.4)."),
}

var curvedUnitsField = input.Field{
	Key: "curved_units", Kind: input.Switch, Folded: true, Label: lang.T("Xây bằng gạch cong", "Built of curved units"),
	Help: lang.T("Tiết diện tròn xây bằng gạch thường chỉ được 60 % cường độ (7.1.4).", "A circle built of ordinary bricks has only 60 % of the strength (7.1.4)."),
}

func unfolded(field input.Field) input.Field {
	field.Folded = false
	return field
}
