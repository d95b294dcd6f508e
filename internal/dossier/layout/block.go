// Package layout decides what a report says and in what order, as blocks that any medium can write.
package layout

import (
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/sheet"
	"github.com/daydoi/daydoi/internal/qr"
)

// Document is a report, ready to write.
type Document struct {
	Language      lang.Code
	Title, Author string
	// RunningTitle is one short line for the foot of every page.
	RunningTitle string
	Blocks       []Block
}

// Block is one of the types in this file that have the method.
type Block interface{ block() }

// Look is how a span stands out.
type Look string

// The looks. Those of a verdict are spelt as the verdict is.
const (
	Strong    Look = "strong"
	Reference Look = "reference"
	Literal   Look = "literal"
	Pass           = Look(sheet.Pass)
	Fail           = Look(sheet.Fail)
	None           = Look(sheet.None)
	Error     Look = "error"
)

// Span is a Symbol, or else Text, which may hold line breaks and tabs.
type Span struct {
	Text   string
	Symbol *sheet.Math
	Look   Look
	// Anchor names a heading of the report to link to, and URL a place outside it.
	Anchor, URL string
}

// Line is running text.
type Line []Span

// Role is what a paragraph is for.
type Role string

// The roles, beside the zero value for body text.
const (
	Title    Role = "title"
	Subtitle Role = "subtitle"
	Aside    Role = "aside"
	Notice   Role = "responsibility"
)

// Paragraph is text with a role.
type Paragraph struct {
	Role Role
	Line Line
}

// Heading opens a calculation or a part of the report at level 1, and a part of a calculation at level 2.
type Heading struct {
	Level        int
	Text, Anchor string
	NewPage      bool
}

// Contents lists the headings down to a level.
type Contents struct {
	Title    string
	Deepest  int
	Headings []Heading
}

// Outcome is a verdict in a box.
type Outcome struct {
	Look Look
	Line Line
}

// List has bullets, unless its items carry their own numbers.
type List struct {
	Items    []Line
	Numbered bool
}

// TableKind says which cells of a table are headings.
type TableKind string

// The kinds of table.
const (
	Facts      TableKind = "facts"      // the first column
	Listing    TableKind = "listing"    // the first row
	Grid       TableKind = "cells"      // both, round centred numbers
	Signatures TableKind = "signatures" // none, and no rules
)

// Table has rows of equal length.
type Table struct {
	Kind TableKind
	Rows [][]Line
}

// Step is one formula, look-up, decision or check. A table too wide for the page comes in several parts.
type Step struct {
	Title    Line
	Tables   []Table
	Formulas []sheet.Math
	Remark   string
	Verdict  Line
}

// Figures are drawings with their captions.
type Figures []sheet.Figure

// Reopen is the way back to a calculation. Code is nil when there can be none.
type Reopen struct {
	Code *qr.Code
	Line Line
}

// Millimetres is the side of the code in print. A phone's camera needs modules of about half a millimetre.
func (r Reopen) Millimetres() int { return max(28, (r.Code.Side()+1)/2) }

func (Paragraph) block() {}
func (Heading) block()   {}
func (Contents) block()  {}
func (Outcome) block()   {}
func (List) block()      {}
func (Table) block()     {}
func (Step) block()      {}
func (Figures) block()   {}
func (Reopen) block()    {}
