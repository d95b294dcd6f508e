package calc

import (
	"encoding/json"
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
	Text string
	// Typed marks text from a form, where a dot may group thousands. JSON respells such text to keep its meaning.
	Typed bool

	unquoted bool
}

// MarshalJSON writes the text as a string, or as the number or boolean that it was read from.
func (i Input) MarshalJSON() ([]byte, error) {
	if i.unquoted && isLiteral(i.Text) {
		return []byte(i.Text), nil
	}
	if i.Typed {
		return json.Marshal(unit.Respell(i.Text))
	}
	return json.Marshal(i.Text)
}

// UnmarshalJSON reads a string, number or boolean.
// It refuses null, which is how JavaScript writes NaN: a failed load must not turn into the default of 0.
func (i *Input) UnmarshalJSON(data []byte) error {
	*i = Input{}
	switch text := string(data); {
	case isLiteral(text):
		*i = Input{Text: text, unquoted: true}
	case text == "null":
		return &lang.Error{Message: lang.T("null không phải là giá trị. Hãy ghi một giá trị, hoặc bỏ hẳn số liệu này.",
			"null is not a value. Give one, or leave the input out.")}
	case json.Unmarshal(data, &i.Text) != nil:
		return &lang.Error{Message: lang.T("Cần một giá trị, không phải danh sách hay đối tượng.",
			"One value is needed, not a list or an object.")}
	}
	return nil
}

func isLiteral(text string) bool {
	if text == "true" || text == "false" {
		return true
	}
	return text != "" && (text[0] == '-' || (text[0] >= '0' && text[0] <= '9')) && json.Valid([]byte(text))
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

func (d Document) entries() map[string]input.Entry {
	entries := make(map[string]input.Entry, len(d.Inputs))
	for key, given := range d.Inputs {
		entry := input.Entry{Text: given.Text}
		if given.Typed {
			entry.Marks = unit.Typed
		}
		entries[key] = entry
	}
	return entries
}
