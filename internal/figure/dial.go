package figure

import (
	"math"
	"strings"

	"github.com/arcclique/arcclique/internal/scene"
)

// A Style says how an arc stands out. Meaning is carried by the stroke as well as by the ink.
type Style struct {
	Ink    Ink
	Heavy  bool
	Dashed bool
	Pale   bool
}

// The styles of arcs in and out of the clique.
var (
	Member   = Style{Ink: Clique, Heavy: true}
	Outsider = Style{Ink: Muted}
)

// StyleIn returns Member or Outsider.
func StyleIn(member bool) Style {
	if member {
		return Member
	}
	return Outsider
}

// Square returns the empty paper of a dial.
func Square(title string) Drawing {
	return Drawing{X: -Reach, Y: -Reach, W: 2 * Reach, H: 2 * Reach, Title: title}
}

// Face returns the ring with its ticks.
func (l *Layout) Face(scale scene.Scale) []Shape {
	shapes := []Shape{
		{Kind: Circle, R: l.Ring, Fill: Paper},
		{Kind: Circle, R: l.Ring + 6, Stroke: Wash, Width: 12},
		{Kind: Circle, R: l.Ring, Stroke: Muted, Width: 1.5},
	}
	size := 10 + l.Ring/20
	if scale.Calendar() {
		size -= 1.5
	}
	for _, t := range scale.Ticks() {
		if t.Size > 0 {
			shapes = append(shapes, Spoke(t.Turn, l.Ring, l.Ring-4.5*float64(t.Size), Muted, 0.75*float64(t.Size)))
		}
		if t.Label != "" {
			// A label at the side must stand further in than one at the top.
			x, y := Polar(1, t.Turn)
			r := l.Ring - 5 - 4*float64(t.Size) - math.Hypot(x*TextWidth(t.Label, size)/2, y*size*0.6)
			shapes = append(shapes, Shape{Kind: Label, X: r * x, Y: r * y, Text: t.Label, Size: size, Fill: Muted})
		}
	}
	return shapes
}

// Hub returns a figure and its caption for the middle of the dial.
func (l *Layout) Hub(figure, caption string, ink Ink) []Shape {
	size := FitText(figure, 0.4*l.Ring, 1.7*(l.Ring-l.tickRoom))
	small := 8 + l.Ring/16
	return []Shape{
		{Kind: Label, Y: -small / 2, Text: figure, Size: size, Bold: true, Fill: ink},
		{Kind: Label, Y: size/2 + small/4, Text: caption, Size: small, Fill: Muted},
	}
}

// Stroke returns the width of an arc's line.
func (l *Layout) Stroke(heavy bool) float64 {
	if heavy {
		return min(11, max(0.24*l.Pitch, min(0.8*l.Pitch, 5), 0.1))
	}
	return min(3, max(0.12*l.Pitch, min(0.3*l.Pitch, 1.5), 0.1))
}

// ArcShapes returns arc i with its ends and, if there is room, its label.
func (l *Layout) ArcShapes(s scene.Scene, i int, style Style) []Shape {
	from, sweep := Span(s, i)
	r, width := l.Radius(i), l.Stroke(style.Heavy)
	line := Shape{Kind: Arc, R: r, From: from, Sweep: sweep, Stroke: style.Ink, Width: width, Dashed: style.Dashed}
	if style.Pale {
		line.Fade = 0.6
	}
	shapes := []Shape{line}
	if l.Pitch >= 6 || sweep*r < 0.5 {
		half := max(min(width/2+3, 0.45*l.Pitch), 1)
		for _, turn := range [2]float64{from, from + sweep} {
			end := Spoke(turn, r-half, r+half, style.Ink, min(2.5, half))
			end.Fade = line.Fade
			shapes = append(shapes, end)
		}
	}
	if l.Font > 0 {
		label := Shape{Kind: ArcLabel, R: r + l.Stroke(true)/2 + 0.6*l.Font, From: from + sweep/2, Text: l.Caption(s, i), Size: l.Font, Fill: style.Ink, Bold: style.Heavy}
		if style.Pale {
			label.Fade = 0.3
		}
		shapes = append(shapes, label)
	}
	return shapes
}

// Needle returns a dashed line across all lanes, labelled at its tip.
func (l *Layout) Needle(turn float64, label Shape) []Shape {
	line := Spoke(turn, l.Ring, Reach-28, label.Fill, 1.5)
	line.Dashed = true
	label.R, label.From = Reach-15, turn
	if label.Kind == Label {
		label.X, label.Y = Polar(label.R, turn)
		label.R = 0
	}
	return []Shape{line, label}
}

// PeakShapes marks the stretch of the circle that carries the most weight. It goes under the face.
func (l *Layout) PeakShapes(a scene.Answer) []Shape {
	if a.Peak.Weight == 0 {
		return nil
	}
	period := float64(a.Scene.Scale.Period())
	from, sweep := float64(a.Peak.At)/period, float64(a.Scene.Scale.Wrap(a.Peak.Until-a.Peak.At))/period
	if a.Scene.Inclusive() {
		sweep += 1 / period
	}
	band := Shape{Kind: Arc, R: (l.Ring + Reach - 28) / 2, Width: Reach - 28 - l.Ring, From: from, Sweep: sweep, Stroke: Peak, Fade: 0.9}
	label := Shape{Kind: ArcLabel, Text: "peak " + scene.Number(a.Peak.Weight).String(), Size: 19, Fill: Peak, Bold: true}
	needle := l.Needle(from+sweep/2, label)
	if sweep > 0.02 {
		needle = needle[1:] // the band is plain enough without the line
	}
	return append([]Shape{band}, needle...)
}

// Overview stands in for arcs that are too many to draw. It shows how many arcs,
// and how many members, lie over each degree. The answer may be nil.
func (l *Layout) Overview(s scene.Scene, a *scene.Answer) []Shape {
	const bins = 360
	type profile [2*bins + 2]int
	var all, members profile
	add := func(p *profile, i int) {
		from, sweep := Span(s, i)
		first := int(from * bins)
		p[first]++
		p[min(int((from+sweep)*bins)+1, first+bins)]--
	}
	for i := range s.Arcs {
		add(&all, i)
	}
	if a != nil {
		for _, i := range a.Members {
			add(&members, i)
		}
	}
	var shapes []Shape
	most := 1
	for k, p := range []*profile{&all, &members} {
		var depth [bins]int
		sum := 0
		for b, change := range p {
			sum += change
			depth[b%bins] += sum
		}
		for _, d := range depth {
			most = max(most, d)
		}
		for b, d := range depth {
			if d > 0 {
				height := max((outerLane-l.Ring)*float64(d)/float64(most), 2)
				shapes = append(shapes, Shape{Kind: Arc, R: l.Ring + 14 + height/2, Width: height, From: float64(b) / bins, Sweep: 2.0 / bins, Stroke: []Ink{Rule, Clique}[k]})
			}
		}
	}
	return shapes
}

// Dial draws a scene whose arcs have the given styles, over some shapes.
func (l *Layout) Dial(s scene.Scene, title string, under []Shape, style func(i int) Style) Drawing {
	d := Square(title)
	d.Add(under...)
	d.Add(l.Face(s.Scale)...)
	for i := range l.lanes {
		d.AddFor(i, l.ArcShapes(s, i, style(i))...)
	}
	return d
}

// Bare draws a scene without giving away its clique.
func Bare(s scene.Scene) Drawing {
	l := NewLayout(s, nil)
	d := l.Dial(s, scene.Count(len(s.Arcs), "arc")+" on a circle", nil, func(int) Style { return Style{Ink: Text} })
	if len(s.Arcs) > MaxDialArcs {
		d.Add(l.Overview(s, nil)...)
	}
	return d
}

// Solved draws a scene with its clique and its peak.
func Solved(a scene.Answer) Drawing {
	l := NewLayout(a.Scene, nil)
	d := l.Dial(a.Scene, a.Headline(), l.PeakShapes(a), func(i int) Style { return StyleIn(a.Has(i)) })
	if len(a.Scene.Arcs) > MaxDialArcs {
		d.Add(l.Overview(a.Scene, &a)...)
	}
	d.Add(l.Hub(scene.Number(a.Weight).String(), "clique", Clique)...)
	return d
}

// Paragraph sets text in lines of at most this width, from the top left corner
// x, y. It returns the y below the last line.
func (d *Drawing) Paragraph(text string, x, y, width float64, style Shape) float64 {
	style.Kind, style.X = LeftLabel, x
	flush := func(line string) {
		style.Y, style.Text = y+0.7*style.Size, line
		d.Add(style)
		y += 1.4 * style.Size
	}
	line := ""
	for word := range strings.FieldsSeq(text) {
		if line != "" && 0.9*TextWidth(line+word, style.Size) > width {
			flush(line)
			line = ""
		}
		line = strings.TrimPrefix(line+" "+word, " ")
	}
	if line != "" {
		flush(line)
	}
	return y
}
