package plan

import (
	"cmp"
	"slices"
	"strings"

	"github.com/arcclique/arcclique/internal/read/option"
	"github.com/arcclique/arcclique/internal/read/spell"
	"github.com/arcclique/arcclique/internal/read/table"
	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/internal/words"
	"github.com/arcclique/arcclique/solver"
)

// This file finds the scale on which a table is written.

// findKind finds how the ends are spelled, and whether they are times.
func (p *planner) findKind() {
	p.findDateSpellings()
	cells := p.ends()
	has := func(look spell.Look) bool {
		return slices.ContainsFunc(cells, func(cell string) bool { return p.Dialect.LookAt(cell) == look })
	}
	kind, lengths := p.Dialect.KindOf(cells), p.Columns[option.Duration]
	clockLengths := p.Looks(lengths, spell.LikeTime) && p.unitNamed(lengths) == 0
	if kind == scene.Degrees && p.numbersAreTimes(cells, has(spell.LikeTime)) || kind == scene.Year && (has(spell.LikeStamp) || clockLengths) {
		kind = scene.Day
	}
	p.Blank.Scale.Kind = kind
	switch stated := p.settings.Kind; stated {
	case "":
		p.Timed = kind == scene.Day || kind == scene.Week
	case scene.Day, scene.Week:
		p.Timed = true
	case scene.Units, scene.Year:
		onDates := has(spell.LikeStamp) || p.HoldsDates(p.dayColumn())
		p.Timed = kind == scene.Day && onDates && (stated == scene.Year || !has(spell.LikeNumber) || p.settings.Period == 0)
	}
}

// numbersAreTimes reports whether something besides the numbers says so: a header, a day, or a time among them.
func (p *planner) numbersAreTimes(cells []string, besideTimes bool) bool {
	day := p.dayColumn()
	onDays := p.HoldsDays(day) || p.HasDays() || p.endsHaveDays()
	if within(cells, 0, 48) {
		return onDays || besideTimes || p.endsMention("hours") && !p.endsMention("minutes")
	}
	military := allNumbers(cells, func(n scene.Number, cell string) bool {
		return spell.AllDigits(cell) && n <= 2400*scene.One && n/scene.One%100 < 60
	})
	// Numbers up to 360 are degrees, whatever their header.
	past360 := slices.ContainsFunc(p.stretches(), func(s spell.Stretch) bool {
		n, _ := spell.ParseNumber(s.Start)
		return n > 360*scene.One
	})
	return military && past360 && (onDays || day >= 0 || p.saysTime() && !p.endsMention("seconds") && !p.endsMention("minutes"))
}

func (p *planner) saysTime() bool {
	return p.endsMention("range") // time, Zeit, heure and so on
}

// findScale settles the scale and the touching rule.
func (p *planner) findScale() (err error) {
	s := p.settings
	s.Kind = cmp.Or(s.Kind, p.Blank.Scale.Kind)
	if p.Timed && p.Guessed && (p.HasDays() || p.endsHaveDays()) {
		s.Kind = scene.Week
	}
	if p.Timed && s.Kind == scene.Units {
		s.Touching = cmp.Or(s.Touching, new(solver.Apart))
	}
	if p.Dated && s.Kind == scene.Units && s.Period == 0 {
		p.Blank = scene.Scene{Wording: s.Wording, Scale: scene.Scale{Kind: scene.Units}, Touching: *s.Touching}
	} else if p.Blank, err = s.Blank(); err != nil {
		return err
	}
	switch {
	case p.Blank.Scale.Calendar() && p.Columns[option.Centre] >= 0:
		return words.Error(words.Say("A centre and a width need a scale of angles, numbers or times."))
	case p.Guessed && s.Kind == scene.Degrees:
		p.doubtDegrees(p.ends())
	case p.Guessed && s.Kind == scene.Year && p.couldBeMonths():
		p.Doubt(words.Say("{text} could be a month and a day, or a month and a year.", words.Quote(p.ends()[0]).As("text")),
			option.OnScale(scene.Year, words.Say("Read days of the year")), option.OnScale(scene.Months, words.Say("Read whole months, each with its year")))
	}
	return nil
}

// doubtDegrees asks about plain numbers that all fit another scale.
func (p *planner) doubtDegrees(cells []string) {
	vouched := p.endsMention("circular") && !p.saysTime() && !p.endsMention("whole months") || p.Columns[option.Centre] >= 0
	dotted := allNumbers(cells, func(_ scene.Number, cell string) bool {
		return len(cell) > 3 && strings.IndexByte(cell, '.') == len(cell)-3
	})
	if vouched || len(cells) <= 2 && !dotted || slices.ContainsFunc(cells, func(cell string) bool { return !spell.IsNumber(cell) }) {
		return // one arc shows nothing
	}
	broken := slices.IndexFunc(cells, func(cell string) bool { return !spell.AllDigits(cell) })
	ways := []option.Way{option.OnScale(scene.Degrees, words.Say("Read them as degrees"))}
	if dotted && allNumbers(cells, func(_ scene.Number, cell string) bool { _, err := p.Dialect.Date(cell); return err == nil }) {
		ways = append(ways, option.OnScale(scene.Year, words.Say("Read them as dates, so that 01.10 is 1 October")))
	}
	if within(cells, 0, 24) || within(cells, 0, 30) && (dotted || p.saysTime()) {
		ways = append(ways, option.OnScale(scene.Day, words.Say("Read them as times of day")))
	}
	if within(cells, 1, 12) && broken < 0 {
		ways = append(ways, option.OnScale(scene.Months, words.Say("Read them as months")))
	}
	if len(ways) > 1 {
		p.Doubt(words.Say("Plain numbers such as {text} are degrees, but these may mean something else.", words.Quote(cells[max(broken, 0)]).As("text")), ways...)
	}
}

// couldBeMonths reports whether each arc, as in Nov-25 to Feb-26, makes sense with years in place of days.
func (p *planner) couldBeMonths() bool {
	all := p.stretches()
	return len(all) > 0 && !slices.ContainsFunc(all, func(s spell.Stretch) bool {
		from, fromErr := p.Dialect.Month(s.Start, true)
		to, toErr := p.Dialect.Month(cmp.Or(s.End, s.Start), true)
		months := 12*(to.Year-from.Year) + to.Month - from.Month
		return fromErr != nil || toErr != nil || from.Year == 0 || months < 0 || months > 36
	})
}

// unitNamed returns the unit of time that a column's header names, or 0. For "mm:ss" it is the second.
func (p *planner) unitNamed(column int) int64 {
	outside, inside := table.Words(p.Head(column))
	all := slices.Concat(inside, outside)
	if slices.Contains(all, "ss") {
		return 1
	}
	for _, word := range all {
		if unit := spell.TimeUnit(word); unit != 0 {
			return unit
		}
	}
	return 0
}

// findLengthUnit finds what a bare number counts in a column of durations.
func (p *planner) findLengthUnit() {
	p.LengthUnit = cmp.Or(spell.TimeUnit(p.Assume[option.Lengths]), p.unitNamed(p.Length()))
	cells := p.Cells(p.Length())
	k := slices.IndexFunc(cells, spell.IsNumber)
	if p.LengthUnit != 0 || !p.Timed || k < 0 {
		return
	}
	ways := []option.Way{option.Lengths.Way("minutes", words.Say("They are minutes")), option.Lengths.Way("hours", words.Say("They are hours"))}
	if p.LengthUnit = spell.Minute; within(cells, -12, 12) {
		p.LengthUnit = spell.Hour
		slices.Reverse(ways)
	}
	p.Doubt(words.Say("Column {column} does not say what lengths such as {text} count.", p.Name(p.Length()).As("column"), words.Quote(cells[k]).As("text")), ways...)
}
