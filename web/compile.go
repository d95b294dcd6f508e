package web

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"sync"

	"github.com/daydoi/daydoi/internal/release"
	"github.com/daydoi/daydoi/web/internal/outline"
	"github.com/daydoi/daydoi/web/internal/pack"
)

const module = "github.com/daydoi/daydoi"

// compiled is all of the site that needs Go to make: the page's binary and the worker's, both packed,
// the loader of the toolchain that built them, and the licences of what is in them.
type compiled struct{ binary, engine, loader, notices []byte }

var topics = []string{"masonry", "concrete", "loads", "analysis"}

// wasmFlags leave inlining out of the calculators, which are mostly declarations and texts that it would only copy.
func wasmFlags() []string {
	flags := []string{"-trimpath", "-buildvcs=false", "-ldflags=-s -w -X " + module + "/internal/release.version=" + release.Version()}
	for _, topic := range topics {
		flags = append(flags, "-gcflags="+module+"/calc/internal/"+topic+"=-l")
	}
	return flags
}

// outlineFlags have the calculators' declarations compiled in small pieces. Go refuses that for a source in its module cache.
func outlineFlags(ctx context.Context, source, scratch string) ([]string, error) {
	cache, err := goCommand(ctx, source, "env", "GOMODCACHE")
	if err != nil || strings.HasPrefix(source, cache+string(filepath.Separator)) {
		return nil, err
	}
	var folders []string
	for _, topic := range topics {
		folders = append(folders, filepath.Join(source, "calc", "internal", topic))
	}
	overlay, err := outline.Overlay(scratch, folders...)
	return []string{"-overlay", overlay}, err
}

func compile(ctx context.Context, packed packer) (page compiled, err error) {
	source, err := findSource(ctx)
	if err != nil {
		return page, err
	}
	scratch, err := os.MkdirTemp("", "daydoi-wasm-")
	if err != nil {
		return page, err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(scratch)) }()
	outlined, err := outlineFlags(ctx, source, scratch)
	if err != nil {
		return page, err
	}
	if _, err = goCommand(ctx, source, slices.Concat([]string{"build", "-o", scratch}, wasmFlags(), outlined, []string{"./wasm/app", "./wasm/worker"})...); err != nil {
		return page, err
	}
	root, err := goCommand(ctx, source, "env", "GOROOT")
	if err != nil {
		return page, err
	}
	var problems [4]error
	page.loader, problems[0] = os.ReadFile(filepath.Join(root, "lib", "wasm", "wasm_exec.js"))
	page.binary, problems[1] = os.ReadFile(filepath.Join(scratch, "app"))
	page.engine, problems[2] = os.ReadFile(filepath.Join(scratch, "worker"))
	page.notices, problems[3] = notices(ctx, source, root)
	if err = errors.Join(problems[:]...); err != nil {
		return page, err
	}
	var both sync.WaitGroup
	both.Go(func() { page.binary = packed("app", pack.JoinSegments(page.binary)) })
	both.Go(func() { page.engine = packed("engine", pack.JoinSegments(page.engine)) })
	both.Wait()
	return page, nil
}

const howToGetTheSite = "this daydoi was built without the site. Take a released daydoi, which has it inside, or the released site archive; " +
	"or, with Go installed, run this command inside a checkout of " + module

// findSource looks around the working directory, then where this file was when the command was built.
func findSource(ctx context.Context) (string, error) {
	if _, err := exec.LookPath("go"); err != nil {
		return "", errors.New(howToGetTheSite)
	}
	_, thisFile, _, _ := runtime.Caller(0)
	for _, start := range []string{".", filepath.Dir(thisFile)} {
		if dir, err := goCommand(ctx, start, "list", "-m", "-f", "{{.Dir}}", module); err == nil && dir != "" {
			return dir, nil
		}
	}
	return "", errors.New(howToGetTheSite)
}

func goCommand(ctx context.Context, dir string, args ...string) (string, error) {
	var complaints bytes.Buffer
	command := exec.CommandContext(ctx, "go", args...)
	command.Dir, command.Stderr = dir, &complaints
	command.Env = append(os.Environ(), "GOOS=js", "GOARCH=wasm", "GOWASM=")
	output, err := command.Output()
	if err != nil {
		return "", fmt.Errorf("go %s: %w\n%s", args[0], err, &complaints)
	}
	return strings.TrimSpace(string(output)), nil
}
