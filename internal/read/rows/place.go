package rows

import (
	"slices"

	"github.com/arcclique/arcclique/internal/read/gather"
	"github.com/arcclique/arcclique/internal/read/option"
	"github.com/arcclique/arcclique/internal/read/spell"
	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/internal/words"
	"github.com/arcclique/arcclique/solver"
)

// This file turns a term into a stretch of time on each of its days.

// placeTerm adds an arc for each day of a term, unless the term is wrong or stands for a day off.
func (r *reader) placeTerm(t *term, arc scene.Arc) *gather.Fault {
	switch {
	case t.to.HasDate() && !t.dated(), t.to.HasWeekday && (t.days == 0 || t.days&(t.days-1) != 0):
		return wrong(t.end, words.Say("{text} has a day that does not go with the start's.", words.Blank.As("text")))
	case t.endsByClock() && !t.from.HasClock:
		return wrong(t.start, words.Say("{text} has no time, though the end does.", words.Blank.As("text")))
	case t.endsByClock() && t.from.Seconds == 0 && t.to.Seconds == 0 && t.from.Half == 0 && r.apart():
		if r.midnights.Add(t.end); r.plan.Assume[option.Midnights] == "closed" {
			return nil
		}
	case t.endsByClock() && looksReversed(t.from.Seconds, t.to.Seconds):
		if r.reversed.Add(t.end); r.plan.Assume[option.Backwards] == "swap" {
			t.from.Seconds, t.to.Seconds = t.to.Seconds, t.from.Seconds
		}
	}

	days := slices.Collect(t.days.All())
	if t.dated() {
		days = []int64{t.date.Days()}
	} else if t.days == 0 {
		days = []int64{0}
	}
	for _, day := range days {
		start := day*spell.Day + t.from.Seconds
		end, asWritten := r.endOf(t, start, day)
		switch {
		case end < start && !asWritten:
			return wrong(t.end, words.Say("{text} is before the start.", words.Blank.As("text")))
		case end == start && !asWritten && r.apart():
			return wrong(t.end, noLength)
		}
		r.emit(arc, start-t.from.Offset, end-t.from.Offset, t, asWritten)
	}
	return nil
}

func (r *reader) apart() bool { return r.Scene.Touching == solver.Apart }

// endOf returns when a term that starts on a day ends, and whether that is a position on the scale as it was written.
func (r *reader) endOf(t *term, start, day int64) (end int64, asWritten bool) {
	end = day*spell.Day + t.to.Seconds
	switch {
	case t.length >= 0: // 22:00 for 8 hours
		return start + t.length, false
	case t.to.HasDay(): // Fri 22:00 to Sat 06:00
		return r.endOnDay(t, start, day)
	case !t.onDay(): // 22:00 to 06:00
		return end, true
	case end == start && r.apart(): // on Friday, 08:00 to 08:00
		r.wholeDays.Add(t.end)
		return end + spell.Day, false
	}
	for end < start { // on Friday, 22:00 to 06:00
		end += spell.Day
	}
	return end, false
}

// endOnDay is endOf for an end that names its own day.
func (r *reader) endOnDay(t *term, start, day int64) (end int64, asWritten bool) {
	written := t.to.Days()*spell.Day + t.to.Seconds
	if end = written; t.from.Zoned && t.to.Zoned {
		end += t.from.Offset - t.to.Offset
	}
	switch {
	case !t.to.HasClock: // Mon to Fri
		if r.lastDays.Add(t.end); r.plan.Assume[option.LastDay] == "included" {
			end += spell.Day
		}
	case end < start && t.to.Days() == day: // Fri 22:00 to Fri 06:00
		if r.overnights.Add(t.end); r.plan.Assume[option.Overnight] == "day" || t.dated() {
			end += spell.Day
		}
	}
	asWritten = !t.dated() && r.Scene.Scale.Kind == scene.Week && end == written
	if end < start && !t.dated() && !asWritten {
		end += spell.Week
	}
	return end, asWritten
}

// looksReversed reports whether an end is so shortly before its start that the arc would last nearly a day.
func looksReversed(start, end int64) bool { return end > 0 && end < start && start-end <= 3*spell.Hour }

// emit adds an arc to those of the row.
func (r *reader) emit(arc scene.Arc, start, end int64, t *term, asWritten bool) {
	if arc.Start, arc.End = start, end; asWritten {
		r.AsWritten(arc, t.end)
	}
	r.arcs = append(r.arcs, arc)
	r.spans = append(r.spans, Span{int32(t.end.Row), int16(t.end.Column), t.onDay(), t.dated(), asWritten})
}
