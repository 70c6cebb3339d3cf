package app

import (
	"slices"
	"strings"

	"github.com/arcclique/arcclique/internal/draw"
	"github.com/arcclique/arcclique/internal/draw/dial"
	"github.com/arcclique/arcclique/internal/place"
	"github.com/arcclique/arcclique/internal/teach/exercise"
	"github.com/arcclique/arcclique/internal/words"
)

// Display is how the element presents itself, in any mode.
type Display struct {
	Layout  *dial.Layout
	Hovered int    // an arc, or -1
	Menu    Menu   // that is open, if any
	Tab     string // the panel that was last chosen from those that share a place
	Large   bool   // the presentation view
	Light   string // the thing or the arc that the host page points at
	Notice  Notice
	Tables  bool // stand in place of the pictures

	speech   words.Text // what this update has to say
	heard    string     // the last remark on the state
	box      Box
	sizes    map[Picture]draw.Size
	arranged int  // the revision that Layout is for
	lastMenu Menu // from which the open dialog was chosen
}

// Things lists what the light attribute can name besides an arc.
var Things = []string{"a", "b", "u", "l", "r", "clique", "tie", "load", "peak", "gap", "shadow", "staircase", "payment", "bound"}

// light lights a thing, or else the arc of that name.
func (s *State) light(name string) {
	s.Display.Light, s.Display.Hovered = "", -1
	if slices.Contains(Things, name) {
		s.Display.Light = name
		return
	}
	for i := 0; name != "" && i < len(s.Doc.Scene.Arcs); i++ {
		if strings.EqualFold(s.Doc.Scene.Label(i), name) {
			s.Display.Hovered = i
		}
	}
}

// A Menu of the app's bar. The empty one is none.
type Menu string

// The menus.
const (
	OpenMenu  Menu = "open"
	ShareMenu Menu = "share"
)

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
	ToggleMenu Action = "menu"   // the menu, or none to close it
	ShowTab    Action = "tab"    // the panel
	ShowTables Action = "tables"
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
		s.toggleMenu(Menu(m.Arg))
	case SetLanguage:
		s.do(ChooseLanguage{m.Arg})
	case ShowTab:
		s.Display.Tab = m.Arg
	case ShowTables:
		s.Display.Tables = !s.Display.Tables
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

func (s *State) toggleMenu(m Menu) {
	if m == s.Display.Menu {
		m = ""
	}
	s.Display.Menu = m
}

// closeMenu follows a choice. What had the focus goes with the menu, so its button takes over.
func (s *State) closeMenu() {
	if s.Display.Menu != "" {
		s.Display.lastMenu, s.Display.Menu = s.Display.Menu, ""
		s.refocusMenu()
	}
}

func (s *State) refocusMenu() {
	if s.Display.lastMenu != "" {
		s.do(onButton(ToggleMenu, string(s.Display.lastMenu)))
	}
}

func (s *State) setMode(mode place.Mode) {
	if s.Figure.Name != "" {
		mode = place.Edit // a figure's arcs are dragged as the editor's are
	}
	if mode == s.Mode {
		return
	}
	s.cancelDrag()
	s.Display.Tab = ""
	s.Mode, s.Walk.Playing, s.Edit.Selected, s.Display.Hovered = mode, false, -1, -1
}

// changeView clears a remark about the last view, and takes the focus off the
// button that was pressed, so that Space plays the walkthrough, and a question is read out.
func (s *State) changeView() {
	s.clearNotice()
	s.do(onLandmark(NarrationLandmark))
	s.do(onLandmark(PromptLandmark))
}

func (s *State) choose(i int) {
	switch {
	case s.Practice.Task != nil:
		s.move(exercise.Move{Action: exercise.Choose, Arg: i})
	case s.Mode == place.Edit:
		Select{i}.apply(s)
		s.Edit.Tapped = s.Edit.Selected == i
	case s.Walk.Trace == nil:
	case s.Mode == place.Steps && s.Walk.Trace.RoundOf(i) >= 0:
		Seek{s.Walk.Trace.Rounds[s.Walk.Trace.RoundOf(i)].First}.apply(s)
	}
}
