package masonry

import (
	"github.com/daydoi/daydoi/calc/internal/input"
	"github.com/daydoi/daydoi/calc/internal/work"
	"github.com/daydoi/daydoi/calc/lang"
)

var (
	soilTitle           = lang.T("Đất", "Soil")
	soilCoefficientName = lang.T("Hệ số áp lực ngang", "Coefficient of earth pressure")
	soilSurchargeName   = lang.T("Hoạt tải trên mặt đất", "Surcharge on the ground")
	soilMeanTitle       = lang.T("Áp lực trung bình dưới đáy móng", "Mean ground pressure")
	soilEdgeTitle       = lang.T("Áp lực lớn nhất ở mép móng", "Greatest ground pressure")
	soilLeastTitle      = lang.T("Áp lực nhỏ nhất ở mép móng", "Least ground pressure")
	soilResultantTitle  = lang.T("Lực đứng tiêu chuẩn tại đáy móng", "Characteristic vertical force at the base")
)

var soilStrengthField = input.Field{
	Key: "soil_R", Symbol: "R_đ", Unit: "kPa", Min: 10, Max: 5000, Label: lang.T("Cường độ tính toán của đất nền", "Allowable ground pressure"),
	Help: lang.T("Theo báo cáo địa chất, cho bề rộng và chiều sâu của móng này.", "From the soil report, for this footing's width and depth."),
}

func soilLoadFactor(key, symbol, usual string, label lang.Text) input.Field {
	return input.Field{Key: key, Symbol: symbol, Min: 1, Max: 2, Default: usual, Folded: true, Label: label,
		Help: lang.T("Mặc định theo TCVN 2737:2023.", "The default is that of TCVN 2737:2023.")}
}

// soilFillFields describes the fill behind a wall.
var soilFillFields = []input.Field{
	{
		Key: "soil_weight", Symbol: "γ_đ", Unit: "kN/m3", Min: 5, Max: 26, Label: lang.T("Trọng lượng riêng của đất đắp", "Unit weight of the fill"),
		Help: lang.T("Giá trị tiêu chuẩn; lấy trạng thái bão hòa nếu có nước ngầm.", "Characteristic; saturated if there is groundwater."),
	},
	optional(input.Field{
		Key: "K", Symbol: "K_đ", Min: 0.1, Max: 1, Label: soilCoefficientName,
		Help: lang.T("Thay cho giá trị tính từ góc ma sát, khi báo cáo địa chất có cho.", "Replaces the value from the friction angle, where the soil report gives one."),
	}, lang.T("theo góc ma sát", "from the angle")),
	{
		Key: "soil_phi", Symbol: "φ_đ", Unit: "deg", Max: 50, When: input.NotGiven("K"), Label: lang.T("Góc ma sát trong của đất đắp", "Friction angle of the fill"),
		Help: lang.T("Lực dính không được kể đến.", "Cohesion is not counted."),
	},
	{
		Key: "surcharge", Symbol: "q", Unit: "kPa", Max: 500, Default: "10", Label: soilSurchargeName,
		Help: lang.T("Giá trị tiêu chuẩn; 10 kPa khi không có yêu cầu riêng (10.10.4).", "Characteristic; 10 kPa unless otherwise specified (10.10.4)."),
	},
	{
		Key: "Hw", Symbol: "H_w", Unit: "mm", Max: 20000, Default: "0", Label: lang.T("Mực nước sau tường", "Water level behind the wall"),
		Help: lang.T("Tính từ chân tường tầng hầm hoặc đáy móng tường chắn. Nhập 0 nếu đất được thoát nước.", "Above the foot of a basement wall, or the base of a retaining wall. 0 if the fill is drained."),
	},
	soilLoadFactor("gamma_soil", "γ_f.đ", "1.15", lang.T("Hệ số vượt tải của đất và nước", "Load factor of soil and water")),
	soilLoadFactor("gamma_q", "γ_f.q", "1.3", lang.T("Hệ số vượt tải của hoạt tải", "Load factor of the surcharge")),
}

// soilCoefficient assigns K, and γ_w if there is water.
func soilCoefficient(s *work.Sheet, atRest bool) {
	switch {
	case s.Has("K"):
		s.Let("K", "K_đ", soilCoefficientName, geometry)
	case atRest:
		s.Let("K", "1 - sin(φ_đ)", lang.T("Hệ số áp lực đất tĩnh", "Coefficient of earth pressure at rest"), at("10.10.4").Marked(noteAtRest))
	default:
		s.Let("K", "tan(45[deg] - φ_đ / 2)^2", lang.T("Hệ số áp lực đất chủ động", "Coefficient of active earth pressure"), book("6.7.2").FormulaNamed("6.20"))
	}
	s.Assume(lang.T("Mặt đất nằm ngang; không kể lực dính và ma sát giữa đất với lưng tường.", "The ground is level; cohesion and friction on the back of the wall are not counted."))
	if soilIsWet(s) {
		s.Set("γ_w [kN/m3]", 9.81e-6, lang.T("Trọng lượng riêng của nước", "Unit weight of water"), geometry)
		if s.Holds("γ_đ < γ_w") {
			s.Fail("fill-weight", lang.T("Trọng lượng đất dưới mực nước", "Weight of the fill under water"), lang.T("Đất đắp nhẹ hơn nước, nên áp lực tính ra nhỏ hơn cả áp lực nước. Hãy nhập trọng lượng bão hòa, không nhập trọng lượng đẩy nổi.",
				"The fill is lighter than water, so the pressure found is less than that of water alone. Enter the saturated weight, not the buoyant one."), book("6.7.2"))
		}
	} else {
		s.Assume(lang.T("Đất sau tường luôn được thoát nước: không có áp lực nước.", "The fill is always drained: there is no water pressure."))
	}
}

func soilIsWet(s *work.Sheet) bool { return s.Number("Hw") > 0 }

// soilPressure checks the ground under a base B × L that carries N_đ and M_đ, and assigns p_0, p_max and p_min.
func soilPressure(s *work.Sheet, meanRef work.Ref) {
	ref := book("6.7.2")
	s.Let("p_0 [kPa]", "N_đ / (B * L)", soilMeanTitle, meanRef)
	s.Check("ground-mean", "p_0 <= R_đ", soilMeanTitle, meanRef)
	if s.Eval("M_đ") == 0 {
		return
	}
	s.Let("e_đ", "abs(M_đ) / N_đ", lang.T("Độ lệch tâm tại đáy móng", "Eccentricity at the base"), geometry)
	switch {
	case s.Check("ground-contact", "e_đ <= B / 6", lang.T("Đáy móng không tách khỏi nền", "The whole base bears on the ground"), ref.FormulaNamed("6.28")):
		s.Let("p_min [kPa]", "p_0 * max(1 - 6 * e_đ / B, 0)", soilLeastTitle, ref.FormulaNamed("6.28"))
		s.Let("p_max [kPa]", "p_0 * (1 + 6 * e_đ / B)", soilEdgeTitle, ref.FormulaNamed("6.27"))
	case s.Holds("e_đ < B / 2"):
		s.Let("p_max [kPa]", "2 * N_đ / (3 * L * (B / 2 - e_đ))", lang.T("Áp lực lớn nhất, biểu đồ tam giác", "Greatest pressure, of a triangular diagram"), geometry)
	default:
		return
	}
	s.Check("ground-edge", "p_max <= 1.2 * R_đ", soilEdgeTitle, ref.FormulaNamed("6.27"))
}

// soilMasonry applies 10.10.1 and 10.10.3 to masonry in the ground whose least side is given by a formula.
func soilMasonry(s *work.Sheet, least string, column bool) {
	unit, title := materialOf(s.Values), lang.T("Vật liệu dưới mặt đất", "Masonry below ground")
	s.Section(lang.T("Cấu tạo", "Detailing"))
	switch {
	case unit.silicate || unit.aerated || unit.key == "adobe" || (unit.family == brick && unit.smallAlpha != plasticBrick):
		s.Fail("material", title, lang.T("Chỉ được dùng gạch đất sét ép dẻo nung kỹ, đá thiên nhiên, bê tông đá hộc hoặc blốc bê tông.",
			"Only well-burnt plastic-pressed clay brick, natural stone, rubble concrete or concrete blocks may be used."),
			at("10.10.1").Marked(noteIf(unit.family == concrete, noteBuriedBlocks)))
	case isHollow(s.Values):
		s.Warn(lang.T("Viên xây rỗng giữ nước khi nằm trong đất; nên dùng viên đặc.", "Hollow units hold water in the ground; solid ones are advisable."))
	}
	if side := soilLeastSide(unit, column); side > 0 {
		s.Limit("least-thickness", input.Plain(side)+"[mm] <= "+least, lang.T("Kích thước nhỏ nhất của khối xây đá hộc", "Least size of rubble masonry"), at("10.10.3"))
	}
}

// soilLeastSide is the least size of 10.10.3 in mm, or 0 where it sets none.
func soilLeastSide(unit *material, column bool) float64 {
	switch {
	case unit.family == rubble && column:
		return 600
	case unit.family == rubble:
		return 500
	case unit.family == rubbleConcrete && column:
		return 400
	case unit.family == rubbleConcrete:
		return 330
	}
	return 0
}
