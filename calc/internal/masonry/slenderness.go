package masonry

import (
	"slices"

	"github.com/daydoi/daydoi/calc/internal/input"
	"github.com/daydoi/daydoi/calc/internal/work"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/sheet"
)

// Slenderness checks the height ratio of 10.2 on its own.
var Slenderness = &work.Calculator{
	ID:    "masonry.slenderness",
	Title: lang.T("Chiều cao cho phép của tường, cột", "Permitted height of a wall or column"),
	Summary: lang.T("Tỉ số chiều cao trên chiều dày của tường, vách ngăn và cột.",
		"The height-to-thickness ratio of walls, partitions and columns."),
	Keywords: "110 220 330 tường rào độ mảnh ổn định trụ gạch slenderness stability brick",
	Standard: standard,
	Covers:   []string{"10.1.5", "10.2.1", "10.2.2", "10.2.3", "10.2.4", "10.2.5"},
	Form: input.NewForm(
		input.Group{Title: lang.T("Cấu kiện", "Member"), Fields: slices.Concat(
			[]input.Field{memberField("wall"), roleField},
			sectionFields(input.Any(notWall, isTee)),
			[]input.Field{
				heightField, unfolded(freeLengthField), unfolded(openingsField),
				{
					Key: "free_top", Kind: input.Switch, Label: lang.T("Đầu trên không liên kết", "The top is not held"),
					Help: lang.T("Như tường rào, hoặc vách không chèn tới trần.", "As in a boundary wall, or a partition that stops short of the ceiling."),
				},
				openingHeightField, jointSteelField,
			})},
		masonryGroup([]input.Field{designMortarField}),
	),
	Outputs: append([]work.Output{
		{Key: "h_red", Symbol: "h_red", Unit: "mm", Label: lang.T("Chiều dày quy ước", "Equivalent thickness")},
		{Key: "beta0", Symbol: "β_0", Label: lang.T("Tỉ số cơ bản", "Basic ratio")},
		{Key: "k", Symbol: "k", Label: lang.T("Hệ số điều chỉnh của tường", "Correction factor of a wall")},
	}, heightRatioOutputs(true)...),
	Example: map[string]string{
		"member": "wall", "role": "partition", "shape": "rect", "h": "110", "H": "3300", "l": "7200", "openings": "12",
		"material": "clay-plastic", "brick_grade": "75", "mortar": "5", "mortar_kind": "cement",
	},
	Run: slenderness,
}

func heightRatioOutputs(main bool) []work.Output {
	return []work.Output{
		groupOutput,
		{Key: "beta", Symbol: "β", Label: lang.T("Tỉ số thực tế H/h", "Actual ratio H/h"), Main: main},
		{Key: "beta_limit", Symbol: "β_gh", Label: permittedTitle, Main: main},
	}
}

func slenderness(s *work.Sheet) {
	member := proportions{depth: "h", freeTop: s.On("free_top")}
	if s.Has("b") {
		member.width = "b"
	}
	if s.Choice("shape") == "tee" {
		describeSection(s)
	}
	heightRatio(s, member)
	if s.Has("b") || s.Has("d") {
		s.Draw(sectionCaption, func(language lang.Code) sheet.Figure { return drawSection(s, language, nil) })
	}
	if s.Has("l") {
		s.Draw(lang.T("Mặt đứng tường (mm)", "Elevation of the wall (mm)"), func(language lang.Code) sheet.Figure {
			return drawWall(s, language, member.freeTop)
		})
	}
	s.Draw(lang.T("Mặt cắt đứng (mm)", "Vertical section (mm)"), func(language lang.Code) sheet.Figure {
		return drawElevation(s, language, restraint{free: member.freeTop}).Figure()
	})
	if materialOf(s.Values).family == earth {
		s.Assume(lang.T("Niên hạn sử dụng của nhà không quá 25 năm, theo yêu cầu của 7.1.6 với gạch mộc và đá ong.",
			"The building's service life is at most 25 years, as 7.1.6 requires of adobe and laterite."))
	}
	s.Omit(
		lang.T("Khả năng chịu nén, và khả năng chịu gió hoặc tải trọng ngang khác.", "Strength in compression, and under wind or other lateral load."),
		lang.T("Neo và liên kết với sàn, mái, tường ngang (10.5).", "Anchors and ties to floors, roofs and cross walls (10.5)."),
	)
}
