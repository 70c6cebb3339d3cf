package rows

import (
	"github.com/arcclique/arcclique/internal/read/gather"
	"github.com/arcclique/arcclique/internal/read/option"
	"github.com/arcclique/arcclique/internal/read/plan"
	"github.com/arcclique/arcclique/internal/read/spell"
	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/internal/words"
)

// This file raises the doubts about times that only the rows can show.

// timeWatch is what the times so far have shown.
type timeWatch struct {
	clockWatch
	dayAbove  string
	knownDays map[string]spell.Days // cells of days repeat, and are slow to read

	overnights, lastDays, blankDays, everyDays, wholeDays, midnights, reversed, tenths, fractions gather.Tally
}

// doubtAt raises a doubt about a tally's first cell, unless there is none or the topic is settled. A sentence may leave the cell's text blank.
func (r *reader) doubtAt(t gather.Tally, about option.Topic, sentence words.Text, ways ...option.Way) {
	if t.Count > 0 && r.plan.Assume[about] == "" {
		r.Doubt(r.About(t, words.About(words.Error(sentence), t.Text)), ways...)
	}
}

func (r *reader) reportTimes() {
	open := r.inDoubt()
	overnight := []option.Way{option.Overnight.Way("week", words.Say("It ends nearly a week later")), option.Overnight.Way("day", words.Say("It ends on the next day"))}
	blank := []option.Way{option.BlankDay.Way("above", words.Say("It is the day of the row above")), option.BlankDay.Way("all", words.Say("It is every day"))}
	if r.plan.Dated {
		overnight, blank = overnight[1:], blank[:1]
	}
	if r.table.Shaped {
		blank = append(blank, option.BlankDay.Way("skip", words.Say("Leave such rows out, since they only give rooms or the like")))
	}

	r.doubtAt(open, option.Clock, words.Say("{text} has no am or pm, and may be on a 12-hour clock.", words.Blank.As("text")), option.ClockWays()...)
	r.doubtAt(r.overnights, option.Overnight, words.Say("The end {text} is earlier on the same day than the start.", words.Blank.As("text")), overnight...)
	r.doubtAt(r.lastDays, option.LastDay, words.Say("The end {text} is a day with no time.", words.Blank.As("text")),
		option.LastDay.Way("excluded", words.Say("Stop as that day begins")), option.LastDay.Way("included", words.Say("Include all of that day")))
	r.doubtAt(r.blankDays, option.BlankDay, words.Say("The day is blank."), blank...)
	r.doubtAt(r.midnights, option.Midnights, words.Say("The times run from midnight to midnight."),
		option.Midnights.Way("whole", words.Say("That is all 24 hours")), option.Midnights.Way("closed", words.Say("That is closed, or a day off")))
	if (open.Count == 0 || r.plan.Assume[option.Clock] != "") && r.areOutliers(r.reversed) {
		r.doubtAt(r.reversed, option.Backwards, words.Say("The end {text} is shortly before the start, unlike the rest.", words.Blank.As("text")),
			option.Backwards.Way("wrap", words.Say("It runs on to the next day")), option.Backwards.Way("swap", words.Say("The start and the end are swapped")))
	}
	r.doubtAt(r.tenths, option.Decimals, plan.TwoTimes(r.tenths.Text), option.DecimalWays(spell.OfMinutes, spell.OfHours)...)

	r.NoteTally(r.everyDays, words.Say("A blank day is read as every day."))
	r.NoteTally(r.wholeDays, words.Say("An arc that ends at the time when it starts lasts 24 hours."))
	r.NoteTally(r.fractions, words.Say("Fractions of a second are dropped."))
}

// areOutliers reports whether a few rows give the only arcs of over half a day.
func (r *reader) areOutliers(t gather.Tally) bool {
	if t.Count == 0 || 3*t.Count > r.plainly || r.Scene.Scale.Kind == scene.Units {
		return false
	}
	for k, a := range r.Scene.Arcs {
		length := a.End - a.Start
		if r.Spans[k].AsWritten {
			_, length = r.Scene.Extent(a)
		}
		if length > halfDay && (length < 21*spell.Hour || length >= spell.Day) {
			return false
		}
	}
	return true
}
