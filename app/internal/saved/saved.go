// Package saved keeps the settings and the recent calculations in the browser's storage.
package saved

import (
	"encoding/json"
	"slices"
	"time"

	"github.com/daydoi/daydoi/calc/lang"
)

// Storage is a store of strings that may be full or denied. Nothing kept here is the only copy of a user's work.
type Storage interface {
	Load(key string) string
	Store(key, value string)
}

const (
	version     = 1
	settingsKey = "daydoi.settings" // the boot script reads the theme and language from it too
	recentKey   = "daydoi.recent"
	mostRecent  = 20
)

type record[T Settings | []Recent] struct {
	Version int `json:"version"`
	Data    T   `json:"data"`
}

func load[T Settings | []Recent](storage Storage, key string) (data T) {
	var r record[T]
	if json.Unmarshal([]byte(storage.Load(key)), &r) != nil || r.Version != version {
		return data
	}
	return r.Data
}

// store leaves alone what a newer release wrote.
func store[T Settings | []Recent](storage Storage, key string, data T) {
	var existing struct{ Version int }
	if json.Unmarshal([]byte(storage.Load(key)), &existing) == nil && existing.Version > version {
		return
	}
	if text, err := json.Marshal(record[T]{version, data}); err == nil {
		storage.Store(key, string(text))
	}
}

// Settings are the user's preferences. The zero value is Vietnamese, the system's theme and the number keypad.
type Settings struct {
	Language lang.Code `json:"language,omitempty"`
	// Theme is "light", "dark" or empty.
	Theme        string `json:"theme,omitempty"`
	FullKeyboard bool   `json:"fullKeyboard,omitempty"`
}

// LoadSettings returns the stored settings, or the defaults.
func LoadSettings(storage Storage) Settings { return load[Settings](storage, settingsKey) }

// Store keeps the settings for the next visit, if storage allows.
func (s Settings) Store(storage Storage) { store(storage, settingsKey, s) }

// Recent is one calculation. Only its link is kept, so its verdict always comes from the running release.
type Recent struct {
	ID   string    `json:"id"`
	Link string    `json:"link"`
	Time time.Time `json:"time"`
}

// LoadRecent returns the recent calculations, newest first.
func LoadRecent(storage Storage) []Recent { return load[[]Recent](storage, recentKey) }

// Remember puts a calculation first, in place of its earlier state.
// It reads the list afresh, so that two tabs do not drop each other's entries.
func Remember(storage Storage, recent Recent) {
	list := LoadRecent(storage)
	if i := slices.IndexFunc(list, func(r Recent) bool { return r.Link == recent.Link && r.ID != recent.ID }); i >= 0 {
		recent.ID = list[i].ID // an edit that passes through an older calculation must not carry it off
	}
	list = slices.DeleteFunc(list, func(r Recent) bool { return r.ID == recent.ID })
	store(storage, recentKey, slices.Insert(list, 0, recent)[:min(len(list)+1, mostRecent)])
}

// Forget removes one calculation.
func Forget(storage Storage, id string) {
	store(storage, recentKey, slices.DeleteFunc(LoadRecent(storage), func(r Recent) bool { return r.ID == id }))
}
