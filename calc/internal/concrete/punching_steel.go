package concrete

import (
	"math"
	"slices"
	"strings"

	"github.com/daydoi/daydoi/calc/internal/input"
	"github.com/daydoi/daydoi/calc/internal/work"
	"github.com/daydoi/daydoi/calc/lang"
)

var punchingIntensityTitle = lang.T("Lực trong cốt ngang trên một đơn vị chu vi", "Force in the steel on a unit of perimeter")

func punchingDetailRef(s *work.Sheet) work.Ref {
	return detailRef(s, "10.3.4.7", "8.7.8")
}

// punchingSteel assigns q_sw and l_sw, choosing what was not entered. It reports false if no steel is entered or needed.
func punchingSteel(s *work.Sheet, contours []punchingContour) bool {
	s.Section(punchingSteelName)
	ref, needed := punchingRef(s, "8.1.6.2.2"), 0.0
	for _, c := range contours {
		if !c.Holds("F_eq <= F_b") {
			needed = max(needed, c.Eval(byEdition(s, "max(min(F_eq - F_b, F_b), 0.25 * F_b) / (0.8 * u)", "max(min(F_eq - F_b, F_b) / 0.8, 0.5 * F_b) / u")))
		}
	}
	s.Set("q_sw.req [kN/m]", needed, shearRequiredTitle, ref)
	if needed == 0 && !s.Has("s") {
		s.State(punchingSteelName, lang.T("Không cần: bê tông đủ chịu lực.", "None is needed: the concrete is enough."), ref)
		return false
	}
	grade := shearStirrupGrade(s)
	if is2012(s) {
		stirrupStrength(s.Tagged("0", "R_sw"), grade)
		s.Let("R_sw", "min(R_sw.0, 175[MPa])", lang.T("Không lớn hơn của thép CI", "No more than that of steel CI"), ref)
	} else {
		stirrupStrength(s, grade)
	}
	punchingRows(s, contours)
	s.Let("A_sw", "n * π * d_sw^2 / 4", lang.T("Diện tích cốt ngang trên một bước", "Area of steel in one spacing"), ref)
	if needed > 0 {
		s.Let("s_req", "R_sw * A_sw / q_sw.req", shearWidestTitle, ref)
	}
	if !s.Has("s") {
		widest := s.Eval("min(s_req, s_w.max)")
		i := slices.IndexFunc(shearSpacings, func(spacing float64) bool { return spacing <= widest })
		if i < 0 {
			i = len(shearSpacings) - 1
			shearFailNoSpacing(s, ref)
		}
		shearSetSpacing(s, shearSpacings[i])
	}
	s.Let("q_sw", "R_sw * A_sw / s_w", punchingIntensityTitle, byEdition(s, ref.Formula(128), ref))
	s.Let("l_min", punchingLeastReach(s, contours), lang.T("Bề rộng tối thiểu của vùng đặt cốt ngang", "Least width of the reinforced zone"), punchingDetailRef(s))
	if !s.Has("reach") {
		punchingChooseReach(s)
	}
	s.Limit("spacing", "s_w <= s_w.max", punchingAlong, punchingDetailRef(s))
	s.Limit("row-spacing", "s_r <= s_r.max", punchingAcross, punchingDetailRef(s))
	s.Limit("reach", "l_min <= l_sw", punchingReach, punchingDetailRef(s))
	thinnest, thinnestRef := shearThinnest(s, shearZone{}), shearDetailRef(s, "10.3.4.2")
	if punchingThick(s) {
		thinnest, thinnestRef = 8, thickSlabRef
	} else if !is2012(s) && s.Number("h0") > 0.8*thickSlabDepth {
		s.Assume(lang.T("Bản dày dưới 700 mm (10.4.14).", "The slab is under 700 mm thick (10.4.14)."))
	}
	s.Limit("diameter", input.Plain(thinnest)+"[mm] <= d_sw", stirrupDiameterField.Label, thinnestRef)
	publishBars(s, "stirrups", shearCall(s, shearZone{stirrups: s.Number("stirrup_d")}))
	s.Assume(lang.T("Các thanh đứng rải đều trên toàn đường bao, neo chắc ở hai đầu; hàng đầu cách mặt cột từ h0/3 đến h0/2.",
		"Upright legs are spread evenly along the whole perimeter and anchored at both ends; the first row is h0/3 to h0/2 from the column."))
	return true
}

// punchingThick reports whether h_0, with the least cover and bars, makes a thick slab.
func punchingThick(s *work.Sheet) bool { return !is2012(s) && s.Number("h0")+30 >= thickSlabDepth }

// punchingLeastReach also takes the steel out to a free edge, if a perimeter that runs there relies on it.
func punchingLeastReach(s *work.Sheet, contours []punchingContour) string {
	formula := byEdition(s, "1.5 * h_0", "1.5 * h")
	if slices.ContainsFunc(contours, func(c punchingContour) bool { return c.openX && !c.Holds("F_eq <= F_b") }) {
		formula = "max(" + formula + ", x_0)"
	}
	if slices.ContainsFunc(contours, func(c punchingContour) bool { return c.openY && !c.Holds("F_eq <= F_b") }) {
		formula = "max(" + formula + ", y_0)"
	}
	return formula
}

// punchingRows assigns the limits of both spacings, s_r if it is empty, and the count n of rows that work.
func punchingRows(s *work.Sheet, contours []punchingContour) {
	ref, along, across := punchingDetailRef(s), "min(h / 3, 200[mm])", "min(h / 3, 200[mm])"
	if !is2012(s) {
		if across, along = "min(h_0 / 2, 300[mm])", "(D + h_0) / 4"; classOf(s) > 60 {
			across = "min(h_0 / 2, 250[mm])"
		}
		if last := contours[len(contours)-1]; !s.Has("D") { // the last perimeter has the shortest sides
			along = "min(" + last.Name("L_x") + ", " + last.Name("L_y") + ") / 4"
		}
	}
	s.Let("s_w.max", along, lang.Join(": ", punchingAlong, shearRuleTitle), ref)
	if punchingThick(s) {
		across, ref = strings.Replace(across, "h_0 / 2", "h_0 / 3", 1), thickSlabRef
	}
	s.Let("s_r.max", across, lang.Join(": ", punchingAcross, shearRuleTitle), ref)
	if !s.Has("row_spacing") {
		s.Set("s_r [mm]", max(5*math.Floor(s.Eval("min(h_0 / 3, s_r.max)")/5), 30), punchingAcross, ref)
	}
	rows := math.Ceil(s.Eval("h_0 / (2 * s_r)") - 1e-9)
	if !is2012(s) && s.Holds("s_r > h_0 / 3") {
		rows = 1
	}
	s.Set("n", rows, lang.T("Số hàng cắt qua tháp", "Rows that cross the pyramid"), punchingRef(s, "8.1.6.2.2").Marked(notePunchingRows))
}

// punchingChooseReach adds rows until the concrete beyond them is enough.
func punchingChooseReach(s *work.Sheet) {
	const mostRows = 64
	first, pitch := s.Eval("h_0 / 2"), s.Eval("s_r")
	least := math.Ceil((s.Eval("l_min")-first)/pitch - 1e-9)
	enough := func(rows float64) bool {
		trial := s.Scratch()
		trial.Set("l_sw [mm]", first+rows*pitch, punchingReach, work.Ref{})
		return !slices.ContainsFunc(punchingOuter(trial), func(c punchingContour) bool { return !c.Holds("F_eq <= F_b") })
	}
	rows := least
	for rows < least+mostRows && !enough(rows) {
		rows++
	}
	s.Set("l_sw [mm]", first+rows*pitch, punchingReach, punchingDetailRef(s))
}

func punchingOuter(s *work.Sheet) []punchingContour {
	return punchingContours(s, "l_sw + h_0 / 2", true)
}
