package main

import (
	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/report"
	"github.com/daydoi/daydoi/calc/sheet"
)

type runCommand struct {
	Source string `arg:"" help:"A JSON file, - for standard input, or a link."`
	Format string `enum:"text,json,html" default:"text" help:"Output format: text, json or html."`
}

func (r runCommand) Run(c *console) error {
	_, result := c.calculate(r.Source, r.Format == "json")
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
	doc, result := c.calculate(l.Source, true)
	if len(result.Errors) > 0 {
		c.complainOf(result)
		return nil
	}
	link, err := calc.Link(doc)
	if err != nil {
		return err
	}
	return c.print(link + "\n")
}

// calculate runs a source, and sets the status if it is bad input.
func (c *console) calculate(source string, skipSheet bool) (calc.Document, calc.Result) {
	var result calc.Result
	doc, err := load(source, c.in)
	if err != nil {
		result = calc.Refused(err, c.language)
	} else {
		result = calc.Run(doc, calc.Options{Language: c.language, SkipSheet: skipSheet})
	}
	if len(result.Errors) > 0 {
		c.status = badInput
	}
	return doc, result
}

func (c *console) complainOf(result calc.Result) {
	for _, problem := range result.Errors {
		c.complain(problem.Field, problem.Message)
	}
}
