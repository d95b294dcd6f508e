package concrete

import (
	"slices"

	"github.com/daydoi/daydoi/calc/internal/draw"
	"github.com/daydoi/daydoi/calc/internal/input"
	"github.com/daydoi/daydoi/calc/internal/work"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/sheet"
)

// Corbel checks the strut of a short cantilever, and checks or designs its tie and stirrups.
var Corbel = &work.Calculator{
	ID:       "concrete.corbel",
	Title:    lang.T("Vai cột, công xôn ngắn", "Corbel"),
	Summary:  lang.T("Dải nghiêng chịu nén, cốt thép chịu kéo và cốt đai ngang.", "The inclined strut, the tie and the horizontal stirrups."),
	Keywords: "btct consol con son đỡ dầm cầu trục bracket short cantilever strut tie",
	Standard: standard2012,
	Covers:   []string{"6.2.3.6"},
	Form:     corbelForm,
	Outputs: []work.Output{
		{Key: "Qu", Symbol: "Q_u", Unit: "kN", Label: corbelCapacityTitle, Main: true},
		{Key: "bars", Label: tensionSteelTitle, Main: true},
		{Key: "s", Symbol: "s", Unit: "mm", Label: specialSpacingField.Label, Main: true},
		{Key: "As_req", Symbol: "A_s.req", Unit: "mm2", Label: requiredTensionTitle},
		{Key: "h0", Symbol: "h_0", Unit: "mm", Label: effectiveDepthTitle},
		{Key: "phi_w2", Symbol: "φ_w2", Label: corbelStirrupsTitle},
	},
	Example: map[string]string{"b": "400", "h": "700", "h_end": "350", "l": "400", "l_sup": "250", "Q": "550", "concrete": "B25", "steel": "CIII"},
	Run:     corbel,
}

var (
	corbelCapacityTitle = lang.T("Khả năng chịu lực của dải nghiêng", "Capacity of the strut")
	corbelStirrupsTitle = lang.T("Hệ số kể đến cốt đai", "Factor for the stirrups")

	corbelForm = input.NewForm(
		input.Group{Title: lang.T("Vai cột", "Corbel"), Fields: []input.Field{
			onlyEdition("2012"),
			{Key: "b", Symbol: "b", Unit: "mm", Min: 100, Max: 5000, Label: widthField.Label, Help: lang.T("Vuông góc với phương vươn ra.", "Across the projection.")},
			{Key: "h", Symbol: "h", Unit: "mm", Min: 150, Max: 5000, Label: depthField.Label, Help: lang.T("Tại mép cột.", "At the column's face.")},
			{Key: "h_end", Symbol: "h_1", Unit: "mm", Min: 50, Max: 5000, DefaultFrom: "h",
				Label: lang.T("Chiều cao ở mút", "Depth at the tip"), Help: lang.T("Nhỏ hơn h khi đáy vát.", "Less than h where the soffit slopes.")},
			{Key: "l", Symbol: "l", Unit: "mm", Min: 50, Max: 5000, Label: lang.T("Độ vươn", "Projection"), Help: lang.T("Từ mép cột đến mút.", "From the column's face to the tip.")},
			{Key: "l_sup", Symbol: "l_sup", Unit: "mm", Min: 20, Max: 5000, Label: lang.T("Chiều dài vùng truyền tải", "Length of the bearing"),
				Help: lang.T("Theo phương vươn. Dầm kê dọc vai, không có bản đệm: 2/3 đoạn kê.", "Along the projection. For a beam in line with it and no pad: 2/3 of the seating.")},
			{Key: "b_sup", Symbol: "b_sup", Unit: "mm", Min: 20, Max: 5000, DefaultFrom: "b",
				Label: lang.T("Chiều rộng vùng truyền tải", "Width of the bearing"), Help: lang.T("Của bản đệm hoặc dầm kê lên vai.", "Of the pad, or of the beam that it carries.")},
			{Key: "c", Symbol: "c_Q", Unit: "mm", Min: 10, Max: 5000, Optional: true, Blank: lang.T("Vùng truyền tải sát mút", "The bearing is at the tip"),
				Label: lang.T("Từ mép cột đến lực", "Column's face to the load"), Help: lang.T("Đến tâm vùng truyền tải.", "To the middle of the bearing.")},
			{Key: "Q", Symbol: "Q", Unit: "kN", Max: 50000, Label: lang.T("Lực đứng tính toán", "Design vertical load"), Help: lang.T("Đặt trên mặt vai.", "On top of the corbel.")},
			{Key: "H", Symbol: "H", Unit: "kN", Max: 20000, Default: "0",
				Label: lang.T("Lực ngang hướng ra ngoài", "Outward horizontal force"), Help: lang.T("Ở mặt vai, do hãm, co ngót hoặc nhiệt độ.", "At the top, from braking, shrinkage or temperature.")},
		}},
		materialsGroup(heavy|fineGrained|lightweight, specialMainSteelField),
		input.Group{Title: specialSteelTitle, Fields: slices.Concat([]input.Field{
			optional(tensionSteelField, flexureChosen),
			optional(centroidField, flexureByBars).Only(input.Given("As")),
			stirrupDiameterField, folded(specialLegsField), optional(specialSpacingField, specialDesigned),
		}, coverFields)},
	)
)

func corbel(s *work.Sheet) {
	s.Section(materialsTitle)
	grade := steelOfBars(s, "steel", "As")
	concreteStrength(s)
	reinforcedClass(s)
	concreteModulus(s)
	tensileStrength(s, grade)
	s.Set("E_s [MPa]", 200000, lang.T("Mô đun đàn hồi của cốt đai, thấp nhất trong CI đến CIII", "Modulus of the stirrups, the lowest of CI to CIII"), work.At("5.2.2.6").Table(28))

	s.Section(tensionSteelTitle)
	corbelReach(s)
	rules := faceRules(s, beamMember, grade, s.Number("b"), s.Number("h"), s.Number("stirrup_d"), true)
	rules.thinnest = min(max(rules.thinnest, 16), rules.thickest) // a few thick bars are easier to anchor at the tip
	tie := corbelTie(s, rules)

	s.Section(lang.T("Dải nghiêng chịu nén", "Inclined strut"))
	corbelStrutAndStirrups(s)

	s.Section(detailingTitle)
	s.Limit("stirrup-spacing", "s <= min(h / 4, 150[mm])", specialSpacingField.Label, detailRef(s, "", "8.7.9"))
	s.Limit("tip-depth", "h / 3 <= h_1", corbelForm.Field("h_end").Label, work.At("6.2.3.6").Marked(noteCorbelModel))
	if tie.bars != nil {
		publishBars(s, "bars", tie.call)
		checkCover(s, rules, tie, "cover", tensionSteelTitle)
		checkSpread(s, rules, tie)
	}
	s.Draw(hangerCaption, func(language lang.Code) sheet.Figure { return corbelDraw(s, language, tie) })
	s.Assume(lang.T("Dầm tựa tự do lên vai, ở giữa chiều rộng, với áp lực đều. Cốt đai nằm ngang, đặt suốt chiều cao; cốt chịu kéo được neo đủ trong cột và ở mút vai.",
		"The beam rests freely on the corbel, midway across it, with even pressure. The stirrups are horizontal, over its whole depth; the tie is fully anchored in the column and at the tip."))
	s.Omit(lang.T("Neo cốt thép, cột, vết nứt, xoắn và mỏi.", "Anchorage, the column, cracks, torsion and fatigue."))
}

// corbelReach assigns l_1, and refuses a bearing that is off the corbel.
func corbelReach(s *work.Sheet) {
	off := lang.T("Vùng truyền tải nằm ra ngoài mặt vai.", "The bearing runs off the top of the corbel.")
	reach := "l"
	switch {
	case s.Holds("h_1 > h"):
		s.Refuse("h_end", lang.T("Mút vai không được cao hơn tiết diện ở mép cột.", "The tip cannot be deeper than the root."))
	case s.Holds("l_sup > l"):
		s.Refuse("l_sup", off)
	case s.Holds("b_sup > b"):
		s.Refuse("b_sup", off)
	case s.Has("c"):
		if reach = "c_Q + l_sup / 2"; s.Holds(reach+" > l") || s.Holds("c_Q < l_sup / 2") {
			s.Refuse("c", off)
		}
	}
	s.Let("l_1", reach, lang.T("Từ mép cột đến mép ngoài vùng truyền tải", "Column's face to the far edge of the bearing"), work.Ref{})
}

func corbelDraw(s *work.Sheet, language lang.Code, tie layout) sheet.Figure {
	h, l, tip, far, near := s.Eval("h"), s.Eval("l"), s.Eval("h - h_1"), s.Eval("l_1"), s.Eval("l_1 - l_sup")
	back, level := -0.5*h, s.Eval("h_0")
	c := draw.New(language, draw.Frame{Width: 340, Height: 300, Margin: 46}, draw.P(back, -0.2*h), draw.P(l, 1.2*h))
	c.Polygon(sheet.Concrete, draw.P(back, -0.2*h), draw.P(0, -0.2*h), draw.P(0, 0), draw.P(l, tip), draw.P(l, h), draw.P(0, h), draw.P(0, 1.2*h), draw.P(back, 1.2*h))
	c.Polygon(sheet.Zone, draw.P(near, level), draw.P(far, level), draw.P(0, 0), draw.P(max(near-far, back), 0))
	inset := min(25, l/5)
	c.Line(sheet.Steel, draw.P(back+inset, level), draw.P(l-inset, level))
	for y := level - s.Eval("s"); y > inset; y -= s.Eval("s") {
		end := l
		if y < tip {
			end = l * y / tip
		}
		c.Line(sheet.Steel, draw.P(back+inset, y), draw.P(end-inset, y))
	}
	c.Line(sheet.Load, draw.P(near, h), draw.P(far, h))
	c.Arrow(draw.P((near+far)/2, h), 0, -30)
	c.Beside(draw.Right, sheet.Load, c.Nudged(draw.P((near+far)/2, h), 0, 24), lang.Same("Q"))
	if tie.call != nil {
		c.Beside(draw.Right, sheet.Dimension, draw.P(l, level), input.PrintBars(tie.call))
	}
	c.Measure(draw.Below, 0, -0.2*h, 0, l, "l")
	c.Measure(draw.Left, 0, back, 0, h, "h")
	return c.Figure()
}
