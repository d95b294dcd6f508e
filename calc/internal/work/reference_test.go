package work

import (
	"testing"

	"github.com/daydoi/daydoi/calc/lang"
)

func TestReferenceText(t *testing.T) {
	for want, ref := range map[lang.Text]Ref{
		{}:               {},
		lang.Same("1.2"): clause,
		lang.Same("(4)"): Ref{}.Formula(4),
		lang.T("1.2, Bảng 3, (4)", "1.2, Table 3, (4)"): clause.Formula(4).Table(3),
	} {
		if got := lang.T(ref.text(lang.Vietnamese), ref.text(lang.English)); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestANoteIsListedOnceHoweverOftenItIsCited(t *testing.T) {
	first, second := &Note{"a", Misprint, lang.Same("First.")}, &Note{"b", Reading, lang.Same("Second.")}
	page := worked(t, func(s *Sheet) {
		s.State(lang.Same("One"), title, clause.Marked(first).Marked(nil))
		s.State(lang.Same("Two"), title, clause.Marked(second).Marked(first))
	})
	requireLines(t, page, "One [1.2] (note 1)", "Two [1.2] (note 2) (note 1)", "- (1) Corrected misprint. First.", "- (2) Reading of the clause. Second.")
	if len(page.Notes) != 2 {
		t.Errorf("got %v", page.Notes)
	}
}
