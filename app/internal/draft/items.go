package draft

import (
	"maps"
	"math"
	"slices"
	"sync"

	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/project"
)

// shift is a change to the rows of a table, after which a place in a list of results may stand for another row.
type shift int

const (
	unshifted shift = iota
	resized
	moved
)

// ReleaseItems follows an edit of the calculation at a place, whose result was before. A link notices by itself that its list
// has another length. This covers the rest: a link whose item may be another row loses it, and is an error until it is chosen again.
func (d *Draft) ReleaseItems(p *project.Project, at int, before calc.Result, resolve func(project.Calculation) project.Outcome) {
	how, source := d.shift, p.Calculations[at]
	if d.shift = unshifted; how == unshifted {
		return
	}
	after := sync.OnceValue(func() calc.Result {
		if form, err := calc.Outline(resolve(source).Document, lang.English); err == nil && !form.Long {
			return form.Preview()
		}
		return calc.Result{}
	})
	for i, c := range p.Calculations {
		links := maps.Clone(c.Links)
		for path, terms := range c.Links {
			links[path] = slices.Clone(terms)
			for n, term := range terms {
				if term.From != source.ID || term.Item == 0 {
					continue
				}
				was := listOf(before, term)
				if term.Of == 0 {
					term.Of = len(was)
				}
				// A list whose length is already wrong could come back to the right one with other rows in it.
				if (was != nil && len(was) != term.Of) || (how == moved && !sameItem(was, listOf(after(), term), term.Item)) {
					term.Item, term.Of = 0, 0
				}
				links[path][n] = term
			}
		}
		p.Calculations[i].Links = links
	}
}

func listOf(result calc.Result, term project.Term) []float64 {
	if list := result.Values[term.Output].List; list != nil {
		return *list
	}
	return nil
}

// sameItem allows for sums that were added in another order.
func sameItem(a, b []float64, item int) bool {
	return item <= min(len(a), len(b)) && math.Abs(a[item-1]-b[item-1]) <= 1e-9*(1+math.Abs(a[item-1]))
}
