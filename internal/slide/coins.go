package slide

import (
	"math"
	"strconv"

	"github.com/arcclique/arcclique/internal/figure"
	"github.com/arcclique/arcclique/internal/scene"
)

// This file draws an arc's weight: as a stack of coins where those can be counted, and else as a bar.

const (
	mostCoins    = 12
	smallestCoin = 5.5
	largestCoin  = 17
	platePadding = 3.5
)

// A mint makes stacks of one design, each of which fits a cell.
type mint struct {
	cell     figure.Size
	heaviest scene.Number
	across   int     // the most coins in a row; 0 if weights are bars
	pitch    float64 // from coin to coin
}

func newMint(s scene.Scene, arcs []int, cell figure.Size) mint {
	m := mint{cell: cell, heaviest: 1}
	whole := true
	for _, i := range arcs {
		m.heaviest = max(m.heaviest, s.Arcs[i].Weight)
		whole = whole && s.Arcs[i].Weight%scene.One == 0
	}
	if !whole || m.heaviest > mostCoins*scene.One {
		return m
	}
	most := max(int(m.heaviest/scene.One), 1)
	for across := min(most, 3); across <= most; across++ {
		rows := (most + across - 1) / across
		pitch := min((cell.W-3*platePadding)/float64(across), (cell.H-3*platePadding)/float64(rows), largestCoin)
		if pitch >= smallestCoin && pitch > m.pitch {
			m.across, m.pitch = across, pitch
		}
	}
	return m
}

// size returns the room that a weight takes, about its middle.
func (m mint) size(weight scene.Number) figure.Size {
	if m.across == 0 {
		longest := min(m.cell.W-3*platePadding, 72)
		return figure.Size{W: max(longest*float64(weight)/float64(m.heaviest), 4), H: figure.Clamp(0.25*m.cell.H, 6, 11)}
	}
	count := max(int(weight/scene.One), 1)
	return figure.Size{W: m.pitch * float64(min(count, m.across)), H: m.pitch * float64((count+m.across-1)/m.across)}
}

// coinAt returns where a weight's k-th coin lies. Coins are stacked from the bottom, and spent from the top.
func (m mint) coinAt(weight scene.Number, k int) figure.Point {
	size, count := m.size(weight), int(weight/scene.One)
	row := k / m.across
	inRow := min(count-row*m.across, m.across)
	return figure.Point{X: m.pitch * (float64(k%m.across) - float64(inRow-1)/2), Y: size.H/2 - m.pitch*(float64(row)+0.5)}
}

// Coin draws one coin, round for an A-arc and else square.
func Coin(at figure.Point, r float64, round bool, ink figure.Ink) figure.Shape {
	if round {
		return figure.Shape{Kind: figure.Circle, X: at.X, Y: at.Y, R: r, Fill: ink}
	}
	r *= 0.92
	return figure.Shape{Kind: figure.Box, X: at.X - r, Y: at.Y - r, X2: at.X + r, Y2: at.Y + r, R: r / 5, Fill: ink}
}

// numbered reports whether a bar has room for its number above it.
func (m mint) numbered() bool { return m.across == 0 && m.cell.H >= 26 && m.cell.W >= 26 }

// bounds returns the box round a stack, with its number.
func (m mint) bounds(weight scene.Number) figure.Shape {
	size := m.size(weight)
	if m.numbered() {
		size.W = max(size.W, min(figure.TextWidth(weight.String(), figure.MinText), m.cell.W-2*platePadding))
		size.H += figure.MinText
	}
	w, h := size.W/2+platePadding, size.H/2+platePadding
	return figure.Shape{Kind: figure.Box, X: -w, Y: -h, X2: w, Y2: h, R: 5}
}

// stack draws a weight about the origin, with what has been spent struck out. An arc of Q stands on a plate.
func (m mint) stack(weight, left scene.Number, st figure.Style) []figure.Shape {
	plate := m.bounds(weight)
	plate.Fill, plate.Fade = figure.Paper, 0.3
	if st.Solid {
		plate.Fill, plate.Stroke, plate.Width, plate.Fade = figure.Paper, figure.Clique, 2, 0
	}
	shapes := []figure.Shape{plate}
	if m.across == 0 {
		shapes = append(shapes, m.bar(weight, left, st)...)
	}
	for k := 0; m.across > 0 && k < int(weight/scene.One); k++ {
		at, r := m.coinAt(weight, k), 0.44*m.pitch
		c := Coin(at, r, st.Round, st.Ink)
		if k < int(left/scene.One) {
			shapes = append(shapes, c)
			continue
		}
		c.Fill, c.Stroke, c.Width = st.Ink.Soft(), st.Ink, 1
		shapes = append(shapes, c, figure.Shape{Kind: figure.Line, X: at.X - 0.7*r, Y: at.Y + 0.7*r, X2: at.X + 0.7*r, Y2: at.Y - 0.7*r, Stroke: figure.Bad, Width: 1.6})
	}
	for k := 1; st.Faint && k < len(shapes); k++ {
		if shapes[k].Kind < figure.Label {
			shapes[k].Fade = 0.6
		}
	}
	return shapes
}

func (m mint) bar(weight, left scene.Number, st figure.Style) []figure.Shape {
	size, y := m.size(weight), 0.0
	var shapes []figure.Shape
	if m.numbered() {
		y = figure.MinText / 2
		number := figure.Shape{Kind: figure.Label, Y: -size.H / 2, Text: left.String(), Size: figure.MinText, Bold: true, Fill: st.Ink}
		shapes = append(shapes, figure.Fitted(number, m.cell.W))
	}
	whole := figure.Shape{Kind: figure.Box, X: -size.W / 2, Y: y - size.H/2 + 1, X2: size.W / 2, Y2: y + size.H/2, Stroke: st.Ink, Width: 1}
	if st.Round {
		whole.R = size.H / 2
	}
	kept := whole
	kept.X2, kept.Fill = whole.X+size.W*figure.Clamp(float64(left)/float64(max(weight, 1)), 0, 1), st.Ink
	shapes = append(shapes, hatched(kept.X2, whole.Y, whole.X2, whole.Y2), whole)
	if left > 0 {
		shapes = append(shapes, kept)
	}
	return shapes
}

// hatched marks a box as paid.
func hatched(x, y, x2, y2 float64) figure.Shape {
	return figure.Shape{Kind: figure.Outline, Stroke: figure.Bad, Width: 1.2, Path: figure.Hatch(x2-x, y2-y, func(along, across float64) figure.Point {
		return figure.Point{X: x + along, Y: y2 - across}
	})}
}

// flight returns the coins of this step's payment, on their way from the payer to the root.
func (s Scan) flight(m mint, from, to figure.Point) (parts []figure.Part) {
	count, r := int(s.Edge/scene.One), 0.44*m.pitch
	if m.across == 0 {
		count, r = int(math.Ceil(3*float64(s.Edge)/float64(m.heaviest))), 4.5
	}
	for k := range count {
		start, end := from, to
		if m.across > 0 {
			arcs := s.Scene().Arcs
			spent := m.coinAt(arcs[s.Arc].Weight, int(s.Forest[s.Arc].Left/scene.One)+count-1-k)
			struck := m.coinAt(arcs[s.Root].Weight, int(s.Forest[s.Root].Left/scene.One)+count-1-k)
			start, end = figure.Point{X: from.X + spent.X, Y: from.Y + spent.Y}, figure.Point{X: to.X + struck.X, Y: to.Y + struck.Y}
		}
		parts = append(parts, figure.Part{
			Arc: -1, Key: "coin " + strconv.Itoa(s.Step) + " " + strconv.Itoa(k), Beat: k, At: end, From: &start,
			Shapes: []figure.Shape{Coin(figure.Point{}, r, true, figure.KindA)},
		})
	}
	return parts
}
