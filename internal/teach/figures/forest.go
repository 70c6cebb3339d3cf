package figures

import (
	"slices"

	"github.com/arcclique/arcclique/internal/draw"
	"github.com/arcclique/arcclique/internal/draw/dial"
	"github.com/arcclique/arcclique/internal/draw/scan"
	"github.com/arcclique/arcclique/internal/replay"
	"github.com/arcclique/arcclique/internal/teach/exercise"
	"github.com/arcclique/arcclique/internal/words"
)

// forest has the reader grow the trees, payment by payment, and then read Q off them.
type forest struct {
	round
	frame  replay.Frame  // at which a payment is due, or the round has ended
	paid   *replay.Frame // that payment, once it is made and until its used-up arc is hung
	picked []int
	said   words.Text
	wrong  bool
}

func newForest() forest {
	t := forest{round: choice()}
	t.frame = t.walk.Opening(t.r).Advance()
	return t
}

func (t forest) Do(m exercise.Move) exercise.Task {
	switch {
	case m.Action != exercise.Choose || !slices.Contains(t.r.L, m.Arg):
		return t
	case t.frame.Ended():
		t.picked, t.said = exercise.Toggled(t.picked, m.Arg), words.Text{}
		t.reachIf(slices.Equal(t.kept().Q(), t.r.Members))
		return t
	case t.paid == nil:
		return t.pay(m.Arg)
	}
	return t.hang(m.Arg)
}

func (t forest) pay(root int) forest {
	payer := t.frame.Arc
	if t.wrong = root != t.frame.Missing()[0]; t.wrong {
		t.said = words.Say("{payer} pays the lowest waiting root in its shadow.", words.Arc(payer).As("payer"))
		return t
	}
	t.paid = new(t.frame.Pay(root))
	t.said = words.Say("Both lose {n}. Now {payer} has {own} left, and {root} has {theirs}.", words.Number(t.paid.Edge).As("n"),
		words.Arc(payer).As("payer"), words.Coins(t.paid.Forest[payer].Left).As("own"),
		words.Arc(root).As("root"), words.Coins(t.paid.Forest[root].Left).As("theirs"))
	return t
}

func (t forest) hang(i int) forest {
	spent := t.paid.Root
	if t.paid.Phase == replay.Case2 {
		spent = t.paid.Arc
	}
	if t.wrong = i != spent; t.wrong {
		t.said = words.Say("Of the two in this payment, hang the one that has no coins left.")
		return t
	}
	parent := t.paid.Forest[spent].Parent
	t.said = words.Say("{arc} hangs under {root}, and takes along whatever hung under it.", words.Arc(spent).As("arc"), words.Arc(parent).As("root"))
	if !slices.ContainsFunc(t.frame.Forest, func(v replay.Vertex) bool { return v.Parent == spent }) {
		t.said = words.Say("{arc} hangs under {root}, which is the root of their tree.", words.Arc(spent).As("arc"), words.Arc(parent).As("root"))
	}
	t.frame, t.paid = t.paid.Advance(), nil
	return t
}

func (t forest) kept() *replay.Frame { return new(t.frame.AtRest().Keeping(t.picked)) }

// grown returns the forest so far. An arc stays out of it until a payment has joined it to another.
func (t forest) grown(now *replay.Frame) replay.Frame {
	trees := t.frame.Keeping(nil)
	trees.Forest = slices.Clone(trees.Forest)
	for i, v := range t.frame.Forest {
		joined := v.Parent >= 0 || slices.ContainsFunc(t.frame.Forest, func(other replay.Vertex) bool { return other.Parent == i })
		trees.Forest[i].Scanned, trees.Forest[i].Left = joined, now.Forest[i].Left
	}
	return trees
}

func (t forest) Show(l *dial.Layout) exercise.Screen {
	if t.frame.Ended() {
		return t.showReading(l)
	}
	sc := exercise.Screen{Picks: true, Response: t.said, Buttons: []exercise.Button{again}}
	now, offered := t.frame, t.frame.Missing()
	sc.Prompt = words.Say("Grow the forest. It is the turn of {payer}: tap the arc that it pays.", words.Arc(now.Arc).As("payer"))
	if t.paid != nil {
		now, offered = *t.paid, []int{t.paid.Arc, t.paid.Root}
		sc.Prompt = words.Say("That payment used up one of its two arcs. Tap it, to hang it under the other.")
	}
	if t.wrong {
		sc.Verdict = exercise.Wrong
	}
	s := scan.Scan{Frame: new(now.Keeping(nil)), Layout: l, Asking: true}
	sc.Choices, sc.Style, sc.Strip = exercise.Arcs(offered), s.Style, withoutQ(s)
	sc.Picture = func(room draw.Size) draw.Drawing { return planeAndForest(s, t.grown(&now), room) }
	return sc
}

func (t forest) showReading(l *dial.Layout) exercise.Screen {
	f := t.kept()
	s := scan.Scan{Frame: f, Layout: l}
	sc := exercise.Screen{
		Prompt: words.Say("The scan is over. Tap the arcs to keep in Q, until it meets the bound."),
		Style:  s.Style, Picks: true, Choices: exercise.Toggles(t.inPlane(), t.picked), Response: t.said,
		Picture: func(room draw.Size) draw.Drawing { return planeAndForest(s, *f, room) }, Strip: s.BoundBar,
	}
	switch clash := exercise.Judge(t.walk.Answer, f.Q()).Clash; {
	case clash != nil:
		sc.Strip = withoutQ(s)
		sc.Response, sc.Verdict = words.Say("{arcs} miss each other, so you cannot keep both.", words.Arcs(clash, 4).As("arcs")), exercise.Wrong
	case f.QWeight == f.Bound():
		sc.Verdict, sc.Buttons = exercise.Right, []exercise.Button{again}
		sc.Response = words.Say("You kept each root's kind. Every arc left out is fully paid, so Q loses one coin of each pair and no more: it weighs the bound.")
	case len(t.picked) > 0:
		left := slices.DeleteFunc(t.inPlane(), func(i int) bool { return f.InQ[i] || f.Forest[i].Left == 0 })
		sc.Response = words.Say("Some paid pair still loses both of its coins. Keep one of the two arcs of every payment.")
		if len(left) > 0 {
			sc.Response = words.Say("Go on: Q is still short of the bound. {arc} has coins that were never paid, so keep it, and every other root.",
				words.Arc(left[0]).As("arc"))
		}
	}
	return sc
}
