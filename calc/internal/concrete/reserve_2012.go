package concrete

import (
	"github.com/daydoi/daydoi/calc/internal/work"
	"github.com/daydoi/daydoi/calc/lang"
)

var (
	reserveRef2012  = work.At("4.2.9").Marked(noteReserve2012)
	noteReserve2012 = &work.Note{ID: "light-steel", Kind: work.SingleSource, Text: lang.T(
		"Bản sao đã dùng không có 7.1.2.8; hệ số 1,2 của Rbt,ser ghi theo trí nhớ từ SNiP 2.03.01-84. Mcrc lấy theo tiết diện bê tông. Khi uốn, thêm 15 % cốt thép được kiểm tra bằng thêm 15 % mô men.",
		"The copy used lacks 7.1.2.8; the 1.2 on Rbt,ser is recalled from SNiP 2.03.01-84. Mcrc is that of the concrete section. In bending, the 15 % more steel is checked as 15 % more moment.")}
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
	if s.Holds("N > 0.25 * R_b * b * h") { // failure then comes from the concrete, and not from a crack
		return
	}
	reserveMoment2012(s, o, " + N * h / 6")
	if s.Decide("M_u - N * y_s < M_crc", reserveTitle, reserveNone, reserveRef2012) {
		s.Check("reserve", "min(M_η + 0.15 / 1.15 * R_s * A_s * h_0, M_crc) + N * y_s <= M_u", reserveTitle, reserveRef2012)
	}
}
