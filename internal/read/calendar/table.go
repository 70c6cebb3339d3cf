package calendar

import (
	"cmp"
	"maps"
	"slices"
	"strings"
	"time"

	"github.com/arcclique/arcclique/internal/read/option"
	"github.com/arcclique/arcclique/internal/read/report"
	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/internal/words"
)

// A table is the arcs that some assumptions give, and the questions that they leave open.
type table struct {
	assume    option.Assumptions
	isWeek    bool
	arcs      []arc
	questions []question
}

type question struct {
	topic option.Topic
	report.Doubt
}

// choose returns the table for some events.
func choose(events []*event, assume option.Assumptions) *table {
	t := &table{assume: assume, isWeek: slices.ContainsFunc(events, func(e *event) bool { return e.setsWeek })}
	for _, e := range events {
		if t.isWeek && len(e.usual) > 0 {
			t.arcs = append(t.arcs, e.usual...)
		} else {
			t.arcs = append(t.arcs, e.dates...)
		}
	}
	t.chooseSingles()
	t.chooseAllDay()
	t.chooseIrregular()
	if t.isWeek {
		t.chooseTerm()
		t.chooseChanged()
		t.mergeCopies()
	}
	slices.SortStableFunc(t.arcs, func(a, b arc) int { return cmp.Or(a.line-b.line, cmp.Compare(t.key(a).start, t.key(b).start)) })
	return t
}

// ask returns the user's word on a topic, or else that of the first way.
func (t *table) ask(topic option.Topic, message words.Text, ways ...option.Way) string {
	if t.assume[topic] != "" {
		return t.assume[topic]
	}
	t.questions = append(t.questions, question{topic, report.Doubt{Message: message, Ways: ways}})
	return valueOf(ways[0])
}

func valueOf(way option.Way) string {
	_, value, _ := strings.Cut(way.Value, "=")
	return value
}

// named counts and lists the names of the arcs that pass a test.
func (t *table) named(test func(arc) bool) (int, words.Text) {
	var names []string
	seen := map[string]bool{}
	for _, a := range t.arcs {
		if test(a) && !seen[a.name] {
			names, seen[a.name] = append(names, a.name), true
		}
	}
	return len(names), report.Quotes(names, mostNames)
}

func (t *table) drop(test func(arc) bool) { t.arcs = slices.DeleteFunc(t.arcs, test) }

func isSingle(a arc) bool { return len(a.usual) == 0 }
func isAllDay(a arc) bool { return a.allDay }
func isTimed(a arc) bool  { return !a.allDay }

func (t *table) chooseSingles() {
	n, events := t.named(isSingle)
	if n == 0 || !t.isWeek {
		return
	}
	switch t.ask(option.Singles,
		words.Plural(n, "The calendar repeats each week, but {events} is a single event.", "The calendar repeats each week, but {events} are single events.", events.As("events")),
		option.Singles.Way("skip", words.Say("Leave out the single events")),
		option.Singles.Way("add", words.Say("Add the single events on their weekdays")),
		option.Singles.Way("only", words.Say("Read only the single events, by their dates"))) {
	case "skip":
		t.drop(isSingle)
	case "only":
		t.drop(func(a arc) bool { return !isSingle(a) })
		t.isWeek = false
	}
}

func (t *table) chooseAllDay() {
	n, events := t.named(isAllDay)
	if n == 0 || !slices.ContainsFunc(t.arcs, isTimed) {
		return
	}
	if t.ask(option.AllDay,
		words.Plural(n, "{events} lasts all day, so it would overlap every other event that day.", "{events} last all day, so they would overlap every other event on their days.", events.As("events")),
		option.AllDay.Way("skip", words.Say("Leave out the all-day events")),
		option.AllDay.Way("keep", words.Say("Keep the all-day events, from midnight to midnight"))) == "skip" {
		t.drop(isAllDay)
	}
}

func (t *table) chooseIrregular() {
	isIrregular := func(a arc) bool { return t.isWeek && a.irregular || !t.isWeek && a.cutShort }
	n, events := t.named(isIrregular)
	if n == 0 {
		return
	}
	message := words.Plural(n, "{events} is not the same in every week.", "{events} are not the same in every week.", events.As("events"))
	keep := words.Say("Show such events on every weekday on which they ever fall")
	if !t.isWeek {
		message = words.Plural(n, "{events} repeats on more dates than can be shown.", "{events} repeat on more dates than can be shown.", events.As("events"))
		keep = words.Say("Show the first year of such events")
	}
	if t.ask(option.Irregular, message, option.Irregular.Way("keep", keep), option.Irregular.Way("skip", words.Say("Leave out such events"))) == "skip" {
		t.drop(isIrregular)
	}
}

// term returns the first and last start of a repeating arc. An irregular one runs for as long as its event does.
func (a arc) term() (first, last time.Time) {
	if !a.irregular {
		return a.first, a.last
	}
	return a.usual[0].first, a.lastStart
}

// chooseTerm looks for a week, from Monday, in which every repeating arc is running.
func (t *table) chooseTerm() {
	var firsts, lasts []time.Time
	for _, a := range t.arcs {
		if !isSingle(a) {
			first, last := a.term()
			firsts, lasts = append(firsts, first), append(lasts, last)
		}
	}
	if len(firsts) == 0 || t.arcs[0].event == t.arcs[len(t.arcs)-1].event {
		return
	}
	ends, begins := slices.MinFunc(lasts, time.Time.Compare), slices.MaxFunc(firsts, time.Time.Compare)
	whole := slices.MaxFunc(lasts, time.Time.Compare).Sub(slices.MinFunc(firsts, time.Time.Compare))
	isLaterWeek := func(a, b time.Time) bool { return a.Truncate(week).After(b) }
	if !isLaterWeek(begins, ends) || whole < week-day {
		return
	}
	end, start := words.Raw(ends.Format(time.DateOnly)), words.Raw(begins.Format(time.DateOnly))
	answer := t.ask(option.Terms,
		words.Say("No one week has all the events: one of their times is last held on {end}, and another is first held on {start}.", end.As("end"), start.As("start")),
		option.Terms.Way("all", words.Say("Put all the events on one week")),
		option.Terms.Way("first", words.Say("Keep the events that run in the week of {end}", end.As("end"))),
		option.Terms.Way("last", words.Say("Keep the events that run in the week of {start}", start.As("start"))))
	t.drop(func(a arc) bool {
		if isSingle(a) {
			return false
		}
		first, last := a.term()
		return answer == "first" && isLaterWeek(first, ends) || answer == "last" && isLaterWeek(begins, last)
	})
}

func (t *table) chooseChanged() {
	isChanged := func(a arc) bool { return !isSingle(a) && len(a.changed) > 0 }
	n, events := t.named(isChanged)
	if n == 0 {
		return
	}
	if t.ask(option.Changed,
		words.Plural(n, "{events} is at another time on some dates.", "{events} are at other times on some dates.", events.As("events")),
		option.Changed.Way("ignore", words.Say("Show only the usual times")),
		option.Changed.Way("add", words.Say("Add an arc for each other time"))) == "ignore" {
		return
	}
	var added []arc
	for k, a := range t.arcs {
		if isChanged(a) && (k == 0 || a.event != t.arcs[k-1].event) {
			added = append(added, a.changed...)
		}
	}
	t.arcs = append(t.arcs, added...)
}

// A key is all that a scene keeps of an arc.
type key struct {
	name          string
	start, length int64 // in seconds
}

func (t *table) key(a arc) key {
	if t.isWeek {
		return key{a.name, int64(inWeek(a.first) / time.Second), int64(min(a.lasts, week) / time.Second)}
	}
	return key{a.name, a.first.Unix(), a.end.Unix() - a.first.Unix()}
}

func (t *table) tally() map[key]int {
	counts := map[key]int{}
	for _, a := range t.arcs {
		counts[t.key(a)]++
	}
	return counts
}

// mergeCopies drops an arc that carries on from an equal one, as the parts of a split event do.
// It asks about equal arcs that run side by side.
func (t *table) mergeCopies() {
	slices.SortStableFunc(t.arcs, func(a, b arc) int { return a.first.Compare(b.first) })
	running := map[key][]time.Time{} // the last start of each arc that is kept
	t.drop(func(a arc) bool {
		lasts := running[t.key(a)]
		carriesOn := len(lasts) > 0 && lasts[0].Before(a.first)
		if carriesOn {
			lasts = lasts[1:]
		}
		running[t.key(a)] = append(lasts, a.last)
		return carriesOn
	})
	n, events := t.named(func(a arc) bool { return len(running[t.key(a)]) > 1 })
	if n == 0 {
		return
	}
	if t.ask(option.Copies,
		words.Plural(n, "{events} is there more than once at the same time.", "{events} are each there more than once at the same time.", events.As("events")),
		option.Copies.Way("keep", words.Say("Count every copy")),
		option.Copies.Way("merge", words.Say("Count the copies as one event"))) == "merge" {
		t.drop(func(a arc) bool {
			_, isFirst := running[t.key(a)]
			delete(running, t.key(a))
			return !isFirst
		})
	}
}

// explain reports each question to which another answer gives other arcs. An answer that leaves none is not offered.
func (t *table) explain(events []*event, r *report.Report) {
	if n, events := t.named(func(a arc) bool { return t.isWeek && a.missed > 0 && !a.irregular }); n > 0 {
		r.Note(words.Plural(n, "{events} is shown as usual, though some of its dates are cancelled.", "{events} are shown as usual, though some of their dates are cancelled.", events.As("events")))
	}
	taken := t.tally()
	for _, q := range t.questions {
		ways, matters := []option.Way{q.Ways[0]}, false
		for _, way := range q.Ways[1:] {
			assume := t.assume
			assume[q.topic] = valueOf(way)
			other := choose(events, assume).tally()
			if maps.Equal(taken, other) {
				continue
			}
			matters = true
			if len(other) > 0 {
				ways = append(ways, way)
			}
		}
		if matters {
			r.Doubt(q.Message, ways...)
		}
	}
}

// doubtYears asks about whole days that lie over a year apart, since they will all go on one year.
func (t *table) doubtYears(r *report.Report) {
	once := slices.DeleteFunc(slices.Clone(t.arcs), func(a arc) bool { return a.yearly })
	if t.isWeek || len(once) == 0 || slices.ContainsFunc(once, isTimed) {
		return
	}
	byStart := func(a, b arc) int { return a.first.Compare(b.first) }
	if first, last := slices.MinFunc(once, byStart).first, slices.MaxFunc(once, byStart).first; !last.Before(first.AddDate(1, 0, 0)) {
		r.Doubt(words.Say("The events lie in the years {first} to {last}, so some may overlap that never met.", words.Digits(first.Year()).As("first"), words.Digits(last.Year()).As("last")),
			option.OnScale(scene.Year, words.Say("Fold them onto one year, as if they came every year")))
	}
}
