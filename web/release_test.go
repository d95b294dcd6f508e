package web

import (
	"archive/zip"
	"bufio"
	"bytes"
	"crypto/sha256"
	"fmt"
	"io"
	"io/fs"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"strings"
	"testing"
)

const hosted = "https://example.com/daydoi/"

func runIn(t *testing.T, dir, program string, args ...string) string {
	t.Helper()
	command := exec.Command(program, args...)
	command.Dir = dir
	output, err := command.CombinedOutput()
	if err != nil {
		t.Fatalf("%s %q: %v\n%s", program, args, err, output)
	}
	return string(output)
}

func contentOf(t *testing.T, path ...string) []byte {
	t.Helper()
	content, err := os.ReadFile(filepath.Join(path...))
	if err != nil {
		t.Fatal(err)
	}
	return content
}

func siteIn(t *testing.T, folder fs.FS) site {
	t.Helper()
	files := site{}
	if err := fs.WalkDir(folder, ".", func(name string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			files[name], err = fs.ReadFile(folder, name)
		}
		return err
	}); err != nil {
		t.Fatal(err)
	}
	return files
}

// cloned commits the working tree to a repository of its own, and clones that by its URL.
func cloned(t *testing.T) string {
	t.Helper()
	origin, clone := t.TempDir(), t.TempDir()
	source, err := filepath.Abs("..")
	if err != nil {
		t.Fatal(err)
	}
	runIn(t, origin, "git", "init", "-q", "--bare")
	for _, step := range [][]string{{"add", "-A"}, {"commit", "-qm", "Test"}} {
		runIn(t, source, "git", append([]string{"--git-dir", origin, "--work-tree", source, "-c", "user.name=test", "-c", "user.email=", "-c", "commit.gpgsign=false"}, step...)...)
	}
	runIn(t, clone, "git", "clone", "-q", "file://"+origin, ".")
	return clone
}

// withoutGo runs a command where neither Go nor the checkout can be found.
func withoutGo(t *testing.T, program string, args ...string) (string, error) {
	command := exec.Command(program, args...)
	command.Dir, command.Env = t.TempDir(), []string{"PATH=", "XDG_CACHE_HOME=" + t.TempDir()}
	output, err := command.CombinedOutput()
	return string(output), err
}

func TestTheReleaseStandsAloneAndIsReproducible(t *testing.T) {
	first, second, platform := t.TempDir(), t.TempDir(), runtime.GOOS+"/"+runtime.GOARCH
	for source, folder := range map[string]string{"..": first, cloned(t): second} {
		runIn(t, source, "go", "run", "./cmd/internal/release", "-address", hosted, "-platforms", platform, folder)
	}
	sums := contentOf(t, first, "SHA256SUMS")
	if again := contentOf(t, second, "SHA256SUMS"); !bytes.Equal(sums, again) {
		t.Errorf("two checkouts gave\n%s\nand\n%s", sums, again)
	}
	archived := "daydoi-dev-" + strings.Replace(platform, "/", "-", 1) + ".tar.gz"
	for _, name := range []string{archived, "daydoi-dev-site.zip", oneFile, noticesFile} {
		if !bytes.Contains(sums, fmt.Appendf(nil, "%x  %s\n", sha256.Sum256(contentOf(t, first, name)), name)) {
			t.Errorf("the sum of %s is missing or wrong", name)
		}
	}
	for _, part := range []string{"== Go ==", "go-app/v9 v9.8.0", "excelize", "safejs", "kong", "Permission is hereby granted"} {
		if !bytes.Contains(contentOf(t, first, noticesFile), []byte(part)) {
			t.Errorf("the notices lack %q", part)
		}
	}

	archive, err := zip.OpenReader(filepath.Join(first, "daydoi-dev-site.zip"))
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = archive.Close() }()
	unpacked, written := siteIn(t, archive), t.TempDir()
	runIn(t, first, "tar", "xzf", archived)
	if output, err := withoutGo(t, filepath.Join(first, "daydoi"), "site", written); err != nil {
		t.Fatalf("%v\n%s", err, output)
	}
	for name, content := range siteIn(t, os.DirFS(written)) {
		if !bytes.Equal(content, unpacked[name]) {
			t.Errorf("%s from the command differs from the archive's", name)
		}
	}
	host := startHost(t, "/any/folder/")
	host.publish(unpacked)
	p := openBrowser(t)
	p.open(host.address + weakColumn)
	p.waitOfflineReady()
	host.Close()
	p.reload()
	p.wantUtilisation(100 / 97.0002)
}

func TestAnInstalledCommandSaysHowToGetTheSite(t *testing.T) {
	folder := t.TempDir()
	t.Setenv("GOBIN", folder)
	runIn(t, "..", "go", "install", "./cmd/daydoi")
	command := filepath.Join(folder, "daydoi")
	if output, err := withoutGo(t, command, "list"); err != nil || !strings.Contains(output, "masonry.compression") {
		t.Errorf("list: %v\n%s", err, output)
	}
	if output, err := withoutGo(t, command, "serve"); err == nil || !strings.Contains(output, "site archive") {
		t.Errorf("serve: %v\n%s", err, output)
	}
}

func TestMakeRunServesTheSiteFromAClone(t *testing.T) {
	command := exec.Command("make", "--silent", "run", "ADDR=127.0.0.1:0")
	command.Dir, command.Stderr = cloned(t), os.Stderr
	printed, err := command.StdoutPipe()
	if err != nil || command.Start() != nil {
		t.Fatal("make did not start:", err)
	}
	defer func() {
		_ = exec.Command("kill", fmt.Sprint(command.Process.Pid)).Run() // make passes it on to the server
		_ = command.Wait()
	}()
	line, err := bufio.NewReader(printed).ReadString('\n')
	if err != nil {
		t.Fatal(err)
	}
	for name, want := range map[string]string{"": "<title>Dây Dọi</title>", oneFile: "data-one-file"} {
		response, err := http.Get(regexp.MustCompile(`http://\S+`).FindString(line) + name)
		if err != nil {
			t.Fatal(err)
		}
		page, _ := io.ReadAll(response.Body)
		if _ = response.Body.Close(); !bytes.Contains(page, []byte(want)) {
			t.Errorf("/%s lacks %s", name, want)
		}
	}
}

func TestTheHostedAddress(t *testing.T) {
	for given, want := range map[string]string{
		"": "", hosted: hosted, "https://example.com/daydoi": hosted, "http://example.com": "http://example.com/", hosted + "index.html": hosted + "index.html",
		"example.com": "refused", "javascript:alert(1)": "refused", hosted + "#/": "refused", hosted + "?a": "refused",
	} {
		got, err := hostedAddress(given)
		if err != nil {
			got = "refused"
		}
		if got != want {
			t.Errorf("%q gave %q, want %q", given, got, want)
		}
	}
}
