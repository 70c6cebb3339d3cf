package app

import (
	"cmp"
	"strings"

	"github.com/arcclique/arcclique/internal/link"
	"github.com/arcclique/arcclique/internal/place"
	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/internal/table"
	"github.com/arcclique/arcclique/web/examples"
)

// Open replaces the scene with one that the host page gives.
type Open struct {
	Name string // of the source, for messages
	Text string
}

func (m Open) apply(s *State) {
	opt, err := s.Config.readingOptions()
	if m.Name == "" { // the scene property: a whole scene, which the attributes do not bend
		opt, err = readAs("", "", "")
	}
	if err == nil {
		err = opt.Limits.CheckSize(int64(len(m.Text)))
	}
	refuse := func(s *State, err error) {
		s.fail("could not read " + cmp.Or(m.Name, "the scene") + ": " + err.Error())
	}
	if err != nil {
		refuse(s, err)
		return
	}
	s.read(m.Text, Read{Opening: true}, opt, func(s *State, r table.Reading) {
		if err := r.Err(); err != nil {
			refuse(s, err)
			return
		}
		s.open(r.Scene, true)
		if len(r.Notes) > 0 {
			s.do(Note{strings.Join(r.Notes, " ")})
		}
	})
}

// OpenExample replaces the scene with an example.
type OpenExample struct{ Name string }

func (m OpenExample) apply(s *State) {
	example, err := examples.Load(m.Name)
	if err != nil {
		s.fail(err.Error())
		return
	}
	s.open(example, false)
}

// OpenLink replaces the scene with that of a share link.
type OpenLink struct{ Fragment string }

func (m OpenLink) apply(s *State) {
	r, at := link.Decode(m.Fragment, scene.Options{Limits: scene.BrowserLimits})
	if err := r.Err(); err != nil {
		s.fail(err.Error())
		return
	}
	Restore{Scene: r.Scene, Place: at}.apply(s)
}

// Restore replaces the scene with an autosave.
type Restore struct {
	Scene  scene.Scene
	Place  place.Place
	Edited bool
}

func (m Restore) apply(s *State) {
	s.open(m.Scene, m.Edited)
	s.setMode(m.Place.Mode)
	s.Walk.Step = m.Place.Step
	s.Practice.Ask, s.Practice.Level, s.Practice.Seed = m.Place.Ask, m.Place.Level, m.Place.Seed
}
