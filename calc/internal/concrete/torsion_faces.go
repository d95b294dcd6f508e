package concrete

import (
	"math"
	"strconv"

	"github.com/daydoi/daydoi/calc/internal/input"
	"github.com/daydoi/daydoi/calc/internal/work"
	"github.com/daydoi/daydoi/calc/lang"
)

// torsionSide is the face whose bars a spatial section stretches. Its number is that of the scheme in the 2012 edition.
type torsionSide int

const (
	torsionStretched torsionSide = iota + 1
	torsionLateral
	torsionCompressed
)

var (
	torsionSideTitles = [...]lang.Text{
		torsionStretched:  lang.T("Mặt chịu kéo do uốn", "Face that bending stretches"),
		torsionLateral:    lang.T("Mặt bên", "Side face"),
		torsionCompressed: lang.T("Mặt chịu nén do uốn", "Face that bending compresses"),
	}
	torsionSpatialTitle  = lang.T("Tiết diện không gian", "Spatial section")
	torsionCapacityTitle = lang.T("Mô men xoắn giới hạn", "Torque capacity")
	torsionLongTitle     = lang.T("Lực tính toán trong cốt dọc", "Force counted in the main bars")
	torsionLengthTitle   = lang.T("Hình chiếu nguy hiểm nhất của vùng nén", "Worst projection of the compressed side")
	torsionShapeTitle    = lang.T("Hệ số tỉ lệ các cạnh", "Factor of the sides")
	torsionWithShear     = lang.T("Xoắn cùng lực cắt", "Torsion with shear")
)

func torsionPart(s *work.Sheet, side torsionSide) *work.Sheet {
	return s.Part(strconv.Itoa(int(side)), torsionSideTitles[side])
}

// torsionFace checks the spatial section of one face, on a part of its own.
// It reads T, M_a, Q and q_sw.1; a side face also reads Q_u.
func torsionFace(s *work.Sheet, side torsionSide, grade steelGrade, own, opposite layout) {
	part := torsionPart(s, side)
	part.Section(torsionSpatialTitle)
	along, across := "b", "h"
	if side == torsionLateral {
		along, across = across, along
	}
	part.Let("Z_1", along, lang.T("Cạnh chịu kéo", "The side in tension"), work.Ref{})
	part.Let("Z_2", across, lang.T("Cạnh còn lại", "The other side"), work.Ref{})
	assignFace(part, "A_s", "a", own, tensionSteelTitle)
	if is2012(s) {
		if opposite.area > 0 && torsionHolds(part, opposite) {
			assignFace(part, "A'_s", "a'", opposite, compressionSteelTitle)
		}
		torsionFace2012(part, side, grade)
	} else {
		torsionFace2018(part, side, grade)
	}
}

// torsionHolds reports whether the stirrups are close enough for compressed bars to count.
func torsionHolds(s *work.Sheet, l layout) bool {
	thinnest, diameters := math.Inf(1), 15.0
	for _, bar := range l.bars {
		thinnest = min(thinnest, bar.diameter)
	}
	if l.area > s.Eval("0.015 * b * h") {
		diameters = 10
	}
	if s.Eval("s_w") <= diameters*thinnest {
		return true
	}
	s.State(compressionSteelTitle, lang.T("Không được kể đến, vì bước đai lớn hơn {0} lần đường kính.", "It is not counted: the stirrups are over {0} of its diameters apart.").
		With(lang.Same(input.Plain(diameters))), detailRef(s, "10.3.4.4", "8.7"))
	return false
}

// checkSides checks the bars along the sides of a deep beam, and reports whether 10.4.13 applies.
func (t torsionBeam) checkSides(s *work.Sheet, cage torsionCage) bool {
	if is2012(s) || t.zone.outline.h <= 700 {
		return false
	}
	innermost := func(l layout) float64 { return l.bars[len(l.bars)-1].y }
	level, widest := innermost(cage.stretched), 0.0
	for _, bar := range append(t.extraBars(cage), placedBar{y: t.zone.outline.h - innermost(cage.compressed)}) {
		level, widest = bar.y, max(widest, bar.y-level)
	}
	ref := work.At("10.4.13").Marked(noteOneTranscript)
	s.Section(torsionSideTitle)
	s.Set("a_1 [mm]", widest, lang.T("Khoảng cách giữa trục các thanh", "Distance between the bars' axes"), work.Ref{})
	s.Limit("side-spacing", "a_1 <= 400[mm]", torsionSideTitle, ref)
	if cage.extra != nil {
		thinnest, _ := diameterRange(cage.extra)
		s.Set("d_c [mm]", thinnest, torsionSideTitle, work.Ref{})
		s.Limit("side-bars", "0.001 * a_1 * min(b / 2, 200[mm]) <= π * d_c^2 / 4", lang.T("Diện tích tối thiểu của một thanh", "Least area of one bar"), ref)
	}
	return true
}

// torsionBending assigns h_0 and M_u of a face.
func torsionBending(s *work.Sheet, grade steelGrade) {
	s.Let("h_0", "Z_2 - a", effectiveDepthTitle, work.Ref{})
	flexureCapacity(s.Renamed("b", "Z_1"), bending{grade: grade})
}

func torsionFace2018(s *work.Sheet, side torsionSide, grade steelGrade) {
	ref := work.At("8.1.4.2.2")
	s.Let("δ", "Z_1 / (2 * Z_2 + Z_1)", torsionShapeTitle, ref.Formula(109))
	s.Let("N_s", "min(R_s * A_s, q_sw.1 * Z_1 / 0.5)", torsionLongTitle, ref.Formula(110))
	s.Let("q_t", "min(q_sw.1, 1.5 * R_s * A_s / Z_1)", lang.T("Lực tính toán trong cốt đai", "Force counted in the stirrups"), ref)
	s.Let("C", "min(sqrt(N_s * Z_1 / (q_t * δ)), 2 * Z_2 + Z_1, Z_1 * sqrt(2 / δ))", torsionLengthTitle, ref)
	s.Let("T_sw", "0.9 * q_t * δ * C * Z_2", shearStirrupsTitle, ref.Formula(104))
	s.Let("T_s", "0.9 * N_s * Z_1 / C * Z_2", shearMainBarsTitle, ref.Formula(105))
	s.Let("T_u", "T_sw + T_s", torsionCapacityTitle, ref.Formula(103))
	switch {
	case side == torsionStretched && s.Eval("M_a") > 0:
		torsionBending(s, grade)
		s.Check("torsion", "sqrt((T / T_u)^2 + (M_a / M_u)^2) <= 1", lang.T("Xoắn cùng uốn", "Torsion with bending"), work.At("8.1.4.3.2").Formula(114))
		flexureReserve(s.Renamed("M", "M_a"))
	case side == torsionLateral && s.Eval("Q") > 0:
		s.Check("torsion", "T / T_u + Q / Q_u <= 1", torsionWithShear, work.At("8.1.4.4.2").Formula(115).Marked(noteTorsionShear))
	default:
		s.Check("torsion", "T <= T_u", torsionSpatialTitle, ref.Formula(103))
	}
}

func torsionFace2012(s *work.Sheet, side torsionSide, grade steelGrade) {
	ref := work.At("6.2.4.3")
	if side == torsionLateral && s.Decide("T <= 0.5 * Q * b", lang.T("Lực cắt là chính", "Shear dominates"), lang.T("Xoắn là chính", "Torsion dominates"), ref.Formula(99)) {
		s.Check("torsion", "Q + 3 * T / b <= Q_u", torsionWithShear, ref.Formula(100))
		return
	}
	torsionBending(s, grade)
	moment := [...]string{torsionStretched: "M_a", torsionLateral: "0[kN*m]", torsionCompressed: "-M_a"}[side]
	s.Let("M_f", moment, lang.T("Mô men uốn của sơ đồ", "The scheme's bending moment"), ref)
	if side == torsionStretched && (!s.Check("bending", "M_f <= M_u", bendingTitle, rectangleRef(s)) || s.Holds("M_f >= M_u")) {
		s.Fail("torsion", torsionSpatialTitle, lang.T("Mô men uốn đã dùng hết cốt thép dọc.", "Bending leaves nothing of the main bars."), ref.Formula(98))
		return
	}
	if side == torsionStretched && s.Eval("M_a") > 0 {
		flexureReserve(s.Renamed("M", "M_a"))
	}
	s.Let("φ_w", "q_sw.1 * Z_1 / (R_s * A_s)", lang.T("Quan hệ giữa cốt ngang và cốt dọc", "Ratio of transverse to main steel"), ref.Formula(96))
	if s.Holds("2 * φ_w + M_f / M_u <= 0.000001") {
		torsionIdle(s)
		return
	}
	ref = ref.Marked(noteTorsionRestored)
	bound := lang.T("Giới hạn của φw", "Bound on φw")
	s.Let("φ_w.min", "0.5 / (1 + M_f / (2 * φ_w * M_u))", bound, ref.Formula(97))
	s.Let("φ_w.max", "1.5 * (1 - M_f / M_u)", bound, ref.Formula(98))
	s.Let("φ_t", "min(φ_w, φ_w.max) * max(φ_w.min / φ_w, 1)", lang.T("Giá trị φw dùng để tính", "The φw that is used"), ref)
	torsionZone2012(s, ref)
	s.Let("δ", "Z_1 / (2 * Z_2 + Z_1)", torsionShapeTitle, ref.Formula(94))
	s.Let("χ", "M_f / T", lang.T("Tỉ số giữa uốn và xoắn", "Ratio of bending to torsion"), ref)
	shear := "1"
	if side == torsionLateral {
		shear = "1 + Q * Z_2 / (2 * T)"
	}
	s.Let("φ_q", shear, lang.T("Hệ số ảnh hưởng của lực cắt", "Factor of the shear"), ref)
	s.Let("λ", "min((sqrt(χ^2 + φ_q^2 / (φ_t * δ)) - χ) / φ_q, 1 / δ)", lang.T("{0}, chia cho Z1", "{0}, over Z1").With(torsionLengthTitle), ref.Formula(95))
	if s.Holds("φ_q * λ + χ <= 0.000001") {
		torsionIdle(s)
		return
	}
	s.Let("T_u", "N_s * (1 + φ_t * δ * λ^2) / (φ_q * λ + χ) * (h_0 - 0.5 * x_t)", torsionCapacityTitle, ref.Formula(92))
	s.Check("torsion", "T <= T_u", torsionSpatialTitle, ref.Formula(92))
}

// torsionZone2012 assigns N_s and x_t.
func torsionZone2012(s *work.Sheet, ref work.Ref) {
	most, depth := "ξ_R * R_b * Z_1 * h_0", "N_s / (R_b * Z_1)"
	if countsCompression(s) {
		most += " + R_sc * A'_s"
		depth = "max((N_s - R_sc * A'_s) / (R_b * Z_1), min(2 * a', " + depth + "))"
	}
	s.Let("N_s", "min(R_s * A_s * min(φ_w / φ_w.min, 1), "+most+")", torsionLongTitle, ref)
	s.Let("x_t", depth, zoneDepthTitle, ref.Formula(93))
}

func torsionIdle(s *work.Sheet) {
	s.State(torsionSpatialTitle, lang.T("Mô men uốn giữ mặt này luôn chịu nén, nên sơ đồ này không quyết định.",
		"Bending keeps this face in compression, so the scheme does not govern."), work.At("6.2.4.3").Marked(noteTorsionRestored))
}
