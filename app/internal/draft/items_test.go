package draft

import (
	"strings"
	"testing"

	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/project"
)

func TestALinkNeverSlipsToAnotherRow(t *testing.T) {
	raise, remove, restore := func(d *Draft) { d.RaiseRow("layers", 2) }, func(d *Draft) { d.RemoveRow("layers", 1) }, func(d *Draft) { d.RestoreRow("layers") }
	add := func(d *Draft) { d.CopyRow("layers", 2) }
	for name, c := range map[string]struct {
		steps []func(*Draft)
		want  string
	}{
		"moved":             {[]func(*Draft){raise}, "?"},
		"others moved":      {[]func(*Draft){func(d *Draft) { d.RaiseRow("layers", 3) }}, "1"},
		"deleted":           {[]func(*Draft){remove}, "?"},
		"restored":          {[]func(*Draft){remove, restore}, "1"},
		"replaced":          {[]func(*Draft){remove, add}, "?"},
		"added and deleted": {[]func(*Draft){add, remove}, "?"},
		"typed in":          {[]func(*Draft){func(d *Draft) { d.Type("layers[1].g", "7") }}, "7"},
	} {
		layers := strings.ReplaceAll("g:1~;g:2~;g:3~", "~", "~source:area~class:structure")
		first := map[string][]project.Term{"N": {{From: "floor", Output: "gk_layers", Item: 1, Factor: "1 m2"}}}
		p := project.Project{Calculations: []project.Calculation{
			{ID: "floor", Calc: "loads.dead", Inputs: map[string]calc.Input{"layers": {Text: layers}}},
			{ID: "pier", Calc: "masonry.compression", Links: first},
		}}
		d, e := Of(p.Calculations[0]), project.Evaluator{Language: lang.English}
		for _, step := range c.steps {
			before := e.Run(p)[0].Result
			step(d)
			p.Calculations[0] = d.Into(p.Calculations[0])
			d.ReleaseItems(&p, 0, before, func(c project.Calculation) project.Outcome { return e.Resolve(p, c) })
		}
		if got := e.Run(p)[1].Document.Inputs["N"].Text; got != c.want {
			t.Errorf("%s: got %s, want %s", name, got, c.want)
		}
		if first["N"][0].Item != 1 || first["N"][0].Of != 0 {
			t.Errorf("%s changed the state that undo goes back to", name)
		}
	}
}

func TestRearrangingLoadsLeavesTheLinksToReactions(t *testing.T) {
	p, e := project.Example(lang.English), project.Evaluator{Language: lang.English}
	at := p.Index("floor-beam")
	d := Of(p.Calculations[at])
	for _, step := range []func(string, int){d.RaiseRow, d.CopyRow, d.RemoveRow} {
		before := e.Run(p)[at].Result
		step("loads", 2)
		p.Calculations[at] = d.Into(p.Calculations[at])
		d.ReleaseItems(&p, at, before, func(c project.Calculation) project.Outcome { return e.Resolve(p, c) })
		if problems := e.Run(p)[p.Index("pier")].Result.Errors; len(problems) > 0 {
			t.Fatal(problems)
		}
	}
}
