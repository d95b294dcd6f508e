//go:build js && wasm

package browser

// Storage is the browser's localStorage.
type Storage struct{}

// Load returns "" if the key is absent or storage is denied.
func (Storage) Load(key string) string {
	return Window().Get("localStorage").Call("getItem", Of(key)).String()
}

// Store does nothing if storage is full or denied.
func (Storage) Store(key, value string) {
	Window().Get("localStorage").Call("setItem", Of(key), Of(value))
}
