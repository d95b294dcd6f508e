package masonry

import (
	"slices"

	"github.com/daydoi/daydoi/calc/internal/work"
	"github.com/daydoi/daydoi/calc/lang"
)

var (
	tensionUnbondedTitle = lang.T("Cường độ chịu kéo theo mạch không giằng", "Tensile strength across bed joints")
	tensionBondedTitle   = lang.T("Cường độ chịu kéo theo mạch giằng", "Tensile strength through bonded joints")
	flexureBondedTitle   = lang.T("Cường độ chịu kéo khi uốn theo mạch giằng", "Flexural strength through bonded joints")
	principalTitle       = lang.T("Cường độ chịu ứng suất kéo chính", "Principal tensile strength")
	shearUnbondedTitle   = lang.T("Cường độ chịu cắt theo mạch không giằng", "Shear strength along bed joints")
	shearBondedTitle     = lang.T("Cường độ chịu cắt theo mạch giằng", "Shear strength through bonded joints")
	unitTitles           = []lang.Text{
		lang.T("Cường độ chịu kéo qua viên xây", "Tensile strength through the units"),
		lang.T("Cường độ chịu kéo khi uốn và kéo chính qua viên xây", "Flexural and principal tensile strength through the units"),
		lang.T("Cường độ chịu cắt qua viên xây, trên diện tích không kể mạch đứng", "Shear strength through the units, on the area without head joints"),
	}
)

// tensileStrengths lists Tables 9 to 11.
func tensileStrengths(s *work.Sheet) {
	s.Section(lang.T("Cường độ chịu kéo, uốn và cắt", "Tensile, flexural and shear strength"))
	unit := materialOf(s.Values)
	switch {
	case unit.family == rubbleConcrete:
		rubbleConcreteTension(s, "R_k", 1, lang.T("Cường độ chịu kéo dọc trục", "Axial tensile strength"))
		rubbleConcreteTension(s, "R_ku", 2, lang.T("Cường độ chịu kéo khi uốn", "Flexural strength"))
		s.Let("R_kc", "R_k", principalTitle, at("7.1.8").Table(11))
	case hasJointStrength(s):
		jointStrengths(s, unit)
	default:
		s.State(lang.T("Phá hoại theo mạch vữa", "Failure through the joints"), lang.Same("{0}.").With(noJointStrength), jointRef)
	}
	if !unit.isRubble() {
		unitStrengths(s)
	}
	if unit.silicate {
		s.Assume(lang.T("Gạch silicát không làm bằng cát nhỏ; loại đó cần thí nghiệm.", "The silicate units are not made of fine sand, which would need tests."))
	}
}

func jointStrengths(s *work.Sheet, unit *material) {
	m := jointFactors(s, false)
	jointStrength(s, "R_k", tensionUnbonded, m, tensionUnbondedTitle)
	jointStrength(s, "R_ku", flexureUnbonded, m, flexureUnbondedTitle)
	s.Let("R_kc", "R_ku", principalTitle, jointRef)
	jointStrength(s, "R_c", shearUnbonded, m, shearUnbondedTitle)
	if unit.family == rubble {
		jointStrength(s, "R_k.g", tensionBondedRubble, m, tensionBondedTitle)
		jointStrength(s, "R_ku.g", flexureBondedRubble, m, flexureBondedTitle)
		jointStrength(s, "R_c.g", shearBondedRubble, m, shearBondedTitle)
		return
	}
	if s.Holds("r_g < 1") {
		s.Let(m.next(), "r_g", lang.T("Cài răng lược nông hơn một hàng xây", "The overlap is less than one course"), jointRef)
	}
	jointStrength(s, "R_k.g", tensionBonded, m, tensionBondedTitle)
	jointStrength(s, "R_ku.g", flexureBonded, m, flexureBondedTitle)
}

// unitStrengths lists Table 10.
func unitStrengths(s *work.Sheet) {
	grade := s.Number("brick_grade")
	if !table10.Has(1, grade) {
		s.Warn(lang.T("Bảng 10 không có mác dưới 10. Tiết diện giằng có thể bị phá hoại qua viên xây trước khi đạt cường độ theo mạch.",
			"Table 10 has no grade under 10. A bonded section may break through its units before it reaches the strength of its joints."))
		return
	}
	ref := at("7.1.8").Table(10).Marked(noteIf(!slices.Contains(table10.Columns.Keys, grade), noteTable10))
	for i, name := range []string{"R_k.v", "R_ku.v", "R_c.v"} {
		s.Lookup(name, table10, work.Entry(float64(i+1)), work.Entry(grade), unitTitles[i], ref)
	}
	s.Assume(lang.T("Tiết diện giằng có thể bị phá hoại theo mạch hoặc qua viên xây; khi thiết kế lấy giá trị nhỏ hơn.",
		"A bonded section can fail through its joints or its units; design with the lower strength."))
}
