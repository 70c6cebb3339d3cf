// Package slide draws one step of a walkthrough: its panels for the page, and
// all of them together as a slide.
package slide

import (
	"strconv"

	"github.com/arcclique/arcclique/internal/figure"
	"github.com/arcclique/arcclique/internal/lesson"
	"github.com/arcclique/arcclique/solver"
)

// ArcStyle returns how arc i looks on the dial. The arcs of Q are heavy.
func ArcStyle(f *lesson.Frame, i int) figure.Style {
	switch {
	case f.Phase == lesson.Final:
		return figure.StyleIn(f.InQ[i])
	case f.Round == nil || f.Phase == lesson.Pick && i != f.Round.U:
		return figure.Outsider
	}
	switch f.Round.Roles[i] {
	case solver.RoleU:
		return figure.Style{Ink: figure.Text, Heavy: true}
	case solver.RoleFree:
		return figure.Member
	case solver.RoleA, solver.RoleB:
		return figure.Style{Ink: kindInk(f.IsA(i)), Heavy: f.InQ[i]}
	default:
		return figure.Style{Ink: figure.Muted, Dashed: true, Pale: true}
	}
}

func kindInk(isA bool) figure.Ink {
	if isA {
		return figure.KindA
	}
	return figure.KindB
}

// Marks returns what lies under the arcs: the points a and b, and the scan's place on the circle.
func Marks(l *figure.Layout, f *lesson.Frame) (shapes []figure.Shape) {
	switch {
	case f.Phase == lesson.Final:
		return l.PeakShapes(f.Walk.Answer)
	case f.Round == nil:
		return nil
	}
	a, sweep := figure.Span(f.Scene(), f.Round.U)
	b := a + sweep
	if f.Arc >= 0 {
		at, length := figure.Span(f.Scene(), f.Arc)
		if !f.IsA(f.Arc) {
			at += length
		}
		for at < b {
			at++
		}
		x, y := figure.Polar(l.Radius(f.Arc), at)
		shapes = append(shapes,
			figure.Shape{Kind: figure.Arc, R: (l.Ring + figure.Reach - 28) / 2, Width: figure.Reach - 28 - l.Ring, From: b, Sweep: at - b, Stroke: figure.Muted, Fade: 0.9},
			figure.Spoke(at, l.Ring, figure.Reach-28, figure.Muted, 1),
			figure.Shape{Kind: figure.Circle, X: x, Y: y, R: 13, Stroke: figure.Text, Width: 2.5})
	}
	label := func(text string, ink figure.Ink) figure.Shape {
		return figure.Shape{Kind: figure.Label, Text: text, Size: 30, Italic: true, Bold: true, Fill: ink}
	}
	return append(append(shapes, l.Needle(a, label("a", figure.KindA))...), l.Needle(b, label("b", figure.KindB))...)
}

// Hub returns the weight of Q for the middle of the dial.
func Hub(l *figure.Layout, f *lesson.Frame) []figure.Shape {
	switch f.Phase {
	case lesson.Intro:
		return nil
	case lesson.Final:
		return l.Hub(f.QWeight.String(), "clique", figure.Clique)
	default:
		return l.Hub(f.QWeight.String(), "Q", figure.Text)
	}
}

// Slide draws a whole step on one 16:9 page.
func Slide(l *figure.Layout, f *lesson.Frame) figure.Drawing {
	s := f.Scene()
	var words string
	f.Words().Each(func(text string) { words += text }, func(i int) { words += l.Name(s, i, 16) })
	dial := l.Dial(s, "", Marks(l, f), func(i int) figure.Style { return ArcStyle(f, i) })
	dial.Add(Hub(l, f)...)

	d := figure.Drawing{W: 1280, H: 720, Title: words}
	heading := "Step " + strconv.Itoa(f.Step+1) + " of " + strconv.Itoa(f.Walk.Len()) + ": " + f.Phase.Heading()
	d.Paragraph(heading, 40, 20, 1200, figure.Shape{Size: 28, Bold: true, Fill: figure.Text})
	d.Inset(dial, 30, 64, 540, 540)
	d.Inset(Lists(f, true), 610, 70, 630, 240)
	d.Inset(Forest(f), 610, 320, 630, 280)
	d.Paragraph(words, 40, 612, 1200, figure.Shape{Size: 22, Fill: figure.Text})
	return d
}
