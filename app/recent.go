//go:build js && wasm

package app

import (
	"cmp"
	"strconv"
	"strings"
	"time"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"github.com/daydoi/daydoi/app/internal/browser"
	"github.com/daydoi/daydoi/app/internal/saved"
	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/sheet"
)

type recentCard struct {
	saved.Recent
	title, inputs string
	outcome       outcome
}

// fewRecent is how many are listed until the user asks for all.
const fewRecent = 2

// recentCards runs again each recent calculation that is on show. One that this release cannot open stays in storage, out of view.
func recentCards(storage saved.Storage, language lang.Code, all bool) (cards []recentCard) {
	for _, recent := range saved.LoadRecent(storage) {
		doc, err := calc.ParseLink(recent.Link)
		if err != nil || !strings.HasPrefix(recent.Link, "#") {
			continue
		}
		if !all && len(cards) >= fewRecent {
			cards = append(cards, recentCard{Recent: recent})
			continue
		}
		form, err := calc.Outline(doc, language)
		if err != nil {
			continue
		}
		found := outcome{verdict: string(sheet.None), word: lang.T("Mở để tính", "Open to calculate").In(language)}
		if !form.Long {
			form.Finish(form.Preview())
			found = outcomeOf(form.Result, language)
		}
		cards = append(cards, recentCard{recent, form.Calculator.Title, mainInputs(form), found})
	}
	return cards
}

// mainInputs tells calculations apart by their unfolded numbers, or their choices if those are few, and their first result.
func mainInputs(form calc.Form) string {
	const mostNumbers, mostChoices = 7, 3
	equation := func(symbol *sheet.Math, value string) string {
		return strings.ReplaceAll(symbol.Text+symbol.Detail+" "+value, " ", "\u00a0")
	}
	var parts, choices []string
	for control := range form.Controls() {
		if !control.Applies || control.Folded || control.Text == "" {
			continue
		}
		if isTable(control) && len(parts) < mostNumbers {
			parts = append(parts, tableInBrief(control))
		}
		if control.Symbol != nil && len(parts) < mostNumbers {
			parts = append(parts, equation(control.Symbol, cmp.Or(control.Reading, "= "+control.Text+" "+control.Unit)))
		}
		for _, option := range control.Options {
			if option.Value == control.Text && len(choices) < mostChoices {
				choices = append(choices, option.Label)
			}
		}
	}
	if len(parts) < 3 {
		parts = append(choices, parts...)
	}
	if page := form.Result.Sheet; page != nil && len(page.Results) > 0 && page.Results[0].Symbol != nil {
		parts = append(parts, equation(page.Results[0].Symbol, "= "+page.Results[0].Value))
	}
	return strings.Join(parts, " · ")
}

// tableInBrief spells out a short list of numbers, and counts the rows of anything else.
func tableInBrief(table calc.Control) string {
	const mostItems = 5
	if table.Kind != calc.ListControl || len(table.Rows) > mostItems || table.Columns[0].Kind != calc.NumberControl {
		return table.Label + "\u00a0(" + strconv.Itoa(len(table.Rows)) + ")"
	}
	var items []string
	for _, row := range table.Rows {
		item := row.Controls[0]
		items = append(items, cmp.Or(strings.TrimPrefix(item.Reading, "= "), strings.TrimSpace(item.Text+"\u00a0"+item.Unit)))
	}
	return table.Label + ": " + strings.Join(items, "; ")
}

func (s *shell) recentList() app.UI {
	shown := s.home.recent
	if !s.home.allRecent {
		shown = shown[:min(len(shown), fewRecent)]
	}
	var items []app.UI
	for _, card := range shown {
		items = append(items, app.Li().Body(
			app.A().Class("card").Href(card.Link).Body(app.Span().Body(
				app.Strong().Text(card.title),
				app.Span().Text(card.inputs),
				app.Small().Body(
					app.B().Class("tag", card.outcome.verdict).Text(strings.TrimSpace(card.outcome.word+" "+card.outcome.ratio)),
					app.Text(s.timeOf(card.Time)),
				),
			)),
			app.Button().Class("forget").Type("button").DataSet("id", card.ID).OnClick(s.forget).
				Aria("label", s.say(lang.T("Xóa khỏi danh sách: ", "Remove from the list: "))+card.title).Body(icon(crossIcon)),
		))
	}
	return app.Div().Class("recent").TabIndex(-1).Body(
		app.H2().Text(s.say(lang.T("Gần đây", "Recent"))),
		app.Ul().Class("cards").Body(items...),
		when(len(shown) < len(s.home.recent), func() app.UI {
			return app.Button().ID("all-recent").Type("button").OnClick(s.showAllRecent).
				Text(s.say(lang.T("Xem tất cả ({0})", "Show all ({0})").With(count(len(s.home.recent)))))
		}),
	)
}

func (s *shell) timeOf(moment time.Time) string {
	return moment.Local().Format(s.say(lang.T("15:04 02/01/2006", "15:04, 2 Jan 2006")))
}

func (s *shell) showAllRecent(app.Context, app.Event) {
	s.home.allRecent = true
	s.refresh()
	browser.Find(".recent").Call("focus")
}

func (s *shell) forget(ctx app.Context, _ app.Event) {
	saved.Forget(s.storage, source(ctx).Get("dataset").Get("id").String())
	browser.Find(".recent").Call("focus")
	s.refresh()
}
