package spell

import (
	"iter"
	"strings"
)

// Days is a set of weekdays. Monday is its lowest bit.
type Days uint8

// Some sets.
const (
	weekdays Days = 0b0011111
	weekend  Days = 0b1100000
	EveryDay Days = weekdays | weekend
)

// DayOf returns the set of one day, counted from any Monday.
func DayOf(day int64) Days { return 1 << ((day%7 + 7) % 7) }

// Has reports whether a day, counted from any Monday, is in the set.
func (s Days) Has(day int64) bool { return s&DayOf(day) != 0 }

// All yields the days from Monday.
func (s Days) All() iter.Seq[int64] {
	return func(yield func(int64) bool) {
		for day := range int64(7) {
			if s.Has(day) && !yield(day) {
				return
			}
		}
	}
}

// Runs yields the first day and the length of each unbroken stretch.
func (s Days) Runs() iter.Seq2[int64, int64] {
	return func(yield func(first, length int64) bool) {
		for day := range s.All() {
			length := int64(1)
			for length < 7 && s.Has(day+length) {
				length++
			}
			if (!s.Has(day-1) || s == EveryDay && day == 0) && !yield(day, length) {
				return
			}
		}
	}
}

func through(first, last int64) Days {
	set := Days(1) << first
	for ; first != last; first = (first + 1) % 7 {
		set |= 1 << ((first + 1) % 7)
	}
	return set
}

// Days reads a weekday, or a list or range of them, by their names: "Mon, Wed", "Mon to Fri", "weekends". It returns 0 for other text.
func (d Dialect) Days(s string) Days { return d.dayList(s, false, -1) }

// ShortDays also reads initials, as in "MWF", "TuTh" and "M-F". If monday is 0, 1 or 2, it reads numbers too, that being Monday's.
func (d Dialect) ShortDays(s string, monday int64) Days { return d.dayList(s, true, monday) }

func (d Dialect) dayList(s string, initials bool, monday int64) (set Days) {
	if len(s) > 100 {
		return 0
	}
	s = d.foldDays(s)
	if set = d.namedSet(s); set != 0 {
		return set
	}
	for _, word := range d.words("except") {
		if all, but, found := strings.Cut(strings.ReplaceAll(s, "(", " "), " "+word+" "); found {
			left := d.dayList(strings.TrimSuffix(but, ")"), initials, monday)
			if left == 0 {
				return 0
			}
			return d.dayList(strings.Trim(all, " ,"), initials, monday) &^ left
		}
	}
	for _, word := range d.words("through") {
		s = strings.ReplaceAll(s, " "+word+" ", "-")
	}
	for _, dash := range [...]string{"–", "—", "→", "->", "..", "~", "-"} {
		s = strings.ReplaceAll(s, dash, " - ")
	}
	last, ranging := int64(-1), false
	for _, word := range strings.FieldsFunc(s, func(r rune) bool { return strings.ContainsRune(" ,;/&+|.[]'\"\r\n\t", r) }) {
		days := []int64{d.weekday(word)}
		if monday >= 0 && AllDigits(word) {
			days = numbered(word, monday)
		}
		switch {
		case days[0] >= 0 && (word != "th" || !d.LoneH):
		case word == "-" && last >= 0 && !ranging:
			ranging = !d.Listing
			continue
		case d.says("and", word) || d.says("filler", word):
			continue
		case d.namedSet(word) != 0 && !ranging:
			set, last = set|d.namedSet(word), -1
			continue
		case !initials:
			return 0
		default:
			if days = d.runTogether(word, set); days == nil {
				return 0
			}
		}
		for _, day := range days {
			if !ranging {
				last = day
			}
			set, last, ranging = set|through(last, day), day, false
		}
	}
	if ranging {
		return 0
	}
	// "Mon-Wed-Fri" is a list.
	if parts := strings.Split(s, " - "); len(parts) > 2 && !strings.ContainsAny(s, ",;/&+") && len(strings.Fields(s)) == 2*len(parts)-1 {
		return d.dayList(strings.Join(parts, ","), initials, monday)
	}
	return set
}

// numbered reads rising digits, as in 135. The first day is -1 if they are none.
func numbered(digits string, monday int64) (days []int64) {
	for k, digit := range []byte(digits) {
		if digit > '7' || k > 0 && digit <= digits[k-1] {
			return []int64{-1}
		}
		days = append(days, (int64(digit-'0')-monday+7)%7)
	}
	return days
}

func (d Dialect) namedSet(s string) Days {
	switch {
	case d.says("every day", s):
		return EveryDay
	case d.says("weekdays", s):
		return weekdays
	case d.says("weekend", s):
		return weekend
	}
	return 0
}

// runTogether reads days with nothing between them, as in "mwf" and "tuth". The days so far decide what T and S stand for.
func (d Dialect) runTogether(word string, seen Days) (days []int64) {
	for word != "" {
		day, size := int64(-1), min(len(word), 3)
		for ; size > 1; size-- {
			if day = d.weekday(word[:size]); day >= 0 && word[size-1] != 's' && !d.LoneH {
				break
			}
		}
		if size == 1 && d.Language != nil && len(d.Language.Words("initials")) > 0 {
			day = int64(d.Language.find("initials", word[:1], 1))
		} else if size == 1 {
			day = initial(word, seen)
		}
		if day < 0 || seen.Has(day) {
			return nil
		}
		days, seen, word = append(days, day), seen|1<<day, word[size:]
	}
	return days
}

// initial returns the day that a word's first letter stands for in English timetables, or -1.
func initial(word string, seen Days) int64 {
	const tuesday, wednesday, thursday, saturday, sunday = 1, 2, 3, 5, 6
	switch {
	case word[0] == 'h', word[0] == 't' && (seen.Has(tuesday) || seen.Has(wednesday)):
		return thursday
	case word[0] == 's' && (seen.Has(saturday) || seen == 0 && strings.HasPrefix(word, "sm")):
		return sunday
	}
	return int64(strings.IndexByte("mtwrfsu", word[0]))
}

// WeekdayName returns the short English name of a day, counted from any Monday.
func WeekdayName(day int64) string {
	return [...]string{"Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"}[(day%7+7)%7]
}
