package concrete

import (
	"github.com/daydoi/daydoi/calc/internal/input"
	"github.com/daydoi/daydoi/calc/internal/work"
	"github.com/daydoi/daydoi/calc/lang"
)

var prestressTieTitle = lang.T("Khả năng chịu kéo", "Capacity in tension")

// prestressOverstress returns the cap of γs6, or 0 where it is not used.
func prestressOverstress(s *work.Sheet, grade steelGrade) float64 {
	switch use := s.Choice("overstress"); {
	case use == "none" || !grade.hasProofStress() || s.Bound("γ_s5.u"):
		return 0
	case use == "full":
		return grade.eta
	case grade.eta > 1.1:
		return 1.1
	}
	return 1.05
}

func prestressStrength(s *work.Sheet, m prestressMember) {
	tendons, bars := "R_s * A_sp", ""
	if s.Bound("γ_s5.u") {
		tendons = "γ_s5.u * " + tendons
	}
	if s.Number("slope") > 0 {
		tendons += " * cos(θ_p)"
	}
	if s.Has("As") {
		bars = " + R_s.s * A_s"
	}
	overstress := prestressOverstress(s, m.grade)
	if m.beam {
		f := bending{outline: m.outline, grade: m.grade, flanged: s.Bound("b'_f"), overstress: overstress}
		prestressLimitDepth(s, m)
		prestressBending(s, f, tendons, bars)
		prestressCapacityChecks(s, "M", momentCapacityTitle, rectangleRef(s))
		return
	}
	if overstress > 0 {
		tendons = input.Plain(overstress) + " * " + tendons
	}
	s.Let("N_u", tendons+bars, prestressTieTitle, work.At("6.2.2.17"))
	prestressCapacityChecks(s, "N", prestressTieTitle, work.At("6.2.2.17"))
}

// prestressCapacityChecks checks the force named, with 15 % in hand where the member would fail as it cracks.
func prestressCapacityChecks(s *work.Sheet, force string, title lang.Text, ref work.Ref) {
	s.Check("strength", force+" <= "+force+"_u", title, ref)
	if s.Decide(force+"_u < "+force+"_crc.u", reserveTitle, reserveNone, reserveRef2012) {
		s.Check("fails-on-cracking", "1.15 * "+force+" <= "+force+"_u", lang.T("Thêm 15 % khi phá hoại ngay lúc nứt", "15 % more where cracking brings failure"), reserveRef2012)
	}
}

// prestressLimitDepth assigns ξ_R, for the tendons or the ordinary steel, whichever yields later.
func prestressLimitDepth(s *work.Sheet, m prestressMember) {
	ref, stress := work.At("6.2.2.3"), "R_s - (1 - Δγ_sp) * σ_sp.2"
	switch {
	case s.Bound("γ_s5.u"):
		stress = "γ_s5.u * (" + stress + ")"
	case m.grade.form == ribbedBar && m.grade.hasProofStress() && (!prestressHeated(s) || s.On("automated")):
		s.Let("Δσ_sp", "max(1500 * (1 - Δγ_sp) * (σ_sp - ("+prestressSum(s, 3, 4, 5)+")) / R_s - 1200, 0) * 1[MPa]",
			lang.T("Phần biến dạng dẻo đã xảy ra khi căng", "Plastic strain taken up in tensioning"), work.At("6.2.2.19").Formula(70))
		stress += " - Δσ_sp"
	}
	if m.grade.hasProofStress() {
		stress += " + 400[MPa]"
	}
	least := "0[MPa]"
	if s.Has("As") {
		least = "R_s.s"
	}
	s.Let("σ_sR", "max("+stress+", "+least+")", lang.T("Ứng suất trong cốt thép chịu kéo", "Stress in the tension steel"), ref)
	limitDepth(s, m.grade)
}

// prestressBending assigns x and M_u, from the formulas of the forces in the lower tendons and bars.
func prestressBending(s *work.Sheet, f bending, tendons, bars string) {
	depth := "h - a_p"
	if bars != "" { // γs6 can only move the resultant towards the tendons
		depth = "h - (" + tendons + " * a_p" + bars + " * a) / (" + tendons + bars + ")"
		if f.overstress > 0 && s.Holds("a_p > a") {
			depth = "h - (" + input.Plain(f.overstress) + " * " + tendons + " * a_p" + bars + " * a) / (" + input.Plain(f.overstress) + " * " + tendons + bars + ")"
		}
	}
	s.Let("h_0", depth, effectiveDepthTitle, work.Ref{})
	less, more := prestressUpperSteel(s, f, tendons+bars)
	pull, rest, strength, effective := s.Eval(tendons), s.Eval("0[kN]"+bars+less), s.Eval("R_b"), s.Eval("h_0")
	zone := func(factor float64) float64 {
		return specialDepth(f.outline, (factor*pull+rest)/strength) / effective
	}
	if limit := s.Eval("ξ_R"); f.overstress > 0 && zone(1) < limit {
		factor := serviceRoot(1, f.overstress, func(g float64) float64 { return g - f.grade.eta + (f.grade.eta-1)*(2*zone(g)/limit-1) })
		s.Set("ξ_6", zone(factor), lang.T("Chiều cao tương đối của vùng nén, giải cùng γs6", "Relative depth of the zone, solved with γs6"), work.At("6.2.2.4"))
		s.Let("γ_s6", overstressFormula(f, "ξ_6"), lang.T("Hệ số làm việc trên giới hạn chảy quy ước", "Factor for working past the proof stress"), work.At("6.2.2.4").Formula(27))
		tendons = "γ_s6 * " + tendons
	}
	balance(s, f, "x_1", tendons+bars+less)
	ref := rectangleRef(s)
	if s.Holds("x_1 > ξ_R * h_0") {
		ref = work.At("6.2.2.8").Marked(notePrestressZone)
		s.Warn(lang.T("Tiết diện quá nhiều thép (ξ > ξR) và sẽ phá hoại giòn.", "The section is over-reinforced (ξ > ξR) and would fail without warning."))
	}
	s.Let("x", "min(x_1, ξ_R * h_0)", zoneDepthTitle, ref)
	formula, ref := "R_b * b * x * (h_0 - 0.5 * x)", rectangleRef(s).Formula(28)
	switch {
	case f.flanged && s.Holds("x > h'_f"):
		formula, ref = formula+" + "+overhangMoment, flangedRef(s).Formula(31)
	case f.flanged:
		formula = "R_b * b'_f * x * (h_0 - 0.5 * x)"
	}
	s.Let("M_u", formula+more, momentCapacityTitle, ref)
}

// prestressUpperSteel returns the terms that the upper steel adds to the balance of forces and to the moment.
// Tendons still in tension always count; steel in compression counts only in a zone twice as deep as it lies.
func prestressUpperSteel(s *work.Sheet, f bending, tension string) (less, more string) {
	count := func(force, depth string) {
		deep := s.Eval("2 * " + depth)
		if s.Eval(force) > 0 && min(s.Eval(depthFormula(s, f, tension+less+" - "+force)), s.Eval("ξ_R * h_0")) < deep {
			s.State(compressionSteelTitle, lang.T("Không kể đến cốt thép cách mép {0}, vì vùng nén mỏng hơn hai lần khoảng cách đó.",
				"The steel {0} from the face is not counted, as the zone is less than twice that deep.").With(s.Print(depth)), rectangleRef(s).Marked(notePrestressZone))
			return
		}
		less, more = less+" - "+force, more+" + "+force+" * (h_0 - "+depth+")"
	}
	if s.Has("count_top") {
		stress := "min(σ_sc.u - (1 + Δγ_sp) * σ_sp.2.t, R_sc)"
		if s.Bound("γ_s5.u") { // short of its bond, a tendon is not relied on in compression
			stress = "min(σ_sc.u - (1 + Δγ_sp) * σ_sp.2.t, 0[MPa])"
		}
		s.Let("σ_sc", stress, lang.T("Ứng suất nén của cốt căng ở vùng nén", "Compression in the upper tendons"), work.At("6.2.2.5"))
		count("σ_sc * A'_sp", "a'_p")
	}
	if s.Has("a_c") {
		count("R_sc.s * A'_s", "a'")
	}
	return less, more
}
