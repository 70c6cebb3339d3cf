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

// This file reports the columns that have no role. One that could move arcs is a doubt.

func (p *planner) reportColumns() {
	if p.finding >= byUsualOrder {
		p.reportLooks()
	}
	unused := p.free(func(column int) bool { return p.Head(column) != "" || len(p.Cells(column)) > 0 })
	if len(unused) > 0 {
		p.Note(words.Say("Left out {columns}.", p.Columned(unused).As("columns")))
	}
	unused = slices.DeleteFunc(unused, func(column int) bool { return slices.Contains(p.redundant, column) })
	unused = p.doubtStrand(p.doubtDays(p.doubtEnds(unused)))
	p.doubtWeight(unused)
	p.doubtOthers(unused)
}

func (p *planner) looksLikeDays(column int) bool {
	head, cells := p.Head(column), p.Cells(column)
	initials := table.InSomeLanguage(cells, func(d spell.Dialect, cell string) bool { return d.ShortDays(cell, -1) != 0 }) &&
		slices.ContainsFunc(cells, func(cell string) bool { return len(cell) > 1 })
	return p.HoldsDays(column) || initials || p.saysDay(head) || len(table.DayHeads([]string{head})) > 0 && len(head) > 2
}

// saysDay reports whether a header ends in a word for day or date. "Tag" is one only among German headers.
func (p *planner) saysDay(head string) bool {
	last := table.LastWord(head)
	return (table.HeadsDay(head) || table.FitsAny(head, "start")) && slices.ContainsFunc(spell.Languages(), func(l *spell.Language) bool {
		return l.Has("day", last) && (!spell.English().Has("not day", last) || p.headerWords(l) > 1)
	})
}

// doubtDays asks about a column that may hold the day of a table that was read without days. It returns the other columns.
func (p *planner) doubtDays(unused []int) []int {
	isDays := func(column int) bool { return column >= 0 && p.Varies(column) && p.looksLikeDays(column) }
	k := slices.IndexFunc(unused, isDays)
	column := p.Columns[option.Name]
	if k >= 0 {
		column = unused[k]
	}
	onDay := p.Blank.Scale.Kind == scene.Day
	switch {
	case !p.Timed, !onDay && (!p.Dated || p.HoldsOneDate(p.Leading()) && table.HeadsDay(p.Head(column))) && p.choice[option.Day] != option.None:
		return unused
	case p.choice[option.Day] == option.None, onDay && !p.Guessed:
		if k >= 0 && !p.Dated {
			p.Note(words.Say("Arcs on different days will overlap, since column {column} is left out.", p.Name(column).As("column")))
		}
	case onDay && isDays(column) && (k >= 0 || p.HoldsDays(column)):
		message := words.Say("Column {column} may say on which day each arc lies.", p.Name(column).As("column"))
		without := option.Day.Way(-1, words.Say("Leave the days out, so that arcs on different days overlap"))
		someDays := slices.ContainsFunc(p.Cells(column), func(cell string) bool { return p.Dialect.Days(cell) != 0 })
		if (p.CouldHoldDays(p.Dialect, column) || someDays) && !table.Mentions(p.Head(column), "closed") {
			p.Doubt(message, without, option.Day.Way(column, words.Say("Read the days from it")))
		} else {
			p.Doubt(words.Join(message, words.Say("To have days read, give those on which each arc lies, as Mon-Fri or 2026-03-02.")), without)
		}
	}
	return slices.DeleteFunc(unused, isDays)
}

// doubtStrand asks about genes on the minus strand, whose ends are often written backwards.
func (p *planner) doubtStrand(unused []int) []int {
	k := slices.IndexFunc(unused, func(column int) bool {
		signs := !slices.ContainsFunc(p.Body, func(row grid.Row) bool { return row.Cell(column) != "+" && row.Cell(column) != "-" })
		return table.Mentions(p.Head(column), "strand") || signs && p.Varies(column)
	})
	if k < 0 || p.Timed || !p.Blank.Scale.Numeric() {
		return unused
	}
	p.Strand = unused[k]
	minus := slices.ContainsFunc(p.Body, func(row grid.Row) bool { return p.IsMinus(&row) })
	if p.Assume[option.Strand] == "" && (minus || p.Capacity > len(p.Sample)+2) {
		ways := []option.Way{option.Strand.Way("ignore", words.Say("Read every row as written, from its start round to its end"))}
		if slices.ContainsFunc(p.Body, p.runsBackOnMinus) {
			ways = append(ways, option.Strand.Way("swap", words.Say("On the minus strand, read from the lesser end to the greater")))
		}
		p.Doubt(words.Say("Column {column} gives a strand of DNA, which an arc does not have.", p.Name(p.Strand).As("column")),
			append(ways, option.Strand.Way("plus", words.Say("Read the plus strand alone")))...)
	}
	return slices.Delete(unused, k, k+1)
}

// IsMinus reports whether a row is on the minus strand.
func (p *Plan) IsMinus(row *grid.Row) bool {
	return slices.Contains([]string{"-", "−", "-1", "minus", "reverse", "rev", "r", "complement"}, strings.ToLower(row.Cell(p.Strand)))
}

func (p *planner) runsBackOnMinus(row grid.Row) bool {
	start, end := row.Cell(p.Leading()), row.Cell(p.Columns[option.End])
	if p.Columns[option.Range] >= 0 {
		start, end, _ = p.Dialect.SplitRange(start)
	}
	from, _, _ := p.Dialect.Number(start)
	to, _, _ := p.Dialect.Number(end)
	return p.IsMinus(&row) && to < from
}

// couldMoveArcs reports whether a column that has no role may say when or where an arc lies.
func (p *planner) couldMoveArcs(column int, months []table.Head) bool {
	head, scale := p.Head(column), p.Blank.Scale
	w, _ := table.Words(head)
	switch {
	case len(w) > 0 && len(w) <= 2 && spell.English().Has("apart", w[0]) && !p.Dated, strings.Join(w, " ") == "time zone":
		return p.Varies(column)
	case p.looksLikeDays(column):
		// Beside months or dates, other dates are remarks. An end is as telling as a day anywhere.
		return p.Varies(column) && p.choice[option.Day] != option.None && !scale.Calendar() && (p.Timed || table.HeadsDay(head))
	case slices.ContainsFunc(months, func(h table.Head) bool { return h.Column == column }):
		return p.finding == byLook || p.Shaped || p.Timed && !p.Looks(column, spell.LikeNumber)
	case p.Shaped && scale.Kind == scene.Months && table.LookOf([]string{head}) == spell.LikeMonth:
		return true
	case p.Looks(column, spell.LikeRange):
		return !p.choice.NamesExtent() && !scale.Numeric()
	case p.Looks(column, spell.LikeTime) && scale.Calendar():
		return p.Guessed
	}
	// A second pair, as in open2 and close2.
	return p.Looks(column, spell.LikeTime) && strings.HasSuffix(head, "2") && !p.choice.NamesExtent()
}

func (p *planner) doubtOthers(unused []int) {
	months := table.MonthHeads(p.Header)
	unused = slices.DeleteFunc(unused, func(column int) bool { return !p.couldMoveArcs(column, months) })
	if len(unused) > 0 && p.Assume[option.OtherColumns] == "" {
		p.Doubt(words.Say("No use is made of {columns}, which may say when or where an arc lies. If so, split the file by it, or work it into the ends.", p.Columned(unused).As("columns")),
			option.OtherColumns.Way("ignore", words.Say("Leave it out")))
	}
}
