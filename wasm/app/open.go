package app

import (
	"github.com/arcclique/arcclique/internal/place"
	"github.com/arcclique/arcclique/internal/read/detect"
	"github.com/arcclique/arcclique/internal/read/document"
	"github.com/arcclique/arcclique/internal/read/option"
	"github.com/arcclique/arcclique/internal/read/report"
	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/internal/words"
	"github.com/arcclique/arcclique/web/examples"
)

// Open replaces the scene with a text that the host page gives.
type Open struct {
	Name string // of the source, for messages
	Text string
}

func (m Open) apply(s *State) { OpenSource{m.Name, detect.Text(m.Text)}.apply(s) }

// OpenSource replaces the scene with the host's file. It takes the best reading, and leaves any doubts to the console.
type OpenSource struct {
	Name   string
	Source detect.Source
}

func (m OpenSource) apply(s *State) {
	var opt option.Options
	var err error
	if m.Name != "" { // else it is the scene property: a whole scene, which the attributes do not bend
		opt, err = s.Config.readingOptions()
	}
	if err != nil {
		s.fail(m.unreadable(err))
		return
	}
	s.read(m.Source, Read{Opening: true, refuse: (*State).fail}, opt, func(s *State, r report.Reading) {
		if err := r.Err(); err != nil {
			s.fail(m.unreadable(err))
			return
		}
		if m.Name == "" && s.holds(r.Scene) {
			return // a framework is handing back what it was given
		}
		s.open(r.Scene, true)
		s.placeByAttributes()
		if len(r.Notes) > 0 {
			s.do(Note{Text: words.Join(r.Notes...).English()})
		}
		for _, doubt := range r.Doubts {
			s.do(Note{Text: m.Name + ": " + doubt.Explain(func(w option.Way) string { return w.Key + `="` + w.Value + `"` }), Doubt: true})
		}
	})
}

func (m OpenSource) unreadable(err error) words.Text {
	if m.Name == "" {
		return words.Join(words.Say("Could not read the scene."), words.OfError(err))
	}
	return words.Join(words.Say("Could not read {file}.", words.Raw(m.Name).As("file")), words.OfError(err))
}

// holds reports whether a scene is the present one, as the host last heard of it.
func (s *State) holds(other scene.Scene) bool {
	return s.Doc.Loaded && (other.Equal(s.Doc.Scene) || s.Edit.Drag != nil && other.Equal(s.Edit.Drag.before))
}

// placeByAttributes applies to a new scene what the attributes say, whichever was set first.
func (s *State) placeByAttributes() {
	s.Walk.wantStep = s.Config.attributes["step"]
	s.numberProblem()
}

// OpenExample replaces the scene with an example.
type OpenExample struct{ Name string }

func (m OpenExample) apply(s *State) {
	example, err := examples.Load(m.Name)
	if err != nil {
		s.fail(words.OfError(err))
		return
	}
	s.open(example, false)
	s.placeByAttributes()
}

// OpenLink replaces the scene with that of a share link.
type OpenLink struct{ Fragment string }

func (m OpenLink) apply(s *State) {
	r, at := document.Link(m.Fragment, option.Options{Limits: option.BrowserLimits})
	if err := r.Err(); err != nil {
		s.fail(words.OfError(err))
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
