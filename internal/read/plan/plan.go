// Package plan makes the guesses about a long table, from its headers and its first rows: what each column is for, on which
// scale the ends are written, and in which spelling. The result is a small value, which package rows applies.
package plan

import (
	"cmp"
	"slices"

	"github.com/arcclique/arcclique/internal/read/option"
	"github.com/arcclique/arcclique/internal/read/report"
	"github.com/arcclique/arcclique/internal/read/spell"
	"github.com/arcclique/arcclique/internal/read/table"
	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/internal/words"
)

// A Plan says all that is needed to read a row.
type Plan struct {
	Columns option.Columns
	Blank   scene.Scene // with no arcs; package lay gives the units scale of a table with dates its period
	Guessed bool        // nobody named the scale
	Dialect spell.Dialect
	Assume  option.Assumptions // the user's, and the reader's own on topics that the plan settles

	MarkWitness string // the cell that showed the decimal mark
	LengthUnit  int64  // of a bare duration, as spell.TimeUnit gives it
	Strand      int    // the column, or -1

	Timed bool  // the ends are times, perhaps on days
	Dated bool  // those days are dates
	Zoned bool  // the times name their zones
	Year  int64 // of dates that have none
}

// A planner makes a plan.
type planner struct {
	*table.Table
	*report.Report
	Plan
	choice   option.Choice
	settings option.Settings
	pauseAt  func(row int)

	finding   finding // how the ends were found
	redundant []int   // columns that only repeat another
}

// A finding is a way in which the ends were found.
type finding int

const (
	byRareHeader  finding = iota
	byPlainHeader         // in plain English
	byUsualOrder
	byLook
)

// Make reports what it assumes, and returns false if it finds no way to read the table.
func Make(t *table.Table, opt option.Options, r *report.Report) (Plan, bool) {
	p := &planner{Table: t, Report: r, choice: opt.Columns, settings: opt.Over(t.Stated), pauseAt: opt.PauseAt}
	p.Plan = Plan{Columns: t.Given, Dialect: opt.Assume.Dialect(), Assume: opt.Assume, Strand: -1, Guessed: p.settings.Kind == ""}
	if t.Exact {
		for topic, value := range map[option.Topic]string{option.Clock: "24", option.Overnight: "week", option.Midnights: "whole", option.Backwards: "wrap"} {
			p.Assume[topic] = cmp.Or(p.Assume[topic], value)
		}
	}

	if !p.findColumns() {
		p.findName()
		return p.Plan, false
	}
	p.findLanguage(p.endCells())
	p.findKind()
	p.findDays()
	p.findName()
	p.findLanguage(slices.Concat(p.endCells(), p.dayCells()))
	p.doubtLanguage()
	p.findDayLists()
	p.findMark()
	p.findDates()
	p.findDecimals()
	p.findSchoolDay()
	p.findLengthUnit()
	if err := p.findScale(); err != nil {
		p.Refuse(report.ChooseScale, words.OfError(err))
		return p.Plan, false
	}
	p.reportColumns()
	return p.Plan, true
}

// HasDays reports whether the days stand in a column of their own.
func (p *Plan) HasDays() bool { return p.Columns[option.Day] >= 0 }

// Leading returns the column that gives an arc's first position.
func (p *Plan) Leading() int {
	return max(p.Columns[option.Start], p.Columns[option.Range], p.Columns[option.Centre])
}

// Length returns the column that gives an arc's length, or -1.
func (p *Plan) Length() int { return max(p.Columns[option.Duration], p.Columns[option.Width]) }

// free returns the columns that have no role yet and pass a test.
func (p *planner) free(test func(column int) bool) []int {
	return p.Where(func(column int) bool { return !slices.Contains(p.Columns[:], column) && test(column) })
}

// looking returns a test for columns that have one of some looks.
func (p *planner) looking(looks ...spell.Look) func(column int) bool {
	return func(column int) bool { return p.Looks(column, looks...) }
}

func anyColumn(int) bool { return true }

// stretches returns the sampled ends. The end is empty if a length stands for it.
func (p *planner) stretches() (all []spell.Stretch) {
	for _, row := range p.Body {
		switch cell := row.Cell(p.Leading()); {
		case spell.IsClosed(cell):
		case p.Columns[option.Range] < 0:
			all = append(all, spell.Stretch{Start: cell, End: row.Cell(p.Columns[option.End])})
		default:
			all = append(all, p.Dialect.Attempt(cell)...)
		}
	}
	return all
}

// ends returns the sampled starts and ends, with ranges taken apart.
func (p *planner) ends() (cells []string) {
	for _, s := range p.stretches() {
		if s.Start == "" && s.Days != 0 {
			s.Start = spell.WeekdayName(0)
		}
		cells = append(cells, s.Start, s.End)
	}
	return slices.DeleteFunc(cells, spell.IsClosed)
}

// endCells returns the sampled cells that hold ends, as they are written.
func (p *planner) endCells() []string {
	return slices.Concat(p.Cells(p.Leading()), p.Cells(p.Columns[option.End]))
}

// dayCells returns the sampled texts that name days.
func (p *planner) dayCells() []string {
	return slices.Concat(p.Cells(p.Columns[option.Day]), p.Cells(p.Columns[option.EndDay]))
}

// endsMention reports whether the header of an end has a word under a key.
func (p *planner) endsMention(key string) bool {
	return table.Mentions(p.Head(p.Leading()), key) || table.Mentions(p.Head(p.Columns[option.End]), key)
}

// allNumbers reports whether there are numbers among some cells, and they all pass a test.
func allNumbers(cells []string, test func(n scene.Number, cell string) bool) (found bool) {
	for _, cell := range cells {
		n, err := spell.ParseNumber(cell)
		if err == nil && !test(n, cell) {
			return false
		}
		found = found || err == nil
	}
	return found
}

// within is allNumbers for two bounds.
func within(cells []string, least, most scene.Number) bool {
	return allNumbers(cells, func(n scene.Number, _ string) bool { return n >= least*scene.One && n <= most*scene.One })
}
