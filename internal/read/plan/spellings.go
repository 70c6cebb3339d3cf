package plan

import (
	"slices"
	"strings"

	"github.com/arcclique/arcclique/internal/read/option"
	"github.com/arcclique/arcclique/internal/read/spell"
	"github.com/arcclique/arcclique/internal/read/table"
	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/internal/words"
)

// This file finds a table's language, its decimal mark, and what the point in its times stands for.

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
	for _, head := range p.Header[:min(len(p.Header), 50)] {
		w, _ := table.Words(head)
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
	case p.Exact:
		p.Dialect.Language = spell.English()
	case p.Assume[option.Language] == "":
		p.Dialect.Language = p.languages(cells)[0]
	}
}

// doubtLanguage asks if another language fits as well and reads a cell otherwise, as "Di" is Tuesday or Sunday.
func (p *planner) doubtLanguage() {
	taken := p.Dialect
	if p.Assume[option.Language] != "" || taken.Language == spell.English() {
		return
	}
	way := func(l *spell.Language) option.Way {
		// Translators: The language is given by its own name, such as Deutsch.
		return option.Language.Way(l.Code, words.Say("Read it as {language}", words.Raw(l.Name).As("language")))
	}
	cells := slices.Concat(p.endCells(), p.dayCells())
	for _, language := range p.languages(cells)[1:] {
		other := spell.Dialect{Language: language}
		k := slices.IndexFunc(cells, func(cell string) bool {
			a, _ := taken.Position(p.Blank.Scale.Kind, cell)
			b, _ := other.Position(p.Blank.Scale.Kind, cell)
			return a.At != b.At && !spell.IsNumber(cell) || p.Timed && taken.Days(cell) != other.Days(cell)
		})
		if k >= 0 {
			p.Doubt(words.Say("{text} means one thing in {language}, and another in {other}.",
				words.Quote(cells[k]).As("text"), words.Raw(taken.Language.Name).As("language"), words.Raw(language.Name).As("other")), way(taken.Language), way(language))
			return
		}
	}
}

// findMark takes the decimal mark of the first number that shows one. Money has no third decimal, so it shows its thousands.
func (p *planner) findMark() {
	if p.Dialect.Mark != 0 || p.Delimiter == 0 || p.Whole {
		return
	}
	columns := []int{p.Columns[option.Weight], p.Length()}
	if !p.Timed && p.Blank.Scale.Kind == scene.Degrees && p.settings.Kind != scene.Year {
		columns = append(columns, p.Columns[option.Start], p.Columns[option.End], p.Columns[option.Centre])
	}
	doubtful, money := "", ""
	for row := range p.Rows {
		if p.pauseAt(row.Number); row.Number < p.First || table.IsComment(row.Cells) {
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
				p.Dialect.Mark, p.MarkWitness = mark, cell
				return
			case spell.IsCurrency(unit) && (spell.CouldGroup(number, ',') || spell.CouldGroup(number, '.')):
				money = number
			case doubtful == "" && spell.CouldGroup(number, '.'):
				doubtful = cell
			}
		}
	}
	point, comma := option.Mark.Way("point", words.Say("The point marks decimals")), option.Mark.Way("comma", words.Say("The point marks thousands"))
	doubt := func(cell string, ways ...option.Way) {
		p.Doubt(words.Say("No number shows what the point in {text} stands for.", words.Quote(cell).As("text")), ways...)
	}
	switch {
	case spell.CouldGroup(money, ','):
		p.Dialect.Mark = '.'
	case money != "":
		p.Dialect.Mark = ','
		doubt(money, comma, point)
	case doubtful != "" && !p.Exact && (p.Delimiter == ';' || p.Dialect.Language != spell.English()):
		doubt(doubtful, point, comma)
	}
}

// findDecimals finds what follows the point in times such as 7.30, 8.5 and 0.25.
func (p *planner) findDecimals() {
	if !p.Timed || p.Dialect.Decimals != spell.NoDecimals {
		return
	}
	cells := p.ends()
	example := ""
	sexagesimal, twoDigits, quarters := true, true, true
	for _, cell := range cells {
		at := strings.LastIndexAny(cell, ".,")
		part := cell[at+1:]
		if at < 0 || !spell.AllDigits(part) || at > 0 && cell[at-1] > '9' || strings.Contains(cell, ":") || p.Dialect.LookAt(cell) == spell.LikeDate {
			continue
		}
		if p.Dialect.Decimals = spell.OfMinutes; strings.Trim(part, "0") != "" {
			example = cell
			sexagesimal, twoDigits = sexagesimal && len(part) <= 2 && part[0] < '6', twoDigits && len(part) == 2
			quarters = quarters && slices.Contains([]string{"25", "5", "75"}, strings.TrimRight(part, "0"))
		}
	}
	choose := func(meanings ...spell.Decimals) {
		if p.Dialect.Decimals = meanings[0]; len(meanings) > 1 {
			p.Doubt(TwoTimes(example), option.DecimalWays(meanings...)...)
		}
	}
	switch small := allNumbers(cells, func(n scene.Number, _ string) bool { return n < 2*scene.One }); {
	case example == "":
	case small && p.endsMention("hours"):
		choose(spell.OfHours, spell.OfDays)
	case small:
		choose(spell.OfDays)
	case !sexagesimal || quarters && !twoDigits:
		choose(spell.OfHours)
	case quarters:
		choose(spell.OfHours, spell.OfMinutes)
	case twoDigits:
		choose(spell.OfMinutes)
	default: // a spreadsheet makes 7.3 of 7.30
		choose(spell.OfMinutes, spell.OfHours)
		p.Assume[option.Decimals] = "minutes"
	}
}

// TwoTimes says that a cell such as 7.5 is in doubt.
func TwoTimes(cell string) words.Text {
	return words.Say("{text} could be read as a time in two ways.", words.Quote(cell).As("text"))
}
