package exercise

import (
	"cmp"
	"slices"

	"github.com/arcclique/arcclique/internal/draw/scan"
	"github.com/arcclique/arcclique/internal/order"
	"github.com/arcclique/arcclique/internal/replay"
	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/internal/words"
	"github.com/arcclique/arcclique/solver"
)

// A Prediction asks what the algorithm does next.
type Prediction struct {
	Step    int // the step to show while asking
	After   int // the step to show once it is answered
	Arc     int // the arc that it is about
	Prompt  words.Text
	Choices []words.Text
	Right   int
	Explain words.Text
}

// maxQuestions keeps a quiz on a large scene short.
const maxQuestions = 12

// Questions returns a quiz on the featured round.
func Questions(w *replay.Walk) []Prediction {
	round := w.Featured()
	if round == nil {
		return nil
	}
	questions := roleQuestions(w, round)
	for at := round.First; at < round.Last && len(questions) < maxQuestions; at++ {
		if w.PhaseAt(at) == replay.ScanA {
			questions = append(questions, scanQuestions(w, at)...)
		}
	}
	return questions
}

// Kinds are the answers to what an arc is in a round.
var Kinds = []words.Text{words.InContext("kind of arc", "An A-arc"), words.InContext("kind of arc", "A B-arc"), words.InContext("kind of arc", "Free"), words.InContext("kind of arc", "Dropped")}

// Kind returns which of Kinds arc i is in a round, and why. It returns -1 if a student
// could not tell: the arc has no weight, or the solver's order of ties decides.
func Kind(w *replay.Walk, r *replay.Round, i int) (kind int, why words.Text) {
	s, u := w.Answer.Scene, w.Answer.Scene.Arcs[r.U]
	if s.Scale.Wrap(s.Arcs[i].Start-u.Start) == 0 || s.Scale.Wrap(s.Arcs[i].End-u.End) == 0 {
		return -1, words.Text{}
	}
	switch r.Roles[i] {
	case solver.RoleA:
		return 0, words.Say("{arc} passes through a but not b, so it is an A-arc.", words.Arc(i).As("arc"))
	case solver.RoleB:
		return 1, words.Say("{arc} passes through b but not a, so it is a B-arc.", words.Arc(i).As("arc"))
	case solver.RoleFree:
		return 2, words.Say("{arc} passes through both a and b, so it overlaps every A-arc and B-arc and is free.", words.Arc(i).As("arc"))
	case solver.RoleInside:
		return 3, words.Say("{arc} lies inside u, and u must contain no other member, so it is dropped.", words.Arc(i).As("arc"))
	case solver.RoleMisses:
		return 3, words.Say("{arc} misses u, so it is dropped.", words.Arc(i).As("arc"))
	default:
		return -1, words.Text{}
	}
}

// roleQuestions asks about up to three arcs with different roles.
func roleQuestions(w *replay.Walk, r *replay.Round) (questions []Prediction) {
	asked := map[solver.Role]bool{}
	for i, role := range r.Roles {
		if kind, why := Kind(w, r, i); kind >= 0 && !asked[role] && len(questions) < 3 {
			asked[role] = true
			questions = append(questions, Prediction{
				Step: r.First, After: r.First, Arc: i,
				Prompt: words.Say("With {u} as u, what is {arc}?", words.Arc(r.U).As("u"), words.Arc(i).As("arc")), Choices: Kinds, Right: kind, Explain: why,
			})
		}
	}
	return questions
}

// scanQuestions asks about the A-arc that the scan reaches at a step.
func scanQuestions(w *replay.Walk, at int) (questions []Prediction) {
	f, next := w.Frame(at), w.Frame(at+1)
	j, missing := f.Arc, f.Missing()
	ask := func(q Prediction) {
		q.Step, q.After, q.Arc = at, max(at, q.After), j
		questions = append(questions, q)
	}
	if len(f.Avail) > 0 {
		q := Prediction{Prompt: words.Say("Which root does {payer} pay first?", words.Arc(j).As("payer")), Explain: words.Say("No waiting root lies above {payer} in R, so it misses none.",
			words.Arc(j).As("payer"))}
		first := max(slices.Index(f.Avail, next.Root)-2, 0)
		shown := f.Avail[first:min(first+4, len(f.Avail))]
		for _, i := range shown {
			q.Choices = append(q.Choices, words.Arc(i))
		}
		q.Choices, q.Right = append(q.Choices, words.InContext("which root", "None")), len(shown)
		if next.Root >= 0 {
			q.Right, q.Explain = slices.Index(shown, next.Root), words.Say("{root} is the lowest waiting root in the shadow of {payer}, and the lowest is paid first.",
				words.Arc(next.Root).As("root"), words.Arc(j).As("payer"))
		}
		ask(q)
	}

	last := at
	for w.PhaseAt(last) != replay.Case1 && w.PhaseAt(last) != replay.Case2 {
		last++
	}
	own, against := f.Forest[j].Left, f.Left(missing)
	q := Prediction{Prompt: words.Say("Will {payer} end in Case 1 or in Case 2?", words.Arc(j).As("payer")), Choices: []words.Text{words.Say("Case 1: it joins Q"), words.Say("Case 2: Q stays")}}
	switch {
	case len(missing) == 0:
		q.Explain, q.After = words.Say("No root misses {payer}, so it joins Q at no cost.", words.Arc(j).As("payer")), last
	case w.PhaseAt(last) == replay.Case1:
		q.Explain = words.Say("{payer} has {coins}, enough to pay off the roots that it misses ({roots}), which have {left} left.",
			words.Arc(j).As("payer"), words.Coins(own).As("coins"), words.Arcs(missing, 4).As("roots"), words.Number(against).As("left"))
	default:
		q.Right, q.Explain = 1, words.Say("{payer} has {coins}, but the roots that it misses ({roots}) have {left} left.",
			words.Arc(j).As("payer"), words.Coins(own).As("coins"), words.Arcs(missing, 4).As("roots"), words.Number(against).As("left"))
	}
	ask(q)

	if next.Root >= 0 {
		ask(leftQuestion(&f, &next))
	}
	return questions
}

// leftQuestion asks for the coins left after an A-arc's first payment.
func leftQuestion(before, after *replay.Frame) Prediction {
	keeper, other := after.Arc, after.Root
	if after.Phase == replay.Case2 {
		keeper, other = other, keeper
	}
	had, right := before.Forest[keeper].Left, after.Forest[keeper].Left
	values := []scene.Number{right, had, had + after.Edge, after.Edge}
	values = slices.Compact(order.Sorted(values, cmp.Compare))
	q := Prediction{
		After: after.Step,
		Prompt: words.Say("Now {payer} pays {root}. How many coins does {arc} have left after that?",
			words.Arc(after.Arc).As("payer"), words.Arc(after.Root).As("root"), words.Arc(keeper).As("arc")),
		Right: slices.Index(values, right),
		Explain: words.Say("A payment takes all that the poorer one, {arc}, has left, and as much from the other: {had} − {paid} = {left}.",
			words.Arc(other).As("arc"), words.Number(had).As("had"), words.Number(after.Edge).As("paid"), words.Number(right).As("left")),
	}
	for _, v := range values {
		q.Choices = append(q.Choices, words.Number(v))
	}
	return q
}

// predictions asks what the solver does next.
func predictions(w *replay.Walk) Task {
	q, _ := newQuiz(w)
	q.oneTry = true
	for _, p := range Questions(w) {
		next := question{
			prompt: p.Prompt, about: []int{p.Arc}, explain: p.Explain,
			shows: scan.Scan{Frame: new(w.Frame(p.Step))}, after: &scan.Scan{Frame: new(w.Frame(p.After))},
		}
		for k, label := range p.Choices {
			next.choices = append(next.choices, choice{words: label, arc: -1, right: k == p.Right})
		}
		q.questions = append(q.questions, next)
	}
	return q
}
