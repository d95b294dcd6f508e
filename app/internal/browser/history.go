//go:build js && wasm

package browser

import "time"

// History keeps the address and state of the current history entry up to date.
type History struct {
	// latest numbers the one write that may still happen, so that a retry cannot put an older address back.
	latest int
}

// Fragment returns the address from its "#".
func Fragment() string { return Window().Get("location").Get("hash").String() }

// Address returns the page's address without its query or fragment.
// The one-file copy gives the hosted address that it was built with, or "", since its own is of no use to anyone else.
func Address() string {
	if InOneFile() {
		return fact("address")
	}
	location := Window().Get("location")
	return location.Get("origin").String() + location.Get("pathname").String()
}

// State returns what Replace stored in the current entry.
func (h *History) State() string { return Window().Get("history").Get("state").String() }

// Replace rewrites the current entry. Browsers refuse a long burst of writes, Safari by throwing
// and Chromium in silence, so a write that did not take is tried again until it does.
func (h *History) Replace(fragment, state string) {
	h.Abandon()
	h.write(h.latest, fragment, state)
}

func (h *History) write(number int, fragment, state string) {
	const retry = 250 * time.Millisecond
	Window().Get("history").Call("replaceState", Of(state), Of(""), Of(fragment))
	time.AfterFunc(retry, func() {
		if number == h.latest && h.State() != state {
			h.write(number, fragment, state)
		}
	})
}

// Abandon drops a write that is still waiting, because the user has left its entry.
func (h *History) Abandon() { h.latest++ }
