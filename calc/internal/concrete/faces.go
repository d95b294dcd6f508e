package concrete

import (
	"slices"

	"github.com/daydoi/daydoi/calc/internal/draw"
	"github.com/daydoi/daydoi/calc/internal/input"
	"github.com/daydoi/daydoi/calc/internal/work"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/sheet"
)

// faced is a rectangle under N and M with steel at two faces: A_s at the bottom and A'_s at the top.
type faced struct {
	outline outline
	// bottom and top are the rules of the faces.
	bottom, top barRules
	// least is the formula of the least steel at the bottom face.
	least string
	// loads counts the load points. verify checks some of them, once the steel is assigned.
	loads  int
	verify func(s *work.Sheet, steel steelPair, loads []int)
}

var (
	facedBottomTitle = lang.T("Cốt thép cạnh dưới", "Bottom steel")
	facedTopTitle    = lang.T("Cốt thép cạnh trên", "Top steel")
	facedNeededTitle = lang.T("{0} cần thiết", "{0} needed")

	facedMomentField = input.Field{Key: "M", Symbol: "M", Unit: "kN*m", Min: -200000, Max: 200000, Label: lang.T("Mô men", "Moment"),
		Help: lang.T("Trong mặt phẳng của h, đối với tâm tiết diện; dương khi căng cạnh dưới của hình vẽ.", "In the plane of h, about the centre; positive with tension at the bottom of the drawing.")}

	facedGroup = input.Group{Title: columnSteelTitle, Fields: slices.Concat([]input.Field{
		{Key: "As", Symbol: "A_s", Kind: input.Bars, Unit: "mm2", Min: 1, Max: 500000, Optional: true, Blank: flexureChosen, Label: facedBottomTitle,
			Help: lang.T("Ở cạnh b phía dưới hình vẽ, bị kéo khi M dương. Như 3d20, hoặc diện tích.", "At the face b that is drawn below, which a positive M pulls. Such as 3d20, or an area.")},
		{Key: "As_c", Symbol: "A'_s", Kind: input.Bars, Unit: "mm2", Min: 1, Max: 500000, Optional: true, When: input.Given("As"), Label: facedTopTitle,
			Blank: lang.T("Như cạnh dưới", "The same as at the bottom"), Help: lang.T("Ở cạnh đối diện.", "At the opposite face.")},
		{Key: "arrangement", Kind: input.Choice, Default: "symmetric", When: input.NotGiven("As"), Label: lang.T("Cách đặt thép", "Arrangement"),
			Help: lang.T("Không đối xứng chỉ lợi khi mô men không đổi chiều.", "Unsymmetric steel saves only if the moment keeps its sign."),
			Choices: []input.Option{
				{Value: "symmetric", Label: lang.T("Đối xứng", "Symmetric")}, {Value: "unsymmetric", Label: lang.T("Không đối xứng", "Unsymmetric")},
			}},
		optional(centroidField, flexureByBars),
		folded(optional(compressionCentroidField, lang.T("Như a nếu thép như nhau, hoặc theo cách xếp", "As a for like steel, or from the layout"))),
		columnTieField,
	}, coverFields)}

	facedOutputs = []work.Output{
		{Key: "bars", Label: facedBottomTitle, Main: true},
		{Key: "bars_c", Label: facedTopTitle, Main: true},
		{Key: "As_req", Symbol: "A_s.req", Unit: "mm2", Label: facedNeededTitle.With(facedBottomTitle), Main: true},
		{Key: "As_c_req", Symbol: "A'_s.req", Unit: "mm2", Label: facedNeededTitle.With(facedTopTitle), Main: true},
		{Key: "As", Symbol: "A_s", Unit: "mm2", Label: facedBottomTitle},
		{Key: "As_c", Symbol: "A'_s", Unit: "mm2", Label: facedTopTitle},
		{Key: "As_min", Symbol: "A_s.min", Unit: "mm2", Label: leastSteelTitle},
		{Key: "h0", Symbol: "h_0", Unit: "mm", Label: effectiveDepthTitle},
		{Key: "e0", Symbol: "e_0", Unit: "mm", Label: bucklingEccentricityTitle},
		{Key: "x", Symbol: "x", Unit: "mm", Label: zoneDepthTitle},
		{Key: "xi_R", Symbol: "ξ_R", Label: limitDepthTitle},
	}
)

// facedFlipped is the view from the other face.
func facedFlipped(s *work.Sheet) *work.Sheet {
	return s.Renamed("A_s", "A'_s", "A'_s", "A_s", "a", "a'", "a'", "a")
}

// facedUnderMoment is the view on which M pulls A_s.
func facedUnderMoment(s *work.Sheet) *work.Sheet {
	if s.Eval("M") < 0 {
		return facedFlipped(s)
	}
	return s
}

func facedSymmetric(s *work.Sheet) bool {
	return s.Eval("A_s") == s.Eval("A'_s") && s.Eval("a") == s.Eval("a'")
}

// run checks the steel entered, or designs it and checks that. It returns the view that holds the steel.
func (m faced) run(s *work.Sheet) (*work.Sheet, steelPair) {
	for _, key := range []string{"a", "a_c"} {
		if 2*s.Number(key) >= m.outline.h {
			s.Refuse(key, lang.T("Cốt thép của mỗi cạnh phải nằm trong nửa tiết diện của cạnh đó.", "The steel of each face must lie in its own half of the section."))
		}
	}
	var steel steelPair
	if s.Section(columnSteelTitle); s.Has("As") {
		steel = m.given(s)
	} else {
		s, steel = m.design(s)
	}
	m.verify(s, steel, m.everyLoad())
	m.atNearest(s, steel)

	s.Section(detailingTitle)
	m.checkLeast(s)
	m.detail(s, m.bottom, steel.tension, "", facedBottomTitle)
	if facedSymmetric(s) && slices.Equal(steel.tension.call, steel.compression.call) && steel.tension.call != nil {
		publishBars(s, "bars_c", steel.tension.call)
	} else {
		m.detail(s.Tagged("c", "c_min", "c_s", "s_s", "s_max"), m.top, steel.compression, "_c", facedTopTitle)
	}
	return s, steel
}

func (m faced) everyLoad() []int {
	loads := make([]int, m.loads)
	for i := range loads {
		loads[i] = i
	}
	return loads
}

func (m faced) given(s *work.Sheet) (steel steelPair) {
	steel.tension = givenFace(s, m.bottom, "As", centroidField, s.Number("As"))
	key := "As_c"
	if !s.Has(key) {
		key = "As"
		s.Let("A'_s", "A_s", facedTopTitle, work.Ref{})
	}
	if s.Has("a_c") || s.Choice(key) != s.Choice("As") {
		steel.compression = givenFace(s, m.top, key, compressionCentroidField, s.Number(key))
		return steel
	}
	s.Let("a'", "a", compressionCentroidField.Label, work.Ref{})
	return steelPair{steel.tension, steel.tension}
}

var atNearestTitle = lang.T("Mức sử dụng khi xếp thép đúng cấu tạo", "Utilisation with the bars placed by the rules")

// atNearest checks again where the bars cannot lie as near to a face as was entered.
func (m faced) atNearest(s *work.Sheet, steel steelPair) {
	if s.Verdict() == sheet.Fail || (!steel.tension.crowded() && !steel.compression.crowded()) {
		return
	}
	for _, l := range []*layout{&steel.tension, &steel.compression} {
		l.centroid = max(l.centroid, l.nearest)
	}
	title, ref := atNearestTitle, detailRef(s, "10.3.2", "8.4")
	s.Section(detailingTitle)
	s.Set("u", m.utilisation(s, steel, m.everyLoad()), title, ref)
	s.Check("layout", "u <= 1", title, ref)
}

func (m faced) checkLeast(s *work.Sheet) {
	ref := detailRef(s, "10.3.3.1", "8.6")
	s.Let("A_s.min", m.least, leastSteelTitle, ref)
	s.Limit("least-steel", "A_s.min <= A_s", lang.Join(": ", facedBottomTitle, leastSteelTitle), ref)
	if !facedSymmetric(s) {
		facedFlipped(s).Let("A'_s.min", m.least, leastSteelTitle, ref)
		s.Limit("least-steel-compression", "A'_s.min <= A'_s", lang.Join(": ", facedTopTitle, leastSteelTitle), ref)
	}
}

func (faced) detail(s *work.Sheet, rules barRules, bars layout, suffix string, title lang.Text) {
	if bars.bars != nil {
		publishBars(s, "bars"+suffix, bars.call)
		checkCover(s, rules, bars, "cover", title)
		checkSpread(s, rules, bars)
	}
}

// draw shows the steel, and the compressed zone of the first load.
func (m faced) draw(s *work.Sheet, language lang.Code, steel steelPair) *draw.Canvas {
	c := drawOutline(language, m.outline)
	if s.Bound("x") {
		drawZone(c, m.outline, m.outline.b, s.Eval("x"), s.Eval("M") >= 0)
	}
	drawFace(c, m.outline, steel.tension, false)
	drawFace(c, m.outline, steel.compression, true)
	return c
}
