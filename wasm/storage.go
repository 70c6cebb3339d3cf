//go:build js && wasm

package main

import (
	"errors"
	"strings"
	"syscall/js"
	"time"

	"github.com/arcclique/arcclique/wasm/app"
	"github.com/arcclique/arcclique/wasm/store"
)

// storage is the page's localStorage, behind the guard of web/runtime/storage.js.
type storage struct{ js js.Value }

func (s storage) Keys() []string        { return strings.Fields(s.js.Call("keys").String()) }
func (s storage) Get(key string) string { return s.js.Call("get", key).String() }
func (s storage) Remove(key string)     { s.js.Call("remove", key) }

func (s storage) Set(key, value string) error {
	switch s.js.Call("set", key, value).String() {
	case "full":
		return errors.New("the browser's storage is full, so this scene is not being saved. Export it, or delete earlier scenes under Examples")
	case "blocked":
		return errors.New("the browser blocks storage here, so this scene is not being saved. Export it or make a share link to keep it")
	}
	return nil
}

func (e *element) save(s app.Save) {
	err := e.store.Save(store.Record{Scene: s.Scene, Place: s.Place, Edited: s.Edited, Saved: time.Now().UnixMilli()}, s.Fresh)
	if err == nil {
		e.host.Call("saved", e.store.Key)
	}
	e.send(app.Saved{Err: err})
}

func (e *element) resume(own string) {
	if r, found, err := e.store.Resume(own); found || err != nil {
		e.restore(r, err)
	}
}

func (e *element) restore(r store.Record, err error) {
	if err != nil {
		e.send(app.Failure{Text: err.Error()})
		return
	}
	if !e.store.Borrowed() {
		e.host.Call("saved", e.store.Key)
	}
	e.send(app.Restore{Scene: r.Scene, Place: r.Place, Edited: r.Edited})
}

func (e *element) listShelf(forget string) {
	if forget != "" {
		e.store.Storage.Remove(forget)
	}
	var shelf []app.Shelved
	for _, entry := range e.store.List() {
		if entry.Key != e.store.Key && entry.Edited {
			title, size := e.store.Describe(entry.Key)
			when := js.Global().Get("Date").New(entry.Saved).Call("toLocaleString").String()
			shelf = append(shelf, app.Shelved{Key: entry.Key, Title: title, Detail: size + ", " + when})
		}
	}
	e.send(app.Shelf{Scenes: shelf})
}
