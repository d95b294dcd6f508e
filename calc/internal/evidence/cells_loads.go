package evidence

const (
	live     = "loads.live"
	site     = "loads.site"
	pressure = "loads.pressure"
	mast     = "edition=2020-draft&structure=concrete&T1=0.5&c=0.8&b=10&d=10&"
)

var loadCells = []claim{
	cell(live, loads2023, "Bảng 4: căn hộ", "Table 4: dwellings", "use=A1", printed{"qk": "1.5"}),
	cell(live, loads2023, "Bảng 4: ban công văn phòng", "Table 4: office balconies", "use=B1-balcony", printed{"qk": "2.5"}),
	cell(live, loads2023, "Bảng 4: phòng ăn", "Table 4: dining rooms", "use=C1.3", printed{"qk": "3.0"}),
	cell(live, loads2023, "Bảng 4: siêu thị", "Table 4: supermarkets", "use=D2", printed{"qk": "5.0"}),
	cell(live, loads2023, "Bảng 4: mái không sử dụng", "Table 4: unused roofs", "use=H", printed{"qk": "0.3"}),

	cell(site, windZones, "Bảng 5.1: Củ Chi", "Table 5.1: Củ Chi", "place=Củ%20Chi", printed{"W0": "0.65", "V50": "36", "V50_mean": "26"}),
	cell(site, windZones, "Bảng 5.1: Côn Đảo", "Table 5.1: Côn Đảo", "place=Côn%20Đảo", printed{"W0": "1.25", "V50": "50", "V50_mean": "36"}),
	cell(site, windZones, "Bảng 5.1: Bạch Long Vĩ", "Table 5.1: Bạch Long Vĩ", "place=Bạch%20Long%20Vĩ", printed{"W0": "1.85", "V50": "61", "V50_mean": "43"}),

	cell("loads.wind", loadsDraft, "Bảng 3, 4: vùng II, địa hình A, 10 m", "Tables 3, 4: zone II, terrain A, 10 m", mast+"zone=II&terrain=A&h=10", printed{"W0": "0.95", "k": "1.18"}),
	cell("loads.wind", loadsDraft, "Bảng 3, 4: vùng V, địa hình C, 100 m", "Tables 3, 4: zone V, terrain C, 100 m", mast+"zone=V&terrain=C&h=100", printed{"W0": "1.85", "k": "1.39"}),

	cell(pressure, loads2023, "Bảng F.4: tường, h/d = 1", "Table F.4: walls at h/d = 1", "scheme=walls&b=10&d=20&h=20",
		printed{"cA": "-1.2", "cB": "-0.8", "cC": "-0.5", "cD": "0.8", "cE": "-0.5"}),
	cell(pressure, loads2023, "Bảng F.5a: mái hai dốc 15°", "Table F.5a: a duopitch roof at 15°", "scheme=duopitch&direction=0&length=36&span=18&h=8.5&pitch=15",
		printed{"cF": "-0.9", "cG": "-0.8", "cH": "-0.3", "cI": "-0.4", "cJ": "-1.0", "cF_pos": "0.2"}),
}
