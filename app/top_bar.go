//go:build js && wasm

package app

import (
	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"github.com/daydoi/daydoi/app/internal/browser"
	"github.com/daydoi/daydoi/calc/lang"
)

var readinessWords = map[browser.Readiness]lang.Text{
	browser.Pending:     lang.T("Đang lưu…", "Saving…"),
	browser.Ready:       lang.T("Dùng được khi mất mạng", "Ready for offline use"),
	browser.Unavailable: lang.T("Cần có mạng", "Needs a network"),
}

func (s *shell) topBar() app.UI {
	brand := logoIcon
	if s.home == nil {
		brand = backIcon
	}
	return app.Header().Class("top-bar").Body(
		app.A().Class("brand").Href("#/").Body(icon(brand), app.Text(productName)),
		app.Span().Class("offline").Role("status").DataSet("offline", string(s.offline.Readiness)).Text(s.say(readinessWords[s.offline.Readiness])),
		app.Button().ID("language").Type("button").Lang(s.say(lang.T("en", "vi"))).
			Aria("label", s.say(lang.T("English (EN)", "Tiếng Việt (VI)"))).OnClick(s.switchLanguage).Text(s.say(lang.T("EN", "VI"))),
		app.Button().ID("theme").Type("button").Aria("label", s.say(lang.T("Đổi nền sáng, tối", "Switch between light and dark"))).
			OnClick(s.switchTheme).Body(icon(themeIcon)),
	)
}

func (s *shell) switchLanguage(app.Context, app.Event) {
	s.settings.Language = lang.Code(s.say(lang.T(string(lang.English), string(lang.Vietnamese))))
	s.settings.Store(s.storage)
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
	if s.settings.Theme = theme; systemIsDark == (theme == "dark") {
		s.settings.Theme = ""
	}
	s.settings.Store(s.storage)
	dataset.Set("theme", browser.Of(theme))
}

func (s *shell) updateOffer() app.UI {
	return when(s.offline.Update && !s.updatePostponed, func() app.UI {
		return app.Div().Class("update").Role("status").Body(
			app.P().Text(s.say(lang.T("Đã có bản mới. Số liệu đang nhập được giữ nguyên.", "A new release is ready. Your inputs will be kept."))),
			app.Button().ID("update-later").Class("button").Type("button").OnClick(s.postponeUpdate).Text(s.say(lang.T("Để sau", "Later"))),
			app.Button().ID("update").Class("button primary").Type("button").OnClick(s.acceptUpdate).Text(s.say(lang.T("Cập nhật", "Update"))),
		)
	})
}

func (s *shell) postponeUpdate(app.Context, app.Event) { s.updatePostponed = true }

func (s *shell) acceptUpdate(app.Context, app.Event) { s.offline.Accept() }
