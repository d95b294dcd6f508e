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
	"github.com/daydoi/daydoi/calc/project"
)

// load reads a document from a link, a file or standard input.
func load(source string, standardInput io.Reader) (calc.Document, error) {
	data, err := readSource(source, standardInput)
	if err != nil {
		return calc.Document{}, err
	}
	return parseDocument(data)
}

// readSource returns the text of a file or of standard input, or the source itself if it is a link.
func readSource(source string, standardInput io.Reader) ([]byte, error) {
	reader := standardInput
	if source != "-" {
		file, err := os.Open(source)
		if err != nil && isLink(source) {
			return []byte(source), nil
		}
		if err != nil {
			return nil, unreadable(source, err)
		}
		defer func() { _ = file.Close() }() // it was only read
		reader = file
	}
	// Windows tools save UTF-16 with a byte-order mark.
	decoded := transform.NewReader(reader, unicode.BOMOverride(transform.Nop))
	data, err := io.ReadAll(io.LimitReader(decoded, project.LargestFile+1))
	if err != nil {
		return nil, unreadable(source, err)
	}
	return data, nil
}

// parseDocument reads a document, or a text that holds a link.
func parseDocument(data []byte) (calc.Document, error) {
	if project.Is(data) {
		return calc.Document{}, &lang.Error{Message: lang.T(
			"Đây là một dự án, mà mỗi liên kết chỉ chứa một bài tính. Hãy gửi chính tệp này, hoặc mở nó trong trang rồi chia sẻ từng bài tính.",
			"This is a project, and a link holds only one calculation. Send the file itself, or open it in the page and share one calculation.")}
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
