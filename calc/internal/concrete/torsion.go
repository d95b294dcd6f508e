package concrete

import (
	"math"

	"github.com/daydoi/daydoi/calc/internal/draw"
	"github.com/daydoi/daydoi/calc/internal/input"
	"github.com/daydoi/daydoi/calc/internal/work"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/sheet"
)

var (
	torsionCrushingTitle = lang.T("Bê tông giữa các tiết diện không gian", "Concrete between spatial sections")
	torsionLegTitle      = lang.T("Lực trong một nhánh đai trên một đơn vị dài", "Force in one leg on a unit length")
)

// Torsion checks or designs a rectangular beam under torque, bending and shear.
var Torsion = &work.Calculator{
	ID:    "concrete.torsion",
	Title: lang.T("Dầm chịu xoắn", "Beam in torsion"),
	Summary: lang.T("Tiết diện chữ nhật chịu xoắn cùng uốn và cắt: chọn hoặc kiểm tra cốt dọc và cốt đai kín.",
		"A rectangle under torque, bending and shear: designs or checks the main bars and closed stirrups."),
	Keywords: "btct mô men xoắn uốn xoắn tiết diện không gian dầm biên dầm bo ô văng twist spandrel",
	Standard: standard2018,
	Covers:   []string{"8.1.4", "10.3.4", "10.4"},
	Editions: covers2012("4.2.9", "6.2.4", "8.7"),
	Form:     torsionForm,
	Outputs: []work.Output{
		{Key: "bars_bottom", Label: torsionBottomTitle, Main: true},
		{Key: "bars_top", Label: torsionTopTitle, Main: true},
		{Key: "bars_side", Label: torsionSideTitle, Main: true},
		{Key: "stirrups", Label: shearStirrupsHeading, Main: true},
		{Key: "s", Symbol: "s_w", Unit: "mm", Label: shearSpacingTitle},
		{Key: "Tu_concrete", Symbol: "T_b", Unit: "kN*m", Label: torsionCrushingTitle},
		{Key: "Tu_tension", Symbol: "T_u#1", Unit: "kN*m", Label: lang.Join(": ", torsionSideTitles[torsionStretched], torsionCapacityTitle)},
		{Key: "Tu_side", Symbol: "T_u#2", Unit: "kN*m", Label: lang.Join(": ", torsionSideTitles[torsionLateral], torsionCapacityTitle)},
		{Key: "Tu_compression", Symbol: "T_u#3", Unit: "kN*m", Label: lang.Join(": ", torsionSideTitles[torsionCompressed], torsionCapacityTitle)},
		{Key: "Mu", Symbol: "M_u#1", Unit: "kN*m", Label: momentCapacityTitle},
		{Key: "Qu", Symbol: "Q_u", Unit: "kN", Label: shearCapacityTitle},
	},
	Example: map[string]string{
		"b": "300", "h": "600", "T": "18", "M": "120", "Q": "90", "concrete": "B25", "steel": "CB400-V", "stirrup_steel": "CB300-V", "stirrup_d": "10",
		"As_bottom": "3d20", "As_top": "2d16", "As_side": "1d14", "s": "120",
	},
	Run: torsion,
}

func torsion(s *work.Sheet) {
	s.Section(materialsTitle)
	grade := steelOfBars(s, "steel", "As_bottom", "As_top", "As_side")
	concreteStrength(s)
	reinforcedClass(s)
	steelStrength(s, grade)
	limitDepth(s, grade)
	shearStirrupSteel(s, "2")
	leastRatio(s, "")
	s.Omit(lang.T("Các tiết diện khác dọc dầm; lực dọc; vết nứt, góc xoắn; neo và nối cốt thép.", "The beam's other sections; axial force; cracks and twist; anchorage and laps."))
	if math.IsNaN(s.Eval("R_bt / R_b * ξ_R")) {
		return
	}
	t := torsionBeamOf(s, grade)
	if s.Number("M") != 0 {
		flexureLimits(s, bending{outline: t.zone.outline})
	}
	s.Section(torsionCrushingTitle)
	s.Let("M_a", "abs(M)", lang.T("Độ lớn của mô men uốn", "Size of the bending moment"), work.Ref{})
	crushed := !torsionCrushing(s)

	cage, found := t.cage(s, crushed)
	if found {
		t.verify(s, cage)
		t.detail(s, cage)
	}
	s.Draw(sectionCaption, func(language lang.Code) sheet.Figure { return t.draw(s, language, cage, found) })
	s.Assume(lang.T("Cốt đai kín, hai nhánh, có móc neo chịu xoắn; cốt dọc được neo đủ. T, M và Q không đổi trên chiều dài tiết diện không gian.",
		"The stirrups are closed, with two legs and hooks fit for torsion; the main bars are fully anchored. T, M and Q are constant along the spatial section."))
}

func torsionBeamOf(s *work.Sheet, grade steelGrade) torsionBeam {
	o, stirrups, hogging := outline{b: s.Number("b"), h: s.Number("h")}, s.Number("stirrup_d"), s.Number("M") < 0
	return torsionBeam{
		zone: shearZone{outline: o, stirrups: stirrups, inSpan: s.Choice("zone") == "span", strongSteel: shearIsStrong(grade.value)}, grade: grade, hogging: hogging,
		stretched: faceRules(s, beamMember, grade, o.b, o.h, stirrups, hogging), compressed: faceRules(s, beamMember, grade, o.b, o.h, stirrups, !hogging),
	}
}

func torsionCrushing(s *work.Sheet) bool {
	ref, strength := at(s, "8.1.4.2.1", "6.2.4.2").Formula(byEdition(s, 102, 91)), "R_b"
	if is2012(s) && classOf(s) > 30 {
		tabulated(s, "R_b.30", designCompression, work.Entry(30), lang.T("Cường độ của B30, dùng cho các cấp cao hơn", "Strength of B30, used for higher classes"))
		strength = "R_b.30 * R_b / R_b.0"
	}
	s.Let("T_b", "0.1 * "+strength+" * min(b, h)^2 * max(b, h)", torsionCapacityTitle, ref)
	return s.Check("crushing", "T <= T_b", torsionCrushingTitle, ref)
}

// cage returns the steel entered, with whatever is missing designed.
func (t torsionBeam) cage(s *work.Sheet, crushed bool) (cage torsionCage, found bool) {
	var given *torsionCage
	if s.Has("As_bottom") {
		if given = new(t.given(s)); s.Has("s") {
			given.spacing = s.Number("s")
			return *given, true
		}
	}
	if !crushed {
		cage, found = t.design(s, given)
	}
	switch {
	case found:
		return cage, true
	case given != nil: // show what fails at the closest spacing
		shearFailNoSpacing(s, at(s, "8.1.4", "6.2.4"))
		given.spacing = shearSpacings[len(shearSpacings)-1]
		return *given, true
	}
	s.Fail("bars", lang.T("Bố trí cốt thép", "Placing the bars"), lang.T(
		"Không tìm được cách đặt thép đạt yêu cầu. Hãy tăng đường kính đai, giảm bước đai, hoặc tăng tiết diện, cấp vật liệu.",
		"No steel was found that passes. Use thicker or closer stirrups, a larger section or higher grades."), at(s, "8.1.4", "6.2.4"))
	return cage, false
}

func torsionStirrups(s *work.Sheet, spacing float64) {
	if !s.Has("s") {
		shearSetSpacing(s, spacing)
	}
	s.Let("q_sw.1", "R_sw * A_sw / (2 * s_w)", torsionLegTitle, byEdition(s, work.At("8.1.4.2.2").Formula(107), work.At("6.2.4.3")))
}

// shear assigns Q_u, with no relief from loads, and checks the strut and the stirrups' detailing.
func (t torsionBeam) shear(s *work.Sheet, stretched layout) {
	s = s.Tagged("v", "c") // c is the cover
	s.Section(shearInclinedTitle)
	s.Set("h_0 [mm]", t.zone.outline.h-stretched.centroid, effectiveDepthTitle, work.Ref{})
	s.Let("q_1", "0[kN/m]", lang.T("Không kể tải trọng nằm trên tiết diện nghiêng", "No load over the inclined section is counted"), work.Ref{})
	shearFactors(s, t.zone)
	shearLimits(s, t.zone, true)
	sheared := s.Eval("Q") > 0
	if sheared {
		shearAlone(s, t.zone)
		shearCapacity(s, t.zone)
		shearStrut(s, t.zone)
		if is2012(s) {
			s.Check("shear", "Q <= Q_u", shearInclinedTitle, shearRef(s).Formula(75))
			s.Check("strut", "Q <= Q_bt", shearStrutTitle, shearStrutRef(s))
		} else {
			s.Check("strut", "T / T_b + Q / Q_bt <= 1", shearStrutTitle, work.At("8.1.4.4.1").Formula(115))
		}
	}
	shearDetailing(s, t.zone, sheared && s.Holds("Q > Q_u.0"))
}

func (t torsionBeam) verify(s *work.Sheet, cage torsionCage) {
	s.Section(shearStirrupsHeading)
	torsionStirrups(s, cage.spacing)
	t.shear(s, cage.stretched)
	side := t.side(cage)
	torsionFace(s, torsionStretched, t.grade, cage.stretched, cage.compressed)
	torsionFace(s, torsionLateral, t.grade, side, side)
	torsionFace(s, torsionCompressed, t.grade, cage.compressed, cage.stretched)
}

func (t torsionBeam) detail(s *work.Sheet, cage torsionCage) {
	for i, face := range []struct {
		bars  layout
		rules barRules
		side  torsionSide
	}{{cage.stretched, t.stretched, torsionStretched}, {cage.compressed, t.compressed, torsionCompressed}} {
		publishBars(s, "bars"+t.keys()[i][len("As"):], face.bars.call)
		part := torsionPart(s, face.side)
		part.Section(detailingTitle)
		checkCover(part, face.rules, face.bars, "cover", tensionSteelTitle)
		checkSpread(part, face.rules, face.bars)
		part.Limit("least-steel", "μ_min * b * (h - a) <= A_s", leastSteelTitle, detailRef(s, "10.3.3.1", "8.6"))
	}
	if cage.extra != nil {
		publishBars(s, "bars_side", cage.extra)
	}
	publishBars(s, "stirrups", shearCall(s, t.zone))
	if !t.checkSides(s, cage) && t.side(cage).pitch > torsionSidePitch {
		s.Warn(lang.T("Các thanh dọc ở mặt bên cách nhau trên 400 mm. Nên thêm cốt dọc ở mặt bên.", "The main bars along a side are over 400 mm apart. Add side bars."))
	}
}

func (t torsionBeam) draw(s *work.Sheet, language lang.Code, cage torsionCage, found bool) sheet.Figure {
	o := t.zone.outline
	c := drawOutline(language, o)
	if !found {
		return c.Figure()
	}
	inset := max(t.stretched.cover-t.zone.stirrups/2, 0)
	c.Line(sheet.Steel, draw.P(inset-o.b/2, inset), draw.P(o.b/2-inset, inset), draw.P(o.b/2-inset, o.h-inset), draw.P(inset-o.b/2, o.h-inset), draw.P(inset-o.b/2, inset))
	drawFace(c, o, cage.stretched, t.hogging)
	drawFace(c, o, cage.compressed, !t.hogging)
	for _, bar := range t.extraBars(cage) {
		if t.hogging {
			bar.y = o.h - bar.y
		}
		c.Disc(sheet.Steel, draw.P(bar.x, bar.y), bar.diameter)
		c.Disc(sheet.Steel, draw.P(-bar.x, bar.y), bar.diameter)
	}
	if side := draw.P(o.b/2, o.h/2); o.b <= 0.75*o.h { // a wider section leaves no room beside it
		c.Beside(draw.Right, sheet.Dimension, c.Nudged(side, 0, 16), input.PrintBars(shearCall(s, t.zone)))
		if cage.extra != nil {
			c.Beside(draw.Right, sheet.Dimension, side, input.PrintBars(cage.extra))
		}
	}
	return c.Figure()
}
