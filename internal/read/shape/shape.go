// Package shape turns a timetable into a long table, which has one row for each stretch. A long row keeps the cells of the
// row that it came from, and gains added cells for the day, the times or the months that the header gave. A table that is
// long already passes through untouched.
package shape

import (
	"iter"
	"slices"

	"github.com/arcclique/arcclique/internal/read/grid"
	"github.com/arcclique/arcclique/internal/read/option"
	"github.com/arcclique/arcclique/internal/read/report"
	"github.com/arcclique/arcclique/internal/read/spell"
	"github.com/arcclique/arcclique/internal/read/table"
	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/internal/words"
)

// A step makes several rows of one, or one, or none. It gets what earlier steps have added, and returns that and more.
type step func(row *grid.Row, added grid.Added) []grid.Added

// A shaper looks for the shapes of one table.
type shaper struct {
	*table.Table
	*report.Report
	choice option.Choice
	scale  scene.Kind // if anyone has named it
	days   []table.Head
}

// Lengthen makes a table long, and says in its Shape how.
func Lengthen(t *table.Table, opt option.Options, r *report.Report) {
	s := &shaper{Table: t, Report: r, choice: opt.Columns, scale: opt.Over(t.Stated).Kind, days: dayHeads(t.Header)}
	var steps []step
	// Each of these makes rows of some columns, so a table has at most one.
	for _, find := range []func() step{s.marksUnderMonths, s.timesUnderDays, s.marksUnderDays, s.marksUnderTimes, s.columnsOfRanges} {
		if found := find(); found != nil {
			steps = append(steps, found)
			break
		}
	}
	if found := s.startsAlone(); found != nil {
		steps = append(steps, found)
	}
	headings := s.hasDayHeadings()
	if len(steps) == 0 && !headings {
		return
	}

	lengthen := func(rows iter.Seq[*grid.Row]) iter.Seq[*grid.Row] { return s.apply(steps, rows) }
	if headings {
		lengthen = s.underHeadings(lengthen)
	}
	var body []grid.Row
	for row := range lengthen(grid.Of(t.Body).Rows) {
		if body = append(body, *row); len(body) == longSample {
			break
		}
	}
	t.Rows, t.Body, t.Shaped = lengthen(t.Rows), body, true
}

// longSample is the most long rows that the plan looks at.
const longSample = 3500

// apply takes each row through the steps. One that gives no stretch stays as it is, so that it can be accounted for.
func (s *shaper) apply(steps []step, rows iter.Seq[*grid.Row]) iter.Seq[*grid.Row] {
	return func(yield func(*grid.Row) bool) {
		for row := range rows {
			parts := []grid.Added{{}}
			for _, step := range steps {
				var next []grid.Added
				for _, part := range parts {
					next = append(next, step(row, part)...)
				}
				parts = next
			}
			if len(parts) == 0 || row.Number < s.First || s.RepeatsHeader(row) {
				if !yield(row) {
					return
				}
				continue
			}
			for k := range parts {
				long := *row
				if long.Added = &parts[k]; !yield(&long) {
					return
				}
			}
		}
	}
}

// use marks the columns of some heads as having become rows.
func (s *shaper) use(heads []table.Head) {
	for _, head := range heads {
		s.Used = append(s.Used, head.Column)
	}
}

// beside returns the columns other than some heads' that pass a test.
func (s *shaper) beside(heads []table.Head, test func(column int) bool) []int {
	return s.Where(func(column int) bool {
		return !slices.ContainsFunc(heads, func(h table.Head) bool { return h.Column == column }) && test(column)
	})
}

// headed returns a test for columns whose header suits one of some keys.
func (s *shaper) headed(keys ...string) func(column int) bool {
	return func(column int) bool {
		return slices.ContainsFunc(keys, func(key string) bool { return table.FitsAny(s.Head(column), key) })
	}
}

// hasOwnEnds reports whether the user, or columns other than some heads', say where each arc starts and ends.
func (s *shaper) hasOwnEnds(heads []table.Head) bool {
	has := func(key string) bool { return slices.ContainsFunc(s.beside(heads, s.headed(key)), s.HoldsPositions) }
	return s.choice.NamesExtent() || has("start") && has("end")
}

// columnsOfRanges finds several columns of ranges, such as one for each person, or for the morning and the afternoon.
func (s *shaper) columnsOfRanges() step {
	ranges := s.Where(s.IsRanges)
	if len(ranges) < 2 || s.Header == nil || s.choice.NamesExtent() || s.namesExtent() {
		return nil
	}
	s.Used, s.Given[option.Range], s.Labelled = ranges, grid.AddedStart, true
	s.Note(words.Say("Each of the columns {columns} gives arcs.", s.Names(ranges).As("columns")))
	return func(row *grid.Row, added grid.Added) (parts []grid.Added) {
		for _, column := range ranges {
			if cell := row.Cell(column); !spell.IsClosed(cell) {
				added.Set(grid.AddedStart, cell, column)
				parts = append(parts, added)
			}
		}
		return parts
	}
}

// namesExtent reports whether the headers single out one range, or two columns that say where an arc lies.
func (s *shaper) namesExtent() bool {
	isRange := func(column int) bool { return s.HoldsRanges(column) && !s.HoldsDays(column) }
	halves := s.Where(func(column int) bool {
		_, _, isBound := table.Bound(s.Head(column))
		return (isBound || s.headed("either end", "centre", "width")(column)) && s.HoldsPositions(column)
	})
	hasEnds := len(s.Where(s.headed("start"))) > 0 && len(s.Where(s.headed("end"))) > 0
	return hasEnds || len(halves) >= 2 || slices.ContainsFunc(s.Where(s.headed("range")), isRange)
}
