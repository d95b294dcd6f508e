package web

import (
	"net/url"
	"slices"
	"strings"
	"testing"

	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/lang"
)

// The names of loads, cases and nodes reach sheets, tables, drawings and their readings.
func TestMarkupInAnyTextFieldStaysText(t *testing.T) {
	const markup = `"'><q id=x>`
	p, _ := visit(t, "")
	isText := func(c calc.Control) bool { return c.Kind == calc.TextControl }
	onSheets := 0
	for _, calculator := range calc.List(lang.English) {
		doc, _ := calc.Example(calculator.ID)
		form, _ := calc.Outline(doc, lang.English)
		if !slices.ContainsFunc(slices.Collect(form.Controls()), func(c calc.Control) bool { return isText(c) || slices.ContainsFunc(c.Columns, isText) }) {
			continue
		}
		p.follow(form.Link)
		for _, key := range eval[[]string](p, `$$(".form .words input").map((e) => e.name)`) {
			before := eval[string](p, "$("+quote(field(key))+").value")
			p.write(field(key), markup)
			p.wait(`$("#sheet[aria-busy=false]")`)
			if p.check(`!$("q")`); eval[bool](p, `$(".sheet")?.textContent.includes(`+quote(markup)+`) ?? false`) {
				onSheets++
			}
			p.write(field(key), before)
		}
	}
	if onSheets == 0 {
		t.Error("the markup reached no sheet, so nothing was tested")
	}
	escaped := strings.ReplaceAll(url.QueryEscape(markup), "+", "%20")
	for _, link := range []string{compression + "?" + escaped + "=1", compression + "?material=" + escaped, "#/v1/" + escaped} {
		p.follow(link)
		p.check(`!$("q")`)
	}
}
