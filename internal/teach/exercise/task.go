// Package exercise has the problems, the questions about them, and their scores. It also defines the Task, which sets the
// reader something to do on a picture and responds to each move. Exercises are tasks, and so are the lesson's figures.
//
// A Task is a value: a move gives a new one. So an exercise's progress is just
// its moves, and replaying them restores it.
package exercise

import (
	"slices"
	"strings"

	"github.com/arcclique/arcclique/internal/draw"
	"github.com/arcclique/arcclique/internal/draw/dial"
	"github.com/arcclique/arcclique/internal/draw/scan"
	"github.com/arcclique/arcclique/internal/place"
	"github.com/arcclique/arcclique/internal/replay"
	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/internal/words"
)

// A Task is an exercise, or a figure of the lesson, as far as the reader has got.
type Task interface {
	// Scene returns the scene that the pictures and the words are about.
	Scene() scene.Scene
	// Purpose says what its dial needs room for.
	Purpose() dial.Purpose
	Show(l *dial.Layout) Screen
	// Do returns the task after a move. It ignores one that is not on offer.
	Do(m Move) Task
	Score() Score
}

// A Draggable task responds to its arcs being moved.
type Draggable interface {
	Moved(a scene.Answer) Task
}

// A Traceable task responds to a pointer that drags across its picture.
type Traceable interface {
	Trace(l *dial.Layout, picture draw.Size, at draw.Point) Task
}

// A Worker is a task with long work to do, which it does a piece at a time.
type Worker interface {
	Busy() bool
	// Work does the next piece. It calls pause now and then, so that the page can draw.
	Work(pause func()) Task
}

// A Score says how a task has gone.
type Score struct {
	Ended        bool
	Right, Total int // moves that were right at the first try, and moves to make
}

// A Verdict is how a response judges a move.
type Verdict uint8

// The verdicts.
const (
	Neither Verdict = iota
	Right
	Wrong
)

// Judged returns Right or Wrong.
func Judged(right bool) Verdict {
	if right {
		return Right
	}
	return Wrong
}

// A Screen is all that a task shows. Its pictures are optional.
type Screen struct {
	Stage    words.Text // says how far the reader is
	Prompt   words.Text
	Choices  []Button
	Slider   *Slider
	Buttons  []Button
	Response words.Text
	Verdict  Verdict

	Scan  *scan.Scan // shown in whichever of the walkthrough's panels are on
	Leads string     // the picture that the prompt needs most, where not all fit: "dial", "forest" or none

	Dial    *dial.Dial
	Picture func(room draw.Size) draw.Drawing
	Strip   func(width float64) draw.Drawing // a bar under the pictures
	Summary []words.Text                     // lines to hand in

	Style    func(i int) dial.Style // gives names their ink, unless the dial or the scan does
	Picks    bool                   // a tap on an arc chooses it
	Movable  func(i int) bool       // which arcs can be dragged, if any
	Lit      []int                  // the arcs that the prompt is about
	InClique []int                  // the arcs that are shown as a clique
}

// Question returns the stage and the prompt.
func (sc Screen) Question() words.Text { return words.Join(sc.Stage.Within("aside"), sc.Prompt) }

// Said returns the response for a reader who cannot see the cross before a wrong one.
func (sc Screen) Said(s scene.Scene) words.Text {
	if sc.Verdict == Wrong && !strings.HasPrefix(sc.Response.Plain(s), notQuite.String()) {
		return words.Join(notQuite.Within("unseen"), sc.Response)
	}
	return sc.Response
}

var notQuite = words.Say("Not quite.")

// A Button offers a move.
type Button struct {
	Move
	Words   words.Text
	Primary bool
	Off     bool // it cannot be used now
	Toggle  bool
	On      bool // of a toggle
	Mark    Verdict
}

// Offer returns a plain button.
func Offer(action Action, label words.Text) Button {
	return Button{Move: Move{Action: action}, Words: label}
}

// StartAgain returns the button that starts a task afresh.
func StartAgain() Button { return Offer(Again, words.Say("Start again")) }

// NextQuestion returns the button that goes on to the next question.
func NextQuestion(allowed bool) Button {
	return Button{Move: Move{Action: Next}, Words: words.InContext("next question", "Next"), Primary: allowed, Off: !allowed}
}

// Progressed says which of some questions a figure or a quiz is at.
func Progressed(at, total int) words.Text {
	// Translators: Says which question the reader is at.
	return words.Say("{n} of {total}.", words.Digits(at+1).As("n"), words.Digits(total).As("total"))
}

// Marked puts "Right." or "Not quite." before the reason for an answer.
func Marked(right bool, reason words.Text) words.Text {
	if right {
		return words.Join(words.Say("Right."), reason)
	}
	return words.Join(notQuite, reason)
}

// Toggles returns a button for each of some arcs, which is on if the arc is among those picked.
func Toggles(arcs, picked []int) (buttons []Button) {
	for _, i := range arcs {
		buttons = append(buttons, Button{Move: Move{Choose, i}, Words: words.Name(i), Toggle: true, On: slices.Contains(picked, i)})
	}
	return buttons
}

// Arcs returns a plain button for each of some arcs.
func Arcs(arcs []int) (buttons []Button) {
	for _, i := range arcs {
		buttons = append(buttons, Button{Move: Move{Choose, i}, Words: words.Name(i)})
	}
	return buttons
}

// Toggled returns a sorted set of arcs with arc i put in or taken out.
func Toggled(picked []int, i int) []int {
	at, found := slices.BinarySearch(picked, i)
	if found {
		return slices.Concat(picked[:at], picked[at+1:])
	}
	return slices.Concat(picked[:at], []int{i}, picked[at:])
}

// All returns the positions of a scene's arcs.
func All(s scene.Scene) []int {
	arcs := make([]int, len(s.Arcs))
	for i := range arcs {
		arcs[i] = i
	}
	return arcs
}

// A Slider offers a Slide to any value from 0 to 100.
type Slider struct {
	Label words.Text
	Value int
}

// New returns an exercise on a scene. A set ignores the scene and takes a number. It returns nil if the scene is too large.
func New(ask place.Ask, s scene.Scene, number int) Task {
	if ask == place.AskSet {
		return newSet(number)
	}
	w, err := replay.NewWalk(s)
	if err != nil {
		return nil
	}
	switch ask {
	case place.AskSteps:
		return predictions(w)
	case place.AskRound:
		return wholeRound(w)
	case place.AskWhy:
		return reasons(w)
	default:
		return FindClique{Answer: w.Answer}
	}
}
