package shape

import (
	"slices"
	"strconv"
	"strings"

	"github.com/arcclique/arcclique/internal/read/grid"
	"github.com/arcclique/arcclique/internal/read/option"
	"github.com/arcclique/arcclique/internal/read/spell"
	"github.com/arcclique/arcclique/internal/read/table"
	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/internal/words"
)

// This file has the timetables whose times stand across the top, and those that give only when each period starts.

// marksUnderTimes finds a column for each period, as in a school's timetable with the days down the side.
func (s *shaper) marksUnderTimes() step {
	heads := table.TimeHeads(s.Header)
	if heads == nil || s.hasOwnEnds(heads) || s.scale == scene.Degrees || s.scale == scene.Months {
		return nil
	}
	days := s.beside(heads, s.HoldsDays)
	// Without days, "0-10" and "10-20" could be anything.
	if len(days) == 0 && strings.Trim(heads[0].Text, "0123456789-– ") == "" && s.scale != scene.Day {
		return nil
	}
	lengths := map[string]string{}
	if heads[0].Role == option.Range {
		s.Given[option.Range] = grid.AddedStart
	} else if lengths, _ = lengthsOf(s.Header[heads[0].Column:]); lengths != nil {
		s.giveStarts(grid.AddedStart)
	} else {
		return nil
	}
	if len(days) > 0 && s.choice[option.Day] == "" && s.scale != scene.Day {
		s.Given[option.Day] = days[0]
	}
	// Among the periods, a header with a digit is a time that is misspelt, and one without is a break.
	first, last := heads[0].Column, heads[len(heads)-1].Column
	for _, column := range s.beside(heads, func(column int) bool { return column >= first-1 && column <= last+1 }) {
		switch head := s.Head(column); {
		case table.HasDigit(head) && (column > first && column < last || strings.Contains(head, ":")) && !slices.Contains(days, column):
			heads = append(heads, table.Head{Column: column, Text: head})
		case column > first && column < last:
			s.Used = append(s.Used, column)
			s.Note(words.Say("Column {column} has no time, so it is left out as a break.", s.Name(column).As("column")))
		}
	}
	return s.eachMark(heads, func(added *grid.Added, head table.Head) {
		added.Set(grid.AddedStart, head.Text, head.Column)
		added.Set(grid.AddedEnd, lengths[head.Text], head.Column)
	})
}

// startsAlone finds a column for each day, beside nothing but the start of each period.
func (s *shaper) startsAlone() step {
	times := s.beside(s.days, func(column int) bool { return s.Looks(column, spell.LikeTime) || s.IsRanges(column) })
	lengths := s.beside(s.days, func(column int) bool {
		return s.headed("end", "duration", "width")(column) && table.HasDigit(s.Cells(column)...)
	})
	if len(s.days) < 2 || len(times) != 1 || len(lengths) > 0 || max(s.Given[option.Start], s.Given[option.Range]) >= 0 || s.choice[option.End]+s.choice[option.Duration] != "" {
		return nil
	}
	// Lessons follow one another. Departures with a cross under each day do not, unless they come at even steps.
	lengthOf, even := lengthsOf(s.Cells(times[0]))
	if lengthOf == nil || !even && !slices.ContainsFunc(s.Cells(s.days[0].Column), func(cell string) bool { return len(cell) > 3 }) {
		return nil
	}
	s.giveStarts(times[0])
	return func(row *grid.Row, added grid.Added) []grid.Added {
		added.Set(grid.AddedEnd, lengthOf[row.Cell(times[0])], times[0])
		return []grid.Added{added}
	}
}

func (s *shaper) giveStarts(column int) {
	s.Given[option.Start], s.Given[option.Duration] = column, grid.AddedEnd
	s.Note(words.Say("Only starts are given, so each period lasts until the next, and the last as long as the one before."))
}

// lengthsOf returns the time from each start to the next, and whether those are all the same. It returns nil unless the starts rise.
func lengthsOf(cells []string) (lengths map[string]string, even bool) {
	var starts []string
	var at []int64
	for _, cell := range cells {
		c, err := spell.Dialect{Decimals: spell.OfMinutes}.Clock(cell, 24)
		if err != nil {
			continue
		}
		if len(at) > 0 && c.Open && c.Seconds < at[len(at)-1] && c.Seconds < 7*spell.Hour {
			c.Seconds += 12 * spell.Hour // 1:00 follows 12:00
		}
		starts, at = append(starts, cell), append(at, c.Seconds)
	}
	if len(at) < 2 {
		return nil, false
	}
	lengths, even = map[string]string{}, true
	for k, start := range starts {
		next := min(k+1, len(at)-1)
		length := at[next] - at[next-1]
		if length <= 0 {
			return nil, false
		}
		lengths[start], even = "PT"+strconv.FormatInt(length, 10)+"S", even && length == at[1]-at[0]
	}
	return lengths, even
}
