package read

import (
	"slices"
	"strconv"
	"strings"

	"github.com/arcclique/arcclique/internal/read/grid"
	"github.com/arcclique/arcclique/internal/read/spell"
	"github.com/arcclique/arcclique/internal/scene"
)

// This file finds where a table of times keeps its days.

func weekdayName(day int64) string {
	return scene.Scale{Kind: scene.Week}.Format((day%7 + 7) % 7 * spell.Day)[:3]
}

// holdsDays reports whether a column names weekdays or dates, whatever its header.
func (p *planner) holdsDays(column int) bool {
	return inSomeLanguage(p.cells(column), namesDays) || p.holdsDates(column)
}

func (p *planner) holdsDates(column int) bool { return inSomeLanguage(p.cells(column), isDate) }

// couldHoldDays also takes initials, numbers and dates such as 20260302, which only a header can vouch for.
// Beside names of days, a good many bad cells are just that.
func (p *planner) couldHoldDays(column int) bool {
	cells := p.cells(column)
	cells = cells[:min(len(cells), glance)]
	good := slices.DeleteFunc(slices.Clone(cells), func(cell string) bool { return p.dialect.ShortDays(cell, -1) == 0 && !isDate(p.dialect, cell) })
	return p.holdsDays(column) || 2*len(good) > len(cells) || inSomeLanguage(cells, func(d spell.Dialect, cell string) bool {
		_, err := d.Date(cell)
		return d.ShortDays(cell, 1) != 0 || err == nil && (len(cell) == 8 || strings.Contains(cell, "."))
	})
}

// hasDays reports whether the plan takes days from anywhere but the ends' own cells.
func (p *plan) hasDays() bool {
	return p.columns[Day] >= 0 || p.dayHeadings || slices.ContainsFunc(p.slots, func(s slot) bool { return s.day != "" })
}

// findDaySlots finds a grid: a column of ranges for each day, or a pair of columns.
func (p *planner) findDaySlots() bool {
	heads := dayHeads(p.header)
	if len(heads) < 2 || p.hasExtent() {
		return false
	}
	var slots []slot
	var cells []string
	for k := 0; k < len(heads); k++ {
		s := slot{columns: noColumns, day: heads[k].day, mark: -1}
		paired := k+1 < len(heads) && heads[k+1].day == s.day && heads[k+1].role != Start && !p.holdsRanges(heads[k].column)
		if paired {
			s.columns[Start], s.columns[End] = heads[k].column, heads[k+1].column
			k++
		} else {
			s.columns[Range] = heads[k].column
		}
		slots, cells = append(slots, s), append(cells, p.cells(heads[k].column)...)
	}
	look := lookOf(slices.DeleteFunc(cells, spell.IsAllDay))
	if look == spell.LikeRange || slots[0].columns[Start] >= 0 && (look == spell.LikeTime || look == spell.LikeNumber) {
		p.slots = slots
	}
	return p.slots != nil
}

// findRangeSlots finds several columns of ranges, such as one for each person, or for the morning and the afternoon.
func (p *planner) findRangeSlots() bool {
	ranges := p.free(func(column int) bool { return p.look(column) == spell.LikeRange && !p.holdsDays(column) })
	if len(ranges) < 2 || p.hasExtent() || p.header == nil {
		return false
	}
	for _, column := range ranges {
		s := slot{columns: noColumns, mark: -1, label: scene.OneLine(p.head(column))}
		s.columns[Range] = column
		p.slots = append(p.slots, s)
	}
	p.note("Each of the columns " + p.listColumns(ranges) + " gives arcs.")
	return true
}

// findTimetable finds a column for each day, beside starts that come at even steps.
func (p *planner) findTimetable(starts []int) bool {
	if len(starts) == 0 {
		starts = p.free(func(column int) bool { return p.look(column) == spell.LikeTime })
	}
	if len(starts) != 1 || len(dayHeads(p.header)) < 2 {
		return false
	}
	var step, before int64
	for k, cell := range p.cells(starts[0]) {
		c, err := p.dialect.Clock(cell, 24)
		if err != nil || k > 1 && c.Seconds-before != step {
			return false
		}
		if k == 1 {
			step = c.Seconds - before
		}
		before = c.Seconds
	}
	if step <= 0 {
		return false
	}
	p.columns[Start], p.step = starts[0], step
	p.note("Only starts are given, so each arc lasts as long as the step between rows.")
	return true
}

// dayColumn returns the column whose header and cells say that it holds the day, or -1. Dates say more than weekdays.
func (p *planner) dayColumn() int {
	if p.opt.Columns[Day] != "" {
		return p.columns[Day]
	}
	named := p.free(func(column int) bool {
		head := p.head(column)
		return mentions(head, "day") && headsDay(head) && p.couldHoldDays(column) || (head == "" || p.byShape || headsDay(head)) && p.holdsDays(column)
	})
	if k := slices.IndexFunc(named, p.holdsDates); k >= 0 {
		return named[k]
	}
	named = append(named, p.free(func(column int) bool { return fitsAny(p.head(column), "start") && p.holdsDays(column) })...)
	return append(named, -1)[0]
}

// findDays looks for the days of a table whose ends are times of day.
func (p *planner) findDays() {
	asked := p.opt.Columns.names(Day)
	if !p.timed || p.endsHaveDays() && !asked || p.opt.Columns[Day] == None || p.settings.Kind == scene.Day || p.hasDays() && !asked {
		if p.settings.Kind == scene.Day || !p.timed {
			p.columns[Day], p.columns[EndDay] = -1, -1
		}
		return
	}
	day := p.dayColumn()
	if !asked && (day < 0 || p.holdsDates(day) && !headsDay(p.head(day))) && (p.findDayMarks() || p.findDayHeadings()) || day < 0 {
		return
	}
	if !asked && p.guessed && (p.isOneDay(day) || p.beginsBlank(day)) {
		return
	}
	p.columns[Day] = day
	dated := p.holdsDates(day)
	isEndDay := func(column int) bool {
		return fitsAny(p.head(column), "end") && p.holdsDays(column) && p.holdsDates(column) == dated
	}
	if ends := p.free(isEndDay); len(ends) > 0 && p.opt.Columns[EndDay] == "" && p.columns[End] >= 0 {
		p.columns[EndDay] = ends[0]
	}
	if dated {
		p.redundant = p.free(func(column int) bool { return p.holdsDays(column) && !p.holdsDates(column) })
		p.doubtWeekdays(day)
	}
	p.doubtDayNumbers(day)
}

// doubtWeekdays asks if a column of weekdays disagrees with the dates.
func (p *planner) doubtWeekdays(dates int) {
	for _, column := range p.redundant {
		d := spell.Dialect{Language: p.languages(slices.Concat(p.cells(column), p.cells(dates)))[0], Order: p.dialect.Order}
		k := slices.IndexFunc(p.sample, func(row grid.Row) bool {
			date, err := d.Date(row.Cell(dates))
			days := d.Days(row.Cell(column))
			return err == nil && date.Year != 0 && days != 0 && days != 1<<((date.Days()%7+7)%7)
		})
		if k >= 0 && p.opt.Columns[Day] == "" {
			p.doubt("In row "+strconv.Itoa(p.sample[k].Number)+", "+scene.Quote(p.sample[k].Cell(column))+" is not the weekday of "+scene.Quote(p.sample[k].Cell(dates))+".",
				Day.way(dates, "Go by the dates"), Day.way(column, "Go by the weekdays"))
			return
		}
	}
}

// endsHaveDays reports whether the ends' own cells name their days.
func (p *planner) endsHaveDays() bool {
	return slices.ContainsFunc(p.stretches(), func(s spell.Stretch) bool {
		m, _ := p.dialect.Moment(s.Start)
		return s.Days != 0 || m.HasDay() || p.dialect.LookAt(s.Start) == spell.LikeStamp
	})
}

// isOneDay reports whether the whole table lies within one day, which the day scale shows best.
func (p *planner) isOneDay(day int) bool {
	cells := p.cells(day)
	if len(p.sample) < 2 || len(p.sample) > 400 || p.varies(day) || p.columns[End] < 0 || len(cells) == 0 {
		return false
	}
	days := p.dialect.ShortDays(cells[0], 1)
	overnight := slices.ContainsFunc(p.stretches(), func(s spell.Stretch) bool {
		from, _ := p.dialect.Clock(s.Start, 48)
		to, _ := p.dialect.Clock(s.End, 48)
		return to.Seconds <= from.Seconds || to.Seconds > spell.Day
	})
	otherDays := p.free(func(column int) bool { return column != day && p.holdsDays(column) })
	return !overnight && len(otherDays) == 0 && (p.holdsDates(day) || days != 0 && days&(days-1) == 0)
}

// beginsBlank reports whether the first arc has no day, so that the column may be no more than a remark.
func (p *planner) beginsBlank(day int) bool {
	extent := max(p.columns[Start], p.columns[Range], p.columns[Centre])
	k := slices.IndexFunc(p.sample, func(row grid.Row) bool { return row.Cell(day) != "" || !spell.IsClosed(row.Cell(extent)) })
	return k >= 0 && p.sample[k].Cell(day) == "" && p.assume[blankDayTopic] == ""
}

func (p *planner) doubtDayNumbers(day int) {
	cells := p.cells(day)
	if p.assume[mondayTopic] != "" || !mostly(cells, func(cell string) bool { return len(cell) < 14 && cell[0] <= '9' && p.dialect.ShortDays(cell, 1) != 0 }) {
		return
	}
	p.assume[mondayTopic] = "1"
	other := mondayTopic.way("2", "Sunday is 1, and Saturday 7")
	if slices.Contains(cells, "0") {
		other = mondayTopic.way("0", "Monday is 0, and Sunday 6")
	}
	p.doubt("Column "+p.columnName(day)+" gives days by number.", mondayTopic.way("1", "Monday is 1, and Sunday 7 or 0"), other)
}

// findDayMarks finds a column for each day that says whether the row applies, how many are needed, or what is on.
func (p *planner) findDayMarks() bool {
	heads := slices.DeleteFunc(dayHeads(p.header), func(h dayHead) bool { return !p.isFree(h.column) || h.role != Range })
	if len(heads) < 2 {
		return false
	}
	var unflagged []string
	for _, head := range heads {
		p.slots = append(p.slots, slot{columns: p.columns, day: head.day, mark: head.column})
		for _, cell := range p.cells(head.column) {
			if _, isFlag := flagOf(cell, head.day); !isFlag {
				unflagged = append(unflagged, cell)
			}
		}
	}
	switch {
	case len(unflagged) == 0:
	case !mostly(unflagged, spell.IsNumber):
		p.marks = marksName
		p.note("Each cell under a day gives an arc, and names it.")
	case p.columns[Weight] < 0 && p.opt.Columns[Weight] != None:
		p.marks = marksWeight
		p.note("The numbers under the days are read as weights.")
	default:
		p.note("Under the days, any number but 0 counts as yes.")
	}
	return true
}

// flagOf reads a cell such as x, 0 or yes, or a day's own name or initial under that day.
func flagOf(cell, day string) (on, isFlag bool) {
	folded := spell.Fold(cell)
	switch {
	case folded == "1" || spell.Known("yes", folded):
		return true, true
	case folded != "" && strings.HasPrefix(spell.Fold(day), folded) && (folded != "f" || len(cell) == 1), folded == "r":
		return true, true
	}
	return false, spell.IsClosed(cell) || spell.Known("no", folded)
}

// loneCell returns a row's only cell, or "".
func loneCell(row *grid.Row) string {
	last := len(row.Cells) - 1
	if slices.ContainsFunc(row.Cells[:last], func(cell string) bool { return cell != "" }) {
		return ""
	}
	return strings.TrimSuffix(row.Cells[last], ":")
}

func isDayHeading(row *grid.Row) bool {
	cell := loneCell(row)
	return cell != "" && inSomeLanguage([]string{cell}, func(d spell.Dialect, cell string) bool { return namesDays(d, cell) || isDate(d, cell) })
}

// headingDays returns the sampled days that have a row to themselves.
func (p *planner) headingDays() (days []string) {
	for _, row := range slices.Concat(p.titles[max(len(p.titles)-1, 0):], p.sample) {
		if isDayHeading(&row) {
			days = append(days, loneCell(&row))
		}
	}
	return days
}

// findDayHeadings finds rows that name the day of the rows below.
func (p *planner) findDayHeadings() bool {
	last := len(p.titles) - 1
	switch {
	case len(p.headingDays()) < 2:
		return false
	case isDayHeading(&p.sample[0]):
	case last >= 0 && isDayHeading(&p.titles[last]):
		p.firstDay = loneCell(&p.titles[last])
	}
	p.dayHeadings = true
	p.note("A row that names a day alone gives the day of the rows below it.")
	return true
}
