package masonry

import (
	"github.com/daydoi/daydoi/calc/internal/work"
	"github.com/daydoi/daydoi/calc/lang"
)

var jointRef = at("7.1.8").Table(9)

// hasJointStrength reports whether Table 9 covers the mortar.
func hasJointStrength(s *work.Sheet) bool {
	return s.Number("mortar") > 0 && s.Choice("mortar_kind") != "clay"
}

// jointFactors gathers note 1 of Table 9. The form needs combinationField.
func jointFactors(s *work.Sheet, forCracks bool) *product {
	m, unit, kind := &product{sheet: s, prefix: "m_k"}, materialOf(s.Values), s.Choice("mortar_kind")
	if unit.silicate && !forCracks {
		m.times(0.7, lang.T("Gạch silicát", "Silicate units"), jointRef.Marked(noteIf(unit.unlisted, noteUnlisted)))
	}
	switch {
	case !isVibrated(s.Values) && (kind == "cement" || kind == "cement-plasticised" || kind == "light"):
		m.times(0.75, lang.T("Vữa không có vôi hoặc đất sét", "Mortar without lime or clay"), jointRef)
	case s.Choice("laying") == "vibrating-table" && s.Choice("combination") == "special":
		m.times(1.4, lang.T("Rung bằng bàn rung, tổ hợp đặc biệt", "Vibrating table, special combination"), jointRef)
	case isVibrated(s.Values) && unit.smallAlpha == plasticBrick:
		m.times(1.25, lang.T("Khối xây rung bằng gạch ép dẻo", "Vibrated plastic-pressed brickwork"), jointRef)
	}
	return m
}

// jointStrength assigns a strength from Table 9, times the factors gathered so far.
func jointStrength(s *work.Sheet, name string, row float64, m *product, title lang.Text) {
	mortar, kind := s.Number("mortar"), s.Choice("mortar_kind")
	ref := jointRef.
		Marked(noteIf(isHollow(s.Values) || kind == "light" || kind == "cement-plasticised", noteJointStrength)).
		Marked(noteIf(row == tensionUnbonded && mortar == 0.2, noteTable9))
	if len(m.names) == 0 {
		s.Lookup(name, table9, work.Entry(row), work.Entry(mortar), title, ref)
		return
	}
	s.Lookup(name+".0", table9, work.Entry(row), work.Entry(mortar), lang.T("{0}, tra bảng", "{0}, as tabulated").With(title), ref)
	s.Let(name, m.of(name+".0"), title, jointRef)
}

var flexureUnbondedTitle = lang.T("Cường độ chịu kéo khi uốn theo mạch không giằng", "Flexural strength across bed joints")

func rubbleConcreteTension(s *work.Sheet, name string, row float64, title lang.Text) {
	s.Lookup(name, table11, work.Entry(row), work.Entry(s.Number("concrete_grade")), title, at("7.1.8").Table(11))
}

// crackStrength assigns the R_ku of formula (61).
func crackStrength(s *work.Sheet) {
	switch {
	case materialOf(s.Values).family == rubbleConcrete:
		rubbleConcreteTension(s, "R_ku", 2, lang.T("Cường độ chịu kéo khi uốn", "Flexural strength"))
	case hasJointStrength(s):
		jointStrength(s, "R_ku", flexureUnbonded, jointFactors(s, true), flexureUnbondedTitle)
	default:
		s.Set("R_ku [MPa]", 0, noJointStrength, jointRef)
	}
}

var noJointStrength = lang.T("Bảng 9 không cho vữa này cường độ chịu kéo hay chịu cắt", "Table 9 gives this mortar no tensile or shear strength")
