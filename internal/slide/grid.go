package slide

import (
	"slices"

	"github.com/arcclique/arcclique/internal/figure"
)

// This file places the arcs in the plane. Each has a column, by its place in L,
// and a row, by its place in R. If there is not room for all, those round the
// scan line keep their size and the rest are squeezed; the order never changes.

// The least cell that shows an arc's weight, and the cell of an arc near the scan line in a long round.
var (
	leastCell = figure.Size{W: 21, H: 17}
	nearCell  = figure.Size{W: 44, H: 30}
)

// A grid is the plane's columns and rows.
type grid struct {
	left, top, right, bottom float64

	cell    figure.Size // of an arc that is shown in full
	full    []bool      // by arc
	columns []float64   // their edges, from the left
	rows    []float64   // their edges, from the bottom
	across  []int       // by arc: its column
	up      []int       // by arc: its row
}

func (s Scan) newGrid(left, top, right, bottom float64) *grid {
	r := s.Round
	g := &grid{left: left, top: top, right: right, bottom: bottom, across: r.Across, up: r.Up, full: make([]bool, len(r.Roles))}
	count := float64(len(r.L))
	g.cell = figure.Size{W: (right - left) / count, H: (bottom - top) / count}
	shown := r.L
	if g.cell.W < leastCell.W || g.cell.H < leastCell.H {
		const share = 0.74 // of the room, for the arcs near the scan line
		most := max(int(share*min((right-left)/nearCell.W, (bottom-top)/nearCell.H)), 3)
		shown = s.nearScan(min(most, len(r.L)))
		if len(shown) < len(r.L) {
			g.cell = figure.Size{W: share * (right - left) / float64(len(shown)), H: share * (bottom - top) / float64(len(shown))}
		}
	}
	for _, i := range shown {
		g.full[i] = true
	}
	g.columns = g.edges(r.L, len(shown), left, right, g.cell.W)
	g.rows = g.edges(r.R, len(shown), bottom, top, -g.cell.H)
	return g
}

// edges divides a length between the arcs of a list.
func (g *grid) edges(list []int, shown int, from, to, cell float64) []float64 {
	squeezed := (to - from - cell*float64(shown)) / float64(max(len(list)-shown, 1))
	edges := []float64{from}
	for _, i := range list {
		if g.full[i] {
			from += cell
		} else {
			from += squeezed
		}
		edges = append(edges, from)
	}
	return edges
}

// nearScan returns the arcs that matter most in this step: the payer, whom it pays, and their neighbours in L.
func (s Scan) nearScan(most int) (arcs []int) {
	take := func(more ...int) {
		for _, i := range more {
			if i >= 0 && len(arcs) < most && !slices.Contains(arcs, i) {
				arcs = append(arcs, i)
			}
		}
	}
	a, b := s.focus()
	take(s.Arc, a, b)
	if a >= 0 {
		higher := s.WaitingAbove(a)
		take(higher[:min(len(higher), 3)]...)
	}
	list := s.Round.L
	if len(arcs) == 0 { // no scan line: show some from all along L
		for k := range most {
			take(list[(2*k+1)*len(list)/(2*most)])
		}
		return arcs
	}
	at := s.Round.Across[arcs[0]]
	for away := 1; len(arcs) < most; away++ {
		take(list[max(at-away, 0)], list[min(at+away, len(list)-1)])
	}
	return arcs
}

// at returns the middle of arc i's cell.
func (g *grid) at(i int) figure.Point {
	column, row := g.across[i], g.up[i]
	return figure.Point{X: (g.columns[column] + g.columns[column+1]) / 2, Y: (g.rows[row] + g.rows[row+1]) / 2}
}

// shadow returns the box above arc i and to its left.
func (g *grid) shadow(i int) figure.Shape {
	at := g.at(i)
	return figure.Shape{Kind: figure.Box, X: g.left, Y: g.top, X2: at.X, Y2: at.Y, Fill: figure.SoftA}
}

// staircase returns the edge of some A-arcs' shadows, each taken to hold its
// arc's own cell, from the bottom left corner to the top right. The arcs are in L-order.
func (g *grid) staircase(kept []int) figure.Path {
	path := figure.Path{}.Move(figure.Point{X: g.left, Y: g.bottom})
	x := g.left
	for k, i := range kept {
		// An arc that has a lower one to its right lies in that one's shadow, and makes no stair.
		if slices.ContainsFunc(kept[k+1:], func(j int) bool { return g.up[j] < g.up[i] }) {
			continue
		}
		y := g.rows[g.up[i]]
		path = path.Draw(figure.Point{X: x, Y: y})
		x = g.columns[g.across[i]+1]
		path = path.Draw(figure.Point{X: x, Y: y})
	}
	return path.Draw(figure.Point{X: x, Y: g.top}).Draw(figure.Point{X: g.right, Y: g.top})
}
