package masonry

import (
	"github.com/daydoi/daydoi/calc/internal/input"
	"github.com/daydoi/daydoi/calc/internal/work"
	"github.com/daydoi/daydoi/calc/lang"
)

var deformationFields = []input.Field{
	optional(input.Field{
		Key: "nu", Symbol: "ν_tn", Min: 1, Max: 10, When: materialIs(func(m *material) bool { return m.creep == 0 }),
		Label: lang.T("Hệ số từ biến theo thí nghiệm", "Creep factor from tests"),
		Help:  lang.T("Điều 7.2.4 không cho giá trị với vật liệu này, trừ blốc đá lớn.", "Clause 7.2.4 gives none for this material, except for large stone blocks."),
	}, lang.T("không có", "none")),
	optional(input.Field{
		Key: "sigma", Symbol: "σ", Unit: "MPa", Max: 50, Label: lang.T("Ứng suất nén dài hạn", "Long-term compressive stress"),
		Help: lang.T("Để tính biến dạng có kể từ biến.", "For the strain with creep."),
	}, lang.T("không tính", "not used")),
	{
		Key: "contact", Kind: input.Choice, Default: "masonry", Choices: contacts.options(), Folded: true,
		Label: lang.T("Mặt ma sát", "Friction between"), Help: lang.T("Hàng của Bảng 16.", "The row of Table 16."),
	},
	{
		Key: "surface", Kind: input.Choice, Default: "wet", Choices: surfaces.options(), Folded: true,
		Label: lang.T("Trạng thái bề mặt", "State of the surface"), Help: lang.T("Cột của Bảng 16.", "The column of Table 16."),
	},
}

var (
	meanTitle             = lang.T("Cường độ chịu nén trung bình", "Mean compressive strength")
	modulusTitle          = lang.T("Mô đun đàn hồi", "Initial modulus")
	strengthModulusTitle  = lang.T("Mô đun biến dạng khi tính theo cường độ", "Deformation modulus for strength")
	stiffnessModulusTitle = lang.T("Mô đun biến dạng khi tính độ cứng, dao động", "Deformation modulus for stiffness and vibration")
	longModulusTitle      = lang.T("Mô đun đàn hồi khi chịu tải dài hạn", "Modulus under long-term load")
	shearModulusTitle     = lang.T("Mô đun trượt", "Shear modulus")
	creepTitle            = lang.T("Hệ số từ biến", "Creep factor")
	strainTitle           = lang.T("Biến dạng có kể từ biến", "Strain with creep")
	shrinkageTitle        = lang.T("Biến dạng co ngót", "Shrinkage strain")
	expansionTitle        = lang.T("Hệ số giãn nở nhiệt", "Coefficient of thermal expansion")
	frictionTitle         = lang.T("Hệ số ma sát", "Coefficient of friction")
	notGiven              = lang.T("Tiêu chuẩn không cho giá trị với vật liệu này.", "The standard gives no value for this material.")
)

func moduli(s *work.Sheet) {
	s.Section(lang.T("Mô đun", "Moduli"))
	k := 2.0
	if materialOf(s.Values).aerated {
		k = 2.25
	}
	s.Set("k", k, lang.T("Tỉ số giữa cường độ trung bình và cường độ tính toán", "Ratio of mean to design strength"), at("7.2.1").Table(13))
	s.Let("R_tb", "k * R", meanTitle, at("7.2.1").Formula(3))
	if lacksAlpha(s) && !s.Has("sigma") {
		s.State(modulusTitle, noAlpha, alphaRef)
		return
	}
	elasticCharacteristic(s)
	if s.Has("steel") {
		reinforcedElasticity(s)
		s.Let("E_0", "α_1 * R_t.tb", modulusTitle, at("7.2.1").Formula(2))
	} else {
		s.Let("E_0", "α * R_tb", modulusTitle, at("7.2.1").Formula(1))
	}
	s.Let("E_1", "0.5 * E_0", strengthModulusTitle, at("7.2.3").Formula(7))
	s.Let("E_2", "0.8 * E_0", stiffnessModulusTitle, at("7.2.3").Formula(8))
	s.Let("G", "0.4 * E_0", shearModulusTitle, at("7.2.8"))
}

func deformations(s *work.Sheet) {
	s.Section(lang.T("Từ biến, co ngót, nhiệt và ma sát", "Creep, shrinkage, temperature and friction"))
	unit := materialOf(s.Values)
	creep(s, unit)
	if unit.shrinkage > 0 || unit.isClay() {
		s.Set("ε_cn", unit.shrinkage/1e4, shrinkageTitle, at("7.2.7"))
	} else {
		s.State(shrinkageTitle, notGiven, at("7.2.7"))
	}
	if ref := at("7.2.9").Table(15); unit.expansion > 0 {
		s.Set("α_t [1/degC]", unit.expansion/1e6, expansionTitle, ref)
	} else {
		s.State(expansionTitle, notGiven, ref)
	}
	contact, surface := s.Choice("contact"), s.Choice("surface")
	s.Lookup("μ", table16, work.Entry(contacts.item(contact)), work.Entry(surfaces.item(surface)), frictionTitle,
		at("7.2.10").Table(16).Marked(noteIf(contact == "timber" && surface == "wet", noteWetTimber)))
}

func creep(s *work.Sheet, unit *material) {
	const largeBlocks = 2.8
	ref := at("7.2.4")
	switch {
	case s.Has("nu"):
		s.Let("ν", "ν_tn", creepTitle, ref)
	case isLargeBlock(s.Values) && unit.family == stone:
		s.Set("ν", largeBlocks, creepTitle, ref.Marked(noteBlockCreep))
	case isLargeBlock(s.Values) && unit.creep > largeBlocks && !unit.aerated && !unit.silicate:
		s.Set("ν", unit.creep, creepTitle, ref.Marked(noteBlockCreep))
	case unit.creep > 0:
		s.Set("ν", unit.creep, creepTitle, ref.Marked(noteIf(unit.unlisted, noteUnlisted)))
	case s.Has("sigma"):
		s.Refuse("nu", lang.T("Cần hệ số từ biến để tính biến dạng; 7.2.4 không cho giá trị với vật liệu này.",
			"The strain needs a creep factor, and 7.2.4 gives none for this material."))
	default:
		s.State(creepTitle, notGiven, ref)
		return
	}
	if s.Bound("E_0") {
		s.Let("E_0.d", "E_0 / ν", longModulusTitle, at("7.2.5"))
	}
	if !s.Has("sigma") {
		return
	}
	s.Let("ε", "ν * (σ / E_0)", strainTitle, ref.Formula(9))
	if s.Holds("σ > R") {
		s.Warn(lang.T("Ứng suất σ lớn hơn cường độ tính toán R. Công thức (9) là tuyến tính nên có thể cho biến dạng quá nhỏ.",
			"The stress σ exceeds the design strength R. Formula (9) is linear, so it may understate the strain."))
	}
}
