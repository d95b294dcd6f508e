//go:build js && wasm

package app

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/daydoi/daydoi/app/internal/draft"
	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/project"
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
			sign, name := s.factorUnit(term)
			term.Factor = draft.Factor(term.Factor, sign, name)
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
		s.evaluate()
		for _, term := range e.draft.Links[subject] {
			// A list that has changed in length starts with no item, since choosing the one on show would send no event.
			if offer, offered := s.offerOf(sourceKey(term)); offered && term.Of != 0 && term.Of != offer.Term.Of {
				term.Item = 0
			}
			link.terms = append(link.terms, termDraft{Term: term})
		}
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
