package masonry

import (
	"github.com/daydoi/daydoi/calc/internal/work"
	"github.com/daydoi/daydoi/calc/lang"
)

// thickestWire is the largest size, in mm, for which Table 22 of TCVN 5574:2012 gives Bp-I a strength.
const thickestWire = 5

// barSteel returns the steel whose strength bars up to this size may take.
func barSteel(s *work.Sheet, thickest float64) string {
	steel := s.Choice("steel")
	if steel != "Bp-I" || thickest <= thickestWire {
		return steel
	}
	capped := lang.T("Dây Bp-I chỉ có đường kính đến 5 mm. Thanh lớn hơn được tính như CII, theo chú thích của Bảng 12.",
		"Bp-I wire is made only up to 5 mm. Thicker bars count as CII, by the note to Table 12.")
	s.State(anchorSteel.Label, capped, at("7.1.9").Table(12))
	s.Warn(capped)
	return "CII"
}

// warnThickWire is for mesh and stirrups, whose sizes may well be another cold-drawn wire, as the note to Table 12 allows.
func warnThickWire(s *work.Sheet, key, diameter string) {
	if s.Choice(key) == "Bp-I" && s.Eval(diameter) > thickestWire {
		s.Warn(lang.T("Dây Bp-I chỉ có đường kính đến 5 mm. Dây lớn hơn phải có cường độ không kém Bp-I; với thép cán nóng, hãy chọn CI.",
			"Bp-I wire is made only up to 5 mm. A thicker wire must be at least as strong; for hot-rolled steel, choose CI."))
	}
}
