//go:build js && wasm

package app

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/project"
	"github.com/daydoi/daydoi/calc/unit"
)

// linkDraft is the link that the dialog is editing.
type linkDraft struct {
	field string
	terms []termDraft
	// preview is the sum in words if it is valid, and otherwise says what is wrong.
	preview string
	valid   bool
}

// termDraft holds its factor as it stands in the control.
type termDraft struct {
	project.Term
	typed bool
}

// fieldLink is what a field shows of its link. Words is empty where it has none, and none is on offer.
type fieldLink struct {
	Linked bool
	Words  string
}

var linkWord = lang.T("Lấy từ bài tính khác", "Take from another calculation")

func (s *shell) linkOf(c calc.Control) fieldLink {
	switch e := s.editor; {
	case e.draft.Links[c.Key] != nil:
		return fieldLink{true, cmp.Or(e.linked.Origins[c.Key], s.say(lang.T("Sửa liên kết", "Edit the link")))}
	case e.inProject && s.projects.linkMode && len(s.offersFor(c.Key)) > 0:
		return fieldLink{false, s.say(linkWord)}
	}
	return fieldLink{}
}

func (s *shell) offersFor(key string) []project.Offer {
	w, e := &s.projects, s.editor
	if e.offers == nil {
		e.offers = map[string][]project.Offer{}
	}
	if _, known := e.offers[key]; !known {
		e.offers[key] = project.Offers(w.evaluated, w.outcomes, w.calculation, key, s.settings.Language)
	}
	return e.offers[key]
}

func sourceKey(term project.Term) string {
	if term.From == "" {
		return "-"
	}
	return term.From + "/" + term.Output + "/" + strconv.Itoa(term.Item)
}

func (s *shell) offerOf(key string) (project.Offer, bool) {
	offers := s.offersFor(s.editor.link.field)
	if i := slices.IndexFunc(offers, func(o project.Offer) bool { return sourceKey(o.Term) == key }); i >= 0 {
		return offers[i], true
	}
	return project.Offer{}, false
}

// factorUnit is the sign and unit that a bare number takes in a term's factor, such as "× m", or empty.
func (s *shell) factorUnit(term termDraft) (sign, name string) {
	if term.From == "" {
		return "", s.editor.control(s.editor.link.field).Unit
	}
	offer, _ := s.offerOf(sourceKey(term.Term))
	sign, name, _ = strings.Cut(offer.Needs, " ")
	return sign, name
}

func (s *shell) linkTerms() (terms []project.Term) {
	for _, term := range s.editor.link.terms {
		if term.Factor = strings.TrimSpace(term.Factor); term.typed {
			term.Factor = unit.Respell(term.Factor)
			if sign, name := s.factorUnit(term); term.Factor != "" && !strings.ContainsFunc(term.Factor, func(r rune) bool { return unicode.IsLetter(r) || r == '%' }) {
				term.Factor = strings.TrimSpace(strings.TrimPrefix(sign, "×") + " " + term.Factor + " " + name)
			}
		}
		terms = append(terms, term.Term)
	}
	return terms
}

func (s *shell) previewLink() {
	link, c := &s.editor.link, s.edition()
	c.Links = s.editor.draft.Into(c).Links
	c.Links[link.field] = s.linkTerms()
	o := s.resolve(c)
	link.preview, link.valid = o.Origins[link.field]
	for _, problem := range o.Complete(calc.Result{}).Errors {
		if problem.Field == link.field && (len(link.terms) > 1 || link.terms[0].Term != project.Term{}) {
			link.preview = problem.Message
		}
	}
}

func (s *shell) editTerm(part string, i int, text string) {
	term := &s.editor.link.terms[i]
	switch offer, offered := s.offerOf(text); {
	case part == "factor":
		term.Factor, term.typed = text, true
	case part == "source" && (offered || text == sourceKey(project.Term{})):
		offer.Term.Factor = term.Factor
		term.Term = offer.Term
	}
	s.previewLink()
}

func (s *shell) obeyLink(verb, subject string) {
	e := s.editor
	switch link := &e.link; verb {
	case "link-mode":
		s.projects.linkMode = !s.projects.linkMode
		s.evaluate()
		return
	case "link":
		*link = linkDraft{field: subject}
		for _, term := range e.draft.Links[subject] {
			link.terms = append(link.terms, termDraft{Term: term})
		}
		s.evaluate()
		s.showDialog("#link-dialog")
	case "add-term":
		link.terms = append(link.terms, termDraft{})
	case "remove-term":
		if i, _ := strconv.Atoi(subject); i < len(link.terms) {
			link.terms = slices.Delete(link.terms, i, i+1)
		}
	case "apply-link", "unlink":
		if verb == "unlink" {
			e.draft.Unlink(subject, strings.Trim(e.control(subject).Text, "?"))
		} else if link.valid {
			e.draft.Links[link.field] = s.linkTerms()
		}
		*link = linkDraft{}
		closeDialogs()
		s.edited()
		return
	}
	if len(e.link.terms) == 0 {
		e.link.terms = []termDraft{{}}
	}
	s.previewLink()
	s.afterRender(s.syncTexts)
}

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
	return app.Div().Class("term").Body(
		app.Label().Class("text").Body(app.Text(s.say(linkWord)), app.Select().DataSet("project-text", "source").DataSet("subject", index).Body(groups...)),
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
