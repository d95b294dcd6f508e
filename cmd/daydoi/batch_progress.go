package main

import (
	"fmt"
	"io"
	"os"
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode"

	"github.com/daydoi/daydoi/calc/batch"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/sheet"
)

// meter shows how far a batch has got, on one line of a terminal.
type meter struct {
	// screen is nil if there is no terminal, or the rows themselves are scrolling past on it.
	screen io.Writer
	rows   int
	next   time.Time
	width  int
}

const meterPause = 200 * time.Millisecond

func newMeter(c *console, rows int, quiet bool) *meter {
	m := &meter{rows: rows, next: time.Now().Add(meterPause)}
	if onTerminal(c.err) && (quiet || !onTerminal(c.out)) {
		m.screen = c.err
	}
	return m
}

func onTerminal(stream io.Writer) bool {
	file, isFile := stream.(*os.File)
	if !isFile {
		return false
	}
	info, err := file.Stat()
	return err == nil && info.Mode()&os.ModeCharDevice != 0
}

func (m *meter) show(done int) {
	if m.screen != nil && time.Now().After(m.next) {
		m.next = time.Now().Add(meterPause)
		m.width, _ = fmt.Fprintf(m.screen, "\r%d / %d (%d %%)", done, m.rows, 100*done/m.rows) // progress is not worth a failure
	}
}

func (m *meter) clear() {
	if m.width > 0 {
		_, _ = fmt.Fprintf(m.screen, "\r%*s\r", m.width, "")
	}
}

// summarise writes the counts to standard error, after the governing rows of the worst members if asked.
func (c *console) summarise(summary batch.Summary, listMembers bool) {
	say := func(vi, en string, args ...lang.Text) { c.complain("", lang.T(vi, en).With(args...).In(c.language)) }
	number := func(n int) lang.Text { return lang.Same(strconv.Itoa(n)) }
	const mostListed = 20
	if members := slices.SortedStableFunc(slices.Values(summary.Governing), batch.Compare); listMembers && len(members) > 0 {
		say("Dòng bất lợi nhất của từng cấu kiện ({0} trong {1}; --governing ghi ra tất cả):", "The governing row of each member ({0} of {1}; --governing writes them all):",
			number(min(len(members), mostListed)), number(len(members)))
		for _, row := range members[:min(len(members), mostListed)] {
			outcome := string(row.Result.Verdict)
			if ratio := row.Result.Utilisation; ratio != nil {
				outcome += " " + lang.Number(*ratio, 4).In(c.language)
			}
			name := strings.Join(strings.FieldsFunc(row.Name(), unicode.IsControl), " ")
			say("  dòng {0}, {1}: {2}", "  line {0}, {1}: {2}", number(row.Line), lang.Same(name), lang.Same(strings.Join(append([]string{outcome}, row.Result.Warnings...), "  ")))
		}
	}
	counts := summary.Counts
	say("Đạt: {0}; không đạt: {1}; không có kết luận: {2}; lỗi: {3}.", "Pass: {0}; fail: {1}; no verdict: {2}; error: {3}.",
		number(counts[sheet.Pass]), number(counts[sheet.Fail]), number(counts[sheet.None]), number(counts[batch.Invalid]))
}
