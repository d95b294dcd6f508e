package main

import (
	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/project"
	"github.com/daydoi/daydoi/calc/report"
	"github.com/daydoi/daydoi/calc/sheet"
)

type runCommand struct {
	Source string `arg:"" help:"A document or project as a JSON file, - for standard input, or a link."`
	Format string `enum:"text,json,html" default:"text" help:"Output format: text, json or html."`
}

func (r runCommand) Run(c *console) error {
	var doc calc.Document
	data, err := readSource(r.Source, c.in)
	switch {
	case err != nil:
	case project.Is(data):
		var p project.Project
		if p, err = project.Parse(data); err == nil {
			return c.runProject(p, r.Format)
		}
	default:
		doc, err = parseDocument(data)
	}
	result := c.calculate(doc, err, r.Format == "json")
	if result.Verdict == sheet.Fail {
		c.status = failed
	}
	switch {
	case r.Format == "json":
		return c.encoder().Encode(result)
	case len(result.Errors) > 0:
		c.complainOf(result)
		return nil
	case r.Format == "html":
		return c.print(report.HTML(result.Sheet))
	}
	return c.print(report.Text(result.Sheet))
}

type linkCommand struct {
	Source string `arg:"" help:"A JSON file, or - for standard input."`
}

func (l linkCommand) Run(c *console) error {
	doc, err := load(l.Source, c.in)
	if result := c.calculate(doc, err, true); len(result.Errors) > 0 {
		c.complainOf(result)
		return nil
	}
	link, err := calc.Link(doc)
	if err != nil {
		return err
	}
	return c.print(link + "\n")
}

// calculate runs a document unless reading it gave an error, and sets the status if it is bad input.
func (c *console) calculate(doc calc.Document, err error, skipSheet bool) (result calc.Result) {
	if err != nil {
		result = calc.Refused(err, c.language)
	} else {
		result = calc.Run(doc, calc.Options{Language: c.language, SkipSheet: skipSheet})
	}
	if len(result.Errors) > 0 {
		c.status = badInput
	}
	return result
}

func (c *console) complainOf(result calc.Result) {
	for _, problem := range result.Errors {
		c.complain(problem.Field, problem.Message)
	}
}
