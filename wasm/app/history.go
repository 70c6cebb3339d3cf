package app

import (
	"slices"

	"github.com/arcclique/arcclique/internal/read/option"
	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/internal/words"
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
func (s *State) CanUndo() bool { return len(s.Doc.history.past) > 0 }

// CanRedo reports whether there is a step to redo.
func (s *State) CanRedo() bool { return len(s.Doc.history.future) > 0 }

func (s *State) snapshot() snapshot { return snapshot{s.Doc.Scene, s.Doc.id, s.Doc.edited} }

// remember makes the present scene the one that undo returns to.
func (s *State) remember() {
	past := append(slices.Clip(s.Doc.history.past), s.snapshot())
	first := len(past) - 1
	for arcs := 0; first > 0 && len(past)-first < maxUndoSteps && arcs < maxUndoArcs; first-- {
		arcs += len(past[first].scene.Arcs)
	}
	s.Doc.history, s.Edit.typing = history{past: past[first:]}, nil
}

// show puts a scene on the screen and forgets what was known of the last one.
func (s *State) show(next scene.Scene) {
	if len(next.Arcs) != len(s.Doc.Scene.Arcs) {
		s.Edit.Drafts, s.Display.Hovered = nil, -1
	}
	s.Doc.Scene, s.Doc.Answer, s.Edit.Margin, s.Doc.stopped = next, nil, nil, false
	s.Doc.Revision++
	s.Practice.Level, s.Practice.Seed = 0, 0
	s.Edit.Selected = min(s.Edit.Selected, len(next.Arcs)-1)
	s.stopSolving()
}

// edit makes a change that is one step of undo. It reports whether the change was allowed.
func (s *State) edit(next scene.Scene) bool {
	if !s.allows(next) {
		return false
	}
	if !next.Equal(s.Doc.Scene) {
		s.remember()
		s.show(next)
		s.Doc.edited = true
		s.clearNotice()
	}
	return true
}

func (s *State) allows(next scene.Scene) bool {
	if err := next.Check(); err != nil {
		s.fail(words.OfError(err))
		return false
	}
	if err := option.BrowserLimits.CheckArcs(len(next.Arcs)); err != nil {
		s.fail(words.OfError(err))
		return false
	}
	return true
}

// open replaces the scene with another one. Undo brings the old one back.
func (s *State) open(next scene.Scene, own bool) {
	s.cancelDrag()
	if s.Doc.Loaded {
		s.remember()
		s.clearNotice()
	}
	s.Doc.Loaded, s.Display.Layout, s.Edit.Drafts, s.Walk.Trace, s.Doc.Reading = true, nil, nil, nil, nil
	s.Edit.Selected, s.Display.Hovered, s.Edit.TablePage, s.Edit.MembersOnly, s.Walk.Step, s.Dialog.Open = -1, -1, 0, false, 0, ""
	s.token++
	s.Doc.id, s.Doc.edited = s.token, own
	s.Doc.Unsaved = "" // so that this scene gets its own warning
	s.show(next)
}

// travel undoes or redoes one step.
func (s *State) travel(from, to *[]snapshot) {
	if s.Edit.Drag != nil || len(*from) == 0 {
		return
	}
	last := (*from)[len(*from)-1]
	*from, *to = (*from)[:len(*from)-1], append(slices.Clip(*to), s.snapshot())
	if last.document != s.Doc.id {
		s.Display.Layout, s.Walk.Trace, s.Walk.Step, s.Edit.Selected = nil, nil, 0, -1
	}
	s.Doc.id, s.Doc.edited, s.Edit.typing, s.Edit.Drafts = last.document, last.edited, nil, nil
	s.clearNotice()
	s.show(last.scene)
}

func (s *State) undo() { s.travel(&s.Doc.history.past, &s.Doc.history.future) }
func (s *State) redo() { s.travel(&s.Doc.history.future, &s.Doc.history.past) }
