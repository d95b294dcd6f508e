// Package batchjob is what the page and its worker say to each other about a batch.
package batchjob

import (
	"strings"

	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/lang"
)

// The limits of the page.
const (
	LargestFile = 50 << 20
	MostRows    = 100_000
)

// TooLarge refuses a file of more than LargestFile.
var TooLarge = lang.T("Tệp lớn hơn 50 MB. Hãy chia thành nhiều tệp.", "The file is larger than 50 MB. Split it into several.")

// Request has the options of package batch. The table goes with it as the job's data.
type Request struct {
	Calc     string
	Language lang.Code
	// Format is "csv" or "xlsx" for a file, and empty for the list of items.
	Format                   string
	Template                 bool
	Set, Map                 map[string]string
	Sheet, Encoding, Decimal string
}

// Groups names the runs of a list, in order. Each has its worst item first, and the last repeats items of the others.
var Groups = [...]string{"error", "fail", "pass", "none", "governing"}

// Response goes with a list. One with a Problem still has as much as was read.
type Response struct {
	Problem         string
	Sheets, Notices []string
	Columns         []Column
	// Counts holds the length of each of Groups.
	Counts [len(Groups)]int
}

// Column is batch.Column.
type Column struct {
	Heading, Unit string
	Inputs        map[string]string
}

// Item is one row of a list.
type Item struct {
	Line, Name, Verdict, Ratio string
	// Detail is the errors or the first main value, and Warnings is all of those.
	Detail, Warnings string
	Inputs           map[string]calc.Input
}

// Document returns the item's calculation.
func (i Item) Document(calculator string) calc.Document {
	return calc.Document{Version: calc.Version, Calc: calculator, Inputs: i.Inputs}
}

// A list is text, which the page splits in JavaScript and reads only where it is on show. JSON takes longer than the calculation.
const (
	// ItemEnd follows every item.
	ItemEnd   = "\x1e"
	partEnd   = "\x1f"
	typedMark = "?"
)

// A mark in a user's text becomes another control character, which no input takes either.
var withoutMarks = strings.NewReplacer(ItemEnd, "\x01", partEnd, "\x01")

// String spells an item, with its ItemEnd.
func (i Item) String() string {
	parts := append(make([]string, 0, 6+2*len(i.Inputs)), i.Line, i.Name, i.Verdict, i.Ratio, i.Detail, i.Warnings)
	for key, given := range i.Inputs {
		if given.Typed {
			key += typedMark
		}
		parts = append(parts, key, given.Text)
	}
	for n, part := range parts {
		parts[n] = withoutMarks.Replace(part)
	}
	return strings.Join(parts, partEnd) + ItemEnd
}

// ParseItem reads what String wrote, without its ItemEnd.
func ParseItem(text string) Item {
	item := Item{Inputs: map[string]calc.Input{}}
	for _, part := range []*string{&item.Line, &item.Name, &item.Verdict, &item.Ratio, &item.Detail, &item.Warnings} {
		*part, text, _ = strings.Cut(text, partEnd)
	}
	for text != "" {
		var key string
		var given calc.Input
		key, text, _ = strings.Cut(text, partEnd)
		given.Text, text, _ = strings.Cut(text, partEnd)
		key, given.Typed = strings.CutSuffix(key, typedMark)
		item.Inputs[key] = given
	}
	return item
}

// GCPercent suits a batch, whose rows leave much garbage on a small heap.
const GCPercent = 400
