package rows

import (
	"slices"
	"strings"

	"github.com/arcclique/arcclique/internal/read/gather"
	"github.com/arcclique/arcclique/internal/read/option"
	"github.com/arcclique/arcclique/internal/read/spell"
	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/internal/words"
)

// This file reads the cells of an arc whose ends are times.

// A term is a start and an end, with the days on which it starts.
type term struct {
	start, end gather.Spot
	from, to   spell.Moment
	length     int64 // in place of the end, or -1

	days spell.Days // or else a date, or neither if the table has no days
	date spell.Date
}

func (t *term) dated() bool { return t.date.Month != 0 }

func (t *term) onDay() bool { return t.dated() || t.days != 0 }

// endsByClock reports whether the end is nothing but a time of day.
func (t *term) endsByClock() bool { return t.length < 0 && !t.to.HasDay() }

func (r *reader) readTimes(arc scene.Arc) *gather.Fault {
	first := r.spot(r.plan.Leading(), scene.Start)
	last := r.spot(max(r.plan.Columns[option.End], r.plan.Columns[option.Range]), scene.End)
	stretches := []spell.Stretch{{Start: first.Text, End: last.Text}}
	if spell.IsAllDay(first.Text) {
		stretches[0] = spell.Stretch{Start: "00:00", End: "24:00"}
	} else if r.plan.Columns[option.Range] >= 0 {
		if stretches = r.Dialect.Attempt(first.Text); stretches == nil {
			return wrong(first, noRange)
		}
	}
	for _, s := range stretches {
		t := term{start: first.Part(scene.Start, s.Start), end: last.Part(scene.End, s.End), length: -1, days: s.Days}
		if s.Start == "" && s.Days != 0 {
			for day, days := range s.Days.Runs() {
				r.emit(arc, day*spell.Day, (day+days)*spell.Day, &t, false)
			}
			continue
		}
		if r.plan.Assume[option.BlankDay] == "skip" && r.plan.HasDays() && r.cell(option.Day) == "" {
			continue
		}
		for _, step := range [...]func(*reader, *term) *gather.Fault{(*reader).readMoments, (*reader).readEndDay, (*reader).settleHalves, (*reader).findDays} {
			if f := step(r, &t); f != nil {
				return f
			}
		}
		if f := r.placeTerm(&t, arc); f != nil {
			return f
		}
	}
	return nil
}

func (r *reader) readMoments(t *term) (f *gather.Fault) {
	if t.from, f = r.moment(t.start); f != nil {
		return f
	}
	if r.plan.Length() < 0 || t.end.Text != "" {
		t.to, f = r.moment(t.end)
		return f
	}
	var err error
	t.end = r.spot(r.plan.Length(), scene.End)
	if t.length, err = r.Dialect.Length(t.end.Text, r.plan.LengthUnit); r.plan.Columns[option.Centre] >= 0 {
		t.from.Seconds -= t.length / 2
	}
	return t.end.Fault(err)
}

func (r *reader) readEndDay(t *term) *gather.Fault {
	cell := r.spot(r.plan.Columns[option.EndDay], scene.End)
	if cell.Text == "" || t.to.HasDay() {
		return nil
	}
	days, date, f := r.readDays(cell)
	if days&(days-1) != 0 {
		return wrong(cell, words.Say("{text} is more than one day.", words.Blank.As("text")))
	}
	t.to.Date = date
	for t.to.Weekday = range days.All() {
		t.to.HasWeekday = true
	}
	return f
}

func (r *reader) moment(s gather.Spot) (spell.Moment, *gather.Fault) {
	m, err := r.Dialect.Moment(strings.TrimRight(s.Text, "*†")) // the mark of a footnote
	needsWeekday := r.Scene.Scale.Kind == scene.Week && !r.plan.HasDays() && !r.plan.Dated
	if err != nil && needsWeekday && s.Text != "" && r.Dialect.LookAt(s.Text) == spell.LikeText {
		err = spell.ErrNotWeekday
	}
	if f := s.Fault(err); f != nil {
		if spell.IsNumber(s.Text) && !spell.AllDigits(s.Text) && r.plan.Assume[option.Decimals] == "" {
			f.Ways = option.DecimalWays(spell.OfMinutes, spell.OfHours, spell.OfDays)
		}
		return m, f
	}
	if m.Tenths {
		r.tenths.Add(s)
	}
	if m.Cut {
		r.fractions.Add(s)
	}
	switch m.Date = r.inYear(m.Date); {
	case m.Zoned && !r.plan.Zoned:
		return m, wrong(s, words.Say("{text} has a time zone, though other times have none.", words.Blank.As("text")))
	case m.HasDate() && !m.Zoned && r.plan.Zoned:
		return m, wrong(s, words.Say("{text} has no time zone, though other times do.", words.Blank.As("text")))
	case m.Zoned && r.isNewZone(m.Offset):
		r.Offsets = append(r.Offsets, m.Offset)
	}
	return m, nil
}

func (r *reader) isNewZone(offset int64) bool {
	return len(r.Offsets) < 2 && !slices.Contains(r.Offsets, offset)
}

func (r *reader) inYear(date spell.Date) spell.Date {
	if date.Month != 0 && date.Year == 0 {
		date.Year, r.Yearless = r.plan.Year, true
	}
	return date
}

// readDays reads a cell of weekdays, or a date.
func (r *reader) readDays(cell gather.Spot) (spell.Days, spell.Date, *gather.Fault) {
	days, known := r.knownDays[cell.Text]
	if !known {
		monday := int64(-1)
		if said := r.plan.Assume[option.Monday]; said != "" {
			monday = int64(said[0] - '0')
		}
		if days = r.Dialect.ShortDays(cell.Text, monday); len(r.knownDays) < 1000 {
			r.knownDays[cell.Text] = days
		}
	}
	if days != 0 {
		return days, spell.Date{}, nil
	}
	date, err := r.Dialect.Day(cell.Text)
	if err != nil && r.Dialect.LookAt(cell.Text) != spell.LikeDate {
		return 0, date, wrong(cell, words.Say("{text} is not a day, such as Mon, Mon-Fri or 2026-03-02.", words.Blank.As("text")))
	}
	return 0, r.inYear(date), cell.Fault(err)
}

// findDays finds the days on which a term starts. What its own cell says comes first.
func (r *reader) findDays(t *term) (f *gather.Fault) {
	cell := r.spot(r.plan.Columns[option.Day], scene.Start)
	switch {
	case t.from.HasDate():
		t.days, t.date = 0, t.from.Date
	case t.from.HasWeekday:
		t.days = spell.DayOf(t.from.Weekday)
	case t.days != 0, !r.plan.HasDays() && r.Scene.Scale.Kind == scene.Day:
	case !r.plan.HasDays() && r.plan.Dated:
		f = wrong(t.start, words.Say("{text} has no date, though other times do.", words.Blank.As("text")))
	case !r.plan.HasDays(), cell.Text == "" && cell.Column < 0:
		f = t.start.Fault(spell.ErrNotWeekday)
	case cell.Text != "":
		r.dayAbove = cell.Text
		t.days, t.date, f = r.readDays(cell)
	case !r.plan.Dated && (r.plan.Assume[option.BlankDay] == "all" || r.dayAbove == "" || r.everyDays.Count > 0):
		// Once the first day is blank, none stands for the one above.
		r.everyDays.Add(cell)
		t.days = spell.EveryDay
	default:
		r.blankDays.Add(cell)
		t.days, t.date, f = r.readDays(cell.Part(scene.Start, r.dayAbove))
	}
	return f
}
