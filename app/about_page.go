//go:build js && wasm

package app

import (
	"strings"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"github.com/daydoi/daydoi/app/internal/browser"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/report"
)

// aboutPage shows the user guide, the verification cases and the notes on the sources.
// They are fragments of HTML, escaped when the site is built, and are read only when they are shown.
type aboutPage struct {
	app.Compo

	// Route is what follows "#/about/".
	Route    string
	Language lang.Code

	// ctx is the page's own: go-app drops what is dispatched from a button that has gone.
	ctx    app.Context
	texts  map[string]string
	failed bool
}

type aboutTab struct {
	name         string
	label, title lang.Text
}

var aboutTabs = []aboutTab{
	{"guide", lang.T("Hướng dẫn", "Guide"), lang.T("Hướng dẫn sử dụng", "User guide")},
	{"verification", lang.T("Kiểm chứng", "Verification"), lang.T("Kiểm chứng kết quả", "Verification")},
	{"notes", lang.T("Ghi chú", "Notes"), lang.T("Ghi chú về nguồn", "Notes on the sources")},
}

// place returns the tab on show, which is the first for an unknown route, and the calculator that the route names.
func (p *aboutPage) place() (tab aboutTab, calculator string) {
	name, calculator, _ := strings.Cut(p.Route, "/")
	for _, tab := range aboutTabs {
		if tab.name == name {
			return tab, calculator
		}
	}
	return aboutTabs[0], ""
}

func (p *aboutPage) textName(tab aboutTab) string { return tab.name + p.say(".vi", ".en") }

func (p *aboutPage) say(vi, en string) string { return lang.T(vi, en).In(p.Language) }

func (p *aboutPage) OnMount(ctx app.Context) {
	p.ctx, p.texts = ctx, map[string]string{}
	p.load()
}

func (p *aboutPage) OnUpdate(app.Context) { p.load() }

func (p *aboutPage) retry(app.Context, app.Event) { p.load() }

func (p *aboutPage) load() {
	tab, _ := p.place()
	browser.Document().Set("title", browser.Of(tab.title.In(p.Language)+" · "+productName))
	p.failed = false
	if name := p.textName(tab); p.texts[name] == "" {
		browser.Asset(name,
			func(text string) { p.ctx.Dispatch(func(app.Context) { p.texts[name] = text }) },
			func() { p.ctx.Dispatch(func(app.Context) { p.failed = true }) })
	}
}

func (p *aboutPage) Render() app.UI {
	shown, calculator := p.place()
	var tabs []app.UI
	for _, tab := range aboutTabs {
		current := "false"
		if tab == shown {
			current = "page"
		}
		tabs = append(tabs, app.A().Href("#/about/"+tab.name).Aria("current", current).Text(tab.label.In(p.Language)))
	}
	text, found := aboutPart(p.texts[p.textName(shown)], calculator)
	return app.Div().Class("page about").Body(
		app.Nav().Body(tabs...),
		app.H1().TabIndex(-1).Text(shown.title.In(p.Language)),
		app.P().Class("caution").Body(
			app.Strong().Text(report.Responsibility(p.Language)),
			app.Text(p.say(" Mã nguồn, cách hiểu điều khoản và các phép tính đối chiếu đều do mô hình AI thực hiện.",
				" The code, the readings of the clauses and the derivations are all made by an AI model."))),
		when(text != "" && !found && shown.name == "verification", func() app.UI {
			return app.P().Role("alert").Text(lang.T("Không có bài toán {0}.", "There is no calculator {0}.").With(lang.Quote(calculator)).In(p.Language))
		}),
		p.body(text),
	)
}

func (p *aboutPage) body(text string) app.UI {
	switch {
	case text != "":
		return app.Raw(`<div class="about-text">` + text + "</div>")
	case p.failed:
		return app.Section().Body(
			app.P().Role("alert").Text(p.say("Chưa tải được trang này. Hãy kết nối mạng rồi thử lại.", "This page could not be loaded. Connect to the network and try again.")),
			app.Button().Class("button").Type("button").OnClick(p.retry).Text(p.say("Thử lại", "Try again")))
	}
	return app.P().Role("status").Text(p.say("Đang tải…", "Loading…"))
}

// aboutPart cuts one calculator's article out of a text. If none is named or found, it returns what comes before the articles.
func aboutPart(text, calculator string) (part string, found bool) {
	const opening = `<article data-calc="`
	if _, rest, found := strings.Cut(text, opening+calculator+`">`); found {
		part, _, _ = strings.Cut(rest, "</article>")
		return part, true
	}
	part, _, _ = strings.Cut(text, opening)
	return part, calculator == ""
}
