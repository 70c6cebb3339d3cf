package app

import (
	"slices"

	"github.com/arcclique/arcclique/internal/figure"
	"github.com/arcclique/arcclique/internal/scene"
)

// Undo goes back this many steps, or fewer if the scenes hold this many arcs together.
const (
	maxUndoSteps = 200
	maxUndoArcs  = 1_000_000
)

type snapshot struct {
	scene    scene.Scene
	document int
	edited   bool
}

type history struct{ past, future []snapshot }

// CanUndo reports whether there is a step to undo.
func (s *State) CanUndo() bool { return len(s.history.past) > 0 }

// CanRedo reports whether there is a step to redo.
func (s *State) CanRedo() bool { return len(s.history.future) > 0 }

func (s *State) snapshot() snapshot { return snapshot{s.Scene, s.document, s.edited} }

// remember makes the present scene the one that undo returns to.
func (s *State) remember() {
	past := append(slices.Clip(s.history.past), s.snapshot())
	first := len(past) - 1
	for arcs := 0; first > 0 && len(past)-first < maxUndoSteps && arcs < maxUndoArcs; first-- {
		arcs += len(past[first].scene.Arcs)
	}
	s.history, s.typing = history{past: past[first:]}, nil
}

// show puts a scene on the screen and forgets what was known of the last one.
// Lanes stay as they are during a drag.
func (s *State) show(next scene.Scene) {
	if len(next.Arcs) != len(s.Scene.Arcs) {
		s.Drafts, s.Hovered = nil, -1
	}
	s.Scene, s.Answer, s.Margin, s.stopped = next, nil, nil, false
	s.Revision++
	s.Level, s.Seed = 0, 0
	s.Selected = min(s.Selected, len(next.Arcs)-1)
	s.stopSolving()
	if s.Drag == nil {
		s.Layout = figure.NewLayout(next, s.Layout)
	}
}

// edit makes a change that is one step of undo. It reports whether the change was allowed.
func (s *State) edit(next scene.Scene) bool {
	if !s.allows(next) {
		return false
	}
	if !next.Equal(s.Scene) {
		s.remember()
		s.show(next)
		s.edited = true
		s.clearNotice()
	}
	return true
}

func (s *State) allows(next scene.Scene) bool {
	err := next.Check()
	if err == nil {
		err = scene.BrowserLimits.CheckArcs(len(next.Arcs))
	}
	if err != nil {
		s.fail(err.Error())
	}
	return err == nil
}

// open replaces the scene with another one. Undo brings the old one back.
func (s *State) open(next scene.Scene, own bool) {
	s.cancelDrag()
	if s.Loaded {
		s.remember()
		s.clearNotice()
	}
	s.Loaded, s.Layout, s.Drafts, s.Walk, s.Reading = true, nil, nil, nil, nil
	s.Selected, s.Hovered, s.TablePage, s.MembersOnly, s.Step, s.Dialog = -1, -1, 0, false, 0, ""
	s.token++
	s.document, s.edited = s.token, own
	s.Unsaved = "" // so that this scene gets its own warning
	s.show(next)
}

// travel undoes or redoes one step.
func (s *State) travel(from, to *[]snapshot) {
	if s.Drag != nil || len(*from) == 0 {
		return
	}
	last := (*from)[len(*from)-1]
	*from, *to = (*from)[:len(*from)-1], append(slices.Clip(*to), s.snapshot())
	if last.document != s.document {
		s.Layout, s.Walk, s.Step, s.Selected = nil, nil, 0, -1
	}
	s.document, s.edited, s.typing, s.Drafts = last.document, last.edited, nil, nil
	s.clearNotice()
	s.show(last.scene)
}

func (s *State) undo() { s.travel(&s.history.past, &s.history.future) }
func (s *State) redo() { s.travel(&s.history.future, &s.history.past) }
