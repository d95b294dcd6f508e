package evidence

import "github.com/daydoi/daydoi/calc/lang"

const (
	mesh       = "masonry.mesh"
	reinforced = "masonry.reinforced"
	meshPier   = "b=450&h=680&H=4500&brick_grade=100&mortar=5&mesh_steel=CI&mesh_d=5&"
	barsInside = "brick_grade=100&mortar=5&steel=CII&bars_at=inside&"
	column55   = barsInside + "mode=design&b=450&h=680&H=5400&l0=11000&l0_b=5400&a=110&N=120&"
	pier59     = "mode=design&b=560&h=450&bc=350&hc=105&concrete=B12.5&gamma_b=1&H=5500&support=elastic-multi&brick_grade=100&mortar=2.5&steel=CII&a=40&"
)

var (
	meshStrengths = lang.T(
		"Sách bỏ hệ số 0,85 của vữa xi măng, lấy Rt = 150 MPa thay vì 0,75 × 225, và giữ α = 1000 dù công thức (6) làm giảm α.",
		"The book leaves out the 0.85 for cement mortar, takes Rt = 150 MPa for 0.75 × 225, and keeps α = 1000 where (6) lowers it.")
	barStrengths = lang.T(
		"Sách bỏ hệ số 0,85 của vữa xi măng và lấy 240 MPa cho thép CII; tiêu chuẩn cho 280 MPa khi kéo và 196 MPa khi nén.",
		"The book leaves out the 0.85 for cement mortar and takes 240 MPa for CII bars; the standard has 280 MPa in tension and 196 MPa in compression.")
	noTensionSteel = lang.T(
		"Sách kết luận không cần cốt chịu kéo vì công thức (5.45) của sách ngược dấu. Sách không xét phương hẹp, nên ở đây cột được giằng theo phương đó.",
		"The book finds no need for tension steel, because the sign of its (5.45) is reversed. It skips the narrow direction, so here the column is braced in it.")
	leastSteel = lang.T("Ở đây hàm lượng tối thiểu 0,1 % của cốt chịu nén quyết định; sách không xét.", "The minimum of 0.1 % for compression steel governs here; the book does not apply it.")
	twoLayers  = lang.T(
		"Cân bằng lực và mômen tại x = 0,55h0, với φ = 0,736471 và ứng suất khối xây 1,05 × 1,275 MPa. Mỗi lớp thép không ít hơn mức tối thiểu: 0,05 % khi kéo, 0,1 % khi nén.",
		"Equilibrium at x = 0.55h0, with φ = 0.736471 and the masonry at 1.05 × 1.275 MPa. Each layer is at least the minimum: 0.05 % in tension, 0.1 % in compression.")
	compositeStrengths = lang.T(
		"Sách lấy R = 1,3 thay vì 0,8 × 0,85 × 1,3 MPa, Rb = 6,5 và Rt = 240 thay vì 7,5 và 280 MPa, và ngoại suy φ ra ngoài cột cuối của Bảng 17.",
		"The book takes R = 1.3 for 0.8 × 0.85 × 1.3 MPa, Rb = 6.5 and Rt = 240 for 7.5 and 280 MPa, and extrapolates φ past the last column of Table 17.")
)

var reinforcedMasonryExamples = []claim{
	{
		calc: mesh, source: textbook, title: example("5.1"), inputs: meshPier + "mesh_cell=60&mesh_spacing=350&N=450",
		printed: printed{"mu": "0.187", "Rtk": "2.06", "phi": "0.88", "Nu": "554.7"}, reason: meshStrengths,
		derived: derived{"Rtk": 1.90612, "alpha1": 743.679, "phi": 0.838736, "Nu": 489.213},
		how:     lang.T("Công thức (26): 0,838736 × (1,275 + 2μ × 168,75) × 450 × 680.", "Formula (26): 0.838736 × (1.275 + 2μ × 168.75) × 450 × 680."),
	},
	{
		calc: mesh, source: textbook, title: example("5.2"), inputs: meshPier + "mesh_cell=50&mesh_spacing=280&N=600",
		printed: printed{"mu": "0.280", "phi": "0.88"}, reason: meshStrengths,
		remark:  lang.T("Đây là lưới thép mà sách chọn cho 600 kN; theo tiêu chuẩn thì lưới này không đủ.", "This is the mesh that the book picks for 600 kN; to the standard it is not enough."),
		derived: derived{"phi": 0.821839, "Nu": 558.716},
		how:     lang.T("Công thức (26) với α1 = 659,196: 0,821839 × 2,22169 × 450 × 680.", "Formula (26) at α1 = 659.196: 0.821839 × 2.22169 × 450 × 680."),
	},
	{
		calc: mesh, source: textbook, title: example("5.3"),
		inputs:  "b=330&h=450&H=3200&N=200&M=10&brick_grade=100&mortar=7.5&mesh_steel=CI&mesh_d=4&mesh_cell=40&mesh_spacing=210",
		printed: printed{"mu": "0.3", "Rtku": "2.2", "alpha1": "791", "Nu": "248.2"},
		reason: lang.T("Sách bỏ hệ số 0,8 của 7.1.4, dùng công thức φ1 cũ, và lấy 150 MPa cho cả cường độ tính toán lẫn cường độ tiêu chuẩn của lưới.",
			"The book omits the 0.8 of 7.1.4, uses the older φ1, and takes 150 MPa for both the design and the characteristic strength of the mesh."),
		derived: derived{"Rtku": 1.921, "alpha1": 659.196, "Nu": 216.11},
		how:     lang.T("R = 0,8 × 1,7 MPa. Nu = 0,876615 × 1,921 × 330 × 350 × (1 + 50/450).", "R = 0.8 × 1.7 MPa. Nu = 0.876615 × 1.921 × 330 × 350 × (1 + 50/450)."),
	},
	{
		calc: reinforced, source: textbook, title: example("5.4"), inputs: barsInside + "action=axial&b=450&h=450&H=5400&l0=7200&N=100&At=4d12&a=105",
		printed: printed{"phi": "0.74", "Nu": "271"},
		reason:  lang.Join(" ", barStrengths, lang.T("Sách cũng bỏ hệ số 0,8 của 7.1.4.", "It also omits the 0.8 of 7.1.4.")),
		derived: derived{"Nu": 195.5345},
		how:     lang.T("Nu = 0,74 × (0,85 × 0,8 × 1,275 × 450² + 196 × 144π).", "Nu = 0.74 × (0.85 × 0.8 × 1.275 × 450² + 196 × 144π)."),
	},
	{
		calc: reinforced, source: textbook, title: example("5.5"), inputs: column55 + "M=30",
		printed: printed{"phi": "0.74", "At_c_req": "226"}, remark: noTensionSteel,
		reason:  lang.Join(" ", lang.T("Sách đặt 2Ø12 theo cấu tạo.", "The book puts in a nominal 2Ø12."), leastSteel),
		derived: derived{"At_req": 153, "At_c_req": 306}, how: twoLayers,
	},
	{
		calc: reinforced, source: textbook, title: example("5.6"), inputs: column55 + "M=36",
		printed: printed{"phi": "0.74", "At_c_req": "208"}, remark: noTensionSteel,
		reason:  leastSteel,
		derived: derived{"At_req": 157.105, "At_c_req": 306}, how: twoLayers,
	},
	{
		calc: reinforced, source: textbook, title: example("5.7"),
		inputs:  barsInside + "mode=design&bar_count=8&shape=tee&b=560&h=900&bf=1160&hf=450&toward=rib&H=10000&support=elastic-single&N=800&M=96&a=105",
		printed: printed{"A": "774000", "phi": "0.71", "At_c_req": "1578"}, reason: barStrengths,
		derived: derived{"At_c_req": 2133.01},
		how:     lang.T("Công thức lệch tâm bé của sách, với φ1 = 0,634123, R = 1,275 MPa và thép chịu nén 196 MPa.", "The book's formula for a small eccentricity, with φ1 = 0.634123, R = 1.275 MPa and compressed bars at 196 MPa."),
	},
	{
		calc: reinforced, source: textbook, title: example("5.8"), inputs: barsInside + "b=450&h=680&H=5400&l0=8000&N=100&M=26&At=2d12&At_c=2d12&a=105",
		printed: printed{"phi": "0.85", "Nu": "166.53"},
		reason:  lang.Join(" ", barStrengths, lang.T("Cốt chịu nén 2Ø12 dưới 0,1 % nên không được tính.", "The 2Ø12 in compression are under 0.1 %, and do not count.")),
		derived: derived{"Nu": 135.534},
		how:     lang.T("Mômen của vùng nén tại x = 0,55h0: 0,844706 × 1,05 × 0,55 × 0,725 × 1,275 × 450 × 575²/495.", "The moment of the zone at x = 0.55h0: 0.844706 × 1.05 × 0.55 × 0.725 × 1.275 × 450 × 575²/495."),
	},
	{
		calc: "masonry.composite", source: textbook, title: example("5.9"), inputs: pier59 + "action=axial&N=800",
		printed: printed{"Ab": "73500", "phi": "0.93", "At_req": "772"}, reason: compositeStrengths,
		derived: derived{"phi": 0.824444, "At_req": 1017.77},
		how:     lang.T("Công thức (46): (800 000/φ − 0,85 × 0,884 × 178 500 − 7,5 × 73 500)/280.", "Formula (46): (800 000/φ − 0.85 × 0.884 × 178 500 − 7.5 × 73 500)/280."),
	},
	{
		calc: "masonry.composite", source: textbook, title: example("5.10"), inputs: pier59 + "N=500&M=75",
		printed: printed{"At_c_req": "239"},
		reason:  lang.Join(" ", compositeStrengths, lang.T("Mômen tĩnh của sách cũng bỏ phần tiết diện nằm ngoài cốt thép.", "Its first moments also leave out the part beyond the bars.")),
		derived: derived{"At_c_req": 737.189},
		how:     lang.T("Mômen đối với lớp thép xa: (500 000 × 335/0,824444 − 685 375 × 185)/(280 × 370).", "Moments about the far bars: (500 000 × 335/0.824444 − 685 375 × 185)/(280 × 370)."),
	},
	{
		calc: "masonry.jacket", source: textbook, title: example("8.1"),
		inputs:  "b=640&h=640&H=2800&gamma_kx=1&N=800&M=40&brick_grade=75&mortar=2.5&transfer=both&angle=50&angle_t=5&tie_spacing=500&batten=30",
		printed: printed{"mu_required": "0.18"},
		reason: lang.T("Sách bỏ hệ số 0,85 của vữa xi măng, dùng công thức φ1 cũ và kể cả góc lượn của thép góc. Bản giằng của sách không đủ theo tiêu chuẩn.",
			"The book leaves out the 0.85 for cement mortar, uses the older φ1 and counts the angles' fillets. To the standard its battens are too small."),
		derived: derived{"mu_required": 0.431494},
		how:     lang.T("Giải công thức của sách theo μ, với φ1 = 0,984398, R = 0,85 × 1,1 MPa và 1900 mm² thép góc.", "The book's formula solved for μ, with φ1 = 0.984398, R = 0.85 × 1.1 MPa and 1900 mm² of angles."),
	},
}
