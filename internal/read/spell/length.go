package spell

import (
	"strings"

	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/internal/words"
)

var errNotLength = words.Error(words.Say("{text} is not a length of time, such as 1:30, 90 min or 2 days.", words.Blank.As("text")))

// Month stands for a calendar month among units of time. It has no length in seconds.
const Month = -1

var timeUnits = []struct {
	key     string
	seconds int64
}{{"seconds", 1}, {"minutes", Minute}, {"hours", Hour}, {"whole days", Day}, {"weeks", Week}, {"whole months", Month}}

// TimeUnit returns the seconds in the unit that a folded word names in any language, or Month, or 0.
func TimeUnit(word string) int64 {
	for _, unit := range timeUnits {
		if Known(unit.key, word) {
			return unit.seconds
		}
	}
	return 0
}

// Length reads a length of time, in seconds: "1:30", "1 hr 30 mins", "PT90M". A bare number counts in unit.
// If the unit is the second, "1:30" has minutes and seconds.
func (d Dialect) Length(s string, unit int64) (seconds int64, err error) {
	if s == "" {
		return 0, ErrEmpty
	}
	s = Fold(s)
	if date, clock := d.cutClock(s); clock != "" && isEpoch(date) {
		s = clock
	}
	if strings.Contains(s, ":") {
		return d.clockLength(s, unit)
	}
	if rest, iso := strings.CutPrefix(s, "p"); iso {
		if days, _, _ := strings.Cut(rest, "t"); strings.Contains(days, "m") {
			return 0, errNotLength // those are months
		}
		s = strings.NewReplacer("t", "", "w", "wk").Replace(rest)
	}
	isFigure := func(r rune) bool { return r >= '0' && r <= '9' || r == '.' || r == ',' }
	for {
		number := s[:len(s)-len(strings.TrimLeftFunc(s, isFigure))]
		s = s[len(number):]
		word := s[:strings.IndexAny(s+"0", "0123456789")]
		s = s[len(word):]
		if word = strings.TrimSuffix(strings.Trim(word, " .,"), " and"); word != "" {
			unit = TimeUnit(strings.TrimRight(word, ","))
		}
		n, _, err := d.Number(number)
		if err != nil || unit <= 0 || n > 1e9*scene.One || word == "" && s != "" {
			return 0, errNotLength
		}
		if seconds += inSeconds(n, unit, number); seconds > 1e11 {
			return 0, errTooLarge
		}
		if s == "" {
			return seconds, nil
		}
		// In "1h30", the rest is in the next unit down.
		if unit != Hour && unit != Minute {
			unit = 0
		}
		unit /= 60
	}
}

func (d Dialect) clockLength(s string, unit int64) (int64, error) {
	if unit == 1 && strings.Count(s, ":") == 1 {
		s = "0:" + strings.Repeat("0", max(2-strings.IndexByte(s, ':'), 0)) + s
	}
	c, err := Dialect{}.Clock(s, 9999)
	if err == errNotTime || c.Half != 0 {
		return 0, errNotLength
	}
	return c.Seconds, err
}
