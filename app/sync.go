//go:build js && wasm

package app

import (
	"reflect"
	"slices"

	"github.com/daydoi/daydoi/app/internal/browser"
	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/lang"
)

func controlElement(key string) browser.Value {
	return browser.Document().Call("getElementById", browser.Of(fieldID(key)))
}

// shown returns the controls that are on the page: of a table, only those of its open row.
func (e *editor) shown() (controls []calc.Control) {
	for control := range e.form.Controls() {
		if !control.Applies {
			continue
		}
		controls = append(controls, control)
		for i, end := e.page(control); i < end; i++ {
			if control.Kind == calc.ListControl || e.openRows[control.Key] == i+1 {
				controls = append(controls, control.Rows[i].Controls...)
			}
		}
	}
	return slices.DeleteFunc(controls, func(c calc.Control) bool { return !c.Applies })
}

func isTable(c calc.Control) bool { return c.Kind == calc.ListControl || c.Kind == calc.RowsControl }

// syncControls writes the draft's values into the controls that show something else.
//
// go-app trims a value before it writes it, which would move the caret and break Telex composition.
// The draft holds typed text exactly, so this never touches the field that is being typed in.
func (e *editor) syncControls() {
	// Calls to the browser are slow, so a control that is as it was last time is left alone.
	before := e.synced
	e.synced = make(map[string]calc.Control, len(before))
	for _, control := range e.shown() {
		if isTable(control) {
			continue
		}
		if e.draft.Links[control.Key] != nil && control.Kind == calc.NumberControl { // in Vietnamese, 126.611 would read as thousands
			control.Text = lang.Decimal(control.Text).In(e.language)
		}
		if e.synced[control.Key] = control; reflect.DeepEqual(control, before[control.Key]) {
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
	if justOpened {
		for _, fold := range browser.Document().Call("querySelectorAll", browser.Of(".form details")).Items() {
			fold.Set("open", browser.Of(false))
		}
	}
	for _, c := range e.shown() {
		if !c.Folded || (c.Error == "" && (!justOpened || !c.Changed) && !slices.ContainsFunc(c.Rows, func(r calc.Row) bool { return problemOf(r) != "" })) {
			continue
		}
		controlElement(c.Key).Call("closest", browser.Of("details")).Set("open", browser.Of(true))
	}
}
