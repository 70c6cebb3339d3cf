package read

import (
	"strings"
	"sync"

	"github.com/arcclique/arcclique/internal/read/spell"
)

// A dayHead is a header that names days, as "Mon", "Sat-Sun", "2 Mar 2026" and "monday_open" do.
type dayHead struct {
	column int
	role   Role   // Start or End if it names one too, and else Range
	day    string // the text that names the days
}

// dayHeads finds them in a row, in the language that has the most.
func dayHeads(cells []string) (best []dayHead) {
	cells = cells[:min(len(cells), 400)]
	var candidates []dayHead
	for column, cell := range cells {
		candidates = append(candidates, possibleHeads(column, cell)...)
	}
	for _, language := range spell.Languages() {
		d := spell.Dialect{Language: language, Wary: true}
		var heads []dayHead
		for _, c := range candidates {
			taken := len(heads) > 0 && heads[len(heads)-1].column == c.column
			if !taken && (d.Days(c.day) != 0 || strings.ContainsAny(c.day, "0123456789") && isDate(d, c.day)) {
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
var wordsBesideDays = sync.OnceValue(func() map[string]Role {
	roles := map[string]Role{}
	for _, v := range vocabularies() {
		for _, role := range [...]Role{Range, Start, End} {
			for _, word := range v.lists[role.String()] {
				roles[word], roles[word+"time"], roles[word+" time"], roles[word+"_time"] = role, role, role, role
			}
		}
	}
	return roles
})

// possibleHeads returns the ways in which a header could name a day: whole, or with a word before or after it.
func possibleHeads(column int, header string) (heads []dayHead) {
	if header == "" || len(header) > 40 {
		return nil
	}
	heads = append(heads, dayHead{column, Range, header})
	header = spell.Fold(header)
	for at := 2; at <= len(header)-2; at++ {
		before, after := strings.Trim(header[:at], " _.-:"), strings.Trim(header[at:], " _.-:()")
		for _, parts := range [...][2]string{{before, after}, {after, before}} {
			if role, known := wordsBesideDays()[parts[1]]; known && len(parts[0]) > 2 && len(parts[1]) > 1 {
				heads = append(heads, dayHead{column, role, parts[0]})
			}
		}
	}
	return heads
}

// dayInitials finds five or more columns in a row that are headed M, T, W and so on.
func dayInitials(cells []string) (heads []dayHead) {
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
			heads = append(heads, dayHead{column, Range, weekdayName(day)})
		}
		seen, run = days, run+" "+cell
	}
	if len(heads) < 5 {
		return nil
	}
	return heads
}
