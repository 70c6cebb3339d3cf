package calendar

import (
	"strings"
	"time"

	"github.com/emersion/go-ical"
	"github.com/teambition/rrule-go"

	"github.com/arcclique/arcclique/internal/words"
)

const (
	longestRule    = 400
	mostInterval   = 1000
	mostTimesADay  = 48
	occurrenceCost = 10 // in steps
)

// forever is where package rrule gives up its search.
var forever = time.Date(9999, 12, 31, 0, 0, 0, 0, time.UTC)

// rule reads a component's RRULE (section 3.3.10), or returns nil. It refuses those whose work follow could not bound.
func (rd *reader) rule(c *ical.Component) *rrule.ROption {
	text := strings.Trim(strings.ToUpper(textOf(c, "RRULE")), ";")
	if len(c.Props["RRULE"]) > 1 || len(c.Props["EXRULE"]) > 0 {
		rd.fail(words.Say("An event with a second RRULE or an EXRULE cannot be read."))
	}
	if text == "" {
		return nil
	}
	rule, err := rrule.StrToROption(strings.ReplaceAll(text, " ", ""))
	switch {
	case err != nil || len(text) > longestRule || rule.Interval > mostInterval:
		rd.failRule(text)
	case rule.Freq > rrule.DAILY || max(1, len(rule.Byhour))*max(1, len(rule.Byminute))*max(1, len(rule.Bysecond)) > mostTimesADay:
		rd.fail(words.Say("The rule {text} repeats by the hour or faster, which cannot be read.", words.Quote(text).As("text")))
	default:
		return rule
	}
	return nil
}

func (rd *reader) failRule(text string) {
	rd.fail(words.Say("{text} is not a rule that can be followed, such as FREQ=WEEKLY;BYDAY=MO,WE.", words.Quote(text).As("text")))
}

// isWeekly reports whether a rule has the same times in every week.
func isWeekly(rule *rrule.ROption) bool {
	everyWeek := rule.Freq >= rrule.WEEKLY && rule.Interval <= 1 || rule.Freq == rrule.DAILY && rule.Interval == 7
	return everyWeek && len(rule.Bymonth)+len(rule.Bymonthday)+len(rule.Byyearday)+len(rule.Byweekno)+len(rule.Bysetpos) == 0
}

// until returns the last time at which an event's rule may start it.
func (rd *reader) until(e *event, c *ical.Component) time.Time {
	_, text, found := strings.Cut(strings.ToUpper(textOf(c, "RRULE")), "UNTIL=")
	if !found {
		return forever
	}
	text, _, _ = strings.Cut(text, ";")
	m := rd.moment(text, "")
	switch {
	case m.isDate:
		return m.wall.Add(day - time.Second)
	case rd.resolve(e.start.zone) == nil && m.wall.Sub(e.start.wall) > week+day:
		return m.wall // every weekday has had its turn by then, whatever the zone is
	}
	return rd.own(e, m)
}

// follow returns the times that a rule gives before a horizon, and whether it goes on from there.
//
// Package rrule searches for a match until the year 9999, and cannot be stopped. The calendar repeats every 400 years,
// so the search is moved as near to that end as it can be, and the days that it has looked at are taken from the budget.
func (rd *reader) follow(rule rrule.ROption, start, until, horizon time.Time) (walls []time.Time, goesOn bool) {
	text, left := rule.RRuleString(), rule.Count
	if left <= 0 {
		left = -1
	}
	defer func() {
		if recover() != nil { // as for the 53rd Monday of a month
			rd.failRule(text)
		}
	}()
	shift := max(0, forever.Year()-max(start.Year(), horizon.Year())-10) / 400 * 400
	rule.Dtstart, rule.Until, rule.Count = start.AddDate(shift, 0, 0), forever, 0
	search, err := rrule.NewRRule(rule)
	if err != nil {
		rd.failRule(text)
		return nil, false
	}
	next, reached := search.Iterator(), rule.Dtstart
	for rd.budget >= 0 {
		rd.tick()
		match, found := next()
		if !found {
			match = forever
		}
		rd.budget -= occurrenceCost + int((match.Unix()-reached.Unix())/86400)*(1+len(rule.Bysetpos))
		reached = match
		wall := match.AddDate(-shift, 0, 0)
		if len(walls) == 0 && !wall.Equal(start) {
			left-- // the start counts, even if the rule does not give it
		}
		if !found || wall.After(until) || len(walls) == left {
			break
		}
		if !wall.Before(horizon) {
			return walls, true
		}
		walls = append(walls, wall)
	}
	return walls, false
}
