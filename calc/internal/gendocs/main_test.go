package main

import (
	"os"
	"testing"

	"github.com/daydoi/daydoi/calc/internal/catalogue"
	"github.com/daydoi/daydoi/calc/internal/work"
)

func TestTheGeneratedPagesAreCurrent(t *testing.T) {
	for name, want := range pages() {
		if got, err := os.ReadFile("../../../docs/" + name); err != nil || string(got) != want {
			t.Errorf("docs/%s is out of date; run `make docs` (%v)", name, err)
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
