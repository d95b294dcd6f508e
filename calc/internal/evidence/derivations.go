package evidence

import "github.com/daydoi/daydoi/calc/lang"

// derivations are model-computed cases beyond the frozen samples and the reworked examples.
var derivations = []claim{
	{
		calc: compression, title: lang.T("Vữa xi măng, phương yếu quyết định", "Cement mortar; the weak axis governs"),
		inputs:  "member=column&life=50&b=330&h=680&H=4200&N=150&M=1.5&brick_grade=100&mortar=5",
		derived: derived{"R": 1.02, "e0": 10, "phi1": 0.954599, "omega": 1.01471, "Nu": 188.104},
		how:     lang.T("R = 0,8 × 0,85 × 1,5 MPa. Công thức (10) theo cạnh 330 mm cho kết quả nhỏ hơn (13).", "R = 0.8 × 0.85 × 1.5 MPa. Formula (10) across the 330 mm side gives less than (13)."),
	},
	{
		calc: flexure, title: lang.T("Cốt đơn, bản 2012", "One layer, 2012 edition"),
		inputs:  "edition=2012&concrete=B20&gamma_b=1&steel=CII&sigma_scu=400&b=200&h=500&a=40&M=110",
		derived: derived{"xi_R": 0.622518, "As_req": 981.516},
		how:     lang.T("Công thức (25) với ω = 0,758; (28) và (29) giải theo As.", "Formula (25) with ω = 0.758; (28) and (29) solved for As."),
	},
	{
		calc: "concrete.punching", title: lang.T("Cột giữa, bản 2012", "An inner column, 2012 edition"),
		inputs:  "edition=2012&concrete=B30&gamma_b=1&c1=400&c2=400&h0=180&F=450",
		derived: derived{"Fu": 501.12},
		how:     lang.T("Rbt um h0 = 1,2 × 4 × 580 × 180.", "Rbt um h0 = 1.2 × 4 × 580 × 180."),
	},
	{
		calc: "loads.wind", title: lang.T("Nhà cứng, vùng IV, địa hình C", "A stiff building in zone IV, terrain C"),
		inputs:  "zone=IV&terrain=C&structure=concrete&T1=0.87&c=0.8&h=25.05&b=50.05&d=9&z=10",
		derived: derived{"k": 0.934359, "Gf": 0.85, "Wk": 0.839062},
		how:     lang.T("k tại ze = h. Wk = 0,852 × 1,55 × k × 0,8 × 0,85.", "k is at ze = h. Wk = 0.852 × 1.55 × k × 0.8 × 0.85."),
	},
	{
		calc: "loads.wind", title: lang.T("Nhà cao 90 m, dự thảo 2020", "A building of 90 m, 2020 draft"),
		inputs:  "edition=2020-draft&zone=III&terrain=B&structure=concrete&T1=2.4&c=0.8&h=90&b=36&d=24&z=60&importance=II",
		derived: derived{"k": 1.45957, "Gf": 0.931469},
		how:     lang.T("k = 2,01 (60/274,32)^(2/9,5); hệ số giật theo Phụ lục G.", "k = 2.01 (60/274.32)^(2/9.5); the gust factor is by Annex G."),
	},
	{
		calc: "analysis.beam", title: lang.T("Khớp giữa hai ngàm", "A hinge between fixed ends"),
		inputs:  "spans=5;5&supports=fixed;free;fixed&hinges=2&EI=8000&loads=case:dead~w:9",
		derived: derived{"reactions[1]": 45, "support_moments[1]": -112.5, "deflection_max": 87.8906},
		how:     lang.T("Hai công xôn: wL, wL²/2 và wL⁴/8EI.", "Two cantilevers: wL, wL²/2 and wL⁴/8EI."),
	},
	{
		calc: "analysis.frame", title: lang.T("Khung một nhịp có chuyển vị ngang", "A portal that sways"),
		inputs: "nodes=x:0~y:0~support:fixed;x:0~y:5~support:free;x:5~y:5~support:free;x:5~y:0~support:pin&" +
			"members=start:1~end:2~EA:15000~EI:5000;start:2~end:3~EA:15000~EI:5000;start:3~end:4~EA:15000~EI:5000&" +
			"node_loads=node:2~Fx:30&member_loads=member:2~wy:-10",
		derived: derived{"Rx[1]": -20.828663, "Rx[4]": -9.171337, "Ry[1]": 8.758821, "Ry[4]": 41.241179},
		how:     lang.T("Tính riêng, ngoài bộ giải của chương trình. Tổng phản lực cân bằng với 30 kN và 50 kN.", "Solved apart from the product's solver. The reactions balance 30 kN and 50 kN."),
	},
}
