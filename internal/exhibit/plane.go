package exhibit

import (
	"slices"

	"github.com/arcclique/arcclique/internal/figure"
	"github.com/arcclique/arcclique/internal/lesson"
	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/internal/slide"
	"github.com/arcclique/arcclique/internal/task"
	"github.com/arcclique/arcclique/solver"
)

// These figures turn arcs into points, misses into shadows, and cliques into staircases.

// shadow has the reader say whom an A-arc misses, before its shadow shows it.
type shadow struct {
	round
	found []int
	last  int // the arc that was last tapped, or -1
}

// missed returns the B-arcs that Cat misses.
func (t shadow) missed() []int {
	return slices.DeleteFunc(t.inPlane(), func(i int) bool { return t.Scene().Problem().Overlaps(cat, i) })
}

func (t shadow) Do(m task.Move) task.Task {
	if m.Action != task.Choose || !slices.Contains(t.r.L, m.Arg) {
		return t
	}
	t.last = m.Arg
	if slices.Contains(t.missed(), t.last) && !slices.Contains(t.found, t.last) {
		t.found = task.Toggled(t.found, t.last)
	}
	t.reachIf(len(t.found) == len(t.missed()))
	return t
}

func (t shadow) Show(l *figure.Layout) task.Screen {
	s := t.opening(l)
	s.Shadows, s.Dots = []int{}, true
	sc := task.Screen{
		Prompt: lesson.Say("Predict: tap every arc that {} misses.", cat), Picks: true, Lit: []int{cat}, Style: s.Style,
		Choices: task.Toggles(t.inPlane()[1:], t.found),
	}
	switch {
	case t.last < 0 || t.last == cat:
	case slices.Contains(t.found, t.last):
		s.Pair = []int{cat, t.last}
		sc.Response = lesson.Say("Yes. {} is above {}, so there is a gap inside u, and to its left, so there is one outside.", t.last, cat)
	case s.IsA(t.last):
		sc.Response, sc.Verdict = lesson.Say("{} is an A-arc too, so the two overlap at a.", t.last), task.Wrong
	default:
		sc.Response, sc.Verdict = lesson.Say("{} is above {}, but to its right. So they overlap outside u.", t.last, cat), task.Wrong
	}
	if t.reached {
		s.Shadows = []int{cat}
	}
	if t.reached && sc.Verdict != task.Wrong {
		sc.Response, sc.Verdict = lesson.Say("That is all: {} misses exactly the B-arcs above it and to its left. That corner is its shadow.", cat), task.Right
	}
	sc.Dial, sc.Picture = plainDial(s), s.Plane
	return sc
}

// plane has the reader drag an arc on the dial, and watch its point.
type plane struct{ moving }

const (
	shadowing = 1 // Cat
	wandering = 2 // Gnu
)

func newPlane() plane {
	return plane{moving{answer: solved(degrees(arc("Ant", 300, 60, 6), arc("Cat", 190, 355, 5), arc("Gnu", 325, 250, 5)))}}
}

func (plane) Purpose() figure.Purpose  { return figure.ForScan }
func (t plane) Do(task.Move) task.Task { return t }

func (t plane) inShadow(r round) bool {
	return r.r.Roles[wandering] == solver.RoleB && !t.Scene().Problem().Overlaps(shadowing, wandering)
}

func (t plane) Moved(a scene.Answer) task.Task {
	t.follow(a)
	t.reachIf(t.inShadow(roundOf(t.Scene())))
	return t
}

func (t plane) Show(l *figure.Layout) task.Screen {
	r := roundOf(t.Scene())
	s := r.opening(l)
	s.Shadows, s.ToScale, s.Dots = []int{shadowing}, true, true
	sc := task.Screen{
		Prompt: lesson.Say("Drag the ends of {} on the dial until its point is in the shadow of {}.", wandering, shadowing),
		Style:  s.Style, Movable: func(i int) bool { return i == wandering }, Buttons: []task.Button{again},
	}
	switch {
	case t.inShadow(r):
		s.Pair = []int{shadowing, wandering}
		sc.Response, sc.Verdict = "It is in the shadow, and on the dial both gaps have opened: the two miss.", task.Right
	case r.r.Roles[wandering] != solver.RoleB:
		sc.Response, sc.Verdict = lesson.Say("{} is no B-arc now. Keep one end inside u, and let it pass through b.", wandering), task.Wrong
	default:
		sc.Response = "Its end inside u moves the point up and down. Its end outside u moves it left and right."
	}
	sc.Dial, sc.Picture = plainDial(s), s.Plane
	return sc
}

// staircase has the reader drag a staircase to the heaviest clique.
type staircase struct {
	round
	stairs slide.Stairs
}

func newStaircase() staircase { return staircase{round: choice(), stairs: slide.Stairs{1, 2, 2, 4, 4}} }

func (t staircase) scan(l *figure.Layout) slide.Scan {
	s := t.opening(l)
	kept := slices.DeleteFunc(t.inPlane(), func(i int) bool { return t.stairs.Above(t.r, i) != s.IsA(i) })
	s.Frame, s.Stairs, s.Grabbable = new(s.Keeping(kept)), t.stairs, true
	return s
}

func (t staircase) with(stairs slide.Stairs) staircase {
	t.stairs = stairs
	t.reachIf(t.scan(nil).QWeight == t.r.Weight)
	return t
}

func (t staircase) Do(m task.Move) task.Task {
	if m.Action == task.Choose && slices.Contains(t.r.L, m.Arg) {
		return t.with(t.stairs.Past(t.r, m.Arg))
	}
	return t
}

func (t staircase) Trace(l *figure.Layout, picture figure.Size, at figure.Point) task.Task {
	column, row := t.scan(l).Corner(picture, at)
	return t.with(t.stairs.Through(column, row, false))
}

func (t staircase) Show(l *figure.Layout) task.Screen {
	s := t.scan(l)
	sc := task.Screen{
		Prompt:  "Drag the staircase, or tap an arc to step past it. Find the heaviest clique.",
		Picture: s.Plane, Style: s.Style, Picks: true, Choices: task.Toggles(t.inPlane(), s.Q()),
		Response: lesson.Say("This staircase keeps {}: a clique of weight {}. ", lesson.Mentions(s.Q(), 6), s.QWeight),
	}
	if s.QWeight < t.r.Weight {
		sc.Response += "There is a heavier one."
		return sc
	}
	sc.Response, sc.Verdict = sc.Response+"None is heavier. But how could you be sure, without trying them all?", task.Right
	return sc
}
