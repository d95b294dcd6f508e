package masonry

import (
	"github.com/daydoi/daydoi/calc/internal/input"
	"github.com/daydoi/daydoi/calc/internal/work"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/sheet"
)

// Strength gives every design property of clause 7.
var Strength = &work.Calculator{
	ID:    "masonry.strength",
	Title: lang.T("Cường độ và mô đun của khối xây", "Strengths and moduli of masonry"),
	Summary: lang.T("Cường độ nén, kéo, uốn, cắt, mô đun và nhóm khối xây, cho mọi loại gạch đá và vữa.",
		"Compressive, tensile, flexural and shear strength, moduli and group, for every kind of unit and mortar."),
	Keywords: "tra bảng vật liệu tường mác từ biến co ngót ma sát material wall brick creep shrinkage friction",
	Standard: standard,
	Covers: []string{
		"7.1.1", "7.1.2", "7.1.3", "7.1.4", "7.1.5", "7.1.6", "7.1.7", "7.1.8", "7.1.9",
		"7.2.1", "7.2.2", "7.2.3", "7.2.4", "7.2.5", "7.2.6", "7.2.7", "7.2.8", "7.2.9", "7.2.10", "10.1.5",
	},
	Form: input.NewForm(
		masonryGroup(strengthFields, alphaFields, []input.Field{designMortarField, lifeField.Only(inFamily(earth))}),
		input.Group{Title: lang.T("Cấu kiện", "Member"), Fields: []input.Field{
			memberField("wall"), sectionAreaField, roleField.Only(vibrated),
			size("t", "t", lang.T("Cạnh nhỏ nhất", "Least side"), lang.T("Chú thích 2 và 3 của Bảng 2.", "Notes 2 and 3 of Table 2.")).Only(vibrated),
			{
				Key: "round", Kind: input.Switch, When: input.Is("member", "column"),
				Label: lang.T("Tiết diện tròn", "Circular section"), Help: lang.T("Hệ số 0,6 của 7.1.4.", "The factor 0.6 of 7.1.4."),
			},
			curvedUnitsField.Only(input.On("round")),
			combinationField.Only(input.Is("laying", "vibrating-table")),
			{
				Key: "overlap", Symbol: "r_g", Min: 0.05, Max: 10, Default: "1", Folded: true, When: inFamily(brick, concrete, stone, earth),
				Label: lang.T("Chiều sâu cài răng lược / chiều cao hàng xây", "Overlap of the bond / course height"),
				Help:  lang.T("Dưới 1 thì giảm cường độ theo mạch giằng.", "Under 1 it lowers the strength of a bonded section."),
			},
		}},
		input.Group{Title: lang.T("Cốt thép, từ biến, ma sát", "Steel, creep and friction"), Fields: append(reinforcementFields, deformationFields...)},
	),
	Outputs: []work.Output{
		strengthOutput,
		{Key: "Rk", Symbol: "R_k", Unit: "MPa", Label: tensionUnbondedTitle},
		{Key: "Rk_bonded", Symbol: "R_k.g", Unit: "MPa", Label: tensionBondedTitle, Main: true},
		{Key: "Rku", Symbol: "R_ku", Unit: "MPa", Label: flexureUnbondedTitle, Main: true},
		{Key: "Rku_bonded", Symbol: "R_ku.g", Unit: "MPa", Label: flexureBondedTitle, Main: true},
		{Key: "Rkc", Symbol: "R_kc", Unit: "MPa", Label: principalTitle},
		{Key: "Rc", Symbol: "R_c", Unit: "MPa", Label: shearUnbondedTitle, Main: true},
		{Key: "Rc_bonded", Symbol: "R_c.g", Unit: "MPa", Label: shearBondedTitle},
		{Key: "Rk_unit", Symbol: "R_k.v", Unit: "MPa", Label: unitTitles[0], Main: true},
		{Key: "Rku_unit", Symbol: "R_ku.v", Unit: "MPa", Label: unitTitles[1], Main: true},
		{Key: "Rc_unit", Symbol: "R_c.v", Unit: "MPa", Label: unitTitles[2]},
		{Key: "Rt", Symbol: "R_t", Unit: "MPa", Label: steelTitles[steelTension]},
		{Key: "Rt_compression", Symbol: "R'_t", Unit: "MPa", Label: steelTitles[steelCompression]},
		{Key: "Rt_stirrup", Symbol: "R_t.d", Unit: "MPa", Label: steelTitles[steelStirrup]},
		{Key: "Rt_anchor", Symbol: "R_t.n", Unit: "MPa", Label: steelTitles[steelAnchor]},
		{Key: "Rt_mesh", Symbol: "R_t.l", Unit: "MPa", Label: steelTitles[steelMesh]},
		{Key: "Rtb", Symbol: "R_tb", Unit: "MPa", Label: meanTitle},
		{Key: "Rt_tb", Symbol: "R_t.tb", Unit: "MPa", Label: reinforcedMeanTitle},
		{Key: "alpha", Symbol: "α", Label: alphaTitle, Main: true},
		{Key: "alpha1", Symbol: "α_1", Label: reinforcedAlphaTitle},
		{Key: "E0", Symbol: "E_0", Unit: "MPa", Label: modulusTitle, Main: true},
		{Key: "E_strength", Symbol: "E_1", Unit: "MPa", Label: strengthModulusTitle},
		{Key: "E_stiffness", Symbol: "E_2", Unit: "MPa", Label: stiffnessModulusTitle},
		{Key: "E0_long", Symbol: "E_0.d", Unit: "MPa", Label: longModulusTitle},
		{Key: "G", Symbol: "G", Unit: "MPa", Label: shearModulusTitle},
		{Key: "nu", Symbol: "ν", Label: creepTitle},
		{Key: "strain", Symbol: "ε", Label: strainTitle},
		{Key: "shrinkage", Symbol: "ε_cn", Label: shrinkageTitle},
		{Key: "alpha_t", Symbol: "α_t", Unit: "1/degC", Label: expansionTitle},
		{Key: "friction", Symbol: "μ", Label: frictionTitle},
		groupOutput,
	},
	Example: map[string]string{"material": "clay-plastic", "brick_grade": "75", "mortar": "5", "mortar_kind": "cement-lime", "member": "wall"},
	Run:     strength,
}

var strengthOutput = work.Output{Key: "R", Symbol: "R", Unit: "MPa", Label: lang.T("Cường độ chịu nén tính toán", "Design compressive strength"), Main: true}

func strength(s *work.Sheet) {
	compressiveStrength(s, use{
		area: "A_td", thickness: "t", loadBearing: isLoadBearing(s.Values),
		round: s.On("round") && !s.On("curved_units") && s.Choice("reinforcement") != "mesh",
	})
	if stateGroup(s) == 0 {
		s.State(groupTitle, noGroup, groupSource(s.Values))
	}
	tensileStrengths(s)
	if s.Has("steel") {
		steelDesignStrengths(s)
	}
	moduli(s)
	deformations(s)
	if s.Has("course") {
		s.Draw(lang.T("Hàng xây (mm); chiều dài viên chỉ để minh họa", "Courses (mm); the length of a unit is only indicative"), func(language lang.Code) sheet.Figure {
			return drawCourses(language, s.Number("course"))
		})
	}
	s.Omit(lang.T("Khả năng chịu lực của cấu kiện: bảng này chỉ cho các đặc trưng vật liệu.", "The capacity of any member: this sheet gives material properties only."))
}
