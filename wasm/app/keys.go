package app

import (
	"strconv"
	"strings"

	"github.com/arcclique/arcclique/internal/link"
)

// Binding returns the message that a key stands for, or nil if the key is not ours
// and the page should have it.
func (s *State) Binding(k Key) Msg {
	press := func(a Action, arg int) Msg { return Press{a, strconv.Itoa(arg)} }
	switch name := strings.ToLower(k.Name); {
	case s.Dialog != "" || !s.Loaded:
		return nil
	case k.Name == "Escape" && s.Drag != nil:
		return Pointer{Phase: Cancel}
	case s.Drag != nil:
		return nil
	case k.Name == "Escape" && s.Large:
		return Press{Present, "off"}
	case k.Command && s.Mode != link.Edit:
		return nil
	case k.Command && (name == "y" || name == "z" && k.Shift):
		return Press{Action: Redo}
	case k.Command && name == "z":
		return Press{Action: Undo}
	case k.Command:
		return nil
	case s.Mode == link.Steps && s.Walk != nil:
		return s.stepBinding(k)
	case s.Mode == link.Quiz && k.Arc >= 0 && (k.Name == " " || k.Name == "Enter"):
		return press(Choose, k.Arc)
	case s.Mode != link.Edit || s.Selected < 0:
		return nil
	}

	i := s.Selected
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
	case "ArrowRight", "ArrowUp", "ArrowLeft", "ArrowDown", "PageUp", "PageDown":
		if k.Arc >= 0 {
			return k
		}
	}
	return nil
}

// apply acts on the selected arc. Binding has settled that the key is meant for it.
func (k Key) apply(s *State) {
	i, n := s.Selected, len(s.Scene.Arcs)
	switch k.Name {
	case "Delete", "Backspace":
		s.deleteArc(i, handle(min(i, n-2), BodyPart))
	case "]", "[":
		if i++; k.Name == "[" {
			i += n - 2
		}
		Select{i % n}.apply(s)
		s.do(Focus{handle(i%n, BodyPart)})
	case "Enter":
		s.do(Focus{`[data-field="weight"][data-index="` + strconv.Itoa(i) + `"]`})
	default:
		s.nudge(i, k)
	}
}

// nudge moves a part of an arc by one step. Holding the key down is one step of undo.
func (s *State) nudge(i int, k Key) {
	step := s.Scene.Scale.Step(s.Snap && !k.Shift)
	by := step * map[string]int64{"ArrowRight": 1, "ArrowUp": 1, "ArrowLeft": -1, "ArrowDown": -1, "PageUp": 6, "PageDown": -6}[k.Name]
	next := s.Scene.WithArc(i, moved(s.Scene, i, k.Part, by, step))
	if s.Drafts = nil; k.Repeat && s.CanUndo() && s.nudged == s.Revision {
		s.show(next)
	} else if next.Equal(s.Scene) || !s.edit(next) {
		return
	}
	s.nudged = s.Revision
}
