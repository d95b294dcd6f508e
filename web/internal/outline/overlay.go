package outline

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"strconv"
	"strings"
)

// Overlay writes the rewritten files of some packages into scratch, and returns the path to give to go build -overlay.
func Overlay(scratch string, packages ...string) (string, error) {
	replace := map[string]string{}
	for _, folder := range packages {
		files, err := os.ReadDir(folder)
		if err != nil {
			return "", err
		}
		for _, file := range files {
			if name := file.Name(); strings.HasSuffix(name, ".go") && !strings.HasSuffix(name, "_test.go") {
				from, to := filepath.Join(folder, name), filepath.Join(scratch, strconv.Itoa(len(replace))+".go")
				if err := rewriteFile(from, to); err != nil {
					return "", fmt.Errorf("%s: %w", from, err)
				}
				replace[from] = to
			}
		}
	}
	listing, err := json.Marshal(map[string]map[string]string{"Replace": replace})
	if err != nil {
		return "", err
	}
	path := filepath.Join(scratch, "overlay.json")
	return path, os.WriteFile(path, listing, 0o600)
}

func rewriteFile(from, to string) error {
	source, err := os.ReadFile(from)
	if err != nil {
		return err
	}
	if source, err = Rewrite(source); err != nil {
		return err
	}
	return os.WriteFile(to, source, 0o600)
}
