package concrete

import (
	"strings"

	"github.com/daydoi/daydoi/calc/internal/work"
	"github.com/daydoi/daydoi/calc/lang"
)

var (
	prestressForceTitle        = lang.T("Lực nén trước", "Prestressing force")
	prestressFirstTitle        = lang.T("Lực nén trước sau các hao tổn thứ nhất", "Prestressing force after the first losses")
	prestressFinalTitle        = lang.T("Lực nén trước sau mọi hao tổn", "Prestressing force after all losses")
	prestressEccentricityTitle = lang.T("Độ lệch tâm của lực nén trước", "Eccentricity of the prestressing force")
	prestressControlTitle      = lang.T("Ứng suất khống chế khi căng", "Control stress")
	prestressCrackForceTitle   = lang.T("Lực kéo chống nứt", "Cracking force")
)

// prestressSteel is one of the four groups of steel, by the formulas of its area and its depth.
type prestressSteel struct {
	area, depth   string
	tendon, upper bool
}

func prestressSteels(s *work.Sheet) []prestressSteel {
	steels := []prestressSteel{{"A_sp", "h - a_p", true, false}}
	if s.Has("count_top") {
		steels = append(steels, prestressSteel{"A'_sp", "a'_p", true, true})
	}
	switch {
	case s.Has("a"):
		steels = append(steels, prestressSteel{"A_s", "h - a", false, false})
	case s.Has("As"):
		steels = append(steels, prestressSteel{"A_s", "h - a_p", false, false})
	}
	if s.Has("a_c") {
		steels = append(steels, prestressSteel{"A'_s", "a'", false, true})
	}
	return steels
}

// prestressTransformed assigns the areas of the tendons and the properties of the section, less any ducts.
func prestressTransformed(s *work.Sheet, m prestressMember) specialSection {
	title, t := lang.T("Diện tích cốt căng", "Area of the tendons"), specialSection{outline: m.outline}
	s.Let("A_sp", "n * A_1", title, work.Ref{})
	tendons := s.Eval("A_sp")
	if s.Has("count_top") {
		s.Let("A'_sp", "n' * A_1", title, work.Ref{})
		tendons += s.Eval("A'_sp")
	}
	if s.Has("A_duct") {
		s.Limit("ducts", "A_sp"+serviceTerm(s.Has("count_top"), " + A'_sp")+" <= A_d", lang.T("Cốt căng nằm vừa ống rãnh", "The tendons fit their ducts"), work.At("4.3.6"))
	}
	s.Let("α", "E_s / E_b", lang.T("Hệ số quy đổi của cốt căng", "Modular ratio of the tendons"), work.At("4.3.6"))
	for _, steel := range prestressSteels(s) {
		ratio := s.Eval("α") - s.Number("A_duct")/tendons
		if !steel.tendon {
			ratio = s.Eval("E_s.s / E_b")
		}
		t.layers = append(t.layers, serviceLayer{ratio * s.Eval(steel.area), s.Eval(steel.depth)})
	}
	t.assign(s, work.At("4.3.6"))
	return t
}

// prestressForce assigns P and M_p, its moment about the centroid, with the tag of a stage:
// 0 after losses 1 to 5, 1 after the first losses and 2 after all.
func prestressForce(s *work.Sheet, stage string, title lang.Text) {
	prestressScaledForce(s, stage, stage, "", title)
}

// prestressScaledForce is prestressForce under a tag of its own, with scale before the stress in each tendon.
func prestressScaledForce(s *work.Sheet, tag, stage, scale string, title lang.Text) {
	var force, moment string
	for _, steel := range prestressSteels(s) {
		level := s
		if steel.upper {
			level = prestressUpper(s)
		}
		term := " + " + scale + level.Name("σ_sp."+stage)
		switch {
		case steel.tendon && !steel.upper && s.Number("slope") > 0:
			term += " * cos(θ_p)"
		case steel.tendon:
		case stage == "2":
			term = " - (" + strings.NewReplacer("σ_6", level.Name("σ_6"), "σ_9", level.Name("σ_9")).Replace(prestressSum(s, 6, 8, 9)) + ")"
		case stage == "1" && s.Bound("σ_6"):
			term = " - " + level.Name("σ_6")
		default:
			continue
		}
		force += term + " * " + steel.area
		moment += term + " * " + steel.area + " * (" + steel.depth + " - y_0)"
	}
	ref := work.At("4.3.6")
	s.Let("P_"+tag, force[len(" + "):], title, ref.Formula(8))
	s.Let("M_p."+tag, moment[len(" + "):], lang.T("Mô men của lực đó quanh trọng tâm, P·e0p", "Its moment about the centroid, P·e0p"), ref.Formula(9))
}

// prestressStress gives the compression at a depth under the force of a stage, with the moment at transfer.
func prestressStress(s *work.Sheet, stage, depth string) string {
	if !s.Has("M_g") {
		return "P_" + stage + " / A_red"
	}
	return "P_" + stage + " / A_red + (M_p." + stage + " - M_g) * (" + depth + " - y_0) / I_red"
}

// prestressAtTransfer assigns the control stress, and checks Table 8 and the cracking of the top face.
func prestressAtTransfer(s *work.Sheet, m prestressMember, t specialSection) {
	s.Let("e_0p.2", "M_p.2 / P_2", prestressEccentricityTitle, work.At("4.3.6").Formula(9))
	s.Section(lang.T("Giai đoạn nén trước", "At transfer"))
	if m.pre {
		s.Let("σ_con", "σ_sp - ("+prestressSum(s, 3, 4)+")", prestressControlTitle, work.At("4.3.2"))
	} else {
		s.Let("σ_con", "σ_sp - α * (P_1 / A_red + M_p.1 * (h - a_p - y_0) / I_red)", prestressControlTitle, work.At("4.3.2").Formula(3))
	}
	if !m.pre && s.Has("count_top") {
		s.Let("σ'_con", "σ_sp - α * (P_1 / A_red - M_p.1 * (y_0 - a'_p) / I_red)", prestressControlTitle, work.At("4.3.2").Formula(4))
	}
	// Table 8: for a face that the load relieves, then for one that it compresses further.
	limits := map[[2]bool][2]string{{true, true}: {"0.95", "0.7"}, {true, false}: {"0.85", "0.65"}, {false, true}: {"0.85", "0.65"}, {false, false}: {"0.7", "0.6"}}
	limit := limits[[2]bool{m.pre, m.beam && s.Holds("abs(M_p.1) > P_1 * h / 30")}]
	ref, title := work.At("4.3.7").Table(8).Marked(notePrestressCentric), lang.T("Ứng suất nén ở mép dưới", "Compression at the bottom face")
	s.Let("σ_bp.1", "max("+prestressStress(s, "1", "h")+", 0[MPa])", title, work.At("4.3.7"))
	s.Check("transfer", "σ_bp.1 <= "+limit[0]+" * R_bp", title, ref)
	if !m.beam {
		return
	}
	title = lang.T("Ứng suất nén ở mép trên", "Compression at the top face")
	s.Let("σ_bp.2", "max(P_1 / A_red + (M_g - M_p.1) * y_0 / I_red, 0[MPa])", title, work.At("4.3.7"))
	s.Check("transfer-top", "σ_bp.2 <= "+limit[1]+" * R_bp", title, ref)
	prestressTopCracking(s, t)
}

func prestressTopCracking(s *work.Sheet, t specialSection) {
	ref, title := work.At("7.1.2.4"), lang.T("Không nứt ở mép trên khi nén trước", "No cracking of the top face at transfer")
	s = s.Tagged("t", "R_b.ser", "R_bt.ser", "R_bt.ser.k", "x_pl", "I_0", "S_b0", "W_pl", "σ_b", "φ_r", "r")
	transfer := work.Entry(s.Number("Rbp"))
	tabulated(s, "R_b.ser", serviceCompression, transfer, lang.Same("{0}, Rbp").With(strengthTitles[serviceCompression]))
	tabulated(s, "R_bt.ser", serviceTension, transfer, lang.Same("{0}, Rbp").With(strengthTitles[serviceTension]))
	prestressScaledForce(s, "t", "1", "(1 + Δγ_sp) * ", lang.Same("{0}, γsp > 1").With(prestressFirstTitle))
	prestressCore(s, t.flipped(), prestressStress(s, "t", "h"), "y_0")
	s.Let("M_rp.t", "max(M_p.t - P_t * r - M_g, 0[kN*m])", lang.T("Mô men quanh điểm lõi, đã trừ Mg", "Moment about the kern point, less Mg"), ref.Formula(133))
	if !s.Check("crack-top", "M_rp.t <= R_bt.ser * W_pl", title, ref.Formula(128).Marked(notePrestressNoCracks)) {
		s.Warn(lang.T("Mép trên nứt khi nén trước: hãy đặt cốt căng ở vùng trên, giảm độ lệch tâm hoặc tăng Rbp.",
			"The top face cracks at transfer: add tendons at the top, reduce the eccentricity or raise Rbp."))
	}
}

// prestressCore assigns W_pl and r for the bottom face of a section, which is a distance from the centroid.
func prestressCore(s *work.Sheet, t specialSection, compression, distance string) {
	ref := work.At("7.1.2.4").Marked(notePrestressCore)
	servicePlasticModulus(s, t.outline, t.layers, ref)
	crackKern2012(s, compression, "I_red / ("+distance+" * A_red)", ref)
}

func prestressCracking(s *work.Sheet, m prestressMember, t specialSection) {
	scale, title := "(1 - Δγ_sp) * ", lang.T("Không hình thành vết nứt", "No cracking")
	bond, likely := "", lang.T("{0}, để xét dự trữ 15 %", "{0}, for the reserve of 15 %")
	if s.Bound("γ_s5") {
		bond = "γ_s5 * "
	}
	prestressScaledForce(s, "c", "2", bond+scale, lang.Same("{0}, γsp < 1").With(prestressFinalTitle))
	mean := "2" // the tag of the force with γsp = 1
	if bond != "" {
		mean = "u"
		prestressScaledForce(s, mean, "2", bond, likely.With(prestressForceTitle))
	}
	var holds bool
	if m.beam {
		ref := work.At("7.1.2.4")
		prestressCore(s, t, "P_c / A_red + (M_r - M_p.c) * y_0 / I_red", "(h - y_0)")
		s.Let("M_crc", "R_bt.ser * W_pl + M_p.c + P_c * r", crackMomentTitle, ref.Formula(128))
		holds = s.Check("crack", "M_r <= M_crc", title, ref.Formula(127).Marked(notePrestressNoCracks))
		s.Let("M_crc.u", "1.2 * R_bt.ser * W_pl + M_p."+mean+" + P_"+mean+" * r", likely.With(crackMomentTitle), reserveRef2012)
	} else {
		steel, ref := "α * A_sp", work.At("7.1.2.3")
		if s.Has("As") {
			steel += " + E_s.s / E_b * A_s"
		}
		s.Let("N_crc", "R_bt.ser * (A_red + "+steel+") + P_c", prestressCrackForceTitle, ref.Formula(126))
		holds = s.Check("crack", "N_r <= N_crc", title, ref.Formula(125).Marked(notePrestressNoCracks))
		s.Let("N_crc.u", "1.2 * R_bt.ser * (A_red + "+steel+") + P_"+mean, likely.With(prestressCrackForceTitle), reserveRef2012)
	}
	if !holds {
		s.Warn(lang.T("Tiết diện bị nứt. Cấp chống nứt 2 và 3 cho phép điều đó ngoài đoạn truyền ứng suất, nếu kiểm tra riêng bề rộng và sự khép kín vết nứt.",
			"The section cracks. Categories 2 and 3 allow that outside the transfer length, if the width and closing of the cracks are checked apart."))
	}
}
