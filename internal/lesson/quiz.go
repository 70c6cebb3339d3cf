package lesson

import (
	"cmp"
	"slices"

	"github.com/arcclique/arcclique/internal/order"
	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/solver"
)

// A Verdict judges the arcs that a student took for the clique.
type Verdict struct {
	Right bool
	Clash []int // two of them that miss each other, if any do
	Words Words
}

// Judge accepts any clique as heavy as the answer.
func Judge(a scene.Answer, picked []int) Verdict {
	p := a.Scene.Problem()
	var weight scene.Number
	for k, i := range picked {
		for _, j := range picked[:k] {
			if !p.Overlaps(i, j) {
				return Verdict{Clash: []int{j, i}, Words: Say("Not a clique: {} and {} miss each other.", j, i)}
			}
		}
	}
	for _, i := range picked {
		if a.Scene.Arcs[i].Weight < 0 {
			return Verdict{Words: Say("A clique, but {} has a negative weight: leave it out.", i)}
		}
		weight += a.Scene.Arcs[i].Weight
	}
	switch left := scene.Number(a.Weight) - weight; {
	case left == 0 && a.Weight > a.Peak.Weight:
		return Verdict{Right: true, Words: Say("Right: {} is the most, and no one point carries more than {}.", weight, scene.Number(a.Peak.Weight))}
	case left == 0:
		return Verdict{Right: true, Words: Say("Right: no clique weighs more than {}.", weight)}
	case len(picked) == 0:
		return Verdict{Words: "Pick some arcs first."}
	case int64(weight) == a.Peak.Weight:
		return Verdict{Words: Say("A clique of weight {}, as good as any one point, but there is {} more to gain. Members need not share a point.", weight, left)}
	default:
		return Verdict{Words: Say("A clique of weight {}, but there is {} more to gain.", weight, left)}
	}
}

// A Question asks what the algorithm does next.
type Question struct {
	Step    int // the step to show while asking
	After   int // the step to show once it is answered
	Arc     int // the arc that it is about
	Prompt  Words
	Choices []Words
	Right   int
	Explain Words
}

// maxQuestions keeps a quiz on a large scene short.
const maxQuestions = 12

// Questions returns a quiz on the featured round.
func (w *Walk) Questions() []Question {
	round := w.Featured()
	if round == nil {
		return nil
	}
	questions := w.roleQuestions(round)
	for at := round.First; at < round.Last && len(questions) < maxQuestions; at++ {
		if w.steps[at].phase == ScanA {
			questions = append(questions, w.scanQuestions(at)...)
		}
	}
	return questions
}

// richest returns the round with the most kinds of step, and of those the longest.
func (w *Walk) richest() (best *Round) {
	most := 0
	for k := range w.Rounds {
		r := &w.Rounds[k]
		if score := 10_000*len(w.phases(r)) + r.Last - r.First; score > most {
			best, most = r, score
		}
	}
	return best
}

func (w *Walk) phases(r *Round) map[Phase]bool {
	seen := map[Phase]bool{}
	for _, s := range w.steps[r.First:r.Last] {
		seen[s.phase] = true
	}
	return seen
}

// Kinds are the answers to what an arc is in a round.
var Kinds = []Words{"An A-arc", "A B-arc", "Free", "Dropped"}

// Kind returns which of Kinds arc i is in a round, and why. It returns -1 if a student
// could not tell: the arc has no weight, or the solver's order of ties decides.
func (w *Walk) Kind(r *Round, i int) (kind int, why Words) {
	s, u := w.Answer.Scene, w.Answer.Scene.Arcs[r.U]
	if s.Scale.Wrap(s.Arcs[i].Start-u.Start) == 0 || s.Scale.Wrap(s.Arcs[i].End-u.End) == 0 {
		return -1, ""
	}
	switch r.Roles[i] {
	case solver.RoleA:
		return 0, Say("{} passes through a but not b, so it is an A-arc.", i)
	case solver.RoleB:
		return 1, Say("{} passes through b but not a, so it is a B-arc.", i)
	case solver.RoleFree:
		return 2, Say("{} passes through both a and b, so it overlaps every A-arc and B-arc and is free.", i)
	case solver.RoleInside:
		return 3, Say("{} lies inside u, and u must contain no other member, so it is dropped.", i)
	case solver.RoleMisses:
		return 3, Say("{} misses u, so it is dropped.", i)
	default:
		return -1, ""
	}
}

// roleQuestions asks about up to three arcs with different roles.
func (w *Walk) roleQuestions(r *Round) (questions []Question) {
	asked := map[solver.Role]bool{}
	for i, role := range r.Roles {
		if kind, why := w.Kind(r, i); kind >= 0 && !asked[role] && len(questions) < 3 {
			asked[role] = true
			questions = append(questions, Question{
				Step: r.First, After: r.First, Arc: i,
				Prompt: Say("With {} as u, what is {}?", r.U, i), Choices: Kinds, Right: kind, Explain: why,
			})
		}
	}
	return questions
}

// scanQuestions asks about the A-arc that the scan reaches at a step.
func (w *Walk) scanQuestions(at int) (questions []Question) {
	f, next := w.Frame(at), w.Frame(at+1)
	j, missing := f.Arc, f.Missing()
	ask := func(q Question) {
		q.Step, q.After, q.Arc = at, max(at, q.After), j
		questions = append(questions, q)
	}
	if len(f.Avail) > 0 {
		q := Question{Prompt: Say("Which root does {} pay first?", j), Explain: Say("No waiting root lies above {} in R, so it misses none.", j)}
		first := max(slices.Index(f.Avail, next.Root)-2, 0)
		shown := f.Avail[first:min(first+4, len(f.Avail))]
		for _, i := range shown {
			q.Choices = append(q.Choices, Mention(i))
		}
		q.Choices, q.Right = append(q.Choices, "None"), len(shown)
		if next.Root >= 0 {
			q.Right, q.Explain = slices.Index(shown, next.Root), Say("{} is the lowest waiting root in the shadow of {}, and the lowest is paid first.", next.Root, j)
		}
		ask(q)
	}

	last := at
	for w.steps[last].phase != Case1 && w.steps[last].phase != Case2 {
		last++
	}
	own, against := f.Forest[j].Left, f.Left(missing)
	q := Question{Prompt: Say("Will {} end in Case 1 or in Case 2?", j), Choices: []Words{"Case 1: it joins Q", "Case 2: Q stays"}}
	switch {
	case len(missing) == 0:
		q.Explain, q.After = Say("No root misses {}, so it joins Q at no cost.", j), last
	case w.steps[last].phase == Case1:
		q.Explain = Say("{} has {}, enough to pay off the roots that it misses ({}), which have {} left.", j, Coins(own), missing, against)
	default:
		q.Right, q.Explain = 1, Say("{} has {}, but the roots that it misses ({}) have {} left.", j, Coins(own), missing, against)
	}
	ask(q)

	if next.Root >= 0 {
		ask(leftQuestion(&f, &next))
	}
	return questions
}

// leftQuestion asks for the coins left after an A-arc's first payment.
func leftQuestion(before, after *Frame) Question {
	keeper, other := after.Arc, after.Root
	if after.Phase == Case2 {
		keeper, other = other, keeper
	}
	had, right := before.Forest[keeper].Left, after.Forest[keeper].Left
	values := []scene.Number{right, had, had + after.Edge, after.Edge}
	values = slices.Compact(order.Sorted(values, cmp.Compare))
	q := Question{
		After:   after.Step,
		Prompt:  Say("Now {} pays {}. How many coins does {} have left after that?", after.Arc, after.Root, keeper),
		Right:   slices.Index(values, right),
		Explain: Say("A payment takes all that the poorer one, {}, has left, and as much from the other: {} − {} = {}.", other, had, after.Edge, right),
	}
	for _, v := range values {
		q.Choices = append(q.Choices, Words(v.String()))
	}
	return q
}
