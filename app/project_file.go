//go:build js && wasm

package app

import (
	"encoding/json"
	"errors"

	"github.com/daydoi/daydoi/app/internal/browser"
	"github.com/daydoi/daydoi/app/internal/shelf"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/project"
)

func (s *shell) exportProject(id string) {
	if r, found := s.projects.shelf.Get(id); found {
		data, problem := shelf.Export(r.Project)
		if problem != nil {
			s.projects.undoable, s.projects.notice = false, lang.T("Tệp có đủ số liệu nhưng sẽ không mở lại được. Hãy sửa rồi xuất lại. {0} {1}",
				"The file holds everything, but will not open again. Mend this and export it again. {0} {1}").With(problem.Message, lang.Same(problem.Field))
		}
		browser.Download(shelf.Clip(s.jobName(r.Project), 60)+".daydoi.json", "application/json", browser.Of(string(data)))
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

// reportSource gives the open document or project.
func (s *shell) reportSource() string {
	e := s.editor
	if e != nil && !e.inProject {
		data, _ := json.Marshal(e.document()) // texts always encode
		return string(data)
	}
	p, _ := s.projects.current()
	if e != nil {
		p = shelf.Excerpt(p, s.edition(), e.document(), e.linkNotes())
	}
	data, _ := json.Marshal(p)
	return string(data)
}
