//go:build js && wasm

package app

import (
	"strconv"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/project"
)

var titleLabels = [...]lang.Text{
	lang.T("Công trình", "Job"), lang.T("Hạng mục", "Member"), lang.T("Người tính", "Author"), lang.T("Người kiểm tra", "Checker"), lang.T("Ngày", "Date"),
}

var (
	undoWord      = lang.T("Hoàn tác", "Undo")
	duplicateWord = lang.T("Nhân đôi", "Duplicate")
)

func (s *shell) projectPage(p project.Project) app.UI {
	w := &s.projects
	title := make([]app.UI, len(titleLabels))
	for i, label := range titleLabels {
		title[i] = s.textField("title", strconv.Itoa(i), label)
	}
	cards := make([]app.UI, len(w.outcomes))
	for i := range cards {
		cards[i] = s.calculationCard(i)
	}
	return app.Article().Class("page projects").Body(
		app.H1().TabIndex(-1).Text(s.jobName(p)),
		s.savedState(),
		app.Div().Class("title-block").Body(title...),
		app.Div().Class("row-actions").Body(
			s.command("report", "", reportIcon, lang.T("Thuyết minh", "Report")).Disabled(len(cards) == 0),
			s.command("export", w.id, saveIcon, lang.T("Xuất tệp", "Export")),
			s.undoButton(false), s.undoButton(true),
		),
		app.H2().Text(s.say(lang.T("Các bài tính", "Calculations"))),
		app.P().Class("tally").Role("status").Body(s.tally()...),
		app.Ol().Class("cards calculations").Body(cards...),
		s.calculatorPicker(len(cards) >= project.MostCalculations),
		app.Div().Class("row-actions").Body(
			s.command("copy-project", "", copyIcon, lang.T("Nhân đôi dự án", "Duplicate project")),
			s.command("delete-project", "", crossIcon, lang.T("Xóa dự án", "Delete project")),
		),
		&reportDialog{Source: s.reportSource, Language: s.settings.Language},
	)
}

func (s *shell) savedState() app.UI {
	return app.P().Class("saved").Body(
		app.Span().Text(s.say(lang.T("Đã lưu trên máy này", "Saved on this device"))), app.Span().Text(s.say(lang.T("Chưa lưu xong", "Not yet saved"))))
}

// undoButton is live in an editor only for a step within its calculation, since the effect of another would be out of sight.
func (s *shell) undoButton(redo bool) app.UI {
	w := &s.projects
	verb, drawing, word := "undo", undoIcon, undoWord
	if redo {
		verb, drawing, word = "redo", redoIcon, lang.T("Làm lại", "Redo")
	}
	step, possible := w.shelf.Next(w.id, redo)
	return s.iconCommand(verb, "", drawing, word).Title(s.say(word)).Disabled(!possible || (s.editor != nil && step.Subject != w.calculation))
}

func (s *shell) briefOutcome(o project.Outcome) outcome {
	if o.Waiting {
		return outcome{verdict: "waiting", word: s.say(calculatingWord)}
	}
	brief := outcomeOf(o.Result, s.settings.Language)
	if len(o.Result.Errors) > 0 {
		brief.detail = o.Result.Errors[0].Message
	}
	return brief
}

func (s *shell) tally() (tags []app.UI) {
	counts, words := map[string]int{}, map[string]string{}
	for _, o := range s.projects.outcomes {
		brief := s.briefOutcome(o)
		counts[brief.verdict]++
		words[brief.verdict] = brief.word
	}
	for _, verdict := range []string{"error", "fail", "pass", "none", "waiting"} {
		if counts[verdict] > 0 {
			tags = append(tags, app.B().Class("tag", verdict).Text(words[verdict]+": "+strconv.Itoa(counts[verdict])))
		}
	}
	return tags
}

func (s *shell) calculatorPicker(full bool) app.UI {
	var topics, options []app.UI
	all := calc.List(s.settings.Language)
	for i, c := range all {
		if options = append(options, app.Option().Value(c.ID).Text(c.Title)); i+1 == len(all) || all[i+1].Topic != c.Topic {
			topics, options = append(topics, app.OptGroup().Label(c.Topic).Body(options...)), nil
		}
	}
	return app.Div().Class("picker").Body(
		app.Label().Class("text").Body(app.Text(s.say(lang.T("Bài tính mới", "New calculation"))), app.Select().ID("calculator").Body(topics...)),
		s.command("add", "", addIcon, lang.T("Thêm", "Add")).Class("button primary").Disabled(full),
	)
}
