// Package figures holds the figures of the lesson, each in the file of its name. Each shows one idea on a
// scene of its own, sets the reader a goal, and responds to what they do.
package figures

import (
	"context"
	"slices"

	"github.com/arcclique/arcclique/internal/draw"
	"github.com/arcclique/arcclique/internal/draw/dial"
	"github.com/arcclique/arcclique/internal/draw/scan"
	"github.com/arcclique/arcclique/internal/order"
	"github.com/arcclique/arcclique/internal/replay"
	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/internal/teach/exercise"
	"github.com/arcclique/arcclique/internal/words"
	"github.com/arcclique/arcclique/web/examples"
)

// Names lists the figures, by their names in the figure attribute, in the lesson's order.
var Names = []string{
	"clique", "chase", "peak", "rounds", "kinds", "gaps", "axes", "shadow", "plane",
	"staircase", "coins", "pay", "forest", "proof", "odd", "ends", "queues", "windows", "race", "uses",
}

// New returns a figure as the reader first finds it.
func New(name string) (exercise.Task, error) {
	switch name {
	case "clique":
		return pickClique{offices: solved(example("offices"))}, nil
	case "chase":
		return newChase(), nil
	case "peak":
		return peak{moving{answer: solved(example("offices"))}}, nil
	case "rounds":
		return rounds{round: choice(), u: ant, tried: []int{ant}}, nil
	case "kinds":
		return kinds{round: choice()}, nil
	case "gaps":
		return newGaps(), nil
	case "axes":
		return axes{round: choice()}, nil
	case "shadow":
		return shadow{round: choice(), last: -1}, nil
	case "plane":
		return newPlane(), nil
	case "staircase":
		return newStaircase(), nil
	case "coins":
		return newCoins(), nil
	case "pay":
		return newPay(), nil
	case "forest":
		return newForest(), nil
	case "proof":
		return newProof(), nil
	case "odd":
		return newOdd(), nil
	case "ends":
		return ends{first: -1}, nil
	case "queues":
		return queues{}, nil
	case "race":
		return race{}, nil
	case "windows":
		return newWindows(), nil
	case "uses":
		return newUses(), nil
	}
	known := words.Series(len(Names), func(k int) words.Text { return words.Raw(Names[k]) })
	return nil, words.Error(words.Say("There is no figure {name}; the figures are {figures}.",
		words.Raw(scene.Quote(name)).As("name"), known.As("figures")))
}

// must unwraps what cannot fail on the figures' own scenes, as the tests show.
func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func example(name string) scene.Scene { return must(examples.Load(name)) }

func solved(s scene.Scene) scene.Answer { return must(s.Solve(context.Background(), nil)) }

// arc returns an arc in whole degrees.
func arc(name string, start, end, weight int64) scene.Arc {
	one := int64(scene.One)
	return scene.Arc{Name: name, Start: start * one, End: end * one, Weight: scene.Number(weight * one)}
}

func degrees(arcs ...scene.Arc) scene.Scene {
	return scene.Scene{Scale: scene.Scale{Kind: scene.Degrees}, Arcs: arcs}
}

// A goal is reached once, and then stays so.
type goal struct{ reached bool }

func (g goal) Score() exercise.Score {
	if g.reached {
		return exercise.Score{Ended: true, Right: 1, Total: 1}
	}
	return exercise.Score{Total: 1}
}

func (g *goal) reachIf(met bool) { g.reached = g.reached || met }

var again = exercise.StartAgain()

func reply(choice int) exercise.Move { return exercise.Move{Action: exercise.Reply, Arg: choice} }

// fromTo names a run of numbers, which may be just one.
func fromTo(first, last int) words.Text {
	if first == last {
		return words.Digits(first)
	}
	return words.InContext("range", "{first} to {last}", words.Digits(first).As("first"), words.Digits(last).As("last"))
}

// A round is a figure on the round of its scene's first arc.
type round struct {
	goal
	walk *replay.Walk
	r    *replay.Round
}

func roundOf(s scene.Scene) round {
	w := must(replay.NewWalk(s))
	return round{walk: w, r: &w.Rounds[0]}
}

// The arcs of the scene "A choice", on which most figures build.
const (
	ant = iota
	cat
	dog
	elk
	fox
	gnu
)

func choice() round { return roundOf(example("choice")) }

func (r round) Scene() scene.Scene  { return r.walk.Answer.Scene }
func (round) Purpose() dial.Purpose { return dial.ForScan }

// opening returns the round before its scan, with nothing pointed out.
func (r round) opening(l *dial.Layout) scan.Scan {
	return scan.Scan{Frame: new(r.walk.Opening(r.r)), Layout: l, Asking: true}
}

// inPlane returns the arcs that have a place in the plane, in the scene's order.
func (r round) inPlane() []int { return order.Ascending(r.r.L) }

// plainDial draws a round's dial without the weight of Q, which the lesson has yet to bring in.
func plainDial(s scan.Scan) *dial.Dial {
	s.Hubless = true
	return new(s.Dial())
}

// moving is a figure whose arcs the reader drags.
type moving struct {
	goal
	answer scene.Answer
}

func (m moving) Scene() scene.Scene { return m.answer.Scene }

// follow takes the scene after a drag. It declines any other that the host page may set.
func (m *moving) follow(a scene.Answer) {
	same := func(x, y scene.Arc) bool { return x.Name == y.Name && x.Weight == y.Weight }
	if a.Scene.Scale == m.Scene().Scale && slices.EqualFunc(a.Scene.Arcs, m.Scene().Arcs, same) {
		m.answer = a
	}
}

func anyArc(int) bool { return true }

// withoutQ draws the bound alone.
func withoutQ(s scan.Scan) func(float64) draw.Drawing {
	s.Hubless = true
	return s.BoundBar
}
