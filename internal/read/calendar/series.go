package calendar

import (
	"cmp"
	"slices"
	"strings"
	"time"

	"github.com/emersion/go-ical"
	"github.com/teambition/rrule-go"

	"github.com/arcclique/arcclique/internal/words"
)

// An arc is one occurrence, or those at one time of the week. Its times are on the calendar's own clock.
type arc struct {
	*event
	first, last time.Time // starts
	end         time.Time // of the first
	lasts       time.Duration
	allDay      bool
}

// A pattern is when an event takes place.
type pattern struct {
	usual   []arc // the times of the week that its rule gives; none for a single event
	changed []arc // occurrences at other times
	dates   []arc // all its occurrences, if it does not set a week; a rule gives a year of them

	lastStart time.Time // of the usual arcs
	setsWeek  bool      // it repeats weekly or daily
	irregular bool      // it misses many weeks
	cutShort  bool      // dates lacks some occurrences
	yearly    bool      // it has the same dates in every year
	missed    int       // occurrences that are excluded or cancelled
}

// The exceptions to an event's rule. Their keys are on the event's clock.
type exceptions struct {
	times, days map[time.Time]bool // no occurrence starts then; true if it was moved rather than dropped
	added       []arc
	latest      time.Time
}

// inWeek returns the time since Monday began. The zero Time is on a Monday.
func inWeek(wall time.Time) time.Duration { return wall.Sub(wall.Truncate(week)) }

// series reads an entry, and works out its pattern. A fault is left with its line.
func (rd *reader) series(each entry) *event {
	e := rd.event(each.main)
	x := exceptions{times: map[time.Time]bool{}, days: map[time.Time]bool{}}
	rule := rd.rule(each.main)
	for _, c := range each.changes {
		if !rd.fault.IsEmpty() {
			break
		}
		rd.change(e, c, rule, &x)
		if !rd.fault.IsEmpty() {
			rd.fault = atLine(numberOf(c, lineProperty), rd.fault)
			return e
		}
	}
	for _, m := range rd.moments(each.main, "EXDATE") {
		x.remove(rd.own(e, m), m.isDate, false)
	}
	if rd.fault.IsEmpty() {
		rd.occur(e, each.main, rule, &x)
	}
	if !rd.fault.IsEmpty() {
		rd.fault = atLine(e.line, rd.fault)
	}
	return e
}

// change applies a VEVENT that has a RECURRENCE-ID (section 3.8.4.4).
func (rd *reader) change(e *event, c *ical.Component, rule *rrule.ROption, x *exceptions) {
	id := c.Props.Get("RECURRENCE-ID")
	m := rd.moment(id.Value, zoneName(id))
	original := rd.own(e, m)
	if !isCancelled(c) {
		other := rd.event(c)
		now := rd.place(e, other.start, other.length)
		if was := rd.placeAt(e, original); now.first.Equal(was.first) && now.lasts == was.lasts {
			return // only its name or its room is another
		}
		if now.lasts > 0 {
			x.added = append(x.added, now)
		}
	}
	isWeekEvent := rule != nil && rule.Freq >= rrule.WEEKLY
	if id.Params.Get("RANGE") != "" && (isCancelled(c) || !isWeekEvent || c.Props.Get("RRULE") != nil) {
		rd.fail(words.Say("A change to all later occurrences can be read only if it just moves a weekly or daily event."))
	}
	// Outlook may name an occurrence by the midnight before it.
	byDay := m.isDate || isMidnight(original) && !isMidnight(e.start.wall)
	x.remove(original, byDay, !isCancelled(c))
}

func (x *exceptions) remove(wall time.Time, wholeDay, moved bool) {
	if wholeDay {
		x.days[wall] = x.days[wall] || moved
	} else {
		x.times[wall] = x.times[wall] || moved
	}
	if wall.After(x.latest) {
		x.latest = wall
	}
}

func (x *exceptions) find(wall time.Time) (removed, moved bool) {
	timeMoved, byTime := x.times[wall]
	dayMoved, byDay := x.days[wall.Truncate(day)]
	return byTime || byDay, timeMoved || dayMoved
}

// place returns an occurrence on the calendar's clock.
func (rd *reader) place(e *event, start moment, l length) arc {
	a := arc{event: e, lasts: l.days + l.exact, allDay: start.isDate}
	a.first = rd.move(start.wall, 0, start.zone, rd.zones.home)
	a.last = a.first
	a.end = rd.move(start.wall.Add(l.days), l.exact, start.zone, rd.zones.home)
	if !a.end.After(a.first) { // the clock went back meanwhile
		a.end = a.first.Add(a.lasts)
	}
	return a
}

func (rd *reader) placeAt(e *event, wall time.Time) arc {
	start := e.start
	start.wall = wall
	return rd.place(e, start, e.length)
}

// occur finds the recurrence set: the start, the rule and the RDATEs, less the exceptions (section 3.8.5).
func (rd *reader) occur(e *event, c *ical.Component, rule *rrule.ROption, x *exceptions) {
	var walls []time.Time
	var until time.Time // zero unless the rule goes on past walls
	if rule != nil {
		var goesOn bool
		end := rd.until(e, c)
		if walls, goesOn = rd.follow(*rule, e.start.wall, end, rd.horizon(e, rule, x)); goesOn {
			until = end
		}
	}
	if len(walls) > 1 || !until.IsZero() {
		e.setsWeek = rule.Freq >= rrule.WEEKLY
		e.irregular = !isWeekly(rule)
		rd.fold(e, walls, until, x)
		e.setsWeek = e.setsWeek && len(e.usual) > 0
	}
	seen := map[time.Time]bool{}
	for _, wall := range walls {
		seen[wall] = true
	}
	for _, m := range append(rd.moments(c, "RDATE"), e.start) {
		wall := rd.own(e, m)
		if m.isDate {
			wall = wall.Add(inWeek(e.start.wall) % day)
		}
		if removed, _ := x.find(wall); !removed && !seen[wall] {
			x.added = append(x.added, rd.extra(e, wall, m))
		}
		seen[wall] = true
	}
	x.added = slices.DeleteFunc(x.added, func(a arc) bool { return a.lasts == 0 })
	e.changed = append(e.changed, x.added...)
	if e.setsWeek {
		return
	}
	e.dates = x.added
	e.cutShort = !until.IsZero()
	for _, wall := range walls {
		if removed, _ := x.find(wall); wall.Sub(e.start.wall) >= year {
			e.cutShort = true
		} else if !removed {
			e.dates = append(e.dates, rd.placeAt(e, wall))
		}
	}
	if rule != nil && e.start.isDate && isAnniversary(rule) && len(x.times)+len(x.days) == 0 {
		e.cutShort, e.yearly = false, true
	}
}

// isAnniversary reports whether a rule has the same dates in every year.
func isAnniversary(rule *rrule.ROption) bool {
	return rule.Freq == rrule.YEARLY && rule.Interval <= 1 && len(rule.Byweekday)+len(rule.Byweekno)+len(rule.Byyearday) == 0
}

// extra returns an occurrence that no rule gives.
func (rd *reader) extra(e *event, wall time.Time, m moment) arc {
	start, l := moment{wall: wall, zone: e.start.zone, isDate: e.start.isDate}, e.length
	if strings.Contains(m.period, "P") {
		l = rd.duration(m.period)
	} else if m.period != "" {
		l = rd.between(start, rd.moment(m.period, m.zone))
	}
	return rd.place(e, start, l)
}

// horizon says how far a rule must be followed. One week shows all of a plain rule with no end.
func (rd *reader) horizon(e *event, rule *rrule.ROption, x *exceptions) time.Time {
	ahead := week
	switch {
	case rule.Count > 0:
		ahead = 50 * year
	case len(x.times)+len(x.days) > 0:
		ahead = year + min(max(0, x.latest.Sub(e.start.wall)), 50*year)
	case !isWeekly(rule) || e.start.zone != rd.zones.home:
		ahead = year
	}
	return e.start.wall.Add(ahead)
}

// fold lays a rule's occurrences on the week. Those at one time of the event's week may lie at two of the calendar's,
// since zones change their clocks on different dates. The commoner is then the usual one.
func (rd *reader) fold(e *event, walls []time.Time, until time.Time, x *exceptions) {
	slots := map[time.Duration][]time.Time{}
	for _, wall := range walls {
		slots[inWeek(wall)] = append(slots[inWeek(wall)], wall)
	}
	for _, wall := range walls {
		slot := slots[inWeek(wall)]
		if !wall.Equal(slot[0]) {
			continue
		}
		kept := slices.DeleteFunc(slices.Clone(slot), func(wall time.Time) bool {
			removed, moved := x.find(wall)
			return removed && !moved
		})
		missed := len(slot) - len(kept)
		e.missed += missed
		if len(kept) == 0 {
			continue
		}
		e.irregular = e.irregular || missed >= 2 && 3*missed > len(slot)
		places := rd.places(e, kept)
		usual := places[0]
		if final := kept[len(kept)-1]; !until.IsZero() {
			usual.last = usual.last.Add(until.Sub(final).Truncate(week))
		}
		e.usual, e.changed = append(e.usual, usual), append(e.changed, places[1:]...)
		if usual.last.After(e.lastStart) {
			e.lastStart = usual.last
		}
	}
}

// places returns an arc for each time of the calendar's week at which some occurrences lie. The commonest comes first,
// and runs for as long as any of them does.
func (rd *reader) places(e *event, walls []time.Time) (arcs []arc) {
	counts := map[time.Duration]int{}
	for _, wall := range walls {
		at := inWeek(rd.move(wall, 0, e.start.zone, rd.zones.home))
		if counts[at] == 0 {
			arcs = append(arcs, rd.placeAt(e, wall))
		}
		counts[at]++
	}
	begins := arcs[0].first
	slices.SortStableFunc(arcs, func(a, b arc) int { return cmp.Compare(counts[inWeek(b.first)], counts[inWeek(a.first)]) })
	usual := &arcs[0]
	usual.first = usual.first.Add(begins.Sub(usual.first).Round(week))
	usual.last = usual.first.Add(walls[len(walls)-1].Sub(walls[0]))
	return arcs
}
