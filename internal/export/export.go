// Package export writes a solved scene as a picture, or as a tag for another page.
package export

import (
	"strconv"
	"strings"

	"github.com/arcclique/arcclique/internal/figure"
	"github.com/arcclique/arcclique/internal/link"
	"github.com/arcclique/arcclique/internal/place"
	"github.com/arcclique/arcclique/internal/scene"
)

// Figure draws the dial with its title above and the answer below.
func Figure(a scene.Answer) figure.Drawing {
	const side, margin = 2 * figure.Reach, 24
	d := figure.Drawing{W: side, Title: a.Headline()}
	y := d.Paragraph(scene.Clip(scene.OneLine(a.Scene.Title), 120), margin, 12, side-2*margin, figure.Shape{Size: 22, Bold: true, Fill: figure.Text})
	d.Inset(figure.Solved(a), 0, y, side, side)
	// The dial may be too crowded for labels, so the text names the members.
	text := a.HeadlineOf(40) + " " + a.Sharing()
	d.H = d.Paragraph(text, margin, y+side+4, side-2*margin, figure.Shape{Size: 17, Fill: figure.Text}) + 16
	return d
}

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

// Fallback returns the static content of the element. A quiz's keeps the answer to itself.
func Fallback(a scene.Answer, mode place.Mode) string {
	if mode == place.Quiz {
		return figure.Fallback(figure.Bare(a.Scene), "Which arcs overlap pairwise and weigh the most together?", Height(mode))
	}
	return figure.Fallback(figure.Solved(a), a.Headline()+" "+a.Sharing(), Height(mode))
}

// Tag returns the element with its scene and its fallback inside. It has no
// blank line, which would end it in Markdown.
func Tag(a scene.Answer, at place.Place) string {
	tag := `<arc-clique mode="` + string(at.Mode) + `"`
	if at.Mode == place.Steps && at.Step > 0 {
		tag += ` step="` + strconv.Itoa(at.Step) + `"`
	}
	// Outside strings, scene JSON has neither {{ nor {%; templates would act on them inside.
	json := strings.NewReplacer("{{", `\u007b\u007b`, "{%", `\u007b%`, "{#", `\u007b#`).Replace(string(a.Scene.JSON()))
	// MkDocs Material runs every script of a page that it swaps in, but does not look inside a template.
	return tag + ">\n<template><script type=\"application/json\">" + strings.TrimSpace(json) + "</script></template>\n" + Fallback(a, at.Mode) + "\n</arc-clique>\n"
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
