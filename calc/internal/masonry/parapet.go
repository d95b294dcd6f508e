package masonry

import (
	"strings"

	"github.com/daydoi/daydoi/calc/internal/work"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/sheet"
)

var (
	parapetOffsetTitle = lang.T("Độ lệch tâm lớn nhất", "Greatest eccentricity")
	parapetLimitTitle  = lang.T("Độ lệch tâm cho phép", "Eccentricity allowed")
	parapetAnchorTitle = lang.T("Lực kéo trong một neo", "Force in one anchor")
	parapetSteelTitle  = lang.T("Diện tích cần thiết của một neo", "Area needed in one anchor")
)

// Parapet checks a parapet or a cornice to 10.9.
var Parapet = &work.Calculator{
	ID:    "masonry.parapet",
	Title: lang.T("Tường chắn mái, mái đua", "Parapet or cornice"),
	Summary: lang.T("Ổn định của tường chắn mái và mái đua dưới gió và tải trọng ở mép, có hoặc không có neo.",
		"Stability of a parapet or cornice under wind and edge load, with or without anchors."),
	Keywords: "lan can sân thượng tường vượt mái gờ sê nô lật anchor overturning corbel",
	Standard: standard,
	Covers:   []string{"10.9"},
	Form:     parapetForm,
	Outputs: []work.Output{
		{Key: "M", Symbol: "M_max", Unit: "kN*m", Label: lang.T("Mô men lớn nhất ở chân, trên 1 m", "Greatest moment at the foot, on 1 m"), Main: true},
		{Key: "e0", Symbol: "e_max", Unit: "mm", Label: parapetOffsetTitle, Main: true},
		{Key: "e0_limit", Symbol: "e_cp", Unit: "mm", Label: parapetLimitTitle, Main: true},
		{Key: "anchor_force", Symbol: "F_max", Unit: "kN", Label: parapetAnchorTitle, Main: true},
		{Key: "anchor_area", Symbol: "A_yc", Unit: "mm2", Label: parapetSteelTitle, Main: true},
	},
	Example: map[string]string{
		"kind": "parapet", "h": "220", "H": "1100", "W": "1.6", "anchor": "frame", "anchor_d": "12", "anchor_spacing": "1200", "anchor_inset": "110", "steel": "CII",
		"material": "clay-plastic", "brick_grade": "75", "mortar": "7.5", "mortar_kind": "cement", "masonry_weight": "18",
	},
	Run: parapet,
}

// parapetStage is one stage of 10.9, as formulas. force and moment leave out the wind, whose pressure is wind.
// least is the force that friction can count on.
type parapetStage struct {
	tag                                string
	title                              lang.Text
	ref                                work.Ref
	force, least, moment, wind, pushed string
	// unfinished marks the stage with no roof to hold the wall.
	unfinished bool
	// bare marks a wall with no cornice to turn it, on which the wind blows either way.
	bare bool
}

// parapetResults gathers the symbols of each stage, for the summary.
type parapetResults struct{ moments, offsets, forces, areas []string }

func parapet(s *work.Sheet) {
	parapetRefusals(s)
	stripWidth(s)
	stages := parapetStages(s)
	if s.Choice("anchor") != "frame" {
		s.Let("e_cp", "0.7 * h / 2", parapetLimitTitle, at("10.9.9"))
	}
	wall := stripMember(s.Renamed("H", "H_t"), map[string]string{"support": "free", "role": parapetRole(s)})
	stripJoint(wall)
	var results parapetResults
	for _, stage := range stages {
		results.check(wall, stage)
	}
	stripHeightRatio(wall)
	parapetDetailing(wall)
	s.Section(lang.T("Tổng hợp", "Summary"))
	s.Let("M_max", greatestOf(results.moments), stripMomentTitle, geometry)
	if len(results.offsets) > 0 {
		s.Let("e_max", greatestOf(results.offsets), parapetOffsetTitle, geometry)
	}
	if len(results.forces) > 0 {
		s.Let("F_max", greatestOf(results.forces), parapetAnchorTitle, geometry)
		s.Let("A_yc", greatestOf(results.areas), parapetSteelTitle, geometry)
	}
	s.Draw(stripSectionCaption, func(language lang.Code) sheet.Figure { return drawParapet(s, language) })
	s.Assume(lang.T("Khi nhà đã xong, mái giữ tường theo phương ngang.", "In the finished building the roof holds the wall sideways."))
	s.Omit(lang.T("Tường bên dưới; trường hợp trọng lượng lớn nhất; trượt trên lớp chống thấm; nhiệt độ và động đất.",
		"The wall below; the case of greatest weight; sliding on a damp-proof course; temperature and earthquake."))
	if s.Number("roof") > 0 && s.Holds("abs(e_m) > 0.35 * h") {
		s.Warn(lang.T("Riêng phản lực mái đã lệch quá 0,7y. Phải kiểm tra thêm tường dưới tải trọng mái lớn nhất.",
			"The roof's load alone is beyond 0.7y. Check the wall under the greatest roof load as well."))
	}
	if s.Number("roof") > 0 {
		s.Assume(lang.T("Tường không vượt lên trên mái. Phần vượt mái phải tính riêng như tường chắn mái.", "The wall ends at the roof. Any part above it needs its own check as a parapet."))
	}
	if s.Has("c") {
		s.Omit(lang.T("Cường độ của bản thân phần nhô ra, và gió thổi vào phía trong nhà.", "The strength of the overhang itself, and wind that blows inward."))
	}
	if s.Has("piece_length") {
		s.Omit(lang.T("Ổn định của từng cấu kiện lắp ghép khi chưa xây tường đè lên (10.9.6).",
			"The stability of each precast piece before the wall is built on it (10.9.6)."))
	}
}

func parapetRole(s *work.Sheet) string {
	if s.Number("roof") > 0 {
		return "load-bearing"
	}
	return "self-bearing"
}

func parapetRefusals(s *work.Sheet) {
	refuseLarger(s, "hc", "H")
	refuseLarger(s, "coping", "H")
	refuseLarger(s, "Wn", "W")
	if s.Number("anchor_inset") >= s.Number("h") {
		s.Refuse("anchor_inset", lang.T("Neo phải nằm trong chiều dày tường.", "The anchor must lie within the wall."))
	}
	if s.Has("roof_e") && s.Holds("abs(e_m) > h / 2") {
		s.Refuse("roof_e", lang.T("Phản lực mái phải nằm trong chiều dày tường.", "The roof's load must lie within the wall."))
	}
}

func parapetWeight(s *work.Sheet) {
	weight, concrete := "γ_kx * b * h * H_t", "h_đ"
	if s.Choice("kind") == "slab" {
		concrete = "h_c"
	}
	if concrete == "h_c" || s.Number("coping") > 0 {
		s.Set("γ_b [kN/m3]", 25e-6, lang.T("Trọng lượng riêng của bê tông cốt thép", "Unit weight of reinforced concrete"), geometry)
		weight = "b * h * (γ_kx * (H_t - " + concrete + ") + γ_b * " + concrete + ")"
	}
	s.Let("G_t", weight, lang.T("Trọng lượng tiêu chuẩn trong chiều dày tường", "Characteristic weight within the wall's thickness"), geometry)
}

// parapetStages records the weights, and returns the stages to be checked.
func parapetStages(s *work.Sheet) []parapetStage {
	parapetWeight(s)
	bare := parapetStage{tag: "1", title: lang.T("Chân tường", "Foot of the wall"), ref: at("10.9.10"), bare: true, force: "0.9 * G_t", least: "N", wind: "W"}
	if s.Choice("kind") == "parapet" {
		if s.Number("rail") > 0 {
			bare.moment, bare.pushed = "b * P * H_t", " + b * P"
		}
		return []parapetStage{bare}
	}
	overhang, arm := lang.T("Trọng lượng tính toán của phần nhô ra", "Design weight of the overhang"), lang.T("Mô men của nó đối với trục tường", "Its moment about the wall's axis")
	if s.Choice("kind") == "slab" {
		s.Let("G_c", "b * c * (1.1 * γ_b * h_c + 1.3 * g)", overhang, stripFactorRef)
		s.Let("M_c", "G_c * (h + c) / 2", arm, geometry)
		s.Let("G_v", "1.3 * g_v * b * c", lang.T("Trọng lượng tính toán của ván khuôn", "Design weight of the formwork"), at("10.9.2"))
	} else {
		s.Let("G_x", "1.1 * γ_kx * b * c * h_c * (n_h + 1) / (2 * n_h)", lang.T("Trọng lượng tính toán của các hàng xây nhô ra", "Design weight of the projecting courses"), stripFactorRef)
		s.Let("G_c", "G_x + 1.3 * g * b * c", overhang, stripFactorRef)
		s.Let("M_c", "G_c * h / 2 + G_x * c * (2 * n_h + 1) / (6 * n_h) + 1.3 * g * b * c^2 / 2", arm, geometry)
	}
	share := ""
	if s.Has("piece_length") {
		share = " * b / min(l_ck, b)"
	}
	s.Let("P_1", "1[kN]"+share, lang.T("Tải trọng ở mép khi nhà chưa xong", "Edge load in the unfinished building"), at("10.9.2"))
	s.Let("P_2", "1.5[kN]"+share, lang.T("Tải trọng ở mép khi nhà đã xong", "Edge load in the finished building"), at("10.9.3"))
	s.Let("V", "b * (0.9 * G_m - W_m)", lang.T("Phản lực mái đã trừ lực hút của gió", "Roof load less the wind's uplift"), at("10.9.3"))
	unfinished := parapetStage{tag: "1", title: lang.T("Nhà chưa xong", "Unfinished building"), ref: at("10.9.2").Marked(noteCorniceWind), unfinished: true,
		force: "0.9 * G_t + G_c + P_1", least: "0.9 * G_t", moment: "M_c + P_1 * (h / 2 + c)", wind: "W_n"}
	if s.Bound("G_v") {
		unfinished.force, unfinished.moment = unfinished.force+" + G_v", unfinished.moment+" + G_v * (h + c) / 2"
	}
	stages := []parapetStage{unfinished, {tag: "2", title: lang.T("Nhà đã xong", "Finished building"), ref: at("10.9.3").Marked(noteCorniceWind),
		force: "0.9 * G_t + G_c + P_2 + V", least: "max(0.9 * G_t + V, 0[kN])", moment: "M_c + P_2 * (h / 2 + c) - V * e_m", wind: "0.5 * W"}}
	if s.Number("roof") == 0 && s.Holds("H_t > h_c") { // with no roof on it, the wall above a cornice is a parapet
		bare.tag, bare.title = "3", lang.T("Tường chắn mái trên mái đua", "Parapet above the cornice")
		stages = append(stages, bare)
	}
	return stages
}

func (r *parapetResults) check(wall *work.Sheet, stage parapetStage) {
	s := wall.Part(stage.tag, stage.title)
	switch fresh := stage.unfinished && s.On("fresh") && s.Number("mortar") > 0; {
	case fresh && tabulatedMortar(s.Values, 0):
		s = stripMember(s.Using(mortarOnlyForm, map[string]string{"mortar": "0"}), map[string]string{"support": "free", "role": "self-bearing"})
		stripJoint(s)
	case fresh || (stage.unfinished && s.On("fresh") && !s.Has("mortar")):
		s.Fail("fresh", lang.T("Khối xây chưa đóng rắn", "Fresh masonry"), lang.T("Bảng không cho cường độ của khối xây này khi chưa đóng rắn, nên mái đua phải được chống đỡ.",
			"The tables give this masonry no strength while fresh, so the cornice must be propped."), at("10.9.2"))
	}
	s.Section(lang.T("Nội lực", "Actions"))
	s.Let("q_w", "1.4 * "+stage.wind+" * b", lang.T("Tải trọng gió, hệ số khí động 1,4", "Wind load, with an aerodynamic coefficient of 1.4"), stage.ref)
	s.Let("N", stage.force, stripForceTitle, at("10.9.11"))
	s.Let("M", strings.TrimPrefix(stage.moment+" + q_w * H_t^2 / 2", " + "), lang.T("Mô men đối với trục tường", "Moment about the wall's axis"), stage.ref)
	s.Let("Q", "q_w * H_t"+stage.pushed, stripShearTitle, stage.ref)
	r.moments = append(r.moments, "abs("+s.Name("M")+")")
	if s.Choice("anchor") != "none" {
		r.anchored(s, stage)
		return
	}
	r.unanchored(s)
	if s.Holds("N > 0[kN]") {
		s.Section(stripSlidingTitle)
		stripShear(s, stage.least)
	}
}

// unanchored checks a section that only its weight holds down.
func (r *parapetResults) unanchored(s *work.Sheet) {
	stripCheck(s)
	if s.Assigned("e_0") {
		s.Section(lang.T("Ổn định", "Stability"))
		s.Check("stability", "e_0 <= e_cp", lang.T("Độ lệch tâm không quá 0,7y", "Eccentricity within 0.7y"), at("10.9.9"))
		r.offsets = append(r.offsets, s.Name("e_0"))
	}
}
