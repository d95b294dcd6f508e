//go:build js && wasm

package browser

import (
	"github.com/hack-pad/safejs"
	"github.com/maxence-charriere/go-app/v9/pkg/app"
)

// Value is a JavaScript value, or the failure of a call that led to it. Calls on a failed value do nothing.
type Value struct {
	js  safejs.Value
	err error
}

func wrap(js safejs.Value, err error) Value { return Value{js, err} }

// Window is the global object.
func Window() Value { return Value{js: safejs.Global()} }

// Document is the page's document.
func Document() Value { return Window().Get("document") }

// Find returns the first element that matches a selector.
func Find(selector string) Value { return Document().Call("querySelector", Of(selector)) }

// Of converts a Go value.
func Of[T string | bool | float64](value T) Value { return wrap(safejs.ValueOf(value)) }

// Null is JavaScript's null.
func Null() Value { return Value{js: safejs.Null()} }

// Object makes a plain object.
func Object(properties map[string]Value) Value {
	object := Window().Call("Object")
	for name, value := range properties {
		object.Set(name, value)
	}
	return object
}

// Get reads a property.
func (v Value) Get(name string) Value {
	if v.err != nil {
		return v
	}
	return wrap(v.js.Get(name))
}

// Set writes a property, if it can.
func (v Value) Set(name string, value Value) {
	if v.err == nil {
		_ = v.js.Set(name, value.js) // no caller has another way to show what it sets
	}
}

// Call calls a method.
func (v Value) Call(method string, args ...Value) Value {
	if v.err != nil {
		return v
	}
	list := make([]any, len(args))
	for i, arg := range args {
		list[i] = arg.js
	}
	return wrap(v.js.Call(method, list...))
}

// Failed reports whether a call on the way to this value threw.
func (v Value) Failed() bool { return v.err != nil }

// Truthy is false for a failed value.
func (v Value) Truthy() bool {
	truthy, err := v.js.Truthy()
	return v.err == nil && err == nil && truthy
}

// String returns a JavaScript string, or "" for anything else.
func (v Value) String() string {
	if v.err != nil || v.js.Type() != safejs.TypeString {
		return ""
	}
	text, _ := v.js.String()
	return text
}

// Float returns a JavaScript number, or 0 for anything else.
func (v Value) Float() float64 {
	if v.err != nil || v.js.Type() != safejs.TypeNumber {
		return 0
	}
	number, _ := v.js.Float()
	return number
}

// Items returns the elements of an array or NodeList.
func (v Value) Items() []Value {
	items := make([]Value, int(v.Get("length").Float()))
	for i := range items {
		items[i] = wrap(v.js.Index(i))
	}
	return items
}

// Equal reports whether two values are the same object or primitive.
func (v Value) Equal(other Value) bool { return v.js.Equal(other.js) }

func callback(handle func(Value)) (Value, func()) {
	function, err := safejs.FuncOf(func(_ safejs.Value, args []safejs.Value) any {
		handle(Value{js: append(args, safejs.Undefined())[0]})
		return nil
	})
	return Value{function.Value(), err}, function.Release
}

// On listens to an event for the life of the page.
func (v Value) On(event string, handle func(event Value)) {
	listener, _ := callback(handle)
	v.Call("addEventListener", Of(event), listener)
}

// Then calls one of two functions when a promise settles. A call that threw counts as rejected.
func (v Value) Then(fulfilled func(Value), rejected func()) {
	var releaseFulfilled, releaseRejected func()
	release := func() { releaseFulfilled(); releaseRejected() }
	onFulfilled, releaseFulfilled := callback(func(result Value) { release(); fulfilled(result) })
	onRejected, releaseRejected := callback(func(Value) { release(); rejected() })
	if v.Call("then", onFulfilled, onRejected).Failed() {
		release()
		rejected()
	}
}

// AfterPaint calls a function once the next frame is on the screen.
func AfterPaint(act func()) {
	once("requestAnimationFrame", func() { once("setTimeout", act) })
}

func once(scheduler string, act func()) {
	var release func()
	function, release := callback(func(Value) { release(); act() })
	Window().Call(scheduler, function)
}

// From converts a value that go-app handed over.
func From(value app.Value) Value { return Value{js: safejs.Safe(app.JSValue(value))} }
