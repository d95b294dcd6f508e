package concrete

import (
	"slices"

	"github.com/daydoi/daydoi/calc/internal/analysis"
	"github.com/daydoi/daydoi/calc/internal/input"
	"github.com/daydoi/daydoi/calc/internal/stiffness"
	"github.com/daydoi/daydoi/calc/internal/work"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/sheet"
	"github.com/daydoi/daydoi/calc/unit"
)

// Beam designs a continuous beam, from the loads of its floor to a bar schedule.
var Beam = &work.Calculator{
	ID:    "concrete.beam",
	Title: lang.T("Dầm liên tục: từ tải sàn đến thống kê thép", "Continuous beam: floor loads to bar schedule"),
	Summary: lang.T("Dồn tải, biểu đồ bao, cốt dọc, cốt đai, cốt treo, cắt thép, vết nứt, độ võng và bảng thống kê.",
		"Loads, envelopes, main bars, stirrups, hangers, cut-offs, cracks, deflection and the schedule."),
	Keywords: "btct thiết kế dầm phụ dầm chính dầm dọc truyền tải hình thang tam giác biểu đồ bao vật liệu bố trí thép khối lượng đồ án curtailment bbs",
	Standard: standard2018,
	Covers:   []string{"8.1.2.3", "8.1.3.2", "8.1.3.3", "8.2.2.1", "8.2.2.2", "8.2.2.3", "8.2.3", "10.3.1", "10.3.2", "10.3.3", "10.3.4", "10.3.5"},
	Editions: covers2012("6.2.2.6", "6.2.2.7", "6.2.3.2", "6.2.3.3", "6.2.5.5", "8.3", "8.4", "8.6", "8.7"),
	Form:     beamForm,
	Outputs: []work.Output{
		{Key: "top", Label: beamTopTitle, Main: true},
		{Key: "support_bars", Label: lang.T("Thép tăng cường từng gối", "Added bars at each support"), Main: true},
		{Key: "span_bars", Label: lang.T("Thép dưới từng nhịp", "Bottom bars in each span"), Main: true},
		{Key: "mass", Symbol: "m_s", Unit: "kg", Label: beamMassTitle, Main: true},
		{Key: "g_eq", Unit: "kN/m", Label: lang.T("Tĩnh tải phân bố tương đương từng nhịp", "Equivalent uniform dead load on each span")},
		{Key: "p_eq", Unit: "kN/m", Label: lang.T("Hoạt tải phân bố tương đương từng nhịp", "Equivalent uniform live load on each span")},
		{Key: "Rmax", Unit: "kN", Label: beamReactionTitle},
		{Key: "M_support", Unit: "kN*m", Label: lang.T("Mô men căng thớ trên tại từng gối", "Hogging moment at each support")},
		{Key: "Mu_support", Unit: "kN*m", Label: lang.T("Mô men giới hạn tại từng gối", "Moment capacity at each support")},
		{Key: "M_span", Unit: "kN*m", Label: lang.T("Mô men căng thớ dưới trong từng nhịp", "Sagging moment in each span")},
		{Key: "Mu_span", Unit: "kN*m", Label: lang.T("Mô men giới hạn trong từng nhịp", "Moment capacity in each span")},
		{Key: "Qmax_span", Unit: "kN", Label: lang.T("Lực cắt lớn nhất trong từng nhịp", "Largest shear in each span")},
		{Key: "s_end", Unit: "mm", Label: lang.T("Bước đai gần gối của từng nhịp", "Stirrup spacing at the ends of each span"), Main: true},
		{Key: "s_mid", Unit: "mm", Label: lang.T("Bước đai giữa từng nhịp", "Stirrup spacing in the middle of each span"), Main: true},
		{Key: "hangers", Label: hangerCountTitle},
		{Key: "acrc_long", Unit: "mm", Label: lang.T("Vết nứt dài hạn: các gối, rồi các nhịp", "Long-term crack widths: supports, then spans")},
		{Key: "f", Unit: "mm", Label: deflectionTitle},
		{Key: "f_long", Unit: "mm", Label: deflectionLastsTitle},
	},
	Example: map[string]string{
		"spans": "6;6;4.5", "b": "220", "h": "450", "support_width": "300", "slabs": "width:4~g:1.2~p:2", "hf": "100",
		"walls": "t:110~H:3", "secondary": "span:2~at:3~b_2:200~h_2:300", "concrete": "B25", "steel": "CB400-V", "stirrup_steel": "CB240-T",
	},
	Long: func(v *input.Values) bool {
		spans := len(v.Rows("spans"))
		return spans > 6 || spans*(len(v.Rows("secondary"))+len(v.Rows("walls"))+len(v.Rows("loads"))) > 40
	},
	Run: func(s *work.Sheet) { beamOf(s).design() },
}

// beamDesign is the beam as its design proceeds, in N and mm.
type beamDesign struct {
	// base is a copy of the sheet with the materials alone, which is cheap to copy again for each trial.
	s, base *work.Sheet
	grade   steelGrade
	// seat is the width of a support.
	b, h, seat float64
	spans      []beamSpan
	// model and forces have the design loads. service and serviceForces have them unfactored.
	// lighter has, as upward live loads, the part of the dead load that cannot be relied on to balance a cantilever.
	model, service, lighter analysis.Continuous
	forces, serviceForces   *analysis.Response
	// lastingMoments is the long-term part of the service moments of each span.
	lastingMoments []stiffness.Envelope
	top, bottom    barRules
	// supports has a section for each point, and nil at the tip of a cantilever.
	supports    []*beamSection
	resistances map[[4]float64]float64
	bars        []beamBar
	cuts        []beamCut
	sideBars    unit.BarGroup
	// bonds has the anchorage of each size of bar, and anchors that of each bar in an end support.
	bonds      map[float64]beamCase
	anchors    []beamCase
	longestRun beamCase
}

type beamSpan struct {
	start, length float64
	cantilever    bool
	slabs         [2]*beamSlab
	crossings     []beamCrossing
	// relief is q1, and flange the effective width, or 0 where there is none.
	relief, flange float64
	// stretched is the width of slab that cracks with the beam over a support. It counts on one side too, since it can widen the cracks.
	stretched float64
	// own is the user's row of span_bars, if any.
	own     *work.Sheet
	section *beamSection
	// ends are the lengths of the zones near the two supports.
	ends        [2]float64
	near, inner beamCase
	// hogging and sagging are what the bars resist, and where.
	hogging, sagging []beamStretch
}

func (m *beamDesign) design() {
	s := m.s
	m.materials()
	m.load()
	m.analyse()
	m.model.Draw(s)
	beamScope(s)
	if !m.usable() || !m.chooseBars() {
		m.model.DrawDiagram(s, analysis.MomentDiagram, m.forces.Moment)
		return
	}
	m.showBending()
	m.designStirrups()
	m.designHangers()
	m.detail()
	if !is2012(s) {
		m.showCracks()
		m.deflections()
	}
	m.schedule()
	m.draw()
}

func beamOf(s *work.Sheet) *beamDesign {
	m := &beamDesign{s: s, b: s.Number("b"), h: s.Number("h"), seat: s.Number("support_width"), resistances: map[[4]float64]float64{}, bonds: map[float64]beamCase{}}
	rows, start := s.Rows("spans"), 0.0
	m.model.Points = slices.Repeat([]analysis.Support{{Held: true}}, len(rows)+1)
	for i, key := range []string{"left_end", "right_end"} {
		m.model.Points[i*len(rows)] = analysis.Support{Held: s.Choice(key) != "free", Clamped: s.Choice(key) == "fixed"}
	}
	for i, row := range rows {
		length := 1000 * row.Number("")
		if length <= m.seat {
			row.Refuse("", lang.T("Nhịp phải dài hơn bề rộng gối.", "A span must be longer than the supports are wide."))
		}
		m.spans = append(m.spans, beamSpan{start: start, length: length, cantilever: !m.model.Points[i].Held || !m.model.Points[i+1].Held})
		m.model.Spans, start = append(m.model.Spans, analysis.Span{Length: length, EI: 1e13}), start+length // any uniform stiffness gives the same forces
	}
	m.service = analysis.Continuous{Spans: slices.Clone(m.model.Spans), Points: m.model.Points}
	m.lighter = analysis.Continuous{Spans: slices.Clone(m.model.Spans), Points: m.model.Points}
	if s.Number("hf") >= m.h {
		s.Refuse("hf", lang.T("Sàn phải mỏng hơn chiều cao dầm.", "The slab must be thinner than the beam is deep."))
	}
	return m
}

func (m *beamDesign) materials() {
	s := m.s
	s.Section(materialsTitle)
	m.grade = steelOf(s, "steel", 0)
	concreteStrength(s)
	reinforcedClass(s)
	steelStrength(s, m.grade)
	limitDepth(s, m.grade)
	leastRatio(s, "")
	if !is2012(s) {
		serviceMaterials(s, m.grade)
		deflectionMaterials(s)
	}
	shearStirrupSteel(s, "n")
	m.base = s.Scratch()

	s.Section(lang.T("Kích thước sơ bộ, để đối chiếu", "Trial size, for comparison"))
	ref, longest := beamRef("1.1.1"), 0.0
	for _, span := range m.spans {
		longest = max(longest, span.length)
	}
	s.Set("L_max [mm]", longest, lang.T("Nhịp dài nhất", "Longest span"), work.Ref{})
	from, to := lang.T("{0} thường dùng, từ", "{0}, usually from"), lang.T("{0} thường dùng, đến", "{0}, usually up to")
	s.Let("h_min", "L_max / 20", from.With(depthField.Label), ref)
	s.Let("h_max", "L_max / 12", to.With(depthField.Label), ref)
	s.Let("b_min", "0.3 * h", from.With(widthField.Label), ref)
	s.Let("b_max", "0.5 * h", to.With(widthField.Label), ref)
}

// usable reports whether the materials are in range and every span is slender enough for plane sections.
func (m *beamDesign) usable() bool {
	for i, span := range m.spans {
		if span.length < m.h || (!span.cantilever && span.length < 2*m.h) {
			m.s.Fail("deep-beam", beamNamed(beamSpanTitle, i), lang.T("Nhịp ngắn hơn 2h, hoặc công xôn ngắn hơn h, làm việc như dầm tường hay công xôn ngắn và không được tính ở đây.",
				"A span under 2h, or a cantilever under h, acts as a deep beam or a corbel and is not designed here."), beamRef("3.1"))
			break
		}
	}
	return m.s.Verdict() != sheet.Fail
}

func beamScope(s *work.Sheet) {
	s.Assume(lang.T("Dầm đàn hồi, một tiết diện suốt chiều dài, trên gối cứng; không phân phối lại mô men. Nội lực lấy tại trục gối.",
		"The beam is elastic, with one section all along, on rigid supports, with no redistribution. Forces are taken at the supports' axes."))
	s.Assume(lang.T("Độ bền tính với cốt đơn và cốt đai, không có cốt xiên. Cánh chỉ được kể khi có sàn ở cả hai bên.",
		"Strength counts tension steel and stirrups only, with no bent-up bars. A flange counts only with a slab on both sides."))
	s.Omit(lang.T("Mô men khung ở gối khớp, gió và động đất; xoắn của dầm biên; sàn công xôn; lỗ mở; cháy; cốt treo trong dầm đỡ dầm này.",
		"Frame moments at pinned supports, wind and earthquakes; torsion of an edge beam; cantilevered slabs; openings; fire; hangers in a beam that carries this one."))
	if is2012(s) {
		s.Omit(lang.T("Vết nứt và độ võng.", "Cracks and deflection."))
	}
}
