package evidence

import "github.com/daydoi/daydoi/calc/lang"

const (
	strength = "masonry.strength"
	// unfactored is mortar to which no note of a table applies.
	unfactored = "mortar_kind=cement-lime&"
	softStone  = unfactored + "material=stone-light&course=140&"
	blocks     = unfactored + "material=concrete-light&course=200&"
	brickwork  = unfactored + "brick_grade=100&mortar=5&"
	building   = unfactored + "l=10&t=220&length=60&width=12&height=12&H=3&wind=0.5&"
	lining     = brickwork + "b=1000&h=330&coating_t=20&action=eccentric-tension&N=22&M=1.2&"
)

// cell is a case whose inputs make the outputs equal to cells of a printed table.
func cell(calc string, source *Source, vi, en, inputs string, values printed) claim {
	return claim{calc: calc, origin: Cell, source: source, title: lang.T(vi, en), inputs: inputs, printed: values}
}

// readAs replaces a printed cell that the calculator does not follow.
func (d claim) readAs(values derived, reason, how lang.Text) claim {
	d.derived, d.reason, d.how = values, reason, how
	return d
}

var misprinted = lang.T("Ô này in sai; xem phần tính lại và ghi chú về nguồn.", "The cell is misprinted; see its reworking and the notes on the sources.")

var masonryCells = []claim{
	cell(strength, masonryStandard, "Bảng 1, 9, 10, 14, 16: gạch mác 100, vữa 5 MPa", "Tables 1, 9, 10, 14, 16: grade 100 brick, 5 MPa mortar", brickwork+"surface=dry",
		printed{"R": "1.50", "Rk": "0.08", "Rku": "0.12", "Rc": "0.16", "Rk_unit": "0.18", "Rku_unit": "0.25", "Rc_unit": "0.65", "alpha": "1000", "friction": "0.70"}),
	cell(strength, masonryStandard, "Bảng 1, 9, 14: gạch mác 75, vữa 1 MPa", "Tables 1, 9, 14: grade 75 brick, 1 MPa mortar", unfactored+"brick_grade=75&mortar=1",
		printed{"R": "0.90", "Rk": "0.03", "Rk_bonded": "0.05", "Rku": "0.04", "Rku_bonded": "0.08", "Rc": "0.05", "alpha": "750"}),
	cell(strength, masonryStandard, "Bảng 1: gạch mác 300, vữa 20 MPa", "Table 1: grade 300 brick, 20 MPa mortar", unfactored+"brick_grade=300&mortar=20", printed{"R": "3.90"}),
	cell(strength, masonryStandard, "Bảng 1, 14: gạch silicát mác 150, vữa 2,5 MPa", "Tables 1, 14: grade 150 silicate brick, 2.5 MPa mortar",
		unfactored+"material=silicate&brick_grade=150&mortar=2.5", printed{"R": "1.50", "alpha": "750"}),
	cell(strength, masonryStandard, "Bảng 4: gạch bê tông mác 100, vữa 5 MPa", "Table 4: grade 100 block, 5 MPa mortar", blocks+"voids=0&brick_grade=100&mortar=5", printed{"R": "2.00"}),
	cell(strength, masonryStandard, "Bảng 4: gạch bê tông mác 300, vữa 20 MPa", "Table 4: grade 300 block, 20 MPa mortar", blocks+"voids=0&brick_grade=300&mortar=20", printed{"R": "5.80"}).
		readAs(derived{"R": 5.3}, misprinted, lang.T("Lấy theo Phụ lục 5 trong sách của Lý Trần Cường và Đinh Chính Đạo.", "Taken from Annex 5 of the textbook by Lý Trần Cường and Đinh Chính Đạo.")),
	cell(strength, masonryStandard, "Bảng 5: gạch bê tông rỗng mác 75, vữa 7,5 MPa", "Table 5: grade 75 hollow block, 7.5 MPa mortar", blocks+"voids=25&brick_grade=75&mortar=7.5", printed{"R": "1.50"}),
	cell(strength, masonryStandard, "Bảng 6: đá mác 10, vữa 2,5 MPa", "Table 6: grade 10 stone, 2.5 MPa mortar", softStone+"dressing=sawn&brick_grade=10&mortar=2.5", printed{"R": "0.30"}),
	cell(strength, masonryStandard, "Bảng 6: đá mác 7, vữa 2,5 MPa", "Table 6: grade 7 stone, 2.5 MPa mortar", softStone+"dressing=sawn&brick_grade=7&mortar=2.5", printed{"R": "0.35"}).
		readAs(derived{"R": 0.25}, misprinted, lang.T(
			"Số in cao hơn cả ô của đá mác 10. Giá trị thay thế do mô hình nhớ lại từ SNiP II-22-81, chưa có văn bản đối chiếu.",
			"The printed value is above that of grade 10. Its replacement is recalled by the model from SNiP II-22-81, and confirmed by no text.")),
	cell(strength, masonryStandard, "Bảng 7, 14: đá hộc mác 400, vữa 5 MPa", "Tables 7, 14: grade 400 rubble, 5 MPa mortar",
		unfactored+"material=rubble&rubble_age=3-months&brick_grade=400&mortar=5", printed{"R": "1.10", "alpha": "1500"}),
	cell(strength, masonryStandard, "Bảng 9: vữa 0,2 MPa", "Table 9: 0.2 MPa mortar", unfactored+"brick_grade=100&mortar=0.2", printed{"Rk": "0.050", "Rku": "0.010"}).
		readAs(derived{"Rk": 0.005}, misprinted, lang.T("Lấy theo Phụ lục 3 trong sách của Lý Trần Cường và Đinh Chính Đạo.", "Taken from Annex 3 of the textbook by Lý Trần Cường and Đinh Chính Đạo.")),

	cell(compression, masonryStandard, "Bảng 17: λh = 10, α = 1000", "Table 17: λh = 10, α = 1000", brickwork+"b=2000&h=400&H=4000&N=100", printed{"phi": "0.88"}),
	cell(compression, masonryStandard, "Bảng 17: λh = 22, α = 500", "Table 17: λh = 22, α = 500", brickwork+"material=clay-semidry&b=2000&h=400&H=8800&N=100", printed{"phi": "0.43"}),

	cell("masonry.slenderness", masonryStandard, "Bảng 27: cột 750 mm, nhóm I, vữa 5 MPa", "Table 27: a 750 mm column of group I, 5 MPa mortar",
		brickwork+"member=column&b=750&h=750&H=3000", printed{"beta0": "25"}),
	cell("masonry.slenderness", masonryStandard, "Bảng 27, 28: vách ngăn 110 mm, nhóm I, vữa 2,5 MPa", "Tables 27, 28: a 110 mm partition of group I, 2.5 MPa mortar",
		unfactored+"brick_grade=100&mortar=2.5&member=wall&role=partition&h=110&H=3000&l=7000", printed{"beta0": "22", "k": "1.8"}),

	cell("masonry.scheme", masonryStandard, "Bảng 26, 32: sàn toàn khối, gạch đất sét", "Tables 26, 32: cast floors, clay brick",
		building+"floors=monolithic&brick_grade=100&mortar=5", printed{"l_limit": "54", "joint_spacing": "100"}),
	cell("masonry.scheme", masonryStandard, "Bảng 26, 32: sàn gỗ, gạch silicát", "Tables 26, 32: timber floors, silicate brick",
		building+"floors=timber&material=silicate&brick_grade=100&mortar=2.5", printed{"l_limit": "30", "joint_spacing": "80"}),

	cell("masonry.strain", masonryStandard, "Bảng 24: lớp trát cách nước", "Table 24: waterproof render", lining+"coating=waterproof", printed{"strain_limit": "0.00008"}),
	cell("masonry.strain", masonryStandard, "Bảng 24: lớp trát chống axít", "Table 24: acid-proof render", lining+"coating=acid-proof", printed{"strain_limit": "0.00005"}),
}
