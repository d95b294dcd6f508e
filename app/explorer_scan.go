//go:build js && wasm

package app

import (
	"cmp"
	"errors"
	"slices"
	"time"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"github.com/daydoi/daydoi/app/internal/browser"
	"github.com/daydoi/daydoi/calc/explore"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/report"
	"github.com/daydoi/daydoi/calc/sheet"
)

// exploration is one scan and what it has found so far.
type exploration struct {
	running, stopped bool
	share            float64
	found            []explorerFinding
	plot             *explore.Plot
	drawing          string
	problem          *lang.Error
}

type explorerFinding struct {
	explore.Finding
	input *explore.Input
}

// overview reports whether every main input is tried, rather than one.
func (p *explorer) overview() bool { return p.Verdict == sheet.Fail && p.input(p.chosen) == nil }

// subject is the input that is explored: the chosen one, or else the first main number.
func (p *explorer) subject() *explore.Input {
	if in := p.input(p.chosen); in != nil || p.overview() {
		return in
	}
	var first *explore.Input
	for _, in := range slices.Backward(p.inputs) {
		if in.From != "" && (first == nil || in.Main || !first.Main) {
			first = in
		}
	}
	return first
}

func (p *explorer) start(ctx app.Context) {
	ctx.Defer(func(app.Context) { p.syncControls() })
	in := p.subject()
	if p.scan = nil; p.Verdict == "" || (in == nil && !p.overview()) {
		return
	}
	if in != nil && in.Key != p.chosen {
		p.from, p.to = "", ""
	}
	scan := &exploration{running: true}
	p.scan = scan
	inputs, failing, from, to := p.inputs, p.Verdict == sheet.Fail, p.from, p.to
	part := p.slicer(scan)
	ctx.Async(func() {
		if in == nil {
			scan.tryMain(inputs, part)
		} else {
			scan.study(in, failing, cmp.Or(from, in.From), cmp.Or(to, in.To), part)
		}
		scan.running = false
		p.Update()
	})
}

// slicer returns the Progress of each part of a scan. It lets the browser paint and take input between slices
// of work, and stops a scan that is no longer the one on show.
func (p *explorer) slicer(scan *exploration) func(part, parts int) explore.Progress {
	const slice, betweenRenders = 30 * time.Millisecond, 250 * time.Millisecond
	var began, rendered time.Time
	return func(part, parts int) explore.Progress {
		return func(share float64) bool {
			if time.Since(began) > slice {
				if scan.share = (float64(part) + share) / float64(parts); time.Since(rendered) > betweenRenders {
					rendered = time.Now()
					p.Update()
				}
				painted := make(chan struct{})
				browser.AfterPaint(func() { close(painted) })
				<-painted
				began = time.Now()
			}
			return p.scan == scan && scan.running
		}
	}
}

// tryMain finds one fix for each main input, changes of design first.
func (e *exploration) tryMain(inputs []*explore.Input, part func(int, int) explore.Progress) {
	var designs, others []*explore.Input
	for _, in := range inputs {
		if in.Main && in.Caution == "" {
			designs = append(designs, in)
		} else if in.Main {
			others = append(others, in)
		}
	}
	for i, in := range slices.Concat(designs, others) {
		finding, err := in.Nearest(part(i, len(designs)+len(others)))
		if err != nil {
			return
		}
		e.found = append(e.found, explorerFinding{finding, in})
	}
}

// study searches each side of one input if the calculation fails, and plots it if it is a number.
func (e *exploration) study(in *explore.Input, failing bool, from, to string, part func(int, int) explore.Progress) {
	searches := 0
	if failing {
		findings, err := in.EachSide(part(0, 2))
		if searches = 1; err != nil {
			return
		}
		for _, finding := range findings {
			e.found = append(e.found, explorerFinding{finding, in})
		}
	}
	if in.From == "" {
		return
	}
	plot, err := in.Plot(from, to, part(searches, searches+1))
	if e.problem, _ = errors.AsType[*lang.Error](err); err == nil {
		e.plot, e.drawing = &plot, report.SVG(plot.Figure)
	}
}
