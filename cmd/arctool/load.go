package main

import (
	"errors"
	"fmt"
	"strings"

	"github.com/arcclique/arcclique/internal/link"
	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/internal/table"
	"github.com/arcclique/arcclique/solver"
)

// remedies gives the flags that settle a problem.
var remedies = map[scene.Remedy]string{
	scene.ChooseScale:   "use --period N, or --scale degrees|day|week|months|year",
	scene.ChooseColumns: "use --columns name=COL,start=COL,end=COL,weight=COL, or range=COL for both ends in one; COL is a header or a number",
}

// load adds the reading flags to those declared, parses the arguments and reads
// FILE. It prints the notes. Each check runs first, and may refuse the flags.
func (c *call) load(checks ...func() error) (scene.Scene, error) {
	opt := c.readingOptions()
	files, err := c.parse()
	switch {
	case err != nil:
	case len(files) == 0:
		err = usageError("give a FILE, or - for standard input")
	case len(files) > 1:
		err = usageError(fmt.Sprintf("give one FILE, not %d", len(files)))
	case opt.Period != 0 && opt.Kind != "" && opt.Kind != scene.Units:
		err = usageError("--period goes with --scale units, not with --scale " + string(opt.Kind))
	}
	for _, check := range checks {
		if err == nil {
			err = check()
		}
	}
	if err != nil {
		return scene.Scene{}, err
	}

	text, err := c.readText(files[0], opt.Limits)
	if err != nil {
		return scene.Scene{}, err
	}
	var r table.Reading
	if fragment, ok := link.Find(text); ok {
		r.Reading, _ = link.Decode(fragment, opt.Options)
	} else {
		r = table.Read(text, *opt)
	}
	if r.Err() == nil && r.Headings == nil && opt.Choice != (table.Choice{}) {
		r.Notes = append(r.Notes, "--columns has no effect, since this is not a table.")
	}
	for _, note := range r.Notes {
		c.say("note: " + note)
	}
	return r.Scene, withRemedies(r.Reading)
}

func (c *call) readingOptions() *table.Options {
	opt := &table.Options{Options: scene.Options{Limits: scene.ToolLimits}}
	c.option("scale", "S", "what positions mean: degrees, units, day, week, months or year (default: as the file says or shows)", func(value string) (err error) {
		opt.Kind, err = scene.ParseKind(value)
		return err
	})
	c.option("period", "N", "the length of the circle; implies --scale units", func(value string) (err error) {
		opt.Period, err = scene.ParsePeriod(value)
		return err
	})
	c.option("touching", "T", "arcs that share only an endpoint: overlap or apart (default: apart for day and week, else overlap)", func(value string) (err error) {
		opt.Touching = new(solver.Touching)
		*opt.Touching, err = scene.ParseTouching(value)
		return err
	})
	var columns []string // of every --columns so far
	c.option("columns", "C", "a table's columns, as in name=COL,start=COL,end=COL,range=COL,weight=COL; COL is a header, a number from 1, or none", func(value string) (err error) {
		columns = append(columns, value)
		if opt.Choice, err = table.ParseChoice(strings.Join(columns, ",")); err != nil {
			return fmt.Errorf("is wrong: %w", err)
		}
		return nil
	})
	return opt
}

// withRemedies returns the problems of a reading, followed by the flags that settle them.
func withRemedies(r scene.Reading) error {
	err := r.Err()
	told := map[scene.Remedy]bool{scene.EditFile: true}
	for _, p := range r.Problems {
		if !told[p.Remedy] {
			told[p.Remedy] = true
			err = errors.Join(err, errors.New(remedies[p.Remedy]))
		}
	}
	return err
}
