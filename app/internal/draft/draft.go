// Package draft holds a calculation while it is edited, with everything exactly as it was typed.
package draft

import (
	"crypto/rand"
	"encoding/json"

	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/project"
	"github.com/daydoi/daydoi/internal/rowtext"
)

// Draft is a document in an editor.
type Draft struct {
	Document calc.Document
	// ID names its entry among the recent calculations.
	ID string
	// Example is true for a worked example that has not been edited.
	Example bool
	// Damage is set while the link that it came from is cut off and the user has not confirmed the inputs.
	Damage error
	// Links are the inputs that other calculations of its project feed.
	Links map[string][]project.Term

	edited  bool
	removed *removal
	// shift is what the last edit did to a table, until ReleaseItems has seen it.
	shift shift
}

// snapshot is a draft as a history entry keeps it. A link holds only the values, so it alone would lose
// typed text such as "3600-400", empty fields, and entries for inputs that do not apply just now.
type snapshot struct {
	Version  int              `json:"version"`
	Fragment string           `json:"fragment"`
	ID       string           `json:"id"`
	Example  bool             `json:"example"`
	Edited   bool             `json:"edited"`
	Inputs   map[string]entry `json:"inputs"`
}

type entry struct {
	Text  string `json:"text"`
	Typed bool   `json:"typed,omitempty"`
}

const snapshotVersion = 1

// Open returns the draft for a fragment. It prefers the history entry's state, if that was saved for the same fragment.
func Open(fragment, state string) (*Draft, error) {
	doc, err := calc.ParseLink(fragment)
	if err != nil && doc.Inputs == nil {
		return nil, err
	}
	d := &Draft{Document: doc, ID: rand.Text(), Damage: err}
	var saved snapshot
	switch {
	case json.Unmarshal([]byte(state), &saved) == nil && saved.Version == snapshotVersion && saved.Fragment == fragment:
		d.ID, d.Example, d.edited = saved.ID, saved.Example, saved.Edited
		d.Document.Inputs = make(map[string]calc.Input, len(saved.Inputs))
		for key, e := range saved.Inputs {
			d.Document.Inputs[key] = calc.Input{Text: e.Text, Typed: e.Typed}
		}
	case doc.Inputs == nil:
		d.Example = true
		d.Document, err = calc.Example(doc.Calc)
		return d, err
	default:
		d.releaseDefaults()
	}
	return d, nil
}

// releaseDefaults empties the numbers that a link spells out at their default, if they are folded or follow another.
// Otherwise "all of N is long-term" would stay at the link's N while the user raised N.
func (d *Draft) releaseDefaults() {
	form, _ := calc.Outline(d.Document, lang.English) // the link has named a known calculator
	atDefault := func(c calc.Control) bool {
		return c.Kind == calc.NumberControl && (c.Folded || c.Follows) && c.Applies && !c.Changed
	}
	for control := range form.Controls() {
		if atDefault(control) {
			delete(d.Document.Inputs, control.Key)
		}
		if control.Kind != calc.RowsControl || len(control.Rows) == 0 {
			continue
		}
		rows := d.rows(control.Key)
		for i, row := range control.Rows {
			for j, cell := range row.Controls {
				if atDefault(cell) {
					rows[i] = rows[i].With(rowtext.Cell{Key: control.Columns[j].Key})
				}
			}
		}
		d.setRows(control.Key, rows)
	}
}

// Snapshot returns the state to keep in the history entry whose address is fragment.
func (d *Draft) Snapshot(fragment string) string {
	saved := snapshot{Version: snapshotVersion, Fragment: fragment, ID: d.ID, Example: d.Example, Edited: d.edited, Inputs: map[string]entry{}}
	for key, input := range d.Document.Inputs {
		saved.Inputs[key] = entry{input.Text, input.Typed}
	}
	data, _ := json.Marshal(saved) // strings and booleans always encode
	return string(data)
}

// Type records what a control now holds, and reports whether that changed anything. A linked input takes no text.
func (d *Draft) Type(key, text string) bool {
	if d.Links[key] != nil {
		return false
	}
	if table, row, column, isCell := rowtext.ParsePath(key); isCell {
		if !d.setCell(table, row, rowtext.Cell{Key: column, Text: text, Typed: true}) {
			return false
		}
	} else {
		if d.Document.Inputs[key].Text == text {
			return false
		}
		d.Document.Inputs[key] = calc.Input{Text: text, Typed: true}
	}
	d.touch()
	return true
}

func (d *Draft) touch() {
	if !d.edited { // what was opened stays among the recent calculations, beside the edited one
		d.ID = rand.Text()
	}
	d.Example, d.edited = false, true
}

// Outline returns the form, yet to be calculated. A damaged draft is never worth a worker.
func (d *Draft) Outline(language lang.Code) (calc.Form, error) {
	form, err := calc.Outline(d.Document, language)
	form.Long = form.Long && d.Damage == nil
	return form, err
}

// Finish gives a form its result. A damaged draft has none, however complete its inputs look.
func (d *Draft) Finish(form *calc.Form, result calc.Result, language lang.Code) {
	if form.Finish(result); d.Damage != nil {
		form.Result = calc.Result{Errors: append(calc.Refused(d.Damage, language).Errors, result.Errors...)}
	}
}
