package masonry

import (
	"github.com/daydoi/daydoi/calc/internal/work"
	"github.com/daydoi/daydoi/calc/lang"
)

var (
	alphaTitle = lang.T("Đặc trưng đàn hồi", "Elastic characteristic")
	alphaRef   = at("7.2.2").Table(14)
	noAlpha    = lang.T("Bảng 14 không có gạch mộc. Hãy nhập α theo thí nghiệm.", "Table 14 does not list adobe. Enter α from tests.")
)

func lacksAlpha(s *work.Sheet) bool { return s.Choice("material") == "adobe" && !s.Has("alpha") }

// elasticCharacteristic assigns α. The form needs masonryGroup(alphaFields).
func elasticCharacteristic(s *work.Sheet) {
	unit := materialOf(s.Values)
	switch {
	case s.Has("alpha"):
		s.Let("α", "α_tn", alphaTitle, at("7.2.6"))
	case unit.family == rubbleConcrete:
		s.Set("α", 2000, alphaTitle, alphaRef)
	case lacksAlpha(s):
		s.Refuse("alpha", noAlpha)
	case isLargeBlock(s.Values):
		lookUpAlpha(s, unit.largeAlpha, alphaTitle)
	default:
		lookUpAlpha(s, unit.smallAlpha, alphaTitle)
	}
	if s.Get("alpha").Applies && !s.Has("alpha") {
		s.Assume(lang.T("α của đá thiên nhiên lấy theo Bảng 14; chú thích 5 của bảng yêu cầu xác nhận bằng thí nghiệm.",
			"α of natural stone is from Table 14, whose note 5 asks for it to be confirmed by tests."))
	}
}

func lookUpAlpha(s *work.Sheet, row float64, title lang.Text) {
	ref := alphaRef.Marked(noteIf(materialOf(s.Values).unlisted, noteUnlisted))
	if s.Choice("mortar_kind") != "light" {
		s.Lookup("α", table14, work.Entry(row), work.Entry(s.Number("mortar")), title, ref)
		return
	}
	s.Lookup("α_0", table14, work.Entry(row), work.Entry(s.Number("mortar")), title, ref)
	s.Let("α", "0.7 * α_0", lang.T("Giảm α khi dùng vữa nhẹ", "α reduced for light mortar"), alphaRef)
}
