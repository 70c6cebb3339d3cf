package main

import (
	"fmt"
	"math"

	"github.com/arcclique/arcclique/internal/family"
	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/solver"
)

func runRandom(c *call) error {
	name := c.choice("family", "uniform", "how long the arcs are", family.Names...)
	n := c.count("n", 20, solver.MaxArcs, "the number of arcs")
	seed := c.count("seed", 1, math.MaxUint64, "the same seed gives the same scene everywhere")
	rest, err := c.parse()
	if err != nil {
		return err
	}
	if len(rest) > 0 {
		return usageError("random takes only flags, not " + scene.Quote(rest[0]))
	}
	p, err := family.Generate(*name, int(*n), *seed)
	if err != nil {
		return err
	}
	s := scene.FromProblem(p)
	s.Title = fmt.Sprintf("Random arcs: %s, seed %d", *name, *seed)
	return c.write(s.JSON())
}
