package spell

import (
	"strings"

	"github.com/arcclique/arcclique/internal/scene"
)

// A Point is a position on a scale, and what else its text said.
type Point struct {
	At      int64
	Year    int64 // on months and year, or 0
	Rounded bool
}

// Parse reads a position as a person types it.
func Parse(scale scene.Scale, text string) (int64, error) {
	p, err := Dialect{}.Position(scale.Kind, strings.TrimSpace(text))
	return p.At, err
}

// ParseIn is Parse, but also knows the full names of days and months in the language with a code.
func ParseIn(code string, scale scene.Scale, text string) (int64, error) {
	at, err := Parse(scale, text)
	for _, language := range Languages() {
		if err != nil && strings.HasPrefix(code+"-", language.Code+"-") {
			if p, otherErr := (Dialect{Language: language}).Position(scale.Kind, strings.TrimSpace(text)); otherErr == nil {
				return p.At, nil
			}
		}
	}
	return at, err
}

// TrimDegrees removes a degree sign.
func TrimDegrees(s string) string {
	if s == "" || s[len(s)-1] <= '9' {
		return s
	}
	for _, sign := range [...]string{"°", "º", "˚", "deg", "DEG", "Deg"} {
		s = strings.TrimSuffix(s, sign)
	}
	return strings.TrimSpace(s)
}

// Position reads a position on a scale.
func (d Dialect) Position(kind scene.Kind, s string) (Point, error) {
	if s == "" {
		return Point{}, ErrEmpty
	}
	switch kind {
	case scene.Day:
		c, err := d.Clock(s, 48)
		return Point{At: c.Seconds}, err
	case scene.Week:
		m, err := d.onWeek(s)
		return Point{At: m.Weekday*Day + m.Seconds}, err
	case scene.Months:
		date, err := d.Month(s, true)
		return Point{At: max(date.Month-1, 0), Year: date.Year}, err
	case scene.Year:
		m, err := d.stamp(s)
		if err == nil && (m.Seconds != 0 || !m.HasDate()) {
			err = errNotDate
		}
		if err != nil {
			return Point{}, err
		}
		return Point{At: m.Date.OfYear(), Year: m.Date.Year}, nil
	}
	n, rounded, err := d.Number(TrimDegrees(s))
	if err == errNotNumber && kind == scene.Degrees {
		if n, ok := d.direction(s); ok {
			return Point{At: int64(n)}, nil
		}
	}
	if n > scene.MaxPosition || n < -scene.MaxPosition {
		return Point{}, errTooLarge
	}
	return Point{At: int64(n), Rounded: rounded}, err
}

// A Look is what a cell is spelled like. Its value may still be wrong, as in 25:61.
type Look int

// The looks.
const (
	LikeText Look = iota
	LikeNumber
	LikeDirection
	LikeTime
	LikeWeekday // with or without a time
	LikeMonth
	LikeDate  // with no time but midnight
	LikeStamp // a date and a time
	LikeRange // only from Dialect.LookAtAny
	Looks
)

// LookAt returns the look of a single position.
func (d Dialect) LookAt(s string) Look {
	if s == "" || len(s) > 50 {
		return LikeText
	}
	if d.Serials && IsSerial(s) {
		return LikeDate
	}
	if n := TrimDegrees(s); IsNumber(n) {
		return LikeNumber
	}
	if _, ok := d.direction(s); ok {
		return LikeDirection
	}
	if _, err := d.Month(s, false); err == nil && d.weekday(Fold(s)) < 0 {
		return LikeMonth
	}
	if _, err := d.Clock(s, 48); err != errNotTime {
		return LikeTime
	}
	if _, err := d.onWeek(s); err != ErrNotWeekday {
		return LikeWeekday
	}
	switch m, err := d.stamp(s); {
	case err == errNotDate:
		return LikeText
	case err == nil && !m.HasDate():
		return LikeTime
	case m.Seconds != 0:
		return LikeStamp
	}
	return LikeDate
}

// KindOf returns the scale on which most of some positions are spelled. Timestamps count as times of day.
func (d Dialect) KindOf(cells []string) scene.Kind {
	kinds := [Looks]scene.Kind{
		LikeNumber: scene.Degrees, LikeDirection: scene.Degrees, LikeTime: scene.Day, LikeStamp: scene.Day,
		LikeWeekday: scene.Week, LikeMonth: scene.Months, LikeDate: scene.Year,
	}
	votes := map[scene.Kind]int{}
	military, padded := true, false
	for _, cell := range cells {
		kind := kinds[d.LookAt(cell)]
		votes[kind]++
		if kind == scene.Degrees {
			military = military && len(cell) == 4 && AllDigits(cell)
			padded = padded || cell[0] == '0'
		}
	}
	// Nobody pads degrees to four digits.
	if military && padded {
		votes[scene.Day], votes[scene.Degrees] = votes[scene.Day]+votes[scene.Degrees], 0
	}
	best := scene.Degrees
	for _, kind := range scene.Kinds {
		if votes[kind] > 0 && votes[kind] >= votes[best] {
			best = kind
		}
	}
	return best
}
