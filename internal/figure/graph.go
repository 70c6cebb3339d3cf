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

// Graph draws the intersection graph, with its vertices in the dial's order. It
// returns false if the graph is past the limits.
func (l *Layout) Graph(s scene.Scene, side float64, member func(i int) bool) (Drawing, bool) {
	n := len(s.Arcs)
	if n > MaxGraphArcs {
		return Drawing{}, false
	}
	reach := side / 2
	size := min(28, 0.85*math.Pi*reach/float64(n+3))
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
	d.Add(append(light, heavy...)...)
	for i := range n {
		disc := Shape{Kind: Circle, X: at[i][0], Y: at[i][1], R: size, Fill: SoftMuted, Stroke: Muted, Width: 1.2}
		name := Shape{Kind: Label, X: disc.X, Y: disc.Y, Text: l.Name(s, i, 7), Size: 14, Fill: Text}
		if member(i) {
			disc.Fill, disc.Stroke, name.Fill, name.Bold = Clique, Clique, Reverse, true
		}
		d.AddFor(i, disc, Fitted(name, 1.9*size))
	}
	return d, true
}
