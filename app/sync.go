//go:build js && wasm

package app

import (
	"reflect"
	"slices"
	"strconv"

	"github.com/daydoi/daydoi/app/internal/browser"
	"github.com/daydoi/daydoi/calc"
)

func controlElement(key string) browser.Value {
	return browser.Document().Call("getElementById", browser.Of(fieldID(key)))
}

// syncControls writes the draft's values into the controls that show something else.
//
// go-app trims a value before it writes it, which would move the caret and break Telex composition.
// The draft holds typed text exactly, so this never touches the field that is being typed in.
func (e *editor) syncControls() {
	// Calls to the browser are slow, so a control that is as it was last time is left alone.
	before := e.synced
	e.synced = slices.Collect(e.form.Controls())
	for i, control := range e.synced {
		if !control.Applies || (before != nil && reflect.DeepEqual(control, before[i])) {
			continue
		}
		switch element := controlElement(control.Key); {
		case control.Kind == calc.SwitchControl:
			element.Set("checked", browser.Of(control.Text == "true"))
		case hasPictures(control):
			for _, radio := range element.Call("querySelectorAll", browser.Of("input")).Items() {
				radio.Set("checked", browser.Of(radio.Get("value").String() == control.Text))
			}
		case element.Get("value").String() != control.Text:
			element.Set("value", browser.Of(control.Text))
		}
	}
}

// unfold opens each fold that hides an error. For a calculation just opened,
// it also opens those that hide a changed input, and closes the rest.
func (e *editor) unfold(justOpened bool) {
	for i, group := range e.form.Groups {
		needed := slices.ContainsFunc(group.Controls, func(c calc.Control) bool {
			return c.Folded && c.Applies && (c.Error != "" || (justOpened && c.Changed))
		})
		if needed || justOpened {
			browser.Find(".group:nth-child("+strconv.Itoa(i+1)+") details").Set("open", browser.Of(needed))
		}
	}
}
