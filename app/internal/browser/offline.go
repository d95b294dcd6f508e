//go:build js && wasm

package browser

// Readiness says whether the page can start without a network.
type Readiness string

// The states of the offline cache.
const (
	Pending     Readiness = "pending"
	Ready       Readiness = "ready"
	Unavailable Readiness = "unavailable"
)

// Offline follows the service worker.
type Offline struct {
	Readiness Readiness
	// Update is true once a newer release is cached whole.
	Update bool

	changed      func()
	registration Value
	accepted     bool
}

func workers() Value { return navigator().Get("serviceWorker") }

// Watch registers the service worker, and calls changed whenever a field changes.
func (o *Offline) Watch(changed func()) {
	if o.Readiness, o.changed = Pending, changed; InOneFile() {
		o.Readiness = Ready
		return
	}
	workers().On("message", func(event Value) { o.hear(event.Get("data")) })
	workers().On("controllerchange", func(Value) {
		if o.accepted {
			reload()
			return
		}
		o.ask()
	})
	Window().On("online", func(Value) { o.register() })
	Document().On("visibilitychange", func(Value) {
		if !Document().Get("hidden").Truthy() {
			o.register()
		}
	})
	AfterPaint(o.register) // so that the rest of the cache does not compete with the first result
}

// register also looks for a new release, and asks the worker to mend its cache.
func (o *Offline) register() {
	o.ask()
	options := Object(map[string]Value{"updateViaCache": Of("none")})
	workers().Call("register", Of("sw.js"), options).Then(func(registration Value) {
		if !o.registration.Equal(registration) {
			o.registration = registration
			registration.On("updatefound", func(Value) { o.follow() })
			o.follow()
		}
		registration.Call("update").Then(func(Value) {}, func() {}) // it fails without a network, and that is fine
		o.ask()
		o.look()
	}, o.giveUp)
}

func (o *Offline) follow() {
	worker := o.registration.Get("installing")
	worker.On("statechange", func(Value) {
		if worker.Get("state").String() == "redundant" && !o.registration.Get("active").Truthy() {
			o.giveUp()
		}
		o.ask()
		o.look()
	})
}

func (o *Offline) giveUp() {
	if o.Readiness != Ready {
		o.Readiness = Unavailable
		o.changed()
	}
}

func (o *Offline) look() {
	if o.registration.Get("waiting").Truthy() && o.registration.Get("active").Truthy() {
		o.Update = true
		o.changed()
	}
}

// ask sends the question only to an activated worker, since only that one would answer the next visit.
func (o *Offline) ask() {
	if worker := o.registration.Get("active"); worker.Get("state").String() == "activated" {
		worker.Call("postMessage", Of("status"))
	}
}

func (o *Offline) hear(status Value) {
	release := status.Get("release").String()
	if release == "" {
		return
	}
	if o.Readiness = Unavailable; status.Get("complete").Truthy() {
		o.Readiness = Ready
		// Another tab may have accepted a release that this one is not running yet.
		o.Update = o.Update || release != fact("release")
	}
	o.changed()
}

// Accept starts the newer release.
func (o *Offline) Accept() {
	o.accepted = true
	if waiting := o.registration.Get("waiting"); waiting.Truthy() {
		waiting.Call("postMessage", Of("activate"))
	} else {
		reload()
	}
}

func fact(name string) string {
	return Document().Get("documentElement").Get("dataset").Get(name).String()
}

// Release identifies the running build: its version, if it has one, and the hash of its content.
func Release() string {
	if version := fact("version"); version != "dev" {
		return version + " (" + fact("release") + ")"
	}
	return fact("release")
}

// InOneFile reports whether this is the copy that opens from disk.
func InOneFile() bool { return fact("oneFile") != "" }

func reload() { Window().Get("location").Call("reload") }
