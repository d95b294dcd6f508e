//go:build js && wasm

package app

import (
	"strconv"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"github.com/daydoi/daydoi/app/internal/browser"
	"github.com/daydoi/daydoi/app/internal/shelf"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/project"
)

// textField is a line of a project's own text. Like a calculator's controls, it gets its value outside go-app: see syncTexts.
func (s *shell) textField(part, subject string, label lang.Text) app.UI {
	return app.Label().Class("text").Body(app.Text(s.say(label)),
		app.Input().Type("text").MaxLength(project.LongestName).Attr("autocomplete", "off").DataSet("project-text", part).DataSet("subject", subject))
}

func textPart(element browser.Value) (part string, index int) {
	data := element.Get("dataset")
	index, _ = strconv.Atoi(data.Get("subject").String())
	return data.Get("projectText").String(), index
}

func (s *shell) onText(event browser.Value) {
	element := event.Get("target")
	part, index := textPart(element)
	if part == "" {
		return
	}
	text := element.Get("value").String()
	s.atOnce(func() app.Composer {
		switch e := s.editor; {
		case part == "file":
			s.importProject(element)
		case part == "title":
			s.editProject(shelf.Step{Label: lang.T("sửa khung tên", "editing the title block"), Field: "title" + strconv.Itoa(index)}, func(p *project.Project) {
				*shelf.TitleFields(&p.Title)[index] = shelf.Clip(text, project.LongestName)
			})
		case e == nil || !e.inProject:
		case part == "name":
			s.editCalculation(" name", func(c *project.Calculation) { c.Name = shelf.Clip(text, project.LongestName) })
		case part == "notes":
			s.editCalculation(" notes", func(c *project.Calculation) { c.Notes = shelf.Clip(text, project.LongestNotes) })
		case index < len(e.link.terms):
			s.editTerm(part, index, text)
		}
		return s
	})
}

// syncTexts writes the project's texts into the controls that show something else.
func (s *shell) syncTexts() {
	if !s.projects.routed {
		return
	}
	p, _ := s.projects.current()
	for _, element := range browser.Document().Call("querySelectorAll", browser.Of("[data-project-text]")).Items() {
		var text string
		switch part, index := textPart(element); {
		case part == "title":
			text = *shelf.TitleFields(&p.Title)[index]
		case part == "name":
			text = s.edition().Name
		case part == "notes":
			text = s.edition().Notes
		case s.editor == nil || index >= len(s.editor.link.terms):
			continue
		case part == "source":
			text = sourceKey(s.editor.link.terms[index].Term)
		case part == "factor":
			text = s.editor.link.terms[index].Factor
		default:
			continue
		}
		if element.Get("value").String() != text {
			element.Set("value", browser.Of(text))
		}
	}
}
