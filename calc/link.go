package calc

import (
	"net/url"
	"slices"
	"strconv"
	"strings"

	"github.com/daydoi/daydoi/calc/internal/input"
	"github.com/daydoi/daydoi/calc/internal/work"
	"github.com/daydoi/daydoi/calc/lang"
)

const routeMark = "#/v"

// A link that opens with the first mark must have the second. Without them, a link that a chat app
// cut from N=500 to N=50 would still run. A link written by hand may leave both out.
const (
	openingMark = "begin=1"
	closingMark = "end=1"
)

// Link returns the URL fragment that holds a document, such as "#/v1/masonry.compression?…&b=330&…".
// It spells out every input in use, defaults too. An invalid input is kept as written, and is still invalid in the link.
func Link(doc Document) (string, error) {
	c, problem := doc.calculator()
	if problem != nil {
		return "", problem
	}
	return writeLink(c, c.Form.ReadEach(doc.entries()), doc.Inputs), nil
}

func writeLink(c *work.Calculator, values *input.Values, inputs map[string]Input) string {
	pairs := append(make([]string, 0, 1+len(values.All())), openingMark)
	add := func(key, text string) { pairs = append(pairs, escape(key)+"="+escape(text)) }
	for _, value := range values.All() {
		switch key := value.Field.Key; {
		case value.Set, value.Field.Tabular() && value.Text != "":
			add(key, value.Text)
		case value.Applies && value.Given:
			add(key, value.Field.StillInvalid(inputs[key].entry()))
		}
	}
	for _, unknown := range values.Unknown {
		add(unknown.Field, inputs[unknown.Field].Text)
	}
	return routeMark + strconv.Itoa(Version) + "/" + c.ID + "?" + strings.Join(append(pairs, closingMark), "&")
}

// readable keeps "+", "," and the marks of a table as they are; a plus sign in a link is never a space.
var readable = strings.NewReplacer("+", "%20", "%2B", "+", "%2C", ",", "%3B", ";", "%3A", ":")

func escape(text string) string {
	escaped := url.QueryEscape(text)
	if escaped == text { // as most keys and values are
		return text
	}
	return readable.Replace(escaped)
}

var cutOff = &lang.Error{Field: "link", Message: lang.T(
	"Liên kết bị cắt cụt hoặc hỏng nên thiếu số liệu. Hãy đề nghị gửi lại liên kết đầy đủ.",
	"The link is cut off or damaged, so inputs are missing. Ask the sender for the whole link.")}

// ParseLink reads a link, or its fragment alone. A link that only names a calculator has nil Inputs.
//
// If the link is cut off, the error's Field is "link" and the document holds the inputs that are certainly whole.
func ParseLink(link string) (Document, error) {
	if len(link) > LargestDocument {
		return Document{}, &lang.Error{Field: "link", Message: tooLarge}
	}
	_, fragment, _ := strings.Cut(strings.TrimSpace(link), routeMark)
	if strings.Contains(fragment, routeMark) {
		return Document{}, &lang.Error{Field: "link", Message: lang.T(
			"Ở đây có nhiều hơn một liên kết. Hãy mở từng liên kết một.", "There is more than one link here. Open one at a time.")}
	}
	route, query, hasQuery := strings.Cut(fragment, "?")
	number, id, _ := strings.Cut(route, "/")
	version, err := strconv.Atoi(number)
	if err != nil || version < 1 {
		return Document{}, &lang.Error{Field: "link", Message: lang.T(
			"Đây không phải liên kết Dây Dọi, hoặc liên kết đã bị cắt cụt. Liên kết đầy đủ có dạng …#/v1/tên-bài-toán?…",
			"This is not a Dây Dọi link, or it is cut off. A whole link looks like …#/v1/calculator?…")}
	}
	doc := Document{Version: version, Calc: id}
	if _, problem := doc.calculator(); problem != nil {
		return Document{}, problem
	}
	if !hasQuery {
		return doc, nil
	}
	doc.Inputs = map[string]Input{}
	return doc, readQuery(query, doc.Inputs)
}

func readQuery(query string, inputs map[string]Input) error {
	body, tail, closed := strings.Cut(query, "&"+closingMark)
	body, opened := strings.CutPrefix(body, openingMark)
	pairs := strings.Split(body, "&")
	var damage error
	if (opened && !closed) || query == "" {
		pairs, damage = pairs[:len(pairs)-1], cutOff
	}
	if closed {
		pairs = append(pairs, appended(tail)...)
	}
	for _, pair := range pairs {
		if pair == "" {
			continue
		}
		rawKey, rawText, complete := strings.Cut(pair, "=")
		key, keyErr := url.PathUnescape(rawKey)
		text, textErr := url.PathUnescape(rawText)
		_, twice := inputs[key]
		switch {
		case !complete || keyErr != nil || textErr != nil || strings.HasPrefix(openingMark, pair):
			damage = cutOff
		case twice:
			damage = repeated(key)
		default:
			inputs[key] = Input{Text: text}
		}
	}
	return damage
}

// appended returns the pairs after the closing mark.
// It drops other text there, such as the full stop of a sentence, and the tracking tags that chat apps add.
func appended(tail string) []string {
	return slices.DeleteFunc(strings.Split(tail, "&")[1:], func(pair string) bool {
		key, _, _ := strings.Cut(pair, "=")
		return strings.HasPrefix(key, "utm_") || slices.Contains([]string{"fbclid", "gclid", "gidzl", "zarsrc"}, key)
	})
}
