package web

import "slices"

// apiFiles is the JavaScript API: a folder that stands alone, and is also an npm package.
func apiFiles(page compiled) site {
	// Go's loader names its class Go globally, where the caller may have that of another version.
	const before, after = "const callersGo = globalThis.Go;\n", "\nconst Go = globalThis.Go;\nglobalThis.Go = callersGo;\n"
	return site{
		"api/daydoi.js":    slices.Concat([]byte(before), page.loader, []byte(after+asset("unpack.js")+asset("api/daydoi.js"))),
		"api/daydoi.d.ts":  []byte(asset("api/daydoi.d.ts")),
		"api/package.json": []byte(asset("api/package.json")),
		"api/daydoi.bin":   page.engine,
	}
}
