package read

import (
	"errors"
	"slices"
	"strings"

	"github.com/arcclique/arcclique/internal/read/grid"
	"github.com/arcclique/arcclique/internal/read/spell"
	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/solver"
)

// This file reads arcs whose ends are times, and lays them on the scale.

// A span is a stretch of time, in seconds from the start of a Monday.
type span struct {
	start, end   int64
	onDay, dated bool
	label        string
}

// A term is the start and the end of an arc, as far as their own cells say.
type term struct {
	spots  [2]spot
	ends   [2]spell.Moment
	length int64 // in place of the end, or -1
	days   spell.Days
}

// readTimes adds the arcs of one slot.
func (r *rowReader) readTimes(row *grid.Row, s *slot, arc scene.Arc) *fault {
	c := &s.columns
	cell := spotAt(row, max(c[Range], c[Start], c[Centre]), scene.Start)
	stretches := []spell.Stretch{{Start: cell.text, End: spotAt(row, c[End], scene.End).text}}
	switch {
	case spell.IsAllDay(cell.text):
		stretches[0] = spell.Stretch{Start: "00:00", End: "24:00"}
	case c[Range] >= 0:
		if stretches = r.dialect.Stretches(cell.text); stretches == nil {
			start, end, ok := r.dialect.SplitRange(cell.text)
			if !ok {
				return cell.fault(errNoRange)
			}
			stretches = []spell.Stretch{{Start: start, End: end}} // so that the fault names the end that is wrong
		}
	}
	for _, stretch := range stretches {
		t := term{spots: [2]spot{{cell.column, scene.Start, stretch.Start}, {max(c[End], c[Range]), scene.End, stretch.End}}, length: -1, days: stretch.Days}
		if stretch.Start == "" && stretch.Days != 0 {
			for first, days := range stretch.Days.Runs() {
				r.emit(arc, span{first * spell.Day, (first + days) * spell.Day, true, false, s.label}, t.spots[1], false)
			}
			continue
		}
		if f := r.readTerm(row, s, &t); f != nil {
			return f
		}
		if f := r.placeTerm(row, s, t, arc); f != nil {
			return f
		}
	}
	return nil
}

func (r *rowReader) readTerm(row *grid.Row, s *slot, t *term) (f *fault) {
	c := &s.columns
	if t.ends[0], f = r.moment(t.spots[0]); f != nil {
		return f
	}
	if column := max(c[Duration], c[Width]); column >= 0 && t.spots[1].text == "" {
		t.spots[1] = spotAt(row, column, scene.End)
		var err error
		t.length, err = r.dialect.Length(t.spots[1].text, r.plan.lengthUnit)
		if f = t.spots[1].fault(err); f == nil && c[Centre] >= 0 {
			t.ends[0].Seconds -= t.length / 2
		}
	} else if r.plan.step > 0 {
		t.length = r.plan.step
	} else {
		t.ends[1], f = r.moment(t.spots[1])
	}
	if f != nil {
		return f
	}
	if c[EndDay] >= 0 && !t.ends[1].HasDay() && row.Cell(c[EndDay]) != "" {
		cell := spotAt(row, c[EndDay], scene.End)
		days, date, f := r.readDays(cell)
		if f != nil || days&(days-1) != 0 {
			return f.or(cell.fault(errors.New("is more than one day")))
		}
		t.ends[1].Date, t.ends[1].HasWeekday = date, days != 0
		for t.ends[1].Weekday = range days.All() {
		}
	}
	return r.settleHalves(t, c[Range] >= 0)
}

func (r *rowReader) moment(s spot) (spell.Moment, *fault) {
	m, err := r.dialect.Moment(strings.TrimRight(s.text, "*†")) // the mark of a footnote
	if f := s.fault(err); f != nil {
		if r.scene.Scale.Kind == scene.Week && !r.plan.hasDays() && !r.plan.dated && r.dialect.LookAt(s.text) == spell.LikeText && s.text != "" {
			f = s.fault(spell.ErrNotWeekday)
		}
		if spell.IsNumber(s.text) && !isDigits(s.text) && r.opt.Assume[decimalsTopic] == "" {
			f.ways = decimalWays[spell.OfMinutes:]
		}
		return m, f
	}
	m.Date = r.inYear(m.Date)
	return m, r.watchMoment(s, m)
}

func (r *rowReader) inYear(date spell.Date) spell.Date {
	if date.Month != 0 && date.Year == 0 {
		date.Year, r.sawYearless = r.plan.year, true
	}
	return date
}

// readDays reads a cell of weekdays, or a date.
func (r *rowReader) readDays(cell spot) (spell.Days, spell.Date, *fault) {
	monday := int64(-1)
	if said := r.opt.Assume[mondayTopic]; said != "" {
		monday = int64(said[0] - '0')
	}
	days, known := r.knownDays[cell.text]
	if !known {
		if days = r.dialect.ShortDays(cell.text, monday); len(r.knownDays) < 1000 {
			r.knownDays[cell.text] = days
		}
	}
	if days != 0 {
		return days, spell.Date{}, nil
	}
	date, err := r.dialect.Date(cell.text)
	if err == nil {
		return 0, r.inYear(date), nil
	}
	if m, stampErr := r.dialect.Moment(cell.text); stampErr == nil && m.HasDate() && m.Seconds == 0 {
		date, err = m.Date, nil
	}
	if err != nil && r.dialect.LookAt(cell.text) != spell.LikeDate {
		err = errors.New("is not a day, such as Mon, Mon-Fri or 2026-03-02")
	}
	return 0, r.inYear(date), cell.fault(err)
}

// daysOf returns the days on which a term starts: a set, or a date, or neither if the table has no days.
func (r *rowReader) daysOf(row *grid.Row, s *slot, t *term) (spell.Days, spell.Date, *fault) {
	cell := spotAt(row, s.columns[Day], scene.Start)
	switch start := t.ends[0]; {
	case start.HasDate():
		return 0, start.Date, nil
	case start.HasWeekday:
		return 1 << start.Weekday, spell.Date{}, nil
	case t.days != 0:
		return t.days, spell.Date{}, nil
	case s.day != "":
		cell = spot{max(s.mark, t.spots[0].column), scene.Start, s.day}
	case r.plan.dayHeadings && r.dayAbove != "":
		cell.text = r.dayAbove
	case cell.column < 0 && r.scene.Scale.Kind == scene.Day:
		return 0, spell.Date{}, nil
	case cell.column < 0 && r.plan.dated:
		return 0, spell.Date{}, t.spots[0].fault(errors.New("has no date, though other times do"))
	case cell.column < 0:
		return 0, spell.Date{}, t.spots[0].fault(spell.ErrNotWeekday)
	case cell.text == "" && (r.opt.Assume[blankDayTopic] == "all" || r.dayAbove == "") && !r.plan.dated:
		// Once the first day is blank, none stands for the one above.
		r.opt.Assume[blankDayTopic] = "all"
		r.count(&r.everyDays, cell)
		return spell.EveryDay, spell.Date{}, nil
	case cell.text == "":
		r.count(&r.blankDays, cell)
		cell.text = r.dayAbove
	default:
		r.dayAbove = cell.text
	}
	return r.readDays(cell)
}

// placeTerm adds an arc for each day of a term.
func (r *rowReader) placeTerm(row *grid.Row, s *slot, t term, arc scene.Arc) *fault {
	set, date, f := r.daysOf(row, s, &t)
	if f != nil {
		return f
	}
	from, to := t.ends[0], t.ends[1]
	dated := date.Month != 0
	days := []int64{0}
	if dated {
		days[0] = date.Days()
	} else if set != 0 {
		days = slices.AppendSeq(days[:0], set.All())
	}
	if to.HasDay() && (len(days) > 1 || to.HasDate() != dated || !dated && set == 0) {
		return t.spots[1].fault(errors.New("has a day that does not go with the start's"))
	}
	if !from.HasClock && !to.HasDay() && t.length < 0 {
		return t.spots[0].fault(errors.New("has no time, though the end does"))
	}
	if from.HasClock && to.HasClock && !to.HasDay() && from.Seconds == 0 && to.Seconds == 0 && from.Half == 0 && r.scene.Touching == solver.Apart {
		if r.count(&r.midnights, t.spots[1]); r.opt.Assume[midnightsTopic] == "closed" {
			return nil
		}
	}
	if !to.HasDay() && t.length < 0 && looksReversed(from.Seconds, to.Seconds) {
		if r.count(&r.reversed, t.spots[1]); r.opt.Assume[backwardsTopic] == "swap" {
			from.Seconds, to.Seconds = to.Seconds, from.Seconds
		}
	}
	for _, day := range days {
		sp := span{start: day*spell.Day + from.Seconds, onDay: dated || set != 0, dated: dated, label: s.label}
		asWritten := false
		switch {
		case t.length >= 0:
			sp.end = sp.start + t.length
		case to.HasDay():
			sp.end, f = r.endOnDay(&t, sp.start, day)
			asWritten = !dated && r.scene.Scale.Kind == scene.Week && sp.end == to.Days()*spell.Day+to.Seconds
			if sp.end < sp.start && !dated && !asWritten {
				sp.end += spell.Week
			}
		case !sp.onDay:
			sp.end, asWritten = to.Seconds, true
		default:
			sp.end = day*spell.Day + to.Seconds
			if sp.end == sp.start && r.scene.Touching == solver.Apart {
				r.count(&r.wholeDays, t.spots[1])
				sp.end += spell.Day
			}
			for sp.end < sp.start {
				sp.end += spell.Day
			}
		}
		if from.Zoned {
			sp.start += r.plan.offset - from.Offset
			sp.end += r.plan.offset - from.Offset
		}
		if f == nil && sp.end == sp.start && !asWritten && r.scene.Touching == solver.Apart {
			f = t.spots[1].fault(errNoLength)
		}
		if f != nil {
			return f
		}
		r.emit(arc, sp, t.spots[1], asWritten)
	}
	return nil
}

// endOnDay returns the end of a term whose end names its own day.
func (r *rowReader) endOnDay(t *term, start, startDay int64) (int64, *fault) {
	from, to := t.ends[0], t.ends[1]
	end := to.Days()*spell.Day + to.Seconds
	if from.Zoned && to.Zoned {
		end += from.Offset - to.Offset
	}
	if !to.HasClock {
		if r.count(&r.lastDays, t.spots[1]); r.opt.Assume[lastDayTopic] == "included" {
			end += spell.Day
		}
	}
	if end < start && to.Days() == startDay && to.HasClock {
		if r.count(&r.overnights, t.spots[1]); r.opt.Assume[overnightTopic] == "day" || to.HasDate() {
			end += spell.Day
		}
	}
	if end < start && to.HasDate() {
		return 0, t.spots[1].fault(errors.New("is before the start"))
	}
	return end, nil
}

// emit lays a span on the scale. Times of day, and times of the week, stay as they are written.
func (r *rowReader) emit(arc scene.Arc, sp span, end spot, asWritten bool) {
	placed := scene.Arc{Start: sp.start, End: sp.end}
	switch kind := r.scene.Scale.Kind; {
	case asWritten:
		r.asWritten(placed, end)
	case kind == scene.Units:
		hours := func(seconds int64) int64 {
			return (seconds - r.plan.origin) * int64(scene.One/100) / (spell.Hour / 100)
		}
		placed = r.lay(hours(sp.start), hours(sp.end)-hours(sp.start), end)
	case kind == scene.Year:
		first, last := floorTo(sp.start, spell.Day)/spell.Day, floorTo(max(sp.end-1, sp.start), spell.Day)/spell.Day
		placed = scene.Arc{Start: spell.DateAt(first).OfYear(), End: spell.DateAt(last).OfYear()}
		if last-first >= 365 {
			placed = r.lay(placed.Start, r.scene.Scale.Period()+1, end)
		}
	default:
		placed = r.lay(sp.start, sp.end-sp.start, end)
	}
	arc.Start, arc.End = placed.Start, placed.End
	r.arcs, r.spans = append(r.arcs, arc), append(r.spans, sp)
}
