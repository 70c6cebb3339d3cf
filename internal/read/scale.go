package read

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"github.com/arcclique/arcclique/internal/read/spell"
	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/solver"
)

// This file finds a table's scale.

// ends returns the sampled starts and ends, with ranges taken apart.
func (p *planner) ends() (cells []string) {
	for _, s := range p.stretches() {
		if s.Start == "" && s.Days != 0 {
			s.Start = weekdayName(0)
		}
		cells = append(cells, s.Start, s.End)
	}
	return slices.DeleteFunc(cells, spell.IsClosed)
}

// endsMention reports whether the header of an end has a word under a key.
func (p *planner) endsMention(key string) bool {
	return slices.ContainsFunc([]Role{Start, End, Range, Centre}, func(role Role) bool { return mentions(p.head(p.columns[role]), key) })
}

// findKind finds the scale on which the ends are spelled, and whether they are times.
func (p *planner) findKind() {
	cells := p.ends()
	has := func(look spell.Look) bool {
		return slices.ContainsFunc(cells, func(cell string) bool { return p.dialect.LookAt(cell) == look })
	}
	kind := inferKind(p.dialect, cells)
	if kind == scene.Degrees && p.numbersAreTimes(cells, has(spell.LikeTime)) || kind == scene.Year && (has(spell.LikeStamp) || p.hasClockLengths()) {
		kind = scene.Day
	}
	p.blank.Scale.Kind = kind
	switch stated := p.settings.Kind; stated {
	case "":
		p.timed = kind == scene.Day || kind == scene.Week
	case scene.Day, scene.Week:
		p.timed = true
	case scene.Units, scene.Year:
		p.timed = kind == scene.Day && (has(spell.LikeStamp) || p.holdsDates(p.dayColumn()) || len(dayHeads(p.header)) > 1) && (stated == scene.Year || !has(spell.LikeNumber) || p.settings.Period == 0)
	}
}

func (p *planner) hasClockLengths() bool {
	return p.columns[Duration] >= 0 && p.unitNamed(p.columns[Duration]) == 0 && p.look(p.columns[Duration]) == spell.LikeTime
}

func allNumbers(cells []string, test func(n scene.Number, cell string) bool) bool {
	found := false
	for _, cell := range cells {
		n, err := spell.ParseNumber(cell)
		if err == nil && !test(n, cell) {
			return false
		}
		found = found || err == nil
	}
	return found
}

// numbersAreTimes reports whether something besides the numbers says so: a header, a day, or a time among them.
func (p *planner) numbersAreTimes(cells []string, besideTimes bool) bool {
	day := p.dayColumn()
	onDays := day >= 0 && p.holdsDays(day) || p.hasDays() || len(dayHeads(p.header)) > 1 || p.endsHaveDays()
	if allNumbers(cells, func(n scene.Number, _ string) bool { return n >= 0 && n <= 48*scene.One }) {
		return onDays || besideTimes || p.endsMention("hours") && !p.endsMention("minutes")
	}
	military := allNumbers(cells, func(n scene.Number, cell string) bool {
		return isDigits(cell) && n <= 2400*scene.One && n/scene.One%100 < 60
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
	s.Kind = cmp.Or(s.Kind, p.blank.Scale.Kind)
	if p.timed {
		if p.guessed && (p.hasDays() || p.endsHaveDays()) {
			s.Kind = scene.Week
		}
		if p.findCalendar(&s); s.Kind == scene.Units {
			s.Touching = cmp.Or(s.Touching, new(solver.Apart))
		}
	}
	if p.blank, err = s.blank(); err != nil {
		return err
	}
	if p.blank.Scale.Calendar() && p.columns[Centre] >= 0 {
		return errors.New("a centre and a width need a scale of angles, numbers or times")
	}
	if p.guessed {
		p.noteGuessedScale(p.blank)
		p.doubtScale()
	}
	return nil
}

func scaleWay(kind scene.Kind, words string) Way { return Way{words, "scale", string(kind)} }

// doubtScale asks about numbers that hardly are degrees, and dates that may be months.
func (p *planner) doubtScale() {
	cells := p.ends()
	switch p.blank.Scale.Kind {
	case scene.Degrees:
		if p.endsMention("circular") && !p.saysTime() && !p.endsMention("whole months") || p.columns[Centre] >= 0 || slices.ContainsFunc(cells, func(cell string) bool { return !spell.IsNumber(cell) }) {
			return
		}
		if ways := p.otherScales(cells); len(ways) > 0 {
			example := cells[max(slices.IndexFunc(cells, func(cell string) bool { return !isDigits(cell) }), 0)]
			p.doubt("Plain numbers such as "+scene.Quote(example)+" are degrees, but these may mean something else.",
				append([]Way{scaleWay(scene.Degrees, "Read them as degrees")}, ways...)...)
		}
	case scene.Year:
		if p.couldBeMonths() {
			p.doubt(scene.Quote(cells[0])+" could be a month and a day, or a month and a year.",
				scaleWay(scene.Year, "Read days of the year"), scaleWay(scene.Months, "Read whole months, each with its year"))
		}
	}
}

// otherScales returns the scales that plain numbers all fit.
func (p *planner) otherScales(cells []string) (ways []Way) {
	dotted := allNumbers(cells, func(_ scene.Number, cell string) bool {
		return strings.IndexByte(cell, '.') == len(cell)-3 && len(cell) > 3
	})
	if len(cells) <= 2 && !dotted {
		return nil // one arc shows nothing
	}
	if dotted && allNumbers(cells, func(_ scene.Number, cell string) bool { _, err := p.dialect.Date(cell); return err == nil }) {
		ways = append(ways, scaleWay(scene.Year, "Read them as dates, so that 01.10 is 1 October"))
	}
	within := func(least, most scene.Number) bool {
		return allNumbers(cells, func(n scene.Number, _ string) bool { return n >= least*scene.One && n <= most*scene.One })
	}
	if within(0, 24) || within(0, 30) && (dotted || p.saysTime()) {
		ways = append(ways, scaleWay(scene.Day, "Read them as times of day"))
	}
	if within(1, 12) && !slices.ContainsFunc(cells, func(cell string) bool { return !isDigits(cell) }) {
		ways = append(ways, scaleWay(scene.Months, "Read them as months"))
	}
	return ways
}

// couldBeMonths reports whether each arc, as in Nov-25 to Feb-26, makes sense with years in place of days.
func (p *planner) couldBeMonths() bool {
	all := p.stretches()
	return len(all) > 0 && !slices.ContainsFunc(all, func(s spell.Stretch) bool {
		from, fromErr := p.dialect.Month(s.Start, true)
		to, toErr := p.dialect.Month(cmp.Or(s.End, s.Start), true)
		months := 12*(to.Year-from.Year) + to.Month - from.Month
		return fromErr != nil || toErr != nil || from.Year == 0 || months < 0 || months > 36
	})
}
