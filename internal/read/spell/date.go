package spell

import (
	"slices"
	"strings"
	"time"

	"github.com/arcclique/arcclique/internal/words"
)

// What can be wrong with a month or a date.
var (
	ErrDateOrder  = words.Error(words.Say("{text} could be day/month or month/day: write it as 3 Apr or 2026-04-03.", words.Blank.As("text")))
	errOtherOrder = words.Error(words.Say("{text} has its day and month in the other order than the rest.", words.Blank.As("text")))
	errNotMonth   = words.Error(words.Say("{text} is not a month, such as Nov or 11.", words.Blank.As("text")))
	errNotDate    = words.Error(words.Say("{text} is not a date, such as 15 Nov or 2026-11-15.", words.Blank.As("text")))
	errNoSuchDate = words.Error(words.Say("{text} is not a day of the year.", words.Blank.As("text")))
)

// An Order says which number comes first in 03/04.
type Order int

// The orders.
const (
	EitherOrder Order = iota
	DayFirst
	MonthFirst
)

// A Date has a month and a day from 1. Its year is 0 if none was written.
type Date struct {
	Year, Month, Day int64
	Shows            Order // the order that the text proves
}

// LeapYear stands in for a year that is not written.
const LeapYear = 2024

// firstMonday is 5 January 1970, in days from the Unix epoch.
const firstMonday = 4

// Days counts the days from a Monday long ago.
func (d Date) Days() int64 {
	if d.Year == 0 {
		d.Year = LeapYear
	}
	// This is what package time works out, but a million rows need it faster. Years begin in March, so that a leap day is last.
	year, month := d.Year+400, d.Month-3
	if month < 0 {
		year, month = year-1, month+12
	}
	const unixEpoch = 719468 + 146097
	return 365*year + year/4 - year/100 + year/400 + (153*month+2)/5 + d.Day - 1 - unixEpoch - firstMonday
}

// DateAt is the inverse of Days.
func DateAt(days int64) Date {
	year, month, day := time.Unix((days+firstMonday)*Day, 0).UTC().Date()
	return Date{Year: int64(year), Month: int64(month), Day: int64(day)}
}

// exists reports whether a leap year has the day.
func (d Date) exists() bool {
	lengths := [...]int64{31, 29, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31}
	return d.Month >= 1 && d.Month <= 12 && d.Day >= 1 && d.Day <= lengths[d.Month-1]
}

// OfYear returns the date's position on the year scale.
func (d Date) OfYear() int64 {
	d.Year = LeapYear
	return d.Days() - Date{Month: 1, Day: 1}.Days()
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

func (d Dialect) dateWords(folded string) []string {
	parts := strings.FieldsFunc(folded, func(r rune) bool { return strings.ContainsRune(" ,-/.'", r) })
	return slices.DeleteFunc(parts, func(word string) bool { return word[0] > '9' && d.says("filler", word) })
}

// monthNamed returns a month from 1, or 0.
func (d Dialect) monthNamed(word string) int64 { return int64(d.find("months", word, 3)) + 1 }

// Month reads a month, which may have a year. Only with shortYears is "Nov-25" one.
func (d Dialect) Month(s string, shortYears bool) (Date, error) {
	parts := d.dateWords(strings.TrimSuffix(Fold(s), ".0"))
	var out Date
	if len(parts) == 2 && len(parts[0]) == 4 && AllDigits(parts[0]) {
		parts[0], parts[1] = parts[1], parts[0]
	}
	if len(parts) == 2 && (len(parts[1]) == 4 || shortYears && !AllDigits(parts[0])) {
		out.Year, parts = parseYear(parts[1]), parts[:1]
	}
	if len(parts) != 1 || out.Year != 0 && (out.Year < 1900 || out.Year > 2199) || s[0] == '-' || s[0] == '.' {
		return Date{}, errNotMonth
	}
	if out.Month = small(parts[0]); out.Month < 0 {
		out.Month = d.monthNamed(parts[0])
	}
	if out.Month < 1 || out.Month > 12 {
		return Date{}, errNotMonth
	}
	return out, nil
}

// serialZero is 30 December 1899, as Days counts.
const serialZero = -25569 - firstMonday

// IsSerial reports whether a cell could be a day from 1954 to 2099, as a spreadsheet stores it.
func IsSerial(s string) bool {
	s = strings.TrimSuffix(s, ".0")
	return len(s) == 5 && AllDigits(s) && s >= "20000" && s <= "73050"
}

// Date reads a date, which may follow the name of its weekday.
func (d Dialect) Date(s string) (Date, error) {
	if date, ok := PlainDate(s); ok {
		return date, nil
	}
	if d.Serials && IsSerial(s) {
		return DateAt(small(s[:4])*10 + small(s[4:5]) + serialZero), nil
	}
	if s = Fold(s); strings.Contains(s, "月") { // 2026年3月2日
		s = strings.TrimSuffix(strings.Replace(strings.Replace(s, "年", "-", 1), "月", "月 ", 1), "日")
	}
	parts := d.dateWords(s)
	date, err := d.date(s, parts)
	if err == errNotDate && len(parts) > 2 && d.weekday(parts[0]) >= 0 {
		return d.date(s[len(parts[0])+1:], parts[1:])
	}
	return date, err
}

// Day reads a date, or a timestamp at midnight, which is how a database writes one.
func (d Dialect) Day(s string) (Date, error) {
	date, err := d.Date(s)
	if err == nil {
		return date, nil
	}
	d.Dateless = false
	if m, stampErr := d.Moment(s); stampErr == nil && m.HasDate() && m.Seconds == 0 {
		return m.Date, nil
	}
	return date, err
}

func (d Dialect) date(s string, parts []string) (out Date, err error) {
	if len(s) == 8 && AllDigits(s) {
		parts = []string{s[:4], s[4:6], s[6:]}
	}
	if len(parts) < 2 || len(parts) > 3 {
		return Date{}, errNotDate
	}
	// Dotted dates are written no other way than with the day before the month, unless the year leads.
	order, dots := EitherOrder, strings.Count(s, ".")
	dotted := dots == 2 || dots == 1 && len(parts) == 2 && len(parts[1]) == 2
	if dotted {
		order = DayFirst
	}
	if len(parts) == 3 {
		if len(parts[0]) == 4 && AllDigits(parts[0]) {
			out.Year, parts, order = small(parts[0]), parts[1:], MonthFirst
		} else if out.Year = parseYear(parts[2]); out.Year < 0 {
			return Date{}, errNotDate
		}
	}
	ordinal := func(word string) int64 { return small(strings.TrimRight(word, "stndrheoº°")) }
	out.Day, out.Month = ordinal(parts[0]), d.monthNamed(parts[1])
	if out.Month == 0 {
		out.Day, out.Month = ordinal(parts[1]), d.monthNamed(parts[0])
	}
	if out.Month == 0 {
		// Two bare numbers are a date only as 3/4 or 3.4.: 3-4 is a range and 3.4 a number.
		out.Day, out.Month = small(parts[0]), small(parts[1])
		if out.Month < 0 || out.Day < 0 || out.Year == 0 && !dotted && !strings.Contains(s, "/") && !d.Dashed {
			return Date{}, errNotDate
		}
		if out, err = d.ordered(out, order); err != nil {
			return out, err
		}
	}
	switch {
	case out.Day < 0:
		return Date{}, errNotDate
	case !out.exists():
		return Date{}, errNoSuchDate
	}
	return out, nil
}

// ordered sorts out two numbers that were taken as the day and then the month.
func (d Dialect) ordered(out Date, written Order) (Date, error) {
	switch {
	case written != EitherOrder:
	case out.Day > 12 && out.Month > 12:
		return Date{}, errNoSuchDate
	case out.Day > 12:
		out.Shows, written = DayFirst, DayFirst
	case out.Month > 12:
		out.Shows, written = MonthFirst, MonthFirst
	case d.Order == EitherOrder && out.Day != out.Month:
		return Date{}, ErrDateOrder
	default:
		written = d.Order
	}
	if out.Shows != EitherOrder && d.Order != EitherOrder && out.Shows != d.Order {
		return Date{}, errOtherOrder
	}
	if written == MonthFirst {
		out.Day, out.Month = out.Month, out.Day
	}
	return out, nil
}

// Midnight returns the start of the day on which some seconds fall.
func Midnight(seconds int64) int64 { return seconds - (seconds%Day+Day)%Day }
