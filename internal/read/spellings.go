package read

import (
	"slices"
	"strings"

	"github.com/arcclique/arcclique/internal/read/spell"
	"github.com/arcclique/arcclique/internal/scene"
)

// This file finds a table's dialect: its language, its decimal mark, and what its dates and times leave open.

// understood counts the cells that a language makes something of.
func understood(language *spell.Language, cells []string) (n int) {
	d := spell.Dialect{Language: language}
	for _, cell := range cells {
		if d.LookAtAny(cell) != spell.LikeText || d.Days(cell) != 0 {
			n += 2
		} else if d.ShortDays(cell, -1) != 0 {
			n++
		}
	}
	return n
}

// headerWords counts the headers that only a language explains.
func (p *planner) headerWords(language *spell.Language) (n int) {
	for _, head := range p.header[:min(len(p.header), 50)] {
		w, _ := words(head)
		for _, key := range [...]string{"name", "start", "end", "weight", "range", "day", "duration"} {
			if slices.ContainsFunc(w, func(word string) bool { return language.Has(key, word) }) {
				n++
				break
			}
		}
	}
	return n
}

// languages returns those that understand the most cells and, among them, the most headers.
func (p *planner) languages(cells []string) (best []*spell.Language) {
	cells = slices.Compact(slices.Sorted(slices.Values(cells)))
	cells = slices.DeleteFunc(cells, func(cell string) bool { return strings.Trim(cell, "0123456789:.,-/ ") == "" })
	most := -1
	for _, language := range spell.Languages() {
		score := 100*understood(language, cells[:min(len(cells), 100)]) + p.headerWords(language)
		if score > most {
			best, most = nil, score
		}
		if score == most {
			best = append(best, language)
		}
	}
	return best
}

func (p *planner) findLanguage(cells []string) {
	switch {
	case p.ours:
		p.dialect.Language = spell.English()
	case p.assume[languageTopic] == "":
		p.dialect.Language = p.languages(cells)[0]
	}
}

// doubtLanguage asks if another language fits as well and reads a cell otherwise, as "Di" is Tuesday or Sunday.
func (p *planner) doubtLanguage() {
	taken := p.dialect
	if p.assume[languageTopic] != "" || taken.Language == spell.English() {
		return
	}
	cells := slices.Concat(p.endCells(), p.dayCells())
	for _, language := range p.languages(cells)[1:] {
		other := spell.Dialect{Language: language}
		k := slices.IndexFunc(cells, func(cell string) bool {
			a, _ := taken.Position(p.blank.Scale.Kind, cell)
			b, _ := other.Position(p.blank.Scale.Kind, cell)
			return a.At != b.At && !spell.IsNumber(cell) || taken.Days(cell) != other.Days(cell)
		})
		if k >= 0 {
			p.doubt(scene.Quote(cells[k])+" means one thing in "+taken.Language.Name+", and another in "+language.Name+".",
				languageTopic.way(taken.Language.Code, "Read it as "+taken.Language.Name), languageTopic.way(language.Code, "Read it as "+language.Name))
			return
		}
	}
}

// findDayLists finds what a hyphen and an H stand for among days, from the cells that show it.
func (p *planner) findDayLists() {
	cells := p.cells(p.columns[Day])
	p.dialect.LoneH = slices.ContainsFunc(cells, func(cell string) bool {
		letters := spell.Fold(cell)
		return strings.Trim(letters, "mwhf") == "" && strings.Contains(letters, "h")
	})
	hyphens := func(n int) int {
		return slices.IndexFunc(cells, func(cell string) bool {
			return min(strings.Count(cell, "-"), 2) == n && !strings.ContainsAny(cell, ",;/") && p.dialect.ShortDays(cell, -1) != 0
		})
	}
	if list, pair := hyphens(2), hyphens(1); list >= 0 && pair >= 0 && p.assume[hyphenTopic] == "" {
		p.doubt(scene.Quote(cells[list])+" is a list of days, so "+scene.Quote(cells[pair])+" may be one too.",
			hyphenTopic.way("range", "It includes the days between"), hyphenTopic.way("list", "It is those two days"))
	}
}

// findMark takes the decimal mark of the first number that shows one. Money has no third decimal, so it shows its thousands.
func (p *planner) findMark() {
	if p.dialect.Mark != 0 || p.Delimiter == 0 || p.Whole {
		return
	}
	columns := []int{p.columns[Weight], p.columns[Duration], p.columns[Width]}
	if !p.timed && p.blank.Scale.Kind == scene.Degrees && p.settings.Kind != scene.Year {
		columns = append(columns, p.columns[Start], p.columns[End], p.columns[Centre])
	}
	doubtful, money := "", ""
	for row := range p.Rows {
		if p.opt.pause(row.Number); row.Number < p.first || hasCommentMark(row.Cells[0]) && isComment(row.Cells) {
			continue
		}
		for _, column := range columns {
			cell := row.Cell(column)
			if strings.IndexByte(cell, '.') < 0 && strings.IndexByte(cell, ',') < 0 {
				continue
			}
			number, unit := spell.CutUnit(spell.TrimDegrees(cell))
			switch mark := spell.DecimalMark(number); {
			case mark != 0 && spell.IsNumber(number):
				p.dialect.Mark, p.markWitness = mark, cell
				return
			case spell.IsCurrency(unit) && (spell.CouldGroup(number, ',') || spell.CouldGroup(number, '.')):
				money = number
			case doubtful == "" && spell.CouldGroup(number, '.'):
				doubtful = cell
			}
		}
	}
	point, comma := markTopic.way("point", "The point marks decimals"), markTopic.way("comma", "The point marks thousands")
	switch {
	case spell.CouldGroup(money, ','):
		p.dialect.Mark = '.'
	case money != "":
		p.dialect.Mark = ','
		p.doubt("No number shows what the point in "+scene.Quote(money)+" stands for.", comma, point)
	case doubtful != "" && !p.ours && (p.Delimiter == ';' || p.dialect.Language != spell.English()):
		p.doubt("No number shows what the point in "+scene.Quote(doubtful)+" stands for.", point, comma)
	}
}

// findOrder takes the order of day and month from the first date that shows it.
func (p *planner) findOrder() {
	numeric := func(text string) bool {
		m, err := p.dialect.Moment(text)
		return err == spell.ErrDateOrder || m.HasDate() && strings.Trim(text[:min(len(text), 5)], "0123456789/- ") == "" && !isDigits(text[:min(len(text), 4)])
	}
	if p.dialect.Order != spell.EitherOrder || !slices.ContainsFunc(slices.Concat(p.ends(), p.dayCells()), numeric) {
		return
	}
	for row := range p.Rows {
		p.opt.pause(row.Number)
		for _, s := range p.slots {
			c := s.columns
			start, end, _ := p.dialect.SplitRange(row.Cell(c[Range]))
			for _, text := range [...]string{s.day, start, end, loneCell(row), row.Cell(c[Start]), row.Cell(c[End]), row.Cell(c[Day]), row.Cell(c[EndDay])} {
				if p.dialect.Order == spell.EitherOrder && row.Number >= p.first {
					p.dialect.Order = p.orderShown(p.dialect, text)
				}
			}
		}
		if p.dialect.Order != spell.EitherOrder {
			return
		}
	}
}

var decimalWays = [...]Way{
	spell.OfMinutes: decimalsTopic.way("minutes", "Minutes follow the point, so 7.30 is 07:30"),
	spell.OfHours:   decimalsTopic.way("hours", "They count hours, so 7.5 is 07:30"),
	spell.OfDays:    decimalsTopic.way("days", "They are parts of a day, so 0.25 is 06:00"),
}

// findDecimals finds what follows the point in times such as 7.30, 8.5 and 0.25.
func (p *planner) findDecimals() {
	if !p.timed || p.dialect.Decimals != spell.NoDecimals {
		return
	}
	cells := p.ends()
	example := ""
	sexagesimal, twoDigits, quarters := true, true, true
	for _, cell := range cells {
		at := strings.LastIndexAny(cell, ".,")
		part := cell[at+1:]
		if at < 0 || !isDigits(part) || at > 0 && cell[at-1] > '9' || strings.Contains(cell, ":") || p.dialect.LookAt(cell) == spell.LikeDate {
			continue
		}
		if p.dialect.Decimals = spell.OfMinutes; strings.Trim(part, "0") != "" {
			example = cell
			sexagesimal, twoDigits = sexagesimal && len(part) <= 2 && part[0] < '6', twoDigits && len(part) == 2
			quarters = quarters && slices.Contains([]string{"25", "5", "75"}, strings.TrimRight(part, "0"))
		}
	}
	choose := func(taken, other spell.Decimals) {
		if p.dialect.Decimals = taken; other != taken {
			p.doubt(scene.Quote(example)+" could be read as a time in two ways.", decimalWays[taken], decimalWays[other])
		}
	}
	switch {
	case example == "":
	case allNumbers(cells, func(n scene.Number, _ string) bool { return n < 2*scene.One }) && p.endsMention("hours"):
		choose(spell.OfHours, spell.OfDays)
	case allNumbers(cells, func(n scene.Number, _ string) bool { return n < 2*scene.One }):
		choose(spell.OfDays, spell.OfDays)
	case !sexagesimal || quarters && !twoDigits:
		choose(spell.OfHours, spell.OfHours)
	case quarters:
		choose(spell.OfHours, spell.OfMinutes)
	case twoDigits:
		choose(spell.OfMinutes, spell.OfMinutes)
	default: // a spreadsheet makes 7.3 of 7.30
		choose(spell.OfMinutes, spell.OfHours)
		p.assume[decimalsTopic] = "minutes"
	}
}

// unitNamed returns the unit of time that a column's header names, or 0. For "mm:ss" it is the second.
func (p *planner) unitNamed(column int) int64 {
	outside, inside := words(p.head(column))
	if slices.Contains(inside, "ss") || slices.Contains(outside, "ss") {
		return 1
	}
	for _, word := range slices.Concat(inside, outside) {
		if unit := spell.TimeUnit(word); unit != 0 {
			return unit
		}
	}
	return 0
}

// findLengthUnit finds what a bare number counts in a column of durations.
func (p *planner) findLengthUnit() {
	column := max(p.columns[Duration], p.columns[Width])
	if column < 0 {
		return
	}
	p.lengthUnit = p.unitNamed(column)
	if said := p.assume[lengthsTopic]; said != "" {
		p.lengthUnit = spell.TimeUnit(said)
	}
	cells := p.cells(column)
	k := slices.IndexFunc(cells, spell.IsNumber)
	if p.lengthUnit != 0 || !p.timed || k < 0 {
		return
	}
	ways := []Way{lengthsTopic.way("minutes", "They are minutes"), lengthsTopic.way("hours", "They are hours")}
	if p.lengthUnit = spell.Minute; allNumbers(cells, func(n scene.Number, _ string) bool { return n <= 12*scene.One }) {
		p.lengthUnit = spell.Hour
		slices.Reverse(ways)
	}
	p.doubt("Column "+p.columnName(column)+" does not say what lengths such as "+scene.Quote(cells[k])+" count.", ways...)
}
