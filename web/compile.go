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
	"strings"
)

const module = "github.com/daydoi/daydoi"

// compiled is the page's binary and the worker's, with the loader of the toolchain that built them.
type compiled struct{ binary, engine, loader []byte }

func compile(ctx context.Context) (page compiled, err error) {
	source, err := findSource(ctx)
	if err != nil {
		return page, err
	}
	scratch, err := os.MkdirTemp("", "daydoi-wasm-")
	if err != nil {
		return page, err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(scratch)) }()
	if _, err = goCommand(ctx, source, "build", "-trimpath", "-buildvcs=false", "-ldflags=-s -w", "-o", scratch, "./wasm/app", "./wasm/worker"); err != nil {
		return page, err
	}
	root, err := goCommand(ctx, source, "env", "GOROOT")
	if err != nil {
		return page, err
	}
	if page.loader, err = os.ReadFile(filepath.Join(root, "lib", "wasm", "wasm_exec.js")); err != nil {
		return page, err
	}
	if page.engine, err = os.ReadFile(filepath.Join(scratch, "worker")); err != nil {
		return page, err
	}
	page.binary, err = os.ReadFile(filepath.Join(scratch, "app"))
	return page, err
}

// findSource looks around the working directory, then where this file was when the command was built.
func findSource(ctx context.Context) (string, error) {
	if _, err := exec.LookPath("go"); err != nil {
		return "", errors.New("building the site needs Go on the PATH")
	}
	_, thisFile, _, _ := runtime.Caller(0)
	for _, start := range []string{".", filepath.Dir(thisFile)} {
		if dir, err := goCommand(ctx, start, "list", "-m", "-f", "{{.Dir}}", module); err == nil && dir != "" {
			return dir, nil
		}
	}
	return "", errors.New("building the site needs the source: run this command inside a checkout of " + module)
}

func goCommand(ctx context.Context, dir string, args ...string) (string, error) {
	var complaints bytes.Buffer
	command := exec.CommandContext(ctx, "go", args...)
	command.Dir, command.Stderr = dir, &complaints
	command.Env = append(os.Environ(), "GOOS=js", "GOARCH=wasm")
	output, err := command.Output()
	if err != nil {
		return "", fmt.Errorf("go %s: %w\n%s", args[0], err, &complaints)
	}
	return strings.TrimSpace(string(output)), nil
}
