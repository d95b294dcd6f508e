package shelf

import (
	"strconv"
	"strings"
	"testing"

	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/project"
	"github.com/daydoi/daydoi/calc/sheet"
)

func TestAnImportedFileCanBeExportedAndOpenedAgain(t *testing.T) {
	// 0.4 MB of rows pass 1 MiB when they are indented, and with 7.6 MB of notes they then pass 8 MiB.
	rows := strings.TrimSuffix(strings.Repeat(`{"start":1,"end":2,"EA":1,"EI":1},`, 11_000), ",")
	for _, noted := range []int{0, 190} {
		p, err := project.Parse([]byte(`{"version":1,"calculations":[{"id":"frame","calc":"analysis.frame","inputs":{"members":[` + rows + `]}}]}`))
		if err != nil {
			t.Fatal(err)
		}
		for i := range noted {
			p.Calculations = append(p.Calculations, project.Calculation{ID: strconv.Itoa(i), Calc: "loads.live", Notes: strings.Repeat("đ", project.LongestNotes)})
		}
		if data, problem := Export(p); problem != nil || strings.Contains(string(data), "\n") != (noted == 0) {
			t.Errorf("%d notes: %d bytes, %v", noted, len(data), problem)
		}
	}
}

func TestAnExportSaysWhenItWillNotOpen(t *testing.T) {
	var p project.Project
	for i := range project.MostCalculations + 1 {
		if i == project.MostCalculations {
			if _, problem := Export(p); problem != nil {
				t.Fatal(problem)
			}
		}
		p.Calculations = append(p.Calculations, calculation(strconv.Itoa(i), "1"))
	}
	if data, problem := Export(p); problem == nil || problem.Field != "calculations" || !strings.Contains(string(data), `"id": "200"`) {
		t.Errorf("got %v", problem)
	}
}

func TestAnExcerptKeepsTheWarningsOfItsLinks(t *testing.T) {
	for load, want := range map[string]string{"50": "second", "500": "first second"} { // the first column carries 115 kN
		column := func(id string) project.Calculation {
			doc, _ := calc.ParseLink("#/v1/masonry.compression?member=column&b=330&h=450&H=3300&brick_grade=75&mortar=2.5&mortar_kind=cement-lime&N=" + load)
			return project.Calculation{ID: id, Calc: doc.Calc, Inputs: doc.Inputs}
		}
		p := project.Project{Calculations: []project.Calculation{column("first"), column("apart"), column("second")}}
		p.Calculations[2].Links = map[string][]project.Term{"N": {{From: "first", Output: "Nu", Factor: "0.5"}}}
		whole := project.Run(p, lang.English)[2]
		excerpt := Excerpt(p, p.Calculations[2], whole.Document, whole.Complete(calc.Result{Sheet: &sheet.Sheet{}}).Sheet)
		var ids []string
		for _, c := range excerpt.Calculations {
			ids = append(ids, c.ID)
		}
		last := project.Run(excerpt, lang.English)[len(ids)-1].Result
		if strings.Join(ids, " ") != want || len(last.Warnings) != len(whole.Result.Warnings) || *last.Utilisation != *whole.Result.Utilisation {
			t.Errorf("N = %s: got %v with %q", load, ids, last.Warnings)
		}
		if said := excerpt.Calculations[len(ids)-1].Notes + strings.Join(last.Sheet.Assumptions, ""); strings.Count(said, "is linked") != 1 {
			t.Errorf("N = %s: got %q", load, said)
		}
	}
}

func TestOneCopyOfTheAppKeepsOneStore(t *testing.T) {
	for address, want := range map[string]string{
		"https: /daydoi/": "/daydoi/", "https: /daydoi/index.html": "/daydoi/", "http: /": "/",
		"file: /C:/Users/a/daydoi.html": "file", "content: /downloads/17/daydoi.html": "file",
	} {
		protocol, path, _ := strings.Cut(address, " ")
		if got := StoreName(protocol, path); got != "daydoi.projects:"+want {
			t.Errorf("%s: got %s", address, got)
		}
	}
}
