package concrete

import (
	"slices"

	"github.com/daydoi/daydoi/calc/internal/concrete/interaction"
	"github.com/daydoi/daydoi/calc/internal/input"
	"github.com/daydoi/daydoi/calc/internal/work"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/sheet"
)

var (
	columnForceField = input.Field{Key: "N", Symbol: "N", Unit: "kN", Min: 1, Max: 500000,
		Label: lang.T("Lực nén", "Compressive force"), Help: lang.T("Giá trị tính toán, mang dấu dương.", "The design value, as a positive number.")}
	columnLoadFields = []input.Field{
		columnForceField, facedMomentField, bucklingLongTerm(columnForceField, "N_l"), bucklingLongTerm(facedMomentField, "M_l"),
	}
	columnOutOfPlane = lang.T(", ngoài mặt phẳng", ", out of plane")
)

// Column checks or designs a rectangle in eccentric compression by limit forces.
var Column = &work.Calculator{
	ID:    "concrete.column",
	Title: lang.T("Cột chữ nhật nén lệch tâm", "Rectangular column"),
	Summary: lang.T("Tính và chọn thép đối xứng hoặc không, hay kiểm tra thép đã có: uốn dọc, cả hai mặt phẳng, biểu đồ tương tác N–M.",
		"Designs symmetric or unsymmetric steel, or checks that given: buckling, both planes and the N–M diagram."),
	Keywords: "btct cột nén đúng tâm lệch tâm lớn bé độ mảnh Ncr tính thép eccentric compression slenderness interaction",
	Standard: standard2018,
	Covers:   []string{"8.1.2.1", "8.1.2.2", "8.1.2.4", "10.2", "10.3.1", "10.3.2", "10.3.3", "10.3.4"},
	Editions: covers2012("4.2.9", "4.2.11", "6.2.2.3", "6.2.2.10", "6.2.2.11", "6.2.2.15", "6.2.2.16", "8.2", "8.3", "8.4", "8.6", "8.7"),
	Form: input.NewForm(
		input.Group{Title: sectionTitle, Fields: []input.Field{editionField, columnWidthField, depthField}},
		input.Group{Title: columnLoadsTitle, Fields: append(slices.Clip(columnLoadFields), input.Field{
			Key: "loads", Kind: input.Rows, Optional: true, MaxRows: 20, Columns: columnLoadFields, Label: lang.T("Các cặp nội lực khác", "Further load points"),
			RowLabel: lang.T("Cặp {0}", "Point {0}"), Blank: lang.T("Không có", "None"),
			Help: lang.T("Như Mmax, Mmin, Nmax; cùng cốt thép và hệ số vật liệu.", "Such as Mmax, Mmin and Nmax, with the same steel and material factors."),
		})},
		columnLengthGroup(input.Condition{}), columnMaterialsGroup(steelField), facedGroup,
	),
	Outputs: slices.Concat(facedOutputs, []work.Output{
		{Key: "eta", Symbol: "η", Label: bucklingFactorTitle, Main: true},
		{Key: "Ncr", Symbol: "N_cr", Unit: "kN", Label: bucklingForceTitle},
		{Key: "l0", Symbol: "l_0", Unit: "mm", Label: columnLengthTitle},
		{Key: "lambda", Symbol: "λ", Label: columnSlenderness},
		{Key: "e", Symbol: "e", Unit: "mm", Label: columnLeverTitle},
		{Key: "M_eta", Symbol: "M_η", Unit: "kN*m", Label: bucklingMomentTitle},
		{Key: "Ne_u", Symbol: "M_u", Unit: "kN*m", Label: columnCapacityTitle},
		{Key: "Ncr_b", Symbol: "N_cr#b", Unit: "kN", Label: lang.Join("", bucklingForceTitle, columnOutOfPlane)},
		{Key: "eta_b", Symbol: "η#b", Label: lang.Join("", bucklingFactorTitle, columnOutOfPlane)},
		{Key: "Nu_b", Symbol: "N_u#b", Unit: "kN", Label: lang.Join("", columnForceCapacityTitle, columnOutOfPlane)},
		{Key: "mu_tot", Symbol: "μ_tot", Unit: "%", Label: columnRatioTitle},
	}, columnTieOutputs),
	Example: map[string]string{
		"b": "300", "h": "500", "N": "1200", "M": "180", "N_long": "900", "M_long": "80", "loads": "N:1600~M:-110~N_long:900~M_long:-40",
		"L": "3900", "ends": "sway-flexible", "determinate": "false", "concrete": "B25", "steel": "CB400-V",
	},
	Run: column,
	Long: func(v *input.Values) bool {
		return v.Choice("arrangement") == "unsymmetric" || (!v.Has("As") && len(v.Rows("loads")) > 3)
	},
}

var columnWidthField = func() input.Field {
	field := widthField
	field.Help = lang.T("Cạnh vuông góc với mặt phẳng uốn.", "The side at right angles to the plane of bending.")
	return field
}()

// columnModel is what the checks of a column need besides the sheet.
type columnModel struct {
	outline outline
	grade   steelGrade
	law     interaction.Law
}

func column(s *work.Sheet) {
	c := columnModel{outline: outline{b: s.Number("b"), h: s.Number("h")}, grade: steelOfBars(s, "steel", "As", "As_c")}
	columnMaterials(s, c.grade, max(c.outline.b, c.outline.h))
	limitDepth(s, c.grade)
	c.law = columnLaw(s, c.grade, false)
	bucklingBeta(s)

	s.Section(columnSlenderness)
	columnLengths(s)
	for i, plane := range []*work.Sheet{s, columnAcross(s)} {
		words := [2]lang.Text{{}, columnOutOfPlane}[i]
		columnPlane(plane, [2]string{"slenderness", "slenderness-b"}[i], "h / sqrt(12)", words)
		plane.Let("I", "b * h^3 / 12", lang.Join("", bucklingInertiaTitle, words), work.Ref{})
	}
	leastRatio(s, "max(λ, λ_b)")

	rules := columnRules(s, c.grade, c.outline.b, c.outline.h)
	member := faced{outline: c.outline, bottom: rules, top: rules, least: "μ_min * b * (h - a)", loads: 1 + len(s.Get("loads").Rows), verify: c.verify}
	s, steel := member.run(s)
	c.detail(s, steel)

	s.Draw(sectionCaption, func(language lang.Code) sheet.Figure {
		return member.draw(s, language, steelPair{c.inset(s, steel.tension), c.inset(s, steel.compression)}).Figure()
	})
	s.Draw(lang.T("Biểu đồ tương tác và các điểm (N, η·N·e0)", "Interaction diagram, with the points (N, η·N·e0)"),
		func(language lang.Code) sheet.Figure { return c.diagram(s, language) })
	s.Assume(lang.T("Tiết diện không đổi, không ứng suất trước. M chưa kể uốn dọc và chỉ tác dụng trong mặt phẳng của h.",
		"The section is constant and not prestressed. M is a first-order moment, in the plane of h alone."))
	s.Omit(lang.T("Nén lệch tâm xiên: hãy dùng bảng tính tiết diện bất kỳ.", "Bending in both planes at once: use the calculator for any section."), columnNotChecked)
}

// columnAcross is the view of the plane of b.
func columnAcross(s *work.Sheet) *work.Sheet {
	return s.Renamed("h", "b", "b", "h", "l_0", "l_0.b", "e_a", "e_a.b", "λ", "λ_b", "I", "I_b", "I_s", "I_s.b")
}

// columnLoads returns the sheet itself, which holds the first load, and then a part for each further one.
func columnLoads(s *work.Sheet) []*work.Sheet { return append([]*work.Sheet{s}, s.Rows("loads")...) }

func (c columnModel) detail(s *work.Sheet, steel steelPair) {
	columnCrowding(s, "(b * h)")
	if steel.tension.bars != nil && steel.compression.bars != nil {
		thinnest, thickest := diameterRange(slices.Concat(steel.tension.call, steel.compression.call))
		columnTies(s, thinnest, thickest, s.Eval("max(A_s / (h - a), A'_s / (h - a')) / b"), min(c.outline.b, c.outline.h))
	} else {
		s.Omit(lang.T("Cốt đai.", "Ties."))
	}
	if widest := widestPitch(s, columnMember, c.outline.h) + columnPitchInPlane; s.Eval("h - a - a'") > widest {
		s.Warn(lang.T("Cần thêm cốt dọc cấu tạo trên hai cạnh h, cách nhau không quá {0} mm. Chúng không được kể vào tính toán.",
			"The two faces h need side bars at no more than {0} mm. They are not counted in the strength.").With(lang.Number(widest, 3)))
	}
}
