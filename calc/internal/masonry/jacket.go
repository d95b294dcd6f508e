package masonry

import (
	"github.com/daydoi/daydoi/calc/internal/work"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/sheet"
)

var (
	jacketRatioTitle    = lang.T("Hàm lượng cốt đai", "Ratio of the ties")
	jacketNeededTitle   = lang.T("Hàm lượng cốt đai cần thiết", "Ratio of ties needed")
	jacketBattenTitle   = lang.T("Chiều dày bản giằng", "Thickness of a batten")
	jacketDiameterTitle = lang.T("Đường kính cốt đai", "Diameter of the ties")
	jacketShareTitle    = lang.T("Phần lực do vòng đai trực tiếp chịu", "Force that the jacket itself carries")
	jacketPsiTitle      = lang.T("Hệ số giảm khả năng chịu lực do lệch tâm", "Reduction of capacity for eccentricity")
	jacketEtaTitle      = lang.T("Hệ số giảm hiệu quả của đai do lệch tâm", "Reduction of confinement for eccentricity")
)

// Jacket checks a brick column or pier in a jacket to 8.3.2, or sizes its ties.
var Jacket = &work.Calculator{
	ID:    "masonry.jacket",
	Title: lang.T("Gia cố trụ gạch bằng vòng đai", "Jacketed column or pier"),
	Summary: lang.T("Kiểm tra hoặc chọn đai cho trụ gạch bọc thép góc, bê tông cốt thép hoặc vữa cốt thép.",
		"Check a brick pier in a jacket of steel angles, concrete or mortar, or size its ties."),
	Keywords: "gia cường cải tạo nâng tầng sửa chữa bó cột áo strengthening repair confinement",
	Standard: standard,
	Covers:   []string{"8.3.2", "10.11", "Textbook 8"},
	Form:     jacketForm,
	Outputs: []work.Output{
		{Key: "Nu", Symbol: "N_u", Unit: "kN", Label: capacityTitle, Main: true},
		{Key: "mu", Symbol: "μ_t", Unit: "%", Label: jacketRatioTitle, Main: true},
		{Key: "mu_required", Symbol: "μ_yc", Unit: "%", Label: jacketNeededTitle},
		{Key: "batten_t", Symbol: "t_đ", Unit: "mm", Label: jacketBattenTitle, Main: true},
		{Key: "tie_d", Symbol: "d_đ", Unit: "mm", Label: jacketDiameterTitle, Main: true},
		{Key: "N_jacket", Symbol: "N_vđ", Unit: "kN", Label: jacketShareTitle},
		{Key: "R", Symbol: "R", Unit: "MPa", Label: strengthOutput.Label},
		{Key: "e0", Symbol: "e_0", Unit: "mm", Label: eccentricityTitle},
		{Key: "phi", Symbol: "φ", Label: bucklingTitle},
	},
	Example: map[string]string{
		"member": "column", "b": "450", "h": "450", "H": "3300", "support": "pinned", "gamma_kx": "0.7", "N": "340", "M": "6",
		"jacket": "steel", "transfer": "one", "angle": "50", "angle_t": "5", "steel": "CI", "tie_spacing": "400", "batten": "40",
		"material": "clay-plastic", "brick_grade": "75", "mortar": "2.5", "mortar_kind": "cement-lime",
	},
	Run: jacket,
}

// jacketKind holds the confinement gain × μ / (1 + fade × μ) of one kind of jacket, with μ in per cent.
type jacketKind struct {
	gain, fade string
	formula    int
}

var jacketKinds = map[string]jacketKind{"steel": {"2.5", "2.5", 57}, "concrete": {"3", "1", 58}, "mortar": {"2.8", "2", 59}}

func (k jacketKind) ref() work.Ref { return at("8.3.2").Formula(k.formula).Marked(noteJacketFormulas) }

// jacketPlane is one direction of buckling, whose sheet has k_N = ψ·φ·md and, if it is eccentric, η_e.
type jacketPlane struct {
	*work.Sheet
	id        string
	title     lang.Text
	eccentric bool
}

func jacket(s *work.Sheet) {
	jacketRefusals(s)
	numbers := []string{"b", "h", "H"}
	if s.Has("l0") {
		numbers = append(numbers, "l0")
	}
	member := asMember(s, map[string]string{"member": s.Choice("member"), "support": s.Choice("support")}, numbers...)
	kind := jacketKinds[s.Choice("jacket")]
	jacketMaterials(s, kind)
	if planes := jacketPlanes(member.Using(actionsForm, nil, "N", "M", "Nd", "Md")); planes != nil {
		jacketTies(s, kind, planes)
		jacketStrength(s, kind, planes)
	}
	jacketDetailing(s)
	s.Draw(sectionCaption, func(language lang.Code) sheet.Figure { return drawJacketSection(s, language) })
	s.Draw(lang.T("Mặt đứng (mm)", "Elevation (mm)"), func(language lang.Code) sheet.Figure { return drawJacketElevation(s, language) })
	s.Assume(lang.T("Vòng đai chạy suốt chiều cao và áp sát khối xây; nguyên nhân hư hại đã được xử lý.",
		"The jacket runs the full height, tight against the masonry; the cause of any damage has been removed."))
	s.Omit(lang.T("Mối hàn, nén cục bộ ở hai đầu, móng, khả năng chịu lực khi đang gia cố, động đất và cháy.",
		"Welds, local compression at the ends, the footing, strength while the work is done, earthquake and fire."),
		lang.T("Tỉ số H/h cho phép (10.2).", "The permitted height ratio (10.2)."))
}

func jacketRefusals(s *work.Sheet) {
	refuseLarger(s, "Nd", "N")
	if s.Holds("abs(M_d) > abs(M)") {
		s.Refuse("Md", lang.T("Phần dài hạn không thể lớn hơn toàn bộ M.", "The long-term part cannot exceed the whole of M."))
	}
	if s.Has("batten") && s.Holds("b_đ > s") {
		s.Refuse("batten", lang.T("Bản giằng không thể rộng hơn khoảng cách đai.", "A batten cannot be wider than the spacing of the ties."))
	}
	if s.Has("angle") && s.Holds("2 * (b_L - t_L) > min(b, h)") {
		s.Refuse("angle", lang.T("Hai thép góc chồng lên nhau trên cạnh nhỏ.", "Two angles overlap on the lesser side."))
	}
	if s.Choice("member") == "pier" && s.Holds("b < h") && s.Holds("b <= "+thinWall) {
		s.Refuse("b", lang.T("Mảng tường hẹp đến 22 cm có độ lệch tâm ngẫu nhiên theo cạnh hẹp. Hãy nhập cạnh đó là h; nén lệch tâm xiên không được xét.",
			"A pier up to 22 cm wide has an accidental eccentricity along that side. Enter it as h; biaxial compression is not covered."))
	}
}

// jacketMaterials assigns R_t of the ties, the cover a, and N_vđ if the jacket carries load itself.
func jacketMaterials(s *work.Sheet, kind jacketKind) {
	s.Section(lang.T("Vòng đai", "Jacket"))
	jacketSteel(s.Tagged("đ", "R_s", "γ_t", "R_12", "R_gt"), "R_t", "tie_steel", steelStirrup, 1)
	cover := jacketCovers.of(s.Choice("environment"))
	s.Set("a [mm]", cover.size, lang.T("Lớp bảo vệ của thép chịu lực, phải ghi trên bản vẽ", "Cover to the main steel, to be shown on the drawings"), at("10.11.8").Table(31))
	if s.Choice("jacket") == "mortar" {
		return
	}
	transfer := jacketTransfers.of(s.Choice("transfer"))
	jacketSteel(s, "R'_t", "steel", steelCompression, map[string]float64{"none": 2, "one": 3, "both": 4}[transfer.value])
	title := lang.T("Diện tích thép dọc", "Area of the vertical steel")
	if s.Choice("jacket") == "steel" {
		s.Let("A'_t", "4 * t_L * (2 * b_L - t_L)", title, geometry)
		s.Let("N_vđ", "R'_t * A'_t", jacketShareTitle, kind.ref())
		return
	}
	s.Let("A'_t", "n_t * π * d_t^2 / 4", title, geometry)
	s.Lookup("R_b", jacketConcreteStrengths, work.Entry(1), work.Entry(jacketConcretes.item(s.Choice("concrete"))), lang.T("Cường độ chịu nén của bê tông", "Compressive strength of the concrete"), at("8.3.2"))
	s.Set("γ_b", transfer.size, lang.T("Hệ số điều kiện làm việc của bê tông", "Working-condition factor of the concrete"), at("8.3.2"))
	s.Assume(lang.T("Lớp bảo vệ a tính đến mép ngoài cốt dọc; cốt đai nằm trong lớp đó.", "The cover a is to the outside of the vertical bars; the ties lie within it."))
	s.Let("A_b", "2 * (t - a) * (b + h + 2 * (t - a))", lang.T("Diện tích bê tông bên trong cốt đai", "Area of the concrete inside the ties"), at("8.3.2"))
	s.Let("N_vđ", "γ_b * R_b * A_b + R'_t * A'_t", jacketShareTitle, kind.ref())
}

// jacketSteel assigns the lower of the strengths that Table 12 and the textbook give.
func jacketSteel(s *work.Sheet, name, key string, row, bookRow float64) {
	steel := work.Entry(steels.item(s.Choice(key)))
	steelBaseStrength(s, s.Choice(key))
	steelInMasonry(s, s.Choice(key), row, "γ_t", "R_12")
	s.Lookup("R_gt", jacketSteelStrengths, work.Entry(bookRow), steel, lang.T("Cường độ của thép trong vòng đai", "Strength of steel in a jacket"), book("8.3"))
	s.Let(name, "min(R_12, R_gt)", steelTitles[row], at("8.3.2").Marked(noteJacketSteel))
}
