package project

import (
	"strings"

	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/lang"
)

// Example returns one bay of a two-storey masonry house, from its floor build-ups down to its footing.
// Beams of 4.2 m span rest every 3 m on 220 mm walls, on the piers between windows of 1.2 × 1.5 m.
func Example(language lang.Code) Project {
	p := Project{Title: TitleBlock{
		Job:    lang.T("Nhà xây gạch hai tầng (ví dụ)", "Two-storey masonry house (example)").In(language),
		Member: lang.T("Một gian tường ngoài, từ mái đến móng", "One bay of the outer wall, from roof to footing").In(language),
	}}
	add := func(id, calculator string, name, notes lang.Text, inputs string, linked links) {
		c := Calculation{ID: id, Name: name.In(language), Notes: notes.In(language), Calc: calculator, Inputs: map[string]calc.Input{}, Links: linked}
		for pair := range strings.FieldsSeq(inputs) {
			key, text, _ := strings.Cut(pair, "=")
			c.Inputs[key] = calc.Input{Text: text}
		}
		p.Calculations = append(p.Calculations, c)
	}
	const (
		web   = "25 kN/m3 × 0.22 m × 0.25 m" // a beam's weight below the slab
		brick = " brick_grade=75 mortar=5 mortar_kind=cement-lime"
		beam  = "spans=4.2 EI=21600 supports=pin;pin loads=case:dead~kind:uniform;case:live~kind:uniform"
	)
	var none lang.Text
	beamNote := lang.T("Dầm 220 × 350, bước 3 m. Tải trọng tính toán, kể cả phần dầm dưới bản sàn.",
		"220 × 350 beams, 3 m apart. Design loads, with the part of the beam below the slab.")
	beamLoads := func(level string) links {
		return links{"loads[1].w": {of(level, "gd", "3 m"), {Factor: web + " × 1.1"}}, "loads[2].w": {of(level+"-live", "qd", "3 m")}}
	}
	reaction := func(level, factor string) Term { return Term{level + "-beam", "Rmax", 1, 2, factor} }
	spread := Term{Factor: web + " × 1.1 / 3 m"}

	add("roof", "loads.dead", lang.T("Tĩnh tải mái", "Roof build-up"), none, "element=roof preset=flat-roof slab=100 slope=0", nil)
	add("roof-live", "loads.live", lang.T("Hoạt tải mái", "Roof live load"), none, "use=H", nil)
	add("floor", "loads.dead", lang.T("Tĩnh tải sàn tầng 2", "Floor build-up"), none, "preset=tiled slab=100", nil)
	add("floor-live", "loads.live", lang.T("Hoạt tải sàn tầng 2", "Floor live load"), none, "use=A1", nil)
	add("brickwork", "loads.dead", lang.T("Trọng lượng tường 220", "Weight of the 220 wall"), none, "element=wall preset=wall-220", nil)
	add("roof-beam", "analysis.beam", lang.T("Dầm mái DM", "Roof beam DM"), beamNote, beam, beamLoads("roof"))
	add("floor-beam", "analysis.beam", lang.T("Dầm sàn D1", "Floor beam D1"), beamNote, beam, beamLoads("floor"))
	add("bars", "concrete.flexure", lang.T("Cốt dọc dầm D1", "Bars of beam D1"), none,
		"b=220 h=350 concrete=B20 steel=CB300-V", links{"M": {of("floor-beam", "Mmax", "")}})
	add("stirrups", "concrete.shear", lang.T("Cốt đai dầm D1", "Stirrups of beam D1"), none,
		"b=220 h=350 a=40 concrete=B20 stirrup_steel=CB240-T stirrup_d=6", links{"Q": {of("floor-beam", "Qmax", "")}})
	add("bearing", "masonry.bearing", lang.T("Gối dầm D1 trên tường", "Bearing of beam D1"),
		lang.T("N₀ là phần tải từ tầng trên, rải đều trên trụ rộng 1,8 m, rơi vào gối rộng 0,22 m.", "N₀ is the share of the load from above, even over the 1.8 m pier, that falls on the 0.22 m bearing."),
		"a=220 b=220 t=220 spacing=3000 member=pier section_area=0.396 edge=790"+brick,
		links{"N": {reaction("floor", "")}, "N0": {reaction("roof", "0.22 / 1.8"), of("brickwork", "gd", "8.1 m2 × 0.22 / 1.8")}})
	add("pier", "masonry.compression", lang.T("Trụ tường T1, đỉnh tầng 1", "Pier T1, top of the ground storey"),
		lang.T("Tường tầng 2 mỗi gian: 3 × 3,3 − 1,2 × 1,5 = 8,1 m². Phản lực dầm D1 lệch tâm 110 − 70 = 40 mm. Gió được xét ở bài sau.",
			"Upper wall in a bay: 3 × 3.3 − 1.2 × 1.5 = 8.1 m². The reaction of D1 is 110 − 70 = 40 mm off centre. The next calculation adds wind."),
		"member=pier b=1800 h=220 H=3600 l=6000 openings=40"+brick,
		links{"N": {reaction("roof", ""), reaction("floor", ""), of("brickwork", "gd", "8.1 m2")}, "M": {reaction("floor", "40 mm")}})
	add("wall", "masonry.wall", lang.T("Tường ngoài hai tầng, có gió", "Outer wall, both storeys, with wind"),
		lang.T("Lớp hoàn thiện là trọng lượng tường trừ phần khối xây. Áp lực gió là giả định; hãy tính theo địa điểm xây dựng.",
			"The finishes are the wall's weight less its masonry. The wind pressures are assumed; work them out for the site."),
		"B=3000 tributary=2100 a=220 l=6000 unit_weight=18 wind_pressure=0.6 wind_suction=0.45 uplift=0.5"+brick+
			" storeys=H:3600~h:220~b:1800~opening_height:1500~sill:900;H:3300~h:220~b:1800~opening_height:1500~sill:900",
		links{
			"storeys[1].g": {of("floor", "gd", ""), spread}, "storeys[1].p": {of("floor-live", "qd", "")},
			"storeys[2].g": {of("roof", "gd", ""), spread}, "storeys[2].p": {of("roof-live", "qd", "")},
			"render": {of("brickwork", "gd", ""), {Factor: "-1.1 × 18 kN/m3 × 0.22 m"}},
		})
	add("footing", "masonry.footing", lang.T("Móng băng đá hộc M1", "Rubble strip footing M1"),
		lang.T("Tính cho 1 m tường. Khối xây chịu tải tính toán; nền chịu tải tiêu chuẩn, với (8,1 + 9) / 3 = 5,7 m² tường. Sức chịu tải của nền là giả định.",
			"For 1 m of wall. The masonry takes design loads; the ground takes characteristic ones, with (8.1 + 9) / 3 = 5.7 m² of wall. The ground's strength is assumed."),
		"kind=strip h=220 D=1000 soil_R=120 steps=2 material=rubble brick_grade=400 mortar=5",
		links{"N": {of("wall", "q_base", "1 m")}, "Nn": {
			of("roof", "gk", "2.1 m2"), of("roof-live", "qk", "2.1 m2"), of("floor", "gk", "2.1 m2"), of("floor-live", "qk", "2.1 m2"),
			of("brickwork", "gk", "5.7 m2"), {Factor: web + " × 2.1 m × 2 / 3"},
		}})
	return p
}

type links = map[string][]Term

func of(from, output, factor string) Term { return Term{From: from, Output: output, Factor: factor} }
