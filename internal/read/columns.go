package read

import (
	"errors"
	"slices"

	"github.com/arcclique/arcclique/internal/read/spell"
	"github.com/arcclique/arcclique/internal/scene"
)

// This file gives columns their roles: first as the user says, then as the header does, and failing that by their looks.

func (p *planner) placeChosen() error {
	for role := range Roles {
		if choice := p.opt.Columns; choice.names(role) {
			if p.columns[role] = find(p.header, p.width, choice[role]); p.columns[role] < 0 {
				return errors.New("there is no column " + scene.Quote(choice[role]) + " for the " + role.String() + "; the columns are " + p.listColumns(nil))
			}
		}
	}
	if c := p.columns; c[Start] >= 0 && c[Start] == c[End] {
		return errors.New("the start and the end are in one column: choose it as the range")
	}
	return nil
}

// candidates returns the columns that suit a role best, among those that pass a test.
func (p *planner) candidates(role Role, v *vocabulary, key string, test func(column int) bool) (found []int) {
	if p.columns[role] >= 0 {
		return []int{p.columns[role]}
	}
	if p.opt.Columns.rulesOut(role) {
		return nil
	}
	best := -1
	for _, column := range p.free(func(column int) bool { return v.fit(p.head(column), key) >= 0 && test(column) }) {
		score := v.fit(p.head(column), key)
		if role.isExtent() {
			score = 10*p.vagueness(column) + score/wordPenalty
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

// vagueness puts "start time" before "start date", and both before "start lat".
func (p *planner) vagueness(column int) int {
	switch p.look(column) {
	case spell.LikeNumber:
		if mentions(p.head(column), "hours") || mentions(p.head(column), "moment") && !mentions(p.head(column), "day") {
			return 1
		}
		return 3
	case spell.LikeDate, spell.LikeWeekday, spell.LikeMonth:
		return 2
	case spell.LikeText:
		return 4
	}
	return 0
}

// holdsPositions fails a column that is mostly blank, and passes any in a table with no rows.
func (p *planner) holdsPositions(column int) bool {
	blank := 0
	for _, row := range p.sample {
		if row.Cell(column) == "" && len(row.Cells) > 1 {
			blank++
		}
	}
	return p.look(column) != spell.LikeText && p.look(column) != spell.LikeRange && 4*blank <= 3*len(p.sample) || len(p.sample) == 0
}

func (p *planner) holdsRanges(column int) bool {
	isRange := func(cell string) bool { return wary.LookAtAny(cell) == spell.LikeRange }
	return p.look(column) == spell.LikeRange || len(p.sample) == 0 || p.look(column) != spell.LikeNumber && slices.ContainsFunc(p.cells(column), isRange)
}

func (p *planner) holdsLengths(column int) bool {
	cells := p.cells(column)
	return !mentions(p.head(column), "not width") && (len(cells) == 0 || mostly(cells, func(cell string) bool {
		_, err := spell.Dialect{Mark: '.'}.Length(cell, spell.Minute)
		return err == nil || isAmount(spell.TrimDegrees(cell))
	}))
}

func anyColumn(int) bool { return true }

// An offer has the candidates for each role of one extent.
type offer map[Role][]int

// findExtent finds the columns that say where an arc lies.
func (p *planner) findExtent() error {
	ways := []func(*vocabulary) offer{p.bothEnds, p.startAndLength, p.oneRange, p.centreAndWidth, p.travelEnds, p.bounds}
	for k, way := range ways {
		if k == 1 && p.findDaySlots() {
			return nil
		}
		for _, v := range vocabularies() {
			if found, err := p.accept(way(v)); found {
				p.plain = v.isPlain() && (k == 0 || k == 2)
				return err
			}
		}
	}
	// The header may be right and the cells wrong. Then each row says what is wrong with it.
	starts, ends := p.candidates(Start, plainEnglish(), "start", anyColumn), p.candidates(End, plainEnglish(), "end", anyColumn)
	if found, err := p.accept(offer{Start: starts, End: ends}); found {
		return err
	}
	if p.findTimetable(starts) || p.findRangeSlots() {
		return nil
	}
	if len(starts) == 1 && p.holdsPositions(starts[0]) {
		// Its neighbour may be a length, which must not pass for the end.
		p.columns[Start] = starts[0]
		return errors.New("cannot tell which column holds the end or the duration: choose among " + p.listColumns(nil))
	}
	if p.findByShape() {
		return nil
	}
	return errors.New("cannot tell which columns hold the start and the end: choose among " + p.listColumns(nil))
}

// accept takes an offer that has a candidate for each role, and refuses one that has several.
func (p *planner) accept(o offer) (found bool, err error) {
	var taken []int
	for _, columns := range o {
		if len(columns) == 0 || slices.Contains(taken, columns[0]) {
			return false, nil
		}
		taken = append(taken, columns[0])
	}
	for role := range Roles {
		switch columns := o[role]; {
		case len(columns) == 1:
			p.columns[role] = columns[0]
		case len(columns) > 1 && err == nil:
			err = errors.New("columns " + p.listColumns(columns) + " could each hold the " + role.String() + ": choose one")
		}
	}
	return len(o) > 0, err
}

func (p *planner) bothEnds(v *vocabulary) offer {
	starts, ends := p.candidates(Start, v, "start", p.holdsPositions), p.candidates(End, v, "end", p.holdsPositions)
	if len(starts) == 0 || len(ends) == 0 {
		return nil
	}
	switch first, last := p.head(starts[0]), p.head(ends[0]); {
	case len(dayHeads([]string{first, last})) > 0 && len(dayHeads(p.header)) > 2 && p.columns[Start] < 0:
		return nil // there is a pair for each day
	case !v.isPlain() && len(last) == 1 && plainEnglish().fit(first, "start") >= 0:
		return nil // beside an English start, "a" is a letter
	}
	// "From" and "Until" may be the dates of a term, beside times that another vocabulary names.
	if p.vagueness(starts[0]) == 2 && p.columns[Start] < 0 && slices.ContainsFunc(vocabularies(), func(other *vocabulary) bool {
		isTime := func(column int) bool { return p.look(column) == spell.LikeTime }
		return len(p.candidates(Start, other, "start", isTime)) > 0 && len(p.candidates(End, other, "end", isTime)) > 0
	}) {
		return nil
	}
	return offer{Start: starts, End: ends}
}

func (p *planner) startAndLength(v *vocabulary) offer {
	lengths := p.candidates(Duration, v, "duration", p.holdsLengths)
	other := func(column int) bool { return p.holdsPositions(column) && !slices.Contains(lengths, column) }
	starts, moments := p.candidates(Start, v, "start", other), p.candidates(Start, v, "moment", other)
	if len(starts) == 0 || len(moments) > 0 && p.vagueness(moments[0]) < p.vagueness(starts[0]) {
		starts = moments
	}
	// With a range to hand, a column of hours only adds it up.
	if ranges := p.free(func(column int) bool { return p.look(column) == spell.LikeRange && !p.holdsDays(column) }); len(ranges) > 0 && p.columns[Duration] < 0 {
		return nil
	}
	return offer{Start: starts, Duration: lengths}
}

func (p *planner) oneRange(v *vocabulary) offer {
	timed := func(column int) bool { return p.holdsRanges(column) && !p.holdsDays(column) }
	if ranges := p.candidates(Range, v, "range", timed); len(ranges) > 0 {
		return offer{Range: ranges}
	}
	// Whole days will do if nothing gives times.
	if len(p.free(func(column int) bool {
		return p.look(column) == spell.LikeTime || timed(column) || fitsAny(p.head(column), "range") && p.look(column) == spell.LikeText && hasDigit(p.cells(column))
	})) > 0 {
		return nil
	}
	ranged := func(column int) bool { return p.holdsDays(column) && p.holdsRanges(column) }
	return offer{Range: append(p.candidates(Range, v, "range", ranged), p.candidates(Range, v, "day", ranged)...)}
}

func (p *planner) centreAndWidth(v *vocabulary) offer {
	return offer{Centre: p.candidates(Centre, v, "centre", p.holdsPositions), Width: p.candidates(Width, v, "width", p.holdsLengths)}
}

// travelEnds takes an arrival and a departure in the order of their columns, since a stay has one order and a trip the other.
func (p *planner) travelEnds(v *vocabulary) offer {
	both := p.free(func(column int) bool { return v.fit(p.head(column), "either end") >= 0 && p.holdsPositions(column) })
	if len(both) != 2 || p.hasExtent() {
		return nil
	}
	return offer{Start: both[:1], End: both[1:]}
}

// bounds takes the least and the most of one thing. Of several things, it takes the one that goes round.
func (p *planner) bounds(v *vocabulary) offer {
	if !v.isPlain() || p.hasExtent() {
		return nil
	}
	all, round := offer{Start: nil, End: nil}, offer{Start: nil, End: nil}
	var stems []string
	for _, column := range p.free(p.holdsPositions) {
		if stem, role, ok := bound(p.head(column)); ok {
			all[role], stems = append(all[role], column), append(stems, stem)
			if spell.Known("circular", stem) || stem == "x" {
				round[role] = append(round[role], column)
			}
		}
	}
	if len(round[Start]) > 0 {
		return round
	}
	if len(stems) == 2 && stems[0] != stems[1] || len(p.free(func(column int) bool { return p.look(column) == spell.LikeTime })) > 2 {
		return nil
	}
	return all
}

// hasExtent reports whether the user has spoken on any column that says where an arc lies.
func (p *planner) hasExtent() bool {
	for role := range Roles {
		if role.isExtent() && p.opt.Columns.names(role) {
			return true
		}
	}
	return false
}

func (p *planner) findWeight() error {
	if p.columns[Weight] >= 0 {
		return nil
	}
	heads := dayHeads(p.header)
	for _, v := range vocabularies() {
		found := p.candidates(Weight, v, "weight", func(column int) bool {
			if slices.ContainsFunc(heads, func(h dayHead) bool { return h.column == column }) {
				return false // W is Wednesday
			}
			return v.isPlain() || v.language != spell.English() && mostly(p.cells(column), isAmount)
		})
		if len(found) > 1 {
			return errors.New("columns " + p.listColumns(found) + " could each hold the weight: choose one")
		}
		if len(found) == 1 {
			p.columns[Weight] = found[0]
			if !v.isPlain() || v.fit(p.head(found[0]), "weight") > v.fit("wt", "weight") {
				p.note("Column " + p.columnName(found[0]) + " is read as the weight.")
			}
			break
		}
	}
	return nil
}

func (p *planner) findName() {
	if p.columns[Name] >= 0 || p.opt.Columns[Name] == None {
		return
	}
	texts := p.free(func(column int) bool {
		cells := p.cells(column)
		return len(cells) > 0 && lookIn(wary, cells) == spell.LikeText
	})
	found := p.candidates(Name, plainEnglish(), "name", anyColumn)
	// A plain table with several columns of text has no names. Elsewhere they are needed to tell days apart.
	eager := !p.plain || p.hasDays() || p.look(p.columns[Start]) == spell.LikeStamp
	for _, v := range vocabularies() {
		if len(found) == 0 && eager && len(texts) != 1 {
			found = p.candidates(Name, v, "name", anyColumn)
		}
	}
	if len(found) == 0 && (len(texts) == 1 || eager) {
		found = texts
	}
	if len(found) > 0 {
		p.columns[Name] = found[0]
	}
}
