package masonry

import (
	"math"
	"slices"

	"github.com/daydoi/daydoi/calc/internal/input"
	"github.com/daydoi/daydoi/calc/internal/table"
	"github.com/daydoi/daydoi/calc/lang"
)

// masonryGroup declares the units and the mortar, followed by a calculator's further fields.
func masonryGroup(more ...[]input.Field) input.Group {
	return input.Group{Title: lang.T("Khối xây", "Masonry"), Fields: slices.Concat(unitFields, slices.Concat(more...), editionField)}
}

func inFamily(families ...family) input.Condition {
	return materialIs(func(m *material) bool { return slices.Contains(families, m.family) })
}

var (
	hasMortar = input.IsNot("material", "rubble-concrete")
	vibrated  = input.Is("laying", "vibrated", "vibrating-table")
)

var editionField = []input.Field{{
	Key: "edition", Kind: input.Choice, Default: "2011", Folded: true,
	Label: lang.T("Phiên bản tiêu chuẩn", "Edition of the standard"), Choices: choices{{"2011", lang.Same("TCVN 5573:2011")}}.options(),
	Help: lang.T("Phiên bản được ghi trong liên kết để kết quả không đổi về sau.", "A link records the edition, so its result cannot change later."),
}}

var unitFields = []input.Field{
	{
		Key: "material", Kind: input.Choice, Default: "clay-plastic", Choices: materialOptions(),
		Label: lang.T("Loại viên xây", "Kind of unit"),
		Help:  lang.T("Các bảng không áp dụng cho gạch xây với lỗ nằm ngang.", "The tables do not cover bricks laid with horizontal holes."),
	},
	{
		Key: "course", Symbol: "h_hx", Unit: "mm", Min: 50, Max: 3000, When: inFamily(concrete, stone, earth),
		Label: lang.T("Chiều cao hàng xây", "Course height"),
		Help:  lang.T("Viên xây cộng một mạch vữa. Từ 500 mm là blốc lớn.", "A unit plus one joint. From 500 mm it is a large block."),
	},
	{
		Key: "voids", Symbol: "p_r", Unit: "%", Max: 45, When: inFamily(concrete),
		Label: lang.T("Độ rỗng của viên xây", "Voids in the unit"), Help: lang.T("Nhập 0 cho viên đặc.", "Enter 0 for a solid unit."),
	},
	{
		Key: "laying", Kind: input.Choice, Default: "hand", Folded: true,
		When:  materialIs((*material).takesTable2),
		Label: lang.T("Cách xây", "How it is laid"), Help: lang.T("Khối xây rung dùng Bảng 2.", "Vibrated brickwork takes Table 2."),
		Choices: choices{
			{"hand", lang.T("Xây thường", "By hand")},
			{"vibrated", lang.T("Khối xây rung", "Vibrated")},
			{"vibrating-table", lang.T("Rung bằng bàn rung", "On a vibrating table")},
		}.options(),
	},
	{
		Key: "brick_grade", Kind: input.Listed, Choices: gradeOptions(),
		Label: lang.T("Mác gạch, đá", "Grade of the unit"),
		Help:  lang.T("Cường độ nén theo daN/cm²: mác 75 là 7,5 MPa.", "Compressive strength in daN/cm²: grade 75 is 7.5 MPa."),
	},
	{
		Key: "concrete_grade", Kind: input.Listed, Choices: concreteGradeOptions(), When: inFamily(rubbleConcrete),
		Label: lang.T("Mác bê tông", "Grade of the concrete"),
		Help:  lang.T("Với gạch vỡ, chọn mác đá 50.", "For broken brick, choose unit grade 50."),
	},
	{
		Key: "mortar", Kind: input.Listed, Unit: "MPa", Choices: mortarOptions(0, tabulatedMortar), When: hasMortar,
		Label: lang.T("Mác vữa", "Mortar"),
		Help:  lang.T("Cường độ ở thời điểm đang xét, theo MPa và theo mác cũ.", "Its strength at the time checked, in MPa and as the old grade (mác)."),
	},
	{
		Key: "mortar_kind", Kind: input.Choice, Default: "cement", When: hasMortar,
		Label: lang.T("Loại vữa", "Kind of mortar"),
		Help:  lang.T("Vữa xi măng không vôi làm giảm cường độ khối xây.", "Cement mortar without lime lowers the strength of the masonry."),
		Choices: offering(offering(mortarKinds.options(),
			"light", input.IsNot("laying", "vibrated", "vibrating-table")),
			"clay", inFamily(earth)),
	},
}

// mortarKinds holds the factors of the note to Table 1.
var mortarKinds = factors{
	{"cement", 0.85, lang.T("Vữa xi măng cát", "Plain cement mortar")},
	{"cement-lime", 1, lang.T("Vữa tam hợp (xi măng, vôi)", "Cement-lime mortar")},
	{"cement-plasticised", 0.9, lang.T("Vữa xi măng có phụ gia hóa dẻo", "Plasticised cement mortar")},
	{"lime", 1, lang.T("Vữa vôi, từ 3 tháng tuổi", "Lime mortar, 3 months or older")},
	{"lime-young", 0.85, lang.T("Vữa vôi, dưới 3 tháng tuổi", "Lime mortar, under 3 months")},
	{"light", 0.85, lang.T("Vữa nhẹ (dưới 1500 kg/m³)", "Light mortar (under 1500 kg/m³)")},
	{"clay", 1, lang.T("Vữa đất sét", "Clay mortar")},
}

func materialOptions() (options []input.Option) {
	for _, m := range materials {
		options = append(options, input.Option{Value: m.key, Label: m.label})
	}
	return options
}

func gradeOption(grade float64, holds func(*input.Values) bool) input.Option {
	value := input.Plain(grade)
	return input.Option{
		Value: value, Aliases: []string{"M" + value, "mác " + value}, When: input.Condition{Holds: holds},
		Label: lang.T("Mác {0} ({1} MPa)", "Grade {0} ({1} MPa)").With(lang.Same(value), lang.Number(grade/10, 4)),
	}
}

func gradeOptions() (options []input.Option) {
	for _, grade := range []float64{4, 7, 10, 15, 25, 35, 50, 75, 100, 125, 150, 200, 250, 300, 400, 500, 600, 800, 1000} {
		options = append(options, gradeOption(grade, func(v *input.Values) bool {
			return !slices.ContainsFunc(strengthTables(v, grade), func(t *table.Table) bool { return t.Rows.Locate(grade) == nil })
		}))
	}
	return options
}

func concreteGradeOptions() (options []input.Option) {
	for _, grade := range slices.Backward(concreteGradeAxis.Keys) {
		options = append(options, gradeOption(grade, func(v *input.Values) bool {
			return !v.Has("brick_grade") || table8.Has(v.Number("brick_grade"), grade)
		}))
	}
	return options
}

func tabulatedMortar(v *input.Values, strength float64) bool {
	grade := v.Number("brick_grade")
	return !v.Has("brick_grade") || !slices.ContainsFunc(strengthTables(v, grade), func(t *table.Table) bool { return !t.Has(grade, strength) })
}

func mortarOptions(weakest float64, offered func(*input.Values, float64) bool) (options []input.Option) {
	for _, strength := range []float64{0, 0.2, 0.4, 1, 2.5, 5, 7.5, 10, 15, 20} {
		option := input.Option{Value: input.Plain(strength), Label: mortarLabel(strength)}
		option.When.Holds = func(v *input.Values) bool { return offered(v, strength) }
		if old := oldGrade(strength); old != "10" { // "M10" is 1 MPa in the old grades and 10 MPa in the new
			option.Aliases = []string{"M" + old, "mác " + old}
		}
		if strength >= weakest {
			options = append(options, option)
		}
	}
	return options
}

func oldGrade(strength float64) string { return input.Plain(math.Round(strength * 10)) }

// mortarLabel always gives both notations, since a bare "10" can be either.
func mortarLabel(strength float64) lang.Text {
	if strength == 0 {
		return lang.T("0 MPa, mác 0 (chưa có cường độ)", "0 MPa, mác 0 (no strength yet)")
	}
	return lang.Same("{0} MPa, mác {1}").With(lang.Number(strength, 4), lang.Same(oldGrade(strength)))
}
