package main

import (
	"github.com/arcclique/arcclique/internal/export"
	"github.com/arcclique/arcclique/internal/place"
	"github.com/arcclique/arcclique/internal/read/option"
	"github.com/arcclique/arcclique/internal/replay"
	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/internal/words/english"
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
		if err := option.BrowserLimits.CheckArcs(len(s.Arcs)); err != nil {
			return err
		}
	}
	answer, err := c.solve(s, solver.Auto)
	if err != nil {
		return err
	}
	switch err := checkStep(s, at); {
	case err != nil:
		return err
	case *format == "html":
		return c.write([]byte(export.Tag(answer, at)))
	case *format == "tikz":
		return c.write([]byte(export.Picture(answer, at).TikZ()))
	}
	return c.write([]byte(export.Picture(answer, at).SVGFile()))
}

// checkStep fails if the walkthrough has no such place.
func checkStep(s scene.Scene, at place.Place) error {
	if at.Mode != place.Steps {
		return nil
	}
	w, err := replay.NewWalk(s)
	if err == nil && at.Step >= w.Len() {
		return usageError("the walkthrough's last step is " + english.Thousands(w.Len()-1))
	}
	return err
}
