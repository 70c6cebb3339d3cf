// Package store keeps the app's autosaves in the browser's storage.
//
// Each edited scene has a key of its own, and a tab overwrites only the very record
// that it last read or wrote. So a link, an example or a second tab never destroys
// work. Scenes that were only viewed take turns under one key. A record is a line of fields and then the scene:
//
//	v=1&saved=1766286000000&edited=1&mode=steps&step=12
//	{"version": 1, "arcs": […]}
package store

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/arcclique/arcclique/internal/link"
	"github.com/arcclique/arcclique/internal/order"
	"github.com/arcclique/arcclique/internal/place"
	"github.com/arcclique/arcclique/internal/read/document"
	"github.com/arcclique/arcclique/internal/read/option"
	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/internal/words"
)

const (
	version = 1
	prefix  = "arcclique:scene:"
	viewed  = prefix + "viewed"
	// maxArcs is about what fits the few megabytes that browsers allow.
	maxArcs = 30_000
)

// Storage is the part of localStorage that a Store uses.
type Storage interface {
	Keys() []string
	Get(key string) string // "" if there is none
	Set(key, value string) error
	Remove(key string)
}

// A Record is one autosave.
type Record struct {
	Scene  scene.Scene
	Place  place.Place
	Edited bool  // it holds the user's own work, and not just an example or a link
	Saved  int64 // milliseconds since 1970
}

// A Store is one tab's view of the autosaves.
type Store struct {
	Storage Storage
	Key     string // of the record that this tab continues, if any

	text     string // that record, as this tab last saw it
	borrowed bool   // another tab may be working on it
}

// Save writes a record. If fresh, it is another scene than the one saved before.
func (s *Store) Save(r Record, fresh bool) error {
	text, err := format(r)
	if fresh || !r.Edited {
		s.Key = "" // or this, or the next edit, would overwrite the scene from before
	}
	switch {
	case err != nil:
		return err
	case !r.Edited:
		return s.Storage.Set(viewed, text)
	}
	key := s.Key
	if key == "" || s.borrowed || s.Storage.Get(key) != s.text {
		// Merely to look at a scene that is saved already needs no copy.
		if key = s.holding(body(text)); key != "" {
			s.Key, s.text, s.borrowed = key, s.Storage.Get(key), true
			return nil
		}
		for n := r.Saved; key == "" || s.Storage.Get(key) != ""; n++ {
			key = prefix + strconv.FormatInt(n, 36)
		}
		s.Storage.Remove(viewed) // it is no longer the newest, so no tab would open it
	}
	if err := s.Storage.Set(key, text); err != nil {
		return err
	}
	s.Key, s.text, s.borrowed = key, text, false
	return nil
}

func body(text string) string {
	_, json, _ := strings.Cut(text, "\n")
	return json
}

// holding returns the key of the edited record that has this scene, or "".
func (s *Store) holding(json string) string {
	for _, entry := range s.List() {
		if entry.Edited && body(s.Storage.Get(entry.Key)) == json {
			return entry.Key
		}
	}
	return ""
}

func format(r Record) (string, error) {
	if len(r.Scene.Arcs) > maxArcs {
		return "", words.Error(words.Say("A scene of more than {most} arcs is too large to be saved in the browser. Export it to keep any changes.",
			words.Count(maxArcs).As("most")))
	}
	edited := "0"
	if r.Edited {
		edited = "1"
	}
	return "v=" + strconv.Itoa(version) + "&saved=" + strconv.FormatInt(r.Saved, 10) + "&edited=" + edited + "&" + link.Fields(r.Place) + "\n" + string(r.Scene.JSON()), nil
}

// Load reads a record, which this tab then continues.
func (s *Store) Load(key string) (Record, error) {
	text := s.Storage.Get(key)
	r, err := parse(text)
	if err == nil {
		s.Key, s.text, s.borrowed = key, text, false
	}
	if !r.Edited {
		s.Key = ""
	}
	return r, err
}

func parse(text string) (Record, error) {
	if v := field(text, "v"); v > version {
		return Record{}, words.Error(words.Say(
			"This autosave has format version {version}, but this arcclique reads up to version {newest}: open it in a newer release.",
			words.Digits(int(v)).As("version"), words.Digits(version).As("newest")))
	}
	head, body, _ := strings.Cut(text, "\n")
	at, err := link.ParsePlace(head)
	if err != nil || field(text, "v") < 1 {
		// Translators: An autosave is a scene that the app has kept in the browser.
		return Record{}, words.Error(words.Say("The autosave is damaged; it has been left as it is."))
	}
	r := document.JSON(body, option.Options{Limits: option.BrowserLimits})
	if err := r.Err(); err != nil {
		return Record{}, words.Error(words.Join(words.Say("The autosave cannot be read, and has been left as it is."), words.OfError(err)))
	}
	return Record{Scene: r.Scene, Place: at, Edited: field(text, "edited") != 0, Saved: field(text, "saved")}, nil
}

// field returns a number from a record's first line, or 0.
func field(text, name string) int64 {
	head, _, _ := strings.Cut(text, "\n")
	_, value, _ := strings.Cut("&"+head, "&"+name+"=")
	value, _, _ = strings.Cut(value, "&")
	n, _ := strconv.ParseInt(value, 10, 64)
	return n
}

// An Entry describes a record without reading its scene.
type Entry struct {
	Key    string
	Saved  int64
	Edited bool
}

// List returns the records, the newest first.
func (s *Store) List() (entries []Entry) {
	for _, key := range s.Storage.Keys() {
		if strings.HasPrefix(key, prefix) {
			text := s.Storage.Get(key)
			entries = append(entries, Entry{key, field(text, "saved"), field(text, "edited") != 0})
		}
	}
	entries = order.Sorted(entries, func(a, b Entry) int { return cmp.Or(cmp.Compare(b.Saved, a.Saved), cmp.Compare(b.Key, a.Key)) })
	return entries
}

// Describe returns a record's title and a few words on its arcs.
func (s *Store) Describe(key string) (title, contents words.Text) {
	r, err := parse(s.Storage.Get(key))
	if err != nil {
		// Translators: The title of a saved scene, and what stands in place of the list of its arcs.
		return words.Say("Unreadable scene"), words.Say("damaged, or from a newer release")
	}
	// Translators: Stands for the title of a scene that has none.
	title = words.Stored(scene.OneLine(r.Scene.Title)).Or(words.Say("Untitled"))
	n := len(r.Scene.Arcs)
	names := words.List(n, 4, func(i int) words.Text { return words.Raw(scene.Clip(r.Scene.Label(i), 12)) })
	return title, words.Plural(n, "{n} arc ({names})", "{n} arcs ({names})", words.Count(n).As("n"), names.As("names"))
}

// Resume loads the record that a tab opens with, if there is one. After a reload
// that is its own. A new tab takes the newest, and saves its changes as a copy,
// since another tab may be working on the original.
func (s *Store) Resume(own string) (r Record, found bool, err error) {
	key := own
	if s.Storage.Get(own) == "" {
		entries := s.List()
		if len(entries) == 0 {
			return Record{}, false, nil
		}
		key = entries[0].Key
	}
	r, err = s.Load(key)
	s.borrowed = key != own
	return r, err == nil, err
}
