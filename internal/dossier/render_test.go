package dossier

import (
	"cmp"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
	"unicode"

	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/sheet"
	"github.com/daydoi/daydoi/internal/dossier/layout"
	"github.com/daydoi/daydoi/internal/dossier/request"
	"github.com/daydoi/daydoi/internal/mathline"
)

// hardFormulas are, of all the examples, the widest formulas and the first with each kind of node, sign or odd symbol.
func hardFormulas() (hard []sheet.Step) {
	var all []sheet.Math
	for _, calculator := range calc.List(lang.Vietnamese) {
		for _, section := range calc.Run(must(calc.Example(calculator.ID)), calc.Options{}).Sheet.Sections {
			for _, step := range section.Steps {
				all = append(all, step.Lines...)
			}
		}
	}
	slices.SortStableFunc(all, func(a, b sheet.Math) int { return cmp.Compare(mathline.Width(b), mathline.Width(a)) })
	seen := map[string]bool{}
	var note func(sheet.Math)
	note = func(m sheet.Math) {
		for _, r := range m.Text {
			if r > unicode.MaxASCII || !unicode.In(r, unicode.Letter, unicode.Digit) {
				seen[strconv.Itoa(int(m.Kind))+string(r)] = true
			}
		}
		for _, part := range m.Parts {
			seen[strconv.Itoa(int(m.Kind))+strconv.Itoa(int(part.Kind))] = true
			note(part)
		}
	}
	for i, formula := range all {
		before := len(seen)
		if note(formula); len(seen) > before || i < 8 {
			hard = append(hard, sheet.Step{Title: strconv.Itoa(i), Lines: []sheet.Math{formula}})
		}
	}
	return hard
}

func TestLibreOfficeRendersTheWordFile(t *testing.T) {
	folder := t.TempDir()
	run := func(name string, args ...string) string {
		t.Helper()
		if _, err := exec.LookPath(name); err != nil {
			t.Skipf("%s is not installed", name)
		}
		command := exec.CommandContext(t.Context(), name, args...)
		command.Dir = folder
		out, err := command.Output()
		if err != nil {
			t.Fatalf("%s: %v", name, err)
		}
		return string(out)
	}
	doc := must(calc.Example("masonry.compression"))
	page, link := calc.Run(doc, calc.Options{}).Sheet, must(calc.Link(doc))
	page.Sections = []sheet.Section{{Title: "Công thức", Steps: hardFormulas()}}
	page.Figures[0].Shapes = append(page.Figures[0].Shapes, sheet.Shape{Label: "Trụ gạch ở giữa", Points: []sheet.Point{{X: 170, Y: 10}}})
	file := must(jobFor(request.Word, request.Full, lang.Vietnamese).write([]layout.Calculation{{Name: "Trụ T1", Sheet: page, Link: link}}, nil))
	if err := os.WriteFile(filepath.Join(folder, "report.docx"), file.Data, 0o600); err != nil {
		t.Fatal(err)
	}
	run("soffice", "-env:UserInstallation=file:///"+strings.TrimPrefix(filepath.ToSlash(t.TempDir()), "/"), "--headless", "--convert-to", "pdf", "report.docx")
	text := run("pdftotext", "-layout", "report.pdf", "-")
	pages := strconv.Itoa(strings.Count(text, "\f"))
	wantParts(t, text, "THUYẾT MINH TÍNH TOÁN", "Trang 2 / "+pages, "Trụ gạch ở giữa", "b = 1200", "×")
	wantNone(t, text, "¿", "❑") // LibreOffice's marks for a formula that it cannot read, and for a missing operand
	if !regexp.MustCompile(`1\. Trụ T1\.+ ?2\n`).MatchString(text) {
		t.Errorf("the contents lack the page number:\n%.2000s", text)
	}
	before, _, _ := strings.Cut(text, "Quét mã QR")
	run("pdftoppm", "-r", "200", "-gray", "-singlefile", "-f", strconv.Itoa(1+strings.Count(before, "\f")), "report.pdf", "page")
	if got := run("zbarimg", "--quiet", "--raw", "-Sdisable", "-Sqrcode.enable", "page.pgm"); got != hosted+link+"\n" {
		t.Errorf("the printed code reads %q", got)
	}
}
