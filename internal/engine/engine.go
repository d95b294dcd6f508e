// Package engine is what the worker's binary can do: run documents, write reports and work through batches.
// It touches no browser, so it is tested natively.
package engine

import (
	"fmt"

	"github.com/daydoi/daydoi/calc/lang"
)

// Job is one request.
type Job struct {
	// Request is JSON, and Data a file that goes with it.
	Request, Data []byte
	// Progress hears the share that is done, from 0 to 1, as often as the operation likes.
	Progress func(share float64)
}

// Reply is JSON, and a file that goes with it.
type Reply struct{ Response, Data []byte }

// Do runs a job. Its error can be read in either language.
func Do(operation string, job Job) (reply Reply, err error) {
	defer func() {
		if fault := recover(); fault != nil {
			reply, err = Reply{}, &lang.Error{Message: lang.T("Lỗi của chương trình, không có kết quả: {0}",
				"A fault in the program stopped the work: {0}").With(lang.Same(fmt.Sprint(fault)))}
		}
	}()
	switch operation {
	case "list", "example", "schema", "run", "link", "html":
		return doAPI(operation, job)
	case "report":
		return doReport(job)
	case "batch":
		return doBatch(job)
	}
	return Reply{}, fmt.Errorf("there is no operation %q", operation)
}
