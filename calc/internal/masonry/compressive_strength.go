package masonry

import (
	"cmp"

	"github.com/daydoi/daydoi/calc/internal/table"
	"github.com/daydoi/daydoi/calc/internal/work"
	"github.com/daydoi/daydoi/calc/lang"
)

// use is what the strength needs to know of the member.
type use struct {
	// area is the symbol of the section's area. It is not read for a wall.
	area string
	// thickness is a formula for the least side. It is only read for vibrated brickwork.
	thickness string
	// thickest is a formula for the thickest part, where the thickness varies.
	thickest string
	// round is true for a circle of ordinary units without mesh.
	round       bool
	loadBearing bool
}

// compressiveStrength assigns R with every factor of 7.1.
// The form needs masonryGroup(strengthFields), memberField and lifeField.
func compressiveStrength(s *work.Sheet, member use) {
	s.Section(lang.T("Cường độ của khối xây", "Strength of the masonry"))
	m := &product{sheet: s, prefix: "m_"}
	tables := tabulatedStrength(s, m)
	if len(tables) == 1 {
		tableNotes(s, m, tables[0], member)
	}
	unitFactors(s, m, tables)
	if materialOf(s.Values).hollow {
		s.Assume(lang.T("Gạch được xây với lỗ thẳng đứng. Các bảng không áp dụng cho lỗ nằm ngang.",
			"The bricks are laid with their holes vertical. The tables do not cover horizontal holes."))
	}
	formula := m.take("R_0")
	if fill := backfills.of(s.Choice("backfill")); s.Has("backfill") && fill.size > 0 {
		s.Set("ΔR [MPa]", fill.size, fill.label, at("7.1.1").Table(7))
		formula = "(" + formula + " + ΔR)"
	}
	if tables[0] != table8 {
		workingConditions(s, m, member)
	}
	s.Let("R", m.of(formula), lang.T("Cường độ chịu nén tính toán", "Design compressive strength"), at("7.1"))
}

// tableNotes applies what belongs to one table alone.
func tableNotes(s *work.Sheet, m *product, t *table.Table, member use) {
	ref := at("7.1.1").Table(tableNumbers[t])
	switch t {
	case table1:
		mortarFactor(s, m)
		unit := materialOf(s.Values)
		if unit.silicate && isHollow(s.Values) {
			m.times(hollowSilicateFactor(s.Number("mortar")), lang.T("Gạch silicát rỗng", "Hollow silicate brick"),
				at("7.1.2").Marked(noteIf(unit.unlisted, noteUnlisted)))
		}
		if unit.family == brick {
			s.Assume(lang.T("Hàng xây cao từ 50 đến 150 mm.", "The courses are 50 to 150 mm high."))
		}
	case table2:
		vibratedNotes(s, m, member, ref)
	case table3:
		if s.Number("course") > 1000 {
			m.times(1.1, lang.T("Hàng xây cao hơn 1000 mm", "Courses above 1000 mm"), ref)
		}
		if isHollow(s.Values) {
			s.Lookup(m.next(), hollowBlockFactors, work.By("p_r"), work.Entry(1), lang.T("Blốc rỗng", "Hollow blocks"), at("7.1.5").Marked(noteLargeBlocks))
		}
	case table4:
		if s.On("thin_joints") {
			m.times(1.3, lang.T("Viên xây phẳng mặt, mạch vữa mỏng", "Flat beds and thin joints"), ref)
		}
	case table7:
		if age := rubbleAges.of(s.Choice("rubble_age")); s.Number("mortar") >= 0.4 {
			m.times(age.size, age.label, ref.Marked(noteIf(s.Number("mortar") < 4, noteRubbleAge)))
		}
		if s.On("flat_bedded") {
			m.times(1.5, lang.T("Đá hộc phẳng đáy", "Flat-bedded rubble"), ref)
		}
	case table8:
		if s.On("compacted") {
			m.times(1.15, lang.T("Bê tông được đầm", "Vibrated concrete"), ref)
		}
	}
	if isHollow(s.Values) && t != table3 && s.Number("voids") > 25 {
		s.Warn(lang.T("Viên xây có độ rỗng trên 25 %. Bảng cường độ không phân biệt độ rỗng; nên xác nhận R bằng thí nghiệm.",
			"The unit has over 25 % voids. The strength table takes no account of voids, so confirm R by tests."))
	}
}

var hollowBlockFactors = table.New(
	table.Axis{Title: lang.T("Độ rỗng (%)", "Voids (%)"), Keys: []float64{5, 25, 45}, Unit: "%", Between: table.Interpolate, OpenBelow: true},
	table.Items(lang.Text{}, lang.T("Hệ số", "Factor")), "", [][]float64{{0.9}, {0.5}, {0.25}})

func hollowSilicateFactor(mortar float64) float64 {
	switch {
	case mortar <= 0.2:
		return 0.8
	case mortar <= 0.4:
		return 0.85
	case mortar <= 1:
		return 0.9
	}
	return 1
}

func vibratedNotes(s *work.Sheet, m *product, member use, ref work.Ref) {
	if s.Choice("laying") == "vibrating-table" {
		m.times(1.05, lang.T("Rung bằng bàn rung", "Made on a vibrating table"), ref)
	}
	if s.Holds(cmp.Or(member.thickest, member.thickness) + " > 300[mm]") {
		m.times(0.85, lang.T("Khối xây rung dày hơn 30 cm", "Vibrated brickwork thicker than 30 cm"), ref)
	}
	ref = ref.Marked(noteVibratedPanel)
	least := "220[mm]"
	if member.loadBearing {
		least = "400[mm]"
	}
	s.Limit("vibrated-thickness", least+" <= "+member.thickness, lang.T("Chiều dày nhỏ nhất của tấm gạch rung", "Least thickness of a vibrated panel"), ref)
	if s.Holds(member.thickness + " < 400[mm]") {
		m.times(0.8, lang.T("Tấm gạch rung mỏng hơn 40 cm", "Vibrated panel under 40 cm"), ref)
	}
}

// unitFactors applies what belongs to a kind of unit, whichever table it takes.
func unitFactors(s *work.Sheet, m *product, tables []*table.Table) {
	if s.Choice("material") == "concrete-slag" {
		number := 4
		if isHollow(s.Values) {
			number = 5
		}
		named := len(tables) == 1 && tableNumbers[tables[0]] == number
		m.times(0.8, lang.T("Bê tông xỉ", "Slag concrete"), at("7.1.1").Table(number).Marked(noteIf(!named, noteUnlisted)))
	}
	exposure, dressing := exposures.of(s.Choice("exposure")), dressings.of(s.Choice("dressing"))
	m.times(exposure.size, exposure.label, at("7.1.6"))
	m.times(dressing.size, dressing.label, at("7.1.7"))
	if materialOf(s.Values).family == earth && s.Number("life") > 25 {
		s.Fail("service-life", lang.T("Niên hạn sử dụng", "Service life"), lang.T(
			"Gạch mộc và đá ong chỉ được dùng cho nhà có niên hạn không quá 25 năm.",
			"Adobe and laterite may only be used in buildings with a life of 25 years or less."), at("7.1.6"))
	}
}

func workingConditions(s *work.Sheet, m *product, member use) {
	ref := at("7.1.4")
	if s.Choice("member") != "wall" && s.Decide(member.area+" < 0.3[m2]",
		lang.T("Cột hoặc mảng tường có tiết diện nhỏ", "The column or pier has a small section"),
		lang.T("Tiết diện đủ lớn, không giảm cường độ", "The section is large enough to keep its strength"), ref) {
		m.times(0.8, lang.T("Hệ số điều kiện làm việc của tiết diện nhỏ", "Working-condition factor of a small section"), ref)
	}
	if member.round {
		m.times(0.6, lang.T("Tiết diện tròn xây bằng gạch thường", "Circle built of ordinary units"), ref)
	}
	unit := materialOf(s.Values)
	if unit.silicate && s.Number("brick_grade") <= 30 {
		return
	}
	m.times(unit.working, unit.label, ref.Marked(noteIf(unit.silicate, noteSilicateGrade)))
}
