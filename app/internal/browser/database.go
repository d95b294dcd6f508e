//go:build js && wasm

package browser

import (
	"errors"
	"time"
)

// The ways in which a Database fails.
var (
	ErrFull   = errors.New("storage is full")
	ErrDenied = errors.New("storage is denied")
)

// Database is texts under keys, in IndexedDB.
type Database struct {
	Name string

	connection, channel Value
}

const storeName = "records"

// Watch calls a function whenever another tab has written.
func (d *Database) Watch(written func()) {
	d.channel = New("BroadcastChannel", Of(d.Name))
	d.channel.On("message", func(Value) { written() })
}

// first calls a function on the first of two events, of which only one comes.
func (v Value) first(success, failure string, done func(ok bool)) {
	var release func()
	listener, release := callback(func(event Value) {
		v.Set("on"+success, Null())
		v.Set("on"+failure, Null())
		release()
		done(event.Get("type").String() == success)
	})
	v.Set("on"+success, listener)
	v.Set("on"+failure, listener)
}

// open names no version, so it neither blocks a newer release in another tab nor fails after one.
func (d *Database) open(done func(ok bool)) {
	request := Window().Get("indexedDB").Call("open", Of(d.Name))
	if !request.Truthy() {
		done(false)
		return
	}
	const patience = 20 * time.Second // some browsers never answer
	stuck := time.AfterFunc(patience, func() { done(false) })
	request.On("upgradeneeded", func(Value) { request.Get("result").Call("createObjectStore", Of(storeName)) })
	request.first("success", "error", func(ok bool) {
		if connection := request.Get("result"); ok {
			d.connection = connection
			connection.On("versionchange", func(Value) { connection.Call("close") })
		}
		if stuck.Stop() {
			done(ok)
		}
	})
}

// transact opens the database again if the browser has closed it.
func (d *Database) transact(mode string, use func(store Value), done func(error)) {
	begin := func() bool {
		transaction := d.connection.Call("transaction", Of(storeName), Of(mode), Object(map[string]Value{"durability": Of("strict")}))
		if !transaction.Truthy() {
			return false
		}
		transaction.first("complete", "abort", func(ok bool) {
			switch {
			case ok:
				done(nil)
			case transaction.Get("error").Get("name").String() == "QuotaExceededError":
				done(ErrFull)
			default:
				done(ErrDenied)
			}
		})
		use(transaction.Call("objectStore", Of(storeName)))
		return true
	}
	if !begin() {
		d.open(func(ok bool) {
			if !ok || !begin() {
				done(ErrDenied)
			}
		})
	}
}

// recordText gives a record that is not a text one that no reader will take for absent.
func recordText(record Value) string {
	if record.Truthy() && record.String() == "" {
		return "?"
	}
	return record.String()
}

// All reads every record.
func (d *Database) All(done func(records map[string]string, err error)) {
	var keys, values Value
	d.transact("readonly", func(store Value) { keys, values = store.Call("getAllKeys"), store.Call("getAll") }, func(err error) {
		if err != nil {
			done(nil, err)
			return
		}
		records, texts := map[string]string{}, values.Get("result").Items()
		for i, key := range keys.Get("result").Items() {
			records[key.String()] = recordText(texts[i])
		}
		done(records, nil)
	})
}

// Change reads a record and writes it in one transaction. The empty text stands for no record.
func (d *Database) Change(key string, change func(stored string) string, done func(err error)) {
	d.transact("readwrite", func(store Value) {
		request := store.Call("get", Of(key))
		request.first("success", "error", func(ok bool) {
			stored, written := recordText(request.Get("result")), request
			if !ok {
				return
			}
			switch text := change(stored); text {
			case stored:
			case "":
				written = store.Call("delete", Of(key))
			default:
				written = store.Call("put", Of(text), Of(key))
			}
			if written.Failed() {
				store.Get("transaction").Call("abort")
			}
		})
	}, func(err error) {
		if err == nil {
			d.channel.Call("postMessage", Null())
		}
		done(err)
	})
}

// Persist asks the browser never to clear the page's storage by itself.
func Persist(done func(granted bool)) {
	navigator().Get("storage").Call("persist").Then(func(granted Value) { done(granted.Truthy()) }, func() { done(false) })
}

// Keys lists the keys of localStorage.
func (Storage) Keys() (keys []string) {
	for _, key := range Window().Get("Object").Call("keys", Window().Get("localStorage")).Items() {
		keys = append(keys, key.String())
	}
	return keys
}

// Remove deletes a key of localStorage.
func (Storage) Remove(key string) { Window().Get("localStorage").Call("removeItem", Of(key)) }
