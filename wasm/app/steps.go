package app

import (
	"strconv"

	"github.com/arcclique/arcclique/internal/lesson"
	"github.com/arcclique/arcclique/internal/link"
	"github.com/arcclique/arcclique/internal/scene"
)

// A Speed of playing the walkthrough.
type Speed struct {
	Label        string
	Milliseconds int // for each step
}

// Speeds lists the speeds.
var Speeds = []Speed{{"Slow", 7000}, {"Normal", 3500}, {"Fast", 1200}, {"Fastest", 300}}

// walk keeps the walkthrough true to the scene, in the modes that need it.
// After an edit it starts the same arc's round again.
func (s *State) walk() {
	if s.Mode != link.Steps && s.Mode != link.Quiz {
		return
	}
	if s.Walk == nil || s.walked != s.Revision {
		old := s.Walk
		s.Walk, _ = lesson.NewWalk(s.Scene) // the view explains the limit
		s.walked, s.Playing = s.Revision, false
		if s.Walk == nil {
			s.Step = 0
			return
		}
		if old != nil {
			s.Step = sameRound(old, s.Step, s.Walk)
		}
		s.restartQuiz()
	}
	switch want := s.wantStep; want {
	case "":
	case "winner":
		s.Step = s.Walk.WinnerStep()
	case "last":
		s.Step = s.Walk.Len()
	default:
		if step, err := strconv.Atoi(want); err == nil {
			s.Step = step
		} else {
			s.fail("the step attribute has " + scene.Quote(want) + ", but takes only a number, winner or last")
		}
	}
	s.Step, s.wantStep = min(max(s.Step, 0), s.Walk.Len()-1), ""
}

func sameRound(old *lesson.Walk, step int, next *lesson.Walk) int {
	if round := old.RoundAt(step); round >= 0 && len(old.Answer.Scene.Arcs) == len(next.Answer.Scene.Arcs) {
		if round = next.RoundOf(old.Rounds[round].U); round >= 0 {
			return next.Rounds[round].First
		}
	}
	return 0
}

// StepCount returns the length of the present scene's walkthrough, or 0 if it has none.
func (s *State) StepCount() int {
	w := s.Walk
	if w == nil || s.walked != s.Revision {
		w, _ = lesson.NewWalk(s.Scene)
	}
	if w == nil {
		return 0
	}
	return w.Len()
}

func (m Seek) apply(s *State) {
	s.Playing = false
	s.Step, s.wantStep = min(max(m.Step, 0), max(s.StepCount()-1, 0)), ""
	if s.walked != s.Revision {
		s.Walk = nil // the step counts in the new scene's walkthrough
	}
}

func (s *State) togglePlay() {
	if s.Playing = !s.Playing; s.Playing {
		if s.Step++; s.Step >= s.Walk.Len() {
			s.Step = 0
		}
		s.wind()
	}
}

func (s *State) wind() {
	if s.Playing = s.Step < s.Walk.Len()-1; s.Playing {
		s.token++
		s.timer = s.token
		s.do(Wait{s.timer, Speeds[s.Speed].Milliseconds})
	}
}

func (m Tick) apply(s *State) {
	if s.Playing && m.Token == s.timer {
		s.Step++
		s.wind()
	}
}

// stepBinding serves the keyboard and presenters' clickers, which send the page or arrow keys.
func (s *State) stepBinding(k Key) Msg {
	switch k.Name {
	case "ArrowRight", "ArrowDown", "PageDown":
		return Seek{s.Step + 1}
	case "ArrowLeft", "ArrowUp", "PageUp":
		return Seek{s.Step - 1}
	case "Home":
		return Seek{0}
	case "End":
		return Seek{s.Walk.Len()}
	case " ":
		return Press{Action: Play}
	case "w":
		return Press{Action: Winner}
	}
	return nil
}
