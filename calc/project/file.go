package project

import (
	"bytes"
	"encoding/json"
	"errors"
	"unicode/utf8"

	"github.com/daydoi/daydoi/calc/lang"
)

// deepest is the nesting of a row in a table, or of a term in a link.
const deepest = 6

var byteOrderMark = []byte("\uFEFF")

// Is tells a project from a document by its keys. It also knows one that is cut off, damaged or of a newer version.
func Is(data []byte) bool {
	decoder := json.NewDecoder(bytes.NewReader(bytes.TrimPrefix(data, byteOrderMark)))
	if opening, _ := decoder.Token(); opening != json.Delim('{') {
		return false
	}
	for {
		key, err := decoder.Token()
		if key == "project" || key == "calculations" {
			return true
		}
		if err != nil || key == "calc" || decoder.Decode(new(json.RawMessage)) != nil {
			return false
		}
	}
}

// checkFile refuses what is not well-formed JSON of this version, within the limits.
func checkFile(data []byte) *lang.Error {
	switch {
	case len(data) > LargestFile:
		return &lang.Error{Message: lang.T("Tệp dự án lớn hơn giới hạn 8 MiB.", "The project is larger than the limit of 8 MiB.")}
	case !utf8.Valid(data) || bytes.IndexByte(data, 0) >= 0:
		return &lang.Error{Message: lang.T("Tệp không ở mã UTF-8. Hãy lưu lại với mã UTF-8.", "The file is not in UTF-8. Save it as UTF-8.")}
	}
	var parts map[string]json.RawMessage
	if syntax, ok := errors.AsType[*json.SyntaxError](json.Unmarshal(data, &parts)); ok {
		return &lang.Error{Message: lang.T("JSON sai cú pháp ở dòng {0} ({1}).", "The JSON is malformed at line {0} ({1}).").
			With(lineAt(data, syntax.Offset), lang.Same(syntax.Error()))}
	}
	// The version comes first, since a newer file may have keys and depths that this release does not know.
	version := wholeNumber(parts["version"])
	switch {
	case version > Version:
		return &lang.Error{Field: "version", Message: lang.T(
			"Dự án này dùng định dạng phiên bản {0}, mới hơn bản Dây Dọi đang chạy. Hãy cập nhật Dây Dọi rồi mở lại.",
			"This project is in format version {0}, which is newer than this release of Dây Dọi. Update Dây Dọi and open it again.",
		).With(count(version))}
	case parts["calculations"] == nil:
		return &lang.Error{Field: "calculations", Message: lang.T(
			`Đây không phải tệp dự án: thiếu mục "calculations".`, `This is not a project: it has no "calculations".`)}
	case version != Version:
		return &lang.Error{Field: "version", Message: lang.T(
			`Thiếu hoặc sai số phiên bản. Hãy ghi "version": 1.`, `The version is missing or invalid. Write "version": 1.`)}
	}
	decoder := json.NewDecoder(bytes.NewReader(data))
	decoder.UseNumber()
	if message, ok := checkValue(decoder, 1); !ok {
		return &lang.Error{Message: lang.T("Dòng {0}: {1}", "Line {0}: {1}").With(lineAt(data, decoder.InputOffset()), message)}
	}
	return nil
}

// checkValue walks well-formed JSON for deep nesting and repeated keys, of which encoding/json would silently keep the last.
func checkValue(decoder *json.Decoder, depth int) (message lang.Text, ok bool) {
	opening, _ := decoder.Token()
	if _, nested := opening.(json.Delim); !nested {
		return message, true
	}
	if depth > deepest {
		return lang.T("JSON lồng sâu quá {0} cấp.", "the JSON is nested more than {0} deep.").With(count(deepest)), false
	}
	seen := map[string]bool{}
	for decoder.More() {
		if opening == json.Delim('{') {
			token, _ := decoder.Token()
			key, _ := token.(string)
			if seen[key] {
				return lang.T("{0} được ghi hai lần.", "{0} is given twice.").With(lang.Quote(key)), false
			}
			seen[key] = true
		}
		if message, ok = checkValue(decoder, depth+1); !ok {
			return message, false
		}
	}
	_, _ = decoder.Token() // the closing bracket
	return message, true
}

func lineAt(data []byte, offset int64) lang.Text {
	return count(1 + bytes.Count(data[:max(offset-1, 0)], []byte("\n")))
}
