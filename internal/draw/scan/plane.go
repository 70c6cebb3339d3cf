package scan

import (
	"math"
	"slices"
	"strconv"

	"github.com/arcclique/arcclique/internal/draw"
	"github.com/arcclique/arcclique/internal/order"
	"github.com/arcclique/arcclique/internal/replay"
	"github.com/arcclique/arcclique/internal/words"
)

// The keys of the plane's parts that are not arcs.
const (
	shadowKey    = "shadow"
	staircaseKey = "staircase"
)

// A plane is the picture of a round with L across and R up.
type plane struct {
	draw.Drawing
	Scan
	*grid
	mint mint
	font float64
}

func arcKey(i int) string { return "arc " + strconv.Itoa(i) }

func (s Scan) newPlane(size draw.Size) *plane {
	p := &plane{Scan: s, font: draw.Clamp(size.W/31, draw.MinText, 14)}
	p.W, p.H = size.W, size.H
	names := 0.0
	for _, i := range s.Round.L {
		names = max(names, draw.TextWidth(s.Layout.Names.Fit(i, p.font, 0.16*size.W), p.font))
	}
	p.grid = s.newGrid(names+p.font+15, p.font+6, size.W-3, size.H-2*p.font-15)
	p.mint = newMint(s.Scene(), s.Round.L, p.cell)
	return p
}

// shadowed returns the A-arcs whose shadows are shown.
func (s Scan) shadowed() []int {
	if a, _ := s.focus(); a >= 0 && s.Shadows == nil {
		return []int{a}
	}
	return s.Shadows
}

// Plane draws each A-arc and B-arc at its place in L and R. Until those are built, it draws the arcs in trays.
func (s Scan) Plane(size draw.Size) draw.Drawing {
	if !s.HasLists() {
		return s.trays(size)
	}
	p := s.newPlane(size)
	p.Title, p.Table = s.planeWords().String(), s.PlaneTable
	stairs := s.stairs()
	if stairs != nil {
		p.drawStaircase(stairs)
	}
	for _, a := range s.shadowed() {
		p.drawShadow(a, stairs == nil && len(s.shadowed()) == 1)
	}
	p.drawAxes()
	if s.Arc >= 0 && s.Shadows == nil {
		p.drawScanLine()
	}
	if s.Grabbable {
		p.drawKnobs(stairs)
	}
	p.drawPayments()
	// Parts keep their order from step to step, so that the page can keep their nodes.
	for _, i := range order.Ascending(s.knownL()) {
		p.drawArc(i)
	}
	p.drawAmounts()
	if s.Root >= 0 {
		p.Parts = append(p.Parts, s.flight(p.mint, p.at(s.Arc), p.at(s.Root))...)
	}
	return p.Drawing
}

func (p *plane) label(kind draw.Kind, x, y float64, text string, ink draw.Ink) draw.Shape {
	return draw.Shape{Kind: kind, X: x, Y: y, Text: text, Size: p.font, Fill: ink}
}

// fixed puts shapes that fade in whenever they are new or have moved.
func (p *plane) fixed(key string, beat int, shapes ...draw.Shape) {
	p.Put(draw.Part{Arc: -1, Key: key, Beat: beat, Shapes: shapes})
}

func (p *plane) drawShadow(a int, named bool) {
	shadow := p.shadow(a)
	edge := draw.Shape{Kind: draw.Outline, Stroke: draw.KindA, Width: 1, Fade: 0.4,
		Path: draw.Path{}.Move(draw.Point{X: shadow.X, Y: shadow.Y2}).Draw(draw.Point{X: shadow.X2, Y: shadow.Y2}).Draw(draw.Point{X: shadow.X2, Y: shadow.Y})}
	shapes := []draw.Shape{shadow, edge}
	room := shadow.X2 - shadow.X - max(22, 0.5*draw.TextWidth(scanLabel.String(), p.font)+4)
	name := words.Raw(p.Layout.Names.Clipped(a, 10))
	// Translators: A label over an A-arc's shadow in the plane. The second is for where the first does not fit.
	labels := []words.Text{words.Say("what {arc} misses", name.As("arc")), words.Say("shadow")}
	for _, label := range labels {
		text := label.String()
		if named && 0.9*draw.TextWidth(text, p.font) < room {
			shapes = append(shapes, p.label(draw.LeftLabel, p.left, p.font/2+1, text, draw.KindA))
			break
		}
	}
	p.fixed(shadowKey+" "+strconv.Itoa(a), 1, shapes...)
}

func (p *plane) drawAxes() {
	var guides draw.Path
	for _, i := range p.knownR() {
		if at := p.at(i); p.full[i] {
			guides = guides.Move(draw.Point{X: p.left, Y: at.Y}).Draw(at).Draw(draw.Point{X: at.X, Y: p.bottom})
		}
	}
	x, y := p.left-axisWidth/2, p.bottom+axisWidth/2
	p.fixed("axes", 0,
		draw.Shape{Kind: draw.Outline, Path: guides, Stroke: draw.Muted, Width: 1, Fade: 0.8},
		draw.Shape{Kind: draw.Line, X: p.left, Y: y, X2: p.right, Y2: y, Stroke: inkL, Width: axisWidth},
		draw.Shape{Kind: draw.Line, X: x, Y: p.top, X2: x, Y2: y + axisWidth/2, Stroke: inkR, Width: axisWidth},
		p.label(draw.Label, (p.left+p.right)/2, p.H-p.font/2-2, nameOfL.String()+" →", draw.Muted),
		draw.Fitted(p.label(draw.UpLabel, p.font/2+1, (p.top+p.bottom)/2, nameOfR.String()+" →", draw.Muted), p.H))
	for _, i := range order.Ascending(p.knownL()) {
		if p.full[i] {
			p.drawNames(i)
		}
	}
}

// drawNames names arc i on both axes. Where columns are narrow, only the scan line's is named.
func (p *plane) drawNames(i int) {
	at, ink := p.at(i), p.Style(i).Ink
	row := p.label(draw.RightLabel, -axisWidth-4, 0, p.Layout.Names.Fit(i, p.font, 0.16*p.W), ink)
	row.Bold = true
	if slices.Contains(p.knownR(), i) {
		p.Put(draw.Part{Arc: i, Key: "row " + strconv.Itoa(i), At: draw.Point{X: p.left, Y: at.Y}, Shapes: []draw.Shape{row}})
	}

	column := row
	column.Kind, column.X = draw.Label, 0
	const namedColumn = 32
	if p.cell.W >= namedColumn {
		column.Size = min(p.font, max(draw.MinText, p.cell.W/4))
		column.Text = p.Layout.Names.Fit(i, column.Size, p.cell.W-2)
	} else if i != p.Arc {
		return
	}
	at = draw.Point{X: min(at.X, p.W-draw.TextWidth(column.Text, column.Size)/2), Y: p.bottom + axisWidth + p.font/2 + 4}
	p.Put(draw.Part{Arc: i, Key: "column " + strconv.Itoa(i), At: at, Shapes: []draw.Shape{column}})
}

func (p *plane) drawScanLine() {
	x := p.at(p.Arc).X
	text := scanLabel.String()
	word := p.label(draw.Label, min(0, p.W-x-draw.TextWidth(text, p.font)/2), p.font/2+1, text, draw.Text)
	word.Bold = true
	p.Put(draw.Part{Arc: -1, Key: "scan", At: draw.Point{X: x}, Shapes: []draw.Shape{
		{Kind: draw.Line, Y: p.top - 2, Y2: p.bottom, Stroke: draw.Text, Width: 2}, word,
	}})
}

func (p *plane) drawArc(i int) {
	st := p.Style(i)
	st.Faint = p.Phase != replay.Lists && !p.Forest[i].Scanned
	part := draw.Part{Arc: i, Key: arcKey(i), At: p.at(i)}
	if !slices.Contains(p.knownR(), i) { // it stands on L until its height is known
		part.At.Y, st.Faint = p.bottom-p.cell.H/2, true
	}
	if p.Dots {
		part.Shapes = []draw.Shape{Coin(draw.Point{}, 10, st.Round, st.Ink)}
		p.Put(part)
		return
	}
	if p.full[i] {
		part.Shapes = p.mint.stack(p.Scene().Arcs[i].Weight, p.Forest[i].Left, st)
		p.Put(part)
		return
	}
	// A squeezed arc is a dot, hollow once it is spent.
	dot := Coin(draw.Point{}, draw.Clamp(120/float64(len(p.Round.L)), 2, 3.5), st.Round, st.Ink)
	if st.Faint {
		dot.Fade = 0.6
	} else if p.Forest[i].Left == 0 {
		dot.Fill, dot.Stroke, dot.Width = draw.Paper, st.Ink, 1
	}
	part.Shapes = []draw.Shape{dot}
	p.Put(part)
}

// paid calls visit for each payment so far, with the arc that hangs by it.
func (p *plane) paid(visit func(child, parent int, fresh bool)) {
	for _, i := range p.Round.L {
		if parent := p.Forest[i].Parent; parent >= 0 {
			visit(i, parent, p.isFresh(i))
		}
	}
}

// isFresh reports whether arc i was hung under its parent in this step.
func (s Scan) isFresh(i int) bool {
	parent := s.Forest[i].Parent
	return s.Root >= 0 && (i == s.Arc && parent == s.Root || i == s.Root && parent == s.Arc)
}

// between names a line by its ends, so that it is a new line if either moves.
func between(a, b draw.Point) string {
	return draw.Num(a.X) + " " + draw.Num(a.Y) + " " + draw.Num(b.X) + " " + draw.Num(b.Y)
}

func (p *plane) drawPayments() {
	var distant draw.Path
	p.paid(func(child, parent int, fresh bool) {
		from, to := p.at(child), p.at(parent)
		if !p.full[child] || !p.full[parent] {
			distant = distant.Move(from).Draw(to)
			return
		}
		line := draw.Shape{Kind: draw.Line, X: from.X, Y: from.Y, X2: to.X, Y2: to.Y, Stroke: draw.Bad, Width: 1.8, Dashed: p.Forest[child].Edge == 0}
		if fresh {
			line.Width = 4
		}
		p.fixed("line "+between(from, to), 1, line)
	})
	p.fixed("lines", 0, draw.Shape{Kind: draw.Outline, Path: distant, Stroke: draw.Bad, Width: 1, Fade: 0.7})
}

// drawAmounts says what each line pays and, where the payer has a choice, in what order the roots will be paid.
func (p *plane) drawAmounts() {
	p.paid(func(child, parent int, fresh bool) {
		from, to := p.at(child), p.at(parent)
		if !p.full[child] || !p.full[parent] || !fresh && p.cell.W < nearCell.W-12 {
			return
		}
		amount := p.label(draw.Label, 0, 0, p.Forest[child].Edge.String(), draw.Bad)
		amount.Bold, amount.Stroke, amount.Width = true, draw.Paper, 7
		if fresh {
			amount.Size += 3
		}
		at := p.clearSpot(from, to)
		amount.X, amount.Y = at.X, at.Y
		p.fixed("amount "+between(from, to), 1, amount)
	})
	missing := p.Missing()
	if p.Asking || p.Phase != replay.ScanA || len(missing) < 2 {
		return
	}
	for k, i := range missing[:min(len(missing), 3)] {
		if !p.full[i] {
			continue
		}
		at := p.at(i)
		// Translators: A very short label on a root, for when it will be paid.
		ordinal := [...]words.Text{words.Say("1st"), words.Say("2nd"), words.Say("3rd")}[k]
		turn := p.label(draw.LeftLabel, at.X+p.mint.bounds(p.Scene().Arcs[i].Weight).X2+3, at.Y, ordinal.String(), draw.Bad)
		turn.Bold, turn.Stroke, turn.Width = true, draw.Paper, 3
		p.fixed("turn "+strconv.Itoa(i), 2+k, turn)
	}
}

// clearSpot returns a point near the middle of a line that is as far as can be from every stack.
func (p *plane) clearSpot(from, to draw.Point) (best draw.Point) {
	most := -1.0
	for _, t := range [...]float64{0.5, 0.4, 0.6, 0.3, 0.7} {
		spot, room := draw.Point{X: from.X + t*(to.X-from.X), Y: from.Y + t*(to.Y-from.Y)}, 0.8*p.cell.W
		for _, i := range p.Round.L {
			if at := p.at(i); p.full[i] {
				room = min(room, math.Hypot(at.X-spot.X, at.Y-spot.Y))
			}
		}
		if room > most {
			best, most = spot, room
		}
	}
	return best
}

// Translators: A short label on the line that sweeps across the plane.
var scanLabel = words.Say("scan")
