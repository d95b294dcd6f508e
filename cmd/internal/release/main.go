// Command release writes the files of a release into a folder. Run it at the root of the checkout.
// The same source, version, address and Go toolchain give the same bytes.
package main

import (
	"crypto/sha256"
	"encoding/json"
	"errors"
	"flag"
	"fmt"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

const (
	notices   = "third-party-notices.txt"
	checksums = "SHA256SUMS"
	oneFile   = "daydoi.html"
)

type release struct {
	version, address string
	platforms        []string
	scratch          string
}

// files maps names to contents.
type files map[string][]byte

func main() {
	var r release
	flag.StringVar(&r.version, "version", "dev", "the release's name")
	flag.StringVar(&r.address, "address", "", "where the site will be hosted")
	platforms := flag.String("platforms", "linux/amd64 linux/arm64 darwin/amd64 darwin/arm64 windows/amd64", "the systems to build the command for")
	flag.Parse()
	r.platforms = strings.Fields(*platforms)
	if err := r.write(flag.Arg(0)); err != nil {
		fmt.Fprintln(os.Stderr, "release:", err)
		os.Exit(1)
	}
}

func (r release) write(folder string) (err error) {
	if folder == "" || !regexp.MustCompile(`^[\w.+-]+$`).MatchString(r.version) || strings.ContainsAny(r.address, " '\"") {
		return errors.New("name a folder, a version of letters, digits, dots and dashes, and an address with no spaces or quotes")
	}
	if r.scratch, err = os.MkdirTemp("", "daydoi-release-"); err != nil {
		return err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(r.scratch)) }()
	made, err := r.build()
	if err != nil {
		return err
	}
	for _, name := range slices.Sorted(maps.Keys(made)) {
		made[checksums] = fmt.Appendf(made[checksums], "%x  %s\n", sha256.Sum256(made[name]), name)
	}
	return made.save(folder)
}

func (r release) build() (files, error) {
	folder := filepath.Join(r.scratch, "site")
	if err := r.runGo(nil, "run", "./cmd/daydoi", "site", folder); err != nil {
		return nil, err
	}
	site, err := load(folder)
	if err != nil {
		return nil, err
	}
	overlay, err := r.overlay(site)
	if err != nil {
		return nil, err
	}
	made, stem := files{oneFile: site[oneFile], notices: site[notices]}, "daydoi-"+r.version+"-"
	if made[stem+"site.zip"], err = site.zip(); err != nil {
		return nil, err
	}
	for _, platform := range r.platforms {
		system, processor, _ := strings.Cut(platform, "/")
		name, extension, archive := "daydoi", ".tar.gz", files.tar
		if system == "windows" {
			name, extension, archive = "daydoi.exe", ".zip", files.zip
		}
		path := filepath.Join(r.scratch, name)
		if err := r.runGo([]string{"GOOS=" + system, "GOARCH=" + processor}, "build", "-overlay", overlay, "-o", path, "./cmd/daydoi"); err != nil {
			return nil, err
		}
		command, err := os.ReadFile(path)
		if err != nil {
			return nil, err
		}
		if made[stem+system+"-"+processor+extension], err = archive(files{name: command, notices: site[notices]}); err != nil {
			return nil, err
		}
	}
	return made, nil
}

// overlay has Go see the compiled site in web/prebuilt, with no change to the checkout.
func (r release) overlay(site files) (string, error) {
	root, err := exec.Command("go", "env", "GOROOT").Output()
	if err != nil {
		return "", err
	}
	replaced := map[string]string{"web/prebuilt/loader.js": filepath.Join(strings.TrimSpace(string(root)), "lib", "wasm", "wasm_exec.js")}
	wanted := regexp.MustCompile(`^(?:(app|engine)\.\w+(\.bin)|(` + notices + `))$`)
	for name := range site {
		if wanted.MatchString(name) {
			replaced["web/prebuilt/"+wanted.ReplaceAllString(name, "$1$2$3")] = filepath.Join(r.scratch, "site", name)
		}
	}
	content, _ := json.Marshal(struct{ Replace map[string]string }{replaced}) // strings always encode
	path := filepath.Join(r.scratch, "overlay.json")
	return path, os.WriteFile(path, content, 0o644)
}

func (r release) runGo(environment []string, verb string, args ...string) error {
	const facts = " -X github.com/daydoi/daydoi/internal/release."
	flags := []string{verb, "-trimpath", "-buildvcs=false", "-ldflags=-s -w" + facts + "version=" + r.version + facts + "address=" + r.address}
	command := exec.Command("go", append(flags, args...)...)
	command.Env = slices.Concat(os.Environ(), []string{"CGO_ENABLED=0", "GOAMD64=v1", "GOARM64=v8.0"}, environment)
	command.Stdout, command.Stderr = os.Stdout, os.Stderr
	return command.Run()
}
