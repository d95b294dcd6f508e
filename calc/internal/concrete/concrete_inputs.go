package concrete

import (
	"slices"
	"strconv"
	"strings"

	"github.com/daydoi/daydoi/calc/internal/input"
	"github.com/daydoi/daydoi/calc/internal/work"
	"github.com/daydoi/daydoi/calc/lang"
)

// family is a set of the groups of concrete that the clauses tell apart.
type family int

const (
	heavy family = 1 << iota
	fineGrained
	lightweight
	porous
	cellular
	everyFamily = heavy | fineGrained | lightweight | porous | cellular
)

type concreteKind struct {
	value  string
	family family
	label  lang.Text
}

var concreteKinds = []concreteKind{
	{"heavy", heavy, lang.T("Nặng (thông thường)", "Heavy (ordinary)")},
	{"self-stressing", heavy, lang.T("Tự ứng suất", "Self-stressing")},
	{"fine", fineGrained, lang.T("Hạt nhỏ, cát có mô đun > 2", "Fine-grained, sand modulus > 2")},
	{"fine-sand", fineGrained, lang.T("Hạt nhỏ, cát có mô đun ≤ 2", "Fine-grained, sand modulus ≤ 2")},
	{"fine-autoclaved", fineGrained, lang.T("Hạt nhỏ, chưng áp", "Fine-grained, autoclaved")},
	{"light", lightweight, lang.T("Nhẹ, cốt liệu nhỏ đặc", "Lightweight, dense sand")},
	{"light-porous", lightweight, lang.T("Nhẹ, cốt liệu nhỏ rỗng", "Lightweight, porous sand")},
	{"perlite", lightweight, lang.T("Nhẹ, keramzit-perlit", "Lightweight, expanded clay and perlite")},
	{"porous", porous, lang.T("Rỗng", "Porous")},
	{"cellular", cellular, lang.T("Tổ ong chưng áp", "Cellular, autoclaved")},
	{"cellular-air", cellular, lang.T("Tổ ong không chưng áp", "Cellular, not autoclaved")},
}

// isFamily reports whether the concrete entered is in a set of families.
func isFamily(s *work.Sheet, set family) bool {
	kind := s.Choice("concrete_kind")
	return slices.ContainsFunc(concreteKinds, func(k concreteKind) bool { return k.value == kind && k.family&set != 0 })
}

func inFamily(set family) input.Condition {
	var values []string
	for _, kind := range concreteKinds {
		if kind.family&set != 0 {
			values = append(values, kind.value)
		}
	}
	return input.Is("concrete_kind", values...)
}

// classOf returns the number of the class: 25 for B25.
func classOf(s *work.Sheet) float64 {
	class, _ := strconv.ParseFloat(strings.TrimPrefix(s.Choice("concrete"), "B"), 64) // the text is an option's own
	return class
}

var classOptions = func() (options []input.Option) {
	for _, class := range slices.Sorted(slices.Values(append([]float64{22.5, 27.5}, tabulatedClasses...))) {
		number := input.Plain(class)
		label, tabulated := lang.Decimal("B"+number), slices.Contains(tabulatedClasses, class)
		aliases := []string{number, label.VI}
		if mark, ok := oldMarks[class]; ok {
			label = lang.Same("{0} (M" + input.Plain(mark) + ")").With(label)
		}
		options = append(options, input.Option{Value: "B" + number, Label: label, Aliases: aliases, When: input.Condition{
			Text: "a class of this concrete_kind and edition",
			Holds: func(v *input.Values) bool {
				rows, known := tablesOf(v).kinds[v.Choice("concrete_kind")]
				return !known || (class >= rows.lowest && class <= rows.highest && (tabulated || in2012.Holds(v)))
			},
		}})
	}
	return options
}()

var (
	materialsTitle = lang.T("Vật liệu", "Materials")
	gammaTitle     = lang.T("Hệ số điều kiện làm việc của bê tông", "Working-condition factor of the concrete")
	durationTitle  = lang.T("Tải trọng trong tổ hợp", "Loads in the combination")
	durationUsual  = lang.T("Tĩnh tải và toàn bộ hoạt tải", "Dead and all live loads")
	durationLong   = lang.T("Chỉ thường xuyên và dài hạn", "Permanent and long-term only")

	// liftField goes after concreteFields, for a member that may be cast upright. See liftFactor.
	liftField = input.Field{
		Key: "vertical_lift", Kind: input.Switch, Folded: true, When: input.NotGiven("gamma_b"),
		Label: lang.T("Đổ theo phương đứng, mỗi lớp trên 1,5 m", "Cast upright in lifts over 1.5 m"),
		Help:  lang.T("Thường gặp ở cột và vách; làm giảm Rb.", "Usual in columns and walls; it lowers Rb."),
	}
	// humidityField is for long-term strains in the 2018 edition. See creepFactor.
	humidityField = input.Field{
		Key: "humidity", Kind: input.Choice, Default: "normal", Folded: true, When: in2018,
		Label: lang.T("Độ ẩm không khí", "Humidity of the air"), Help: lang.T("Trung bình của tháng nóng nhất.", "The mean of the hottest month."),
		Choices: []input.Option{
			{Value: "high", Label: humidityAxis.Labels[0]}, {Value: "normal", Label: humidityAxis.Labels[1]}, {Value: "low", Label: humidityAxis.Labels[2]},
		},
	}
)

// materialsGroup is the concrete, of the families that a calculator handles, and then more fields such as the steel.
func materialsGroup(families family, more ...input.Field) input.Group {
	return input.Group{Title: materialsTitle, Fields: append(concreteFields(families), more...)}
}

func concreteFields(families family) []input.Field {
	var kinds []input.Option
	for _, kind := range concreteKinds {
		if kind.family&families != 0 {
			kinds = append(kinds, input.Option{Value: kind.value, Label: kind.label})
		}
	}
	fields := []input.Field{
		{Key: "concrete_kind", Kind: input.Choice, Default: "heavy", Folded: true, Choices: kinds,
			Label: lang.T("Loại bê tông", "Kind of concrete"), Help: lang.T("Bê tông đá dăm, sỏi là bê tông nặng.", "Concrete with stone or gravel is heavy.")},
		{Key: "concrete", Kind: input.Choice, Choices: classOptions, Label: lang.T("Cấp bê tông", "Concrete class"),
			Help: lang.T("Trong ngoặc là mác cũ gần đúng. M300 nằm giữa B20 và B25.", "The old grade in brackets is approximate. M300 lies between B20 and B25.")},
		{Key: "curing", Kind: input.Choice, Default: "natural", Folded: true,
			When:  input.Any(input.Is("concrete_kind", "fine", "fine-sand"), input.All(in2012, inFamily(heavy|lightweight|porous))),
			Label: lang.T("Dưỡng hộ", "Curing"), Help: lang.T("Ảnh hưởng đến Eb và ξR.", "It affects Eb and ξR."),
			Choices: []input.Option{
				{Value: "natural", Label: lang.T("Tự nhiên", "Natural")},
				{Value: "heat", Label: lang.T("Dưỡng hộ nhiệt", "Heat cured")},
				{Value: "autoclave", Label: lang.T("Chưng áp", "Autoclaved"), When: input.IsNot("concrete_kind", "fine", "fine-sand")},
			}},
	}
	if light := lightweight | porous | cellular; families&light != 0 {
		fields = append(fields, input.Field{Key: "density", Symbol: "ρ", Unit: "kg/m3", Min: 500, Max: 2000, When: inFamily(light),
			Label: lang.T("Khối lượng thể tích", "Density"), Help: lang.T("Mác D của bê tông.", "The concrete's grade D.")})
	}
	fields = append(fields,
		input.Field{Key: "duration", Kind: input.Choice, Default: "usual", Folded: true, Label: durationTitle,
			Help: lang.T("Quyết định hệ số của bê tông và Rsc. Cần kiểm tra từng tổ hợp.", "It sets the concrete's factor and Rsc. Check each combination."),
			Choices: []input.Option{
				{Value: "usual", Label: durationUsual},
				{Value: "long", Label: durationLong},
				{Value: "brief", Label: lang.T("Có gió, cầu trục hoặc cẩu lắp", "With wind, cranes or handling")},
			}},
		input.Field{Key: "gamma_b", Symbol: "γ", Min: 0.45, Max: 1.35, Optional: true, Folded: true, Label: gammaTitle,
			Blank: lang.T("Theo các điều kiện đã chọn", "From the conditions chosen"),
			Help:  lang.T("Nhân với Rb và Rbt, thay cho các hệ số về tải trọng, độ ẩm và cách đổ.", "It multiplies Rb and Rbt, in place of the factors for loading, moisture and casting.")},
		input.Field{Key: "moist", Kind: input.Switch, Folded: true,
			When:  input.All(in2012, input.NotGiven("gamma_b"), input.IsNot("duration", "brief"), inFamily(heavy|fineGrained|lightweight)),
			Label: lang.T("Môi trường ẩm", "Moist surroundings"), Help: lang.T("Trong nước, đất ẩm hoặc không khí ẩm trên 75 %.", "In water, damp soil, or air above 75 % humidity.")})
	if families&cellular != 0 {
		fields = append(fields, input.Field{Key: "moisture", Symbol: "w_b", Unit: "%", Max: 100, Default: "25", Folded: true,
			When:  input.All(inFamily(cellular), input.NotGiven("gamma_b")),
			Label: lang.T("Độ ẩm của bê tông tổ ong", "Moisture in the cellular concrete"), Help: lang.T("Trên 10 % thì cường độ giảm.", "Above 10 % the strength falls.")})
	}
	return fields
}
