package web

import (
	"context"
	"embed"
	"errors"
	"fmt"
	"maps"
	"net/url"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// Options changes what BuildWith writes.
type Options struct {
	// Address is where the site will be hosted. The one-file copy makes its links to there.
	Address string
	// Quick skips compression and the one-file copy. The site is then about eight times the size, so it is for development.
	Quick bool
}

// Build is BuildWith with no options.
func Build(ctx context.Context, dir string) error { return BuildWith(ctx, dir, Options{}) }

// BuildWith writes the whole site into dir. It needs Go and this module's source, unless this is a released command.
// Every address in the site is relative, so the folder works under any path of any static host.
func BuildWith(ctx context.Context, dir string, options Options) error {
	address, err := hostedAddress(options.Address)
	if err != nil {
		return err
	}
	packed := compressed
	if options.Quick {
		packed = stored
	}
	page, released := prebuilt()
	if !released {
		if page, err = compile(ctx, packed); err != nil {
			return err
		}
	}
	files := assemble(page, packed)
	if !options.Quick {
		files[oneFile] = files.inOneFile(address, page.notices)
	}
	files[noticesFile] = page.notices
	maps.Copy(files, apiFiles(page))
	return files.write(dir)
}

// hostedAddress ends a folder's address with a slash, without which a link is outside the service worker's scope.
func hostedAddress(given string) (string, error) {
	if given == "" {
		return "", nil
	}
	address, err := url.Parse(given)
	if err != nil || (address.Scheme != "https" && address.Scheme != "http") || address.Host == "" || strings.ContainsAny(given, "?#") {
		return "", fmt.Errorf("the address %q is not like https://example.com/daydoi/", given)
	}
	if !strings.HasSuffix(address.Path, "/") && !strings.HasSuffix(address.Path, ".html") {
		address = address.JoinPath("/")
	}
	return address.String(), nil
}

//go:embed prebuilt
var prebuiltFiles embed.FS

func prebuilt() (page compiled, found bool) {
	var problems [4]error
	page.binary, problems[0] = prebuiltFiles.ReadFile("prebuilt/app.bin")
	page.engine, problems[1] = prebuiltFiles.ReadFile("prebuilt/engine.bin")
	page.loader, problems[2] = prebuiltFiles.ReadFile("prebuilt/loader.js")
	page.notices, problems[3] = prebuiltFiles.ReadFile("prebuilt/" + noticesFile)
	return page, errors.Join(problems[:]...) == nil
}

// write puts the page and the worker in last, so that a host never names a file that is not there yet.
// It then removes the files of earlier builds, and nothing else.
func (s site) write(dir string) error {
	last := []string{indexFile, workerFile}
	names := slices.DeleteFunc(slices.Sorted(maps.Keys(s)), func(name string) bool { return slices.Contains(last, name) })
	for _, name := range append(names, last...) {
		path := filepath.Join(dir, name)
		if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
			return err
		}
		if err := os.WriteFile(path, s[name], 0o644); err != nil {
			return err
		}
	}
	entries, err := os.ReadDir(dir)
	if err != nil {
		return err
	}
	for _, entry := range entries {
		if _, current := s[entry.Name()]; !current && (hashedName.MatchString(entry.Name()) || entry.Name() == oneFile) {
			if err := os.Remove(filepath.Join(dir, entry.Name())); err != nil {
				return err
			}
		}
	}
	return nil
}
