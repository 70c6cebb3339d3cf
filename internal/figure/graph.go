package figure

import (
	"math"

	"github.com/arcclique/arcclique/internal/scene"
)

// The most that the picture of the intersection graph shows.
const (
	MaxGraphArcs  = 40
	MaxGraphEdges = 400
)

// FitText returns the size, up to size, at which text is no wider than width.
func FitText(text string, size, width float64) float64 {
	return min(size, max(width, 12)/max(TextWidth(text, 1), 0.1))
}

// Graph draws the intersection graph, with its vertices in the dial's order. It
// returns false if the graph is past the limits.
func (l *Layout) Graph(s scene.Scene, member func(i int) bool) (Drawing, bool) {
	n := len(s.Arcs)
	if n > MaxGraphArcs {
		return Drawing{}, false
	}
	const reach = 150
	size := min(25, 0.85*math.Pi*reach/float64(n+3))
	at := make([][2]float64, n)
	for k := range n {
		i := k // an arc that is being drawn comes last
		if k < len(l.order) {
			i = l.order[k]
		}
		at[i][0], at[i][1] = Polar(reach-size-3, (float64(k)+0.5)/float64(n))
	}
	p := s.Problem()
	var light, heavy []Shape
	for i := range n {
		for j := range i {
			edge := Shape{Kind: Line, X: at[i][0], Y: at[i][1], X2: at[j][0], Y2: at[j][1], Stroke: Muted, Width: 1, Fade: 0.3}
			switch {
			case !p.Overlaps(i, j):
			case member(i) && member(j):
				edge.Stroke, edge.Width, edge.Fade = Clique, max(size/6, 1.2), 0
				heavy = append(heavy, edge)
			default:
				light = append(light, edge)
			}
		}
	}
	edges := len(light) + len(heavy)
	if edges > MaxGraphEdges {
		return Drawing{}, false
	}
	d := Drawing{X: -reach, Y: -reach, W: 2 * reach, H: 2 * reach,
		Title: "The intersection graph: " + scene.Count(n, "arc") + ", with " + scene.Count(edges, "pair") + " that overlap"}
	tags, _ := Tags(s)
	d.Add(append(light, heavy...)...)
	for i, tag := range tags {
		disc := Shape{Kind: Circle, X: at[i][0], Y: at[i][1], R: size, Fill: Paper, Stroke: Muted, Width: 1.5}
		name := Shape{Kind: Label, X: disc.X, Y: disc.Y, Text: tag, Size: FitText(tag, min(17, size), 1.75*size), Fill: Text}
		if member(i) {
			disc.Fill, disc.Stroke, name.Fill, name.Bold = Clique, Clique, Paper, true
		}
		d.AddFor(i, disc, name)
	}
	return d, true
}
