package web

import (
	"os"
	"path/filepath"

	"github.com/daydoi/daydoi/web/internal/pack"
)

// packer returns a file in the form that unpack.js reads.
type packer func(name string, file []byte) []byte

func stored(_ string, file []byte) []byte { return pack.Store(file) }

// compressed keeps the last result for each name in the user's cache folder, since a binary takes half a minute.
func compressed(name string, file []byte) []byte {
	folder, err := os.UserCacheDir()
	if err != nil {
		return pack.Pack(file)
	}
	folder = filepath.Join(folder, "daydoi", name)
	path := filepath.Join(folder, digest(file)+digest([]byte(asset("unpack.js"))))
	if kept, err := os.ReadFile(path); err == nil && pack.Whole(kept) {
		return kept
	}
	packed := pack.Pack(file)
	if os.RemoveAll(folder) == nil && os.MkdirAll(folder, 0o755) == nil {
		_ = os.WriteFile(path, packed, 0o644) // the next build only takes longer without it
	}
	return packed
}
