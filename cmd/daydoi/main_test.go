package main

import (
	"errors"
	"strings"
	"testing"
)

// columnDocument is a 330 × 450 mm brick column whose capacity is 0.88 × 0.8 × 1.1 MPa × 148 500 mm² = 115 kN.
func columnDocument(load string) string {
	return `{"version": 1, "calc": "masonry.compression", "inputs": {"member": "column", "b": 330, "h": 450, "H": 3300, "N": "` + load +
		`", "brick_grade": "mác 75", "mortar": 2.5, "mortar_kind": "cement-lime"}}`
}

type invocation struct {
	status   int
	out, err string
}

func invoke(t *testing.T, standardInput string, args ...string) invocation {
	t.Setenv("DAYDOI_LANG", "vi")
	var out, err strings.Builder
	status := execute(args, &console{ctx: t.Context(), in: strings.NewReader(standardInput), out: &out, err: &err})
	return invocation{status, out.String(), err.String()}
}

// require checks the status and a part of each stream. An empty part means an empty stream.
func (got invocation) require(t *testing.T, status int, out, err string) {
	t.Helper()
	has := func(stream, part string) bool {
		return strings.Contains(stream, part) && (stream == "") == (part == "")
	}
	if got.status != status || !has(got.out, out) || !has(got.err, err) {
		t.Errorf("got %+v, want status %d, %q and %q", got, status, out, err)
	}
}

func TestHelp(t *testing.T) {
	for _, args := range [][]string{nil, {"--help"}, {"run", "-h"}} {
		invoke(t, "", args...).require(t, 0, "Usage: daydoi", "")
	}
}

func TestAWrongCommandLineIsBadInput(t *testing.T) {
	for _, args := range [][]string{{"rnu"}, {"run"}, {"list", "--format", "xml"}, {"list", "--lang", "fr"}} {
		invoke(t, "", args...).require(t, 2, "", "daydoi: ")
	}
}

func TestTheEnvironmentSetsTheLanguage(t *testing.T) {
	t.Setenv("DAYDOI_LANG", "en")
	var out strings.Builder
	if status := execute([]string{"list"}, &console{out: &out}); status != 0 || !strings.Contains(out.String(), "Wall or pier") {
		t.Errorf("got %d and %s", status, out.String())
	}
}

type fullDisk struct{}

func (fullDisk) Write([]byte) (int, error) { return 0, errors.New("disk full") }

func TestAFailedWriteIsNeverAPass(t *testing.T) {
	for _, args := range [][]string{{"list"}, {"run", "-"}, {"run", "-", "--format", "json"}, {"link", "-"}} {
		var err strings.Builder
		status := execute(args, &console{in: strings.NewReader(columnDocument("80")), out: fullDisk{}, err: &err})
		invocation{status: status, err: err.String()}.require(t, 2, "", "disk full")
	}
}
