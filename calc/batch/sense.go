package batch

import (
	"math"
	"strings"

	"github.com/daydoi/daydoi/calc/internal/input"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/internal/grid"
)

func (t *Table) isAxial(b *binding) bool {
	return t.isForce(b.column) && b.field.Key == "N" && loose(t.columns[b.column].name) == "p"
}

// checkSense refuses an axial force of the sense that the calculator does not check. A calculator that checks either
// takes the size of the force, and its input "action" says which. Only N=P, given in so many words, is taken as it stands.
func (c *calculator) checkSense(row *Row) {
	b := &c.bindings[c.axial]
	cell := row.cells[b.column]
	mapped, readable := grid.ParseNumber(row.inputs[c.axial].Text)
	if !readable || mapped == 0 || b.field.Min < 0 || (b.told && b.sign == kept) {
		return
	}
	pulled, size := b.sign.apply(mapped) > 0, math.Abs(mapped)
	wantsPull := worded(b.field, "tens") || strings.EqualFold(c.doc.Inputs["action"].Text, "tension")
	if pulled != wantsPull {
		size = -size
		senses := map[bool]lang.Text{true: lang.T("kéo", "tension"), false: lang.T("nén", "compression")}
		c.reject(row, b, lang.T("Cấu kiện chịu {0} (P = {1}), còn bài toán này kiểm tra {2}.", "The member is in {0} (P = {1}), but this calculation checks {2}.").
			With(senses[pulled], lang.Decimal(cell.Text), senses[wantsPull]))
	}
	row.inputs[c.axial].Text = input.Plain(size)
	c.enter(row)
}

// warnOfForces names the forces and likely inputs of a row that were not used.
func (c *calculator) warnOfForces(row *Row) {
	names := make([]byte, 0, 32)
	for _, i := range c.unchecked {
		if nonZero(row.cells[i]) {
			names = append(append(names, ", "...), c.columns[i].name...)
		}
	}
	if len(names) == 0 {
		return
	}
	warning, known := c.warnings[string(names)]
	if !known {
		warning = c.say("Chưa kiểm tra: {0}.", "Not checked: {0}.", lang.Same(string(names[2:])))
		c.warnings[string(names)] = warning
	}
	row.Result.Warnings = append(row.Result.Warnings, warning)
}
