package read

import (
	"errors"
	"slices"

	"github.com/arcclique/arcclique/internal/read/spell"
	"github.com/arcclique/arcclique/internal/scene"
)

// This file settles what times leave open, as the plan says, and raises the doubts that only the rows can show.

// timeWatch is what the times so far have shown.
type timeWatch struct {
	dayAbove    string
	knownDays   map[string]spell.Days // cells of days repeat, and are slow to read
	offsets     []int64               // the first two that differ
	sawYearless bool

	saw24, sawHalf, sawMorning bool  // an hour past 12; am or pm; an open hour from 7 to 12
	turnsBack                  tally // 09:00 to 05:00
	turnsBackBare              tally // 9:00 to 5:00
	smallHours                 tally // 1:00 to 2:00
	bothOpen                   tally // 9:00 to 10:00

	overnights, lastDays, blankDays, everyDays, wholeDays, midnights, reversed, tenths, fractions tally
}

func (w *timeWatch) isNewZone(offset int64) bool {
	return len(w.offsets) < 2 && !slices.Contains(w.offsets, offset)
}

func (r *rowReader) watchMoment(s spot, m spell.Moment) *fault {
	if m.Zoned && r.isNewZone(m.Offset) {
		r.offsets = append(r.offsets, m.Offset)
	}
	if m.Tenths {
		r.count(&r.tenths, s)
	}
	if m.Cut {
		r.count(&r.fractions, s)
	}
	if r.plan.zoned && !m.Zoned && m.HasDate() {
		return s.fault(errors.New("has no time zone, though other times do"))
	}
	return nil
}

const halfDay = 12 * spell.Hour

// inHalf moves an open time into the morning or the afternoon.
func inHalf(c *spell.Clock, afternoon bool) {
	if c.Seconds %= halfDay; afternoon {
		c.Seconds += halfDay
	}
	c.Open = false
}

// follow moves an open end into the half of the day that makes the arc shorter.
func follow(start int64, end *spell.Clock) {
	inHalf(end, false)
	if gap := ((end.Seconds-start)%spell.Day + spell.Day) % spell.Day; gap > halfDay || gap == 0 {
		end.Seconds += halfDay
	}
}

// settleHalves decides on am and pm. In one cell, as in 7-8pm, one end lends its half to the other.
func (r *rowReader) settleHalves(t *term, oneCell bool) *fault {
	from, to := &t.ends[0].Clock, &t.ends[1].Clock
	sameDay := !t.ends[1].HasDay() || t.ends[0].HasDay() && t.ends[0].Days() == t.ends[1].Days()
	twelve := r.opt.Assume[clockTopic] == "12"
	lends := (oneCell && r.opt.Assume[clockTopic] == "" || twelve) && sameDay
	switch {
	case lends && from.Open && !from.Padded && to.Half != 0:
		inHalf(from, to.Half == 'p')
		if from.Seconds >= to.Seconds {
			from.Seconds = (from.Seconds + halfDay) % spell.Day
		}
	case lends && to.Open && !to.Padded && from.Half != 0:
		follow(from.Seconds, to)
	}
	if sameDay {
		if f := r.watchClocks(t.spots, [2]spell.Clock{*from, *to}); f != nil {
			return f
		}
	}
	backwards := sameDay && from.Open && to.Open && to.Seconds <= from.Seconds
	r.watchHalves(t, backwards)
	if !twelve {
		return nil
	}
	// A working day runs from 7 am. A padded hour means what it says, unless the arc would run backwards.
	for k, c := range [...]*spell.Clock{from, to} {
		switch {
		case !c.Open || c.Padded && (k == 0 || !backwards):
		case k == 1 && sameDay:
			follow(from.Seconds, to)
		default:
			inHalf(c, c.Seconds < 7*spell.Hour || c.Seconds >= halfDay)
		}
	}
	return nil
}

func (r *rowReader) watchHalves(t *term, backwards bool) {
	from, to := t.ends[0], t.ends[1]
	for _, m := range t.ends {
		r.sawHalf = r.sawHalf || m.Half != 0
		r.saw24 = r.saw24 || m.HasClock && m.Half == 0 && !m.Open
	}
	bare := from.Open && !from.Padded
	r.sawMorning = r.sawMorning || from.Open && from.Seconds >= 7*spell.Hour
	switch {
	case backwards && !to.Padded && to.Seconds < 10*spell.Hour && to.Seconds != from.Seconds:
		r.count(&r.turnsBackBare, t.spots[1])
	case backwards && to.Seconds != from.Seconds:
		r.count(&r.turnsBack, t.spots[1])
	case bare && from.Seconds < 7*spell.Hour && (to.Open || t.length >= 0):
		r.count(&r.smallHours, t.spots[0])
	}
	if bare && (to.Open && !to.Padded || t.length >= 0) {
		r.count(&r.bothOpen, t.spots[0])
	}
}

// looksReversed reports whether an end is so shortly before its start that the arc would last nearly a day.
func looksReversed(start, end int64) bool { return end > 0 && end < start && start-end <= 3*spell.Hour }

// isOutlier reports whether a few rows give the only arcs of over half a day.
func (r *rowReader) isOutlier(t tally) bool {
	long := 0
	for _, a := range r.scene.Arcs {
		if _, length := r.scene.Extent(a); length > halfDay && (length < 21*spell.Hour || length >= spell.Day) {
			long++
		}
	}
	return long == 0 && 3*t.count <= r.plainly
}

// doubtAt raises a doubt about a tally's first cell, unless there is none or the topic is settled.
func (r *rowReader) doubtAt(t tally, about topic, words string, ways ...Way) {
	if t.count > 0 && r.opt.Assume[about] == "" {
		r.doubt(r.where(t)+words, ways...)
	}
}

func (r *rowReader) reportTimes() {
	var open tally
	switch {
	case r.turnsBackBare.count > 0:
		open = r.turnsBackBare
	case r.turnsBack.count > 0 && !r.saw24:
		open = r.turnsBack
	case r.smallHours.count > 0 && r.sawMorning && !r.saw24:
		open = r.smallHours
	case r.sawHalf && !r.saw24:
		open = r.bothOpen
	}
	r.doubtAt(open, clockTopic, scene.Quote(open.text)+" has no am or pm, and may be on a 12-hour clock.", clockWays...)

	ways := []Way{overnightTopic.way("week", "It ends nearly a week later"), overnightTopic.way("day", "It ends on the next day")}
	if r.plan.dated {
		ways = ways[1:]
	}
	r.doubtAt(r.overnights, overnightTopic, "the end "+scene.Quote(r.overnights.text)+" is earlier on the same day than the start.", ways...)
	r.doubtAt(r.lastDays, lastDayTopic, "the end "+scene.Quote(r.lastDays.text)+" is a day with no time.",
		lastDayTopic.way("excluded", "Stop as that day begins"), lastDayTopic.way("included", "Include all of that day"))
	ways = []Way{blankDayTopic.way("above", "It is the day of the row above"), blankDayTopic.way("all", "It is every day")}
	if r.plan.dated {
		ways = ways[:1]
	}
	r.doubtAt(r.blankDays, blankDayTopic, "the day is blank.", ways...)
	r.doubtAt(r.midnights, midnightsTopic, "the times run from midnight to midnight.", midnightsTopic.way("whole", "That is all 24 hours"), midnightsTopic.way("closed", "That is closed, or a day off"))
	if r.reversed.count > 0 && (open.count == 0 || r.opt.Assume[clockTopic] != "") && r.isOutlier(r.reversed) {
		r.doubtAt(r.reversed, backwardsTopic, "the end "+scene.Quote(r.reversed.text)+" is shortly before the start, unlike the rest.",
			backwardsTopic.way("wrap", "It runs on to the next day"), backwardsTopic.way("swap", "The start and the end are swapped"))
	}
	r.doubtAt(r.tenths, decimalsTopic, scene.Quote(r.tenths.text)+" could be read as a time in two ways.", decimalWays[spell.OfMinutes], decimalWays[spell.OfHours])
	r.noteTally(r.everyDays, "a blank day is read as every day")
	r.noteTally(r.wholeDays, "an arc that ends at the time when it starts lasts 24 hours")
	r.noteTally(r.fractions, "fractions of a second are dropped")
}
