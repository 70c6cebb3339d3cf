// Package calendar turns an iCalendar file (RFC 5545) into a table: one week of its repeating events, or else its dates.
//
// The stages are decode.go, which finds the components; event.go, which reads each event's properties; rule.go and
// series.go, which find its occurrences; table.go, which chooses the arcs; and rows.go. Every time.Time is a reading of a wall clock,
// held as if it were UTC, and zone.go moves it from one clock to another.
package calendar

import (
	"github.com/emersion/go-ical"

	"github.com/arcclique/arcclique/internal/read/grid"
	"github.com/arcclique/arcclique/internal/read/option"
	"github.com/arcclique/arcclique/internal/read/report"
	"github.com/arcclique/arcclique/internal/words"
)

const (
	mostProblems = 20
	mostNames    = 3
	baseBudget   = 20_000_000 // a file also gets two steps for each byte
)

// A reader holds what the events of one file share.
type reader struct {
	opt   option.Options
	zones zones
	fault words.Text // the first thing wrong with the event in hand

	budget int // steps left for following rules; looking at one day is a step
	ticks  int
}

// Grid returns a calendar's events as a table. It returns false if it has refused the file.
func Grid(text string, opt option.Options, r *report.Report) (grid.Grid, bool) {
	rd := &reader{opt: opt, budget: baseBudget + 2*len(text)}
	file, err := rd.decode(text)
	if err != nil {
		r.Refuse(report.EditFile, words.OfError(err))
		return grid.Grid{}, false
	}
	events, ok := rd.events(file, r)
	if !ok {
		return grid.Grid{}, false
	}
	t := choose(events, opt.Assume)
	if len(t.arcs) == 0 {
		r.Refuse(report.EditFile, words.Say("The calendar has no events to show."))
		return grid.Grid{}, false
	}
	if err := opt.Limits.CheckArcs(len(t.arcs)); err != nil {
		r.Refuse(report.EditFile, words.OfError(err))
		return grid.Grid{}, false
	}
	if t.explain(events, r); opt.Kind == "" {
		t.doubtYears(r)
	}
	g := grid.Of(t.rows())
	g.Exact = true
	return g, true
}

// events returns the events that take place, and reports those that are bad.
func (rd *reader) events(file *ical.Component, r *report.Report) (events []*event, ok bool) {
	rd.findZones(file)
	entries, outdated := gather(file)
	var bad, instants []int
	for _, each := range entries {
		rd.tick()
		rd.fault = words.Text{}
		e := rd.series(each)
		switch {
		case rd.budget < 0:
			r.Refuse(report.EditFile, atLine(e.line, words.Say("The rules up to this event take too long to follow: export fewer events.")))
			return nil, false
		case !rd.fault.IsEmpty():
			bad = append(bad, e.line)
			if !rd.opt.SkipBadRows && len(bad) <= mostProblems {
				r.Problems = append(r.Problems, report.Problem{Message: rd.fault})
			}
		case e.days+e.exact == 0:
			instants = append(instants, e.line)
		case len(e.usual)+len(e.dates) > 0:
			events = append(events, e)
		}
	}
	if len(bad) > 0 && !rd.opt.SkipBadRows {
		r.More += max(0, len(bad)-mostProblems)
		return nil, false
	}
	lines := func(numbers []int) words.Text { return report.Numbers(numbers, mostProblems) }
	if n := len(bad); n > 0 {
		r.Note(words.Plural(n, "Left out the bad event at line {lines}.", "Left out the bad events at lines {lines}.", lines(bad).As("lines")))
	}
	if n := len(instants); n > 0 {
		r.Note(words.Plural(n, "Left out the event at line {lines}, which has no length.", "Left out the events at lines {lines}, which have no length.", lines(instants).As("lines")))
	}
	if n := len(outdated); n > 0 {
		r.Note(words.Plural(n, "Left out the event at line {lines}, which has a newer version.", "Left out the events at lines {lines}, which have newer versions.", lines(outdated).As("lines")))
	}
	if rd.zones.differ {
		r.Note(words.Say("All times are shown in the time zone {zone}.", words.Quote(rd.zones.home).As("zone")))
	}
	return events, true
}

// fail records what is wrong with the event in hand, unless something already is.
func (rd *reader) fail(sentence words.Text) { rd.fault = rd.fault.Or(sentence) }

// tick counts a row's worth of work.
func (rd *reader) tick() {
	rd.ticks++
	rd.opt.PauseAt(rd.ticks)
}

func atLine(line int, sentence words.Text) words.Text {
	return words.Placed(words.Say("Line {n}", words.Digits(line).As("n")), sentence)
}
