// Package export writes a solved scene as a picture, or as a tag for another page.
package export

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/arcclique/arcclique/internal/figure"
	"github.com/arcclique/arcclique/internal/lesson"
	"github.com/arcclique/arcclique/internal/link"
	"github.com/arcclique/arcclique/internal/place"
	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/internal/slide"
)

// Figure draws the dial with its wording above and the answer below. An arc may be selected, or else -1.
func Figure(a scene.Answer, selected int) figure.Drawing {
	const side, margin = figure.FullSize, 24
	d := figure.Drawing{W: side + 2*margin, Title: a.Headline()}
	y := d.Paragraph(scene.Clip(scene.OneLine(a.Scene.Title), 120), margin, 12, side, figure.Shape{Size: 22, Bold: true, Fill: figure.Text})
	y = d.Paragraph(scene.Clip(scene.OneLine(a.Scene.Story), 400), margin, y, side, figure.Shape{Size: 16, Fill: figure.Muted}) + 8
	l := figure.NewLayout(a.Scene, figure.Room{Side: side, Purpose: figure.ForLoad}, nil)
	d.Inset(l.Solved(a, selected).Drawing(), margin, y)
	y += side + 10
	d.Inset(l.Bars(a, side), margin, y)
	// The dial may be too crowded for labels, so the text names the members.
	text := a.HeadlineOf(40) + " " + a.Sharing()
	d.H = d.Paragraph(text, margin, y+figure.BarsHeight+8, side, figure.Shape{Size: 17, Fill: figure.Text}) + 16
	return d
}

// FigureHeight is the room in pixels that a figure of the lesson takes.
const FigureHeight = 600

// Height returns the room in pixels that the element takes in a mode. The
// loader keeps the same room before the program arrives.
func Height(mode place.Mode) int {
	switch mode {
	case place.View:
		return 560
	case place.Steps, place.Quiz:
		return 860
	default:
		return 820
	}
}

// Fallback returns the static content of the element. A quiz's keeps the answer
// to itself, and a walkthrough's shows its step, or else how it ends.
func Fallback(a scene.Answer, at place.Place) string {
	const side = 420 // narrow enough to be read on a phone
	height, caption := Height(at.Mode), a.Headline()+" "+a.Sharing()
	if at.Mode == place.Quiz {
		bare := figure.NewLayout(a.Scene, figure.Room{Side: side, Purpose: figure.ForBands}, nil).Plain(a.Scene)
		return figure.Fallback([]figure.Drawing{bare.Drawing()}, "Which arcs overlap pairwise and weigh the most together?", height)
	}
	if at.Mode == place.Steps {
		if w, err := lesson.NewWalk(a.Scene); err == nil {
			f := w.Frame(min(cmp.Or(at.Step, w.Len()), w.Len()-1))
			s := slide.NewScan(&f, side)
			return figure.Fallback([]figure.Drawing{s.Dial().Drawing(), s.Plane(figure.Size{W: side, H: 320}), s.BoundBar(side)}, caption, height)
		}
	}
	l := figure.NewLayout(a.Scene, figure.Room{Side: side, Purpose: figure.ForLoad}, nil)
	return figure.Fallback([]figure.Drawing{l.Solved(a, -1).Drawing(), l.Bars(a, side)}, caption, height)
}

// Tag returns the element with its scene and its fallback inside. It has no
// blank line, which would end it in Markdown.
func Tag(a scene.Answer, at place.Place) string {
	tag := `<arc-clique mode="` + string(at.Mode) + `"`
	if at.Mode == place.Steps && at.Step > 0 {
		tag += ` step="` + strconv.Itoa(at.Step) + `"`
	}
	if at.Mode == place.Quiz && at.Ask != place.AskClique {
		tag += ` ask="` + string(at.Ask) + `"`
	}
	// Outside strings, scene JSON has neither {{ nor {%; templates would act on them inside.
	json := strings.NewReplacer("{{", `\u007b\u007b`, "{%", `\u007b%`, "{#", `\u007b#`).Replace(string(a.Scene.JSON()))
	// MkDocs Material runs every script of a page that it swaps in, but does not look inside a template.
	return tag + ">\n<template><script type=\"application/json\">" + strings.TrimSpace(json) + "</script></template>\n" + Fallback(a, at) + "\n</arc-clique>\n"
}

// Script returns the tag that loads the element from the bundle at base, which ends in a slash.
func Script(base string) string {
	return `<script type="module" src="` + figure.Escape(base) + `arc-clique.js"></script>` + "\n"
}

// Iframe returns the tag for hosts that allow no scripts.
func Iframe(s scene.Scene, at place.Place, base string) string {
	return `<iframe src="` + figure.Escape(base+"embed.html#"+link.Encode(s, at)) + `" title="Maximum weight clique" width="100%" height="` +
		strconv.Itoa(Height(at.Mode)+4) + `" frameborder="0" loading="lazy"></iframe>` + "\n"
}
