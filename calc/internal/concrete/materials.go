package concrete

import (
	"slices"

	"github.com/daydoi/daydoi/calc/internal/draw"
	"github.com/daydoi/daydoi/calc/internal/input"
	"github.com/daydoi/daydoi/calc/internal/work"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/sheet"
)

// Materials gives the properties of a concrete and a steel.
var Materials = &work.Calculator{
	ID:    "concrete.materials",
	Title: lang.T("Cường độ bê tông và cốt thép", "Strengths of concrete and steel"),
	Summary: lang.T("Cường độ, mô đun, hệ số điều kiện làm việc, mác tương ứng và ξR.",
		"Strengths, moduli, working-condition factors, the old grade and ξR."),
	Keywords: "tra bảng cấp độ bền mác Rb Rbt Rs Rsw Eb từ biến cáp dự ứng lực class grade creep strand",
	Standard: standard2018,
	Covers:   []string{"6.1.1", "6.1.2", "6.1.3", "6.2.2", "6.2.3"},
	Editions: covers2012("5.1.1", "5.1.2", "5.2.2", "6.2.2.3"),
	Form: input.NewForm(
		input.Group{Title: concreteTitle, Fields: slices.Concat([]input.Field{editionField}, concreteFields(everyFamily), []input.Field{
			liftField,
			{Key: "small_column", Kind: input.Switch, Folded: true, When: input.All(in2012, input.NotGiven("gamma_b")),
				Label: smallColumnFactor.title, Help: lang.T("Làm giảm Rb.", "It lowers Rb.")},
			{Key: "plain", Kind: input.Switch, Folded: true,
				Label: lang.T("Không có cốt thép chịu lực", "No working steel"), Help: lang.T("Hệ số của kết cấu bê tông.", "The factor of plain concrete.")},
			humidityField.Only(inFamily(heavy | fineGrained | lightweight)),
			materialsTensileClass(),
		})},
		input.Group{Title: materialsSteelTitle, Fields: []input.Field{
			optional(gradeField("steel", ordinary|tendon, materialsSteelTitle), lang.T("Chỉ tra bê tông", "Concrete only")),
			sigmaScuField.Only(input.Given("steel")),
		}},
	),
	Outputs: []work.Output{
		{Key: "Rb", Symbol: "R_b", Unit: "MPa", Label: strengthTitles[designCompression], Main: true},
		{Key: "Rbt", Symbol: "R_bt", Unit: "MPa", Label: strengthTitles[designTension], Main: true},
		{Key: "Eb", Symbol: "E_b", Unit: "MPa", Label: concreteModulusTitle, Main: true},
		{Key: "Rs", Symbol: "R_s", Unit: "MPa", Label: steelTension, Main: true},
		{Key: "Rsc", Symbol: "R_sc", Unit: "MPa", Label: steelCompression, Main: true},
		{Key: "Rsw", Symbol: "R_sw", Unit: "MPa", Label: steelShear, Main: true},
		{Key: "Rb_ser", Symbol: "R_b.ser", Unit: "MPa", Label: strengthTitles[serviceCompression]},
		{Key: "Rbt_ser", Symbol: "R_bt.ser", Unit: "MPa", Label: strengthTitles[serviceTension]},
		{Key: "Rbt_class", Symbol: "R_bt.t", Unit: "MPa", Label: materialsTensileTitle},
		{Key: "G", Symbol: "G", Unit: "MPa", Label: materialsShearTitle},
		{Key: "creep", Symbol: "φ_b.cr", Label: creepTitle},
		{Key: "Eb_long", Symbol: "E_b.τ", Unit: "MPa", Label: materialsLongTitle},
		{Key: "mark", Label: materialsMarkTitle},
		{Key: "Rs_ser", Symbol: "R_s.ser", Unit: "MPa", Label: steelServiceTitle},
		{Key: "Es", Symbol: "E_s", Unit: "MPa", Label: steelModulusTitle},
		{Key: "xi_R", Symbol: "ξ_R", Label: limitDepthTitle},
		{Key: "alpha_R", Symbol: "α_R", Label: limitMomentTitle},
	},
	Example: map[string]string{"concrete": "B25", "steel": "CB400-V"},
	Run:     materials,
}

var (
	materialsSteelTitle   = lang.T("Cốt thép", "Steel")
	materialsShearTitle   = lang.T("Mô đun trượt", "Shear modulus")
	materialsLongTitle    = lang.T("Mô đun biến dạng dài hạn", "Long-term modulus")
	materialsMarkTitle    = lang.T("Mác tương ứng", "Old grade (mác)")
	materialsTensileTitle = lang.T("Cường độ theo cấp chịu kéo, chưa nhân hệ số", "Strength by tensile class, before factors")

	// smallColumnFactor is γb5 of the 2012 edition.
	smallColumnFactor = workFactor{symbol: "γ_b5", formula: "0.85", title: lang.T("Cột đổ đứng, cạnh lớn dưới 300 mm", "Column cast upright, under 300 mm across")}
)

func materialsTensileClass() input.Field {
	field := input.Field{
		Key: "tensile_class", Symbol: "B_t", Kind: input.Listed, Unit: "MPa", Optional: true, Folded: true, When: inFamily(heavy | fineGrained),
		Label: lang.T("Cấp chịu kéo", "Tensile class"), Blank: lang.T("Không chỉ định", "Not specified"),
		Help: lang.T("Chỉ khi cường độ chịu kéo được kiểm soát trong sản xuất.", "Only where tensile strength is controlled in production."),
	}
	for _, class := range tensileClassTable.Columns.Keys {
		field.Choices = append(field.Choices, input.Option{Value: input.Plain(class), Label: lang.Decimal("Bt" + input.Plain(class))})
	}
	return field
}

func materials(s *work.Sheet) {
	s.Section(lang.T("Cường độ của bê tông", "Strength of the concrete"))
	if mark, ok := oldMarks[classOf(s)]; ok {
		text := "M" + input.Plain(mark)
		s.PublishText("mark", text, lang.Same(text))
		s.State(materialsMarkTitle, lang.Same(text), work.In(lang.Same(standard2012.Name), "5.1.2.3").Table(12).Marked(noteOldMark))
	}
	factors := []workFactor{liftFactor(s)}
	if s.On("small_column") {
		factors = append(factors, smallColumnFactor)
	}
	if s.On("plain") {
		factors = append(factors, plainFactor(s))
	}
	concreteStrength(s, factors...)
	serviceStrength(s)
	if s.Has("tensile_class") {
		s.Lookup("R_bt.t", tensileClassTable, work.Entry(1), work.By("B_t"), materialsTensileTitle, at(s, "6.1.2.2", "5.1.2.3").Table(byEdition(s, 8, 14)))
	}
	materialsStrain(s)
	if s.Has("steel") {
		materialsSteel(s)
	}
	s.Draw(lang.T("Rb trong bảng (MPa) theo cấp bê tông", "Tabulated Rb (MPa) by class"), func(language lang.Code) sheet.Figure { return drawMaterials(s, language) })
	s.Omit(lang.T("Các hệ số về mỏi, giai đoạn nén trước, vùng neo, mối nối và độ giòn của kết cấu bê tông cường độ cao.",
		"The factors for fatigue, transfer of prestress, anchorage zones, joints, and brittle high-strength plain concrete."))
}

func materialsStrain(s *work.Sheet) {
	s.Section(lang.T("Biến dạng của bê tông", "Deformation of the concrete"))
	concreteModulus(s)
	s.Let("G", "0.4 * E_b", materialsShearTitle, at(s, "6.1.3.3", "5.1.2.6"))
	s.Set("ν", 0.2, lang.T("Hệ số Poát-xông", "Poisson's ratio"), at(s, "6.1.3.5", "5.1.2.6"))
	expansion, ref := 1.0, at(s, "6.1.3.6", "5.1.2.5")
	switch kind := s.Choice("concrete_kind"); {
	case kind == "light-porous" || kind == "perlite":
		expansion = 0.7
	case isFamily(s, porous|cellular):
		expansion, ref = byEdition(s, 1, 0.8), ref.Marked(noteIf(!is2012(s), noteOneTranscript))
	}
	s.State(lang.T("Hệ số giãn nở nhiệt", "Thermal expansion"), lang.Same("{0} × 10⁻⁵ /°C").With(lang.Number(expansion, 2)), ref)
	if s.Has("humidity") && classOf(s) >= 10 {
		creepFactor(s)
		s.Let("E_b.τ", "E_b / (1 + φ_b.cr)", materialsLongTitle, work.At("6.1.3.3").Formula(7))
	}
}

func materialsSteel(s *work.Sheet) {
	s.Section(materialsSteelTitle)
	grade := steelOf(s, "steel", 0)
	steelStrength(s, grade)
	if grade.shear > 0 {
		stirrupStrength(s, grade)
	}
	steelService(s, grade)
	if grade.value == "CIII" {
		s.Assume(lang.T("Thép CIII có đường kính từ 10 mm. Với Ø6–8: Rs = Rsc = 355 MPa, Rsw = 285 MPa.", "The CIII bars are 10 mm or more. For Ø6–8, Rs = Rsc = 355 MPa and Rsw = 285 MPa."))
	}
	if grade.uses&ordinary != 0 && (is2012(s) || isFamily(s, heavy|fineGrained)) {
		s.Section(lang.T("Vùng nén giới hạn, không ứng suất trước", "Limit of the compressed zone, without prestress"))
		limitDepth(s, grade)
	}
}

func drawMaterials(s *work.Sheet, language lang.Code) sheet.Figure {
	rows := tablesOf(s.Values).kinds[s.Choice("concrete_kind")]
	var curve []draw.Point
	for i, class := range tabulatedClasses {
		if class >= rows.lowest && class <= rows.highest {
			curve = append(curve, draw.P(class, compressionTable.Cells[int(rows.compression)-1][i]))
		}
	}
	last, chosen := curve[len(curve)-1], draw.P(classOf(s), s.Eval("R_b.0"))
	c := draw.Plot(language, draw.Wide, draw.Point{}, last)
	c.Line(sheet.Dimension, draw.P(0, last.Y), draw.Point{}, draw.P(last.X, 0))
	c.Line(sheet.Curve, curve...)
	c.Line(sheet.Axis, draw.P(0, chosen.Y), chosen, draw.P(chosen.X, 0))
	c.Dot(sheet.Load, chosen)
	c.Beside(draw.Left, sheet.Dimension, draw.P(0, chosen.Y), lang.Number(chosen.Y, 4))
	c.Label(sheet.Dimension, c.Nudged(draw.P(chosen.X, 0), 0, -12), lang.Decimal(s.Choice("concrete")))
	return c.Figure()
}
