package concrete

import (
	"math"

	"github.com/daydoi/daydoi/calc/internal/work"
	"github.com/daydoi/daydoi/calc/lang"
)

// shearZone describes a length of member with one spacing of stirrups, for the steps of shear, which may run on any view.
// They read Q (not negative, at the start of the zone), q_1 (the spread load on top), b, h, h_0, R_b and R_bt;
// with stirrups, what shearStirrupSteel assigns.
type shearZone struct {
	outline outline
	// stirrups is the diameter, or 0 for none. spaced says that s_w is assigned, and is otherwise to be designed.
	stirrups float64
	spaced   bool
	// slab needs no stirrups by the detailing rules. inSpan is a zone away from the supports.
	slab, inSpan bool
	// axial reads N, positive in compression. flanged reads b_f and h_f of a compressed flange.
	axial, flanged bool
	// strongSteel is main steel of group CIV, A-IIIB or above.
	strongSteel bool
	points      []shearForce
	// bends, bendRun and slope belong to the 2012 edition. slope is the gain in depth on a unit length, and reads i.
	bends          []shearForce
	bendRun, slope float64
}

// shearLaw holds the formulas of the concrete's share: a moment to divide by c, and the bounds of the result.
type shearLaw struct {
	moment, least, most string
	ref                 work.Ref
}

var (
	shearKindTitle   = lang.T("Hệ số theo loại bê tông", "Factor of the kind of concrete")
	shearStrongTitle = lang.T("Hệ số theo loại bê tông, nhân 0,8 do cốt dọc cường độ cao", "Factor of the kind of concrete, times 0.8 for high-strength main bars")
	shearMomentTitle = lang.T("Đặc trưng chịu cắt của bê tông", "The concrete's shear parameter")
	shearAxialTitle  = lang.T("Hệ số ảnh hưởng của lực dọc", "Factor of the axial force")
	shearAreaTitle   = lang.T("Diện tích một lớp cốt đai", "Area of one set of stirrups")
)

func shearRef(s *work.Sheet) work.Ref { return at(s, "8.1.3.3.1", "6.2.3.3") }

// shearStirrupSteel assigns R_sw and A_sw from stirrup_steel and d_sw, with a count of legs; in the 2012 edition, E_sw and E_b too.
func shearStirrupSteel(s *work.Sheet, legs string) {
	stirrupStrength(s, shearStirrupGrade(s))
	s.Let("A_sw", legs+" * π * d_sw^2 / 4", shearAreaTitle, work.Ref{})
	if is2012(s) {
		steelModulus(s.Renamed("E_s", "E_sw"), shearStirrupGrade(s))
		if !s.Bound("E_b") {
			concreteModulus(s)
		}
	}
}

func shearStirrupGrade(s *work.Sheet) steelGrade {
	diameter := s.Number("stirrup_d")
	grade := steelOf(s, "stirrup_steel", diameter)
	requireDiameter(s, "stirrup_d", grade, diameter)
	return grade
}

// shearFactors assigns M_b and its factors. It reports false, on a failing sheet, if the method does not apply.
func shearFactors(s *work.Sheet, z shearZone) bool {
	if math.IsNaN(s.Eval("R_bt / R_b")) {
		return false
	}
	if is2012(s) {
		shearFactors2012(s, z)
		return true
	}
	if z.axial && !shearAxial2018(s, z) {
		return false
	}
	s.Let("M_b", z.times("φ_n")+"1.5 * R_bt * b * h_0^2", shearMomentTitle, shearRef(s).Formula(90))
	return true
}

// times starts a product with a factor that only an axial force brings.
func (z shearZone) times(factor string) string {
	if z.axial {
		return factor + " * "
	}
	return ""
}

func shearAxial2018(s *work.Sheet, z shearZone) bool {
	ref := work.At("8.1.3.3.2").Marked(noteShearAxial)
	area, _, _ := z.outline.properties()
	s.Set("A [mm2]", area, lang.T("Diện tích tiết diện", "Area of the section"), work.Ref{})
	s.Let("σ", "abs(N) / A", lang.T("Ứng suất trung bình do lực dọc", "Mean stress from the axial force"), ref)
	s.Assume(lang.T("Hàm lượng cốt thép dọc không quá 3 %.", "The longitudinal steel is no more than 3 %."))
	formula, outside := "min(1 + σ / R_b, 1.25, 5 * (1 - σ / R_b))", "σ >= R_b"
	if s.Eval("N") < 0 {
		formula, outside = "1 - σ / (2 * R_bt)", "σ > R_bt"
	}
	if s.Holds(outside) {
		s.Fail("axial-range", shearAxialTitle, lang.T("Ứng suất trung bình vượt cường độ của bê tông; tiêu chuẩn không cho φn trong trường hợp này.",
			"The mean stress is past the concrete's strength, where the standard gives no φn."), ref)
		return false
	}
	s.Let("φ_n", formula, shearAxialTitle, ref)
	return true
}

func shearFactors2012(s *work.Sheet, z shearZone) {
	factors := [3]float64{2, 0.6, 1.5}
	switch light := isFamily(s, lightweight); {
	case isFamily(s, fineGrained):
		factors = [3]float64{1.7, 0.5, 1.2}
	case light && s.Number("density") >= 1900:
		factors = [3]float64{1.9, 0.5, 1.2}
	case s.Choice("concrete_kind") == "light":
		factors = [3]float64{1.75, 0.4, 1}
	case light:
		factors = [3]float64{1.5, 0.4, 1}
	}
	title, share := shearKindTitle, 1.0
	if z.strongSteel {
		title, share = shearStrongTitle, 0.8
	}
	ref, sum := shearRef(s), "1"
	s.Set("φ_b2", share*factors[0], title, ref)
	s.Set("φ_b3", share*factors[1], title, ref)
	s.Set("φ_b4", share*factors[2], title, work.At("6.2.3.4"))
	if z.flanged && z.stirrups > 0 {
		s.Let("φ_f", "min(0.75 * min(b_f - b, 3 * h_f) * h_f / (b * h_0), 0.5)", lang.T("Hệ số ảnh hưởng của cánh chịu nén", "Factor of the compressed flange"), ref.Formula(77))
		s.Assume(lang.T("Cốt đai được neo vào cánh.", "The stirrups are anchored in the flange."))
		sum += " + φ_f"
	}
	switch {
	case z.axial && s.Eval("N") < 0:
		s.Let("φ_n", "max(0.2 * N / (R_bt * b * h_0), -0.8)", shearAxialTitle, ref.Formula(79))
	case z.axial:
		s.Let("φ_n", "min(0.1 * N / (R_bt * b * h_0), 0.5)", shearAxialTitle, ref.Formula(78))
		s.Assume(lang.T("Lực nén không gây mô men cùng dấu với mô men của tải trọng ngang; nếu có thì phải bỏ lực nén (6.2.3.3).",
			"The compression causes no moment of the same sign as that of the transverse load; if it does, leave it out (6.2.3.3)."))
	}
	if z.axial {
		sum += " + φ_n"
	}
	if sum != "1" {
		sum = "min(" + sum + ", 1.5)"
	}
	s.Let("k_b", sum, lang.T("Ảnh hưởng chung của cánh và lực dọc", "Joint effect of flange and axial force"), ref)
	s.Let("M_b", "φ_b2 * k_b * R_bt * b * h_0^2", shearMomentTitle, ref.Formula(76))
}

// law returns the concrete's share, with stirrups or without.
func (z shearZone) law(s *work.Sheet, withStirrups bool) shearLaw {
	const base = "R_bt * b * h_0"
	switch {
	case !is2012(s):
		return shearLaw{"M_b", z.times("φ_n") + "0.5 * " + base, z.times("min(φ_n, 1)") + "2.5 * " + base, shearRef(s).Formula(90)}
	case withStirrups:
		return shearLaw{"M_b", "φ_b3 * k_b * " + base, "", shearRef(s).Formula(76)}
	}
	axial := z.times("(1 + φ_n)")
	return shearLaw{"φ_b4 * " + axial + base + "^2", "φ_b3 * " + axial + base, "2.5 * " + base, work.At("6.2.3.4").Formula(84).Marked(noteShearCap)}
}

// model returns the zone with the concrete's share alone.
func (z shearZone) model(s *work.Sheet, law shearLaw) shearModel {
	m := shearModel{
		depth: s.Eval("h_0"), moment: s.Eval(law.moment), least: s.Eval(law.least), most: math.Inf(1),
		oldCrack: is2012(s), spread: s.Eval("q_1"), points: z.points, growth: z.slope / 2,
	}
	if law.most != "" {
		m.most = s.Eval(law.most)
	}
	return m
}

// reinforced returns the zone for any force in the stirrups on a unit length.
func (z shearZone) reinforced(s *work.Sheet) func(intensity float64) shearModel {
	base, least := z.model(s, z.law(s, true)), s.Eval("q_sw.min")
	base.bends, base.bendRun, base.growth = z.bends, z.bendRun, z.slope
	return func(intensity float64) shearModel {
		m := base
		if m.stirrups = intensity; !m.oldCrack {
			m.stirrups *= 0.75
			m.moment *= min(intensity/least, 1) // formula (97)
		}
		return m
	}
}
