package evidence

import "github.com/daydoi/daydoi/calc/lang"

const twoSpans = "spans=7.5;7&supports=pin;pin;pin&EI=180000&loads="

// programExamples are results that other programs publish.
var programExamples = []claim{
	{
		calc: "loads.wind", source: windSpreadsheet, title: lang.T("Nhà bảy tầng, vùng II", "Seven storeys in zone II"),
		inputs: "zone=II&terrain=B&h=29.9&b=30&d=21&structure=concrete&T1=2.312&storeys=7&T1_y=1.929&heights=4.5;4.2;4.2;4.2;4.2;4.2;4.4",
		remark: lang.T("Các mức đếm từ mặt đất lên: 2 là sàn thứ nhất, 8 là mái.", "Levels count from the ground: 2 is the first floor and 8 the roof."),
		printed: printed{
			"Gf": "0.987347", "Gf_y": "0.974805", "cx": "1.32119", "cy": "1.29867",
			"forces_x[2]": "173.682", "forces_x[5]": "167.693", "forces_x[8]": "87.8393",
			"forces_y[2]": "109.529", "forces_y[5]": "105.752", "forces_y[6]": "113.918", "forces_y[8]": "59.6715",
		},
	},
	{
		calc: "analysis.beam", source: beamProgram, title: lang.T("Hai nhịp, tải phân bố đều", "Two spans, uniform load"),
		inputs:  twoSpans + "case:dead~w:20",
		printed: printed{"reactions[1]": "57.4167", "reactions[2]": "181.423", "reactions[3]": "51.1607"},
	},
	{
		calc: "analysis.beam", source: beamProgram, title: lang.T("Hai nhịp, bốn loại tải", "Two spans, four kinds of load"),
		inputs: twoSpans + "span:1~case:dead~w:10;span:1~case:dead~kind:point~P:40~at:3.5;" +
			"span:2~case:dead~w:20~start:2~end:5;span:2~case:dead~kind:moment~M:50~at:3",
		printed: printed{"reactions[1]": "45.4165", "reactions[2]": "121.102", "reactions[3]": "8.48195"},
	},
}
