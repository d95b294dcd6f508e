package masonry

import (
	"github.com/daydoi/daydoi/calc/internal/input"
	"github.com/daydoi/daydoi/calc/internal/work"
	"github.com/daydoi/daydoi/calc/lang"
)

var (
	effectiveHeightTitle = lang.T("Chiều cao tính toán", "Effective height")
	slendernessTitle     = lang.T("Độ mảnh", "Slenderness")
	bucklingTitle        = lang.T("Hệ số uốn dọc", "Buckling factor")
	longTermTitle        = lang.T("Hệ số ảnh hưởng của tải trọng dài hạn", "Long-term load factor")
)

// effectiveHeights assigns l_0, and l_0.b where it differs.
func effectiveHeights(s *work.Sheet) {
	s.Section(effectiveHeightTitle)
	ref, support := at("8.1.1.3"), supports.of(s.Choice("support"))
	if s.Has("l0") {
		// A given height stands for partial fixity, which cannot stiffen a member whose top sways.
		least := 0.8
		if support.size > 1 {
			least = support.size
		}
		s.Limit("effective-height", leastHeight(s, least)+" <= l_0", lang.T("Chiều cao tính toán nhỏ nhất", "Least effective height"), ref)
		if support.value != "free" && s.Holds("l_0 >= 2 * H") {
			s.Warn(lang.T("l₀ từ 2H trở lên. Nếu đầu trên không liên kết, hãy chọn “đứng tự do”: tỉ số H/h cho phép khi đó giảm 30 %.",
				"l₀ is 2H or more. If the top is not held, choose “free-standing”: the permitted height ratio is then 30 % lower."))
		}
	} else {
		k := &product{sheet: s, prefix: "k_l"}
		k.times(support.size, support.label, ref)
		if s.On("own_weight") {
			k.times(0.75, lang.T("Chỉ chịu trọng lượng bản thân", "The only load is its own weight"), ref)
		}
		s.Let("l_0", k.of("H"), effectiveHeightTitle, ref)
	}
	title := lang.T("Chiều cao tính toán nhỏ nhất theo phương b", "Least effective height along b")
	switch narrow := s.Has("opening_height") && s.Holds("b < h"); {
	case s.Has("l0_b") && narrow:
		s.Limit("effective-height-b", "H_c <= l_0.b", title, at("8.1.1.5"))
	case s.Has("l0_b"):
		s.Limit("effective-height-b", leastHeight(s, 0.8)+" <= l_0.b", title, ref)
	case narrow:
		s.Let("l_0.b", "H_c", lang.T("Mảng tường hẹp: chiều cao tính toán trong mặt phẳng tường", "Narrow pier: effective height in the plane of the wall"), at("8.1.1.5"))
	}
}

func leastHeight(s *work.Sheet, factor float64) string {
	formula := input.Plain(factor) + " * H"
	if s.On("own_weight") {
		return "0.75 * " + formula
	}
	return formula
}

// steppedSide returns the symbol of the side that sets a rectangle's slenderness (8.1.1.6).
func steppedSide(s *work.Sheet, side string) string {
	if s.Has(side + "_mid") {
		return side + "_g"
	}
	return side
}

// direction is one of the two planes in which a member can buckle.
// On its sheet, h and b are the sides in and across that plane, and l_0, I and i are that plane's.
type direction struct {
	*work.Sheet
	// name is "h" or "b".
	name      string
	rectangle bool
	// measure is the symbol that l_0 is divided by, and slenderness the formula that does so.
	measure, slenderness string
	// tapers is true when 8.1.1.4 applies, which needs the supports of this plane to be known.
	tapers bool
	// barred is true when μ_t is a ratio of longitudinal steel, which lowers η.
	barred bool
}

func newDirection(s *work.Sheet, name string) *direction {
	d := &direction{Sheet: s, name: name, rectangle: s.Choice("shape") == "rect", measure: "i", slenderness: "l_0 / i", tapers: true}
	switch shape := s.Choice("shape"); {
	case shape == "circle":
		d.Sheet = s.Renamed("h", "d")
	case name == "b" && shape == "tee":
		d.Sheet = s.Renamed("h", "b_f", "I", "I_b", "i", "i_b")
	case name == "b":
		d.Sheet = s.Renamed("h", "b", "b", "h")
	}
	if d.rectangle {
		d.measure, d.slenderness = "side", "l_0 / side"
		d.Sheet = d.Borrowed("side", s, steppedSide(s, name))
	}
	if name == "b" && s.Bound("l_0.b") {
		d.Sheet, d.tapers = d.Renamed("l_0", "l_0.b"), false
	}
	return d
}

// directionSymbols are assigned once a direction, and caseSymbols once a direction of each load case.
var (
	directionSymbols = []string{"λ", "φ", "η"}
	caseSymbols      = []string{
		"e_0", "e_0d", "e_gh", "y", "e'", "x", "θ", "h_n", "A_n", "I_n", "i_n", "C", "λ_n", "φ_n", "φ_1", "m_d", "ω", "w", "φ_z", "m_d.z", "R_tku",
	}
)

// tagged makes this the cross direction.
func (d *direction) tagged() *direction {
	d.Sheet = d.Tagged(d.name, directionSymbols...).Tagged(d.name, caseSymbols...)
	return d
}

// relativeSlenderness is λh, or its equivalent, for comparing the two directions.
func (d *direction) relativeSlenderness() float64 { return d.Eval(d.slenderness) }

// buckling assigns λ and φ, once.
func (d *direction) buckling() {
	if d.Assigned("φ") {
		return
	}
	ref := at("8.1.1.2").Formula(11)
	switch {
	case d.Has(d.name + "_mid"):
		ref = at("8.1.1.6").Formula(12).Marked(noteStepped)
	case d.rectangle:
		ref = at("8.1.1.2").Formula(12)
	}
	d.Let("λ", d.slenderness, lang.T("Độ mảnh theo phương {0}", "Slenderness along {0}").With(d.label()), ref)
	d.lookUpBuckling(d.Sheet, "φ", "λ", d.rectangle, bucklingTitle)
}

func (d *direction) label() lang.Text {
	if d.Choice("shape") == "circle" && d.name == "h" {
		return lang.Same("d")
	}
	return lang.Same(d.name)
}

// isStocky reports whether a slenderness is within note 1 of Table 14.
func isStocky(s *work.Sheet, slenderness string, rectangle bool) bool {
	if rectangle {
		return s.Holds(slenderness + " <= 8")
	}
	return s.Holds(slenderness + " <= 28")
}

// lookUpBuckling reads Table 17 on a view of this direction, by λh for a rectangle and by λi otherwise.
func (d *direction) lookUpBuckling(s *work.Sheet, name, slenderness string, rectangle bool, title lang.Text) {
	alpha := "α"
	if s.On("stocky_alpha") && isStocky(d.Sheet, "λ", d.rectangle) && isStocky(s, slenderness, rectangle) {
		if alpha = "α_ed"; !s.Assigned(alpha) {
			lookUpAlpha(s.Tagged("ed", "α", "α_0"), plasticBrick, lang.T("α lấy như gạch ép dẻo, theo chú thích 1", "α as for plastic-pressed brick, by note 1"))
		}
	}
	s.Lookup(name, table17.of(rectangle), work.By(slenderness), work.By(alpha), title,
		at("8.1.1.2").Table(17).Marked(noteIf(s.Holds(alpha+" > 1500"), noteStiffest)))
}

// creeps reports whether a side, or a radius of gyration, is small enough for md to fall below 1.
func (d *direction) creeps(s *work.Sheet, size string, ref work.Ref) bool {
	limit := "87[mm]"
	if d.rectangle {
		limit = "300[mm]"
	}
	return !s.Decide(size+" >= "+limit, lang.T("Tiết diện đủ dày để bỏ qua tải trọng dài hạn", "The section is thick enough to ignore long-term load"),
		lang.T("Tiết diện mỏng, phải xét tải trọng dài hạn", "The section is thin, so long-term load counts"), ref)
}

// creepCoefficient assigns η, once.
func (d *direction) creepCoefficient() {
	if d.Assigned("η") {
		return
	}
	unit, t := materialOf(d.Values), table19.of(d.rectangle)
	corrected := unit.creepColumn == creepOfSilicate && d.Eval("λ") > t.Rows.Keys[6]
	column := work.Entry(unit.creepColumn)
	if d.barred {
		t, column = table19Barred[unit.creepColumn].of(d.rectangle), work.By("μ_t")
	}
	d.Lookup("η", t, work.By("λ"), column, lang.T("Hệ số η của khối xây", "Factor η of the masonry"),
		at("8.1.2.1").Table(19).Marked(noteIf(corrected, noteTable19)).Marked(noteIf(unit.unlisted, noteUnlisted)))
}

// atLevel returns a view on which φ and m_d have risen towards 1 as 8.1.1.4 allows at the level with the given key.
func (m *strut) atLevel(d *direction, s *work.Sheet, key string) *work.Sheet {
	if !d.tapers || !s.Has(key) {
		return s
	}
	ref := at("8.1.1.4")
	s.Let("w", bucklingShare(s, s.Get(key).Field.Symbol), lang.T("Phần ảnh hưởng uốn dọc còn lại ở cao độ này", "Share of the buckling effect left at this level"), ref)
	s.Let("φ_z", "1 - (1 - φ) * w", lang.T("Hệ số uốn dọc ở cao độ này", "Buckling factor at this level"), ref)
	s.Let("m_d.z", "1 - (1 - m_d) * w", lang.T("Hệ số ảnh hưởng của tải trọng dài hạn ở cao độ này", "Long-term factor at this level"), ref)
	if !m.reused && s.Holds("w < 1") {
		s.Warn(lang.T("Kết quả chỉ đúng cho tiết diện ở cao độ đã nhập. Phải kiểm tra thêm tiết diện có φ và md nhỏ nhất.",
			"The result holds only at the level entered. Also check the part of the height where φ and md are not raised."))
	}
	return s.Renamed("φ", "φ_z", "m_d", "m_d.z")
}

// bucklingShare returns the formula of Figure 4 at the level z: 1 where φ and md apply in full, and 0 where they have reached 1.
func bucklingShare(s *work.Sheet, z string) string {
	switch s.Choice("support") {
	case "pinned":
		return "min(1, 3 * " + z + " / H, 3 * (H - " + z + ") / H)"
	case "free":
		return "min(1, (H - " + z + ") / (0.5 * H))"
	}
	return "min(1, (H - " + z + ") / (0.3 * H))"
}
