package masonry

import (
	"github.com/daydoi/daydoi/calc/internal/work"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/sheet"
)

// Bearing checks local compression to 8.1.4.
var Bearing = &work.Calculator{
	ID:    "masonry.bearing",
	Title: lang.T("Nén cục bộ dưới gối dầm", "Bearing under a beam"),
	Summary: lang.T("Tường chịu phản lực đầu dầm, bản đệm hoặc tải trọng tập trung khác.",
		"A wall under a beam end, a pad or another concentrated load."),
	Keywords: "ép mặt gối tựa xà lanh tô bổ trụ gạch local compression support lintel pilaster brick",
	Standard: standard,
	Covers:   []string{"8.1.4.1", "8.1.4.2", "8.1.4.3", "8.1.4.4", "10.6.3"},
	Form:     bearingForm,
	Outputs: []work.Output{
		{Key: "Nu", Symbol: "N_u", Unit: "kN", Label: lang.T("Khả năng chịu tải cục bộ", "Capacity for the local load"), Main: true},
		{Key: "Nu_total", Symbol: "N_u.t", Unit: "kN", Label: lang.T("Khả năng chịu tổng tải trọng", "Capacity for the total load"), Main: true},
		{Key: "Rcb", Symbol: "R_cb", Unit: "MPa", Label: localStrengthTitle, Main: true},
		{Key: "Rcb_total", Symbol: "R_cb.t", Unit: "MPa", Label: lang.T("Cường độ chịu nén cục bộ khi tính tổng tải", "Local strength for the total load")},
		strengthOutput,
		{Key: "Acb", Symbol: "A_cb", Unit: "mm2", Label: loadedAreaTitle},
		{Key: "A", Symbol: "A", Unit: "mm2", Label: designAreaTitle},
		{Key: "xi", Symbol: "ξ", Label: gainTitle},
		{Key: "psi_d", Symbol: "ψd", Label: pressureTitle},
		meshRatioOutput, meshStrengthOutput,
	},
	Example: map[string]string{
		"scheme": "beam-end", "t": "330", "b": "220", "a": "220", "spacing": "3600", "N": "55", "N0": "12",
		"material": "clay-plastic", "brick_grade": "75", "mortar": "5", "mortar_kind": "cement-lime",
	},
	Run: bearing,
}

var (
	localStrengthTitle = lang.T("Cường độ chịu nén cục bộ", "Strength in local compression")
	gainTitle          = lang.T("Hệ số tăng cường độ", "Gain in strength")
	pressureTitle      = lang.T("Hệ số biểu đồ áp lực", "Pressure-diagram factor")
	fullnessTitle      = lang.T("Hệ số đầy của biểu đồ áp lực", "Fullness of the pressure diagram")
	localCapacityTitle = lang.T("Khả năng chịu nén cục bộ", "Capacity in local compression")
	localLoadTitle     = lang.T("Tải trọng cục bộ", "Local load")
	mainLoadTitle      = lang.T("Tải trọng chính trên diện tích gối", "Main load on the bearing area")
	totalLoadTitle     = lang.T("Tải trọng cục bộ cùng tải trọng chính", "Local plus main load")
	noMainLoad         = lang.T("Tường phía trên không truyền tải lên diện tích gối (8.1.4.3).", "No load from the wall above reaches the bearing area (8.1.4.3).")
)

func bearing(s *work.Sheet) {
	layout := seatScheme(s.Choice("scheme"))
	seatStrength(s, "A_td")
	s.Section(lang.T("Diện tích chịu tải và áp lực", "Loaded area and pressure"))
	loadedArea(s, layout)
	pressureFactor(s)
	if !s.On("pad") && !s.Has("pressure") {
		unpaddedBeamRule(s, layout)
	}

	s.Section(localLoadTitle)
	designArea(s, layout, false)
	localCapacity(s, layout, false)
	s.Check("bearing", "N_cb <= N_u", localLoadTitle, at("8.1.4.1").Formula(17))

	if s.Number("N0") > 0 {
		s.Section(totalLoadTitle)
		total := s.Tagged("t", "ξ_1", "ξ", "R_cb", "N_u")
		if layout.atEdge {
			total = total.Tagged("t", "A")
			designArea(total, layout, true)
		}
		localCapacity(total, layout, true)
		total.Check("bearing-total", "N_cb + N_0 <= N_u", totalLoadTitle, at("8.1.4.3").Formula(17))
	} else {
		s.Assume(noMainLoad)
	}
	meshRule(s, layout)

	s.Draw(lang.T("Mặt bằng gối tựa (mm)", "Plan of the bearing (mm)"), func(language lang.Code) sheet.Figure { return drawBearing(s, language) })
	s.Assume(lang.T("Toàn bộ chiều sâu gối đã nhập tì lên khối xây, qua lớp vữa không dày hơn 15 mm (8.1.4.5, 10.6.1).",
		"The whole bearing depth entered presses on the masonry, through at most 15 mm of mortar (8.1.4.5, 10.6.1)."))
	s.Omit(
		lang.T("Bản thân bức tường khi chịu nén lệch tâm (8.1.2) và gối tựa theo 10.7.1.", "The wall itself in eccentric compression (8.1.2), and the support to 10.7.1."),
		lang.T("Bản đệm và cấu tạo của nó (10.6.1, 10.6.2).", "The pad and its detailing (10.6.1, 10.6.2)."),
	)
}

// bearingItem returns the row of Table 20.
func bearingItem(s *work.Sheet) float64 {
	switch unit := materialOf(s.Values); {
	case unit.family == rubbleConcrete || (unit.family == brick && unit.hollow):
		return 2
	case unit.family == brick:
		return 1
	case unit.family == concrete && !unit.brittle && !unit.silicate && !isHollow(s.Values) && s.Number("brick_grade") >= 50:
		return 1
	}
	return 3
}

func localCapacity(s *work.Sheet, layout scheme, total bool) {
	column := 1.0
	if layout.atEdge {
		column = 3
	}
	if total {
		column++
	}
	ref := at("8.1.4.2")
	s.Lookup("ξ_1", table20, work.Entry(bearingItem(s)), work.Entry(column), lang.T("Hệ số tăng cường độ lớn nhất", "Limit of the gain"),
		ref.Table(20).Marked(noteIf(materialOf(s.Values).unlisted, noteUnlisted)))
	s.Let("ξ", "min(cbrt(A / A_cb), ξ_1)", gainTitle, ref.Formula(19).Marked(noteCubeRoot))
	strength := "ξ * R"
	if s.Bound("R_tk") {
		strength = "max(ξ * R, R_tk)"
	}
	s.Let("R_cb", strength, localStrengthTitle, ref.Formula(18))
	s.Let("N_u", "ψd * R_cb * A_cb", localCapacityTitle, at("8.1.4.1").Formula(17))
}

// pressureFactor assigns ψd.
func pressureFactor(s *work.Sheet) {
	if s.Number("e0") == 0 {
		statedPressure(s)
		return
	}
	statedPressure(s.Tagged("0", "ψd"))
	fullness := "1 / (1 + 6 * e_0 / a)"
	if s.Holds("e_0 > a / 6") {
		fullness = "1.5 * (0.5 - e_0 / a)"
	}
	offset := s.Tagged("e", "ψ", "d", "ψd")
	offset.Let("ψ", fullness, lang.T("Hệ số đầy của biểu đồ khi hợp lực lệch tâm", "Fullness of the diagram under the offset force"), at("8.1.4.1").Marked(noteOffsetPressure))
	fullnessFactor(offset)
	s.Let("ψd", "min(ψd_0, ψd_e)", pressureTitle, at("8.1.4.1"))
}

func statedPressure(s *work.Sheet) {
	ref, title := at("8.1.4.1"), fullnessTitle
	switch {
	case s.Choice("pressure") == "triangular":
		s.Set("ψ", 0.5, title, ref)
	case s.Has("pressure") || s.On("pad"):
		s.Set("ψ", 1, title, ref)
		s.Assume(lang.T("Áp lực phân bố đều trên toàn bộ diện tích chịu tải.", "The pressure is uniform over the whole loaded area."))
	default:
		size := 0.75
		if bearingItem(s) == 3 {
			size = 0.5
		}
		s.Set("ψd", size, lang.T("Hệ số biểu đồ áp lực của đầu dầm không có bản đệm", "Pressure-diagram factor of a beam end without a pad"), ref)
		s.Assume(lang.T("Tải trọng là phản lực của một cấu kiện chịu uốn không cần bản đệm (8.1.4.1).",
			"The load is the reaction of a member in bending that needs no pad (8.1.4.1)."))
		return
	}
	fullnessFactor(s)
}

// fullnessFactor assigns d and ψd from ψ.
func fullnessFactor(s *work.Sheet) {
	unit, ref, formula := materialOf(s.Values), at("8.1.4.1"), "1"
	if unit.family == brick || (unit.family == concrete && !unit.brittle) {
		formula = "1.5 - 0.5 * ψ"
		if s.Holds("ψ < 0.5") { // still a triangle, on part of the area
			formula = "1.5 - 0.5 * max(ψ, 0.5)"
		}
	}
	s.Let("d", formula, lang.T("Hệ số d", "Factor d"), ref.Marked(noteIf(unit.family != brick && unit.family != concrete, noteUnlisted)))
	s.Let("ψd", "ψ * d", pressureTitle, ref)
}

// unpaddedBeamRule applies 10.6.2 to a beam that has no pad.
func unpaddedBeamRule(s *work.Sheet, layout scheme) {
	if layout.onPilaster() {
		s.Fail("pad", lang.T("Bản đệm trên bổ trụ", "Pad on a pilaster"),
			lang.T("Dầm, giàn tựa lên bổ trụ phải có bản đệm giằng vào tường.", "A beam or truss on a pilaster needs a pad tied into the wall."), at("10.6.2"))
	}
}

// meshRule applies 10.6.3.
func meshRule(s *work.Sheet, layout scheme) {
	title, ref := lang.T("Lưới thép dưới gối", "Mesh under the bearing"), at("10.6.3")
	s.Section(title)
	var required lang.Text
	onPilaster, capacity := layout.onPilaster(), "N_u"
	if s.Bound("R_tk") { // the mesh cannot excuse itself from the rule
		capacity = "ψd * ξ * R * A_cb"
	}
	switch {
	case onPilaster:
		required = lang.T(
			"Phải đặt lưới thép (thanh từ 3 mm, ô lưới không quá 60 × 60 mm) cách nhau ba hàng gạch trong phạm vi 1 m dưới bản đệm, ăn vào tường ít nhất 110 mm (10.6.3). Bản đệm phải giằng vào tường (10.6.2).",
			"Mesh is required (wire of 3 mm or more, cells up to 60 × 60 mm) every third course for 1 m below the pad, reaching at least 110 mm into the wall (10.6.3). The pad must be tied into the wall (10.6.2).")
	case isInterior(s):
		s.State(lang.T("Không cần lưới thép", "No mesh is required"), lang.T("Tải trọng không đặt sát mép tường.", "The load is not at an edge of the wall."), ref)
		return
	case s.Decide("N_cb > 0.8 * "+capacity, lang.T("Tải trọng sát mép vượt 80 % khả năng chịu lực", "The edge load is over 80 % of the capacity"),
		lang.T("Không cần lưới thép", "No mesh is required"), ref.Marked(noteIf(!layout.atEdge, noteEdgeLoad))):
		required = lang.T(
			"Phải đặt lưới thép (thanh từ 3 mm, ô lưới không quá 60 × 60 mm) trong ít nhất ba mạch vữa ngang dưới gối (10.6.3).",
			"Mesh is required (wire of 3 mm or more, cells up to 60 × 60 mm) in at least three bed joints under the bearing (10.6.3).")
	default:
		return
	}
	if s.Choice("mesh") == "none" {
		s.Fail("mesh", title, required, ref)
		return
	}
	s.State(title, required, ref)
	if s.Choice("mesh") == "counted" {
		bearingMeshLimits(s, onPilaster)
	}
	if s.Choice("mesh") == "specify" {
		s.Warn(required)
	}
}

// isInterior reports whether a load is clear of both faces of the wall, and of its ends.
func isInterior(s *work.Sheet) bool {
	return s.Number("inset") > 0 && (!s.Has("edge") || s.Holds("c_m >= t"))
}
