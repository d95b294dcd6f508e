package masonry

import (
	"github.com/daydoi/daydoi/calc/internal/input"
	"github.com/daydoi/daydoi/calc/lang"
)

var dressings = factors{
	{"sawn", 1, lang.T("Đá cưa hoặc đẽo nhẵn", "Sawn or finely dressed stone")},
	{"medium", 0.8, lang.T("Đá đẽo nhẵn vừa (lồi lõm đến 10 mm)", "Medium dressed stone (uneven by up to 10 mm)")},
	{"rough", 0.7, lang.T("Đá đẽo thô (lồi lõm đến 20 mm)", "Roughly dressed stone (uneven by up to 20 mm)")},
}

var exposures = factors{
	{"external", 0.5, lang.T("Tường ngoài", "External wall")},
	{"external-dry", 0.7, lang.T("Tường ngoài, vùng khí hậu khô", "External wall in a dry climate")},
	{"internal", 0.8, lang.T("Tường trong", "Internal wall")},
}

var rubbleAges = factors{
	{"28-days", 0.8, lang.T("Khối xây 28 ngày tuổi", "Masonry 28 days old")},
	{"3-months", 1, lang.T("Khối xây từ 3 tháng tuổi", "Masonry 3 months or older")},
}

// backfills holds gains in MPa, where the others hold factors.
var backfills = factors{
	{"none", 0, lang.T("Không lấp đất bốn phía", "Not buried on all sides")},
	{"layered", 0.1, lang.T("Móng lấp đất theo từng lớp", "Footing backfilled in layers")},
	{"confined", 0.2, lang.T("Móng tì vào đất nguyên thổ hoặc đã lèn chặt lâu", "Footing against undisturbed or long-settled soil")},
}

// strengthFields are the further inputs that compressiveStrength reads.
var strengthFields = []input.Field{
	{
		Key: "dressing", Kind: input.Choice, Default: "rough", Choices: dressings.options(), When: inFamily(stone),
		Label: lang.T("Mặt đá", "Dressing of the stone"), Help: lang.T("Độ phẳng của mặt đá tiếp xúc với vữa, theo 7.1.7.", "How even the beds are, to 7.1.7."),
	},
	{
		Key: "exposure", Kind: input.Choice, Default: "external", Choices: exposures.options(), When: inFamily(earth),
		Label: lang.T("Vị trí tường", "Exposure"), Help: lang.T("Hệ số của 7.1.6.", "Sets the factor of 7.1.6."),
	},
	{
		Key: "thin_joints", Kind: input.Switch, Folded: true,
		When: input.Condition{Text: "Table 4 alone gives R, and brick_grade ≥ 150", Holds: func(v *input.Values) bool {
			grade := v.Number("brick_grade")
			tables := strengthTables(v, grade)
			return grade >= 150 && len(tables) == 1 && tables[0] == table4 && v.Choice("dressing") != "medium" && v.Choice("dressing") != "rough"
		}},
		Label: lang.T("Viên xây phẳng mặt, mạch vữa không quá 5 mm", "Flat beds and joints of at most 5 mm"),
		Help:  lang.T("Chú thích 2 của Bảng 4.", "Note 2 of Table 4."),
	},
	{
		Key: "rubble_age", Kind: input.Choice, Default: "28-days", Choices: rubbleAges.options(), When: inFamily(rubble),
		Label: lang.T("Tuổi khối xây", "Age of the masonry"), Help: lang.T("Chú thích 1 của Bảng 7.", "Note 1 of Table 7."),
	},
	{
		Key: "flat_bedded", Kind: input.Switch, Folded: true, When: inFamily(rubble),
		Label: lang.T("Đá hộc phẳng đáy", "Flat-bedded rubble"), Help: lang.T("Chú thích 2 của Bảng 7.", "Note 2 of Table 7."),
	},
	{
		Key: "backfill", Kind: input.Choice, Default: "none", Choices: backfills.options(), Folded: true, When: inFamily(rubble),
		Label: lang.T("Đất lấp quanh móng", "Soil around a footing"), Help: lang.T("Chú thích 3 của Bảng 7.", "Note 3 of Table 7."),
	},
	{
		Key: "compacted", Kind: input.Switch, Folded: true, When: inFamily(rubbleConcrete),
		Label: lang.T("Bê tông được đầm", "The concrete is vibrated"), Help: lang.T("Chú thích của Bảng 8.", "The note to Table 8."),
	},
}

// alphaFields are the further inputs that elasticCharacteristic reads.
var alphaFields = []input.Field{{
	Key: "alpha", Symbol: "α_tn", Min: 100, Max: 3000, Optional: true, Folded: true, When: inFamily(stone, earth, rubble),
	Blank: lang.T("theo Bảng 14", "from Table 14"), Label: lang.T("Đặc trưng đàn hồi theo thí nghiệm", "Elastic characteristic from tests"),
	Help: lang.T("Thay cho Bảng 14. Bảng không có gạch mộc, nên mô đun và hệ số uốn dọc của gạch mộc cần số này.",
		"Replaces Table 14. The table lacks adobe, whose moduli and buckling factor need this value."),
}}

var lifeField = input.Field{
	Key: "life", Kind: input.Listed, Default: "100",
	Label: lang.T("Niên hạn sử dụng", "Service life"),
	Help:  lang.T("Dùng khi kiểm tra khe nứt. Gạch mộc và đá ong chỉ dùng đến 25 năm.", "Used for crack opening. Adobe and laterite may serve 25 years at most."),
	Choices: choices{
		{"100", lang.T("100 năm", "100 years")}, {"50", lang.T("50 năm", "50 years")}, {"25", lang.T("25 năm", "25 years")},
	}.options(),
}

var combinationField = input.Field{
	Key: "combination", Kind: input.Choice, Default: "basic", Folded: true,
	Label:   lang.T("Tổ hợp tải trọng", "Load combination"),
	Help:    lang.T("Tổ hợp đặc biệt là tổ hợp có động đất, nổ hoặc va chạm.", "A special combination has an earthquake, blast or impact."),
	Choices: choices{{"basic", lang.T("Cơ bản", "Basic")}, {"special", lang.T("Đặc biệt", "Special")}}.options(),
}
