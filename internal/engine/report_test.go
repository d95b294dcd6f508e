package engine

import (
	"encoding/json"
	"strings"
	"testing"

	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/project"
)

func TestReportTakesADocumentOrAProject(t *testing.T) {
	const wanted = `{"Format": "body", "Depth": "summary", "Language": "en"}`
	house, err := json.Marshal(project.Example(lang.English))
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range []struct{ request, source, response, data, problem string }{
		{wanted, `{"version": 1, "calc": "loads.live", "inputs": {"use": "A1"}}`, `"Name":"report-`, "<h1>Calculation report</h1>", ""},
		{wanted, string(house), `"Name":"report-two-storey-masonry-house`, "Pier T1", ""},
		{wanted, `{"version": 2, "calculations": []}`, "", "", "newer"},
		{wanted, `{"version": 1, "calc": "none", "inputs": {}}`, "", "", "no calculator"},
		{wanted, `{`, "", "", "malformed"},
		{`{`, string(house), "", "", "JSON"},
	} {
		reply, err := Do("report", Job{Request: []byte(c.request), Data: []byte(c.source), Progress: func(float64) {}})
		if (err != nil) != (c.problem != "") || (err != nil && !strings.Contains(err.Error(), c.problem)) ||
			!strings.Contains(string(reply.Response), c.response) || !strings.Contains(string(reply.Data), c.data) {
			t.Errorf("%.60s: got %s and %v", c.source, reply.Response, err)
		}
	}
}
