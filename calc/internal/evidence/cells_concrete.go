package evidence

import "github.com/daydoi/daydoi/calc/lang"

const (
	materials = "concrete.materials"
	in2018    = "gamma_b=1&"
	in2012    = "edition=2012&gamma_b=1&"
)

var concreteCells = []claim{
	cell(materials, concreteLibrary, "Bản 2018: B15, CB240-T", "2018 edition: B15, CB240-T", in2018+"concrete=B15&steel=CB240-T",
		printed{"Rb": "8.5", "Rbt": "0.75", "Rb_ser": "11.0", "Rbt_ser": "1.10", "Eb": "24000", "Rs": "210", "Rsc": "210", "Rsw": "170"}),
	cell(materials, concreteLibrary, "Bản 2018: B30, CB400-V", "2018 edition: B30, CB400-V", in2018+"concrete=B30&steel=CB400-V&humidity=normal",
		printed{"Rb": "17.0", "Rbt": "1.15", "Rb_ser": "22.0", "Rbt_ser": "1.75", "Eb": "32500", "creep": "2.3", "Rs": "350", "Rsc": "350", "Rsw": "280"}),
	cell(materials, concreteLibrary, "Bản 2018: B60, CB300-V", "2018 edition: B60, CB300-V", in2018+"concrete=B60&steel=CB300-V",
		printed{"Rb": "33.0", "Rbt": "1.80", "Rb_ser": "43.0", "Rbt_ser": "2.75", "Eb": "39500", "Rs": "260", "Rsc": "260", "Rsw": "210"}),
	cell(materials, concrete2012, "Bảng 13, 17, 21: B20, CII", "Tables 13, 17, 21: B20, CII", in2012+"concrete=B20&steel=CII",
		printed{"Rb": "11.5", "Rbt": "0.90", "Eb": "27000", "Rs": "280", "Rsc": "280", "Rsw": "225"}),
	cell(materials, concrete2012, "Bảng 13, 17, 21: B45, CIII", "Tables 13, 17, 21: B45, CIII", in2012+"concrete=B45&steel=CIII",
		printed{"Rb": "25.0", "Rbt": "1.45", "Eb": "37500", "Rs": "365", "Rsc": "365", "Rsw": "290"}),
	cell(materials, concrete2012, "Bảng 21: A-III, 6 đến 8 mm", "Table 21: A-III of 6 to 8 mm", in2012+"concrete=B20&steel=CIII-small", printed{"Rs": "335", "Rsc": "355", "Rsw": "285"}).
		readAs(derived{"Rs": 355}, misprinted, lang.T("390/1,10, làm tròn tới 5 MPa; Rsc cùng dòng cũng là 355.", "390/1.10 to the nearest 5 MPa; Rsc in the same row is also 355.")),
}
