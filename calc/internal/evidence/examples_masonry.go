package evidence

import "github.com/daydoi/daydoi/calc/lang"

const (
	compression = "masonry.compression"
	limeMortar  = "mortar_kind=cement-lime&life=50&"
	pier45      = limeMortar + "b=1160&h=450&H=2700&brick_grade=100&"
	pilaster48  = "life=50&shape=tee&toward=rib&b=570&h=900&bf=1160&hf=450&H=4800&l0=6000&brick_grade=100&mortar=5&"
	column41    = "mortar_kind=cement-lime&member=column&material=clay-semidry&brick_grade=75&mortar=2.5&b=330&h=450&H=3000"
)

var withoutCementFactor = lang.T(
	"Sách ghi vữa xi măng nhưng bỏ hệ số 0,85 của loại vữa này; ở đây nhập vữa tam hợp để có cùng R.",
	"The book names cement mortar but leaves out its 0.85; cement-lime mortar is entered to have the same R.")

var plainMasonryExamples = []claim{
	{
		calc: compression, source: textbook, title: example("4.1"), inputs: column41 + "&life=50&l0=3750&N=100",
		printed: printed{"R": "1.1", "alpha": "500", "phi": "0.7424", "Nu": "121.27"},
		reason: lang.T("Sách bỏ hệ số 0,8 cho tiết diện nhỏ (7.1.4). Trụ đạt theo sách nhưng không đạt theo tiêu chuẩn.",
			"The book omits the 0.8 for a small section (7.1.4). The column passes in the book and fails to the standard."),
		derived: derived{"R": 0.88, "phi": 0.742273, "Nu": 97.0002},
		how:     lang.T("Công thức (10): 0,742273 × 0,8 × 1,1 × 330 × 450.", "Formula (10): 0.742273 × 0.8 × 1.1 × 330 × 450."),
	},
	{
		calc: compression, source: textbook, title: example("4.2"), inputs: limeMortar + "member=column&b=450&h=450&H=4800&N=200&brick_grade=100&mortar=2.5",
		printed: printed{"phi": "0.767", "Nu": "201.91"},
		reason: lang.T("Sách tra nhầm φ = 0,867 thành 0,767 và bỏ hệ số 0,8 của 7.1.4. Trụ đạt theo sách nhưng không đạt theo tiêu chuẩn.",
			"The book misreads φ = 0.867 as 0.767 and omits the 0.8 of 7.1.4. The column passes in the book and fails to the standard."),
		derived: derived{"phi": 0.866667, "Nu": 182.52},
		how:     lang.T("Công thức (10): (0,88 − 0,04/3) × 0,8 × 1,3 × 450².", "Formula (10): (0.88 − 0.04/3) × 0.8 × 1.3 × 450²."),
	},
	{
		calc: compression, source: textbook, title: example("4.3"), inputs: limeMortar + "b=1100&h=220&H=3240&N=170&Nd=120&brick_grade=75&mortar=2.5",
		printed: printed{"R": "1.1", "phi": "0.77", "Nu": "188.98"},
		reason: lang.T("Sách bỏ hệ số 0,8 của 7.1.4 và độ lệch tâm ngẫu nhiên 20 mm của 8.1.2.3. Mảng tường đạt theo sách nhưng không đạt theo tiêu chuẩn.",
			"The book omits the 0.8 of 7.1.4 and the accidental 20 mm of 8.1.2.3. The pier passes in the book and fails to the standard."),
		derived: derived{"R": 0.88, "e0": 20, "phi1": 0.735909, "omega": 1.09091, "Nu": 129.528},
		how:     lang.T("Công thức (13) đến (16), với R = 0,8 × 1,1 MPa và e0 = 20 mm.", "Formulas (13) to (16), with R = 0.8 × 1.1 MPa and e0 = 20 mm."),
	},
	{
		calc: compression, source: textbook, title: example("4.5"), inputs: pier45 + "mortar=2.5&N=500&M=15",
		printed: printed{"R": "1.5", "An": "452400", "phi": "0.960", "phi1": "0.950", "omega": "1.06", "Nu": "692.8"},
		reason:  lang.T("Sách lấy R = 1,5 MPa, trong khi Bảng 1 cho 1,3 MPa.", "The book takes R = 1.5 MPa where Table 1 has 1.3 MPa."),
		derived: derived{"R": 1.3, "e0": 30, "phi1": 0.950769, "omega": 1.06667, "Nu": 596.444},
		how:     lang.T("Công thức (13): 0,950769 × 1,3 × 1160 × 390 × (1 + 30/450).", "Formula (13): 0.950769 × 1.3 × 1160 × 390 × (1 + 30/450)."),
	},
	{
		calc: compression, source: textbook, title: example("4.6"), inputs: pier45 + "mortar=2.5&N=100&M=20",
		printed: printed{"An": "58000", "phi1": "0.893", "omega": "1.44", "Nu": "111.38", "Ncrc": "155.67"},
		reason: lang.T("Sách dùng công thức φ1 cũ, R = 1,5 MPa và cường độ chịu kéo theo mạch giằng. Mảng tường đạt theo sách nhưng không đạt theo tiêu chuẩn.",
			"The book uses the older φ1, R = 1.5 MPa and the tensile strength of a bonded section. The pier passes in the book and fails to the standard."),
		derived: derived{"phi1": 0.54, "omega": 1.44444, "Nu": 58.812, "Ncrc": 50.112},
		how: lang.T("Nu = (0,96 + 0,12)/2 × 1,3 × 1160 × 50 × (1 + 200/450). Ncrc = 2 × 0,08 × 1160 × 450/(6 × 200/450 − 1).",
			"Nu = (0.96 + 0.12)/2 × 1.3 × 1160 × 50 × (1 + 200/450). Ncrc = 2 × 0.08 × 1160 × 450/(6 × 200/450 − 1)."),
	},
	{
		calc: compression, source: textbook, title: example("4.7"), inputs: pier45 + "mortar=1&N=500&M=15",
		printed: printed{"R": "1.0", "alpha": "750", "phi1": "0.917", "omega": "1.44"},
		reason: lang.T("Sách lấy nhầm ω của ví dụ 4.6 và dùng công thức φ1 cũ. Vữa 1 MPa đủ theo sách nhưng không đủ theo tiêu chuẩn.",
			"The book takes ω from example 4.6, and uses the older φ1. Mortar of 1 MPa is enough in the book, but not to the standard."),
		derived: derived{"phi1": 0.938462, "omega": 1.06667, "Nu": 452.864},
		how:     lang.T("Công thức (13), α = 750: (0,95 + 0,926923)/2 × 1,0 × 1160 × 390 × (1 + 30/450).", "Formula (13) at α = 750: (0.95 + 0.926923)/2 × 1.0 × 1160 × 390 × (1 + 30/450)."),
	},
	{
		calc: compression, source: textbook, title: example("4.8"), inputs: pilaster48 + "mortar_kind=cement-lime&N=835&M=100", remark: withoutCementFactor,
		printed: printed{"A": "778400", "phi": "0.943", "An": "340000", "phi1": "0.916", "omega": "1.110", "Nu": "518.54"},
		reason: lang.T("Trọng tâm vùng nén mà sách tính không trùng điểm đặt lực, nên diện tích đó quá nhỏ. Sách cũng dùng công thức φ1 cũ.",
			"The centroid of the book's compressed area is not under the force, so that area is too small. It also uses the older φ1."),
		derived: derived{"An": 539426, "phi1": 0.942912, "omega": 1.11368, "Nu": 849.679},
		how:     lang.T("Công thức (13), với vùng nén có trọng tâm tại điểm đặt lực.", "Formula (13), on the compressed area whose centroid is under the force."),
	},
	{
		calc: compression, source: textbook, title: example("4.9"), inputs: pilaster48 + "mortar_kind=cement&N=100&M=36.1",
		printed: printed{"An": "144000", "phi1": "0.863", "omega": "1.346", "Nu": "250.9"},
		remark: lang.T("Sách còn kiểm tra khe nứt, nhưng e0 nhỏ hơn 0,7y nên tiêu chuẩn không đòi hỏi.",
			"The book also checks cracks, which the standard does not ask for with e0 under 0.7y."),
		reason: lang.T("Sách lấy bề rộng sườn 45 cm thay vì 57 cm và bỏ hệ số 0,85 của vữa xi măng.",
			"The book takes the rib as 45 cm wide instead of 57 cm, and leaves out the 0.85 for cement mortar."),
		derived: derived{"An": 188937, "Nu": 278.737},
		how:     lang.T("Công thức (13): (0,941872 + 0,781688)/2 × 1,275 × 570 × 331,468 × 1,34268.", "Formula (13): (0.941872 + 0.781688)/2 × 1.275 × 570 × 331.468 × 1.34268."),
	},
	{
		calc: "masonry.slenderness", source: textbook, title: example("4.1"), inputs: column41,
		printed: printed{"group": "1", "beta0": "22"},
		derived: derived{"beta": 9.09091, "beta_limit": 13.2},
		how:     lang.T("3000/330, và 0,6 × 22 theo Bảng 27 và 29. Sách cũng dùng hai số đó.", "3000/330, and 0.6 × 22 from Tables 27 and 29. The book has the same two factors."),
	},
	{
		calc: "masonry.bearing", source: textbook, title: example("4.4"), remark: withoutCementFactor,
		inputs:  limeMortar + "brick_grade=75&mortar=2.5&scheme=beam-end&pad=false&t=450&b=200&a=250&spacing=3000&N=45",
		printed: printed{"A": "275000", "Rcb": "1.942", "Nu": "48.55"},
		reason:  lang.T("Sách chọn ψd = 0,5, trong khi 8.1.4.1 cho 0,75 với khối xây này.", "The book picks ψd = 0.5, where 8.1.4.1 gives 0.75 for this masonry."),
		derived: derived{"Rcb": 1.94169, "Nu": 72.8134},
		how:     lang.T("Công thức (17) đến (19): 0,75 × ∛5,5 × 1,1 × 200 × 250.", "Formulas (17) to (19): 0.75 × ∛5.5 × 1.1 × 200 × 250."),
	},
	{
		calc: "masonry.mortar", source: textbook, title: example("1.1"), inputs: "mortar=2.5&mortar_kind=cement-lime&cement=300%20daN/cm2&sand=moist",
		printed: printed{"cement_mass": "120", "lime_volume": "0.129", "lime_parts": "1.2", "sand_parts": "9"},
		remark:  lang.T("Sách làm tròn sau mỗi bước.", "The book rounds at each step."),
	},
	{
		calc: "masonry.infill", source: textbook, title: lang.T("Ví dụ ở mục 7.4", "The example of section 7.4"),
		inputs: "bays=4800&column_b=600&column_h=400&beam_b=300&beam_h=635&Eb=265000%20kG/cm2&load=seismic&Kc=0.05&panels=t:220&" +
			"storeys=H:3600~weight:14.5%20T;H:3600~weight:14.5%20T;H:3600~weight:10%20T&brick_grade=35&mortar=2.5&mortar_kind=cement-lime",
		printed: printed{"periods_bare[1]": "0.321", "periods_bare[2]": "0.105", "periods_bare[3]": "0.069"},
		remark:  lang.T("Hình vẽ đã mất, nên kích thước khung được suy từ các độ cứng in trong sách.", "The figure is lost, so the frame's sizes are rebuilt from the printed stiffnesses."),
		reason: lang.T("Sách dùng ma trận độ mềm gần đúng, bỏ biến dạng dọc trục, và giải phương trình bậc ba với các hệ số đã làm tròn.",
			"The book's flexibility matrix is approximate, with no axial strain, and its cubic has rounded coefficients."),
		derived: derived{"periods_bare[1]": 0.323485, "periods_bare[2]": 0.106535, "periods_bare[3]": 0.0668229},
		how: lang.T("Ma trận độ cứng đầy đủ của khung, khối lượng tập trung tại nút với g = 9,81; tìm trị riêng bằng chia đôi.",
			"The frame's full stiffness matrix, with masses at its joints for g = 9.81; eigenvalues by bisection."),
	},
}
