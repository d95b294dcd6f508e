package concrete

import (
	"github.com/daydoi/daydoi/calc/internal/input"
	"github.com/daydoi/daydoi/calc/internal/work"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/sheet"
)

// Confined checks a column whose core is strengthened by welded meshes or a spiral, and the spalling of its cover.
var Confined = &work.Calculator{
	ID:       "concrete.confined",
	Title:    lang.T("Cột có cốt thép gián tiếp", "Confined column"),
	Summary:  lang.T("Cột đặt lưới hàn hoặc đai xoắn: độ bền của lõi và chống nứt lớp bảo vệ.", "A column with welded meshes or a spiral: strength of the core, and spalling of the cover."),
	Keywords: "btct lưới thép ngang đai lò xo cốt vòng nén lệch tâm indirect reinforcement hoop helix",
	Standard: standard2012,
	Covers:   []string{"4.2.9", "6.2.2.13", "6.2.2.14"},
	Form:     confinedForm,
	Outputs: []work.Output{
		{Key: "Nu", Symbol: "N_u", Unit: "kN", Label: confinedCapacityTitle, Main: true},
		{Key: "s", Symbol: "s", Unit: "mm", Label: confinedPitchTitle, Main: true},
		{Key: "Rb_red", Symbol: "R_b.red", Unit: "MPa", Label: confinedStrengthTitle, Main: true},
		{Key: "Rsc_red", Symbol: "R_sc.red", Unit: "MPa", Label: confinedSteelTitle},
		{Key: "mu", Symbol: "μ", Unit: "%", Label: confinedRatioTitle},
		{Key: "Nu_core", Symbol: "N_u.ef", Unit: "kN", Label: confinedCoreTitle},
		{Key: "Nu_gross", Symbol: "N_u.0", Unit: "kN", Label: confinedGrossTitle},
		{Key: "Nu_cover", Symbol: "N_u.ser", Unit: "kN", Label: confinedCoverTitle},
	},
	Example: map[string]string{
		"b": "400", "h": "400", "L": "3300", "l0": "3000", "N": "3500", "M": "30", "N_ser": "3000", "concrete": "B30", "steel": "CIII", "As": "3d22",
		"stirrup_steel": "CIII", "edge": "20", "n_b": "6", "n_h": "6",
	},
	Run: confined,
}

var (
	confinedIsMesh   = input.Is("confinement", "mesh")
	confinedIsSpiral = input.Is("confinement", "spiral")
	confinedMeshHelp = lang.T("Trong một lưới, kể cả hai thanh biên.", "In one mesh, with the two edge bars.")

	confinedForm = input.NewForm(
		input.Group{Title: lang.T("Cột", "Column"), Fields: []input.Field{
			onlyEdition("2012"),
			{Key: "confinement", Kind: input.Choice, Default: "mesh", Label: confinedTitle, Help: lang.T("Cốt vòng hàn kín tính như đai xoắn.", "Welded hoops count as a spiral."),
				Choices: []input.Option{
					{Value: "mesh", Label: lang.T("Lưới hàn, cột chữ nhật", "Welded meshes, in a rectangle")},
					{Value: "spiral", Label: lang.T("Đai xoắn, cột tròn", "A spiral, in a circle")},
				}},
			{Key: "b", Symbol: "b", Unit: "mm", Min: 150, Max: 3000, When: confinedIsMesh, Label: widthField.Label, Help: lang.T("Vuông góc với mặt phẳng uốn.", "Square to the plane of bending.")},
			{Key: "h", Symbol: "h", Unit: "mm", Min: 150, Max: 3000, When: confinedIsMesh, Label: depthField.Label, Help: depthField.Help},
			{Key: "D", Symbol: "D", Unit: "mm", Min: 150, Max: 3000, When: confinedIsSpiral, Label: lang.T("Đường kính", "Diameter"), Help: lang.T("Của toàn bộ tiết diện.", "Of the whole section.")},
			{Key: "L", Symbol: "L", Unit: "mm", Min: 300, Max: 50000, Label: lang.T("Chiều dài cột", "Length"), Help: lang.T("Giữa các điểm cố kết.", "Between restraints.")},
			{Key: "l0", Symbol: "l_0", Unit: "mm", Min: 300, Max: 100000, Label: lang.T("Chiều dài tính toán", "Effective length"), Help: lang.T("Theo 6.2.2.16; cột tròn lấy giá trị lớn nhất.", "By 6.2.2.16; for a circle, the largest.")},
			{Key: "l0_b", Symbol: "l_0.b", Unit: "mm", Min: 300, Max: 100000, DefaultFrom: "l0", Folded: true, When: confinedIsMesh,
				Label: lang.T("Chiều dài tính toán ngoài mặt phẳng", "Effective length out of plane"), Help: lang.T("Khi uốn theo cạnh b.", "For bending across b.")},
			{Key: "determinate", Kind: input.Switch, Default: "true", Folded: true, Label: lang.T("Kết cấu tĩnh định", "Statically determinate"),
				Help: lang.T("Độ lệch tâm ngẫu nhiên được cộng thêm vào M/N.", "The accidental eccentricity then adds to M/N.")},
		}},
		input.Group{Title: specialLoadsTitle, Fields: []input.Field{
			{Key: "N", Symbol: "N", Unit: "kN", Min: 1, Max: 500000, Label: lang.T("Lực nén tính toán", "Design compression"), Help: lang.T("Do toàn bộ tải trọng.", "Under all loads.")},
			{Key: "M", Symbol: "M", Unit: "kN*m", Max: 100000, Label: lang.T("Mô men tính toán", "Design moment"), Help: lang.T("Trị tuyệt đối, chưa kể uốn dọc.", "Its size, before buckling.")},
			confinedShare("N_ser", "N_ser", "N", "kN", lang.T("Lực nén tiêu chuẩn", "Service compression"), lang.T("Với γf = 1, để kiểm tra lớp bảo vệ.", "With γf = 1, for the cover.")),
			folded(confinedShare("M_ser", "M_ser", "M", "kN*m", lang.T("Mô men tiêu chuẩn", "Service moment"), lang.T("Với γf = 1.", "With γf = 1."))),
			folded(confinedShare("N_long", "N_l", "N", "kN", lang.T("Phần dài hạn của N", "Long-term part of N"), lang.T("Do tải thường xuyên và dài hạn.", "From permanent and long-term loads."))),
			folded(confinedShare("M_long", "M_l", "M", "kN*m", lang.T("Phần dài hạn của M", "Long-term part of M"), lang.T("Trị tuyệt đối.", "Its size."))),
		}},
		materialsGroup(heavy|fineGrained, columnLiftField, specialGradeField("steel", steelField.Label, func(g steelGrade) bool { return g.form <= ribbedBar }), sigmaScuField),
		input.Group{Title: specialSteelTitle, Fields: []input.Field{
			{Key: "As", Symbol: "A_s", Kind: input.Bars, Unit: "mm2", Min: 50, Max: 500000, Label: lang.T("Cốt dọc", "Main bars"),
				Help: lang.T("Như 3d22: trên mỗi cạnh b của cột chữ nhật, hoặc tất cả của cột tròn.", "Such as 3d22: on each face b of a rectangle, or all of them in a circle.")},
			specialGradeField("stirrup_steel", lang.T("Thép lưới hoặc đai xoắn", "Steel of the mesh or spiral"), func(g steelGrade) bool { return g.uses&transverse != 0 }),
			{Key: "stirrup_d", Symbol: "d_sw", Unit: "mm", Min: 3, Max: 14, Default: "8", Label: lang.T("Đường kính thanh lưới, đai xoắn", "Diameter of its bars"), Help: lang.T("Không quá 14 mm.", "14 mm at most.")},
			{Key: "edge", Symbol: "c", Unit: "mm", Min: 10, Max: 200, Label: lang.T("Từ mép đến trục thanh ngoài cùng", "Face to the axis of its outer bar"),
				Help: lang.T("Của lưới hoặc đai xoắn. Cốt dọc nằm sát bên trong.", "Of the mesh or spiral. The main bars lie just inside it.")},
			{Key: "n_b", Symbol: "n_x", Whole: true, Min: 2, Max: 70, When: confinedIsMesh, Label: lang.T("Số thanh song song cạnh b", "Bars parallel to b"), Help: confinedMeshHelp},
			{Key: "n_h", Symbol: "n_y", Whole: true, Min: 2, Max: 70, When: confinedIsMesh, Label: lang.T("Số thanh song song cạnh h", "Bars parallel to h"), Help: confinedMeshHelp},
			{Key: "s", Symbol: "s", Unit: "mm", Min: 20, Max: 500, Optional: true, Blank: specialDesigned, Label: confinedPitchTitle, Help: lang.T("Dọc theo cột.", "Along the column.")},
		}},
	)
)

// confinedShare is a force that is taken as all of the design force unless it is entered.
func confinedShare(key, symbol, whole, unitName string, label, help lang.Text) input.Field {
	field := input.Field{Key: key, Symbol: symbol, Unit: unitName, Max: 500000, DefaultFrom: whole, Label: label, Help: help}
	if key == "N_ser" {
		field.Min = 1
	}
	return field
}

func confined(s *work.Sheet) {
	if s.Holds("N_l > N") {
		s.Refuse("N_long", lang.T("Phần dài hạn không thể lớn hơn toàn bộ lực.", "The long-term part cannot exceed the whole force."))
	}
	s.Section(sectionTitle)
	column := confinedSection(s)

	s.Section(materialsTitle)
	var small workFactor
	if max(column.b, column.h) < 300 {
		small = smallColumnFactor
	}
	compressiveStrength(s, liftFactor(s), small)
	reinforcedClass(s)
	concreteModulus(s)
	zoneCharacteristic(s)
	steelStrength(s, column.grade)
	if !s.Bound("σ_sc.u") {
		s.Set("σ_sc.u [MPa]", compressionCap(s), compressionCapTitle, work.At("6.2.2.3"))
	}
	tensileStrength(s.Renamed("R_s", "R_s.w"), specialStirrupGrade(s))
	bucklingBeta(s)

	confinedGross(s, column)
	s.Section(confinedTitle)
	if !s.Has("s") {
		closest, widest := confinedPitchRange(s)
		pitch := specialWidestSpacing(s, closest, widest, func(trial *work.Sheet) bool { return confinedCore(trial, column) })
		s.Set("s [mm]", pitch, confinedPitchTitle, work.Ref{})
	}
	confinedCore(s, column)
	confinedCover(s, column)
	confinedDetailing(s, column)

	s.Draw(sectionCaption, func(language lang.Code) sheet.Figure { return confinedDraw(s, language, column) })
	s.Assume(lang.T("Cốt dọc đối xứng, không căng trước. Lưới hoặc đai xoắn đặt suốt đoạn cột và ôm toàn bộ cốt dọc.",
		"The main bars are symmetric and not prestressed. The meshes or spiral run along the whole length, and enclose them all."))
	s.Omit(lang.T("Nén lệch tâm xiên, lực cắt, nén cục bộ, vết nứt ngang, lớp bảo vệ nơi ẩm hoặc ngoài trời, khoảng cách cốt dọc, neo và nối.",
		"Biaxial bending, shear, local compression, transverse cracks, cover in the damp or outdoors, the spacing of the main bars, anchorage and laps."))
}
