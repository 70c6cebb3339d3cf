package spell

import (
	"strconv"
	"strings"

	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/internal/words"
)

var errNotTime = words.Error(words.Say("{text} is not a time of day, such as 22:00 or 10 pm.", words.Blank.As("text")))

// Decimals says what follows the point in a time.
type Decimals int

// The meanings.
const (
	NoDecimals Decimals = iota // such a time is an error
	OfMinutes                  // 7.30 is 07:30
	OfHours                    // 7.5 is 07:30
	OfDays                     // 0.3125 is 07:30
)

// A Clock is a time of day, and how it was written.
type Clock struct {
	Seconds int64
	Half    byte // 'a' or 'p', if it says am or pm
	Open    bool // its hour is from 1 to 12, and nothing says in which half of the day
	Padded  bool // its hour has a leading zero
	Digits  int  // how many, if it is nothing but digits
	Tenths  bool // it has a single digit of minutes, as in 7.3
}

// small reads up to four digits, and returns -1 for anything else.
func small(s string) int64 {
	if len(s) > 4 || !AllDigits(s) {
		return -1
	}
	n, _ := strconv.ParseInt(s, 10, 64)
	return n
}

// cutMeridiem removes am or pm from a folded time, and returns its first letter.
func (d Dialect) cutMeridiem(s string) (rest string, half byte) {
	for _, suffix := range [...]string{"am", "pm", "a.m.", "p.m.", "a.m", "p.m", "a. m.", "p. m.", "a", "p"} {
		if rest, ok := strings.CutSuffix(s, suffix); ok && (len(suffix) > 1 || !d.Wary) {
			return strings.TrimSpace(rest), suffix[0]
		}
	}
	return s, 0
}

// Clock reads a time of day. Hours may pass 24, as in timetables, up to mostHours.
func (d Dialect) Clock(s string, mostHours int64) (Clock, error) {
	s = Fold(s)
	var half byte
	named := false // a word says that this is a time
	if last := len(s) - 1; last > 0 && (s[last] > '9' || s[last] == '.') {
		switch {
		case d.says("noon", s):
			return Clock{Seconds: 12 * Hour, Half: 'p'}, nil
		case d.says("midnight", s):
			return Clock{Half: 'a'}, nil
		}
		for _, word := range append([]string{"h"}, d.words("oclock")...) {
			if rest, ok := strings.CutSuffix(s, word); ok {
				s, named = strings.TrimSpace(rest), true
			}
		}
		s, half = d.cutMeridiem(s)
	}
	hours, rest := cutDigits(s)
	rest = strings.TrimLeft(rest, " ")
	c := Clock{Half: half}
	minutes, seconds := "00", "00"
	pointed := rest != "" && (rest[0] == '.' || rest[0] == ',')
	switch {
	case (pointed || rest == "" && d.Decimals == OfDays) && half == 0 && d.Decimals >= OfHours:
		return d.fraction(s, mostHours)
	case rest == "":
		if !named && half == 0 {
			c.Digits = len(hours)
		}
		if len(hours) > 2 {
			hours, minutes = hours[:len(hours)-2], hours[len(hours)-2:]
		}
	case pointed && d.Decimals == OfMinutes && len(rest) == 2:
		minutes, c.Tenths = rest[1:]+"0", rest[1] != '0'
	case rest[0] == ':' || rest[0] == 'h' || d.says("oclock", rest[:1]) || pointed && (half != 0 || named || d.Decimals == OfMinutes):
		var more bool
		if minutes, rest, more = strings.Cut(strings.TrimSpace(rest[1:]), ":"); more {
			seconds, rest, _ = strings.Cut(rest, ".")
			if strings.Trim(rest, "0") != "" {
				return Clock{}, words.Error(words.Say("{text} has a fraction of a second.", words.Blank.As("text")))
			}
		}
	default:
		return Clock{}, errNotTime
	}
	c.Padded = len(hours) > 1 && hours[0] == '0'
	if len(minutes) != 2 || len(seconds) != 2 {
		return Clock{}, errNotTime
	}
	return c.at(small(hours), small(minutes), small(seconds), mostHours)
}

func (c Clock) at(hours, minutes, seconds, mostHours int64) (Clock, error) {
	switch {
	case hours < 0 || minutes < 0 || seconds < 0:
		return Clock{}, errNotTime
	case minutes > 59 || seconds > 59:
		return Clock{}, words.Error(words.Say("{text} has more than 59 minutes or seconds.", words.Blank.As("text")))
	case c.Half != 0 && (hours < 1 || hours > 12):
		return Clock{}, words.Error(words.Say("{text} has am or pm, so its hour must be from 1 to 12.", words.Blank.As("text")))
	case hours > mostHours:
		return Clock{}, words.Error(words.Say("{text} has more than {n} hours.", words.Blank.As("text"), words.Count(int(mostHours)).As("n")))
	case c.Half == 'a':
		hours %= 12
	case c.Half == 'p':
		hours = hours%12 + 12
	default:
		c.Open = hours >= 1 && hours <= 12
	}
	c.Seconds = hours*Hour + minutes*Minute + seconds
	return c, nil
}

// fraction reads a time that is a number of hours or of days.
func (d Dialect) fraction(s string, mostHours int64) (Clock, error) {
	unit := int64(Hour)
	if d.Decimals == OfDays {
		unit = Day
	}
	s = strings.Replace(s, ",", ".", 1)
	n, _, err := parseDecimal(s)
	if err != nil || n < 0 || n > 1000*scene.One {
		return Clock{}, errNotTime
	}
	seconds := inSeconds(n, unit, s)
	c, err := Clock{}.at(seconds/Hour, seconds/Minute%60, seconds%Minute, mostHours)
	c.Open = c.Open && unit == Hour
	return c, err
}

// inSeconds multiplies a number by a unit of time. If its text could be a whole minute, cut short as in 0.5833, it is that minute.
func inSeconds(n scene.Number, unit int64, text string) int64 {
	const one = int64(scene.One)
	seconds := int64(n)/one*unit + (int64(n)%one*unit+one/2)/one
	places := len(text) - 1 - strings.LastIndexAny(text, ".,")
	slack := unit
	for range places {
		slack /= 10
	}
	minute := (seconds + Minute/2) / Minute * Minute
	if places >= 2 && places < len(text) && max(minute-seconds, seconds-minute) <= slack {
		return minute
	}
	return seconds
}
