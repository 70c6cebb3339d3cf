package read

import (
	"slices"
	"strconv"
	"strings"

	"github.com/arcclique/arcclique/internal/read/spell"
	"github.com/arcclique/arcclique/internal/scene"
)

// This file tells columns by the look of their cells, where no header names them.

// usualOrders gives, for the shapes of a table's columns (text, number, position or range), the initial of each
// column's role. Three plain numbers are missing: the first could be a name.
var usualOrders = map[string]string{
	"nn": "se", "tnn": "nse", "tnnn": "nsew", "nnnn": "nsew", "nnt": "sen", "nnnt": "sewn",
	"pp": "se", "tpp": "nse", "npp": "nse", "ppn": "sew", "tppn": "nsew", "nppn": "nsew", "pppn": "nsew", "ppt": "sen", "ppnt": "sewn",
	"r": "r", "tr": "nr", "nr": "nr", "rn": "rw", "trn": "nrw", "nrn": "nrw", "rt": "rn", "rnt": "rwn",
}

func shapeOf(look spell.Look) byte {
	switch look {
	case spell.LikeText:
		return 't'
	case spell.LikeNumber:
		return 'n'
	case spell.LikeRange:
		return 'r'
	}
	return 'p'
}

func (p *planner) findByShape() bool {
	if p.hasExtent() || p.opt.Columns[Start] == None || p.opt.Columns[Range] == None {
		return false
	}
	times := p.free(func(column int) bool { return p.look(column) == spell.LikeTime || p.look(column) == spell.LikeStamp })
	ranges := p.free(func(column int) bool { return p.look(column) == spell.LikeRange && !p.holdsDays(column) })
	var columns []int
	for column := range p.width {
		isDay := (len(times) == 2 || len(ranges) == 1) && p.holdsDays(column) && p.opt.Columns[Day] != None && p.settings.Kind != scene.Day
		if len(p.cells(column)) > 0 && !isDay {
			columns = append(columns, column)
		}
	}
	p.byShape = p.width <= 6 && (p.inUsualOrder(columns, func(column int) spell.Look { return lookIn(wary, p.cells(column)) }) || p.inUsualOrder(columns, p.look))
	p.plain = p.byShape
	switch {
	case p.byShape:
	case len(times) == 2 && !p.headsLength(times[1]):
		p.columns[Start], p.columns[End], p.byShape = times[0], times[1], true
	case len(ranges) == 1:
		p.columns[Range], p.byShape = ranges[0], true
	}
	return p.byShape
}

func (p *planner) inUsualOrder(columns []int, look func(column int) spell.Look) bool {
	var word []byte
	for _, column := range columns {
		word = append(word, shapeOf(look(column)))
	}
	order := usualOrders[string(word)]
	if string(word) == "nnn" && !p.countsRows(columns[0]) {
		order = "sew"
	}
	guess := p.columns
	for k := range len(order) {
		role := Role(strings.IndexByte("nsewr", order[k]))
		if p.opt.Columns[role] == None {
			continue
		}
		// What is known already must agree with the guess.
		if guess[role] >= 0 && guess[role] != columns[k] || guess[role] < 0 && !p.isFree(columns[k]) {
			return false
		}
		if head := p.head(columns[k]); role.isExtent() && (plainEnglish().fit(head, "name") >= 0 || plainEnglish().fit(head, "weight") >= 0) {
			return false
		}
		guess[role] = columns[k]
	}
	dayAndTime := p.look(guess[Start]) != spell.LikeTime && p.look(guess[End]) == spell.LikeTime && p.holdsDays(guess[Start])
	if order == "" || p.headsLength(guess[End]) || dayAndTime {
		return false
	}
	p.columns = guess
	return true
}

// headsLength reports whether a column's header says that it holds lengths, which are no ends.
func (p *planner) headsLength(column int) bool {
	w, _ := words(p.head(column))
	return slices.ContainsFunc(w, func(word string) bool { return spell.Known("duration", word) || spell.Known("width", word) })
}

// countsRows reports whether a column goes up in ones, as row numbers do.
func (p *planner) countsRows(column int) bool {
	for k, row := range p.sample {
		if cell := row.Cell(column); cell != strconv.Itoa(k) && cell != strconv.Itoa(k+1) {
			return false
		}
	}
	return len(p.sample) > 1
}

// reportShape says which columns were guessed. Under a header that it does not know, an end could as well be a length.
func (p *planner) reportShape() {
	var used []string
	for column := range p.width {
		if role := slices.Index(p.columns[:], column); role >= 0 {
			used = append(used, p.columnName(column)+" as the "+Role(role).String())
		}
	}
	if p.header != nil {
		p.note("Row " + strconv.Itoa(p.headerRow) + " is taken as the header.")
	}
	p.note("No header names the start and the end, so this reads column " + strings.Join(used, ", ") + ".")

	start, end := p.columns[Start], p.columns[End]
	if p.header == nil || end < 0 || p.look(end) != spell.LikeNumber && p.look(end) != spell.LikeTime {
		return
	}
	backwards, all := 0, p.stretches()
	for _, s := range all {
		from, _ := p.dialect.Position(p.blank.Scale.Kind, s.Start)
		if to, _ := p.dialect.Position(p.blank.Scale.Kind, s.End); to.At < from.At {
			backwards++
		}
	}
	if p.look(end) == spell.LikeNumber || 2*backwards > len(all) {
		way := func(role Role, words string) Way {
			return Way{words, "columns", Start.way(start, "").Value + "," + role.way(end, "").Value}
		}
		p.doubt("The headers of columns "+p.listColumns([]int{start, end})+" do not say what they hold.",
			way(End, "Read them as the start and the end"), way(Duration, "Read them as the start and the length"))
	}
}
