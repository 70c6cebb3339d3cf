package app

import (
	"cmp"
	"strings"

	"github.com/arcclique/arcclique/internal/link"
	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/internal/table"
	"github.com/arcclique/arcclique/web/examples"
)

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

func (m OpenExample) apply(s *State) {
	example, err := examples.Load(m.Name)
	if err != nil {
		s.fail(err.Error())
		return
	}
	s.open(example, false)
}

func (m OpenLink) apply(s *State) {
	r, at := link.Decode(m.Fragment, scene.Options{Limits: scene.BrowserLimits})
	if err := r.Err(); err != nil {
		s.fail(err.Error())
		return
	}
	Restore{Scene: r.Scene, Place: at}.apply(s)
}

func (m Restore) apply(s *State) {
	s.open(m.Scene, m.Edited)
	s.setMode(m.Place.Mode)
	s.Place = m.Place
}

func (s *State) showDialog(d Dialog) {
	s.Dialog, s.Import, s.Shared, s.Playing = d, nil, nil, false
	switch d {
	case ExamplesDialog:
		s.RandomSeed = s.RandomSeed%9999 + 1
		if s.Config.App {
			s.do(ListShelf{})
		}
	case ImportDialog:
		s.Import = &Import{}
	case ShareDialog:
		s.share()
	case EmbedDialog:
		s.embed(s.Mode)
	}
}
