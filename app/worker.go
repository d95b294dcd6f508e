//go:build js && wasm

package app

import (
	"encoding/json"
	"strings"
	"time"

	"github.com/daydoi/daydoi/app/internal/browser"
	"github.com/daydoi/daydoi/app/internal/draft"
	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/report"
	"github.com/daydoi/daydoi/calc/sheet"
)

// summary is what the page's own Go needs of a result. The sheet goes beside it as HTML, which only the browser reads.
type summary struct {
	Result  calc.Result
	Head    *sheet.Sheet
	Drawing string
}

// summaryIn reads a message from the worker. It reports false for one of progress or failure.
func summaryIn(message browser.Value) (brief summary, ok bool) {
	ok = json.Unmarshal([]byte(message.Get("summary").String()), &brief) == nil
	brief.Result.Sheet = brief.Head
	return brief, ok
}

// workerFailed is true for an error event too, which has no message.
func workerFailed(message browser.Value) bool {
	return !message.Truthy() || message.Get("failed").Truthy()
}

// serveJobs is the whole life of the binary in a Web Worker.
func serveJobs() {
	browser.Window().On("message", func(event browser.Value) { doJob(event.Get("data")) })
	select {}
}

func doJob(job browser.Value) {
	post := func(parts map[string]browser.Value) {
		parts["number"] = job.Get("number")
		browser.Window().Call("postMessage", browser.Object(parts))
	}
	language, fragment := lang.Code(job.Get("language").String()), job.Get("fragment").String()
	var form calc.Form
	opened, err := draft.Open(fragment, job.Get("snapshot").String())
	if err == nil {
		form, err = opened.Outline(language)
	}
	if err != nil {
		post(map[string]browser.Value{"failed": browser.Of(true)})
		return
	}
	told := time.Now()
	result := form.Run(func(share float64) {
		if time.Since(told) > 100*time.Millisecond {
			told = time.Now()
			post(map[string]browser.Value{"share": browser.Of(share)})
		}
	})
	brief, html := summary{Result: result}, ""
	if page := result.Sheet; page != nil {
		brief.Head = &sheet.Sheet{Language: language, Verdict: page.Verdict, Governing: page.Governing, Unbounded: page.Unbounded, Results: page.Results}
		if !job.Get("headOnly").Truthy() {
			brief.Drawing, html = firstDrawing(page), strings.Join(report.Blocks(page), "")
		}
	}
	encoded, _ := json.Marshal(brief) // a ratio is always finite
	post(map[string]browser.Value{"summary": browser.Of(string(encoded)), "html": browser.Of(html)})
}

func firstDrawing(page *sheet.Sheet) string {
	if len(page.Figures) == 0 {
		return ""
	}
	return report.SVG(page.Figures[0])
}
