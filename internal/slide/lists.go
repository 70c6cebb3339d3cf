package slide

import (
	"slices"
	"strconv"

	"github.com/arcclique/arcclique/internal/figure"
	"github.com/arcclique/arcclique/internal/scene"
)

// ListsHeight is the height of the picture that Lists draws.
const ListsHeight = 156

const chipHeight = 24

// chip draws a text about the origin, in the shape of arc i: round for an A-arc, square for a B-arc, and solid if it is in Q.
func (s Scan) chip(i int, suffix string, width float64) []figure.Shape {
	st := s.Style(i)
	box := figure.Shape{Kind: figure.Box, X: -width / 2, Y: -chipHeight / 2, X2: width / 2, Y2: chipHeight / 2, R: 3, Stroke: st.Ink, Fill: st.Fill(), Width: 1.5}
	if st.Round {
		box.R = chipHeight / 2
	}
	text := s.Layout.Names.Fit(i, figure.MinText, width-5-figure.TextWidth(suffix, figure.MinText)) + suffix
	shapes := []figure.Shape{box, figure.Fitted(figure.Shape{Kind: figure.Label, Text: text, Size: 14, Fill: st.Lettering(), Bold: true}, width-5)}
	if i == s.Arc {
		shapes = append(shapes, halo(box, figure.Text, false))
	}
	return shapes
}

// halo rings a chip.
func halo(box figure.Shape, ink figure.Ink, dashed bool) figure.Shape {
	return figure.Shape{Kind: figure.Box, X: box.X - 3, Y: box.Y - 3, X2: box.X2 + 3, Y2: box.Y2 + 3, R: box.R + 3, Stroke: ink, Width: 1.5, Dashed: dashed}
}

// Lists draws L with the weights and the coins left, R, and the waiting roots.
func (s Scan) Lists(width float64) figure.Drawing {
	const rowL, rowWeight, rowLeft, rowR, rowWaiting = 17, 42, 59, 91, 132
	d := figure.Drawing{W: width, H: ListsHeight, Title: "The lists are not built yet."}
	for _, row := range []struct {
		y    float64
		name string
	}{{rowL, "L"}, {rowWeight, "weight"}, {rowLeft, "left, w′"}, {rowR, "R"}, {rowWaiting - 7, "waiting"}, {rowWaiting + 8, "(AVAIL)"}} {
		d.Add(figure.Shape{Kind: figure.LeftLabel, Y: row.y, Text: row.name, Size: 12, Bold: len(row.name) == 1, Fill: figure.Muted})
	}
	for _, y := range []float64{71, 111} {
		d.Add(figure.Shape{Kind: figure.Line, Y: y, X2: width, Y2: y, Stroke: figure.Rule, Width: 1})
	}
	if !s.hasLists() {
		return d
	}
	d.Title = "L is " + s.list(s.knownL()) + ". R is " + s.list(s.knownR()) + ". Waiting, lowest first: " + s.list(s.Avail) + "."
	missing := s.Missing()
	pitch := figure.Clamp((width-listLeft)/float64(len(s.Round.L)), 38, 64)
	row := func(arcs []int, y float64, focus int) {
		for k, at := range window(&d, arcs, y, pitch, focus) {
			i := arcs[k]
			shapes := s.chip(i, "", pitch-8)
			if !s.Asking && y != rowL && slices.Contains(missing, i) {
				shapes = append(shapes, halo(shapes[0], figure.Bad, true))
			}
			if y == rowL {
				shapes = append(shapes, value(s.Scene().Arcs[i].Weight, rowWeight-rowL, pitch, false))
			}
			if y == rowL && s.Forest[i].Scanned {
				shapes = append(shapes, value(s.Forest[i].Left, rowLeft-rowL, pitch, i == s.Arc || i == s.Root))
			}
			d.Put(figure.Part{Arc: i, At: at, Shapes: shapes})
		}
	}
	row(s.knownL(), rowL, s.Arc)
	row(s.knownR(), rowR, s.Arc)
	row(s.Avail, rowWaiting, append(slices.Clip(missing), s.Root)[0])
	return d
}

const listLeft = 52

// window places as much of a list as fits, round the arc in focus, and counts the rest at either end.
func window(d *figure.Drawing, arcs []int, y, pitch float64, focus int) func(yield func(k int, at figure.Point) bool) {
	const countRoom = 27
	first, last, left := 0, len(arcs), float64(listLeft)
	if float64(len(arcs))*pitch > d.W-listLeft+0.01 {
		cells := max(int((d.W-listLeft-2*countRoom)/pitch), 1)
		first = min(max(slices.Index(arcs, focus)-cells/2, 0), len(arcs)-cells)
		last, left = first+cells, left+countRoom
		for k, hidden := range []int{first, len(arcs) - last} {
			if hidden > 0 {
				x := listLeft + countRoom/2 + float64(k)*(countRoom+float64(cells)*pitch)
				d.Add(figure.Shape{Kind: figure.Label, X: x, Y: y, Text: "+" + strconv.Itoa(hidden), Size: figure.MinText, Fill: figure.Muted})
			}
		}
	}
	return func(yield func(int, figure.Point) bool) {
		for k := first; k < last; k++ {
			if !yield(k, figure.Point{X: left + pitch*(float64(k-first)+0.5), Y: y}) {
				return
			}
		}
	}
}

func value(n scene.Number, y, width float64, changed bool) figure.Shape {
	return figure.Fitted(figure.Shape{Kind: figure.Label, Y: y, Text: n.String(), Size: 13, Bold: changed, Fill: figure.Text}, width-2)
}
