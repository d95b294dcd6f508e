package concrete

import (
	"strings"

	"github.com/daydoi/daydoi/calc/internal/work"
	"github.com/daydoi/daydoi/calc/lang"
)

var (
	confinedTitle         = lang.T("Cốt thép gián tiếp", "Confining steel")
	confinedPitchTitle    = lang.T("Bước lưới hoặc bước xoắn", "Pitch of the meshes or spiral")
	confinedRatioTitle    = lang.T("Hàm lượng cốt thép gián tiếp", "Ratio of confining steel")
	confinedStrengthTitle = lang.T("Cường độ quy đổi của bê tông", "Confined strength of the concrete")
	confinedSteelTitle    = lang.T("Cường độ chịu nén quy đổi của cốt dọc", "Confined strength of the main bars")
	confinedCapacityTitle = lang.T("Khả năng chịu nén", "Capacity in compression")
	confinedCoreTitle     = lang.T("Lõi có cốt gián tiếp", "Confined core")
	confinedGrossTitle    = lang.T("Tiết diện nguyên, không kể cốt gián tiếp", "Whole section, unconfined")
	confinedCoverTitle    = lang.T("Chống nứt lớp bảo vệ", "Spalling of the cover")
	confinedSizeTitle     = lang.T("Kích thước lõi", "Size of the core")
)

// confinedGross assigns N_u.0, the capacity without the confining steel.
func confinedGross(s *work.Sheet, column confinedColumn) {
	confinedPlanes(s, column, confinedCase{tag: "0", title: confinedGrossTitle, least: "0.01 * R_b", reserve: true})
}

// confinedCore checks the strength at the pitch s, taking the better of the core and the whole section.
func confinedCore(s *work.Sheet, column confinedColumn) bool {
	ref, core := work.At("6.2.2.13"), s.Renamed("R_b", "R_b.red", "R_b.plain", "R_b").Tagged("ef", "ω")
	confinedConcrete(s, column)
	s.Let("ω_ef", "min(ω + min(10 * μ, 0.15), 0.9)", lang.T("Đặc trưng vùng nén của lõi", "Characteristic of the core's compressed zone"), ref.Formula(56))
	if !column.round && column.grade.hasProofStress() && isFamily(s, heavy) {
		confinedHighStrength(s, column.grade)
		core = core.Renamed("R_sc", "R_sc.red", "σ_sc.u", "σ_sc.u.ef")
	}
	confinedPlanes(core, column, confinedCase{tag: "ef", title: confinedCoreTitle, least: "0.01 * R_b.plain", edge: s.Number("edge")})
	s.Section(confinedCapacityTitle)
	if !s.Decide("N_u.ef > N_u.0", lang.T("Cốt gián tiếp được kể đến", "The confining steel counts"), lang.T("Cốt gián tiếp không được kể đến", "The confining steel does not count"), ref) {
		s.Warn(lang.T("Cốt gián tiếp không làm tăng khả năng chịu lực của cột này.", "The confining steel adds nothing to the strength of this column."))
	}
	s.Let("N_u", "max(N_u.ef, N_u.0)", confinedCapacityTitle, ref)
	return s.Check("strength", "N <= N_u", confinedCapacityTitle, ref)
}

// confinedConcrete assigns μ and R_b.red, and ψ for meshes.
func confinedConcrete(s *work.Sheet, column confinedColumn) {
	ref, fine := work.At("6.2.2.13"), isFamily(s, fineGrained)
	capped := func(formula, limit string) string {
		if fine {
			return "min(" + formula + ", " + limit + ")"
		}
		return formula
	}
	s.Let("A_sw", "π * d_sw^2 / 4", lang.T("Diện tích một thanh", "Area of one bar"), work.Ref{})
	if column.round {
		s.Let("μ [%]", capped("4 * A_sw / (d_ef * s)", "0.04"), confinedRatioTitle, ref.Formula(53))
		s.Let("R_b.red", "R_b + 2 * μ * R_s.w * max(1 - 7.5 * e_0#0 / d_ef, 0)", confinedStrengthTitle, ref.Formula(52))
		return
	}
	s.Let("μ [%]", capped("(n_x * b_ef + n_y * h_ef) * A_sw / (A_ef * s)", "0.04"), confinedRatioTitle, ref.Formula(49))
	s.Let("ψ", "μ * R_s.w / (R_b + 10[MPa])", lang.T("Mức độ hạn chế nở ngang", "Degree of confinement"), ref.Formula(51))
	s.Let("φ", capped("1 / (0.23 + ψ)", "1"), lang.T("Hệ số hiệu quả của lưới", "Efficiency of the meshes"), ref.Formula(50))
	s.Let("R_b.red", "R_b + φ * μ * R_s.w", confinedStrengthTitle, ref.Formula(48))
}

// confinedHighStrength assigns R_sc.red and σ_sc.u.ef of bars with a proof stress.
func confinedHighStrength(s *work.Sheet, grade steelGrade) {
	ref, bounds := work.At("6.2.2.13").Marked(noteConfinedSteel), strings.NewReplacer("ETA", "25", "MOST", "1.6", "CAP", "1200")
	if grade.value == "CIV" {
		bounds = strings.NewReplacer("ETA", "10", "MOST", "1.2", "CAP", "900")
	}
	s.Let("θ", bounds.Replace("min(max(0.8 + ETA * A_s.tot / A_ef * (1 - R_b / 100[MPa]), 1), MOST)"), lang.T("Hệ số kể đến lượng cốt dọc", "Factor for the amount of main steel"), ref)
	s.Let("δ_1", "8.5 * E_s * ψ * θ / (1000 * R_s)", lang.T("Hệ số kể đến biến dạng của lõi", "Factor for the core's strain"), ref.Formula(55))
	s.Let("σ_sc.u.ef", bounds.Replace("min((2 + 8.5 * ψ * θ) * E_s / 1000, CAP[MPa])"), compressionCapTitle, ref.Formula(57))
	s.Let("R_sc.red", "min(R_sc * (1 + δ_1 * ((R_s / R_sc)^2 - 1)) / (1 + δ_1 * (R_s / R_sc - 1)), R_s)", confinedSteelTitle, ref.Formula(54))
}

// confinedCover checks the whole section at service loads and strengths.
func confinedCover(s *work.Sheet, column confinedColumn) {
	ref := work.At("6.2.2.14")
	s.Section(confinedCoverTitle)
	tabulated(s, "R_b.ser", serviceCompression, work.Entry(classOf(s)), strengthTitles[serviceCompression])
	steelService(s, column.grade)
	s.Let("R_sc.ser", "min(R_s.ser, 400[MPa])", steelCompression, ref)
	s.Set("σ_sc.u.ser [MPa]", 400, compressionCapTitle, ref)
	s.Let("ω_ser", "ω + (0.008 * R_b - 0.006 * R_b.ser) / 1[MPa]", lang.T("Đặc trưng vùng nén, với 0,006 thay cho 0,008", "Characteristic of the zone, with 0.006 for 0.008"), ref.Formula(26))
	service := s.Tagged("ser", "R_b", "R_s", "R_sc", "σ_sc.u", "ω", "N", "M")
	service = service.Renamed("N_l", "N", "M_l", "M") // the long-term share of the service loads is not entered
	confinedPlanes(service, column, confinedCase{tag: "ser", title: confinedCoverTitle, least: "0.008 * R_b.ser"})
	s.Check("spalling", "N_ser <= N_u.ser", confinedCoverTitle, ref)
}

// confinedPitchRange returns the closest and the widest pitch of 8.7.3.
func confinedPitchRange(s *work.Sheet) (closest, widest float64) {
	if confinedIsSpiral.Holds(s.Values) {
		return 40, min(s.Eval("d_ef / 5"), 100)
	}
	return 60, min(s.Eval("min(b, h) / 3"), 150)
}

func confinedDetailing(s *work.Sheet, column confinedColumn) {
	s.Section(detailingTitle)
	ref, slender := detailRef(s, "", "8.7.3"), lang.T("Độ mảnh của lõi", "Slenderness of the core")
	closest, widest := confinedPitchRange(s)
	s.Set("s_min [mm]", closest, lang.T("Bước nhỏ nhất", "Closest pitch"), ref)
	s.Set("s_max [mm]", widest, lang.T("Bước lớn nhất", "Widest pitch"), ref)
	s.Limit("pitch-least", "s_min <= s", confinedPitchTitle, ref)
	s.Limit("pitch", "s <= s_max", confinedPitchTitle, ref)
	slenderness := "4 * l_0 / D"
	if column.round {
		s.Limit("slenderness", "4 * l_0 / d_ef <= 35", slender, work.At("6.2.2.13"))
		s.Limit("spiral-diameter", "200[mm] <= d_ef", lang.T("Đường kính vòng xoắn", "Diameter of the spiral"), ref)
	} else {
		slenderness = "sqrt(12) * max(l_0 / h, l_0.b / b)"
		cell := lang.T("Kích thước ô lưới", "Size of the mesh's openings")
		s.Limit("slenderness", "sqrt(12) * max(l_0 / h_ef, l_0.b / b_ef) <= 55", slender, work.At("6.2.2.13"))
		s.Limit("mesh-balance", "max(n_x * b_ef / (n_y * h_ef), n_y * h_ef / (n_x * b_ef)) <= 1.5", lang.T("Chênh lệch thép giữa hai phương", "Balance of the two directions"), work.At("6.2.2.13"))
		s.Limit("mesh-opening", "max(h_ef / (n_x - 1), b_ef / (n_y - 1)) <= min(min(b, h) / 4, 100[mm])", cell, ref)
		s.Limit("mesh-opening-least", "45[mm] <= min(h_ef / (n_x - 1), b_ef / (n_y - 1))", cell, ref)
	}
	cageLeast(s, slenderness)
	s.Limit("least-steel", "A_s.min <= A_s.tot", leastSteelTitle, detailRef(s, "", "8.6"))
	cover, _ := leastCover2012("indoor", columnMember, column.h)
	s.Set("c_min [mm]", max(cover, s.Bars("As")[0].Diameter), lang.T("Lớp bảo vệ tối thiểu", "Least cover"), detailRef(s, "", "8.3"))
	s.Limit("cover", "c_min <= c + d_sw / 2", coverTitle, detailRef(s, "", "8.3"))
}
