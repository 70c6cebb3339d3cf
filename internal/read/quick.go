package read

import (
	"strings"

	"github.com/arcclique/arcclique/internal/read/grid"
	"github.com/arcclique/arcclique/internal/read/spell"
	"github.com/arcclique/arcclique/internal/scene"
)

// This file has short cuts for the rows of a large, clean table. They take only those of which readRow would say nothing.
// Each adds a row's arcs, or else changes nothing and returns false.

// shortCut returns the one that suits the plan, or nil.
func (r *rowReader) shortCut() func(*grid.Row) bool {
	p, c := &r.plan, &r.plan.columns
	if len(p.slots) != 1 || p.slots[0] != (slot{columns: *c, mark: -1}) || c[End] < 0 || p.strand >= 0 || p.dayHeadings || r.ours {
		return nil
	}
	switch {
	case !p.timed && !p.hasDays() && p.blank.Scale.Numeric():
		return r.readQuickly
	case !p.timed || p.dialect.Decimals != spell.NoDecimals || p.assume[clockTopic] == "12":
		return nil
	case !p.dated && !p.hasDays() && p.blank.Scale.Kind == scene.Day:
		return r.readQuickly
	case max(c[Range], c[Centre], c[EndDay]) < 0 && p.step == 0:
		return r.readDaysQuickly
	}
	return nil
}

// quickWeight returns the weight of a row that has nothing odd about its shape or its weight.
func (r *rowReader) quickWeight(row *grid.Row) (scene.Number, bool) {
	if row.Unclosed || len(row.Cells) > r.width || hasCommentMark(row.Cells[0]) || r.unit != "" {
		return 0, false
	}
	if column := r.plan.columns[Weight]; column >= 0 {
		return r.quickNumber(row.Cell(column))
	}
	return scene.One, true
}

// readQuickly reads a start and an end that are numbers or times of day.
func (r *rowReader) readQuickly(row *grid.Row) bool {
	c := &r.plan.columns
	start, startOK := r.quickPosition(row.Cell(c[Start]))
	end, endOK := r.quickPosition(row.Cell(c[End]))
	weight, weightOK := r.quickWeight(row)
	period := r.scene.Scale.Period()
	if !startOK || !endOK || !weightOK || start == end || start >= period || end > period || start == r.sums[0] {
		return false
	}
	if r.plan.timed && looksReversed(start, end) {
		return false
	}
	r.plainly++
	r.bare, r.sums = true, [2]int64{r.sums[0] + start, r.sums[1] + end}
	r.add(scene.Arc{Name: strings.TrimSpace(row.Cell(c[Name])), Start: start, End: end, Weight: weight})
	return true
}

// readDaysQuickly reads two timestamps, or two times of day beside a cell of days.
func (r *rowReader) readDaysQuickly(row *grid.Row) bool {
	c := &r.plan.columns
	weight, ok := r.quickWeight(row)
	if !ok || isTotal(row) {
		return false
	}
	var sp span
	days := spell.Days(1) // a date is one day, with none to add
	if len(row.Cell(c[Start])) > len("00:00:00") {
		sp, ok = r.quickStamps(row)
	} else {
		sp, days, ok = r.quickShift(row)
	}
	if !ok {
		return false
	}
	r.arcs, r.spans = r.arcs[:0], r.spans[:0]
	arc := scene.Arc{Name: strings.TrimSpace(row.Cell(c[Name])), Weight: weight}
	for day := range days.All() {
		later := day * spell.Day
		r.emit(arc, span{start: sp.start + later, end: sp.end + later, onDay: true, dated: sp.dated}, spot{c[End], scene.End, row.Cell(c[End])}, false)
	}
	r.plainly++
	r.bare, r.sums = true, [2]int64{r.sums[0] + r.arcs[0].Start, r.sums[1] + r.arcs[0].End}
	r.addArcs()
	return true
}

func (r *rowReader) quickStamps(row *grid.Row) (sp span, ok bool) {
	c := &r.plan.columns
	var at [2]int64
	var zoned [2]bool
	for k, column := range [2]int{c[Start], c[End]} {
		stamp, ok := spell.PlainStamp(row.Cell(column))
		if !ok || stamp.Zoned && r.isNewZone(stamp.Offset) {
			return sp, false
		}
		at[k], zoned[k] = stamp.Date.Days()*spell.Day+stamp.Seconds, stamp.Zoned
		if stamp.Zoned {
			at[k] += r.plan.offset - stamp.Offset
		}
	}
	return span{start: at[0], end: at[1], dated: true}, r.saw24 && at[0] < at[1] && zoned[0] == zoned[1] && (zoned[0] || !r.plan.zoned)
}

// quickShift returns a span on a date, or else on Monday, with the days to move it to.
func (r *rowReader) quickShift(row *grid.Row) (sp span, days spell.Days, ok bool) {
	c := &r.plan.columns
	start, startOK := r.quickPosition(row.Cell(c[Start]))
	end, endOK := r.quickPosition(row.Cell(c[End]))
	if !startOK || !endOK || start == end || start >= spell.Day || looksReversed(start, end) {
		return sp, 0, false
	}
	if end < start {
		end += spell.Day
	}
	cell := row.Cell(c[Day])
	if date, dated := spell.PlainDate(cell); dated {
		midnight := date.Days() * spell.Day
		sp, days = span{start: midnight + start, end: midnight + end, dated: true}, 1
	} else if sp, days = (span{start: start, end: end}), r.knownDays[cell]; days == 0 {
		return sp, 0, false
	}
	r.dayAbove = cell
	return sp, days, true
}

func (r *rowReader) quickNumber(cell string) (scene.Number, bool) {
	n, ok := spell.PlainNumber(cell)
	return n, ok && (r.dialect.Mark != ',' || n%scene.One == 0 && strings.IndexByte(cell, '.') < 0)
}

func (r *rowReader) quickPosition(cell string) (int64, bool) {
	if !r.plan.timed {
		n, ok := r.quickNumber(cell)
		return int64(n), ok
	}
	// Until the table has shown a 24-hour clock, each time is evidence.
	c, ok := spell.PlainClock(cell)
	return c.Seconds, ok && r.saw24
}
