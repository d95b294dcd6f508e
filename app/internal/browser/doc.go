// Package browser makes the page's calls to the browser, all through safejs,
// so that a missing or refusing API is a value to test and never a crash.
package browser
