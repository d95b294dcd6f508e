package outline

import (
	"cmp"
	"testing"
)

func TestRewrite(t *testing.T) {
	for source, want := range map[string]string{
		`var a = lang.T("v", "e").With(b)`:                 `var a = lang.Text{"v", "e"}.With(b)`,
		`var a = C{F: input.NewForm(g(lang.T(v, e)))}`:     `var a = C{F: func() *input.Form { return input.NewForm(g(lang.Text{v, e})) }()}`,
		`var a = map[string]int{"k": 1}`:                   `var a = func() map[string]int { return map[string]int{"k": 1} }()`,
		`var a = []input.Field{f(), input.Field{W: is()}}`: `var a = func() []input.Field { return []input.Field{f(), input.Field{W: is()}} }()`,
		`var a = []N{{lang.T(v, e)}}`:                      `var a = []N{{lang.Text{v, e}}}`,
		`var a = &input.Field{W: is()}`:                    "",
		`var a = [...]int{f()}`:                            "",
		`var a = func() T { return lang.T(v, e) }`:         "",
		`func a() { var b = table.New(lang.T(v, e)) }`:     "",
	} {
		const head = "package p\n"
		if got, err := Rewrite([]byte(head + source)); err != nil || string(got) != head+cmp.Or(want, source) {
			t.Errorf("%s became %s, %v", source, got, err)
		}
	}
	if _, err := Rewrite([]byte("var")); err == nil {
		t.Error("a broken file was taken")
	}
}
