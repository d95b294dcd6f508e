package masonry

import (
	"github.com/daydoi/daydoi/calc/internal/input"
	"github.com/daydoi/daydoi/calc/internal/table"
	"github.com/daydoi/daydoi/calc/internal/work"
	"github.com/daydoi/daydoi/calc/lang"
)

var (
	lintelThrustTitle    = lang.T("Lực đạp", "Thrust")
	lintelRestraintTitle = lang.T("Khả năng chịu lực đạp", "Resistance to the thrust")
	lintelTieTitle       = lang.T("Tiết diện thanh căng cần thiết", "Tie area required")
	lintelRef            = book("6.6.1")
)

// lintelMortars is an axis on which each mortar stands for those up to the next.
func lintelMortars(strengths ...float64) table.Axis {
	axis := mortarAxis(strengths...)
	axis.Between = table.Floor
	return axis
}

// lintelSpans is Table 6.5 of the textbook: the longest span, for units of grade 75 or more.
var lintelSpans = table.New(lintelMortars(5, 2.5, 1, 0.4), table.Items(lang.Text{},
	lang.T("Xây bằng", "Coursed"), lang.T("Cuốn bằng", "Flat arch"), lang.Same("f/L = 1/12 – 1/8"), lang.Same("f/L = 1/8 – 1/5")), "mm", [][]float64{
	{2000, 2000, 3500, 4000},
	{1750, 1750, 2500, 3000},
	{dash, 1500, 2000, 2500},
	{dash, 1250, 1750, 2250},
})

// lintelDepths is Table 6.6: the least depth over the span. See noteLintelDepths.
var lintelDepths = table.New(lintelMortars(2.5, 1, 0.4), table.Items(lang.Text{},
	lang.T("Xây bằng gạch", "Coursed brick"), lang.T("Xây bằng đá", "Coursed stone"), lang.T("Cuốn bằng", "Flat arch"), lang.T("Cuốn vòm", "Arch")), "", [][]float64{
	{0.25, 0.33, 0.12, 0.06},
	{dash, dash, 0.16, 0.08},
	{dash, dash, 0.20, 0.10},
})

// lintelOffsets is Table 6.7: d/c, for units of grade 75 or more.
var lintelOffsets = table.New(lintelMortars(10, 5, 2.5, 1, 0.4), table.Items(lang.Text{}, lang.Same("d/c")), "",
	[][]float64{{0.10}, {0.12}, {0.15}, {0.20}, {0.25}})

// lintelArch checks a masonry lintel as an arch. top is the formula for the level of its upper face.
func lintelArch(s *work.Sheet, loaded bool, top string) {
	if unit := materialOf(s.Values); unit.isRubble() || unit.family == earth || isLargeBlock(s.Values) {
		s.Refuse("material", lang.T("Lanh tô gạch đá cần gạch hoặc đá nhỏ có qui cách; hãy chọn lanh tô bê tông.",
			"A masonry lintel needs small, regular bricks or stones; choose a concrete lintel."))
	}
	count, thickest := anchorCountedBars(s)
	ceiling := "H_t"
	if isHollow(s.Values) { // in the courses above the ring, the thrust would cross the holes
		ceiling = top
	}
	if s.Has("tie_height") {
		seatRequire(s, "a_s <= min(l / 3, "+ceiling+") / 2", "tie_height", lang.T("Thanh căng phải nằm ở nửa dưới của lanh tô.", "The tie must lie in the lower half of the lintel."))
	}
	s.Section(lang.T("Giới hạn cấu tạo", "Detailing limits"))
	if !lintelInRange(s) {
		return
	}
	if s.Choice("kind") == "coursed" {
		lintelCourses(s, count, thickest)
	}
	seatPierStrength(s, "")
	s.Section(lintelThrustTitle)
	s.Lookup("δ", lintelOffsets, work.Entry(s.Number("mortar")), work.Entry(1), lang.T("Vị trí tương đối của hợp lực", "Relative position of the thrust"), lintelRef.TableNamed("6.7"))
	if loaded {
		alone, floor := s.Part("1", lang.T("Chỉ có tường", "Wall alone")), s.Part("2", lang.T("Có sàn, dầm", "With the floor"))
		alone.Section(lintelThrustTitle)
		alone.Let("M", "g * l^2 / 8", lintelMomentTitle, geometry)
		lintelThrust(alone, "g", "min(l / 3, "+ceiling+")")
		floor.Section(lintelThrustTitle)
		lintelThrust(floor, "w", "min("+ceiling+", l)")
		s.Section(lintelRestraintTitle)
		s.Let("H", "max("+alone.Name("H")+", "+floor.Name("H")+")", lintelThrustTitle, lintelRef)
	} else {
		lintelThrust(s, "w", "min(l / 3, "+ceiling+")")
		s.Section(lintelRestraintTitle)
	}
	if s.Choice("restraint") == "tie" {
		lintelTie(s, thickest)
	} else {
		lintelAbutment(s)
	}
	s.Omit(lang.T("Khe nứt của lanh tô, và lực cắt do tải trọng tập trung đặt sát chân.", "Cracking of the lintel, and shear from a point load close to its springing."))
	s.Assume(lang.T("Vữa đã nhập được dùng trên cả chiều cao c, và ván khuôn được giữ đến khi vữa đạt mác. Nhà không chịu rung, va chạm hay lún lệch.",
		"The mortar entered is used over the whole height c, and the centring stays until it has its strength. There is no vibration, impact or uneven settlement."))
}

// lintelInRange applies Tables 6.5 and 6.6, and reports whether they cover the lintel.
func lintelInRange(s *work.Sheet) bool {
	kind, mortar := s.Choice("kind"), s.Number("mortar")
	spanColumn, depthColumn := 1.0, 1.0
	switch {
	case kind == "flat-arch":
		spanColumn, depthColumn = 2, 3
	case kind == "arch":
		if spanColumn, depthColumn = 3, 4; s.Holds("f > L / 8") {
			spanColumn = 4
		}
		title := lang.T("Độ vồng của vòm", "Rise of the arch")
		s.Limit("rise-least", "L / 12 <= f", title, lintelRef.TableNamed("6.5"))
		s.Limit("rise-most", "f <= L / 5", title, lintelRef.TableNamed("6.5"))
	case materialOf(s.Values).family != brick:
		depthColumn = 2
	}
	title := lang.T("Phạm vi dùng lanh tô gạch đá", "Range of masonry lintels")
	switch {
	case s.Number("brick_grade") < 75 || !lintelSpans.Has(mortar, spanColumn):
		s.Fail("range", title, lang.T("Cần viên xây từ mác 75, và vữa từ 0,4 MPa; lanh tô xây bằng cần vữa từ 2,5 MPa.",
			"It needs units of grade 75 and mortar of 0.4 MPa or more; a coursed lintel needs 2.5 MPa."), lintelRef.TableNamed("6.5"))
		return false
	case kind == "coursed" && isHollow(s.Values):
		s.Fail("range", title, lang.T("Lực đạp nén ngang qua lỗ rỗng của viên xây; các bảng cường độ không xét trường hợp này.",
			"The thrust crosses the holes in the units, which the strength tables do not cover."), at("7.1.1"))
		return false
	}
	title = lang.T("Khẩu độ lớn nhất", "Longest span")
	s.Lookup("L_max", lintelSpans, work.Entry(mortar), work.Entry(spanColumn), title, lintelRef.TableNamed("6.5"))
	s.Limit("span", "L <= L_max", title, lintelRef.TableNamed("6.5"))
	title = lang.T("Chiều cao nhỏ nhất theo khẩu độ", "Least depth for the span")
	s.Lookup("k_h", lintelDepths, work.Entry(mortar), work.Entry(depthColumn), title, lintelRef.TableNamed("6.6").Marked(noteLintelDepths))
	s.Limit("depth", "k_h * L <= h", title, lintelRef.TableNamed("6.6"))
	return true
}

// lintelCourses checks the courses of a level lintel and the bars that keep the lowest from falling.
func lintelCourses(s *work.Sheet, count int, thickest float64) {
	least := "4"
	if s.Number("course") > 150 {
		least = "3"
	}
	s.Limit("courses", least+" <= n_h", lang.T("Số hàng xây ít nhất", "Fewest courses"), lintelRef)
	if count == 0 {
		s.Refuse("As", lang.T("Hãy nhập số thanh và đường kính, ví dụ 3d8.", "Enter the bars by number and size, such as 3d8."))
	}
	s.Set("n_s", float64(count), lang.T("Số thanh thép ở đáy", "Bars in the soffit"), lintelRef)
	s.Limit("bar-spacing", "t / n_s <= 110[mm]", lang.T("Mỗi 110 mm chiều dày tường có một thanh", "One bar for each 110 mm of thickness"), lintelRef)
	s.Set("d_s [mm]", thickest, lang.T("Đường kính thanh lớn nhất", "Thickest bar"), lintelRef)
	s.Limit("bar-size", "d_s <= 10[mm]", lang.T("Đường kính thanh lớn nhất", "Thickest bar"), lintelRef)
	s.Assume(lang.T("Thép nằm trong lớp vữa dày 20 đến 30 mm dưới hàng xây thấp nhất.", "The bars lie in 20 to 30 mm of mortar under the lowest course."))
}

// lintelThrust assigns H for the moment M on an arch of the given height, and checks the crown
// and any end pier, which the reaction of the line load helps to hold down.
func lintelThrust(s *work.Sheet, load, height string) {
	s.Let("c", height, lang.T("Chiều cao tính toán", "Working height"), lintelRef.Marked(noteIf(isHollow(s.Values), noteLintelCrown)))
	s.Let("d", "δ * c", lang.T("Từ hợp lực đến mép tiết diện", "From the thrust to the edge of the section"), lintelRef)
	if s.Choice("restraint") == "tie" {
		s.Let("h_0", "c - a_s", lang.T("Từ thanh căng đến đỉnh", "From the tie to the top"), lintelRef)
		s.Let("H", "M / (h_0 - d)", lintelThrustTitle, lintelRef.FormulaNamed("6.12"))
	} else {
		s.Let("H", "M / (c - 2 * d)", lintelThrustTitle, lintelRef.FormulaNamed("6.11"))
	}
	s.Check("crown", "H <= R * 2 * d * t", lang.T("Khối xây chịu nén ở đỉnh và chân", "Masonry in compression at crown and springing"), at("8.1.2.1").Marked(noteLintelCrown))
	if s.Has("pier_height") {
		title, ref := lang.T("Chống lật mảng tường ở biên", "Overturning of the end pier"), lintelRef.Marked(noteLintelPier)
		s.Let("M_g", "0.35 * b * (N_t + 0.9 * γ * t * b * H_p) + 0.85 * b * "+load+" * l / 2", lang.T("Mô men giữ", "Restoring moment"), ref)
		s.Check("overturning", "H * (H_p + d) <= M_g", title, ref)
	}
}

func lintelTie(s *work.Sheet, thickest float64) {
	steel := barSteel(s, thickest)
	steelBaseStrength(s, steel)
	steelInMasonry(s, steel, steelTension, "γ_t", "R_t")
	s.Let("A_s.yc", "H / R_t", lintelTieTitle, lintelRef)
	s.Let("H_u", "R_t * A_s", lintelRestraintTitle, lintelRef)
	s.Check("tie", "H <= H_u", lang.T("Thanh căng chịu kéo", "Tie in tension"), lintelRef)
	s.Omit(lang.T("Neo của thanh căng vào tường.", "The anchorage of the tie in the wall."))
}

var lintelJointForm = input.NewForm(input.Group{Fields: []input.Field{*Shear.Form.Field("plane")}})

// lintelAbutment checks the pier for sliding on the bed joint at the springing.
func lintelAbutment(s *work.Sheet) {
	title, ref := lang.T("Chân lanh tô chịu cắt", "Shear at the springing"), at("8.1.7").Formula(23)
	lintelPierArea(s)
	shearOfJoint(s.Using(lintelJointForm, nil).Renamed("N", "N_t", "A", "A_td", "Q_u", "H_u"))
	s.Check("springing", "H <= H_u", title, ref)
}
