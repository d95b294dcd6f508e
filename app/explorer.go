//go:build js && wasm

package app

import (
	"maps"
	"slices"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"github.com/daydoi/daydoi/app/internal/browser"
	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/explore"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/sheet"
)

// explorer answers "what would make it pass?", and plots utilisation over one input.
type explorer struct {
	app.Compo

	Document calc.Document
	// Verdict is empty while there is no result.
	Verdict sheet.Verdict
	// Linked are the keys of the inputs that come from other calculations, and so cannot be changed here.
	Linked []string
	// Enter gives a control new text, as if it were typed.
	Enter    func(key, text string)
	Language lang.Code

	open bool
	// seen and seenIn are the document and language that everything below belongs to.
	seen   calc.Document
	seenIn lang.Code
	inputs []*explore.Input
	chosen string
	// from and to are the ends of the plot as typed, or empty for the usual ones.
	from, to string
	scan     *exploration
	applied  *appliedOffer
}

// everyInput is the chooser's value for the overview.
const everyInput = "*"

// appliedOffer is the last offer that was entered. It is taken once the document holds it.
type appliedOffer struct {
	input *explore.Input
	value string
	taken bool
}

func (p *explorer) say(text lang.Text) string { return text.In(p.Language) }

func (p *explorer) OnUpdate(app.Context) {
	if p.open {
		p.syncControls()
	}
}

func (p *explorer) OnDismount() { p.scan = nil }

// follow takes in what the editor has passed, and withdraws whatever belongs to other inputs.
func (p *explorer) follow() {
	if p.Verdict == "" {
		p.scan = nil
	}
	same := p.open && p.seen.Calc == p.Document.Calc && maps.Equal(p.seen.Inputs, p.Document.Inputs)
	if !p.open || (same && p.seenIn == p.Language) {
		return
	}
	if p.seen.Calc != p.Document.Calc {
		p.chosen, p.from, p.to, p.applied = "", "", "", nil
	}
	p.seen, p.seenIn, p.scan = calc.Document{Calc: p.Document.Calc, Inputs: maps.Clone(p.Document.Inputs)}, p.Language, nil
	p.inputs, _ = explore.Inputs(p.Document, p.Language) // the form shows what is invalid
	p.inputs = slices.DeleteFunc(p.inputs, func(in *explore.Input) bool { return slices.Contains(p.Linked, in.Key) })
	if a := p.applied; a != nil && !a.taken && p.input(a.input.Key) != nil && p.input(a.input.Key).Value == a.value {
		a.taken = true
	} else if !same {
		p.applied = nil
	}
}

func (p *explorer) input(key string) *explore.Input {
	if i := slices.IndexFunc(p.inputs, func(in *explore.Input) bool { return in.Key == key }); i >= 0 {
		return p.inputs[i]
	}
	return nil
}

func (p *explorer) Render() app.UI {
	p.follow()
	class, title := "explorer-call", lang.T("Khảo sát số liệu", "Explore an input")
	if p.Verdict == sheet.Fail {
		class, title = "explorer-call failing", lang.T("Làm sao để đạt?", "Make it pass?")
	}
	return app.Div().Class("explorer").Body(
		app.Button().ID("explore").Type("button").Class(class).OnClick(p.show).Text(p.say(title)),
		when(p.open, p.panel),
	)
}

func (p *explorer) show(ctx app.Context, _ app.Event) {
	p.open = true
	if p.follow(); p.scan == nil {
		p.start(ctx)
	}
	ctx.Defer(func(app.Context) { reveal(browser.Find("#explorer"), "start") })
}

func (p *explorer) close(ctx app.Context, _ app.Event) {
	p.open, p.seen, p.inputs, p.scan, p.applied = false, calc.Document{}, nil, nil, nil
	ctx.Defer(func(app.Context) { reveal(browser.Find("#explore"), "nearest") })
}

func (p *explorer) choose(ctx app.Context, _ app.Event) {
	p.chosen, p.from, p.to = source(ctx).Get("value").String(), "", ""
	p.start(ctx)
}

// syncControls writes the live values of the controls, which go-app would leave as they were or trim.
func (p *explorer) syncControls() {
	key := everyInput
	if in := p.subject(); in != nil {
		key = in.Key
	}
	browser.Find("#explorer-input").Set("value", browser.Of(key))
	for selector, text := range map[string]string{"#explorer-from": p.from, "#explorer-to": p.to} {
		if end := browser.Find(selector); end.Get("value").String() != text {
			end.Set("value", browser.Of(text))
		}
	}
}

// setRange follows each key, so that no plot stands under ends that it was not drawn for.
func (p *explorer) setRange(app.Context, app.Event) {
	p.chosen = browser.Find("#explorer-input").Get("value").String() // the ends belong to this input, even if it was only the default
	p.from, p.to = browser.Find("#explorer-from").Get("value").String(), browser.Find("#explorer-to").Get("value").String()
	if p.scan != nil {
		p.scan.plot, p.scan.problem = nil, nil
		p.scan.running, p.scan.stopped = false, p.scan.stopped || p.scan.running
	}
}

func (p *explorer) startOrStop(ctx app.Context, _ app.Event) {
	if p.scan != nil && p.scan.running {
		p.scan.running, p.scan.stopped = false, true
		return
	}
	p.start(ctx)
}

func (p *explorer) apply(ctx app.Context, _ app.Event) {
	if p.follow(); p.scan == nil {
		return
	}
	data := source(ctx).Get("dataset")
	for _, found := range p.scan.found {
		if found.input.Key == data.Get("key").String() && found.Text == data.Get("offer").String() {
			p.applied = &appliedOffer{input: found.input, value: found.Value}
			p.Enter(found.input.Key, found.Text)
			ctx.Defer(func(app.Context) { reveal(browser.Find("#explorer-applied"), "center") })
			return
		}
	}
}

func (p *explorer) undo(ctx app.Context, _ app.Event) {
	if a := p.applied; a != nil {
		p.applied = nil
		p.Enter(a.input.Key, a.input.Text)
		ctx.Defer(func(app.Context) { reveal(browser.Find("#explorer-run"), "nearest") })
	}
}
