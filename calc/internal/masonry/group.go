package masonry

import (
	"github.com/daydoi/daydoi/calc/internal/input"
	"github.com/daydoi/daydoi/calc/internal/work"
	"github.com/daydoi/daydoi/calc/lang"
)

var groupNames = []lang.Text{lang.Same("I"), lang.Same("II"), lang.Same("III"), lang.Same("IV")}

var groupTitle = lang.T("Nhóm khối xây", "Masonry group")

var designMortarField = input.Field{
	Key: "mortar_design", Kind: input.Listed, Unit: "MPa", Optional: true, When: input.Is("mortar", "0", "0.2"),
	Choices: mortarOptions(0.4, tabulatedMortar),
	Blank:   lang.T("chưa chọn", "not chosen"), Label: lang.T("Mác vữa thiết kế", "Design grade of the mortar"),
	Help: lang.T("Vữa chưa đóng rắn không thuộc nhóm nào, nên Bảng 25 và 27 dùng mác thiết kế.",
		"Mortar that has not hardened is in no group, so Tables 25 and 27 take its design grade."),
}

// groupMortar is the mortar strength that enters Tables 25 and 27.
func groupMortar(v *input.Values) float64 {
	switch {
	case v.Has("mortar_design"):
		return v.Number("mortar_design")
	case v.Has("concrete_grade") && v.Number("concrete_grade") < 50:
		return 2.5
	case v.Has("concrete_grade"):
		return 5
	}
	return v.Number("mortar")
}

// groupOf returns the group of Table 25, from 1 to 4, or 0 where the table has none.
func groupOf(v *input.Values) int {
	grade, mortar := v.Number("brick_grade"), groupMortar(v)
	// band returns the group of the first threshold that a value reaches.
	band := func(value float64, first int, thresholds ...float64) int {
		for i, threshold := range thresholds {
			if value >= threshold {
				return first + i
			}
		}
		return 0
	}
	switch unit := materialOf(v); {
	case unit.family == rubbleConcrete:
		return band(v.Number("concrete_grade"), 1, 100, 50, 35)
	case unit.family == rubble:
		return band(mortar, 2, 5, 1, 0.4)
	case weakLargeBlocks(v):
		return 0
	case grade < 7 || (unit.key == "adobe" && v.Choice("mortar_kind") == "clay"):
		return 4
	case grade < 25 || unit.key == "adobe":
		return 3
	case grade < 50:
		return band(mortar, 2, 1, 0.4)
	}
	return band(mortar, 1, 1, 0.4)
}

// stateGroup records the group, if there is one, and returns it. The form needs designMortarField.
func stateGroup(s *work.Sheet) int {
	group := groupOf(s.Values)
	if group > 0 {
		s.Assign("group", float64(group))
	}
	if group > 0 && s.Recording() {
		s.State(groupTitle, lang.T("Nhóm {0}", "Group {0}").With(groupNames[group-1]), groupSource(s.Values))
	}
	return group
}

// weakLargeBlocks reports large blocks in a mortar that item 5 of Table 25 does not list.
func weakLargeBlocks(v *input.Values) bool { return isLargeBlock(v) && groupMortar(v) < 2.5 }

// groupSource refers to Table 25, with the readings that decide this masonry's group.
func groupSource(v *input.Values) work.Ref {
	third, adobe := groupOf(v) == 3, v.Choice("material") == "adobe"
	lime := v.Choice("mortar_kind") == "lime" || v.Choice("mortar_kind") == "lime-young"
	return at("10.1.5").Table(25).
		Marked(noteIf(third && !adobe && v.Number("brick_grade") < 25, noteGroup)).
		Marked(noteIf(third && adobe && !lime, noteAdobeGroup)).
		Marked(noteIf(weakLargeBlocks(v), noteBlockGroup)).
		Marked(noteIf(v.Has("mortar_design"), noteDesignMortar))
}

var noGroup = lang.T("Bảng 25 không xếp khối xây có vữa yếu như vậy vào nhóm nào. Nếu vữa chưa đóng rắn, hãy chọn mác vữa thiết kế.",
	"Table 25 has no group for this masonry in so weak a mortar. If the mortar has not hardened, choose its design grade.")

var groupOutput = work.Output{Key: "group", Symbol: "group", Label: lang.T("Nhóm khối xây (1 đến 4)", "Masonry group (1 to 4)")}
