package app

import (
	"strconv"
	"strings"

	"github.com/arcclique/arcclique/internal/place"
)

// Key is a key press outside any text field.
type Key struct {
	Name                   string // as in KeyboardEvent.key
	Shift, Command, Repeat bool
	Arc                    int // that has the focus, or -1
	Part                   Part
}

// Binding returns the message that a key stands for, or nil if the key is not ours
// and the page should have it.
func (s *State) Binding(k Key) Msg {
	press := func(a Action, arg int) Msg { return Press{a, strconv.Itoa(arg)} }
	switch name := strings.ToLower(k.Name); {
	case s.Dialog.Open != "" || !s.Doc.Loaded:
		return nil
	case k.Name == "Escape" && s.Display.Menu != "":
		return Press{Action: ShowDialog} // like any press it closes the menu, and it opens nothing
	case k.Name == "Escape" && s.Edit.Drag != nil:
		return Pointer{Phase: Cancel}
	case s.Edit.Drag != nil:
		return nil
	case k.Name == "Escape" && s.Display.Large:
		return Press{Present, "off"}
	case k.Command && (s.Mode != place.Edit || s.Figure.Name != ""):
		return nil
	case k.Command && (name == "y" || name == "z" && k.Shift):
		return Press{Action: Redo}
	case k.Command && name == "z":
		return Press{Action: Undo}
	case k.Command:
		return nil
	case s.Mode == place.Steps && s.Walk.Trace != nil:
		return s.stepBinding(k)
	case s.Practice.Task != nil && k.Arc >= 0 && (k.Name == " " || k.Name == "Enter"):
		return press(Choose, k.Arc)
	case s.Figure.Name != "" && (!strings.HasPrefix(k.Name, "Arrow") || !s.figureIsDraggable()):
		return nil // a figure's arcs can be moved, but not weighed, copied or deleted
	case s.Mode != place.Edit || s.Edit.Selected < 0:
		return nil
	}

	i := s.Edit.Selected
	switch k.Name {
	case "Escape":
		return Select{-1}
	case "Delete", "Backspace", "]", "[", "Enter":
		if k.Arc < 0 && k.Name != "Delete" {
			return nil
		}
		return k
	case "+", "=":
		return press(Heavier, i)
	case "-":
		return press(Lighter, i)
	case "d":
		if k.Arc >= 0 {
			return press(Duplicate, i)
		}
	case "ArrowRight", "ArrowUp", "ArrowLeft", "ArrowDown":
		if k.Arc >= 0 {
			return k
		}
	}
	return nil
}

// apply acts on the selected arc. Binding has settled that the key is meant for it.
func (k Key) apply(s *State) {
	i, n := s.Edit.Selected, len(s.Doc.Scene.Arcs)
	switch k.Name {
	case "Delete", "Backspace":
		s.deleteArc(i, onHandle(min(i, n-2), BodyPart))
	case "]", "[":
		if i++; k.Name == "[" {
			i += n - 2
		}
		Select{i % n}.apply(s)
		s.do(onHandle(i%n, BodyPart))
	case "Enter":
		s.do(onField(WeightField, i))
	default:
		s.nudge(i, k)
	}
}

// nudge moves a part of an arc by one step. Holding the key down is one step of undo.
func (s *State) nudge(i int, k Key) {
	step := s.Doc.Scene.Scale.Step(s.Edit.Snap && !k.Shift)
	by := step * map[string]int64{"ArrowRight": 1, "ArrowUp": 1, "ArrowLeft": -1, "ArrowDown": -1}[k.Name]
	next := s.Doc.Scene.WithArc(i, moved(s.Doc.Scene, i, k.Part, by, step))
	if s.Edit.Drafts = nil; k.Repeat && s.CanUndo() && s.Edit.nudged == s.Doc.Revision {
		s.show(next)
	} else if next.Equal(s.Doc.Scene) || !s.edit(next) {
		return
	}
	s.Edit.nudged = s.Doc.Revision
}
