package masonry

import (
	"github.com/daydoi/daydoi/calc/internal/input"
	"github.com/daydoi/daydoi/calc/internal/work"
	"github.com/daydoi/daydoi/calc/lang"
)

var (
	meshStrengthTitle  = lang.T("Cường độ của khối xây có lưới", "Strength of the masonry with mesh")
	meshEccentricTitle = lang.T("Cường độ của khối xây có lưới khi nén lệch tâm", "Strength with mesh in eccentric compression")
	meshMostTitle      = lang.T("Hàm lượng lưới lớn nhất", "Largest ratio of mesh")
	meshIgnored        = lang.T("Lưới thép không được kể đến: kết quả là của khối xây không cốt thép.",
		"The mesh does not count: the result is that of unreinforced masonry.")

	meshRatioOutput    = work.Output{Key: "mu", Symbol: "μ_t", Unit: "%", Label: steelRatioTitle}
	meshStrengthOutput = work.Output{Key: "Rtk", Symbol: "R_tk", Unit: "MPa", Label: meshStrengthTitle}
)

const meshLeastRatio = 0.001

func meshRefuseTallCourses(s *work.Sheet) {
	if s.Holds("h_hx > 150[mm]") {
		s.Refuse("course", lang.T("Lưới thép chỉ dùng với hàng xây cao không quá 150 mm (8.2.1.1).", "Mesh is only for courses up to 150 mm (8.2.1.1)."))
	}
}

// meshRatio assigns μ_t, and reports whether it is enough to count.
func meshRatio(s *work.Sheet) bool {
	ref, formula := at("8.2.1.1"), "2 * A_tt / (c_t * s_t)"
	if s.Has("mesh_cell2") {
		formula = "A_tt * (c_t + c_t2) / (c_t * c_t2 * s_t)"
	}
	s.Let("A_tt", "π * d_t^2 / 4", lang.T("Diện tích một thanh", "Area of one wire"), geometry)
	s.Let("μ_t [%]", formula, steelRatioTitle, ref)
	return s.Decide("μ_t >= 0.1[%]", lang.T("Đủ thép để kể vào tính toán", "There is enough steel to count"),
		lang.T("Quá ít thép để kể vào tính toán", "There is too little steel to count"), at("10.11.5"))
}

// meshSteel assigns R_t, and k_25 where the mortar is too weak to grip the mesh fully.
func meshSteel(s *work.Sheet, masonry use) {
	weak := s.Number("mortar") < 2.5
	reference := s.Part("25", lang.T("Với vữa 2,5 MPa", "With 2.5 MPa mortar"))
	if weak {
		compressiveStrength(reference.Using(mortarOnlyForm, map[string]string{"mortar": "2.5"}), masonry)
	}
	s.Section(meshStrengthTitle)
	if weak {
		s.Let("k_25", "min(R / "+reference.Name("R")+", 1)", lang.T("Hệ số giảm khi vữa còn yếu", "Reduction while the mortar is weak"), at("8.2.1.1").Formula(28))
	}
	steelBaseStrength(s, s.Choice("mesh_steel"))
	steelInMasonry(s, s.Choice("mesh_steel"), steelMesh, "γ_t", "R_t")
}

// meshStrength assigns a strength by the formula with this number, or by the next in weak mortar.
func meshStrength(s *work.Sheet, name, gain string, title lang.Text, ref work.Ref, number int) {
	if s.Bound("k_25") {
		gain, number = gain+" * k_25", number+1
	}
	s.Let(name, "min(R + "+gain+", 2 * R)", title,
		ref.Formula(number).Marked(noteMeshStrength).Marked(noteIf(materialOf(s.Values).family != brick, noteMeshUnits)))
}

func meshAxialStrength(s *work.Sheet) {
	meshStrength(s, "R_tk", "2 * μ_t * R_t", meshStrengthTitle, at("8.2.1.1"), 27)
}

func meshEccentricStrength(s *work.Sheet) {
	meshStrength(s, "R_tku", "2 * μ_t * R_t * (1 - 2 * e_0 / y)", meshEccentricTitle, at("8.2.1.2"), 31)
}

// meshMost returns the formula of the largest ratio, on a sheet where the member has been checked.
func meshMost(s *work.Sheet) (string, work.Ref) {
	if s.Bound("e_0") && s.Bound("y") {
		return "max(0.5 * R / ((1 - 2 * e_0 / y) * R_t), 0.1[%])", at("8.2.1.2")
	}
	return "max(0.5 * R / R_t, 0.1[%])", at("8.2.1.1")
}

// meshCell returns the formula of the "min" or "max" side of a cell.
func meshCell(s *work.Sheet, which string) string {
	if s.Has("mesh_cell2") {
		return which + "(c_t, c_t2)"
	}
	return "c_t"
}

func meshThickestWire(s *work.Sheet) float64 {
	if s.Choice("mesh_kind") == "zigzag" {
		return 8
	}
	return 6
}

// meshDetailing applies the notes of 8.2.1, and 10.11.
func meshDetailing(s *work.Sheet) {
	title, ref := lang.T("Cấu tạo lưới thép", "Detailing of the mesh"), at("10.11.6")
	s.Section(title)
	if !s.Has("mortar_design") { // the ratio is chosen for the finished masonry
		most, source := meshMost(s)
		s.Let("μ_max [%]", most, meshMostTitle, source)
		s.Limit("mesh-ratio", "μ_t <= μ_max", meshMostTitle, source)
	} else {
		s.Omit(lang.T("Hàm lượng lưới lớn nhất, vì nó ứng với vữa đã đạt mác.", "The largest ratio of mesh, which goes by the hardened mortar."))
	}
	s.Limit("mesh-wire-least", "3[mm] <= d_t", meshWireTitle, ref)
	s.Limit("mesh-wire-most", "d_t <= "+input.Plain(meshThickestWire(s))+"[mm]", meshWireTitle, ref)
	s.Limit("mesh-cell-least", "30[mm] <= "+meshCell(s, "min"), meshCellTitle, ref)
	s.Limit("mesh-cell-most", meshCell(s, "max")+" <= 120[mm]", meshCellTitle, ref)
	s.Limit("mesh-spacing", "s_t <= min(5 * h_hx, 350[mm])", meshSpacingTitle, at("10.11.7"))
	if s.Holds("s_t < " + input.Plain(meshFewestCourses(s)) + " * h_hx") {
		s.Refuse("mesh_spacing", lang.T("Mỗi mạch vữa chỉ đặt được một lưới hoặc một nửa cặp zíc zắc, mà hàng xây cao {0}.",
			"A joint holds one grid or half a zigzag pair, and a course is {0} high.").With(s.Print("h_hx")))
	}
	warnThickWire(s, "mesh_steel", "d_t")
	reinforcedMortarRule(s)
	s.State(title, lang.T("Mạch vữa phải dày hơn cốt thép ít nhất 4 mm. Đầu thanh thò ra khỏi khối xây 2 đến 3 mm để kiểm tra (10.11.7).",
		"The joint must be at least 4 mm thicker than the steel. Wire ends stand out 2 to 3 mm for inspection (10.11.7)."), ref)
}

func meshFewestCourses(s *work.Sheet) float64 {
	if s.Choice("mesh_kind") == "zigzag" {
		return 2
	}
	return 1
}
