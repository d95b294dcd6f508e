package shelf

import (
	"encoding/json"
	"time"

	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/project"
)

// Record is a project as the browser keeps it. A record is never changed in place.
type Record struct {
	project.Project
	// Deleted keeps a project out of the list until it is restored, or removed for good.
	Deleted bool
	Changed time.Time
}

const version = 1

// storedRecord differs from a project's file in keeping each input exactly as it was typed.
type storedRecord struct {
	Version      int                 `json:"version"`
	Title        project.TitleBlock  `json:"project"`
	Calculations []storedCalculation `json:"calculations"`
	Deleted      bool                `json:"deleted,omitempty"`
	Changed      int64               `json:"changed"`
}

type storedCalculation struct {
	project.Calculation
	Inputs map[string]storedInput `json:"inputs,omitempty"`
}

type storedInput struct {
	Text  string `json:"text"`
	Typed bool   `json:"typed,omitempty"`
}

func storedForm(c project.Calculation) storedCalculation {
	stored := storedCalculation{c, make(map[string]storedInput, len(c.Inputs))}
	for key, input := range c.Inputs {
		stored.Inputs[key] = storedInput{input.Text, input.Typed}
	}
	return stored
}

func (r Record) encode() string {
	stored := storedRecord{Version: version, Title: r.Title, Deleted: r.Deleted, Changed: r.Changed.UnixMilli()}
	for _, c := range r.Calculations {
		stored.Calculations = append(stored.Calculations, storedForm(c))
	}
	data, _ := json.Marshal(stored) // texts and whole numbers always encode
	return string(data)
}

// decode reports false for a record that is damaged, or of a newer release.
func decode(text string) (Record, bool) {
	var stored storedRecord
	if json.Unmarshal([]byte(text), &stored) != nil || stored.Version != version {
		return Record{}, false
	}
	r := Record{Project: project.Project{Title: stored.Title}, Deleted: stored.Deleted, Changed: time.UnixMilli(stored.Changed)}
	for _, c := range stored.Calculations {
		c.Calculation.Inputs = make(map[string]calc.Input, len(c.Inputs))
		for key, input := range c.Inputs {
			c.Calculation.Inputs[key] = calc.Input{Text: input.Text, Typed: input.Typed}
		}
		r.Calculations = append(r.Calculations, c.Calculation)
	}
	return r, true
}

// fingerprint is equal for equal calculations, and empty for one that the record lacks.
func (r Record) fingerprint(id string) string {
	at := r.Index(id)
	if at < 0 {
		return ""
	}
	data, _ := json.Marshal(storedForm(r.Calculations[at]))
	return string(data)
}
