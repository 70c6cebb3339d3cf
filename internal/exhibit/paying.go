package exhibit

import (
	"slices"

	"github.com/arcclique/arcclique/internal/figure"
	"github.com/arcclique/arcclique/internal/lesson"
	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/internal/slide"
	"github.com/arcclique/arcclique/internal/task"
)

// These figures make payments, and read the clique off them.

// withoutQ draws the bound alone.
func withoutQ(s slide.Scan) func(float64) figure.Drawing {
	s.Hubless = true
	return s.BoundBar
}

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

func (t coins) Do(m task.Move) task.Task {
	if m.Action == task.Reply && !t.reached {
		t.paid += scene.One
		t.reachIf(t.paid == t.Scene().Arcs[payee].Weight)
	}
	return t
}

func (t coins) Show(l *figure.Layout) task.Screen {
	s := t.opening(l)
	s.Frame, s.Shadows = new(s.Cancelling(payer, payee, t.paid)), []int{payer}
	sc := task.Screen{
		Prompt:  lesson.Say("{} misses {}. Cancel their coins in pairs, for as long as you can.", payer, payee),
		Picture: s.Plane, Strip: withoutQ(s), Style: s.Style,
		Choices: []task.Button{{Move: task.Move{Action: task.Reply}, Words: "Cancel a pair", Primary: true, Off: t.reached}}, Buttons: []task.Button{again},
		Response: lesson.Say("With the {} of u, there are {} coins in all. No clique has more.", t.Scene().Arcs[ant].Weight, s.Offered()),
	}
	switch {
	case t.reached:
		sc.Response, sc.Verdict = lesson.Say("{} has no coins left. No clique beats {}, and u with {} weighs just that. So it is the best, with no search.", payee, s.Bound(), payer), task.Right
	case t.paid > 0:
		sc.Response = lesson.Say("A clique leaves out {} or {}. Either way it loses a coin of each pair, so it has at most {}.", payer, payee, s.Bound())
	}
	return sc
}

// pay lets the reader choose whom to pay, and so lets them choose wrongly.
type pay struct {
	round
	frame lesson.Frame
	said  lesson.Words
	wrong bool
}

func newPay() pay {
	t := pay{round: choice()}
	t.frame = t.walk.Opening(t.r).Advance()
	return t
}

func (t pay) Do(m task.Move) task.Task {
	if m.Action != task.Choose || t.frame.Ended() || !slices.Contains(t.r.L, m.Arg) {
		return t
	}
	f := t.frame
	t.wrong = !slices.Contains(f.Missing(), m.Arg)
	if t.wrong {
		t.said = lesson.Say("{} can pay only a B-arc in its shadow that has coins left.", f.Arc)
		return t
	}
	paid := f.Pay(m.Arg)
	t.said, t.frame = lesson.Say("{} paid {} to {}. ", f.Arc, paid.Edge, m.Arg), paid.Advance()
	if t.frame.Ended() {
		t.frame = t.frame.Keeping(t.r.Members)
		t.reachIf(t.frame.Bound() == t.r.Weight)
	}
	return t
}

func (t pay) Show(l *figure.Layout) task.Screen {
	f := t.frame
	s := slide.Scan{Frame: &f, Layout: l, Asking: true}
	sc := task.Screen{
		Prompt: lesson.Say("Choose whom each A-arc pays. Get the bound down to {}, the weight of your best staircase.", t.r.Weight),
		Style:  s.Style, Buttons: []task.Button{again}, Response: t.said,
	}
	switch {
	case f.Ended() && f.Bound() == f.QWeight:
		sc.Response, sc.Verdict = lesson.Say("The bound meets the staircase. Paying the lower {} first saved {} for {}, which could reach nobody else. Paying {} first gets stuck.", fox, elk, dog, elk), task.Right
	case f.Ended():
		sc.Response, sc.Verdict = lesson.Say("Stuck at {}, which no staircase reaches. {} has coins left, but is too low for {}, and {} is spent. Start again.", f.Bound(), fox, dog, elk), task.Wrong
	case t.wrong:
		sc.Verdict = task.Wrong
	default:
		sc.Response += lesson.Say("The scan is at {}, with {} left. Tap whom it pays.", f.Arc, lesson.Coins(f.Forest[f.Arc].Left))
	}
	sc.Strip = s.BoundBar
	if !f.Ended() {
		s.Frame = new(f.Keeping(nil))
		sc.Strip, sc.Picks = withoutQ(s), true
		for _, i := range f.Missing() {
			sc.Choices = append(sc.Choices, task.Button{Move: task.Move{Action: task.Choose, Arg: i}, Words: lesson.Say("Pay {}", i)})
		}
	}
	sc.Picture = s.Plane
	return sc
}

// forest has the reader read Q off the trees.
type forest struct {
	round
	picked []int
}

func (t forest) frame() *lesson.Frame { return new(t.walk.Frame(t.r.Last).AtRest().Keeping(t.picked)) }

func (t forest) Do(m task.Move) task.Task {
	if m.Action == task.Choose && slices.Contains(t.r.L, m.Arg) {
		t.picked = task.Toggled(t.picked, m.Arg)
		t.reachIf(slices.Equal(t.frame().Q(), t.r.Members))
	}
	return t
}

func (t forest) Show(l *figure.Layout) task.Screen {
	f := t.frame()
	s := slide.Scan{Frame: f, Layout: l}
	sc := task.Screen{
		Prompt: "Tap the arcs to keep. Make Q meet the bound.", Style: s.Style, Picks: true, Choices: task.Toggles(t.inPlane(), t.picked),
		Picture: func(room figure.Size) figure.Drawing { return magnified(s.Trees, room, figure.Size{W: 190, H: 215}) }, Strip: s.BoundBar,
	}
	switch clash := lesson.Judge(t.walk.Answer, f.Q()).Clash; {
	case clash != nil:
		sc.Strip = withoutQ(s)
		sc.Response, sc.Verdict = lesson.Say("{} miss each other, so you cannot keep both.", clash), task.Wrong
	case f.QWeight == f.Bound():
		sc.Response, sc.Verdict = "You kept each root's kind. Every arc left out is fully paid, so Q loses one coin of each pair and no more: it weighs the bound.", task.Right
	case len(t.picked) > 0:
		left := slices.DeleteFunc(t.inPlane(), func(i int) bool { return f.InQ[i] || f.Forest[i].Left == 0 })
		sc.Response = "Some paid pair still loses both of its coins. Keep one end of every line."
		if len(left) > 0 {
			sc.Response = lesson.Say("Leaving out {} loses coins that were never paid. To meet the bound, keep every root.", left[0])
		}
	}
	return sc
}

// magnified draws a small picture as large as the room allows.
func magnified(draw func(figure.Size) figure.Drawing, room, natural figure.Size) figure.Drawing {
	zoom := figure.Clamp(min(room.W/natural.W, room.H/natural.H), 1, 1.6)
	d := draw(figure.Size{W: natural.W, H: room.H / zoom})
	d.X, d.W = (natural.W-room.W/zoom)/2, room.W/zoom
	return d
}
