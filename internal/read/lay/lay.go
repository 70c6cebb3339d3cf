// Package lay is the reader's last stage. It sees all the times at once, so it chooses the circle that holds them, and puts them on it.
package lay

import (
	"math"

	"github.com/arcclique/arcclique/internal/read/gather"
	"github.com/arcclique/arcclique/internal/read/option"
	"github.com/arcclique/arcclique/internal/read/plan"
	"github.com/arcclique/arcclique/internal/read/rows"
	"github.com/arcclique/arcclique/internal/read/spell"
	"github.com/arcclique/arcclique/internal/read/table"
	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/internal/words"
)

// A layer lays the times of one table.
type layer struct {
	*rows.Arcs
	table *table.Table
	plan  plan.Plan

	offset int64 // of the zone that dates are shown in
	origin int64 // the seconds at which the units scale begins
	long   bool  // the dates span over a week, so each name gets its own
}

// Scene makes a scene of what the rows gave.
func Scene(t *table.Table, p plan.Plan, arcs *rows.Arcs) scene.Scene {
	if p.Timed {
		l := &layer{Arcs: arcs, table: t, plan: p}
		l.Spans = l.Spans[:len(l.Scene.Arcs)]
		l.chooseScale()
		l.layAll()
	}
	if !arcs.Stopped {
		arcs.Finish()
	}
	return arcs.Scene
}

// chooseScale looks at the dates, if there are any. Times on different dates are never folded unasked.
func (l *layer) chooseScale() {
	if len(l.Offsets) == 1 {
		l.offset = l.Offsets[0]
	} else if len(l.Offsets) > 1 {
		l.Note(words.Say("The times are in several zones, and are all shown in UTC."))
	}
	first, last := int64(math.MaxInt64), int64(math.MinInt64)
	for k, span := range l.Spans {
		if a := &l.Scene.Arcs[k]; span.Dated {
			a.Start, a.End = a.Start+l.offset, a.End+l.offset
			first, last = min(first, a.Start), max(last, a.End)
		}
	}
	if first > last {
		first, last = 0, 0
	}
	l.origin = spell.Midnight(first)
	days := (last - l.origin + spell.Day - 1) / spell.Day
	weekdaysUnknown := l.Yearless && l.plan.Year == 0
	l.long = last-first > spell.Week || weekdaysUnknown

	if l.Guessed && l.long {
		l.Scene.Scale.Kind = scene.Units
		ways := []option.Way{option.OnScale(scene.Units, words.Say("Keep the dates apart, counting hours from {date}", words.Position(scene.Scale{Kind: scene.Year}, spell.DateAt(l.origin/spell.Day).OfYear()).As("date")))}
		if !weekdaysUnknown {
			ways = append(ways, option.OnScale(scene.Week, words.Say("Fold them onto one week, as if they came every week")))
		}
		l.Doubt(words.Plural(int(days), "The times lie on dates that span {n} day.", "The times lie on dates that span {n} days.", words.Count(int(days)).As("n")),
			append(ways, option.OnScale(scene.Day, words.Say("Fold them onto one day, as if they came every day")))...)
	}
	if scale := &l.Scene.Scale; scale.Kind == scene.Units && scale.Units == 0 {
		// The spare day keeps the last arc from meeting the first.
		scale.Units = scene.Number(days+1) * 24 * scene.One
	}
}

// layAll names and places the arcs of each row in turn.
func (l *layer) layAll() {
	names := &namer{layer: l}
	for first, next := 0, 0; first < len(l.Spans); first = next {
		for next < len(l.Spans) && l.Spans[next].Row == l.Spans[first].Row {
			next++
		}
		l.Options.PauseAt(first)
		names.tellApart(l.Scene.Arcs[first:next], l.Spans[first:next])
		for k := first; k < next; k++ {
			if span := l.Spans[k]; span.Row > 0 && !span.AsWritten {
				l.place(&l.Scene.Arcs[k], gather.Spot{Row: int(span.Row), Column: int(span.Column), Field: scene.End})
			}
		}
	}
}

func (l *layer) place(a *scene.Arc, end gather.Spot) {
	start, length := a.Start, a.End-a.Start
	switch l.Scene.Scale.Kind {
	case scene.Units:
		hours := func(seconds int64) int64 { return (seconds - l.origin) * int64(scene.One/100) / (spell.Hour / 100) }
		a.Start, a.End = hours(a.Start), hours(a.End)
		if start, length = a.Start, a.End-a.Start; start >= 0 && a.End < int64(l.Scene.Scale.Units) {
			return // it does not wrap
		}
	case scene.Year:
		first, last := spell.Midnight(a.Start)/spell.Day, spell.Midnight(max(a.End-1, a.Start))/spell.Day
		if a.Start, a.End = spell.DateAt(first).OfYear(), spell.DateAt(last).OfYear(); last-first < 365 {
			return
		}
		start, length = a.Start, l.Scene.Scale.Period()+1
	}
	*a = l.Lasting(*a, start, length, end)
}
