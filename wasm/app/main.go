//go:build js && wasm

// Command app is the page's WebAssembly binary.
package main

import "github.com/daydoi/daydoi/app"

func main() { app.Run() }
