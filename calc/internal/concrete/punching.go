package concrete

import (
	"math"
	"strings"

	"github.com/daydoi/daydoi/calc/internal/work"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/sheet"
)

var (
	punchingTitle         = lang.T("Chọc thủng", "Punching")
	punchingCapacityTitle = lang.T("Khả năng chống chọc thủng", "Punching capacity")
)

// Punching checks a slab or footing round a column, and designs its shear steel.
var Punching = &work.Calculator{
	ID:    "concrete.punching",
	Title: lang.T("Chọc thủng sàn, móng", "Punching of a slab or footing"),
	Summary: lang.T("Cột giữa, biên hoặc góc, có mô men; kiểm tra hoặc chọn cốt thép ngang.",
		"Interior, edge or corner columns, with moments; checks or designs shear steel."),
	Keywords: "btct nén thủng xuyên thủng đâm thủng sàn phẳng không dầm đài cọc móng bè flat slab pile cap raft",
	Standard: standard2018,
	Covers:   []string{"8.1.6", "10.3.4", "10.4"},
	Editions: covers2012("6.2.5.4", "8.7"),
	Form:     punchingForm,
	Outputs: []work.Output{
		{Key: "Fu", Symbol: "F_u", Unit: "kN", Label: punchingCapacityTitle, Main: true},
		{Key: "stirrups", Label: punchingSteelName, Main: true},
		{Key: "row_spacing", Symbol: "s_r", Unit: "mm", Label: punchingAcross, Main: true},
		{Key: "reach", Symbol: "l_sw", Unit: "mm", Label: punchingReach, Main: true},
		{Key: "F_eq", Symbol: "F_eq", Unit: "kN", Label: punchingDemandTitle},
		{Key: "Fb", Symbol: "F_b", Unit: "kN", Label: punchingConcreteTitle},
		{Key: "u", Symbol: "u", Unit: "mm", Label: punchingPerimeterTitle},
		{Key: "s", Symbol: "s_w", Unit: "mm", Label: punchingAlong},
		{Key: "s_req", Symbol: "s_req", Unit: "mm", Label: shearWidestTitle},
		{Key: "qsw", Symbol: "q_sw", Unit: "kN/m", Label: punchingIntensityTitle},
		{Key: "qsw_req", Symbol: "q_sw.req", Unit: "kN/m", Label: shearRequiredTitle},
	},
	Example: map[string]string{"c1": "500", "c2": "500", "h0": "210", "F": "520", "Mx": "45", "My": "20", "concrete": "B30"},
	Run:     punching,
}

func punching(s *work.Sheet) {
	if s.Has("h") && s.Holds("h_0 >= h") {
		s.Refuse("h", lang.T("Chiều dày bản phải lớn hơn h0.", "The slab must be thicker than h0."))
	}
	s.Section(materialsTitle)
	_, onTension := workFactors(s, nil)
	factoredStrength(s, "R_bt", designTension, onTension)
	reinforcedClass(s)
	if is2012(s) {
		punchingKindFactor(s)
	}
	if math.IsNaN(s.Eval("R_bt")) {
		return
	}
	s.Section(shearLoadsTitle)
	punchingNetForce(s)

	offset := "h_0 / 2"
	if s.Has("projection") {
		offset = "min(c_p, h_0) / 2"
	}
	contours := punchingContours(s, offset, false)
	steel := s.Has("stirrup_steel") && punchingSteel(s, contours)
	for _, c := range contours {
		c.verify(steel)
	}
	if steel {
		for _, c := range punchingOuter(s) {
			c.verify(false)
			contours = append(contours, c)
		}
	}
	punchingGoverning(s, contours)
	s.Draw(lang.T("Mặt bằng và các đường bao tính toán (mm)", "Plan, with the perimeters (mm)"),
		func(language lang.Code) sheet.Figure { return drawPunching(s, language, contours) })
	punchingScope(s)
}

func punchingKindFactor(s *work.Sheet) {
	factor := 1.0
	if isFamily(s, fineGrained) {
		factor = 0.85
	} else if isFamily(s, lightweight) {
		factor = 0.8
	}
	s.Set("α", factor, shearKindTitle, work.At("6.2.5.4"))
}

// punchingNetForce assigns F_n.
func punchingNetForce(s *work.Sheet) {
	title, ref := lang.T("Lực sau khi trừ phần ngược chiều trong tháp", "Force less what opposes it within the pyramid"), punchingRef(s, "8.1.6.1")
	if s.Number("q") == 0 {
		s.Let("F_n", "F", title, ref)
		return
	}
	base := "π * (D + 2 * h_0)^2 / 4"
	if !s.Has("D") {
		var sides []string
		for _, side := range [][2]string{{"x", "c_1"}, {"y", "c_2"}} {
			spread := "2 * h_0"
			if s.Has("edge_" + side[0]) {
				spread = "h_0 + min(" + side[0] + "_0, h_0)"
			}
			sides = append(sides, "("+side[1]+" + "+spread+")")
		}
		base = strings.Join(sides, " * ")
	}
	s.Let("A_q", base, lang.T("Diện tích đáy lớn của tháp", "Area of the pyramid's base"), ref)
	if s.Holds("q * A_q > F") {
		s.Refuse("q", lang.T("Áp lực trong đáy tháp lớn hơn F: áp lực quá lớn, hoặc tháp phủ ra ngoài móng.",
			"The pressure on the pyramid's base exceeds F: it is too high, or the pyramid is wider than the footing."))
	}
	s.Let("F_n", "max(F - q * A_q, 0[kN])", title, ref)
	s.Assume(lang.T("Toàn bộ đáy tháp nằm trong bản và chịu áp lực đã nhập.", "All of the pyramid's base lies within the slab, and bears the pressure entered."))
}

// punchingGoverning gives the outputs the values of the perimeter that works hardest.
func punchingGoverning(s *work.Sheet, contours []punchingContour) {
	if s.Assigned("F_u") {
		return
	}
	worst := contours[0]
	for _, c := range contours {
		if c.Eval("(F_eq + 0.001[N]) / F_u") > worst.Eval("(F_eq + 0.001[N]) / F_u") { // the weakest, under no load
			worst = c
		}
	}
	_, name := worst.name()
	s.Section(lang.T("Đường bao quyết định: {0}", "Governing perimeter: {0}").With(name))
	s.Let("u", worst.Name("u"), punchingPerimeterTitle, work.Ref{})
	s.Let("F_b", worst.Name("F_b"), punchingConcreteTitle, work.Ref{})
	s.Let("F_eq", worst.Name("F_eq"), punchingDemandTitle, work.Ref{})
	s.Let("F_u", worst.Name("F_u"), punchingCapacityTitle, work.Ref{})
}

func punchingScope(s *work.Sheet) {
	s.Assume(lang.T("Bản có chiều dày không đổi, không có lỗ mở trong phạm vi 6h0 quanh cột, và không có mép tự do nào khác ở gần.",
		"The slab is of one thickness, with no opening within 6h0 of the column and no other free edge near it."))
	if is2012(s) {
		s.Omit(lang.T("Mô men, cột biên và cột góc: bản 2012 không có quy định.", "Moments, and edge and corner columns, for which the 2012 edition has no rule."))
	} else {
		s.Omit(lang.T("Nửa còn lại của mô men, do tiết diện thẳng góc của bản chịu (8.1.6.1).", "The other half of the moments, which the slab carries in bending (8.1.6.1)."))
	}
	s.Omit(lang.T("Uốn và cắt một phương của bản; nén cục bộ; cốt ngang đặt hình chữ thập.", "Bending and one-way shear of the slab; bearing; shear steel laid in a cross."))
}
