package plan

import (
	"slices"
	"strings"

	"github.com/arcclique/arcclique/internal/read/grid"
	"github.com/arcclique/arcclique/internal/read/option"
	"github.com/arcclique/arcclique/internal/read/spell"
	"github.com/arcclique/arcclique/internal/read/table"
	"github.com/arcclique/arcclique/internal/words"
)

// This file finds the column of weights, and offers those that could be it.

func (p *planner) findWeight() {
	days := table.DayHeads(p.Header)
	for _, v := range table.Vocabularies() {
		found := p.candidates(option.Weight, v, "weight", func(column int) bool {
			if slices.ContainsFunc(days, func(h table.Head) bool { return h.Column == column }) {
				return false // W is Wednesday
			}
			return v.IsPlain() || v.Language != spell.English() && table.Mostly(p.Cells(column), table.IsAmount)
		})
		if len(found) > 0 {
			p.accept(offer{option.Weight: found})
			break
		}
	}
	switch column := p.Columns[option.Weight]; {
	case column >= 0 && p.isWeakWeight(column):
		p.Note(words.Say("Column {column} is read as the weight.", p.Name(column).As("column")))
	case !p.Counts:
	case column < 0 && p.choice[option.Weight] != option.None:
		p.Columns[option.Weight] = grid.AddedCount
		p.Note(words.Say("The numbers in the timetable's cells are read as weights."))
	default:
		p.Note(words.Say("In the timetable's cells, any number but 0 counts as yes."))
	}
}

// isWeakWeight reports whether the reader has chosen a column whose header does not simply say "weight".
func (p *planner) isWeakWeight(column int) bool {
	fit := table.PlainEnglish().Fit(p.Head(column), "weight")
	return column < grid.AddedDay && p.finding != byUsualOrder && !p.choice.Names(option.Weight) && (fit < 0 || fit > table.PlainEnglish().Fit("wt", "weight"))
}

// possibleWeights returns the columns of numbers whose headers count something, such as Staff, and the other columns of numbers.
func (p *planner) possibleWeights(unused []int) (likely, others []int) {
	for _, column := range unused {
		head, cells := p.Head(column), p.Cells(column)
		_, _, isBound := table.Bound(head)
		switch {
		case !table.Mostly(cells, table.IsAmount) || !slices.ContainsFunc(cells, func(cell string) bool { return cell != "1" }):
		case table.Mentions(head, "other weight") && !strings.HasSuffix(strings.ToLower(head), "id"):
			likely = append(likely, column)
		case !p.Looks(column, spell.LikeNumber, spell.LikeText), isBound, table.Mentions(head, "width"), table.Mentions(head, "circular"):
		case len(table.DayHeads([]string{head})) == 0 && !p.isIdentifier(column):
			others = append(others, column)
		}
	}
	return likely, others
}

// doubtWeight offers a column such as Staff, or the only numbers. It asks about a weak header if the cells or such a column speak against it.
func (p *planner) doubtWeight(unused []int) {
	column := p.Columns[option.Weight]
	likely, others := p.possibleWeights(unused)
	ways := func(columns ...int) (ways []option.Way) {
		for _, column := range columns[:min(len(columns), 4)] {
			text := words.Say("Let every arc weigh 1")
			if column >= 0 {
				text = words.Say("Weigh each arc by “{column}”", p.Heading(column).As("column"))
			}
			ways = append(ways, option.Weight.Way(column, text))
		}
		return ways
	}
	w, _ := table.Words(p.Head(column))
	switch {
	case column < 0:
		p.Note(words.Say("No column holds weights, so every arc weighs 1."))
		if len(likely) == 0 && len(others) <= 2 {
			likely = others
		}
		if len(likely) > 0 && p.choice[option.Weight] != option.None {
			p.Doubt(words.Say("No header says weight, but column {column} holds numbers.", p.Name(likely[0]).As("column")), ways(append([]int{-1}, likely...)...)...)
		}
	case !p.isWeakWeight(column):
	case within(p.Cells(column), -1e9, 0):
		p.Doubt(words.Say("Column {column} is taken as the weight for its header, but has no number above 0.", p.Name(column).As("column")),
			ways(slices.Concat([]int{column, -1}, likely, others)...)...)
	case len(w) > 1 && len(likely) > 0 && !slices.Contains(w, "weight"):
		p.Doubt(words.Say("Column {column} is taken as the weight for one word of its header, but column {other} could be it too.", p.Name(column).As("column"), p.Name(likely[0]).As("other")),
			ways(append([]int{column}, likely...)...)...)
	}
}

// isIdentifier reports whether a column's numbers name things, as in "Room no.", and count nothing.
func (p *planner) isIdentifier(column int) bool {
	isCode := func(cell string) bool { return len(cell) > 6 && spell.AllDigits(cell) && !strings.HasSuffix(cell, "0") }
	if cells := p.Cells(column); len(cells) > 2 && table.Mostly(cells, isCode) {
		return true
	}
	last := table.LastWord(p.Head(column))
	if last == "" {
		return p.countsRows(column)
	}
	return spell.Known("identifier", last) || spell.Known("apart", last) || spell.Known("day", last) || p.Shaped && spell.Known("period", last)
}
