package main

import (
	"encoding/json"
	"strings"
	"text/tabwriter"

	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/project"
)

type listCommand struct {
	Format string `enum:"text,json" default:"text" help:"Output format: text or json."`
}

func (l listCommand) Run(c *console) error {
	calculators := calc.List(c.language)
	if l.Format == "json" {
		return c.encoder().Encode(calculators)
	}
	var lines strings.Builder
	for _, calculator := range calculators {
		lines.WriteString(calculator.ID + "\t" + calculator.Title + "\t" + calculator.Standard + "\n")
	}
	table := tabwriter.NewWriter(c.out, 0, 0, 2, ' ', 0)
	if _, err := table.Write([]byte(lines.String())); err != nil {
		return err
	}
	return table.Flush()
}

type exampleCommand struct {
	Calc string `arg:"" help:"A calculator, such as masonry.compression, or \"project\" for the example project."`
}

func (e exampleCommand) Run(c *console) error {
	if e.Calc == "project" {
		return c.encoder().Encode(project.Example(c.language))
	}
	doc, err := calc.Example(e.Calc)
	if err != nil {
		return err
	}
	return c.encoder().Encode(doc)
}

type schemaCommand struct {
	Calc string `arg:"" help:"A calculator, such as masonry.compression."`
}

func (s schemaCommand) Run(c *console) error {
	schema, err := calc.Schema(s.Calc, c.language)
	if err != nil {
		return err
	}
	return c.print(string(schema) + "\n")
}

func (c *console) encoder() *json.Encoder {
	encoder := json.NewEncoder(c.out)
	encoder.SetIndent("", "  ")
	return encoder
}
