package main

import (
	"cmp"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/project"
	"github.com/daydoi/daydoi/internal/dossier"
	"github.com/daydoi/daydoi/internal/dossier/request"
	"github.com/daydoi/daydoi/internal/release"
)

type reportCommand struct {
	Source  string         `arg:"" help:"A document or project as a JSON file, - for standard input, or a link."`
	Format  request.Format `placeholder:"html|docx" help:"The kind of file. By default that of the output's extension, or html."`
	Depth   request.Depth  `enum:"summary,full" default:"full" help:"summary leaves out the intermediate steps; full has them all."`
	Output  string         `short:"o" placeholder:"FILE" help:"The file to write, in place of standard output."`
	Address *string        `placeholder:"URL" help:"The hosted page that QR codes and links open. By default the release's own; with none, links are printed as text."`

	Job     string `group:"Title block" help:"The building or job. Each of these replaces a project's own entry."`
	Member  string `group:"Title block" help:"The member or part of the job."`
	Author  string `group:"Title block" help:"Who calculated it."`
	Checker string `group:"Title block" help:"Who checked it."`
	Date    string `group:"Title block" help:"The date, as it is to be printed."`
	Notes   string `group:"Title block" help:"Notes on the calculation, or on the whole project."`
}

func (r reportCommand) Run(c *console) error {
	toFile := r.Output != "" && r.Output != "-"
	format, err := r.format(toFile)
	switch {
	case err != nil:
		return err
	case format == request.Word && !toFile && showsOnScreen(c.out):
		return &lang.Error{Field: "output", Message: lang.T(
			"Không in tệp Word ra màn hình được. Hãy thêm -o thuyet-minh.docx.", "A Word file cannot be shown in a terminal. Add -o report.docx.")}
	case toFile && namesOneFile(r.Source, r.Output):
		return &lang.Error{Field: "output", Message: lang.T("Thuyết minh sẽ ghi đè lên chính tệp số liệu.", "The report would overwrite its own source.")}
	}
	file, err := r.write(c, dossier.Job{Report: request.Report{
		Format: format, Depth: r.Depth, Language: c.language, Release: release.Version(), Address: *cmp.Or(r.Address, new(release.Address())),
		Title: request.TitleBlock{Job: r.Job, Member: r.Member, Author: r.Author, Checker: r.Checker, Date: r.Date}, Notes: r.Notes,
	}})
	if err != nil {
		return err
	}
	if c.complainOf(calc.Result{Errors: file.Errors}); len(file.Errors) > 0 {
		c.status = badInput
	} else if file.Failed {
		c.status = failed
	}
	if !toFile {
		return c.print(string(file.Data))
	}
	if err := os.WriteFile(r.Output, file.Data, 0o666); err != nil {
		return &lang.Error{Field: "output", Message: lang.T("Không ghi được tệp: {0}", "Cannot write the file: {0}").With(lang.Same(err.Error()))}
	}
	return nil
}

func (r reportCommand) write(c *console, job dossier.Job) (dossier.File, error) {
	data, err := readSource(r.Source, c.in)
	if err != nil {
		return dossier.File{}, err
	}
	if project.Is(data) {
		whole, err := project.Parse(data)
		if err != nil {
			return dossier.File{}, err
		}
		return job.Project(whole)
	}
	doc, err := parseDocument(data)
	if err != nil {
		return dossier.File{}, err
	}
	return job.Document(doc)
}

func (r reportCommand) format(toFile bool) (request.Format, error) {
	refuse := func(vi, en string) (request.Format, error) {
		return "", &lang.Error{Field: "format", Message: lang.T(vi, en).With(lang.Quote(filepath.Base(r.Output)))}
	}
	implied := map[string]request.Format{".html": request.HTML, ".htm": request.HTML, ".docx": request.Word}[strings.ToLower(filepath.Ext(r.Output))]
	switch {
	case r.Format != "" && r.Format != request.HTML && r.Format != request.Word, toFile && r.Format == "" && implied == "":
		return refuse("Thuyết minh chỉ có dạng html hoặc docx: hãy chọn bằng --format hoặc đuôi tệp. Muốn có PDF, hãy in bản HTML.",
			"A report is html or docx: choose with --format or the file's extension. For a PDF, print the HTML.")
	case r.Format != "" && implied != "" && r.Format != implied:
		return refuse("Định dạng không khớp với đuôi của tệp {0}.", "The format does not match the extension of {0}.")
	}
	return cmp.Or(r.Format, implied, request.HTML), nil
}

// showsOnScreen takes any character device but the null one for a terminal.
func showsOnScreen(out io.Writer) bool {
	file, ok := out.(interface{ Stat() (fs.FileInfo, error) })
	if !ok {
		return false
	}
	info, err := file.Stat()
	null, _ := os.Stat(os.DevNull)
	return err == nil && info.Mode()&fs.ModeCharDevice != 0 && !os.SameFile(info, null)
}

func namesOneFile(a, b string) bool {
	first, _ := os.Stat(a)
	second, _ := os.Stat(b)
	return os.SameFile(first, second) // false if either is missing
}
