//go:build js && wasm

package app

import (
	"strings"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"github.com/daydoi/daydoi/app/internal/browser"
	"github.com/daydoi/daydoi/app/internal/draft"
	"github.com/daydoi/daydoi/app/internal/saved"
	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/lang"
)

const productName = "Dây Dọi"

// shell is the root component, and owns all state.
//
// go-app keeps an element's old handler when the new one has the same code, so a closure would go stale.
// Handlers are therefore methods of the shell, and read what they act on from the event.
type shell struct {
	app.Compo

	ctx      app.Context
	storage  browser.Storage
	history  browser.History
	offline  browser.Offline
	settings saved.Settings
	jobs     jobs
	projects projects

	verdictSlot *verdictSlot

	hiddenFragment string

	// One of these is on show, once the shell has mounted. A section is a page that keeps its own state.
	section func() app.UI
	home    *home
	editor  *editor
	badLink error
}

func (s *shell) OnInit() { s.settings = saved.LoadSettings(s.storage) }

func (s *shell) OnMount(ctx app.Context) {
	s.ctx = ctx
	// Routes live in the fragment, which go-app's router would take for an anchor.
	window := browser.Window()
	window.Set("onclick", browser.Null())
	window.Set("onpopstate", browser.Null())
	window.Get("history").Set("scrollRestoration", browser.Of("manual"))
	window.On("popstate", func(browser.Value) {
		s.history.Abandon()
		s.later(s.route)
	})
	window.On("beforeinstallprompt", func(browser.Value) { s.Update() })
	browser.Document().On("input", s.onInput)
	browser.Document().On("change", s.onInput)
	browser.Document().On("mousedown", keepFocus)
	browser.Document().On("input", makeRoom)
	browser.Document().On("click", selectChosen)
	browser.Document().On("click", s.takeSuggestion)
	browser.Document().On("click", s.onCommand)
	browser.Document().On("input", s.onText)
	window.On("beforeprint", func(browser.Value) { s.atOnce(func() app.Composer { s.showSteps(); return s }) })
	window.On("pagehide", func(browser.Value) { s.leave() })
	browser.Document().On("visibilitychange", func(browser.Value) { s.leave() })
	window.On("storage", func(browser.Value) { // another tab has calculated something
		if s.home != nil {
			s.later(s.refresh)
		}
	})
	watchDocument()
	if s.hiddenFragment != "" {
		s.history.Replace(s.hiddenFragment, s.history.State())
	}
	s.route()
	s.offline.Watch(s.Update)
}

// later runs a change from outside go-app's handlers, and renders after it.
func (s *shell) later(change func()) { s.ctx.Dispatch(func(app.Context) { change() }) }

// atOnce runs a change and renders the component that it returns, if any, without waiting for go-app's next tick.
// No frame can then show new text beside the verdict of the old.
func (s *shell) atOnce(change func() app.Composer) {
	engine := s.ctx.Dispatcher().(app.ClientDispatcher)
	engine.Dispatch(app.Dispatch{Mode: app.Next, Source: s, Function: func(app.Context) {
		if changed := change(); changed != nil {
			changed.Update()
			engine.Consume()
		}
	}})
}

// afterRender runs once the page shows the current state.
func (s *shell) afterRender(act func()) { s.ctx.Defer(func(app.Context) { act() }) }

// route shows what the address names.
func (s *shell) route() {
	s.leave()
	browser.Document().Get("activeElement").Call("blur")
	s.section, s.home, s.editor, s.badLink = nil, nil, nil, nil
	s.projects.projectView = projectView{}
	closeDialogs()
	fragment := browser.Fragment()
	switch name, rest, _ := strings.Cut(strings.TrimPrefix(fragment, "#/"), "/"); {
	case fragment == "" || fragment == "#/":
		s.home = &home{}
	case name == "projects" || name == "project":
		s.routeProjects(rest)
	case name == "batch":
		s.section = func() app.UI { return &batchPage{Route: rest, Language: s.settings.Language} }
	case name == "about":
		s.section = func() app.UI { return &aboutPage{Route: rest, Language: s.settings.Language} }
	default:
		var opened *draft.Draft
		if opened, s.badLink = draft.Open(fragment, s.history.State()); s.badLink == nil {
			s.editor = newEditor(opened)
		}
	}
	s.refresh()
	if s.editor != nil {
		if s.editor.draft.Example {
			s.keepInHistory()
		}
		s.remember(s.editor)
	}
	s.arrive()
}

// arrive starts a new page at its top.
func (s *shell) arrive() {
	s.afterRender(func() {
		if s.editor != nil {
			s.editor.unfold(true)
		}
		browser.Find("h1").Call("focus")
		for _, pane := range []browser.Value{browser.Window(), browser.Find("#inputs"), browser.Find("#sheet")} {
			pane.Call("scrollTo", browser.Of(0.0), browser.Of(0.0))
		}
	})
}

// refresh works out again all that depends on the route or the language.
func (s *shell) refresh() {
	title := productName
	switch {
	case s.editor != nil:
		s.recalculate()
		title = s.editor.form.Calculator.Title + " · " + productName
	case s.home != nil:
		s.home.recent = recentCards(s.storage, s.settings.Language, s.home.allRecent)
	}
	if s.projects.routed {
		s.evaluate()
		s.afterRender(s.syncTexts)
		if p, found := s.projects.current(); found {
			title = s.jobName(p) + " · " + title
		}
	}
	browser.Document().Set("title", browser.Of(title))
	browser.Document().Get("documentElement").Set("lang", browser.Of(s.say(lang.T("vi", "en"))))
}

// prefer changes a setting. The stored ones are read afresh, so as not to undo a change made in another tab.
func (s *shell) prefer(change func(*saved.Settings)) {
	stored := saved.LoadSettings(s.storage)
	change(&stored)
	stored.Store(s.storage)
	change(&s.settings)
}

func (s *shell) say(text lang.Text) string { return text.In(s.settings.Language) }

func (s *shell) Render() app.UI {
	// Each page has its own tag, so that go-app builds it afresh rather than patching one into another.
	var page app.UI = app.Span()
	switch {
	case s.section != nil:
		page = s.section()
	case s.editor != nil:
		page = s.editorPage()
	case s.home != nil:
		page = s.homePage()
	case s.badLink != nil:
		page = s.badLinkPage()
	}
	return app.Div().Class("shell").Body(s.topBar(), app.Main().Body(page), s.projectNotices())
}

func (s *shell) badLinkPage() app.UI {
	return app.Aside().Class("page bad-link").DataSet("verdict", "error").Body(
		app.H1().TabIndex(-1).Text(s.say(lang.T("Không mở được liên kết", "This link cannot be opened"))),
		app.P().Role("alert").Text(calc.Refused(s.badLink, s.settings.Language).Errors[0].Message),
		app.P().Body(app.Code().Text(browser.Fragment())),
		app.A().Class("button primary").Href("#/").Text(s.say(lang.T("Xem các bài toán", "See the calculators"))),
	)
}

// nothing keeps the place of an absent element. go-app matches children by position,
// so without it the elements that follow would be rebuilt, and an input among them would lose focus.
func nothing() app.UI { return app.Template() }

func when(shown bool, element func() app.UI) app.UI {
	if shown {
		return element()
	}
	return nothing()
}

// source returns the element whose handler is running.
func source(ctx app.Context) browser.Value { return browser.From(ctx.JSSrc()) }
