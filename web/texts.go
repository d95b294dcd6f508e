package web

// texts returns the long texts that the page reads by name.
func texts() map[string]string { return nil }
