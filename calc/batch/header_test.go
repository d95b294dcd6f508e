package batch

import (
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/unicode/norm"
)

const clean = `Tên,member,b [mm],h [mm],H [m],N [kN],brick_grade,mortar,mortar_kind
Cột 1,column,330,450,3.3,100.5,75,2.5,cement-lime
Cột 2,column,330,450,3.3,1200,75,2.5,cement-lime
`

func TestTheOutputIsTheInputThenTheResults(t *testing.T) {
	r := calculated(t, clean, Options{})
	const header = "Tên,member,b [mm],h [mm],H [m],N [kN],brick_grade,mortar,mortar_kind,verdict,utilisation,error,Nu [kN],Ncrc [kN],R [MPa],e0 [mm],warnings\n"
	if !strings.HasPrefix(r.text, header+"Cột 1,column,330,450,3.3,100.5,75,2.5,cement-lime,pass,0.8739") {
		t.Errorf("got %s", r.text)
	}
	r.wantLoads("100.5", "1200")
	r.want("verdict", "pass", "fail")
	r.want("Nu [kN]", "114.9984", "114.9984")
}

func TestFilesAsPeopleSaveThemGiveTheSameOutput(t *testing.T) {
	semicolons := strings.NewReplacer(",", ";", ".", ",").Replace(clean)
	utf16 := func(order unicode.Endianness, mark unicode.BOMPolicy, text string) string {
		encoded, _ := unicode.UTF16(order, mark).NewEncoder().String(text)
		return encoded
	}
	header, body, _ := strings.Cut(clean, "\n")
	first, second, _ := strings.Cut(body, "\n")
	want := calculated(t, clean, Options{}).text
	for name, text := range map[string]string{
		"byte-order mark":       "\ufeff" + clean,
		"Excel's Unicode text":  utf16(unicode.LittleEndian, unicode.UseBOM, strings.NewReplacer(",", "\t", "\n", "\r\n").Replace(clean)),
		"UTF-16, big-endian":    utf16(unicode.BigEndian, unicode.UseBOM, clean),
		"UTF-16 with no mark":   utf16(unicode.LittleEndian, unicode.IgnoreBOM, clean),
		"Windows-1258":          strings.NewReplacer("ê", "\xEA", "ộ", "\xF4\xF2").Replace(clean),
		"decomposed":            norm.NFD.String(clean),
		"semicolons":            semicolons,
		"grouped thousands":     strings.Replace(semicolons, "1200", "1.200", 1),
		"quoted decimal commas": `"` + strings.NewReplacer(";", `","`, "\n", "\"\n\"").Replace(strings.TrimSpace(semicolons)) + `"`,
		"sep line":              "sep=!\n" + strings.ReplaceAll(clean, ",", "!"),
		"title":                 "BẢNG KÊ CỘT, tầng 1\n,,,\n" + clean,
		"title block":           "Mác gạch,xem bảng,Mác vữa,xem bảng\nNgười lập\n" + clean,
		"units row":             "Tên,member,b,h,H,N,brick_grade,mortar,mortar_kind\n,,mm,(mm),[m],kN,-,,\n" + body,
		"units row above":       ",,mm,mm,m,kN,,,\nTên,member,b,h,H,N,brick_grade,mortar,mortar_kind\n" + body,
		"units given twice":     header + "\n,,mm,mm,m,KN,,,\n" + body,
		"blank rows":            "\n" + strings.ReplaceAll(clean, "\n", "\n,,,,,,,,\n \n"),
		"stray spaces":          strings.NewReplacer(",", " ,\u00a0", "Cột 1", ` "Cột 1"`).Replace(clean),
		"lone CR":               strings.ReplaceAll(clean, "\n", "\r"),
		"trailing separators":   strings.ReplaceAll(clean, "\n", ",,\n"),
		"separators after data": header + "\n" + strings.ReplaceAll(body, "\n", ",\n"),
		"repeated header":       header + "\n" + first + "\n" + header + "\n" + second,
	} {
		if got := calculated(t, text, Options{}).text; got != want {
			t.Errorf("%s gave\n%s", name, got)
		}
	}
}

func TestHeadingsAndChoicesInWords(t *testing.T) {
	for _, heading := range []string{
		"N [daN]", "n (DAN)", "Lực nén [daN]", "LUC NEN, daN", "Axial force (daN)", "N_daN", "N: Lực nén [daN]", "Lực nén N (daN)", "Lực nén (N) [daN]",
	} {
		calculated(t, `"`+heading+"\"\n10000", brickColumn()).wantLoads("100")
	}
	calculated(t, "N [T]\n10\n\"5+5\"\n100 kN", brickColumn()).wantLoads("98.0665", "98.0665", "100")
	calculated(t, "Lực nén [daN],Mác gạch\nN,brick_grade\n10000,75", brickColumn()).wantLoads("100")
	calculated(t, "N,mortar [mác],life [năm]\n100,25,100", brickColumn()).wantLoads("100")

	options := brickColumn()
	options.Set["support"] = "free"
	pinned := mustOpen(t, compression, clean, Options{}).calculator.Form.Field("support").LabelOf("pinned")
	calculated(t, "N\tSUPPORT\n100\t"+pinned.VI+"\n100\t"+strings.ToUpper(pinned.EN)+"\n100\tPinned\n100\tpined", options).
		wantLoads("100", "100", "100", "is not an option")
}

func TestCaseOnlyMattersWhereItSeparatesTwoKeys(t *testing.T) {
	options := brickColumn()
	delete(options.Set, "H")
	calculated(t, "B,H,h,n\n330,3300,450,100", options).wantLoads("100")
	calculated(t, "B,h,N\n330,450,100", options).wantLoads("H: Missing")
	wantRefusal(t, compression, "B,H,H,N\n330,450,3300,100", options, "Letter case tells these inputs apart: h, H")
}

func TestAHeaderThatCouldBeMisreadIsRefused(t *testing.T) {
	for text, part := range map[string]string{
		"N [mm]\n100":                     "“mm” measures a length; this input needs a force",
		"N [kip]\n100":                    "Unknown unit “kip”",
		"N,H\nkip,ft\n100,10":             "Unknown unit",
		"N,Lực nén\n100,90":               "Columns 1 (“N”) and 2 (“Lực nén”) both give the input N",
		"N [kN],M\nT,\n10,0":              "“kN” in its heading, but “T” on line 2",
		"Lực nén (N)\n100":                "may hold a symbol or a unit",
		"N,M\n100,0\nM,N\n0,100":          "Line 3 starts a table with other columns",
		"N,M\n100,0\nN [T],M [Tm]\n100,0": "Line 3 starts a table with other columns or units",
		"x,y\n1,2":                        "There is no header",
		"N,M\n":                           "no rows of data",
		"N,M\nkN,kNm\n,\n":                "no rows of data",
		"":                                "no rows of data",
		"N,note\n100,\"open\n100,x\n":     "quotation mark that opens on line 2",
		"\xD0\xCF\x11\xE0\xA1\xB1":        "old Excel file (.xls)",
	} {
		wantRefusal(t, compression, text, brickColumn(), part)
	}
	wantRefusal(t, "masonry.compresion", clean, Options{}, "Did you mean “masonry.compression”")
	wantRefusal(t, compression, clean, Options{Set: map[string]string{"mortr": "5"}}, "Did you mean “mortar”")
	wantRefusal(t, compression, clean, Options{Set: map[string]string{"N": "5", "n": "6"}}, "given twice")
	wantRefusal(t, compression, clean, Options{Decimal: "dot"}, "point or comma")
	wantRefusal(t, compression, clean, Options{Encoding: "vni"}, "There is no encoding")
	wantRefusal(t, compression, clean, Options{Sheet: "Cột"}, "has no sheet")
}

func TestAColumnThatIsNotUsedIsNamedWithTheNearestInput(t *testing.T) {
	for _, heading := range []string{"Mx", "Mômen", "Momnet along h", "M tính toán", "Uốn [kNm]"} {
		r := calculated(t, "name,N,"+heading+"\nC1,100,50", brickColumn())
		r.wantNotice("“"+heading+"” is not an input, so it was not used. Did you mean M (", true)
		r.wantNotice("kept but not used: “name”.", true)
		r.want(heading, "50")
	}
	calculated(t, "N,M\n100,0", brickColumn()).wantNotice("not used", false)
	calculated(t, "Tính theo tấn\nN,M\n100,0", brickColumn()).wantNotice("was not read: “Tính theo tấn”", true)
}

func TestColumnsCanBeMapped(t *testing.T) {
	const text = "Tải,N,M\n-10,5,70"
	for _, source := range []string{"-Tải [tf]", "|tai| [T]", "-#1 [tonf]"} {
		options := brickColumn()
		options.Map = map[string]string{"N": source, "M": ""}
		r := calculated(t, text, options)
		r.wantLoads("98.0665")
		r.wantNotice("kept but not used: “N”", true)
	}
	wantRefusal(t, compression, text, Options{Map: map[string]string{"N": "#4"}}, "There is no column “#4”")
	wantRefusal(t, compression, "N [kN]\n5", Options{Map: map[string]string{"N": "N [T]"}}, "is in “kN”, not “T”")
	wantRefusal(t, compression, text, Options{Map: map[string]string{"support": "-Tải"}}, "has no sign")
	wantRefusal(t, compression, "x,x\n1,2", Options{Map: map[string]string{"N": "x"}}, "Several columns")
}

func TestATableWithAnErrorShowsItsColumnsAndCannotRun(t *testing.T) {
	table, _ := open(t, compression, "N,n,b\n1,2,3", Options{})
	if len(table.Columns) != 3 || table.Columns[2].Inputs["b"] != "#3" {
		t.Errorf("got %+v", table.Columns)
	}
	if _, err := table.Run(t.Context(), nil); err == nil {
		t.Error("it ran")
	}
}
