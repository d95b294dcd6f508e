//go:build js && wasm

package app

import (
	"encoding/json"
	"errors"
	"slices"
	"strings"

	"github.com/daydoi/daydoi/app/internal/browser"
	"github.com/daydoi/daydoi/app/internal/shelf"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/project"
)

func (s *shell) exportProject(id string) {
	if r, found := s.projects.shelf.Get(id); found {
		data, _ := json.MarshalIndent(r.Project, "", "  ") // texts always encode
		browser.Download(shelf.Clip(s.jobName(r.Project), 60)+".daydoi.json", "application/json", browser.Of(string(data)+"\n"))
	}
}

func (s *shell) importProject(picker browser.Value) {
	file := picker.Get("files").Call("item", browser.Of(0.0))
	if !file.Truthy() {
		return
	}
	refuse := func(problem *lang.Error) {
		s.projects.notice = lang.T("Không mở được {0}. {1} {2}", "{0} cannot be opened. {1} {2}").
			With(lang.Quote(file.Get("name").String()), problem.Message, lang.Same(problem.Field))
	}
	// UTF-16 takes up to twice the bytes; Parse refuses what is cut off here.
	browser.ReadFile(file.Call("slice", browser.Of(0.0), browser.Of(2.0*project.LargestFile+8)), func(data browser.Value) {
		s.later(func() {
			picker.Set("value", browser.Of("")) // so that the same file can be chosen again
			p, err := project.Parse([]byte(decodeFile(data)))
			if problem, refused := errors.AsType[*lang.Error](err); refused {
				refuse(problem)
				return
			}
			s.addProject(p)
		})
	}, func() {
		s.later(func() {
			refuse(&lang.Error{Message: lang.T("Không đọc được tệp.", "The file cannot be read.")})
		})
	})
}

// decodeFile reads UTF-8, or UTF-16 by its byte-order mark. Anything else gives a text that is not UTF-8 either.
func decodeFile(data browser.Value) string {
	encoding := "utf-8"
	switch data.Get("0").Float() {
	case 0xFF:
		encoding = "utf-16le"
	case 0xFE:
		encoding = "utf-16be"
	}
	text := browser.New("TextDecoder", browser.Of(encoding), browser.Object(map[string]browser.Value{"fatal": browser.Of(true)})).Call("decode", data)
	if text.Failed() {
		return "\xff"
	}
	return text.String()
}

// reportSource gives the open document or project. A project's calculation goes alone, so what its links say goes into its notes.
func (s *shell) reportSource() string {
	e := s.editor
	if e != nil && !e.inProject {
		data, _ := json.Marshal(e.document()) // texts always encode
		return string(data)
	}
	p, _ := s.projects.current()
	if e != nil {
		c, said := s.edition(), e.linkNotes()
		c.Notes = shelf.Clip(strings.TrimSpace(strings.Join(slices.Concat(said.Warnings, []string{c.Notes}, said.Assumptions), "\n")), project.LongestNotes)
		c.Inputs, c.Links = e.document().Inputs, nil
		p.Calculations = []project.Calculation{c}
	}
	data, _ := json.Marshal(p)
	return string(data)
}
