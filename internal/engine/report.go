package engine

import (
	"encoding/json"

	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/project"
	"github.com/daydoi/daydoi/internal/dossier"
)

// doReport takes a request.Report with the JSON of a project or an editor's document, and gives a request.Reply with the file.
func doReport(job Job) (Reply, error) {
	wanted := dossier.Job{Progress: job.Progress}
	if err := json.Unmarshal(job.Request, &wanted.Report); err != nil {
		return Reply{}, err
	}
	file, err := reportOf(job.Data, wanted)
	if err != nil {
		return Reply{}, err
	}
	response, err := json.Marshal(file.Reply)
	return Reply{Response: response, Data: file.Data}, err
}

func reportOf(source []byte, wanted dossier.Job) (dossier.File, error) {
	if project.Is(source) {
		whole, err := project.Parse(source)
		if err != nil {
			return dossier.File{}, err
		}
		return wanted.Project(whole)
	}
	doc, err := calc.ParseDocument(source)
	if err != nil {
		return dossier.File{}, err
	}
	return wanted.Draft(doc)
}
