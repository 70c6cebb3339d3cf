package figure

import (
	"strings"

	g "maragu.dev/gomponents"
)

// A Palette turns an ink into the attributes that paint a "stroke" and a "fill".
// None uses a style attribute, which a content security policy may forbid.
type Palette func(stroke, fill Ink) g.Node

// Classes is the palette of the live page, whose style sheet knows the theme.
func Classes(stroke, fill Ink) g.Node {
	class := ""
	if stroke != "" {
		class = "s-" + string(stroke) + " "
	}
	if fill != "" {
		class += "f-" + string(fill)
	}
	return g.Attr("class", class)
}

// Print is the palette of a file that stands alone.
func Print(stroke, fill Ink) g.Node {
	return paint(stroke, fill, func(ink Ink) string { return "#" + printed[ink] })
}

// Guest is the palette of a figure in someone else's page, light or dark.
func Guest(stroke, fill Ink) g.Node {
	return paint(stroke, fill, func(ink Ink) string {
		switch ink {
		case Paper:
			return "none"
		case Wash:
			return "#8882"
		case Rule:
			return "#8887"
		case Clique:
			return "#3b7ddd"
		case Peak:
			return "#b8741a"
		default:
			return "currentColor"
		}
	})
}

func paint(stroke, fill Ink, colour func(Ink) string) g.Node {
	var attrs g.Group
	if stroke != "" {
		attrs = append(attrs, g.Attr("stroke", colour(stroke)))
	}
	if fill != "" {
		attrs = append(attrs, g.Attr("fill", colour(fill)))
	}
	return attrs
}

func number(name string, x float64) g.Node { return g.Attr(name, Num(x)) }

// ArcPath returns the path data of an Arc. A negative sweep runs anticlockwise.
func (s Shape) ArcPath() string {
	point := func(turn float64) string {
		x, y := Polar(s.R, turn)
		return Num(s.X+x) + " " + Num(s.Y+y)
	}
	// Near half a turn, rounding the ends would move the centre; thirds are safe.
	pieces := 1 + int(2.999*max(s.Sweep, -s.Sweep))
	segment := "A" + Num(s.R) + " " + Num(s.R) + " 0 0 1 "
	if s.Sweep < 0 {
		segment = segment[:len(segment)-2] + "0 "
	}
	d := "M" + point(s.From)
	for k := 1; k <= pieces; k++ {
		d += segment + point(s.From+s.Sweep*float64(k)/float64(pieces))
	}
	return d
}

// SVG returns the shape as an element. It expects to inherit fill="none".
func (s Shape) SVG(p Palette, extra ...g.Node) g.Node {
	attrs := append(make(g.Group, 0, 10), p(s.Stroke, s.Fill), g.Group(extra))
	if s.Width > 0 {
		attrs = append(attrs, number("stroke-width", s.Width))
	}
	if s.Dashed {
		attrs = append(attrs, g.Attr("stroke-dasharray", Num(4+s.Width)+" "+Num(3+s.Width/2)))
	}
	if s.Fade > 0 {
		attrs = append(attrs, number("opacity", 1-s.Fade))
	}
	switch s.Kind {
	case Line:
		return g.El("path", attrs, g.Attr("d", "M"+Num(s.X)+" "+Num(s.Y)+"L"+Num(s.X2)+" "+Num(s.Y2)))
	case Box:
		return g.El("rect", attrs, number("x", s.X), number("y", s.Y), number("width", s.X2-s.X), number("height", s.Y2-s.Y), number("rx", s.R))
	case Circle:
		return g.El("circle", attrs, number("cx", s.X), number("cy", s.Y), number("r", s.R))
	case Arc:
		return g.El("path", attrs, g.Attr("d", s.ArcPath()))
	default:
		return s.textSVG(attrs)
	}
}

func (s Shape) textSVG(attrs g.Group) g.Node {
	// Not every reader of SVG knows dominant-baseline, so the baseline is placed by hand.
	drop := 0.35 * s.Size
	attrs = append(attrs, number("font-size", s.Size),
		g.If(s.Bold, g.Attr("font-weight", "700")),
		g.If(s.Italic, g.Group{g.Attr("font-style", "italic"), g.Attr("font-family", "Georgia, serif")}),
		g.If(s.Kind != LeftLabel, g.Attr("text-anchor", "middle")))
	if s.Kind != ArcLabel {
		return g.El("text", attrs, number("x", s.X), number("y", s.Y+drop), g.Text(s.Text))
	}
	track := Shape{X: s.X, Y: s.Y, R: s.R - drop, From: s.From - 0.3, Sweep: 0.6}
	if upsideDown(s.From) {
		track.R, track.From, track.Sweep = s.R+drop, s.From+0.3, -0.6
	}
	// The id spells the track's place, so two figures in one page cannot mix theirs up.
	id := "arc_" + Num(track.R) + "_" + Num(1000*fraction(s.From)) + "_" + Num(s.X) + "_" + Num(s.Y)
	return g.Group{
		g.El("path", g.Attr("id", id), g.Attr("d", track.ArcPath())),
		g.El("text", attrs, g.El("textPath", g.Attr("href", "#"+id), g.Attr("startOffset", "50%"), g.Text(s.Text))),
	}
}

// Nodes returns shapes as elements.
func Nodes(p Palette, shapes []Shape) g.Node {
	return g.Map(shapes, func(s Shape) g.Node { return s.SVG(p) })
}

// Frame returns the attributes of the svg element that holds the drawing.
func (d Drawing) Frame() g.Node {
	return g.Group{g.Attr("viewBox", Num(d.X)+" "+Num(d.Y)+" "+Num(d.W)+" "+Num(d.H)), g.Attr("fill", "none")}
}

// SVG returns the drawing as an svg element.
func (d Drawing) SVG(p Palette, attrs ...g.Node) g.Node {
	return g.El("svg", d.Frame(), g.Attr("role", "img"), g.Attr("aria-label", d.Title), g.Group(attrs),
		g.Map(d.Parts, func(part Part) g.Node { return Nodes(p, part.Shapes) }))
}

// SVGFile returns the drawing on white paper, as a file that needs no other.
func (d Drawing) SVGFile() string {
	d.Parts = append([]Part{{Shapes: []Shape{{Kind: Box, X: d.X, Y: d.Y, X2: d.X + d.W, Y2: d.Y + d.H, Fill: Paper}}}}, d.Parts...)
	return Markup(d.SVG(Print, g.Attr("xmlns", "http://www.w3.org/2000/svg"), number("width", d.W), number("height", d.H),
		g.Attr("font-family", "Helvetica, Arial, sans-serif"), g.El("title", g.Text(d.Title)))) + "\n"
}

// Markup renders a node.
func Markup(n g.Node) string {
	var b strings.Builder
	_ = n.Render(&b) // a strings.Builder takes everything
	return b.String()
}
