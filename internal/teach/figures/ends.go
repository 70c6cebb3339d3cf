package figures

import (
	"strconv"

	"github.com/arcclique/arcclique/internal/draw"
	"github.com/arcclique/arcclique/internal/draw/dial"
	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/internal/teach/exercise"
	"github.com/arcclique/arcclique/internal/words"
)

// A meeting is two ends at one spot. The second arc always starts there.
type meeting struct {
	question   words.Text
	bothStart  bool // or else the first arc ends there
	overlapped bool // before the ends slide apart
}

var meetings = []meeting{
	{question: words.Say("{first} ends just where {second} starts, and arcs that touch overlap. To keep that so, which must come first? Tap it.",
		words.Arc(0).As("first"), words.Arc(1).As("second")), overlapped: true},
	{question: words.Say("Now the other rule, as for shifts: {first} leaves as {second} arrives, so they miss. To keep that so, which must come first? Tap it.",
		words.Arc(0).As("first"), words.Arc(1).As("second"))},
	{question: words.Say("Now both start at the same spot. Tap one to put it first, and see whether that matters."), bothStart: true, overlapped: true},
}

// ends has the reader put two ends that coincide in an order that changes no overlap.
type ends struct {
	goal
	at    int
	first int // the arc whose end was put first, or -1
}

func (ends) Scene() scene.Scene    { return degrees(arc("Cat", 0, 90, 1), arc("Fox", 90, 180, 1)) }
func (ends) Purpose() dial.Purpose { return dial.ForBands }

// overlaps reports whether the two overlap once their ends have slid apart.
func (t ends) overlaps() bool { return meetings[t.at].bothStart || t.first == 1 }

func (t ends) isRight() bool { return t.first >= 0 && t.overlaps() == meetings[t.at].overlapped }

func (t ends) Do(m exercise.Move) exercise.Task {
	switch {
	case m.Action == exercise.Choose && m.Arg < 2:
		t.first = m.Arg
		t.reachIf(t.at == len(meetings)-1)
	case m.Action == exercise.Next && t.isRight() && !t.reached:
		t.at, t.first = t.at+1, -1
	}
	return t
}

// name says which end of arc i is at the spot.
func (t ends) name(i int) words.Text {
	arc := words.Raw(t.Scene().Label(i))
	if i == 0 && !meetings[t.at].bothStart {
		return words.Say("End of {arc}", arc.As("arc"))
	}
	return words.Say("Start of {arc}", arc.As("arc"))
}

func (t ends) Show(*dial.Layout) exercise.Screen {
	now := meetings[t.at]
	sc := exercise.Screen{
		Stage: exercise.Progressed(t.at, len(meetings)), Prompt: now.question, Picture: t.draw, Picks: true,
		Choices: []exercise.Button{{Move: exercise.Move{Action: exercise.Choose}, Words: t.name(0)}, {Move: exercise.Move{Action: exercise.Choose, Arg: 1}, Words: t.name(1)}},
		Buttons: []exercise.Button{exercise.NextQuestion(t.isRight())},
	}
	if t.reached {
		sc.Buttons = []exercise.Button{again}
	}
	if t.first < 0 {
		return sc
	}
	sc.Verdict = exercise.Judged(t.isRight())
	switch {
	case now.bothStart:
		sc.Response = words.Say("They overlap either way. Among the starts at one spot, or among the ends, any fixed order will do.")
	case t.isRight() && now.overlapped:
		sc.Response = words.Say("Yes, they still overlap. Where touching counts, starts come before ends.")
	case t.isRight():
		sc.Response = words.Say("Yes, they still miss. Where touching does not count, ends come before starts.")
	case now.overlapped:
		sc.Response = words.Say("That opens a gap, so two arcs that overlapped would seem to miss.")
	default:
		sc.Response = words.Say("That makes them overlap, so two arcs that missed would seem to be a clique.")
	}
	return sc
}

// draw shows a short stretch of the circle, straightened, with clockwise to the right.
func (t ends) draw(room draw.Size) draw.Drawing {
	const slide = 26
	thick := draw.Clamp(room.H/6, 36, 60)
	now, half := meetings[t.at], min(room.W/2-slide-4, 190)
	d := draw.Drawing{X: -room.W / 2, Y: -room.H / 2, W: room.W, H: room.H}
	d.Describe(words.Say("A short stretch of the circle, with two ends at one spot."))
	note := func(y float64, text words.Text, ink draw.Ink) draw.Shape {
		return draw.Shape{Kind: draw.Label, Y: y, Text: text.String(), Size: 14, Fill: ink}
	}
	if t.first >= 0 {
		between, ink := words.InContext("between two ends", "gap"), draw.Bad
		said := words.Say("The ends have slid apart, and the arcs miss.")
		if t.overlaps() {
			between, ink, said = words.InContext("between two ends", "overlap"), draw.Clique, words.Say("The ends have slid apart, and the arcs overlap.")
		}
		d.Describe(said)
		stretch := draw.Shape{Kind: draw.Box, X: -slide, Y: -thick - 16, X2: slide, Y2: thick + 16, Stroke: ink, Width: 1.5, Dashed: !t.overlaps()}
		if now.bothStart {
			stretch.X, stretch.X2 = slide, half
		}
		name := note(-thick-28, between, ink)
		name.X = (stretch.X + stretch.X2) / 2
		d.Put(draw.Part{Arc: -1, Key: "between " + strconv.Itoa(t.first), Beat: 1, Shapes: []draw.Shape{stretch, name}})
	}
	d.Add(draw.Shape{Kind: draw.Line, Y: -thick - 14, Y2: thick + 60, Stroke: draw.Muted, Width: 1, Dashed: true},
		draw.Shape{Kind: draw.Line, X: -half - slide, Y: thick + 54, X2: half + slide, Y2: thick + 54, Stroke: draw.Rule, Width: 4},
		note(thick+74, words.InContext("label under a picture", "one spot; clockwise is to the right"), draw.Muted))
	for i, y := range []float64{-thick/2 - 6, thick/2 + 6} {
		band := draw.Shape{Kind: draw.Box, Y: -thick / 2, X2: half, Y2: thick / 2, R: 3, Fill: draw.SoftMuted, Stroke: draw.Text, Width: 1.5}
		if i == 0 && !now.bothStart {
			band.X, band.X2 = -half, 0
		}
		part := draw.Part{Arc: i, Key: "arc " + strconv.Itoa(i), At: draw.Point{Y: y}, Shapes: []draw.Shape{
			band, {Kind: draw.Label, X: (band.X + band.X2) / 2, Text: t.name(i).String(), Size: 15, Bold: true, Fill: draw.Text},
			{Kind: draw.Circle, R: 7, Fill: draw.Text},
		}}
		if t.first >= 0 {
			rank := words.Say("2nd")
			if part.At.X = slide; i == t.first {
				part.At.X, rank = -slide, words.Say("1st")
			}
			part.Shapes = append(part.Shapes, note(thick+38-y, rank, draw.Text))
		}
		d.Put(part)
	}
	return d
}
