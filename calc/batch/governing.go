package batch

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/daydoi/daydoi/calc/sheet"
	"github.com/daydoi/daydoi/internal/grid"
)

// Compare orders rows from the worst: errors, failures with no ratio, failures and passes by falling utilisation, and rows with no verdict.
func Compare(a, b *Row) int {
	return cmp.Or(rank(a.Result.Verdict)-rank(b.Result.Verdict), cmp.Compare(b.severity(), a.severity()))
}

func rank(verdict sheet.Verdict) int {
	return slices.Index([]sheet.Verdict{Invalid, sheet.Fail, sheet.Pass, sheet.None}, verdict)
}

func (r *Row) severity() float64 {
	switch {
	case r.Result.Utilisation != nil:
		return *r.Result.Utilisation
	case r.Result.Verdict == sheet.Fail:
		return math.Inf(1)
	}
	return 0
}

// members follows the rows of each member, wherever they are in the file.
type members struct {
	table  *Table
	byName map[string]*member
	all    []*member
	name   []byte
	// above holds the names of the row before.
	above []grid.Cell
	// needs are the keys of the main values that are areas of steel required.
	needs []string
}

type member struct {
	worst, neediest *Row
	// redesigned is true if the rows propose different bars. Their utilisations are then of different members.
	redesigned bool
}

func (t *Table) newMembers() *members {
	m := &members{table: t, byName: map[string]*member{}, above: make([]grid.Cell, len(t.member))}
	for _, output := range t.main {
		if strings.HasSuffix(output.Key, "_req") && strings.HasPrefix(output.Unit, "mm2") {
			m.needs = append(m.needs, output.Key)
		}
	}
	return m
}

func (m *members) add(row *Row) {
	if len(m.table.member) == 0 {
		return
	}
	m.name = m.name[:0]
	leading := true
	for part, i := range m.table.member {
		if leading = leading && row.cells[i].Text == ""; leading { // as merged cells are saved in a text file
			row.cells[i] = m.above[part]
		}
		m.above[part] = row.cells[i]
		m.name = append(append(m.name, row.cells[i].Text...), 0)
	}
	found := m.byName[string(m.name)]
	if found == nil {
		first := row.kept()
		found = &member{worst: first, neediest: first}
		m.byName[string(m.name)], m.all = found, append(m.all, found)
		return
	}
	for key, value := range row.Main() {
		found.redesigned = found.redesigned || value.Text != found.worst.Result.Values[key].Text
	}
	if Compare(row, found.worst) < 0 {
		found.worst = row.kept()
	}
	if m.need(row) > m.need(found.neediest) {
		found.neediest = row.kept()
	}
}

// kept copies a row, so that it does not hold its whole chunk in memory.
func (r *Row) kept() *Row {
	copied := *r
	copied.inputs, copied.cells = slices.Clone(r.inputs), slices.Clone(r.cells)
	return &copied
}

func (m *members) need(row *Row) (area float64) {
	for _, key := range m.needs {
		area += row.Result.Values[key].Value
	}
	return area
}

func (m *members) governing() []*Row {
	rows := make([]*Row, len(m.all))
	for i, found := range m.all {
		rows[i] = found.worst
		if !found.redesigned || found.worst.Result.Verdict != sheet.Pass {
			continue
		}
		if m.need(found.neediest) > m.need(found.worst) {
			rows[i] = found.neediest
		}
		rows[i].Result.Warnings = append(slices.Clip(rows[i].Result.Warnings), m.table.say(
			"Các dòng của cấu kiện này cho cốt thép khác nhau, và thép của dòng này có thể không đủ cho dòng khác. Hãy nhập cốt thép đã chọn rồi tính lại.",
			"The rows of this member give different steel, and that of this row may not serve the others. Enter the steel that you choose, and run again."))
	}
	return rows
}
