package calc

import (
	"bytes"
	"encoding/json"
	"maps"
	"slices"
	"strings"

	"github.com/daydoi/daydoi/calc/internal/input"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/unit"
	"github.com/daydoi/daydoi/internal/rowtext"
)

// MarshalJSON writes the text as a string, or as the number, boolean or array that it was read from.
func (i Input) MarshalJSON() ([]byte, error) {
	switch {
	case i.array && !i.Typed:
		return marshalRows(rowtext.Split(i.Text)), nil
	case i.unquoted && isLiteral(i.Text):
		return []byte(i.Text), nil
	case i.Typed:
		return json.Marshal(unit.Respell(i.Text))
	}
	return json.Marshal(i.Text)
}

func marshalRows(rows []rowtext.Row) []byte {
	items := make([][]byte, len(rows))
	for i, row := range rows {
		var cells [][]byte
		for _, cell := range row {
			value, _ := Input{Text: cell.Text, Typed: cell.Typed, unquoted: !cell.Typed}.MarshalJSON() // a string always has JSON
			if cell.Key == "" && len(row) == 1 {
				items[i] = value
			}
			key, _ := json.Marshal(cell.Key)
			cells = append(cells, slices.Concat(key, []byte(":"), value))
		}
		if items[i] == nil {
			items[i] = slices.Concat([]byte("{"), bytes.Join(cells, []byte(",")), []byte("}"))
		}
	}
	return slices.Concat([]byte("["), bytes.Join(items, []byte(",")), []byte("]"))
}

// UnmarshalJSON reads a string, number or boolean, or an array of them or of objects that hold them.
// It refuses null, which is how JavaScript writes NaN: a failed load must not turn into the default of 0.
func (i *Input) UnmarshalJSON(data []byte) error {
	if problem := i.read("", data); problem != nil {
		return problem
	}
	return nil
}

func (i *Input) read(key string, data []byte) (problem *lang.Error) {
	var items []json.RawMessage
	if !bytes.HasPrefix(data, []byte("[")) || json.Unmarshal(data, &items) != nil {
		*i = Input{unquoted: isLiteral(string(data))}
		i.Text, problem = scalar(key, data)
		return problem
	}
	if len(items) > input.MostRows {
		return input.TooManyRows(key, len(items), input.MostRows)
	}
	rows := make([]rowtext.Row, len(items))
	for n, item := range items {
		if rows[n], problem = readRow(key, n+1, item); problem != nil {
			return problem
		}
	}
	*i = Input{Text: rowtext.Join(rows), array: true}
	return nil
}

func readRow(table string, number int, data []byte) (rowtext.Row, *lang.Error) {
	path := rowtext.Path(table, number, "")
	cells := map[string]json.RawMessage{"": data}
	if bytes.HasPrefix(data, []byte("{")) {
		var problem *lang.Error
		if cells, problem = members(path, data); problem != nil {
			return nil, &lang.Error{Field: path, Message: problem.Message}
		}
	}
	var row rowtext.Row
	for _, key := range slices.Sorted(maps.Keys(cells)) {
		text, problem := scalar(rowtext.Path(table, number, key), cells[key])
		if problem != nil {
			return nil, problem
		}
		row = append(row, rowtext.Cell{Key: key, Text: text})
	}
	if len(row) == 0 || strings.TrimSpace(row[0].Key+row[0].Text) == "" {
		return nil, &lang.Error{Field: path, Message: lang.T("Mục này trống.", "This item is empty.")}
	}
	return row, nil
}

func scalar(field string, data []byte) (text string, problem *lang.Error) {
	switch {
	case isLiteral(string(data)):
		return string(data), nil
	case string(data) == "null":
		return "", &lang.Error{Field: field, Message: lang.T("null không phải là giá trị. Hãy ghi một giá trị, hoặc bỏ hẳn số liệu này.",
			"null is not a value. Give one, or leave the input out.")}
	case json.Unmarshal(data, &text) != nil:
		return "", &lang.Error{Field: field, Message: lang.T("Cần một giá trị, không phải danh sách hay đối tượng.",
			"One value is needed, not a list or an object.")}
	}
	return text, nil
}

func isLiteral(text string) bool {
	if text == "true" || text == "false" {
		return true
	}
	return text != "" && (text[0] == '-' || (text[0] >= '0' && text[0] <= '9')) && text[len(text)-1] > ' ' && json.Valid([]byte(text))
}
