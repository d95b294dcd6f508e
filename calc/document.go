package calc

import (
	"iter"
	"strconv"

	"github.com/daydoi/daydoi/calc/internal/input"
	"github.com/daydoi/daydoi/calc/internal/work"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/unit"
)

// Version is the newest format of documents and links that this release reads, and the one that it writes.
const Version = 1

// Document is one calculation to run.
type Document struct {
	Version int              `json:"version"`
	Calc    string           `json:"calc"`
	Inputs  map[string]Input `json:"inputs"`
}

// Input is one entry of a document. An empty one counts as not given.
type Input struct {
	// Text is a number with or without its unit, an option's value, or true or false.
	// A list is "7.5;7" and a table "span:1~w:20;span:2~w:15"; JSON may write either as an array.
	Text string
	// Typed marks text from a form, where a dot may group thousands. JSON respells such text to keep its meaning.
	Typed bool

	// unquoted and array remember how JSON wrote it.
	unquoted, array bool
}

func (d Document) calculator() (*work.Calculator, *lang.Error) {
	if problem := checkVersion(d.Version); problem != nil {
		return nil, problem
	}
	return find(d.Calc)
}

func checkVersion(version int) *lang.Error {
	switch {
	case version > Version:
		return &lang.Error{Field: "version", Message: lang.T(
			"Bài tính này dùng định dạng phiên bản {0}, mới hơn bản Dây Dọi đang chạy. Hãy cập nhật Dây Dọi rồi mở lại.",
			"This calculation is in format version {0}, which is newer than this release of Dây Dọi. Update Dây Dọi and open it again.",
		).With(lang.Same(strconv.Itoa(version)))}
	case version < 1:
		return &lang.Error{Field: "version", Message: lang.T(
			`Thiếu hoặc sai số phiên bản. Hãy ghi "version": 1.`, `The version is missing or invalid. Write "version": 1.`)}
	}
	return nil
}

func (d Document) entries() iter.Seq2[string, input.Entry] {
	return func(yield func(string, input.Entry) bool) {
		for key, given := range d.Inputs {
			if !yield(key, given.entry()) {
				return
			}
		}
	}
}

func (i Input) entry() input.Entry {
	entry := input.Entry{Text: i.Text, Array: i.array}
	if i.Typed {
		entry.Marks = unit.Typed
	}
	return entry
}
