package web

import (
	"context"
	"net/http"
	"net/http/httptest"
	"path"
	"strconv"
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

// publishedPage is compressed, as users get it.
var publishedPage = sync.OnceValues(func() (compiled, error) { return compile(context.Background(), compressed) })

func publishedSite(t testing.TB) site {
	t.Helper()
	page, err := publishedPage()
	if err != nil {
		t.Fatal(err)
	}
	return assemble(page, compressed)
}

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
	// dropping starts the names of files whose download breaks off halfway.
	dropping atomic.Pointer[string]
	// dropped counts those downloads, and sent the bytes of all the others.
	dropped, sent atomic.Int64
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
		w.Header().Set("Content-Length", strconv.Itoa(len(content)))
		if prefix := h.dropping.Load(); prefix != nil && strings.HasPrefix(name, *prefix) {
			_, _ = w.Write(content[:len(content)/2])
			h.dropped.Add(1)
			panic(http.ErrAbortHandler)
		}
		h.sent.Add(int64(len(content)))
		_, _ = w.Write(content)
	}))
	h.address = h.URL + folder
	t.Cleanup(h.Close)
	return h
}

func (h *host) publish(files site) { h.files.Store(&files) }
