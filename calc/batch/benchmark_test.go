package batch

import (
	"bufio"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"runtime"
	"runtime/debug"
	"testing"
	"time"

	"github.com/daydoi/daydoi/internal/batchjob"
)

const (
	rowsASecond = 50_000
	// heapGrowth is how much more live heap ten times the rows may take.
	heapGrowth = 2 << 20
)

func pierFile(b *testing.B, rows int) *io.SectionReader {
	file, err := os.Create(filepath.Join(b.TempDir(), "piers.csv"))
	if err != nil {
		b.Fatal(err)
	}
	b.Cleanup(func() { _ = file.Close() })
	out := bufio.NewWriter(file)
	size, _ := out.WriteString("name,b [mm],h [mm],H [m],N [kN],M [kN*m],brick_grade,mortar,mortar_kind\n")
	for i := range rows {
		n, _ := fmt.Fprintf(out, "T%d,%d,330,3.3,%d.5,%d,75,5,cement-lime\n", i, 600+i%701, 100+i%307, i%9)
		size += n
	}
	if err := out.Flush(); err != nil {
		b.Fatal(err)
	}
	return io.NewSectionReader(file, 0, int64(size))
}

func runPiers(b *testing.B, file *io.SectionReader, progress func(int)) {
	table, err := Open(b.Context(), compression, file, Options{})
	if err != nil {
		b.Fatal(err)
	}
	if summary, err := table.Write(b.Context(), io.Discard, Output{Progress: progress}); err != nil || summary.Counts[Invalid] > 0 {
		b.Fatal(summary.Counts, err)
	}
}

func BenchmarkBatchSpeed(b *testing.B) {
	const rows = 100_000
	file := pierFile(b, rows)
	defer debug.SetGCPercent(debug.SetGCPercent(batchjob.GCPercent))
	b.ReportAllocs()
	for b.Loop() {
		runPiers(b, file, nil)
	}
	rate := float64(rows*b.N) * float64(time.Second) / float64(b.Elapsed())
	if b.ReportMetric(rate, "rows/s"); rate < rowsASecond {
		b.Errorf("%.0f rows a second; the target is %d", rate, rowsASecond)
	}
}

func BenchmarkBatchMemory(b *testing.B) {
	peak := func(rows int) (most uint64) {
		runPiers(b, pierFile(b, rows), func(done int) {
			if done%(rows/10) == 0 {
				var stats runtime.MemStats
				runtime.GC()
				runtime.ReadMemStats(&stats)
				most = max(most, stats.HeapAlloc)
			}
		})
		b.ReportMetric(float64(most)/(1<<20), fmt.Sprintf("MiB-at-%d-rows", rows))
		return most
	}
	for b.Loop() {
		if small, large := peak(30_000), peak(300_000); large > small+heapGrowth {
			b.Errorf("the heap grew from %d to %d bytes", small, large)
		}
	}
}
