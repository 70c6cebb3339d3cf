package calendar

import (
	"cmp"
	"slices"
	"sort"
	"strings"
	"time"
	_ "time/tzdata" // a browser and Windows have no zone files

	"github.com/emersion/go-ical"

	"github.com/arcclique/arcclique/internal/words"
)

const utc = "UTC"

// lastOnset is as far as a VTIMEZONE's rules are followed.
var lastOnset = time.Date(2100, 1, 1, 0, 0, 0, 0, time.UTC)

// A zone gives the offset from UTC at an instant.
type zone func(instant time.Time) time.Duration

type zones struct {
	home     string // the calendar's own
	differ   bool   // the file has another zone too
	defined  map[string]*ical.Component
	resolved map[string]zone // nil for a name that is unknown
}

// findZones chooses the calendar's own zone: the one that it states, or else the one that most of its events name,
// or else the first that it defines. Outlook ends an all-day rule at that zone's midnight, written in UTC.
func (rd *reader) findZones(file *ical.Component) {
	rd.zones = zones{home: utc, defined: map[string]*ical.Component{}, resolved: map[string]zone{}}
	uses, most := map[string]int{}, 0
	for _, c := range file.Children {
		start := c.Props.Get("DTSTART")
		if c.Name == ical.CompTimezone {
			rd.zones.defined[textOf(c, "TZID")] = c
			if most == 0 && len(rd.zones.defined) == 1 {
				rd.zones.home = cmp.Or(textOf(c, "TZID"), utc)
			}
		} else if c.Name == ical.CompEvent && start != nil && zoneName(start) != "" {
			name := zoneName(start)
			uses[name]++
			if uses[name] > most {
				rd.zones.home, most = name, uses[name]
			}
		}
	}
	stated := textOf(file, "X-WR-TIMEZONE")
	if rd.resolve(stated) != nil {
		rd.zones.home = stated
	}
	rd.zones.differ = stated != "" && stated != rd.zones.home
}

func zoneName(p *ical.Prop) string {
	return strings.Join(strings.Fields(strings.Join(p.Params.Values("TZID"), ",")), " ")
}

// resolve returns a zone, or nil. For a name such as Europe/Lisbon it trusts the IANA database over the file, since
// exports hold only the latest rules. For a name such as EST it trusts the file.
func (rd *reader) resolve(name string) zone {
	z, seen := rd.zones.resolved[name]
	if seen || name == "" {
		return z
	}
	definition := rd.zones.defined[name]
	location, err := time.LoadLocation(name)
	isIANA := err == nil && name != "Local" && name != "localtime"
	if isIANA && (definition == nil || strings.Contains(name, "/")) {
		z = func(instant time.Time) time.Duration {
			_, seconds := instant.In(location).Zone()
			return time.Duration(seconds) * time.Second
		}
	} else if definition != nil {
		z = rd.define(definition)
	}
	rd.zones.resolved[name] = z
	return z
}

// define reads a VTIMEZONE (section 3.6.5). It returns nil if that is faulty.
func (rd *reader) define(definition *ical.Component) zone {
	type onset struct {
		instant  time.Time
		from, to time.Duration
	}
	var onsets []onset
	isSound := len(definition.Children) > 0
	own := &reader{opt: rd.opt, budget: rd.budget} // a zone's faults are not those of the event in hand
	for _, c := range definition.Children {
		from, hasFrom := parseOffset(textOf(c, "TZOFFSETFROM"))
		to, hasTo := parseOffset(textOf(c, "TZOFFSETTO"))
		isSound = isSound && hasFrom && hasTo
		start := own.moment(textOf(c, "DTSTART"), "").wall
		walls := []time.Time{start}
		for _, m := range own.moments(c, "RDATE") {
			walls = append(walls, m.wall)
		}
		if rule := own.rule(c); rule != nil {
			later, _ := own.follow(*rule, start, cmp.Or(rule.Until, lastOnset).Add(max(from, 0)), lastOnset)
			walls = append(walls, later...)
		}
		for _, wall := range walls {
			onsets = append(onsets, onset{wall.Add(-from), from, to})
		}
	}
	rd.budget = own.budget
	if !isSound || !own.fault.IsEmpty() {
		return nil
	}
	slices.SortStableFunc(onsets, func(a, b onset) int { return a.instant.Compare(b.instant) })
	return func(instant time.Time) time.Duration {
		next := sort.Search(len(onsets), func(k int) bool { return onsets[k].instant.After(instant) })
		if next == 0 {
			return onsets[0].from
		}
		return onsets[next-1].to
	}
}

// parseOffset reads +0100 or -001015.
func parseOffset(text string) (time.Duration, bool) {
	t, err := time.Parse("-070000", (text + "0000000")[:7])
	_, seconds := t.Zone()
	return time.Duration(seconds) * time.Second, err == nil && len(text) >= len("+0100")
}

// instant returns the time in UTC at which the zone's clock shows wall. A time that comes twice is the first, and one that
// is skipped has the offset from before the gap (section 3.3.5).
func (z zone) instant(wall time.Time) time.Time {
	before, after := z(wall.Add(-day)), z(wall.Add(day))
	if z(wall.Add(-before)) != before && z(wall.Add(-after)) == after {
		return wall.Add(-after)
	}
	return wall.Add(-before)
}

// move returns what one zone's clock shows when some time has elapsed since another's showed wall.
// A zone that is unknown is a fault only if the two differ.
func (rd *reader) move(wall time.Time, elapsed time.Duration, from, to string) time.Time {
	source, target := rd.resolve(from), rd.resolve(to)
	switch {
	case from == to && (source == nil || elapsed == 0):
	case source == nil:
		rd.failZone(from)
	case target == nil:
		rd.failZone(to)
	default:
		instant := source.instant(wall).Add(elapsed)
		return instant.Add(target(instant))
	}
	return wall.Add(elapsed)
}

func (rd *reader) failZone(name string) {
	rd.fail(words.Say("The time zone {zone} is unknown, so its times cannot be compared with those of another zone.", words.Quote(name).As("zone")))
}
