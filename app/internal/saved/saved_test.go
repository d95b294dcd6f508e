package saved

import (
	"slices"
	"strconv"
	"testing"

	"github.com/daydoi/daydoi/calc/lang"
)

type memory map[string]string

func (m memory) Load(key string) string { return m[key] }

func (m memory) Store(key, value string) { m[key] = value }

func links(storage Storage) (list []string) {
	for _, recent := range LoadRecent(storage) {
		list = append(list, recent.Link)
	}
	return list
}

func TestVersion1StorageStillOpens(t *testing.T) {
	frozen := memory{
		"daydoi.settings": `{"version":1,"data":{"language":"en","theme":"dark","fullKeyboard":true}}`,
		"daydoi.recent":   `{"version":1,"data":[{"id":"A","link":"#/v1/masonry.strength?mortar=5","time":"2026-12-20T08:00:00+07:00"}]}`,
	}
	if got := LoadSettings(frozen); got != (Settings{Language: lang.English, Theme: "dark", FullKeyboard: true}) {
		t.Errorf("got %+v", got)
	}
	if got := LoadRecent(frozen); len(got) != 1 || got[0].Link != "#/v1/masonry.strength?mortar=5" || got[0].Time.UTC().Hour() != 1 {
		t.Errorf("got %+v", got)
	}
}

func TestAnEditReplacesItsOwnEntryAndNoOther(t *testing.T) {
	storage := memory{}
	for _, step := range []Recent{{ID: "old", Link: "N=10"}, {ID: "new", Link: "N=1"}, {ID: "new", Link: "N=10"}, {ID: "new", Link: "N=100"}} {
		Remember(storage, step)
	}
	if got := links(storage); !slices.Equal(got, []string{"N=100", "N=10"}) {
		t.Errorf("got %q", got)
	}
	Forget(storage, "new")
	if got := links(storage); !slices.Equal(got, []string{"N=10"}) {
		t.Errorf("got %q", got)
	}
}

func TestOnlyTheLatestTwentyAreKept(t *testing.T) {
	storage := memory{}
	for i := range 21 {
		Remember(storage, Recent{ID: strconv.Itoa(i), Link: strconv.Itoa(i)})
	}
	if got := links(storage); len(got) != 20 || got[0] != "20" || got[19] != "1" {
		t.Errorf("got %q", got)
	}
}

func TestNewerDataIsLeftAloneAndDamagedDataIsReplaced(t *testing.T) {
	const newer = `{"version":2,"data":"unknown"}`
	storage := memory{recentKey: newer, settingsKey: "{"}
	Remember(storage, Recent{ID: "A"})
	if storage[recentKey] != newer || LoadRecent(storage) != nil {
		t.Errorf("got %s", storage[recentKey])
	}
	Settings{Theme: "dark"}.Store(storage)
	if got := LoadSettings(storage); got.Theme != "dark" {
		t.Errorf("got %+v", got)
	}
}
