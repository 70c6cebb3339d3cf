package read

import (
	"cmp"
	"slices"

	"github.com/arcclique/arcclique/internal/read/spell"
	"github.com/arcclique/arcclique/internal/scene"
)

// A plan says all that the arcs stage needs to read a row. It is made from the header and a sample, under the user's options.
type plan struct {
	columns Columns
	slots   []slot      // each may give a row's arcs; an ordinary table has one
	blank   scene.Scene // with the scale, and no arcs
	guessed bool        // nobody named the scale
	dialect spell.Dialect
	assume  Assumptions // the user's, and the reader's own on topics that the plan settles

	markWitness string // the cell that showed the decimal mark
	lengthUnit  int64  // of a bare duration, as spell.TimeUnit gives it
	step        int64  // the seconds that every arc lasts, if only starts are given
	marks       markMeaning
	dayHeadings bool // a row that names a day heads the rows below
	firstDay    string
	strand      int // the column, or -1

	timed bool // the ends are times, perhaps on days
	calendar
}

// A slot is a place in a row where arcs may stand.
type slot struct {
	columns Columns
	day     string // names the days, if its header does
	mark    int    // the column that says whether it applies, or -1
	label   string // tells its arcs from those of other slots on the same day
}

// A markMeaning says what stands in a column for each day.
type markMeaning int

const (
	marksFlag   markMeaning = iota // yes or no
	marksWeight                    // how many
	marksName                      // what is on
)

// A planner makes a plan.
type planner struct {
	*table
	*Report
	plan
	opt      Options
	settings Settings

	looks     map[int]spell.Look
	plain     bool  // plain English headers, or the usual order, gave both ends
	byShape   bool  // the columns were told by their looks alone
	redundant []int // columns that only repeat another
}

// makePlan reports what it assumes, and returns false if it finds no way to read the table.
func makePlan(t *table, opt Options, r *Report) (plan, bool) {
	p := &planner{table: t, Report: r, opt: opt, settings: opt.over(t.stated), looks: map[int]spell.Look{}}
	p.plan = plan{columns: noColumns, dialect: opt.Assume.dialect(), assume: opt.Assume, strand: -1, guessed: p.settings.Kind == ""}
	if t.ours {
		// An export's times and numbers mean what they say.
		for topic, value := range map[topic]string{clockTopic: "24", overnightTopic: "week", midnightsTopic: "whole", backwardsTopic: "wrap"} {
			p.assume[topic] = cmp.Or(p.assume[topic], value)
		}
	}

	err := p.placeChosen()
	if err == nil {
		err = p.findExtent()
	}
	if weightErr := p.findWeight(); err == nil {
		err = weightErr
	}
	if err != nil {
		p.findName()
		r.refuse(ChooseColumns, err.Error())
		return p.plan, false
	}
	p.findLanguage(p.endCells())
	p.findKind()
	p.findDays()
	p.findName()
	p.completeSlots()
	p.findLanguage(slices.Concat(p.endCells(), p.dayCells()))
	p.doubtLanguage()
	p.findDayLists()
	p.findMark()
	p.findOrder()
	p.findDecimals()
	p.findLengthUnit()
	if err := p.findScale(); err != nil {
		r.refuse(ChooseScale, err.Error())
		return p.plan, false
	}
	p.reportColumns()
	return p.plan, true
}

// look returns what most of a column's cells look like.
func (p *planner) look(column int) spell.Look {
	if _, known := p.looks[column]; !known {
		p.looks[column] = lookOf(p.cells(column))
	}
	return p.looks[column]
}

// isFree reports whether a column has no role yet.
func (p *planner) isFree(column int) bool {
	return !slices.Contains(p.columns[:], column) && !slices.ContainsFunc(p.slots, func(s slot) bool {
		return s.mark == column || slices.Contains(s.columns[:], column)
	})
}

// free returns the columns that have no role yet and pass a test.
func (p *planner) free(test func(column int) bool) (columns []int) {
	for column := range p.width {
		if p.isFree(column) && test(column) {
			columns = append(columns, column)
		}
	}
	return columns
}

// everySlot returns the slots, of which a table has at least one.
func (p *plan) everySlot() []slot {
	if len(p.slots) == 0 {
		return []slot{{columns: p.columns, mark: -1}}
	}
	return p.slots
}

// completeSlots gives each slot the columns that the row's slots share.
func (p *planner) completeSlots() {
	p.slots = p.everySlot()
	for k := range p.slots {
		for role, column := range p.columns {
			if p.slots[k].columns[role] < 0 {
				p.slots[k].columns[role] = column
			}
		}
	}
}

// stretches returns the sampled ends of every slot. The end is empty if a length stands for it.
func (p *planner) stretches() (all []spell.Stretch) {
	for _, s := range p.everySlot() {
		c := s.columns
		for _, row := range p.sample {
			cell := row.Cell(max(c[Range], c[Start], c[Centre]))
			switch {
			case spell.IsClosed(cell) || len(all) > 2*len(p.sample):
			case c[Range] < 0:
				all = append(all, spell.Stretch{Start: cell, End: row.Cell(c[End])})
			case p.dialect.Stretches(cell) != nil:
				all = append(all, p.dialect.Stretches(cell)...)
			default:
				start, end, _ := p.dialect.SplitRange(cell)
				all = append(all, spell.Stretch{Start: start, End: end})
			}
		}
	}
	return all
}

// endCells returns the sampled cells that hold ends, as they are written.
func (p *planner) endCells() (cells []string) {
	for _, s := range p.everySlot() {
		for _, role := range [...]Role{Start, End, Range, Centre} {
			if column := p.cells(s.columns[role]); len(cells) < 1000 {
				cells = append(cells, column[:min(len(column), 200)]...)
			}
		}
	}
	return cells
}

// dayCells returns the sampled texts that name days.
func (p *planner) dayCells() []string {
	cells := slices.Concat(p.cells(p.columns[Day]), p.cells(p.columns[EndDay]))
	for _, s := range p.slots {
		if s.day != "" {
			cells = append(cells, s.day)
		}
	}
	if p.dayHeadings {
		cells = append(cells, p.headingDays()...)
	}
	return cells
}
