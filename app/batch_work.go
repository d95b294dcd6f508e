//go:build js && wasm

package app

import (
	"encoding/json"
	"strconv"
	"time"

	"github.com/daydoi/daydoi/app/internal/background"
	"github.com/daydoi/daydoi/app/internal/browser"
	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/internal/batchjob"
)

// batchWork outlives its page, so that going back from a row's sheet finds the results as they were.
// The table and its results stay in JavaScript values.
type batchWork struct {
	request batchjob.Request
	// file is a Uint8Array, and pasted the text that it was made from, if any.
	file, pasted browser.Value
	fileName     string

	response batchjob.Response
	// items is the array of results. It is only there while they are those of the present file and request.
	items   browser.Value
	problem lang.Text
	// form holds the inputs of the worst row, and their errors.
	form calc.Form

	// stop is set while a job runs or waits.
	stop  func()
	share float64

	view batchView
	// changed renders the page, if it is on show.
	changed func()
}

// batchView is where the user is. Its numbers count from 1, and are 0 for none.
type batchView struct {
	fold                  string
	column, group, opened int
	first                 int
	allInputs             bool
}

var batchInHand = &batchWork{}

func (w *batchWork) notify() {
	if w.changed != nil {
		w.changed()
	}
}

func (w *batchWork) cancel() {
	if w.stop != nil {
		w.stop()
	}
	w.stop = nil
}

// withdraw takes the results away as soon as anything that they rest on changes.
func (w *batchWork) withdraw() {
	w.cancel()
	w.items, w.problem, w.share, w.view.first, w.view.opened = browser.Value{}, lang.Text{}, 0, 0, 0
}

// take starts on another table. The common values are kept, but not what was said of the last one's columns.
func (w *batchWork) take(name string, file, pasted browser.Value) {
	w.withdraw()
	w.request = batchjob.Request{Calc: w.request.Calc, Language: w.request.Language, Set: w.request.Set, Map: map[string]string{}}
	w.fileName, w.file, w.pasted, w.response, w.view = name, file, pasted, batchjob.Response{}, batchView{}
}

func (w *batchWork) start(request batchjob.Request, done func(response string, data browser.Value)) {
	w.cancel()
	encoded, _ := json.Marshal(request) // it holds only text
	finished := false
	finish := func(act func()) {
		w.stop, finished = nil, true
		act()
		w.notify()
	}
	if w.share = 0; w.items.Truthy() { // a download is tried again
		w.problem = lang.Text{}
	}
	stop := background.Start(background.Job{
		Operation: "batch", Request: string(encoded), Data: w.file,
		Progress: func(share float64) { w.share = share; w.notify() },
		Done:     func(response string, data browser.Value) { finish(func() { done(response, data) }) },
		Failed:   func(problem *lang.Error) { finish(func() { w.problem = problem.Message }) },
	})
	if !finished {
		w.stop = stop
	}
}

// runSoon waits for a pause in typing.
func (w *batchWork) runSoon() {
	w.withdraw()
	const pause = 400 * time.Millisecond
	timer := time.AfterFunc(pause, func() { w.run(); w.notify() })
	w.stop = func() { timer.Stop() }
}

func (w *batchWork) run() {
	if w.withdraw(); !w.file.Truthy() {
		return
	}
	w.start(w.request, func(encoded string, data browser.Value) {
		w.response = batchjob.Response{}
		if err := json.Unmarshal([]byte(encoded), &w.response); err != nil {
			w.response.Problem = err.Error()
		}
		if w.problem = lang.Same(w.response.Problem); w.response.Problem == "" {
			text := browser.New("TextDecoder").Call("decode", data)
			w.items = browser.Window().Call("Object", text).Call("split", browser.Of(batchjob.ItemEnd))
		}
		if w.view.group > 0 && w.response.Counts[w.view.group-1] == 0 {
			w.view.group = 0
		}
		if w.response.Problem != "" && len(w.response.Columns) == 0 && len(w.response.Sheets) > 1 {
			w.view.fold = fileFold
		}
		w.outline()
	})
}

func (w *batchWork) itemText(index int) string { return w.items.Get(strconv.Itoa(index)).String() }

// outline finds the inputs that apply, and opens the common values if one that the table does not give is at fault.
func (w *batchWork) outline() {
	w.form, _ = calc.Outline(batchjob.ParseItem(w.itemText(0)).Document(w.request.Calc), w.request.Language) // the calculator is known
	if w.items.Truthy() && w.response.Counts[0] > 0 && !w.form.Long {
		w.form.Finish(w.form.Run(nil))
	}
	for control := range w.form.Controls() {
		if control.Error != "" && (control.Text == "" || !w.hasColumn(control.Key)) && w.view.fold == "" {
			w.view.fold = commonFold
		}
	}
}

func (w *batchWork) hasColumn(key string) bool {
	for _, column := range w.response.Columns {
		if column.Inputs[key] != "" {
			return true
		}
	}
	return false
}

// download calculates again, which costs less than keeping every value of every row.
func (w *batchWork) download(format string, template bool) {
	request, name := w.request, w.request.Calc+lang.T("-ket-qua.", "-results.").In(w.request.Language)
	if request.Format, request.Template = format, template; template {
		name = request.Calc + lang.T("-mau.", "-template.").In(request.Language)
	}
	mediaType := "text/csv"
	if format == "xlsx" {
		mediaType = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
	}
	w.start(request, func(_ string, data browser.Value) { browser.Download(name+format, mediaType, data) })
}
