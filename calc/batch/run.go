package batch

import (
	"context"
	"runtime"
	"slices"
	"sync"

	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/sheet"
	"github.com/daydoi/daydoi/internal/grid"
)

// Summary is the outcome of a whole table.
type Summary struct {
	Counts map[sheet.Verdict]int
	// Governing holds the governing row of each member, in the order of the file. It is empty if no column names the members.
	Governing []*Row
}

// chunk is rows that one goroutine calculates. It is small enough for slow calculators to show progress.
type chunk struct {
	rows []Row
	done chan struct{}
}

const chunkRows = 64

// Run calculates the rows on every core, and hands them to each in the order of the file.
// It stops at the first error of each, or when the context ends.
func (t *Table) Run(ctx context.Context, each func(*Row) error) (Summary, error) {
	if t.err != nil {
		return Summary{}, t.err
	}
	ctx, stop := context.WithCancelCause(ctx)
	var running sync.WaitGroup
	defer running.Wait()
	defer stop(nil)
	cores := runtime.GOMAXPROCS(0)
	work, ordered := make(chan chunk, 2*cores), make(chan chunk, 4*cores)
	running.Go(func() {
		defer close(ordered)
		defer close(work)
		if err := t.feed(ctx, work, ordered); err != nil {
			stop(err)
		}
	})
	for range cores {
		running.Go(func() { t.work(ctx, work) })
	}
	summary, members := Summary{Counts: map[sheet.Verdict]int{}}, t.newMembers()
	for c := range ordered {
		<-c.done
		for i := 0; i < len(c.rows) && ctx.Err() == nil; i++ {
			row := &c.rows[i]
			summary.Counts[row.Result.Verdict]++
			members.add(row)
			if err := each(row); err != nil {
				stop(err)
			}
		}
	}
	if ctx.Err() != nil {
		return Summary{}, context.Cause(ctx)
	}
	summary.Governing = members.governing()
	return summary, nil
}

// feed never waits for ever: both channels are drained even after the context ends.
func (t *Table) feed(ctx context.Context, work, ordered chan<- chunk) error {
	var rows []Row
	var inputs []calc.Input
	var cells []grid.Cell
	send := func() {
		c := chunk{rows, make(chan struct{})}
		work <- c
		ordered <- c
		rows = nil
	}
	fed, each := 0, len(t.bindings)
	for row, err := range t.sheet.Rows(ctx, t.options.MostRows+headRows+1) {
		if err != nil || ctx.Err() != nil {
			return err
		}
		if row.Line < t.firstLine || t.skipped[row.Line] {
			continue
		}
		if rows == nil {
			rows, inputs = make([]Row, 0, chunkRows), make([]calc.Input, chunkRows*each)
			cells = make([]grid.Cell, 0, chunkRows*len(t.header.Cells))
		}
		start := len(cells)
		cells = append(cells, row.Cells...)
		rows = append(rows, Row{Line: row.Line, table: t, cells: slices.Clip(cells[start:]), wrapped: row.Wrapped, inputs: inputs[len(rows)*each:][:each]})
		if fed++; len(rows) == chunkRows {
			send()
		}
	}
	if send(); fed != t.Rows {
		return refuse("Tệp đã thay đổi trong lúc đang tính.", "The file changed while it was being calculated.")
	}
	return nil
}

func (t *Table) work(ctx context.Context, chunks <-chan chunk) {
	calculator := t.newCalculator()
	for c := range chunks {
		for i := 0; i < len(c.rows) && ctx.Err() == nil; i++ {
			calculator.calculate(&c.rows[i])
		}
		close(c.done)
		runtime.Gosched() // WebAssembly has one thread and no preemption, so progress would otherwise wait for the queue to empty
	}
}
