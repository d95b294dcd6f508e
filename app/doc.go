// Package app is the page: go-app views over package calc. It knows no calculator by name, and builds only for js/wasm.
package app
