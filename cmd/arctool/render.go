package main

import (
	"github.com/arcclique/arcclique/internal/export"
	"github.com/arcclique/arcclique/internal/figure"
	"github.com/arcclique/arcclique/internal/lesson"
	"github.com/arcclique/arcclique/internal/place"
	"github.com/arcclique/arcclique/internal/read"
	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/internal/slide"
	"github.com/arcclique/arcclique/solver"
)

func runRender(c *call) error {
	format := c.choice("format", "svg", "a picture, a LaTeX document, or the element with a still figure inside", "svg", "tikz", "html")
	mode := c.choice("mode", "edit", "what to show: steps draws a step of the walkthrough, and quiz hides the answer", "edit", "view", "steps", "quiz")
	step := c.count("step", 0, 1_000_000, "the step to show with --mode steps, from 0")
	s, err := c.load(func() error {
		if *step > 0 && *mode != string(place.Steps) {
			return usageError("--step goes with --mode steps")
		}
		return nil
	})
	if err != nil {
		return err
	}
	at := place.Place{Mode: place.Mode(*mode), Step: int(*step)}
	if *format == "html" {
		if err := read.BrowserLimits.CheckArcs(len(s.Arcs)); err != nil {
			return err
		}
	}
	answer, err := c.solve(s, solver.Auto)
	if err != nil {
		return err
	}
	drawing, err := picture(answer, at)
	switch {
	case err != nil:
		return err
	case *format == "html":
		return c.write([]byte(export.Tag(answer, at)))
	case *format == "tikz":
		return c.write([]byte(drawing.TikZ()))
	}
	return c.write([]byte(drawing.SVGFile()))
}

func picture(a scene.Answer, at place.Place) (figure.Drawing, error) {
	switch at.Mode {
	case place.Quiz:
		return figure.Bare(a.Scene), nil
	case place.Steps:
		w, err := lesson.NewWalk(a.Scene)
		if err != nil {
			return figure.Drawing{}, err
		}
		if at.Step >= w.Len() {
			return figure.Drawing{}, usageError("the walkthrough's last step is " + scene.Thousands(w.Len()-1))
		}
		frame := w.Frame(at.Step)
		return slide.Slide(&frame), nil
	default:
		return export.Figure(a, -1), nil
	}
}
