package shape

import (
	"iter"
	"math/bits"
	"slices"
	"strings"

	"github.com/arcclique/arcclique/internal/read/grid"
	"github.com/arcclique/arcclique/internal/read/option"
	"github.com/arcclique/arcclique/internal/read/spell"
	"github.com/arcclique/arcclique/internal/read/table"
	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/internal/words"
)

// This file has the timetables whose days stand across the top, or between the rows.

// dayHeads takes a misspelt day between its neighbours for a day too, so that its cells are refused and not lost.
func dayHeads(header []string) (heads []table.Head) {
	for _, head := range table.DayHeads(header) {
		if last := len(heads) - 1; last >= 0 && head.Column == heads[last].Column+2 {
			between, text := table.Wary.Days(heads[last].Text)<<1, header[head.Column-1]
			if between != 0 && table.Wary.Days(head.Text) == between<<1 && beginsLike(text, between) {
				heads = append(heads, table.Head{Column: head.Column - 1, Role: option.Range, Text: text})
			}
		}
		heads = append(heads, head)
	}
	return heads
}

func beginsLike(text string, day spell.Days) bool {
	name := spell.WeekdayName(int64(bits.TrailingZeros8(uint8(day))))
	return len(text) > 2 && strings.EqualFold(text[:1], name[:1]) && !table.FitsAny(text, "weight")
}

// timesUnderDays finds a column of ranges for each day, or a pair of columns.
func (s *shaper) timesUnderDays() step {
	if len(s.days) < 2 || s.hasOwnEnds(s.days) {
		return nil
	}
	var slots [][2]table.Head // the second has column -1 unless they are a pair
	var cells []string
	for k := 0; k < len(s.days); k++ {
		slot := [2]table.Head{s.days[k], {Column: -1}}
		if k+1 < len(s.days) && s.days[k+1].Text == slot[0].Text && s.days[k+1].Role != option.Start && !s.HoldsRanges(slot[0].Column) {
			k++
			slot[1] = s.days[k]
		}
		slots, cells = append(slots, slot), append(cells, s.Cells(slot[0].Column)...)
	}
	switch look := table.LookOf(slices.DeleteFunc(cells, spell.IsAllDay)); {
	case look == spell.LikeRange, slots[0][1].Column >= 0 && (look == spell.LikeTime || look == spell.LikeNumber):
	default:
		return nil
	}
	s.use(s.days)
	s.Given[option.Day], s.Given[option.Range] = grid.AddedDay, grid.AddedStart
	if slots[0][1].Column >= 0 {
		s.Given[option.Range], s.Given[option.Start], s.Given[option.End] = -1, grid.AddedStart, grid.AddedEnd
	}
	return func(row *grid.Row, added grid.Added) (parts []grid.Added) {
		for _, slot := range slots {
			from, to := slot[0].Column, slot[1].Column
			if start, end := row.Cell(from), row.Cell(to); !spell.IsClosed(start) || !spell.IsClosed(end) {
				start, end = s.asGiven(start, end, to >= 0)
				added.Set(grid.AddedDay, slot[0].Text, from)
				added.Set(grid.AddedStart, start, from)
				added.Set(grid.AddedEnd, end, max(from, to))
				parts = append(parts, added)
			}
		}
		return parts
	}
}

// asGiven writes one day's times as the first day has them: in a pair of cells, or in one.
func (s *shaper) asGiven(start, end string, paired bool) (string, string) {
	if wantsPair := s.Given[option.End] >= 0; paired && !wantsPair {
		return start + " - " + end, ""
	} else if from, to, ok := table.Wary.SplitRange(start); ok && wantsPair && !paired {
		return from, to
	}
	return start, end
}

// wantsDays reports whether the table has times of day, with no days beside them, and the user would have days read.
func (s *shaper) wantsDays() bool {
	if s.choice[option.Day] != "" || s.Given[option.Day] >= 0 || s.scale == scene.Day || s.scale == scene.Degrees || s.scale == scene.Months {
		return false
	}
	own := s.beside(s.days, func(int) bool { return true })
	day := s.DayColumn(spell.Dialect{}, own, false)
	isTerm := day >= 0 && s.HoldsDates(day) && !table.HeadsDay(s.Head(day))
	isStamps := func(column int) bool {
		return s.Looks(column, spell.LikeStamp) && s.headed("start")(column) && !s.HoldsOneDate(column)
	}
	return (day < 0 || isTerm) && !slices.ContainsFunc(own, isStamps) && slices.ContainsFunc(slices.Concat(own, s.Used), s.holdsClocks)
}

// holdsClocks reports whether a column has times of day. Plain numbers need a header to vouch for them.
func (s *shaper) holdsClocks(column int) bool {
	vouched := !s.Looks(column, spell.LikeNumber) || s.choice.NamesExtent() || s.headed("start", "centre", "moment")(column)
	mostly := s.Looks(column, spell.LikeTime) || table.Mostly(s.Cells(column), table.IsClocks)
	return vouched && mostly || s.HoldsOneDate(column) || s.headed("range")(column) && slices.ContainsFunc(s.Cells(column), table.IsClocks)
}

// marksUnderDays finds a column for each day that says whether the row applies, how many are needed, or what is on.
func (s *shaper) marksUnderDays() step {
	heads := slices.DeleteFunc(slices.Clone(s.days), func(h table.Head) bool {
		return h.Role != option.Range || s.isChosen(h.Column) || table.HeadsDay(h.Text) && s.HoldsDays(h.Column) // as under "Weekday"
	})
	holdsOthers := func(h table.Head) bool { return !s.Looks(h.Column, spell.LikeTime) }
	if len(heads) < 2 || !slices.ContainsFunc(heads, holdsOthers) || !s.wantsDays() {
		return nil
	}
	s.Given[option.Day] = grid.AddedDay
	return s.eachMark(heads, func(added *grid.Added, head table.Head) { added.Set(grid.AddedDay, head.Text, head.Column) })
}

func (s *shaper) isChosen(column int) bool {
	return slices.ContainsFunc(s.choice[:], func(name string) bool { return name != "" && option.Find(s.Header, s.Width, name) == column })
}

func isDayHeading(row grid.Row) bool {
	return row.Lone() != "" && table.InSomeLanguage([]string{row.Lone()}, table.NamesDay)
}

// hasDayHeadings reports whether rows that name a day alone give the day of the rows below.
func (s *shaper) hasDayHeadings() bool {
	headings := 0
	for _, row := range slices.Concat(s.Titles[max(len(s.Titles)-1, 0):], s.Body) {
		if isDayHeading(row) {
			headings++
		}
	}
	return headings >= 2 && s.wantsDays()
}

// underHeadings makes long rows take the day of the heading above them. The first heading may stand above the header.
func (s *shaper) underHeadings(lengthen func(iter.Seq[*grid.Row]) iter.Seq[*grid.Row]) func(iter.Seq[*grid.Row]) iter.Seq[*grid.Row] {
	s.Given[option.Day] = grid.AddedDay
	s.Note(words.Say("A row that names a day alone gives the day of the rows below it."))
	firstDay := ""
	if last := len(s.Titles) - 1; last >= 0 && isDayHeading(s.Titles[last]) && !isDayHeading(s.Body[0]) {
		firstDay, s.Titles = s.Titles[last].Lone(), s.Titles[:last]
	}
	return func(rows iter.Seq[*grid.Row]) iter.Seq[*grid.Row] {
		return func(yield func(*grid.Row) bool) {
			day := firstDay
			for row := range lengthen(rows) {
				if row.Number >= s.First && isDayHeading(*row) {
					day = row.Lone()
					continue
				}
				if row.Added != nil {
					row.Added.Set(grid.AddedDay, day, -1)
				}
				if !yield(row) {
					return
				}
			}
		}
	}
}
