package batch

import (
	"errors"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/xuri/excelize/v2"
)

const firstSheet = "Sheet1"

func workbookOf(t *testing.T, fill func(*excelize.File) []error) string {
	t.Helper()
	var out strings.Builder
	file := excelize.NewFile()
	if err := errors.Join(errors.Join(fill(file)...), file.Write(&out)); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func styled(file *excelize.File, cell string, style excelize.Style) error {
	id, err := file.NewStyle(&style)
	return errors.Join(err, file.SetCellStyle(firstSheet, cell, cell, id))
}

func TestAWorkbookIsReadByItsValuesAndTypes(t *testing.T) {
	book := workbookOf(t, func(f *excelize.File) []error {
		return []error{
			f.SetCellStr(firstSheet, "B1", "Cột tầng 1"), f.MergeCell(firstSheet, "B1", "D1"),
			f.SetSheetRow(firstSheet, "B2", &[]string{"N", "H", "openings"}), f.SetCellStr(firstSheet, "C3", "m"), f.MergeCell(firstSheet, "B2", "B3"),
			f.SetCellValue(firstSheet, "B4", 99.125), styled(f, "B4", excelize.Style{CustomNumFmt: new(`0 "kN"`)}),
			f.SetCellValue(firstSheet, "C4", 3.3), f.MergeCell(firstSheet, "C4", "C9"),
			f.SetCellValue(firstSheet, "D4", 0.25), styled(f, "D4", excelize.Style{NumFmt: 9}),
			f.SetCellValue(firstSheet, "B5", time.Date(2026, 2, 1, 0, 0, 0, 0, time.UTC)),
			f.SetCellFormula(firstSheet, "B6", "B4*2"),
			f.SetCellStr(firstSheet, "B7", "1.200"),
			f.SetCellValue(firstSheet, "B8", 500), f.SetRowVisible(firstSheet, 8, false),
			f.SetCellStr(firstSheet, "B9", "10 T"),
		}
	})
	options := brickColumn()
	delete(options.Set, "H")
	r := calculated(t, book, options)
	r.wantLoads("99.125", "made this cell a date or a time (2026-02-01)", "“=B4*2” has no saved value", "can be 1.2 or 1200", "500", "98.0665")
	r.want("openings", "25%", "", "", "", "", "")
	r.wantNotice("Rows hidden in the sheet: 1.", true)
}

func TestTheChoiceOfASheet(t *testing.T) {
	book := func(hidden bool, second ...string) string {
		return workbookOf(t, func(f *excelize.File) []error {
			_, err := f.NewSheet("Tầng 2")
			return []error{
				err, f.SetSheetRow(firstSheet, "A1", &[]string{"N", "M"}), f.SetCellInt(firstSheet, "A2", 100),
				f.SetSheetRow("Tầng 2", "A1", &second), f.SetCellInt("Tầng 2", "A2", 200), f.SetSheetVisible("Tầng 2", !hidden),
			}
		})
	}
	options := brickColumn()
	calculated(t, book(false, "notes"), options).wantNotice("Only the sheet “Sheet1” was read, not “Tầng 2”", true)
	calculated(t, book(true, "N", "M"), options).wantLoads("100")
	two := book(false, "N", "M")
	wantRefusal(t, compression, two, options, "Several sheets hold a table: “Sheet1”, “Tầng 2”")
	options.Sheet = "tang 2"
	calculated(t, two, options).wantLoads("200")
	wantRefusal(t, compression, two, Options{Sheet: "3"}, "Its sheets: “Sheet1”, “Tầng 2”")
	if names := Sheets(fileOf(two)); !slices.Equal(names, []string{firstSheet, "Tầng 2"}) || Sheets(fileOf(clean)) != nil {
		t.Errorf("got %q", names)
	}
}

func TestAWorkbookOfResults(t *testing.T) {
	table := mustOpen(t, compression, strings.NewReplacer("TH1", "=1+1", "Case Type", "@type", "Story2", "007").Replace(forces), brickColumn())
	book := written(t, table, Output{Format: XLSX})
	file, err := excelize.OpenReader(strings.NewReader(book))
	if err != nil {
		t.Fatal(err)
	}
	if names := file.GetSheetList(); !slices.Equal(names, []string{"results", "governing", "notices"}) {
		t.Errorf("the sheets are %q", names)
	}
	for _, want := range []struct {
		sheet, cell, value string
		text               bool
	}{
		{"results", "D1", "@type", true}, {"results", "C2", "=1+1", true}, {"results", "A4", "007", true}, {"results", "G2", "-10", false},
		{"results", "M2", "pass", true}, {"results", "P2", "114.9984", false}, {"governing", "G2", "-11", false},
	} {
		value, _ := file.GetCellValue(want.sheet, want.cell)
		kind, _ := file.GetCellType(want.sheet, want.cell)
		if formula, _ := file.GetCellFormula(want.sheet, want.cell); value != want.value || formula != "" || (kind == excelize.CellTypeInlineString) != want.text {
			t.Errorf("got %q of type %v and the formula %q, want %+v", value, kind, formula, want)
		}
	}
	if got, want := calculated(t, book, brickColumn()).text, written(t, table, Output{}); got != want {
		t.Errorf("read again, it gives\n%s\nnot\n%s", got, want)
	}
}
