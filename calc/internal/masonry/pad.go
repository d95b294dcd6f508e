package masonry

import (
	"github.com/daydoi/daydoi/calc/internal/table"
	"github.com/daydoi/daydoi/calc/internal/work"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/sheet"
)

// Pad checks the masonry under a beam whose reaction a pad spreads along the wall.
var Pad = &work.Calculator{
	ID:    "masonry.pad",
	Title: lang.T("Bản đệm đầu dầm", "Bearing pad under a beam"),
	Summary: lang.T("Áp lực dưới bản đệm theo độ cứng của nó, chiều sâu gối hữu ích và cấu tạo.",
		"The pressure under a pad from its stiffness, the effective bearing depth, and detailing."),
	Keywords: "tấm kê dầm đệm gối vì kèo giàn ép mặt nén cục bộ padstone spreader plate truss local compression",
	Standard: standard,
	Covers:   []string{"8.1.4.5", "10.6.1, 10.6.2", "10.6.3", "Textbook 4.2, 6.6.3"},
	Form:     padForm,
	Outputs: append([]work.Output{
		{Key: "Nu", Symbol: "N_u", Unit: "kN", Label: localCapacityTitle, Main: true},
		{Key: "sigma_max", Symbol: "σ_m", Unit: "MPa", Label: padPeakTitle, Main: true},
		{Key: "M", Symbol: "M", Unit: "kN*m", Label: padMomentTitle, Main: true},
		{Key: "M_across", Symbol: "M_n", Unit: "kN*m", Label: padAcrossTitle, Main: true},
		{Key: "Q", Symbol: "Q", Unit: "kN", Label: padShearTitle},
		{Key: "a0", Symbol: "a_0", Unit: "mm", Label: padDepthTitle},
		{Key: "H0", Symbol: "H_0", Unit: "mm", Label: seatStripTitle},
		{Key: "lc", Symbol: "l_c", Unit: "mm", Label: seatLengthTitle},
		{Key: "psi_d", Symbol: "ψd", Label: pressureTitle},
		meshStrengthOutput,
	}, seatOutputs...),
	Example: map[string]string{
		"scheme": "beam-end", "t": "330", "b": "220", "a": "330", "spacing": "3600", "pad_material": "concrete", "pad_length": "700", "pad_depth": "330",
		"pad_thickness": "210", "concrete": "B15", "pad_bar": "8", "pad_cell": "100", "N": "130", "sigma0": "0",
		"brick_grade": "75", "mortar": "5", "mortar_kind": "cement-lime",
	},
	Run: padRun,
}

var (
	padPeakTitle   = lang.T("Áp lực lớn nhất dưới bản đệm", "Peak pressure under the pad")
	padMomentTitle = lang.T("Mô men uốn trong bản đệm", "Bending moment in the pad")
	padAcrossTitle = lang.T("Mô men uốn ngang tường, trên cả chiều dài bản đệm", "Moment across the wall, over the pad's whole length")
	padShearTitle  = lang.T("Lực cắt trong bản đệm", "Shear force in the pad")
	padDepthTitle  = lang.T("Chiều sâu gối hữu ích", "Effective bearing depth")
)

func padRun(s *work.Sheet) {
	layout := seatScheme(s.Choice("scheme"))
	padFits(s, layout)
	seatStrength(s, "A_td")
	if s.Has("pad_length") {
		padStiffness(s)
		padDepth(s)
		padPressure(s)
		padDetailing(s)
	} else {
		unreinforcedMean(s)
		padDepth(s)
		s.Let("l_c", "b", seatLengthTitle, geometry)
		seatBeamEnd(s)
		unpaddedBeamRule(s, layout)
	}
	s.Section(seatTitle)
	seatAreas(s, layout, "a_0", "l_c")
	seatCheck(s, layout)

	s.Draw(seatElevation, func(language lang.Code) sheet.Figure { return padFigure(s, language) })
	s.Assume(lang.T("Lớp vữa dưới gối không dày hơn 15 mm, và điều này được ghi trên bản vẽ (10.6.1).", "The mortar bed is at most 15 mm thick, and the drawings say so (10.6.1)."))
	s.Omit(seatOmitsWall)
}

func padFits(s *work.Sheet, layout scheme) {
	length, depth := "b", "a"
	if s.Has("pad_length") {
		length, depth = "pad_length", "pad_depth"
		seatAtMost(s, "b", "l_b")
	}
	if layout.key != "pilaster" {
		seatAtMost(s, "a", "t")
		seatAtMost(s, depth, "t")
	}
	if s.Has("spacing") {
		seatAtMost(s, length, "s")
	}
	if s.Has("c1") {
		seatAtMost(s, "c1", "t")
		seatAtMost(s, "c1", "a_b")
	}
	if s.On("centred") {
		seatRequire(s, "a > a_b / 2", "a", lang.T("Dầm phải vượt qua giữa bản đệm, nơi đặt tấm định vị.", "The beam must reach past the middle of the pad, where the locating plate is."))
	}
	if s.Has("a1") {
		message := lang.T("Phải nằm giữa nửa bề rộng dầm và nửa chiều dài bản đệm.", "Must lie between half the beam's width and half the pad's length.")
		seatRequire(s, "b / 2 <= a_1", "a1", message)
		seatRequire(s, "a_1 <= l_b / 2", "a1", message)
	}
}

// padStiffness assigns H_0 and S.
func padStiffness(s *work.Sheet) {
	s.Section(seatStripTitle)
	s.Let("I", "a_b * h_b^3 / 12", lang.T("Mô men quán tính của bản đệm", "Second moment of the pad"), geometry)
	seatStrip(s.Renamed("t", "a_b"))
	s.Let("S", "1.57 * H_0", seatSpreadTitle, book("6.6.3").FormulaNamed("6.19"))
}

// padDepth assigns a_0, the depth across the wall that carries the load, to 8.1.4.5.
func padDepth(s *work.Sheet) {
	ref := at("8.1.4.5")
	s.Section(padDepthTitle)
	if s.On("centred") {
		s.Let("a_0", "min(a_b, 2 * S)", padDepthTitle, ref)
		return
	}
	ref = ref.Marked(notePadRotation)
	s.Let("a_θ", "sqrt(2 * N_cb / (50 * R_tb * θ))", lang.T("Chiều sâu còn tiếp xúc khi đầu dầm xoay", "Depth that stays in contact as the end turns"), ref)
	formula := "min(a, a_θ)"
	if s.Has("pad_depth") {
		formula = "min(a, a_b, a_θ)"
	}
	s.Let("a_0", formula, padDepthTitle, at("8.1.4.5"))
}

// padPressure assigns l_c and ψd, and the actions in the pad.
func padPressure(s *work.Sheet) {
	s.Section(lang.T("Áp lực dưới bản đệm", "Pressure under the pad"))
	if !padHeldDown(s) {
		padFree(s)
	}
	if title := lang.T("Hệ số đầy theo phương ngang tường", "Fullness across the wall"); s.On("centred") {
		s.Let("ψ_n", "1 / (1 + (a_0 / (2 * S))^2)", title, book("4.2").TableNamed("4.2")) // the locating plate is a line load
		s.Let("M_n", "N_cb * a_0 / 8", padAcrossTitle, book("6.6.3").Marked(notePadActions))
	} else {
		s.Set("ψ_n", 0.5, title, at("8.1.4.1"))
	}
	s.Let("σ_m", "σ_max / ψ_n", padPeakTitle, geometry)
	s.Let("ψ", "N_cb / (σ_m * a_0 * l_c)", fullnessTitle, at("8.1.4.1").Marked(notePadStrength))
	fullnessFactor(s)
	s.Warn(lang.T("Kết luận chỉ dành cho khối xây. Bản đệm phải được tính chịu uốn, cắt và ép mặt dưới dầm.",
		"The verdict is on the masonry alone. Design the pad for bending, shear and the bearing of the beam on it."))
	s.Omit(lang.T("Cường độ của bản đệm.", "The strength of the pad."))
}

// padFree spreads the load symmetrically about the beam, over as much of the pad as lies on both sides.
func padFree(s *work.Sheet) {
	ref, overhang := book("4.2").TableNamed("4.2").Marked(notePadTable), "(l_b - b) / 2"
	if s.Has("a1") {
		overhang = "a_1 - b / 2"
	}
	s.Let("x", "min("+overhang+", S)", lang.T("Phần bản đệm làm việc ở mỗi bên dầm", "Part of the pad that works on each side of the beam"), ref)
	s.Let("l_c", "b + 2 * x", seatLengthTitle, ref)
	seatPeak(s.Renamed("N", "N_cb", "a", "b", "h", "a_0"), ref, ref)
	s.Let("r", "min(b / 2 + S, 2 * S)", seatRampTitle, geometry)
	seatCut(s, 2, ref)
	s.Let("M", "N_cb * x / 4", padMomentTitle, book("6.6.3").Marked(notePadActions))
	s.Let("Q", "N_cb * x / l_c", padShearTitle, book("6.6.3"))
}

// padTable68 gives σmax and σ1 in units of P/(h b), and L in units of h, for a load near the end of a wall.
var padTable68 = table.New(
	table.Axis{Title: lang.Same("a1/H0"), Keys: []float64{0, 0.2, 0.4, 0.6, 0.8, 1, 1.2, 1.4}, Between: table.Interpolate},
	table.Items(lang.Text{}, lang.Same("σmax"), lang.Same("σ1"), lang.Same("L")), "", [][]float64{
		{2.14, 2.14, 0.94}, {1.43, 1.24, 1.22}, {1.11, 0.82, 1.50}, {0.93, 0.57, 1.78},
		{0.82, 0.40, 2.06}, {0.73, 0.27, 2.34}, {0.68, 0.16, 2.62}, {0.64, 0.06, 2.90},
	})

// padHeldDown uses Table 6.8 of the textbook, and reports whether it applies.
func padHeldDown(s *work.Sheet) bool {
	if !s.On("built_in") {
		return false
	}
	ref, unused := book("6.6.3").TableNamed("6.8"), lang.T("Không dùng được Bảng 6.8", "Table 6.8 does not apply")
	s.Let("η", "a_1 / H_0", lang.T("Khoảng cách tương đối đến đầu tường", "Relative distance to the end of the wall"), ref)
	if !s.Decide("η <= 1.4", lang.T("Tải trọng ở gần đầu tường", "The load is near the end of the wall"), unused, ref) {
		return false
	}
	factor := func(name string, column float64, title lang.Text) {
		s.Lookup(name, padTable68, work.By("η"), work.Entry(column), lang.T("{0}: hệ số", "{0}: factor").With(title), ref)
	}
	factor("k_L", 3, seatLengthTitle)
	if !s.Decide("k_L * H_0 <= l_b", lang.T("Bản đệm chứa hết biểu đồ áp lực", "The pad holds the whole diagram"), unused, ref) {
		return false
	}
	atEnd := lang.T("Áp lực ở đầu tường", "Pressure at the end of the wall")
	factor("k_0", 1, seatPeakTitle)
	factor("k_1", 2, atEnd)
	s.Let("l_c", "k_L * H_0", seatLengthTitle, ref)
	s.Let("σ_max", "k_0 * N_cb / (H_0 * a_0)", seatPeakTitle, ref)
	s.Let("σ_1", "k_1 * N_cb / (H_0 * a_0)", atEnd, ref)
	s.Let("M", "a_0 * max(σ_max * (l_c - a_1)^2, (σ_max + 2 * σ_1) * a_1^2) / 6", padMomentTitle, book("6.6.3"))
	s.Let("Q", "a_0 * max(σ_max * (l_c - a_1), (σ_max + σ_1) * a_1) / 2", padShearTitle, book("6.6.3"))
	s.Omit(lang.T("Khả năng giữ đầu xa bản đệm của tường phía trên.", "Whether the wall above can hold the pad's far end down."))
	return true
}

// padDetailing applies 10.6.1 and 10.6.2.
func padDetailing(s *work.Sheet) {
	ref := at("10.6.1")
	s.Section(lang.T("Cấu tạo bản đệm", "Detailing of the pad"))
	if s.Has("concrete") {
		s.Limit("pad-thickness", "150[mm] <= h_b", lang.T("Chiều dày nhỏ nhất của bản đệm", "Least thickness of the pad"), ref.Marked(notePadThickness))
		s.Let("μ_s [%]", "π * d_s^2 / (c_s * h_b)", lang.T("Hàm lượng thép của hai lưới, theo thể tích", "Steel in the two meshes, by volume"), ref)
		s.Limit("pad-steel", "0.5[%] <= μ_s", lang.T("Hàm lượng thép nhỏ nhất của bản đệm", "Least steel in the pad"), ref)
		s.Assume(lang.T("Chiều dày bản đệm là bội số của hàng xây (10.6.1).", "The pad is a whole number of courses thick (10.6.1)."))
	} else {
		s.Assume(lang.T("Điều 10.6.1 chỉ mô tả bản đệm bê tông; bản thép theo mục 6.6.3 của giáo trình.", "Clause 10.6.1 describes only concrete pads; a steel one follows section 6.6.3 of the textbook."))
	}
	if s.Has("c1") {
		s.Limit("pad-tie", "110[mm] <= c_1", lang.T("Bản đệm ăn vào tường", "The pad reaches into the wall"), at("10.6.2"))
		s.Assume(lang.T("Chiều dài bản đệm đã nhập không vượt quá bề rộng bổ trụ.", "The pad's length as entered is no more than the pilaster's width."))
	}
	s.Assume(lang.T("Bản đệm được đặt khi xây, không chèn vào hốc chừa sẵn (10.6.2).", "The pad is laid as the wall rises, not put into a pocket left for it (10.6.2)."))
}
