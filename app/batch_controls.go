//go:build js && wasm

package app

import (
	"maps"
	"strconv"
	"strings"

	"github.com/daydoi/daydoi/app/internal/browser"
	"github.com/daydoi/daydoi/calc"
)

func batchValue(control browser.Value) string {
	if control.Get("type").String() == "checkbox" {
		return strconv.FormatBool(control.Get("checked").Truthy())
	}
	return control.Get("value").String()
}

func (w *batchWork) fileOptions() map[string]*string {
	return map[string]*string{"batch-sheet": &w.request.Sheet, "batch-decimal": &w.request.Decimal, "batch-encoding": &w.request.Encoding}
}

// enter takes what a control holds, and reports whether that changed the request.
func (w *batchWork) enter(control browser.Value) (changed bool) {
	id, key, value := control.Get("id").String(), control.Get("name").String(), batchValue(control)
	switch option := w.fileOptions()[id]; {
	case key != "":
		changed, w.request.Set[key] = w.request.Set[key] != value, value
	case option != nil:
		if changed, *option = *option != value, value; changed && option == &w.request.Sheet {
			w.request.Map, w.view.column = map[string]string{}, 0
		}
	case w.view.column > 0 && w.view.column <= len(w.response.Columns):
		before := maps.Clone(w.request.Map)
		w.mapColumn()
		changed = !maps.Equal(before, w.request.Map)
	}
	return changed
}

// mapColumn gives the open column the input that its controls name, and takes it from any other.
func (w *batchWork) mapColumn() {
	column := &w.response.Columns[w.view.column-1]
	for key := range column.Inputs {
		w.request.Map[key] = ""
	}
	column.Inputs = nil
	key, sign := batchValue(browser.Find("#batch-input")), batchValue(browser.Find("#batch-sign"))
	if key == "" {
		return
	}
	for _, other := range w.response.Columns {
		delete(other.Inputs, key)
	}
	entry := sign + "#" + strconv.Itoa(w.view.column) + strings.TrimPrefix(sign, "-")
	if unit := batchValue(browser.Find("#batch-unit")); unit != "" {
		entry += " [" + unit + "]"
	}
	w.request.Map[key], column.Inputs = entry, map[string]string{key: entry}
}

// syncControls gives the controls their values, for the reason that editor.syncControls gives.
func (w *batchWork) syncControls() {
	typing := browser.Document().Get("activeElement")
	show := func(id, value string) {
		control := browser.Document().Call("getElementById", browser.Of(id))
		switch kind := control.Get("type").String(); {
		case kind == "" || batchValue(control) == value || (kind == "text" && control.Equal(typing)):
		case kind == "checkbox":
			control.Set("checked", browser.Of(value == "true"))
		default:
			control.Set("value", browser.Of(value))
		}
	}
	if box := browser.Find("#batch-paste"); !w.pasted.Truthy() {
		box.Set("value", browser.Of(""))
	} else if !box.Get("value").Equal(w.pasted) {
		box.Set("value", w.pasted)
	}
	for id, option := range w.fileOptions() {
		show(id, *option)
	}
	if w.view.column > 0 && w.view.column <= len(w.response.Columns) {
		key, sign, unit := readingOf(w.response.Columns[w.view.column-1])
		show("batch-input", key)
		show("batch-sign", sign)
		show("batch-unit", unit)
	}
	if w.view.fold != commonFold {
		return
	}
	for control := range w.form.Controls() {
		value, common := w.request.Set[control.Key]
		if !common && (control.Kind == calc.ChoiceControl || control.Kind == calc.SwitchControl) {
			value = control.Text
		}
		show(fieldID(control.Key), value)
	}
}
