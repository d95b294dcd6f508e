package concrete

import (
	"math"
	"slices"

	"github.com/daydoi/daydoi/calc/internal/concrete/interaction"
	"github.com/daydoi/daydoi/calc/internal/input"
	"github.com/daydoi/daydoi/calc/internal/work"
	"github.com/daydoi/daydoi/calc/lang"
)

var (
	ringZoneTitle  = lang.T("Diện tích tương đối của vùng nén", "Relative area of the compressed zone")
	ringCompressed = input.Condition{Text: "N > 0", Holds: func(v *input.Values) bool { return v.Number("N") > 0 }}
	ringForceField = input.Field{Key: "N", Symbol: "N", Unit: "kN", Max: 500000,
		Label: columnForceField.Label, Help: lang.T("Bằng 0 với cấu kiện chỉ chịu uốn.", "0 for a member in bending alone.")}
	ringMomentField = input.Field{Key: "M", Symbol: "M", Unit: "kN*m", Min: -200000, Max: 200000,
		Label: facedMomentField.Label, Help: lang.T("Hợp của mô men theo hai phương.", "The resultant of the moments in both planes.")}
)

// Ring checks or designs a hollow round section to the 2012 edition.
var Ring = &work.Calculator{
	ID:    "concrete.ring",
	Title: lang.T("Tiết diện vành khuyên (2012)", "Ring section (2012)"),
	Summary: lang.T("Cột ống, cọc ống và cột điện chịu uốn hoặc nén lệch tâm, có hoặc không có ứng lực trước.",
		"Hollow columns, piles and poles in bending or eccentric compression, with or without prestress."),
	Keywords: "btct ly tâm ống khói tròn rỗng annular hollow circular spun pile pole",
	Standard: standard2012,
	Covers:   []string{"4.2.9", "6.2.2.9", "6.2.2.12"},
	Form: input.NewForm(
		input.Group{Title: sectionTitle, Fields: []input.Field{onlyEdition("2012"), cageOuterField, cageInnerField}},
		input.Group{Title: columnLoadsTitle, Fields: []input.Field{ringForceField, ringMomentField,
			bucklingLongTerm(ringForceField, "N_l").Only(ringCompressed), bucklingLongTerm(ringMomentField, "M_l").Only(ringCompressed)}},
		columnLengthGroup(ringCompressed), columnMaterialsGroup(gradeField("steel", ordinary|tendon, steelField.Label)),
		input.Group{Title: columnSteelTitle, Fields: slices.Concat([]input.Field{cageField,
			{Key: "sigma_sp", Symbol: "σ_sp", Unit: "MPa", Max: 1500, Default: "0", Folded: true, Label: lang.T("Ứng suất trước", "Prestress"),
				Help: lang.T("Trong mọi thanh, sau các hao tổn, với γsp > 1.", "In every bar, after losses, with γsp > 1.")},
			columnTieField}, coverFields)},
	),
	Outputs: slices.Concat(cageOutputs, []work.Output{
		{Key: "Mu", Symbol: "M_u", Unit: "kN*m", Label: momentCapacityTitle, Main: true},
		{Key: "xi_cir", Symbol: "ξ_cir", Label: ringZoneTitle},
		{Key: "eta", Symbol: "η", Label: bucklingFactorTitle},
		{Key: "Ncr", Symbol: "N_cr", Unit: "kN", Label: bucklingForceTitle},
	}),
	Example: map[string]string{"D": "600", "D_inner": "400", "N": "600", "M": "170", "L": "5000", "ends": "cantilever", "concrete": "B30", "steel": "CIII"},
	Run:     ring,
}

func ring(s *work.Sheet) {
	body, grade := cageRound(s), steelOfBars(s, "steel", "As")
	switch {
	case body.inner < body.outer/2:
		s.Refuse("D_inner", lang.T("Công thức cần đường kính trong từ một nửa đường kính ngoài. Hãy dùng bảng tính tiết diện bất kỳ.",
			"The formulas need an inner diameter of at least half the outer. Use the calculator for any section."))
	case grade.form == strand:
		s.Refuse("steel", lang.T("Chỉ dùng cho thép thanh và thép sợi, vì diện tích được tính từ đường kính.", "Bars and wires only, since the area is found from the diameter."))
	case s.Number("sigma_sp") >= grade.tension:
		s.Refuse("sigma_sp", lang.T("Ứng suất trước sau hao tổn phải nhỏ hơn Rs.", "The prestress after losses must be less than Rs."))
	}
	body.rules = columnRules(s, grade, (body.outer-body.inner)/2, body.outer)
	columnMaterials(s, grade, body.outer)
	ringFactors(s, grade)
	s = ringSection(s)

	s.Section(columnSteelTitle)
	var placed cage
	if s.Has("As") {
		placed = body.given(s, 0)
	} else {
		placed = body.design(s, body.proposals(), func(placed cage, scale float64) float64 {
			trial := s.Scratch()
			ringVerify(trial, placed, scale)
			return trialUtilisation(trial)
		})
	}
	var zone []interaction.Point
	if placed.bars != nil {
		ringVerify(s, placed, 1)
		body.detail(s, placed)
		zone = body.shape.Zone(math.Pi/2, s.Eval("0.5 * D_e")-s.Eval("r_m")*math.Cos(math.Pi*min(s.Eval("ξ_cir"), 1)))
	}
	body.draw(s, placed, zone)
	s.Assume(lang.T("Cốt thép rải đều trên một vòng tròn. M chưa kể uốn dọc.", "The bars are spread evenly round one circle. M is a first-order moment."))
	if s.Omit(columnNotChecked); s.Number("sigma_sp") > 0 {
		s.Assume(lang.T("Bỏ qua độ cứng tăng thêm do ứng lực trước: φp = 1.", "The stiffness that prestress adds is left out: φp = 1."))
		s.Omit(lang.T("Giới hạn và hao tổn của ứng suất trước; giai đoạn nén trước.", "The limits and losses of the prestress, and the stage of transfer."))
	}
}

func ringFactors(s *work.Sheet, grade steelGrade) {
	ref, title, yield := work.At("6.2.2.12"), lang.T("Hệ số của cốt thép chịu kéo", "Factor of the tension steel"), "1"
	if grade.hasProofStress() {
		yield = "1.1"
	}
	s.Let("ω_1", yield+" - σ_sp / R_s", title, ref.Formula(45))
	s.Let("ω_2", "ω_1 * (1.5 + 0.0006 * R_s / 1[MPa])", title, ref.Formula(46))
}

// ringSection assigns what the bars do not change, and returns the view of the more slender plane.
func ringSection(s *work.Sheet) *work.Sheet {
	s.Section(sectionTitle)
	s.Let("A", "π * (D_e^2 - D_i^2) / 4", cageAreaTitle, work.Ref{})
	s.Let("r_m", "(D_e + D_i) / 4", lang.T("Bán kính trung bình", "Mean radius"), work.Ref{})
	if !ringCompressed.Holds(s.Values) {
		cageLeast(s, "")
		return s
	}
	s.Let("I", "π * (D_e^4 - D_i^4) / 64", bucklingInertiaTitle, work.Ref{})
	bucklingBeta(s)
	columnLengths(s)
	if s = s.Renamed("h", "D_e", "y_s", "r_s"); s.Holds("l_0.b > l_0") {
		s = s.Renamed("l_0", "l_0.b")
	}
	columnPlane(s, "slenderness", "sqrt(I / A)", lang.Text{})
	cageLeast(s, "λ")
	return s
}

func ringVerify(s *work.Sheet, placed cage, scale float64) {
	cageAssign(s, placed, scale)
	s.Set("r_s [mm]", placed.bars[0].y, lang.T("Bán kính vòng tròn qua tâm các thanh", "Radius to the bars' axes"), work.Ref{})
	s.Section(columnStrengthTitle)
	demand, ref, stable := "abs(M)", work.At("6.2.2.9"), true
	if ringCompressed.Holds(s.Values) {
		s.Let("I_s", "0.5 * A_s.tot * r_s^2", bucklingSteelTitle, work.Ref{})
		demand, ref, stable = "M_η", work.At("6.2.2.12"), bucklingFactor(s, withMoment)
	}
	if ringCapacity(s) && stable {
		s.Check("strength", demand+" <= M_u", columnStrengthTitle, ref.Formula(40))
		ringReserve(s, demand)
	}
}

// ringCapacity assigns ξ_cir, and M_u unless the force alone crushes the section.
func ringCapacity(s *work.Sheet) bool {
	ref := work.At("6.2.2.12").Marked(noteRingFormulas)
	factorTitle := lang.T("Phần cốt thép chịu kéo", "Share of the steel in tension")
	s.Let("ξ_1", "(N + (σ_sp + ω_1 * R_s) * A_s.tot) / (R_b * A + (R_sc + ω_2 * R_s) * A_s.tot)", ringZoneTitle, ref.Formula(41))
	s.Let("φ_s", "max(ω_1 - ω_2 * max(ξ_1, 0.15), 0)", factorTitle, ref.Formula(43))
	s.Let("z_s", "min(0.2 + 1.3 * max(ξ_1, 0.15), 1) * r_s", lang.T("Từ tâm đến hợp lực kéo", "From the centre to the tensile resultant"), ref.Formula(44))
	if s.Holds("ξ_1 >= 0.15") && s.Holds("φ_s > 0") {
		s.Let("ξ_cir", "ξ_1", ringZoneTitle, ref.Formula(41))
	} else { // with φs = 0 this is (41) with ω1 = ω2 = 0
		s.Let("ξ_cir", "(N + (σ_sp + φ_s * R_s) * A_s.tot) / (R_b * A + R_sc * A_s.tot)", ringZoneTitle, ref.Formula(42))
	}
	if !s.Limit("axial", "ξ_cir <= 1", columnSquashTitle, ref) {
		return false
	}
	s.Let("M_u", "(R_b * A * r_m + R_sc * A_s.tot * r_s) * sin(180[deg] * ξ_cir) / π + R_s * A_s.tot * φ_s * z_s", momentCapacityTitle, ref.Formula(40))
	return true
}
