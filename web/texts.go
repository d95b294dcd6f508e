package web

import (
	"embed"
	"strings"
)

// textFiles are HTML fragments, written by `make docs`.
//
//go:embed texts/*.html
var textFiles embed.FS

// texts returns the long texts that the page reads by name, such as "guide.vi".
func texts() map[string]string {
	all := map[string]string{}
	files, _ := textFiles.ReadDir("texts") // what is embedded can be read
	for _, file := range files {
		content, _ := textFiles.ReadFile("texts/" + file.Name())
		all[strings.TrimSuffix(file.Name(), ".html")] = string(content)
	}
	return all
}
