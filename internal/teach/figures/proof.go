package figures

import (
	"math"
	"slices"
	"strings"

	"github.com/arcclique/arcclique/internal/draw"
	"github.com/arcclique/arcclique/internal/draw/dial"
	"github.com/arcclique/arcclique/internal/draw/scan"
	"github.com/arcclique/arcclique/internal/replay"
	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/internal/teach/exercise"
	"github.com/arcclique/arcclique/internal/words"
)

// In this figure the reader plays the adversary. Cat has run out, with Hen still waiting in its shadow. The reader sets the
// height and the coins of the next payer, Dog, and tries to get both Cat and Hen into Q.

const (
	hen       = fox + 1
	mostCoins = 5
)

// dogsEnds has the places for Dog's end inside u, from the lowest: one below Fox, Elk and Hen in turn, and one above all.
var dogsEnds = [...]int64{341, 5, 25, 38}

// The replies.
const (
	lower = iota
	higher
	fewerCoins
	moreCoins
)

// An ending says which of the two are in Q.
type ending struct{ cat, hen bool }

// endings has the three that can be reached, and then the one that cannot.
var endings = [...]ending{{hen: true}, {}, {cat: true}, {cat: true, hen: true}}

type proof struct {
	goal
	height, coins int
	paid          bool
	found         [len(endings)]bool
}

func newProof() proof { return proof{height: 1, coins: 2} }

// Scene is the same whatever the reader sets, since the page takes only the names from it.
func (proof) Scene() scene.Scene    { return newProof().scene() }
func (proof) Purpose() dial.Purpose { return dial.ForScan }

func (t proof) scene() scene.Scene {
	return degrees(arc("Ant", 315, 45, 6), arc("Cat", 170, 336, 4), arc("Dog", 205, dogsEnds[t.height], int64(t.coins)),
		arc("Elk", 20, 110, 3), arc("Fox", 347, 80, 2), arc("Hen", 31, 140, 2))
}

// frame returns the solver's own scan, as Dog's turn begins or once it is over.
func (t proof) frame() replay.Frame {
	r := roundOf(t.scene())
	if t.paid {
		return r.walk.Frame(r.r.Last).AtRest()
	}
	step := r.r.First
	for r.walk.Frame(step).Arc != dog {
		step++
	}
	return r.walk.Frame(step).AtRest().Keeping(nil)
}

func (t proof) set(height, coins int) proof {
	t.height, t.coins, t.paid = min(max(height, 0), len(dogsEnds)-1), min(max(coins, 1), mostCoins), false
	return t
}

func (t proof) Do(m exercise.Move) exercise.Task {
	switch m {
	case reply(lower):
		return t.set(t.height-1, t.coins)
	case reply(higher):
		return t.set(t.height+1, t.coins)
	case reply(fewerCoins):
		return t.set(t.height, t.coins-1)
	case reply(moreCoins):
		return t.set(t.height, t.coins+1)
	case exercise.Move{Action: exercise.Check}:
		t.paid = true
		f := t.frame()
		t.found[slices.Index(endings[:], ending{f.InQ[cat], f.InQ[hen]})] = true
		t.reachIf(t.found[0] && t.found[1] && t.found[2])
	}
	return t
}

// Trace drags Dog to the nearest row of the plane. Cat has the lowest.
func (t proof) Trace(l *dial.Layout, picture draw.Size, at draw.Point) exercise.Task {
	s := t.scan(l)
	d := t.draw(s, picture)
	bottom, top := placeOf(d, s.Round.R[0]).At.Y, placeOf(d, s.Round.R[len(dogsEnds)]).At.Y
	return t.set(int(math.Round((bottom-at.Y)/(bottom-top)*float64(len(dogsEnds))))-1, t.coins)
}

func (t proof) scan(l *dial.Layout) scan.Scan {
	return scan.Scan{Frame: new(t.frame()), Layout: l, Asking: true, Shadows: []int{cat}}
}

func (t proof) Show(l *dial.Layout) exercise.Screen {
	s := t.scan(l)
	sc := exercise.Screen{
		Prompt: words.Say("Try to get both {first} and {second} into Q. Set the height and coins of {payer}, and find every ending that you can.",
			words.Arc(cat).As("first"), words.Arc(hen).As("second"), words.Arc(dog).As("payer")),
		Choices: []exercise.Button{
			{Move: reply(lower), Words: words.Say("Lower"), Off: t.height == 0},
			{Move: reply(higher), Words: words.Say("Higher"), Off: t.height == len(dogsEnds)-1},
			{Move: reply(fewerCoins), Words: words.Say("Fewer coins"), Off: t.coins == 1},
			{Move: reply(moreCoins), Words: words.Say("More coins"), Off: t.coins == mostCoins},
		},
		Buttons: []exercise.Button{{Move: exercise.Move{Action: exercise.Check}, Words: words.Say("Let {payer} pay", words.Raw("Dog").As("payer")), Primary: true}},
		Picture: func(room draw.Size) draw.Drawing { return t.draw(s, room) }, Strip: t.drawEndings, Style: s.Style,
	}
	if !t.paid {
		sc.Response = t.setting(s.Frame)
		return sc
	}
	sc.Response = outcome(s.Frame)
	if t.reached {
		sc.Response, sc.Verdict = words.Join(sc.Response, words.Say("You have found all three endings. Both is impossible: read on for why.")), exercise.Right
	}
	return sc
}

func (t proof) setting(f *replay.Frame) words.Text {
	coins := words.Coins(f.Forest[dog].Left)
	if len(f.Missing()) == 0 {
		return words.Say("{payer} has {coins}, and is above every root, so it reaches none.", words.Arc(dog).As("payer"), coins.As("coins"))
	}
	return words.Say("{payer} has {coins}. From its height it reaches {roots}.",
		words.Arc(dog).As("payer"), coins.As("coins"), words.Arcs(f.Missing(), 2).As("roots"))
}

func outcome(f *replay.Frame) words.Text {
	switch {
	case f.InQ[cat]:
		return words.Say("Q keeps {first}, since {payer} took its tree and stayed a root. But to stay a root, it had to take {second} too.",
			words.Arc(cat).As("first"), words.Arc(dog).As("payer"), words.Arc(hen).As("second"))
	case !f.InQ[hen]:
		return words.Say("Q keeps neither. {payer} took only {second}, and {first} still hangs under a B-arc.",
			words.Arc(dog).As("payer"), words.Arc(hen).As("second"), words.Arc(cat).As("first"))
	case f.RootOf(cat) == hen:
		return words.Say("{payer} took the tree of {first}, but ran out at {second}. The root is a B-arc again, so Q keeps {second} and drops {first}.",
			words.Arc(dog).As("payer"), words.Arc(cat).As("first"), words.Arc(hen).As("second"))
	}
	return words.Say("{payer} never reached the tree of {first}, whose root is still a B-arc. Q keeps {second} and drops {first}.",
		words.Arc(dog).As("payer"), words.Arc(cat).As("first"), words.Arc(hen).As("second"))
}

// flagRoom is the width of a flag, which stands to the left of the plane.
const flagRoom = 46

func (t proof) draw(s scan.Scan, room draw.Size) draw.Drawing {
	d := planeAndForest(s, *s.Frame, draw.Size{W: room.W - flagRoom, H: room.H})
	d.X, d.W = -flagRoom, room.W
	handle(placeOf(d, dog))
	for k, i := range []int{cat, hen} {
		root := s.RootOf(i)
		at := draw.Point{X: -flagRoom, Y: placeOf(d, root).At.Y}
		if s.RootOf(cat) == s.RootOf(hen) { // the two stand one on the other
			at.Y = max(at.Y, 32) + 15 - 30*float64(k)
		}
		d.Put(draw.Part{Arc: -1, Key: "flag " + s.Scene().Label(i), At: at, Shapes: flag(s.Scene().Label(i), s.Style(i).Ink)})
		d.Describe(words.Say("The flag of {arc} is at its root, {root}, at height {n}.",
			words.Raw(s.Scene().Label(i)).As("arc"), words.Raw(s.Scene().Label(root)).As("root"), words.Digits(s.Round.Up[root]+1).As("n")))
	}
	return d
}

// handle lets a stack of coins be dragged up and down, and gives it two arrows to say so.
func handle(stack *draw.Part) {
	arrow := func(way float64) draw.Shape {
		path := draw.Path{}.Move(draw.Point{X: -6, Y: 19 * way}).Draw(draw.Point{Y: 26 * way}).Draw(draw.Point{X: 6, Y: 19 * way}).Close()
		return draw.Shape{Kind: draw.Outline, Path: path, Fill: draw.KindA}
	}
	reach := draw.Shape{Kind: draw.Box, X: -16, Y: -27, X2: 16, Y2: 27, Fill: draw.Paper, Fade: 1}
	stack.Grab, stack.Shapes = true, append(stack.Shapes, reach, arrow(-1), arrow(1))
}

func flag(name string, ink draw.Ink) []draw.Shape {
	const half, point, tip = 14, 7, flagRoom - 3
	outline := draw.Path{}.Move(draw.Point{Y: -half}).Draw(draw.Point{X: tip - point/2, Y: -half}).Draw(draw.Point{X: tip}).
		Draw(draw.Point{X: tip - point/2, Y: half}).Draw(draw.Point{Y: half}).Close()
	line := func(y float64, text words.Text) draw.Shape {
		return draw.Shape{Kind: draw.Label, X: tip/2 - 1, Y: y, Text: text.String(), Size: draw.MinText, Fill: draw.Reverse}
	}
	// Translators: A small flag has two short lines, which a line break parts.
	first, second, _ := strings.Cut(words.Say("{arc}'s\nroot", words.Raw(name).As("arc")).String(), "\n")
	return []draw.Shape{{Kind: draw.Outline, Path: outline, Fill: ink}, line(-6, words.Raw(first)), line(6, words.Raw(second))}
}

func (t proof) drawEndings(width float64) draw.Drawing {
	d := draw.Drawing{W: width, H: scan.BoundHeight}
	first, second := words.Raw(t.Scene().Label(cat)), words.Raw(t.Scene().Label(hen))
	labels := [len(endings)]words.Text{
		words.Say("Only {arc}", second.As("arc")), words.InContext("ending", "Neither"),
		words.Say("Only {arc}", first.As("arc")), words.InContext("ending", "Both"),
	}
	d.Add(draw.Shape{Kind: draw.LeftLabel, Y: 14, Text: words.Say("Endings: who is in Q?").String(), Size: 13, Fill: draw.Muted})
	for k, label := range labels {
		sign, ink, said := "○", draw.Muted, words.Say("{ending}: not found.", label.As("ending"))
		switch {
		case t.found[k]:
			sign, ink, said = "✓", draw.Clique, words.Say("{ending}: found.", label.As("ending"))
		case t.reached:
			sign, ink, said = "✗", draw.Bad, words.Say("{ending}: impossible.", label.As("ending"))
		}
		d.Describe(said)
		mark := draw.Shape{Kind: draw.LeftLabel, X: width * float64(k) / 3.8, Y: 37, Text: sign + " " + label.String(), Size: 13, Bold: ink != draw.Muted, Fill: ink}
		d.Add(draw.Fitted(mark, width/3.4))
	}
	return d
}
