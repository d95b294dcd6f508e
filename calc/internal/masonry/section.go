package masonry

import (
	"github.com/daydoi/daydoi/calc/internal/work"
	"github.com/daydoi/daydoi/calc/lang"
)

var (
	areaTitle     = lang.T("Diện tích tiết diện", "Area of the section")
	gyrationTitle = lang.T("Bán kính quán tính", "Radius of gyration")
)

// describeSection assigns A, and for a T or a circle also I and i.
// A T gains y_f and y_s, from its centroid to the faces of flange and rib, and I_b and i_b about its axis of symmetry.
func describeSection(s *work.Sheet) {
	s.Section(lang.T("Tiết diện", "Section"))
	switch s.Choice("shape") {
	case "rect":
		s.Let("A", "b * h", areaTitle, geometry)
	case "circle":
		s.Let("A", "π * d^2 / 4", areaTitle, geometry)
		s.Let("I", "π * d^4 / 64", lang.T("Mô men quán tính", "Second moment of area"), geometry)
		s.Let("i", "d / 4", gyrationTitle, geometry)
	default:
		describeTee(s)
	}
}

func describeTee(s *work.Sheet) {
	if s.Holds("h_f >= h") {
		s.Refuse("hf", lang.T("Cánh phải mỏng hơn chiều dày toàn bộ h = {0}.", "The flange must be thinner than the whole depth h = {0}.").With(s.Print("h")))
	}
	if s.Holds("b_f < b") {
		s.Refuse("bf", lang.T("Cánh không được hẹp hơn sườn b = {0}.", "The flange cannot be narrower than the rib b = {0}.").With(s.Print("b")))
	}
	s.Let("h_s", "h - h_f", lang.T("Phần nhô ra của sườn", "Projection of the rib"), geometry)
	s.Let("A", "b_f * h_f + b * h_s", areaTitle, geometry)
	s.Let("y_f", "(b_f * h_f^2 + b * h_s * (h + h_f)) / (2 * A)", lang.T("Từ trọng tâm đến mép cánh", "From the centroid to the flange's face"), geometry)
	s.Let("y_s", "h - y_f", lang.T("Từ trọng tâm đến mép sườn", "From the centroid to the rib's face"), geometry)
	s.Let("I", "(b_f * y_f^3 - (b_f - b) * (y_f - h_f)^3 + b * y_s^3) / 3", lang.T("Mô men quán tính theo phương h", "Second moment of area along h"), geometry)
	s.Let("i", "sqrt(I / A)", lang.T("Bán kính quán tính theo phương h", "Radius of gyration along h"), geometry)
	s.Let("I_b", "(h_f * b_f^3 + h_s * b^3) / 12", lang.T("Mô men quán tính theo phương b", "Second moment of area along b"), geometry)
	s.Let("i_b", "sqrt(I_b / A)", lang.T("Bán kính quán tính theo phương b", "Radius of gyration along b"), geometry)
}
