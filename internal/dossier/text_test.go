package dossier

import (
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/internal/dossier/layout"
	"github.com/daydoi/daydoi/internal/dossier/request"
)

func FuzzAUsersTextStaysText(f *testing.F) {
	for _, seed := range []string{`</style></title><script>alert("1")</script>`, "</w:t><w:br/>&amp; ]]>", "a\x00b\x1b\uFFFF\xff\r\n\tc\\", "e\u0323\u0302 😀"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, typed string) {
		for _, format := range formats {
			write := func(text string) File {
				job := jobFor(format, request.Summary, lang.Vietnamese)
				job.Title, job.Notes = request.TitleBlock{Job: text, Member: text, Author: text, Checker: text, Date: text}, text
				return must(job.Document(column("100")))
			}
			file := write("[" + typed + "]")
			if got := strings.Count(textOf(t, file), layout.Clean("["+typed+"]")); got < 4 { // job, member, date and notes
				t.Errorf("%s has the text %d times", format, got)
			}
			if format == request.Word {
				wantValid(t, typed, file)
				continue
			}
			markup := func(file File) int {
				return strings.Count(strings.ReplaceAll(string(file.Data), ` class="breakable"`, ""), "<")
			}
			if markup(file) != markup(write("plain")) || !utf8.Valid(file.Data) || strings.ContainsAny(string(file.Data), "\x00\x1b") {
				t.Error("the text added markup or a control character")
			}
		}
	})
}
