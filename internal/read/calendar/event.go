package calendar

import (
	"cmp"
	"strings"
	"time"

	"github.com/emersion/go-ical"

	"github.com/arcclique/arcclique/internal/words"
)

const (
	day  = 24 * time.Hour
	week = 7 * day
	year = 365 * day
)

// An entry is a VEVENT, and those that change its occurrences.
type entry struct {
	main    *ical.Component
	changes []*ical.Component
}

// gather groups the events by UID, without those that are cancelled. It returns the lines of the outdated ones too.
// A change to an event that the file lacks stands as a single event.
func gather(file *ical.Component) (entries []entry, outdated []int) {
	type identity struct{ uid, occurrence string }
	identify := func(c *ical.Component) identity { return identity{textOf(c, "UID"), textOf(c, "RECURRENCE-ID")} }
	newest := map[identity]int{}
	for _, c := range file.Children {
		if id := identify(c); c.Name == ical.CompEvent && id.uid != "" {
			newest[id] = max(newest[id], numberOf(c, "SEQUENCE"))
		}
	}
	changes := map[string][]*ical.Component{}
	for _, c := range file.Children {
		id := identify(c)
		_, hasMain := newest[identity{uid: id.uid}]
		switch {
		case c.Name != ical.CompEvent:
		case numberOf(c, "SEQUENCE") < newest[id]:
			outdated = append(outdated, numberOf(c, lineProperty))
		case id.occurrence != "" && hasMain:
			changes[id.uid] = append(changes[id.uid], c)
		case !isCancelled(c):
			entries = append(entries, entry{main: c})
		}
	}
	for k := range entries {
		uid := textOf(entries[k].main, "UID")
		entries[k].changes = changes[uid]
		delete(changes, uid)
	}
	return entries, outdated
}

func isCancelled(c *ical.Component) bool { return strings.EqualFold(textOf(c, "STATUS"), "CANCELLED") }

// A moment is a date, or a time on the clock of a zone.
type moment struct {
	wall   time.Time
	zone   string // empty for a date, and for a time that is the same in any zone
	isDate bool
	period string // the end or the duration, if it follows a slash
}

// moment reads a DATE, a DATE-TIME or a PERIOD by its form, since exports often leave out VALUE.
func (rd *reader) moment(text, zone string) moment {
	start, period, _ := strings.Cut(strings.ToUpper(strings.TrimSpace(text)), "/")
	start, inUTC := strings.CutSuffix(start, "Z")
	m := moment{zone: zone, isDate: !strings.Contains(start, "T"), period: period}
	if m.isDate {
		start, m.zone = start+"T000000", ""
	} else if inUTC {
		m.zone = utc
	}
	var err error
	if m.wall, err = time.Parse("20060102T150405", start); err != nil {
		rd.fail(words.Say("{text} is not a date or a time, such as 20260302 or 20260302T180000.", words.Quote(text).As("text")))
	}
	return m
}

// moments reads every value of a property.
func (rd *reader) moments(c *ical.Component, name string) (all []moment) {
	for _, p := range c.Props[name] {
		for text := range strings.FieldsFuncSeq(p.Value, func(r rune) bool { return r == ',' }) {
			all = append(all, rd.moment(text, zoneName(&p)))
		}
	}
	return all
}

// A length is whole days, which follow the clock when it changes, and then an exact time (section 3.3.6).
type length struct{ days, exact time.Duration }

func (rd *reader) duration(text string) length {
	dayPart, timePart, _ := strings.Cut(strings.ToUpper(text), "T")
	days, dayErr := (&ical.Prop{Value: dayPart}).Duration()
	exact, timeErr := time.ParseDuration("0s" + strings.ToLower(timePart))
	if dayErr != nil || timeErr != nil || len(dayPart) > len("P9999W") || text[0] == '-' || exact > 100*year {
		rd.fail(words.Say("{text} is not a duration, such as PT1H30M.", words.Quote(text).As("text")))
	}
	return length{days, exact}
}

// between returns the length from a start, which has a zone, to an end.
func (rd *reader) between(start, end moment) (l length) {
	end.zone = cmp.Or(end.zone, start.zone)
	switch {
	case start.isDate:
		l.days = end.wall.Add(day - time.Second).Truncate(day).Sub(start.wall)
		l.days = cmp.Or(l.days, day)
	case start.zone == end.zone && rd.resolve(start.zone) == nil:
		l.exact = end.wall.Sub(start.wall)
	default:
		l.exact = rd.move(end.wall, 0, end.zone, utc).Sub(rd.move(start.wall, 0, start.zone, utc))
	}
	if l.days+l.exact < 0 {
		rd.fail(words.Say("The event ends before it starts."))
	}
	return l
}

// An event is what a VEVENT says, and then what becomes of it.
type event struct {
	line  int
	name  string
	start moment
	length
	pattern
}

// event reads a VEVENT's name and its first occurrence (section 3.6.1).
func (rd *reader) event(c *ical.Component) *event {
	e := &event{line: numberOf(c, lineProperty), name: textOf(c, "SUMMARY")}
	starts, ends := rd.moments(c, "DTSTART"), rd.moments(c, "DTEND")
	if len(starts) != 1 || len(ends) > 1 {
		rd.fail(words.Say("An event needs one DTSTART, and at most one DTEND."))
		return e
	}
	e.start = starts[0]
	if textOf(c, "X-MICROSOFT-CDO-ALLDAYEVENT") == "TRUE" && isMidnight(e.start.wall) {
		e.start = moment{wall: e.start.wall, isDate: true}
	}
	e.start.zone = cmp.Or(e.start.zone, rd.zones.home)
	rd.zones.differ = rd.zones.differ || e.start.zone != rd.zones.home
	switch duration := textOf(c, "DURATION"); {
	case len(ends) > 0:
		e.length = rd.between(e.start, ends[0])
	case duration != "":
		e.length = rd.duration(duration)
	}
	if e.start.isDate {
		e.length = length{days: max(day, (e.days + e.exact + day - time.Second).Truncate(day))}
	}
	return e
}

// own returns a moment on an event's clock. For an all-day event it is a date, which Outlook writes as a midnight.
func (rd *reader) own(e *event, m moment) time.Time {
	if m.zone != "" && (!e.start.isDate || !isMidnight(m.wall)) {
		m.wall = rd.move(m.wall, 0, m.zone, e.start.zone)
	}
	if e.start.isDate {
		return m.wall.Truncate(day)
	}
	return m.wall
}

func isMidnight(wall time.Time) bool { return wall.Truncate(day).Equal(wall) }
