// Package release says which build this is.
package release

import "runtime/debug"

// `make release` sets these with the linker.
var version, address string

// Version names the build: as the release set it, or as `go install` recorded it, or "dev".
func Version() string {
	if version != "" {
		return version
	}
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" && info.Main.Version != "(devel)" {
		return info.Main.Version
	}
	return "dev"
}

// Address is where this release's page is hosted, or "" if the build was not told.
func Address() string { return address }
