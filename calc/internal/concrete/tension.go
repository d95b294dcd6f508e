package concrete

import (
	"slices"

	"github.com/daydoi/daydoi/calc/internal/input"
	"github.com/daydoi/daydoi/calc/internal/work"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/sheet"
)

var tieCapacityTitle = lang.T("Khả năng chịu kéo đúng tâm", "Capacity in axial tension")

// Tension checks or designs a rectangle in axial or eccentric tension.
var Tension = &work.Calculator{
	ID:    "concrete.tension",
	Title: lang.T("Cấu kiện chịu kéo", "Member in tension"),
	Summary: lang.T("Kéo đúng tâm, lệch tâm bé và lệch tâm lớn của tiết diện chữ nhật: chọn thép hoặc kiểm tra.",
		"A rectangle in axial tension, or with a small or large eccentricity: designs the bars or checks them."),
	Keywords: "btct thanh căng thanh treo cánh dưới giàn thành bể tie hanger chord eccentric tension",
	Standard: standard2018,
	Covers:   []string{"8.1.2.1", "8.1.2.5", "8.1.2.6"},
	Editions: covers2012("4.2.9", "6.2.2.17", "6.2.2.18"),
	Form: input.NewForm(
		input.Group{Title: sectionTitle, Fields: []input.Field{editionField, columnWidthField, depthField}},
		input.Group{Title: columnLoadsTitle, Fields: []input.Field{
			{Key: "N", Symbol: "N", Unit: "kN", Min: 1, Max: 200000, Label: lang.T("Lực kéo", "Tensile force"), Help: columnForceField.Help},
			facedMomentField,
		}},
		materialsGroup(heavy|fineGrained|lightweight, steelField, sigmaScuField), facedGroup,
	),
	Outputs: slices.Concat(facedOutputs, []work.Output{{Key: "Nu", Symbol: "N_u", Unit: "kN", Label: tieCapacityTitle}}),
	Example: map[string]string{"b": "250", "h": "400", "N": "450", "M": "30", "concrete": "B25", "steel": "CB400-V"},
	Run:     tie,
}

func tie(s *work.Sheet) {
	s.Section(materialsTitle)
	o, grade := outline{b: s.Number("b"), h: s.Number("h")}, steelOfBars(s, "steel", "As", "As_c")
	compressiveStrength(s)
	reinforcedClass(s)
	steelStrength(s, grade)
	limitDepth(s, grade)
	concreteModulus(s)
	reserveStrength(s)

	s.Section(columnLoadsTitle)
	s.Let("e_0", "abs(M) / N", lang.T("Độ lệch tâm", "Eccentricity"), work.Ref{})
	leastRatio(s, "")
	// Either face may be on top when the member is cast.
	rules := faceRules(s, beamMember, grade, o.b, o.h, columnTieDiameter(s), true)
	member := faced{outline: o, bottom: rules, top: rules, least: "μ_min * b * (h - a)", loads: 1, verify: tieVerify}
	if s.Number("M") == 0 {
		member.least = "μ_min * b * h"
	}
	s, steel := member.run(s)

	s.Draw(sectionCaption, func(language lang.Code) sheet.Figure { return member.draw(s, language, steel).Figure() })
	s.Assume(lang.T("Không có ứng suất trước; cốt thép được neo đủ. Thanh chịu kéo toàn tiết diện cần được nối bằng hàn hoặc ống nối.",
		"There is no prestress, and the bars are fully anchored. Where the whole section is in tension they need welded or coupled splices."))
	s.Omit(lang.T("Bề rộng vết nứt, thường quyết định lượng thép của cấu kiện chịu kéo.", "Crack width, which often sets the steel of a member in tension."), columnNotChecked)
}

func tieVerify(s *work.Sheet, _ steelPair, _ []int) {
	s.Section(columnStrengthTitle)
	s = tieReserve(s)
	ref := byEdition(s, work.At("8.1.2.5").Formula(52), work.At("6.2.2.17").Formula(60))
	s.Let("N_u", "R_s * (A_s + A'_s)", tieCapacityTitle, ref)
	s.Check("axial", "N <= N_u", lang.T("Kéo đúng tâm", "Axial tension"), ref)
	if s.Eval("e_0") == 0 && facedSymmetric(s) {
		return
	}
	s, ref = facedUnderMoment(s), at(s, "8.1.2.6", "6.2.2.18")
	s.Let("h_0", "h - a", effectiveDepthTitle, work.Ref{})
	between := s.Decide("e_0 <= 0.5 * h - a", lang.T("Lệch tâm bé: lực nằm giữa hai lớp thép", "Small eccentricity: the force is between the two faces' steel"),
		lang.T("Lệch tâm lớn: lực nằm ngoài hai lớp thép", "Large eccentricity: the force is outside the steel"), ref)
	s.Let("e", "abs(0.5 * h - a - e_0)", lang.T("Từ lực dọc đến cốt thép chịu kéo nhiều", "From the force to the steel pulled harder"), work.Ref{})
	if !between {
		tieOutside(s, ref)
		return
	}
	ref = ref.Marked(noteIf(!is2012(s), noteTieSwapped))
	s.Let("e'", "0.5 * h - a' + e_0", lang.T("Từ lực dọc đến cốt thép đối diện", "From the force to the opposite steel"), work.Ref{})
	s.Check("strength", "N * e' <= R_s * A_s * (h_0 - a')", tieEccentricTitle, ref.Formula(byEdition(s, 54, 62)))
	s.Check("strength-far", "N * e <= R_s * A'_s * (h_0 - a')", lang.T("Kéo lệch tâm: cốt thép đối diện", "Eccentric tension: the opposite steel"), ref.Formula(byEdition(s, 53, 61)))
}

var tieEccentricTitle = lang.T("Kéo lệch tâm", "Eccentric tension")

// tieOutside checks a force that lies outside the steel, so that the far face is compressed.
func tieOutside(s *work.Sheet, ref work.Ref) {
	const bare = "max(R_s * A_s - N, 0[kN]) / (R_b * b)"
	double, depth, moment := s.Holds("2 * a' <= ξ_R * h_0"), bare, columnZoneMoment
	if double {
		depth, moment = "(R_s * A_s - R_sc * A'_s - N) / (R_b * b)", moment+" + "+steelMoment
	}
	s.Let("x", "min("+depth+", ξ_R * h_0)", zoneDepthTitle, ref.Formula(byEdition(s, 58, 64)).Marked(noteIf(!double, noteShallowZone)))
	if s.Holds("x >= 2 * a'") || s.Holds("x >= ξ_R * h_0") {
		s.Let("M_u", moment, momentCapacityTitle, ref.Formula(byEdition(s, 57, 63)))
		s.Check("strength", "N * e <= M_u", tieEccentricTitle, ref.Formula(byEdition(s, 53, 63)))
		return
	}
	ref = ref.Marked(noteShallowZone)
	s.Decide("x < 2 * a'", columnShallowTitle, columnShallowTitle, ref)
	s.Let("x_2", bare, columnBareZoneTitle, ref)
	s.Let("z", "h_0 - min(a', 0.5 * x_2)", lang.T("Cánh tay đòn", "Lever arm"), ref)
	s.Check("strength", "N * (e + z) <= R_s * A_s * z", tieEccentricTitle, ref)
}
