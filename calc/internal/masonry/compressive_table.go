package masonry

import (
	"github.com/daydoi/daydoi/calc/internal/input"
	"github.com/daydoi/daydoi/calc/internal/table"
	"github.com/daydoi/daydoi/calc/internal/work"
	"github.com/daydoi/daydoi/calc/lang"
)

// strengthTables returns the table that gives R for a grade of unit, or the two that 7.1.3 combines.
// It returns none for a course height that the standard does not cover, or while an earlier input is invalid.
func strengthTables(v *input.Values, grade float64) []*table.Table {
	kind, course := materialOf(v).family, v.Number("course")
	low, high := course <= 150, course >= 200 && course <= 300
	switch {
	case kind == brick && isVibrated(v):
		return []*table.Table{table2}
	case kind == brick:
		return onlyTable1
	case kind == rubble:
		return []*table.Table{table7}
	case kind == rubbleConcrete:
		return []*table.Table{table8}
	case course == 0 || (kind == concrete && !v.Has("voids")):
		return nil
	case low && (kind == earth || (kind == stone && grade <= 25)):
		return []*table.Table{table6Low}
	case high && (kind == earth || (kind == stone && grade <= 10)):
		return []*table.Table{table6High}
	case kind == earth:
		return nil
	case low:
		return onlyTable1
	case isLargeBlock(v):
		return []*table.Table{table3}
	case high && isHollow(v):
		return []*table.Table{table5}
	case isHollow(v):
		return nil
	case high:
		return []*table.Table{table4}
	case course < 200:
		return []*table.Table{table1, table4}
	}
	return []*table.Table{table4, table3}
}

// onlyTable1 is the usual answer, which each grade and mortar on offer asks for.
var onlyTable1 = []*table.Table{table1}

var tableNumbers = map[*table.Table]int{table1: 1, table2: 2, table3: 3, table4: 4, table5: 5, table6Low: 6, table6High: 6, table7: 7, table8: 8}

// tabulatedStrength assigns R_0, the strength before any factor but those that belong to one of two combined tables.
func tabulatedStrength(s *work.Sheet, m *product) (tables []*table.Table) {
	tables = strengthTables(s.Values, s.Number("brick_grade"))
	switch {
	case tables == nil && materialOf(s.Values).family == earth:
		s.Refuse("course", lang.T("Bảng 6 chỉ có hàng xây cao đến 150 mm, hoặc từ 200 đến 300 mm.",
			"Table 6 covers only courses up to 150 mm, or from 200 to 300 mm."))
	case tables == nil:
		s.Refuse("course", lang.T("Với viên bê tông rỗng, tiêu chuẩn chỉ có hàng xây cao đến 150 mm, từ 200 đến 300 mm, hoặc từ 500 mm.",
			"For hollow concrete units the standard covers only courses up to 150 mm, from 200 to 300 mm, or from 500 mm."))
	case len(tables) == 1:
		lookUpStrength(s, "R_0", tables[0])
	case tables[0] == table1:
		lookUpStrength(s, "R_B1", table1)
		mortarFactor(s, m)
		lookUpStrength(s, "R_B4", table4)
		s.Let("R_0", "("+m.take("R_B1")+" + R_B4) / 2", lang.T("Trung bình của hai bảng", "Mean of the two tables"), at("7.1.3"))
	default:
		lookUpStrength(s, "R_B4", table4)
		lookUpStrength(s, "R_B3", table3)
		s.Let("R_0", "R_B4 + (R_B3 - R_B4) * ((h_hx - 300[mm]) / 200[mm])",
			lang.T("Nội suy theo chiều cao hàng xây", "Interpolated by course height"), at("7.1.3"))
	}
	return tables
}

func lookUpStrength(s *work.Sheet, name string, t *table.Table) {
	grade, column := s.Number("brick_grade"), s.Number("mortar")
	if t == table8 {
		column = s.Number("concrete_grade")
	}
	kind := materialOf(s.Values).family
	ref := at("7.1.1").Table(tableNumbers[t]).
		Marked(noteIf(t == table1 && kind != brick && s.Number("course") <= 150, noteLowCourses)).
		Marked(noteIf(t == table3 && kind == concrete, noteLargeBlocks)).
		Marked(noteIf(t == table4 && grade == 300 && column == 20, noteTable4)).
		Marked(noteIf(t == table6Low && grade == 7 && column >= 0.4, noteTable6))
	s.Lookup(name, t, work.Entry(grade), work.Entry(column), lang.T("Cường độ chịu nén tra bảng", "Tabulated compressive strength"), ref)
}

// mortarFactor applies the note to Table 1. The table is for heavy mortar, so light mortar never takes it unreduced.
func mortarFactor(s *work.Sheet, m *product) {
	strength, kind := s.Number("mortar"), mortarKinds.of(s.Choice("mortar_kind"))
	if inRange := strength >= 0.4 && strength <= 5; inRange || kind.value == "light" {
		m.times(kind.size, kind.label, at("7.1.1").Table(1).Marked(noteIf(!inRange, noteLightMortar)))
	}
}
