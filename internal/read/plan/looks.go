package plan

import (
	"slices"
	"strconv"
	"strings"

	"github.com/arcclique/arcclique/internal/read/option"
	"github.com/arcclique/arcclique/internal/read/spell"
	"github.com/arcclique/arcclique/internal/read/table"
	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/internal/words"
)

// This file tells columns by the look of their cells, where no header names them or the cells speak against the header.

// usualOrders gives, for the looks of a table's columns (text, number, position or range), the initial of each
// column's role. Three plain numbers are missing: the first could be a name.
var usualOrders = map[string]string{
	"nn": "se", "tnn": "nse", "tnnn": "nsew", "nnnn": "nsew", "nnt": "sen", "nnnt": "sewn",
	"pp": "se", "tpp": "nse", "npp": "nse", "ppn": "sew", "tppn": "nsew", "nppn": "nsew", "pppn": "nsew", "ppt": "sen", "ppnt": "sewn",
	"r": "r", "tr": "nr", "nr": "nr", "rn": "rw", "trn": "nrw", "nrn": "nrw", "rt": "rn", "rnt": "rwn",
}

// lookInitials has a letter for each spell.Look.
const lookInitials = "tnppppppr"

func (p *planner) findByLook() bool {
	if p.choice.NamesExtent() || p.choice[option.Start] == option.None || p.choice[option.Range] == option.None {
		return false
	}
	times := p.free(func(column int) bool {
		return p.Looks(column, spell.LikeTime, spell.LikeStamp, spell.LikeWeekday) && table.HasDigit(p.Cells(column)...)
	})
	ranges := p.free(p.IsRanges)
	wantsDays := (len(times) == 2 || len(ranges) == 1) && p.choice[option.Day] != option.None && p.settings.Kind != scene.Day
	columns := p.Where(func(column int) bool { return len(p.Cells(column)) > 0 && (!wantsDays || !p.HoldsDays(column)) })
	warily := func(cells []string) spell.Look { return table.LookIn(table.Wary, cells) }
	switch {
	case p.Width <= 6 && !p.Shaped && (p.inUsualOrder(columns, warily) || p.inUsualOrder(columns, table.LookOf)):
		p.finding = byUsualOrder
	case len(times) == 2 && !p.headsLength(times[1]):
		p.Columns[option.Start], p.Columns[option.End], p.finding = times[0], times[1], byLook
	case len(ranges) == 1:
		p.Columns[option.Range], p.finding = ranges[0], byLook
	}
	return p.finding >= byUsualOrder
}

func (p *planner) inUsualOrder(columns []int, look func(cells []string) spell.Look) bool {
	var word []byte
	for _, column := range columns {
		word = append(word, lookInitials[look(p.Cells(column))])
	}
	order := usualOrders[string(word)]
	if string(word) == "nnn" && !p.countsRows(columns[0]) {
		order = "sew"
	}
	guess, english := p.Columns, table.PlainEnglish()
	for k := range len(order) {
		role, head := option.Role(strings.IndexByte("nsewr", order[k])), p.Head(columns[k])
		if p.choice[role] == option.None {
			continue
		}
		// What is known already must agree with the guess.
		if guess[role] != columns[k] && (guess[role] >= 0 || slices.Contains(p.Columns[:], columns[k])) {
			return false
		}
		if role.IsExtent() && (english.Fit(head, "name") >= 0 || english.Fit(head, "weight") >= 0) {
			return false
		}
		guess[role] = columns[k]
	}
	start, end := guess[option.Start], guess[option.End]
	dayAndTime := !p.Looks(start, spell.LikeTime) && p.Looks(end, spell.LikeTime) && p.HoldsDays(start)
	underDays := len(table.DayHeads([]string{p.Head(start), p.Head(end)})) == 2
	if order == "" || p.headsLength(end) || dayAndTime || underDays {
		return false
	}
	p.Columns = guess
	return true
}

// headsLength reports whether a column's header says that it holds lengths, which are no ends.
func (p *planner) headsLength(column int) bool {
	w, _ := table.Words(p.Head(column))
	return slices.ContainsFunc(w, func(word string) bool { return spell.Known("duration", word) || spell.Known("width", word) })
}

// countsRows reports whether a column goes up in ones, as row numbers do.
func (p *planner) countsRows(column int) bool {
	for k, row := range p.Body {
		if cell := row.Cell(column); cell != strconv.Itoa(k) && cell != strconv.Itoa(k+1) {
			return false
		}
	}
	return len(p.Body) > 1
}

// reportLooks says which columns were guessed. Under a header that it does not know, an end could as well be a length.
func (p *planner) reportLooks() {
	used := p.Where(func(column int) bool { return slices.Contains(p.Columns[:], column) })
	roles := words.List(len(used), len(used), func(k int) words.Text {
		// Translators: An item of a list. The role is a label such as Start.
		return words.Say("{column} as “{role}”", p.Name(used[k]).As("column"), option.Role(slices.Index(p.Columns[:], used[k])).Label().As("role"))
	})
	if p.Header != nil {
		p.Note(words.Say("Row {row} is taken as the header.", words.Digits(p.HeaderRow).As("row")))
	}
	p.Note(words.Say("No header names the start and the end, so this reads column {roles}.", roles.As("roles")))

	start, end := p.Columns[option.Start], p.Columns[option.End]
	if p.Header == nil || !p.Looks(end, spell.LikeNumber, spell.LikeTime) {
		return
	}
	backwards, all := 0, p.stretches()
	for _, s := range all {
		from, _ := p.Dialect.Position(p.Blank.Scale.Kind, s.Start)
		if to, _ := p.Dialect.Position(p.Blank.Scale.Kind, s.End); to.At < from.At {
			backwards++
		}
	}
	if p.Looks(end, spell.LikeNumber) || 2*backwards > len(all) {
		p.Doubt(words.Say("The headers of columns {columns} do not say what they hold.", p.Names([]int{start, end}).As("columns")),
			option.Start.Way(start, words.Say("Read them as the start and the end")).And(option.End, end),
			option.Start.Way(start, words.Say("Read them as the start and the length")).And(option.Duration, end))
	}
}

// doubtEnds asks about plain numbers that were taken on one word of a header, as in "Altitude Range", beside columns of
// times, months or dates. It returns the other columns.
func (p *planner) doubtEnds(unused []int) []int {
	first, end := p.Leading(), p.Columns[option.End]
	w, _ := table.Words(p.Head(first))
	if !p.Guessed || p.Blank.Scale.Kind != scene.Degrees || p.choice.NamesExtent() || p.endsMention("circular") || len(w) < 2 || p.Length() >= 0 {
		return unused
	}
	taken := option.Range.Way(first, words.Say("Read the arcs from it"))
	if end >= 0 {
		taken = option.Start.Way(first, taken.Words).And(option.End, end)
	}
	ways := []option.Way{taken}
	var rivals, singles []int
	for _, column := range unused {
		switch stretches := p.Dialect.Attempt(append(p.Cells(column), "")[0]); {
		case p.IsRanges(column) && len(stretches) > 0 && !spell.IsNumber(stretches[0].Start):
			rivals = append(rivals, column)
			ways = append(ways, option.Range.Way(column, words.Say("Read the arcs from {columns}", p.Columned([]int{column}).As("columns"))))
		case p.Looks(column, spell.LikeTime, spell.LikeMonth):
			singles = append(singles, column)
		}
	}
	if len(singles) == 2 {
		rivals = append(rivals, singles...)
		ways = append(ways, option.Start.Way(singles[0], words.Say("Read the arcs from {columns}", p.Columned(singles).As("columns"))).And(option.End, singles[1]))
	}
	if len(rivals) > 0 {
		p.Doubt(words.Say("Column {column} is taken for its header, but its numbers may not go round a circle, as times and months do.", p.Name(first).As("column")), ways...)
	}
	return slices.DeleteFunc(unused, func(column int) bool { return slices.Contains(rivals, column) })
}
