// Package figure draws scenes. A drawing is a plain list of shapes, so that one
// layout serves the page, SVG files and TikZ.
package figure

import (
	"math"
	"strconv"
)

// An Ink is a colour by its purpose. The page's style sheet has a class for each.
type Ink string

// The inks. The empty Ink paints nothing.
const (
	Paper  Ink = "paper"
	Wash   Ink = "wash"
	Rule   Ink = "rule"
	Muted  Ink = "muted"
	Text   Ink = "text"
	Clique Ink = "clique"
	Peak   Ink = "peak"
	KindA  Ink = "a"
	KindB  Ink = "b"
	Bad    Ink = "bad"
)

// printed gives each ink's colour on white paper.
var printed = map[Ink]string{
	Paper: "ffffff", Wash: "f1efe9", Rule: "cfcbc2", Muted: "63676f", Text: "1d2127",
	Clique: "1558c0", Peak: "9a5700", KindA: "a3238e", KindB: "06725f", Bad: "c0261c",
}

// A Kind of shape. Angles are turns, clockwise from the top; y grows downwards.
type Kind uint8

// The kinds, and the fields that place them.
const (
	Line      Kind = iota // from X, Y to X2, Y2
	Box                   // with corners X, Y and X2, Y2, rounded by R
	Circle                // of radius R about X, Y
	Arc                   // of that circle, from From through Sweep
	Label                 // Text centred on X, Y
	LeftLabel             // Text that begins at X, centred on Y
	ArcLabel              // Text along the circle, centred on the angle From
)

// A Shape is one mark on the paper.
type Shape struct {
	Kind         Kind
	X, Y, X2, Y2 float64
	R            float64
	From, Sweep  float64

	Stroke, Fill Ink
	Width        float64 // of the stroke
	Dashed       bool
	Fade         float64 // from 0, solid, to 1, unseen

	Text         string
	Size         float64
	Bold, Italic bool
}

// A Part is some shapes that stand for one arc, or for none if Arc is -1.
type Part struct {
	Arc    int
	Shapes []Shape
}

// A Drawing is a rectangle of paper, painted part by part.
type Drawing struct {
	X, Y, W, H float64
	Title      string // what it shows, for those who cannot see it
	Parts      []Part
}

// Add paints shapes that stand for no arc.
func (d *Drawing) Add(shapes ...Shape) { d.AddFor(-1, shapes...) }

// AddFor paints shapes that stand for an arc.
func (d *Drawing) AddFor(arc int, shapes ...Shape) { d.Parts = append(d.Parts, Part{arc, shapes}) }

// Inset paints another drawing, scaled to fit a rectangle and centred in it.
func (d *Drawing) Inset(inner Drawing, x, y, w, h float64) {
	k := min(w/inner.W, h/inner.H)
	x += (w-k*inner.W)/2 - k*inner.X
	y += (h-k*inner.H)/2 - k*inner.Y
	for _, part := range inner.Parts {
		shapes := make([]Shape, len(part.Shapes))
		for i, s := range part.Shapes {
			s.X, s.Y, s.X2, s.Y2 = x+k*s.X, y+k*s.Y, x+k*s.X2, y+k*s.Y2
			s.R, s.Width, s.Size = k*s.R, k*s.Width, k*s.Size
			shapes[i] = s
		}
		d.AddFor(part.Arc, shapes...)
	}
}

// Polar returns the point at radius r and this turn from the origin.
func Polar(r, turn float64) (x, y float64) {
	sin, cos := math.Sincos(2 * math.Pi * turn)
	return r * sin, -r * cos
}

// Turn returns the angle of a point, in [0, 1).
func Turn(x, y float64) float64 { return fraction(math.Atan2(x, -y) / (2 * math.Pi)) }

func fraction(turn float64) float64 { return turn - math.Floor(turn) }

// Spoke returns a line along a radius.
func Spoke(turn, from, to float64, ink Ink, width float64) Shape {
	s := Shape{Kind: Line, Stroke: ink, Width: width}
	s.X, s.Y = Polar(from, turn)
	s.X2, s.Y2 = Polar(to, turn)
	return s
}

// upsideDown reports whether text that ran clockwise at this angle would be.
func upsideDown(turn float64) bool { return math.Abs(fraction(turn)-0.5) < 0.25 }

// TextWidth estimates how wide text is set, with a little to spare.
func TextWidth(text string, size float64) (width float64) {
	for _, r := range text {
		switch {
		case r >= 0x2e80: // ideographs and emoji
			width += 1.05
		case r == ' ' || r == 'i' || r == 'l' || r == '.' || r == ',' || r == '(' || r == ')':
			width += 0.34
		default:
			width += 0.62
		}
	}
	return width * size
}

// Num writes a coordinate to a tenth. It avoids the cost of formatting floats,
// which shows when a thousand arcs are drawn.
func Num(x float64) string {
	tenths := int(math.Round(x * 10))
	sign := ""
	if tenths < 0 {
		sign, tenths = "-", -tenths
	}
	if tenths%10 == 0 {
		return sign + strconv.Itoa(tenths/10)
	}
	return sign + strconv.Itoa(tenths/10) + "." + strconv.Itoa(tenths%10)
}
