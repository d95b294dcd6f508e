package main

import (
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/fstest"
)

func TestReportOutputAndStatus(t *testing.T) {
	for _, c := range []struct {
		load, flags string
		status      int
		out, err    string
	}{
		{"114", "", 0, `class="outcome pass"`, ""},
		{"116", "--depth summary --lang en -o -", 1, "Failing checks", ""},
		{"116", "--format docx", 1, "PK\x03\x04", ""},
		{"-1", "", 2, `class="outcome error"`, "daydoi: “N”: Không được âm"},
		{`"`, "", 2, "", "JSON sai cú pháp"},
		{"114", "--job J --member M --date D", 0, "<td>J</td></tr><tr><th>Hạng mục, cấu kiện</th><td>M</td></tr><tr><th>Ngày</th><td>D</td>", ""},
		{"114", "--author A --checker C", 0, "A</td><td><b class=\"strong\">Người kiểm tra</b>\n\n\nC</td>", ""},
		{"114", "--notes written", 0, "<p>written</p>", ""},
		{"114", "--address=", 0, "<code>#/v1/masonry.compression?begin=1", ""},
		{"114", "--address https://example.org/x/", 0, `href="https://example.org/x/#/v1/masonry.compression?`, ""},
		{"114", "--address example.org", 2, "", "“address”"},
		{"114", "--format pdf", 2, "", "hãy in bản HTML"},
		{"114", "--format body", 2, "", "“format”"},
		{"114", "--depth some", 2, "", "--depth"},
	} {
		invoke(t, columnDocument(c.load), strings.Fields("report - "+c.flags)...).require(t, c.status, c.out, c.err)
	}
	invoke(t, "", "report", invoke(t, columnDocument("116"), "link", "-").out).require(t, 1, `class="outcome fail"`, "")
	const whole = `{"version": 1, "project": {"job": "Nhà A"}, "calculations": [{"id": "a", "name": "Cột", "calc": "masonry.compression"}]}`
	invoke(t, whole, "report", "-").require(t, 2, "<td>Nhà A</td>", "(Cột)")
	invoke(t, `{"version": 2, "calculations": []}`, "report", "-").require(t, 2, "", "mới hơn")
}

func TestReportToAFile(t *testing.T) {
	t.Chdir(t.TempDir())
	source := columnDocument("114")
	if err := os.WriteFile("column.json", []byte(source), 0o600); err != nil {
		t.Fatal(err)
	}
	for _, c := range []struct{ name, flags, starts, err string }{
		{"a.DOCX", "", "PK", ""},
		{"a.htm", "", "<!doctype", ""},
		{"a.bin", "--format docx", "PK", ""},
		{"a.pdf", "", "", "hãy in bản HTML"},
		{"b.docx", "--format html", "", "không khớp"},
		{filepath.Join("missing", "a.html"), "", "", "Không ghi được"},
		{"column.json", "--format html", source, "ghi đè"},
	} {
		status := 0
		if c.err != "" {
			status = 2
		}
		invoke(t, "", strings.Fields("report column.json -o "+c.name+" "+c.flags)...).require(t, status, "", c.err)
		if got, err := os.ReadFile(c.name); !strings.HasPrefix(string(got), c.starts) || (err != nil) != (c.starts == "") {
			t.Errorf("%s: got %.20q and %v", c.name, got, err)
		}
	}
}

type screen struct{ strings.Builder }

func (*screen) Stat() (fs.FileInfo, error) {
	return fstest.MapFS{"tty": {Mode: fs.ModeDevice | fs.ModeCharDevice}}.Stat("tty")
}

func TestReportWritesNoWordFileToATerminal(t *testing.T) {
	show := func(format string) invocation {
		var out screen
		var err strings.Builder
		status := execute([]string{"report", "-", "--format", format}, &console{in: strings.NewReader(columnDocument("114")), out: &out, err: &err})
		return invocation{status, out.String(), err.String()}
	}
	show("docx").require(t, 2, "", "-o ")
	show("html").require(t, 0, "<!doctype", "")
	null, err := os.Open(os.DevNull)
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = null.Close() }()
	if showsOnScreen(null) {
		t.Error("the null device is taken for a terminal")
	}
}
