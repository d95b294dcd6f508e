package main

import (
	"io/fs"
	"os"
	"testing"

	"github.com/daydoi/daydoi/calc/internal/catalogue"
	"github.com/daydoi/daydoi/calc/internal/work"
)

var repository = os.DirFS("../../..")

func generated(t *testing.T) map[string]string {
	t.Helper()
	files, err := generate(repository)
	if err != nil {
		t.Fatal(err)
	}
	return files
}

func TestTheGeneratedPagesAreCurrent(t *testing.T) {
	for name, want := range generated(t) {
		if got, err := fs.ReadFile(repository, name); err != nil || string(got) != want {
			t.Errorf("%s is out of date; run `make docs` (%v)", name, err)
		}
	}
}

func TestStatusOfAClause(t *testing.T) {
	standard := catalogue.All[0].Standard
	for want, clause := range map[string]work.Clause{
		"not a calculation":                        {Number: "99", Prose: true},
		"**not covered**":                          {Number: "99"},
		"`masonry.bearing`":                        {Number: "8.1.4.1"},
		"`masonry.bearing`; **not covered:** mesh": {Number: "8.1.4.2", Except: "mesh"},
	} {
		if got := status(standard, clause); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
