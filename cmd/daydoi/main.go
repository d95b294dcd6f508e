// Command daydoi runs Dây Dọi's calculators, and builds and serves its web page.
package main

import (
	"context"
	"errors"
	"io"
	"os"

	"github.com/alecthomas/kong"

	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/internal/release"
)

// Exit statuses.
const (
	passed   = 0
	failed   = 1
	badInput = 2
)

type commands struct {
	Lang    lang.Code        `enum:"vi,en" default:"vi" env:"DAYDOI_LANG" help:"Language of sheets and messages: vi or en."`
	Version kong.VersionFlag `help:"Print the version."`

	List    listCommand    `cmd:"" help:"List the calculators."`
	Example exampleCommand `cmd:"" help:"Print a calculator's worked example as a document."`
	Schema  schemaCommand  `cmd:"" help:"Print the JSON Schema of a calculator's documents."`
	Run     runCommand     `cmd:"" help:"Calculate a document, link or project. Exits with 1 if a check fails, and 2 on bad input."`
	Link    linkCommand    `cmd:"" help:"Print the link fragment of a document."`
	Report  reportCommand  `cmd:"" help:"Write the report of a document, link or project, as A4 HTML or Word."`
	Batch   batchCommand   `cmd:"" help:"Calculate a table of members, one a row. Exits with the status of the worst row."`
	Site    siteCommand    `cmd:"" help:"Write the static site into a folder. Needs Go and the source, unless this is a released command."`
	Serve   serveCommand   `cmd:"" help:"Serve the site on this machine."`
}

// console is what a command reads and writes, and the status that it ends with.
type console struct {
	ctx      context.Context
	in       io.Reader
	out, err io.Writer
	language lang.Code
	status   int
}

func main() {
	os.Exit(execute(os.Args[1:], &console{ctx: context.Background(), in: os.Stdin, out: os.Stdout, err: os.Stderr}))
}

func execute(args []string, c *console) int {
	var chosen commands
	helped := false
	parser := kong.Must(&chosen, kong.Name("daydoi"), kong.Description("Dây Dọi: structural calculations to Vietnamese standards."),
		kong.Vars{"version": release.Version()}, kong.Writers(c.out, c.err), kong.Exit(func(int) { helped = true }))
	if len(args) == 0 {
		args = []string{"--help"}
	}
	parsed, err := parser.Parse(args)
	if helped {
		return passed
	}
	if err == nil {
		c.language = chosen.Lang
		err = parsed.Run(c)
	}
	if err == nil {
		return c.status
	}
	if problem, ok := errors.AsType[*lang.Error](err); ok {
		c.complain(problem.Field, problem.Message.In(c.language))
	} else {
		c.complain("", err.Error())
	}
	return badInput
}

func (c *console) print(text string) error {
	_, err := io.WriteString(c.out, text)
	return err
}

func (c *console) complain(field, message string) {
	if field != "" {
		message = lang.Quote(field).EN + ": " + message
	}
	_, _ = io.WriteString(c.err, "daydoi: "+message+"\n") // there is nowhere left to report a failure
}
