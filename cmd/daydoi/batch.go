package main

import (
	"context"
	"errors"
	"io"
	"os"
	"os/signal"
	"path/filepath"
	"runtime/debug"
	"strings"

	"github.com/daydoi/daydoi/calc/batch"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/sheet"
	"github.com/daydoi/daydoi/internal/batchjob"
)

type batchCommand struct {
	Calc string `arg:"" help:"The calculator, such as masonry.compression."`
	File string `arg:"" optional:"" help:"A CSV or .xlsx file with one member a row, or - for standard input."`

	Output    string   `short:"o" placeholder:"FILE" help:"Write a .csv or .xlsx file for Excel, instead of CSV to standard output."`
	Template  bool     `help:"Write a table to fill in, with the worked example as its one row."`
	Set       []string `sep:"none" placeholder:"KEY=VALUE" help:"A value for every row that has none of its own."`
	Map       []string `sep:"none" placeholder:"KEY=COLUMN" help:"Take an input from a column: M=M2, N=-P, Q=|V3|, b=#3 or 'N=-P [tf]'. KEY= gives it no column."`
	Member    []string `sep:"none" placeholder:"COLUMN" help:"A column that names the member. Those of an ETABS or SAP2000 table are known."`
	Governing bool     `help:"Write only the governing row of each member."`
	Links     bool     `help:"Add the link of each row."`
	Sheet     string   `placeholder:"NAME" help:"The sheet of a workbook."`
	Encoding  string   `placeholder:"NAME" help:"utf-8, utf-16le, utf-16be, windows-1258 or windows-1252, for a file that does not mark it."`
	Decimal   string   `placeholder:"point|comma" help:"The decimal mark, for numbers such as 1.200."`
}

func batchError(vi, en string, args ...lang.Text) error {
	return &lang.Error{Message: lang.T(vi, en).With(args...)}
}

func (b batchCommand) Run(c *console) error {
	format, known := map[string]batch.Format{".csv": batch.ExcelCSV, ".xlsx": batch.XLSX}[strings.ToLower(filepath.Ext(b.Output))]
	switch {
	case !known && b.Output != "" && b.Output != "-":
		return batchError("Tên tệp kết quả phải có đuôi .csv hoặc .xlsx.", "The name of the output must end in .csv or .xlsx.")
	case b.Template == (b.File != ""):
		return batchError("Hãy ghi một tệp số liệu, hoặc --template để lấy tệp mẫu.", "Give either a file of members, or --template for one to fill in.")
	case b.Template:
		return b.write(c, func(out io.Writer) error { return batch.Template(out, b.Calc, format, c.language) })
	}
	err := b.calculate(c, format)
	if errors.Is(err, context.Canceled) {
		return batchError("Đã dừng giữa chừng; kết quả chưa đầy đủ.", "Stopped part way; the results are incomplete.")
	}
	return err
}

func (b batchCommand) calculate(c *console, format batch.Format) error {
	set, setErr := assignments(b.Set)
	mapped, mapErr := assignments(b.Map)
	if err := errors.Join(setErr, mapErr); err != nil {
		return err
	}
	file, release, err := b.open(c.in)
	if err != nil {
		return err
	}
	defer release()
	defer debug.SetGCPercent(debug.SetGCPercent(batchjob.GCPercent))
	defer debug.SetMemoryLimit(debug.SetMemoryLimit(1 << 30)) // holds back the heap of a large workbook
	ctx, stop := signal.NotifyContext(c.ctx, os.Interrupt)
	defer stop()
	table, err := batch.Open(ctx, b.Calc, file, batch.Options{
		Language: c.language, Set: set, Map: mapped, Member: b.Member, Sheet: b.Sheet, Encoding: b.Encoding, Decimal: b.Decimal,
	})
	if err != nil {
		return err
	}
	var summary batch.Summary
	meter := newMeter(c, table.Rows, format != batch.CSV || b.Governing)
	err = b.write(c, func(out io.Writer) (err error) {
		summary, err = table.Write(ctx, out, batch.Output{Format: format, Links: b.Links, Governing: b.Governing, Progress: meter.show})
		return err
	})
	meter.clear()
	// Notices come last, where a long table does not push them off the screen.
	if err == nil {
		c.summarise(summary, !b.Governing)
	}
	for _, notice := range table.Notices {
		c.complain("", notice)
	}
	if summary.Counts[batch.Invalid] > 0 {
		c.status = badInput
	} else if summary.Counts[sheet.Fail] > 0 {
		c.status = failed
	}
	return err
}

func assignments(flags []string) (map[string]string, error) {
	values := map[string]string{}
	for _, flag := range flags {
		key, value, complete := strings.Cut(flag, "=")
		if _, twice := values[key]; twice || !complete {
			return nil, batchError("Hãy ghi {0} theo dạng tên=giá trị, mỗi tên một lần.", "Write {0} as key=value, and each key once.", lang.Quote(flag))
		}
		values[key] = value
	}
	return values, nil
}
