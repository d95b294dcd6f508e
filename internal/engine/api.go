package engine

import (
	"bytes"
	"encoding/json"

	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/report"
)

// doAPI answers the JavaScript API. The job's data is a calculator's ID, or a document as JSON or a link.
func doAPI(operation string, job Job) (Reply, error) {
	var options calc.Options
	if err := json.Unmarshal(job.Request, &options); err != nil {
		return Reply{}, err
	}
	switch operation {
	case "list":
		return encoded(calc.List(options.Language), nil)
	case "example":
		return encoded(calc.Example(string(job.Data)))
	case "schema":
		schema, err := calc.Schema(string(job.Data), options.Language)
		return Reply{Response: schema}, err
	}
	options.SkipSheet = operation != "html"
	doc, result := calculate(job.Data, options)
	switch {
	case operation == "run":
		return encoded(result, nil)
	case len(result.Errors) > 0:
		return Reply{}, &lang.Error{Field: result.Errors[0].Field, Message: lang.Same(result.Errors[0].Message)}
	case operation == "link":
		return encoded(calc.Link(doc))
	}
	return encoded(report.HTML(result.Sheet), nil)
}

func calculate(source []byte, options calc.Options) (calc.Document, calc.Result) {
	doc, err := calc.ParseDocument(source)
	if err != nil && !bytes.HasPrefix(bytes.TrimSpace(source), []byte("{")) && bytes.Contains(source, []byte("#/")) {
		doc, err = calc.ParseLink(string(source))
	}
	if err != nil {
		return doc, calc.Refused(err, options.Language)
	}
	return doc, calc.Run(doc, options)
}

func encoded[T []calc.Calculator | calc.Document | calc.Result | string](value T, err error) (Reply, error) {
	if err != nil {
		return Reply{}, err
	}
	response, err := json.Marshal(value)
	return Reply{Response: response}, err
}
