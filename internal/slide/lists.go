package slide

import (
	"slices"
	"strconv"

	"github.com/arcclique/arcclique/internal/figure"
	"github.com/arcclique/arcclique/internal/lesson"
)

const (
	panelWidth = 460
	listLeft   = 62
	maxCells   = 8 // shown at once; a longer list shows the part round the cursor
)

// chip draws an arc as a labelled box: round for an A-arc, square for a B-arc,
// and filled if it is in Q.
func chip(f *lesson.Frame, i int, tag string, x, y, width float64) []figure.Shape {
	ink := kindInk(f.IsA(i))
	box := figure.Shape{Kind: figure.Box, X: x - width/2, Y: y - 15, X2: x + width/2, Y2: y + 15, R: 3, Stroke: ink, Fill: figure.Paper, Width: 2}
	name := figure.Shape{Kind: figure.Label, X: x, Y: y, Text: tag, Size: figure.FitText(tag, 18, width-10), Fill: ink, Bold: true}
	if f.IsA(i) {
		box.R = 15
	}
	if f.InQ[i] {
		box.Fill, name.Fill = ink, figure.Paper
	}
	return []figure.Shape{box, name}
}

// halo rings a chip.
func halo(box figure.Shape, ink figure.Ink, dashed bool) figure.Shape {
	return figure.Shape{Kind: figure.Box, X: box.X - 4, Y: box.Y - 4, X2: box.X2 + 4, Y2: box.Y2 + 4, R: box.R + 4, Stroke: ink, Width: 2.5, Dashed: dashed}
}

// Lists draws L with the weights and the scan's cursor, R, and AVAIL. With
// hints, it rings the roots that miss the arc at the cursor.
func Lists(f *lesson.Frame, hints bool) figure.Drawing {
	d := figure.Drawing{W: panelWidth, H: 196, Title: "The lists are not built yet."}
	const rowL, rowW, rowLeft, rowR, rowAvail = 24, 57, 79, 121, 171
	for k, y := range []float64{rowL, rowW, rowLeft, rowR, rowAvail} {
		name := []string{"L", "w", "w′", "R", "AVAIL"}[k]
		d.Add(figure.Shape{Kind: figure.LeftLabel, X: 2, Y: y, Text: name, Size: figure.FitText(name, 19, 48), Italic: k < 4, Bold: k != 1 && k != 2, Fill: figure.Text})
	}
	for _, y := range []float64{96, 146} {
		d.Add(figure.Shape{Kind: figure.Line, Y: y, X2: panelWidth, Y2: y, Stroke: figure.Rule, Width: 1})
	}
	if f.Round == nil || f.Phase < lesson.Lists {
		return d
	}
	s := f.Scene()
	d.Title = "L is " + inOrder(f, f.Round.L) + ". R is " + inOrder(f, f.Round.R) + ". AVAIL is " + inOrder(f, f.Avail) + "."
	tags, _ := figure.Tags(s)
	missing := f.Missing()
	listCells := min(max(len(f.Round.L), 6), maxCells)
	row := func(arcs []int, y float64, focus int) {
		first, last, pitch := 0, len(arcs), float64(panelWidth-listLeft)/float64(listCells)
		left := listLeft + pitch/2
		if len(arcs) > listCells {
			first = min(max(slices.Index(arcs, focus)-2, 0), len(arcs)-listCells+1)
			last, left = first+listCells-1, left+pitch/2
			for k, hidden := range []int{first, len(arcs) - last} {
				if hidden > 0 {
					d.Add(figure.Shape{Kind: figure.Label, X: listLeft + pitch/4 + float64(k)*(maxCells-0.5)*pitch, Y: y, Text: "+" + strconv.Itoa(hidden), Size: 13, Fill: figure.Muted})
				}
			}
		}
		for k, i := range arcs[first:last] {
			x := left + pitch*float64(k)
			shapes := chip(f, i, tags[i], x, y, pitch-10)
			if i == f.Arc {
				shapes = append(shapes, halo(shapes[0], figure.Text, false))
			} else if hints && y != rowL && slices.Contains(missing, i) {
				shapes = append(shapes, halo(shapes[0], figure.Bad, true))
			}
			if y == rowL {
				shapes = append(shapes, value(s.Arcs[i].Weight.String(), x, rowW, pitch, false))
				if f.Forest[i].Scanned {
					shapes = append(shapes, value(f.Forest[i].Left.String(), x, rowLeft, pitch, i == f.Arc || i == f.Root))
				}
			}
			d.AddFor(i, shapes...)
		}
	}
	row(f.Round.L, rowL, f.Arc)
	row(f.Round.R, rowR, f.Arc)
	row(f.Avail, rowAvail, append(missing, f.Root)[0])
	if len(f.Avail) == 0 {
		d.Add(figure.Shape{Kind: figure.LeftLabel, X: listLeft + 8, Y: rowAvail, Text: "empty", Size: 16, Fill: figure.Muted})
	}
	return d
}

func value(text string, x, y, width float64, changed bool) figure.Shape {
	return figure.Shape{Kind: figure.Label, X: x, Y: y, Text: text, Size: figure.FitText(text, 17, width-4), Bold: changed, Fill: figure.Text}
}

func inOrder(f *lesson.Frame, arcs []int) string {
	if len(arcs) == 0 {
		return "empty"
	}
	text := f.Scene().Label(arcs[0])
	for _, i := range arcs[1:] {
		text += " " + f.Scene().Label(i)
	}
	return text
}
