package main

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/arcclique/arcclique/internal/read"
	"github.com/arcclique/arcclique/internal/read/detect"
	"github.com/arcclique/arcclique/internal/read/option"
	"github.com/arcclique/arcclique/internal/read/report"
	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/internal/words"
)

// remedies gives the flags that settle a problem.
var remedies = map[report.Remedy]string{
	report.ChooseScale:   "use --period N, or --scale degrees|day|week|months|year",
	report.ChooseColumns: "use --columns name=COL,start=COL,end=COL,weight=COL, or range=COL for both ends in one, or duration=COL for the end; COL is a header or a number",
}

// load adds the reading flags to those declared, parses the arguments and reads
// FILE. It prints the notes and the warnings. Each check runs first, and may refuse the flags.
func (c *call) load(checks ...func() error) (scene.Scene, error) {
	opt := c.readingOptions()
	strict := c.toggle("strict", "make any doubt about the file an error")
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

	data, err := c.readFile(files[0], opt.Limits)
	if err != nil {
		return scene.Scene{}, err
	}
	src := detect.Bytes(data, decode)
	r := read.Any(src, *opt)
	for _, note := range r.Notes {
		c.say("note: " + note.English())
	}
	if r.Err() == nil && r.Headings == nil && opt.Columns != (option.Choice{}) {
		c.say("note: --columns has no effect, since this is not a table.")
	}
	if r.Err() == nil && src.Kind != detect.Workbook && opt.Sheet != "" {
		c.say("note: --sheet has no effect, since this is not a workbook.")
	}
	for _, doubt := range r.Doubts {
		c.doubts = append(c.doubts, doubt.Explain(asFlag))
		c.say("warning: " + doubt.Explain(asFlag))
	}
	if *strict && r.Err() == nil && len(r.Doubts) > 0 {
		return scene.Scene{}, errors.New("--strict allows no doubt: settle each warning with its flag")
	}
	return r.Scene, withRemedies(&r.Report)
}

func asFlag(w option.Way) string { return "--" + w.Key + " " + w.Value }

func (c *call) readingOptions() *option.Options {
	opt := &option.Options{Limits: option.ToolLimits}
	declare := func(name, value, usage string) {
		c.option(name, value, usage, func(value string) error { return opt.Take(name, value) })
	}
	declare("scale", "S", "what positions mean: degrees, units, day, week, months or year (default: as the file says or shows)")
	declare("period", "N", "the length of the circle; implies --scale units")
	declare("touching", "T", "arcs that share only an endpoint: overlap or apart (default: apart for times, else overlap)")
	declare("columns", "C", "a table's columns, as in name=COL,start=COL,end=COL; the other roles are weight, range, day, end-day, duration, centre and width; COL is a header, a number from 1, or none")
	declare("sheet", "S", "a workbook's sheet, by its name or its number from 1")
	declare("assume", "A", "settle a doubt as its warning says, as in clock=12 or dates=dmy")
	c.option("skip-bad-rows", "", "leave out rows that cannot be read, and list them", func(string) error {
		opt.SkipBadRows = true
		return nil
	})
	return opt
}

// withRemedies returns the problems of a reading, followed by the flags that settle them.
func withRemedies(r *report.Report) error {
	var advice []string
	for _, p := range r.Problems {
		var flags []string
		for _, way := range p.Ways {
			flags = append(flags, asFlag(way))
		}
		if len(flags) > 0 {
			advice = append(advice, "or use "+oneOf(flags))
		}
		advice = append(advice, remedies[p.Remedy])
		if !p.Example.IsEmpty() {
			advice = append(advice, words.Error(report.LikeThis).Error()+strings.ReplaceAll("\n"+p.Example.English(), "\n", "\n    "))
		}
	}
	if r.Skippable() {
		advice = append(advice, "to leave such rows out, use --skip-bad-rows")
	}
	err := r.Err()
	for k, line := range advice {
		if line != "" && slices.Index(advice, line) == k {
			err = errors.Join(err, errors.New(line))
		}
	}
	return err
}
