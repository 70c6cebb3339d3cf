package table

import (
	"slices"
	"strings"

	"github.com/arcclique/arcclique/internal/read/spell"
)

// This file says what a column's first cells look like.

// Wary takes no name for a position.
var Wary = spell.Dialect{Wary: true}

// glance is how many of a column's cells tell its look.
const glance = 40

// Mostly reports whether four in five of the first cells pass a test.
func Mostly(cells []string, test func(string) bool) bool {
	cells = cells[:min(len(cells), glance)]
	failed := 0
	for _, cell := range cells {
		if !test(cell) {
			if failed++; 5*failed > len(cells) {
				return false
			}
		}
	}
	return len(cells) > 0
}

// InSomeLanguage reports whether most cells pass a test in one language or another.
func InSomeLanguage(cells []string, test func(d spell.Dialect, cell string) bool) bool {
	return slices.ContainsFunc(spell.Languages(), func(language *spell.Language) bool {
		return Mostly(cells, func(cell string) bool { return test(spell.Dialect{Language: language}, cell) })
	})
}

// LookIn returns what most of some cells look like in a dialect.
func LookIn(d spell.Dialect, cells []string) spell.Look {
	var votes [spell.Looks]int
	best := spell.LikeText
	for _, cell := range cells[:min(len(cells), glance)] {
		look := d.LookAtAny(cell)
		if votes[look]++; votes[look] > votes[best] {
			best = look
		}
	}
	// A timestamp at midnight looks like a date.
	if best == spell.LikeDate && votes[spell.LikeStamp] > 0 {
		return spell.LikeStamp
	}
	return best
}

// LookOf returns what most of some cells look like, in the first language that makes anything of them.
func LookOf(cells []string) spell.Look {
	for _, language := range spell.Languages() {
		if look := LookIn(spell.Dialect{Language: language}, cells); look != spell.LikeText {
			return look
		}
	}
	return spell.LikeText
}

// Looks reports whether most of a column's cells have one of some looks.
func (t *Table) Looks(column int, looks ...spell.Look) bool {
	if _, known := t.looks[column]; !known {
		t.looks[column] = LookOf(t.Cells(column))
	}
	return slices.Contains(looks, t.looks[column])
}

// HoldsPositions fails a column that is mostly blank, and passes any in a table with no rows.
func (t *Table) HoldsPositions(column int) bool {
	blank := 0
	for _, row := range t.Body {
		if row.Cell(column) == "" && len(row.Cells) > 1 {
			blank++
		}
	}
	return !t.Looks(column, spell.LikeText, spell.LikeRange) && 4*blank <= 3*len(t.Body) || len(t.Body) == 0
}

// HoldsRanges reports whether a column's cells have both ends, though many may be bad.
func (t *Table) HoldsRanges(column int) bool {
	isRange := func(cell string) bool { return Wary.LookAtAny(cell) == spell.LikeRange }
	return t.Looks(column, spell.LikeRange) || len(t.Body) == 0 || !t.Looks(column, spell.LikeNumber) && slices.ContainsFunc(t.Cells(column), isRange)
}

// IsRanges reports whether most of a column's cells have both ends, other than whole days such as Mon-Fri.
func (t *Table) IsRanges(column int) bool {
	return t.Looks(column, spell.LikeRange) && !t.HoldsDays(column)
}

// NamesDay reports whether a cell is weekdays or a date.
func NamesDay(d spell.Dialect, cell string) bool { return namesWeekdays(d, cell) || isDate(d, cell) }

func namesWeekdays(d spell.Dialect, cell string) bool { return d.Days(cell) != 0 }

func isDate(d spell.Dialect, cell string) bool { return d.LookAt(cell) == spell.LikeDate }

// HoldsDays reports whether a column names weekdays or dates, whatever its header.
func (t *Table) HoldsDays(column int) bool {
	return InSomeLanguage(t.Cells(column), namesWeekdays) || t.HoldsDates(column)
}

// HoldsDates reports whether a column names dates.
func (t *Table) HoldsDates(column int) bool {
	return InSomeLanguage(t.Cells(column), isDate) || t.HoldsSerials(column)
}

// HoldsSerials reports whether a column has a spreadsheet's numbers for dates, under a header that says so.
func (t *Table) HoldsSerials(column int) bool {
	return Mentions(t.Head(column), "day") && !Mentions(t.Head(column), "whole days") && Mostly(t.Cells(column), spell.IsSerial)
}

// CouldHoldDays also takes initials, numbers and dates such as 20260302, which only a header can vouch for.
// Beside names of days, a good many bad cells are just that.
func (t *Table) CouldHoldDays(d spell.Dialect, column int) bool {
	cells := t.Cells(column)
	cells = cells[:min(len(cells), glance)]
	good := slices.DeleteFunc(slices.Clone(cells), func(cell string) bool { return d.ShortDays(cell, -1) == 0 && !isDate(d, cell) })
	return t.HoldsDays(column) || 2*len(good) > len(cells) || InSomeLanguage(cells, func(d spell.Dialect, cell string) bool {
		_, err := d.Date(cell)
		return d.ShortDays(cell, 1) != 0 || err == nil && (len(cell) == 8 || strings.Contains(cell, "."))
	})
}

// HoldsOneDate reports whether a column's timestamps all have one date, as a database gives to bare times.
func (t *Table) HoldsOneDate(column int) bool {
	dates := map[spell.Date]bool{}
	for _, cell := range t.Cells(column) {
		if m, err := (spell.Dialect{Order: spell.DayFirst}).Moment(cell); err == nil && m.HasDate() {
			dates[m.Date] = true
		}
	}
	return len(dates) == 1 && t.Looks(column, spell.LikeStamp)
}

// DayColumn returns the one of some columns whose header and cells say that it holds the day, or -1. Dates say more than
// weekdays. With anyHeader, the cells are enough.
func (t *Table) DayColumn(d spell.Dialect, among []int, anyHeader bool) int {
	var named, starts []int
	for _, column := range among {
		switch head := t.Head(column); {
		case Mentions(head, "day") && HeadsDay(head) && t.CouldHoldDays(d, column), (head == "" || anyHeader || HeadsDay(head)) && t.HoldsDays(column):
			named = append(named, column)
		case FitsAny(head, "start") && t.HoldsDays(column):
			starts = append(starts, column)
		}
	}
	if k := slices.IndexFunc(named, t.HoldsDates); k >= 0 {
		return named[k]
	}
	return slices.Concat(named, starts, []int{-1})[0]
}

// IsAmount reports whether a cell is a number, which may have a unit.
func IsAmount(cell string) bool {
	number, _ := spell.CutUnit(cell)
	return spell.IsNumber(number)
}

// HasDigit reports whether any of some cells has one.
func HasDigit(cells ...string) bool {
	return slices.ContainsFunc(cells, func(cell string) bool { return strings.ContainsAny(cell, "0123456789") })
}
