package spell

import (
	"strings"

	"github.com/arcclique/arcclique/internal/words"
)

// ErrNotWeekday says that a position on the week has no day.
var ErrNotWeekday = words.Error(words.Say("{text} is not a day and time, such as Fri 22:00.", words.Blank.As("text")))

// A Moment is a time of day, a weekday or a date, or a time on one of those.
type Moment struct {
	Clock
	HasClock bool

	HasWeekday bool
	Weekday    int64 // from Monday
	Date       Date  // its month is 0 if there is none

	Zoned  bool
	Offset int64 // of its zone, in seconds east
	Cut    bool  // a fraction of a second was dropped
}

// HasDate reports whether a date was written.
func (m Moment) HasDate() bool { return m.Date.Month != 0 }

// HasDay reports whether a date or a weekday was written.
func (m Moment) HasDay() bool { return m.HasDate() || m.HasWeekday }

// Days counts the days from a Monday.
func (m Moment) Days() int64 {
	if m.HasDate() {
		return m.Date.Days()
	}
	return m.Weekday
}

// weekday returns the day that a folded word names, or -1.
func (d Dialect) weekday(word string) int64 {
	word = strings.TrimRight(word, ".,")
	day := d.find("days", word, 2)
	if single, plural := strings.CutSuffix(word, "s"); day < 0 && plural {
		day = d.find("days", single, 3)
	}
	return int64(day)
}

// foldDays folds text that may name days, and drops endings such as the "-feira" of Portuguese.
func (d Dialect) foldDays(s string) string {
	s = Fold(s)
	for _, ending := range d.words("day ending") {
		s = strings.ReplaceAll(s, ending, "")
	}
	return s
}

// onWeek reads a weekday, which a time may follow.
func (d Dialect) onWeek(s string) (Moment, error) {
	word, clock := d.foldDays(s), ""
	if at := strings.IndexAny(word[min(1, len(word)):], "0123456789 :"); at >= 0 {
		word, clock = word[:at+1], strings.TrimLeft(word[at+1:], ": ")
	}
	m := Moment{HasWeekday: true, Weekday: d.weekday(word), HasClock: clock != ""}
	if m.Weekday < 0 {
		return Moment{}, ErrNotWeekday
	}
	if !m.HasClock {
		return m, nil
	}
	// Sunday runs on for a second week, so that any arc can be a whole circle.
	mostHours := int64(48)
	if m.Weekday == 6 {
		mostHours = 8 * 24
	}
	var err error
	if m.Clock, err = d.Clock(clock, mostHours); err == errNotTime {
		err = ErrNotWeekday
	}
	return m, err
}

// Moment reads any of the forms.
func (d Dialect) Moment(s string) (Moment, error) {
	if m, ok := plainMoment(s); ok && !d.Dateless {
		return m, nil
	}
	return d.anyMoment(s)
}

func (d Dialect) anyMoment(s string) (m Moment, err error) {
	if s == "" {
		return m, ErrEmpty
	}
	if m.Clock, err = d.Clock(s, 48); err != errNotTime {
		m.HasClock = true
		return m, err
	}
	if m, err = d.onWeek(s); err != ErrNotWeekday {
		return m, err
	}
	if m, err = d.stamp(s); err == errNotDate || len(s) < 8 && IsNumber(s) && !d.Serials {
		return Moment{}, errNotTime
	}
	return m, err
}

// stamp reads a date, which a time and a zone may follow.
func (d Dialect) stamp(s string) (m Moment, err error) {
	date, clock := d.cutClock(Fold(s))
	if m.HasClock = clock != ""; m.HasClock {
		clock, m.Offset, m.Zoned = cutZone(clock)
		if len(clock) == 6 && AllDigits(clock) {
			clock = clock[:2] + ":" + clock[2:4] + ":" + clock[4:]
		}
		if point := strings.LastIndexByte(clock, '.'); strings.Count(clock, ":") == 2 && point > 0 && AllDigits(clock[point+1:]) {
			clock, m.Cut = clock[:point], strings.Trim(clock[point+1:], "0") != ""
		}
		if m.Clock, err = (Dialect{Language: d.Language, Decimals: OfMinutes}).Clock(clock, 24); err == errNotTime {
			return Moment{}, errNotDate
		}
		// Programs, which put the year first, count 24 hours.
		m.Open = m.Open && small(date[:min(4, len(date))]) < 0
	}
	if isEpoch(date) || d.Dateless && m.HasClock {
		m.HasClock, m.Zoned = true, false
		return m, err
	}
	var dateErr error
	if m.Date, dateErr = d.Date(date); dateErr != nil {
		return m, dateErr
	}
	return m, err
}

// isEpoch reports whether a date is one that spreadsheets give to a bare time.
func isEpoch(date string) bool {
	parts := strings.FieldsFunc(date, func(r rune) bool { return r < '0' || r > '9' })
	if len(parts) != 3 {
		return false
	}
	if len(parts[0]) != 4 {
		parts[0], parts[2] = parts[2], parts[0]
	}
	year, a, b := small(parts[0]), small(parts[1]), small(parts[2])
	return year == 1899 && min(a, b) == 12 && max(a, b) >= 30 || (year == 1900 || year == 1904) && max(a, b) == 1
}

// cutClock parts a folded timestamp into its date and its time, which may be empty.
func (d Dialect) cutClock(s string) (date, clock string) {
	digit := func(i int) bool { return i >= 0 && i < len(s) && s[i]-'0' <= 9 }
	at := strings.IndexByte(s, ':')
	if t := strings.IndexByte(s, 't'); t >= 8 && digit(t-1) && digit(t+1) {
		return s[:t], s[t+1:]
	}
	if at < 0 {
		if before, after, _ := strings.Cut(s, " - "); IsNumber(before) && IsNumber(after) {
			return s, "" // 09.00 - 12.00 is a range
		}
		// With no colon, the time is the last word or two, and more than a bare number.
		for at = strings.LastIndexByte(s, ' '); at > 0; at = strings.LastIndexByte(s[:at], ' ') {
			if c, err := (Dialect{Language: d.Language, Decimals: OfMinutes}).Clock(s[at+1:], 24); err == nil && c.Digits == 0 {
				return s[:at], s[at+1:]
			}
		}
		return s, ""
	}
	for digit(at - 1) {
		at--
	}
	return strings.TrimRight(s[:at], " ,@"), s[at:]
}

// cutZone removes a zone such as Z, UTC or +02:00 from a folded time.
func cutZone(clock string) (rest string, offset int64, zoned bool) {
	if at := strings.LastIndexAny(clock, "+-"); at > 0 {
		digits := strings.Replace(clock[at+1:], ":", "", 1)
		if len(digits) <= 2 {
			digits += "00"
		}
		if n := small(digits); n >= 0 && n <= 1400 && n%100 < 60 {
			offset, zoned = n/100*Hour+n%100*Minute, true
			if clock[at] == '-' {
				offset = -offset
			}
			clock = strings.TrimSpace(clock[:at])
		}
	}
	for _, name := range [...]string{"z", "utc", "gmt"} {
		if rest, found := strings.CutSuffix(clock, name); found {
			return strings.TrimSpace(rest), offset, true
		}
	}
	return clock, offset, zoned
}
