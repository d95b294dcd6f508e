//go:build js && wasm

package browser

func navigator() Value { return Window().Get("navigator") }

// CanShare reports whether the system has a share sheet.
func CanShare() bool { return navigator().Get("share").Truthy() }

// Share opens the system's share sheet. Closing it without sharing is no error.
func Share(title, link string) {
	navigator().Call("share", Object(map[string]Value{"title": Of(title), "url": Of(link)})).Then(func(Value) {}, func() {})
}

// Copy puts a text field's value on the clipboard. Where that is refused, it leaves the text selected for copying by hand.
func Copy(field Value, done func(copied bool)) {
	navigator().Get("clipboard").Call("writeText", field.Get("value")).Then(func(Value) { done(true) }, func() {
		field.Call("select")
		done(Document().Call("execCommand", Of("copy")).Truthy())
	})
}

// installPrompt is kept by the boot script, since the browser may offer it before Go starts.
const installPrompt = "daydoiInstallPrompt"

// CanInstall reports whether the browser has offered to install the page.
func CanInstall() bool { return Window().Get(installPrompt).Truthy() }

// Install shows the browser's install prompt, which can be used once.
func Install() {
	Window().Get(installPrompt).Call("prompt")
	Window().Set(installPrompt, Null())
}
