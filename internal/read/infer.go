package read

import (
	"strings"

	"github.com/arcclique/arcclique/internal/read/spell"
	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/solver"
)

// This file holds the guesses that tables and JSON share.

// inferKind returns the scale on which most of some positions are spelled. Timestamps count as times of day.
func inferKind(d spell.Dialect, cells []string) scene.Kind {
	kinds := [spell.Looks]scene.Kind{
		spell.LikeNumber: scene.Degrees, spell.LikeDirection: scene.Degrees, spell.LikeTime: scene.Day, spell.LikeStamp: scene.Day,
		spell.LikeWeekday: scene.Week, spell.LikeMonth: scene.Months, spell.LikeDate: scene.Year,
	}
	votes := map[scene.Kind]int{}
	military, padded := true, false
	for _, cell := range cells {
		look := d.LookAt(cell)
		votes[kinds[look]]++
		if kinds[look] == scene.Degrees {
			military = military && len(cell) == 4 && isDigits(cell)
			padded = padded || cell[0] == '0'
		}
	}
	// Nobody pads degrees to four digits.
	if military && padded {
		votes[scene.Day], votes[scene.Degrees] = votes[scene.Day]+votes[scene.Degrees], 0
	}
	best := scene.Degrees
	for _, kind := range scene.Kinds {
		if votes[kind] > 0 && votes[kind] >= votes[best] {
			best = kind
		}
	}
	return best
}

func isDigits(s string) bool { return s != "" && strings.Trim(s, "0123456789") == "" }

// noteGuessedScale says what a scene's positions were taken for.
func (r *Report) noteGuessedScale(s scene.Scene) {
	positions := map[scene.Kind]string{
		scene.Degrees: "degrees", scene.Units: "hours", scene.Day: "times of day", scene.Week: "times of the week",
		scene.Months: "months", scene.Year: "days of the year",
	}
	touching := [...]string{solver.Overlap: "overlap", solver.Apart: "are apart"}
	r.note("No scale was given, so positions are read as " + positions[s.Scale.Kind] + ", and arcs that only touch " + touching[s.Touching] + ".")
}

// orderShown returns the order of day and month that a cell proves, if it proves one, and notes it.
func (r *Report) orderShown(d spell.Dialect, cell string) spell.Order {
	if !strings.ContainsAny(cell, "/- ") {
		return spell.EitherOrder
	}
	m, err := d.Moment(cell)
	if err != nil || m.Date.Shows == spell.EitherOrder {
		return spell.EitherOrder
	}
	order := [...]string{spell.DayFirst: "day/month", spell.MonthFirst: "month/day"}[m.Date.Shows]
	r.note("Dates are read as " + order + ", to agree with " + scene.Quote(cell) + ".")
	return m.Date.Shows
}

// dialect returns the spellings that the user has fixed.
func (a Assumptions) dialect() (d spell.Dialect) {
	d.Order = map[string]spell.Order{"dmy": spell.DayFirst, "mdy": spell.MonthFirst}[a[datesTopic]]
	d.Mark = map[string]byte{"point": '.', "comma": ','}[a[markTopic]]
	d.Decimals = map[string]spell.Decimals{"minutes": spell.OfMinutes, "hours": spell.OfHours, "days": spell.OfDays}[a[decimalsTopic]]
	d.Listing = a[hyphenTopic] == "list"
	for _, l := range spell.Languages() {
		if l.Code == a[languageTopic] {
			d.Language = l
		}
	}
	return d
}
