//go:build js && wasm

package app

import (
	"slices"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"github.com/daydoi/daydoi/app/internal/browser"
	"github.com/daydoi/daydoi/calc"
)

// chosen returns the label of the suggestion that a text control holds, if it holds one.
func chosen(c calc.Control) (label string, ok bool) {
	if i := slices.IndexFunc(c.Options, func(o calc.Option) bool { return o.Value == c.Text }); i >= 0 {
		return c.Options[i].Label, true
	}
	return "", false
}

func suggestions(c calc.Control) app.UI {
	var buttons []app.UI
	if _, settled := chosen(c); !settled {
		for _, option := range c.Options {
			buttons = append(buttons, app.Button().Type("button").DataSet("suggests", option.Value).Text(option.Label))
		}
	}
	class := "suggestions"
	if c.Error != "" && c.Text != "" { // they are the way out of the error, so they stay when focus leaves
		class += " needed"
	}
	return app.Div().Class(class).Body(buttons...)
}

// keepFocus stops a press on a suggestion from leaving the field, which would hide the list before the click lands.
func keepFocus(event browser.Value) {
	if event.Get("target").Call("closest", browser.Of("[data-suggests]")).Truthy() {
		event.Call("preventDefault")
	}
}

// makeRoom brings a search field up, so that the phone's keyboard does not cover its suggestions.
func makeRoom(event browser.Value) {
	if field := event.Get("target"); field.Call("matches", browser.Of(".words:has([data-suggests]) input")).Truthy() {
		reveal(field, "start")
	}
}

// selectChosen lets a new search replace a chosen suggestion, which is long to delete on a phone.
func selectChosen(event browser.Value) {
	if field := event.Get("target"); field.Call("matches", browser.Of(".chosen input")).Truthy() {
		field.Call("select")
	}
}

func (s *shell) takeSuggestion(event browser.Value) {
	button := event.Get("target").Call("closest", browser.Of("[data-suggests]"))
	if !button.Truthy() {
		return
	}
	control := button.Call("closest", browser.Of(".field")).Call("querySelector", browser.Of("input"))
	control.Call("focus")
	s.offer(control.Get("name").String(), button.Get("dataset").Get("suggests").String())
}
