//go:build js && wasm

package app

import (
	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"github.com/daydoi/daydoi/app/internal/browser"
	"github.com/daydoi/daydoi/app/internal/saved"
	"github.com/daydoi/daydoi/calc/lang"
)

var readinessWords = map[browser.Readiness]lang.Text{
	browser.Pending:     lang.T("Đang tải để dùng khi mất mạng…", "Preparing for offline use…"),
	browser.Ready:       lang.T("Dùng được khi mất mạng", "Ready for offline use"),
	browser.Unavailable: lang.T("Cần có mạng", "Needs a network"),
}

func (s *shell) topBar() app.UI {
	brand := logoIcon
	if s.home == nil {
		brand = backIcon
	}
	above, name := "#/", productName
	switch w := &s.projects; {
	case w.calculation != "":
		above, name = projectRoute(w.id), s.say(lang.T("Dự án", "Project"))
	case w.id != "":
		above, name = "#/projects", s.say(projectsWord)
	}
	return app.Header().Class("top-bar").Body(
		app.A().Class("brand").Href(above).Body(icon(brand), app.Text(name)),
		app.Span().Class("offline").Role("status").DataSet("offline", string(s.offline.Readiness)).
			Body(app.Span().Text(s.say(readinessWords[s.offline.Readiness]))),
		// The offer stands in the bar, where it can cover no field and move nothing.
		when(s.offline.Update, func() app.UI {
			return app.Button().ID("update").Type("button").OnClick(s.acceptUpdate).
				Title(s.say(lang.T("Số liệu đang nhập được giữ nguyên.", "Your inputs will be kept."))).Text(s.say(lang.T("Cập nhật bản mới", "Update to new release")))
		}),
		app.Button().ID("language").Type("button").Lang(s.say(lang.T("en", "vi"))).
			Aria("label", s.say(lang.T("EN: English", "VI: Tiếng Việt"))).OnClick(s.switchLanguage).Text(s.say(lang.T("EN", "VI"))),
		app.Button().ID("theme").Type("button").Aria("label", s.say(lang.T("Đổi nền sáng, tối", "Switch between light and dark"))).
			OnClick(s.switchTheme).Body(icon(themeIcon)),
	)
}

func (s *shell) switchLanguage(app.Context, app.Event) {
	other := lang.Code(s.say(lang.T(string(lang.English), string(lang.Vietnamese))))
	s.prefer(func(settings *saved.Settings) { settings.Language = other })
	s.refresh()
}

// switchTheme goes back to following the system when the new theme is the system's own.
func (s *shell) switchTheme(app.Context, app.Event) {
	dataset := browser.Document().Get("documentElement").Get("dataset")
	theme := "dark"
	if dataset.Get("theme").String() == "dark" {
		theme = "light"
	}
	systemIsDark := browser.Window().Call("matchMedia", browser.Of("(prefers-color-scheme: dark)")).Get("matches").Truthy()
	dataset.Set("theme", browser.Of(theme))
	if systemIsDark == (theme == "dark") {
		theme = ""
	}
	s.prefer(func(settings *saved.Settings) { settings.Theme = theme })
}

func (s *shell) acceptUpdate(app.Context, app.Event) { s.offline.Accept() }
