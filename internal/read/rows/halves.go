package rows

import (
	"github.com/arcclique/arcclique/internal/read/gather"
	"github.com/arcclique/arcclique/internal/read/option"
	"github.com/arcclique/arcclique/internal/read/spell"
)

// This file decides on am and pm. A time is open if its hour is from 1 to 12 and says neither, and bare if it also has no leading zero.

const (
	halfDay   = 12 * spell.Hour
	dayBegins = 7 * spell.Hour // of work
)

// clockWatch is what the times so far have shown of their clock.
type clockWatch struct {
	saw24, sawHalf, sawMorning bool // an hour past 12; am or pm; an open hour from 7 to 12

	turnsBack     gather.Tally // 09:00 to 05:00
	turnsBackBare gather.Tally // 9:00 to 5:00
	smallHours    gather.Tally // 1:00 to 2:00
	bothBare      gather.Tally // 9:00 to 10:00
}

func isBare(m spell.Moment) bool { return m.Open && !m.Padded }

func (t *term) sameDay() bool {
	return !t.to.HasDay() || t.from.HasDay() && t.from.Days() == t.to.Days()
}

// turnsBack reports whether both times are open, and the end is not after the start.
func (t *term) turnsBack() bool {
	return t.sameDay() && t.from.Open && t.to.Open && t.to.Seconds <= t.from.Seconds
}

// settleHalves takes a term through the three sets of rules below.
func (r *reader) settleHalves(t *term) *gather.Fault {
	clock := r.plan.Assume[option.Clock]
	if t.sameDay() {
		if clock == "12" || clock == "" && r.plan.Columns[option.Range] >= 0 {
			t.lendHalf()
		}
		if f := r.WatchClocks([2]gather.Spot{t.start, t.end}, [2]spell.Clock{t.from.Clock, t.to.Clock}); f != nil {
			return f
		}
	}
	if r.watchHalves(t); clock == "12" {
		t.inWorkingDay()
	}
	return nil
}

// lendHalf has an end that says am or pm decide for a bare one.
func (t *term) lendHalf() {
	switch {
	case isBare(t.from) && t.to.Half != 0: // 7-8pm, and 11-1pm
		if inHalf(&t.from, t.to.Half == 'p'); t.from.Seconds >= t.to.Seconds {
			t.from.Seconds = (t.from.Seconds + halfDay) % spell.Day
		}
	case isBare(t.to) && t.from.Half != 0: // 9am-5
		t.follow()
	}
}

// inWorkingDay reads open times as a day that begins at 7 am. A padded hour means what it says, unless the arc would turn back.
func (t *term) inWorkingDay() {
	endIsOpen := isBare(t.to) || t.turnsBack()
	if isBare(t.from) {
		inHalf(&t.from, t.from.Seconds < dayBegins || t.from.Seconds >= halfDay)
	}
	switch {
	case endIsOpen && t.sameDay():
		t.follow()
	case endIsOpen:
		inHalf(&t.to, t.to.Seconds < dayBegins || t.to.Seconds >= halfDay)
	}
}

// watchHalves collects the signs of a 12-hour clock, and those against it.
func (w *clockWatch) watchHalves(t *term) {
	for _, m := range [...]spell.Moment{t.from, t.to} {
		w.sawHalf = w.sawHalf || m.Half != 0
		w.saw24 = w.saw24 || m.HasClock && m.Half == 0 && !m.Open
	}
	w.sawMorning = w.sawMorning || t.from.Open && t.from.Seconds >= dayBegins
	switch back := t.turnsBack() && t.to.Seconds != t.from.Seconds; {
	case back && isBare(t.to) && t.to.Seconds < 10*spell.Hour:
		w.turnsBackBare.Add(t.end)
	case back:
		w.turnsBack.Add(t.end)
	case isBare(t.from) && t.from.Seconds < dayBegins && (t.to.Open || t.length >= 0):
		w.smallHours.Add(t.start)
	}
	if isBare(t.from) && (isBare(t.to) || t.length >= 0) {
		w.bothBare.Add(t.start)
	}
}

// inDoubt returns the times that most suggest a 12-hour clock, if any do.
func (w *clockWatch) inDoubt() (none gather.Tally) {
	switch {
	case w.turnsBackBare.Count > 0:
		return w.turnsBackBare
	case w.saw24:
	case w.turnsBack.Count > 0:
		return w.turnsBack
	case w.smallHours.Count > 0 && w.sawMorning:
		return w.smallHours
	case w.sawHalf:
		return w.bothBare
	}
	return none
}

// inHalf moves an open time into the morning or the afternoon.
func inHalf(m *spell.Moment, afternoon bool) {
	if m.Seconds %= halfDay; afternoon {
		m.Seconds += halfDay
	}
	m.Open = false
}

// follow moves an open end into the half of the day that makes the arc shorter.
func (t *term) follow() {
	inHalf(&t.to, false)
	if gap := ((t.to.Seconds-t.from.Seconds)%spell.Day + spell.Day) % spell.Day; gap > halfDay || gap == 0 {
		t.to.Seconds += halfDay
	}
}
