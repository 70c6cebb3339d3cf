package figures

import (
	"github.com/arcclique/arcclique/internal/draw/dial"
	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/internal/teach/exercise"
	"github.com/arcclique/arcclique/internal/words"
)

// coins has two arcs that miss cancel their coins, a pair at a time.
type coins struct {
	round
	paid scene.Number
}

const (
	payer = 1 // Cat
	payee = 2 // Fox
)

func newCoins() coins {
	all := example("choice").Arcs
	return coins{round: roundOf(degrees(all[ant], all[cat], all[fox]))}
}

func (t coins) Do(m exercise.Move) exercise.Task {
	tapped := m.Action == exercise.Choose && (m.Arg == payer || m.Arg == payee)
	if (tapped || m.Action == exercise.Reply) && !t.reached {
		t.paid += scene.One
		t.reachIf(t.paid == t.Scene().Arcs[payee].Weight)
	}
	return t
}

func (t coins) Show(l *dial.Layout) exercise.Screen {
	s := t.opening(l)
	s.Frame, s.Shadows = new(s.Cancelling(payer, payee, t.paid)), []int{payer}
	sc := exercise.Screen{
		Prompt: words.Say("{payer} misses {root}. Tap their coins to cancel them in pairs, for as long as you can.",
			words.Arc(payer).As("payer"), words.Arc(payee).As("root")),
		Picture: s.Plane, Strip: withoutQ(s), Style: s.Style, Picks: !t.reached,
		Choices: []exercise.Button{{Move: reply(0), Words: words.Say("Cancel a pair"), Primary: true, Off: t.reached}}, Buttons: []exercise.Button{again},
		Response: words.Say("With the {weight} of u, there are {total} coins in all. No clique has more.",
			words.Number(t.Scene().Arcs[ant].Weight).As("weight"), words.Number(s.Offered()).As("total")),
	}
	switch {
	case t.reached:
		sc.Response, sc.Verdict = words.Say("{root} has no coins left. No clique beats {bound}, and u with {payer} weighs just that. So it is the best, with no search.",
			words.Arc(payee).As("root"), words.Number(s.Bound()).As("bound"), words.Arc(payer).As("payer")), exercise.Right
	case t.paid > 0:
		sc.Response = words.Say("A clique leaves out {payer} or {root}. Either way it loses a coin of each pair, so it has at most {bound}.",
			words.Arc(payer).As("payer"), words.Arc(payee).As("root"), words.Number(s.Bound()).As("bound"))
	}
	return sc
}
