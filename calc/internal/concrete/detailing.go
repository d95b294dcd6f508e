package concrete

import (
	"github.com/daydoi/daydoi/calc/internal/input"
	"github.com/daydoi/daydoi/calc/internal/work"
	"github.com/daydoi/daydoi/calc/lang"
)

// member is the kind of member that a detailing rule is for.
type member int

const (
	beamMember member = iota
	slabMember
	columnMember
)

var (
	detailingTitle  = lang.T("Cấu tạo", "Detailing")
	coverTitle      = lang.T("Lớp bê tông bảo vệ cốt dọc", "Cover to the main bars")
	leastSteelTitle = lang.T("Cốt thép tối thiểu", "Least steel")

	// coverFields are read by leastCover and faceRules.
	coverFields = []input.Field{
		{Key: "exposure", Kind: input.Choice, Default: "indoor", Folded: true, Label: lang.T("Môi trường", "Exposure"),
			Help: lang.T("Quyết định lớp bảo vệ tối thiểu; chưa xét ăn mòn và cháy.", "It sets the least cover; corrosion and fire may need more."),
			Choices: []input.Option{
				{Value: "indoor", Label: lang.T("Trong nhà, độ ẩm đến 75 %", "Indoors, humidity up to 75 %")},
				{Value: "humid", Label: lang.T("Trong nhà, độ ẩm trên 75 %", "Indoors, humidity above 75 %")},
				{Value: "outdoor", Label: lang.T("Ngoài trời", "Outdoors")},
				{Value: "ground", Label: lang.T("Trong đất; móng có bê tông lót", "In the ground; footings on blinding")},
			}},
		{Key: "precast", Kind: input.Switch, Folded: true, When: in2018, Label: lang.T("Cấu kiện lắp ghép", "Precast member"),
			Help: lang.T("Lớp bảo vệ tối thiểu giảm 5 mm.", "The least cover is 5 mm less.")},
		{Key: "cover", Symbol: "c", Unit: "mm", Min: 5, Max: 300, Optional: true, Folded: true, Label: coverTitle,
			Blank: lang.T("Tối thiểu, có chừa chỗ cho cốt đai", "The least, with room for stirrups"),
			Help:  lang.T("Từ mặt bê tông đến mặt thanh thép dọc.", "From the concrete's face to the surface of the main bars.")},
	}
	stirrupDiameterField = input.Field{Key: "stirrup_d", Symbol: "d_sw", Unit: "mm", Min: 3, Max: 25, Default: "8",
		Label: lang.T("Đường kính cốt đai", "Stirrup diameter"), Help: lang.T("Thường là 6, 8 hoặc 10 mm.", "Usually 6, 8 or 10 mm.")}
)

// thickSlabDepth is where the rules of thickSlabRef begin, in the 2018 edition.
const thickSlabDepth = 700

var thickSlabRef = work.At("10.4.14").Marked(noteOneTranscript)

// detailRef cites a detailing rule, which has one source in the 2018 edition and is recalled in the 2012 one.
func detailRef(s *work.Sheet, of2018, of2012 string) work.Ref {
	return at(s, of2018, of2012).Marked(byEdition(s, noteOneTranscript, noteDetailing2012))
}

// leastCover returns the least cover to main bars and to stirrups in a member h deep. No cover may be under the bar's diameter either.
func leastCover(s *work.Sheet, kind member, h float64) (main, stirrups float64) {
	exposure := s.Choice("exposure")
	if is2012(s) {
		main, stirrups = leastCover2012(exposure, kind, h)
	} else {
		if main = map[string]float64{"indoor": 20, "humid": 25, "outdoor": 30, "ground": 40}[exposure]; s.On("precast") {
			main -= 5
		}
		stirrups = main // stirrups that carry shear are working steel too
	}
	switch {
	case isFamily(s, cellular):
		main = max(main, 25)
	case isFamily(s, lightweight|porous) && classOf(s) <= 7.5:
		main = max(main, 20)
	}
	return main, stirrups
}

func leastCover2012(exposure string, kind member, h float64) (main, stirrups float64) {
	main, stirrups = 20, 15
	if h < 250 {
		stirrups = 10
	}
	switch {
	case exposure == "ground" && kind == slabMember:
		return 35, stirrups + 5
	case exposure == "ground":
		return 30, stirrups + 5
	case kind == slabMember && h <= 100:
		main = 10
	case kind == slabMember || (kind == beamMember && h < 250):
		main = 15
	}
	if exposure != "indoor" {
		return main + 5, stirrups + 5
	}
	return main, stirrups
}

// widestPitch returns the largest distance between the axes of main bars along a face.
func widestPitch(s *work.Sheet, kind member, h float64) float64 {
	switch {
	case kind == columnMember && classOf(s) > 60:
		return 300
	case kind == columnMember || (kind == beamMember && is2012(s)):
		return 400
	case h <= 150:
		return 200
	}
	return min(1.5*h, 400)
}

// leastRatio assigns μ_min, the least ratio of the steel at one face to b·h0.
// A compressed member gives the formula of its slenderness l0/i, and any other member "".
func leastRatio(s *work.Sheet, slenderness string) {
	title, ref := lang.T("Hàm lượng cốt thép tối thiểu", "Least ratio of steel"), detailRef(s, "10.3.3.1", "8.6")
	percent := byEdition(s, 0.1, 0.05)
	switch {
	case slenderness == "":
	case !is2012(s):
		s.Let("μ_min [%]", "0.1[%] + 0.15[%] * min(max(("+slenderness+" - 17) / 70, 0), 1)", title, ref)
		return
	case s.Holds(slenderness + " > 83"):
		percent = 0.25
	case s.Holds(slenderness + " > 35"):
		percent = 0.2
	case s.Holds(slenderness + " >= 17"):
		percent = 0.1
	}
	s.Set("μ_min [%]", percent/100, title, ref)
}

// checkCover checks the cover to the bars at one face, and to their stirrups. It assigns c_min and c_s.
func checkCover(s *work.Sheet, rules barRules, bars layout, id string, face lang.Text) {
	titled := func(title lang.Text) lang.Text { return lang.Join(": ", face, title) }
	ref := detailRef(s, "10.3.1.2", "8.3")
	_, thickest := diameterRange(bars.call)
	s.Set("c_min [mm]", max(rules.leastCover, thickest), titled(lang.T("Lớp bảo vệ tối thiểu", "Least cover")), ref)
	cover := bars.cover()
	if rules.fixedCover { // it holds at the sides, wherever the centroid is
		cover = min(cover, rules.cover)
	}
	s.Set("c_s [mm]", cover, titled(lang.T("Lớp bảo vệ thực tế", "Cover provided")), work.Ref{})
	s.Limit(id, "c_min <= c_s", titled(coverTitle), ref)
	switch {
	case rules.stirrupEntered:
		s.Limit(id+"-stirrups", input.Plain(rules.stirrupCover)+"[mm] + d_sw <= c_s", titled(lang.T("Lớp bảo vệ cốt đai", "Cover over the stirrups")), ref)
	case rules.stirrup > 0 && cover < rules.stirrupCover+rules.stirrup-1e-6:
		warnStirrupCover(s, rules, face)
	}
}

func warnStirrupCover(s *work.Sheet, rules barRules, bars lang.Text) {
	s.Warn(lang.T("{0}: cốt đai Ø{1} bao quanh các thanh này sẽ không đủ lớp bảo vệ {2} mm.", "{0}: Ø{1} stirrups round these bars would have less than their {2} mm of cover.").
		With(bars, lang.Number(rules.stirrup, 3), lang.Number(rules.stirrupCover, 3)))
}

// checkSpread checks the spacing and count of the bars at a tension face. It assigns s_s and s_max.
func checkSpread(s *work.Sheet, rules barRules, bars layout) {
	if !is2012(s) && rules.member != columnMember && bars.cover() > 50 && s.Choice("exposure") != "ground" {
		s.Warn(lang.T("Lớp bảo vệ dày hơn 50 mm cần có lưới thép cấu tạo (10.3.1.2).", "Cover over 50 mm thick needs a mesh in it (10.3.1.2)."))
	}
	if bars.pitch > rules.widestPitch && !rules.flanged && rules.width >= 8*rules.depth && bars.layers == 1 && !bars.call.Spaced() {
		bars.pitch = rules.width / float64(len(bars.bars)) // so flat a rectangle is a strip of slab, with no edge bars
	}
	if bars.pitch > 0 {
		title := lang.T("Khoảng cách giữa trục các thanh", "Distance between the bars' axes")
		ref := detailRef(s, "10.3.3.3", "8.6")
		s.Set("s_s [mm]", bars.pitch, title, work.Ref{})
		s.Set("s_max [mm]", rules.widestPitch, lang.T("Khoảng cách lớn nhất cho phép", "Largest distance allowed"), ref)
		s.Limit("spacing", "s_s <= s_max", title, ref)
		if least := rules.leastPitch(bars); least > 0 {
			title = lang.T("Khoảng cách nhỏ nhất trong bản dày, để hở 2,5d", "Least distance in a thick slab, for a gap of 2.5d")
			s.Set("s_min [mm]", least, title, thickSlabRef)
			s.Limit("gap", "s_min <= s_s", title, thickSlabRef)
		}
	}
	if len(bars.bars) < rules.fewest() && !bars.call.Spaced() {
		s.Fail("bar-count", lang.T("Số thanh", "Number of bars"),
			lang.T("Tiết diện rộng hơn 150 mm cần ít nhất hai thanh.", "A section over 150 mm wide needs at least two bars."), detailRef(s, "10.3.3.4", "8.6"))
	}
}
