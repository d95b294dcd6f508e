package masonry

import (
	"github.com/daydoi/daydoi/calc/internal/input"
	"github.com/daydoi/daydoi/calc/internal/work"
	"github.com/daydoi/daydoi/calc/lang"
)

var (
	freeLengthField = optional(height("l", "l", lang.T("Chiều dài tự do của tường", "Free length of the wall"), lang.T(
		"Giữa hai tường ngang hoặc cột được giằng với tường. Nếu một đầu không được giữ, nhập hơn 3,5H.",
		"Between cross walls or columns tied to the wall. If one end is not held, enter more than 3.5H.")),
		lang.T("coi là ≤ 2,5H", "taken as ≤ 2.5H")).Only(notColumn)
	openingsField = optional(input.Field{
		Key: "openings", Symbol: "p_c", Unit: "%", Max: 95, When: notColumn, Label: lang.T("Tỉ lệ lỗ cửa", "Share of openings"),
		Help: lang.T("Phần mặt cắt ngang của cả bức tường bị lỗ cửa chiếm.", "The part of the whole wall's plan section that openings take."),
	}, lang.T("coi là 0", "taken as 0"))
	openingHeightField = optional(height("opening_height", "H_c", lang.T("Chiều cao ô cửa", "Height of the openings"),
		lang.T("Chỉ dùng khi mảng tường hẹp hơn chiều dày của nó.", "Used only when the pier is narrower than it is thick.")),
		lang.Same("= H")).Only(input.All(input.Is("member", "pier"), input.Is("shape", "rect")))
	jointSteelField = input.Field{
		Key: "joint_steel", Kind: input.Switch, Folded: true, When: notColumn,
		Label: lang.T("Có thép trong mạch vữa, μ ≥ 0,05 %", "Steel in the bed joints, μ ≥ 0.05 %"),
		Help:  lang.T("Tăng tỉ số H/h cho phép 20 % (10.2.4).", "Raises the permitted height ratio by 20 % (10.2.4)."),
	}
)

// proportions is what 10.2 needs to know of a member whose section has been described.
type proportions struct {
	// depth and width are the symbols of a rectangle's sides. width is empty for a wall entered without one.
	depth, width string
	freeTop      bool
}

var (
	heightRatioTitle = lang.T("Tỉ số chiều cao trên chiều dày", "Height-to-thickness ratio")
	permittedTitle   = lang.T("Tỉ số cho phép", "Permitted ratio")
	thicknessTitle   = lang.T("Chiều dày dùng để tính tỉ số", "Thickness for the ratio")
)

// heightRatio checks 10.2. The form needs the four fields above, with roleField and designMortarField.
func heightRatio(s *work.Sheet, member proportions) {
	s.Section(heightRatioTitle)
	if s.Has("opening_height") && s.Holds("H_c > H") {
		s.Refuse("opening_height", lang.T("Ô cửa không thể cao hơn chiều cao H.", "The openings cannot be taller than the height H."))
	}
	if s.On("joint_steel") && materialOf(s.Values).family == rubbleConcrete {
		s.Refuse("joint_steel", lang.T("Bê tông đá hộc không có mạch vữa để đặt cốt thép.", "Rubble concrete has no bed joints to hold steel."))
	}
	group := stateGroup(s)
	if group == 0 {
		s.Fail("height-ratio", heightRatioTitle, noGroup, groupSource(s.Values))
		return
	}
	if s.Has("mortar_design") {
		s.Omit(lang.T("Ổn định khi vữa chưa đóng rắn: tỉ số H/h được tính với mác vữa thiết kế.",
			"Stability before the mortar hardens: the height ratio is found with its design grade."))
	}
	s.Lookup("β_0", table27, work.Entry(groupMortar(s.Values)), work.Entry(float64(group)), lang.T("Tỉ số cơ bản", "Basic ratio"),
		at("10.2.2").Table(27).Marked(noteIf(s.Has("concrete_grade"), noteRubbleConcrete)))
	top := &product{sheet: s, prefix: "k_t"}
	if member.freeTop {
		top.times(0.7, lang.T("Đầu trên không liên kết", "The top is not held"), at("10.2.5"))
	}
	equivalentThickness(s, member)
	if isColumn(s.Values) {
		columnRatio(s, "height-ratio", heightRatioTitle, top)
		return
	}
	wallRatio(s, top)
	narrowPier(s, member, top)
	if s.Choice("shape") == "tee" {
		s.Omit(lang.T("Tỉ số H/h của đoạn tường giữa hai bổ trụ.", "The height ratio of the wall panel between two pilasters."))
	}
}

// narrowPier applies the note to Table 29, in the plane of the wall.
func narrowPier(s *work.Sheet, member proportions, top *product) {
	narrow := s.Tagged("b", "β", "β_gh", "k_c", "h_red", "h_min")
	switch shape := s.Choice("shape"); {
	case shape == "tee" && s.Holds("b_f < h_f"):
		narrow.Let("h_red", "3.5 * i_b", thicknessTitle, at("10.2.2"))
	case shape == "rect" && member.width != "" && s.Holds(member.width+" < "+member.depth):
		narrow = narrow.Renamed("h_red", member.width)
	default:
		return
	}
	if s.Has("opening_height") {
		narrow = narrow.Renamed("H", "H_c")
	}
	columnRatio(narrow, "height-ratio-narrow", lang.T("Mảng tường hẹp, tính như cột", "Narrow pier, checked as a column"), top)
}

func equivalentThickness(s *work.Sheet, member proportions) {
	formula := member.depth
	switch shape, column := s.Choice("shape"), isColumn(s.Values); {
	case shape == "circle":
		formula = "0.85 * d"
	case shape == "tee" && column:
		formula = "3.5 * min(i, i_b)"
	case shape == "tee":
		formula = "3.5 * i"
	case column:
		formula = "min(" + member.width + ", " + member.depth + ")"
	}
	s.Let("h_red", formula, thicknessTitle, at("10.2.2"))
}

func columnFactor(s *work.Sheet, title lang.Text) {
	kind := 1.0
	if materialOf(s.Values).isRubble() {
		kind = 2
	}
	side, ref := "h_red", at("10.2.3").Table(29)
	if s.Choice("shape") == "tee" && s.Holds("min(h, b_f) < h_red") { // 3.5i can exceed the section's own size
		side = "h_min"
		s.Let(side, "min(h, b_f)", lang.T("Cạnh nhỏ nhất của tiết diện", "Least side of the section"), ref)
	}
	s.Lookup("k_c", table29, work.By(side), work.Entry(kind), title, ref)
}

func columnRatio(s *work.Sheet, id string, title lang.Text, top *product) {
	columnFactor(s, lang.T("Hệ số đối với cột", "Factor for a column"))
	s.Let("β_gh", top.of("k_c * β_0"), permittedTitle, at("10.2.3"))
	checkRatio(s, id, title)
}

func checkRatio(s *work.Sheet, id string, title lang.Text) {
	s.Let("β", "H / h_red", lang.T("Tỉ số thực tế", "Actual ratio"), at("10.2.2"))
	s.Check(id, "β <= β_gh", title, at("10.2.1"))
}

func wallRatio(s *work.Sheet, top *product) {
	k := wallFactors(s)
	columnFactor(s, lang.T("Cận dưới của k: hệ số đối với cột", "Lower bound of k: the factor for a column"))
	s.Let("k", "max("+k.take("")+", k_c)", lang.T("Hệ số điều chỉnh", "Correction factor"), at("10.2.3").Table(28))
	if s.On("joint_steel") {
		k.times(1.2, lang.T("Có thép trong mạch vữa", "Steel in the bed joints"), at("10.2.4"))
	}
	s.Let("β_gh", top.of(k.of("k * β_0")), permittedTitle, at("10.2.3"))
	demand := "β"
	if s.Has("l") && s.Holds("l <= 2 * H") {
		demand = shortWall(s, top)
	} else {
		checkRatio(s, "height-ratio", heightRatioTitle)
	}
	stateBlanks(s, demand)
}

// stateBlanks says what an empty length or share of openings stands for, and warns where the pass rests on it.
// demand is the formula that was compared with β_gh.
func stateBlanks(s *work.Sheet, demand string) {
	worst := "k"
	if !s.Has("l") {
		s.Assume(lang.T("Chiều dài tự do của tường không quá 2,5H.", "The wall's free length is at most 2.5H."))
		worst += " * 0.8"
	}
	if !s.Has("openings") {
		s.Assume(lang.T("Tỉ số H/h không bị giảm do lỗ cửa.", "The height ratio is not reduced for openings."))
		worst += " * 0.9"
		if !isPartition(s.Values) {
			worst = "k_c"
		}
	}
	if s.Holds(demand+" <= β_gh") && s.Holds(demand+" > β_gh * max("+worst+", k_c) / k") {
		s.Warn(lang.T("Tỉ số H/h có thể không đạt nếu tường dài hoặc có lỗ cửa. Hãy nhập chiều dài tự do và tỉ lệ lỗ cửa.",
			"The height ratio could fail if the wall is long or has openings. Enter its free length and its share of openings."))
	}
}

func isPartition(v *input.Values) bool {
	return v.Choice("role") == "partition" && !isTallForItsRole(v)
}

// wallFactors gathers the factors of Table 28.
func wallFactors(s *work.Sheet) *product {
	k, ref := &product{sheet: s, prefix: "k_"}, at("10.2.3").Table(28)
	if isTallForItsRole(s.Values) {
		s.State(lang.T("Tường tự chịu lực", "Self-bearing wall"), lang.T("Vách ngăn hoặc tường không chịu lực cao hơn 6 m được coi là tường tự chịu lực.",
			"A partition or non-bearing wall above 6 m counts as self-bearing."), at("10.1.6"))
	}
	if !isLoadBearing(s.Values) {
		s.Lookup(k.next(), table28Unloaded, work.By("h_red"), work.Entry(1), lang.T("Tường không đỡ sàn hoặc mái", "The wall carries no floor or roof"), ref)
	}
	switch {
	case s.Number("openings") == 0:
	case isPartition(s.Values):
		k.times(0.9, lang.T("Vách ngăn có lỗ cửa", "Partition with openings"), ref)
	default:
		s.Let(k.next(), "sqrt(1 - p_c)", lang.T("Tường có lỗ cửa", "Wall with openings"), ref)
	}
	switch {
	case !s.Has("l"):
	case s.Holds("l > 3.5 * H"):
		k.times(0.8, lang.T("Chiều dài tự do lớn hơn 3,5H", "Free length above 3.5H"), ref)
	case s.Holds("l > 2.5 * H"):
		k.times(0.9, lang.T("Chiều dài tự do từ 2,5H đến 3,5H", "Free length from 2.5H to 3.5H"), ref)
	}
	if materialOf(s.Values).isRubble() {
		k.times(0.8, lang.T("Tường đá hộc hoặc bê tông đá hộc", "Wall of rubble or rubble concrete"), ref)
	}
	return k
}

// shortWall checks a wall that spans to its cross walls as well as to its floors.
// It returns the formula that must not exceed β_gh.
func shortWall(s *work.Sheet, top *product) (demand string) {
	s.Let("β", "H / h_red", lang.T("Tỉ số thực tế", "Actual ratio"), at("10.2.2"))
	if s.Choice("shape") == "tee" {
		demand = "β"
		s.Check("height-ratio", "β <= β_gh", heightRatioTitle, at("10.2.1").Marked(notePilasterSpan))
	} else {
		demand = spanToCrossWalls(s)
	}
	if s.Holds("l < H") {
		s.Check("length-ratio", "l / h_red <= "+top.of("1.2 * β_0"), lang.T("Tỉ số chiều dài trên chiều dày", "Length-to-thickness ratio"), at("10.2.2").Marked(noteShortWall))
	}
	return demand
}

func spanToCrossWalls(s *work.Sheet) (demand string) {
	ref := at("10.2.4").Marked(noteShortWall)
	s.Assume(lang.T("Hai đầu tường được giằng vào tường ngang hoặc cột (10.5.5).", "Both ends of the wall are tied to cross walls or columns (10.5.5)."))
	if s.Decide("l >= H", lang.T("Tường dài từ H đến 2H", "The wall is from H to 2H long"),
		lang.T("Tường ngắn hơn chiều cao của nó", "The wall is shorter than it is high"), at("10.2.4")) {
		s.Check("height-ratio", "H + l <= 3 * β_gh * h_red", lang.T("Tổng chiều cao và chiều dài tường", "Height plus length of the wall"), ref.Formula(77))
		return "(H + l) / (3 * h_red)"
	}
	s.Check("height-ratio", "l <= β_gh * h_red", lang.T("Khoảng cách giữa các tường ngang", "Distance between cross walls"), ref)
	return "l / h_red"
}
