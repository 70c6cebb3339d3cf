package slide

import (
	"math"

	"github.com/arcclique/arcclique/internal/figure"
	"github.com/arcclique/arcclique/internal/lesson"
)

const (
	forestWidth  = 400
	forestHeight = 200
	column       = 80 // the room of a leaf
	level        = 58 // from a parent down to its children
	treeTop      = 44 // from the top of a tree's card to its root
	treeFoot     = 25
	treeGap      = 8
)

// A grove lays out the trees of H, each on a card that says its kind.
type grove struct {
	figure.Drawing
	f        *lesson.Frame
	tags     []string
	children [][]int
}

// Forest draws H.
func Forest(f *lesson.Frame) figure.Drawing {
	g := &grove{f: f, children: make([][]int, len(f.Forest))}
	g.tags, _ = figure.Tags(f.Scene())
	g.W, g.H = forestWidth, forestHeight
	var roots []int
	if f.Round != nil {
		for _, i := range f.Round.L {
			if v := f.Forest[i]; v.Parent >= 0 {
				g.children[v.Parent] = append(g.children[v.Parent], i)
			} else if v.Scanned {
				roots = append(roots, i)
			}
		}
	}
	if len(roots) == 0 {
		g.Title = "The forest is empty."
		g.Add(figure.Shape{Kind: figure.Label, X: g.W / 2, Y: g.H / 2, Text: "No trees yet", Size: 16, Fill: figure.Muted})
		return g.Drawing
	}

	// The cards go in rows, on paper that grows with their area.
	area := 0.0
	for _, root := range roots {
		w, h := g.card(root)
		area += (w + treeGap) * (h + treeGap)
		g.W = max(g.W, w)
	}
	g.W = max(g.W, math.Sqrt(1.2*area*forestWidth/forestHeight))
	var x, y, bottom float64
	for _, root := range roots {
		w, h := g.card(root)
		if x+w > g.W {
			x, y = 0, bottom+treeGap
		}
		g.tree(root, x, y, w, h)
		x, bottom = x+w+treeGap, max(bottom, y+h)
	}
	g.H = max(g.H, bottom)
	return g.Drawing
}

// measure returns a subtree's leaves and its levels below the top.
func (g *grove) measure(i int) (leaves, depth int) {
	for _, child := range g.children[i] {
		l, d := g.measure(child)
		leaves, depth = leaves+l, max(depth, d+1)
	}
	return max(leaves, 1), depth
}

func (g *grove) card(root int) (w, h float64) {
	leaves, depth := g.measure(root)
	return max(column*float64(leaves), 124), treeTop + level*float64(depth) + treeFoot
}

func (g *grove) tree(root int, x, y, w, h float64) {
	kind, ink := "B-tree", kindInk(g.f.IsA(root))
	switch {
	case root == g.f.Open:
		kind, ink = "open", figure.Text
	case g.f.IsA(root):
		kind = "A-tree"
	}
	caption := kind + ", w′ = " + g.f.Forest[root].Left.String()
	g.Title += kind + " with root " + g.f.Scene().Label(root) + ". "
	g.Add(
		figure.Shape{Kind: figure.Box, X: x + 1, Y: y + 1, X2: x + w - 1, Y2: y + h - 1, R: 8, Fill: figure.Wash, Stroke: ink, Width: 1, Dashed: root == g.f.Open},
		figure.Shape{Kind: figure.Label, X: x + w/2, Y: y + 14, Text: caption, Size: figure.FitText(caption, 15, w-4), Fill: ink})
	g.vertex(root, x+w/2, y+treeTop)
}

func (g *grove) vertex(i int, x, y float64) {
	leaves, _ := g.measure(i)
	left := x - column*float64(leaves)/2
	for _, child := range g.children[i] {
		own, _ := g.measure(child)
		at := left + column*float64(own)/2
		left += column * float64(own)
		edge := figure.Shape{Kind: figure.Line, X: x, Y: y + 15, X2: at, Y2: y + level - 15, Stroke: figure.Muted, Width: 1.5}
		weight := figure.Shape{Kind: figure.LeftLabel, X: (x+at)/2 + 8, Y: y + level/2, Text: g.f.Forest[child].Edge.String(), Size: 16, Bold: true, Fill: figure.Text}
		if at < x {
			weight.X -= 22 + figure.TextWidth(weight.Text, 16)
		} else if at > x {
			weight.X += 6
		}
		fresh := g.f.Root >= 0 && min(i, child) == min(g.f.Arc, g.f.Root) && max(i, child) == max(g.f.Arc, g.f.Root)
		if fresh || g.f.Phase == lesson.Proof {
			edge.Stroke, edge.Width, weight.Fill = figure.Bad, 3.5, figure.Bad
		}
		g.Add(edge, weight)
		g.Title += g.f.Scene().Label(child) + " is below " + g.f.Scene().Label(i) + " by an edge of " + weight.Text + ". "
		g.vertex(child, at, y+level)
	}
	shapes := chip(g.f, i, g.tags[i], x, y, 58)
	if i == g.f.Arc {
		shapes = append(shapes, halo(shapes[0], figure.Text, false))
	}
	g.AddFor(i, shapes...)
}
