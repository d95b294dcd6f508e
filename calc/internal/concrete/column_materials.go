package concrete

import (
	"cmp"

	"github.com/daydoi/daydoi/calc/internal/concrete/interaction"
	"github.com/daydoi/daydoi/calc/internal/input"
	"github.com/daydoi/daydoi/calc/internal/work"
	"github.com/daydoi/daydoi/calc/lang"
)

var columnLiftField = func() input.Field {
	field := liftField
	field.Default = "true"
	return field
}()

// columnMaterialsGroup is what columnMaterials and columnRules read.
func columnMaterialsGroup(steel input.Field, more ...input.Field) input.Group {
	return materialsGroup(heavy|fineGrained|lightweight, append([]input.Field{
		{Key: "natural_aggregate", Kind: input.Switch, Default: "true", When: input.All(in2012, inFamily(lightweight)),
			Label: lang.T("Cốt liệu nhẹ tự nhiên", "Natural lightweight aggregate"), Help: lang.T("Từ biến lớn hơn cốt liệu nhân tạo.", "It creeps more than an artificial one.")},
		{Key: "cast_flat", Kind: input.Switch, Folded: true, Label: lang.T("Đổ bê tông nằm ngang", "Cast lying flat"),
			Help: lang.T("Khoảng hở cốt thép 30 mm thay cho 50 mm, và không giảm Rb do đổ đứng.", "Bars may be 30 mm apart, not 50 mm, and Rb has no factor for upright casting.")},
		columnLiftField.Only(input.IsNot("cast_flat", "true")), steel, sigmaScuField,
	}, more...)...)
}

// columnMaterials assigns the strengths and moduli of a member whose section is at most so wide.
func columnMaterials(s *work.Sheet, grade steelGrade, widest float64) {
	s.Section(materialsTitle)
	factors := []workFactor{liftFactor(s)}
	if is2012(s) && widest < 300 && !s.On("cast_flat") {
		factors = append(factors, smallColumnFactor)
	}
	compressiveStrength(s, factors...)
	reinforcedClass(s)
	concreteModulus(s)
	steelStrength(s, grade)
}

// columnPitchInPlane is how much further apart bars may be along a face that lies in the plane of bending.
const columnPitchInPlane = 100

var columnTieField = func() input.Field {
	field := folded(optional(stirrupDiameterField, lang.T("8 mm, hoặc theo cốt dọc", "8 mm, or as the main bars need")))
	field.Default = ""
	return field
}()

func columnTieDiameter(s *work.Sheet) float64 { return cmp.Or(s.Number("stirrup_d"), 8) }

// columnRules are those of a face b wide.
func columnRules(s *work.Sheet, grade steelGrade, b, h float64) barRules {
	rules := faceRules(s, columnMember, grade, b, h, columnTieDiameter(s), false)
	if s.Has("stirrup_d") && !is2012(s) {
		rules.thickest = min(rules.thickest, 4*max(s.Number("stirrup_d"), 6))
	}
	if rules.layers = 2; s.On("cast_flat") {
		rules.gap = 30
	}
	return rules
}

// columnLaw is the edition's model of the general case, after limitDepth. In that of 2018 it assigns the strains.
func columnLaw(s *work.Sheet, grade steelGrade, twoLines bool) interaction.Law {
	bars, strength := interaction.Bars{Tension: s.Eval("R_s"), Compression: s.Eval("R_sc"), ProofStress: grade.hasProofStress()}, s.Eval("R_b")
	if is2012(s) {
		return interaction.Block{Bars: bars, Concrete: strength, Omega: s.Eval("ω"), Cap: s.Eval("σ_sc.u")}
	}
	law := interaction.Deformation{Bars: bars, Modulus: s.Eval("E_s"), Even: 0.002, Uneven: s.Eval("ε_b2"), Stretch: 0.025}
	if bars.ProofStress {
		law.Stretch = 0.015
	}
	s.Set("ε_b0", law.Even, lang.T("Biến dạng giới hạn khi nén đều", "Ultimate strain in even compression"), work.At("6.1.3.2"))
	if twoLines {
		s.Set("ε_b1", 0.0015, lang.T("Biểu đồ hai đoạn thẳng: biến dạng khi đạt Rb", "Two-line diagram: strain at Rb"), work.At("6.1.4.3"))
		law.Concrete = []interaction.Point{{}, {X: s.Eval("ε_b1"), Y: strength}}
	} else {
		s.Let("ε_b1", "0.6 * R_b / E_b", lang.T("Biểu đồ ba đoạn thẳng: biến dạng ở 0,6 Rb", "Three-line diagram: strain at 0.6 Rb"), work.At("6.1.4.2"))
		law.Concrete = []interaction.Point{{}, {X: s.Eval("ε_b1"), Y: 0.6 * strength}, {X: law.Even, Y: strength}}
	}
	s.Set("ε_s.u", law.Stretch, lang.T("Biến dạng giới hạn của cốt thép", "Ultimate strain of the steel"),
		work.At("8.1.2.7.11").Marked(noteIf(bars.ProofStress, noteColumnProofSteel)))
	return law
}

// columnGeneralRef cites the general case.
func columnGeneralRef(s *work.Sheet) work.Ref {
	return byEdition(s, work.At("8.1.2.7.5"), work.At("6.2.2.19").Marked(noteColumnBarStress))
}

// columnTies gives the least ties for compressed bars, with one face's ratio of steel, in a section whose narrower side is given.
func columnTies(s *work.Sheet, thinnest, thickest, ratio, narrower float64) {
	s.Set("d_min [mm]", thinnest, lang.T("Cốt dọc nhỏ nhất", "Thinnest main bar"), work.Ref{})
	s.Set("d_max [mm]", thickest, lang.T("Cốt dọc lớn nhất", "Thickest main bar"), work.Ref{})
	strong, dense := classOf(s) > 60, ratio > 0.015
	least, spacing := "6[mm]", "15 * d_min, 500[mm]"
	switch {
	case strong && dense:
		least, spacing = "8[mm]", "10 * d_min, 250[mm]"
	case strong:
		least, spacing = "8[mm]", "15 * d_min, 400[mm]"
	case dense:
		spacing = "10 * d_min, 300[mm]"
	}
	if is2012(s) {
		s.Set("b_min [mm]", narrower, lang.T("Cạnh nhỏ của tiết diện", "Narrower side of the section"), work.Ref{})
		spacing += ", 2 * b_min"
	}
	s.Let("d_w.min", "max(0.25 * d_max, "+least+")", columnTieTitle, detailRef(s, "10.3.4.2", "8.7"))
	s.Let("s_w.max", "min("+spacing+")", columnTieSpacingTitle, detailRef(s, "10.3.4.4", "8.7"))
	switch {
	case !s.Has("stirrup_d"):
	case !is2012(s):
		s.Limit("tie-diameter", "d_w.min <= d_sw", columnTieTitle, detailRef(s, "10.3.4.2", "8.7"))
	case s.Holds("d_sw < d_w.min"): // a recalled rule, and not one for the welded spirals of spun piles
		s.Warn(lang.T("Cốt đai cần có đường kính ít nhất {0}.", "The ties need a diameter of at least {0}.").With(s.Print("d_w.min")))
	}
	s.Assume(lang.T("Cốt đai kín có đường kính và bước như đã nêu; ít nhất cách một thanh dọc lại có một thanh nằm ở góc đai; các góc cách nhau không quá 400 mm.",
		"Closed ties have the diameter and spacing stated, and hold at least every other main bar in a corner; the corners are at most 400 mm apart."))
}

// columnCrowding warns of more steel in all than the gross area of concrete allows for.
func columnCrowding(s *work.Sheet, area string) {
	s.Let("μ_tot [%]", "A_s.tot / "+area, columnRatioTitle, work.Ref{})
	if s.Eval("μ_tot") > 0.03 {
		s.Warn(lang.T("Hàm lượng cốt thép trên 3 %: khó nối thép và đổ bê tông, và phần bê tông bị thép chiếm chỗ chưa được trừ đi. Nên tăng tiết diện.",
			"There is over 3 % of steel: it is hard to lap and to cast, and the concrete that it displaces is not deducted. Consider a larger section."))
	}
}

var (
	columnTieTitle        = lang.T("Đường kính cốt đai nhỏ nhất", "Least diameter of ties")
	columnTieSpacingTitle = lang.T("Bước cốt đai lớn nhất", "Largest spacing of ties")
	columnRatioTitle      = lang.T("Hàm lượng toàn bộ cốt thép", "Ratio of all the steel")
	columnTotalTitle      = lang.T("Toàn bộ cốt thép dọc", "All the main steel")
	columnLoadsTitle      = lang.T("Nội lực tính toán", "Design forces")
	columnSteelTitle      = lang.T("Cốt thép", "Reinforcement")
	columnStrengthTitle   = lang.T("Độ bền", "Strength")
	columnNotChecked      = lang.T("Lực cắt, xoắn, vết nứt, neo và nối cốt thép; cấu tạo kháng chấn, chống cháy và chống ăn mòn.",
		"Shear, torsion, cracks, anchorage and laps; detailing for earthquakes, fire and corrosion.")
	columnTieOutputs = []work.Output{
		{Key: "tie_d", Symbol: "d_w.min", Unit: "mm", Label: columnTieTitle},
		{Key: "tie_s", Symbol: "s_w.max", Unit: "mm", Label: columnTieSpacingTitle},
	}
)
