// Package draw has the shapes and text that every picture is made of, and writes them as SVG or TikZ. A drawing is a plain
// list of shapes, so that one layout serves the page and both kinds of file. Its unit is the pixel: a picture is laid out
// for the room that it has, so that its text never has to shrink.
package draw

import (
	"math"

	"github.com/arcclique/arcclique/internal/words"
)

// A Kind of shape. Angles are turns, clockwise from the top; y grows downwards.
type Kind uint8

// The kinds, and the fields that place them.
const (
	Line       Kind = iota // from X, Y to X2, Y2
	Box                    // with corners X, Y and X2, Y2, rounded by R
	Circle                 // of radius R about X, Y
	Arc                    // of that circle, from From through Sweep
	Outline                // Path, whose origin is at X, Y
	Label                  // Text centred on X, Y
	LeftLabel              // Text that begins at X, centred on Y
	RightLabel             // Text that ends at X, centred on Y
	UpLabel                // Text centred on X, Y that reads upwards
	ArcLabel               // Text along the circle, centred on the angle From
)

// A Shape is one mark on the paper.
type Shape struct {
	Kind         Kind
	X, Y, X2, Y2 float64
	R            float64
	From, Sweep  float64
	Path         Path

	Stroke, Fill Ink     // a text's stroke is a halo behind it
	Width        float64 // of the stroke
	Dashed       bool
	Capped       bool    // the stroke has round ends
	Fade         float64 // from 0, solid, to 1, unseen

	Text         string
	Size         float64
	Bold, Italic bool
}

// A Point is a place on the paper.
type Point struct{ X, Y float64 }

// A Size is the room that a picture has.
type Size struct{ W, H float64 }

// A Part is some shapes that belong together.
type Part struct {
	Arc    int   // that it stands for, or -1
	At     Point // the origin of its shapes
	Shapes []Shape
	Grab   bool // a pointer can drag it
	Reply  *int // if set, a tap on it gives a task this reply

	// A part with a key is the same thing from one step to the next, and the page
	// moves it. When new, it fades in at its beat.
	Key  string
	Beat int
	// From, if set, makes it a part that is seen only as it flies to its place.
	From *Point
}

// A Drawing is a rectangle of paper, painted part by part.
type Drawing struct {
	X, Y, W, H float64
	Title      string       // what it shows, for those who cannot see it
	Table      func() Table // the details that the title leaves out; nil if there are none
	Parts      []Part
}

// Describe adds a sentence to the title.
func (d *Drawing) Describe(sentence words.Text) {
	d.Title = words.Join(words.Raw(d.Title), sentence).String()
}

// Add paints shapes that stand for no arc.
func (d *Drawing) Add(shapes ...Shape) { d.AddFor(-1, shapes...) }

// AddFor paints shapes that stand for an arc.
func (d *Drawing) AddFor(arc int, shapes ...Shape) { d.Put(Part{Arc: arc, Shapes: shapes}) }

// Put paints a part.
func (d *Drawing) Put(p Part) { d.Parts = append(d.Parts, p) }

// Inset paints another drawing with its top left corner at x, y.
func (d *Drawing) Inset(inner Drawing, x, y float64) {
	for _, part := range inner.Parts {
		part.At = Point{part.At.X + x - inner.X, part.At.Y + y - inner.Y}
		d.Put(part)
	}
}

// Shapes returns all the shapes that stay, each in its place on the paper.
func (d Drawing) Shapes() (shapes []Shape) {
	for _, part := range d.Parts {
		if part.From != nil {
			continue
		}
		for _, s := range part.Shapes {
			s.X, s.X2 = s.X+part.At.X, s.X2+part.At.X
			s.Y, s.Y2 = s.Y+part.At.Y, s.Y2+part.At.Y
			shapes = append(shapes, s)
		}
	}
	return shapes
}

// Polar returns the point at radius r and this turn from the origin.
func Polar(r, turn float64) (x, y float64) {
	sin, cos := math.Sincos(2 * math.Pi * turn)
	return r * sin, -r * cos
}

// Turn returns the angle of a point, in [0, 1).
func Turn(x, y float64) float64 { return Fraction(math.Atan2(x, -y) / (2 * math.Pi)) }

// Fraction reduces an angle to [0, 1).
func Fraction(turn float64) float64 { return turn - math.Floor(turn) }

// Subtends returns the angle that a length takes up at radius r.
func Subtends(length, r float64) float64 { return length / (2 * math.Pi * r) }

// Spoke returns a line along a radius.
func Spoke(turn, from, to float64, ink Ink, width float64) Shape {
	s := Shape{Kind: Line, Stroke: ink, Width: width}
	s.X, s.Y = Polar(from, turn)
	s.X2, s.Y2 = Polar(to, turn)
	return s
}

// Clamp returns the value nearest to x from least to most.
func Clamp(x, least, most float64) float64 { return min(max(x, least), most) }
