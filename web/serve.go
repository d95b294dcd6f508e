package web

import (
	"context"
	"errors"
	"fmt"
	"net"
	"net/http"
	"os"
	"time"
)

// Serve serves a built site until the context ends. Nothing outside dir can be reached, even through a symbolic link.
func Serve(ctx context.Context, listener net.Listener, dir string) error {
	root, err := os.OpenRoot(dir)
	if err != nil {
		return err
	}
	defer func() { _ = root.Close() }() // it was only read
	if _, err := root.Stat(workerFile); err != nil {
		return fmt.Errorf("%s is not a built site: it has no %s", dir, workerFile)
	}
	files := http.FileServerFS(root.FS())
	server := &http.Server{ReadHeaderTimeout: 10 * time.Second, Handler: http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if name := r.URL.Path[min(1, len(r.URL.Path)):]; !hashedName.MatchString(name) {
			w.Header().Set("Cache-Control", "no-cache")
		}
		if r.URL.Path == "/"+manifestFile {
			w.Header().Set("Content-Type", "application/manifest+json")
		}
		files.ServeHTTP(w, r)
	})}
	defer context.AfterFunc(ctx, func() { _ = server.Close() })()
	if err := server.Serve(listener); !errors.Is(err, http.ErrServerClosed) {
		return err
	}
	return nil
}
