//go:build js && wasm

package app

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"github.com/daydoi/daydoi/app/internal/shelf"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/project"
)

// calculationCard is one line of the overview. It is a component so that go-app skips it while it is unchanged.
type calculationCard struct {
	app.Compo

	Project, ID, Name, Sources string
	Place, Count               int
	Outcome                    outcome
	Utilisation                *float64
	Warned, Open               bool
	Language                   lang.Code

	shell *shell
}

func (s *shell) calculationCard(i int) app.UI {
	w := &s.projects
	c, o := w.evaluated.Calculations[i], w.outcomes[i]
	return &calculationCard{
		Project: w.id, ID: c.ID, Name: c.Heading(s.settings.Language), Sources: s.sourcesOf(c), Place: i + 1, Count: len(w.outcomes),
		Outcome: s.briefOutcome(o), Utilisation: o.Result.Utilisation, Warned: len(o.Result.Warnings) > 0, Open: w.unfolded == c.ID,
		Language: s.settings.Language, shell: s,
	}
}

func (c *calculationCard) Render() app.UI {
	s, brief := c.shell, c.Outcome
	tag := func(shown bool, class, text string) app.UI {
		return when(shown, func() app.UI { return app.B().Class("tag", class).Text(text) })
	}
	return app.Li().DataSet("outcome", brief.verdict).Body(
		app.A().Class("card").Href(projectRoute(c.Project, c.ID)).Body(app.Span().Body(
			app.Strong().Text(strconv.Itoa(c.Place)+". "+c.Name),
			app.Span().Text(brief.detail),
			app.Small().Body(
				tag(true, brief.verdict, strings.TrimSpace(brief.word+" "+brief.ratio)),
				tag(c.Warned, "warn", s.say(warnedWord)),
				tag(shelf.IsConflict(c.ID), "warn", s.say(lang.T("bản từ thẻ khác", "from another tab"))),
				app.Text(c.Sources),
			),
			when(c.Utilisation != nil, func() app.UI { return app.Progress().Aria("hidden", "true").Max(1).Value(min(*c.Utilisation, 1)) }),
		)),
		s.iconCommand("unfold", c.ID, moreIcon, lang.T("Thao tác: {0}", "Actions: {0}").With(lang.Same(c.Name))).Aria("expanded", strconv.FormatBool(c.Open)),
		when(c.Open, func() app.UI {
			return app.Div().Class("row-actions").Body(
				s.command("raise", c.ID, raiseIcon, lang.T("Lên", "Up")).Disabled(c.Place == 1),
				s.command("lower", c.ID, lowerIcon, lang.T("Xuống", "Down")).Disabled(c.Place == c.Count),
				s.command("duplicate", c.ID, copyIcon, duplicateWord).Disabled(c.Count >= project.MostCalculations),
				s.command("delete", c.ID, crossIcon, deleteWord),
			)
		}),
	)
}

// sourcesOf gives the numbers, in the list, of the calculations that feed one.
func (s *shell) sourcesOf(c project.Calculation) string {
	places := map[int]bool{}
	for _, terms := range c.Links {
		for _, term := range terms {
			places[s.projects.evaluated.Index(term.From)] = true
		}
	}
	delete(places, -1)
	var numbers []lang.Text
	for _, at := range slices.Sorted(maps.Keys(places)) {
		numbers = append(numbers, count(at+1))
	}
	if numbers == nil {
		return ""
	}
	return s.say(lang.T("lấy từ bài {0}", "fed by {0}").With(lang.Join(", ", numbers...)))
}
