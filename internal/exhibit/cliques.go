package exhibit

import (
	"slices"

	"github.com/arcclique/arcclique/internal/figure"
	"github.com/arcclique/arcclique/internal/lesson"
	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/internal/task"
)

// These figures say what a clique is, and why the peak will not do.

// pickClique has the reader find the heaviest clique, and responds to each pick.
type pickClique struct {
	goal
	offices scene.Answer
	picked  []int
}

func (t pickClique) Scene() scene.Scene    { return t.offices.Scene }
func (pickClique) Purpose() figure.Purpose { return figure.ForBands }

func (t pickClique) Do(m task.Move) task.Task {
	if m.Action == task.Choose && m.Arg < len(t.Scene().Arcs) {
		t.picked = task.Toggled(t.picked, m.Arg)
		t.reachIf(lesson.Judge(t.offices, t.picked).Right)
	}
	return t
}

func (t pickClique) Show(l *figure.Layout) task.Screen {
	s, verdict := t.Scene(), lesson.Judge(t.offices, t.picked)
	var weight scene.Number
	for _, i := range t.picked {
		weight += s.Arcs[i].Weight
	}
	d := l.Plain(s)
	d.Style = func(i int) figure.Style { return figure.StyleIn(slices.Contains(t.picked, i)) }
	d.Over = l.Hub(weight.String(), s.UnitOf(weight), figure.Clique)
	sc := task.Screen{
		Prompt: "Tap offices to build the team with the most people in which every two overlap.",
		Dial:   &d, Picks: true, Choices: task.Toggles(task.All(s), t.picked),
	}
	if verdict.Clash != nil {
		d.Over = append(l.Hub("✗", "no clique", figure.Bad), l.Gaps(s, verdict.Clash[0], verdict.Clash[1:])...)
		sc.Response, sc.Verdict = lesson.Say("{} and {} miss each other: they are never in at the same time.", verdict.Clash[0], verdict.Clash[1]), task.Wrong
		return sc
	}
	d.Under, sc.InClique = append(l.Ties(s, t.picked), l.Staples(s, t.picked)...), t.picked
	switch {
	case verdict.Right:
		sc.Response, sc.Verdict = lesson.Say("Yes: {}. Every two overlap, and no clique is heavier.", s.Amount(weight)), task.Right
	case len(t.picked) > 0:
		sc.Response = lesson.Say("A clique of {}. There is a heavier one.", s.Amount(weight))
	}
	return sc
}

// chase has the reader arrange three arcs that overlap pairwise and share no point.
type chase struct{ moving }

func newChase() chase {
	return chase{moving{answer: solved(degrees(arc("Ant", 330, 100, 1), arc("Bee", 60, 190, 1), arc("Cat", 80, 230, 1)))}}
}

func (chase) Purpose() figure.Purpose  { return figure.ForBands }
func (t chase) Do(task.Move) task.Task { return t }

func (t chase) Moved(a scene.Answer) task.Task {
	t.follow(a)
	t.reachIf(len(t.answer.Members) == 3 && !t.answer.Shared)
	return t
}

func (t chase) Show(l *figure.Layout) task.Screen {
	a, all := t.answer, task.All(t.Scene())
	d := l.Solved(a, -1)
	d.Over = nil
	sc := task.Screen{
		Prompt: "Drag the bands and their ends so that every two overlap, but no point lies in all three.",
		Dial:   &d, Movable: anyArc, InClique: a.Members, Buttons: []task.Button{again},
	}
	switch clash := lesson.Judge(a, all).Clash; {
	case clash != nil:
		d.Over = l.Gaps(a.Scene, clash[0], clash[1:])
		sc.Response = lesson.Say("{} and {} miss each other. They could overlap the other way round the circle.", clash[0], clash[1])
	case a.Shared:
		turn := float64(a.SharedAt) / float64(a.Scene.Scale.Period())
		d.Over = []figure.Shape{figure.Spoke(turn, l.Ring, l.Rim, figure.Peak, 4)}
		sc.Response = lesson.Say("Every two overlap, but all three share the point {}.", a.Scene.Scale.At(a.SharedAt))
	default:
		sc.Response, sc.Verdict = "That is it. They chase each other round the circle, which three stretches of a line never can.", task.Right
	}
	return sc
}

// peak sets the clique's bar beside the peak's.
type peak struct{ moving }

func (peak) Purpose() figure.Purpose  { return figure.ForLoad }
func (t peak) Do(task.Move) task.Task { return t }

func (t peak) Moved(a scene.Answer) task.Task {
	t.follow(a)
	t.reachIf(t.answer.Weight == t.answer.Peak.Weight)
	return t
}

func (t peak) Show(l *figure.Layout) task.Screen {
	a := t.answer
	sc := task.Screen{
		Prompt: "Drag one office until the clique is no heavier than the peak.",
		Dial:   new(l.Solved(a, -1)), Strip: func(width float64) figure.Drawing { return l.Bars(a, width) },
		Movable: anyArc, InClique: a.Members, Buttons: []task.Button{again},
		Response: lesson.Words(a.Sharing()),
	}
	if a.Weight == a.Peak.Weight {
		sc.Response, sc.Verdict = sc.Response+" It can never be lighter, since the arcs over one point are a clique too.", task.Right
	}
	return sc
}
