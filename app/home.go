//go:build js && wasm

package app

import (
	"html"
	"slices"
	"strconv"
	"strings"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"github.com/daydoi/daydoi/app/internal/browser"
	"github.com/daydoi/daydoi/app/internal/draft"
	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/report"
)

type home struct {
	query string
	// topic narrows the list to one topic, counted from 1.
	topic  int
	recent []recentCard
	// allRecent lists every recent calculation, not just the latest few.
	allRecent bool
	// badPaste says why the pasted text holds no link that can be opened.
	badPaste error
}

func (s *shell) homePage() app.UI {
	search := s.say(lang.T("Tìm bài toán", "Find a calculator"))
	return app.Section().Class("page home").Body(
		app.H1().TabIndex(-1).Text(s.say(lang.T("Tính kết cấu theo TCVN, ngay tại công trường", "Structural checks to Vietnamese standards, on site"))),
		app.P().Class("lead").Text(s.say(lang.T(
			"Từng bước đều dẫn điều khoản. Không cần mạng, không cần tài khoản; số liệu chỉ ở trên máy của bạn.",
			"Every step cites its clause. No network, no account; your inputs stay on your device."))),
		app.Label().Class("search").Body(
			icon(searchIcon),
			app.Input().Type("search").Name("search").Placeholder(search).Aria("label", search).Attr("autocomplete", "off").OnInput(s.search),
		),
		s.topicFilter(),
		app.Nav().Class("shortcuts").Hidden(s.home.query != "").Body(
			app.A().Class("button").Href("#/projects").Body(icon(folderIcon), app.Text(s.say(projectsWord))),
			app.A().Class("button").Href("#/batch/").Text(s.say(batchWords)),
			s.pasteField(),
		),
		when(len(s.home.recent) > 0 && s.home.query == "" && s.home.topic == 0, s.recentList),
		app.Div().Class("topics").Body(s.topics()...),
		app.Footer().Body(
			when(browser.CanInstall(), func() app.UI {
				return app.Button().ID("install").Class("button").Type("button").OnClick(s.install).Text(s.say(lang.T("Cài lên màn hình chính", "Install on this device")))
			}),
			app.Nav().Body(
				app.A().Href("#/about/guide").Text(s.say(lang.T("Hướng dẫn sử dụng", "User guide"))),
				app.A().Href("#/about/verification").Text(s.say(lang.T("Kiểm chứng", "Verification"))),
				app.A().Href("#/about/notes").Text(s.say(lang.T("Ghi chú về nguồn", "Source notes"))),
			),
			app.P().Text(report.Responsibility(s.settings.Language)),
			app.P().Text(s.say(lang.T("Bản ", "Release "))+browser.Release()),
		),
	)
}

var batchWords = lang.T("Tính hàng loạt từ Excel", "Run a batch from Excel")

func calculatorRoute(id string) string { return "#/v" + strconv.Itoa(calc.Version) + "/" + id }

// pasteField opens a link where tapping it cannot: in the installed page, and in the single file.
func (s *shell) pasteField() app.UI {
	label, problem := s.say(lang.T("Dán liên kết Dây Dọi", "Paste a Dây Dọi link")), ""
	if s.home.badPaste != nil {
		problem = calc.Refused(s.home.badPaste, s.settings.Language).Errors[0].Message
	}
	return app.Form().Class("paste").OnSubmit(s.openPasted).Body(
		app.Label().Class("search").Body(icon(linkIcon),
			app.Input().ID("pasted-link").Type("text").Placeholder(label).Aria("label", label).Attr("autocomplete", "off").Attr("enterkeyhint", "go")),
		app.Button().ID("open-link").Class("button").Type("submit").Text(s.say(lang.T("Mở", "Open"))),
		app.P().Role("alert").Text(problem),
	)
}

func (s *shell) openPasted(_ app.Context, event app.Event) {
	event.PreventDefault()
	var fragment string
	if fragment, s.home.badPaste = draft.FindLink(browser.Find("#pasted-link").Get("value").String()); fragment != "" {
		goTo(fragment)
	}
}

func (s *shell) topics() (sections []app.UI) {
	found := calc.Search(s.home.query, s.settings.Language)
	if s.home.topic > 0 {
		chosen := s.topicNames()[s.home.topic-1]
		found = slices.DeleteFunc(found, func(c calc.Calculator) bool { return c.Topic != chosen })
	}
	if len(found) == 0 {
		return []app.UI{app.P().Class("empty").Role("status").Text(s.say(
			lang.T("Không có bài toán nào khớp với {0}.", "No calculator matches {0}.").With(lang.Quote(s.home.query))))}
	}
	// The cards are one piece of markup, which starts several times sooner than an element for each part.
	var cards strings.Builder
	for i, c := range found {
		cards.WriteString(`<li><a class="card" href="` + calculatorRoute(c.ID) + `"><span><strong>` + html.EscapeString(c.Title) + "</strong><span>" +
			html.EscapeString(c.Summary) + "</span><small>" + html.EscapeString(c.Standard) + "</small></span>" + iconMarkup(forwardIcon) + "</a></li>")
		if i+1 == len(found) || found[i+1].Topic != c.Topic {
			sections = append(sections, app.H2().Text(c.Topic), app.Raw(`<ul class="cards">`+cards.String()+"</ul>"))
			cards.Reset()
		}
	}
	return sections
}

func (s *shell) search(ctx app.Context, _ app.Event) {
	s.home.query, s.home.topic = source(ctx).Get("value").String(), 0
}

func (s *shell) topicNames() (names []string) {
	for _, c := range calc.List(s.settings.Language) {
		names = append(names, c.Topic)
	}
	return slices.Compact(names)
}

func (s *shell) topicFilter() app.UI {
	var buttons []app.UI
	for i, name := range s.topicNames() {
		buttons = append(buttons, app.Button().Type("button").DataSet("topic", i+1).OnClick(s.chooseTopic).
			Aria("pressed", strconv.FormatBool(s.home.topic == i+1)).Text(name))
	}
	return app.Div().Class("filter").Body(buttons...)
}

func (s *shell) chooseTopic(ctx app.Context, _ app.Event) {
	topic, _ := strconv.Atoi(source(ctx).Get("dataset").Get("topic").String())
	if topic == s.home.topic {
		topic = 0
	}
	s.home.topic = topic
}

func (s *shell) install(app.Context, app.Event) { browser.Install() }
