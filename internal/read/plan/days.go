package plan

import (
	"slices"
	"strings"

	"github.com/arcclique/arcclique/internal/read/grid"
	"github.com/arcclique/arcclique/internal/read/option"
	"github.com/arcclique/arcclique/internal/read/spell"
	"github.com/arcclique/arcclique/internal/read/table"
	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/internal/words"
)

// This file finds where a table of times keeps its days, and how it writes them.

// dayColumn returns the column that holds the day, or would, or -1.
func (p *planner) dayColumn() int {
	if p.choice[option.Day] != "" || p.HasDays() {
		return p.Columns[option.Day]
	}
	return p.DayColumn(p.Dialect, p.free(anyColumn), p.finding >= byUsualOrder)
}

// endsHaveDays reports whether the ends' own cells name their days.
func (p *planner) endsHaveDays() bool {
	return slices.ContainsFunc(p.stretches(), func(s spell.Stretch) bool {
		m, _ := p.Dialect.Moment(s.Start)
		return s.Days != 0 || m.HasDay() || p.Dialect.LookAt(s.Start) == spell.LikeStamp
	})
}

// findDays looks for the days of a table whose ends are times of day.
func (p *planner) findDays() {
	if !p.Timed || p.settings.Kind == scene.Day {
		p.Columns[option.EndDay] = -1
		if p.Columns[option.Day] < grid.AddedDay {
			p.Columns[option.Day] = -1
		}
		return
	}
	day := p.dayColumn()
	if day < 0 || p.endsHaveDays() && !p.outweighsStamps(day) {
		return
	}
	if !p.HasDays() && p.Guessed && !p.Dialect.Dateless && (p.isOneDay(day) || p.beginsBlank(day)) {
		return
	}
	p.Columns[option.Day] = day
	dated := p.HoldsDates(day)
	isEndDay := func(column int) bool {
		return table.FitsAny(p.Head(column), "end") && p.HoldsDays(column) && p.HoldsDates(column) == dated
	}
	if ends := p.free(isEndDay); len(ends) > 0 && p.choice[option.EndDay] == "" && p.Columns[option.End] >= 0 && day < grid.AddedDay {
		p.Columns[option.EndDay] = ends[0]
	}
	if dated {
		p.Dialect.Serials = p.Dialect.Serials || p.noteSerials(day)
		p.redundant = p.free(func(column int) bool { return p.HoldsDays(column) && !p.HoldsDates(column) })
	}
	for _, column := range p.redundant {
		if message := p.disagreement(day, column); !message.IsEmpty() && p.choice[option.Day] == "" && day < grid.AddedDay {
			p.Doubt(message, option.Day.Way(day, words.Say("Go by the dates")), option.Day.Way(column, words.Say("Go by the weekdays")))
			break
		}
	}
	p.findDayNumbers(day)
}

// disagreement describes the first row in which a column of days does not name the date in another. It may be empty.
func (p *planner) disagreement(dates, days int) words.Text {
	d := p.Dialect
	d.Language = p.languages(slices.Concat(p.Cells(days), p.Cells(dates)))[0]
	for _, row := range p.Body {
		date := dateIn(d, row.Cell(dates))
		weekdays := d.ShortDays(row.Cell(days), -1)
		other, otherErr := d.Day(row.Cell(days))
		if date.Year != 0 && (weekdays != 0 && weekdays != spell.DayOf(date.Days()) || otherErr == nil && other.Year != 0 && other.Days() != date.Days()) {
			return words.Say("In row {row}, {day} is not the day of {date}.", words.Digits(row.Number).As("row"), words.Quote(row.Cell(days)).As("day"), words.Quote(row.Cell(dates)).As("date"))
		}
	}
	return words.Text{}
}

// dateIn returns the date of a cell that is a date, a timestamp or a range of timestamps. Any other gives none.
func dateIn(d spell.Dialect, cell string) spell.Date {
	if date, err := d.Day(cell); err == nil {
		return date
	}
	m, err := d.Moment(cell)
	if stretches := d.Attempt(cell); err != nil && len(stretches) > 0 {
		m, err = d.Moment(stretches[0].Start)
	}
	if err != nil {
		return spell.Date{}
	}
	return m.Date
}

// outweighsStamps reports whether a column of days counts for more than the dates in the ends' own cells. It does if they
// disagree and those are all one date, as a database gives to bare times.
func (p *planner) outweighsStamps(day int) bool {
	message := p.disagreement(p.Leading(), day)
	switch {
	case message.IsEmpty():
		return p.HasDays()
	case p.HasDays() || p.HoldsOneDate(p.Leading()) && (!p.HoldsDates(day) || p.Varies(day) && table.HeadsDay(p.Head(day))):
		p.Dialect.Dateless = true
		p.Note(words.Say("The dates beside the times are passed over, since the days are given apart."))
	case table.HeadsDay(p.Head(day)) && !p.HoldsDates(day):
		p.redundant = append(p.redundant, day)
		p.Doubt(message, option.Day.Way(-1, words.Say("Go by the dates")), option.Day.Way(day, words.Say("Go by the weekdays")))
	}
	return p.Dialect.Dateless
}

// isOneDay reports whether the whole table lies within one day, which the day scale shows best.
func (p *planner) isOneDay(day int) bool {
	cells := p.Cells(day)
	if len(p.Body) < 2 || len(p.Body) > 400 || p.Varies(day) || p.Columns[option.End] < 0 || len(cells) == 0 || p.Exact {
		return false
	}
	days := p.Dialect.ShortDays(cells[0], 1)
	overnight := slices.ContainsFunc(p.stretches(), func(s spell.Stretch) bool {
		from, _ := p.Dialect.Clock(s.Start, 48)
		to, _ := p.Dialect.Clock(s.End, 48)
		return to.Seconds <= from.Seconds || to.Seconds > spell.Day
	})
	otherDays := p.free(func(column int) bool { return column != day && p.HoldsDays(column) })
	return !overnight && len(otherDays) == 0 && (p.HoldsDates(day) || days != 0 && days&(days-1) == 0)
}

// beginsBlank reports whether the first arc has no day, so that the column may be no more than a remark.
func (p *planner) beginsBlank(day int) bool {
	k := slices.IndexFunc(p.Body, func(row grid.Row) bool { return row.Cell(day) != "" || !spell.IsClosed(row.Cell(p.Leading())) })
	return k >= 0 && p.Body[k].Cell(day) == "" && p.Assume[option.BlankDay] == ""
}

// findDayNumbers numbers the days from Monday. That is a doubt, except for runs such as 135 among names, as guides to broadcasts and flights have.
func (p *planner) findDayNumbers(day int) {
	cells := p.Cells(day)
	isNumbers := func(cell string) bool { return len(cell) < 14 && cell[0] <= '9' && p.Dialect.ShortDays(cell, 1) != 0 }
	numbers := slices.DeleteFunc(slices.Clone(cells), func(cell string) bool { return !isNumbers(cell) })
	if p.Assume[option.Monday] != "" || len(numbers) == 0 {
		return
	}
	p.Assume[option.Monday] = "1"
	all := strings.Join(numbers, "")
	if 2*len(numbers) <= len(cells) && len(all) > len(numbers) && !strings.Contains(all, "0") {
		p.Note(words.Say("Days such as {text} are numbered from Monday, which is 1.", words.Quote(numbers[0]).As("text")))
		return
	}
	other := option.Monday.Way("2", words.Say("Count Sunday as 1, and Saturday as 7"))
	if slices.Contains(cells, "0") {
		other = option.Monday.Way("0", words.Say("Count Monday as 0, and Sunday as 6"))
	}
	p.Doubt(words.Say("Column {column} gives days by number.", p.Name(day).As("column")), option.Monday.Way("1", words.Say("Count Monday as 1, and Sunday as 7 or 0")), other)
}

// findDayLists finds what a hyphen and an H stand for among days, from the cells that show it.
func (p *planner) findDayLists() {
	cells := p.Cells(p.Columns[option.Day])
	p.Dialect.LoneH = slices.ContainsFunc(cells, func(cell string) bool {
		letters := spell.Fold(cell)
		return strings.Trim(letters, "mwhf") == "" && strings.Contains(letters, "h")
	})
	hyphens := func(n int) int {
		return slices.IndexFunc(cells, func(cell string) bool {
			return min(strings.Count(cell, "-"), 2) == n && !strings.ContainsAny(cell, ",;/") && p.Dialect.ShortDays(cell, -1) != 0
		})
	}
	if list, pair := hyphens(2), hyphens(1); list >= 0 && pair >= 0 && p.Assume[option.Hyphen] == "" {
		p.Doubt(words.Say("{list} is a list of days, so {pair} may be one too.", words.Quote(cells[list]).As("list"), words.Quote(cells[pair]).As("pair")),
			option.Hyphen.Way("range", words.Say("It includes the days between")), option.Hyphen.Way("list", words.Say("It is those two days")))
	}
}

// findSchoolDay takes a timetable of lessons for one working day, if its hours run on from 12 to 1 and none is past 12.
func (p *planner) findSchoolDay() {
	var morning, afternoon bool
	for _, cell := range p.ends() {
		c, err := p.Dialect.Clock(cell, 24)
		if err == nil && !c.Open {
			return
		}
		morning, afternoon = morning || c.Open && c.Seconds >= 7*spell.Hour, afternoon || c.Open && !c.Padded && c.Seconds < 7*spell.Hour
	}
	if morning && afternoon && p.Assume[option.Clock] == "" && len(p.Cells(grid.AddedSubject)) > 0 {
		p.Assume[option.Clock] = "12"
		p.Note(words.Say("The periods fill one day, so hours from 1 to 6 are read as the afternoon."))
	}
}
