package plan

import (
	"slices"
	"strings"

	"github.com/arcclique/arcclique/internal/read/option"
	"github.com/arcclique/arcclique/internal/read/report"
	"github.com/arcclique/arcclique/internal/read/spell"
	"github.com/arcclique/arcclique/internal/read/table"
	"github.com/arcclique/arcclique/internal/words"
)

// This file finds the columns that say where an arc lies: first as the user says, and then as the header does.

// findColumns finds the ends and the weight. It looks for the weight in any case, so that the pickers show it.
func (p *planner) findColumns() bool {
	if p.placeChosen(); len(p.Problems) == 0 && (p.Leading() < 0 || p.Given[option.Range] < 0 && max(p.Columns[option.End], p.Length()) < 0) {
		p.findExtent()
	}
	p.findWeight()
	return len(p.Problems) == 0
}

func (p *planner) placeChosen() {
	for role := range option.Roles {
		if !p.choice.Names(role) {
			continue
		}
		if p.Columns[role] = option.Find(p.Header, p.Width, p.choice[role]); p.Columns[role] < 0 {
			// Translators: The role is a label such as Start.
			p.Refuse(report.ChooseColumns, words.Say("There is no column {name} for “{role}”. The columns are {columns}.",
				words.Quote(p.choice[role]).As("name"), role.Label().As("role"), p.Names(p.Where(nil)).As("columns")))
			return
		}
	}
	if start := p.Columns[option.Start]; start >= 0 && start == p.Columns[option.End] {
		p.Refuse(report.ChooseColumns, words.Say("The start and the end are in one column: choose it as the range."))
	}
}

// candidates returns the columns that suit a role best, among those that pass a test.
func (p *planner) candidates(role option.Role, v *table.Vocabulary, key string, test func(column int) bool) (found []int) {
	if p.Columns[role] >= 0 {
		return []int{p.Columns[role]}
	}
	if p.choice.RulesOut(role) {
		return nil
	}
	best := -1
	for _, column := range p.free(func(column int) bool { return v.Fit(p.Head(column), key) >= 0 && test(column) }) {
		score := v.Fit(p.Head(column), key)
		if role.IsExtent() {
			score = 10*p.vagueness(column) + score/table.WordPenalty
		}
		if best < 0 || score < best {
			found, best = nil, score
		}
		if score == best {
			found = append(found, column)
		}
	}
	return found
}

// How vague a column is.
const (
	exact = iota
	hoursByHeader
	wholeDays
	bareNumbers
	noPosition
)

// vagueness puts "start time" before "start date", and both before "start lat".
func (p *planner) vagueness(column int) int {
	switch head := p.Head(column); {
	case p.Looks(column, spell.LikeText):
		return noPosition
	case p.Looks(column, spell.LikeDate, spell.LikeWeekday, spell.LikeMonth):
		return wholeDays
	case !p.Looks(column, spell.LikeNumber):
		return exact
	case table.Mentions(head, "hours"), table.Mentions(head, "moment") && !table.Mentions(head, "day"):
		return hoursByHeader
	}
	return bareNumbers
}

func (p *planner) holdsLengths(column int) bool {
	cells := p.Cells(column)
	return !table.Mentions(p.Head(column), "not width") && (len(cells) == 0 || table.Mostly(cells, func(cell string) bool {
		_, err := spell.Dialect{Mark: '.'}.Length(cell, spell.Minute)
		return err == nil || table.IsAmount(spell.TrimDegrees(cell))
	}))
}

// An offer has the candidates for each role of one extent.
type offer map[option.Role][]int

func (p *planner) findExtent() {
	for _, way := range []func(*table.Vocabulary) offer{p.bothEnds, p.startAndLength, p.oneRange, p.centreAndWidth, p.travelEnds, p.bounds} {
		for _, v := range table.Vocabularies() {
			if o := way(v); p.accept(o) {
				if v.IsPlain() && (o[option.Range] != nil || v.Fit(p.Head(p.Columns[option.End]), "end") >= 0 || p.choice.Names(option.End)) {
					p.finding = byPlainHeader
				}
				return
			}
		}
	}
	// The header may be right and the cells wrong. Then each row says what is wrong with it.
	english := table.PlainEnglish()
	starts := p.candidates(option.Start, english, "start", anyColumn)
	switch {
	case p.accept(offer{option.Start: starts, option.End: p.candidates(option.End, english, "end", anyColumn)}):
	case len(starts) == 1 && p.HoldsPositions(starts[0]):
		// Its neighbour may be a length, which must not pass for the end.
		p.Columns[option.Start] = starts[0]
		p.Refuse(report.ChooseColumns, words.Say("Column {column} holds the start, but no header names the end or the duration: choose among {columns}.",
			p.Name(starts[0]).As("column"), p.Names(p.free(anyColumn)).As("columns")))
	case !p.findByLook():
		p.sayWhatIsMissing()
	}
}

// sayWhatIsMissing refuses a table in which no ends were found.
func (p *planner) sayWhatIsMissing() {
	usable := p.free(func(column int) bool {
		return !p.Looks(column, spell.LikeText, spell.LikeDirection) && !p.HoldsDays(column)
	})
	days := p.Where(func(column int) bool {
		return p.HoldsDays(column) || table.LookIn(table.Wary, p.Cells(column)) == spell.LikeWeekday
	})
	for _, head := range table.DayHeads(p.Header) {
		days = append(days, head.Column)
	}
	times := p.free(p.looking(spell.LikeTime, spell.LikeStamp, spell.LikeRange))
	hasClock := func(cell string) bool {
		at := strings.IndexByte(cell, ':')
		start, _, _ := p.Dialect.SplitRange(cell)
		return at > 0 && len(cell) > at+2 && spell.AllDigits(cell[at-1:at]+cell[at+1:at+3]) || spell.AllDigits(start)
	}
	switch {
	case len(days) > 0 && len(times) == 0 && len(p.Where(func(column int) bool { return slices.ContainsFunc(p.Cells(column), hasClock) })) > 0:
		p.RefuseWithExample(report.EditFile, words.Say("The table has days, in {columns}, but its times stand among other words. Give the times cells of their own.", p.Columned(days).As("columns")))
	case len(days) > 0 && len(times) == 0 && (len(usable) < 2 || len(days) > 4):
		p.RefuseWithExample(report.EditFile, words.Say("The table has days, in {columns}, but no times. Each arc needs a start and an end: write the times in place of codes or of the periods' numbers.",
			p.Columned(days).As("columns")))
	case len(times) == 1 && len(usable) == 1:
		p.RefuseWithExample(report.ChooseColumns, words.Say("Column {column} has times, but each arc also needs an end or a duration, and no column gives one.", p.Name(times[0]).As("column")))
	default:
		p.RefuseWithExample(report.ChooseColumns, words.Say("No header names the start and the end, and the cells do not show them: choose among {columns}.", p.Names(p.Where(nil)).As("columns")))
	}
}

// accept takes an offer that has a candidate for each role, and refuses the table if one has several.
func (p *planner) accept(o offer) bool {
	var taken []int
	for _, columns := range o {
		if len(columns) == 0 || slices.Contains(taken, columns[0]) {
			return false
		}
		taken = append(taken, columns[0])
	}
	for role := range option.Roles {
		switch columns := o[role]; {
		case len(columns) == 1:
			p.Columns[role] = columns[0]
		case len(columns) > 1 && len(p.Problems) == 0:
			// Translators: The role is a label such as Start.
			p.Refuse(report.ChooseColumns, words.Say("Columns {columns} could each be “{role}”: choose one.", p.Names(columns).As("columns"), role.Label().As("role")))
		}
	}
	return len(o) > 0
}

// endsIn returns the starts and the ends that pass a test, or nil unless there are both.
func (p *planner) endsIn(v *table.Vocabulary, test func(column int) bool) offer {
	starts, ends := p.candidates(option.Start, v, "start", test), p.candidates(option.End, v, "end", test)
	if len(starts) == 0 || len(ends) == 0 {
		return nil
	}
	return offer{option.Start: starts, option.End: ends}
}

func (p *planner) bothEnds(v *table.Vocabulary) offer {
	o := p.endsIn(v, p.HoldsPositions)
	if o == nil {
		return nil
	}
	namesTimes := func(other *table.Vocabulary) bool { return p.endsIn(other, p.looking(spell.LikeTime)) != nil }
	switch start, end := o[option.Start][0], o[option.End][0]; {
	case !v.IsPlain() && len(p.Head(end)) == 1 && table.PlainEnglish().Fit(p.Head(start), "start") >= 0:
		return nil // beside an English start, "a" is a letter
	case p.vagueness(start) == wholeDays && p.Columns[option.Start] < 0 && slices.ContainsFunc(table.Vocabularies(), namesTimes):
		return nil // "From" and "Until" are the dates of a term
	}
	return o
}

func (p *planner) startAndLength(v *table.Vocabulary) offer {
	// With a range to hand, a column of hours only adds it up.
	if len(p.free(p.IsRanges)) > 0 && p.Columns[option.Duration] < 0 {
		return nil
	}
	lengths := p.candidates(option.Duration, v, "duration", p.holdsLengths)
	other := func(column int) bool { return p.HoldsPositions(column) && !slices.Contains(lengths, column) }
	starts, moments := p.candidates(option.Start, v, "start", other), p.candidates(option.Start, v, "moment", other)
	if len(starts) == 0 || len(moments) > 0 && p.vagueness(moments[0]) < p.vagueness(starts[0]) {
		starts = moments
	}
	return offer{option.Start: starts, option.Duration: lengths}
}

func (p *planner) oneRange(v *table.Vocabulary) offer {
	timed := func(column int) bool { return p.HoldsRanges(column) && !p.HoldsDays(column) }
	if ranges := p.candidates(option.Range, v, "range", timed); len(ranges) > 0 {
		return offer{option.Range: ranges}
	}
	// Whole days will do if nothing gives times.
	mayBeTimes := func(column int) bool {
		misspelt := table.FitsAny(p.Head(column), "range") && p.Looks(column, spell.LikeText) && table.HasDigit(p.Cells(column)...)
		return p.Looks(column, spell.LikeTime) || timed(column) || misspelt
	}
	if len(p.free(mayBeTimes)) > 0 {
		return nil
	}
	ranged := func(column int) bool { return p.HoldsDays(column) && p.HoldsRanges(column) }
	return offer{option.Range: slices.Compact(append(p.candidates(option.Range, v, "range", ranged), p.candidates(option.Range, v, "day", ranged)...))}
}

func (p *planner) centreAndWidth(v *table.Vocabulary) offer {
	return offer{option.Centre: p.candidates(option.Centre, v, "centre", p.HoldsPositions), option.Width: p.candidates(option.Width, v, "width", p.holdsLengths)}
}

// travelEnds takes an arrival and a departure in the order of their columns, since a stay has one order and a trip the other.
func (p *planner) travelEnds(v *table.Vocabulary) offer {
	both := p.free(func(column int) bool { return v.Fit(p.Head(column), "either end") >= 0 && p.HoldsPositions(column) })
	if len(both) != 2 || p.choice.NamesExtent() {
		return nil
	}
	return offer{option.Start: both[:1], option.End: both[1:]}
}

// bounds takes the least and the most of one thing. Of several things, it takes the one that goes round.
func (p *planner) bounds(v *table.Vocabulary) offer {
	if !v.IsPlain() || p.choice.NamesExtent() {
		return nil
	}
	all, round := offer{option.Start: nil, option.End: nil}, offer{option.Start: nil, option.End: nil}
	var stems []string
	for _, column := range p.free(p.HoldsPositions) {
		if stem, role, ok := table.Bound(p.Head(column)); ok {
			all[role], stems = append(all[role], column), append(stems, stem)
			if spell.Known("circular", stem) || stem == "x" {
				round[role] = append(round[role], column)
			}
		}
	}
	if len(round[option.Start]) > 0 {
		return round
	}
	if len(stems) == 2 && stems[0] != stems[1] || len(p.free(p.looking(spell.LikeTime))) > 2 {
		return nil
	}
	return all
}

func (p *planner) findName() {
	if p.Columns[option.Name] >= 0 || p.choice[option.Name] == option.None {
		return
	}
	texts := p.free(func(column int) bool {
		cells := p.Cells(column)
		return len(cells) > 0 && table.LookIn(table.Wary, cells) == spell.LikeText
	})
	found := p.candidates(option.Name, table.PlainEnglish(), "name", anyColumn)
	// A plain table with several columns of text has no names. Elsewhere they are needed to tell days apart.
	eager := p.finding == byRareHeader || p.finding == byLook || p.HasDays() || p.Looks(p.Columns[option.Start], spell.LikeStamp)
	for _, v := range table.Vocabularies() {
		if len(found) == 0 && eager && len(texts) != 1 {
			found = p.candidates(option.Name, v, "name", anyColumn)
		}
	}
	if len(found) == 0 && (len(texts) == 1 || eager) {
		found = texts
	}
	if len(found) > 0 {
		p.Columns[option.Name] = found[0]
	}
}
