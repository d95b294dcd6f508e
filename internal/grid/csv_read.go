package grid

import (
	"bufio"
	"context"
	"errors"
	"io"
	"iter"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/daydoi/daydoi/calc/lang"
)

// openText gives a sheet for each separator that the file may have. Only the meaning of its header can tell them apart.
func openText(file *io.SectionReader, start []byte, givenEncoding string) (Book, error) {
	encoding, guessed, err := chooseEncoding(file, start, givenEncoding)
	if err != nil {
		return Book{}, err
	}
	var book Book
	if guessed {
		book.Guessed = encoding
	}
	separators, declared := []string{",", ";", "\t", "|"}, false
	if first := lines(file, encoding); first.Scan() {
		if line := strings.TrimLeft(first.Text(), `" `); len(line) > 4 && strings.EqualFold(line[:4], "sep=") {
			separators, declared = []string{string([]rune(line[4:])[0])}, true
		}
	}
	for _, separator := range separators {
		book.Sheets = append(book.Sheets, Sheet{Separator: separator, Rows: func(ctx context.Context, most int) iter.Seq2[Row, error] {
			return func(yield func(Row, error) bool) {
				r := textReader{lines: lines(file, encoding), separator: separator}
				if declared {
					r.next()
				}
				r.each(ctx, most, yield)
			}
		}})
	}
	return book, nil
}

// textReader differs from encoding/csv in taking spaces around quotes and a lone CR, and in being lenient about
// a stray quote only within its line. That package's lenient mode lets one swallow the rest of the file.
type textReader struct {
	lines     *bufio.Scanner
	separator string
	line      int
	cells     []Cell
}

func (r *textReader) next() bool {
	r.line++
	return r.lines.Scan()
}

func (r *textReader) each(ctx context.Context, most int, yield func(Row, error) bool) {
	for most > 0 && r.next() {
		row, err := r.row(r.lines.Text())
		if err == nil {
			err = ctx.Err()
		}
		if err == nil && blank(row.Cells) {
			continue
		}
		if most--; !yield(row, err) || err != nil {
			return
		}
	}
	if err := r.lines.Err(); errors.Is(err, bufio.ErrTooLong) {
		yield(Row{}, refuse("Dòng {0} dài hơn 1 MB.", "Line {0} is longer than 1 MB.", lang.Same(strconv.Itoa(r.line))))
	} else if err != nil {
		yield(Row{}, err)
	}
}

func (r *textReader) row(rest string) (Row, error) {
	if r.split(rest) {
		return Row{Line: r.line, Cells: r.cells}, nil
	}
	row := Row{Line: r.line, Cells: r.cells[:0]}
	for more := true; more; {
		var text string
		opened, quoted := strings.CutPrefix(strings.TrimLeft(rest, " \u00a0"), `"`)
		if quoted {
			var after string
			if text, after, quoted = r.quoted(opened); quoted {
				rest, more = strings.CutPrefix(after, r.separator)
			} else if r.line > row.Line {
				return Row{}, refuse("Dấu ngoặc kép mở ở dòng {0} không được đóng đúng chỗ.", "The quotation mark that opens on line {0} is not closed properly.",
					lang.Same(strconv.Itoa(row.Line)))
			}
		}
		if !quoted {
			text, rest, more = strings.Cut(rest, r.separator)
		}
		if text = clean(text); len(row.Cells) < mostColumns {
			row.Cells = append(row.Cells, Cell{Text: text})
		} else if text != "" {
			return Row{}, tooWide(row.Line)
		}
	}
	row.Wrapped, r.cells = r.line > row.Line, row.Cells
	return row, nil
}

// split divides a line in one pass, unless it has quotation marks or too many cells. It only cleans the cells that may need it.
func (r *textReader) split(line string) bool {
	separator, start, plain := r.separator[0], 0, true
	if r.cells = r.cells[:0]; len(r.separator) > 1 || separator == ' ' {
		return false
	}
	for i := 0; i <= len(line); i++ {
		switch {
		case i == len(line) || line[i] == separator:
			text := line[start:i]
			if !plain {
				text = clean(text)
			}
			if len(r.cells) == mostColumns {
				return false
			}
			r.cells, start, plain = append(r.cells, Cell{Text: text}), i+1, true
		case line[i] > '\'' && line[i] < utf8.RuneSelf:
		case line[i] == '"':
			return false
		default:
			plain = false
		}
	}
	return true
}

// quoted reads on to the closing quote, which must end the cell.
func (r *textReader) quoted(rest string) (text, after string, closed bool) {
	var whole strings.Builder
	for whole.Len() < longestLine {
		part, after, found := strings.Cut(rest, `"`)
		whole.WriteString(part)
		switch {
		case !found && !r.next():
			return "", "", false
		case !found:
			whole.WriteByte('\n')
			rest = r.lines.Text()
		case strings.HasPrefix(after, `"`):
			whole.WriteByte('"')
			rest = after[1:]
		default:
			after = strings.TrimLeft(after, " \u00a0")
			return whole.String(), after, after == "" || strings.HasPrefix(after, r.separator)
		}
	}
	return "", "", false
}
