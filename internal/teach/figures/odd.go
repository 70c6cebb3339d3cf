package figures

import (
	"github.com/arcclique/arcclique/internal/draw"
	"github.com/arcclique/arcclique/internal/draw/dial"
	"github.com/arcclique/arcclique/internal/draw/scan"
	"github.com/arcclique/arcclique/internal/replay"
	"github.com/arcclique/arcclique/internal/teach/exercise"
	"github.com/arcclique/arcclique/internal/words"
)

// odd has the reader meet a free arc, a tie and a payment of 0, in one small scene. There Dog is the free arc.
type odd struct {
	round
	at      oddCase
	said    words.Text
	verdict exercise.Verdict
	ending  *replay.Frame // that the last answer about the payment of 0 leads to
}

type oddCase int

const (
	freeArc oddCase = iota
	tie
	paymentOfZero
	oddCases
)

// The replies about the payment of 0.
const (
	stop = iota
	payZero
)

func newOdd() odd {
	return odd{round: roundOf(degrees(
		arc("Ant", 315, 45, 4), arc("Cat", 190, 335, 3), arc("Dog", 285, 75, 2), arc("Elk", 20, 150, 2), arc("Fox", 355, 110, 3)))}
}

// tied returns the frame in which Cat is about to pay Fox all that both have.
func (t odd) tied() replay.Frame { return t.walk.Opening(t.r).Advance() }

func (t odd) Do(m exercise.Move) exercise.Task {
	switch {
	case t.at == freeArc && m.Action == exercise.Choose && m.Arg != ant && m.Arg < len(t.Scene().Arcs):
		return t.pickFree(m.Arg)
	case t.at == tie && m.Action == exercise.Choose && (m.Arg == cat || m.Arg == fox):
		return t.breakTie(m.Arg)
	case t.at == paymentOfZero && m == reply(stop):
		t.ending, t.verdict = new(t.tied().Pay(fox).EndTurn()), exercise.Wrong
		t.said = words.Say("Now {payer} and {root} are both roots, so Q keeps both. But they miss: Q is no clique.",
			words.Arc(cat).As("payer"), words.Arc(elk).As("root"))
	case t.at == paymentOfZero && m == reply(payZero):
		t.ending, t.verdict = new(t.tied().Pay(fox).Pay(elk).Advance()), exercise.Right
		t.said = words.Say("Yes. {payer} hangs under {root} by a payment of 0, so Q drops it. The bound is the same, and Q is a clique. Now tap the other answer, to see it fail.",
			words.Arc(cat).As("payer"), words.Arc(elk).As("root"))
		t.reachIf(true)
	}
	return t
}

func (t odd) pickFree(i int) odd {
	t.verdict = exercise.Judged(i == dog)
	switch i {
	case dog:
		t.at++
		t.said = words.Say("Yes. {arc} overlaps every A-arc at a and every B-arc at b. It has no place in the plane, and always joins Q.", words.Arc(i).As("arc"))
	case cat:
		t.said = words.Say("{arc} passes through a alone, so it is an A-arc.", words.Arc(i).As("arc"))
	default:
		t.said = words.Say("{arc} passes through b alone, so it is a B-arc.", words.Arc(i).As("arc"))
	}
	return t
}

func (t odd) breakTie(i int) odd {
	if t.verdict = exercise.Judged(i == fox); i != fox {
		t.said = words.Say("That would leave {root} waiting with no coins, and later payers would stop there for nothing. Here a root that is paid off always hangs.", words.Arc(fox).As("root"))
		return t
	}
	t.at++
	t.said = words.Say("Yes. In a tie the B-arc hangs, so every waiting root has coins. The turn of {payer} goes on.", words.Arc(cat).As("payer"))
	return t
}

func (t odd) Show(l *dial.Layout) exercise.Screen {
	sc := exercise.Screen{Stage: exercise.Progressed(int(t.at), int(oddCases)), Response: t.said, Verdict: t.verdict, Picks: t.at != paymentOfZero}
	s := scan.Scan{Layout: l, Asking: true}
	switch t.at {
	case freeArc:
		s.Frame = new(t.walk.Sorting(t.r, func(int) bool { return false }))
		sc.Prompt, sc.Choices = words.Say("One arc is free: it passes through both a and b. Tap it."), exercise.Arcs(exercise.All(t.Scene())[1:])
		sc.Dial = plainDial(s)
		return sc
	case tie:
		s.Frame, s.Pair = new(t.tied().Keeping(nil)), []int{cat, fox}
		sc.Prompt = words.Say("{payer} pays {root}, and they run out together. Only a root with coins should wait. Tap the one that hangs under the other.",
			words.Arc(cat).As("payer"), words.Arc(fox).As("root"))
		sc.Choices = exercise.Arcs(s.Pair)
	default:
		s.Frame, s.Shadows = new(t.tied().Pay(fox).Keeping(nil)), []int{cat}
		sc.Prompt = words.Say("{payer} has no coins left, but {root} still waits in its shadow. What should it do?",
			words.Arc(cat).As("payer"), words.Arc(elk).As("root"))
		sc.Choices = []exercise.Button{
			{Move: reply(stop), Words: words.Say("Stop, as a root")},
			{Move: reply(payZero), Words: words.Say("Pay 0 to {root}", words.Arc(elk).As("root"))},
		}
		sc.Buttons = []exercise.Button{again}
	}
	if t.ending != nil {
		s.Frame = new(t.ending.AtRest())
	}
	sc.Style, sc.Picture = s.Style, func(room draw.Size) draw.Drawing { return planeAndForest(s, *s.Frame, room) }
	return sc
}
