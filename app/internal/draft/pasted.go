package draft

import (
	"net/url"
	"strings"
	"unicode"

	"github.com/daydoi/daydoi/calc"
)

// FindLink returns the fragment of the link in a text, such as a chat message.
func FindLink(text string) (string, error) {
	const mark, encodedMark, closing = "#/v", "%23%2Fv", "&end=1"
	if at := strings.Index(text, encodedMark); at >= 0 && !strings.Contains(text, mark) { // inside the address of a redirect
		encoded, _, _ := strings.Cut(text[at:], "&")
		text, _ = url.PathUnescape(encoded)
	}
	fragment := strings.TrimSpace(text[max(strings.Index(text, mark), 0):])
	route, query, _ := strings.Cut(fragment, "?")
	endsLink := func(r rune) bool { return unicode.IsSpace(r) || strings.ContainsRune(`"'<>),`, r) }
	// Inputs outside the marks are not cut at a space, which could turn "N=35 T" into 35 kN.
	switch body, tail, closed := strings.Cut(fragment, closing); {
	case strings.Count(fragment, mark) != 1 || strings.HasPrefix(tail, "&"):
	case closed:
		fragment = body + closing
	case query == "" || strings.ContainsFunc(route, endsLink):
		fragment = strings.TrimRight(strings.FieldsFunc(fragment, endsLink)[0], ".")
	}
	if doc, err := calc.ParseLink(fragment); err != nil && doc.Inputs == nil {
		return "", err
	}
	return fragment, nil
}
