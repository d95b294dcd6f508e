//go:build js && wasm

// Command worker is the binary of the page's Web Worker and of the JavaScript API.
// It hands one synchronous function to the script that started it, and then only answers calls.
package main

import (
	"errors"
	"runtime/debug"
	"time"

	"github.com/hack-pad/safejs"

	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/internal/engine"
)

func main() {
	debug.SetGCPercent(200)
	serve := must(safejs.FuncOf(func(_ safejs.Value, args []safejs.Value) any {
		return answer(args[0], args[1], args[2], args[3])
	}))
	must(safejs.Global().Call("daydoiEngineStarted", serve))
	select {}
}

// must is for calls that can only fail if the starting script is not ours.
func must[T safejs.Value | safejs.Func | string | int](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// answer returns {response, data}, or {field, vi, en} for an error.
func answer(operation, request, data, progress safejs.Value) safejs.Value {
	job := engine.Job{Request: []byte(must(request.String())), Data: make([]byte, must(data.Length())), Progress: throttled(progress)}
	must(safejs.CopyBytesToGo(job.Data, data))
	reply, err := engine.Do(must(operation.String()), job)
	object := must(safejs.Global().Call("Object"))
	if err != nil {
		problem, readable := errors.AsType[*lang.Error](err)
		if !readable {
			problem = &lang.Error{Message: lang.Same(err.Error())}
		}
		_ = errors.Join(object.Set("field", problem.Field), object.Set("vi", problem.Message.VI), object.Set("en", problem.Message.EN))
		return object
	}
	file := must(must(safejs.Global().Get("Uint8Array")).New(len(reply.Data)))
	must(safejs.CopyBytesToJS(file, reply.Data))
	_ = errors.Join(object.Set("response", string(reply.Response)), object.Set("data", file)) // a plain object takes any property
	return object
}

func throttled(progress safejs.Value) func(float64) {
	told := time.Now()
	return func(share float64) {
		if time.Since(told) > 100*time.Millisecond {
			told = time.Now()
			must(progress.Invoke(share))
		}
	}
}
