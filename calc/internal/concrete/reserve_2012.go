package concrete

import (
	"github.com/daydoi/daydoi/calc/internal/work"
	"github.com/daydoi/daydoi/calc/lang"
)

var (
	reserveRef2012  = work.At("4.2.9").Marked(noteReserve2012)
	noteReserve2012 = &work.Note{ID: "light-steel", Kind: work.SingleSource, Text: lang.T(
		"Bản sao đã dùng không có 7.1.2.8; hệ số 1,2 của Rbt,ser, γsp = 1 và γ = 2 − 0,4 Di/De của vành khuyên ghi theo trí nhớ từ SNiP 2.03.01-84 và hướng dẫn của nó. Với tiết diện bất kỳ, γ = 1,75 khi chữ nhật uốn phẳng, và 2 trong các trường hợp khác. Nếu bảng tính không giảm cốt thép, thêm 15 % cốt thép được kiểm tra bằng thêm 15 % nội lực.",
		"The copy used lacks 7.1.2.8; the 1.2 on Rbt,ser, γsp = 1 and a ring's γ = 2 − 0.4 Di/De are recalled from SNiP 2.03.01-84 and its manual. In a general section, γ is 1.75 for a rectangle bent in one plane, and otherwise 2. Unless the sheet reduces the steel, the 15 % more steel is checked as 15 % more load.")}
)

// reserveMoment2012 assigns the M_crc below which a section, with its tension face below, fails as it cracks.
// axial is "" or the term of an axial force.
func reserveMoment2012(s *work.Sheet, o outline, axial string) {
	reserveStrength(s)
	if ref := work.At("7.1.2.4").Marked(noteCrackMoment2012); o.width() == o.b {
		s.Let("W_pl", "7 * b * h^2 / 24", servicePlasticTitle, ref)
	} else {
		servicePlasticModulus(s, o, nil, ref)
	}
	s.Let("M_crc", "1.2 * R_bt.ser * W_pl"+axial, crackMomentTitle, reserveRef2012)
}

// columnReserve2012 leaves out what the last 15 % of the steel carries, at a lever of no more than h_0.
func columnReserve2012(s *work.Sheet, o outline) {
	if !reserveMayGovern(s, o.b*o.h) {
		return
	}
	reserveMoment2012(s, o, " + N * h / 6")
	if s.Decide("M_u - N * y_s < M_crc", reserveTitle, reserveNone, reserveRef2012) {
		s.Check("reserve", "min(M_η + 0.15 / 1.15 * R_s * A_s * h_0, M_crc) + N * y_s <= M_u", reserveTitle, reserveRef2012)
	}
}

// ringReserve checks a ring that fails as it cracks again, without the last 15 % of its steel.
func ringReserve(s *work.Sheet, demand string) {
	if !reserveMayGovern(s, s.Eval("A")) {
		return
	}
	reserveStrength(s)
	s.Let("W", "π * (D_e^4 - D_i^4) / (32 * D_e)", lang.T("Mô men kháng uốn đàn hồi", "Elastic section modulus"), work.Ref{})
	s.Let("M_crc", "(1.2 * R_bt.ser * (2 - 0.4 * D_i / D_e) + (N + σ_sp * A_s.tot) / A) * W", crackMomentTitle, reserveRef2012)
	if !s.Decide("M_u < M_crc", reserveTitle, reserveNone, reserveRef2012) {
		return
	}
	s.Let("A_s.1", "A_s.tot / 1.15", reserveTitle, reserveRef2012)
	if less := s.Part("r", reserveTitle).Renamed("A_s.tot", "A_s.1"); ringCapacity(less) {
		s.Check("reserve", "min("+demand+" + M_u - M_u#r, M_crc) <= M_u", reserveTitle, reserveRef2012)
	}
}
