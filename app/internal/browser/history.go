//go:build js && wasm

package browser

import "time"

// Safari refuses more than 100 history writes in 30 s, so writes draw on an allowance that stays under that.
const (
	historyBurst    = 35
	historyInterval = 500 * time.Millisecond
)

// History keeps the address and state of the current history entry up to date.
type History struct {
	// paidUntil is when the writes made so far will have been earned back.
	paidUntil time.Time
	// latest numbers the one write that may still happen. Stopping a timer is not enough:
	// one that has just fired would still run, and put an older address back.
	latest int
}

// Fragment returns the address from its "#".
func Fragment() string { return Window().Get("location").Get("hash").String() }

// Address returns the page's address without its query or fragment.
func Address() string {
	location := Window().Get("location")
	return location.Get("origin").String() + location.Get("pathname").String()
}

// State returns what Replace stored in the current entry.
func (h *History) State() string { return Window().Get("history").Get("state").String() }

// Replace rewrites the current entry: at once, or shortly after if edits come faster than the browser allows.
func (h *History) Replace(fragment, state string) {
	h.Abandon()
	if now := time.Now(); h.paidUntil.Before(now) {
		h.paidUntil = now
	}
	number := h.latest
	write := func() {
		if number != h.latest {
			return
		}
		h.paidUntil = h.paidUntil.Add(historyInterval)
		Window().Get("history").Call("replaceState", Of(state), Of(""), Of(fragment))
	}
	if wait := time.Until(h.paidUntil) - historyBurst*historyInterval; wait > 0 {
		time.AfterFunc(wait, write)
	} else {
		write()
	}
}

// Abandon drops a write that is still waiting, because the user has left its entry.
func (h *History) Abandon() { h.latest++ }
