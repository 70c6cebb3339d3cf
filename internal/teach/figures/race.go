package figures

import (
	"context"
	"math"
	"slices"
	"time"

	"github.com/arcclique/arcclique/internal/draw"
	"github.com/arcclique/arcclique/internal/draw/dial"
	"github.com/arcclique/arcclique/internal/draw/scan"
	"github.com/arcclique/arcclique/internal/family"
	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/internal/teach/exercise"
	"github.com/arcclique/arcclique/internal/words"
	"github.com/arcclique/arcclique/solver"
)

// This figure times the real solver, on the reader's own device, as n grows.

// A racer is one way to find the clique.
type racer struct {
	name  words.Text // on the chart
	title words.Text // in the standings
	ink   draw.Ink
	sizes []int
	solve func(p solver.Problem, pause func()) int64
}

var doubling = []int{8, 16, 32, 64, 128, 256, 512, 1024, 2048, 4096, 8192}

var racers = []racer{
	{words.InContext("racer", "subsets"), words.InContext("racer", "Subsets"), draw.Bad, []int{8, 10, 12, 14, 16, 18, 20, 22, 24}, trySubsets},
	{words.InContext("racer", "list"), words.InContext("racer", "List"), draw.Peak, doubling, using(solver.List)},
	{words.InContext("racer", "queue"), words.InContext("racer", "Queue"), draw.KindB, doubling, using(solver.VEB)},
	{words.InContext("racer", "pivot"), words.InContext("racer", "Pivot"), draw.Clique, doubling, using(solver.Auto)},
}

// patience is the time after which a racer is not given a larger scene.
const patience = 200 * time.Millisecond

func using(a solver.Algorithm) func(solver.Problem, func()) int64 {
	return func(p solver.Problem, pause func()) int64 {
		return must(solver.Solve(context.Background(), p, &solver.Options{Algorithm: a, Progress: func(float64) { pause() }})).Weight
	}
}

// trySubsets checks each of the 2ⁿ subsets in turn.
func trySubsets(p solver.Problem, pause func()) (best int64) {
	missed := make([]int, len(p.Arcs))
	for i := range missed {
		for j := range missed {
			if !p.Overlaps(i, j) {
				missed[i] |= 1 << j
			}
		}
	}
	for subset := range 1 << len(missed) {
		var weight int64
		clashes := 0
		for i, others := range missed {
			if subset>>i&1 == 1 {
				weight, clashes = weight+p.Arcs[i].Weight, clashes|others&subset
			}
		}
		if clashes == 0 {
			best = max(best, weight)
		}
		if subset&0xfff == 0 {
			pause()
		}
	}
	return best
}

// raceScene returns long arcs, so that most pairs overlap and m is near its greatest.
func raceScene(n int) solver.Problem { return must(family.Generate("half", n, 1)) }

// measure returns the time of one solve, less that spent letting the page draw. It repeats one that is too quick for the clock.
func measure(r racer, n int, pause func()) time.Duration {
	const enough = 15 * time.Millisecond
	p := raceScene(n)
	var paused time.Duration
	timedPause := func() {
		began := time.Now()
		pause()
		paused += time.Since(began)
	}
	began, runs := time.Now(), 0
	for batch := 1; time.Since(began)-paused < enough; batch *= 2 {
		for range batch {
			r.solve(p, func() {
				if batch == 1 { // reading the clock would outweigh a quick solve
					timedPause()
				}
			})
		}
		runs += batch
	}
	return (time.Since(began) - paused) / time.Duration(runs)
}

// race runs the racers on ever larger scenes.
type race struct {
	goal
	started bool
	times   [4][]time.Duration // by racer and size
}

func (race) Scene() scene.Scene    { return degrees() }
func (race) Purpose() dial.Purpose { return dial.ForBands }

// due returns the racer with the smallest scene still to solve, or -1.
func (t race) due() int {
	next := -1
	for k, r := range racers {
		done := len(t.times[k])
		if done == len(r.sizes) || done > 0 && t.times[k][done-1] > patience {
			continue
		}
		if next < 0 || r.sizes[done] < racers[next].sizes[len(t.times[next])] {
			next = k
		}
	}
	return next
}

func (t race) Busy() bool { return t.started && t.due() >= 0 }

func (t race) Work(pause func()) exercise.Task {
	k := t.due()
	t.times[k] = append(slices.Clip(t.times[k]), measure(racers[k], racers[k].sizes[len(t.times[k])], pause))
	t.reachIf(t.due() < 0)
	return t
}

func (t race) Do(m exercise.Move) exercise.Task {
	t.started = t.started || m.Action == exercise.Reply
	return t
}

func (t race) Show(*dial.Layout) exercise.Screen {
	sc := exercise.Screen{
		Prompt: words.Say("Start the race, and see how far each gets. One that takes over a fifth of a second drops out."), Picture: t.chart,
		Choices: []exercise.Button{{Move: reply(0), Words: words.Say("Start the race"), Primary: true, Off: t.started}}, Buttons: []exercise.Button{again},
	}
	switch {
	case t.reached:
		sc.Response, sc.Verdict = t.standings(), exercise.Right
	case t.started:
		sc.Response = words.Say("Timing the real solver on this device…")
	}
	return sc
}

// standings says how far each racer has got.
func (t race) standings() (text words.Text) {
	for k, r := range racers {
		if done := len(t.times[k]); done > 0 {
			n, took := r.sizes[done-1], spell(t.times[k][done-1])
			// Translators: How far a racer got, as in "Queue: 512 arcs in 90 ms."
			text = words.Join(text, words.Say("{racer}: {n} arcs in {time}.", r.title.As("racer"), words.Count(n).As("n"), took.As("time")))
		}
	}
	return text
}

func spell(d time.Duration) words.Text {
	number := words.Count(int(d / time.Millisecond))
	if d < 10*time.Millisecond {
		number = words.Raw(draw.Num(max(float64(d)/float64(time.Millisecond), 0.1)))
	}
	return milliseconds(number)
}

func milliseconds(n words.Text) words.Text { return words.InContext("time", "{n} ms", n.As("n")) }

// chart plots time against n, with both scales logarithmic.
func (t race) chart(room draw.Size) draw.Drawing {
	const left, top, decades = 50, 16, 6.5
	right, bottom := room.W-24, room.H-38
	x := func(n int) float64 { return left + (right-left)*(math.Log2(float64(n))-3)/float64(len(doubling)-1) }
	y := func(d time.Duration) float64 {
		return bottom - (bottom-top)*draw.Clamp(math.Log10(float64(d)/float64(time.Microsecond))/decades, 0, 1)
	}
	d := draw.Drawing{W: room.W, H: room.H, Title: words.Join(words.Say("A chart of time against the number of arcs."), t.standings()).String()}
	label := func(kind draw.Kind, x, y float64, text words.Text) draw.Shape {
		return draw.Shape{Kind: kind, X: x, Y: y, Text: text.String(), Size: 12, Fill: draw.Muted}
	}
	tick := time.Microsecond
	for _, text := range []words.Text{words.InContext("time", "1 µs"), {}, milliseconds(words.Raw("0.1")), {}, milliseconds(words.Raw("10")), {}, words.InContext("time", "1 s")} {
		d.Add(draw.Shape{Kind: draw.Line, X: left, Y: y(tick), X2: right, Y2: y(tick), Stroke: draw.SoftMuted, Width: 1}, label(draw.RightLabel, left-5, y(tick), text))
		tick *= 10
	}
	for k := 0; k < len(doubling); k += 2 {
		d.Add(label(draw.Label, x(doubling[k]), bottom+11, words.Count(doubling[k])))
	}
	d.Add(label(draw.Label, (left+right)/2, bottom+29, words.InContext("axis", "n, the number of arcs")),
		draw.Shape{Kind: draw.Line, X: left, Y: y(patience), X2: right, Y2: y(patience), Stroke: draw.Muted, Width: 1, Dashed: true})
	for k, r := range racers {
		var path draw.Path
		at := draw.Point{X: left, Y: bottom - 10 - 22*float64(len(racers)-1-k)} // where it waits for the start
		for size, took := range t.times[k] {
			at = draw.Point{X: x(r.sizes[size]), Y: y(took)}
			path = path.Draw(at)
		}
		name := draw.Shape{Kind: draw.RightLabel, X: -7, Y: -8, Text: r.name.String(), Size: 14, Bold: true, Fill: r.ink, Stroke: draw.Paper, Width: 3}
		if k%2 == 0 && at.X < right-50 || at.X < left+70 {
			name.Kind, name.X, name.Y = draw.LeftLabel, 9, 0
		}
		d.Add(draw.Shape{Kind: draw.Outline, Path: path, Stroke: r.ink, Width: 3, Capped: true})
		d.Put(draw.Part{Arc: -1, At: at, Shapes: []draw.Shape{scan.Coin(draw.Point{}, 5, true, r.ink), name}})
	}
	return d
}
