package concrete

import (
	"math"

	"github.com/daydoi/daydoi/calc/internal/input"
	"github.com/daydoi/daydoi/calc/internal/work"
	"github.com/daydoi/daydoi/calc/lang"
)

var (
	hangerTitle         = lang.T("Giật đứt", "Tearing off")
	hangerLevelTitle    = lang.T("Từ điểm đặt lực đến cốt dọc phía dưới", "From the load down to the bottom bars")
	hangerForceTitle    = lang.T("Lực mà cốt thép đặt thêm phải chịu", "Force for the added steel")
	hangerCapacityTitle = lang.T("Khả năng chịu lực của cốt thép đặt thêm", "Capacity of the added steel")
	hangerLengthTitle   = lang.T("Chiều dài đoạn đặt đai thêm", "Length that holds the added stirrups")
	hangerRequiredTitle = lang.T("Tổng diện tích nhánh đai cần thiết", "Total area of legs needed")
	hangerCountTitle    = lang.T("Số đai đặt thêm", "Added stirrups")

	hangerBentAssumption = lang.T("Cốt vai bò nằm dưới cốt thép của dầm phụ, và mặt phá hoại 45° cắt qua các nhánh xiên.",
		"Bent hanger bars pass below the secondary beam's bars, and the 45° failure surface crosses their sloping legs.")
)

// hangerPitch is the closest spacing at which stirrups are usually fixed.
const hangerPitch = 50

const hangerLength = "2 * h_s + b_2"

// hangerWideField is off by default, since the longer length is not the standard's.
var hangerWideField = input.Field{
	Key: "wide_hangers", Kind: input.Switch, Folded: true, Label: lang.T("Đặt cốt treo ra ngoài đoạn 2hs + b", "Let hangers lie beyond 2hs + b"),
	Help: lang.T("Khi không đủ chỗ, treo toàn bộ lực trong đoạn của EN 1992-1-1. Bản 2012 không có quy định này; bản 2018 cho đoạn dài hơn nữa (10.4.12).",
		"Where they do not fit, hang the whole load within the length of EN 1992-1-1. The 2012 edition has no such rule; that of 2018 gives a longer length still (10.4.12)."),
}

// hangerRef names the 2012 edition on a sheet that follows the other, and marks no note there.
func hangerRef(s *work.Sheet) work.Ref {
	return byEdition(s, work.In(lang.Same("TCVN 5574:2012"), "6.2.5.5"), work.At("6.2.5.5"))
}

// hangerLevel assigns h_s from h_0 and h_2, the depth of a secondary beam whose top is level with the carrying one.
func hangerLevel(s *work.Sheet) {
	s.Let("h_s", "max(h_0 - h_2, 0[mm])", hangerLevelTitle, hangerRef(s).Marked(noteIf(is2012(s), noteHangerLevel)))
}

// hangerBent assigns F_inc, the force in the bent bars A_s.inc at a slope.
func hangerBent(s *work.Sheet, grade steelGrade, slope string) {
	stirrupStrength(s.Tagged("inc", "R_sw"), grade)
	s.Let("F_inc", "2 * R_sw.inc * A_s.inc * sin("+slope+")", lang.T("Lực do cốt vai bò chịu", "Force in the bent bars"), hangerRef(s).Marked(noteIf(is2012(s), noteHangerBent)))
}

// hangerSteel hangs a load up, on any view and in either edition. It reads F, h_0, h_s, the load's width b_2, R_sw, d_sw,
// A_sw of one stirrup, and if assigned F_inc of bent bars and the distance l_e to a free end.
// It assigns F_w, l_w, A_sw.req, F_u, and the count m unless that is assigned; and l_w.0 if that length was too short.
func hangerSteel(s *work.Sheet) {
	const wide = "min(b_2 + 2 * h / 3, h)"
	ref, trial := hangerRef(s), s.Scratch()
	byClause := func(s *work.Sheet) {
		s.Let("F_w", "F * (1 - h_s / h_0)", hangerForceTitle, ref.Formula(110))
		s.Let("l_w", hangerLength, hangerLengthTitle, ref.Formula(111))
		hangerStirrups(s, "R_sw", ref.Formula(110))
	}
	byClause(trial)
	tight := !trial.Holds(hangerFit(s)) && s.Bound("h_2") && s.Holds(wide+" > "+hangerLength)
	if !tight || !s.On(hangerWideField.Key) {
		if byClause(s); tight {
			s.Warn(lang.T("Cốt treo không xếp vừa đoạn 2hs + b. Hãy dùng đai lớn hơn hoặc cốt vai bò, hoặc bật “{0}”.",
				"The hangers do not fit in 2hs + b. Use thicker stirrups or bent bars, or turn on “{0}”.").With(hangerWideField.Label))
		}
	} else {
		marked := ref.Marked(noteHangerWide)
		s.Let("l_w.0", hangerLength, lang.T("Đoạn không đủ chỗ cho các đai", "Length that is too short for the stirrups"), ref.Formula(111))
		s.Let("F_w", "F", hangerForceTitle, marked)
		s.Let("l_w", wide, hangerLengthTitle, marked)
		s.Warn(lang.T("Cốt treo không xếp vừa đoạn 2hs + b, nên toàn bộ lực được treo trên một đoạn dài hơn. Thép dưới của dầm phụ phải nằm trên thép dưới của dầm đỡ.",
			"The hangers do not fit in 2hs + b, so the whole load is hung over a greater length. The secondary beam's bottom bars must lie above those of the beam that carries it."))
		hangerStirrups(s, "R_sw", ref.Formula(110))
	}
	if s.Eval("m") > hangerBeside(s) {
		s.Warn(lang.T("Hai bên lực không đủ chỗ cho các đai ở bước 50 mm. Số còn lại phải nằm trong bề rộng truyền lực, hoặc thay bằng cốt vai bò.",
			"The stirrups do not all fit beside the load at 50 mm. The rest must lie within its width, or give way to bent bars."))
	}
}

// hangerBeside returns how many stirrups fit on the two sides of the load.
func hangerBeside(s *work.Sheet) float64 {
	return 2 * math.Floor(s.Eval("(l_w - b_2) / 2")/hangerPitch+1e-9)
}

// hangerFit is the condition that the stirrups fit in as much of l_w as the beam has.
func hangerFit(s *work.Sheet) string {
	if s.Assigned("l_e") {
		return "m * (d_sw + 25[mm]) <= min(l_w, l_w / 2 + l_e) + 25[mm]"
	}
	return "m * (d_sw + 25[mm]) <= l_w + 25[mm]"
}

// hangerStirrups carries F_w within l_w, on stirrups that work at a stress.
func hangerStirrups(s *work.Sheet, stress string, ref work.Ref) {
	force, capacity := "F_w", "m * A_sw * "+stress
	if s.Assigned("F_inc") {
		force, capacity = "max(F_w - F_inc, 0[kN])", capacity+" + F_inc"
	}
	s.Let("A_sw.req", force+" / ("+stress+")", hangerRequiredTitle, ref)
	if !s.Assigned("m") {
		s.Set("m", 2*max(math.Ceil(s.Eval("A_sw.req / A_sw")/2-1e-10), 1), lang.T("{0}, chia đều hai bên", "{0}, half on each side").With(hangerCountTitle), work.Ref{})
	}
	s.Let("F_u", capacity, hangerCapacityTitle, ref)
	s.Check("hanger", "F_w <= F_u", hangerCapacityTitle, ref)
	s.Limit("hanger-fit", hangerFit(s), specialClearTitle, detailRef(s, "10.3.2", "8.4"))
}
