package dossier

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"errors"
	"html"
	"io"
	"regexp"
	"strings"
	"testing"

	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/internal/dossier/request"
)

const hosted = "https://example.org/daydoi/"

var formats = []request.Format{request.HTML, request.Word}

func jobFor(format request.Format, depth request.Depth, language lang.Code) Job {
	return Job{Report: request.Report{Format: format, Depth: depth, Language: language, Release: "v9.8.7", Address: hosted}}
}

func must[T calc.Document | File | string | []byte](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// column is a 330 × 450 mm brick column whose capacity is 0.88 × 0.8 × 1.1 MPa × 148 500 mm² = 115 kN.
func column(load string) calc.Document {
	return must(calc.ParseLink("#/v1/masonry.compression?member=column&b=330&h=450&H=3300&brick_grade=75&mortar=2.5&mortar_kind=cement-lime&N=" + load))
}

// node is an XML element, named with its usual prefix.
type node struct {
	name       string
	attributes map[string]string
	children   []*node
	text       string
}

var prefixes = map[string]string{
	"http://schemas.openxmlformats.org/wordprocessingml/2006/main":            "w:",
	"http://schemas.openxmlformats.org/officeDocument/2006/math":              "m:",
	"http://schemas.openxmlformats.org/officeDocument/2006/relationships":     "r:",
	"http://schemas.openxmlformats.org/drawingml/2006/main":                   "a:",
	"http://schemas.openxmlformats.org/drawingml/2006/picture":                "pic:",
	"http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing":  "wp:",
	"http://schemas.openxmlformats.org/markup-compatibility/2006":             "mc:",
	"http://schemas.openxmlformats.org/package/2006/content-types":            "types:",
	"http://schemas.openxmlformats.org/package/2006/relationships":            "rels:",
	"http://schemas.openxmlformats.org/package/2006/metadata/core-properties": "cp:",
	"http://schemas.microsoft.com/office/word/2010/wordprocessingGroup":       "wpg:",
	"http://schemas.microsoft.com/office/word/2010/wordprocessingShape":       "wps:",
	"http://purl.org/dc/elements/1.1/":                                        "dc:",
	"http://www.w3.org/XML/1998/namespace":                                    "xml:",
}

func parse(t *testing.T, data []byte) *node {
	t.Helper()
	decoder, open := xml.NewDecoder(bytes.NewReader(data)), []*node{{}}
	for {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return open[0].children[0]
		}
		if err != nil {
			t.Fatal(err)
		}
		switch parent := open[len(open)-1]; token := token.(type) {
		case xml.StartElement:
			child := &node{name: prefixes[token.Name.Space] + token.Name.Local, attributes: map[string]string{}}
			for _, attribute := range token.Attr {
				if attribute.Name.Space != "xmlns" && attribute.Name.Local != "xmlns" {
					child.attributes[prefixes[attribute.Name.Space]+attribute.Name.Local] = attribute.Value
				}
			}
			parent.children, open = append(parent.children, child), append(open, child)
		case xml.EndElement:
			open = open[:len(open)-1]
		case xml.CharData:
			parent.text += string(token)
		}
	}
}

func (n *node) walk(visit func(*node)) {
	visit(n)
	for _, child := range n.children {
		child.walk(visit)
	}
}

func (n *node) all(name string) (found []*node) {
	n.walk(func(each *node) {
		if each.name == name {
			found = append(found, each)
		}
	})
	return found
}

func (n *node) words() string {
	var text strings.Builder
	n.walk(func(each *node) {
		text.WriteString(map[string]string{"w:t": each.text, "m:t": each.text, "w:br": "\n", "w:tab": "\t"}[each.name])
	})
	return text.String()
}

func unzip(t *testing.T, file []byte) map[string][]byte {
	t.Helper()
	archive, err := zip.NewReader(bytes.NewReader(file), int64(len(file)))
	if err != nil {
		t.Fatal(err)
	}
	parts := map[string][]byte{}
	for _, entry := range archive.File {
		reader, err := entry.Open()
		if err != nil || parts[entry.Name] != nil {
			t.Fatalf("%s is unreadable or there twice: %v", entry.Name, err)
		}
		parts[entry.Name] = must(io.ReadAll(reader))
	}
	return parts
}

func wordBody(t *testing.T, file File) *node {
	t.Helper()
	return parse(t, unzip(t, file.Data)["word/document.xml"])
}

var tags = regexp.MustCompile(`<[^>]*>`)

// textOf returns what a reader sees, with nothing between one paragraph or cell and the next.
func textOf(t *testing.T, file File) string {
	t.Helper()
	if bytes.HasPrefix(file.Data, []byte("PK")) {
		return wordBody(t, file).words()
	}
	_, body, _ := strings.Cut(string(file.Data), "<body>")
	return html.UnescapeString(tags.ReplaceAllString(body, ""))
}

func wantParts(t *testing.T, text string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(text, part) {
			t.Errorf("the report lacks %q", part)
		}
	}
}

func wantNone(t *testing.T, text string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if strings.Contains(text, part) {
			t.Errorf("the report has %q", part)
		}
	}
}
