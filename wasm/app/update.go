package app

import (
	"github.com/arcclique/arcclique/internal/link"
)

// Update returns the state after a message, and what the browser must do. If
// handling the message panics, the state is the one from before, with a notice.
func Update(before State, m Msg) (next State, effects []Effect) {
	defer func() {
		if cause := recover(); cause != nil {
			next, effects = Recover(before, cause)
		}
	}()
	s := before
	m.apply(&s)
	if s.Loaded {
		s.solve()
		s.walk()
		s.report(&before, m)
	}
	rows, _ := s.Rows()
	s.TablePage = min(s.TablePage, max(rows-1, 0)/PageRows)
	effects, s.effects = s.effects, nil
	return s, effects
}

// Recover returns a good state with a notice of a panic.
func Recover(good State, cause any) (State, []Effect) {
	text, _ := cause.(string)
	if err, ok := cause.(error); ok {
		text = err.Error()
	}
	good.fail("that did not work, because of a fault in arcclique (" + text + "). Your scene is unchanged")
	effects := good.effects
	good.effects = nil
	return good, effects
}

// report tells the host page, the autosave and screen readers what has changed.
// It keeps quiet until a drag is over.
func (s *State) report(before *State, m Msg) {
	if s.Drag != nil {
		return
	}
	changed := s.Revision != before.Revision
	if before.Drag != nil {
		changed = s.document != before.document || !s.Scene.Equal(before.Drag.before)
	}
	if s.Answer != nil && before.Loaded && (changed || before.Answer == nil) {
		s.do(Emit{Event: "change"})
		if s.Mode == link.Edit || s.Mode == link.View {
			s.Spoken = s.Answer.Headline() + " " + s.Answer.Sharing()
		}
	}
	_, restored := m.(Restore)
	_, linked := m.(OpenLink)
	// The opening scene is not worth saving, and must not push real work aside.
	if s.Config.App && !restored && (before.Loaded || linked) && (changed || s.Place != before.Place) {
		s.do(Save{Restore{s.Scene, s.Place, s.edited}, s.document != before.document})
	}
}

func (m Hover) apply(s *State) {
	if s.Drag == nil && m.Arc < len(s.Scene.Arcs) {
		s.Hovered = m.Arc
	}
}

func (m Select) apply(s *State) {
	if s.Mode != link.Edit || s.Drag != nil || m.Arc >= len(s.Scene.Arcs) {
		return
	}
	s.Selected = m.Arc
	if m.Arc >= 0 && !s.MembersOnly {
		s.TablePage = m.Arc / PageRows
	}
}

func (m Failure) apply(s *State) {
	if s.Dialog == ImportDialog {
		s.Import = &Import{Refusal: Sentence(m.Text)}
		return
	}
	s.Dialog = ""
	s.fail(m.Text)
}

func (m Saved) apply(s *State) {
	switch {
	case m.Err == nil:
		if s.Unsaved = ""; s.Notice.lasting {
			s.Notice = Notice{}
		}
	case m.Err.Error() != s.Unsaved:
		s.Unsaved = m.Err.Error()
		s.fail(s.Unsaved)
		s.Notice.lasting = true
	}
}

func (m Shelf) apply(s *State) { s.Shelf = m.Scenes }
