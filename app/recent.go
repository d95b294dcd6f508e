//go:build js && wasm

package app

import (
	"strings"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"github.com/daydoi/daydoi/app/internal/saved"
	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/lang"
)

type recentCard struct {
	saved.Recent
	title, inputs string
	outcome       outcome
}

// recentCards runs each recent calculation again. One that this release cannot open stays in storage, out of view.
func recentCards(storage saved.Storage, language lang.Code) (cards []recentCard) {
	for _, recent := range saved.LoadRecent(storage) {
		doc, err := calc.ParseLink(recent.Link)
		if err != nil || !strings.HasPrefix(recent.Link, "#") {
			continue
		}
		if form, err := calc.Fill(doc, language); err == nil {
			cards = append(cards, recentCard{recent, form.Calculator.Title, mainInputs(form), outcomeOf(form.Result, language)})
		}
	}
	return cards
}

// mainInputs tells calculations apart by their first few numbers, or by their choices if they have none.
func mainInputs(form calc.Form) string {
	const most = 5
	var numbers, choices []string
	for control := range controls(form) {
		if !control.Applies || control.Folded || control.Text == "" {
			continue
		}
		if control.Kind == calc.NumberControl {
			shown := control.Reading
			if shown == "" {
				shown = "= " + control.Text + " " + control.Unit
			}
			numbers = append(numbers, strings.ReplaceAll(control.Key+" "+shown, " ", "\u00a0"))
		}
		for _, option := range control.Options {
			if option.Value == control.Text {
				choices = append(choices, option.Label)
			}
		}
	}
	if len(numbers) < 2 {
		numbers = choices
	}
	return strings.Join(numbers[:min(len(numbers), most)], " · ")
}

func (s *shell) recentList() app.UI {
	const few = 2
	shown := s.home.recent
	if !s.home.allRecent {
		shown = shown[:min(len(shown), few)]
	}
	var items []app.UI
	for _, card := range shown {
		items = append(items, app.Li().Body(
			app.A().Class("card").Href(card.Link).Body(app.Span().Body(
				app.Strong().Text(card.title),
				app.Span().Text(card.inputs),
				app.Small().Body(
					app.B().Class("tag", card.outcome.verdict).Text(strings.TrimSpace(card.outcome.word+" "+card.outcome.ratio)),
					app.Text(card.Time.Local().Format(s.say(lang.T("15:04 02/01/2006", "15:04, 2 Jan 2006")))),
				),
			)),
			app.Button().Class("forget").Type("button").DataSet("id", card.ID).OnClick(s.forget).
				Aria("label", s.say(lang.T("Xóa khỏi danh sách: ", "Remove from the list: "))+card.title).Body(icon(crossIcon)),
		))
	}
	return app.Div().Class("recent").Body(
		app.H2().Text(s.say(lang.T("Gần đây", "Recent"))),
		app.Ul().Class("cards").Body(items...),
		when(len(shown) < len(s.home.recent), func() app.UI {
			return app.Button().ID("all-recent").Type("button").OnClick(s.showAllRecent).
				Text(s.say(lang.T("Xem tất cả ({0})", "Show all ({0})").With(count(len(s.home.recent)))))
		}),
	)
}

func (s *shell) showAllRecent(app.Context, app.Event) { s.home.allRecent = true }

func (s *shell) forget(ctx app.Context, _ app.Event) {
	saved.Forget(s.storage, source(ctx).Get("dataset").Get("id").String())
	s.refresh()
}
