//go:build js && wasm

// Package background runs operations of package engine in a Web Worker, so that the page stays alive.
package background

import (
	"github.com/daydoi/daydoi/app/internal/browser"
	"github.com/daydoi/daydoi/calc/lang"
)

// Job is one operation. Its functions are called from outside go-app's handlers, and never after it is cancelled.
type Job struct {
	Operation string
	// Request is JSON. Data is a Uint8Array, or the zero Value.
	Request string
	Data    browser.Value
	// Progress may be nil.
	Progress func(share float64)
	Done     func(response string, data browser.Value)
	Failed   func(problem *lang.Error)
}

var stopped = &lang.Error{Message: lang.T(
	"Phần chạy nền đã dừng giữa chừng: có thể do thiếu bộ nhớ, hoặc chưa tải xong khi mất mạng. Số liệu vẫn còn nguyên; hãy thử lại.",
	"The background worker stopped: it may have run out of memory, or not been downloaded before the network went. Your inputs are safe; try again.")}

type worker struct {
	browser.Value
	job *Job
}

// spare is an idle worker, kept because starting one takes longer than most jobs.
var spare *worker

// Start begins a job, and returns the function that cancels it.
func Start(job Job) (cancel func()) {
	w := spare
	if spare = nil; w == nil {
		w = &worker{Value: browser.Window().Call("daydoiEngine")}
		w.On("message", w.hear)
		w.On("error", w.hear)
	}
	w.job = &job
	message := browser.Object(map[string]browser.Value{"operation": browser.Of(job.Operation), "request": browser.Of(job.Request), "data": job.Data})
	if w.Call("postMessage", message).Failed() {
		w.hear(browser.Value{})
	}
	return func() {
		if w.job == &job {
			w.end()
		}
	}
}

func (w *worker) end() {
	w.job = nil
	w.Call("terminate")
	if spare == w {
		spare = nil
	}
}

func (w *worker) hear(event browser.Value) {
	job, message := w.job, event.Get("data")
	if !message.Truthy() || message.Get("stopped").Truthy() {
		if w.end(); job != nil {
			job.Failed(stopped)
		}
		return
	}
	if job == nil {
		return
	}
	english, data := message.Get("en").String(), message.Get("data")
	if english == "" && !data.Truthy() {
		if job.Progress != nil {
			job.Progress(message.Get("share").Float())
		}
		return
	}
	if w.job = nil; spare == nil {
		spare = w
	} else {
		w.end()
	}
	if english != "" {
		job.Failed(&lang.Error{Field: message.Get("field").String(), Message: lang.T(message.Get("vi").String(), english)})
	} else {
		job.Done(message.Get("response").String(), data)
	}
}
