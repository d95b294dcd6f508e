//go:build js && wasm

package app

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/project"
)

func (s *shell) linkDialog() app.UI {
	e := s.editor
	terms := make([]app.UI, len(e.link.terms))
	for i, term := range e.link.terms {
		terms[i] = s.termFields(strconv.Itoa(i), term)
	}
	return s.dialog("link-dialog", lang.Same(cmp.Or(e.control(e.link.field).Label, s.say(linkWord))),
		app.Div().Body(terms...),
		app.Div().Class("row-actions").Body(
			s.command("add-term", "", addIcon, lang.T("Cộng thêm số hạng", "Add a term")).Disabled(len(terms) >= project.MostTerms)),
		app.P().Class("status").Role("status").DataSet("valid", strconv.FormatBool(e.link.valid)).Text(e.link.preview),
		app.Div().Class("buttons").Body(
			when(e.draft.Links[e.link.field] != nil, func() app.UI {
				return commandButton("unlink", e.link.field).Class("button").Text(s.say(lang.T("Bỏ liên kết", "Unlink")))
			}),
			commandButton("apply-link", "").Class("button primary").Disabled(!e.link.valid).Text(s.say(lang.T("Liên kết", "Link"))),
		),
	)
}

func (s *shell) termFields(index string, term termDraft) app.UI {
	w := &s.projects
	groups := []app.UI{app.Option().Value(sourceKey(project.Term{})).Text(s.say(lang.T("Chọn kết quả, hoặc gõ hằng số…", "Choose one, or type a constant…"))), nothing()}
	if _, offered := s.offerOf(sourceKey(term.Term)); !offered && term.From != "" {
		groups[1] = app.Option().Value(sourceKey(term.Term)).Text("✕ " + term.Output)
	}
	var options []app.UI
	offers := s.offersFor(s.editor.link.field)
	for i, offer := range offers {
		options = append(options, app.Option().Value(sourceKey(offer.Term)).Text(strings.TrimSpace(offer.Label+" "+strings.Replace(offer.Needs, " ", " … ", 1))))
		if at := w.evaluated.Index(offer.Term.From); i+1 == len(offers) || offers[i+1].Term.From != offer.Term.From {
			groups, options = append(groups, app.OptGroup().Label(strconv.Itoa(at+1)+". "+s.say(s.headingOf(w.evaluated.Calculations[at]))).Body(options...)), nil
		}
	}
	label := lang.T("Nhân với (nếu cần)", "Times (if needed)")
	switch sign, name := s.factorUnit(term); {
	case term.From == "":
		label = lang.T("Hằng số {0}", "Constant {0}").With(bracketed(name))
	case sign == "×":
		label = lang.T("Nhân với {0}", "Times {0}").With(bracketed(name))
	case sign == "/":
		label = lang.T("Chia cho {0}", "Divided by {0}").With(bracketed(name))
	}
	from := linkWord
	if at := w.evaluated.Index(term.From); at >= 0 {
		from = s.headingOf(w.evaluated.Calculations[at])
	}
	return app.Div().Class("term").Body(
		app.Label().Class("text").Body(app.Text(s.say(from)), app.Select().DataSet("project-text", "source").DataSet("subject", index).Body(groups...)),
		s.textField("factor", index, label),
		s.iconCommand("remove-term", index, crossIcon, lang.T("Bỏ số hạng này", "Remove this term")),
	)
}

func bracketed(name string) lang.Text {
	if name == "" {
		return lang.Text{}
	}
	return lang.Same("(" + name + ")")
}
