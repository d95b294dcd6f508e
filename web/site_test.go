package web

import (
	"bytes"
	"image/png"
	"io"
	"maps"
	"net"
	"net/http"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

func TestAReleaseIsNamedByItsContent(t *testing.T) {
	page := compiled{binary: []byte("one"), loader: []byte("loader")}
	first, again := assemble(page, stored), assemble(page, stored)
	if !maps.EqualFunc(first, again, bytes.Equal) {
		t.Error("the same content gave two different sites")
	}
	page.binary = []byte("two")
	second := assemble(page, stored)
	if bytes.Equal(first[workerFile], second[workerFile]) {
		t.Error("a new binary left the service worker unchanged, so no browser would update")
	}
	for name, content := range second {
		if hashedName.MatchString(name) && first[name] != nil && !bytes.Equal(first[name], content) {
			t.Errorf("%s changed but kept its name", name)
		}
		if name != workerFile && !bytes.Contains(second[workerFile], []byte(`"`+name+`"`)) {
			t.Errorf("%s is not cached for offline use", name)
		}
		if !strings.HasSuffix(name, ".png") && !strings.HasSuffix(name, ".bin") && bytes.Contains(content, []byte("{{")) {
			t.Errorf("%s has an unfilled placeholder", name)
		}
	}
}

func TestWriteReplacesAnEarlierBuildAndNothingElse(t *testing.T) {
	dir := t.TempDir()
	if err := os.WriteFile(filepath.Join(dir, "CNAME"), nil, 0o644); err != nil {
		t.Fatal(err)
	}
	latest := assemble(compiled{binary: []byte("two")}, stored)
	for _, files := range []site{assemble(compiled{binary: []byte("one")}, stored), latest} {
		if err := files.write(dir); err != nil {
			t.Fatal(err)
		}
	}
	entries, err := os.ReadDir(dir)
	if err != nil {
		t.Fatal(err)
	}
	var got []string
	for _, entry := range entries {
		got = append(got, entry.Name())
	}
	if want := append([]string{"CNAME"}, slices.Sorted(maps.Keys(latest))...); !slices.Equal(got, want) {
		t.Errorf("the folder holds %q, want %q", got, want)
	}
}

func TestTheIconHasTheBobInItsMiddle(t *testing.T) {
	picture, err := png.Decode(bytes.NewReader(iconPNG(192)))
	if err != nil {
		t.Fatal(err)
	}
	if size := picture.Bounds().Size(); size.X != 192 || size.Y != 192 || picture.At(90, 100) == picture.At(5, 100) {
		t.Errorf("the icon is %v, with %v in the middle", size, picture.At(90, 100))
	}
}

func TestServeSendsWhatABrowserNeeds(t *testing.T) {
	address, stop := serve(t)
	defer stop()
	for name, content := range theSite(t) {
		response, err := http.Get(address + name)
		if err != nil {
			t.Fatal(err)
		}
		body, err := io.ReadAll(response.Body)
		_ = response.Body.Close()
		if err != nil || !bytes.Equal(body, content) {
			t.Errorf("%s differs from the file (%v)", name, err)
		}
		if revalidated := response.Header.Get("Cache-Control") == "no-cache"; revalidated == hashedName.MatchString(name) {
			t.Errorf("%s: only files with fixed names should be revalidated", name)
		}
	}
}

func TestServeRefusesAFolderThatIsNoSite(t *testing.T) {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = listener.Close() }()
	if err := Serve(t.Context(), listener, t.TempDir()); err == nil || !strings.Contains(err.Error(), "not a built site") {
		t.Errorf("got %v", err)
	}
}
