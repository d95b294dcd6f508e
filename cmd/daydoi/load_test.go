package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"

	"github.com/daydoi/daydoi/calc"
)

func TestFilesAreReadAsWindowsSavesThem(t *testing.T) {
	const link = "# Pier 3\r\nhttps://example.org/#/v1/masonry.compression?begin=1&N=80&brick_grade=mác%2075&end=1\r\n"
	path := filepath.Join(t.TempDir(), "pier #3.txt")
	for _, text := range []string{columnDocument("80"), link} {
		for _, saved := range []encoding.Encoding{
			unicode.UTF8, unicode.UTF8BOM, unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
		} {
			data, err := saved.NewEncoder().Bytes([]byte(text))
			if err != nil || os.WriteFile(path, data, 0o600) != nil {
				t.Fatal("cannot write the file", err)
			}
			if doc, err := load(path, nil); err != nil || doc.Inputs["N"].Text != "80" || doc.Inputs["brick_grade"].Text != "mác 75" {
				t.Errorf("%s: got %+v, %v", saved, doc, err)
			}
		}
	}
}

func TestLoadNamesTheCause(t *testing.T) {
	folder := t.TempDir()
	for _, c := range []struct{ source, standardInput, want string }{
		{filepath.Join(folder, "none.json"), "", "There is no file"},
		{filepath.Join(folder, "pier #3.json"), "", "There is no file"},
		{folder, "", "Cannot read"},
		{"https://example.org/", "", "not a Dây Dọi link"},
		{"-", "", "empty"},
		{"-", `{"version": 1, # pier` + "\n}", "malformed at line 1"},
		{"-", "# pier\n" + columnDocument("80"), "malformed at line 1"},
		{"-", columnDocument("80") + strings.Repeat(" ", calc.LargestDocument), "1 MiB"},
	} {
		if _, err := load(c.source, strings.NewReader(c.standardInput)); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s: got %v, want %q", c.source, err, c.want)
		}
	}
}
