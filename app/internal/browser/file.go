//go:build js && wasm

package browser

// New calls a global constructor, such as "Blob".
func New(constructor string, args ...Value) Value {
	return Window().Get("Reflect").Call("construct", Window().Get(constructor), Window().Get("Array").Call("of", args...))
}

// Encode returns a text as a Uint8Array of UTF-8.
func Encode(text string) Value { return New("TextEncoder").Call("encode", Of(text)) }

// Decode returns the text of a Uint8Array of UTF-8.
func Decode(data Value) string { return New("TextDecoder").Call("decode", data).String() }

// ReadFile reads a File into a Uint8Array.
func ReadFile(file Value, done func(data Value), failed func()) {
	file.Call("arrayBuffer").Then(func(buffer Value) { done(New("Uint8Array", buffer)) }, failed)
}

// Download offers a Uint8Array or a string to the user as a file.
func Download(name, mediaType string, content Value) {
	blob := New("Blob", Window().Get("Array").Call("of", content), Object(map[string]Value{"type": Of(mediaType)}))
	addresses, link := Window().Get("URL"), Document().Call("createElement", Of("a"))
	address := addresses.Call("createObjectURL", blob)
	link.Set("href", address)
	link.Set("download", Of(name))
	link.Call("click")
	const longestSave = 60_000.0 // ms
	Window().Call("setTimeout", addresses.Get("revokeObjectURL").Call("bind", addresses, address), Of(longestSave))
}

// Asset reads one of the site's long texts, which stay out of the binary.
func Asset(name string, done func(text string), failed func()) {
	Window().Call("daydoiAsset", Of(name)).Then(func(text Value) { done(text.String()) }, failed)
}
