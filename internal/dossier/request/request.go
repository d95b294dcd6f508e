// Package request is what the page and the command ask of a report. It is apart from the writers, which the page must not link.
package request

import "github.com/daydoi/daydoi/calc/lang"

// Format is the kind of file to write.
type Format string

// The formats.
const (
	HTML Format = "html"
	Word Format = "docx"
	// Body is the HTML report's one element, for a page that has its style sheet already.
	Body Format = "body"
)

// Depth says how much of each calculation is written.
type Depth string

// The depths.
const (
	Summary Depth = "summary"
	Full    Depth = "full"
)

// TitleBlock says whose report it is. The date is text, since the core has no clock.
type TitleBlock struct {
	Job     string `json:"job,omitempty"`
	Member  string `json:"member,omitempty"`
	Author  string `json:"author,omitempty"`
	Checker string `json:"checker,omitempty"`
	Date    string `json:"date,omitempty"`
}

// Report is one request.
type Report struct {
	Format   Format
	Depth    Depth
	Language lang.Code
	// Release is the app's version. Address is the hosted page, or "" for a report without QR codes.
	Release, Address string
	// Title and Notes go with a lone calculation. For a project, each part of Title that is given
	// replaces the project's own, and Notes are on the whole of it.
	Title TitleBlock
	Notes string
}

// Reply goes with the file.
type Reply struct {
	// Name is a file name without its extension.
	Name string
	// RunningTitle is the value of the style sheet's --running-title.
	RunningTitle string
}
