package concrete

import (
	"cmp"

	"github.com/daydoi/daydoi/calc/internal/work"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/sheet"
)

// Flexure checks or designs a section in bending by limit forces.
var Flexure = &work.Calculator{
	ID:    "concrete.flexure",
	Title: lang.T("Dầm, bản chịu uốn", "Beam or slab in bending"),
	Summary: lang.T("Tính và chọn cốt thép dọc, hoặc kiểm tra cốt thép đã có: chữ nhật, chữ T, chữ I, dải bản.",
		"Designs the main bars, or checks those given: rectangle, T, I or slab strip."),
	Keywords: "btct sàn mô men cốt đơn cốt kép tiết diện thẳng góc tính thép flexure moment reinforcement rebar",
	Standard: standard2018,
	Covers:   []string{"8.1.2.1", "8.1.2.2", "8.1.2.3", "10.3.1", "10.3.2", "10.3.3", "10.4"},
	Editions: covers2012("4.2.9", "6.2.2.3", "6.2.2.4", "6.2.2.6", "6.2.2.7", "6.2.2.8", "8.3", "8.4", "8.6"),
	Form:     flexureForm,
	Outputs: []work.Output{
		{Key: "bars", Label: tensionSteelTitle, Main: true},
		{Key: "bars_c", Label: compressionSteelTitle, Main: true},
		{Key: "As_req", Symbol: "A_s.req", Unit: "mm2", Label: requiredTensionTitle, Main: true},
		{Key: "Mu", Symbol: "M_u", Unit: "kN*m", Label: momentCapacityTitle, Main: true},
		{Key: "As_c_req", Symbol: "A'_s.req", Unit: "mm2", Label: requiredCompressionTitle},
		{Key: "As", Symbol: "A_s", Unit: "mm2", Label: tensionSteelTitle},
		{Key: "As_c", Symbol: "A'_s", Unit: "mm2", Label: compressionSteelTitle},
		{Key: "As_min", Symbol: "A_s.min", Unit: "mm2", Label: leastSteelTitle},
		{Key: "mu", Symbol: "μ", Unit: "%", Label: steelRatioTitle},
		{Key: "mu_max", Symbol: "μ_max", Unit: "%", Label: mostRatioTitle},
		{Key: "h0", Symbol: "h_0", Unit: "mm", Label: effectiveDepthTitle},
		{Key: "bf_eff", Symbol: "b'_f", Unit: "mm", Label: effectiveFlangeTitle},
		{Key: "x", Symbol: "x", Unit: "mm", Label: zoneDepthTitle},
		{Key: "xi", Symbol: "ξ", Label: relativeDepthTitle},
		{Key: "xi_R", Symbol: "ξ_R", Label: limitDepthTitle},
		{Key: "alpha_m", Symbol: "α_m", Label: momentCoefficientTitle},
	},
	Example: map[string]string{"b": "220", "h": "500", "M": "120", "concrete": "B25", "steel": "CB400-V"},
	Run:     flexure,
}

var flexureRequiredTitle = lang.T("Cốt thép cần thiết", "Steel needed")

func flexure(s *work.Sheet) {
	s.Section(materialsTitle)
	grade := steelOfBars(s, "steel", "As", "As_m", "As_c")
	compressiveStrength(s)
	reinforcedClass(s)
	steelStrength(s, grade)
	limitDepth(s, grade)

	s.Section(sectionTitle)
	f := flexureSection(s, grade)
	if f.hogging {
		s.Let("M_a", "abs(M)", lang.T("Mô men căng thớ trên", "Moment with tension on top"), work.Ref{})
		s = s.Renamed("M", "M_a")
	}
	flexureLimits(s, f)
	if !f.flanged {
		s.Let("μ_max [%]", "ξ_R * R_b / R_s", mostRatioTitle, rectangleRef(s))
	}
	var steel steelPair
	if s.Number("As_c") > 0 {
		steel.compression = givenFace(s, f.compression, "As_c", compressionCentroidField, s.Number("As_c"))
	}
	if s.Has("As") || s.Has("As_m") {
		steel.tension = flexureOfGiven(s, f, steel.compression)
	} else {
		steel = flexureOfChosen(s, f, steel.compression)
	}
	flexureDetailing(s, f, steel)

	s.Draw(sectionCaption, func(language lang.Code) sheet.Figure { return drawFlexure(s, language, f, steel) })
	s.Assume(lang.T("Mô men tác dụng trong mặt phẳng đối xứng; không có lực dọc và ứng suất trước; cốt thép được neo đủ.",
		"The moment acts in the plane of symmetry, with no axial force or prestress, and the bars are fully anchored."))
	s.Omit(lang.T("Lực cắt, xoắn, vết nứt, độ võng, neo và nối cốt thép.", "Shear, torsion, cracks, deflection, anchorage and laps."),
		lang.T("Cốt thép phân bố, cốt giá và cốt cạnh; cấu tạo kháng chấn, chống cháy và chống ăn mòn.",
			"Distribution, hanger and side bars; detailing for earthquakes, fire and corrosion."))
}

func flexureSection(s *work.Sheet, grade steelGrade) bending {
	o, kind, stirrup := outlineOf(s), beamMember, cmp.Or(s.Number("stirrup_d"), 8)
	if isSlab.Holds(s.Values) {
		kind, stirrup = slabMember, 0
	}
	face := func(top bool) barRules {
		rules, flange := faceRules(s, kind, grade, o.b, o.h, stirrup, top), o.bottom
		rules.flanged = o.top.thickness > 0 || o.bottom.thickness > 0
		if top {
			flange = o.top
		}
		if o.bottom.thickness > 0 && flange.thickness >= 2*rules.cover+25 { // an I section carries its bars in the flanges
			rules.width, rules.depth = flange.width, min(rules.depth, flange.thickness-rules.cover)
		}
		if kind == slabMember { // a thin slab's one layer may pass its mid-depth
			rules.depth = o.h - rules.leastCover
		}
		return rules
	}
	f := bending{outline: o, grade: grade, hogging: s.Number("M") < 0, overstress: map[string]float64{"full": grade.eta, "welded": 1.1}[s.Choice("overstress")]}
	f.tension, f.compression = face(f.hogging), face(!f.hogging)
	f.entered = [2]float64{s.Number("a"), s.Number("a_c")}
	if s.Has("As_c") { // even a zero is the user's choice
		f.compression.layers = 0
	}
	switch {
	case !f.hogging && o.top.thickness > 0:
		f.flanged = effectiveFlange(s, s.Choice("flange"))
		s.Assume(lang.T("Cánh nằm ở cả hai bên sườn và chịu nén. Dầm biên có cánh một bên thì tính như chữ nhật.",
			"The flange is on both sides of the web, and in compression. Enter an edge beam as a rectangle."))
	case f.hogging && o.bottom.thickness > 0:
		f.flanged = effectiveFlange(s.Renamed("b_f", "b_f.2", "h_f", "h_f.2"), "cantilever")
	}
	return f
}
