package grid

import (
	"bufio"
	"bytes"
	"errors"
	"io"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"github.com/daydoi/daydoi/calc/lang"
)

const vietnameseCodePage = "windows-1258"

// wholeUTF8 is a file that was found to need no decoding. It is no name that can be given.
const wholeUTF8 = ""

var encodings = map[string]encoding.Encoding{
	wholeUTF8:          encoding.Nop,
	"utf-8":            unicode.UTF8BOM,
	"utf-16le":         unicode.UTF16(unicode.LittleEndian, unicode.UseBOM),
	"utf-16be":         unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
	"utf-32le":         utf32.UTF32(utf32.LittleEndian, utf32.UseBOM),
	"utf-32be":         utf32.UTF32(utf32.BigEndian, utf32.UseBOM),
	vietnameseCodePage: charmap.Windows1258,
	"windows-1252":     charmap.Windows1252,
}

// marked returns the encoding that the start of a file shows, by a byte-order mark or by the zeros of UTF-16.
func marked(start []byte) string {
	for _, mark := range [][2]string{
		{"\xEF\xBB\xBF", "utf-8"}, {"\xFF\xFE\x00\x00", "utf-32le"}, {"\x00\x00\xFE\xFF", "utf-32be"}, {"\xFF\xFE", "utf-16le"}, {"\xFE\xFF", "utf-16be"},
	} {
		if bytes.HasPrefix(start, []byte(mark[0])) {
			return mark[1]
		}
	}
	var zeros [2]int
	for i, b := range start {
		if b == 0 {
			zeros[i%2]++
		}
	}
	switch {
	case zeros[1] > len(start)/4 && zeros[0] < zeros[1]/8+1:
		return "utf-16le"
	case zeros[0] > len(start)/4 && zeros[1] < zeros[0]/8+1:
		return "utf-16be"
	}
	return ""
}

func fromStart(file *io.SectionReader) io.Reader { return io.NewSectionReader(file, 0, file.Size()) }

// chooseEncoding reads the whole of an unmarked file, since its only accent may be on the last line.
func chooseEncoding(file *io.SectionReader, start []byte, given string) (name string, guessed bool, err error) {
	given = strings.ToLower(given)
	if given != "" && encodings[given] == nil {
		return "", false, refuse("Không có bảng mã {0}. Hãy dùng một trong: {1}.", "There is no encoding {0}. Use one of: {1}.",
			lang.Quote(given), lang.Same("utf-8, utf-16le, utf-16be, windows-1258, windows-1252"))
	}
	switch mark := marked(start); {
	case mark != "":
		return mark, false, nil
	case given != "":
		return given, false, nil
	case bytes.IndexByte(start, 0) >= 0:
		return "", false, errNotATable
	}
	// Text in a code page is hardly ever valid UTF-8 by chance, so a file that mostly is has only a stray byte.
	valid, invalid := 0, 0
	for text := bufio.NewReaderSize(fromStart(file), 64<<10); err == nil; {
		if block, _ := text.Peek(text.Buffered()); len(block) > 0 && block[0] < utf8.RuneSelf {
			_, _ = text.Discard(asciiLength(block)) // it is in the buffer
		}
		var r rune
		var size int
		if r, size, err = text.ReadRune(); size > 1 {
			valid++
		} else if r == utf8.RuneError {
			invalid++
		}
	}
	switch {
	case !errors.Is(err, io.EOF):
		return "", false, err
	case invalid > valid:
		return vietnameseCodePage, true, nil
	case invalid > 0:
		return "utf-8", true, nil
	}
	return wholeUTF8, false, nil
}

func asciiLength(text []byte) int {
	for i, c := range text {
		if c >= utf8.RuneSelf {
			return i
		}
	}
	return len(text)
}

var errNotATable = refuse("Tệp này không phải CSV hay .xlsx, hoặc đã bị hỏng. Hãy mở bằng Excel rồi lưu lại thành .xlsx hoặc CSV.",
	"This file is not CSV or .xlsx, or it is damaged. Open it in a spreadsheet and save it as .xlsx or CSV.")

const longestLine = 1 << 20

// lines ends a line at LF, CR LF or CR.
func lines(file *io.SectionReader, encodingName string) *bufio.Scanner {
	scanner := bufio.NewScanner(encodings[encodingName].NewDecoder().Reader(bufio.NewReaderSize(fromStart(file), 64<<10)))
	scanner.Buffer(nil, longestLine)
	scanner.Split(func(data []byte, atEnd bool) (int, []byte, error) {
		end := slices.IndexFunc(data, func(c byte) bool { return c <= '\r' && (c == '\r' || c == '\n') })
		switch {
		case end < 0 && atEnd && len(data) > 0:
			return len(data), data, nil
		case end < 0, end == len(data)-1 && data[end] == '\r' && !atEnd:
			return 0, nil, nil
		case bytes.HasPrefix(data[end:], []byte("\r\n")):
			return end + 2, data[:end], nil
		}
		return end + 1, data[:end], nil
	})
	return scanner
}
