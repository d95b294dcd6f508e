//go:build js && wasm

// Command app is the page's WebAssembly binary.
package main

import (
	"runtime/debug"

	"github.com/daydoi/daydoi/app"
)

func main() {
	// The live heap is a few megabytes, so the default setting would pause to collect every few keystrokes.
	debug.SetGCPercent(400)
	app.Run()
}
