package concrete

import (
	"math"

	"github.com/daydoi/daydoi/calc/internal/concrete/interaction"
	"github.com/daydoi/daydoi/calc/internal/work"
	"github.com/daydoi/daydoi/calc/lang"
)

// A section that would fail as it cracks needs 15 % more steel, or the strength to carry the cracking load.
var (
	reserveRef   = work.At("8.1.2.1.3").Marked(noteColumnReserve)
	reserveTitle = lang.T("Dự trữ cho tiết diện phá hoại ngay khi nứt", "Reserve of a section that fails on cracking")
	reserveNone  = lang.T("Không cần dự trữ 15 %", "No reserve of 15 % is needed")
)

// reserveStrength assigns R_bt.ser, once.
func reserveStrength(s *work.Sheet) {
	if !s.Bound("R_bt.ser") {
		tabulated(s, "R_bt.ser", serviceTension, work.Entry(classOf(s)), strengthTitles[serviceTension])
	}
}

// reserveMayGovern is false under so much compression that even the least steel outlasts cracking.
func reserveMayGovern(s *work.Sheet, area float64) bool {
	return s.Eval("N") < byEdition(s, 0.1, 0.25)*s.Eval("R_b")*area
}

// reserveRectangle assigns R_bt.ser, and A_red and W_red of a rectangle with steel at two faces.
func reserveRectangle(s *work.Sheet) {
	reserveStrength(s)
	s.Let("A_red", "b * h + E_s / E_b * (A_s + A'_s)", lang.T("Diện tích quy đổi", "Transformed area"), work.Ref{})
	s.Let("W_red", "b * h^2 / 6 + 2 * E_s / E_b * (A_s * (0.5 * h - a)^2 + A'_s * (0.5 * h - a')^2) / h",
		lang.T("Mô men kháng uốn quy đổi", "Transformed section modulus"), work.Ref{})
}

// columnReserve follows the check of strength in the plane of bending.
func columnReserve(s *work.Sheet) {
	if !reserveMayGovern(s, s.Eval("b * h")) {
		return
	}
	reserveRectangle(s)
	s.Let("M_crc", "(1.3 * R_bt.ser + N / A_red) * W_red", lang.T("Mô men hình thành vết nứt", "Cracking moment"), reserveRef)
	if s.Decide("M_u - N * y_s < M_crc", reserveTitle, reserveNone, reserveRef) {
		s.Check("reserve", "min(1.15 * M_η, M_crc) + N * y_s <= M_u", reserveTitle, reserveRef)
	}
}

// tieReserve returns a view whose N is raised by up to 15 %.
func tieReserve(s *work.Sheet) *work.Sheet {
	reserveRectangle(s)
	ref, cracking := reserveRef, "R_bt.ser * min(1.3 / (1 / A_red + e_0 / W_red), A_red)"
	if is2012(s) { // (126) counts the steel twice
		ref, cracking = reserveRef2012, "1.2 * R_bt.ser / (1 / (2 * A_red - b * h) + e_0 / (1.75 * W_red))"
	}
	s.Let("N_crc", cracking, lang.T("Lực gây nứt", "Cracking force"), ref)
	if !s.Decide("N < N_crc", reserveTitle, reserveNone, ref) {
		return s
	}
	s.Let("N_1", "min(1.15 * N, N_crc)", reserveTitle, ref)
	return s.Renamed("N", "N_1")
}

// reservePlastic returns γ, the plastic section modulus over the elastic one. hollow is a ring's ratio of diameters, or 0.
func reservePlastic(s *work.Sheet, rectangleInPlane bool, hollow float64) float64 {
	if rectangleInPlane {
		return byEdition(s, 1.3, 1.75)
	}
	return byEdition(s, 2, 2-0.4*hollow)
}

// generalReserve follows the check of strength, which assigns k_u. plastic is from reservePlastic.
func generalReserve(s *work.Sheet, section interaction.Section, load interaction.Forces, plastic float64) {
	area, xx, yy, xy := section.Shape.Moments()
	if !reserveMayGovern(s, area) {
		return
	}
	ratio := s.Eval("E_s / E_b")
	for _, bar := range section.Bars {
		more := ratio * bar.Area
		area, xx, yy, xy = area+more, xx+more*bar.X*bar.X, yy+more*bar.Y*bar.Y, xy+more*bar.X*bar.Y
	}
	alongX, alongY := (load.My*yy-load.Mx*xy)/(xx*yy-xy*xy), (load.Mx*xx-load.My*xy)/(xx*yy-xy*xy)
	furthest, _ := section.Shape.Extent(math.Atan2(alongY, alongX))
	stress := max((-furthest*math.Hypot(alongX, alongY)-load.N/area)/plastic, -load.N/area)
	if stress <= 0 {
		return
	}
	reserveStrength(s)
	ref, strength := byEdition(s, reserveRef, reserveRef2012), byEdition(s, "R_bt.ser", "1.2 * R_bt.ser")
	s.Set("σ_bt [MPa]", stress, lang.T("Ứng suất kéo của tiết diện chưa nứt, chia cho γ", "Tensile stress of the uncracked section, over γ"), ref)
	if s.Decide("k_u * σ_bt < "+strength, reserveTitle, reserveNone, ref) {
		s.Check("reserve", "min(1.15, "+strength+" / σ_bt) <= k_u", reserveTitle, ref)
	}
}
