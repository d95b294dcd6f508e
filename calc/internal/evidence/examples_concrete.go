package evidence

import "github.com/daydoi/daydoi/calc/lang"

const (
	flexure = "concrete.flexure"
	column  = "concrete.column"
	shear   = "concrete.shear"
	crack   = "concrete.crack"
	section = "concrete.section"

	b20       = "concrete=B20&steel=CB300-V&"
	b25       = "concrete=B25&steel=CB400-V&"
	fiveBars  = "b=220&h=500&As=5d22&a=56.8&M=150"
	stirrups  = "stirrup_steel=CB240-T&"
	beam32    = stirrups + "concrete=B20&b=220&h=500&a=50&stirrup_d=6&s=150&"
	shortFree = "determinate=false&L=3000&l0=1500&"
	beam61    = "steel=CB400-V&b=220&h=500&As=3d16&a=28&As_c=2d16&a_c=28&M=24&M_long=0&"
	beam63    = "concrete=B30&steel=CB400-V&b=400&h=660&As=4d22&a=46&As_c=4d16&a_c=33&M=166&M_long=166"
	polygon   = "gamma_b=1&diagram=three-line&cast_flat=true&N=0&My=0&shape=polygon&"
	twoRows   = "Mx=150&bar_points=x:-74~y:36~d:22;x:0~y:36~d:22;x:74~y:36~d:22;x:-74~y:88~d:22;x:74~y:88~d:22&"
	twisted   = "concrete=B30&steel=CB400-V&stirrup_steel=CB300-V&b=300&h=400&Q=0&As_top=3d20&As_side=1d20&stirrup_d=10&s=150&T=15&"
	anchored  = "concrete=B30&steel=CB400-V&d=30&"
)

var noBuckling = lang.T("Sách không xét uốn dọc, nên ở đây nhập l0 ngắn.", "The book leaves buckling out, so a short l0 is entered.")

// worked is an example that agrees with its book.
func worked(calc, number, inputs string, values printed) claim {
	return claim{calc: calc, source: workedConcrete, title: example(number), inputs: inputs, printed: values}
}

func (d claim) remarking(text lang.Text) claim {
	d.remark = text
	return d
}

func anchorage(title lang.Text, inputs string, values printed) claim {
	return claim{calc: "concrete.anchorage", source: concreteLibrary, title: title, inputs: anchored + inputs, printed: values}
}

var concreteExamples = []claim{
	worked(flexure, "2.1", b25+"b=250&h=600&a=50&M=253", printed{"xi_R": "0.533", "As_req": "1515.9"}),
	worked(flexure, "2.2", b20+fiveBars, printed{"Mu": "170.954"}),
	worked(flexure, "2.3", "concrete=B20&steel=CB400-V&"+fiveBars, printed{"Mu": "194.311"}),
	worked(flexure, "2.4", b25+"b=250&h=600&a=70&a_c=35&M=415", printed{"As_req": "3023.1", "As_c_req": "97.31"}),
	worked(flexure, "2.6", b25+"b=250&h=600&As=3d22+2d20&a=54.5&As_c=2d16&a_c=35&M=253", printed{"Mu": "301.118"}),
	worked(flexure, "2.7", b25+"shape=tee&b=250&h=500&bf=500&hf=70&a=40&L=6000&M=222", printed{"As_req": "1496.8"}),
	worked(flexure, "2.8", b20+"shape=tee&bf=500&hf=80&L=6000&"+fiveBars, printed{"Mu": "197.593"}),

	worked(section, "2.9", b25+polygon+"Mx=415&corners=x:-125~y:0;x:125~y:0;x:125~y:600;x:-125~y:600&"+
		"bar_points=x:-70~y:70~d:34.12;x:0~y:70~d:34.12;x:70~y:70~d:34.12;x:-80~y:565~d:18;x:80~y:565~d:18", printed{"Mu": "415"}).remarking(lang.T(
		"Sách tính ra 2743,44 mm² cho mômen này; ở đây nhập ba thanh có cùng diện tích.", "The book finds 2743.44 mm² for this moment; three bars of that area are entered.")),
	worked(section, "2.10", b25+polygon+"Mx=222&corners=x:-125~y:0;x:125~y:0;x:125~y:430;x:250~y:430;x:250~y:500;x:-250~y:500;x:-250~y:430;x:-125~y:430&"+
		"bar_points=x:-70~y:40~d:25.25;x:0~y:40~d:25.25;x:70~y:40~d:25.25", printed{"Mu": "222"}).remarking(lang.T(
		"Sách tính ra 1501,82 mm² cho mômen này; ở đây nhập ba thanh có cùng diện tích.", "The book finds 1501.82 mm² for this moment; three bars of that area are entered.")),
	worked(section, "2.11", b20+polygon+twoRows+"corners=x:-110~y:0;x:110~y:0;x:110~y:500;x:-110~y:500", printed{"Mu": "168.81", "x": "229.76"}),
	worked(section, "2.12", b20+polygon+twoRows+"corners=x:-110~y:0;x:110~y:0;x:110~y:420;x:250~y:420;x:250~y:500;x:-250~y:500;x:-250~y:420;x:-110~y:420",
		printed{"Mu": "196.85", "x": "115.42"}),

	worked(shear, "3.1", stirrups+"concrete=B20&b=300&h=600&a=70&stirrup_d=8&s=100&Q=195&point_loads=x:1500~P:195", printed{"Qu": "211.711", "Qu_strut": "548.55"}),
	worked(shear, "3.2", beam32+"Q=120&g=30", printed{"Qu": "128.310"}),
	worked(shear, "3.3", beam32+"Q=135&g=35", printed{"Qu": "135.020"}),
	worked(shear, "3.4", stirrups+"concrete=B15&b=200&h=400&a=30&stirrup_d=6&s=100&Q=114.4&g=32", printed{"Qu": "113.252", "c": "544"}),
	{
		calc: shear, source: beamNotes, title: lang.T("Ví dụ tính cốt đai, bản 2012", "The stirrup example, 2012 edition"),
		inputs:  "edition=2012&concrete=B20&gamma_b=1&stirrup_steel=CI&b=200&h=350&a=30&stirrup_d=6&Q=100&g=12&p=8",
		printed: printed{"Mb": "36.864", "qsw_req": "80.355", "s_req": "123"},
	},

	worked(column, "4.1", b20+"gamma_b=0.85&determinate=false&b=300&h=250&L=3000&l0=2500&l0_b=3000&N=900&M=0&As=2d20&a=40", printed{"Nu_b": "954.05"}).remarking(lang.T(
		"Cạnh 300 mm được nhập là b, vì bài toán tính nén đúng tâm theo phương đó.", "The 300 mm side is entered as b, the direction in which the calculator checks axial compression.")),
	worked(column, "4.4", b20+shortFree+"gamma_b=1&b=220&h=400&N=150&M=85&a=40", printed{"As_req": "733.8"}).remarking(noBuckling),
	worked(column, "4.5", b20+shortFree+"gamma_b=1&b=400&h=600&N=810&M=390&As=1520&a=36", printed{"x": "176.1"}).remarking(noBuckling),
	worked(column, "4.6", b25+"gamma_b=0.85&determinate=false&b=400&h=400&L=6000&l0=3600&N=750&M=220&N_long=562.5&M_long=99&As=3d25&a=37.5",
		printed{"e0": "293.3", "Ncr": "12759.9", "eta": "1.06", "x": "152.3", "M_eta": "232.94"}),
	worked(column, "4.7", b20+shortFree+"gamma_b=0.85&b=500&h=500&N=2100&M=230&a=40", printed{"As_req": "1674.8"}).remarking(noBuckling),
	{
		calc: column, source: workedConcrete, title: example("4.8"), inputs: b25 + shortFree + "gamma_b=1&b=500&h=700&N=4605&M=286&a=40", remark: noBuckling,
		printed: printed{"As_req": "783"},
		reason:  lang.T("Sách dùng công thức gần đúng cho cốt thép đối xứng; ở đây giải đúng (40) và (43).", "The book uses approximate formulas for symmetric steel; here (40) and (43) are solved exactly."),
		derived: derived{"As_req": 718.57},
		how:     lang.T("Giải (40) và (43) theo As bằng chia đôi, với η = 1.", "Formulas (40) and (43) solved for As by bisection, with η = 1."),
	},
	worked(column, "4.9", b25+"gamma_b=1&determinate=false&b=400&h=700&L=6000&l0=6000&l0_b=4200&N=3905&M=255&N_long=2928.75&M_long=114.8&As=1520&a=36",
		printed{"Ncr": "29858.6", "eta": "1.15", "x": "554.7", "M_eta": "293.25"}),

	worked("concrete.torsion", "5.7", twisted+"As_bottom=3d20&M=0", printed{"Tu_tension": "17.54", "Tu_side": "21.24"}),
	worked("concrete.torsion", "5.8", twisted+"As_bottom=3d22&cover=21&M=115", printed{"Tu_concrete": "61.2", "Tu_tension": "17.54"}),

	worked(crack, "6.1 (B20)", beam61+"concrete=B20", printed{"Wpl": "13940000", "Mcrc": "18.82"}),
	worked(crack, "6.1 (B35)", beam61+"concrete=B35", printed{"Mcrc": "26.38"}),
	worked(crack, "6.2", "concrete=B25&steel=CB500-V&b=250&h=600&As=3d20&a=30&As_c=2d16&a_c=28&M=82.5&M_long=0",
		printed{"Mcrc": "35.31", "x": "193", "sigma_s": "170.8", "psi_s": "0.66", "Ls": "400", "acrc_short": "0.112"}),
	{
		calc: crack, source: workedConcrete, title: example("6.3"), inputs: beam63,
		printed: printed{"Mcrc": "73.5", "x": "189", "sigma_s": "196", "Ls": "400", "acrc_long": "0.177"},
		reason: lang.T("Chưa rõ vì sao Mcrc của sách thấp hơn, vì chưa đọc được lời giải; dự án trích dẫn cũng phải nới sai số lên 3 %. Bề rộng vết nứt lệch theo qua ψs.",
			"The cause of the lower Mcrc is not known, as the book's working was not seen; the project that quotes it also has to allow 3 %. The width follows through ψs."),
		derived: derived{"Mcrc": 75.2162, "acrc_long": 0.174962},
		how: lang.T("Mcrc = 1,3 × 1,75 × Wred của tiết diện quy đổi; acrc = 1,4 × 0,5 × (1 − 0,8 Mcrc/166) × 196,032/200 000 × 400.",
			"Mcrc = 1.3 × 1.75 × Wred of the transformed section; acrc = 1.4 × 0.5 × (1 − 0.8 Mcrc/166) × 196.032/200 000 × 400."),
	},
	{
		calc: "concrete.deflection", source: workedConcrete, title: example("6.4"), inputs: beam61 + "concrete=B35&L=6000",
		printed: printed{"curvature": "0.000357"},
		reason:  lang.T("Sách lấy Ired = bh³/12, bỏ phần cốt thép trong công thức (189).", "The book takes Ired = bh³/12, without the steel terms of (189)."),
		derived: derived{"curvature": 3.11328e-4},
		how:     lang.T("M/(0,85 Eb Ired), với Ired = 26,2878·10⁸ mm⁴ kể cả hai lớp thép.", "M/(0.85 Eb Ired), where Ired = 26.2878·10⁸ mm⁴ has both layers of bars."),
	},
	worked("concrete.deflection", "6.5", beam63+"&L=7000", printed{"curvature": "0.001945"}),

	anchorage(lang.T("Thanh chịu kéo, nối 50 %", "A bar in tension, 50 % lapped"), "lapped=50", printed{"Rbond": "2.875", "Lan": "913.0", "Llap": "1095.7"}),
	anchorage(lang.T("Thanh chịu kéo, nối 100 %", "A bar in tension, all lapped"), "lapped=100", printed{"Llap": "1826.1"}),
	anchorage(lang.T("Thanh chịu nén", "A bar in compression"), "role=compression", printed{"Lan": "684.8"}),
}
