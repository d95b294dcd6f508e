package concrete

import (
	"github.com/daydoi/daydoi/calc/internal/work"
	"github.com/daydoi/daydoi/calc/lang"
)

// corbelTie checks the top bars entered or chooses them, and assigns h_0.
func corbelTie(s *work.Sheet, rules barRules) (tie layout) {
	leastRatio(s, "")
	found := true
	if s.Has("As") {
		tie = givenFace(s, rules, "As", centroidField, s.Number("As"))
	} else {
		moment, least := s.Eval("(Q * l_1 + H * h) / R_s"), s.Eval("μ_min * b")
		tie, found = rules.choose(moment/s.Number("h"), func(l layout) bool {
			depth := s.Number("h") - l.centroid
			return l.area >= max(moment/depth, least*depth)
		})
	}
	switch {
	case !found:
		failNoBars(s)
		s.Set("a [mm]", min(rules.likelyCentroid(), rules.depth), assumedTitle.With(centroidField.Label), work.Ref{})
	case !s.Has("As"):
		assignFace(s, "A_s", "a", tie, tensionSteelTitle)
	case tie.crowded():
		s = s.Tagged("b", "a")
		s.Set("a [mm]", tie.nearest, flexureByBars, detailRef(s, "", "8.4"))
	}
	effectiveDepth(s)
	ref := work.At("6.2.3.6").Marked(noteCorbelModel)
	s.Let("A_s.req", "(Q * l_1 + H * h) / (R_s * h_0)", requiredTensionTitle, ref)
	if found {
		s.Check("tie", "A_s.req <= A_s", tensionSteelTitle, ref)
		s.Limit("least-steel", "μ_min * b * h_0 <= A_s", leastSteelTitle, detailRef(s, "", "8.6"))
	}
	return tie
}

// corbelStrutAndStirrups checks the strut and the bearing, and first chooses the spacing s if none was entered.
func corbelStrutAndStirrups(s *work.Sheet) {
	ref := work.At("6.2.3.6")
	s.Limit("short", "l <= 0.9 * h_0", lang.T("Phạm vi của công xôn ngắn; dài hơn thì tính như dầm", "Range of a corbel; a longer one is a beam"), ref)
	s.Let("k_θ", "h_0 / sqrt(h_0^2 + l_1^2)", lang.T("Độ nghiêng của dải, sin θ", "Slope of the strut, sin θ"), ref.Marked(noteCorbelModel))
	s.Let("l_b", "l_sup * k_θ", lang.T("Chiều rộng của dải", "Width of the strut"), ref.Formula(86))
	corbelBounds(s)
	specialStirrupArea(s)
	if !s.Has("s") {
		spacing := specialWidestSpacing(s, min(50, s.Number("h")/4), min(s.Number("h")/4, 150), corbelStrut)
		s.Set("s [mm]", spacing, specialSpacingField.Label, work.Ref{})
	}
	corbelStrut(s)
	corbelBearing(s)
}

// corbelBearing starts from the strength of plain concrete, and counts the local gain only up to R_b.
func corbelBearing(s *work.Sheet) {
	ref, gain := work.At("6.2.5.1"), "cbrt(A_max / (b_sup * l_sup))"
	if classOf(s) >= 25 {
		gain = "max(13.5 * R_bt / R_b * " + gain + ", 1)"
	}
	s.Let("A_max", "(l_sup + 2 * min(l - l_1, b_sup)) * min(b, b_sup + 2 * l_sup)", bearingSpreadTitle, work.At("6.2.5.2").Marked(noteBearingFigure))
	s.Let("R_b.loc", "min(0.9 * "+gain+", 1) * R_b", lang.T("{0}, với γb7 = 0,9; lấy không quá Rb", "{0}, with γb7 = 0.9; taken as at most Rb").With(bearingStrengthTitle), ref.Formula(102))
	s.Check("bearing", "Q <= R_b.loc * b_sup * l_sup", bearingTitle, ref.Formula(101))
}

// corbelBounds assigns Q_max and Q_min, between which the right side of formula (85) is kept.
func corbelBounds(s *work.Sheet) {
	s.Let("Q_max", "3.5 * R_bt * b * h_0", lang.T("Giới hạn trên", "Upper bound"), work.At("6.2.3.6"))
	ref, factor := work.At("6.2.3.4").Formula(84), 1.2
	switch {
	case isFamily(s, heavy):
		factor = 1.5
	case isFamily(s, lightweight) && s.Number("density") < 1900:
		factor = 1
	}
	title := shearKindTitle
	if shearIsStrong(s.Choice("steel")) {
		title, factor = shearStrongTitle, 0.8*factor
	}
	s.Set("φ_b4", factor, title, ref)
	s.Let("φ_n", "max(-0.2 * H / (R_bt * b * h_0), -0.8)", lang.T("Hệ số kể đến lực kéo", "Factor for tension"), work.At("6.2.3.3"))
	s.Let("Q_min", "min(φ_b4 * (1 + φ_n) * h_0 / l_1, 2.5) * R_bt * b * h_0",
		lang.T("Giới hạn dưới: riêng bê tông chịu", "Lower bound: the concrete alone"), ref.Marked(noteCorbelFloor))
}

func corbelStrut(s *work.Sheet) bool {
	ref := work.At("6.2.3.6")
	s.Let("φ_w2", "1 + 5 * E_s / E_b * A_sw / (b * s)", corbelStirrupsTitle, ref.Formula(87))
	s.Let("Q_1", "0.8 * φ_w2 * R_b * b * l_b * k_θ", lang.T("Dải nghiêng, chưa xét các giới hạn", "The strut, before the bounds"), ref.Formula(85))
	s.Let("Q_u", "min(max(Q_1, Q_min), Q_max)", corbelCapacityTitle, ref)
	return s.Check("strut", "Q <= Q_u", corbelCapacityTitle, ref.Formula(85))
}
