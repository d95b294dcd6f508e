// Package evidence runs the calculators against answers found apart from them. Its test fails on any mismatch,
// and the verification page prints the same results.
package evidence

import (
	"github.com/daydoi/daydoi/calc/internal/work"
	"github.com/daydoi/daydoi/calc/lang"
)

// Origin says where a case's expected values come from.
type Origin int

// Example and Cell are published: the very number is printed in the case's Source.
const (
	Example Origin = iota
	Cell
	Model
)

// Outcome is how a computed value compares with the expected one.
type Outcome int

// Explained is a difference from a printed value that has a stated reason and a model-computed value to replace it.
const (
	Agrees Outcome = iota
	Explained
	Mismatch
)

// Calculator holds one calculator's cases.
type Calculator struct {
	*work.Calculator
	Published, Modelled []Case
}

// Case is one calculation, compared with what is expected of it.
type Case struct {
	Origin Origin
	Title  lang.Text
	// Source is nil for a model-computed case.
	Source *Source
	// Remark says how the inputs were read or the values derived, and Reason why a printed value differs.
	Remark, Reason lang.Text
	// Link is the fragment that opens the calculation in the page.
	Link string
	Rows []Row
}

// Row compares one value. Its numbers are already written for print.
type Row struct {
	// Key is the output's, with the position for an item of a list, as in "reactions[2]".
	Key, Symbol, Unit              string
	Label                          lang.Text
	Expected, Computed, Difference lang.Text
	Outcome                        Outcome
}

// claim declares a published case, a model-computed case, or one of each on the same inputs.
type claim struct {
	// inputs are spelt as in a link.
	calc, inputs string
	title        lang.Text

	origin Origin
	source *Source
	// printed keeps the source's digits, in the output's unit.
	printed        printed
	remark, reason lang.Text

	derived derived
	how     lang.Text
}

type (
	printed map[string]string
	derived map[string]float64
)

func example(number string) lang.Text {
	return lang.T("Ví dụ {0}", "Example {0}").With(lang.Same(number))
}
