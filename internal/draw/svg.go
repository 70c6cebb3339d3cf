package draw

import (
	"math"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"

	"github.com/arcclique/arcclique/internal/words"
)

// A markup is SVG being written. Shapes go straight into it and not through a
// tree of nodes, since a frame may hold thousands of numbers.
type markup struct{ strings.Builder }

func (m *markup) put(texts ...string) {
	for _, text := range texts {
		m.WriteString(text)
	}
}

// number writes a coordinate to a tenth, without the cost of formatting floats.
func (m *markup) number(x float64) {
	tenths := int64(math.Round(x * 10))
	if tenths < 0 {
		m.WriteByte('-')
		tenths = -tenths
	}
	var digits [24]byte
	m.Write(strconv.AppendInt(digits[:0], tenths/10, 10))
	if tenths%10 != 0 {
		m.WriteByte('.')
		m.WriteByte(byte('0' + tenths%10))
	}
}

// Num writes a coordinate to a tenth.
func Num(x float64) string {
	var m markup
	m.number(x)
	return m.String()
}

func (m *markup) attribute(name string, x float64) {
	m.put(" ", name, `="`)
	m.number(x)
	m.WriteByte('"')
}

func (m *markup) point(command string, origin, p Point) {
	m.WriteString(command)
	m.number(origin.X + p.X)
	m.WriteByte(' ')
	m.number(origin.Y + p.Y)
}

func (m *markup) path(origin Point, path Path) {
	m.WriteString(` d="`)
	for _, s := range path {
		switch s.Op {
		case Move:
			m.point("M", origin, s.To)
		case Draw:
			m.point("L", origin, s.To)
		case Bend:
			m.point("Q", origin, s.Via)
			m.point(" ", origin, s.To)
		case Round:
			m.round(origin, s)
		case Close:
			m.WriteByte('Z')
		}
	}
	m.WriteByte('"')
}

func (m *markup) round(origin Point, s Stroke) {
	flags := " 0 0 1 "
	if s.Sweep < 0 {
		flags = " 0 0 0 "
	}
	// Near half a turn, rounding the ends would move the centre; thirds are safe.
	pieces := 1 + int(2.999*math.Abs(s.Sweep))
	for k := 1; k <= pieces; k++ {
		m.point("A", Point{}, Point{s.R, s.R})
		m.point(flags, origin, At(s.R, s.From+s.Sweep*float64(k)/float64(pieces)))
	}
}

// path returns the way that a Line, an Arc or an Outline takes from its origin.
func (s Shape) path() Path {
	switch s.Kind {
	case Line:
		return make(Path, 0, 2).Move(Point{}).Draw(Point{s.X2 - s.X, s.Y2 - s.Y})
	case Arc:
		return make(Path, 0, 2).Round(s.R, s.From, s.Sweep)
	default:
		return s.Path
	}
}

// shape writes an element, with some more attributes. It expects to inherit fill="none".
func (m *markup) shape(s Shape, p Palette, more string) {
	switch s.Kind {
	case Line, Arc, Outline:
		m.WriteString("<path")
		m.path(Point{s.X, s.Y}, s.path())
	case Box:
		m.WriteString("<rect")
		m.attribute("x", s.X)
		m.attribute("y", s.Y)
		m.attribute("width", max(s.X2-s.X, 0))
		m.attribute("height", max(s.Y2-s.Y, 0))
		m.attribute("rx", s.R)
	case Circle:
		m.WriteString("<circle")
		m.attribute("cx", s.X)
		m.attribute("cy", s.Y)
		m.attribute("r", s.R)
	default:
		m.text(s, p)
		return
	}
	m.paint(s, p)
	m.put(more, "/>")
}

func (m *markup) paint(s Shape, p Palette) {
	m.WriteString(p(s.Stroke, s.Fill))
	if s.Width > 0 {
		m.attribute("stroke-width", max(s.Width, 0.1))
	}
	if s.Dashed {
		m.point(` stroke-dasharray="`, Point{}, Point{3 + s.Width, 2.5 + s.Width/2})
		m.WriteByte('"')
	}
	if s.Capped {
		m.WriteString(` stroke-linecap="round" stroke-linejoin="round"`)
	}
	if s.Fade > 0 {
		// Plain opacity would cost the browser a layer for each shape.
		m.attribute("fill-opacity", 1-s.Fade)
		m.attribute("stroke-opacity", 1-s.Fade)
	}
}

// upsideDown reports whether text that ran clockwise at this angle would be.
func upsideDown(turn float64) bool { return math.Abs(Fraction(turn)-0.5) < 0.25 }

func (m *markup) text(s Shape, p Palette) {
	// Not every reader of SVG knows dominant-baseline, so the baseline is placed by hand.
	drop := 0.35 * s.Size
	track := ""
	if s.Kind == ArcLabel {
		track = m.track(s, drop)
	}
	m.WriteString("<text")
	m.paint(s, p)
	m.attribute("font-size", s.Size)
	if s.Stroke != "" {
		m.WriteString(` paint-order="stroke" stroke-linejoin="round"`)
	}
	if s.Bold {
		m.WriteString(` font-weight="700"`)
	}
	if s.Italic {
		m.WriteString(` font-style="italic" font-family="Georgia, serif"`)
	}
	if s.Kind == RightLabel {
		m.WriteString(` text-anchor="end"`)
	} else if s.Kind != LeftLabel {
		m.WriteString(` text-anchor="middle"`)
	}
	if s.Kind == UpLabel {
		m.point(` transform="rotate(-90 `, Point{}, Point{s.X, s.Y})
		m.WriteString(`)"`)
	}
	if s.Kind == ArcLabel {
		m.put(`><textPath href="#`, track, `" startOffset="50%">`, Escape(s.Text), "</textPath></text>")
		return
	}
	m.attribute("x", s.X)
	m.attribute("y", s.Y+drop)
	m.put(">", Escape(s.Text), "</text>")
}

// track writes the path that an ArcLabel follows, and returns its id.
func (m *markup) track(s Shape, drop float64) string {
	r, sweep := s.R-drop, 0.66
	if upsideDown(s.From) {
		r, sweep = s.R+drop, -sweep
	}
	// The id spells the track's place, so two figures in one page cannot mix theirs up.
	id := "arc_" + Num(r) + "_" + Num(1000*Fraction(s.From)) + "_" + Num(s.X) + "_" + Num(s.Y)
	m.put(`<path id="`, id, `"`)
	m.path(Point{s.X, s.Y}, Path{}.Round(r, s.From-sweep/2, sweep))
	m.WriteString("/>")
	return id
}

// SVG returns the shape as an element with some more attributes.
func (s Shape) SVG(p Palette, attributes ...g.Node) g.Node {
	var m, more markup
	for _, a := range attributes {
		_ = a.Render(&more) // a strings.Builder takes everything
	}
	m.shape(s, p, more.String())
	return g.Raw(m.String())
}

// Nodes returns shapes as elements.
func Nodes(p Palette, shapes []Shape) g.Node {
	var m markup
	m.Grow(160 * len(shapes))
	for _, s := range shapes {
		m.shape(s, p, "")
	}
	return g.Raw(m.String())
}

// Frame returns the attributes of the svg element that holds the drawing.
func (d Drawing) Frame() g.Node {
	return g.Group{g.Attr("viewBox", Num(d.X)+" "+Num(d.Y)+" "+Num(d.W)+" "+Num(d.H)), g.Attr("fill", "none")}
}

// SVG returns the drawing as an svg element.
func (d Drawing) SVG(p Palette, attrs ...g.Node) g.Node {
	return g.El("svg", d.Frame(), g.Attr("role", "img"), g.Attr("aria-label", d.Title), g.Group(attrs), Nodes(p, d.Shapes()))
}

// SVGFile returns the drawing on white paper, as a file that needs no other.
func (d Drawing) SVGFile() string {
	d.Parts = append([]Part{{Shapes: []Shape{{Kind: Box, X: d.X, Y: d.Y, X2: d.X + d.W, Y2: d.Y + d.H, Fill: Paper}}}}, d.Parts...)
	return Markup(d.SVG(Print, g.Attr("xmlns", "http://www.w3.org/2000/svg"), g.Attr("width", Num(d.W)), g.Attr("height", Num(d.H)),
		g.Attr("font-family", "Helvetica, Arial, sans-serif"), g.If(words.Code() != words.EnglishCode, g.Attr("xml:lang", words.Code())),
		g.El("title", g.Text(d.Title)))) + "\n"
}

// Markup renders a node.
func Markup(n g.Node) string {
	var b strings.Builder
	_ = n.Render(&b) // a strings.Builder takes everything
	return b.String()
}

// Escape makes text safe in HTML, within an attribute too.
func Escape(text string) string { return Markup(g.Text(text)) }
