package scene

import (
	"errors"
	"strconv"
	"strings"
)

// This file reads times of day, days of the week, months and dates.

var (
	errNotTime    = errors.New("is not a time of day, such as 22:00 or 10 pm")
	errNotWeekday = errors.New("is not a day and time, such as Fri 22:00")
	errNotMonth   = errors.New("is not a month, such as Nov or 11")
	errNotDate    = errors.New("is not a date, such as 15 Nov or 2026-11-15")
	errNoSuchDate = errors.New("is not a day of the year")
	errDateOrder  = errors.New("could be day/month or month/day: write it as 3 Apr or 2026-04-03")
)

// small reads up to four digits, and returns -1 for anything else.
func small(s string) int64 {
	if len(s) > 4 || !allDigits(s) {
		return -1
	}
	n, _ := strconv.ParseInt(s, 10, 64)
	return n
}

// cutMeridiem removes am or pm from a lower-case time and returns its first letter.
func cutMeridiem(s string) (rest string, half byte) {
	if last := len(s) - 1; last > 0 && s[last] > '9' || strings.HasSuffix(s, ".") {
		for _, suffix := range [...]string{"am", "pm", "a.m.", "p.m.", "a. m.", "p. m."} {
			if rest, ok := strings.CutSuffix(s, suffix); ok {
				return strings.TrimSpace(rest), suffix[0]
			}
		}
	}
	return s, 0
}

// parseClock reads a time of day in seconds. Hours may pass 24, as in timetables, up to mostHours.
func parseClock(s string, mostHours int64) (int64, error) {
	s = strings.ToLower(s)
	switch s {
	case "noon":
		return 12 * hour, nil
	case "midnight":
		return 0, nil
	}
	s, half := cutMeridiem(s)
	hours, rest := cutDigits(s)
	minutes, seconds := "00", "00"
	switch {
	case rest == "" && len(hours) > 2:
		hours, minutes = hours[:len(hours)-2], hours[len(hours)-2:]
	case rest == "" || rest == "h":
	case rest[0] == ':' || rest[0] == 'h' || rest[0] == '.' && half != 0:
		var more bool
		if minutes, rest, more = strings.Cut(rest[1:], ":"); more {
			seconds, rest, _ = strings.Cut(rest, ".")
			if strings.Trim(rest, "0") != "" {
				return 0, errors.New("has a fraction of a second")
			}
		}
	default:
		return 0, errNotTime
	}
	h, m, sec := small(hours), small(minutes), small(seconds)
	switch {
	case h < 0 || m < 0 || sec < 0 || len(minutes) != 2 || len(seconds) != 2:
		return 0, errNotTime
	case m > 59 || sec > 59:
		return 0, errors.New("has more than 59 minutes or seconds")
	case half != 0 && (h < 1 || h > 12):
		return 0, errors.New("has am or pm, so its hour must be from 1 to 12")
	case h > mostHours:
		return 0, errors.New("has more than " + strconv.FormatInt(mostHours, 10) + " hours")
	case half == 'a':
		h %= 12
	case half == 'p':
		h = h%12 + 12
	}
	return h*hour + m*minute + sec, nil
}

// nameIndex finds the name that word spells out or shortens to at least least letters.
func nameIndex(names []string, word string, least int) int64 {
	word = strings.TrimRight(word, ".,")
	for i, name := range names {
		if len(word) >= least && len(word) <= len(name) && strings.EqualFold(word, name[:len(word)]) {
			return int64(i)
		}
	}
	return -1
}

func parseWeek(s string) (int64, error) {
	word, clock := s, "0"
	if at := strings.IndexAny(s, "0123456789 "); at >= 0 {
		word, clock = strings.TrimSpace(s[:at]), strings.TrimSpace(s[at:])
	}
	d := nameIndex(dayNames, word, 2)
	if d < 0 {
		return 0, errNotWeekday
	}
	// Sunday runs on for a second week, so that any arc can be a whole circle.
	mostHours := int64(48)
	if d == 6 {
		mostHours = 8 * 24
	}
	x, err := parseClock(clock, mostHours)
	if err == errNotTime {
		err = errNotWeekday
	}
	return d*day + x, err
}

func parseMonth(s string) (int64, error) {
	m := small(strings.TrimSuffix(s, ".0")) - 1
	if m < 0 {
		m = nameIndex(monthNames, s, 3)
	}
	if m < 0 || m > 11 {
		return 0, errNotMonth
	}
	return m, nil
}

// A dateOrder says which number comes first in 03/04.
type dateOrder int

const (
	eitherOrder dateOrder = iota
	dayFirst
	monthFirst
)

// A date is a day of the year, from 0, and the year if one was written.
type date struct {
	day, year int64
	shows     dateOrder // the order that the text proves
}

// parseYear reads four digits, or two as package time does. It returns -1 for anything else.
func parseYear(s string) int64 {
	switch year := small(s); {
	case len(s) == 4:
		return year
	case len(s) != 2 || year < 0:
		return -1
	case year < 69:
		return 2000 + year
	default:
		return 1900 + year
	}
}

func parseDate(s string, order dateOrder) (date, error) {
	for _, midnight := range [...]string{"T00:00:00.000Z", "T00:00:00Z", "T00:00:00", " 12:00:00 AM", " 00:00:00", " 0:00:00", " 00:00", " 0:00"} {
		s = strings.TrimSuffix(s, midnight)
	}
	words := strings.FieldsFunc(s, func(r rune) bool { return strings.ContainsRune(" \u00a0,-/.", r) })
	if len(words) < 2 || len(words) > 3 {
		return date{}, errNotDate
	}
	var out date
	dotted := strings.Count(s, ".") == 2
	if dotted {
		order = dayFirst // with the year last, dotted dates are written no other way
	}
	if len(words) == 3 {
		if len(words[0]) == 4 && allDigits(words[0]) {
			out.year, words, order = small(words[0]), words[1:], monthFirst
		} else if out.year = parseYear(words[2]); out.year < 0 {
			return date{}, errNotDate
		}
	}
	ordinal := func(word string) int64 { return small(strings.TrimRight(word, "stndrh")) }
	d, m := ordinal(words[0]), nameIndex(monthNames, words[1], 3)+1
	if m == 0 {
		d, m = ordinal(words[1]), nameIndex(monthNames, words[0], 3)+1
	}
	if m == 0 {
		// Two bare numbers are a date only as 3/4 or 3.4.: 3-4 is a range and 3.4 a number.
		if d, m = small(words[0]), small(words[1]); d < 0 || m < 0 || out.year == 0 && !dotted && !strings.Contains(s, "/") {
			return date{}, errNotDate
		}
		switch {
		case order == eitherOrder && d > 12:
			out.shows = dayFirst
		case order == eitherOrder && m > 12:
			out.shows = monthFirst
		case order == eitherOrder && d != m:
			return date{}, errDateOrder
		}
		if order == monthFirst || out.shows == monthFirst {
			d, m = m, d
		}
	}
	if d < 0 {
		return date{}, errNotDate
	}
	if m < 1 || m > 12 || d < 1 || d > monthStarts[m]-monthStarts[m-1] {
		return date{}, errNoSuchDate
	}
	out.day = monthStarts[m-1] + d - 1
	return out, nil
}
