// Package slide draws one step of a walkthrough: its panels for the page, and
// all of them together as a slide.
package slide

import (
	"strconv"

	"github.com/arcclique/arcclique/internal/figure"
	"github.com/arcclique/arcclique/internal/lesson"
	"github.com/arcclique/arcclique/solver"
)

// A Scan is a frame with what it takes to draw it.
type Scan struct {
	*lesson.Frame
	Layout *figure.Layout
	Asking bool // a question is open, so nothing may point to the next move

	// The rest changes the pictures for an exercise. All may be left unset.
	Pair      []int // an A-arc and a B-arc that miss, to show in place of the step's own
	Shadows   []int // A-arcs whose shadows to show
	Stairs    Stairs
	Hubless   bool // nothing tells the weight of Q
	Dots      bool // arcs are points in the plane, and not yet coins
	Grabbable bool // the staircase can be dragged
	ToScale   bool // arcs lie in the plane by the angles of their ends, and not by their order

	// How many entries at the end of each list are still to be found.
	UnknownL, UnknownR int
}

// knownL and knownR return as much of each list as may be shown.
func (s Scan) knownL() []int { return s.Round.L[:len(s.Round.L)-s.UnknownL] }
func (s Scan) knownR() []int { return s.Round.R[:len(s.Round.R)-s.UnknownR] }

// NewScan lays a frame out for a dial of this side.
func NewScan(f *lesson.Frame, side float64) Scan {
	return Scan{Frame: f, Layout: figure.NewLayout(f.Scene(), figure.Room{Side: side, Purpose: figure.ForScan}, nil)}
}

// Style returns how arc i looks in the round, in any picture. A-arcs are round, and the arcs of Q are solid.
func (s Scan) Style(i int) figure.Style {
	if s.Round == nil || s.Phase == lesson.Pick && i != s.Round.U {
		return figure.StyleIn(s.InQ[i])
	}
	switch s.Round.Roles[i] {
	case lesson.Unsorted:
		return figure.Outsider
	case solver.RoleU:
		return figure.Style{Ink: figure.Text, Solid: true}
	case solver.RoleFree:
		return figure.Member
	case solver.RoleA:
		return figure.Style{Ink: figure.KindA, Solid: s.InQ[i], Round: true}
	case solver.RoleB:
		return figure.Style{Ink: figure.KindB, Solid: s.InQ[i]}
	default:
		return figure.Style{Ink: figure.Muted, Faint: true}
	}
}

// hasLists reports whether L and R are built, and hold anything.
func (s Scan) hasLists() bool { return s.Round != nil && s.Phase >= lesson.Lists && len(s.Round.L) > 0 }

// focus returns the A-arc whose shadow is shown and a B-arc in it, or -1 for
// either. As the lists are built, that is the first such pair, as an example.
func (s Scan) focus() (a, b int) {
	switch {
	case len(s.Pair) == 2:
		return s.Pair[0], s.Pair[1]
	case !s.hasLists():
	case s.Phase == lesson.Lists && !s.Asking:
		return s.firstMiss()
	case s.Arc < 0 || !s.IsA(s.Arc):
	case s.Phase == lesson.ScanA && !s.Asking && len(s.Missing()) > 0:
		return s.Arc, s.Missing()[0]
	default:
		return s.Arc, s.Root
	}
	return -1, -1
}

func (s Scan) firstMiss() (a, b int) {
	highest := -1 // of the B-arcs so far
	for _, i := range s.Round.L {
		above := highest >= 0 && s.Round.Up[highest] > s.Round.Up[i]
		if s.IsA(i) && above {
			return i, highest
		}
		if !s.IsA(i) && !above {
			highest = i
		}
	}
	return -1, -1
}

// name returns arc i's label for a text equivalent.
func (s Scan) name(i int) string { return s.Layout.Names.Clipped(i, 24) }

// Narration returns the step's words as plain text.
func (s Scan) Narration() (text string) {
	s.Words().Each(s.Scene(), lesson.AmongSymbols, func(piece string) { text += piece }, func(i int) { text += s.Layout.Names.Clipped(i, 16) })
	return text
}

// Slide draws a whole step on one 16:9 page.
func Slide(f *lesson.Frame) figure.Drawing {
	const margin, top = 28, 64
	s := NewScan(f, 470)
	d := figure.Drawing{W: 1280, H: 720, Title: s.Narration()}
	heading := "Step " + strconv.Itoa(f.Step+1) + " of " + strconv.Itoa(f.Walk.Len()) + ". " + f.Phase.Heading()
	d.Paragraph(heading, margin, 16, d.W-2*margin, figure.Shape{Size: 26, Bold: true, Fill: figure.Text})
	d.Inset(s.Dial().Drawing(), margin-10, top+20)
	d.Inset(s.Plane(figure.Size{W: 430, H: 440}), 505, top)
	d.Inset(s.BoundBar(430), 505, top+452)
	d.Inset(s.Trees(figure.Size{W: 292, H: 300}), 960, top+10)
	d.Inset(s.Lists(292), 960, top+335)
	d.Paragraph(d.Title, margin, 598, d.W-2*margin, figure.Shape{Size: 21, Fill: figure.Text})
	return d
}
