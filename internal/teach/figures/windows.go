package figures

import (
	"cmp"
	"slices"
	"sync"

	"github.com/arcclique/arcclique/internal/draw"
	"github.com/arcclique/arcclique/internal/draw/dial"
	"github.com/arcclique/arcclique/internal/family"
	"github.com/arcclique/arcclique/internal/order"
	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/internal/teach/exercise"
	"github.com/arcclique/arcclique/internal/words"
)

// windows has the reader run the pivot search, by choosing which roof to halve. roofs.go draws the roofs.
type windows struct {
	goal
	*pivot
	roofs []roof // from p onwards, and together over every place
	best  roof   // the heaviest clique so far
	shown roof   // whose arcs the dial shows
	scans int
	said  words.Text
}

// A pivot is a scene that is cut open at its peak, p.
type pivot struct {
	answer  scene.Answer
	atPeak  []int
	places  []int          // the other arcs, in the order of their starts, which are the places for q
	values  []scene.Number // the best clique at each place
	highest scene.Number   // the roof over them all
}

// A roof is the result of one scan, for the window from one place to another.
type roof struct {
	first, last int
	bound       scene.Number
	kept        []int // a clique, if the window is one place
}

func (r roof) isPlace() bool      { return r.first == r.last }
func (r roof) places() words.Text { return fromTo(r.first+1, r.last+1) }

// windowsScene has eleven places for q. The seed makes the clique beat the peak, and the order of halving matter.
func windowsScene() scene.Scene {
	p := must(family.Generate("third", 21, windowsSeed))
	for i := range p.Arcs {
		p.Arcs[i].Weight = 1 + p.Arcs[i].Weight%9
	}
	s := scene.FromProblem(p)
	for i := range s.Arcs {
		s.Arcs[i].Name = "" // letters would clash with p and q
	}
	return s
}

const windowsSeed = 937

func newWindows() windows {
	p := &pivot{answer: solved(windowsScene())}
	p.atPeak = p.answer.AtPeak()
	p.places = slices.DeleteFunc(exercise.All(p.answer.Scene), func(i int) bool { return slices.Contains(p.atPeak, i) })
	p.places = order.Sorted(p.places, func(i, j int) int { return cmp.Compare(p.start(i), p.start(j)) })
	for place := range p.places {
		p.values = append(p.values, p.scan(place, place).bound)
	}
	all := p.scan(0, len(p.places)-1)
	p.highest = all.bound
	return windows{pivot: p, roofs: []roof{all}, shown: all, scans: 1, best: roof{first: -1, last: -1, bound: scene.Number(p.answer.Peak.Weight), kept: p.atPeak}}
}

// start returns how far round from p arc i starts.
func (p *pivot) start(i int) int64 {
	return p.answer.Scene.Scale.Wrap(p.answer.Scene.Arcs[i].Start - p.answer.Peak.At)
}

func (p *pivot) reaches(i, first, last int) bool {
	_, length := p.answer.Scene.Extent(p.answer.Scene.Arcs[i])
	return p.start(i) <= p.start(p.places[last]) && p.start(i)+length >= p.start(p.places[first])
}

// scan gives what the solver's scan of a window does: the heaviest choice of arcs through p and arcs that reach the window,
// in which none of the first misses one of the second. The scene is small, so it tries every set of the arcs through p.
func (p *pivot) scan(first, last int) roof {
	s, best := p.answer.Scene, roof{first: first, last: last}
	problem := s.Problem()
	for set := range 1 << len(p.atPeak) {
		var kept []int
		for k, i := range p.atPeak {
			if set>>k&1 == 1 {
				kept = append(kept, i)
			}
		}
		chosen := kept
		for _, i := range p.places {
			if p.reaches(i, first, last) && !slices.ContainsFunc(chosen, func(j int) bool { return !problem.Overlaps(i, j) }) {
				kept = append(kept, i)
			}
		}
		var weight scene.Number
		for _, i := range kept {
			weight += s.Arcs[i].Weight
		}
		if weight > best.bound {
			best.bound, best.kept = weight, kept
		}
	}
	return best
}

func (t windows) Scene() scene.Scene  { return t.answer.Scene }
func (windows) Purpose() dial.Purpose { return dial.ForScan }

// isOpen reports whether a roof could still hide a better clique.
func (t windows) isOpen(r roof) bool { return r.bound > t.best.bound }

func (t windows) Do(m exercise.Move) exercise.Task {
	k := slices.IndexFunc(t.roofs, func(r roof) bool { return r.first == m.Arg && !r.isPlace() })
	if m.Action != exercise.Reply || k < 0 || t.reached {
		return t
	}
	whole := t.roofs[k]
	middle := (whole.first + whole.last) / 2
	halves := []roof{t.scan(whole.first, middle), t.scan(middle+1, whole.last)}
	t.roofs, t.scans = slices.Concat(t.roofs[:k], halves, t.roofs[k+1:]), t.scans+len(halves)
	t.said = words.Say("Two scans give the roofs {first} over {firstPlaces}, and {second} over {secondPlaces}.",
		words.Number(halves[0].bound).As("first"), halves[0].places().As("firstPlaces"),
		words.Number(halves[1].bound).As("second"), halves[1].places().As("secondPlaces"))
	if !t.isOpen(whole) {
		t.said = words.Say("Those two scans were wasted: a roof that is not above the best so far cannot hide a better clique.")
	}
	if t.shown = halves[0]; halves[1].bound > halves[0].bound {
		t.shown = halves[1]
	}
	before := t.best.bound
	for _, half := range halves {
		if half.isPlace() && t.isOpen(half) {
			t.best, t.shown = half, half
		}
	}
	if t.best.bound > before {
		t.said = words.Say("Place {place} is a single q, so its roof is a real clique. The best rises to {best}.",
			words.Digits(t.best.first+1).As("place"), words.Number(t.best.bound).As("best"))
	}
	t.reachIf(!slices.ContainsFunc(t.roofs, t.isOpen))
	return t
}

// fewestScans returns what the search costs if it always halves the highest roof.
func fewestScans() int {
	t := newWindows()
	for !t.reached {
		t = t.Do(reply(slices.MaxFunc(t.roofs, func(a, b roof) int { return cmp.Compare(a.bound, b.bound) }).first)).(windows)
	}
	return t.scans
}

var parOfWindows = sync.OnceValue(fewestScans)

func (t windows) Show(l *dial.Layout) exercise.Screen {
	sc := exercise.Screen{
		Prompt:  words.Say("Find the best place for q in as few scans as you can. Tap a roof to halve it."),
		Picture: t.drawRoofs, Dial: t.dial(l), Buttons: []exercise.Button{again}, InClique: t.best.kept,
		Response: t.said.Or(words.Say("One scan has put a roof over all the places. The best clique so far is the peak.")),
	}
	if t.reached {
		sc.Verdict = exercise.Right
		sc.Response = words.Say("No roof is above {best}, so that is the answer. You made {scans} scans for {places} places. Halving the highest roof each time makes {fewest}.",
			words.Number(t.best.bound).As("best"), words.Count(t.scans).As("scans"), words.Count(len(t.places)).As("places"), words.Count(parOfWindows()).As("fewest"))
		return sc
	}
	for _, r := range t.roofs {
		if !r.isPlace() {
			// Translators: A button for a roof: the places that it covers, and its height.
			label := words.Say("{places}: ≤ {bound}", r.places().As("places"), words.Number(r.bound).As("bound"))
			sc.Choices = append(sc.Choices, exercise.Button{Move: reply(r.first), Words: label})
		}
	}
	return sc
}

// dial shows the arcs of the last scan, and the best clique so far in solid.
func (t windows) dial(l *dial.Layout) *dial.Dial {
	s, window := t.Scene(), t.shown
	if t.reached {
		window = t.best
	}
	inBest := func(i int) bool { return slices.Contains(t.best.kept, i) }
	atPeak := func(i int) bool { return slices.Contains(t.atPeak, i) }
	d := dial.Dial{Layout: l, Scene: s, Style: func(i int) dial.Style {
		switch {
		case atPeak(i):
			return dial.Style{Ink: draw.KindA, Round: true, Solid: inBest(i)}
		case t.reaches(i, window.first, window.last):
			return dial.Style{Ink: draw.KindB, Solid: inBest(i)}
		}
		return dial.Style{Ink: draw.Muted, Faint: !inBest(i), Solid: inBest(i)}
	}}
	d.Title = words.Say("The arcs through p are A-arcs, and those that reach the places {places} are B-arcs. The best clique so far weighs {best}.",
		window.places().As("places"), words.Number(t.best.bound).As("best")).String()
	d.Columns = []draw.Column{dial.YesOrNo(words.InContext("column", "Through p"), atPeak), dial.YesOrNo(words.InContext("column", "In the clique"), inBest)}

	const margin = 0.006
	turn := func(at int64) float64 { return float64(t.answer.Peak.At+at) / float64(s.Scale.Period()) }
	from, to := turn(t.start(t.places[window.first]))-margin, turn(t.start(t.places[window.last]))+margin
	letter := func(name string, turn float64, ink draw.Ink) draw.Shape {
		at := draw.At(l.Rim+13, turn)
		return draw.Shape{Kind: draw.Label, X: at.X, Y: at.Y, Text: name, Size: 17, Bold: true, Italic: true, Fill: ink}
	}
	d.Under = []draw.Shape{{Kind: draw.Outline, Path: draw.Sector(l.Ring, l.Rim+3, from, to-from), Fill: draw.SoftClique}}
	d.Over = append(l.Hub(t.best.bound.String(), words.InContext("hub", "best"), draw.Clique),
		draw.Spoke(turn(0), l.Ring, l.Rim+3, draw.Peak, 3), letter("p", turn(0), draw.Peak), letter("q", (from+to)/2, draw.Clique))
	return &d
}
