package plan

import (
	"math"
	"slices"
	"strings"

	"github.com/arcclique/arcclique/internal/read/gather"
	"github.com/arcclique/arcclique/internal/read/grid"
	"github.com/arcclique/arcclique/internal/read/option"
	"github.com/arcclique/arcclique/internal/read/spell"
	"github.com/arcclique/arcclique/internal/read/table"
	"github.com/arcclique/arcclique/internal/words"
)

// This file finds how a table writes its dates.

// findDateSpellings finds ends that are dates though they look otherwise: 04-20 in both columns, or serials under a header that says so.
func (p *planner) findDateSpellings() {
	isDashed := func(cell string) bool {
		before, after, _ := strings.Cut(cell, "-")
		_, err := spell.Dialect{Dashed: true}.Date(cell)
		return spell.AllDigits(before) && spell.AllDigits(after) && (err == nil || err == spell.ErrDateOrder)
	}
	start, end := p.Columns[option.Start], p.Columns[option.End]
	p.Dialect.Dashed = table.Mostly(p.Cells(start), isDashed) && table.Mostly(p.Cells(end), isDashed) ||
		table.Mentions(p.Head(p.dayColumn()), "day") && table.Mostly(p.Cells(p.dayColumn()), isDashed) && !table.Mostly(p.Cells(p.dayColumn()), p.namesWeekdays)
	p.Dialect.Serials = p.settings.Period == 0 && p.noteSerials(start)
}

func (p *planner) namesWeekdays(cell string) bool { return p.Dialect.ShortDays(cell, 1) != 0 }

// noteSerials reports whether a column has a spreadsheet's numbers for dates, and says so.
func (p *planner) noteSerials(column int) bool {
	holds := p.HoldsSerials(column)
	if holds {
		p.Note(words.Say("Numbers such as {text} are read as a spreadsheet's dates.", words.Quote(p.Cells(column)[0]).As("text")))
	}
	return holds
}

// findDates finds whether times lie on dates, in which order those are written, and in which year.
func (p *planner) findDates() {
	days, ends := p.dayCells(), p.ends()
	texts := slices.Concat(days, ends)
	if p.Dialect.Order == spell.EitherOrder && slices.ContainsFunc(texts, p.hasOrder) {
		p.findOrder(texts)
	}
	for k := 0; k < len(texts) && p.Timed; k++ {
		m, err := p.Dialect.Moment(texts[k])
		_, dayErr := p.Dialect.Day(texts[k])
		if !p.Dated && (m.HasDate() || err == spell.ErrDateOrder || k < len(days) && dayErr == nil) {
			p.Dated, p.Year = true, p.yearOf(texts[k])
		}
		p.Zoned = p.Zoned || m.Zoned
	}
}

// hasOrder reports whether a text begins with a day and a month, both in digits.
func (p *planner) hasOrder(text string) bool {
	m, err := p.Dialect.Moment(text)
	return err == spell.ErrDateOrder || m.HasDate() && strings.Trim(text[:min(len(text), 5)], "0123456789/- ") == "" && !spell.AllDigits(text[:min(len(text), 4)])
}

// A trial is how a table's dates lie under one order.
type trial struct {
	order       spell.Order
	first, last int64
	backwards   int // rows that end before they start
}

func (t *trial) add(d spell.Dialect, texts []string) {
	d.Order = t.order
	before := int64(math.MinInt64)
	for _, text := range texts {
		if m, err := d.Moment(text); err == nil && m.HasDate() {
			if m.Days() < before {
				t.backwards++
			}
			before, t.first, t.last = m.Days(), min(t.first, m.Days()), max(t.last, m.Days())
		}
	}
}

// findOrder takes the order of day and month from the first date that shows it. If none does, a table of times takes the
// order under which its dates make more sense, with a doubt. In any other, each such date is a fault.
func (p *planner) findOrder(sampled []string) {
	dayFirst, monthFirst := trial{spell.DayFirst, math.MaxInt64, 0, 0}, trial{spell.MonthFirst, math.MaxInt64, 0, 0}
	for row := range p.Rows {
		if p.pauseAt(row.Number); row.Number < p.First {
			continue
		}
		texts := p.dateTexts(row)
		for _, text := range texts {
			if p.Dialect.Order = gather.OrderShown(p.Report, p.Dialect, text); p.Dialect.Order != spell.EitherOrder {
				return
			}
		}
		dayFirst.add(p.Dialect, texts)
		monthFirst.add(p.Dialect, texts)
	}
	k := slices.IndexFunc(sampled, func(text string) bool { _, err := p.Dialect.Moment(text); return err == spell.ErrDateOrder })
	if k < 0 || !p.Timed {
		return
	}
	ways := option.DateWays()
	p.Dialect.Order = spell.DayFirst
	if monthFirst.backwards < dayFirst.backwards || monthFirst.backwards == dayFirst.backwards && monthFirst.last-monthFirst.first < dayFirst.last-dayFirst.first {
		p.Dialect.Order = spell.MonthFirst
		slices.Reverse(ways)
	}
	p.Doubt(words.Say("No date shows whether {text} has the day or the month first.", words.Quote(sampled[k]).As("text")), ways...)
}

// dateTexts returns the texts of a row that may hold dates, those of the start first.
func (p *planner) dateTexts(row *grid.Row) []string {
	start, end := row.Cell(p.Leading()), row.Cell(p.Columns[option.End])
	if p.Columns[option.Range] >= 0 {
		start, end, _ = p.Dialect.SplitRange(start)
	}
	return []string{start, row.Cell(p.Columns[option.Day]), end, row.Cell(p.Columns[option.EndDay])}
}

// yearOf returns the latest year up to a fixed one in which a date such as "Mon 2 Mar" has its weekday, or 0.
func (p *planner) yearOf(text string) int64 {
	const latest = 2028
	date, err := p.Dialect.Date(text)
	w, _ := table.Words(text)
	if err != nil || date.Year != 0 || len(w) < 3 || p.Dialect.Days(w[0]) == 0 {
		return 0
	}
	date.Year = latest
	for !p.Dialect.Days(w[0]).Has(date.Days()) {
		date.Year--
	}
	return date.Year
}
