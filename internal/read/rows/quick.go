package rows

import (
	"strings"

	"github.com/arcclique/arcclique/internal/read/option"
	"github.com/arcclique/arcclique/internal/read/spell"
	"github.com/arcclique/arcclique/internal/read/table"
	"github.com/arcclique/arcclique/internal/scene"
)

// This file has short cuts for the rows of a large, clean table. They take only those of which readRow would say nothing.
// Each adds a row's arcs, or else changes nothing and returns false.

// shortCut returns the one that suits the plan, or nil.
func (r *reader) shortCut() func() bool {
	switch p := &r.plan; {
	case r.table.Shaped || r.table.Ours || p.Columns[option.End] < 0 || p.Columns[option.EndDay] >= 0 || p.Strand >= 0:
	case !p.Timed && p.Blank.Scale.Numeric():
		return r.quickNumbers
	case !p.Timed || p.Dialect.Decimals != spell.NoDecimals || p.Dialect.Dateless || p.Assume[option.Clock] == "12":
	case p.HasDays() || !p.Dated && p.Blank.Scale.Kind == scene.Day:
		return r.quickClocks
	case p.Dated:
		return r.quickStamps
	}
	return nil
}

// take adds an arc on each of some days, if the row has nothing odd about its shape or its weight.
func (r *reader) take(start, end int64, days spell.Days, span Span) bool {
	row, weight, ok := r.row, scene.One, true
	if column := r.plan.Columns[option.Weight]; column >= 0 {
		weight, ok = r.quickNumber(row.Cell(column))
	}
	if !ok || row.Unclosed || len(row.Cells) > r.table.Width || r.unit != "" || table.HasCommentMark(row.Cells[0]) || table.IsTotal(row) {
		return false
	}
	r.plainly++
	r.bare, r.sums = true, [2]int64{r.sums[0] + start, r.sums[1] + end}
	span.Row, span.Column = int32(row.Number), int16(r.plan.Columns[option.End])
	for arc := (scene.Arc{Name: strings.TrimSpace(r.cell(option.Name)), Start: start, End: end, Weight: weight}); days != 0; days >>= 1 {
		if days&1 != 0 {
			if r.Add(arc); r.plan.Timed {
				r.Spans = append(r.Spans, span)
			}
		}
		arc.Start, arc.End = arc.Start+spell.Day, arc.End+spell.Day
	}
	return true
}

// once is the set of days that leaves an arc where it is.
const once spell.Days = 1

func (r *reader) quickNumber(cell string) (scene.Number, bool) {
	n, ok := spell.PlainNumber(cell)
	return n, ok && (r.Dialect.Mark != ',' || strings.IndexByte(cell, '.') < 0)
}

func (r *reader) quickNumbers() bool {
	start, startOK := r.quickNumber(r.cell(option.Start))
	end, endOK := r.quickNumber(r.cell(option.End))
	period := scene.Number(r.Scene.Scale.Period())
	return startOK && endOK && start != end && start < period && end <= period && r.take(int64(start), int64(end), once, Span{})
}

// quickClocks reads two times of day, and the cell of days if there is one. Until the table has shown a 24-hour clock, each time is evidence.
func (r *reader) quickClocks() bool {
	from, fromOK := spell.PlainClock(r.cell(option.Start))
	to, toOK := spell.PlainClock(r.cell(option.End))
	start, end := from.Seconds, to.Seconds
	if !r.saw24 || !fromOK || !toOK || start == end || start >= spell.Day || end > spell.Day || looksReversed(start, end) {
		return false
	}
	if !r.plan.HasDays() {
		return r.take(start, end, once, Span{AsWritten: true})
	}
	if end < start {
		end += spell.Day
	}
	cell, taken := r.cell(option.Day), false
	if date, dated := spell.PlainDate(cell); dated {
		midnight := date.Days() * spell.Day
		taken = r.take(midnight+start, midnight+end, once, Span{OnDay: true, Dated: true})
	} else if days := r.knownDays[cell]; days != 0 {
		taken = r.take(start, end, days, Span{OnDay: true})
	}
	if taken {
		r.dayAbove = cell
	}
	return taken
}

func (r *reader) quickStamps() bool {
	var at [2]int64
	for k, role := range [...]option.Role{option.Start, option.End} {
		stamp, ok := spell.PlainStamp(r.cell(role))
		if !ok || stamp.Zoned != r.plan.Zoned || stamp.Zoned && r.isNewZone(stamp.Offset) {
			return false
		}
		at[k] = stamp.Date.Days()*spell.Day + stamp.Seconds - stamp.Offset
	}
	return r.saw24 && at[0] < at[1] && r.take(at[0], at[1], once, Span{OnDay: true, Dated: true})
}
