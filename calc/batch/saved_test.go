package batch

import (
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
)

func TestAUnitStatedAwayFromItsColumnIsNotPassedOver(t *testing.T) {
	for _, text := range []string{
		"Đơn vị: T, m\nN;M\n10;0", "ĐVT: tấn\nN;M\n10;0", "BẢNG NỘI LỰC (đơn vị tính: T; T.m)\nN;M\n10;0", "Units: Tonf, m, C\nN;M\n10;0",
		"Tên;Đơn vị;T\nSTT;Tên;Trục;N;M\n1;C1;A;10;0", ";Nội lực (T, m);\nTên;N;M\nC1;10;0", "N;Đơn vị\n100;kN\n10;T",
	} {
		wantRefusal(t, compression, text, brickColumn(), "the column “N” has no unit of its own")
	}
	for _, text := range []string{
		"Đơn vị: kN, mm\nN;M\n98,0665;0", "Đơn vị: T, m\nN [T];M [Tm]\n10;0", "Đơn vị: Công ty T\nN;M\n98,0665;0", "Cột (T1)\nN;M\n98,0665;0",
		"N;Đơn vị\n98,0665;kN", "Nội lực (N, M) của cột (tầng 1)\nN;M\n98,0665;0",
	} {
		calculated(t, text, brickColumn()).wantLoads("98.0665")
	}
}

func TestARowOfUnitsInWordsIsNotTakenForData(t *testing.T) {
	for _, units := range []string{"tấn lực;tấn mét", "(Tấn lực);"} {
		wantRefusal(t, compression, "N;M\n"+units+"\n10;0", brickColumn(), "Unknown unit")
	}
	calculated(t, "N;M\nchưa có;\n100;0", brickColumn()).wantLoads("cannot be read", "100")
}

func TestAHeaderOfTwoRows(t *testing.T) {
	options := brickColumn()
	want := calculated(t, "Tên;b;h;l0 (m);N;M\nC1;330;450;6;100;0", options).text
	for _, header := range []string{
		"Tên;Kích thước;;l0 (m);Nội lực;\n;b;h;;N;M", "Tên;Kích thước;;l0;Nội lực;\n;b;h;(m);N;M", "Tên;Kích thước;;l0 (m);N;M\n;b;h;;;",
	} {
		if got := calculated(t, header+"\nC1;330;450;6;100;0", options).text; got != want {
			t.Errorf("%q gave\n%s\nnot\n%s", header, got, want)
		}
	}
}

func TestARowThatNumbersTheColumnsIsPassedOver(t *testing.T) {
	for _, rows := range []string{"(1);(2);(3);(4);(5)\n;T;;;", ";T;;;\n[1];[2];[3];[4];[5]", "1;2;3;4;5\n;T;;;"} {
		r := calculated(t, "Tên;N;M;b;h\n"+rows+"\nC1;10;0;330;450", brickColumn())
		r.wantLoads("98.0665")
		r.wantNotice("numbers the columns", true)
	}
	calculated(t, "STT;N;M\n1;2;3", brickColumn()).want("N", "2")
}

func TestThousandsAreNotTakenForDecimals(t *testing.T) {
	const unsettled = "can be 1.2 or 1200"
	calculated(t, "Tên,N\nA,1.200\nB,850", brickColumn()).wantLoads(unsettled, "850")
	calculated(t, "N\n1.200", brickColumn()).wantLoads(unsettled)
	// A grade keeps the point of the template's list, whatever the spreadsheet's own mark is.
	calculated(t, "N;mortar\n1.200;2.5", brickColumn()).wantLoads(unsettled)
	calculated(t, "N\tmortar\n1.200\t2.5\n850\t2.5", brickColumn()).wantLoads(unsettled, "850")
	calculated(t, "N;mortar\n1.200;2.5\n100,5;2.5", brickColumn()).wantLoads("1200", "100.5")
	calculated(t, "N\tmortar\n99.125\t2.5\n100\t2.5", brickColumn()).wantLoads("99.125", "100")
	calculated(t, "Tên,N\nA,99.500\nB,850.000", brickColumn()).wantLoads("99.5", "850")
}

func TestAColumnOfOldGrades(t *testing.T) {
	r := calculated(t, "N;Mác vữa\n100;10\n100;25", brickColumn())
	r.wantLoads("“mác 10” is not an option", "100")
	r.wantNotice("old grades", true)
	calculated(t, "N;Mác vữa\n100;2,5\n100;50", brickColumn()).wantLoads("100", "has no “50”")
	calculated(t, "N;Mác vữa [MPa]\n100;25", brickColumn()).wantLoads("has no “25”")
}

func TestAGradeIsKnownByTheStartOfItsLabel(t *testing.T) {
	calculated(t, "N;Mác gạch\n100;75\n100;76", brickColumn()).wantLoads("100", "has no “76”")
}

func TestADateInATextFileIsNoSum(t *testing.T) {
	calculated(t, "N;M\n100;1-2-26\n100;12-10-2026\n120-20;0", brickColumn()).wantLoads("a date", "a date", "100")
}

func TestARowSaysWhichLikelyInputItLeftOut(t *testing.T) {
	r := calculated(t, "Tên;N;M (T.m) tính toán\nC1;100;5\nC2;100;0", brickColumn())
	r.want("warnings", "Not checked: M (T.m) tính toán.", "")
}

func TestWhatAWorkbookHidesInItsText(t *testing.T) {
	book := workbookOf(t, func(f *excelize.File) []error {
		return []error{
			f.SetSheetRow(firstSheet, "A1", &[]string{"N_x000D_\n(T)", "mortar"}), f.SetSheetRow(firstSheet, "A2", &[]int{10, 10}),
			styled(f, "B2", excelize.Style{CustomNumFmt: new(`"M"0`)}),
		}
	})
	r := calculated(t, book, brickColumn())
	r.want("mortar", "M10")
	r.wantNotice("not used", false)
}

func TestMembersAsEngineersNameThem(t *testing.T) {
	governing := func(text string) results {
		return resultsOf(t, mustOpen(t, compression, text, brickColumn()), Output{Governing: true})
	}
	for _, heading := range []string{"Cột", "Tên cột", "Tên cấu kiện", "Kí hiệu", "Name"} {
		governing("Tầng;"+heading+";P [kN];M3 [kNm]\nT1;C1;-100;0\nT1;C2;-90;0").wantLoads("100", "90")
	}
	table := mustOpen(t, compression, "Tầng;Trục;P [kN];M3 [kNm]\nT1;A;-100;0\nT1;B;-90;0", brickColumn())
	if _, err := table.Write(t.Context(), &strings.Builder{}, Output{Governing: true}); err == nil {
		t.Error("a storey was taken for a member")
	}
	governing("Story;Column;Brace;P [kN];M3 [kNm]\nT1;C1;;-100;0\nT1;;D1;-90;0").want("Column", "C1", "")
	// Merged cells are saved as one name and then blanks.
	r := governing("Story;Column;P [kN];M3 [kNm]\nT1;C1;-100;0\n;;-190;0\n;C2;-90;0\n;;-200;0\nT2;C1;-95;0\n;C2;-96;0")
	r.wantLoads("190", "200", "95", "96")
	r.want("Story", "T1", "T1", "T2", "T2")
	r.want("Column", "C1", "C2", "C1", "C2")
}

func TestNoMomentOfAForceTableIsLost(t *testing.T) {
	const text = "Frame,P [kN],M2 [kNm],M3 [kNm]\n1,-1,2,3"
	for _, c := range []struct {
		text   string
		mapped map[string]string
		want   string
	}{
		{text, map[string]string{"M": "M2"}, "M=2 Mb=3 N=1"},
		{text, map[string]string{"Mb": "M3"}, "M=2 Mb=3 N=1"},
		{text, map[string]string{"M": "M2", "Mb": ""}, "M=2 N=1"},
		{text, map[string]string{"M": ""}, "Mb=2 N=1"},
		{strings.NewReplacer("M2", "M22", "M3", "M3-3").Replace(text), nil, "M=3 Mb=2 N=1"},
	} {
		if got := inputsOf(rowsOf(t, mustOpen(t, compression, c.text, Options{Map: c.mapped}))[0]); got != c.want {
			t.Errorf("%v takes %q from %q, want %q", c.mapped, got, c.text, c.want)
		}
	}
}

func TestARowTakesNothingFromTheOneBefore(t *testing.T) {
	options := brickColumn()
	options.Set["N"] = "90"
	calculated(t, "N;M;support\n100;50;free\n100;;\n;;pinned", options).want("verdict", "fail", "pass", "pass")
	calculated(t, "N;M\n100;0\n;0\n95;0", options).wantLoads("100", "90", "95")
	calculated(t, "N;M\n100;0\n;0", brickColumn()).wantLoads("100", "N: Missing")
}

func TestAHeaderOfMergedCells(t *testing.T) {
	book := workbookOf(t, func(f *excelize.File) []error {
		return []error{
			f.SetSheetRow(firstSheet, "A1", &[]string{"Tên", "Nội lực", "", "H (m)", "b"}), f.SetSheetRow(firstSheet, "B2", &[]string{"N", "M"}),
			f.SetSheetRow(firstSheet, "B3", &[]string{"T", "T.m"}), f.SetSheetRow(firstSheet, "A4", &[]float64{1, 10, 0, 3.3, 330}),
			f.MergeCell(firstSheet, "A1", "A3"), f.MergeCell(firstSheet, "B1", "C1"), f.MergeCell(firstSheet, "D1", "D3"), f.MergeCell(firstSheet, "E1", "E3"),
		}
	})
	calculated(t, book, brickColumn()).wantLoads("98.0665")
	calculated(t, "Tên;Dài (m);Nội lực;;\n;;N;M;b\nC1;5;100;0;330", brickColumn()).want("Tên", "C1")
	calculated(t, "Tên;;T;Tm\n;Trục;N;M\nC1;A;10;0", brickColumn()).wantLoads("98.0665")
	calculated(t, "Bảng kê\n;N;M\nC1;100;0", brickColumn()).wantNotice("was not read: “Bảng kê”", true)
	calculated(t, "Bảng kê;Cột\n;N;M\n;100;0", brickColumn()).wantNotice("“Bảng kê Cột”", true)
	wantRefusal(t, compression, "Kích thước (cm);;\nb;l0;N\n33;600;100", brickColumn(), "the column “l0” has no unit of its own")
}
