package table

import (
	"slices"
	"strings"
	"sync"

	"github.com/arcclique/arcclique/internal/read/option"
	"github.com/arcclique/arcclique/internal/read/spell"
	"github.com/arcclique/arcclique/internal/scene"
)

// This file reads the headers of a timetable, which name days, times or months.

// A Head is such a header.
type Head struct {
	Column int
	Role   option.Role // the start or the end if it is or names one, and else the range
	Text   string      // the part that names the days, the time or the month
}

// MonthHeads finds four or more months in their order, or all twelve in any.
func MonthHeads(cells []string) (heads []Head) {
	if at := strings.Index(strings.ToLower("|"+strings.Join(cells, "|")+"|"), "|j|f|m|a|m|j|j|a|s|o|n|d|"); at >= 0 {
		first := slices.IndexFunc(cells, func(cell string) bool { return strings.EqualFold(cell, "j") })
		for month := range 12 {
			heads = append(heads, Head{first + month, option.Range, scene.Scale{Kind: scene.Months}.Format(int64(month))})
		}
		return heads
	}
	for _, language := range spell.Languages() {
		var found []Head
		var ofYear [12]Head
		var before int64
		for column := range cells[:min(len(cells), 100)] {
			month, text := monthIn(language, cells, column)
			if month == 0 {
				month, text = misspeltMonth(language, cells, column)
			}
			if month == 0 {
				continue
			}
			if ofYear[month-1] = (Head{column, option.Range, text}); before == 0 || month == before%12+1 {
				found, before = append(found, ofYear[month-1]), month
			}
		}
		if len(found) < 12 && !slices.Contains(ofYear[:], Head{}) {
			found = ofYear[:]
		}
		if len(found) > max(len(heads), 3) {
			heads = found
		}
	}
	return heads
}

// monthIn returns the month that a header names, from 1, or else 0. A unit may follow the name.
func monthIn(language *spell.Language, cells []string, column int) (month int64, name string) {
	if column < 0 || column >= len(cells) || cells[column] == "" || spell.IsNumber(cells[column]) {
		return 0, ""
	}
	name, _, _ = strings.Cut(cells[column], " (")
	date, _ := spell.Dialect{Language: language}.Month(name, true)
	return date.Month, name
}

// misspeltMonth is monthIn for a header such as "Spet", whose place and letters show which month it is.
func misspeltMonth(language *spell.Language, cells []string, column int) (month int64, name string) {
	for _, side := range [...]int{-1, 1} {
		near, _ := monthIn(language, cells, column+side)
		far, _ := monthIn(language, cells, column+2*side)
		if near == 0 || far == 0 || (far-near+12-int64(side))%12 != 0 {
			continue
		}
		month = (near+11-int64(side))%12 + 1
		name = scene.Scale{Kind: scene.Months}.Format(month - 1)
		if cell := strings.ToLower(cells[column]); cell != "" && cell[0] == name[0]|0x20 && strings.Contains(cell, name[1:2]) && strings.Contains(cell, name[2:]) {
			return month, name
		}
	}
	return 0, ""
}

// TimeHeads finds two or more ranges of times, or else three or more starts.
func TimeHeads(cells []string) []Head {
	var ranges, starts []Head
	for column, cell := range cells[:min(len(cells), 400)] {
		switch look := Wary.LookAtAny(cell); {
		case look == spell.LikeTime:
			starts = append(starts, Head{column, option.Start, cell})
		case look == spell.LikeRange && IsClocks(cell):
			ranges = append(ranges, Head{column, option.Range, cell})
		}
	}
	switch {
	case len(ranges) >= max(2, len(starts)):
		return ranges
	case len(starts) >= 3:
		return starts
	}
	return nil
}

// IsClocks reports whether a cell could be a time of day, or a range of them, with no day.
func IsClocks(cell string) bool {
	if all := Wary.Stretches(cell); all != nil && all[0].Days == 0 {
		cell = all[0].Start
	}
	_, err := spell.Dialect{Decimals: spell.OfHours}.Clock(cell, 48)
	return err == nil && (!spell.AllDigits(cell) || len(cell) != 3 || cell > "360") || LookOf([]string{cell}) == spell.LikeTime
}

// DayHeads finds headers such as "Mon", "Sat-Sun", "2 Mar 2026" and "monday_open", in the language that has the most.
func DayHeads(cells []string) (best []Head) {
	cells = cells[:min(len(cells), 400)]
	var candidates []Head
	for column, cell := range cells {
		candidates = append(candidates, possibleHeads(column, cell)...)
	}
	for _, language := range spell.Languages() {
		d := spell.Dialect{Language: language, Wary: true}
		var heads []Head
		for _, c := range candidates {
			taken := len(heads) > 0 && heads[len(heads)-1].Column == c.Column
			if !taken && (d.Days(c.Text) != 0 || HasDigit(c.Text) && isDate(d, c.Text)) {
				heads = append(heads, c)
			}
		}
		if len(heads) > len(best) {
			best = heads
		}
	}
	if initials := dayInitials(cells); len(initials) > len(best) {
		return initials
	}
	return best
}

// wordsBesideDays has the role of each word that may stand beside a day in a header.
var wordsBesideDays = sync.OnceValue(func() map[string]option.Role {
	roles := map[string]option.Role{}
	for _, v := range Vocabularies() {
		for _, role := range [...]option.Role{option.Range, option.Start, option.End} {
			for _, word := range v.lists[role.String()] {
				roles[word], roles[word+"time"], roles[word+" time"], roles[word+"_time"] = role, role, role, role
			}
		}
	}
	return roles
})

// possibleHeads returns the ways in which a header could name a day: whole, or with a word before or after it.
func possibleHeads(column int, header string) (heads []Head) {
	if header == "" || len(header) > 40 {
		return nil
	}
	heads = append(heads, Head{column, option.Range, header})
	header = spell.Fold(header)
	for at := 2; at <= len(header)-2; at++ {
		before, after := strings.Trim(header[:at], " _.-:"), strings.Trim(header[at:], " _.-:()")
		for _, parts := range [...][2]string{{before, after}, {after, before}} {
			if role, known := wordsBesideDays()[parts[1]]; known && len(parts[0]) > 2 && len(parts[1]) > 1 {
				heads = append(heads, Head{column, role, parts[0]})
			}
		}
	}
	return heads
}

// dayInitials finds five or more columns in a row that are headed M, T, W and so on.
func dayInitials(cells []string) (heads []Head) {
	var seen spell.Days
	run := ""
	for column, cell := range cells {
		days := spell.Dialect{}.ShortDays(run+" "+cell, -1)
		if run == "" && strings.EqualFold(cell, "s") {
			days = 1 << 6 // a week that begins with S begins on Sunday
			cell = "su"
		}
		if cell == "" || len(cell) > 3 || days&^seen == 0 {
			if len(heads) >= 5 {
				break
			}
			heads, seen, run = nil, 0, ""
			continue
		}
		for day := range (days &^ seen).All() {
			heads = append(heads, Head{column, option.Range, spell.WeekdayName(day)})
		}
		seen, run = days, run+" "+cell
	}
	if len(heads) < 5 {
		return nil
	}
	return heads
}
