package dossier

import (
	"bytes"
	"errors"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/project"
	"github.com/daydoi/daydoi/calc/sheet"
	"github.com/daydoi/daydoi/internal/dossier/request"
	"github.com/daydoi/daydoi/internal/sample"
)

func TestAReportOfOneCalculation(t *testing.T) {
	for _, format := range formats {
		job := jobFor(format, request.Full, lang.English)
		job.Title, job.Notes = request.TitleBlock{Job: "Nhà A", Member: "Cột C1", Author: "author", Checker: "checker", Date: "02/01/2026"}, "one\r\n  two"
		file := must(job.Document(column("116")))
		full := textOf(t, file)
		wantParts(t, full, "JobNhà A", "MemberCột C1", "Date02/01/2026", "Calculated by\n\n\nauthor", "Checked by\n\n\nchecker",
			"Editions usedTCVN 5573:2011", "SoftwareDây Dọi v9.8.7", "Contents", "1. Cột C1", "one\n  two", "Fail · Utilisation 1.01",
			"no independent engineering review", "0.88×")
		if !file.Failed || file.Errors != nil || file.Name != "report-nha-a-cot-c1" {
			t.Errorf("%s: got %v, %v and %s", format, file.Failed, file.Errors, file.Name)
		}
		if !bytes.Equal(file.Data, must(job.Document(column("116"))).Data) {
			t.Errorf("%s: two runs differ", format)
		}
		job.Depth = request.Summary
		file = must(job.Document(column("114")))
		wantParts(t, textOf(t, file), "Summary", "Pass · Utilisation 0.99", "→ Pass (0.99)")
		wantNone(t, textOf(t, file), "0.88×", "Fail")
		if file.Failed {
			t.Errorf("%s: a pass is reported as failed", format)
		}
	}
}

func TestASummaryHidesNoFailureOrWarning(t *testing.T) {
	random, failures, warnings := rand.New(rand.NewPCG(376, 1)), 0, 0
	for _, calculator := range calc.List(lang.English) {
		doc := sample.Document(calculator.ID, random)
		page := calc.Run(doc, calc.Options{Language: lang.English}).Sheet
		want := slices.Concat(page.Warnings, page.NotChecked, page.Assumptions)
		for _, check := range page.Checks {
			if !check.OK {
				want, failures = append(want, check.Title+check.Reference+check.RatioText(lang.English)+"Fail"), failures+1
			}
		}
		for _, section := range page.Sections {
			for _, step := range section.Steps {
				if step.Check != nil && !step.Check.OK {
					want = append(want, step.Remark+"→ Fail")
				}
			}
		}
		warnings += len(page.Warnings)
		for _, format := range formats {
			file := must(jobFor(format, request.Summary, lang.English).Document(doc))
			if wantParts(t, textOf(t, file), want...); format == request.Word {
				wantValid(t, calculator.ID, file)
			}
		}
	}
	if failures == 0 || warnings == 0 {
		t.Errorf("the samples have %d failures and %d warnings", failures, warnings)
	}
}

func TestWordHasEveryNumberLabelAndCellOfTheSheet(t *testing.T) {
	var leaves func(sheet.Math) string
	leaves = func(m sheet.Math) string {
		text := m.Text + m.Detail
		for _, part := range m.Parts {
			text += leaves(part)
		}
		return text
	}
	digits := func(text string) string {
		return strings.Join(strings.FieldsFunc(text, func(r rune) bool { return !strings.ContainsRune("0123456789−+=<>≤≥", r) }), "")
	}
	for _, calculator := range calc.List(lang.Vietnamese) {
		doc := must(calc.Example(calculator.ID))
		page, body := calc.Run(doc, calc.Options{}).Sheet, wordBody(t, must(jobFor(request.Word, request.Full, lang.Vietnamese).Document(doc)))
		text, want, got := body.words(), "", ""
		for _, section := range page.Sections {
			for _, step := range section.Steps {
				wantParts(t, text, append(slices.Concat(step.Cells...), step.Title, step.Remark, step.Reference)...)
				want += digits(leaves(sheet.Math{Parts: step.Lines}))
			}
		}
		for _, equation := range body.all("m:oMath") {
			got += digits(equation.words())
		}
		groups := body.all("wpg:wgp")
		if got != want || len(groups) != len(page.Figures) {
			t.Fatalf("%s: %d drawings for %d, and equations\n%s\nfor\n%s", calculator.ID, len(groups), len(page.Figures), got, want)
		}
		for i, figure := range page.Figures {
			labels, points := "", 0
			for _, shape := range figure.Shapes {
				if labels += shape.Label; shape.Label == "" {
					points += len(shape.Points)
				}
			}
			if groups[i].words() != labels || len(groups[i].all("a:pt")) != points {
				t.Errorf("%s: the drawing %q is not whole", calculator.ID, figure.Caption)
			}
		}
	}
}

func TestAProjectShowsErrorsAndWhatTheyStop(t *testing.T) {
	add := func(id, load string) project.Calculation {
		return project.Calculation{ID: id, Name: "Column " + id, Notes: "about " + id, Calc: "masonry.compression", Inputs: column(load).Inputs}
	}
	p := project.Project{Title: project.TitleBlock{Job: "own job", Date: "own date"}, Calculations: []project.Calculation{
		add("a", "114"), add("b", "116"), add("c", "-1"), add("d", "1"), {ID: "e", Calc: "masonry.unheard-of"}, add("f", "1"),
	}}
	p.Calculations[3].Links = map[string][]project.Term{"N": {{From: "c", Output: "Nu"}}}
	p.Calculations[5].Links = map[string][]project.Term{"N": {{From: "a", Output: "Nu", Factor: "0.5"}}}
	for _, format := range formats {
		var shares []float64
		job := jobFor(format, request.Summary, lang.English)
		job.Title.Date, job.Notes, job.Address, job.Progress = "given date", "on it all", "", func(share float64) { shares = append(shares, share) }
		file := must(job.Project(p))
		text := textOf(t, file)
		wantParts(t, text, "Jobown job", "Dategiven date", "on it all", "6 calculations: 3 in error, 1 failing, 2 passing", "about c",
			"3Column c——Error, with no result", "4Column d——Error", "(N): Cannot be negative", "“Column c” has an error", "There is no calculator", "is linked", "&N=57.")
		if links := strings.Count(text, "#/v1/"); links != 3 || !file.Failed || len(file.Errors) != 3 {
			t.Errorf("%s: got %d links, %v and %v", format, links, file.Failed, file.Errors)
		}
		if !slices.IsSorted(shares) || shares[0] > 0.1 || shares[len(shares)-1] != 1 {
			t.Errorf("%s: progress %v", format, shares)
		}
	}
}

func TestOnlyADraftKeepsAnUnusedEntryWithoutAWarning(t *testing.T) {
	job, doc := jobFor(request.HTML, request.Summary, lang.English), column("100&bf=900")
	wantParts(t, textOf(t, must(job.Document(doc))), "Warnings: 1")
	wantNone(t, textOf(t, must(job.Draft(doc))), "Warnings")
}

func TestABadRequestNamesItsField(t *testing.T) {
	for i, c := range []struct {
		field  string
		change func(*Job)
	}{
		{"format", func(j *Job) { j.Format = "pdf" }},
		{"depth", func(j *Job) { j.Depth = "" }},
		{"address", func(j *Job) { j.Address = "example.org" }},
		{"address", func(j *Job) { j.Address = "file:///daydoi.html" }},
		{"address", func(j *Job) { j.Address = "https://" }},
		{"address", func(j *Job) { j.Address = "https://name:word@example.org/" }},
	} {
		job := jobFor(request.HTML, request.Full, lang.English)
		c.change(&job)
		_, lone := job.Document(column("1"))
		_, whole := job.Project(project.Project{})
		for _, err := range []error{lone, whole} {
			if problem, ok := errors.AsType[*lang.Error](err); !ok || problem.Field != c.field {
				t.Errorf("case %d: got %v, want an error in %s", i, err, c.field)
			}
		}
	}
}

func TestTheLinkIsOnTheAddressWithoutItsQueryOrFragment(t *testing.T) {
	job, doc := jobFor(request.Word, request.Summary, lang.English), column("100")
	job.Address = " https://example.org/dây dọi/?fbclid=1#/about"
	relations := parse(t, unzip(t, must(job.Document(doc)).Data)["word/_rels/document.xml.rels"])
	want := "https://example.org/d%C3%A2y%20d%E1%BB%8Di/" + must(calc.Link(doc))
	if !slices.ContainsFunc(relations.children, func(n *node) bool { return n.attributes["Target"] == want }) {
		t.Errorf("no link to %s", want)
	}
}

func BenchmarkExampleProject(b *testing.B) {
	p := project.Example(lang.Vietnamese)
	for _, format := range formats {
		b.Run(string(format), func(b *testing.B) {
			for b.Loop() {
				must(jobFor(format, request.Full, lang.Vietnamese).Project(p))
			}
		})
	}
}
