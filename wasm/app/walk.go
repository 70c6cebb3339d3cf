package app

import (
	"strconv"

	"github.com/arcclique/arcclique/internal/place"
	"github.com/arcclique/arcclique/internal/replay"
	"github.com/arcclique/arcclique/internal/words"
)

// Walking is where the reader is in the walkthrough.
type Walking struct {
	Trace   *replay.Walk // in the steps mode
	Step    int
	Playing bool
	Speed   int // index in Speeds

	revision int    // of the scene that Trace is for
	wantStep string // the step attribute, until there is a walkthrough to apply it to
	until    string // the until attribute, if it is a good one
	timer    int    // the token of the timer that plays it
}

// The walkthrough's actions, and what the argument of each is.
const (
	Go     Action = "go"   // the step
	Skip   Action = "skip" // the number of steps
	Play   Action = "play"
	Winner Action = "winner"
)

func (s *State) pressInWalk(m Press) bool {
	switch m.Action {
	case Go:
		Seek{number(m.Arg)}.apply(s)
	case Skip:
		Seek{s.Walk.Step + number(m.Arg)}.apply(s)
	case Play:
		s.togglePlay()
	case Winner:
		Seek{s.Walk.Trace.WinnerStep()}.apply(s)
	default:
		return false
	}
	return true
}

// A Speed of playing the walkthrough.
type Speed struct {
	Label        words.Text
	Milliseconds int // for each step
}

// Speeds lists the speeds.
var Speeds = []Speed{
	{words.InContext("speed", "Slow"), 7000},
	{words.InContext("speed", "Normal"), 3500},
	{words.InContext("speed", "Fast"), 1200},
	{words.InContext("speed", "Fastest"), 300},
}

// walk keeps the walkthrough true to the scene, in the steps mode.
// After an edit it starts the same arc's round again.
func (s *State) walk() {
	if s.Mode != place.Steps {
		return
	}
	if s.Walk.Trace == nil || s.Walk.revision != s.Doc.Revision {
		old := s.Walk.Trace
		s.Walk.Trace, _ = replay.NewWalk(s.Doc.Scene) // the view explains the limit
		s.Walk.revision, s.Walk.Playing = s.Doc.Revision, false
		if s.Walk.Trace == nil {
			s.Walk.Step = 0
			return
		}
		if old != nil {
			s.Walk.Step = sameRound(old, s.Walk.Step, s.Walk.Trace)
		}
	}
	switch want := s.Walk.wantStep; want {
	case "":
	case "winner":
		s.Walk.Step = s.Walk.Trace.WinnerStep()
	case "last":
		s.Walk.Step = s.Walk.Trace.Len()
	default:
		if step, err := strconv.Atoi(want); err == nil {
			s.Walk.Step = step
		} else {
			s.failStep("step", want)
		}
	}
	s.Walk.Step, s.Walk.wantStep = min(max(s.Walk.Step, 0), s.Walk.Last()), ""
}

// Last returns the last step that is offered.
func (w *Walking) Last() int {
	last := w.Trace.Len() - 1
	switch best := w.Trace.Best(last); {
	case w.until == "winner" && best >= 0:
		return w.Trace.Rounds[best].Last
	case w.until == "" || w.until == "winner" || w.until == "last":
		return last
	}
	return min(max(number(w.until), 0), last)
}

func (s *State) setUntil(value string) {
	s.Walk.until = ""
	if _, err := strconv.Atoi(value); err == nil || value == "" || value == "winner" || value == "last" {
		s.Walk.until = value
		return
	}
	s.failStep("until", value)
}

func (s *State) failStep(attribute, value string) {
	// Translators: Leave "winner" and "last" as they are, since the attribute takes those very words.
	s.fail(words.Say("The {attribute} attribute has {value}, but takes only a number, winner or last.",
		words.Raw(attribute).As("attribute"), words.Quote(value).As("value")))
}

func sameRound(old *replay.Walk, step int, next *replay.Walk) int {
	if round := old.RoundAt(step); round >= 0 && len(old.Answer.Scene.Arcs) == len(next.Answer.Scene.Arcs) {
		if round = next.RoundOf(old.Rounds[round].U); round >= 0 {
			return next.Rounds[round].First
		}
	}
	return 0
}

// StepCount returns the length of the present scene's walkthrough, or 0 if it has none.
func (s *State) StepCount() int {
	w := s.Walk.Trace
	if w == nil || s.Walk.revision != s.Doc.Revision {
		w, _ = replay.NewWalk(s.Doc.Scene)
	}
	if w == nil {
		return 0
	}
	return w.Len()
}

// Seek moves the walkthrough to a step.
type Seek struct{ Step int }

func (m Seek) apply(s *State) {
	s.Walk.Playing = false
	s.Walk.Step, s.Walk.wantStep = min(max(m.Step, 0), max(s.StepCount()-1, 0)), ""
	if s.Walk.revision != s.Doc.Revision {
		s.Walk.Trace = nil // the step counts in the new scene's walkthrough
	}
}

func (s *State) togglePlay() {
	if s.Walk.Playing = !s.Walk.Playing; s.Walk.Playing {
		if s.Walk.Step++; s.Walk.Step > s.Walk.Last() {
			s.Walk.Step = 0
		}
		s.wind()
	}
}

func (s *State) wind() {
	if s.Walk.Playing = s.Walk.Step < s.Walk.Last(); s.Walk.Playing {
		s.token++
		s.Walk.timer = s.token
		s.do(Wait{s.Walk.timer, Speeds[s.Walk.Speed].Milliseconds})
	}
}

// Tick is the end of a Wait.
type Tick struct{ Token int }

func (m Tick) apply(s *State) {
	if s.Walk.Playing && m.Token == s.Walk.timer {
		s.Walk.Step++
		s.wind()
	}
}
