package edge

import (
	"errors"
	"strings"
	"time"

	"github.com/arcclique/arcclique/wasm/app"
	"github.com/arcclique/arcclique/wasm/store"
)

type (
	// StorageKeys asks for the keys of localStorage, one to a line.
	StorageKeys struct{}
	// StorageGet asks for a value, which is empty if there is none.
	StorageGet struct{ Key string }
	// StorageSet stores a value. The answer is empty, "full" or "blocked".
	StorageSet struct{ Key, Value string }
	// StorageRemove deletes a value.
	StorageRemove struct{ Key string }
	// RememberKey notes which autosave is this tab's own.
	RememberKey struct{ Key string }
	// LocalTime asks how the reader writes a time, given in milliseconds since 1970.
	LocalTime struct{ Milliseconds int }

	// Resume opens the autosave that a tab starts with, given the key that it remembered.
	Resume struct{ Own string }
)

// storage is the page's localStorage.
type storage struct{ page Page }

func (s storage) Keys() []string        { return strings.Fields(s.page(StorageKeys{})) }
func (s storage) Get(key string) string { return s.page(StorageGet{key}) }
func (s storage) Remove(key string)     { s.page(StorageRemove{key}) }

func (s storage) Set(key, value string) error {
	switch s.page(StorageSet{key, value}) {
	case "full":
		return errors.New("the browser's storage is full, so this scene is not being saved. Export it, or delete earlier scenes under Examples")
	case "blocked":
		return errors.New("the browser blocks storage here, so this scene is not being saved. Export it or make a share link to keep it")
	}
	return nil
}

func (e *Element) save(s app.Save) {
	err := e.store.Save(store.Record{Scene: s.Scene, Place: s.Place, Edited: s.Edited, Saved: time.Now().UnixMilli()}, s.Fresh)
	if err == nil {
		e.page(RememberKey{e.store.Key})
	}
	e.send(app.Saved{Err: err})
}

func (e *Element) resume(r Resume) {
	if record, found, err := e.store.Resume(r.Own); found || err != nil {
		e.restore(record, err)
	}
}

func (e *Element) restore(r store.Record, err error) {
	if err != nil {
		e.send(app.Failure{Text: err.Error()})
		return
	}
	if !e.store.Borrowed() {
		e.page(RememberKey{e.store.Key})
	}
	e.send(app.Restore{Scene: r.Scene, Place: r.Place, Edited: r.Edited})
}

func (e *Element) listShelf(forget string) {
	if forget != "" {
		e.store.Storage.Remove(forget)
	}
	var shelf []app.Shelved
	for _, entry := range e.store.List() {
		if entry.Key != e.store.Key && entry.Edited {
			title, size := e.store.Describe(entry.Key)
			when := e.page(LocalTime{int(entry.Saved)})
			shelf = append(shelf, app.Shelved{Key: entry.Key, Title: title, Detail: size + ", " + when})
		}
	}
	e.send(app.Shelf{Scenes: shelf})
}
