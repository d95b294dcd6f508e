package masonry

import (
	"math"
	"strings"

	"github.com/daydoi/daydoi/calc/internal/work"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/sheet"
)

// Compression checks an unreinforced wall, pier or column to 8.1.1 to 8.1.3.
var Compression = &work.Calculator{
	ID:    "masonry.compression",
	Title: lang.T("Tường, trụ chịu nén", "Wall or pier in compression"),
	Summary: lang.T("Nén đúng tâm, lệch tâm và lệch tâm xiên của khối xây không cốt thép; tiết diện chữ nhật, chữ T, tròn.",
		"Axial, eccentric and biaxial compression of unreinforced masonry; rectangle, T and circle."),
	Keywords: "110 220 330 cột gạch mảng tường bổ trụ uốn dọc khe nứt column brick pilaster buckling crack",
	Standard: standard,
	Covers: []string{
		"8.1.1.1", "8.1.1.2", "8.1.1.3", "8.1.1.4", "8.1.1.5", "8.1.1.6", "8.1.2.1", "8.1.2.2", "8.1.2.3", "8.1.2.4", "8.1.2.5", "8.1.3",
		"9.2", "10.1.5", "10.2.1", "10.2.2", "10.2.3", "10.2.4", "10.2.5",
	},
	Form: compressionForm,
	Outputs: append([]work.Output{
		{Key: "Nu", Symbol: "N_u", Unit: "kN", Label: capacityTitle, Main: true},
		{Key: "Ncrc", Symbol: "N_crc", Unit: "kN", Label: crackLoadTitle, Main: true},
		strengthOutput,
		{Key: "alpha", Symbol: "α", Label: alphaTitle},
		{Key: "A", Symbol: "A", Unit: "mm2", Label: areaTitle},
		{Key: "l0", Symbol: "l_0", Unit: "mm", Label: effectiveHeightTitle},
		{Key: "lambda", Symbol: "λ", Label: slendernessTitle},
		{Key: "phi", Symbol: "φ", Label: bucklingTitle},
		{Key: "md", Symbol: "m_d", Label: longTermTitle},
		{Key: "e0", Symbol: "e_0", Unit: "mm", Label: eccentricityTitle, Main: true},
		{Key: "An", Symbol: "A_n", Unit: "mm2", Label: zoneAreaTitle},
		{Key: "phin", Symbol: "φ_n", Label: zoneBucklingTitle},
		{Key: "phi1", Symbol: "φ_1", Label: meanBucklingTitle},
		{Key: "omega", Symbol: "ω", Label: omegaTitle},
	}, heightRatioOutputs(false)...),
	Example: map[string]string{
		"member": "pier", "shape": "rect", "b": "1200", "h": "330", "H": "3300", "support": "pinned", "N": "320", "M": "8",
		"material": "clay-plastic", "brick_grade": "75", "mortar": "5", "mortar_kind": "cement-lime",
	},
	Run: compression,
}

var capacityTitle = lang.T("Khả năng chịu nén", "Capacity in compression")

// strut is a compression member while it is being checked.
type strut struct {
	*work.Sheet
	// main is the direction whose steps have plain symbols; those of cross are tagged.
	main, cross *direction
	// sections counts the eccentric sections. several is true when there is more than one capacity.
	sections int
	several  bool
	// capacities and crackLoads are the symbols that N_u and N_crc are the least of.
	capacities, crackLoads []string
	// zone is the outline of the first compressed zone, for the drawing.
	zone *zoneSketch
	// meshed is true when the strength of mesh counts.
	meshed bool
	// reused is true when another calculator has chosen the section, and answers for the rest of the height.
	reused bool
}

func compression(s *work.Sheet) {
	refuseContradictions(s)
	describeMember(s)
	member := &strut{Sheet: s}
	member.checkStrength()
	memberHeightRatio(s)
	member.describe()
}

// describeMember assigns the section's properties, R, α and l_0.
func describeMember(s *work.Sheet) {
	describeSection(s)
	compressiveStrength(s, memberUse(s))
	elasticCharacteristic(s)
	effectiveHeights(s)
}

func memberUse(s *work.Sheet) use {
	masonry := use{area: "A", loadBearing: isLoadBearing(s.Values)}
	switch s.Choice("shape") {
	case "rect":
		masonry.thickness = "min(b, h)"
	case "tee":
		masonry.thickness, masonry.thickest = "min(b, h_f)", "h"
	case "circle":
		masonry.thickness, masonry.round = "d", !s.On("curved_units")
	}
	return masonry
}

func (m *strut) checkStrength() { m.checkCases(m.loadCases()) }

func (m *strut) checkCases(cases []loadCase) {
	for _, c := range cases {
		m.eccentric(c)
	}
	if len(cases) == 0 {
		m.axial()
	} else {
		m.outOfPlane(cases[0])
		m.warnIfMomentHelps(cases[0])
	}
	m.summarise()
}

func memberHeightRatio(s *work.Sheet) {
	heightRatio(s, proportions{depth: steppedSide(s, "h"), width: steppedSide(s, "b"), freeTop: s.Choice("support") == "free"})
}

func refuseContradictions(s *work.Sheet) {
	for _, pair := range [][2]string{{"Nd", "N"}, {"Md", "M"}, {"Mbd", "Mb"}, {"M2d", "M2"}} {
		if math.Abs(s.Number(pair[0])) > math.Abs(s.Number(pair[1])) {
			s.Refuse(pair[0], lang.T("Phần dài hạn không thể lớn hơn toàn bộ {0} = {1}.", "The long-term part cannot exceed the whole {0} = {1}.").
				With(lang.Same(pair[1]), s.Get(pair[1]).Print()))
		}
	}
	for _, pair := range [][2]string{{"z", "H"}, {"z2", "H"}, {"h_mid", "h"}, {"b_mid", "b"}} {
		if s.Number(pair[0]) > s.Number(pair[1]) {
			s.Refuse(pair[0], lang.T("Không được lớn hơn {0} = {1}.", "Cannot exceed {0} = {1}.").With(lang.Same(pair[1]), s.Get(pair[1]).Print()))
		}
	}
	if s.Number("H1") >= s.Number("H") {
		s.Refuse("H1", lang.T("Phải nhỏ hơn H = {0}, để còn đoạn ngược dấu.", "Must be less than H = {0}, to leave a part with the reverse sign.").With(s.Print("H")))
	}
	if toward := s.Get("toward"); toward.Applies && !toward.Set && s.Number("M") != 0 {
		s.Refuse("toward", lang.T("Hãy chọn phía mà mô men M làm lực lệch về: sườn hay cánh.", "Choose the side that M moves the force toward: rib or flange."))
	}
	if s.Number("M2") != 0 && s.Number("M") == 0 {
		s.Refuse("M2", lang.T("Mô men chỉ đổi dấu khi M khác 0.", "A moment can only reverse if M is not 0."))
	}
}

// summarise assigns N_u and N_crc where there were several candidates for them.
func (m *strut) summarise() {
	m.Section(lang.T("Tổng hợp", "Summary"))
	least := func(name string, candidates []string, title lang.Text) {
		switch {
		case len(candidates) > 1:
			m.Let(name, "min("+strings.Join(candidates, ", ")+")", title, geometry)
		case len(candidates) == 1 && candidates[0] != m.OwnName(name):
			m.Let(name, candidates[0], title, geometry)
		}
	}
	least("N_u", m.capacities, capacityTitle)
	least("N_crc", m.crackLoads, crackLoadTitle)
	if m.Holds("N > 0.8 * N_u") && m.Holds("N <= N_u") {
		m.State(lang.T("Lực nén vượt 80 % khả năng chịu lực", "The force is over 80 % of the capacity"), lang.T(
			"Bản vẽ phải ghi chú cấu kiện này và yêu cầu kiểm tra cường độ gạch, vữa.",
			"The drawings must mark this member and call for tests of its units and mortar."), at("A.5"))
	}
}

func (m *strut) describe() {
	m.Draw(lang.T("Tiết diện (mm); phần tô đậm là vùng nén khi lệch tâm", "Cross-section (mm); under an eccentric force the compressed zone is shaded"), func(language lang.Code) sheet.Figure { return drawSection(m.Sheet, language, m.zone) })
	m.Draw(lang.T("Sơ đồ tính (mm)", "Structural model (mm)"), func(language lang.Code) sheet.Figure { return drawStrut(m.Sheet, language, m.zone) })
	if !m.meshed {
		m.Assume(lang.T("Khối xây không có cốt thép chịu lực, xây đúng yêu cầu giằng của 10.1.3.", "The masonry is unreinforced, and bonded as 10.1.3 requires."))
	}
	m.Assume(lang.T("Nội lực là giá trị tính toán của cùng một tổ hợp.", "The actions are design values from one combination."))
	m.Omit(
		lang.T("Nén cục bộ dưới dầm (8.1.4), cắt (8.1.7), neo (10.5) và móng.", "Local compression under beams (8.1.4), shear (8.1.7), anchors (10.5) and footings."),
		lang.T("Các tổ hợp tải trọng khác, giai đoạn thi công (10.1.1), động đất và cháy.", "Other load combinations, construction stages (10.1.1), earthquake and fire."),
	)
	if m.Has("h_mid") || m.Has("b_mid") {
		m.Warn(lang.T("Kết quả chỉ đúng cho tiết diện b × h. Phải kiểm tra riêng phần có tiết diện nhỏ hơn, với nội lực của nó.",
			"The result holds only for the section b × h. Check the smaller part on its own, with its own actions."))
	}
}
