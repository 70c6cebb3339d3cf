// Package gather collects a scene's arcs, and what there is to say about them. The readers of tables and of JSON share it.
package gather

import (
	"github.com/arcclique/arcclique/internal/read/option"
	"github.com/arcclique/arcclique/internal/read/report"
	"github.com/arcclique/arcclique/internal/read/spell"
	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/internal/words"
	"github.com/arcclique/arcclique/solver"
)

// A Spot is a cell of the file. Its column is -1 for the row as a whole.
type Spot struct {
	Row, Column int
	Field       scene.Field
	Text        string
}

// A Fault is what is wrong at a spot.
type Fault struct {
	Spot
	Cause words.Text
	Ways  []option.Way
}

// Part returns the same cell, for a part of its text.
func (s Spot) Part(field scene.Field, text string) Spot { return Spot{s.Row, s.Column, field, text} }

// Says returns a fault with a cause.
func (s Spot) Says(cause words.Text) *Fault { return &Fault{Spot: s, Cause: cause} }

// Fault returns the fault for an error of package spell, or nil for none.
func (s Spot) Fault(err error) *Fault {
	if err == nil {
		return nil
	}
	f := s.Says(words.About(err, s.Text))
	switch err {
	case spell.ErrEmpty:
		f.Cause = Empty(s.Field)
	case spell.ErrDateOrder:
		f.Ways = option.DateWays()
	case spell.ErrGrouping:
		f.Ways = []option.Way{option.Mark.Way("point", words.Say("A comma marks thousands")), option.Mark.Way("comma", words.Say("A comma marks decimals"))}
	}
	return f
}

// Empty says that an arc's start, end or weight is missing.
func Empty(field scene.Field) words.Text {
	switch field {
	case scene.Start:
		return words.Say("The start is empty.")
	case scene.End:
		return words.Say("The end is empty.")
	}
	return words.Say("The weight is empty.")
}

// A Tally counts the spots that a remark is about, and remembers the first.
type Tally struct {
	Count int
	Spot
}

// Add counts one more.
func (t *Tally) Add(s Spot) {
	if t.Count == 0 {
		t.Spot = s
	} else if s == t.Spot {
		return // a timetable's row is read once for each day
	}
	t.Count++
}

// Arcs is a scene that is being read.
type Arcs struct {
	*report.Report
	Scene   scene.Scene
	Dialect spell.Dialect
	Options option.Options
	Guessed bool                  // nobody named the scale
	Place   func(Spot) words.Text // names a spot in a message, which may take a pass over the file
	Stopped bool                  // there is no point in reading on
	Skipped []int                 // bad rows

	lastFault             Spot
	wholes, overlong      Tally
	roundings, backwards  Tally
	bareHours, bareClocks string // times such as 15, and such as 630
}

// Reserve makes room for some arcs.
func (g *Arcs) Reserve(arcs int) {
	if g.Options.Limits.Arcs > 0 {
		arcs = min(arcs, g.Options.Limits.Arcs)
	}
	g.Scene.Arcs = make([]scene.Arc, 0, arcs)
}

// Add adds an arc, or else stops the reading at the limit.
func (g *Arcs) Add(a scene.Arc) {
	if err := g.Options.Limits.CheckArcs(len(g.Scene.Arcs) + 1); err == nil {
		g.Scene.Arcs = append(g.Scene.Arcs, a)
	} else if !g.Stopped {
		g.Stopped = true
		g.Refuse(report.EditFile, words.OfError(err))
	}
}

// How many bad rows are listed with their cause.
const (
	maxProblems  = 10
	maxExplained = 20
)

// Reject reports a bad row. Unless such rows are skipped, an arc holds its place for the preview.
func (g *Arcs) Reject(name string, f *Fault) {
	// A timetable's row is read once for each day, and its faults are listed once.
	repeated := f.Spot == g.lastFault
	switch g.lastFault = f.Spot; {
	case g.Stopped || repeated:
	case g.Options.SkipBadRows:
		if g.Skipped = append(g.Skipped, f.Row); len(g.Skipped) <= maxExplained {
			g.Note(words.Placed(g.Place(f.Spot), words.Join(f.Cause, words.Say("It is left out."))))
		}
	case len(g.Problems) >= maxProblems:
		g.More++
		g.Add(scene.Arc{Name: name})
	default:
		message := words.Placed(g.Place(f.Spot), f.Cause)
		g.Problems = append(g.Problems, report.Problem{Message: message, Ways: f.Ways, Row: len(g.Scene.Arcs), Field: f.Field, Text: f.Text})
		g.Add(scene.Arc{Name: name})
	}
}

// Unexplained returns the bad rows that were skipped without a note of their own.
func (g *Arcs) Unexplained() []int { return g.Skipped[min(len(g.Skipped), maxExplained):] }

// About puts a tally's first spot, and a count of the rest, before a sentence.
func (g *Arcs) About(t Tally, sentence words.Text) words.Text {
	place := g.Place(t.Spot)
	if more := t.Count - 1; more > 0 {
		// Translators: A place in a file, such as "Row 3", and how many more are like it.
		place = words.Plural(more, "{place}, and {n} other", "{place}, and {n} others", place.As("place"), words.Count(more).As("n"))
	}
	return words.Placed(place, sentence)
}

// NoteTally makes a note on a tally, unless it is empty.
func (g *Arcs) NoteTally(t Tally, sentence words.Text) {
	if t.Count > 0 {
		g.Note(g.About(t, sentence))
	}
}

// Finish makes the remarks on the file as a whole.
func (g *Arcs) Finish() {
	if g.Guessed {
		g.Note(words.Join(guessedScale(g.Scene.Scale.Kind), touchingRule(g.Scene)))
	}
	if g.bareHours != "" && g.bareClocks != "" {
		g.Refuse(report.EditFile, words.Say("The time {short} could count hours or, like {long}, end in minutes: write the times with colons.",
			words.Quote(g.bareHours).As("short"), words.Quote(g.bareClocks).As("long")))
	}
	if err := g.Scene.Check(); err != nil {
		g.Refuse(report.EditFile, words.OfError(err))
	}
	if len(g.Skipped) > 0 && len(g.Scene.Arcs) == 0 {
		g.Refuse(report.EditFile, words.Say("Every row is bad, so nothing is left."))
	}
	g.NoteTally(g.wholes, words.Say("An arc that ends where it starts is the whole circle, since touching arcs are apart."))
	g.NoteTally(g.overlong, words.Say("An arc longer than the circle is the whole circle."))
	g.NoteTally(g.backwards, words.Say("An arc that ends earlier in the same year runs on through the new year."))
	g.NoteTally(g.roundings, words.Say("The number is rounded to six decimals."))
}

func guessedScale(kind scene.Kind) words.Text {
	switch kind {
	case scene.Units:
		return words.Say("No scale was given, so positions are read as hours.")
	case scene.Day:
		return words.Say("No scale was given, so positions are read as times of day.")
	case scene.Week:
		return words.Say("No scale was given, so positions are read as times of the week.")
	case scene.Months:
		return words.Say("No scale was given, so positions are read as months.")
	case scene.Year:
		return words.Say("No scale was given, so positions are read as days of the year.")
	}
	return words.Say("No scale was given, so positions are read as degrees.")
}

func touchingRule(s scene.Scene) words.Text {
	if s.Touching == solver.Apart {
		return words.Say("Arcs that only touch are apart.")
	}
	return words.Say("Arcs that only touch overlap.")
}
