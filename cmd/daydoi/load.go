package main

import (
	"bytes"
	"errors"
	"io"
	"io/fs"
	"os"
	"strings"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/lang"
)

// load reads a document from a link, a file or standard input. A file or standard input may hold a link too.
func load(source string, standardInput io.Reader) (calc.Document, error) {
	reader := standardInput
	if source != "-" {
		file, err := os.Open(source)
		if err != nil && isLink(source) {
			return calc.ParseLink(source)
		}
		if err != nil {
			return calc.Document{}, unreadable(source, err)
		}
		defer func() { _ = file.Close() }() // it was only read
		reader = file
	}
	// Windows tools save UTF-16 with a byte-order mark.
	decoded := transform.NewReader(reader, unicode.BOMOverride(transform.Nop))
	data, err := io.ReadAll(io.LimitReader(decoded, calc.LargestDocument+1))
	if err != nil {
		return calc.Document{}, unreadable(source, err)
	}
	if text := bytes.TrimSpace(data); isLink(string(text)) && !bytes.HasPrefix(text, []byte("{")) {
		return calc.ParseLink(string(data))
	}
	return calc.ParseDocument(data)
}

func isLink(text string) bool { return strings.Contains(text, "#/") || strings.Contains(text, "://") }

func unreadable(path string, err error) error {
	if errors.Is(err, fs.ErrNotExist) {
		return &lang.Error{Message: lang.T("Không có tệp {0}.", "There is no file {0}.").With(lang.Same(path))}
	}
	return &lang.Error{Message: lang.T("Không đọc được {0}: {1}", "Cannot read {0}: {1}").With(lang.Same(path), lang.Same(err.Error()))}
}
