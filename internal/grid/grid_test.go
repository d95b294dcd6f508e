package grid

import (
	"archive/zip"
	"fmt"
	"io"
	"strings"
	"testing"
)

// read spells the rows of a file's first sheet as "line:cell|cell", or returns its error.
func read(t *testing.T, content, encoding string) string {
	book, err := Open(io.NewSectionReader(strings.NewReader(content), 0, int64(len(content))), encoding)
	if err != nil {
		return err.Error()
	}
	var rows []string
	for row, err := range book.Sheets[0].Rows(t.Context(), 100) {
		if err != nil {
			return err.Error()
		}
		var cells []string
		for _, cell := range row.Cells {
			cells = append(cells, [...]string{Untyped: "", Text: "t ", Number: "n ", Date: "d ", Fault: "! "}[cell.Kind]+cell.Text)
		}
		rows = append(rows, fmt.Sprint(row.Line, ":", strings.Join(cells, "|")))
	}
	return strings.Join(rows, " ")
}

func TestText(t *testing.T) {
	for _, c := range []struct{ content, encoding, want string }{
		{"a,\"b,\"\"c\"\"\" , d\r\n\r\n\"x\ny\",\rz", "", "1:a|b,\"c\"|d 3:x\ny| 5:z"},
		{`5" bar,"A" wall,'=1,'a`, "", `1:5" bar|"A" wall|=1|'a`},
		{"\"sep=;\"\na;b,c\x1a", "", "2:a|b,c"},
		{"a\n\"b\nc\"d", "", "The quotation mark that opens on line 2 is not closed properly."},
		{"T\xFD\xF5\xCCng", "", "1:Tường"},
		{"\xFD\xF5", "windows-1252", "1:ýõ"},
		{"Tường,\xFF", "", "1:Tường|\uFFFD"},
		{"\xEF\xBB\xBFé", "windows-1252", "1:é"},
		{"\xFF\xFE\x00\x00a\x00\x00\x00", "", "1:a"},
		{"\x00a\x00,\x00b", "", "1:a|b"},
		{"%PDF-1.7 stream \x00\x01", "", errNotATable.Error()},
		{"a" + strings.Repeat(",", mostColumns) + "b", "", "Line 1 has more than 1000 columns."},
		{"a\n" + strings.Repeat("b", longestLine+1), "", "Line 2 is longer than 1 MB."},
	} {
		if got := read(t, c.content, c.encoding); got != c.want {
			t.Errorf("%.40q gave %q, want %q", c.content, got, c.want)
		}
	}
}

// workbookWith writes the least of a workbook around a sheet, and one more part that declares a size.
func workbookWith(t *testing.T, sheet string, declared uint64) string {
	var out strings.Builder
	archive := zip.NewWriter(&out)
	for name, content := range map[string]string{
		"xl/workbook.xml": `<workbook xmlns:r="r"><sheets><sheet name="A" r:id="1"/></sheets><calcPr fullCalcOnLoad="1"/></workbook>`,
		"xl/_rels/workbook.xml.rels": `<Relationships><Relationship Id="1" Type="x/worksheet" Target="/xl/a.xml"/>` +
			`<Relationship Id="2" Type="x/sharedStrings" Target="s.xml"/><Relationship Id="3" Type="x/styles" Target="f.xml"/></Relationships>`,
		"xl/s.xml": `<sst><si><r><t>N</t></r><r><t>d</t></r><rPh><t>x</t></rPh></si></sst>`,
		"xl/f.xml": `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="d\-mmm"/><numFmt numFmtId="165" formatCode="[Red]0\m&quot;m%&quot;"/>` +
			`<numFmt numFmtId="166" formatCode="&quot;N=&quot;0.0\ &quot;T&quot;;0"/></numFmts>` +
			`<cellXfs><xf numFmtId="0"/><xf numFmtId="164"/><xf numFmtId="165"/><xf numFmtId="10"/><xf numFmtId="166"/></cellXfs></styleSheet>`,
		"xl/a.xml": sheet,
	} {
		part, err := archive.Create(name)
		if err == nil {
			_, err = io.WriteString(part, content)
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	if _, err := archive.CreateRaw(&zip.FileHeader{Name: "large", UncompressedSize64: declared}); err != nil || archive.Close() != nil {
		t.Fatal(err)
	}
	return out.String()
}

func sheetOf(cells, after string) string {
	return `<worksheet><sheetData><row r="2">` + cells + `</row></sheetData>` + after + `</worksheet>`
}

func TestTheCellsOfAWorkbook(t *testing.T) {
	for sheet, want := range map[string]string{
		sheetOf(`<c t="s"><v>0</v></c><c r="C2" t="inlineStr"><is><t> a </t></is></c><c t="b"><v>1</v></c><c r="XFD2" s="1"/>`, ""): "2:t Nd||t a|t true",
		sheetOf(`<c><v>3.2999999999999998</v></c><c s="2"><v>1E3</v></c><c s="3"><v>7.0000000000000007E-2</v></c>`, ""):             "2:n 3.3|n 1000|n 7%",
		sheetOf(`<c s="1"><v>46054</v></c><c t="e"><f>1/0</f><v>#DIV/0!</v></c><c t="s"><v>1</v></c>`, ""):                          "2:d 2026-02-01|! #DIV/0!|! #REF!",
		sheetOf(`<c><f>A1</f><v>2</v></c><c t="str"><f>""</f><v/></c><c><f>A1</f><v/></c>`, ""):                                     "2:n 2||! =A1",
		sheetOf(`<c><v>1</v></c>`, `<mergeCells><mergeCell ref="A2:B1048576"/></mergeCells>`):                                       "2:n 1|n 1",
		sheetOf(`<c s="4"><v>10</v></c><c><f>A1</f><v>0</v></c><c><v>0</v></c>`, ""):                                                "2:n 10 T|! =A1|n 0",
		sheetOf(`<c r="XFD2"><v>1</v></c>`, ""):                                                                                     "Line 2 has more than 1000 columns.",
		`<worksheet><sheetData><row><c><v>1</v></c></row>`:                                                                          errNotATable.Error(),
	} {
		if got := read(t, workbookWith(t, sheet, 0), ""); got != want {
			t.Errorf("%s gave %q, want %q", sheet, got, want)
		}
	}
}

func TestTheLimitsOfSize(t *testing.T) {
	sheet := sheetOf(`<c><v>1</v></c>`, "")
	if under, over := read(t, workbookWith(t, sheet, largestUnpacked-2000), ""), read(t, workbookWith(t, sheet, largestUnpacked), ""); under != "2:n 1" || !strings.Contains(over, "500 MB") {
		t.Errorf("got %q and %q", under, over)
	}
	for size, refused := range map[int64]bool{LargestFile: false, LargestFile + 1: true} {
		if _, err := Open(io.NewSectionReader(strings.NewReader("a,b"), 0, size), ""); (err != nil) != refused {
			t.Errorf("%d bytes gave %v", size, err)
		}
	}
}

func FuzzSheet(f *testing.F) {
	f.Add(sheetOf(`<c r="B2" s="1" t="s"><f>A1</f><v>0</v></c>`, `<mergeCell ref="B2:C3"/>`))
	f.Fuzz(func(t *testing.T, sheet string) { read(t, workbookWith(t, sheet, 0), "") })
}

func FuzzWrittenTextIsReadBack(f *testing.F) {
	f.Add("=a,\"b\"\n;c")
	f.Fuzz(func(t *testing.T, text string) {
		if text != clean(text) || strings.ContainsRune(text, '\r') || text != strings.ToValidUTF8(text, "") {
			return
		}
		var out strings.Builder
		w := NewCSV(&out, true)
		if err := w.Write(TextCells("a", text)); err != nil || w.Close() != nil {
			t.Fatal(err)
		}
		if got := read(t, out.String(), ""); got != "1:a|"+text {
			t.Errorf("%q came back as %q", text, got)
		}
	})
}
