package main

import (
	"io/fs"
	"regexp"
	"strings"
	"testing"
)

// The guides put in bold only what the page or a sheet says, so a renamed button is caught here.
func TestTheGuidesUseThePagesOwnWords(t *testing.T) {
	var source strings.Builder
	for _, folder := range []string{"app", "calc/report", "internal/wording"} {
		err := fs.WalkDir(repository, folder, func(name string, _ fs.DirEntry, err error) error {
			if err == nil && strings.HasSuffix(name, ".go") && !strings.HasSuffix(name, "_test.go") {
				var content []byte
				content, err = fs.ReadFile(repository, name)
				source.Write(content)
			}
			return err
		})
		if err != nil {
			t.Fatal(err)
		}
	}
	for _, name := range []string{guideFile.VI, guideFile.EN} {
		text, err := fs.ReadFile(repository, name)
		labels := regexp.MustCompile(`\*\*(.+?)\*\*`).FindAllStringSubmatch(string(text), -1)
		if err != nil || len(labels) == 0 {
			t.Fatalf("%s names no button: %v", name, err)
		}
		for _, label := range labels {
			if !strings.Contains(source.String(), `"`+label[1]+`"`) && !strings.Contains(source.String(), `"`+label[1]+` ({0})"`) {
				t.Errorf("%s names %q, which the page does not say", name, label[1])
			}
		}
	}
}
