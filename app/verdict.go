//go:build js && wasm

package app

import (
	"strconv"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"github.com/daydoi/daydoi/app/internal/browser"
	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/report"
	"github.com/daydoi/daydoi/calc/sheet"
	"github.com/daydoi/daydoi/internal/rowtext"
)

var warnedWord = lang.T("có lưu ý", "see warnings")

// outcome is a result in a few words.
type outcome struct{ verdict, icon, word, ratio, detail string }

func outcomeOf(result calc.Result, language lang.Code) outcome {
	page := result.Sheet
	switch {
	case page == nil:
		return outcome{verdict: "error", icon: errorIcon, word: lang.T("Số liệu chưa hợp lệ", "Check the inputs").In(language)}
	case page.Governing == nil:
		o := outcome{verdict: string(sheet.None), icon: resultIcon, word: lang.T("Đã tính", "Calculated").In(language)}
		if len(page.Results) > 0 {
			o.detail = page.Results[0].Label + ": " + page.Results[0].Value
		}
		return o
	}
	o := outcome{
		verdict: string(page.Verdict), icon: crossIcon, word: report.Verdict(page.Verdict, language),
		ratio: page.UtilisationText(), detail: page.Governing.Title,
	}
	if page.Verdict == sheet.Pass {
		o.icon = passIcon
	}
	return o
}

// verdictSlot lets the verdict be rendered without the rest of the page.
type verdictSlot struct {
	app.Compo

	Content func() app.UI
	mounted **verdictSlot
}

func (v *verdictSlot) OnMount(app.Context) { *v.mounted = v }

func (v *verdictSlot) Render() app.UI { return v.Content() }

func (s *shell) verdictBar() app.UI {
	if s.editor.job != noJob {
		return s.jobBar()
	}
	result := s.editor.form.Result
	o := outcomeOf(result, s.settings.Language)
	if len(result.Errors) > 0 {
		o.detail = s.editor.describe(result.Errors[0])
	}
	bar := app.Div().Class("verdict").Role("status").DataSet("verdict", o.verdict)
	if result.Utilisation != nil {
		bar = bar.DataSet("utilisation", strconv.FormatFloat(*result.Utilisation, 'f', -1, 64))
	}
	return bar.Body(
		app.Button().Type("button").OnClick(s.explainVerdict).Body(
			icon(o.icon),
			app.Span().Class("words").Body(
				app.Strong().Body(app.Text(o.word), when(len(result.Warnings) > 0, func() app.UI {
					return app.Span().Class("tag warn").Text(s.say(warnedWord))
				})),
				app.Span().Text(o.detail),
			),
			when(o.ratio != "", func() app.UI {
				return app.Span().Class("ratio").Body(app.B().Text(o.ratio), app.Small().Text(s.say(lang.T("hệ số sử dụng", "utilisation"))))
			}),
		),
		when(result.Utilisation != nil, func() app.UI {
			return app.Progress().Aria("hidden", "true").Max(1).Value(min(*result.Utilisation, 1))
		}),
	)
}

// explainVerdict goes to the first invalid field, or else to the sheet.
func (s *shell) explainVerdict(app.Context, app.Event) {
	show := func() {
		if field := browser.Find(".notice button, .form [aria-invalid=true]"); field.Truthy() {
			reveal(field, "center")
			return
		}
		reveal(browser.Find("#sheet"), "start")
	}
	if problems := s.editor.form.Result.Errors; len(problems) > 0 {
		if table, row, _, inRow := rowtext.ParsePath(problems[0].Field); inRow {
			s.showRow(table, row, show)
			return
		}
	}
	show()
}
