package concrete

import (
	"github.com/daydoi/daydoi/calc/internal/work"
	"github.com/daydoi/daydoi/calc/lang"
)

// Crack checks the formation and width of normal cracks in a member without prestress.
var Crack = &work.Calculator{
	ID:    "concrete.crack",
	Title: lang.T("Vết nứt", "Cracks"),
	Summary: lang.T("Mô men hình thành vết nứt và chiều rộng vết nứt ngắn hạn, dài hạn của dầm, bản, thành bể.",
		"The cracking moment, and the short- and long-term crack widths of a beam, slab or tank wall."),
	Keywords: "btct khe nứt bề rộng chống nứt chống thấm bể nước ttgh2 trạng thái giới hạn thứ hai acrc mcrc khe co giãn serviceability sls",
	Standard: standard2018,
	Covers:   []string{"8.2.2.1", "8.2.2.2", "8.2.2.3", "Annex L"},
	Editions: covers2012("4.2.7", "4.2.11", "7.1.2", "7.2"),
	Form:     crackForm,
	Outputs: []work.Output{
		{Key: "Mcrc", Symbol: "M_crc", Unit: "kN*m", Label: crackMomentTitle, Main: true},
		{Key: "acrc_short", Symbol: "a_crc.sh", Unit: "mm", Label: crackShortTitle, Main: true},
		{Key: "acrc_long", Symbol: "a_crc.l", Unit: "mm", Label: crackLongTitle, Main: true},
		{Key: "sigma_s", Symbol: "σ_s", Unit: "MPa", Label: serviceStressTitle},
		{Key: "Ncrc", Symbol: "N_crc", Unit: "kN", Label: crackForceTitle},
		{Key: "Wpl", Symbol: "W_pl", Unit: "mm3", Label: servicePlasticTitle},
		{Key: "x", Symbol: "x", Unit: "mm", Label: zoneDepthTitle},
		{Key: "Ls", Symbol: "L_s", Unit: "mm", Label: crackSpacingTitle},
		{Key: "psi_s", Symbol: "ψ_s", Label: serviceStiffingTitle},
	},
	Example: map[string]string{"b": "220", "h": "500", "M": "100", "M_long": "80", "concrete": "B25", "steel": "CB400-V", "As": "3d20"},
	Run:     crack,
}

var (
	crackShortTitle = lang.T("Chiều rộng vết nứt ngắn hạn", "Short-term crack width")
	crackLongTitle  = lang.T("Chiều rộng vết nứt dài hạn", "Long-term crack width")
	crackWidthTitle = lang.T("Chiều rộng vết nứt", "Crack width")
)

func crack(s *work.Sheet) {
	servicePartOf(s, "M_long", "M")
	servicePartOf(s, "N_long", "N")
	s, m := serviceMemberOf(s, s.Number("M") < 0)
	if m.hogging {
		s.Let("M_a", "abs(M)", lang.T("Mô men căng thớ trên", "Moment with tension on top"), work.Ref{})
		if s.Has("M_long") {
			s.Let("M_l.a", "abs(M_l)", serviceLongField.Label, work.Ref{})
		}
		s = s.Renamed("M", "M_a", "M_l", "M_l.a")
	}
	c := cracking{serviceSection: m.serviceSection, axial: s.Number("N") != 0, limit: s.Choice("crack_limit"), far: m.compression}
	if s.Has("d") {
		requireDiameter(s, "d", m.grade, s.Number("d"))
		c.diameter = s.Number("d")
	}
	m.verify(s, func(s *work.Sheet) { crackSteps(s, c) })
	jointCheck(s, jointsReinforced)

	m.draw(s, "x")
	if s.Has("gamma_b") && s.Number("gamma_b") != 1 {
		s.Warn(lang.T("Hệ số điều kiện làm việc đã nhập không áp dụng cho trạng thái giới hạn thứ hai.", "The working-condition factor entered does not apply in service."))
	}
	s.Assume(lang.T("Không có ứng suất trước, tải trọng lặp và ăn mòn; nội lực nằm trong mặt phẳng đối xứng.",
		"There is no prestress, repeated load or corrosion, and the forces act in the plane of symmetry."))
	if c.axial {
		s.Assume(lang.T("M lấy đối với trọng tâm tiết diện quy đổi, và đã kể đến uốn dọc.", "M is about the transformed section's centroid, and includes second-order effects."))
	}
	s.Omit(lang.T("Vết nứt xiên; vết nứt do nhiệt độ và do co ngót bị cản trở.", "Inclined cracks, and cracks from temperature or restrained shrinkage."))
}

// cracking is a section under M ≥ 0 and its long-term part M_l.
type cracking struct {
	serviceSection
	// axial reads N and N_l, which are positive in compression. far is then the steel at the other face.
	axial bool
	far   layout
	// limit is an option of crackLimitField.
	limit string
	// diameter is that of steel given as an area, or 0 if unknown.
	diameter float64
}

// crackSteps checks the cracks of one section, in either edition. It assigns M_crc, and a_crc.sh and a_crc.l where it finds them.
func crackSteps(s *work.Sheet, c cracking) {
	s.Section(lang.T("Sự hình thành vết nứt", "Formation of cracks"))
	crackMoment(s, c)
	if c.limit == "none" {
		crackForbid(s, c)
		return
	}
	crackTankRule(s, c)
	switch {
	case !crackForms(s, c):
		ref := at(s, "8.2.2.1.2", "4.2.7")
		s.Set("a_crc.l [mm]", 0, crackLongTitle, ref)
		s.Set("a_crc.sh [mm]", 0, crackShortTitle, ref)
	case !is2012(s):
		crackWidths2018(s, c)
	case c.axial || !isFamily(s, heavy):
		s.Fail("width-method", crackWidthTitle, lang.T("Theo bản 2012, chiều rộng vết nứt ở đây chỉ tính được cho bê tông nặng chịu uốn không có lực dọc. Hãy dùng bản 2018.",
			"To the 2012 edition, the width is found here only for heavy concrete in bending with no axial force. Use the 2018 edition."), work.At("7.2"))
		return
	default:
		crackWidths2012(s, c)
	}
	crackLimits(s, c.limit)
}

// crackLimits checks the widths against Table 17 (2018) or Tables 1 and 2 (2012), for steel without prestress.
func crackLimits(s *work.Sheet, limit string) {
	s.Section(lang.T("Giới hạn chiều rộng vết nứt", "Limits of crack width"))
	long, short, table2012 := 0.2, 0.3, 1
	switch limit {
	case "steel":
		long, short, table2012 = 0.3, 0.4, 2
	case "groundwater":
		table2012 = 2
	}
	ref := at(s, "8.2.2.1.3", "4.2.7")
	if limit != "given" {
		ref = ref.Table(byEdition(s, 17, table2012))
		s.Set("a_u.l [mm]", long, crackLimitTitle.With(crackLongTitle), ref)
		s.Set("a_u.sh [mm]", short, crackLimitTitle.With(crackShortTitle), ref)
	} else if s.Holds("a_u.l > 0.3[mm]") { // a limit that is entered cannot loosen that of the table
		s.Check("crack-long-table", "a_crc.l <= 0.3[mm]", lang.T("Vết nứt dài hạn: giới hạn của tiêu chuẩn", "Long-term crack: the standard's limit"), ref.Table(byEdition(s, 17, 2)))
	}
	s.Check("crack-long", "a_crc.l <= a_u.l", crackLongTitle, ref)
	s.Check("crack-short", "a_crc.sh <= a_u.sh", crackShortTitle, ref)
}

// crackTankRule is item 1 of Table 1 (2012): a wall that holds liquid and is wholly in tension may not crack.
func crackTankRule(s *work.Sheet, c cracking) {
	if is2012(s) && c.limit == "watertight" && c.axial && s.Holds("N / A_red + M * (h - y_t) / I_red < 0[MPa]") {
		s.Fail("category", lang.T("Cấp chống nứt", "Crack-resistance category"),
			lang.T("Toàn bộ tiết diện chịu kéo nên cần cấp 1. Hãy chọn “Không được nứt” và nhập nội lực tính toán.",
				"The whole section is in tension, which calls for category 1. Choose “No cracks” and enter factored forces."), work.At("4.2.7").Table(1))
	}
}
