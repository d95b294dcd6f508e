//go:build js && wasm

package app

import (
	"strings"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"github.com/daydoi/daydoi/app/internal/browser"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/report"
	"github.com/daydoi/daydoi/calc/sheet"
)

// paper is the sheet as the page shows it. go-app owns its element, and showSheet owns what is inside.
type paper struct {
	element browser.Value
	shown   *sheet.Sheet
	blocks  []string
	// scroll is where the reader was when invalid input took the sheet away.
	scroll float64
}

func (s *shell) sheet() app.UI {
	e := s.editor
	if e.valid() {
		return app.Article().Class("sheet")
	}
	if e.job != noJob {
		return app.Div().Class("no-sheet")
	}
	var items []app.UI
	for _, problem := range e.form.Result.Errors {
		items = append(items, app.Li().Text(e.describe(problem)))
	}
	return app.Div().Class("no-sheet").Body(
		app.H2().Text(s.say(lang.T("Chưa có bảng tính vì số liệu chưa hợp lệ", "There is no sheet until the inputs are valid"))),
		app.Ul().Body(items...))
}

func (p *paper) withdraw() {
	if p.shown != nil {
		p.shown, p.scroll = nil, browser.Find("#sheet").Get("scrollTop").Float()
	}
}

// showSheet brings the sheet up to the latest result, replacing only the blocks that differ.
func (s *shell) showSheet() {
	element := browser.Find(".sheet")
	if s.editor == nil || !s.editor.valid() || s.editor.steps.due || !element.Truthy() {
		return
	}
	p, page := &s.editor.paper, s.editor.form.Result.Sheet
	if p.shown == page {
		return
	}
	var blocks []string
	switch made := s.editor.sheetHTML; {
	case made.Truthy():
		element.Set("innerHTML", made)
	case element.Equal(p.element) && p.blocks != nil:
		blocks = report.Blocks(page)
		patch(element, p.blocks, blocks)
	default:
		blocks = report.Blocks(page)
		element.Set("innerHTML", browser.Of(strings.Join(blocks, "")))
	}
	if p.scroll > 0 {
		browser.Find("#sheet").Set("scrollTop", browser.Of(p.scroll))
	}
	*p = paper{element: element, shown: page, blocks: blocks}
}

func patch(parent browser.Value, old, blocks []string) {
	children := parent.Get("children")
	for i, block := range blocks {
		switch {
		case i >= len(old):
			parent.Call("insertAdjacentHTML", browser.Of("beforeend"), browser.Of(block))
		case block != old[i]:
			children.Call("item", browser.Of(float64(i))).Set("outerHTML", browser.Of(block))
		}
	}
	for range len(old) - len(blocks) {
		parent.Get("lastElementChild").Call("remove")
	}
}
