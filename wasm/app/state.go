// Package app is the element's behaviour: one State, a closed set of messages,
// and Update. It touches no browser API; what it needs done, it returns as effects.
//
// Each part of the State has a file of its name, with its messages and actions.
package app

import (
	"github.com/arcclique/arcclique/internal/place"
	"github.com/arcclique/arcclique/internal/scene"
)

// State is a value. Update never writes through its slices, maps or pointers, so
// an earlier State stays whole whatever happens to a later one.
type State struct {
	Config Config
	Mode   place.Mode

	Doc      Document
	Edit     Editing
	Walk     Walking
	Practice Practice
	Figure   Figure
	Dialog   Dialogs
	Display  Display

	token   int // the last job or timer; results that carry an older one are dropped
	effects []Effect
}

// New returns the state of an element that has no scene yet.
func New() State {
	s := State{
		Mode:    place.Edit,
		Doc:     Document{Scene: scene.Scene{Scale: scene.Scale{Kind: scene.Degrees}}},
		Edit:    Editing{Selected: -1, Snap: true},
		Walk:    Walking{Speed: 1},
		Display: Display{Hovered: -1},
	}
	s.arrange()
	return s
}

// Place returns where the reader is, for a link or an autosave.
func (s *State) Place() place.Place {
	p := s.Practice
	return place.Place{Mode: s.Mode, Step: s.Walk.Step, Ask: p.Ask, Level: p.Level, Seed: p.Seed}
}

func (s *State) do(e Effect) { s.effects = append(s.effects, e) }
