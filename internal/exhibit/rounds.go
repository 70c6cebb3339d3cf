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

// These figures cut the problem down: to one round, two kinds of arc, and two gaps.

// rounds has the reader try each arc as u.
type rounds struct {
	round
	u     int
	tried []int
}

func (t rounds) Do(m task.Move) task.Task {
	if m.Action == task.Choose && m.Arg < len(t.Scene().Arcs) {
		t.u = m.Arg
		if !slices.Contains(t.tried, t.u) {
			t.tried = task.Toggled(t.tried, t.u)
		}
		t.reachIf(len(t.tried) == len(t.Scene().Arcs))
	}
	return t
}

func (t rounds) Show(l *figure.Layout) task.Screen {
	sc := task.Screen{Prompt: "Tap each of the other arcs to try it as u, and see who is left.", Picks: true, Choices: task.Toggles(task.All(t.Scene()), []int{t.u})}
	for _, i := range t.tried {
		sc.Choices[i].Words += lesson.Words(": " + t.walk.Rounds[i].Weight.String())
	}
	r := &t.walk.Rounds[t.u]
	f := t.walk.Sorting(r, func(i int) bool { return r.Roles[i] == solver.RoleInside || r.Roles[i] == solver.RoleMisses })
	sc.Dial = plainDial(slide.Scan{Frame: &f, Layout: l})
	if arcs := f.With(solver.RoleMisses); len(arcs) > 0 {
		sc.Response += lesson.Say("{} {} u. ", arcs, lesson.Agree(arcs, "misses", "miss"))
	}
	if arcs := f.With(solver.RoleInside); len(arcs) > 0 {
		sc.Response += lesson.Say("{} {} inside u. ", arcs, lesson.Agree(arcs, "lies", "lie"))
	}
	sc.Response += lesson.Say("All who are left pass through a or b. The best clique of this round weighs {}.", r.Weight)
	if t.reached {
		sc.Response, sc.Verdict = sc.Response+lesson.Say(" The best of all rounds, {}, is the answer.", scene.Number(t.walk.Answer.Weight)), task.Right
	}
	return sc
}

// kinds has the reader hunt for two arcs that miss.
type kinds struct {
	round
	pair []int
}

func (t kinds) misses() bool {
	return len(t.pair) == 2 && !t.Scene().Problem().Overlaps(t.pair[0], t.pair[1])
}

func (t kinds) Do(m task.Move) task.Task {
	if m.Action != task.Choose || !slices.Contains(t.r.L, m.Arg) {
		return t
	}
	if len(t.pair) == 2 {
		t.pair = nil
	}
	t.pair = task.Toggled(t.pair, m.Arg)
	t.reachIf(t.misses())
	return t
}

func (t kinds) Show(l *figure.Layout) task.Screen {
	s := slide.Scan{Frame: new(t.walk.Frame(t.r.First + 1).Keeping(t.pair)), Layout: l}
	sc := task.Screen{Prompt: "Tap two arcs that miss each other.", Picks: true, Choices: task.Toggles(t.inPlane(), t.pair), Style: s.Style}
	switch {
	case len(t.pair) < 2:
	case t.misses():
		s.Pair = task.PayerFirst(s.Frame, t.pair)
		sc.Response, sc.Verdict = lesson.Say("Yes. {} is an A-arc and {} is a B-arc. Only such a pair can miss.", s.Pair[0], s.Pair[1]), task.Right
	case s.IsA(t.pair[0]) != s.IsA(t.pair[1]):
		sc.Response, sc.Verdict = lesson.Say("{} are of different kinds, but these two overlap. Try another pair.", t.pair), task.Wrong
	case s.IsA(t.pair[0]):
		sc.Response, sc.Verdict = lesson.Say("{} both pass through a, so they overlap there. Any two A-arcs do.", t.pair), task.Wrong
	default:
		sc.Response, sc.Verdict = lesson.Say("{} both pass through b, so they overlap there. Any two B-arcs do.", t.pair), task.Wrong
	}
	sc.Dial = plainDial(s)
	return sc
}

// gaps has the reader part an A-arc from a B-arc, which takes a gap on both sides.
type gaps struct{ moving }

func newGaps() gaps {
	return gaps{moving{answer: solved(degrees(arc("Ant", 300, 60, 6), arc("Cat", 160, 320, 5), arc("Fox", 340, 200, 3)))}}
}

func (gaps) Purpose() figure.Purpose  { return figure.ForScan }
func (t gaps) Do(task.Move) task.Task { return t }

// open returns whether there is a gap inside u and one outside. Neither counts unless the arcs keep their kinds.
func (t gaps) open(s slide.Scan) (inside, outside, kept bool) {
	const a, b = 1, 2
	r := s.Round
	kept = r.Roles[a] == solver.RoleA && r.Roles[b] == solver.RoleB
	return kept && r.Up[a] < r.Up[b], kept && r.Across[b] < r.Across[a], kept
}

func (t gaps) Moved(a scene.Answer) task.Task {
	t.follow(a)
	inside, outside, _ := t.open(roundOf(t.Scene()).opening(nil))
	t.reachIf(inside && outside)
	return t
}

func (t gaps) Show(l *figure.Layout) task.Screen {
	const a, b = 1, 2
	s := roundOf(t.Scene()).opening(l)
	sc := task.Screen{
		Prompt: lesson.Say("Drag the ends of {} and {} until they miss, with each still through its own end of u.", a, b),
		Dial:   plainDial(s), Style: s.Style, Movable: func(i int) bool { return i != ant }, Buttons: []task.Button{again},
	}
	inside, outside, kept := t.open(s)
	both := l.BothGaps(t.Scene(), a, b) // the gap after the A-arc, inside u, is first, and each has its line two on
	if inside {
		sc.Dial.Over = append(sc.Dial.Over, both[0], both[2])
	}
	if outside {
		sc.Dial.Over = append(sc.Dial.Over, both[1], both[3])
	}
	switch {
	case !kept:
		sc.Response, sc.Verdict = lesson.Say("Too far: keep {} through a alone, and {} through b alone.", a, b), task.Wrong
	case inside && outside:
		sc.Response, sc.Verdict = "Now they miss: there is a gap inside u, along R, and a gap outside u, along L.", task.Right
	case inside:
		sc.Response = "There is a gap inside u, but they still overlap outside it."
	case outside:
		sc.Response = "There is a gap outside u, but they still overlap inside it."
	default:
		sc.Response = "They overlap twice: inside u, and outside it."
	}
	return sc
}
