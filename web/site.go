package web

import (
	"context"
	"crypto/sha256"
	"embed"
	"encoding/hex"
	"encoding/json"
	"maps"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/daydoi/daydoi/calc/report"
)

//go:embed static
var static embed.FS

// Build compiles the page and writes the whole site into dir. It needs Go and this module's source.
// Every address in the site is relative, so the folder works under any path of any static host.
func Build(ctx context.Context, dir string) error {
	page, err := compile(ctx)
	if err != nil {
		return err
	}
	return assemble(page).write(dir)
}

// site maps file names to their content.
type site map[string][]byte

// The files with fixed names. Every other name carries a hash of its content, so two releases never share a stale file.
const (
	indexFile    = "index.html"
	workerFile   = "sw.js"
	manifestFile = "manifest.webmanifest"
)

func asset(name string) string {
	content, err := static.ReadFile("static/" + name)
	if err != nil {
		panic(err) // the name is a constant and the file is embedded
	}
	return string(content)
}

func digest(content []byte) string {
	sum := sha256.Sum256(content)
	return hex.EncodeToString(sum[:6])
}

func assemble(page compiled) site {
	files := site{}
	placeholders := []string{"{{wasm-size}}", strconv.Itoa(len(page.binary))}
	add := func(name string, content []byte) {
		extension := path.Ext(name)
		hashed := strings.TrimSuffix(name, extension) + "." + digest(content) + extension
		files[hashed] = content
		placeholders = append(placeholders, "{{"+name+"}}", hashed)
	}
	fill := func(name string) []byte { return []byte(strings.NewReplacer(placeholders...).Replace(asset(name))) }

	add("app.wasm", page.binary)
	add("engine.wasm", page.engine)
	add("engine.js", slices.Concat(page.loader, []byte("\n"), fill("engine.js")))
	addresses := map[string]string{}
	for name, text := range texts() {
		addresses[name] = "text." + digest([]byte(text)) + ".txt"
		files[addresses[name]] = []byte(text)
	}
	listed, _ := json.Marshal(addresses) // strings always encode
	placeholders = append(placeholders, `"{{texts}}"`, string(listed))
	add("worker.js", slices.Concat(page.loader, []byte("\n"), fill("worker.js")))
	add("app.js", slices.Concat(page.loader, []byte("\n"), fill("boot.js")))
	add("app.css", []byte(report.CSS()+asset("base.css")+asset("home.css")+asset("editor.css")+asset("form.css")+asset("project.css")+asset("batch.css")+asset("explorer.css")+asset("report.css")+asset("about.css")))
	add("icon.svg", iconSVG())
	for _, side := range []int{180, 192, 512} {
		add("icon-"+strconv.Itoa(side)+".png", iconPNG(side))
	}
	files[manifestFile] = fill(manifestFile)

	// These three name every other file by its hash, so together they identify the release.
	release := digest(slices.Concat(fill(indexFile), files[manifestFile], fill(workerFile)))
	placeholders = append(placeholders, "{{release}}", release)
	files[indexFile] = fill(indexFile)
	names, _ := json.Marshal(slices.Sorted(maps.Keys(files))) // strings always encode
	placeholders = append(placeholders, `["{{files}}"]`, string(names))
	files[workerFile] = fill(workerFile)
	return files
}

var hashedName = regexp.MustCompile(`^(app|worker|engine|text|icon(-\d+)?)\.[0-9a-f]{12}\.[a-z]+$`)

// write puts the page and the worker in last, so that a host never names a file that is not there yet.
// It then removes the files of earlier builds, and nothing else.
func (s site) write(dir string) error {
	if err := os.MkdirAll(dir, 0o755); err != nil {
		return err
	}
	names := slices.DeleteFunc(slices.Sorted(maps.Keys(s)), func(name string) bool { return !hashedName.MatchString(name) })
	for _, name := range append(names, manifestFile, indexFile, workerFile) {
		if err := os.WriteFile(filepath.Join(dir, name), s[name], 0o644); err != nil {
			return err
		}
	}
	entries, err := os.ReadDir(dir)
	if err != nil {
		return err
	}
	for _, entry := range entries {
		if _, current := s[entry.Name()]; !current && hashedName.MatchString(entry.Name()) {
			if err := os.Remove(filepath.Join(dir, entry.Name())); err != nil {
				return err
			}
		}
	}
	return nil
}
