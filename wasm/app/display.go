package app

import (
	"github.com/arcclique/arcclique/internal/figure"
	"github.com/arcclique/arcclique/internal/place"
)

// Display is how the element presents itself, in any mode.
type Display struct {
	Layout  *figure.Layout
	Hovered int  // an arc, or -1
	Menu    bool // the tools are unfolded on a narrow screen
	Large   bool // the presentation view
	Notice  Notice
	Spoken  string // for the live region
}

// Hover says which arc the pointer is over, or -1.
type Hover struct{ Arc int }

func (m Hover) apply(s *State) {
	if s.Edit.Drag == nil && m.Arc < len(s.Doc.Scene.Arcs) {
		s.Display.Hovered = m.Arc
	}
}

// The display's actions, and what the argument of each is.
const (
	SetMode    Action = "mode"   // the mode
	Choose     Action = "choose" // the arc: selects it, picks it in a quiz, or goes to its round
	ToggleMenu Action = "menu"
	Dismiss    Action = "dismiss"
	Present    Action = "present" // on or off
)

func (s *State) pressInDisplay(m Press) bool {
	switch m.Action {
	case SetMode:
		s.setMode(place.Mode(m.Arg))
		s.changeView()
	case Choose:
		s.choose(number(m.Arg))
	case ToggleMenu:
		s.Display.Menu = !s.Display.Menu
	case Dismiss:
		s.Display.Notice = Notice{}
	case Present:
		s.Display.Large = m.Arg == "on"
		s.do(Fullscreen{s.Display.Large})
		s.do(onLandmark(RootLandmark))
		s.changeView()
	default:
		return false
	}
	return true
}

func (s *State) setMode(mode place.Mode) {
	if mode == s.Mode {
		return
	}
	s.cancelDrag()
	s.Mode, s.Walk.Playing, s.Edit.Selected, s.Display.Hovered, s.Display.Spoken = mode, false, -1, -1, ""
	s.restartQuiz()
}

// changeView clears a remark about the last view, and takes the focus off the
// button that was pressed, so that Space plays the walkthrough.
func (s *State) changeView() {
	s.clearNotice()
	s.do(onLandmark(NarrationLandmark))
}

func (s *State) choose(i int) {
	switch {
	case s.Mode == place.Edit:
		Select{i}.apply(s)
	case s.Walk.Trace == nil:
	case s.Mode == place.Steps && s.Walk.Trace.RoundOf(i) >= 0:
		Seek{s.Walk.Trace.Rounds[s.Walk.Trace.RoundOf(i)].First}.apply(s)
	case s.Mode == place.Quiz && !s.Practice.Predict:
		s.pick(i)
	}
}
