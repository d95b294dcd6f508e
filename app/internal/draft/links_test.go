package draft

import (
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/project"
)

func linkedBeam() (project.Calculation, *Draft) {
	house := project.Example(lang.English)
	beam := house.Calculations[house.Index("floor-beam")]
	return beam, Of(beam)
}

func TestLinksMoveWithTheirRows(t *testing.T) {
	beam, d := linkedBeam()
	for _, step := range []struct {
		act  func()
		want string
	}{
		{func() { d.RaiseRow("loads", 2) }, "loads[1].w floor-live, loads[2].w floor"},
		{func() { d.CopyRow("loads", 1) }, "loads[1].w floor-live, loads[2].w floor-live, loads[3].w floor"},
		{func() { d.RemoveRow("loads", 1) }, "loads[1].w floor-live, loads[2].w floor"},
		{func() { d.RemoveRow("loads", 1) }, "loads[1].w floor"},
		{func() { d.RestoreRow("loads") }, "loads[1].w floor-live, loads[2].w floor"},
		{func() { d.CopyRow("loads", 0); d.CopyRow("spans", 1) }, "loads[2].w floor-live, loads[3].w floor"},
	} {
		step.act()
		var got []string
		for _, path := range slices.Sorted(maps.Keys(d.Links)) {
			got = append(got, path+" "+d.Links[path][0].From)
		}
		if strings.Join(got, ", ") != step.want {
			t.Fatalf("got %q, want %q", got, step.want)
		}
	}
	if beam.Links["loads[1].w"][0].From != "floor" || beam.Inputs["spans"].Text != "4.2" {
		t.Error("the draft changed the project's calculation")
	}
}

func TestALinkedInputIsNotTypedInUntilItIsUnlinked(t *testing.T) {
	_, d := linkedBeam()
	if d.Type("loads[1].w", "5") {
		t.Error("a linked cell took text")
	}
	d.Unlink("loads[1].w", "1.125")
	if cell := d.rows("loads")[0].Get("w"); cell.Text != "1.125" || cell.Typed || !d.Type("loads[1].w", "5") {
		t.Errorf("got %+v", cell)
	}
}
