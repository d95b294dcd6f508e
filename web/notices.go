package web

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

var licenceName = regexp.MustCompile(`(?i)^(licen[cs]e|copying|notice|patents)`)

// notices gathers the licences of Go and of every module in the command, the page and the worker.
func notices(ctx context.Context, source, goRoot string) ([]byte, error) {
	listed, err := goCommand(ctx, source, "list", "-deps", "-f", "{{with .Module}}{{if ne .Path \""+module+"\"}}{{.Path}} {{.Version}}\t{{.Dir}}{{end}}{{end}}",
		"./cmd/daydoi", "./wasm/...")
	if err != nil {
		return nil, err
	}
	modules := slices.Compact(slices.Sorted(strings.FieldsFuncSeq(listed, func(r rune) bool { return r == '\n' })))
	text := []byte("Dây Dọi includes the following software.\n")
	for _, line := range slices.Insert(modules, 0, "Go\t"+goRoot) {
		name, folder, _ := strings.Cut(line, "\t")
		licences, err := licencesIn(folder)
		if err != nil {
			return nil, err
		}
		if len(licences) == 0 { // some systems install Go without its licence file
			licences = []byte("Its licence is published with its source.\n")
		}
		text = fmt.Appendf(text, "\n======== %s ========\n\n%s", name, licences)
	}
	return text, nil
}

func licencesIn(folder string) (texts []byte, err error) {
	entries, err := os.ReadDir(folder)
	for _, entry := range entries {
		if entry.Type().IsRegular() && licenceName.MatchString(entry.Name()) {
			text, err := os.ReadFile(filepath.Join(folder, entry.Name()))
			if err != nil {
				return nil, err
			}
			texts = append(append(texts, text...), '\n')
		}
	}
	return texts, err
}
