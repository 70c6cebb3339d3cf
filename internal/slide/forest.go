package slide

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/arcclique/arcclique/internal/figure"
	"github.com/arcclique/arcclique/internal/order"
)

// This file draws the forest H. A payment always joins two roots, so where there
// is not room for all, it shows the tops of the newest trees and counts the rest.

const (
	leafWidth = 68
	treeTop   = 33 // from the top of a tree's card to its root
	treeFoot  = 18
	treeGap   = 6
	moreRoom  = 14 // for a count of what is left out
)

// A twig is as much of a subtree as is drawn.
type twig struct {
	arc           int
	children      []twig
	hidden        int // arcs under it that are not drawn
	leaves, depth int
}

// A grove lays out the trees, each on a card that says its kind.
type grove struct {
	figure.Drawing
	Scan
	children [][]int // by arc, in L-order
	level    float64 // from a parent down to its children
	vertices []figure.Part
}

// Trees draws the payments as trees.
func (s Scan) Trees(size figure.Size) figure.Drawing {
	g := &grove{Scan: s, children: make([][]int, len(s.Forest))}
	g.W, g.H = size.W, size.H
	var roots []int
	for k := 0; s.hasLists() && k < len(s.Round.L); k++ {
		i := s.Round.L[k]
		if v := s.Forest[i]; v.Parent >= 0 {
			g.children[v.Parent] = append(g.children[v.Parent], i)
		} else if v.Scanned {
			roots = append(roots, i)
		}
	}
	if len(roots) == 0 {
		g.Title = "The forest is empty."
		g.Paragraph("Each payment will hang one arc under another, and so make trees.", 0, 2, g.W, figure.Shape{Size: 13, Fill: figure.Muted})
		return g.Drawing
	}

	const leastLevel, mostLevel = 38, 50
	room := g.H - treeTop - treeFoot
	var trees []twig
	deepest := 1
	for _, root := range roots {
		t := g.prune(root, max(int(g.W/leafWidth), 1), max(int((room-moreRoom)/leastLevel), 1))
		trees, deepest = append(trees, t), max(deepest, t.depth)
	}
	g.level = figure.Clamp((room-moreRoom)/float64(deepest), leastLevel, mostLevel)
	// The oldest trees make way first, but never the one that the scan is at.
	for len(trees) > 1 && g.shelve(trees, nil)+moreRoom*float64(min(len(roots)-len(trees), 1)) > g.H {
		oldest := slices.IndexFunc(trees, func(t twig) bool { return s.Arc < 0 || t.arc != s.RootOf(s.Arc) })
		trees = slices.Delete(trees, oldest, oldest+1)
	}
	bottom := g.shelve(trees, g.tree)
	if more := len(roots) - len(trees); more > 0 {
		text := "and " + strconv.Itoa(more) + " more"
		g.Title += "There are " + strconv.Itoa(len(roots)) + " trees in all."
		g.Add(figure.Shape{Kind: figure.LeftLabel, X: 2, Y: min(bottom+10, g.H-7), Text: text, Size: 12, Fill: figure.Muted})
	}
	// Vertices keep their order from step to step, so that the page can keep their nodes.
	g.vertices = order.Sorted(g.vertices, func(a, b figure.Part) int { return cmp.Compare(a.Arc, b.Arc) })
	g.Parts = append(g.Parts, g.vertices...)
	return g.Drawing
}

func (g *grove) size(i int) int {
	count := 1
	for _, child := range g.children[i] {
		count += g.size(child)
	}
	return count
}

// prune cuts a subtree down to some leaves and levels. It keeps this step's payment, and then the latest arcs.
func (g *grove) prune(i, leaves, levels int) twig {
	t := twig{arc: i}
	children := slices.Clone(g.children[i])
	for len(children) > leaves || levels == 0 && len(children) > 0 {
		k := max(slices.IndexFunc(children, func(child int) bool { return !g.isFresh(child) }), 0)
		t.hidden += g.size(children[k])
		children = slices.Delete(children, k, k+1)
	}
	for k, child := range children {
		sub := g.prune(child, leaves-t.leaves-(len(children)-1-k), levels-1)
		t.children, t.leaves, t.depth = append(t.children, sub), t.leaves+sub.leaves, max(t.depth, sub.depth+1)
	}
	t.leaves = max(t.leaves, 1)
	return t
}

// shelve puts the cards in rows, and returns where the last row ends. It calls draw, if that is given, for each.
func (g *grove) shelve(trees []twig, draw func(t twig, card figure.Shape)) (bottom float64) {
	var x, y float64
	for _, t := range trees {
		w, h := max(leafWidth*float64(t.leaves), leafWidth+18), treeTop+g.level*float64(t.depth)+treeFoot
		if x > 0 && x+w > g.W {
			x, y = 0, bottom+treeGap
		}
		if draw != nil {
			draw(t, figure.Shape{Kind: figure.Box, X: x, Y: y, X2: x + w, Y2: y + h, R: 8, Fill: figure.Wash})
		}
		x, bottom = x+w+treeGap, max(bottom, y+h)
	}
	return bottom
}

func (g *grove) tree(t twig, card figure.Shape) {
	kind, ink := "B-tree", g.Style(t.arc).Ink
	switch {
	case t.arc == g.Open:
		kind, ink = "its turn", figure.Text
	case g.IsA(t.arc):
		kind = "A-tree"
	}
	middle := (card.X + card.X2) / 2
	g.Title += g.name(t.arc) + " is a root, with " + g.Forest[t.arc].Left.String() + " left (" + kind + "). "
	g.Put(figure.Part{Arc: -1, Key: "card " + between(figure.Point{X: card.X, Y: card.Y}, figure.Point{X: card.X2, Y: card.Y2}), Shapes: []figure.Shape{
		card, {Kind: figure.Label, X: middle, Y: card.Y + 10, Text: kind, Size: figure.MinText, Fill: ink},
	}})
	g.vertex(t, figure.Point{X: middle, Y: card.Y + treeTop})
}

func (g *grove) vertex(t twig, at figure.Point) {
	left := at.X - leafWidth*float64(t.leaves)/2
	for _, child := range t.children {
		below := figure.Point{X: left + leafWidth*float64(child.leaves)/2, Y: at.Y + g.level}
		left += leafWidth * float64(child.leaves)
		g.payment(child.arc, at, below)
		g.vertex(child, below)
	}
	v := g.Forest[t.arc]
	shapes := g.chip(t.arc, "", leafWidth-14)
	if v.Parent < 0 { // only a root has coins left
		shapes = g.chip(t.arc, " · "+v.Left.String(), leafWidth+8)
	}
	if t.hidden > 0 {
		count := figure.Shape{Kind: figure.LeftLabel, X: 10, Y: chipHeight/2 + 5, Text: "+" + strconv.Itoa(t.hidden), Size: figure.MinText, Fill: figure.Muted, Stroke: figure.Wash, Width: 3}
		shapes = append(shapes, count)
	}
	g.vertices = append(g.vertices, figure.Part{Arc: t.arc, Key: arcKey(t.arc), At: at, Shapes: shapes})
}

// payment draws the line by which arc i hangs.
func (g *grove) payment(i int, from, to figure.Point) {
	v := g.Forest[i]
	line := figure.Shape{Kind: figure.Line, X: from.X, Y: from.Y + chipHeight/2, X2: to.X, Y2: to.Y - chipHeight/2, Stroke: figure.Bad, Width: 1.8, Dashed: v.Edge == 0}
	if g.isFresh(i) {
		line.Width = 3.5
	}
	amount := figure.Shape{Kind: figure.LeftLabel, X: to.X + 6, Y: line.Y2 - 8, Text: v.Edge.String(), Size: 13, Bold: true, Fill: figure.Bad}
	if to.X < from.X {
		amount.Kind, amount.X = figure.RightLabel, to.X-4
	}
	g.Title += g.name(i) + " hangs under " + g.name(v.Parent) + " by a payment of " + amount.Text + ". "
	g.Put(figure.Part{Arc: -1, Key: "line " + between(from, to), Beat: 1, Shapes: []figure.Shape{line, figure.Fitted(amount, leafWidth/2+4)}})
}
