package masonry

import (
	"slices"

	"github.com/daydoi/daydoi/calc/internal/input"
	"github.com/daydoi/daydoi/calc/internal/work"
	"github.com/daydoi/daydoi/calc/lang"
)

// Reinforced checks or designs masonry with longitudinal bars, to 8.2.2.
var Reinforced = &work.Calculator{
	ID:    "masonry.reinforced",
	Title: lang.T("Khối xây đặt cốt thép dọc", "Masonry with longitudinal bars"),
	Summary: lang.T("Nén đúng tâm, lệch tâm, uốn, cắt và kéo; tiết diện chữ nhật, chữ T. Kiểm tra hoặc chọn thép.",
		"Axial and eccentric compression, bending, shear and tension; rectangle and T. Check or choose the bars."),
	Keywords: "cột trụ tường dầm gạch cốt thép lệch tâm lớn bé cốt đai khe nứt column pier wall beam brick reinforced stirrup crack",
	Standard: standard,
	Covers:   []string{"8.2.2", "9.2", "10.11", "Textbook 5.3"},
	Form:     reinforcedForm,
	Outputs:  rebarOutputs,
	Example: map[string]string{
		"action": "eccentric", "member": "column", "shape": "rect", "b": "450", "h": "680", "H": "5400", "support": "elastic-multi", "N": "220", "M": "66",
		"material": "clay-plastic", "brick_grade": "100", "mortar": "7.5", "mortar_kind": "cement",
		"mode": "check", "steel": "CII", "At": "2d16", "At_c": "2d16", "a": "110", "stirrup_spacing": "210", "bars_at": "inside",
	},
	Run: reinforcedMember,
}

var reinforcedForm = func() *input.Form {
	section := sectionFields(input.Condition{})[:5]
	section[0].Choices = section[0].Choices[:2]
	section[0].Help = lang.T("Tường có bổ trụ là tiết diện chữ T.", "A wall with a pilaster is a T section.")
	cracks := fieldsOnly(input.On("cracks"), input.Field{
		Key: "load_factor", Symbol: "n_f", Min: 1, Max: 1.6, Default: "1", Label: lang.T("Hệ số độ tin cậy chung của tải trọng", "Overall load factor"),
		Help: lang.T("Nội lực tính toán chia cho nội lực tiêu chuẩn (9.1.2).", "The design actions over the characteristic ones (9.1.2)."),
	}, lifeField, finishField)
	return input.NewForm(
		rebarMemberGroup(section...),
		rebarActionGroup(slices.Concat([]input.Field{{
			Key: "toward", Kind: input.Choice, When: input.All(isTee, rebarHasMoment), Choices: compressionForm.Field("toward").Choices,
			Label: lang.T("Phía chịu nén", "Compressed face"), Help: lang.T("Thép A′t ở phía này, thép At ở phía kia.", "The bars A′t are at this face, and At at the other."),
		}, {
			Key: "cracks", Kind: input.Switch, Folded: true, When: input.IsNot("action", "axial"), Label: lang.T("Kiểm tra khe nứt", "Check crack opening"),
			Help: lang.T("Bắt buộc trong môi trường xâm thực và với bể chứa (9.1.1).", "Required in a corrosive environment and for tanks (9.1.1)."),
		}}, cracks)...),
		reinforcedMasonryGroup(),
		rebarSteelGroup(steels, input.Field{
			Key: "bars_at", Kind: input.Choice, Default: "outside", Label: lang.T("Vị trí cốt dọc", "Where the bars are"),
			Help: lang.T("Thép đặt ngoài cần cốt đai dày hơn (10.11.9).", "Bars outside need closer stirrups (10.11.9)."),
			Choices: choices{
				{"outside", lang.T("Ngoài khối xây, trong lớp vữa", "Outside the masonry, in mortar")}, {"inside", lang.T("Trong khối xây", "Inside the masonry")},
			}.options(),
		}),
	)
}()

var (
	reinforcedUnasked = rebarUnasked()
	reinforcedClauses = rebarClauses{
		axial:       at("8.2.2.1").Formula(33),
		small:       at("8.2.2.2").Formula(34).Marked(noteRebarSmall),
		farSide:     at("8.2.2.2").Formula(35).Marked(noteRebarSmall),
		large:       at("8.2.2.3").Formula(36).Marked(noteRebarLarge),
		neutralAxis: at("8.2.2.3").Formula(37).Marked(noteRebarAxis),
		depthLimit:  at("8.2.2"),
		tension:     at("8.2.2.6").Formula(45),
		leastSteel:  at("10.11.5"),
	}
)

func reinforcedMember(s *work.Sheet) {
	s = s.Using(reinforcedUnasked, nil)
	m := &rebarMember{Sheet: s, clauses: &reinforcedClauses, leastCompressed: "0.1[%] * A", exposed: s.Choice("bars_at") == "outside"}
	m.describeMasonry()
	s.Section(rebarTitle)
	steel := barSteel(s, m.thickestBar())
	steelBaseStrength(s, steel)
	steelInMasonry(s, steel, steelTension, "γ_t", "R_t")
	if s.Choice("action") != "tension" {
		steelInMasonry(s, steel, steelCompression, "γ'_t", "R'_t")
	}
	m.calculate("A")
	if s.On("cracks") {
		reinforcedCracks(s)
	} else if s.Choice("action") != "axial" {
		s.Omit(lang.T("Khe nứt, mà 9.1.1 yêu cầu kiểm tra trong môi trường xâm thực và với bể chứa.", "Crack opening, which 9.1.1 limits in a corrosive environment and in tanks."))
	}
}

// reinforcedCracks applies the note to Table 23 to the notional elastic stress of 9.2.1.
func reinforcedCracks(s *work.Sheet) {
	s.Section(crackTitle)
	ref, action := at("9.2").Marked(noteRebarCracks), s.Choice("action")
	stress, row, title := "6 * M / (b * h^2)", float64(flexureUnbonded), flexureUnbondedTitle
	switch tee := s.Choice("shape") == "tee"; {
	case action == "tension":
		stress, row, title = "N / A", tensionUnbonded, tensionUnbondedTitle
	case action == "eccentric" && tee:
		stress = "N * e_0 * (h - y) / I - N / A"
	case action == "eccentric":
		stress = "N / A * (6 * e_0 / h - 1)"
	case tee:
		stress = "M * (h - y) / I"
	}
	s.Let("σ_k", "max("+stress+", 0[MPa]) / n_f", lang.T("Ứng suất kéo quy ước do tải trọng tiêu chuẩn", "Notional tensile stress under characteristic loads"), ref)
	crackFactor(s)
	s.Let("k_μ", "min(max(0.75 + 5 * (A_t / A) / 1[%], 1), 1.25)", lang.T("Hệ số tăng nhờ cốt thép chịu kéo", "Gain from the stretched bars"), ref.Table(23))
	rebarTensileStrength(s.Tagged("n", "m_k1", "m_k2"), "R_kn", row, true, title)
	s.Check("crack", "σ_k <= k_μ * γ_n * R_kn", crackTitle, ref)
	if action == "bending" {
		s.Check("crack-shear", "Q / (n_f * b * Z) <= k_μ * γ_n * R_kn", lang.T("Khe nứt xiên", "Inclined cracks"), ref)
	}
}
