package web

import (
	"context"
	"net/http"
	"net/http/httptest"
	"path"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
)

// compiledPage is built once for all the tests, and left uncompressed to spare each browser the unpacking.
var compiledPage = sync.OnceValues(func() (compiled, error) { return compile(context.Background(), stored) })

var builtSite = sync.OnceValue(func() site {
	page, _ := compiledPage()
	return assemble(page, stored)
})

func theSite(t testing.TB) site {
	t.Helper()
	if _, err := compiledPage(); err != nil {
		t.Fatal(err)
	}
	return builtSite()
}

// host is the plainest static host: a folder under a path, with no HTTP caching and no media type for WebAssembly.
type host struct {
	*httptest.Server
	// address is where the page is.
	address string
	files   atomic.Pointer[site]
}

func startHost(t testing.TB, folder string) *host {
	t.Helper()
	h := &host{}
	h.publish(theSite(t))
	types := map[string]string{".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml", ".png": "image/png"}
	h.Server = httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		name, inside := strings.CutPrefix(r.URL.Path, folder)
		if name == "" {
			name = indexFile
		}
		content, found := (*h.files.Load())[name]
		if !inside || !found {
			http.NotFound(w, r)
			return
		}
		w.Header().Set("Cache-Control", "no-store")
		w.Header().Set("Content-Type", "application/octet-stream")
		if mediaType, ok := types[path.Ext(name)]; ok {
			w.Header().Set("Content-Type", mediaType)
		}
		_, _ = w.Write(content)
	}))
	h.address = h.URL + folder
	t.Cleanup(h.Close)
	return h
}

func (h *host) publish(files site) { h.files.Store(&files) }
