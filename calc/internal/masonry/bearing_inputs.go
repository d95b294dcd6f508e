package masonry

import (
	"github.com/daydoi/daydoi/calc/internal/input"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/sheet"
)

// scheme is one of the cases of 8.1.4.4.
type scheme struct {
	key, clause string
	label       lang.Text
	// atEdge marks Figures 9b, d, f and h, where a local load alone gains nothing from the masonry around it.
	atEdge bool
}

func (c scheme) onPilaster() bool { return c.key == "pilaster" || c.key == "pilaster-wall" }

var schemes = []scheme{
	{"beam-end", "8.1.4.4c", lang.T("Đầu dầm gối lên tường", "Beam end on a wall"), false},
	{"across", "8.1.4.4a", lang.T("Suốt chiều dày tường", "Across the whole thickness"), false},
	{"wall-end", "8.1.4.4b", lang.T("Ở đầu tường", "At the end of a wall"), true},
	{"corner", "8.1.4.4d", lang.T("Ở góc tường", "On a corner"), true},
	{"patch", "8.1.4.4e", lang.T("Trong lòng tường", "Inside the wall"), false},
	{"pilaster", "8.1.4.4f", lang.T("Trên bổ trụ", "On a pilaster"), true},
	{"pilaster-wall", "8.1.4.4g", lang.T("Trên bổ trụ và tường", "On pilaster and wall"), false},
	{"complex", "8.1.4.4h", lang.T("Tiết diện phức tạp", "Complex section"), true},
}

func schemeOptions() (options []input.Option) {
	for _, s := range schemes {
		options = append(options, input.Option{Value: s.key, Label: s.label, Picture: func() sheet.Figure { return drawScheme(s.key) }})
	}
	return options
}

// gap declares a distance that may be zero.
func gap(key, symbol string, label, help lang.Text) input.Field {
	return input.Field{Key: key, Symbol: symbol, Unit: "mm", Max: 30000, Label: label, Help: help}
}

func contactSide(key string, label, help lang.Text) input.Field {
	return input.Field{Key: key, Symbol: key, Unit: "mm", Min: 20, Max: 10000, Label: label, Help: help}
}

var bearingForm = input.NewForm(
	input.Group{Title: lang.T("Sơ đồ", "Scheme"), Fields: []input.Field{
		{
			Key: "scheme", Kind: input.Choice, Default: "beam-end", Choices: schemeOptions(), Label: lang.T("Vị trí tải trọng", "Where the load bears"),
			Help: lang.T("Mặt bằng: màu cam là diện tích chịu tải, nét đứt là diện tích tính toán.", "In plan: orange is the loaded area, and the dashed line the design area."),
		},
		size("t", "t", lang.T("Chiều dày tường", "Wall thickness"), lang.T("Không kể lớp trát và bổ trụ.", "Without render or pilaster.")),
		contactSide("b", lang.T("Bề rộng gối tựa", "Bearing width"),
			lang.T("Dọc theo tường: bề rộng dầm hoặc bản đệm.", "Along the wall: the width of the beam or pad.")),
		contactSide("a", lang.T("Chiều sâu gối tựa", "Bearing depth"),
			lang.T("Vuông góc với tường: phần thực sự tì lên khối xây.", "Across the wall: the part that really presses on the masonry.")).
			Only(input.IsNot("scheme", "across", "wall-end")),
		{
			Key: "spacing", Symbol: "s", Unit: "mm", Min: 50, Max: 30000, When: input.Is("scheme", "beam-end"),
			Label: lang.T("Khoảng cách dầm", "Beam spacing"), Help: lang.T("Từ tim đến tim dầm gần nhất.", "Centre to centre, to the nearest beam."),
		},
		gap("inset", "c", lang.T("Cách mặt tường gần nhất", "Distance to the nearer face"),
			lang.T("Tính từ mép diện tích chịu tải.", "From the edge of the loaded area.")).Only(input.Is("scheme", "patch")),
		gap("c1", "c_1", lang.T("Phần gối nằm trên tường", "Depth that rests on the wall"),
			lang.T("Phần còn lại của a nằm trên bổ trụ.", "The rest of a rests on the pilaster.")).Only(input.Is("scheme", "pilaster-wall")),
		{
			Key: "e0", Symbol: "e_0", Unit: "mm", Max: 5000, Default: "0", When: input.Is("scheme", "pilaster-wall"),
			Label: lang.T("Độ lệch của hợp lực về phía tường", "Offset of the force toward the wall"),
			Help:  lang.T("Tính từ tâm diện tích chịu tải.", "From the centre of the loaded area."),
		},
		optional(gap("edge", "c_m", lang.T("Cách đầu tường hoặc ô cửa", "Distance to a wall end or opening"),
			lang.T("Tính từ mép diện tích chịu tải, dọc theo tường.", "From the edge of the loaded area, along the wall.")),
			lang.T("ít nhất bằng t", "at least t")).Only(input.Is("scheme", "beam-end", "across", "patch", "pilaster-wall")),
		optional(input.Field{
			Key: "A_total", Symbol: "A_h9", Unit: "cm2", Min: 4, Max: 1e6, When: input.Is("scheme", "corner", "pilaster", "complex"),
			Label: lang.T("Diện tích tính toán cho tổng tải", "Design area for the total load"),
			Help:  lang.T("Theo Hình 9d, 9f hoặc 9h, kể cả diện tích chịu tải.", "From Figure 9d, 9f or 9h, with the loaded area."),
		}, lang.Same("= Acb")),
		folded(memberField("wall")), folded(sectionAreaField),
	}},
	input.Group{Title: lang.T("Tải trọng", "Loads"), Fields: []input.Field{
		force("N", "N_cb", 0.001, localLoadTitle, lang.T("Phản lực tính toán của dầm.", "The beam's design reaction.")),
		{
			Key: "N0", Symbol: "N_0", Unit: "kN", Max: 100000, Default: "0", Label: mainLoadTitle,
			Help: lang.T("Ứng suất do tường phía trên nhân với diện tích chịu tải.", "The stress from the wall above times the loaded area."),
		},
		{
			Key: "pad", Kind: input.Switch, Label: lang.T("Có bản đệm phân bố áp lực", "A pad spreads the pressure"),
			Help: lang.T("Khi đó a và b là kích thước bản đệm.", "Then a and b are the sides of the pad."),
		},
		{
			Key: "pressure", Kind: input.Choice, Optional: true, Folded: true, When: input.Any(input.IsNot("scheme", "beam-end"), input.On("pad")),
			Blank:   lang.T("Tự chọn theo bản đệm", "Uniform with a pad, else as a beam end"),
			Label:   lang.T("Biểu đồ áp lực", "Pressure diagram"),
			Help:    lang.T("Bản đệm xoay theo đầu dầm không cho áp lực đều (8.1.4.5).", "A pad that turns with the beam does not press evenly (8.1.4.5)."),
			Choices: choices{{"uniform", lang.T("Phân bố đều", "Uniform")}, {"triangular", lang.T("Tam giác", "Triangular")}}.options(),
		},
		{
			Key: "mesh", Kind: input.Choice, Default: "specify", Folded: true, Label: lang.T("Lưới thép dưới gối (10.6.3)", "Mesh under the bearing (10.6.3)"),
			Help: lang.T("Nếu cần lưới mà không có thì không đạt.", "If mesh is required and there is none, the bearing fails."),
			Choices: choices{
				{"specify", lang.T("Sẽ đặt nếu cần", "To be added if required")},
				{"provided", lang.T("Đã có", "Provided")},
				{"none", lang.T("Không có", "None")},
				{"counted", lang.T("Đã có, kể vào cường độ", "Provided, and counted in the strength")},
			}.options(),
		},
	}},
	masonryGroup(strengthFields, []input.Field{lifeField.Only(inFamily(earth))},
		fieldsOnly(input.Is("mesh", "counted"), append(meshFields(input.Condition{}), hardenedMortarField)...)),
)
