package lang

import (
	"strings"
	"testing"
)

func TestInFallsBackToVietnamese(t *testing.T) {
	for language, want := range map[Code]string{Vietnamese: "có", English: "yes", "": "có", "fr": "có"} {
		if got := T("có", "yes").In(language); got != want {
			t.Errorf("In(%q) = %q, want %q", language, got, want)
		}
	}
}

func TestWithFillsEachPlaceholderOnce(t *testing.T) {
	got := T("{1} và {0}", "{0}, {1}, {2}, {…} {").With(Same("{1}"), T("hai", "two"))
	if want := T("hai và {1}", "{1}, two, {2}, {…} {"); got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestJoin(t *testing.T) {
	if got := Join("; ", T("một", "one"), T("hai", "two")); got != T("một; hai", "one; two") {
		t.Errorf("got %q", got)
	}
}

func TestQuote(t *testing.T) {
	forty := strings.Repeat("ờ", 40)
	for text, want := range map[string]string{
		forty: "“" + forty + "”", forty + "x": "“" + forty + "…”", "a\x1b[2J": "“a\uFFFD[2J”", "N\u200b": "“N\uFFFD”",
	} {
		if got := Quote(text); got != Same(want) {
			t.Errorf("Quote(%q) = %q, want %q", text, got, want)
		}
	}
}

func TestErrorNamesItsField(t *testing.T) {
	for field, want := range map[string]string{"": "bad", "b": "b: bad"} {
		if got := (&Error{Field: field, Message: T("sai", "bad")}).Error(); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
