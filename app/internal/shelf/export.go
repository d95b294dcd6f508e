package shelf

import (
	"encoding/json"
	"errors"
	"slices"
	"strings"

	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/project"
	"github.com/daydoi/daydoi/calc/sheet"
)

// Export returns a project's file, and why it will not open if it has outgrown a limit, as work merged from two tabs can.
func Export(p project.Project) ([]byte, *lang.Error) {
	data, _ := json.MarshalIndent(p, "", "  ") // texts always encode
	if data = append(data, '\n'); len(data) > project.LargestFile {
		data, _ = json.Marshal(p)
	}
	_, err := project.Parse(data)
	problem, _ := errors.AsType[*lang.Error](err)
	return data, problem
}

// Excerpt returns what to report for one calculation, given its resolved document and what its links add to its sheet.
// It goes alone, with the sums in its notes. If a link draws a warning it takes its sources, so that the report counts the warning and shows the cause.
func Excerpt(p project.Project, c project.Calculation, resolved calc.Document, said *sheet.Sheet) project.Project {
	if len(said.Warnings) > 0 {
		return project.Project{Title: p.Title, Calculations: slices.DeleteFunc(slices.Clone(p.Calculations), func(other project.Calculation) bool {
			return other.ID != c.ID && !p.Dependents(other.ID)[c.ID]
		})}
	}
	c.Notes = Clip(strings.TrimSpace(c.Notes+"\n"+strings.Join(said.Assumptions, "\n")), project.LongestNotes)
	c.Inputs, c.Links = resolved.Inputs, nil
	return project.Project{Title: p.Title, Calculations: []project.Calculation{c}}
}
